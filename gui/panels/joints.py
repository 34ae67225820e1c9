"""The project's joints, each with its verdict."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction

from core.checks import JointResult, check_joint
from core.model import Basis, Joint, Project
from core.model.edits import fresh_name, mirrored, removed
from core.output.wording import figure_text, has_figure
from gui.document.open_project import Document
from gui.panels.input_page import InputPage
from gui.widgets.controls import action, column, commit_typing
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr

_PENDING = Detail(icon="verdict-pending")


def verdict_of(result: JointResult) -> Detail:
    check = result.governing
    figure = figure_text(check) if check and has_figure(check) else ""
    if result.passes:
        return Detail(figure, "verdict-passes", "passes")
    return Detail(figure, "verdict-fails", "fails")


def with_joints_of(project: Project, other: Project) -> Project:
    """Add another project's joints. A different fastener of a name that is taken is renamed."""
    names = [fastener.name for fastener in project.fasteners]
    own = {
        each: each
        if each in project.fasteners
        else replace(each, name=fresh_name(each.name, names))
        for each in other.fasteners
    }
    added = (
        replace(
            joint,
            name=fresh_name(joint.name, (each.name for each in project.joints)),
            groups=tuple(replace(group, fastener=own[group.fastener]) for group in joint.groups),
        )
        for joint in other.joints
    )
    return replace(project, joints=(*project.joints, *added))


class JointsPanel(InputPage):
    """Only the joints in sight are checked, one at each turn of the event loop."""

    def __init__(self, document: Document, choose_template: Callable[[], Project | None]) -> None:
        super().__init__(document)
        self._choose_template = choose_template
        self._verdicts: dict[str, tuple[Joint, Basis, Detail]] = {}
        self._wanted: set[int] = set()
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._check_one)
        roster = self.roster = Roster(tr("Joints"), self.verdict, most_rows=4)
        roster.picked.connect(document.show_joint)
        roster.renamed.connect(lambda name: roster.attempt(lambda: self._rename(name)))
        roster.view.doubleClicked.connect(self._start_renaming)
        self.add = roster.offer(tr("Add a joint…"), self._add, "add")
        self.rename = roster.offer(tr("Rename the joint"), self._start_renaming, "rename")
        self.rename.setShortcut("F2")
        self.duplicate = roster.offer(tr("Duplicate the joint"), self._duplicate, "duplicate")
        self.mirror = roster.offer(tr("Mirror the joint"), self._mirror, "mirror-joint")
        self.remove = roster.offer(tr("Delete the joint"), self._remove, "remove")
        self.previous = action(
            self, tr("Previous joint"), lambda: self._step(-1), "", ["Ctrl+PgUp"]
        )
        self.next = action(self, tr("Next joint"), lambda: self._step(1), "", ["Ctrl+PgDown"])
        self.setLayout(column(roster, margin=8))

    def menu_actions(self) -> list[QAction | None]:
        edits = [self.add, self.rename, self.duplicate, self.mirror, self.remove]
        return [*edits, None, self.previous, self.next]

    def follow(self) -> None:
        self.refresh()  # Even out of sight, since its actions are in the menus.

    def refresh(self) -> None:
        joints = self.document.project.joints
        self.roster.present([joint.name for joint in joints], self.document.index)
        for each in (self.remove, self.previous, self.next):
            each.setEnabled(len(joints) > 1)

    def verdict(self, row: int) -> Detail:
        project = self.document.project
        joint = project.joints[row]
        known = self._verdicts.get(joint.name)
        if known and known[0] is joint and known[1] == project.basis:
            return known[2]
        if joint is self.document.joint:
            return self._keep(joint, self.document.result)
        self._wanted.add(row)
        self._timer.start()
        return _PENDING

    def _keep(self, joint: Joint, result: JointResult) -> Detail:
        self._verdicts[joint.name] = (joint, self.document.project.basis, verdict_of(result))
        return self._verdicts[joint.name][2]

    def _check_one(self) -> None:
        """The repaint that follows asks again for those that are still in sight."""
        project, row = self.document.project, min(self._wanted)
        self._wanted.clear()
        if row < len(project.joints):
            self._keep(project.joints[row], check_joint(project.joints[row], project.basis))
        self.roster.view.viewport().update()

    def _step(self, by: int) -> None:
        self.document.show_joint((self.document.index + by) % len(self.document.project.joints))

    def _start_renaming(self) -> None:
        commit_typing()
        self.roster.view.edit(self.roster.view.currentIndex())

    def _rename(self, name: str) -> None:
        self.edit(self.rename.text(), name=name)

    def _add(self) -> None:
        if template := self._choose_template():
            old = self.document.project
            project = with_joints_of(old, template)
            self.document.edit_project(tr("Add a joint"), project, len(old.joints))

    def _duplicate(self) -> None:
        project, after = self.document.project, self.document.index + 1
        name = fresh_name(self.joint.name, (joint.name for joint in project.joints))
        joints = (*project.joints[:after], replace(self.joint, name=name), *project.joints[after:])
        self.document.edit_project(self.duplicate.text(), replace(project, joints=joints), after)

    def _mirror(self) -> None:
        self.document.edit_joint(self.mirror.text(), mirrored(self.joint))

    def _remove(self) -> None:
        project = self.document.project
        joints = removed(project.joints, self.document.index)
        self.document.edit_project(self.remove.text(), replace(project, joints=joints))
