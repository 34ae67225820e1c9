"""A load table with the user's choices about it, and the project that it would give."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from core.files.tables.cells import Cells
from core.files.tables.load_table import (
    Imported,
    LoadRow,
    LoadTable,
    Mapping,
    read_rows,
    with_loads,
)
from core.files.values import matching
from core.language import Text
from core.model import InputError, Joint, Project
from core.model.edits import with_joint
from core.statics.balance import balanced

LEFT_OUT = ""
"""Stands for a name whose rows the user chose not to import."""


def _known(name: str, names: Iterable[str]) -> str | None:
    try:
        return matching(name, names)
    except InputError:
        return None


@dataclass(frozen=True)
class Draft:
    """`joints` and `members` say what each name in the table that the project lacks stands for.

    Rows that name no joint go to `project.joints[index]`. `filled` is the member whose forces
    come from equilibrium. Reading `table` or `imported` may raise InputError.
    """

    project: Project
    index: int
    cells: Cells
    mapping: Mapping
    joints: dict[str, str] = field(default_factory=dict)
    members: dict[str, str] = field(default_factory=dict)
    filled: str | None = None

    @cached_property
    def table(self) -> LoadTable:
        return read_rows(self.cells, self.mapping)

    @cached_property
    def _homes(self) -> dict[str, Joint | None]:
        by_name = {joint.name: joint for joint in self.project.joints}
        homes = {
            name: by_name.get(self.joints.get(name, _known(name, by_name)) or "")
            for name in dict.fromkeys(row.joint for row in self.table.rows if row.joint)
        }
        return {"": self.project.joints[self.index], **homes}

    def unknown_joints(self) -> list[str]:
        return [name for name, home in self._homes.items() if home is None or name in self.joints]

    def unknown_members(self) -> list[str]:
        named = dict.fromkeys((row.joint, row.forces.member) for row in self.table.rows)
        return list(dict.fromkeys(member for joint, member in named if self._lacks(joint, member)))

    def member_names(self) -> list[str]:
        """Of the joints that the table concerns."""
        homes = (self._homes[name] for name in dict.fromkeys(r.joint for r in self.table.rows))
        return list(dict.fromkeys(m.name for home in homes if home for m in home.members))

    @cached_property
    def imported(self) -> Imported:
        rows = tuple(kept for row in self.table.rows if (kept := self._renamed(row)))
        if not rows:
            raise InputError(Text("Every row is left out."))
        imported = with_loads(self.project, replace(self.table, rows=rows), self.index)
        project = imported.project
        for index in imported.joints:
            joint = project.joints[index]
            if self.filled and any(member.name == self.filled for member in joint.members):
                project = with_joint(project, index, balanced(joint, self.filled))
        notes = (note for note in imported.notes if note.values.get("member", "") != self.filled)
        return Imported(project, imported.joints, tuple(notes))

    def _lacks(self, joint: str, member: str) -> bool:
        home = self._homes[joint]
        return home is not None and not _known(member, (each.name for each in home.members))

    def _renamed(self, row: LoadRow) -> LoadRow | None:
        joint, member = self.joints.get(row.joint), row.forces.member
        if member in self.members and self._lacks(row.joint, member):
            member = self.members[member]
        if LEFT_OUT in (joint, member):
            return None
        return replace(row, joint=joint or row.joint, forces=replace(row.forces, member=member))
