"""A convex shape as the saw cuts that bound it, and its corners as marks on a blank."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from core.sizing.workshop.limits import STEP, stepped_up
from core.sizing.workshop.mirror import same_direction
from geometry.arrays import TOLERANCE, Flags, Floats, Point
from geometry.frames import direction

_SEARCHED = 2 * STEP
"""How far from its exact place a corner's mark is looked for, in mm."""
_NEAR = np.mgrid[-_SEARCHED : _SEARCHED + 1, -_SEARCHED : _SEARCHED + 1].reshape(2, -1).T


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


def _is_square(cut: SawCut) -> bool:
    return same_direction(cut.angle, 0, 90)


def _datum(sawn: Sawn) -> Floats:
    """The x and the y from which marks are measured: a flush side, the ridge, or else the node."""
    datum = np.zeros(2)
    for index, cut in enumerate(sawn.cuts):
        before = sawn.cuts[index - 1]
        if cut.flush and before.flush and not (_is_square(cut) or _is_square(before)):
            corner = np.array(sawn.corners[index])
            farthest = np.abs(corner) >= (np.sign(corner) * sawn.corners).max(axis=0) - TOLERANCE
            datum = np.where(farthest, corner, datum)
    for cut in sorted(sawn.cuts, key=lambda cut: cut.firm):
        if cut.flush and _is_square(cut):
            normal = direction(round(cut.angle))
            datum = np.where(normal != 0, cut.offset * normal, datum)
    return datum


def _on_a_step(cut: SawCut, datum: Floats) -> SawCut:
    if cut.flush or not _is_square(cut):
        return cut
    start = float(datum @ direction(round(cut.angle)))
    return cut._replace(offset=start + stepped_up(cut.offset - start))


def _suits(cut: SawCut, marks: Floats) -> Flags:
    """A square side stays in place. A flush one may come in by 1 mm, and a free one go out."""
    beyond = marks @ direction(cut.angle) - cut.offset
    if _is_square(cut):
        return np.asarray(np.abs(beyond) < TOLERANCE)
    if cut.flush:
        return np.asarray((beyond <= 1e-6) & (beyond >= max(-1.0, cut.least - cut.offset)))
    return np.asarray(beyond >= -1e-6)


def marked_out(cuts: Sequence[SawCut]) -> Floats:
    """The corners, each moved to whole steps from the datum, or failing that to whole mm.

    The cuts are in the frame of the blank, whose sides are along x and y.
    """
    exact = Sawn.inside(cuts)
    assert exact is not None
    datum = _datum(exact)
    sawn = Sawn.inside([_on_a_step(cut, datum) for cut in cuts])
    assert sawn is not None
    # Between two flush sides, a mark is as easily measured from the one as from the other.
    flush = [cut for cut in sawn.cuts if cut.flush and _is_square(cut)]
    corners = []
    for index, corner in enumerate(map(np.array, sawn.corners)):
        origin = datum.copy()
        for cut in flush:
            normal = direction(round(cut.angle))
            nearer = (normal != 0) & (
                np.abs(corner - cut.offset * normal) < np.abs(corner - origin)
            )
            origin = np.where(nearer, cut.offset * normal, origin)
        measured = np.round(corner - origin) + _NEAR
        marks = origin + measured
        suitable = _suits(sawn.cuts[index - 1], marks) & _suits(sawn.cuts[index], marks)
        off_step = (measured % STEP != 0).sum(axis=1)
        moved = np.linalg.norm(marks - corner, axis=1).round(6)
        # The last two keys settle ties alike on both sides of a line of symmetry.
        order = np.lexsort((*np.abs(marks).round(6).T, moved + _SEARCHED * off_step, ~suitable))
        corners.append(marks[order[0]] if suitable.any() else corner)
    return np.array(corners)
