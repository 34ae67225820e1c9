"""Where each member's timber lies through the joint's thickness."""

from collections.abc import Iterator

from core.eurocode.fasteners.detailing import WIDEST_GAP
from core.model import Joint, Member, Plate, Position
from core.model.stack import outer_first, slot_centres

Layers = tuple[tuple[float, float], ...]
"""The start and stop of each layer of timber, in mm from the joint's middle plane."""

_ANY_GAP = 1e6
"""Between a pair of plies that is not fastened yet: wide enough for whatever they may hold."""


def _fastened_to_plate(joint: Joint, member: Member) -> Plate | None:
    fastened = any(group.member == member.name and group.to is None for group in joint.groups)
    return joint.plate if fastened else None


def held_between(joint: Joint, pair: Member) -> Iterator[Member]:
    """The members lapped between a pair's plies."""
    for group in joint.groups:
        if group.to is not None and pair.name in (group.member, group.to):
            outer, inner = outer_first(joint, group)
            if outer.name == pair.name:
                yield inner


def _gap(joint: Joint, pair: Member) -> float:
    widths = [
        member.thickness if member.plies == 1 else 2 * member.thickness + _gap(joint, member)
        for member in held_between(joint, pair)
    ]
    if plate := _fastened_to_plate(joint, pair):
        widths.append(plate.thickness)
    return max(widths, default=_ANY_GAP)


def _between_slots(member: Member, plate: Plate) -> Layers:
    half, slot = member.thickness / 2, plate.slot_width / 2
    faces = [-half, *(z + way for z in slot_centres(member, plate) for way in (-slot, slot)), half]
    return tuple(zip(faces[::2], faces[1::2], strict=True))


def _layers(joint: Joint, member: Member) -> Layers:
    if member.plies == 2:
        half = _gap(joint, member) / 2
        return (-half - member.thickness, -half), (half, half + member.thickness)
    plate = _fastened_to_plate(joint, member)
    if plate and plate.position is Position.SLOTTED:
        return _between_slots(member, plate)
    laps = (joint.member(g.to) for g in joint.groups if g.member == member.name and g.to)
    under = next((other for other in laps if other.plies == 1), None)
    over = (joint.member(group.member) for group in joint.groups if group.to == member.name)
    plated = next((m for m in over if m.plies == 1 and _fastened_to_plate(joint, m)), None)
    start = -member.thickness / 2
    if under and not plate:
        start = _layers(joint, under)[-1][1]
    elif plated and not plate:
        start = -plated.thickness / 2 - member.thickness
    return ((start, start + member.thickness),)


def layers_of(joint: Joint) -> dict[str, Layers]:
    """Members share the middle plane, but one that is lapped on another lies on its face."""
    return {member.name: _layers(joint, member) for member in joint.members}


def overall_width(layers: Layers) -> float:
    """From one outer face to the other."""
    return layers[-1][1] - layers[0][0]


def plate_layers(joint: Joint, layers: dict[str, Layers]) -> Layers:
    """What the plates fill, less the play allowed under them. A lone face plate is on both sides.

    Some member must be fastened to them.
    """
    plate, held = joint.plate, [m for m in joint.members if _fastened_to_plate(joint, m)]
    assert plate is not None
    if plate.position is Position.SLOTTED:
        centres = slot_centres(held[0], plate)
        return tuple((z - plate.thickness / 2, z + plate.thickness / 2) for z in centres)
    face = max(overall_width(layers[member.name]) for member in held) / 2
    inner, outer = face + WIDEST_GAP / 2, face + max(plate.thickness, WIDEST_GAP)
    return (-outer, -inner), (inner, outer)


def shared_width(first: Layers, second: Layers) -> float:
    """The thickness over which two members have timber in line with each other."""
    return sum(
        max(min(stop, other_stop) - max(start, other_start), 0.0)
        for start, stop in first
        for other_start, other_stop in second
    )
