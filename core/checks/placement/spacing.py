"""Spacings between the fasteners in one part, whichever groups they belong to."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from core.checks.fasteners.row_loads import on_same_bolts
from core.checks.placement.edges import Clearance, line_from
from core.checks.records import Peak, Topic, peaks, shortfall
from core.checks.results import Check
from core.eurocode.fasteners import distances
from core.eurocode.fasteners.distances import DistanceTable
from core.language import Text
from core.model import Circles
from core.statics.connections import Connection, Side
from geometry.arrays import Flags, Floats, Ints
from geometry.rows import pairs_within

SPACING = Topic("spacing", Text("Spacing"), "")
ON_CIRCLES = replace(SPACING, clause="Benoît, table 4")

_HORIZON = 1.7
"""Neighbours further than this many least spacings away are not reported."""
_FEW = 4000
"""Pairs × cases up to which taking them all is quicker than bounding them."""
_CHUNK = 2_000_000
"""Pairs × cases worked out at a time, which bounds the memory at some 100 MB."""


def _exempt(sides: Sequence[Side]) -> Flags:
    """(sides, sides): whether the fasteners of one need keep no a1 or a2 from those of the other.

    Circles have rules of their own, and two connections on the same bolts have the same holes.
    """
    return np.array(
        [
            [
                one.connection.on_circles if one is other else on_same_bolts(one, other)
                for other in sides
            ]
            for one in sides
        ]
    )


class Neighbours:
    """The pairs of fasteners in one part that are near each other.

    `around`, a side's index and a fastener's, pairs that one fastener with all the others instead.
    """

    def __init__(self, sides: Sequence[Side], around: tuple[int, int] | None = None) -> None:
        self.sides = sides
        self.points = np.concatenate([side.points for side in sides])
        self.a1, self.a2 = np.concatenate([side.spacings for side in sides], axis=2)
        counts = [len(side.points) for side in sides]
        self.owner = np.arange(len(sides)).repeat(counts)
        self.starts = np.array([0, *counts]).cumsum()
        self._most = self.a1.max(axis=0), self.a2.max(axis=0)
        if around is None:
            first, second = pairs_within(self.points, *(_HORIZON * a.max() for a in self._most))
        else:
            centre = self.starts[around[0]] + around[1]
            (second,) = (np.arange(len(self.points)) != centre).nonzero()
            first = centre.repeat(len(second))
        exempt = _exempt(sides)
        if exempt.any():
            kept = ~exempt[self.owner[first], self.owner[second]]
            first, second = first[kept], second[kept]
        self.first, self.second = first, second
        self.gaps = np.abs(self.points.take(first, axis=0) - self.points.take(second, axis=0))

    def _ratios(self, a1: Floats, a2: Floats, pairs: Ints | slice) -> Floats:
        """Far enough along the grain or across it; the fastener that needs more decides."""
        i, j, gaps = self.first[pairs], self.second[pairs], self.gaps[pairs]
        along = shortfall(np.maximum(a1.take(i, axis=-1), a1.take(j, axis=-1)), gaps[:, 0])
        across = shortfall(np.maximum(a2.take(i, axis=-1), a2.take(j, axis=-1)), gaps[:, 1])
        return np.minimum(along, across)

    def _open_pairs(self, by_fastener: Floats) -> Ints:
        """Settle most pairs by bounds over all cases, and leave those that may govern or fail."""
        bound = self._ratios(*self._most, slice(None))
        least = self._ratios(self.a1.min(axis=0), self.a2.min(axis=0), slice(None))
        worst = np.zeros(len(self.points))
        for ends in (self.first, self.second):
            np.maximum.at(worst, ends, least)
        by_fastener[:] = worst[:, None]
        floor = np.minimum(np.minimum(worst[self.first], worst[self.second]), 1.0)
        return np.flatnonzero((bound > least) & (bound >= floor))

    def ratios(self) -> Floats:
        """(cases, n): each fastener against its worst neighbour."""
        cases, by_fastener = len(self.a1), np.zeros(self.a1.shape[::-1])
        few = len(self.first) * cases <= _FEW
        open_pairs = np.arange(len(self.first)) if few else self._open_pairs(by_fastener)
        step = max(1, _CHUNK // cases)
        for start in range(0, len(open_pairs), step):
            pairs = open_pairs[start : start + step]
            exact = self._ratios(self.a1, self.a2, pairs).T
            ends = np.concatenate([self.first[pairs], self.second[pairs]])
            counts = np.bincount(ends)
            (own,) = counts.nonzero()
            grouped = exact[ends.argsort() % len(pairs)]
            worst = np.maximum.reduceat(grouped, (counts.cumsum() - counts)[own])
            by_fastener[own] = np.maximum(by_fastener[own], worst)
        return by_fastener.T

    def worst_case(self) -> int:
        """Of the pair that is worst on the envelope of the cases."""
        if not len(self.first):
            return 0
        pair = np.array([self._ratios(*self._most, slice(None)).argmax()])
        return int(self._ratios(self.a1, self.a2, pair).argmax())

    def nearest(self, case: int, index: int) -> tuple[Clearance, Clearance] | None:
        """The gaps along and across the grain to one fastener's worst neighbour."""
        (pairs,) = ((self.first == index) | (self.second == index)).nonzero()
        if not len(pairs):
            return None
        pair = pairs[self._ratios(self.a1[case], self.a2[case], pairs).argmax()]
        other = int(self.first[pair] + self.second[pair]) - index
        owner = self.owner[index]
        offset = self.points[other] - self.points[index]
        line = line_from(self.sides[owner], index - self.starts[owner], offset)

        def gap(axis: int, needed: Floats) -> Clearance:
            decides = index if needed[case, index] >= needed[case, other] else other
            side, own = self.sides[self.owner[decides]], decides - self.starts[self.owner[decides]]
            assert isinstance(side.rules, DistanceTable)
            cos, sin = (float(component[case, own]) for component in side.direction)
            rule = (side.rules.a1, side.rules.a2)[axis]
            return Clearance(
                side.part, f"a{axis + 1}", float(abs(offset[axis])), rule, cos, sin, line
            )

        return gap(0, self.a1), gap(1, self.a2)


def better_of(gaps: tuple[Clearance, Clearance]) -> Clearance:
    """Two fasteners need only be far enough apart one way: along the grain, or across it."""
    return max(gaps, key=lambda gap: gap.actual / gap.needed)


def _record(side: Side, peak: Peak, gaps: tuple[Clearance, Clearance] | None) -> Check:
    assert isinstance(side.rules, DistanceTable)
    clause = side.rules.spacing_clause
    topic = Topic(SPACING.id, SPACING.title, clause)
    if gaps is None:
        return replace(topic.met(side.part, Text("no neighbour near")), group=peak.group)
    along, across = gaps
    found = better_of(gaps)
    if found.actual == 0:
        message = Text("two fasteners are at the same place")
    elif peak.utilisation > 1:
        message = Text(
            "{along:.1f} mm along the grain, needs {a1:.1f} (a1); "
            "or {across:.1f} mm across, needs {a2:.1f} (a2)",
            along=along.actual,
            a1=along.needed,
            across=across.actual,
            a2=across.needed,
        )
    else:
        message = found.message
    return topic.distance(
        side.part,
        peak,
        message,
        found.needed,
        found.actual,
        lambda w: found.explain(w, clause),
        found.draw,
    )


def check_spacing(sides: Sequence[Side]) -> Iterator[Check]:
    if len(sides) == 1 and sides[0].connection.on_circles:
        return
    neighbours = Neighbours(sides)
    ratios = neighbours.ratios()
    for side, start in zip(sides, neighbours.starts.tolist(), strict=False):
        for peak in peaks(side.connection, ratios[:, start : start + len(side.points)]):
            yield _record(side, peak, neighbours.nearest(peak.case, start + peak.place))


def check_circles(connection: Connection) -> Iterator[Check]:
    """The spacings along each circle, and between circles."""
    d, part = connection.fastener.d, connection.member.name
    patterns = [(i, g.pattern) for i, g in connection.groups if isinstance(g.pattern, Circles)]
    everyone = [circle for _, pattern in patterns for circle in pattern.circles]
    for index, pattern in patterns:
        found: list[tuple[Check, range]] = []
        start = 0
        for circle in pattern.circles:
            own = range(start, start + circle.count)
            start += circle.count
            if circle.count > 1:
                chord = circle.diameter * math.sin(math.pi / circle.count)
                needed = distances.CIRCLE_SPACING * d
                message = Text(
                    "{actual:.1f} mm along the circle, needs {needed:.1f} (6d)",
                    actual=chord,
                    needed=needed,
                )
                found.append((ON_CIRCLES.size(part, message, needed, chord), own))
            if len(everyone) > 1:
                gap = sorted(abs(other.diameter - circle.diameter) / 2 for other in everyone)[1]
                needed = distances.BETWEEN_CIRCLES * d
                message = Text(
                    "{actual:.1f} mm between circles, needs {needed:.1f} (4d)",
                    actual=gap,
                    needed=needed,
                )
                found.append((ON_CIRCLES.size(part, message, needed, gap), own))
        if found:
            worst, own = max(found, key=lambda item: item[0].utilisation)
            failing = sorted({i for check, own in found if not check.passes for i in own})
            yield replace(worst, group=index, fasteners=tuple(failing or own))
