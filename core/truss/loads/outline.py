"""Which bars carry the roof, the ceiling and the walls: those seen from above, below and aside."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from core.language import Text
from core.model import Axis, BarPointLoad, InputError, LineLoad, Per, Truss, TrussLoad
from core.model.trusses.truss import OUT_OF_LINE

_UPRIGHT = math.sin(math.radians(5))
"""A bar within 5° of the vertical is a post, which carries no roof."""
_SAME_PITCH = 1.0
"""Degrees by which the bars of one slope may differ."""


@dataclass(frozen=True)
class Stretch:
    """The part of a bar between two values of x."""

    bar: str
    axis: Axis
    left: float
    right: float

    @property
    def slope(self) -> float:
        """In degrees, positive where it rises to the right."""
        return math.degrees(math.atan(self.axis.direction[1] / self.axis.direction[0]))

    @property
    def pitch(self) -> float:
        return abs(self.slope)

    def station(self, x: float) -> float:
        along = (x - self.axis.origin[0]) / self.axis.direction[0]
        return min(max(along, 0.0), self.axis.length)

    def height(self, x: float) -> float:
        return self.axis.point(self.station(x))[1]

    def load(
        self, q: float, per: Per, left: float = -math.inf, right: float = math.inf
    ) -> list[LineLoad]:
        """`q` on what lies of it between two values of x, if anything does."""
        left, right = max(left, self.left), min(right, self.right)
        if right - left < OUT_OF_LINE or abs(q) < 1e-9:
            return []
        start, end = sorted((round(self.station(left), 6), round(self.station(right), 6)))
        to_the_end = end > self.axis.length - 1e-3
        return [LineLoad(self.bar, q, per, start, None if to_the_end else end)]


def seen_from(truss: Truss, above: bool) -> tuple[Stretch, ...]:
    """The highest or the lowest bar at each x, from left to right."""
    wholes = [
        Stretch(name, axis, *sorted((axis.origin[0], axis.point(axis.length)[0])))
        for name, axis in truss.axes.items()
        if abs(axis.direction[0]) > _UPRIGHT
    ]
    edges = np.unique(np.round([x for whole in wholes for x in (whole.left, whole.right)], 6))
    middles = (edges[:-1] + edges[1:]) / 2
    best, owners = np.full(len(middles), -np.inf), np.full(len(middles), -1)
    for index, whole in enumerate(wholes):
        under = slice(*np.searchsorted(middles, (whole.left, whole.right)))
        (x, y), (cos, sin) = whole.axis.origin, whole.axis.direction
        heights = (y + (middles[under] - x) * sin / cos) * (1 if above else -1)
        owners[under] = np.where(heights > best[under], index, owners[under])
        best[under] = np.maximum(heights, best[under])
    found: list[Stretch] = []
    for owner, (left, right) in zip(owners.tolist(), pairwise(edges.tolist()), strict=True):
        if owner >= 0 and found and found[-1].bar == wholes[owner].bar and found[-1].right == left:
            found[-1] = replace(found[-1], right=right)
        elif owner >= 0 and right - left >= OUT_OF_LINE:
            found.append(replace(wholes[owner], left=left, right=right))
    return tuple(found)


def is_upright(axis: Axis) -> bool:
    return abs(axis.direction[0]) <= _UPRIGHT


def walls(truss: Truss) -> Iterator[tuple[str, int]]:
    """The posts that nothing hides from one side, each with that side: −1 left, +1 right."""
    ends = np.array([(axis.origin, axis.point(axis.length)) for axis in truss.axes.values()])
    (x_1, y_1), (x_2, y_2) = ends[:, 0].T, ends[:, 1].T
    for name, axis in truss.axes.items():
        if is_upright(axis):
            x, y = axis.point(axis.length / 2)
            level = (y_1 - y) * (y_2 - y) < 0
            met = x_1[level] + (y - y_1[level]) * (x_2 - x_1)[level] / (y_2 - y_1)[level]
            yield from ((name, side) for side in (-1, 1) if not (side * (met - x) > 1).any())


@dataclass(frozen=True)
class RoofLine:
    """The roof from eaves to eaves. `walls` are the x of the outermost supports."""

    stretches: tuple[Stretch, ...]
    walls: tuple[float, float]
    purlin_spacing: float | None

    @property
    def left(self) -> float:
        return self.stretches[0].left

    @property
    def right(self) -> float:
        return self.stretches[-1].right

    @property
    def ridge(self) -> float:
        """The x of its highest point. On a level roof, one end."""
        points = [(s.height(x), x) for s in self.stretches for x in (s.left, s.right)]
        return max(points, key=lambda point: round(point[0], 3))[1]

    def slope_on(self, side: int) -> tuple[Stretch, ...]:
        """The stretches to the left (−1) or the right (+1) of the ridge."""
        ridge = self.ridge
        return tuple(s for s in self.stretches if side * ((s.left + s.right) / 2 - ridge) > 0)

    def require_no_hollow(self, key: str) -> None:
        """Snow gathers in a valley or against a step, and the wind tables know neither."""
        ridge = self.ridge
        for one, other in pairwise(self.stretches):
            step = abs(one.height(one.right) - other.height(other.left)) > 10 * OUT_OF_LINE
            falls_towards_ridge = one.right <= ridge and one.slope < -_SAME_PITCH
            rises_beyond_ridge = other.left >= ridge and other.slope > _SAME_PITCH
            if step or falls_towards_ridge or rises_beyond_ridge:
                cause = Text(
                    'the roof has a valley or a step between "{one}" and "{other}", which the '
                    "tables do not cover: enter these loads as actions",
                    one=one.bar,
                    other=other.bar,
                )
                raise InputError(cause, key)

    def pitch_on(self, side: int) -> float | None:
        """That of one slope, which must be straight. None if the ridge is that side's end."""
        pitches = [stretch.pitch for stretch in self.slope_on(side)]
        if pitches and max(pitches) - min(pitches) > _SAME_PITCH:
            cause = Text(
                "one slope changes pitch, from {low:.1f}° to {high:.1f}°, which the tables do "
                "not cover: give the net coefficients",
                low=min(pitches),
                high=max(pitches),
            )
            raise InputError(cause, "wind")
        return max(pitches, default=None)

    def handed_on(self, loads: Iterable[LineLoad]) -> tuple[TrussLoad, ...]:
        """Loads on the roof as they reach the bars: as they are, or through the purlins."""
        loads = tuple(loads)
        if self.purlin_spacing is None:
            return loads
        found: list[TrussLoad] = []
        for stretch in self.stretches:
            own = [load for load in loads if load.bar == stretch.bar]
            found += _through_purlins(stretch, own, self.purlin_spacing)
        return tuple(found)


def line_force(load: LineLoad, axis: Axis) -> tuple[float, float]:
    """A line load in global axes, for each mm of bar."""
    cos, sin = axis.direction
    if load.per is Per.NORMAL:
        # The face on the left of the axis is the upper one of a bar that runs to the right.
        sense = math.copysign(1, cos if abs(cos) > 1e-9 else sin)
        return load.q * sense * sin, -load.q * sense * cos
    return 0.0, -load.q * (abs(cos) if load.per is Per.PLAN else 1.0)


def _through_purlins(stretch: Stretch, loads: list[LineLoad], spacing: float) -> list[BarPointLoad]:
    """Purlins stand at both ends and at equal bays. Each bay's load is shared by the lever rule."""
    first, last = sorted((stretch.station(stretch.left), stretch.station(stretch.right)))
    places = np.linspace(first, last, math.ceil((last - first) / spacing - 1e-3) + 1)
    forces = np.zeros((len(places), 2))
    for load in loads:
        starts = np.clip(load.start, places[:-1], places[1:])
        ends = np.clip(load.end or stretch.axis.length, places[:-1], places[1:])
        in_bay = np.outer(ends - starts, line_force(load, stretch.axis))
        far_share = (((starts + ends) / 2 - places[:-1]) / np.diff(places))[:, None]
        forces[:-1] += in_bay * (1 - far_share)
        forces[1:] += in_bay * far_share
    return [
        BarPointLoad(stretch.bar, at, Fx=force[0], Fy=force[1])
        for at, force in zip(places.tolist(), forces.tolist(), strict=True)
        if any(force)
    ]


def roof_line(truss: Truss) -> RoofLine:
    stretches = seen_from(truss, above=True)
    if not stretches:
        raise InputError(Text("no bar can carry it: they are all upright"))
    held = [truss.node(name).at[0] for name in truss.supports]
    if len(set(held)) < 2:
        held = [stretches[0].left, stretches[-1].right]
    spacing = truss.roof.purlin_spacing if truss.roof else None
    return RoofLine(stretches, (min(held), max(held)), spacing)
