"""End and edge distances of every fastener, in timber and in the plate."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from core.checks.records import Draw, Peak, Topic, peaks, placed, shortfall
from core.checks.results import Check
from core.eurocode.fasteners.distances import DistanceTable, Rule, SquareRule
from core.eurocode.working import Working
from core.language import Text
from core.model import PLATE
from core.statics.connections import Side
from geometry.arrays import TOLERANCE, Floats, Point
from geometry.region import AXES, Region

END = Topic("end", Text("End distance"), "")
EDGE = Topic("edge", Text("Edge distance"), "")
PLATE_EDGE = Topic("plate-edge", Text("Distance to the plate's edge"), "")

_NAMES = {
    "a3,t": Text("loaded end"),
    "a3,c": Text("unloaded end"),
    "a4,t": Text("loaded edge"),
    "a4,c": Text("unloaded edge"),
    "e": Text("nearest edge"),
}
_DISC = 4
"""After the four rays +u, −u, +v and −v comes the disc of radius a4,c."""


class Clearance(NamedTuple):
    """One measured distance from a fastener, under one force."""

    part: str
    symbol: str
    actual: float
    rule: Rule
    cos: float
    sin: float
    draw: Draw

    @property
    def line(self) -> tuple[Point, ...]:
        """From the fastener to what is measured, in (x, y)."""
        return self.draw()

    @property
    def needed(self) -> float:
        return float(self.rule(abs(self.cos), abs(self.sin)))

    @property
    def passes(self) -> bool:
        return self.needed <= self.actual + TOLERANCE

    @property
    def loaded(self) -> bool:
        return self.symbol.endswith(",t")

    @property
    def message(self) -> Text:
        if self.actual == 0 and self.symbol in _NAMES:
            return Text("a fastener lies outside this part")
        if self.actual == np.inf:
            return Text("no end to keep away from")
        figures = {"actual": self.actual, "needed": self.needed, "symbol": self.symbol}
        if self.symbol in _NAMES:
            return Text(
                "{name} {actual:.1f} mm, needs {needed:.1f} ({symbol})",
                name=_NAMES[self.symbol],
                **figures,
            )
        return Text("{actual:.1f} mm, needs {needed:.1f} ({symbol})", **figures)

    def explain(self, w: Working, clause: str) -> None:
        symbol = "e_1" if self.symbol == "e" else f"a_{self.symbol[1:]}"
        self.rule.explain(w, f"{symbol},min", abs(self.cos), abs(self.sin), clause)
        w.given(symbol, self.actual, "mm", Text("Measured"))


def line_from(side: Side, index: int, offset: Floats) -> Draw:
    start = side.points[index]
    return placed(side.frame, (start, start + offset))


def ray_clearance(side: Side, case: int, index: int, ray: int, actual: float) -> Clearance:
    assert isinstance(side.rules, DistanceTable)
    cos, sin = (float(component[case, index]) for component in side.direction)
    symbol, rule = side.rules.towards(ray, cos, sin)
    line = line_from(side, index, AXES[ray] * actual) if actual < np.inf else tuple
    return Clearance(side.part, symbol, actual, rule, cos, sin, line)


def disc_clearance(side: Side, region: Region, index: int, actual: float) -> Clearance:
    assert isinstance(side.rules, DistanceTable)
    point = side.points[index]

    def line() -> tuple[Point, ...]:
        return placed(side.frame, (point, region.nearest_boundary_point(point)))()

    return Clearance(side.part, "a4,c", actual, side.rules.a4c, 0.0, 0.0, line)


def square_clearance(side: Side, case: int, index: int, normal: Floats, actual: float) -> Clearance:
    assert isinstance(side.rules, SquareRule)
    cos, sin = (float(component[case, index]) for component in side.direction)
    outward = min(max(cos * normal[0] + sin * normal[1], 0.0), 1.0)
    symbol = "e" if side.ply.is_steel else "a4,t" if outward > 1e-9 else "a4,c"
    line = line_from(side, index, normal * actual)
    return Clearance(
        side.part, symbol, actual, side.rules.edge, (1 - outward**2) ** 0.5, outward, line
    )


def _record(topic: Topic, side: Side, peak: Peak, found: Clearance) -> Check:
    clause = side.rules.clause
    return Topic(topic.id, topic.title, clause).distance(
        side.part,
        peak,
        found.message,
        found.needed,
        min(found.actual, 1e6),
        lambda w: found.explain(w, clause),
        found.draw,
    )


def _along_axes(side: Side, region: Region) -> Iterator[Check]:
    """In timber and in panels with a main axis: along and across the grain."""
    assert isinstance(side.rules, DistanceTable)
    rays = side.rays_in(region)
    disc = np.where(rays[0] > 0, region.clearance(side.points), 0.0)
    ratios = np.empty((5, *side.along.shape))
    ratios[:_DISC] = shortfall(side.needed, rays[:, None, :])
    ratios[_DISC] = shortfall(np.array(side.rules.a4c.most), disc)
    in_plate = side.part == PLATE
    for topic, first, stop in [(PLATE_EDGE, 0, 5)] if in_plate else [(END, 0, 2), (EDGE, 2, 5)]:
        for peak in peaks(side.connection, ratios[first:stop].max(axis=0)):
            own = ratios[first:stop, peak.case, peak.place]
            ray = first + int((own >= own.max() - 1e-9).argmax())
            if ray == _DISC:
                found = disc_clearance(side, region, peak.place, float(disc[peak.place]))
            else:
                found = ray_clearance(
                    side, peak.case, peak.place, ray, float(rays[ray, peak.place])
                )
            yield _record(topic, side, peak, found)


def _square_to_edges(side: Side, region: Region) -> Iterator[Check]:
    """In plywood and steel. `by_edge` runs over each fastener and each edge within its reach."""
    assert isinstance(side.rules, SquareRule)
    point, distance, normals = region.square_distances(side.points, side.rules.reach)
    distance = np.where(region.contains(side.points)[point], distance, 0.0)
    cos, sin = side.direction
    outward = cos.take(point, axis=1) * normals[:, 0] + sin.take(point, axis=1) * normals[:, 1]
    by_edge = shortfall(side.rules.towards(outward), distance)
    first = point.searchsorted(np.arange(len(side.points) + 1))
    ratios = np.maximum.reduceat(by_edge, first[:-1], axis=1)
    for peak in peaks(side.connection, ratios):
        low, high = first[peak.place : peak.place + 2]
        edge = low + int(by_edge[peak.case, low:high].argmax())
        found = square_clearance(side, peak.case, peak.place, normals[edge], float(distance[edge]))
        yield _record(PLATE_EDGE, side, peak, found)


def check_edges(side: Side, region: Region) -> list[Check]:
    """`region` is the part's outline in the side's frame."""
    measure = _along_axes if isinstance(side.rules, DistanceTable) else _square_to_edges
    return list(measure(side, region))
