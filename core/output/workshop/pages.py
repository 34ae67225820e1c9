"""The sheets of one joint or truss, filled as its views come."""

import itertools
from collections.abc import Callable, Iterable
from dataclasses import replace

from core.model import Project
from core.output.drawing.model import Drawing
from core.output.drawing.packing import GAP, Order, Page, Placed
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.table import table_drawings
from core.output.workshop import title_block
from core.output.workshop.title_block import MARGIN, SheetTitle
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
    """It starts with one blank sheet, `first`."""

    def __init__(self, heading: SheetTitle, size: Point) -> None:
        self._heading, self._size = heading, size
        self.first = self._blank()
        self._pages = [self.first]
        self._is_first_settled = False
        left, _, right, top = self.first.area
        self.room: Point = right - left, top - self.first.title_block[3] - GAP
        """What a sheet offers above its title block."""

    def _blank(self) -> Page:
        (width, height), inset = self._size, MARGIN + GAP
        right, top = width - MARGIN, MARGIN + self._heading.height
        area = inset, inset, width - inset, height - inset
        return Page(area, (right - title_block.WIDTH, MARGIN, right, top))

    @property
    def count(self) -> int:
        return len(self._pages)

    def holds(self, size: Point) -> bool:
        return self._blank().room_for(size) is not None

    def fill_first(self, view: Drawing) -> bool:
        """Put the main view in the room left on the first sheet, where nothing moves any more."""
        self._is_first_settled = self.first.add_in_gap(view)
        return self._is_first_settled

    def _add(self, drawing: Drawing, start: int, order: Order) -> int:
        """On the earliest sheet from `start` on that has room. Returns that sheet's index."""
        for index, page in enumerate(self._pages[start:], start):
            if page.add(drawing, order):
                return index
        self._pages.append(page := self._blank())
        if not page.add(drawing, order):
            page.placed.append(Placed(drawing, page.area[:2]))
        return self.count - 1

    def add_if_room(self, drawing: Drawing, order: Order) -> None:
        """On a sheet that follows the first. It is not worth a sheet of its own."""
        any(page.add(drawing, order) for page in self._pages[1:])

    def blocks_of(self, view: PartView) -> list[Drawing]:
        """The view with its coordinates beside it if a sheet holds that, else one by one."""
        drawing, tables = view.drawing, list[Drawing]()
        for tallest in (max(drawing.size[1], _SHORTEST_TABLE), self.room[1]) if view.tables else ():
            tables = [piece for table in view.tables for piece in table_drawings(table, tallest)]
            width = drawing.size[0] + sum(GAP + table.size[0] for table in tables)
            if self.holds((width, max(each.size[1] for each in (drawing, *tables)))):
                return [_side_by_side(drawing, tables)]
        return [drawing, *tables]

    def add_blocks(
        self, blocks: Iterable[Drawing], start: int = 0, order: Order = Order.ROWS
    ) -> None:
        """None on an earlier sheet than `start`, or than the one before it."""
        for block in blocks:
            start = self._add(block, start, order)

    def sheets(self, project: Project) -> list[Drawing]:
        sheets = []
        for number, page in enumerate(self._pages, 1):
            if page is not self.first or not self._is_first_settled:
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


def on_one_sheet(
    project: Project, lay_out: Callable[[Point], Pages | None]
) -> tuple[Drawing, Point]:
    """On the smallest of A3, A2, A1… that holds it all; with the origin of its first view."""
    size = PAPER_SIZES["A3"]
    while (pages := lay_out(size)) is None or pages.count > 1:
        size = 2 * size[1], size[0]
    (sheet,) = pages.sheets(project)
    if not pages.first.placed:
        return sheet, (0.0, 0.0)
    main = pages.first.placed[0]
    return replace(sheet, scale=main.drawing.scale), main.shift
