"""A convex outline with few sides, out of limits that it must not cut into."""

import math
from dataclasses import dataclass

from geometry.arrays import Point
from geometry.region import FAR

_SHARPEST_CORNER = math.radians(78)
_USUAL_SIDES = 6
_SQUARE_WORTH = 3.0
_GROWTH_PER_CUT = 0.09
"""One saw cut less is worth this share of the area, and twice as much past `_USUAL_SIDES`."""


@dataclass(frozen=True)
class Limit:
    """The half-plane x·nx + y·ny ≤ offset. The outline never crosses a `firm` one."""

    nx: float
    ny: float
    offset: float
    firm: bool = False

    def excess(self, point: Point) -> float:
        return point[0] * self.nx + point[1] * self.ny - self.offset

    def meet(self, other: "Limit") -> Point:
        turn = self.nx * other.ny - self.ny * other.nx
        return (
            (self.offset * other.ny - other.offset * self.ny) / turn,
            (self.nx * other.offset - other.nx * self.offset) / turn,
        )


def _turn(first: Limit, second: Limit) -> float:
    cross = first.nx * second.ny - first.ny * second.nx
    return math.atan2(cross, first.nx * second.nx + first.ny * second.ny) % math.tau


def _growth(before: Limit, side: Limit, after: Limit) -> float:
    """The area gained by dropping `side`; negative if it never touches the outline."""
    if _turn(before, after) > math.pi - 1e-6:
        return FAR * FAR
    height = side.excess(before.meet(after))
    return height * math.dist(before.meet(side), side.meet(after)) / 2


def _growths(sides: list[Limit]) -> list[float]:
    return [
        _growth(sides[i - 1], side, sides[(i + 1) % len(sides)]) for i, side in enumerate(sides)
    ]


def _touching(limits: list[Limit]) -> tuple[list[Limit], list[float]]:
    """Those limits that are sides of the outline, and what dropping each would add."""
    sides = list(limits)
    while min(growths := _growths(sides)) < 1e-6:
        del sides[growths.index(min(growths))]
    return sides, growths


def _corners(sides: list[Limit]) -> list[Point]:
    return [sides[i - 1].meet(side) for i, side in enumerate(sides)]


def _is_blunt(sides: list[Limit]) -> bool:
    return all(
        0 < _turn(sides[i - 1], side) <= math.pi - _SHARPEST_CORNER for i, side in enumerate(sides)
    )


def _worth(side: Limit, limits: list[Limit]) -> float:
    """Along one straight firm side, a cut parallel or square to it is easier, and goes later."""
    turns = [_turn(side, other) for other in limits if other.firm]
    square = bool(turns) and all(abs(math.sin(2 * turn)) < 1e-6 for turn in turns)
    return _SQUARE_WORTH if square else 1.0


def fewest_cuts(limits: list[Limit]) -> list[Point]:
    """Corners, anticlockwise. The limits have distinct directions, and enclose an area.

    Sides go, cheapest first, while the area grows little. Equally cheap sides go together or
    stay together, so a symmetric joint gets a symmetric outline whatever its members' order.
    """
    kept = sorted(limits, key=lambda limit: math.atan2(limit.ny, limit.nx))
    while True:
        sides, growths = _touching(kept)
        corners = _corners(sides)
        area = sum(
            side.offset * math.dist(corners[i], corners[(i + 1) % len(sides)]) / 2
            for i, side in enumerate(sides)
        )
        allowed = area * _GROWTH_PER_CUT * (2 if len(sides) > _USUAL_SIDES else 1)
        costs = {
            id(side): g * _worth(side, kept)
            for side, g in zip(sides, growths, strict=True)
            if not side.firm
        }
        for cost in sorted(cost for cost in costs.values() if cost < allowed):
            rest = [
                limit
                for limit in kept
                if limit.firm or abs(costs.get(id(limit), cost) - cost) > 1e-6 * (1 + cost)
            ]
            if len(rest) >= 4 and _is_blunt(rest):
                kept = rest
                break
        else:
            return corners
