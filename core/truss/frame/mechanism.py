"""Refuses a truss that cannot stand, naming a node that is free to move."""

import math
from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from core.language import Text
from core.model import PLATE, InputError, Truss
from core.truss.frame.links import Restraint, link_matrix
from geometry.arrays import Floats, Point

_FREE = 2e-3
"""The stretch of the links, for a motion of one, under which nothing resists that motion.

Three hinges in line make a mechanism, also when their places were rounded to the millimetre.
"""
_SHIFT = 1e-14
"""Keeps the matrix of a mechanism from being singular, so that its motion can be solved for."""
_PLATE_SIZE = 300.0


def free_motion(stretches: sparse.csr_array) -> Floats | None:
    """A motion that stretches no row of the matrix, if there is one, by inverse iteration."""
    size = stretches.shape[1]
    factors = splu((stretches.T @ stretches + _SHIFT * sparse.eye_array(size)).tocsc())
    motion = np.random.default_rng(0).normal(size=size)
    for _ in range(4):
        motion = factors.solve(motion)
        motion /= np.abs(motion).max()
    return motion if np.linalg.norm(stretches @ motion) < _FREE else None


def require_complete(truss: Truss) -> None:
    if not truss.bars:
        raise InputError(Text("has no bar"))
    for name, bars in truss.bars_at.items():
        if not bars:
            raise InputError(Text('no bar reaches the node "{node}"', node=name))
    if not truss.supports:
        raise InputError(Text("has no support: give one node a pin, and another a roller"))


def require_no_mechanism(truss: Truss, links: Sequence[Restraint], plates: Sequence[str]) -> None:
    """With every bar and plate taken as rigid, so that no stiffness can hide or feign one."""
    bars = {name: 3 * index for index, name in enumerate(truss.axes)}
    at_plates = {node: 3 * index for index, node in enumerate(plates, len(bars))}
    middles = {name: axis.point(axis.length / 2) for name, axis in truss.axes.items()}

    def anchor(node: str, part: str, _: Point) -> tuple[int, Point]:
        return (
            (at_plates[node], truss.node(node).at) if part == PLATE else (bars[part], middles[part])
        )

    # A rotation counts as the movement that it gives the part's end.
    arms = [axis.length / 2 for axis in truss.axes.values()] + [_PLATE_SIZE] * len(plates)
    scale = np.array([(1.0, 1.0, 1 / arm) for arm in arms]).ravel()
    stretches = link_matrix(links, anchor, len(scale))
    stretches.data *= scale[stretches.indices]
    row_sizes = np.sqrt(np.add.reduceat(stretches.data**2, stretches.indptr[:-1]))
    stretches.data /= np.repeat(row_sizes, np.diff(stretches.indptr))
    if (motion := free_motion(stretches)) is None:
        return
    motion *= scale

    def travel(node: str) -> float:
        bar = truss.bars_at[node][0].name
        along_x, along_y, turn = motion[bars[bar] : bars[bar] + 3]
        x, y = np.subtract(truss.node(node).at, middles[bar])
        of_plate = abs(motion[at_plates[node] + 2]) if node in at_plates else 0.0
        return round(math.hypot(along_x - turn * y, along_y + turn * x) + of_plate, 9)

    raise InputError(
        Text(
            'is a mechanism: the node "{node}" is free to move. Add a bar or a support, or let a '
            "joint hold a moment",
            node=max(truss.bars_at, key=travel),
        )
    )
