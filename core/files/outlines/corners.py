"""Arcs to chords, so that rings can be traced, and back to arcs afterwards."""

import math
from collections.abc import Iterator
from itertools import pairwise

import shapely

from core.language import Text
from core.model import InputError
from core.model.errors import MAX_CORNERS
from geometry.arcs import Arc, Corner, arc_between, bulge_of, corner_at
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs, as_points

_MAX_POINTS = 150_000
_MAX_POINTS_OF_RING = 10_000
_STRAIGHT_WITHIN = (0.002, TOLERANCE, 0.2)
"""In mm. The coarser serve only a ring that has too many corners; a saw's cut is coarser still."""


class Chords:
    """Remembers which points lie within an arc."""

    def __init__(self) -> None:
        self._arc_at: dict[Point, Arc] = {}
        self._count = 0

    def points(self, corners: Floats) -> Floats:
        """From rows of (x, y, bulge)."""
        rows = corners.tolist()
        points = [(rows[0][0], rows[0][1])]
        for start, end in pairwise(rows):
            if arc := start[2] and arc_between(start, end):
                inner = dict.fromkeys(arc.inner_points(), arc)
                self._arc_at |= inner
                points += inner
            points.append((end[0], end[1]))
            if self._count + len(points) > _MAX_POINTS:
                raise InputError(Text("holds too much: copy the part to a drawing of its own"))
        self._count += len(points)
        return as_points(points)

    def corners(self, polygon: shapely.Polygon) -> tuple[Corner, ...]:
        """Anticlockwise, to the micrometre, and with no corner in a straight side."""
        edge = polygon.exterior
        points = as_pairs((edge if edge.is_ccw else edge.reverse()).coords)[:-1]
        too_many = InputError(Text("has over {limit} corners", limit=MAX_CORNERS))
        if len(points) > _MAX_POINTS_OF_RING:
            raise too_many
        corners = list(self._with_arcs(points))
        for tolerance in _STRAIGHT_WITHIN:
            kept = _straightened(corners, tolerance)
            if len(kept) <= MAX_CORNERS:
                return tuple(corner_at(rounded(c[0], c[1]), round(bulge_of(c), 9)) for c in kept)
        raise too_many

    def _with_arcs(self, points: tuple[Point, ...]) -> Iterator[Corner]:
        arcs = [self._arc_at.get(point) for point in points]
        # A point is a corner unless it lies within an arc that the ring already follows.
        starts = [i for i, arc in enumerate(arcs) if not arc or arcs[i - 1] not in (None, arc)]
        for start, end in pairwise([*starts, *(i + len(points) for i in starts[:1])]):
            a, crown, b = (points[i % len(points)] for i in (start, (start + end) // 2, end))
            yield corner_at(a, _bulge_through(a, crown, b) if end - start > 1 else 0.0)


def rounded(x: float, y: float) -> Point:
    return round(x, 3) + 0.0, round(y, 3) + 0.0


def _bulge_through(start: Point, within: Point, end: Point) -> float:
    """At any point of an arc, the chords from its two ends turn by half of its sweep."""
    before = math.atan2(within[1] - start[1], within[0] - start[0])
    after = math.atan2(end[1] - within[1], end[0] - within[0])
    return math.tan(math.remainder(after - before, math.tau) / 2)


def _straightened(corners: list[Corner], tolerance: float) -> list[Corner]:
    """The ends of arcs stay, and so does a corner that is sure to be one: the lowest leftmost."""
    firm = {i for i, corner in enumerate(corners) if bulge_of(corner) or bulge_of(corners[i - 1])}
    stops = sorted(firm or [corners.index(min(corners))] if corners else [])
    kept: list[Corner] = []
    for start, end in pairwise([*stops, *(i + len(corners) for i in stops[:1])]):
        run = [corners[i % len(corners)][:2] for i in range(start, end + 1)]
        simple = shapely.LineString(run).simplify(tolerance, preserve_topology=False)
        kept += [corners[start], *as_pairs(simple.coords)[1:-1]]
    return kept
