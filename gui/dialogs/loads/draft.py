"""A load table with the user's choices about it, and the project that it would give."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from core.files.tables.cells import Cells
from core.files.tables.columns import Mapping
from core.files.tables.joints.cases import Answers
from core.files.tables.joints.placing import Placing
from core.files.tables.load_table import Imported, read_table, with_loads
from core.files.tables.rows import LoadTable
from core.language import Text
from core.model import InputError, Project
from core.model.settings.frame_link import FrameLink
from core.statics.balance import balanced


@dataclass(frozen=True, eq=False)
class Source:
    """The sheets that make the table. The first is the one that is shown, and `mapping` is its."""

    sheets: tuple[Cells, ...]
    mapping: Mapping

    @cached_property
    def table(self) -> LoadTable:
        return read_table(self.sheets, self.mapping)


@dataclass(frozen=True, eq=False)
class Draft:
    """What the user says that the table's names stand for goes into the joints' frame links.

    Rows that name no joint go to `project.joints[index]`. `left_out` are names of joints whose rows
    are not wanted. `filled` is the member whose forces come from equilibrium. Reading `placing` or
    `imported` may raise InputError.
    """

    project: Project
    index: int
    source: Source
    answers: Answers = field(default_factory=Answers)
    left_out: frozenset[str] = frozenset()
    filled: str | None = None

    @property
    def mapping(self) -> Mapping:
        return self.source.mapping

    def remapped(self, mapping: Mapping) -> "Draft":
        """The sets of signs are then others, so the choice among them is made again."""
        source = Source(self.source.sheets, mapping)
        return replace(self, source=source, answers=replace(self.answers, signs={}))

    def link_of(self, index: int) -> FrameLink:
        return self.project.joints[index].frame or FrameLink()

    def linked(self, index: int, link: FrameLink) -> "Draft":
        joints = list(self.project.joints)
        joints[index] = replace(joints[index], frame=None if link == FrameLink() else link)
        signs = {name: n for name, n in self.answers.signs.items() if name != joints[index].name}
        project = replace(self.project, joints=tuple(joints))
        return replace(self, project=project, answers=replace(self.answers, signs=signs))

    @cached_property
    def _table(self) -> LoadTable:
        table = self.source.table
        if rows := tuple(row for row in table.rows if row.joint not in self.left_out):
            return replace(table, rows=rows)
        raise InputError(Text("Every row is left out."))

    @cached_property
    def placing(self) -> Placing:
        return Placing(self.project.joints, self._table, self.index)

    def member_names(self) -> list[str]:
        """Of the joints that the table concerns."""
        homes = (self.project.joints[index] for index in self.placing.placed)
        return list(dict.fromkeys(member.name for home in homes for member in home.members))

    @cached_property
    def imported(self) -> Imported:
        imported = with_loads(self.project, self._table, self.index, self.answers)
        joints = list(imported.project.joints)
        for index in imported.joints:
            if self.filled and any(member.name == self.filled for member in joints[index].members):
                joints[index] = balanced(joints[index], self.filled)
        notes = (note for note in imported.notes if note.values.get("member", "") != self.filled)
        project = replace(imported.project, joints=tuple(joints))
        return replace(imported, project=project, notes=tuple(notes))
