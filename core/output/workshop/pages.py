"""The sheets of one joint, filled as its views come."""

import itertools
from collections.abc import Callable
from dataclasses import replace

from core.model import Project
from core.output.drawing.model import Drawing, Item
from core.output.drawing.packing import GAP, Page, Placed
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.table import table_drawings
from core.output.workshop import title_block
from core.output.workshop.title_block import MARGIN, Heading
from core.output.workshop.views.setting_out import PartView
from geometry.arrays import Point

_SHORTEST_TABLE = 60.0


def _side_by_side(view: Drawing, tables: list[Drawing]) -> Drawing:
    items, (left, bottom, x, top) = list(view.items), view.bounds
    middle, tallest = (bottom + top) / 2, max(table.size[1] for table in tables)
    for table in tables:
        items += table.moved((x + GAP - table.bounds[0], middle + tallest / 2 - table.bounds[3]))
        x += GAP + table.size[0]
    half = max(tallest, top - bottom) / 2
    return Drawing(tuple(items), view.scale, (left, middle - half, x, middle + half))


class Pages:
    def __init__(self, heading: Heading, size: Point) -> None:
        self._heading, self._size = heading, size
        self._pages = [page := self._blank()]
        left, bottom, right, top = page.area
        self.room: Point = right - left, top - page.title_block[3] - GAP
        """What a sheet offers above its title block."""
        self.tall_room: Point = page.title_block[0] - GAP - left, top - bottom
        """What it offers beside it."""

    def _blank(self) -> Page:
        (width, height), inset = self._size, MARGIN + GAP
        right, top = width - MARGIN, MARGIN + self._heading.height
        area = inset, inset, width - inset, height - inset
        return Page(area, (right - title_block.WIDTH, MARGIN, right, top))

    @property
    def count(self) -> int:
        return len(self._pages)

    @property
    def first_origin(self) -> Point:
        """Where the origin of the first thing added lies on its sheet."""
        return self._pages[0].placed[0].shift

    @property
    def first_scale(self) -> float | None:
        return self._pages[0].placed[0].drawing.scale

    def holds(self, size: Point) -> bool:
        return self._blank().room_for(size) is not None

    def _add(self, drawing: Drawing, first: int, *, from_right: bool = False) -> int:
        """On the earliest sheet from `first` on that has room. Returns that sheet's index."""
        for index, page in enumerate(self._pages[first:], first):
            if page.add(drawing, from_right=from_right):
                return index
        self._pages.append(page := self._blank())
        if not page.add(drawing, from_right=from_right):
            page.placed.append(Placed(drawing, page.area[:2]))
        return self.count - 1

    def add_tables(self, tables: list[Drawing]) -> int:
        """In one column if a sheet can hold it. Returns the index of the last one's sheet."""
        items, y, last = list[Item](), 0.0, 0
        for table in tables:
            items += table.moved((0.0, y - table.bounds[3]))
            y -= table.size[1] + GAP
        column = Drawing(tuple(items))
        for each in [column] if items and self.holds(column.size) else tables:
            last = self._add(each, last, from_right=True)
        return last

    def blocks_of(self, view: PartView) -> list[Drawing]:
        """The view with its coordinates beside it if a sheet holds that, else one by one."""
        drawing, tables = view.drawing, list[Drawing]()
        if view.table is None:
            return [drawing]
        for tallest in (max(drawing.size[1], _SHORTEST_TABLE), self.room[1]):
            tables = list(table_drawings(view.table, tallest))
            width = drawing.size[0] + sum(GAP + table.size[0] for table in tables)
            if self.holds((width, max(each.size[1] for each in (drawing, *tables)))):
                return [_side_by_side(drawing, tables)]
        return [drawing, *tables]

    def add_blocks(self, blocks: list[Drawing], first: int = 0) -> None:
        """None on an earlier sheet than the one before it."""
        for block in blocks:
            first = self._add(block, first)

    def sheets(self, project: Project) -> list[Drawing]:
        sheets = []
        for number, page in enumerate(self._pages, 1):
            page.spread()
            scales = [placed.drawing.scale for placed in page.placed if placed.drawing.scale]
            items = itertools.chain(
                *(placed.drawing.moved(placed.shift) for placed in page.placed),
                title_block.frame(
                    project, self._heading, self._size, scales, f"{number}/{self.count}"
                ),
            )
            sheets.append(Drawing(tuple(items), page=(0.0, 0.0, *self._size)))
        return sheets


def on_one_sheet(project: Project, lay_out: Callable[[Point], Pages]) -> tuple[Drawing, Point]:
    """On the smallest of A3, A2, A1… that holds it all; with the origin of its first view."""
    size = PAPER_SIZES["A3"]
    while (pages := lay_out(size)).count > 1:
        size = 2 * size[1], size[0]
    (sheet,) = pages.sheets(project)
    return replace(sheet, scale=pages.first_scale), pages.first_origin
