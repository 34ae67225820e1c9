"""Finds a chain of dimensions its place in a view that is already full, such as an assembly."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.output.drawing.dimensions import TIER, Rail
from core.output.drawing.model import Length, Line
from core.output.drawing.sketch import Sketch
from geometry.arrays import Floats, Point, as_points
from geometry.frames import Frame

# The costs are in millimetres of paper by which a chain would rather stand further off. They were
# set by eye on the examples and on the nodes of W trusses.
_ON_A_PART = 40.0
_ALONG_AN_EDGE = 30.0
_ON_FASTENERS = 500.0
_PAST_FASTENERS = 35.0
_ON_A_CHAIN = 45.0
_PAST_A_CHAIN = 12.0
_FIRST_GAPS = np.arange(6.0, 90.0, 2.0)
_EDGE_CLEARANCE = 3.0
_TRIALS = ((12, 1, False), (20, 2, False), (12, 4, True))
"""How many of the cheapest places to try, over how many tiers, and with figures how far off."""


@dataclass(frozen=True)
class Wish:
    """A chain along the direction `angle` that measures to `points`, and stands by `subject`.

    `fill` gives a rail its dimensions. The chain may lie on `welcome` at no cost.
    """

    angle: float
    subject: Sequence[Point]
    points: Sequence[Point]
    fill: Callable[[Rail], None]
    welcome: BaseGeometry = field(default_factory=shapely.Polygon)


class Crowd:
    """What chains should keep off: the `parts`, the `clusters` of fasteners, and each other."""

    def __init__(
        self, sketch: Sketch, parts: Sequence[BaseGeometry], clusters: Sequence[BaseGeometry]
    ) -> None:
        self._sketch, self._solid = sketch, shapely.union_all(parts)
        self._edges = shapely.union_all(shapely.boundary(parts)) if parts else shapely.LineString()
        self._clusters = list(clusters)
        self._chains: BaseGeometry = shapely.LineString()

    def _costs(self, wish: Wish, outward: float, tiers: int) -> Floats:
        """Of each first gap on one side."""
        frame = Frame(outward)
        edge = frame.to_local(as_points(wish.subject))[:, 0].max()
        levels, stations = edge + _FIRST_GAPS, frame.to_local(as_points(wish.points))[:, 1]
        low, high = stations.min(), stations.max() + 0.1

        def bands(near: Floats, far: Floats) -> Floats:
            boxes = np.asarray(
                shapely.box(near, np.full_like(near, low), far, np.full_like(near, high))
            )
            return np.asarray(shapely.transform(boxes, frame.to_global))

        def meets(boxes: Floats, shape: BaseGeometry) -> Floats:
            return np.asarray(shapely.intersects(shape, boxes), dtype=float)

        def area_on(boxes: Floats, shape: BaseGeometry) -> Floats:
            return np.asarray(shapely.area(shapely.intersection(boxes, shape)))

        own = shapely.MultiPoint(wish.subject).centroid
        others = shapely.union_all([each for each in self._clusters if not each.intersects(own)])
        taken = bands(levels - _EDGE_CLEARANCE, levels + _EDGE_CLEARANCE + TIER * (tiers - 1))
        reach = bands(np.full_like(levels, edge), levels)
        covered = area_on(taken, self._solid) - area_on(taken, wish.welcome)
        beside = shapely.length(shapely.intersection(taken, self._edges))
        costs: Floats = (
            _FIRST_GAPS
            + _ON_A_PART * covered / shapely.area(taken)
            + _ALONG_AN_EDGE * np.minimum(beside / max(high - low, 15.0), 1.0)
            + _ON_FASTENERS * meets(taken, others)
            + _PAST_FASTENERS * meets(reach, others)
            + _ON_A_CHAIN * meets(taken, self._chains)
            + _PAST_A_CHAIN * meets(reach, self._chains)
        )
        return costs

    def _rail(self, wish: Wish, outward: float, first: float) -> Rail:
        rail = Rail(self._sketch, outward, wish.subject, first, passes_behind=True)
        wish.fill(rail)
        return rail

    def _places(self, wish: Wish) -> Iterator[tuple[float, float, float]]:
        for outward in (wish.angle - 90, wish.angle + 90):
            costs = self._costs(wish, outward, self._rail(wish, outward, 0.0).tiers)
            for cost, gap in zip(costs.tolist(), _FIRST_GAPS.tolist(), strict=True):
                yield round(cost, 3), outward, gap

    def _note_chains(self, start: int) -> None:
        lines = [
            shapely.LineString(mark.points)
            for item in self._sketch.items[start:]
            if isinstance(item, Length) and isinstance(mark := item.marks[-2], Line)
        ]
        self._chains = shapely.union_all([self._chains, *shapely.buffer(lines, 2.0, quad_segs=1)])

    def place(self, wish: Wish) -> bool:
        """At the cheapest place where every figure can be read. Whether there was one."""
        places, start = sorted(self._places(wish)), len(self._sketch.items)
        for count, tiers, far in _TRIALS:
            for cost, outward, gap in places[:count]:
                rail, is_allowed = self._rail(wish, outward, gap), far or cost < _ON_FASTENERS
                if is_allowed and rail.draw(tiers, far=far, all_or_none=True):
                    self._note_chains(start)
                    return True
        self._rail(wish, *places[0][1:]).draw()
        self._note_chains(start)
        return False
