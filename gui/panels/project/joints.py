"""The project's joints and trusses, each with its verdict."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtGui import QAction

from core.model import InputError, Project
from core.model.edits import fresh_name, mirrored, removed
from gui.document.open_project import Document
from gui.document.verdicts import Verdict, Verdicts
from gui.panels.input_page import InputPage
from gui.panels.project.contents import (
    Entry,
    entries_of,
    fresh_truss_name,
    renamed,
    with_contents_of,
)
from gui.widgets.controls import action, button, column, commit_typing
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr

_FEWEST_ROWS = 4
_SHARE_OF_THE_DOCK = 0.33


def _detail_of(verdict: Verdict | None) -> Detail:
    if verdict is None:
        return Detail(icon="verdict-pending")
    if verdict.passes:
        return Detail(verdict.figure, "verdict-passes", "passes")
    if verdict.is_incomplete:
        return Detail(tr("incomplete"), "warning", "warning")
    return Detail(verdict.figure, "verdict-fails", "fails")


class JointsPanel(InputPage):
    """Where the list is too long to show, a line beneath it counts what does not pass."""

    def __init__(
        self, document: Document, verdicts: Verdicts, choose_template: Callable[[], Project | None]
    ) -> None:
        super().__init__(document)
        self._verdicts, self._choose_template = verdicts, choose_template
        self.entries: list[Entry] = []
        self._gesture = (False, False)
        roster = self.roster = Roster(tr("Joints"), self.verdict, most_rows=_FEWEST_ROWS)
        roster.picked.connect(self._show)
        roster.renamed.connect(lambda name: roster.attempt(lambda: self._rename(name)))
        roster.view.doubleClicked.connect(self._start_renaming)
        self.add = roster.offer(tr("Add a joint or a truss…"), self._add, "add")
        self.rename = roster.offer(tr("Rename the joint"), self._start_renaming, "rename")
        self.rename.setShortcut("F2")
        self.duplicate = roster.offer(tr("Duplicate the joint"), self._duplicate, "duplicate")
        self.mirror = roster.offer(tr("Mirror the joint"), self._mirror, "mirror-joint")
        self.remove = roster.offer(tr("Delete the joint"), self._remove, "remove")
        self.previous = action(
            self, tr("Previous joint"), lambda: self._step(-1), "", ["Ctrl+PgUp"]
        )
        self.next = action(self, tr("Next joint"), lambda: self._step(1), "", ["Ctrl+PgDown"])
        self.failures = button("", self._show_next_failure, "failures")
        self.failures.hide()
        self.setLayout(column(roster, self.failures, margin=8, spacing=2))
        verdicts.changed.connect(self._follow_verdicts)
        document.previewed.connect(self._follow_gesture)
        document.caught_up.connect(self._follow_gesture)

    def menu_actions(self) -> list[QAction | None]:
        edits = [self.add, self.rename, self.duplicate, self.mirror, self.remove]
        return [*edits, None, self.previous, self.next]

    def follow(self) -> None:
        self.refresh()  # Even out of sight, since its actions are in the menus.

    def refresh(self) -> None:
        document, project = self.document, self.document.project
        self.entries = list(entries_of(project)) or [Entry(self.joint.name)]
        shows_truss = document.truss_index is not None
        shown = (None, document.truss_index) if shows_truss else (document.index, None)
        places = [(e.joint, e.truss if e.joint is None else None) for e in self.entries]
        self.current = places.index(shown) if shown in places else 0
        self.roster.present([entry.name for entry in self.entries], self.current)
        entry = self.entries[self.current]
        self.rename.setText(tr("Rename the truss") if shows_truss else tr("Rename the joint"))
        self.duplicate.setText(
            tr("Duplicate the truss") if shows_truss else tr("Duplicate the joint")
        )
        self.remove.setText(tr("Delete the truss") if shows_truss else tr("Delete the joint"))
        for each in (self.rename, self.duplicate, self.remove):
            each.setToolTip(each.text())
        self.mirror.setEnabled(entry.truss is None)
        self.remove.setEnabled(not entry.node and len(project.joints) + len(project.trusses) > 1)
        for each in (self.previous, self.next):
            each.setEnabled(len(self.entries) > 1)
        self._follow_gesture()
        self._follow_verdicts()

    def fit_to(self, height: int) -> None:
        """Show as many rows as suit a dock of that height."""
        rows = int(height * _SHARE_OF_THE_DOCK / self.roster.row_height)
        self.roster.most_rows = max(rows, _FEWEST_ROWS)
        self.refresh()

    def verdict(self, row: int) -> Detail:
        entry = self.entries[row]
        detail = _detail_of(self._verdict_of(entry))
        return replace(detail, is_under=bool(entry.node), is_heading=entry.joint is None)

    def _verdict_of(self, entry: Entry) -> Verdict | None:
        """What a gesture is changing has none. In a truss, that is every joint."""
        document, project, shown = self.document, self.document.project, self.entries[self.current]
        if entry is shown and document.truss_index is None:
            return None if document.in_motion else Verdict.of(document.result)
        if entry.truss is None:
            assert entry.joint is not None
            return self._verdicts.of_joint(project.joints[entry.joint])
        if document.previewing and entry.truss == shown.truss:
            return None
        result = self._verdicts.of_truss(project.trusses[entry.truss])
        if isinstance(result, InputError):
            return Verdict(passes=False, is_incomplete=not project.trusses[entry.truss].bars)
        if result is None:
            return None
        return Verdict.of(result.joints[entry.node] if entry.node else result)

    def _failing_rows(self) -> list[int]:
        verdicts = enumerate(map(self._verdict_of, self.entries))
        return [row for row, verdict in verdicts if verdict and not verdict.passes]

    def _follow_gesture(self) -> None:
        """Only as it starts, rests and ends, so that its frames pay nothing."""
        before, self._gesture = self._gesture, (self.document.previewing, self.document.in_motion)
        if self._gesture != before:
            self.roster.view.viewport().update()

    def _follow_verdicts(self) -> None:
        self.roster.view.viewport().update()
        count = len(self._failing_rows()) if len(self.entries) > self.roster.most_rows else 0
        self.failures.setText(tr("Not passing: {count}. Show the next", count=count))
        self.failures.setVisible(count > 0)

    def _show_next_failure(self) -> None:
        if rows := self._failing_rows():
            self._show(next((row for row in rows if row > self.current), rows[0]))

    def _show(self, row: int) -> None:
        entry = self.entries[row]
        if entry.joint is not None:
            self.document.show_joint(entry.joint)
        elif entry.truss is not None:
            self.document.show_truss(entry.truss)

    def _step(self, by: int) -> None:
        self._show((self.current + by) % len(self.entries))

    def _start_renaming(self) -> None:
        commit_typing()
        self.roster.view.edit(self.roster.view.currentIndex())

    def _rename(self, name: str) -> None:
        entry, step = self.entries[self.current], self.rename.text()
        if entry.truss is None:
            self.edit(step, name=name)
            return
        project = renamed(self.document.project, entry, name)
        self.document.edit_project(step, project, entry.joint, None if entry.node else entry.truss)

    def _add(self) -> None:
        if template := self._choose_template():
            old = self.document.project
            project = with_contents_of(old, template)
            if template.trusses:
                self.document.edit_project(tr("Add a truss"), project, truss=len(old.trusses))
            else:
                self.document.edit_project(tr("Add a joint"), project, len(old.joints))

    def _duplicate(self) -> None:
        """The copy of a truss's joint stands alone, with the forces that it has now."""
        document, project, step = self.document, self.document.project, self.duplicate.text()
        if truss := document.committed_truss:
            trusses = (*project.trusses, replace(truss, name=fresh_truss_name(project)))
            document.edit_project(step, replace(project, trusses=trusses), truss=len(trusses) - 1)
            return
        after = min(document.index + 1, len(project.joints))
        name = fresh_name(self.joint.name, (entry.name for entry in self.entries))
        joints = (*project.joints[:after], replace(self.joint, name=name), *project.joints[after:])
        document.edit_project(step, replace(project, joints=joints), after)

    def _mirror(self) -> None:
        self.document.edit_joint(self.mirror.text(), mirrored(self.joint))

    def _remove(self) -> None:
        document, project = self.document, self.document.project
        if document.truss_index is None:
            project = replace(project, joints=removed(project.joints, document.index))
        else:
            project = replace(project, trusses=removed(project.trusses, document.truss_index))
        document.edit_project(self.remove.text(), project)
