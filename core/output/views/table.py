"""Ruled tables and titled lists."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.output.drawing import (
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
from core.output.lettering import one_line, shortened, text_width, wrapped

_PAD = 1.3
_PITCH = 3.4
_TITLE = 5.6
_LONGEST_CELL = 8
"""Lines after which a cell is cut short."""
_SHADE = Fill("#e8e8e8")

Row = Sequence[str]


@dataclass(frozen=True)
class Table:
    """The columns from `figures` on hold numbers. With no `width` it is as narrow as it can be."""

    title: str
    heading: Row
    rows: Sequence[Row]
    figures: int | None = None
    width: float | None = None
    colour: str = BLACK


def _widths(table: Table) -> list[float]:
    """Each column's natural width, the widest giving way first if the table is too wide."""
    rows = [(table.heading, True)] * bool(table.heading) + [(row, False) for row in table.rows]
    widths = [
        max(text_width(one_line(row[column]), SMALL_TEXT, bold) for row, bold in rows) + 2 * _PAD
        for column in range(len(rows[0][0]))
    ]
    title = text_width(one_line(table.title), TEXT_HEIGHT, True) + 2 * _PAD
    total = table.width or max(sum(widths), min(title, 70))
    left = total
    for done, column in enumerate(sorted(range(len(widths)), key=widths.__getitem__)):
        widths[column] = min(widths[column], left / (len(widths) - done))
        left -= widths[column]
    return [width + left / len(widths) for width in widths]


def _row(table: Table, row: Row, widths: list[float], bold: bool) -> tuple[list[Item], float]:
    """Its items, hanging from y = 0, and its height."""
    cells = [
        wrapped(text, width - 2 * _PAD + 1e-6, SMALL_TEXT, bold)
        for text, width in zip(row, widths, strict=True)
    ]
    height = _PITCH * min(max(map(len, cells)), _LONGEST_CELL) + 0.9
    fill, x = _SHADE if bold else None, 0.0
    items: list[Item] = [
        Line(corners_of((0, -height, sum(widths), 0)), Layer.FRAME, FINE, True, fill)
    ]
    for column, (lines, width) in enumerate(zip(cells, widths, strict=True)):
        if column:
            items.append(Line(((x, 0), (x, -height)), Layer.FRAME, FINE))
        if len(lines) > _LONGEST_CELL:
            rest = " ".join(lines[_LONGEST_CELL - 1 :])
            lines[_LONGEST_CELL - 1 :] = [shortened(rest, width - 2 * _PAD, SMALL_TEXT, bold)]
        is_figure = table.figures is not None and column >= table.figures
        anchor, align = (x + width - _PAD, Align.RIGHT) if is_figure else (x + _PAD, Align.LEFT)
        for index, line in enumerate(filter(None, lines)):
            y = -0.45 - _PITCH * (index + 0.5)
            items.append(Label((anchor, y), line, SMALL_TEXT, 0, align, bold, table.colour))
        x += width
    return items, height


def framed(
    title: str, body: Sequence[Item], width: float, height: float, colour: str = BLACK
) -> Drawing:
    """A box around `body`, which hangs from y = 0, with its title on top."""
    text = shortened(title, width - 2 * _PAD + 1e-6, TEXT_HEIGHT, True)
    label = Label((_PAD, _TITLE / 2), text, align=Align.LEFT, bold=True, colour=colour)
    box = Line(corners_of((0, -height, width, _TITLE)), Layer.FRAME, MEDIUM, closed=True)
    return Drawing((*body, label, box))


def table_drawings(table: Table, tallest: float) -> Iterator[Drawing]:
    """The table in as many pieces as it takes to keep each within `tallest`, of even length."""
    if not table.rows:
        return
    widths = _widths(table)
    heading, top = _row(table, table.heading, widths, True) if table.heading else ([], 0.0)
    rows = [_row(table, row, widths, False) for row in table.rows]
    room, total = tallest - _TITLE - top, sum(height for _, height in rows)
    even = total / -(-total // room)
    body, y = list(heading), top
    for items, height in rows:
        if y > top and (y - top + height > room or y - top >= even - 1e-6):
            yield framed(table.title, body, sum(widths), y, table.colour)
            body, y = list(heading), top
        body += (item.moved((0, -y)) for item in items)
        y += height
    yield framed(table.title, body, sum(widths), y, table.colour)
