"""Finds each view and table a place on a sheet."""

import itertools
from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.output.drawing.model import Box, Drawing, corners_of
from geometry.arrays import Floats, Point, as_points

GAP = 4.0
_SLACK = 1e-6


class Order(Enum):
    """In which order a sheet is filled."""

    ROWS = auto()
    """As a page is read."""
    RIGHT_COLUMN = auto()
    """Down the right side, over the title block; then along the foot of the sheet."""
    FOOT = auto()
    """Along the foot of the sheet, from the title block leftwards, then upwards."""


@dataclass
class Placed:
    """`corner` is where the drawing's lower left corner goes."""

    drawing: Drawing
    corner: Point

    @property
    def box(self) -> Box:
        (x, y), (width, height) = self.corner, self.drawing.size
        return x, y, x + width, y + height

    @property
    def shift(self) -> Point:
        left, bottom, _, _ = self.drawing.bounds
        return self.corner[0] - left, self.corner[1] - bottom


def _overlap(first: Box, second: Box, axis: int) -> bool:
    reach = GAP - _SLACK
    return first[axis] < second[axis + 2] + reach and second[axis] < first[axis + 2] + reach


@dataclass
class Page:
    """The room within a frame. Tables gather by the title block; views float."""

    area: Box
    title_block: Box
    placed: list[Placed] = field(default_factory=list)

    def _taken(self, but: Placed | None = None) -> list[Box]:
        return [self.title_block, *(other.box for other in self.placed if other is not but)]

    def _corners(self, size: Point, order: Order) -> list[Point]:
        (left, bottom, right, top), (width, height), taken = self.area, size, self._taken()
        from_top = sorted({top - height, *(box[1] - GAP - height for box in taken)}, reverse=True)
        if order is Order.ROWS:
            from_left = sorted({left, *(box[2] + GAP for box in taken)})
            return [(x, y) for y in from_top for x in from_left]
        from_right = sorted({right - width, *(box[0] - GAP - width for box in taken)}, reverse=True)
        from_foot = sorted({bottom, *(box[3] + GAP for box in taken)})
        foot = [(x, y) for y in from_foot for x in from_right]
        in_column = [x for x in from_right if x > self.title_block[0] - _SLACK]
        column = [(x, y) for y in from_top for x in in_column]
        return column + foot if order is Order.RIGHT_COLUMN else foot

    def room_for(self, size: Point, order: Order = Order.ROWS) -> Point | None:
        (left, bottom, right, top), taken = self.area, self._taken()
        for x, y in self._corners(size, order):
            box = x, y, x + size[0], y + size[1]
            inside = min(x - left, y - bottom, right - box[2], top - box[3]) > -_SLACK
            if inside and not any(_overlap(box, b, 0) and _overlap(box, b, 1) for b in taken):
                return x, y
        return None

    def add(self, drawing: Drawing, order: Order = Order.ROWS) -> bool:
        corner = self.room_for(drawing.size, order)
        if corner is not None:
            self.placed.append(Placed(drawing, corner))
        return corner is not None

    def shift_into_gap(self, points: Floats) -> Point | None:
        """The move that brings a figure to the middle of the room that is left, if it fits there.

        The figure counts by its convex hull, so its empty corners may reach past the tables.
        """
        hull = shapely.get_coordinates(shapely.convex_hull(shapely.multipoints(points)))
        least, most = self.area[:2] - hull.min(axis=0), self.area[2:] - hull.max(axis=0)
        if (least >= most).any():
            return None
        shifts: BaseGeometry = shapely.box(*least, *most)
        for left, bottom, right, top in self._taken():
            around = as_points(corners_of((left - GAP, bottom - GAP, right + GAP, top + GAP)))
            touching = shapely.MultiPoint((around[:, None] - hull).reshape(-1, 2))
            shifts = shifts - touching.convex_hull
        if not shapely.area(shifts):
            return None
        widest = max(shapely.get_parts(shifts), key=shapely.area)
        middle = widest.centroid if widest.contains(widest.centroid) else widest.point_on_surface()
        return middle.x, middle.y

    def add_in_gap(self, view: Drawing) -> bool:
        """As the sheet's first view, in the room that the others leave."""
        points = itertools.chain.from_iterable(mark.points for mark in view.marks())
        shift = self.shift_into_gap(np.array(list(points)))
        if shift is not None:
            corner = view.bounds[0] + shift[0], view.bounds[1] + shift[1]
            self.placed.insert(0, Placed(view, corner))
        return shift is not None

    def _slide(
        self, placed: Placed, axis: int, neighbours: list[Placed], share: float = 0.5
    ) -> None:
        """Leave `share` of the room that it has along the axis on its lower side."""
        box = placed.box
        beside = [other for other in self._taken(placed) if _overlap(box, other, 1 - axis)]
        beside += (other.box for other in neighbours)
        if axis and box[1] > self.title_block[3] + GAP - _SLACK:
            beside.append(self.title_block)  # So that views side by side stay level.
        low = max([self.area[axis], *(b[axis + 2] + GAP for b in beside if b[axis] < box[axis])])
        high = min([self.area[axis + 2], *(b[axis] - GAP for b in beside if b[axis] > box[axis])])
        start = low + share * (high - low - placed.drawing.size[axis])
        placed.corner = (placed.corner[0], start) if axis else (start, placed.corner[1])

    def _sink_tables(self) -> None:
        """Under a view, tables rest on the title block and leave the view the spare room."""
        tables = [placed for placed in self.placed if not placed.drawing.scale]
        if tables and max(table.box[3] for table in tables) < self.area[3] - GAP:
            for table in sorted(tables, key=lambda table: table.box[1]):
                self._slide(table, 1, [], 0.0)

    def spread(self) -> None:
        """Share the spare room out between the views, none passing its first neighbours."""
        moves = [
            (
                view,
                axis,
                [p for p in self.placed if p is not view and _overlap(view.box, p.box, 1 - axis)],
            )
            for axis in (1, 0)
            for view in reversed(self.placed)
            if view.drawing.scale
        ]
        self._sink_tables()
        for move in moves * 8:
            self._slide(*move)
