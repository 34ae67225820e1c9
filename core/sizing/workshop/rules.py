"""Which rules of the workshop style a joint does not meet. It reads the joint, not the search."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from core.checks import JointResult, Nature
from core.checks.fasteners.capacity import has_grain
from core.checks.guidance import usable_height
from core.checks.placement.edges import check_edges
from core.checks.plate.outline import fastening_region
from core.eurocode.fasteners.distances import BETWEEN_CIRCLES, CIRCLE_SPACING
from core.language import Text
from core.model import PLATE, Circles, Grid, Group, GussetShape
from core.shapes.plate import flanks
from core.sizing.groups_to_size import GroupsToSize, checks_of_layout
from core.sizing.layouts.boundaries import drawn_in
from core.sizing.layouts.outer_lines import over_the_wall
from core.sizing.workshop import limits
from core.statics.connections import Connection, Side, connections_of
from geometry.arrays import TOLERANCE, Floats
from geometry.frames import direction
from geometry.region import Region
from geometry.rows import pairs_within

_SPLITTING = frozenset(("splitting", "member-shear"))
_WELL_USED = 0.8
"""The share of the target from which those checks are taken to ask for the far edge. By eye."""


def _reserve(result: JointResult, to_size: Sequence[GroupsToSize]) -> Iterator[Text]:
    own = checks_of_layout(result, to_size, plate=True)
    strengths = (check for check in own if check.nature is Nature.STRENGTH)
    worst = max(strengths, key=lambda check: check.utilisation, default=None)
    target = result.basis.sizing.target
    if worst and worst.utilisation > target + 1e-9:
        yield Text(
            "Reserve: no layout was found that brings this check from {utilisation:.2f} down to "
            "{target:.2f}: {title}.",
            utilisation=worst.utilisation,
            target=target,
            title=worst.title,
        )


def _keeps_spacings(connection: Connection, play: float) -> bool:
    """`play` is how much nearer two neighbours may be than they are drawn."""
    if connection.on_circles:
        patterns = [group.pattern for _, group in connection.groups]
        circles = [c for each in patterns if isinstance(each, Circles) for c in each.circles]
        chord = min(c.diameter * math.sin(math.pi / c.count) for c in circles)
        gap = np.diff(sorted(c.diameter / 2 for c in circles)).min(initial=math.inf)
        d = connection.fastener.d
        return bool(min(chord - CIRCLE_SPACING * d, gap - BETWEEN_CIRCLES * d) >= play - TOLERANCE)
    for side in filter(has_grain, connection.sides):
        needed = side.spacings + play - TOLERANCE
        i, j = pairs_within(side.points, needed[0].max(), needed[1].max())
        gaps = np.abs(side.points[i] - side.points[j]).T[:, None]
        if (gaps < np.maximum(needed[..., i], needed[..., j])).all(axis=0).any():
            return False
    return True


def _keeps_tolerance(result: JointResult, connection: Connection, tolerance: float) -> bool:
    for side in connection.sides:
        if side.part != PLATE:
            region: Region | None = result.shapes[side.part].body
        else:
            region = fastening_region(result.joint)
        if region is None:
            return not tolerance  # The automatic outline leaves no play.
        if not all(check.passes for check in check_edges(side, drawn_in(region, tolerance))):
            return False
    return _keeps_spacings(connection, 2 * tolerance)


def _is_regular(group: Group) -> bool:
    grid = group.pattern
    if not isinstance(grid, Grid):
        return isinstance(grid, Circles)
    return not (grid.stagger or any(size % limits.STEP for size in (grid.a1, grid.a2, grid.skew)))


def _spread(result: JointResult, connection: Connection) -> Iterator[Text]:
    member, (index, group), v = connection.member, connection.groups[0], connection.points[:, 1]
    spread, on_steel = float(np.ptp(v)), connection.stack.has_steel
    if on_steel and spread > limits.MOST_SPREAD_ON_STEEL + TOLERANCE:
        yield Text(
            'Spread: the fasteners in "{member}" stand {spread:.0f} mm apart across the grain, on '
            "steel.",
            member=member.name,
            spread=spread,
        )
    if isinstance(group.pattern, Circles):
        return
    rows = len(np.unique(v.round(1)))
    height = usable_height(result.joint, result.basis, index)
    if rows < 2 or len(v) < rows * limits.least_per_row(connection.fastener):
        yield Text('Spread: the fasteners in "{member}" stand in one line.', member=member.name)
    elif spread < limits.least_spread(height, on_steel) - TOLERANCE:
        yield Text(
            'Spread: the rows in "{member}" span {spread:.0f} mm, less than half of its usable '
            "height of {height:.0f} mm.",
            member=member.name,
            spread=spread,
            height=height,
        )
    for side in connection.sides:
        if side.part != PLATE:
            yield from _centring(result, side)


def _centring(result: JointResult, side: Side) -> Iterator[Text]:
    member, v = result.joint.member(side.part), side.points[:, 1]
    off_centre = abs((v.min() + v.max()) / 2 - member.offset)
    # A lap is set out from one of its members, so in the other it may be a step off.
    allowed = 0.5 if side is side.connection.own else limits.STEP
    splits = (c for c in result.checks if c.id in _SPLITTING and c.part == member.name)
    asked = any(check.utilisation > _WELL_USED * result.basis.sizing.target for check in splits)
    if off_centre > allowed and not asked:
        yield Text(
            'Spread: the rows in "{member}" are {distance:.0f} mm off its axis.',
            member=member.name,
            distance=off_centre,
        )


def _cover(result: JointResult, connection: Connection) -> Iterator[Text]:
    assert result.plate is not None
    member = connection.member
    u, half = connection.centroid[0], member.depth / 2
    across = member.frame.to_global([(u, member.offset - half), (u, member.offset + half)])
    share = (shapely.LineString(across) & result.plate).length / member.depth
    if share < limits.LEAST_COVER - 0.005:
        yield Text(
            'Gusset: it covers only {percent:.0f}% of the depth of "{member}".',
            percent=100 * share,
            member=member.name,
        )


def _odd_lengths(result: JointResult, sides: Region, turns: Floats) -> list[float]:
    """Those not in whole steps, of the free sides that are measured from a square corner.

    A side that runs square from one flank to the other has the member's depth, whatever that is.
    """
    flush = np.zeros(len(turns), dtype=bool)
    for flank in flanks(result.joint.members):
        off = np.array([sides.starts, sides.ends]) @ direction(flank.angle) - flank.offset
        flush |= np.abs(off).max(axis=0) <= limits.INSET + TOLERANCE
    starts_square = np.abs(turns - 90) < 0.1
    ends_square = np.roll(starts_square, -1)
    across = starts_square & ends_square & np.roll(flush, 1) & np.roll(flush, -1)
    lengths = sides.lengths[(starts_square | ends_square) & ~flush & ~across].tolist()
    return [each for each in lengths if abs(math.remainder(each, limits.STEP)) > TOLERANCE]


def _shape(result: JointResult) -> Iterator[Text]:
    assert result.plate is not None
    sides = Region(result.plate)
    cosines = (sides.tangents * np.roll(sides.tangents, 1, axis=0)).sum(axis=1)
    turns = np.degrees(np.arccos(cosines.clip(-1, 1)))
    if len(turns) > limits.MOST_SIDES:
        yield Text("Gusset: it has {count} sides.", count=len(turns))
    if odd := _odd_lengths(result, sides, turns):
        yield Text(
            "Gusset: a free side measures {length:.0f} mm, which is not a multiple of 5.",
            length=odd[0],
        )
    if 180 - turns.max() < limits.SHARPEST_CORNER:
        yield Text("Gusset: it has a corner of {angle:.0f}°.", angle=180 - turns.max())
    if underside := over_the_wall(result.joint):
        below = float((sides.starts @ direction(underside.angle)).max()) - underside.offset
        if below > limits.INSET:
            yield Text(
                'Gusset: it hangs {distance:.0f} mm below "{member}", over the support.',
                distance=below,
                member=underside.member.name,
            )
    if result.basis.sizing.gusset is GussetShape.RECTANGLE and np.abs(turns - 90).max() > 0.1:
        yield Text("Gusset: it is not a rectangle.")


def broken_rules(result: JointResult, to_size: Sequence[GroupsToSize]) -> tuple[Text, ...]:
    """A sentence for each rule that those groups, or a gusset that is not the user's, break."""
    joint, found = result.joint, list(_reserve(result, to_size))
    indices = {index for groups in to_size for index in groups.indices}
    connections = [
        connection
        for connection in connections_of(joint, result.basis)
        if indices.intersection(dict(connection.groups))
    ]
    on_plate = [connection for connection in connections if connection.far.part == PLATE]
    for connection in connections:
        name, tolerance = (
            connection.member.name,
            result.basis.sizing.tolerance_of(connection.fastener),
        )
        if not _keeps_tolerance(result, connection, tolerance):
            found.append(
                Text(
                    'Tolerance: the fasteners in "{member}" cannot stray by {tolerance} mm. Mark '
                    "their places exactly.",
                    member=name,
                    tolerance=tolerance,
                )
            )
        if not all(_is_regular(group) for index, group in connection.groups if index in indices):
            found.append(
                Text(
                    'Pattern: the fasteners in "{member}" are not a full grid in steps of 5 mm.',
                    member=name,
                )
            )
        found += _spread(result, connection)
    if on_plate and joint.plate and (joint.plate.sized or joint.plate.outline is None):
        found += _shape(result)
        for connection in on_plate:
            found += _cover(result, connection)
    return tuple(found)
