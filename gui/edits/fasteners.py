"""Moving, copying, adding and removing fasteners. Places are in (x, y) unless named (u, v)."""

import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from core.language import Text
from core.model import (
    Circles,
    Fastener,
    Group,
    InputError,
    Joint,
    Member,
    Pattern,
    Points,
    stack_of,
)
from core.model.edits import mirrored, removed, shifted, with_group, with_pattern
from geometry.arrays import TOLERANCE, Floats, as_pairs
from gui.edits.hosts import Host, with_plate
from gui.edits.selection import FastenerRef

Placed = tuple[Joint, tuple[FastenerRef, ...]]
"""A joint, and the fasteners that an edit made in it, in the order of their originals."""

_DECIMALS = 6
"""Drops the noise that turning between frames leaves on whole millimetres."""


def by_group(refs: Iterable[FastenerRef]) -> dict[int, list[int]]:
    points: dict[int, list[int]] = {}
    for index, point in refs:
        points.setdefault(index, []).append(point)
    return points


def whole_group(joint: Joint, index: int) -> tuple[FastenerRef, ...]:
    return tuple((index, point) for point in range(joint.groups[index].count))


def member_of(joint: Joint, index: int) -> Member:
    return joint.member(joint.groups[index].member)


def positions(joint: Joint, refs: Sequence[FastenerRef]) -> Floats:
    xy = {i: member_of(joint, i).frame.to_global(joint.groups[i].points) for i in by_group(refs)}
    return np.array([xy[index][point] for index, point in refs]).reshape(-1, 2)


def with_twins(joint: Joint, refs: Sequence[FastenerRef]) -> list[FastenerRef]:
    """A bolt through five members or more is listed in several groups, and moves in them all."""
    shared = [i for i, group in enumerate(joint.groups) if stack_of(joint, group).shared]
    others = [ref for index in shared for ref in whole_group(joint, index) if ref not in refs]
    own = positions(joint, [ref for ref in refs if ref[0] in shared])
    gaps = np.linalg.norm(positions(joint, others)[:, None] - own, axis=2)
    twins = gaps.min(axis=1, initial=np.inf) < TOLERANCE
    return [*refs, *itertools.compress(others, twins)]


def _free(points: Floats) -> Points | None:
    return Points(as_pairs(points.round(_DECIMALS) + 0.0)) if len(points) else None


def _shifted(pattern: Pattern | None, by: Floats) -> Pattern | None:
    pattern = shifted(pattern, *by.tolist())
    if pattern is None or isinstance(pattern, Points):
        return pattern and _free(pattern.positions())
    return replace(pattern, at=as_pairs(np.round(pattern.at, _DECIMALS) + 0.0)[0])


def _with_points(joint: Joint, index: int, which: list[int], local: Floats) -> Joint:
    """A pattern survives an edit that moves none of its points."""
    points = joint.groups[index].points.copy()
    if np.abs(points[which] - local).max() < 10**-_DECIMALS:
        return joint
    points[which] = local
    return with_pattern(joint, index, _free(points))


def moved(joint: Joint, refs: Iterable[FastenerRef], by: Floats) -> Joint:
    """A whole group keeps its pattern; a part of one makes it a free layout."""
    for index, which in by_group(refs).items():
        group, local = joint.groups[index], member_of(joint, index).frame.to_local(by)
        if len(which) == group.count:
            joint = with_pattern(joint, index, _shifted(group.pattern, local))
        else:
            joint = _with_points(joint, index, which, group.points[which] + local)
    return joint


def loosened(joint: Joint, refs: Iterable[FastenerRef]) -> Joint:
    """With a free layout for each group that would lose its pattern if these were moved."""
    for index, which in by_group(refs).items():
        if len(which) < joint.groups[index].count:
            joint = with_pattern(joint, index, _free(joint.groups[index].points))
    return joint


def _without(group: Group, which: list[int]) -> Pattern | None:
    """Whole circles leave the others as circles; anything else leaves a free layout."""
    if isinstance(pattern := group.pattern, Circles):
        owners = np.repeat(np.arange(len(pattern.circles)), [c.count for c in pattern.circles])
        kept = tuple(c for i, c in enumerate(pattern.circles) if i not in owners[which])
        if kept and sum(circle.count for circle in kept) == group.count - len(which):
            return replace(pattern, circles=kept)
    return _free(np.delete(group.points, which, axis=0))


def deleted(joint: Joint, refs: Iterable[FastenerRef]) -> Joint:
    """An emptied group goes, unless it is the last between its parts: that one awaits sizing."""
    for index, which in sorted(by_group(refs).items(), reverse=True):
        group = joint.groups[index]
        left = _without(group, which)
        alike = sum(Host.of(other) == Host.of(group) for other in joint.groups)
        if left is None and alike > 1:
            joint = replace(joint, groups=removed(joint.groups, index))
        else:
            joint = with_group(
                joint, index, replace(group, pattern=left, locked=group.locked and bool(left))
            )
    return joint


def added(joint: Joint, host: Host, fastener: Fastener, pattern: Pattern) -> Placed:
    """Fill the host's empty group, or join loose points to those of their kind, or add a group."""
    if host.to is None:
        joint = with_plate(joint, fastener)
    own = [(i, group) for i, group in enumerate(joint.groups) if Host.of(group) == host]
    for index, group in own:
        if not group.count:
            joint = with_group(joint, index, replace(group, fastener=fastener, pattern=pattern))
            return joint, whole_group(joint, index)
    for index, group in reversed(own):
        if group.fastener == fastener and isinstance(pattern, Points):
            joint = with_pattern(joint, index, _free(np.vstack([group.points, pattern.points])))
            return joint, whole_group(joint, index)[group.count :]
    joint = replace(joint, groups=(*joint.groups, Group(host.member, fastener, pattern, host.to)))
    return joint, whole_group(joint, len(joint.groups) - 1)


def _part_of(group: Group, which: list[int]) -> tuple[Pattern, list[int]]:
    """Some of a group's points as a pattern, and where each of them is in it."""
    if group.pattern and len(which) == group.count > 1:
        return group.pattern, which
    return Points(as_pairs(group.points[which])), list(range(len(which)))


Remake = Callable[[int, Pattern], tuple[Host, Pattern | None]]
"""From a group's index and some of its points, where their copy goes."""


def _copies(target: Joint, source: Joint, refs: Sequence[FastenerRef], remake: Remake) -> Placed:
    made: dict[FastenerRef, FastenerRef] = {}
    for index, which in by_group(refs).items():
        part, places = _part_of(source.groups[index], which)
        host, pattern = remake(index, part)
        target, new = added(target, host, source.groups[index].fastener, pattern or part)
        made |= {(index, point): new[place] for point, place in zip(which, places, strict=True)}
    return target, tuple(made[ref] for ref in refs)


def copied(joint: Joint, refs: Sequence[FastenerRef]) -> Placed:
    """Twins, on top of their originals until they are moved."""
    return _copies(joint, joint, refs, lambda index, part: (Host.of(joint.groups[index]), part))


def pasted(
    target: Joint, source: Joint, refs: Sequence[FastenerRef], host: Host, at: Floats
) -> Placed:
    """Copies laid along the host's grain as they were along their own, the first of them `at`."""
    index, point = refs[0]
    by = target.member(host.member).frame.to_local(at) - source.groups[index].points[point]
    return _copies(target, source, refs, lambda _, part: (host, _shifted(part, by)))


def _flipped(joint: Joint, index: int, part: Pattern, onto: Member) -> Pattern | None:
    """A pattern turned over about its member's axis, and laid on the axis of `onto`."""
    pattern = mirrored(with_pattern(joint, index, part)).groups[index].pattern
    return _shifted(pattern, np.array([0, member_of(joint, index).offset + onto.offset]))


def flipped(joint: Joint, refs: Iterable[FastenerRef]) -> Joint:
    """Mirrored about their member's axis."""
    for index, which in by_group(refs).items():
        group, member = joint.groups[index], member_of(joint, index)
        if group.pattern and len(which) == group.count:
            joint = with_pattern(joint, index, _flipped(joint, index, group.pattern, member))
        else:
            local = group.points[which] * (1, -1) + (0, 2 * member.offset)
            joint = _with_points(joint, index, which, local)
    return joint


def with_flipped_copies(joint: Joint, refs: Sequence[FastenerRef]) -> Placed:
    """A mirror image about the member's axis, of those that are not on it."""
    aside = [
        (i, point)
        for i, point in refs
        if abs(joint.groups[i].points[point, 1] - member_of(joint, i).offset) > 0.5
    ]
    if not aside:
        raise InputError(Text("these fasteners lie on the member's axis"))
    joint, copies = copied(joint, aside)
    return flipped(joint, copies), copies


def opposite(joint: Joint, member: Member) -> Member:
    """The member that faces this one across the upright through the node."""
    for other in joint.members:
        if other is not member and abs((other.angle + member.angle) % 360 - 180) < 0.5:
            return other
    raise InputError(Text('no member is the mirror image of "{name}"', name=member.name))


def onto_opposite(joint: Joint, refs: Sequence[FastenerRef]) -> Placed:
    """Mirror images on the opposite members, in place of the fasteners that those had."""
    images = {index: opposite(joint, member_of(joint, index)) for index in by_group(refs)}
    hosts = {i: Host(image.name, joint.groups[i].to) for i, image in images.items()}
    replaced = [i for i, group in enumerate(joint.groups) if Host.of(group) in hosts.values()]
    if not images.keys().isdisjoint(replaced):
        raise InputError(Text("select fasteners on one side only"))
    cleared = deleted(joint, [ref for index in replaced for ref in whole_group(joint, index)])
    return _copies(
        cleared, joint, refs, lambda i, part: (hosts[i], _flipped(joint, i, part, images[i]))
    )


def _rearranged(
    joint: Joint, refs: Sequence[FastenerRef], arrange: Callable[[Floats], Floats]
) -> Joint:
    """Apply `arrange` to the (u, v) of the chosen fasteners, member by member."""
    for member in joint.members:
        own = by_group(ref for ref in refs if joint.groups[ref[0]].member == member.name)
        if own:
            local = arrange(np.vstack([joint.groups[i].points[which] for i, which in own.items()]))
            for index, which in own.items():
                joint = _with_points(joint, index, which, local[: len(which)])
                local = local[len(which) :]
    return joint


def aligned(joint: Joint, refs: Sequence[FastenerRef], axis: int) -> Joint:
    """Brought to the u (`axis` 0) or the v (1) of the middle one, which stays where it is."""

    def arrange(local: Floats) -> Floats:
        local[:, axis] = np.sort(local[:, axis])[len(local) // 2]
        return local

    return _rearranged(joint, refs, arrange)


def spread(joint: Joint, refs: Sequence[FastenerRef]) -> Joint:
    """Evenly spaced between the outer two, the way in which they extend most."""

    def arrange(local: Floats) -> Floats:
        values = local[:, np.ptp(local, axis=0).argmax()]
        lines, line = np.unique(values.round(1), return_inverse=True)
        values[:] = np.linspace(values.min(), values.max(), len(lines))[line]
        return local

    return _rearranged(joint, refs, arrange)
