"""The commands that act on the selection: from the Edit menu, the keys and the context menu."""

from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence

from core.language import Text
from core.model import InputError, Joint
from geometry.arrays import Floats
from gui.canvas.aids.questions import position_question
from gui.canvas.aids.stage import selection_of
from gui.canvas.handles import body_of
from gui.canvas.handles.handle import Pull
from gui.canvas.view import View
from gui.dialogs.loads.importing import import_loads
from gui.document.open_project import FastenerRef, Selection
from gui.edits import fasteners, members
from gui.edits.fasteners import Placed
from gui.edits.hosts import Host, host_at
from gui.edits.outline import with_outline
from gui.edits.patterns import least_spacings
from gui.widgets.controls import Shortcut, action
from gui.widgets.text import tr

_KEYS = QKeySequence.StandardKey
Refs = Sequence[FastenerRef]


class Commands(QObject):
    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._view, self._stage = view, view.stage
        self._clipboard: tuple[Joint, Refs] | None = None
        self._text_at_copy = ""
        """Other text on the system's clipboard was copied later than the fasteners."""
        self._needs: dict[QAction, int] = {}
        self.cut = self._command(tr("Cut"), self._cut, 1, _KEYS.Cut)
        self.copy = self._command(tr("Copy"), self._copy, 1, _KEYS.Copy)
        self.paste = self._command(tr("Paste"), self._paste, 0, _KEYS.Paste)
        self.delete = self._command(tr("Delete"), self._delete, 0, "Del", "Backspace")
        self.select_all = self._command(tr("Select all fasteners"), self._select_all, 0, "Ctrl+A")
        self.from_anywhere = [
            self._command(tr("Select the whole group"), self._select_groups, 1, "Ctrl+G"),
            self._copier(tr("Duplicate the fasteners"), _duplicated, "Ctrl+D"),
        ]
        """Their keys work wherever the focus is."""
        self.on_fasteners = [
            self._command(tr("Type the position…"), self._ask_position, 1),
            *self.from_anywhere,
            self._mover(tr("Mirror about the member's axis"), fasteners.flipped, 1, "X"),
            self._copier(tr("Add a mirrored copy"), fasteners.with_flipped_copies, "Shift+X"),
            self._copier(tr("Mirror onto the opposite member"), fasteners.onto_opposite, "O"),
            self._mover(
                tr("Align along the grain"), lambda j, r: fasteners.aligned(j, r, 1), 2, "A"
            ),
            self._mover(
                tr("Align across the grain"), lambda j, r: fasteners.aligned(j, r, 0), 2, "Shift+A"
            ),
            self._mover(tr("Space evenly"), fasteners.spread, 3, "E"),
        ]
        self.automatic_outline = self._command(tr("Automatic plate outline"), self._automatic, 0)
        self._stage.document.changed.connect(self._enable)
        self._stage.document.selection_changed.connect(self._enable)
        self._enable()

    def _command(
        self, text: str, slot: Callable[[], object], needs: int, *keys: Shortcut
    ) -> QAction:
        """`needs` is how many fasteners must be selected."""

        def run() -> None:
            if not self._view.tool.gesture:
                with self._stage.attempt():
                    slot()
                self._view.refresh()

        made = action(self, text, run, shortcuts=keys)
        self._needs[made] = needs
        return made

    def _mover(
        self, text: str, edit: Callable[[Joint, Refs], Joint], needs: int, key: str
    ) -> QAction:
        stage = self._stage
        return self._command(
            text, lambda: stage.commit(text, edit(stage.joint, stage.selected)), needs, key
        )

    def _copier(self, text: str, edit: Callable[[Joint, Refs], Placed], key: str) -> QAction:
        stage = self._stage
        return self._command(
            text, lambda: self._place(text, edit(stage.joint, stage.selected)), 1, key
        )

    def _place(self, text: str, placed: Placed) -> None:
        self._stage.commit(text, placed[0], selection_of(placed[1]))

    def _enable(self) -> None:
        count, plate = len(self._stage.document.selection.fasteners), self._stage.joint.plate
        for command, needs in self._needs.items():
            command.setEnabled(count >= needs)
        self.automatic_outline.setEnabled(bool(plate and plate.outline))

    def nudge(self, towards: Floats) -> None:
        """By that many mm, along whichever of the member's axes is nearest the arrow's way."""
        stage = self._stage
        if body := body_of(stage):
            # Screws slide along their member only, by the whole step.
            slides = len(body.question.asks) == 1
            by = (
                body.way * np.sign(body.way @ towards) * np.abs(towards).sum()
                if slides
                else towards
            )
            values = body.values(Pull(np.zeros(2), by, snap=False, step=1.0))
            stage.commit(body.question.text, body.question.answer(*values))
        elif refs := fasteners.with_twins(stage.joint, stage.selected):
            axes = fasteners.member_of(stage.joint, refs[0][0]).frame.axes
            # The slight turn settles a member at 45°, whose axes are equally near.
            shares = axes @ (towards + 1e-3 * towards[::-1] * (-1, 1))
            axis = np.abs(shares).argmax()
            by = axes[axis] * np.sign(shares[axis]) * np.linalg.norm(towards)
            stage.commit(tr("Move fasteners"), fasteners.moved(stage.joint, refs, by))

    def _copy(self) -> None:
        self._clipboard = self._stage.joint, self._stage.selected
        self._text_at_copy = QGuiApplication.clipboard().text()

    def _cut(self) -> None:
        self._copy()
        self._delete_fasteners()

    def _paste(self) -> None:
        """Whichever was copied last: fasteners, or the rows of a load table."""
        text = QGuiApplication.clipboard().text()
        if "\n" in text.strip() and text != self._text_at_copy:
            import_loads(self._stage.document, self._view, text)
        elif self._clipboard:
            self._paste_fasteners(*self._clipboard)
        else:
            raise InputError(Text("copy some fasteners, or a load table, before pasting"))

    def _paste_fasteners(self, source: Joint, refs: Refs) -> None:
        """Under the pointer, or else at the same (u, v) in the selected member."""
        stage, pointer, member = self._stage, self._view.tool.pointer, self._stage.selected_member
        if pointer and (host := host_at(stage.joint, stage.drawn, pointer.at)):
            local = stage.joint.member(host.member).frame.to_local(pointer.at).round()
        elif member:
            own = (Host.of(group) for group in stage.joint.groups if group.member == member.name)
            host, local = next(own, Host(member.name)), source.groups[refs[0][0]].points[refs[0][1]]
        else:
            raise InputError(Text("point at a member, or select one, before pasting"))
        at = stage.joint.member(host.member).frame.to_global(local)
        self._place(tr("Paste fasteners"), fasteners.pasted(stage.joint, source, refs, host, at))

    def _delete_fasteners(self) -> None:
        joint = self._stage.joint
        joint = fasteners.deleted(joint, fasteners.with_twins(joint, self._stage.selected))
        self._stage.commit(tr("Delete fasteners"), joint, Selection())

    def _delete(self) -> None:
        stage = self._stage
        if self._view.tool.erase():
            return
        if stage.selected:
            self._delete_fasteners()
        elif member := stage.selected_member:
            stage.commit(tr("Delete the member"), members.without(stage.joint, member.name))
        elif stage.document.selection.plate:
            self._automatic()
        else:
            raise InputError(Text("select something to delete first"))

    def _automatic(self) -> None:
        self._stage.commit(self.automatic_outline.text(), with_outline(self._stage.joint, None))

    def _ask_position(self) -> None:
        self._stage.asked.emit(position_question(self._stage.joint, self._stage.selected), "")

    def _select_whole(self, groups: Sequence[int]) -> None:
        refs = (ref for index in groups for ref in fasteners.whole_group(self._stage.joint, index))
        self._stage.document.select(selection_of(refs))

    def _select_all(self) -> None:
        self._select_whole(range(len(self._stage.joint.groups)))

    def _select_groups(self) -> None:
        self._select_whole(list(fasteners.by_group(self._stage.selected)))


def _duplicated(joint: Joint, refs: Refs) -> Placed:
    """Copies, one spacing beyond their originals along the grain."""
    joint, copies = fasteners.copied(joint, refs)
    for index, points in fasteners.by_group(copies).items():
        group = joint.groups[index]
        a1, _ = least_spacings(joint, Host.of(group), group.fastener)
        by = (np.ptp(group.points[points, 0]) + a1) * fasteners.member_of(joint, index).frame.axes[
            0
        ]
        joint = fasteners.moved(joint, [(index, point) for point in points], by)
    return joint, copies
