"""Load tables, second step: mapped cells to rows of forces in N and N·mm."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from core.files.decoding import folded
from core.files.tables.cells import Cells, Row, StoredNumber, row_place
from core.files.tables.columns import DEFAULT_UNITS, QUANTITIES, Mapping, Role, duration_named
from core.files.units import (
    decimal_mark,
    is_number,
    parse_quantity,
    reads_either_way,
    size_of,
    to_internal,
)
from core.language import Text
from core.model import Duration, Forces, InputError
from core.model.errors import unknown

_NOTHING = ("", "-", "–", "—")
_ACCIDENTAL = {
    **dict.fromkeys(("1", "x", "true", "vrai", "yes", "oui"), True),
    **dict.fromkeys(("accidental", "accidentel", "accidentelle"), True),
    **dict.fromkeys(("0", "false", "faux", "no", "non"), False),
    **dict.fromkeys(("persistent", "transient", "durable", "transitoire"), False),
}


@dataclass(frozen=True)
class LoadRow:
    """`number` is the row's in the spreadsheet. None and "" mean that the row does not say."""

    number: int
    joint: str
    combination: str
    duration: Duration | None
    accidental: bool | None
    forces: Forces


@dataclass(frozen=True)
class LoadTable:
    """`notes` list all that was left out or filled in. `duration` serves rows that give none."""

    rows: tuple[LoadRow, ...]
    notes: tuple[Text, ...] = ()
    duration: Duration | None = None


def read_rows(cells: Cells, mapping: Mapping) -> LoadTable:
    """Raises `InputError`, naming the row and the column. It does not look at `mapping.doubts`."""
    reader = _Reader(cells, mapping)
    rows = tuple(reader.rows())
    if not rows:
        raise InputError(Text("holds no row of forces"))
    return LoadTable(rows, tuple(reader.notes()), mapping.duration)


def _indices(mapping: Mapping) -> dict[Role, int]:
    indices: dict[Role, int] = {}
    for index, column in enumerate(mapping.columns):
        if column.role is not Role.IGNORED and indices.setdefault(column.role, index) != index:
            raise InputError(
                Text(
                    'columns "{first}" and "{second}" both give {role}: keep one',
                    first=mapping.label(indices[column.role]),
                    second=mapping.label(index),
                    role=column.role,
                )
            )
        if column.role in QUANTITIES and column.unit:
            try:
                size_of(column.unit, QUANTITIES[column.role])
            except InputError as error:
                raise error.within(Text('column "{name}"', name=mapping.label(index))) from None
    for role in (Role.COMBINATION, Role.MEMBER, *(() if mapping.duration else (Role.DURATION,))):
        if role not in indices:
            raise InputError(Text('there is no column "{role}"', role=role))
    if not indices.keys() & QUANTITIES.keys():
        raise InputError(Text("there is no column N, V or M"))
    return indices


def _says_something(row: Row) -> bool:
    return any(cell.strip("-–—") for cell in row)


class _Reader:
    def __init__(self, cells: Cells, mapping: Mapping) -> None:
        self._mapping, self._separator = mapping, cells.separator
        self._indices = _indices(mapping)
        headings = [row for row in cells.rows[: mapping.first_row] if any(row)][-2:]
        numbered = enumerate(cells.rows[mapping.first_row :], mapping.first_row + 1)
        repeated = headings if mapping.headings else []
        self._rows = {n: row for n, row in numbered if _says_something(row) and row not in repeated}
        forces = (self._cell(row, role) for row in self._rows.values() for role in QUANTITIES)
        typed = {cell for cell in forces if not isinstance(cell, StoredNumber)}
        self._marks = {decimal_mark(cell) for cell in typed} - {None}
        self._groups_thousands = any(re.search("[.].*,|,.*[.]", cell) for cell in typed)
        self._skipped: list[int] = []
        self._carried: list[int] = []
        self._zeroed: list[int] = []

    def _cell(self, row: Row, role: Role) -> str:
        index = self._indices.get(role, len(row))
        return row[index] if index < len(row) and row[index] not in _NOTHING else ""

    def rows(self) -> Iterator[LoadRow]:
        """A joint or a combination that is left blank, as in merged cells, is the one above."""
        joint = combination = ""
        for number, row in self._rows.items():
            if self._cell(row, Role.JOINT) not in ("", joint):
                joint, combination = self._cell(row, Role.JOINT), ""
            combination = self._cell(row, Role.COMBINATION) or combination
            if self._is_remark(row):
                self._skipped.append(number)
                continue
            names = self._indices.keys() & {Role.JOINT, Role.COMBINATION}
            if not all(self._cell(row, role) for role in names):
                self._carried.append(number)
            try:
                yield self._row(number, row, joint, combination)
            except InputError as error:
                raise error.within(row_place(number)) from None

    def _is_remark(self, row: Row) -> bool:
        """One cell of words, such as a subtitle or a footer, that is not a row left unsplit."""
        filled = [cell for cell in row if cell not in _NOTHING]
        unsplit = len(re.findall("[;,\t]", filled[0])) > 2
        names_member = self._cell(row, Role.MEMBER) and self._indices[Role.MEMBER] > 0
        return len(filled) == 1 and not (unsplit or names_member or is_number(filled[0]))

    def _row(self, number: int, row: Row, joint: str, combination: str) -> LoadRow:
        member = self._cell(row, Role.MEMBER)
        names = {Role.MEMBER: member, Role.COMBINATION: combination, Role.JOINT: joint}
        for role, name in names.items():
            if role in self._indices and not name:
                raise InputError(Text("must not be empty"), self._label(role))
        given = [role for role in QUANTITIES if self._cell(row, role)]
        if not given:
            raise InputError(Text("gives no force: write 0 if there is none"))
        if len(given) < len(self._indices.keys() & QUANTITIES.keys()):
            self._zeroed.append(number)
        read = {str(role): self._force(row, role) for role in given}
        forces = Forces(member, read.get("N", 0.0), read.get("V", 0.0), read.get("M", 0.0))
        return LoadRow(
            number, joint, combination, self._duration(row), self._accidental(row), forces
        )

    def _label(self, role: Role) -> str:
        return self._mapping.label(self._indices[role])

    def _unit(self, role: Role) -> str:
        return self._mapping.columns[self._indices[role]].unit or DEFAULT_UNITS[role]

    def _duration(self, row: Row) -> Duration | None:
        word = self._cell(row, Role.DURATION)
        duration = duration_named(word)
        if word and duration is None:
            raise unknown(word, (option.label for option in Duration), self._label(Role.DURATION))
        return duration

    def _accidental(self, row: Row) -> bool | None:
        word = self._cell(row, Role.ACCIDENTAL)
        if word and folded(word) not in _ACCIDENTAL:
            raise InputError(Text("must be yes or no"), self._label(Role.ACCIDENTAL))
        return _ACCIDENTAL.get(folded(word))

    def _force(self, row: Row, role: Role) -> float:
        column, cell = self._mapping.columns[self._indices[role]], self._cell(row, role)
        quantity, unit = QUANTITIES[role], self._unit(role)
        try:
            if isinstance(cell, StoredNumber):
                value = to_internal(cell, quantity, unit)
            else:
                value = parse_quantity(
                    self._settled(cell, unit), quantity, unit, decimal_comma=True
                )
        except InputError as error:
            raise InputError(error.cause, self._label(role)) from None
        return 0 - value if column.flipped else value

    def _settled(self, cell: str, unit: str) -> str:
        """The cell without its mark, if that sets off thousands. Raises where nothing tells."""
        if not reads_either_way(cell):
            return cell
        mark = re.findall("[.,]", cell)[0]
        if self._mapping.decimal or (self._groups_thousands and len(self._marks) == 1):
            is_decimal = mark in (self._mapping.decimal or self._marks)
            return cell if is_decimal else cell.replace(mark, "", 1)
        if self._marks == {mark} or (not self._marks and self._is_usual(mark, unit)):
            return cell
        raise InputError(
            Text(
                '"{text}" could be a decimal or thousands: choose the decimal mark '
                "(on the command line, --decimal point or --decimal comma)",
                text=cell,
            )
        )

    def _is_usual(self, mark: str, unit: str) -> bool:
        """Whether this is the decimal mark, in a table whose numbers prove nothing."""
        if mark == ",":
            return self._separator == ";" or self._mapping.is_french or self._rules_out_thousands
        # Spreadsheets that write semicolons may also write 1.234 for 1234, likely so in N or daN.
        return self._separator != ";" or bool(re.search("kn|mn", folded(unit)))

    @cached_property
    def _rules_out_thousands(self) -> bool:
        """Read as thousands, a force like 14,593 kN would be beyond any timber joint."""
        forces = (role for role in (Role.N, Role.V) if role in self._indices)
        in_kn = [role for role in forces if folded(self._unit(role)) == "kn"]
        cells = (self._cell(row, role) for row in self._rows.values() for role in in_kn)
        return any(re.fullmatch(r"\W?[1-9]\d\d?,\d{3}", cell) for cell in cells)

    def notes(self) -> Iterator[Text]:
        for index, column in enumerate(self._mapping.columns):
            filled = (row[index] for row in self._rows.values() if index < len(row))
            if column.role is Role.IGNORED and any(filled):
                yield Text('Column "{name}" is not used.', name=self._mapping.label(index))
        if self._skipped:
            yield Text("Rows of text alone are left out: {rows}.", rows=_listed(self._skipped))
        if self._carried:
            yield Text(
                "Rows with no joint or combination take the one above: {rows}.",
                rows=_listed(self._carried),
            )
        if self._zeroed:
            yield Text("Empty forces count as zero in rows: {rows}.", rows=_listed(self._zeroed))


def _listed(numbers: list[int], most: int = 8) -> str:
    rest = f"… ({len(numbers)})" if len(numbers) > most else ""
    return ", ".join(map(str, numbers[:most])) + rest
