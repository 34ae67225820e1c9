"""Which groups are to be laid out, and what would fail however they were."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from core.checks import Check, JointResult, Nature
from core.checks.completeness import check_completeness
from core.checks.fasteners.buildable import check_buildable
from core.checks.fasteners.detailing import check_fastening
from core.checks.plate.whole import check_material
from core.eurocode.fasteners.detailing import FEWEST_NAILS
from core.model import PLATE, Basis, Circles, Group, Joint, Pattern, stack_of
from core.model.stack import other_part
from core.shapes.members import shapes_of
from core.statics.load_cases import cases_of

LEAST_COUNT = FEWEST_NAILS
"""Fasteners in one connection. Sizing holds bolts and dowels to the rule for nails."""
FASTENER_CHECKS = frozenset(("lateral", "row", "row-angle"))
"""The strength checks of the fasteners themselves."""
CARPENTRY_CHECKS = frozenset(("contact", "heel-shear", "notch-depth", "bearing"))
"""The checks of timber that bears on timber or on a support."""
_BEYOND_THE_LAYOUT = CARPENTRY_CHECKS | {"weld"}
_OF_ONE_GROUP = frozenset(("plate-bearing", "plate-fastener-shear", *FASTENER_CHECKS))
"""The strength checks that one group decides alone, whatever the rest of the joint is like."""


@dataclass(frozen=True)
class GroupsToSize:
    """Groups that share one force, and so one layout. `group` is the first, as it was.

    The members in `screwed` will be given screws against splitting, so the layout ignores it.
    """

    indices: tuple[int, ...]
    group: Group
    screwed: frozenset[str] = frozenset()

    @property
    def circles(self) -> Circles | None:
        return self.group.pattern if isinstance(self.group.pattern, Circles) else None


def shares_its_bolts(joint: Joint, group: Group) -> bool:
    """In a stack of five members or more, one group cannot move without the others."""
    return stack_of(joint, group).shared


def groups_to_size(joint: Joint, everything: bool) -> tuple[GroupsToSize, ...]:
    """Members that butt others come first, having the least choice of place; then by name."""
    sharing: dict[object, list[int]] = {}
    for index, group in enumerate(joint.groups):
        if not (group.locked or shares_its_bolts(joint, group)) and (everything or not group.count):
            sharing.setdefault((group.member, group.to, group.fastener), []).append(index)
    to_size = (
        GroupsToSize(tuple(indices), joint.groups[indices[0]]) for indices in sharing.values()
    )

    def order(groups: GroupsToSize) -> tuple[int, str, str, str]:
        group = groups.group
        cuts = len(joint.member(group.member).butts)
        return -cuts, group.member, group.to or "", group.fastener.name

    return tuple(sorted(to_size, key=order))


def with_patterns(joint: Joint, patterns: Mapping[int, Pattern | None]) -> Joint:
    groups = tuple(
        replace(group, pattern=patterns[index]) if index in patterns else group
        for index, group in enumerate(joint.groups)
    )
    return replace(joint, groups=groups)


def indices_of(to_size: Iterable[GroupsToSize]) -> list[int]:
    return [index for groups in to_size for index in groups.indices]


def emptied(joint: Joint, to_size: Iterable[GroupsToSize]) -> Joint:
    return with_patterns(joint, dict.fromkeys(indices_of(to_size)))


def without_sized_outline(joint: Joint) -> Joint:
    """An outline that sizing drew goes back to the automatic one. The user's stays."""
    plate = joint.plate
    if plate is None or not plate.sized or plate.openings:
        return joint
    return replace(joint, plate=replace(plate, outline=None, sized=False))


def unsized(joint: Joint) -> Joint:
    """The joint without all that sizing may choose. Locked groups and a drawn outline stay."""
    return without_sized_outline(emptied(joint, groups_to_size(joint, everything=True)))


def obstacles_to_any_layout(
    joint: Joint, basis: Basis, to_size: Iterable[GroupsToSize]
) -> list[Check]:
    """The failures that owe nothing to the fasteners' number or places."""
    groups = [each.group for each in to_size]
    joined = {name for group in groups for name in (group.member, group.to)}
    gaps = check_completeness(joint, shapes_of(joint), cases_of(joint, basis)).checks
    checks = [gap for gap in gaps if gap.group is None and gap.part in {joint.name, *joined}]
    checks += [check for check in check_buildable(joint).checks if check.group is None]
    for group in groups:
        parts = joint.member(group.member), other_part(joint, group)
        stack = stack_of(joint, group)
        checks += check_fastening(stack, *parts, basis.service_class, joint.rope).checks
    if joint.plate and None in joined:
        checks += check_material(joint.plate, basis).checks
    return [check for check in checks if not check.passes]


def checks_of_layout(
    result: JointResult, to_size: Sequence[GroupsToSize], plate: bool
) -> list[Check]:
    """Those that the layouts of these groups bear on; with `plate`, the whole plate's too."""
    indices = indices_of(to_size)
    parts = {name or PLATE for each in to_size for name in (each.group.member, each.group.to)}

    def bears_on(check: Check) -> bool:
        if check.id == "splitting" and any(check.part in each.screwed for each in to_size):
            return False
        own = check.group in indices or (check.id == "reinforcement" and check.part in parts)
        shared = check.nature is Nature.STRENGTH and check.id not in _OF_ONE_GROUP
        if check.part == PLATE and not plate:
            return own and not shared
        return own or (shared and check.part in parts)

    return [c for c in result.checks if c.id not in _BEYOND_THE_LAYOUT and bears_on(c)]
