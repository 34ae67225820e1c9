"""Load tables, first step: what each column holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest

from core.files.decoding import folded
from core.files.tables.cells import Cells, Row, column_letters, overlong_row
from core.files.units import Quantity, is_number, quantity_of
from core.language import Choice, Text
from core.model import Duration


class Role(Choice):
    IGNORED = "ignored"
    JOINT = "joint"
    COMBINATION = "combination"
    DURATION = "duration"
    ACCIDENTAL = "accidental"
    MEMBER = "member"
    N = "N"
    V = "V"
    M = "M"


QUANTITIES = {Role.N: Quantity.FORCE, Role.V: Quantity.FORCE, Role.M: Quantity.MOMENT}
DEFAULT_UNITS = {Role.N: "kN", Role.V: "kN", Role.M: "kN·m"}

_ENGLISH = {
    Role.JOINT: "joint|joint name|connection|node",
    Role.COMBINATION: "combination|load combination|load case|case|load|comb|combo|lc",
    Role.DURATION: "duration|load duration|duration class|load duration class",
    Role.ACCIDENTAL: "accidental|situation",
    Role.MEMBER: "member|member name|bar|element|part",
    Role.N: "n|nx|axial|axial force|normal force",
    Role.V: "v|vy|vz|t|ty|tz|shear|shear force",
    Role.M: "m|my|mz|mf|moment|bending moment",
}
_FRENCH = {
    Role.JOINT: "assemblage|noeud|nœud",
    Role.COMBINATION: "combinaison|combinaison de charges|cas|cas de charge|cas de charges",
    Role.DURATION: "durée|classe de durée|durée de charge|durée de chargement",
    Role.ACCIDENTAL: "accidentel|accidentelle",
    Role.MEMBER: "barre|pièce",
    Role.N: "effort normal",
    Role.V: "effort tranchant|tranchant",
    Role.M: "moment fléchissant",
}
_DURATION_WORDS = {
    Duration.PERMANENT: "permanent|permanente",
    Duration.LONG: "long|longue",
    Duration.MEDIUM: "medium|moyen|moyenne",
    Duration.SHORT: "short|court|courte",
    Duration.INSTANTANEOUS: "instantaneous|instant|instantané|instantanée",
}
_HEADING_ROWS = 100
_BRACKETED = re.compile(r"(.*?)[\[({](.*)[\])}]\W*", re.DOTALL)
_WORD_BREAK = re.compile(r"\s+(?:en|in)\s+|\s*[\s/_,:]\s*")
_OTHER_FORCE = re.compile(r"[fmnqtv][xyzuv123]?(e?d|min|max)?[0-9]?")


def _form(word: str) -> str:
    return re.sub(r"[\W_]", "", folded(word))


_FRENCH_ROLES = {_form(word): role for role, words in _FRENCH.items() for word in words.split("|")}
_ROLES = _FRENCH_ROLES | {
    _form(word) + suffix: role
    for role, words in _ENGLISH.items()
    for word in words.split("|")
    for suffix in (("", "d", "ed") if role in QUANTITIES else ("",))
}
_DURATIONS = {
    _form(word) + suffix: duration
    for duration, words in _DURATION_WORDS.items()
    for word in words.split("|")
    for suffix in ("", "term", "terme", "duree")
}


@dataclass(frozen=True)
class Column:
    """`unit` is that of the bare numbers in a force column; empty, it is kN or kN·m."""

    role: Role = Role.IGNORED
    unit: str = ""
    flipped: bool = False


@dataclass(frozen=True)
class Mapping:
    """How to read the cells, one `Column` for each. The data begin at `rows[first_row]`.

    `decimal` ("." or ",") settles numbers like 1,234, and `duration` serves rows that give none.
    `doubts` say where the guess may be wrong: someone must look before the loads are used.
    """

    columns: tuple[Column, ...]
    first_row: int = 0
    headings: Row = ()
    decimal: str | None = None
    duration: Duration | None = None
    doubts: tuple[Text, ...] = ()

    def with_column(self, index: int, column: Column) -> "Mapping":
        """One column changed. Any other that had its role is then ignored."""
        columns = (
            column if i == index else Column() if old.role is column.role else old
            for i, old in enumerate(self.columns)
        )
        return replace(self, columns=tuple(columns))

    @property
    def is_french(self) -> bool:
        return any(_form(heading) in _FRENCH_ROLES for heading in self.headings)

    def label(self, index: int) -> str:
        """A column's heading, or else its letter in a spreadsheet."""
        heading = self.headings[index] if index < len(self.headings) else ""
        return " ".join(heading.split()) or column_letters(index)


def duration_named(word: str) -> Duration | None:
    return _DURATIONS.get(_form(word))


def _is_unit(text: str) -> bool:
    return quantity_of(text, QUANTITIES.values()) is not None


def _name_and_unit(heading: str) -> tuple[str, str]:
    """Split "N [daN]", "M (kN.m)", "V en kN" or "N_kN"."""
    if len(heading) > 80 or _form(heading) in _ROLES:
        return heading, ""
    if bracketed := _BRACKETED.fullmatch(heading):
        return bracketed[1], bracketed[2].strip()
    for gap in _WORD_BREAK.finditer(heading):
        if _is_unit(heading[gap.end() :]):
            return heading[: gap.start()], heading[gap.end() :]
    return heading, ""


def _column(heading: str) -> Column:
    name, unit = _name_and_unit(heading)
    role = _ROLES.get(_form(name), Role.IGNORED)
    return Column(role, unit if role in QUANTITIES else "")


def heading_row(cells: Cells) -> int | None:
    """The first row that names a force and something else."""
    for index, row in enumerate(cells.rows[:_HEADING_ROWS]):
        roles = {_column(cell).role for cell in row if cell} - {Role.IGNORED}
        if len(roles) > 1 and roles & QUANTITIES.keys() and not any(map(is_number, row)):
            return index
    return None


def guess_mapping(cells: Cells) -> Mapping:
    """From the headings or, failing those, from what the columns hold."""
    index = heading_row(cells)
    if index is None:
        return _from_contents(cells)
    headings = cells.rows[index] + ("",) * (cells.width - len(cells.rows[index]))
    below = cells.rows[index + 1] if index + 1 < len(cells.rows) else ()
    units = [cell.strip("[]() -") for cell in below]
    has_units = any(units) and all(_is_unit(unit) for unit in units if unit)
    if has_units:
        headings = tuple(
            f"{heading} [{unit}]" if unit else heading
            for heading, unit in zip_longest(headings, units, fillvalue="")
        )
    mapping = Mapping(tuple(map(_column, headings)), index + 1 + has_units, headings)
    doubts = (*_doubtful_columns(cells, mapping), *_doubtful_units(cells.rows[:index], mapping))
    return replace(mapping, doubts=(*doubts, *_overlong_rows(cells, index)))


def _doubtful_columns(cells: Cells, mapping: Mapping) -> Iterator[Text]:
    """Numbers that may be forces, and would be left out."""
    lacks_a_force = not QUANTITIES.keys() <= {column.role for column in mapping.columns}
    for index, column in enumerate(mapping.columns):
        if column.role is not Role.IGNORED:
            continue
        name, unit = _name_and_unit(mapping.headings[index])
        like_a_force = not name or _is_unit(unit) or _OTHER_FORCE.fullmatch(_form(name))
        contents = (row[index] for row in cells.rows[mapping.first_row :] if index < len(row))
        values = [cell for cell in contents if is_number(cell)]
        counts_rows = [int(cell) - i for i, cell in enumerate(values) if cell.isdecimal()]
        is_index = index == 0 and len(counts_rows) == len(values) and len(set(counts_rows)) == 1
        has_force = any(re.search("[1-9]", cell) for cell in values) and not is_index
        if has_force and (like_a_force or lacks_a_force):
            yield Text(
                'column "{name}" holds numbers that may be forces: head it N, V or M, or remove it',
                name=mapping.label(index),
            )


def _doubtful_units(titles: tuple[Row, ...], mapping: Mapping) -> Iterator[Text]:
    """A title such as "Forces in daN", over columns that would be read in kN."""
    title = " ".join(cell for row in titles for cell in row)
    named = re.search(r"\b(daN|MN|N[·. ]?mm?|(?<=\b[ei]n )N|(?<=[\[(])N|newtons?|kgf?)\b", title)
    bare = [
        column.role for column in mapping.columns if column.role in QUANTITIES and not column.unit
    ]
    if named and bare:
        yield Text(
            'the title speaks of {unit}, but column {name} gives no unit: head it like "N [daN]"',
            unit=named[0],
            name=str(bare[0]),
        )


def _overlong_rows(cells: Cells, index: int) -> Iterator[Text]:
    lengths = {i: len(row) for i, row in enumerate(cells.rows[index + 1 :], index + 2) if any(row)}
    usual = max(len(cells.rows[index]), min(lengths.values(), default=0))
    overlong = [number for number, length in lengths.items() if length > usual]
    if cells.separator == "," and overlong:
        yield overlong_row(overlong[0])


def _from_contents(cells: Cells) -> Mapping:
    """The order of a clean table: combination, duration, member, N, V, M."""
    first = next((i for i, row in enumerate(cells.rows) if any(map(is_number, row))), 0)
    sample = cells.rows[first : first + _HEADING_ROWS]
    contents = [[row[i] for row in sample if i < len(row) and row[i]] for i in range(cells.width)]
    filled = [i for i, values in enumerate(contents) if values]
    durations = [i for i in filled if all(map(duration_named, contents[i]))]
    numbers = [i for i in filled if all(map(is_number, contents[i]))][-3:]
    names = [i for i in filled if i not in (*durations, *numbers)]
    roles = {
        **dict(zip(durations, [Role.DURATION], strict=False)),
        **dict(zip(numbers, QUANTITIES, strict=False)),
        **dict(zip(names[::-1], (Role.MEMBER, Role.COMBINATION, Role.JOINT), strict=False)),
    }
    doubt = Text("no row of headings was found, such as: combination, duration, member, N, V, M")
    columns = tuple(Column(roles.get(i, Role.IGNORED)) for i in range(cells.width))
    return Mapping(columns, first, doubts=(doubt,))
