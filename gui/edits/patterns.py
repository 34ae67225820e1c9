"""Grids and circles made to measure: as close as the rules allow under any force."""

import math
from dataclasses import replace
from enum import Enum, auto

import numpy as np

from core.eurocode.fasteners.distances import CIRCLE_SPACING, DistanceTable, distances_in
from core.model import Circle, Circles, Fastener, Grid, Group, Joint, Member, stack_of
from core.model.edits import with_pattern
from geometry.arrays import Floats, Point, as_pairs
from gui.edits.fasteners import Placed, added, member_of, whole_group
from gui.edits.hosts import Host, with_plate
from gui.edits.joinery import are_parallel, turn_between


class GridKind(Enum):
    RECTANGULAR = auto()
    PARALLELOGRAM = auto()
    STAGGERED = auto()


def least_spacings(joint: Joint, host: Host, fastener: Fastener) -> Point:
    """a1 and a2 in whole millimetres. Across another grain, the larger holds both ways."""
    joint = joint if host.to else with_plate(joint, fastener)
    stack = stack_of(joint, Group(host.member, fastener, to=host.to))
    tables = [distances_in(stack, part, False) for part in (host.member, host.to) if part]
    a1, a2 = np.max(
        [(t.a1.most, t.a2.most) for t in tables if isinstance(t, DistanceTable)], axis=0
    )
    if host.to and not are_parallel(joint.member(host.member), joint.member(host.to)):
        a1 = a2 = max(a1, a2)
    return float(math.ceil(a1 - 1e-6)), float(math.ceil(a2 - 1e-6))


def _end_slant(joint: Joint, member: Member) -> float:
    """The u that the member's end gains for each mm of v; a half where the end is square."""
    turn = (
        turn_between(member, joint.member(member.butts[0])) - 90 if member.butts else member.end_cut
    )
    slant = -math.tan(math.radians(turn))
    return slant if abs(slant) > 0.05 else 0.5


def grid_over(
    joint: Joint, host: Host, fastener: Fastener, kind: GridKind, corner: Floats, size: Floats
) -> Grid:
    """As many fasteners as fit from one (u, v) `corner` over a signed `size`."""
    a1, a2 = least_spacings(joint, host, fastener)
    stagger = float(math.ceil(fastener.d)) if kind is GridKind.STAGGERED else 0.0
    a2 += stagger
    slant = _end_slant(joint, joint.member(host.member)) if kind is GridKind.PARALLELOGRAM else 0
    skew = float(round(slant * a2))
    rows = int(abs(size[1]) / a2 + 0.25) + 1
    across = math.copysign((rows - 1) * a2, size[1])
    length = size[0] - across * skew / a2
    per_row = int(abs(length) / a1 + 0.25) + 1
    along = math.copysign((per_row - 1) * a1, length) + across * skew / a2
    (at,) = as_pairs(corner + np.array([along, across]) / 2)
    return Grid(rows, per_row, a1, a2, at, stagger, skew)


def regridded(grid: Grid, **changes: float) -> Grid:
    """Other counts or spacings, with the first fastener of the first row where it was."""
    changed = replace(grid, **changes)  # type: ignore[arg-type]
    first, now = (replace(each, stagger=0.0).positions()[0] for each in (grid, changed))
    return replace(changed, at=as_pairs((changed.at + first - now).round(6))[0])


def full_circle(diameter: float, fastener: Fastener) -> Circle:
    """With as many fasteners as the spacing on a circle allows."""
    half_chord = min(CIRCLE_SPACING * fastener.d / diameter, 1.0)
    return Circle(diameter, int(math.pi / math.asin(half_chord) + 1e-9))


def circle_centres(joint: Joint) -> dict[int, Floats]:
    """In (x, y), by the index of each group of circles."""
    return {
        index: member_of(joint, index).frame.to_global(group.pattern.at)
        for index, group in enumerate(joint.groups)
        if isinstance(group.pattern, Circles)
    }


def with_circle(
    joint: Joint, host: Host, fastener: Fastener, centre: Floats, diameter: float
) -> Placed:
    """A new circle, which joins any others of that fastener about the same centre."""
    circle = full_circle(diameter, fastener)
    for index, known in circle_centres(joint).items():
        group = joint.groups[index]
        same = group.fastener == fastener and Host.of(group) == host
        if same and isinstance(group.pattern, Circles) and np.allclose(known, centre):
            pattern = replace(group.pattern, circles=(*group.pattern.circles, circle))
            joint = with_pattern(joint, index, pattern)
            return joint, whole_group(joint, index)[group.count :]
    (at,) = as_pairs(joint.member(host.member).frame.to_local(centre).round(1) + 0.0)
    return added(joint, host, fastener, Circles((circle,), at))
