"""Every full grid that a group may take, placed in its member and roughly checked.

A full grid is known by its four corners: the most loaded fastener is one of them, and the most
loaded row is an outer one. So thousands of grids are checked at once, whatever their counts.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

import numpy as np

from core.checks.fasteners.capacity import has_grain
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.fasteners.effective_number import effective_number
from core.model import Member
from core.shapes.members import shapes_of
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.spacings import CROSSING, pitch_in_steel, slopes
from core.sizing.layouts.trials import trial_forces
from core.sizing.workshop.layout import Concession
from core.sizing.workshop.limits import (
    LONE_LINE,
    MOST_SPREAD_ON_STEEL,
    STEP,
    least_per_row,
    least_spread,
    stepped_down,
    stepped_up,
)
from core.sizing.workshop.seat import runs_past
from core.statics.connections import Side, elastic_forces, moments_about
from geometry.arrays import Flags, Floats, Point
from geometry.frames import Frame, direction

_FULL_ROW = 14
"""Diameters between nails from which a row counts in full (table 8.1); 13 for bolts (8.34)."""
_WIDEST_PITCH = 30
"""Diameters between neighbours beyond which they no longer read as one group. By eye."""
_WIDEST_ON_A_CHORD = 150
"""In mm. EN 1995-1-1 10.8.1 allows no more between the nails along the edge of a panel."""
_MOST_UNEVEN = 3
"""The most that a1 may be over a2. Beyond it, a grid reads as separate lines. By eye."""
_STRETCHES = (0.7, 1.0, 1.4, 2.0)
"""Depths of the member over which a row is also tried, to gain leverage."""
_SPACINGS_TRIED = 5
"""Of each of a1 and a2, from the least to the most that helps. More found no better layout."""


@dataclass(frozen=True)
class FullGrids:
    """Each field has one value for each grid. (u, v) is the centre."""

    rows: Floats
    per_row: Floats
    a1: Floats
    a2: Floats
    skew: Floats
    u: Floats
    v: Floats

    @classmethod
    def of(cls, table: Floats) -> "FullGrids":
        return cls(*table.reshape(-1, len(fields(cls))).T)

    @property
    def table(self) -> Floats:
        return np.column_stack([getattr(self, column.name) for column in fields(self)])

    def only(self, chosen: Flags) -> "FullGrids":
        return FullGrids.of(self.table[chosen])

    @property
    def count(self) -> Floats:
        return self.rows * self.per_row

    @property
    def spread(self) -> Floats:
        return (self.rows - 1) * self.a2

    @property
    def length(self) -> Floats:
        return (self.per_row - 1) * self.a1 + (self.rows - 1) * np.abs(self.skew)

    @property
    def radii(self) -> Floats:
        """(grids, 4, 2): from the centre to each corner."""
        end, flank = np.array([-0.5, 0.5, 0.5, -0.5]), np.array([-0.5, -0.5, 0.5, 0.5])
        along = np.outer((self.per_row - 1) * self.a1, end)
        along += np.outer((self.rows - 1) * self.skew, flank)
        return np.stack([along, np.outer(self.spread, flank)], axis=-1)

    @property
    def centres(self) -> Floats:
        return np.column_stack([self.u, self.v])

    @property
    def polar(self) -> Floats:
        """Σr² about the centre."""
        along = (self.per_row**2 - 1) * self.a1**2
        across = (self.rows**2 - 1) * (self.a2**2 + self.skew**2)
        return self.count * (along + across) / 12


def least_spacings(problem: LayoutProblem) -> tuple[int, int]:
    """a1 and a2 for a force in any direction, with two neighbours off towards each other."""
    rules = problem.model.own.rules
    assert isinstance(rules, DistanceTable)
    pitch = pitch_in_steel(problem)
    a1, a2 = (max(rule.most, pitch) + 2 * problem.tolerance for rule in (rules.a1, rules.a2))
    return stepped_up(a1), stepped_up(a2)


def _some_steps(low: int, high: int, most: int) -> list[int]:
    """At most `most` spacings from `low` to `high`, both included."""
    steps = range(low, high + 1, STEP)
    if len(steps) <= most:
        return list(steps)
    return [steps[round(index * (len(steps) - 1) / (most - 1))] for index in range(most)]


def spread_wanted(problem: LayoutProblem, side: Side) -> float:
    """Taken on the most that the usable height can be, which is with no edge loaded."""
    rules = side.rules
    assert isinstance(rules, DistanceTable)
    neck = shapes_of(problem.joint).by_name[side.part].neck
    return least_spread(neck - 2 * rules.a4c.most, problem.model.stack.has_steel)


def cross_sections(problem: LayoutProblem, concession: Concession) -> list[tuple[int, int, float]]:
    """The ways to set rows across the member: their number, a2, and the v of their middle."""
    axis, least = problem.member.offset, least_spacings(problem)[1]
    bands = {band for area in problem.areas for band in (area.whole, area.neck)}
    most = MOST_SPREAD_ON_STEEL if problem.model.stack.has_steel else math.inf
    wanted = spread_wanted(problem, problem.model.own) if concession < Concession.NARROW else 0.0
    # Rows that cross another grain must suit its spacings too, so more are tried.
    tried = _SPACINGS_TRIED * (2 if has_grain(problem.model.far) else 1)
    pitch, found = _WIDEST_PITCH * problem.fastener.d, set()
    for low, high in bands:
        width = 2 * min(high - axis, axis - low) if concession is Concession.NONE else high - low
        width = min(width, most)
        fewest_rows = 1 if concession is Concession.ONE_LINE else 2
        for rows in range(fewest_rows, int(width // least) + 2):
            spacings = [0]
            if rows > 1:
                tightest = max(least, stepped_up(wanted / (rows - 1)))
                widest = stepped_down(min(width / (rows - 1), max(pitch, tightest)))
                spacings = _some_steps(tightest, widest, tried)
            for a2 in spacings:
                half = (rows - 1) * a2 / 2
                lowest, highest = math.ceil(low) + half, math.floor(high) - half
                middles = {
                    axis if concession is Concession.NONE else min(max(axis, lowest), highest)
                }
                if concession is Concession.OFF_CENTRE:
                    middles |= {lowest, highest}
                found |= {(rows, a2, middle) for middle in middles}
    return sorted(found)


def _a1_options(problem: LayoutProblem, per_row: int, least: int, span: Point | None) -> list[int]:
    if per_row == 1:
        return [0]
    d, longest = problem.fastener.d, min(problem.longest, problem.areas[0].longest)
    full = max(least, stepped_up(_FULL_ROW * d))
    options = set(_some_steps(least, full, _SPACINGS_TRIED * (2 if full > 100 else 1)))
    for stretch in _STRETCHES:
        a1 = min(stretch * problem.member.depth, longest) / (per_row - 1)
        options.add(max(least, stepped_down(min(a1, _WIDEST_PITCH * d))))
    if span:
        # From one end of the span to the other, and the same with the middle on the node.
        for length in (span[1] - span[0], 2 * max(-span[0], span[1])):
            a1 = stepped_up(length / (per_row - 1))
            options |= {max(least, min(a1 + more, _WIDEST_ON_A_CHORD)) for more in (0, STEP)}
    return sorted(a1 for a1 in options if a1 * (per_row - 1) <= longest)


def _longest_lone_line(problem: LayoutProblem) -> float:
    """The most bolts or dowels in a single line across the member. A beam's end may take any."""
    along, across = np.abs(problem.actions[:, :2]).max(axis=0)
    return math.inf if across > along and not runs_past(problem.member) else LONE_LINE


def _slopes_for(problem: LayoutProblem, concession: Concession, is_pair: bool) -> list[float]:
    """du/dv of the lines across the rows."""
    if problem.groups.group.to is not None:
        # In a lap they follow the other member. A pair may also stand on a diagonal.
        diagonal = is_pair and _crossing(problem) is not None
        return [*slopes(problem), *((1.0, -1.0) if diagonal else ())]
    if concession is Concession.NONE:
        return [0.0]
    # On a gusset they follow a cut only where square ones fail, and the cut is a long one.
    return [slope for slope in slopes(problem) if not 0 < abs(slope) < 1]


def _shapes(
    problem: LayoutProblem, counts: range, concession: Concession, span: Point | None
) -> Iterator[tuple[float, ...]]:
    """Rows of a `FullGrids` table, centred on u = 0."""
    plain, least = concession is Concession.NONE, least_spacings(problem)[0]
    fewest = 1 if concession is Concession.ONE_LINE else least_per_row(problem.fastener)
    fewest, lone_line = max(fewest, len(problem.groups.indices)), _longest_lone_line(problem)
    full = _FULL_ROW * problem.fastener.d + STEP
    sections = itertools.groupby(cross_sections(problem, concession), key=lambda way: way[0])
    for rows, ways in sections:
        across = list(ways)
        shortest = max(fewest, 2 if plain and rows > lone_line else 1, math.ceil(counts[0] / rows))
        for per_row in range(shortest, counts[-1] // rows + 1):
            along = _a1_options(problem, per_row, least, span)
            leans = _slopes_for(problem, concession, (rows, per_row) == (2, 1))
            for a1, (_, a2, v) in itertools.product(along, across):
                if not plain or a1 <= max(full, _MOST_UNEVEN * a2):
                    for skew in {STEP * round(slope * a2 / STEP) for slope in leans}:
                        yield rows, per_row, a1, a2, skew, 0.0, v


def _placed(problem: LayoutProblem, shapes: FullGrids, stations: Sequence[float]) -> FullGrids:
    """Each grid as near as it fits to each station, its first fasteners on a whole step.

    One that fits with its centre on the node is also set there exactly.
    """
    origin, half = problem.member.start or 0.0, shapes.length / 2
    corners, tables = shapes.radii + shapes.centres[:, None], []
    for area in problem.areas:
        tables.append(shapes.table[area.nearest_shift(corners, STEP) == 0])
        for station in stations:
            start = origin + half + STEP * np.round((station - half - origin) / STEP)
            moved = corners + np.outer(start, (1, 0))[:, None]
            table = shapes.table
            table[:, 5] = start + area.nearest_shift(moved, STEP)
            tables.append(table[np.isfinite(table[:, 5])])
    return FullGrids.of(np.unique(np.vstack(tables), axis=0))


def _crossing(problem: LayoutProblem) -> float | None:
    """In a lap, the u at which a grid is centred on the other member's axis too."""
    own, other = problem.member, problem.model.other
    if not isinstance(other, Member):
        return None
    cos, sin = direction(other.angle - own.angle)
    return float((own.offset * cos - other.offset) / sin) if abs(sin) > CROSSING else None


def _spans_the_other(problem: LayoutProblem, grids: FullGrids) -> Flags:
    """In a lap, whether each grid is spread over the other member's depth too."""
    other = problem.model.far
    across = Frame(other.frame.angle - problem.member.angle).to_local(grids.radii)[..., 1]
    return np.asarray(np.ptp(across, axis=1) >= spread_wanted(problem, other))


def _utilisations(problem: LayoutProblem, grids: FullGrids) -> tuple[Floats, Floats]:
    """Of the corner fasteners and outer rows; then of those rows with two neighbours too close."""
    model, radii = problem.model, grids.radii.reshape(-1, 2)
    if len(problem.fixed):
        # With other fasteners the corners tell nothing, so each takes its plain share here.
        share = problem.demand / (grids.count + len(problem.fixed))
        return share, share
    moments = moments_about(problem.actions, grids.centres, model.eccentric)
    moments = np.broadcast_to(moments, (len(moments), len(grids.u))).repeat(4, axis=1)
    count, polar = grids.count.repeat(4), grids.polar.repeat(4)
    # Each takes one count's share of the forces, so grids of all counts go through together.
    whole = elastic_forces(problem.actions, moments * count, radii, 1, polar)
    along, across = (forces / count for forces in whole)
    trial = trial_forces(model, radii, along, across)
    lateral = (trial.sizes / problem.capacities(trial)).max(axis=0).reshape(-1, 4).max(axis=1)
    pull = (np.abs(along) / problem.capacity_along(trial.own)).max(axis=0).reshape(-1, 4)
    in_row = grids.per_row * pull.max(axis=1)
    as_drawn, as_built = (
        in_row / effective_number(problem.fastener, trial.own.ply, grids.per_row, a1)
        for a1 in (grids.a1, np.maximum(grids.a1 - 2 * problem.tolerance, 0.0))
    )
    return np.maximum(lateral, as_drawn), as_built


def likely_grids(
    problem: LayoutProblem,
    counts: range,
    concession: Concession,
    stations: Sequence[float],
    span: Point | None,
    target: float,
) -> tuple[FullGrids, Floats]:
    """The grids of those counts that fit and seem strong enough, with their utilisations."""
    shapes = FullGrids.of(np.array(list(_shapes(problem, counts, concession, span)), dtype=float))
    crossing = _crossing(problem)
    stations = stations if crossing is None else [crossing]
    grids = _placed(problem, shapes, stations) if len(shapes.u) else shapes
    if concession is Concession.NONE and crossing is not None:
        grids = grids.only((np.abs(grids.u - crossing) <= STEP) & _spans_the_other(problem, grids))
    if not len(grids.u):
        return grids, np.zeros(0)
    used, as_built = _utilisations(problem, grids)
    enough = (used <= target) & (as_built <= 1)
    return grids.only(enough), used[enough]
