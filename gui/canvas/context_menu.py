"""The menu of whatever the right button was pressed on."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from core.model import Joint, Member, Notch
from core.model.edits import with_group
from gui.canvas.aids.questions import Question, forces_question, turn_question
from gui.canvas.commands import Commands
from gui.canvas.handles.handle import Handle
from gui.canvas.palette import literal
from gui.canvas.view import View
from gui.edits import joinery, members
from gui.edits.fasteners import by_group
from gui.widgets.text import tr


class ContextMenu(QMenu):
    def __init__(
        self, view: View, commands: Commands, handle: Handle | None, always: list[QAction]
    ) -> None:
        super().__init__(view)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._stage = stage = view.stage
        if handle:
            self._ask(tr("Type the value…"), handle.typed or handle.question)
            if handle.removal:
                self._edit(handle.removal.text, handle.removal.answer)
        elif stage.selected:
            self._fill_for_fasteners(commands)
        elif member := stage.selected_member:
            self._fill_for_member(member, commands)
        if stage.document.selection.plate:
            self.addAction(commands.automatic_outline)
        self.addSeparator()
        self.addActions([commands.paste, *always])

    def _ask(self, text: str, question: Question[Joint]) -> None:
        self.addAction(text).triggered.connect(lambda: self._stage.asked.emit(question, ""))

    def _edit(self, text: str, edit: Callable[[], Joint], checked: bool | None = None) -> None:
        def run() -> None:
            with self._stage.attempt():
                self._stage.commit(text, edit())

        entry = self.addAction(literal(text))
        entry.setCheckable(checked is not None)
        entry.setChecked(bool(checked))
        entry.triggered.connect(run)

    def _fill_for_fasteners(self, commands: Commands) -> None:
        joint, chosen = self._stage.joint, by_group(self._stage.selected)
        locked = all(joint.groups[index].locked for index in chosen)

        def toggled() -> Joint:
            changed = joint
            for index in chosen:
                changed = with_group(
                    changed, index, replace(joint.groups[index], locked=not locked)
                )
            return changed

        self.addActions(commands.on_fasteners)
        self.addSeparator()
        self._edit(tr("Keep this layout when sizing"), toggled, locked)
        self.addSeparator()
        self.addActions([commands.delete, commands.cut, commands.copy])

    def _fill_for_member(self, member: Member, commands: Commands) -> None:
        joint = self._stage.joint
        self._ask(tr("Type the forces…"), forces_question(joint, self._stage.case, member.name))
        self._ask(tr("Type the slope…"), turn_question(joint, member))
        self.addSeparator()
        if member.outline is None:
            self._fill_with_cuts(joint, member)
        self.addSeparator()
        self.addAction(commands.delete)

    def _fill_with_cuts(self, joint: Joint, member: Member) -> None:
        name = member.name
        through = partial(members.with_through, joint, name, not member.through)
        self._edit(tr("Runs through the node"), through, member.through)
        others = [other for other in joint.members if not joinery.are_parallel(member, other)]
        for other in others:
            butts = other.name in member.butts
            toggle = partial(members.with_butt, joint, name, other.name, not butts)
            self._edit(tr("Butts against {member}", member=other.name), toggle, butts)
        for other in others:
            if joinery.can_mitre(member, other) and not other.through and other.outline is None:
                mitred = joinery.are_mitred(member, other)
                edit = members.without_mitre if mitred else members.with_mitre
                text = tr("Mitred with {member}", member=other.name)
                self._edit(text, partial(edit, joint, name, other.name), mitred)
        if member.butts:
            self.addSeparator()
            for text, notch in ((tr("Housed"), Notch.HOUSED), (tr("Step notch"), Notch.STEP)):
                has = member.housing > 0 and member.notch is notch
                self._edit(
                    text, partial(members.with_notch, joint, name, None if has else notch), has
                )
        self.addSeparator()
        self._edit(tr("Choose all cuts automatically"), partial(members.refitted, joint))
