"""Load tables. The steps stand apart, so that the window can show and amend each.

    cells = read_cells(path) or split_cells(text)
    mapping = guess_mapping(cells)
    table = read_rows(cells, mapping)
    imported = with_loads(project, table)

`import_loads` takes them all at once, and refuses what someone would have had to confirm.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from core.files.atomic import StrPath
from core.files.decoding import folded
from core.files.tables.cells import Cells, read_cells, read_sheets, row_place
from core.files.tables.columns import Column, Mapping, Role, guess_mapping, heading_row
from core.files.tables.rows import LoadRow, LoadTable, read_rows
from core.files.values import matching
from core.language import Text
from core.model import Forces, InputError, Joint, Load, Project
from core.model.errors import MAX_LOADS, require_at_most

__all__ = [
    "Column",
    "Imported",
    "LoadRow",
    "LoadTable",
    "Mapping",
    "Role",
    "guess_mapping",
    "import_loads",
    "read_rows",
    "with_loads",
]

Said = TypeVar("Said")


@dataclass(frozen=True)
class Imported:
    """`joints` are the indices of those whose load cases were replaced."""

    project: Project
    joints: tuple[int, ...]
    notes: tuple[Text, ...]


def import_loads(
    project: Project,
    path: StrPath,
    *,
    joint: int | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Imported:
    cells = _only_table(path) if sheet is None else read_cells(path, sheet)
    try:
        mapping = replace(guess_mapping(cells), decimal=decimal)
        if mapping.doubts:
            raise InputError(mapping.doubts[0])
        return with_loads(project, read_rows(cells, mapping), joint)
    except InputError as error:
        raise error.within(str(path), cells.sheet) from None


def _only_table(path: StrPath) -> Cells:
    sheets = read_sheets(path)
    tables = [cells for cells in sheets if heading_row(cells) is not None]
    if len(tables) > 1:
        names = ", ".join(cells.sheet for cells in tables)
        cause = Text("several sheets hold loads ({names}): choose one with --sheet", names=names)
        raise InputError(cause, place=(str(path),))
    return (tables or sheets)[0]


def with_loads(project: Project, table: LoadTable, joint: int | None = None) -> Imported:
    """Replace the load cases of each joint that the table concerns.

    A row that names no joint goes to `project.joints[joint]` or, without that, to the one joint
    that has its member.
    """
    rows_of: dict[int, list[LoadRow]] = {}
    homes: dict[tuple[str, str], tuple[int, str]] = {}
    for row in table.rows:
        named = row.joint, row.forces.member
        if named not in homes:
            homes[named] = _home(project.joints, row, joint)
        index, member = homes[named]
        rows_of.setdefault(index, []).append(
            replace(row, forces=replace(row.forces, member=member))
        )
    joints = tuple(
        replace(old, loads=_loads(rows_of[index], table)) if index in rows_of else old
        for index, old in enumerate(project.joints)
    )
    notes = list(table.notes)
    for index, new in enumerate(joints):
        if index in rows_of:
            notes += _members_left_out(new)
        elif joint is None:
            notes.append(Text('"{name}" is not in the table, and keeps its loads.', name=new.name))
    return Imported(replace(project, joints=joints), tuple(sorted(rows_of)), tuple(notes))


def _home(joints: Sequence[Joint], row: LoadRow, chosen: int | None) -> tuple[int, str]:
    """The row's joint, and its member's name as that joint spells it."""
    role = Role.JOINT
    try:
        if row.joint:
            names = [joint.name for joint in joints]
            chosen = names.index(matching(row.joint, names))
        role = Role.MEMBER
        indices = range(len(joints)) if chosen is None else [chosen]
        members = [(index, member.name) for index in indices for member in joints[index].members]
        name = matching(row.forces.member, dict.fromkeys(name for _, name in members))
        homes = [home for home in members if folded(home[1]) == folded(name)]
        if len({index for index, _ in homes}) > 1:
            raise InputError(
                Text('several joints have a member "{name}": add a column "joint"', name=name)
            )
    except InputError as error:
        raise InputError(error.cause, role.label, (row_place(row.number),)) from None
    return homes[0][0], name


def _loads(rows: Iterable[LoadRow], table: LoadTable) -> tuple[Load, ...]:
    combinations: dict[str, list[LoadRow]] = {}
    for row in rows:
        combinations.setdefault(folded(row.combination), []).append(row)
    require_at_most(MAX_LOADS, len(combinations), "load")
    return tuple(_load(together, table) for together in combinations.values())


def _load(rows: list[LoadRow], table: LoadTable) -> Load:
    duration = _agreed(rows, [row.duration for row in rows], Role.DURATION) or table.duration
    if duration is None:
        cause = Text('"{name}" has no duration', name=rows[0].combination)
        raise InputError(cause, place=(row_place(rows[0].number),))
    accidental = _agreed(rows, [row.accidental for row in rows], Role.ACCIDENTAL)
    return Load(rows[0].combination, duration, _once_each(rows), bool(accidental))


def _agreed(rows: list[LoadRow], values: list[Said | None], role: Role) -> Said | None:
    """What the rows of one combination say, where they say anything."""
    said = [(row, value) for row, value in zip(rows, values, strict=True) if value is not None]
    for row, value in said:
        if value != said[0][1]:
            cause = Text(
                'differs from row {number}, in the same combination "{name}"',
                number=said[0][0].number,
                name=row.combination,
            )
            raise InputError(cause, role.label, (row_place(row.number),))
    return said[0][1] if said else None


def _once_each(rows: list[LoadRow]) -> tuple[Forces, ...]:
    first: dict[str, LoadRow] = {}
    for row in rows:
        if (earlier := first.setdefault(row.forces.member, row)) is not row:
            cause = Text(
                'row {number} already gives the forces of "{member}" in "{name}"',
                number=earlier.number,
                member=row.forces.member,
                name=row.combination,
            )
            raise InputError(cause, place=(row_place(row.number),))
    return tuple(row.forces for row in rows)


def _members_left_out(joint: Joint) -> list[Text]:
    notes = []
    for member in dict.fromkeys(group.member for group in joint.groups if group.to is None):
        without = [load for load in joint.loads if all(f.member != member for f in load.forces)]
        if without:
            notes.append(
                Text(
                    '"{member}" of "{joint}" has no row in "{name}", so carries nothing there.',
                    member=member,
                    joint=joint.name,
                    name=without[0].name,
                )
            )
    return notes
