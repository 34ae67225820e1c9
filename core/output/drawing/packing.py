"""Finds each view and table a place on a sheet."""

from dataclasses import dataclass, field

from core.output.drawing.model import Box, Drawing
from geometry.arrays import Point

GAP = 4.0
_SLACK = 1e-6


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
    """The room within a frame. Tables gather on the right, over the title block; views float."""

    area: Box
    title_block: Box
    placed: list[Placed] = field(default_factory=list)

    def _taken(self, but: Placed | None = None) -> list[Box]:
        return [self.title_block, *(other.box for other in self.placed if other is not but)]

    def room_for(self, size: Point, *, from_right: bool = False) -> Point | None:
        (left, bottom, right, top), (width, height), taken = self.area, size, self._taken()
        if from_right:
            xs = sorted({right - width, *(box[0] - GAP - width for box in taken)}, reverse=True)
        else:
            xs = sorted({left, *(box[2] + GAP for box in taken)})
        ys = sorted({top - height, *(box[1] - GAP - height for box in taken)}, reverse=True)
        corners = (
            [(x, y) for x in xs for y in ys] if from_right else [(x, y) for y in ys for x in xs]
        )
        for x, y in corners:
            box = x, y, x + width, y + height
            inside = min(x - left, y - bottom, right - box[2], top - box[3]) > -_SLACK
            if inside and not any(_overlap(box, b, 0) and _overlap(box, b, 1) for b in taken):
                return x, y
        return None

    def add(self, drawing: Drawing, *, from_right: bool = False) -> bool:
        corner = self.room_for(drawing.size, from_right=from_right)
        if corner is not None:
            self.placed.append(Placed(drawing, corner))
        return corner is not None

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
