"""Whether the parts fit together across the joint's thickness, and stay together."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from core.checks.records import Findings, Topic
from core.checks.results import Check
from core.eurocode.fasteners import detailing
from core.language import Text
from core.model import PLATE, Group, Joint, Kind, Member, Plate, Position
from core.model.stack import slot_centres
from geometry.arrays import TOLERANCE

BUILDABLE = Topic("buildable", Text("Can be built"), "")


def _singles_on_plate(joint: Joint) -> list[Member]:
    """A pair of plies has no slot: it takes its plate between them."""
    names = {group.member for group in joint.groups if group.to is None}
    return [member for member in joint.members if member.name in names and member.plies == 1]


class _Gap(NamedTuple):
    """The play at one member in mm, both sides together. `message` is for when it is too wide."""

    member: str
    width: float
    packed: bool
    message: Text


def _in_slots(plate: Plate, members: list[Member]) -> Iterator[_Gap]:
    play = plate.slot_width - plate.thickness
    message = Text(
        "the slot is {gap:.1f} mm wider than the plate, at most {most:.0f}: narrow it, or "
        'pack it and set "packed"',
        gap=play,
        most=detailing.WIDEST_GAP,
    )
    return (_Gap(member.name, play, member.packed, message) for member in members)


def _under_face_plates(members: list[Member]) -> Iterator[_Gap]:
    for member in members:
        thickest = max(members, key=lambda other: other.thickness)
        gap = thickest.thickness - member.thickness
        message = Text(
            'it is {gap:.1f} mm thinner than "{other}", at most {most:.0f}: make them alike, '
            'or pack it and set "packed"',
            gap=gap,
            other=thickest.name,
            most=detailing.WIDEST_GAP,
        )
        yield _Gap(member.name, gap, member.packed, message)


def _between_plies(joint: Joint, pair: Member) -> Iterator[_Gap]:
    """All that lies between the two plies of a pair must fill the same space."""
    joined = {
        name
        for group in joint.groups
        if pair.name in (group.member, group.to)
        for name in (group.member, group.to or PLATE)
    }
    inside = [member for member in joint.members if member.name in joined and member.plies == 1]
    held = [(member.name, member.thickness, member.packed) for member in inside]
    if PLATE in joined and joint.plate and joint.plate.position is Position.SLOTTED:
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
        yield _Gap(name, space - thickness, packed or pair.packed, message)


def _wide_gaps(joint: Joint) -> list[_Gap]:
    """A gap bends the fasteners across it, which the formulas of 8.2 do not allow for."""
    gaps = [gap for pair in joint.members if pair.plies == 2 for gap in _between_plies(joint, pair)]
    if joint.plate and joint.plate.position is Position.SLOTTED:
        gaps += _in_slots(joint.plate, _singles_on_plate(joint))
    elif joint.plate and joint.plate.position is Position.BOTH_FACES:
        gaps += _under_face_plates(_singles_on_plate(joint))
    return [gap for gap in gaps if gap.width > detailing.WIDEST_GAP + TOLERANCE]


def packing_of(joint: Joint) -> dict[str, float]:
    """The packing that each packed member needs, in mm: both faces together, or in each slot."""
    gaps = sorted(_wide_gaps(joint), key=lambda gap: gap.width)
    return {gap.member: gap.width for gap in gaps if gap.packed}


def _check_gaps(joint: Joint) -> Findings:
    found = Findings()
    for gap in _wide_gaps(joint):
        if gap.packed:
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
    found = Findings(list(_lone_nails(joint)), list(_generic_values(joint)))
    found.extend(_check_gaps(joint))
    plate, groups = joint.plate, [group for group in joint.groups if group.to is None]
    if plate is None:
        return found
    if plate.position is Position.SLOTTED:
        found.checks += _slots_out_of_line(plate, _singles_on_plate(joint))
    else:
        found.extend(_loose_plates(plate, groups))
    if plate.position is Position.ONE_FACE:
        found.warnings += _uneven_face(_singles_on_plate(joint))
    if plate.is_steel:
        for name in dict.fromkeys(group.member for group in groups):
            found.warnings += _shrinkage(name, groups)
    return found
