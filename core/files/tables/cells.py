"""Rows of cells, and how text is split into them."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from core.files.atomic import too_large
from core.files.decoding import MAX_TEXT_MEGABYTES, tidy_lines
from core.files.units import is_number
from core.language import Text
from core.model import InputError
from core.model.errors import require_at_most

MAX_ROWS = 200_000
MAX_COLUMNS = 200
MAX_CELLS = 2_000_000
LONGEST_CELL = 1000

_SEPARATORS = "\t;|,"
"""Those least likely to stand inside a cell come first."""
_SAMPLE_LINES = 200
_DECLARED_SEPARATOR = re.compile(r'\s*"?sep=(.)"?[ ,;\t]*(?=\n)', re.IGNORECASE)

Row = tuple[str, ...]


class StoredNumber(str):
    """A cell that a workbook holds as a number, so that its point is surely decimal.

    `unit` is the text that the cell's format shows beside it.
    """

    unit = ""


@dataclass(frozen=True)
class Cells:
    """Trimmed text. Empty rows are kept, so that `rows[i]` is the spreadsheet's row i + 1.

    `notes` say what a workbook hides. `margins` are the texts of a sheet that stand in no cell:
    its comments, its text boxes, and the header and footer of its pages.
    """

    rows: tuple[Row, ...]
    separator: str = ""
    sheet: str = ""
    notes: tuple[Text, ...] = ()
    margins: tuple[str, ...] = ()

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)


def row_place(number: int) -> Text:
    return Text("row {number}", number=number)


def column_letters(index: int) -> str:
    """As a spreadsheet heads it: A to Z, then AA."""
    return (chr(64 + index // 26) if index >= 26 else "") + chr(65 + index % 26)


def overlong_row(number: int) -> Text:
    """A decimal comma without quotes moves the cells after it one column along."""
    return Text(
        "row {number} has more cells than the headings: put decimal commas in quotes", number=number
    )


def listed(items: Sequence[object], most: int = 8) -> str:
    rest = f"… ({len(items)})" if len(items) > most else ""
    return ", ".join(map(str, items[:most])) + rest


def trimmed(cell: str) -> str:
    return cell.strip().strip("\u200b\ufeff")[:LONGEST_CELL]


def split_cells(text: str) -> Cells:
    """Cells from text, separated by tabs, semicolons, bars or commas."""
    if len(text) > MAX_TEXT_MEGABYTES * 2**20:
        raise too_large(MAX_TEXT_MEGABYTES)
    text = tidy_lines(text)
    require_at_most(MAX_ROWS, text.count("\n"), "rows")
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _likeliest_separator(text)
    if separator not in _SEPARATORS:
        raise InputError(Text("separate the cells with tabs, semicolons or commas"))
    require_at_most(MAX_CELLS, text.count(separator), "cells")
    return Cells(tuple(tuple(map(trimmed, row)) for row in _rows(text, separator)), separator)


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    # An unclosed quote would swallow every later row, this last one too.
    end = "\x03"
    reader = csv.reader(io.StringIO(f"{text}\n{end}"), delimiter=separator, skipinitialspace=True)
    number = 0
    try:
        for number, row in enumerate(reader, 1):  # noqa: B007
            if row == [end]:
                return
            if row and row[-1].endswith(end):
                break
            require_at_most(MAX_COLUMNS, len(row) if any(row[MAX_COLUMNS:]) else 0, "columns")
            yield row[:MAX_COLUMNS]
    except csv.Error:
        number += 1
    raise InputError(Text("a quote is never closed"), place=(row_place(number),))


def _likeliest_separator(text: str) -> str:
    """The right one leaves numbers in cells of their own, as a decimal comma may also do."""
    lines = [line[:10_000] for line in islice(filter(str.strip, io.StringIO(text)), _SAMPLE_LINES)]

    def rows_with_numbers(separator: str) -> int:
        rows = (next(csv.reader([line], delimiter=separator)) for line in lines)
        return sum(len(row) > 1 and any(map(is_number, row)) for row in rows)

    scores = {separator: rows_with_numbers(separator) for separator in _SEPARATORS}
    best = max(scores.values())
    heads_columns = (s for s in _SEPARATORS[:-1] if lines and all(s in line for line in lines))
    fitting = (separator for separator, score in scores.items() if best and score >= best / 2)
    return next(heads_columns, None) or next(fitting, None) or max(_SEPARATORS, key=text.count)
