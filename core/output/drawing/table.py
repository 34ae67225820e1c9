"""Ruled tables and titled lists."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.output.drawing.lettering import one_line, shortened, text_width, wrapped
from core.output.drawing.model import (
    BLACK,
    FINE,
    MEDIUM,
    SMALL_TEXT,
    TEXT_HEIGHT,
    Align,
    Drawing,
    Fill,
    Item,
    Label,
    Layer,
    Line,
    corners_of,
)

_PAD = 1.3
_PITCH = 3.4
_TITLE = 5.6
_LONGEST_CELL = 8
"""Lines after which a cell is cut short."""
_SHORT_HEADING = 7
"""Letters of a heading that is never broken, such as "For 12"."""
_SHADE = Fill("#e8e8e8")

Row = Sequence[str]
Cells = list[list[str]]
"""The lines of text in each cell of a row."""


@dataclass(frozen=True)
class RuledTable:
    """The columns from `figures` on hold numbers. With no `width` it is as narrow as it can be."""

    title: str
    heading: Row
    rows: Sequence[Row]
    figures: int | None = None
    width: float | None = None
    colour: str = BLACK


def _natural_widths(table: RuledTable, heading: Row) -> list[float]:
    rows = [(heading, True)] * bool(heading) + [(row, False) for row in table.rows]
    return [
        max(text_width(one_line(row[column]), SMALL_TEXT, bold) for row, bold in rows) + 2 * _PAD
        for column in range(len(rows[0][0]))
    ]


def _widths(table: RuledTable) -> list[float]:
    """Each column's natural width, the widest giving way first if the table is too wide."""
    widths = _natural_widths(table, table.heading)
    if table.width and sum(widths) > table.width:
        # A long heading over short figures takes two lines, and leaves its width to the words.
        words = [
            cell if len(cell) <= _SHORT_HEADING else max(cell.split(), key=len, default="")
            for cell in table.heading
        ]
        widths = _natural_widths(table, words)
    title = text_width(one_line(table.title), TEXT_HEIGHT, True) + 2 * _PAD
    total = table.width or max(sum(widths), min(title, 70))
    left = total
    for done, column in enumerate(sorted(range(len(widths)), key=widths.__getitem__)):
        widths[column] = min(widths[column], left / (len(widths) - done))
        left -= widths[column]
    return [width + left / len(widths) for width in widths]


def _cell(text: str, width: float, bold: bool) -> list[str]:
    room = width - 2 * _PAD + 1e-6
    lines = wrapped(text, room, SMALL_TEXT, bold)
    if len(lines) > _LONGEST_CELL:
        rest = " ".join(lines[_LONGEST_CELL - 1 :])
        lines[_LONGEST_CELL - 1 :] = [shortened(rest, room, SMALL_TEXT, bold)]
    return lines


def _height(cells: Cells) -> float:
    return _PITCH * max(map(len, cells)) + 0.9 if cells else 0.0


def _piece(table: RuledTable, widths: list[float], heading: Cells, rows: list[Cells]) -> Drawing:
    edges, y, items = [0.0, *itertools.accumulate(widths)], 0.0, list[Item]()
    if heading:
        shaded = corners_of((0, -_height(heading), edges[-1], 0))
        items.append(Line(shaded, Layer.FRAME, FINE, True, _SHADE))
    for cells in filter(None, (heading, *rows)):
        items.append(Line(((0, y), (edges[-1], y)), Layer.FRAME, FINE))
        for column, lines in enumerate(cells):
            is_figure = table.figures is not None and column >= table.figures
            x = edges[column + 1] - _PAD if is_figure else edges[column] + _PAD
            style = SMALL_TEXT, 0, Align.RIGHT if is_figure else Align.LEFT, cells is heading
            for index, line in enumerate(filter(None, lines)):
                items.append(
                    Label((x, y - 0.45 - _PITCH * (index + 0.5)), line, *style, table.colour)
                )
        y -= _height(cells)
    items += (Line(((x, 0), (x, y)), Layer.FRAME, FINE) for x in edges[1:-1])
    return framed(table.title, items, edges[-1], -y, table.colour)


def framed(
    title: str, body: Sequence[Item], width: float, height: float, colour: str = BLACK
) -> Drawing:
    """A box around `body`, which hangs from y = 0, with its title on top."""
    text = shortened(title, width - 2 * _PAD + 1e-6, TEXT_HEIGHT, True)
    label = Label((_PAD, _TITLE / 2), text, align=Align.LEFT, bold=True, colour=colour)
    box = 0.0, -height, width, _TITLE
    return Drawing((*body, label, Line(corners_of(box), Layer.FRAME, MEDIUM, True)), page=box)


def table_drawings(table: RuledTable, tallest: float) -> Iterator[Drawing]:
    """The table in as many pieces as it takes to keep each within `tallest`, of even length."""
    if not table.rows:
        return
    widths = _widths(table)
    heading, *rows = (
        [_cell(text, width, row is table.heading) for text, width in zip(row, widths, strict=False)]
        for row in (table.heading, *table.rows)
    )
    room, total = tallest - _TITLE - _height(heading), sum(map(_height, rows))
    even, first, used = total / math.ceil(total / room), 0, 0.0
    for index, height in enumerate(map(_height, rows)):
        if used and (used + height > room or used >= even - 1e-6):
            yield _piece(table, widths, heading, rows[first:index])
            first, used = index, 0.0
        used += height
    yield _piece(table, widths, heading, rows[first:])
