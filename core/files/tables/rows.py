"""Load tables, second step: mapped cells to rows of forces in N and N·mm."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from core.files.decoding import folded
from core.files.tables.cells import Cells, listed, row_place
from core.files.tables.columns import IN_PLANE, QUANTITIES, Mapping, Role, duration_named
from core.files.tables.figures import Figures
from core.files.tables.layout import COMBINATION_TITLE
from core.files.tables.programs import (
    ENVELOPE,
    EXTREME,
    EXTREMES_ONLY,
    FORCE_LABEL,
    GOUSSET,
    RFEM,
    ROBOT,
    an_envelope,
    split_joined,
)
from core.files.units import is_number
from core.language import Text
from core.model import Duration, InputError
from core.model.errors import unknown
from core.model.settings.frame_link import BarEnd

_NOTHING = frozenset(("", "-", "–", "—"))
_ACCIDENTAL = {
    **dict.fromkeys(("1", "x", "true", "vrai", "yes", "oui"), True),
    **dict.fromkeys(("accidental", "accidentel", "accidentelle"), True),
    **dict.fromkeys(("0", "false", "faux", "no", "non"), False),
    **dict.fromkeys(("persistent", "transient", "durable", "transitoire"), False),
}


class LoadRow(NamedTuple):
    """`number` is the row's in the spreadsheet. None and "" mean that the row does not say.

    `forces` are N (tension positive), V and M, then V, M and torsion out of the plane. `written`
    is N's cell. `station` is 0 at the bar's start, and infinite at an end of unknown place.
    """

    number: int
    sheet: str
    joint: str
    member: str
    combination: str
    duration: Duration | None
    accidental: bool | None
    station: float | None
    forces: tuple[float, ...]
    written: str

    @property
    def place(self) -> tuple[Text | str, ...]:
        return self.sheet, row_place(self.number)


@dataclass(frozen=True)
class LoadTable:
    """`notes` list all that was left out or filled in."""

    rows: tuple[LoadRow, ...]
    mapping: Mapping
    notes: tuple[Text, ...] = ()


def read_rows(cells: Cells, mapping: Mapping) -> LoadTable:
    """Raises `InputError`, naming the row and the column. It does not look at `mapping.doubts`."""
    try:
        reader = _Reader(cells, mapping)
        rows = tuple(reader.rows())
        if not rows:
            raise reader.why_empty()
    except InputError as error:
        raise error.within(cells.sheet) from None
    return LoadTable(rows, mapping, (*cells.notes, *reader.notes()))


def _indices(mapping: Mapping) -> dict[tuple[Role, BarEnd | None], int]:
    indices: dict[tuple[Role, BarEnd | None], int] = {}
    for index, column in enumerate(mapping.columns):
        key = column.role, column.end
        if column.role is not Role.IGNORED and indices.setdefault(key, index) != index:
            raise InputError(
                Text(
                    'columns "{first}" and "{second}" both give {role}: keep one',
                    first=mapping.label(indices[key]),
                    second=mapping.label(index),
                    role=column.role,
                )
            )
    for role in (Role.MEMBER,) if mapping.combination else (Role.COMBINATION, Role.MEMBER):
        if not (mapping.has(role) or mapping.has(Role.JOINED)):
            raise InputError(Text('there is no column "{role}"', role=role))
    if not any(map(mapping.has, IN_PLANE)):
        raise InputError(Text("there is no column N, V or M"))
    return indices


class _Reader:
    def __init__(self, cells: Cells, mapping: Mapping) -> None:
        self._mapping, self._sheet, self._width = mapping, cells.sheet, len(mapping.columns)
        indices = _indices(mapping)
        self._at = {role: index for (role, _), index in indices.items()}
        ends: list[BarEnd | None] = [end for end in BarEnd if any(e is end for _, e in indices)]
        self._forces_at = {
            end: [indices.get((role, end), indices.get((role, None))) for role in QUANTITIES]
            for end in ends or [None]
        }
        self._titles = [row for row in cells.rows[: mapping.first_row] if any(row)]
        repeated = self._titles[-3:] if mapping.headings else []
        self._rows = {
            number: row
            for number, row in enumerate(cells.rows[mapping.first_row :], mapping.first_row + 1)
            if not _NOTHING.issuperset(row) and row not in repeated
        }
        self._figures = Figures(list(self._rows.values()), mapping, cells.separator)
        self._is_frame = mapping.program not in (None, GOUSSET) or mapping.has(Role.STATION)
        self._unused = [
            i for i, column in enumerate(mapping.columns) if column.role is Role.IGNORED
        ]
        self._durations: dict[str, Duration | None] = {"": None}
        self._combinations: set[str] = set()
        self._bar = self._joint = ""
        self._combination = "" if Role.COMBINATION in self._at else mapping.combination
        self._skipped: list[int] = []
        self._extremes: list[int] = []
        self._carried: list[int] = []
        self._zeroed: list[int] = []
        self._unfactored: dict[str, None] = {}

    def rows(self) -> Iterator[LoadRow]:
        for title in (cell for row in self._titles for cell in row):
            if self._is_frame and EXTREMES_ONLY.search(folded(title)):
                raise an_envelope(title)
        for number, cells in self._rows.items():
            row = [cell if cell not in _NOTHING else "" for cell in cells]
            row += [""] * (self._width - len(row))
            named = {role: row[index] for role, index in self._at.items()}
            try:
                if self._is_remark(row):
                    self._take_subtitle(number, "".join(row), named)
                elif self._is_extreme(row, named):
                    self._extremes.append(number)
                elif Role.JOINED in named:
                    yield from self._read(number, row, *split_joined(named[Role.JOINED]))
                else:
                    yield from self._read(number, row, *self._names(number, named), None)
            except InputError as error:
                raise error.within(row_place(number)) from None

    def _take_subtitle(self, number: int, text: str, named: dict[Role, str]) -> None:
        if Role.COMBINATION not in named and (subtitle := COMBINATION_TITLE.match(text)):
            self._combination = subtitle[0]
            return
        self._joint = named.get(Role.JOINT) or self._joint
        self._combination = named.get(Role.COMBINATION) or self._combination
        self._skipped.append(number)

    def _names(self, number: int, named: dict[Role, str]) -> tuple[str, str, str]:
        """The bar, joint and combination. One left blank, as in merged cells, is the one above."""
        joint, combination = named.get(Role.JOINT), named.get(Role.COMBINATION)
        bar = named[Role.MEMBER] or (self._bar if self._is_frame else "")
        is_same = bar == self._bar and combination in (None, "", self._combination)
        self._bar = bar
        if Role.STATION in named and (is_same or self._mapping.program is RFEM):
            self._combination = combination or self._combination
            return bar, joint or "", self._combination  # No node lies within a bar.
        if joint and joint != self._joint and combination is not None and not self._is_frame:
            self._combination = ""
        self._joint, self._combination = joint or self._joint, combination or self._combination
        if "" in (joint, combination):
            self._carried.append(number)
        self._require(Role.JOINT, self._joint)
        return bar, self._joint, self._combination

    def _is_remark(self, row: list[str]) -> bool:
        """One cell of words, such as a subtitle or a footer, that is not a row left unsplit."""
        if len(row) - row.count("") != 1:
            return False
        text, member = "".join(row), self._at.get(Role.MEMBER, 0)
        unsplit = len(re.findall("[;,\t]", text)) > 2
        return not (unsplit or (member > 0 and row[member]) or is_number(text))

    def _is_extreme(self, row: list[str], named: dict[Role, str]) -> bool:
        """RFEM follows a bar's rows with its extremes. Elsewhere, "Max" marks an envelope."""
        labels = [row[index] for index in self._unused]
        for label in labels:
            if label and EXTREME.fullmatch(label):
                raise an_envelope(label)
        if self._mapping.program is not RFEM:
            return False
        names = (named.get(role, "") for role in (Role.MEMBER, Role.JOINT, Role.COMBINATION))
        return any(map(EXTREME.fullmatch, names)) or any(map(FORCE_LABEL.fullmatch, labels))

    def _require(self, role: Role, name: str) -> None:
        if not name and role in self._at:
            raise InputError(Text("must not be empty"), self._label(role))

    def _read(
        self, number: int, row: list[str], bar: str, node: str, case: str, station: float | None
    ) -> Iterator[LoadRow]:
        if self._is_frame:  # A script that writes its numbers as floats turns bar 12 into 12.0.
            bar, node = bar.removesuffix(".0"), node.removesuffix(".0")
        self._require(Role.MEMBER, bar)
        self._require(Role.COMBINATION, case)
        if case not in self._combinations:
            self._judge(case, row)
        if Role.STATION in self._at:
            station = self._station(row[self._at[Role.STATION]])
        for end, indices in self._forces_at.items():
            yield LoadRow(
                number=number,
                sheet=self._sheet,
                joint=node,
                member=bar,
                combination=case,
                duration=self._duration(row),
                accidental=self._accidental(row),
                station=station if end is None else 0.0 if end is BarEnd.START else math.inf,
                forces=self._forces(number, row, indices),
                written="" if indices[0] is None else row[indices[0]],
            )

    def _judge(self, combination: str, row: list[str]) -> None:
        self._combinations.add(combination)
        if ENVELOPE.search(folded(combination)) and (
            self._is_frame or not combination.endswith(("+", "-"))
        ):
            raise an_envelope(combination)
        pattern = self._mapping.program and self._mapping.program.load_case
        is_marked = self._mapping.program is not ROBOT or Role.JOINED in self._at
        if "LinStatic" in row or (pattern and is_marked and pattern.match(combination)):
            self._unfactored[combination] = None

    def _label(self, role: Role) -> str:
        return self._mapping.label(self._at[role])

    def _station(self, cell: str) -> float:
        self._require(Role.STATION, cell)
        try:
            return self._figures.station(cell)
        except InputError as error:
            raise InputError(error.cause, self._label(Role.STATION)) from None

    def _duration(self, row: list[str]) -> Duration | None:
        word = row[self._at[Role.DURATION]] if Role.DURATION in self._at else ""
        if word not in self._durations:
            self._durations[word] = duration_named(word)
            if self._durations[word] is None:
                names = (option.label for option in Duration)
                raise unknown(word, names, self._label(Role.DURATION))
        return self._durations[word]

    def _accidental(self, row: list[str]) -> bool | None:
        word = folded(row[self._at[Role.ACCIDENTAL]]) if Role.ACCIDENTAL in self._at else ""
        if word and word not in _ACCIDENTAL:
            raise InputError(Text("must be yes or no"), self._label(Role.ACCIDENTAL))
        return _ACCIDENTAL.get(word)

    def _forces(self, number: int, row: list[str], indices: list[int | None]) -> tuple[float, ...]:
        forces, given, empty = [0.0] * len(indices), 0, 0
        for place, index in enumerate(indices):
            if index is not None and row[index]:
                try:
                    value = self._figures.force(row[index], index)
                except InputError as error:
                    raise InputError(error.cause, self._mapping.label(index)) from None
                flipped = self._mapping.columns[index].flipped
                is_opposite = flipped != (place == 0 and self._mapping.compression_positive)
                forces[place], given = 0 - value if is_opposite else value, given + 1
            elif index is not None:
                empty += 1
        if not given:
            raise InputError(Text("gives no force: write 0 if there is none"))
        if empty:
            self._zeroed.append(number)
        return tuple(forces)

    def why_empty(self) -> InputError:
        if self._extremes:
            return an_envelope(" ".join(self._rows[self._extremes[0]][:3]).strip())
        return InputError(Text("holds no row of forces"))

    def notes(self) -> Iterator[Text]:
        for index in self._unused:
            if any(row[index] for row in self._rows.values() if index < len(row)):
                yield Text('Column "{name}" is not used.', name=self._mapping.label(index))
        if self._unfactored:
            yield Text(
                "These look like load cases without their factors, not combinations: {names}.",
                names=listed(list(self._unfactored)),
            )
        if self._skipped:
            yield Text("Rows of text alone are left out: {rows}.", rows=listed(self._skipped))
        if self._extremes:
            yield Text("Rows of extremes are left out: {rows}.", rows=listed(self._extremes))
        if self._carried:
            yield Text(
                "Rows with no joint or combination take the one above: {rows}.",
                rows=listed(self._carried),
            )
        if self._zeroed:
            yield Text("Empty forces count as zero in rows: {rows}.", rows=listed(self._zeroed))
