"""Lays gussets out on standard sheets, for a saw that cuts straight.

A sheet is ripped into strips along its grain, and each strip is cut across. The tallest gussets
go first. Each is pushed against those before it, turned end for end or over if it then comes
closer, which keeps its grain along the sheet's.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from core.output.pack.stock import StockSheet
from geometry.arrays import Floats, Point

_ROUNDING = 1e-4
_TURNS = ((1, 1), (-1, -1), (-1, 1), (1, -1))
"""The signs of x and y: as it is, end for end, and both of these turned over."""
_TURNS_TRIED = ((0, 1), (2, 3), (0, 3), (0, 2), (0, 1, 2, 3))
"""Two turns that alternate often close up better than the nearest of all four each time."""


@dataclass(frozen=True)
class NestedGusset:
    """The outline number `kind`, with its coordinates times `signs`, then moved by `shift`."""

    kind: int
    signs: tuple[int, int]
    shift: Point

    def applied(self, points: Floats) -> Floats:
        placed: Floats = points * self.signs + self.shift
        return placed


@dataclass(frozen=True)
class SheetLayout:
    """One way to saw a sheet, and how many sheets are sawn that way."""

    placings: tuple[NestedGusset, ...]
    copies: int


@dataclass(frozen=True, eq=False)
class _Profile:
    """How far a gusset reaches, with half a kerf all round, in each millimetre of its height."""

    signs: tuple[int, int]
    corner: Point
    """The lower left corner of the gusset's own bounds."""
    height: float
    left: Floats
    right: Floats


def _rightmost(hull: Floats, bands: int) -> Floats:
    """The greatest x of a convex outline, given anticlockwise, in each band of 1 mm from y = 0."""
    order = np.lexsort((-hull[:, 0], hull[:, 1].round(6)))
    hull = np.roll(hull, -order[0], axis=0)
    rising = hull[: int(hull[:, 1].round(6).argmax()) + 1]
    at_levels = np.interp(np.arange(bands + 1), rising[:, 1], rising[:, 0])
    reach: Floats = np.maximum(at_levels[:-1], at_levels[1:])
    np.maximum.at(reach, np.clip(rising[:, 1].astype(int), 0, bands - 1), rising[:, 0])
    return reach


def _anticlockwise(points: Floats) -> Floats:
    hull = shapely.orient_polygons(shapely.convex_hull(shapely.multipoints(points)))
    return shapely.get_coordinates(hull)[:-1]


def _profiles(outline: Polygon, kerf: float) -> Iterator[_Profile]:
    for signs in _TURNS:
        points = shapely.get_coordinates(outline) * signs
        corner = points.min(axis=0)
        hull = Polygon(_anticlockwise(points - corner + kerf / 2))
        length, height = np.ptp(points, axis=0) + kerf
        sawn = hull.buffer(kerf / 2, join_style="mitre") & shapely.box(0, 0, length, height)
        around, bands = shapely.get_coordinates(sawn), math.ceil(height - _ROUNDING)
        left = -_rightmost(_anticlockwise(around * (-1, 1)), bands)
        right = _rightmost(_anticlockwise(around), bands)
        yield _Profile(signs, (corner[0], corner[1]), height - kerf, left, right)


class _Strip:
    """`filled` is how far it is taken up, in each millimetre of its height."""

    def __init__(self, bottom: int, height: int, length: float) -> None:
        self._bottom, self._length, self._filled = bottom, length, np.zeros(height)

    def add(self, kind: int, profiles: Sequence[_Profile]) -> NestedGusset | None:
        bands = len(profiles[0].left)
        if bands > len(self._filled):
            return None
        filled = self._filled[:bands]
        starts = [(float((filled - each.left).max()), each) for each in profiles]
        start, best = min(starts, key=lambda pair: round(pair[0], 3))
        if start + best.right.max() > self._length + _ROUNDING:
            return None
        filled[:] = start + best.right
        return NestedGusset(
            kind, best.signs, (start - best.corner[0], self._bottom - best.corner[1])
        )


def _filled_sheet(
    wanted: Counter[int], profiles: dict[int, list[_Profile]], sheet: StockSheet
) -> Iterator[NestedGusset]:
    """The saw takes nothing at a sheet's edges, so the sheet counts as one kerf larger."""
    strips, top = list[_Strip](), 0
    for kind, count in wanted.items():
        bands = len(profiles[kind][0].left)
        for _ in range(count):
            placing = next(filter(None, (s.add(kind, profiles[kind]) for s in strips)), None)
            if placing is None and top + profiles[kind][0].height <= sheet.width + _ROUNDING:
                strips.append(_Strip(top, bands, sheet.length + sheet.kerf))
                placing, top = strips[-1].add(kind, profiles[kind]), top + bands
            if placing is None:
                break
            yield placing


def fits(outline: Polygon, sheet: StockSheet) -> bool:
    left, bottom, right, top = outline.bounds
    return max(right - left - sheet.length, top - bottom - sheet.width) < _ROUNDING / 2


def nest(
    outlines: Sequence[Polygon], counts: Sequence[int], sheet: StockSheet
) -> list[SheetLayout]:
    """The outlines have their grain along x. One that no sheet can hold is left out."""
    profiles = {
        kind: list(_profiles(outline, sheet.kerf))
        for kind, outline in enumerate(outlines)
        if fits(outline, sheet)
    }
    tallest_first = sorted(profiles, key=lambda kind: -len(profiles[kind][0].left))
    wanted, layouts = Counter({kind: counts[kind] for kind in tallest_first}), []
    areas = [outline.area for outline in outlines]
    choices = [
        {kind: [each[turn] for turn in turns] for kind, each in profiles.items()}
        for turns in _TURNS_TRIED
    ]
    while wanted:
        tried = (tuple(_filled_sheet(wanted, turned, sheet)) for turned in choices)
        placings = max(tried, key=lambda each: round(sum(areas[p.kind] for p in each)))
        sawn = Counter(placing.kind for placing in placings)
        copies = min(wanted[kind] // count for kind, count in sawn.items())
        layouts.append(SheetLayout(placings, copies))
        wanted -= Counter({kind: count * copies for kind, count in sawn.items()})
    return layouts
