"""Regular arrangements of points."""

import numpy as np

from geometry.arrays import Floats, Point


def grid_points(
    rows: int, per_row: int, a1: float, a2: float, at: Point, stagger: float, skew: float
) -> Floats:
    """Rows along u, centred on `at`, listed row by row.

    Neighbours in a row lie `stagger` apart across it, and each row starts `skew` further
    along than the one before.
    """
    row, place = np.divmod(np.arange(rows * per_row), per_row)
    row_offset = row - (rows - 1) / 2
    zigzag = (place % 2 - 0.5) * stagger if per_row > 1 else 0.0
    u = at[0] + (place - (per_row - 1) / 2) * a1 + row_offset * skew
    v = at[1] + row_offset * a2 + zigzag
    return np.column_stack([u, v]).astype(np.float64)


def circle_points(diameter: float, count: int, rotation: float, at: Point) -> Floats:
    """Evenly spaced points, the first at `rotation` degrees from u."""
    angles = np.radians(rotation + 360 * np.arange(count) / count)
    radius = diameter / 2
    return np.column_stack([at[0] + radius * np.cos(angles), at[1] + radius * np.sin(angles)])
