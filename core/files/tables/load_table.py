"""Load tables. The steps stand apart, so that the window can show and amend each.

    sheets = tables_among(read_sheets(path)) or [split_cells(text)]
    mapping = mapping_for(project, sheets[0], Settings())
    table = read_table(sheets, mapping)
    imported = with_loads(project, table)

`import_loads` takes them all at once, and refuses what someone would have had to confirm.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from core.files.atomic import StrPath, as_path
from core.files.tables.cells import Cells, listed
from core.files.tables.columns import IN_PLANE, Mapping, Role
from core.files.tables.joints.bars import SignChoice
from core.files.tables.joints.cases import Answers, Loaded
from core.files.tables.joints.placing import Placing
from core.files.tables.layout import guess_mapping, headed_mapping
from core.files.tables.programs import GOUSSET, PROGRAMS, RFEM, Program
from core.files.tables.rows import LoadTable, read_rows
from core.files.tables.sheets import read_sheets
from core.language import Force, Text
from core.model import Duration, InputError, Project

_OTHER_RFEM_TABLE = re.compile(r"section|querschnitt|sets? of|stabs[aä]tz|ensemble", re.IGNORECASE)
"""RFEM lists the same forces again by cross-section and by set of members."""


@dataclass(frozen=True)
class Settings:
    """What someone has said of a table. None leaves it to the headings and the last import."""

    program: Program | None = None
    compression_positive: bool | None = None
    other_plane: bool | None = None
    decimal: str | None = None
    duration: Duration | None = None


@dataclass(frozen=True)
class Imported:
    """`joints` are the indices of those whose load cases were replaced.

    `reading` says how the table was read, and `notes` what was left out or filled in. While one
    of `signs` is not chosen, the project must not be used.
    """

    project: Project
    joints: tuple[int, ...]
    notes: tuple[Text, ...]
    reading: tuple[Text, ...] = ()
    signs: tuple[SignChoice, ...] = ()


def import_loads(
    project: Project,
    path: StrPath,
    *,
    joint: int | None = None,
    sheet: str | None = None,
    settings: Settings | None = None,
    answers: Answers | None = None,
) -> Imported:
    sheets = tables_among(read_sheets(path, sheet))
    try:
        mapping = mapping_for(project, sheets[0], settings or Settings())
        if len(sheets) > 1 and not one_for_each_combination(sheets, mapping):
            names = listed([cells.sheet for cells in sheets])
            raise InputError(
                Text("several sheets hold loads ({names}): choose one with --sheet", names=names)
            )
        if mapping.program and not mapping.combination:
            mapping = replace(mapping, combination=as_path(path).stem)
        if mapping.doubts:
            raise InputError(mapping.doubts[0], place=(sheets[0].sheet,))
        imported = with_loads(project, read_table(sheets, mapping), joint, answers)
        for choice in imported.signs:
            if choice.chosen is None:
                raise _signs_wanted(choice)
    except InputError as error:
        raise error.within(str(path)) from None
    return imported


def _signs_wanted(choice: SignChoice) -> InputError:
    options = "  ".join(f"({number}) {words}" for number, words in enumerate(choice.options, 1))
    return InputError(
        Text(
            '{question} On the command line, add --signs "{joint}=NUMBER". The end forces would '
            "be: {options}",
            question=choice.question,
            joint=choice.joint,
            options=options,
        )
    )


def tables_among(sheets: Sequence[Cells]) -> list[Cells]:
    """The sheets that have the headings of a load table, or else the first."""
    tables = [(cells, mapping) for cells in sheets if (mapping := headed_mapping(cells))]
    of_bars = [
        cells
        for cells, mapping in tables
        if (mapping.has(Role.MEMBER) or mapping.has(Role.JOINED))
        and not (mapping.program is RFEM and _OTHER_RFEM_TABLE.search(cells.sheet))
    ]
    return of_bars or [cells for cells, _ in tables] or list(sheets[:1])


def one_for_each_combination(sheets: Sequence[Cells], mapping: Mapping) -> bool:
    """Whether the sheets make one table: their names then tell the combinations apart."""
    return len(sheets) > 1 and not (mapping.has(Role.COMBINATION) or mapping.has(Role.JOINED))


def mapping_for(project: Project, cells: Cells, settings: Settings) -> Mapping:
    """A table is read as the last one was that had the same headings."""
    signature = (headed_mapping(cells) or Mapping(())).signature
    links = (joint.frame for joint in project.joints if joint.frame and joint.frame.headings)
    last = next((link for link in links if link.headings == signature), None)
    if last and settings.program and settings.program.key != last.program:
        last = None
    program = settings.program or (PROGRAMS.get(last.program) if last else None)
    other_plane = settings.other_plane
    if other_plane is None:
        other_plane = bool(last and last.other_plane)
    mapping = guess_mapping(cells, program, other_plane)
    compression = settings.compression_positive
    if compression is None:
        compression = last.compression_positive if last else mapping.compression_positive
    return replace(
        mapping,
        compression_positive=compression,
        decimal=settings.decimal,
        duration=settings.duration,
    )


def read_table(sheets: Sequence[Cells], mapping: Mapping) -> LoadTable:
    """`mapping` is that of the first sheet. The others must be headed alike."""
    tables = [read_rows(sheets[0], mapping)]
    usual = (
        guess_mapping(sheets[0], mapping.program, mapping.other_plane) if sheets[1:] else mapping
    )
    for cells in sheets[1:]:
        own = guess_mapping(cells, mapping.program, mapping.other_plane)
        if (own.headings, own.columns) != (usual.headings, usual.columns):
            cause = Text('has other columns or units than "{name}"', name=sheets[0].sheet)
            raise InputError(cause, place=(cells.sheet,))
        if doubts := [doubt for doubt in own.doubts if doubt not in usual.doubts]:
            raise InputError(doubts[0], place=(cells.sheet,))
        alike = replace(mapping, first_row=own.first_row, combination=own.combination)
        tables.append(read_rows(cells, alike))
    notes = {str(note): note for table in tables for note in table.notes}.values()
    return LoadTable(tuple(row for table in tables for row in table.rows), mapping, tuple(notes))


def with_loads(
    project: Project, table: LoadTable, joint: int | None = None, answers: Answers | None = None
) -> Imported:
    """Replace the load cases of each joint that the table concerns.

    A row that names no joint goes to `project.joints[joint]` or, without that, to the one joint
    that has its member.
    """
    if not project.joints:
        raise InputError(Text("a table loads only joints that stand alone, and there is none"))
    placing = Placing(project.joints, table, joint)
    placing.require_all_placed()
    loaded = {
        index: Loaded(project.joints[index], placed, placing, project.basis, answers or Answers())
        for index, placed in sorted(placing.placed.items())
        if placed.bars
    }
    notes = [*table.notes, *placing.notes()]
    for index, old in enumerate(project.joints):
        if index in loaded:
            notes += loaded[index].notes
        elif joint in (None, index):
            notes.append(Text('"{name}" is not in the table, and keeps its loads.', name=old.name))
    joints = (loaded[i].joint if i in loaded else old for i, old in enumerate(project.joints))
    return Imported(
        project=replace(project, joints=tuple(joints)),
        joints=tuple(loaded),
        notes=tuple(notes),
        reading=tuple(_reading(table, placing)),
        signs=tuple(each.signs for each in loaded.values() if each.signs),
    )


def _reading(table: LoadTable, placing: Placing) -> Iterator[Text]:
    mapping = table.mapping
    if sheets := list(dict.fromkeys(row.sheet for row in table.rows if row.sheet)):
        yield Text("Sheets read: {names}.", names=listed(sheets))
    columns = {each.role: each for each in mapping.columns if each.role in IN_PLANE}
    units = ", ".join(f"{role} [{columns[role].unit_used}]" for role in IN_PLANE if role in columns)
    if placing.program is GOUSSET:
        yield Text("Read as end forces: {units}.", units=units)
    else:
        yield Text(
            "Read as the internal forces of {program}, and turned into end forces: {units}.",
            program=placing.program.name,
            units=units,
        )
    rows = (row for own in placing.placed.values() for rows in own.bars.values() for row in rows)
    if Role.N in columns and (row := max(rows, key=lambda row: abs(row.forces[0]))).forces[0]:
        is_flipped = mapping.compression_positive != columns[Role.N].flipped
        yield Text(
            'N is read as positive in {sense}: {written} in row {number} puts "{bar}" in {state}, '
            "under {force}.",
            sense=Text("compression") if is_flipped else Text("tension"),
            written=str(row.written),
            number=row.number,
            bar=row.member,
            state=Text("tension") if row.forces[0] > 0 else Text("compression"),
            force=Force(abs(row.forces[0])),
        )
