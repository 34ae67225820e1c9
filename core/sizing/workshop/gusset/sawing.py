"""A convex shape as the saw cuts that bound it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from core.sizing.workshop.mirror import same_direction
from geometry.arrays import TOLERANCE, Point


class SawCut(NamedTuple):
    """A straight side, whose outward normal is at `angle`, `offset` from the node.

    It may come in as far as `least`. A `flush` side lies along a member's flank or a weld, and
    the gusset does not cross a `firm` one.
    """

    angle: float
    offset: float
    least: float
    flush: bool = False
    firm: bool = False

    def meet(self, other: "SawCut") -> Point:
        first, second = math.radians(self.angle), math.radians(other.angle)
        sine = math.sin(second - first)
        return (
            (self.offset * math.sin(second) - other.offset * math.sin(first)) / sine,
            (other.offset * math.cos(first) - self.offset * math.cos(second)) / sine,
        )

    def clears(self, point: Point) -> bool:
        """Whether the point is inside this side, or all but on it."""
        angle = math.radians(self.angle)
        return point[0] * math.cos(angle) + point[1] * math.sin(angle) <= self.offset + TOLERANCE


def _turn(first: SawCut, second: SawCut) -> float:
    return (second.angle - first.angle) % 360


@dataclass(frozen=True)
class Sawn:
    """`cuts` run anticlockwise, and each of the `corners` is where its cut starts."""

    cuts: list[SawCut]
    corners: list[Point]

    @classmethod
    def inside(cls, cuts: Sequence[SawCut]) -> "Sawn | None":
        """What those cuts leave, or None if they do not close round it."""
        sides: list[SawCut] = []
        for cut in sorted(cuts, key=lambda cut: (cut.offset, not cut.firm)):
            if not any(same_direction(cut.angle, known.angle) for known in sides):
                sides.append(cut)
        sides.sort(key=lambda cut: cut.angle % 360)
        if len(sides) < 3 or any(_turn(sides[i - 1], s) > 179.9 for i, s in enumerate(sides)):
            return None
        index, kept = 0, 0
        while kept < len(sides):
            before, side, after = (sides[(index + step) % len(sides)] for step in (-1, 0, 1))
            if _turn(before, after) < 179.9 and side.clears(before.meet(after)):
                sides.remove(side)
                kept = 0
            else:
                index, kept = index + 1, kept + 1
        return cls(sides, [sides[i - 1].meet(side) for i, side in enumerate(sides)])

    def lengths(self) -> list[float]:
        return list(map(math.dist, self.corners, self.corners[1:] + self.corners[:1]))

    def angles(self) -> list[float]:
        """Inside each corner, in degrees."""
        return [180 - _turn(self.cuts[i - 1], cut) for i, cut in enumerate(self.cuts)]

    @property
    def area(self) -> float:
        return sum(c.offset * side for c, side in zip(self.cuts, self.lengths(), strict=True)) / 2
