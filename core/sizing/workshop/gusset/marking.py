"""Moves a gusset's sides and corners to figures that a tape can find on a rectangular blank.

The cuts are in the frame of the blank, whose sides are along x and y. A free side is one that
lies along no member: it is given a length in whole steps wherever the shape allows.
"""

import math
from collections.abc import Sequence

import numpy as np

from core.sizing.workshop.gusset.sawing import SawCut, Sawn
from core.sizing.workshop.limits import INSET, STEP
from core.sizing.workshop.mirror import same_direction
from geometry.arrays import TOLERANCE, Flags, Floats
from geometry.frames import direction

_SEARCHED = 2 * STEP
"""How far from its exact place a corner's mark is looked for, in mm."""
_NEAR = np.mgrid[-_SEARCHED : _SEARCHED + 1, -_SEARCHED : _SEARCHED + 1].reshape(2, -1).T
_MOST_GROWTH = 4 * STEP
"""How far a side may move out for a round length. Under a roof of 14°, that gains one step."""
_ROUND_FLUSH_SIDE = 3 * STEP
"""The growth that is worth it for a flush side to have a round length too. By eye."""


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


def _rounded_up(cut: SawCut, datum: Floats, step: int) -> SawCut:
    """A free side along the blank's, moved out to a whole number of steps from the datum."""
    if cut.flush or not _is_square(cut):
        return cut
    start = float(datum @ direction(round(cut.angle)))
    return cut._replace(
        offset=start + step * math.ceil((cut.offset - start - TOLERANCE / 2) / step)
    )


def _slopes(cut: SawCut) -> bool:
    """Whether it follows a member that slopes across the blank, as a rafter does."""
    return cut.flush and not _is_square(cut)


def _inset(cut: SawCut) -> float:
    """How far a flush side may come in, and still leave the fasteners their edge distance."""
    return min(INSET, max(cut.offset - cut.least, 0.0))


def _lengths(cuts: Sequence[SawCut], offsets: Floats) -> Floats:
    """The length of each side, for each row of (trials, sides) offsets."""
    angles = np.radians([cut.angle for cut in cuts])
    lengths = np.zeros_like(offsets)
    for way in (1, -1):
        turns = way * (angles - np.roll(angles, way))
        lengths += (np.roll(offsets, way, axis=1) - offsets * np.cos(turns)) / np.sin(turns)
    return lengths


def _growths(cuts: Sequence[SawCut]) -> Floats:
    """(trials, sides): every way to move the free sides out. Mirrored sides move together."""
    free = [cut if _is_square(cut) and not cut.flush else None for cut in cuts]
    offsets = sorted({round(cut.offset, 3) for cut in free if cut})
    moves = np.indices([_MOST_GROWTH + 1] * len(offsets)).reshape(len(offsets), -1)
    still = np.zeros(moves.shape[1])
    columns = [moves[offsets.index(round(cut.offset, 3))] if cut else still for cut in free]
    return np.column_stack(columns).astype(float)


def _with_round_lengths(cuts: Sequence[SawCut]) -> list[SawCut]:
    """Under a slope, a side's length changes with its place. Take the least growth that suits."""
    growths = _growths(cuts)
    lengths = _lengths(cuts, growths + [cut.offset for cut in cuts])
    costs = growths.sum(axis=1)
    costs[(lengths < lengths[0] / 2).any(axis=1)] = np.inf
    for index, cut in enumerate(cuts):
        ends = [
            end for end in (cuts[index - 1], cuts[(index + 1) % len(cuts)]) if not _is_square(end)
        ]
        if _is_square(cut) and all(map(_slopes, ends)):
            # Each sloping end can give up a little. Between two, each half is measured.
            spare = sum(
                _inset(end) / abs(math.sin(math.radians(end.angle - cut.angle))) for end in ends
            )
            odd = (lengths[:, index] + 1e-6) % (STEP * max(len(ends), 1)) > spare + 2e-6
            costs += odd * (_ROUND_FLUSH_SIDE if cut.flush else len(cuts) * _MOST_GROWTH)
    best = growths[costs.argmin()].tolist()
    return [cut._replace(offset=cut.offset + more) for cut, more in zip(cuts, best, strict=True)]


def _suits(cut: SawCut, marks: Floats) -> Flags:
    """A square side stays in place. A flush one may come in a little, and a free one go out."""
    beyond = marks @ direction(cut.angle) - cut.offset
    if _is_square(cut):
        return np.asarray(np.abs(beyond) < TOLERANCE)
    if cut.flush:
        return np.asarray((beyond <= 1e-6) & (beyond >= -_inset(cut)))
    return np.asarray(beyond >= -1e-6)


def _origin(sawn: Sawn, index: int, datum: Floats) -> Floats:
    """Where the tape is hooked for a corner: at the square corner next to it, or at the datum."""
    count = len(sawn.cuts)
    for own, beyond, corner in ((index - 1, index - 2, index - 1), (index, index + 1, index + 1)):
        if _is_square(sawn.cuts[own]) and _is_square(sawn.cuts[beyond % count]):
            return np.array(sawn.corners[corner % count])
    return datum


def _mark(sawn: Sawn, index: int, datum: Floats) -> Floats:
    """The corner, moved to whole steps from its origin, or failing that to whole millimetres."""
    corner, sides = np.array(sawn.corners[index]), (sawn.cuts[index - 1], sawn.cuts[index])
    if all(map(_is_square, sides)):
        return corner
    origin = _origin(sawn, index, datum)
    measured = np.round(corner - origin) + _NEAR
    marks = origin + measured
    suitable = _suits(sides[0], marks) & _suits(sides[1], marks)
    off_step = (measured % STEP != 0).sum(axis=1)
    moved = np.linalg.norm(marks - corner, axis=1).round(6)
    # The first two keys settle ties alike on both sides of a line of symmetry.
    order = np.lexsort((*np.abs(marks).round(6).T, moved + _SEARCHED * off_step, ~suitable))
    return marks[order[0]] if suitable.any() else corner


def marked_out(cuts: Sequence[SawCut]) -> Floats:
    """The corners of the gusset that those cuts leave."""
    exact = Sawn.inside(cuts)
    assert exact is not None
    datum, sides = _datum(exact), exact.cuts
    if any(map(_slopes, sides)) and any(_is_square(cut) and not cut.flush for cut in sides):
        sides = _with_round_lengths([_rounded_up(cut, datum, 1) for cut in sides])
    else:
        sides = [_rounded_up(cut, datum, STEP) for cut in sides]
    sawn = Sawn.inside([*sides, *(cut for cut in cuts if cut.firm)])
    assert sawn is not None
    return np.array([_mark(sawn, index, datum) for index in range(len(sawn.cuts))])
