"""Whether the parts fit together across the joint's thickness, and stay together."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from core.checks.records import NOT_COVERED, Findings, Topic
from core.checks.results import Check
from core.eurocode.fasteners import detailing, shank
from core.language import Text
from core.model import PLATE, Circles, Group, Joint, Kind, Member, Plate, Position
from core.model.joint import fastened_to_plate
from core.model.stack import slot_centres, stack_of
from core.shapes.layers import held_between, layers_of, overall_width
from geometry.arrays import TOLERANCE
from geometry.frames import acute_angle

BUILDABLE = Topic("buildable", Text("Can be built"), "")

_CROSSING = 45.0
"""Degrees between two grains from which each stops the other from shrinking."""


def _on_plate(joint: Joint) -> list[Member]:
    names = fastened_to_plate(joint)
    return [member for member in joint.members if member.name in names]


def _singles_on_plate(joint: Joint) -> list[Member]:
    """A pair of plies has no slot: it takes its plate between them."""
    return [member for member in _on_plate(joint) if member.plies == 1]


def _width(joint: Joint, member: Member) -> float:
    """From face to face: a pair of plies counts with what it holds."""
    return member.thickness if member.plies == 1 else overall_width(layers_of(joint)[member.name])


class _Gap(NamedTuple):
    """The play at one member in mm, both sides together. `message` is for when it is too wide."""

    member: str
    width: float
    packed: bool
    message: Text
    beside: str | None = None
    """The part that the member leaves the gap with. None in a slot, which its stack allows for."""


def _in_slots(plate: Plate, members: list[Member]) -> Iterator[_Gap]:
    play = plate.slot_width - plate.thickness
    message = Text(
        "the slot is {gap:.1f} mm wider than the plate, at most {most:.0f}: narrow it, or "
        'pack it and set "packed"',
        gap=play,
        most=detailing.WIDEST_GAP,
    )
    return (_Gap(member.name, play, member.packed, message) for member in members)


def _under_face_plates(joint: Joint) -> Iterator[_Gap]:
    widths = {member: _width(joint, member) for member in _on_plate(joint)}
    for member, width in widths.items():
        thickest = max(widths, key=lambda other: widths[other])
        gap = widths[thickest] - width
        message = Text(
            'it is {gap:.1f} mm thinner than "{other}", at most {most:.0f}: make them alike, '
            'or pack it and set "packed"',
            gap=gap,
            other=thickest.name,
            most=detailing.WIDEST_GAP,
        )
        yield _Gap(member.name, gap, member.packed, message, PLATE)


def _between_plies(joint: Joint, pair: Member) -> Iterator[_Gap]:
    """All that lies between the two plies of a pair must fill the same space."""
    inside = dict.fromkeys(held_between(joint, pair))
    held = [(member.name, _width(joint, member), member.packed) for member in inside]
    if joint.plate and joint.plate.position is Position.SLOTTED and pair in _on_plate(joint):
        held.append((pair.name, joint.plate.thickness, False))
    space = max((thickness for _, thickness, _ in held), default=0.0)
    for name, thickness, packed in held:
        message = Text(
            'a gap of {gap:.1f} mm is left between the plies of "{pair}", at most {most:.0f}: '
            'pack it and set "packed"',
            gap=space - thickness,
            pair=pair.name,
            most=detailing.WIDEST_GAP,
        )
        beside = PLATE if name == pair.name else pair.name
        yield _Gap(name, space - thickness, packed or pair.packed, message, beside)


def _wide_gaps(joint: Joint) -> list[_Gap]:
    """A gap bends the fasteners across it, which the formulas of 8.2 do not allow for."""
    gaps = [gap for pair in joint.members if pair.plies == 2 for gap in _between_plies(joint, pair)]
    if joint.plate and joint.plate.position is Position.SLOTTED:
        gaps += _in_slots(joint.plate, _singles_on_plate(joint))
    elif joint.plate and joint.plate.position is Position.BOTH_FACES:
        gaps += _under_face_plates(joint)
    return [gap for gap in gaps if gap.width > detailing.WIDEST_GAP + TOLERANCE]


def packing_of(joint: Joint) -> dict[str, float]:
    """The packing that each packed member needs, in mm: both faces together, or in each slot."""
    gaps = sorted(_wide_gaps(joint), key=lambda gap: gap.width)
    return {gap.member: gap.width for gap in gaps if gap.packed}


def _across_packing(joint: Joint, gap: _Gap) -> Iterator[Check]:
    """Packing lengthens the way to the far ply, which the group's stack does not know."""
    across = (g for g in joint.groups if {g.member, g.to or PLATE} == {gap.member, gap.beside})
    for stack in dict.fromkeys(stack_of(joint, group) for group in across):
        fastener, needed = stack.fastener, stack.thickness + gap.width
        if not fastener.goes_through and len(stack.pierced) > 2:
            message = Text(
                '"{name}" would cross the packing to reach the far side: use shorter ones from '
                "both faces, or bolts",
                name=fastener.name,
            )
            yield NOT_COVERED.unverified(gap.member, message)
        elif fastener.goes_through and fastener.length and fastener.length < needed - TOLERANCE:
            message = Text(
                '"{name}" is {actual:.1f} mm long, and needs {needed:.1f} with the packing',
                name=fastener.name,
                actual=fastener.length,
                needed=needed,
            )
            yield BUILDABLE.size(gap.member, message, needed, fastener.length)


def _check_gaps(joint: Joint) -> Findings:
    found = Findings()
    for gap in _wide_gaps(joint):
        if gap.packed:
            found.checks += _across_packing(joint, gap)
            found.warnings.append(
                Text(
                    '"{name}" needs {gap:.1f} mm of packing in all. It is checked as if the '
                    "packing were part of it: glue it, or fix it for the whole force.",
                    name=gap.member,
                    gap=gap.width,
                )
            )
        else:
            check = BUILDABLE.size(gap.member, gap.message, gap.width, detailing.WIDEST_GAP)
            found.checks.append(check)
    return found


def _slots_out_of_line(plate: Plate, members: list[Member]) -> Iterator[Check]:
    """The slots lie evenly about the middle, so the outer ones are the furthest out."""
    play = min(plate.slot_width - plate.thickness, detailing.WIDEST_GAP)
    outer = {member.name: slot_centres(member, plate)[-1] for member in members}
    for name, own in outer.items():
        widest = max(outer, key=lambda other: outer[other])
        if (shift := outer[widest] - own) > play + TOLERANCE:
            message = Text(
                'its slots are {shift:.1f} mm out of line with those of "{other}": give the '
                "members one thickness",
                shift=shift,
                other=widest,
            )
            yield BUILDABLE.unverified(name, message)


def _uneven_face(members: list[Member]) -> Iterator[Text]:
    thicknesses = [member.thickness for member in members]
    if members and max(thicknesses) - min(thicknesses) > detailing.WIDEST_GAP + TOLERANCE:
        yield Text("The members differ in thickness: set them flush on the plate's side.")


def _loose_plates(plate: Plate, groups: list[Group]) -> Findings:
    """A dowel has no head. Between two plates, it is enough that some member is bolted."""
    clamped = {group.member for group in groups if group.fastener.kind is not Kind.DOWEL}
    found = Findings()
    for name in dict.fromkeys(group.member for group in groups if group.member not in clamped):
        if clamped and plate.position is Position.BOTH_FACES:
            found.warnings.append(
                Text(
                    'Dowels cannot hold the plates against "{name}": make some of them fitted '
                    "bolts.",
                    name=name,
                )
            )
        else:
            message = Text("dowels cannot hold an outer plate on: use bolts")
            found.checks.append(BUILDABLE.unverified(name, message))
    return found


def _heads_through_holes(groups: list[Group]) -> Iterator[Check]:
    """In an outer plate of steel, such a nail or screw is no better than a dowel."""
    for name, fastener in dict.fromkeys((group.member, group.fastener) for group in groups):
        head, hole = fastener.head_diameter, shank.steel_hole(fastener)
        if not fastener.goes_through and head <= hole + TOLERANCE:
            message = Text(
                'the head of "{name}" is {head:.1f} mm, and passes through its hole of {hole:.1f}',
                name=fastener.name,
                head=head,
                hole=hole,
            )
            yield BUILDABLE.unverified(name, message)


def _lone_nails(joint: Joint) -> Iterator[Check]:
    """A group that has no fastener yet may bring the second one."""
    for index, group in enumerate(joint.groups):
        if group.count >= detailing.FEWEST_NAILS or not group.fastener.follows_nail_rules:
            continue
        alike = (group.member, group.to, group.fastener)
        counts = [g.count for g in joint.groups if (g.member, g.to, g.fastener) == alike]
        if all(counts) and sum(counts) < detailing.FEWEST_NAILS:
            message = Text("one nail or screw makes no connection: it takes at least two")
            check = BUILDABLE.unverified(group.member, message, index)
            yield replace(check, clause="8.3.1.1(9)", fasteners=(0,))


def _shrinkage(name: str, groups: list[Group]) -> Iterator[Text]:
    across = np.concatenate([group.points[:, 1] for group in groups if group.member == name])
    if len(across) and np.ptp(across) > detailing.WIDEST_ON_STEEL + TOLERANCE:
        yield Text(
            'In "{name}" the steel plate holds fasteners {spread:.0f} mm apart across the grain. '
            "Over {most:.0f} mm, shrinkage may split the timber: bring them closer, or reinforce "
            "it.",
            name=name,
            spread=float(np.ptp(across)),
            most=detailing.WIDEST_ON_STEEL,
        )


def _shrinkage_in_laps(joint: Joint) -> Iterator[Text]:
    """Timber does not shrink along its grain either. Circles have a limit of their own."""
    laps = [g for g in joint.groups if g.to and g.count and not isinstance(g.pattern, Circles)]
    for names in dict.fromkeys((group.member, group.to) for group in laps if group.to):
        member, other = map(joint.member, names)
        if acute_angle(member.angle, other.angle) < _CROSSING:
            continue
        points = np.concatenate([g.points for g in laps if (g.member, g.to) == names])
        for own, crossing in ((member, other), (other, member)):
            spread = float(np.ptp(own.frame.to_local(member.frame.to_global(points))[:, 1]))
            if spread > detailing.WIDEST_ON_STEEL + TOLERANCE:
                yield Text(
                    'In "{name}", "{other}" holds fasteners {spread:.0f} mm apart across the '
                    "grain. Over {most:.0f} mm, shrinkage may split the timber: bring them "
                    "closer, or reinforce it.",
                    name=own.name,
                    other=crossing.name,
                    spread=spread,
                    most=detailing.WIDEST_ON_STEEL,
                )


def _generic_values(joint: Joint) -> Iterator[Text]:
    for fastener in joint.fasteners:
        if fastener.generic:
            yield Text(
                'The values of "{name}" are generic: replace them with those that your supplier '
                "declares.",
                name=fastener.name,
            )


def check_buildable(joint: Joint) -> Findings:
    """The gaps, slots and loose parts of a joint. Only the failure of a lone nail has a `group`."""
    found = Findings(
        list(_lone_nails(joint)), [*_generic_values(joint), *_shrinkage_in_laps(joint)]
    )
    found.extend(_check_gaps(joint))
    plate, groups = joint.plate, [group for group in joint.groups if group.to is None]
    if plate is None:
        return found
    if plate.position is Position.SLOTTED:
        found.checks += _slots_out_of_line(plate, _singles_on_plate(joint))
    else:
        found.extend(_loose_plates(plate, groups))
        found.checks += _heads_through_holes(groups if plate.is_steel else [])
    if plate.position is Position.ONE_FACE:
        found.warnings += _uneven_face(_singles_on_plate(joint))
    if plate.is_steel:
        for name in dict.fromkeys(group.member for group in groups):
            found.warnings += _shrinkage(name, groups)
    return found
