"""Tells which members are alike, and which are symmetric, so that their layouts can be too."""

from functools import lru_cache

import numpy as np
import shapely

from core.checks.fasteners.capacity import has_grain
from core.sizing.layouts.problem import LayoutProblem
from geometry.arrays import Flags, Floats


def _forces(problem: LayoutProblem, flip: int) -> set[tuple[float, ...]]:
    scaled = problem.actions * (1, flip, flip / problem.member.depth) / problem.design[:, None]
    return set(map(tuple, scaled.round(1).tolist()))


def _make_up(problem: LayoutProblem, flip: int) -> object:
    far = problem.model.far
    grain = flip * (far.frame.angle - problem.member.angle) if has_grain(far) else 0.0
    plies = [(ply.material, ply.thickness, ply.face) for ply in problem.model.stack.plies]
    parts = len(problem.groups.indices), len(problem.fixed)
    return problem.fastener, plies, round(grain % 180, 6) % 180, problem.circles, parts


def is_image(problem: LayoutProblem, other: LayoutProblem, flip: int) -> bool:
    """Whether `other` sets the same problem as `problem` with v multiplied by `flip`."""
    if _make_up(problem, flip) != _make_up(other, 1) or _forces(problem, flip) != _forces(other, 1):
        return False
    shape = shapely.transform(problem.areas[0].shape, lambda points: points * (1, flip))
    return bool((shapely.make_valid(shape) ^ other.areas[0].shape).area < 1e-4 * shape.area)


def _stands_square(problem: LayoutProblem) -> bool:
    """Whether the other members look the same from both ends of a through member."""
    own = problem.member
    others = [member for member in problem.joint.members if member is not own]
    seen = {(round((m.angle - own.angle) % 360, 6) % 360, m.depth, m.offset) for m in others}
    return own.through and seen == {(round((180 - a) % 360, 6) % 360, h, -v) for a, h, v in seen}


@lru_cache(maxsize=16)
def mirror_axes(problem: LayoutProblem) -> tuple[int, ...]:
    """The coordinates, 0 for u and 1 for v, whose sign should not matter to the layout."""
    symmetric = (_stands_square(problem), is_image(problem, problem, -1))
    return tuple(axis for axis in (0, 1) if symmetric[axis])


def is_lopsided(layouts: Floats, axis: int) -> Flags:
    """For (layouts, points, 2): whether a change of sign of that coordinate changes the layout."""
    own, other = layouts[..., axis].round(3), layouts[..., 1 - axis].round(3)

    def in_order(signed: Floats) -> Floats:
        return np.take_along_axis(signed, np.lexsort((signed, other)), axis=1)

    return np.asarray((in_order(own) != in_order(-own)).any(axis=1))
