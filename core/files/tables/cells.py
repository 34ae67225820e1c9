"""Rows of cells from a CSV file, an XLSX workbook or pasted text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from core.files.atomic import StrPath, read_bytes
from core.files.decoding import decode, tidy_lines
from core.files.units import is_number
from core.files.values import matching
from core.language import Text
from core.model import InputError
from core.model.errors import require_at_most

MAX_ROWS = 200_000
MAX_COLUMNS = 200

_MAX_UNPACKED_BYTES = 2**28
_SEPARATORS = "\t;|,"
"""Those least likely to stand inside a cell come first."""
_SAMPLE_LINES = 200
_DECLARED_SEPARATOR = re.compile(r'\s*"?sep=(.)"?[ ,;\t]*(?=\n)', re.IGNORECASE)
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Row = tuple[str, ...]


class StoredNumber(str):
    """A cell that a workbook holds as a number, so that its point is surely decimal."""


@dataclass(frozen=True)
class Cells:
    """Trimmed text. Empty rows are kept, so that `rows[i]` is the spreadsheet's row i + 1."""

    rows: tuple[Row, ...]
    separator: str = ""
    sheet: str = ""

    @property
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


def read_sheets(path: StrPath) -> tuple[Cells, ...]:
    """Each sheet that holds something. A text file is one sheet; the suffix plays no part."""
    data = read_bytes(path)
    try:
        if data.startswith(_OLD_OFFICE):
            raise _not_a_workbook()
        sheets = _workbook(data) if data.startswith(_ZIP) else [split_cells(decode(data))]
        if filled := tuple(sheet for sheet in sheets if any(map(any, sheet.rows))):
            return filled
        raise InputError(Text("is empty"))
    except InputError as error:
        raise error.within(str(path)) from None


def read_cells(path: StrPath, sheet: str | None = None) -> Cells:
    """The sheet of that name, or else the first that holds something."""
    sheets = {cells.sheet: cells for cells in read_sheets(path)}
    try:
        return next(iter(sheets.values())) if sheet is None else sheets[matching(sheet, sheets)]
    except InputError as error:
        raise error.within(str(path)) from None


def split_cells(text: str) -> Cells:
    """Cells from text, separated by tabs, semicolons, bars or commas."""
    text = tidy_lines(text)
    require_at_most(MAX_ROWS, text.count("\n"), "rows")
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _likeliest_separator(text)
    if separator not in _SEPARATORS:
        raise InputError(Text("separate the cells with tabs, semicolons or commas"))
    return Cells(_trimmed(_rows(text, separator)), separator)


def _trimmed(rows: Iterable[Iterable[str]]) -> tuple[Row, ...]:
    trimmed = tuple(
        tuple(c if isinstance(c, StoredNumber) else c.strip().strip("\u200b\ufeff") for c in row)
        for row in rows
    )
    require_at_most(MAX_ROWS, len(trimmed), "rows")
    return trimmed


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


def _not_a_workbook() -> InputError:
    return InputError(
        Text("cannot be read as a workbook: save it as .xlsx or .csv, with no password")
    )


def _workbook(data: bytes) -> list[Cells]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED_BYTES:
                raise InputError(Text("is over the limit of {limit} MB", limit=256))
        with warnings.catch_warnings(action="ignore"):
            values, formulas = _sheets(data, results=True), _sheets(data, results=False)
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise.
        raise _not_a_workbook() from None
    return [Cells(_texts(rows, formulas[name]), sheet=name) for name, rows in values.items()]


def _sheets(data: bytes, results: bool) -> dict[str, list[tuple[object, ...]]]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results)
    sheets: dict[str, list[tuple[object, ...]]] = {}
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # Some programs declare a wrong size, which would cut rows off.
        rows = sheets[sheet.title] = []
        for row in islice(sheet.iter_rows(values_only=True), MAX_ROWS + 1):
            beyond = any(cell is not None for cell in row[MAX_COLUMNS:])
            require_at_most(MAX_COLUMNS, len(row) if beyond else 0, "columns")
            rows.append(tuple(row[:MAX_COLUMNS]))
    return sheets


def _texts(values: list[tuple[object, ...]], formulas: list[tuple[object, ...]]) -> tuple[Row, ...]:
    """A formula with no stored result shows as itself, so that it cannot pass for an empty cell."""
    width = max(map(len, values), default=0)
    return _trimmed(
        [*map(_text, row, written), *[""] * (width - len(row))]
        for row, written in zip(values, formulas, strict=True)
    )


def _text(value: object, formula: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A spreadsheet shows 15 figures; the rest is the noise of its arithmetic.
        return StoredNumber(format(value, ".15g") if isinstance(value, float) else value)
    if value is None:
        return "" if formula is None else str(formula)
    return str(value)
