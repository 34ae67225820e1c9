"""The places in a part that keep given distances from its boundary.

A distance may depend on the place, as the force on a fastener does. So each side casts a shadow
inwards, as deep at each station as the last place from which that side is too near.
"""

from collections.abc import Callable, Iterator

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from geometry.arrays import Floats, left_of
from geometry.region import AXES, Region

Needed = Callable[[Floats, Floats], Floats]
"""The distance that each of some points must keep from the boundary, each in its direction.

It is called with the points of one sweep at a time.
"""

Sweep = tuple[Floats, Floats]
"""Stations along the boundary, and the direction in which each is seen from inside."""

_SCAN_LEVELS = 8
_HALVINGS = 7


def _stations(start: Floats, end: Floats, step: float) -> Floats:
    count = int(np.clip(np.linalg.norm(end - start) / step, 1, 600)) + 1
    return np.linspace(start, end, count)


def sweeps_along_axes(region: Region, window: Polygon, step: float) -> Iterator[Sweep]:
    """What the four rays can hit, within `window`."""
    for start, end, normal in zip(region.starts, region.ends, region.outward, strict=True):
        visible = shapely.get_coordinates(shapely.LineString([start, end]) & window)
        for axis in AXES[AXES @ normal > 1e-9] if len(visible) > 1 else ():
            stations = _stations(visible[0], visible[-1], step)
            yield stations, np.broadcast_to(axis, stations.shape)


def sweeps_square_to_sides(region: Region, reach: float, step: float) -> Iterator[Sweep]:
    """What `Region.square_distances` measures to."""
    low, high = region.side_spans(reach)
    for side, (start, tangent) in enumerate(zip(region.starts, region.tangents, strict=True)):
        stations = _stations(start + low[side] * tangent, start + high[side] * tangent, step)
        yield stations, np.broadcast_to(region.outward[side], stations.shape)
    for corner in region.ends[region.reflex]:
        for half in (0, np.pi):
            angles = half + np.linspace(0, np.pi, 91)
            fan = np.column_stack([np.cos(angles), np.sin(angles)])
            yield np.broadcast_to(corner, fan.shape), fan


def _shadow_depths(stations: Floats, directions: Floats, needed: Needed, reach: float) -> Floats:
    def too_near(depth: Floats) -> Floats:
        return needed(stations - depth[:, None] * directions, directions) - depth

    step = reach / _SCAN_LEVELS
    depth, seen = np.zeros(len(stations)), set()
    for level in range(1, _SCAN_LEVELS):
        trial = np.full_like(depth, level * step)
        distances = too_near(trial) + trial
        seen |= {round(distances.min(), 9), round(distances.max(), 9)}
        depth = np.where(distances > trial, trial, depth)
    if len(seen) == 1:
        return np.full_like(depth, seen.pop())  # The same all over the strip: no search.
    for _ in range(_HALVINGS):
        step /= 2
        depth = np.where(too_near(depth + step) > 0, depth + step, depth)
    # One last step lands exactly wherever the distance does not vary.
    return depth + np.clip(too_near(depth), 0.0, step)


def clear_area(
    area: Polygon, radius: float, sweeps: list[Sweep], needed: Needed, reach: float
) -> BaseGeometry:
    """The part of `area` where a disc of `radius` fits and no shadow falls.

    `reach` is the most that `needed` can return.
    """
    core = area.buffer(-radius, quad_segs=32)
    shadows = []
    for stations, directions in sweeps:
        front = stations - _shadow_depths(stations, directions, needed, reach)[:, None] * directions
        shadows.append(Polygon(np.vstack([stations[[-1, 0]], front])).simplify(0.002))
    return core - shapely.union_all(shapely.make_valid(np.array(shadows, dtype=object)))


def boxes(centres: Floats, half_sizes: Floats, axis: Floats) -> list[Polygon]:
    """Rectangles about `centres`, their first half size along `axis`."""
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * half_sizes[:, None, :]
    rings = centres[:, None, :] + corners @ np.array([axis, left_of(axis)])
    return [Polygon(ring) for ring in rings]
