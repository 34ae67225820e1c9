"""The curve of an embedment test, from a CSV file or a workbook."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from core.files.atomic import StrPath
from core.files.decoding import folded
from core.files.tables.cells import (
    Cells,
    Row,
    StoredNumber,
    column_letters,
    overlong_row,
    row_place,
)
from core.files.tables.sheets import read_sheets
from core.files.units import (
    Quantity,
    decimal_mark,
    is_number,
    parse_quantity,
    quantity_of,
    reads_either_way,
    to_internal,
)
from core.language import Text
from core.model import InputError
from core.model.errors import require_sizes
from core.simulation.extraction import Extracted, extract
from geometry.arrays import Floats

_LEAST_POINTS = 5
_NAMES = {
    Quantity.LENGTH: re.compile(r"u$|.*(displ|depl|slip|gliss|enfonc|deform|travel|course)"),
    Quantity.STRESS: re.compile(r"(fh|σ|sigma)$|.*(stress|contrainte|portance)"),
    Quantity.FORCE: re.compile(r"[fp]$|.*(force|load|charge|effort)"),
}
_BRACKETED = re.compile(r"(.*?)[\[({]([^\[\](){}]*)[\])}]\W*")
_LAST_WORD = re.compile(r"(.*?)[\s_,:/]+((?:[a-zA-Z]+/)?[^\s_,:/]+)")


@dataclass(frozen=True, eq=False)
class MeasuredCurve:
    """Slips in mm, and stresses in MPa or, if it `is_force`, forces in N."""

    slips: Floats
    loads: Floats
    is_force: bool

    def stresses(self, d: float, thickness: float | None) -> Floats:
        require_sizes(diameter=d, thickness=thickness)
        if not self.is_force:
            return self.loads
        if thickness is None:
            raise InputError(Text("a curve of forces needs the specimen's thickness"), "thickness")
        return self.loads / (d * thickness)

    def extracted(self, d: float, thickness: float | None = None) -> Extracted:
        return extract(self.slips, self.stresses(d, thickness), d)


@dataclass(frozen=True)
class _Column:
    index: int
    heading: str
    quantity: Quantity
    unit: str = ""


def _is_value(cell: str) -> bool:
    digits, _, unit = cell.rpartition(" ")
    return is_number(cell) or (is_number(digits) and quantity_of(unit, _NAMES) is not None)


def _column(index: int, heading: str) -> _Column | None:
    """The unit tells what a column holds; failing that, its name."""
    heading = " ".join(heading.split())[:100]
    bracketed = _BRACKETED.fullmatch(heading)
    split = bracketed or _LAST_WORD.fullmatch(heading)
    unit = split[2].strip() if split else heading
    if quantity := quantity_of(unit, _NAMES):
        return _Column(index, heading, quantity, unit)
    name = folded(bracketed[1] if bracketed else heading).replace("_", "")
    named = next((quantity for quantity, words in _NAMES.items() if words.match(name)), None)
    return _Column(index, heading, named, unit if bracketed else "") if named else None


def _headed(above: list[Row]) -> list[_Column]:
    """From the last row of words, or the last two if the units have a row of their own."""
    headings = list(above[-1])
    units = [cell.strip("[]() -") for cell in headings]
    known = [bool(quantity_of(unit, _NAMES)) for unit in units if unit]
    if len(above) > 1 and (sum(known) > 1 or all(known)):
        pairs = zip_longest(above[-2], units, fillvalue="")
        headings = [f"{name} [{unit}]" if unit else name for name, unit in pairs]
    return [column for i, heading in enumerate(headings) if (column := _column(i, heading))]


def _only(columns: list[_Column]) -> _Column:
    if len(columns) > 1:
        cause = Text(
            'columns "{first}" and "{second}" hold the same quantity: keep one',
            first=columns[0].heading,
            second=columns[1].heading,
        )
        raise InputError(cause)
    return columns[0]


def _columns(above: list[Row], first: Row) -> tuple[_Column, _Column]:
    """Two columns with nothing above them are mm and MPa."""
    filled = [index for index, cell in enumerate(first) if cell]
    if len(filled) == 2 and not above:
        slip = _Column(filled[0], column_letters(filled[0]), Quantity.LENGTH)
        return slip, _Column(filled[1], column_letters(filled[1]), Quantity.STRESS)
    rows = [row for row in above if sum(map(bool, row)) > 1]
    found = _headed(rows) if rows else []
    slips, stresses, forces = ([c for c in found if c.quantity is wanted] for wanted in _NAMES)
    if not slips or not (stresses or forces):
        raise InputError(
            Text('head two columns "displacement [mm]" and "stress [MPa]" or "force [kN]"')
        )
    load = _only(stresses or forces)
    if load.quantity is Quantity.FORCE and not load.unit:
        raise InputError(Text('give its unit, as in "force [kN]"'), load.heading)
    return _only(slips), load


def _values(rows: dict[int, Row], column: _Column, marks: set[str | None]) -> Iterator[float]:
    """A number like 1,234 follows the decimal mark of the others."""
    for number, row in rows.items():
        cell = row[column.index] if column.index < len(row) else ""
        try:
            if not cell:
                raise InputError(Text("must not be empty"))
            if isinstance(cell, StoredNumber):
                yield to_internal(cell, column.quantity, cell.unit or column.unit)
                continue
            if "," in marks and "." in cell and reads_either_way(cell):
                raise InputError(Text('"{text}" has a point, among decimal commas', text=cell))
            yield parse_quantity(cell, column.quantity, column.unit, decimal_comma=marks == {","})
        except InputError as error:
            raise InputError(error.cause, column.heading, (row_place(number),)) from None


def _data(cells: Cells) -> tuple[list[Row], dict[int, Row]]:
    """The rows above the numbers, and the numbers by their row. Lines of comment are left out."""
    rows = {number: row for number, row in enumerate(cells.rows, 1) if any(row)}
    numeric = [number for number, row in rows.items() if sum(map(_is_value, row)) > 1]
    if len(numeric) < _LEAST_POINTS:
        raise InputError(Text("needs at least {count} rows of numbers", count=_LEAST_POINTS))
    above = [row for number, row in rows.items() if number < numeric[0]]
    while above and any(map(_is_value, above[-1])):
        above.pop()
    below = list(rows.items())[len(above) :]
    return above, {
        number: row
        for number, row in below
        if (any(map(_is_value, row)) or number < numeric[-1]) and row not in above
    }


def _require_even(rows: dict[int, Row], above: list[Row]) -> None:
    width = max(map(len, above), default=2)
    for number, row in rows.items():
        if any(row[max(width, 2) :]):
            raise InputError(overlong_row(number))


def curve_in(cells: Cells) -> MeasuredCurve:
    """A test in compression may count its slips and loads as negative."""
    above, rows = _data(cells)
    if cells.separator == ",":
        _require_even(rows, above)
    columns = _columns(above, next(iter(rows.values())))
    typed = (cell for row in rows.values() for cell in row if not isinstance(cell, StoredNumber))
    marks = {decimal_mark(cell) for cell in typed if _is_value(cell)} - {None}
    slips, loads = (np.fromiter(_values(rows, column, marks), float) for column in columns)
    slips, loads = (v * np.copysign(1, v[np.abs(v).argmax()]) + 0.0 for v in (slips, loads))
    return MeasuredCurve(slips, loads, columns[1].quantity is Quantity.FORCE)


def read_curve(path: StrPath) -> MeasuredCurve:
    cells = read_sheets(path)[0]
    try:
        return curve_in(cells)
    except InputError as error:
        raise error.within(str(path)) from None
