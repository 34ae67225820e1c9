"""Load tables, first step: where the headings are, and what each column holds."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from core.files.decoding import folded
from core.files.tables.cells import Cells, Row, overlong_row
from core.files.tables.columns import (
    IN_PLANE,
    LOCAL_FORCES,
    QUANTITIES,
    SECOND_CHOICES,
    Column,
    ColumnHeading,
    Mapping,
    Role,
    duration_named,
    is_unit,
    plane_of,
)
from core.files.tables.programs import GOUSSET, OTHER, PYNITE, ROBOT, SAP2000, Program, recognised
from core.files.tables.stated_units import texts_around, with_stated_units
from core.files.units import is_number
from core.language import Text

COMBINATION_TITLE = re.compile(r"(?:CO|LC|RC|LK|LF|EK|CC|CR) ?\d+\b")
"""How RFEM and RSTAB begin the name of a sheet or of a block of rows."""

_HEADING_ROWS = 100
_OTHER_FORCE = re.compile(r"p|[fmnqtv][xyzuv123]?(e?d|min|max)?[0-9]?")
_COMPRESSION_POSITIVE = re.compile(
    r"compressions?(is|are|est|comptees?|:|=)*(positi|>0|\(?\+)|positi\w{1,3}(in|en|=|:)compression"
    r"|(tension|traction)s?(is|are|est|comptees?|:|=)*(negati|<0)"
)
_SIGNED = re.compile(r"[-−].*|[A-Za-z]{1,2} ?[-−+] ?(?:[\[(].*)?")
"""Headings such as "-N" and "N+"."""
_NO_FORCE = ("frameelem", "elemstation", "stepnum", "index")
"""Columns of numbers in the tables of SAP2000 and SCIA."""
_OUT_OF_PLANE = {Role.V: Role.V_OUT, Role.M: Role.M_OUT}


def _force_count(row: Row) -> int:
    """How many forces a row of headings names. Another row names none."""
    if len(row) - row.count("") < 2 or any(map(is_number, row)):
        return 0
    roles = [ColumnHeading.of(cell).likely_role for cell in row if cell]
    is_headings = len(set(roles) - {Role.IGNORED}) > 1
    return sum(role in QUANTITIES for role in roles) if is_headings else 0


def heading_row(cells: Cells) -> int | None:
    """The first row that names a force and something else, or the next if that names more."""
    for index, row in enumerate(cells.rows[:_HEADING_ROWS]):
        if count := _force_count(row):
            below = cells.rows[index + 1 : index + 2]
            return index + 1 if below and _force_count(below[0]) > count + 1 else index
    return None


def headed_mapping(
    cells: Cells, program: Program | None = None, other_plane: bool = False
) -> Mapping | None:
    """What the headings alone tell, if there are any."""
    index = heading_row(cells)
    if index is None:
        return None
    texts, first_row = _headings(cells, index)
    headings = list(map(ColumnHeading.of, texts))
    words = {each.word + ("" if each.end is None else each.end.value) for each in headings}
    program = program or recognised(words, any(each.role is Role.JOINED for each in headings))
    columns = _columns(headings, program, other_plane, cells.rows[first_row:][:_HEADING_ROWS])
    return Mapping(columns, first_row, texts, program=program, other_plane=other_plane)


def guess_mapping(
    cells: Cells, program: Program | None = None, other_plane: bool = False
) -> Mapping:
    """From the headings or, failing those, from what the columns hold."""
    index = heading_row(cells) or 0
    if mapping := headed_mapping(cells, program, other_plane):
        doubts = (*_doubtful_columns(cells, mapping), *_overlong_rows(cells, index))
        mapping = replace(mapping, doubts=doubts)
    else:
        mapping = replace(_from_contents(cells), program=program)
    titles = [cell for row in cells.rows[: mapping.first_row] for cell in row if cell][:1000]
    texts = *titles, *texts_around(cells, mapping)
    says_so = any(_COMPRESSION_POSITIVE.search(folded(text)) for text in texts)
    usual = mapping.program is not None and mapping.program.compression_positive
    return replace(
        with_stated_units(cells, mapping, index),
        compression_positive=says_so or usual,
        combination=_combination_named(cells.sheet, titles),
    )


def _combination_named(sheet: str, titles: list[str]) -> str:
    named = next(filter(None, map(COMBINATION_TITLE.match, (*titles, sheet))), None)
    return named[0] if named else sheet


def _headings(cells: Cells, index: int) -> tuple[Row, int]:
    """With the row above, as in "Member" over "No.", and a row of units below. And the next row."""
    above = cells.rows[index - 1] if index and sum(map(bool, cells.rows[index - 1])) > 1 else ()
    own = cells.rows[index] + ("",) * (cells.width - len(cells.rows[index]))
    texts = [_stacked(top, text) for top, text in zip_longest(above, own, fillvalue="")]
    below = cells.rows[index + 1] if index + 1 < len(cells.rows) else ()
    pairs = list(zip_longest(texts, (cell.strip("[]() -") for cell in below), fillvalue=""))
    under_forces = [
        unit for text, unit in pairs if ColumnHeading.of(text).likely_role in QUANTITIES
    ]
    are_units = any(map(is_unit, under_forces)) or any(cell[:1] == "[" for cell in below)
    if not are_units or any(map(is_number, below)):
        return tuple(texts), index + 1
    return tuple(_with_unit(text, unit) for text, unit in pairs), index + 2


def _stacked(top: str, text: str) -> str:
    both = f"{top} {text}".strip()
    return both if top and ColumnHeading.of(both).role not in (Role.IGNORED, *QUANTITIES) else text


def _with_unit(text: str, unit: str) -> str:
    """Under a column that holds no force, the word may be "Text" or "No."."""
    is_amount = ColumnHeading.of(text).likely_role in (*QUANTITIES, Role.STATION) or is_unit(unit)
    return (
        f"{text} [{unit}]" if unit and is_amount and unit != ColumnHeading.of(text).unit else text
    )


def _columns(
    headings: list[ColumnHeading],
    program: Program | None,
    other_plane: bool,
    sample: tuple[Row, ...],
) -> tuple[Column, ...]:
    roles = [heading.role for heading in headings]
    for index, heading in enumerate(headings):
        if program in (ROBOT, SAP2000, PYNITE) and heading.word in LOCAL_FORCES:
            roles[index] = LOCAL_FORCES[heading.word]
        elif (role := SECOND_CHOICES.get(heading.word)) and role not in roles:
            is_taken = role is Role.MEMBER and Role.JOINED in roles
            roles[index] = Role.IGNORED if is_taken else role
        has_numbers = any(re.match(r"[.,]?\d", row[index]) for row in sample if index < len(row))
        if roles[index] is Role.STATION and (program is GOUSSET or not has_numbers):
            roles[index] = Role.IGNORED
    roles = _in_one_plane(headings, roles, program, other_plane)
    return tuple(
        Column(role, heading.unit, end=heading.end) if role in QUANTITIES else Column(role)
        for heading, role in zip(headings, roles, strict=True)
    )


def _in_one_plane(
    headings: list[ColumnHeading], roles: list[Role], program: Program | None, other_plane: bool
) -> list[Role]:
    """Of six forces, three lie in the joint's plane. The others are kept to be warned of."""
    planes = [
        plane_of(heading.word) if role in _OUT_OF_PLANE else ""
        for heading, role in zip(headings, roles, strict=True)
    ]
    has_six = len({pair for pair in zip(roles, planes, strict=True) if pair[1]}) == 4
    if not (has_six or program not in (None, GOUSSET)):
        return [Role.IGNORED if r is Role.TORSION and Role.M not in roles else r for r in roles]
    plane = (program or OTHER).plane
    plane = "zy".replace(plane, "") if other_plane else plane
    is_given = plane in planes or any(
        role in _OUT_OF_PLANE and not own and heading.word != "t"
        for heading, role, own in zip(headings, roles, planes, strict=True)
    )
    placed = list(roles)
    for index, (heading, own) in enumerate(zip(headings, planes, strict=True)):
        if heading.word == "t" and any(planes):  # Alone, it is the French for V.
            placed[index] = Role.TORSION
        elif own and own != plane and is_given:
            placed[index] = _OUT_OF_PLANE[roles[index]]
    return placed


def _numbers_in(cells: Cells, mapping: Mapping, index: int) -> Iterator[str]:
    contents = (row[index] for row in cells.rows[mapping.first_row :] if index < len(row))
    return filter(is_number, filter(None, contents))


def _doubtful_columns(cells: Cells, mapping: Mapping) -> Iterator[Text]:
    """Numbers that may be forces, and would be left out."""
    lacks_a_force = not all(map(mapping.has, IN_PLANE))
    for index, column in enumerate(mapping.columns):
        heading = ColumnHeading.of(mapping.headings[index])
        if column.role in QUANTITIES and _SIGNED.fullmatch(mapping.headings[index]):
            yield Text(
                'column "{name}" has a sign in its heading, so it may be reversed or an envelope: '
                "give the forces with their own signs, under N, V or M",
                name=mapping.label(index),
            )
        if column.role is not Role.IGNORED or heading.word in _NO_FORCE:
            continue
        like_a_force = not heading.word or is_unit(heading.unit)
        if not (like_a_force or lacks_a_force or _OTHER_FORCE.fullmatch(heading.word)):
            continue
        values = list(_numbers_in(cells, mapping, index))
        counts_rows = [int(cell) - i for i, cell in enumerate(values) if cell.isdecimal()]
        is_index = index == 0 and len(counts_rows) == len(values) and len(set(counts_rows)) == 1
        if is_index or not any(re.search("[1-9]", cell) for cell in values):
            continue
        name = mapping.label(index)
        if re.search("(min|max)$|^(min|max)", heading.word):
            yield Text('column "{name}" is an envelope: export each combination whole', name=name)
        elif heading.word in LOCAL_FORCES:
            yield Text(
                'column "{name}" holds numbers that may be forces: head it N, V or M, or name the '
                "program that it comes from (on the command line, --from robot)",
                name=name,
            )
        else:
            yield Text(
                'column "{name}" holds numbers that may be forces: head it N, V or M, or remove it',
                name=name,
            )
    yield from _doubtful_plane(cells, mapping)


def _doubtful_plane(cells: Cells, mapping: Mapping) -> Iterator[Text]:
    """With no program to tell, bending in the other plane alone may well be the joint's."""

    def has_values(*roles: Role) -> bool:
        indices = (i for i, column in enumerate(mapping.columns) if column.role in roles)
        numbers = (cell for index in indices for cell in _numbers_in(cells, mapping, index))
        return any(re.search("[1-9]", cell) for cell in numbers)

    is_open = mapping.program is None and not mapping.other_plane and mapping.has(Role.V_OUT)
    if is_open and not has_values(Role.V, Role.M) and all(map(has_values, _OUT_OF_PLANE.values())):
        yield Text(
            "only Vy and Mz hold forces, and they would be taken as out of the joint's plane: "
            "name the program, or choose the other plane (--from, --other-plane)"
        )


def _overlong_rows(cells: Cells, index: int) -> Iterator[Text]:
    lengths = {i: len(row) for i, row in enumerate(cells.rows[index + 1 :], index + 2) if any(row)}
    usual = max(len(cells.rows[index]), min(lengths.values(), default=0))
    overlong = [number for number, length in lengths.items() if length > usual]
    if cells.separator == "," and overlong:
        yield overlong_row(overlong[0])


def _from_contents(cells: Cells) -> Mapping:
    """The order of a clean table: combination, duration, member, N, V, M."""
    top = cells.rows[:_HEADING_ROWS]
    first = next((i for i, row in enumerate(top) if any(map(is_number, row))), 0)
    sample = cells.rows[first : first + _HEADING_ROWS]
    contents = [[row[i] for row in sample if i < len(row) and row[i]] for i in range(cells.width)]
    filled = [i for i, values in enumerate(contents) if values]
    durations = [i for i in filled if all(map(duration_named, contents[i]))]
    numbers = [i for i in filled if all(map(is_number, contents[i]))][-3:]
    names = [i for i in filled if i not in (*durations, *numbers)]
    roles = {
        **dict(zip(durations, [Role.DURATION], strict=False)),
        **dict(zip(numbers, IN_PLANE, strict=False)),
        **dict(zip(names[::-1], (Role.MEMBER, Role.COMBINATION, Role.JOINT), strict=False)),
    }
    doubt = Text("no row of headings was found, such as: combination, duration, member, N, V, M")
    columns = tuple(Column(roles.get(i, Role.IGNORED)) for i in range(cells.width))
    return Mapping(columns, first, doubts=(doubt,))
