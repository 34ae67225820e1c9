"""Types and constants shared by all geometry."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]
Point = tuple[float, float]

TOLERANCE = 0.05
"""Lengths that differ by less than this many millimetres are equal."""


def as_points(points: ArrayLike) -> Floats:
    """Return `points` as an (n, 2) array."""
    return np.asarray(points, dtype=np.float64).reshape(-1, 2)


def as_pairs(points: ArrayLike) -> tuple[Point, ...]:
    """Return `points` in the hashable form that the model stores."""
    return tuple((x, y) for x, y in as_points(points).tolist())


def left_of(vectors: Floats) -> Floats:
    """Turn vectors by 90° anticlockwise."""
    return vectors[..., ::-1] * (-1.0, 1.0)
