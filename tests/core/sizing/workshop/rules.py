"""The rules of the workshop style, measured on a sized joint without sizing's own audit."""

from dataclasses import replace

import numpy as np
import shapely

from core.checks import PLACEMENT_IDS, Nature, check_as_stated
from core.checks.guidance import usable_height
from core.model import Circles, Grid, Points


def with_points(joint, moved):
    """`moved` gives the new (u, v) of a group's fasteners. Circles stay as they are."""
    groups = (
        group
        if isinstance(group.pattern, Circles)
        else replace(group, pattern=Points(moved(group)))
        for group in joint.groups
    )
    return replace(joint, groups=tuple(groups))


def shaken(joint, rng, by):
    """Each fastener moved at random by up to that much each way."""
    return with_points(joint, lambda g: g.points + rng.uniform(-by, by, g.points.shape))


def strayed(joint, basis, rng):
    """Each fastener at the limit of its tolerance, in a direction of its own."""

    def moved(group):
        angles = rng.integers(8, size=group.count) * np.pi / 4
        ways = np.column_stack([np.cos(angles), np.sin(angles)])
        return group.points + basis.sizing.tolerance_of(group.fastener) * ways

    return with_points(joint, moved)


def corner_angles(polygon):
    corners = np.array(polygon.exterior.coords[:-1])
    ahead, behind = (np.roll(corners, way, axis=0) - corners for way in (1, -1))
    cosines = (ahead * behind).sum(axis=1) / np.hypot(*ahead.T) / np.hypot(*behind.T)
    return np.degrees(np.arccos(cosines))


def _pattern_and_spread(result, index):
    group = result.joint.groups[index]
    grid, member = group.pattern, result.joint.member(group.member)
    if isinstance(grid, Circles):
        return
    if not isinstance(grid, Grid) or grid.stagger or grid.a1 % 5 or grid.a2 % 5 or grid.skew % 5:
        yield "Pattern"
        return
    spread = (grid.rows - 1) * grid.a2
    splits = any(c.id in ("splitting", "member-shear") for c in result.checks)
    if (
        grid.rows < 2
        or grid.per_row < (1 if group.fastener.goes_through else 2)
        or spread < usable_height(result.joint, result.basis, index) / 2 - 0.05
        or (grid.at[1] != member.offset and not splits)
        or (spread > 500 and result.groups[index].stack.has_steel)
    ):
        yield "Spread"


def _gusset(result):
    plate = result.plate
    if len(plate.exterior.coords) - 1 > 6 or corner_angles(plate).min() < 50 or odd_sides(result):
        yield "Gusset"
    for group in (group for group in result.joint.groups if group.to is None):
        member, u = result.joint.member(group.member), group.points[:, 0].mean()
        flanks = [(u, member.offset + side * member.depth / 2) for side in (1, -1)]
        if (
            shapely.LineString(member.frame.to_global(flanks)) & plate
        ).length < 0.745 * member.depth:
            yield "Gusset"


def odd_sides(result):
    """The lengths not in steps of 5 mm, among free sides that start from a square corner."""
    corners, found = np.array(result.plate.exterior.coords[:-1]), []
    square = np.abs(corner_angles(result.plate) - 90) < 0.01
    for index, ends in enumerate(zip(corners, np.roll(corners, -1, axis=0), strict=True)):
        flanks = (
            np.abs(member.frame.to_local(ends)[:, 1] - member.offset) - member.depth / 2
            for member in result.joint.members
        )
        flush = any((np.abs(off) < 1.01).all() for off in flanks)
        length = round(float(np.hypot(*(ends[1] - ends[0]))), 2)
        fixed = flush or length in {member.depth for member in result.joint.members}
        if length % 5 and not fixed and (square[index] or square[(index + 1) % len(square)]):
            found.append(length)
    return found


def is_symmetric(shape):
    """About the y axis."""
    image = shapely.transform(shape, lambda points: points * (-1, 1))
    return shapely.hausdorff_distance(shape, image) < 0.05


def broken(result, trials=3):
    """The names of the rules that the joint breaks."""
    joint, basis, rng, found = result.joint, result.basis, np.random.default_rng(0), set()
    fixed = ("contact", "heel-shear", "bearing", "weld")
    strengths = (c for c in result.checks if c.nature is Nature.STRENGTH and c.id not in fixed)
    if max(check.utilisation for check in strengths) > basis.sizing.utilisation + 1e-9:
        found.add("Reserve")
    for _ in range(trials):
        failures = check_as_stated(strayed(joint, basis, rng), basis).failures
        if any(check.id in PLACEMENT_IDS for check in failures):
            found.add("Tolerance")
    for index in range(len(joint.groups)):
        found.update(_pattern_and_spread(result, index))
    if joint.plate and joint.plate.sized:
        found.update(_gusset(result))
    return found


def admitted(sizing):
    """The names of the rules that sizing says it relaxed."""
    return {str(rule).split(":")[0] for rule in sizing.relaxed}
