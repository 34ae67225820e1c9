"""Whether the parts fit together across the joint's thickness, and stay together."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.checks.records import Findings, Topic
from core.checks.results import Check
from core.eurocode.fasteners import detailing
from core.language import Text
from core.model import PLATE, Group, Joint, Kind, Member, Plate, Position
from core.model.stack import slot_centres
from geometry.arrays import TOLERANCE

BUILDABLE = Topic("buildable", Text("Can be built"), "")


def _on_plate(joint: Joint) -> list[Member]:
    names = {group.member for group in joint.groups if group.to is None}
    return [member for member in joint.members if member.name in names]


def _gap(part: str, gap: float, packed: bool, message: Text) -> Findings:
    """A gap bends the fasteners across it, which the formulas of 8.2 do not allow for."""
    if gap <= detailing.WIDEST_GAP + TOLERANCE:
        return Findings()
    if not packed:
        return Findings([BUILDABLE.size(part, message, gap, detailing.WIDEST_GAP)])
    warning = Text(
        '"{name}" needs {gap:.1f} mm of packing in all. It is checked as if the packing were part '
        "of it: glue it or fix it for the whole force, and lengthen any bolts that it thickens.",
        name=part,
        gap=gap,
    )
    return Findings(warnings=[warning])


def _slots(plate: Plate, members: list[Member]) -> Findings:
    found, play = Findings(), plate.slot_width - plate.thickness
    slotted = [member for member in members if member.plies == 1]
    for member in slotted:
        message = Text(
            "the slot is {gap:.1f} mm wider than the plate, at most {most:.0f}: narrow it, or "
            'pack it and set "packed"',
            gap=play,
            most=detailing.WIDEST_GAP,
        )
        found.extend(_gap(member.name, play, member.packed, message))
    # The slots lie evenly about the middle, so the outer ones are the furthest out of line.
    outer = {member.name: slot_centres(member, plate)[-1] for member in slotted}
    for name, own in outer.items():
        widest = max(outer, key=lambda other: outer[other])
        if (shift := outer[widest] - own) > min(play, detailing.WIDEST_GAP) + TOLERANCE:
            message = Text(
                'its slots are {shift:.1f} mm out of line with those of "{other}": give the '
                "members one thickness",
                shift=shift,
                other=widest,
            )
            found.checks.append(BUILDABLE.unverified(name, message))
    return found


def _face_plates(plate: Plate, members: list[Member]) -> Findings:
    found = Findings()
    thickest = max(members, key=lambda member: member.thickness * member.plies)
    for member in members:
        gap = thickest.thickness * thickest.plies - member.thickness * member.plies
        if plate.position is Position.BOTH_FACES:
            message = Text(
                'it is {gap:.1f} mm thinner than "{other}", at most {most:.0f}: make them alike, '
                'or pack it and set "packed"',
                gap=gap,
                other=thickest.name,
                most=detailing.WIDEST_GAP,
            )
            found.extend(_gap(member.name, gap, member.packed, message))
        elif gap > detailing.WIDEST_GAP + TOLERANCE:
            found.warnings.append(
                Text("The members differ in thickness: set them flush on the plate's side.")
            )
    return found


def _between_plies(joint: Joint, pair: Member) -> Findings:
    """All that lies between the two plies of a pair must fill the same space."""
    lapped = {
        name
        for group in joint.groups
        if pair.name in (group.member, group.to)
        for name in (group.member, group.to or PLATE)
    }
    inside = [m for m in joint.members if m.name in lapped and m.plies == 1]
    held = [(member.name, member.thickness, member.packed) for member in inside]
    if PLATE in lapped and joint.plate and joint.plate.position is Position.SLOTTED:
        held.append((pair.name, joint.plate.thickness, False))
    found, space = Findings(), max((thickness for _, thickness, _ in held), default=0.0)
    for name, thickness, packed in held:
        message = Text(
            'a gap of {gap:.1f} mm is left between the plies of "{pair}", at most {most:.0f}: '
            'pack it and set "packed"',
            gap=space - thickness,
            pair=pair.name,
            most=detailing.WIDEST_GAP,
        )
        found.extend(_gap(name, space - thickness, packed or pair.packed, message))
    return found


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


def _shrinkage(member: Member, groups: list[Group]) -> Iterator[Text]:
    across = np.concatenate([g.points[:, 1] for g in groups if g.member == member.name])
    if len(across) and np.ptp(across) > detailing.WIDEST_ON_STEEL + TOLERANCE:
        yield Text(
            'In "{name}" the steel plate holds fasteners {spread:.0f} mm apart across the grain. '
            "Over {most:.0f} mm, shrinkage may split the timber: bring them closer, or reinforce "
            "it.",
            name=member.name,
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
    for member in joint.members:
        if member.plies == 2:
            found.extend(_between_plies(joint, member))
    plate, members = joint.plate, _on_plate(joint)
    if plate is None or not members:
        return found
    groups = [group for group in joint.groups if group.to is None]
    if plate.position is Position.SLOTTED:
        found.extend(_slots(plate, members))
    else:
        found.extend(_face_plates(plate, [m for m in members if m.plies == 1] or members))
        found.extend(_loose_plates(plate, groups))
    if plate.is_steel:
        for member in members:
            found.warnings += _shrinkage(member, groups)
    return found
