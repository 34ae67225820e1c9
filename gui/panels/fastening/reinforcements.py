"""The fully threaded screws that hold a member together against splitting."""

from dataclasses import replace

from core.files.project.catalogue import standard_catalogue
from core.model import Edge, Fastener, Joint, Kind, Project, Reinforcement
from core.model.edits import removed, replaced
from core.shapes.layers import layers_of
from gui.document.open_project import Document
from gui.edits.screws import usual_screw
from gui.panels.input_page import ListSection, change_of
from gui.widgets.fields import ChoiceField, CountField, Options
from gui.widgets.roster import Detail
from gui.widgets.table_field import Column, Row, Rows, TableField
from gui.widgets.text import tr

_BESIDE_THE_GROUP = 40.0
"""mm from the outer fasteners to a new line of screws: a start, which the checks then judge."""


def offered_screws(project: Project) -> list[Fastener]:
    """The project's screws, then the catalogue's fully threaded ones."""
    own = [each for each in project.fasteners if each.kind is Kind.SCREW]
    taken = {each.name for each in project.fasteners}
    listed = (each for each in standard_catalogue().fasteners if each.name not in taken)
    return own + [each for each in listed if each.fully_threaded]


def _next_screws(project: Project, joint: Joint, name: str) -> Reinforcement:
    """A line on either side of the member's fasteners."""
    member = joint.member(name)
    stations = [u for group in joint.groups if group.member == name for u, _ in group.points]
    first, last = min(stations, default=member.depth), max(stations, default=member.depth)
    at = (round(first - _BESIDE_THE_GROUP), round(last + _BESIDE_THE_GROUP))
    return Reinforcement(name, usual_screw(project, joint, member), at, len(layers_of(joint)[name]))


def _next_line(rows: Rows, after: int) -> Row:
    return (rows[after][0] + _BESIDE_THE_GROUP,)


class Reinforcements(ListSection[Reinforcement]):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Screws against splitting"))
        self._document = document
        self.add = self.roster.offer(tr("Add screws against splitting"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete the screws"), self._remove, "remove")
        form = self.form
        form.add("member", tr("Member"), ChoiceField(), options=self._members)
        form.add("fastener", tr("Screw"), ChoiceField(), options=self._screws)
        edges = [(tr("the +v edge"), Edge.UPPER), (tr("the −v edge"), Edge.LOWER)]
        tip = tr("+v is the member's left side, looking away from the node.")
        form.add("edge", tr("Driven from"), ChoiceField(edges), tip)
        tip = tr("Side by side, across the member's thickness.")
        form.add("count", tr("Screws per line"), CountField(), tip)
        form.add(
            "at",
            tr("Lines of screws"),
            TableField([Column(tr("Line at u"))], _next_line),
            tr("Along the member from the node."),
            get=lambda screws: tuple((u,) for u in screws.at),
            put=lambda screws, rows: replace(screws, at=tuple(u for (u,) in rows)),
            wide=True,
        )

    @property
    def joint(self) -> Joint:
        return self._document.committed_joint

    def present(self, identity: object) -> None:
        listed = self.joint.reinforcements
        self.show_items(listed, [screws.member for screws in listed], identity)
        self.add.setEnabled(bool(self.joint.members))
        self.remove.setEnabled(bool(listed))

    def detail(self, item: Reinforcement) -> Detail:
        return Detail(f"{item.count * len(item.at)} × {item.fastener.name}")

    def commit(self, name: str, item: Reinforcement) -> None:
        self._keep(change_of(name), replaced(self.joint.reinforcements, self.current, item))

    def _members(self, screws: Reinforcement) -> Options:
        return [(member.name, member.name) for member in self.joint.members]

    def _screws(self, screws: Reinforcement) -> Options:
        return [(screw.name, screw) for screw in offered_screws(self._document.project)]

    def _keep(self, step: str, listed: tuple[Reinforcement, ...]) -> None:
        self._document.edit_joint(step, replace(self.joint, reinforcements=listed))

    def _add(self) -> None:
        """To the selected member, else to the one that is nearest to splitting."""
        document, before = self._document, self.joint.reinforcements
        splitting = (check for check in document.result.checks if check.id == "splitting")
        worst = max(splitting, key=lambda check: check.utilisation, default=None)
        name = document.selection.member or (worst.part if worst else self.joint.members[0].name)
        self._keep(self.add.text(), (*before, _next_screws(document.project, self.joint, name)))
        self.go_to(len(before))

    def _remove(self) -> None:
        self._keep(self.remove.text(), removed(self.joint.reinforcements, self.current))
