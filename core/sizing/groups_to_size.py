"""Which groups are to be laid out, and what would fail however they were."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from core.checks import Check
from core.checks.completeness import check_completeness
from core.checks.fasteners.detailing import check_fastening
from core.checks.plate.whole import check_material
from core.model import Basis, Circles, Group, Joint, Pattern, stack_of
from core.model.stack import other_part
from core.shapes.members import shapes_of
from core.statics.load_cases import cases_of

FEWEST = 2
"""Fasteners in one connection (8.3.1.1(9))."""


@dataclass(frozen=True)
class Slot:
    """Groups that share one force, and so one layout. `group` is the first, as it was."""

    indices: tuple[int, ...]
    group: Group

    @property
    def circles(self) -> Circles | None:
        return self.group.pattern if isinstance(self.group.pattern, Circles) else None


def slots_of(joint: Joint, everything: bool) -> tuple[Slot, ...]:
    """Members that butt others come first, having the least choice of place; then by name."""
    sharing: dict[object, list[int]] = {}
    for index, group in enumerate(joint.groups):
        if not group.locked and (everything or not group.count):
            sharing.setdefault((group.member, group.to, group.fastener), []).append(index)
    slots = (Slot(tuple(indices), joint.groups[indices[0]]) for indices in sharing.values())

    def order(slot: Slot) -> tuple[int, str, str, str]:
        group = slot.group
        cuts = len(joint.member(group.member).butts)
        return -cuts, group.member, group.to or "", group.fastener.name

    return tuple(sorted(slots, key=order))


def with_patterns(joint: Joint, patterns: Mapping[int, Pattern | None]) -> Joint:
    groups = tuple(
        replace(group, pattern=patterns[index]) if index in patterns else group
        for index, group in enumerate(joint.groups)
    )
    return replace(joint, groups=groups)


def indices_of(slots: Iterable[Slot]) -> list[int]:
    return [index for slot in slots for index in slot.indices]


def emptied(joint: Joint, slots: Iterable[Slot]) -> Joint:
    return with_patterns(joint, dict.fromkeys(indices_of(slots)))


def obstacles_to_any_layout(joint: Joint, basis: Basis, slots: Iterable[Slot]) -> list[Check]:
    """The failures that owe nothing to the fasteners' number or places."""
    groups = [slot.group for slot in slots]
    joined = {name for group in groups for name in (group.member, group.to)}
    gaps = check_completeness(joint, shapes_of(joint), cases_of(joint, basis)).checks
    checks = [gap for gap in gaps if gap.group is None and gap.part in {joint.name, *joined}]
    for group in groups:
        parts = joint.member(group.member), other_part(joint, group)
        stack = stack_of(joint, group)
        checks += check_fastening(stack, *parts, basis.service_class, joint.rope).checks
    if joint.plate and None in joined:
        checks += check_material(joint.plate, basis).checks
    return [check for check in checks if not check.passes]
