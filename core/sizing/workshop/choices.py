"""The layouts that one group may take, best first. They are listed and screened on demand."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

import numpy as np

from core.model import Grid, Pattern
from core.model.errors import MAX_FASTENERS
from core.progress import IsCancelled, stop_if
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.screen import screen
from core.sizing.workshop.circles import circle_layouts
from core.sizing.workshop.grids import FullGrids, least_spacings, likely_grids
from core.sizing.workshop.layout import Concession, Layout
from core.sizing.workshop.limits import LONE_LINE, STEP
from core.sizing.workshop.mirror import Mirror, same_direction
from core.sizing.workshop.seat import nailed_length, runs_past, seat_on
from geometry.arrays import Floats, Point
from geometry.frames import Frame

# What each oddity must save, as a share of the gusset. They were set by eye on the contact sheet.
_SKEWED = 0.15
_LOPSIDED = 1.0
_LONG_LINE_ACROSS = 0.8
_UNEVEN = 0.03
_BUNCHED = 0.06
_OFF_THE_NODE = 0.04
_NO_RESERVE = 0.02

_EVEN = (1.5, 2.0)
"""The most of a2/a1, and of a1/a2, at which a grid still looks even."""
_BEST_SPREAD = 0.65
"""Of the depth: well spread, and yet away from the edges, where timber has wane and checks."""
_FOR_A_FLAT_GUSSET = 1.2
"""A chord may take this many times its fewest nails, and two more, to hold the gusset flat."""
_COUNTS_AT_ONCE = 1.25
"""Counts are listed in ranges, each reaching this many times as far as the one before."""
_SCREENED_AT_ONCE = 24
"""At first: one of the best few nearly always passes. Each further batch is twice as large."""


class Choices:
    """`others` are the (x, y) places of the fasteners that the gusset must hold already."""

    def __init__(
        self,
        problem: LayoutProblem,
        target: float,
        least: int,
        others: Floats,
        mirrors: Iterable[Mirror],
        cancelled: IsCancelled | None,
    ) -> None:
        self.problem, self.target, self._cancelled = problem, target, cancelled
        self._others, self._mirrors = others, list(mirrors)
        self.least = max(least, problem.least(target))
        self._listed: dict[tuple[range, Concession], list[Layout]] = {}
        self._screened: dict[Layout, Layout | None] = {}

    def patterns(self, layout: Layout) -> dict[int, Pattern | None]:
        """By the index of the group, the twin's included."""
        found: dict[int, Pattern | None] = {}
        for groups, own in ((self.problem.groups, layout), (self.problem.twin, layout.mirrored())):
            if groups:
                found.update(zip(groups.indices, own.patterns(len(groups.indices)), strict=True))
        return found

    def first(self, concession: Concession, most: int | None = None) -> Layout | None:
        """The best of all that pass the screen; on a chord, one that holds the gusset flat."""
        most = most or MAX_FASTENERS
        cheapest = self.best(self.between(self.least, most, concession))
        if cheapest is None or self.holds_flat(cheapest):
            return cheapest
        count = cheapest.fasteners
        dearer = self.between(count, min(most, int(_FOR_A_FLAT_GUSSET * count) + 2), concession)
        return self.best(filter(self.holds_flat, dearer)) or cheapest

    @cached_property
    def present(self) -> Layout | None:
        """The grid that the group has, if it meets the rules and passes the screen."""
        groups = self.problem.groups
        grid = groups.group.pattern
        if not isinstance(grid, Grid) or len(groups.indices) > 1 or grid.stagger or grid.a1 % STEP:
            return None
        # Only some values of a1 are listed, so the rows are matched, and the screen judges a1.
        rows = grid.rows, grid.a2, grid.skew, grid.at[1]
        for each in self.between(grid.count, grid.count, Concession.NONE):
            if (each.rows, each.a2, each.skew, each.v) == rows:
                length = each.length + (grid.per_row - 1) * (grid.a1 - each.a1)
                return self.best([each._replace(u=grid.at[0], a1=grid.a1, length=length)])
        return None

    def holds_flat(self, layout: Layout) -> bool:
        """Whether it spans the length of a chord that should be nailed, to within a step."""
        if self._span is None or layout.circles:
            return True
        first, last = layout.u - layout.length / 2, layout.u + layout.length / 2
        return first <= self._span[0] + STEP and last >= self._span[1] - STEP

    def between(self, least: int, most: int, concession: int) -> Iterator[Layout]:
        """Those that seem strong enough, with from `least` to `most` fasteners, best first."""
        start, most = self.least, min(most, self._room_for())
        while start <= most:
            counts = range(start, int(start * _COUNTS_AT_ONCE) + 3)
            if counts[-1] >= least:
                listed = self._list(counts, Concession(concession))
                yield from (layout for layout in listed if least <= layout.fasteners <= most)
            start = counts.stop

    def best(self, layouts: Iterable[Layout]) -> Layout | None:
        """The first that passes the screen, moved along if a notch or an opening is in its way."""
        for _, alike in itertools.groupby(layouts, key=lambda layout: layout.fasteners):
            size = _SCREENED_AT_ONCE
            while batch := list(itertools.islice(alike, size)):
                self._screen([layout for layout in batch if layout not in self._screened])
                if passing := next(filter(None, map(self._screened.get, batch)), None):
                    return passing
                size *= 2
        return None

    def best_like(self, layout: Layout, wanted: Callable[[Layout], bool]) -> Layout | None:
        """The best with as many fasteners as `layout`, among those that are `wanted`."""
        count = layout.fasteners
        return self.best(filter(wanted, self.between(count, count, layout.concession)))

    def _room_for(self) -> int:
        """More fasteners than this cannot stand in the permitted area."""
        problem, area = self.problem, self.problem.areas[0]
        a1, a2 = least_spacings(problem)
        rows = (area.whole[1] - area.whole[0]) // a2 + 1
        per_row = min(problem.longest, area.longest) // a1 + 1
        free = MAX_FASTENERS - problem.joint.count
        return int(min(rows * per_row, free // (2 if problem.twin else 1))) if area.longest else 0

    def _screen(self, layouts: list[Layout]) -> None:
        if not layouts:
            return
        stop_if(self._cancelled)
        points = np.array([layout.points() for layout in layouts])
        shifts = self.problem.areas[0].nearest_shift(points, STEP)
        fits = np.isfinite(shifts)
        points[fits, :, 0] += shifts[fits, None]
        used = np.full(len(layouts), np.inf)
        if fits.any():
            used[fits] = screen(self.problem, points[fits])
        for layout, shift, utilisation in zip(layouts, shifts.tolist(), used, strict=True):
            passes = utilisation <= self.target
            self._screened[layout] = layout._replace(u=layout.u + shift) if passes else None

    def _list(self, counts: range, concession: Concession) -> list[Layout]:
        if (counts, concession) not in self._listed:
            stop_if(self._cancelled)
            if self.problem.circles:
                layouts = circle_layouts(self.problem, counts, concession)
            else:
                layouts = self._grid_layouts(counts, concession)
            self._listed[counts, concession] = sorted(layouts)
        return self._listed[counts, concession]

    def _stations(self) -> list[float]:
        """Where along the member a grid is tried: at the node, and towards the other groups."""
        member = self.problem.member
        others = float(member.frame.to_local(self._others)[:, 0].mean())
        towards = [others / 3, 2 * others / 3, others] if runs_past(member) and others else []
        return [0.0, *towards, *([sum(self._span) / 2] if self._span else [])]

    @cached_property
    def _span(self) -> Point | None:
        """The range of u that nails or screws must span on a chord. Bolts clamp a wider patch."""
        member = self.problem.member
        if self.problem.fastener.goes_through or not runs_past(member):
            return None
        low, high = nailed_length(member, self._others)
        return (low, high) if high > low else None

    def _grid_layouts(self, counts: range, concession: Concession) -> list[Layout]:
        span, stations = self._span, self._stations()
        grids, used = likely_grids(self.problem, counts, concession, stations, span, self.target)
        costs = self._gusset_areas(grids) * (1 + self._oddness(grids) + _NO_RESERVE * used)
        columns = (
            grids.count.astype(int),
            costs.round(3),
            grids.length,
            grids.spread,
            grids.u,
            grids.v,
            grids.rows.astype(int),
            grids.a1,
            grids.a2,
            grids.skew,
        )
        rows = zip(*(column.tolist() for column in columns), strict=True)
        return [Layout(concession, *row) for row in rows]

    def _gusset_areas(self, grids: FullGrids) -> Floats:
        """The mean area of the rectangles that hold all the groups, one along each member."""
        member = self.problem.member
        along = grids.u[:, None] + np.outer(grids.length / 2, (-1, 1, 1, -1))
        if runs_past(member):
            low, high = seat_on(member, self._others)
            along = np.where((False, True, True, False), along.clip(min=high), along.clip(max=low))
        across = np.broadcast_to(
            member.offset + member.depth / 2 * np.array([-1, -1, 1, 1]), along.shape
        )
        covered = member.frame.to_global(np.stack([along, across], axis=-1))
        for mirror in self._mirrors:
            covered = np.concatenate([covered, mirror.reflect(covered)], axis=1)
        margin, areas = 2 * self.problem.model.far.rules.reach, []
        for angle in {round(other.angle % 90, 6) for other in self.problem.joint.members}:
            own, others = (Frame(angle).to_local(points) for points in (covered, self._others))
            farthest = np.maximum(own.max(axis=1), others.max(axis=0))
            nearest = np.minimum(own.min(axis=1), others.min(axis=0))
            areas.append((farthest - nearest + margin).prod(axis=1))
        return np.asarray(np.mean(areas, axis=0))

    def _oddness(self, grids: FullGrids) -> Floats:
        """What a carpenter would dislike in each grid, as a share of the gusset's area."""
        member, skewed = self.problem.member, grids.skew != 0
        # In a lap, lines that follow the other member look better than square ones.
        should_lean = (self.problem.groups.group.to is not None) & (grids.per_row > 1)
        oddness = _SKEWED * (skewed != should_lean)
        a1 = np.maximum(grids.a1, least_spacings(self.problem)[0])
        a2 = np.where(grids.rows > 1, grids.a2, a1)
        oddness += _UNEVEN * (
            np.maximum(a2 / a1 - _EVEN[0], 0.0) + np.maximum(a1 / a2 - _EVEN[1], 0.0)
        )
        oddness += _LONG_LINE_ACROSS * ((grids.per_row == 1) & (grids.rows > LONE_LINE))
        oddness += _BUNCHED * np.abs(_BEST_SPREAD - grids.spread / member.depth)
        oddness += _OFF_THE_NODE * np.hypot(grids.u, grids.v - member.offset) / member.depth
        if runs_past(member) and (seat := float(np.ptp(seat_on(member, self._others)))):
            oddness += _BUNCHED * np.maximum(1 - grids.length / seat, 0.0)
        for mirror in self._mirrors:
            if same_direction(mirror.angle, member.angle, 180):
                oddness += _LOPSIDED * (skewed | (grids.v != 0))
            elif mirror.images[member.name] == member.name:
                oddness += _LOPSIDED * (skewed | (grids.u != 0))
        return np.asarray(oddness)
