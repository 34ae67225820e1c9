"""Where fasteners may stand, in a form that places thousands of patterns at once."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from geometry.arrays import Floats, Point
from geometry.region import FAR, Region

_LINES_PER_MM = 2
_MOST_HOPS = 6


def _polygons(shape: BaseGeometry) -> list[shapely.Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, shapely.Polygon) and part.area > 1e-6]


def _bands(zone: BaseGeometry) -> tuple[Point, Point]:
    """The range of v over the whole zone, and the range that runs past its notches."""
    lows, highs = [], []
    for region in map(Region, _polygons(zone)):
        rise = np.round(region.tangents[:, 1], 9)
        turns = rise * np.roll(rise, -1) <= 0
        facing = region.outward[:, 1] + np.roll(region.outward[:, 1], -1)
        lows += region.ends[turns & (facing < 0), 1].tolist()
        highs += region.ends[turns & (facing > 0), 1].tolist()
    if not (lows and highs):
        return (0.0, 0.0), (0.0, 0.0)
    whole, neck = (min(lows), max(highs)), (max(lows), min(highs))
    return whole, neck if neck[0] <= neck[1] else whole


class Room:
    """A zone in (u, v), less what other fasteners keep out, as stretches of lines along u.

    The lines are half a millimetre apart. Laid end to end they form one sorted list, in which a
    binary search finds how far a point must move to be inside.
    """

    def __init__(self, zone: BaseGeometry, taken: BaseGeometry) -> None:
        self.zone = zone - taken
        self.whole, self.neck = _bands(zone)
        low, high = (_LINES_PER_MM * v for v in self.whole)
        lines = np.arange(np.ceil(low), np.floor(high) + 1)
        starts, ends = [np.array([-np.inf, np.inf])], [np.array([-np.inf, np.inf])]
        for region in map(Region, _polygons(self.zone)):
            cut = region.sections(np.tile([0.0, -1.0], (len(lines), 1)), -lines / _LINES_PER_MM)
            keys = cut.positions + 2 * FAR * lines[:, None]
            starts.append(keys[cut.signs < 0])
            ends.append(keys[cut.signs > 0])
        self._starts, self._ends = np.sort(np.concatenate(starts)), np.sort(np.concatenate(ends))
        self.longest = float((self._ends[1:-1] - self._starts[1:-1]).max(initial=0.0))

    def _travel(self, keys: Floats, sense: int) -> Floats:
        """The least whole shift in one sense that brings every point inside; else infinity."""
        shift = np.zeros(len(keys))
        moving = np.arange(len(keys))
        for _ in range(_MOST_HOPS):
            at = keys[moving] + sense * shift[moving, None]
            if sense > 0:
                gaps = self._starts[np.searchsorted(self._ends, at)] - at
            else:
                gaps = at - self._ends[np.searchsorted(self._starts, at, side="right") - 1]
            hop = np.ceil(np.maximum(gaps.max(axis=1), 0.0))
            shift[moving] += np.where(hop < FAR, hop, np.inf)
            moving = moving[(hop > 0) & (hop < FAR)]
        shift[moving] = np.inf
        return shift

    def nearest_shift(self, layouts: Floats) -> Floats:
        """For (layouts, points, 2): the least move along u that fits each, or infinity."""
        keys = layouts[..., 0] + 2 * FAR * np.round(_LINES_PER_MM * layouts[..., 1])
        forward, back = self._travel(keys, 1), self._travel(keys, -1)
        return np.where(forward <= back, forward, -back)
