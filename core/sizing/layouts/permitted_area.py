"""Where fasteners may stand, in a form that places thousands of layouts at once."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from geometry.arrays import Floats, Point
from geometry.region import FAR, Region

_LINES_PER_MM = 2
"""Rows stand on whole or half millimetres."""
_MOST_MOVES = 6
"""A layout that is still in the way of something after this many moves is taken not to fit."""


def polygons_of(shape: BaseGeometry) -> list[shapely.Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, shapely.Polygon) and part.area > 1e-6]


def _bands(shape: BaseGeometry) -> tuple[Point, Point]:
    """The range of v over the whole shape, and the range that runs past its notches."""
    lows, highs = [], []
    for region in map(Region, polygons_of(shape)):
        # Where the outline turns from rising to falling, or back, it is at a top or a bottom.
        rise = np.round(region.tangents[:, 1], 9)
        turns = rise * np.roll(rise, -1) <= 0
        facing = region.outward[:, 1] + np.roll(region.outward[:, 1], -1)
        lows += region.ends[turns & (facing < 0), 1].tolist()
        highs += region.ends[turns & (facing > 0), 1].tolist()
    if not (lows and highs):
        return (0.0, 0.0), (0.0, 0.0)
    whole, neck = (min(lows), max(highs)), (max(lows), min(highs))
    return whole, neck if neck[0] <= neck[1] else whole


def _end_to_end(u: Floats, line: Floats) -> Floats:
    """A place's position once all the lines are laid end to end."""
    return u + 2 * FAR * line


def _crossings(ring: Floats, lines: Floats) -> tuple[Floats, Floats]:
    """Where the lines enter the area to the left of a closed ring, and where they leave it.

    Every side counts, however short, so that each entry has its exit.
    """
    u, v = ring[:, 0], _LINES_PER_MM * ring[:, 1]
    below = v < lines[:, None]
    line, side = np.nonzero(below[:, :-1] != below[:, 1:])
    share = (lines[line] - v[side]) / (v[side + 1] - v[side])
    positions = _end_to_end(u[side] + share * (u[side + 1] - u[side]), lines[line])
    rising = below[line, side]
    return positions[~rising], positions[rising]


class PermittedArea:
    """A shape in (u, v), less what other fasteners keep out, as stretches of lines along u.

    Laid end to end, the lines' stretches form one sorted list, in which a binary search finds how
    far a fastener must move to be inside. `whole` and `neck` are the ranges of v over the whole
    area and past its notches, and `longest` is its longest stretch.
    """

    def __init__(self, shape: BaseGeometry, taken: BaseGeometry) -> None:
        self.shape = shape - taken
        self.whole, self.neck = _bands(shape)
        low, high = (_LINES_PER_MM * v for v in self.whole)
        lines = np.arange(np.ceil(low), np.floor(high) + 1)
        starts, ends = [np.array([-np.inf, np.inf])], [np.array([-np.inf, np.inf])]
        for ring in shapely.get_rings(shapely.orient_polygons(polygons_of(self.shape))):
            entering, leaving = _crossings(shapely.get_coordinates(ring), lines)
            starts.append(entering)
            ends.append(leaving)
        self._starts, self._ends = np.sort(np.concatenate(starts)), np.sort(np.concatenate(ends))
        self.longest = float((self._ends[1:-1] - self._starts[1:-1]).max(initial=0.0))

    def _travel(self, positions: Floats, sense: int, step: int) -> Floats:
        """The least shift one way, in whole steps, that brings every point in; else infinity."""
        shift, moving = np.zeros(len(positions)), np.arange(len(positions))
        for _ in range(_MOST_MOVES):
            at = positions[moving] + sense * shift[moving, None]
            if sense > 0:
                gaps = self._starts[np.searchsorted(self._ends, at)] - at
            else:
                gaps = at - self._ends[np.searchsorted(self._starts, at, side="right") - 1]
            move = step * np.ceil(np.maximum(gaps.max(axis=1), 0.0) / step)
            shift[moving] += np.where(move < FAR, move, np.inf)
            moving = moving[(move > 0) & (move < FAR)]
            if not len(moving):
                break
        shift[moving] = np.inf
        return shift

    def nearest_shift(self, layouts: Floats, step: int = 1) -> Floats:
        """For (layouts, points, 2): the least move along u that fits each, or infinity."""
        positions = _end_to_end(layouts[..., 0], np.round(_LINES_PER_MM * layouts[..., 1]))
        forward, back = self._travel(positions, 1, step), self._travel(positions, -1, step)
        return np.where(forward <= back, forward, -back)
