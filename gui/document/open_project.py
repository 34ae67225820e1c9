"""The open project, its undo history, and what the user is looking at."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.checks import Check, JointResult, check_joint, check_one_load
from core.model import Basis, Joint, Project
from core.model.edits import with_joint
from gui.edits.selection import FastenerRef, Selection

__all__ = ["Document", "FastenerRef", "Selection"]

_CATCH_UP_MS = 95
"""A gesture's joint is checked in full at least ten times a second."""


@dataclass(frozen=True)
class _State:
    project: Project
    index: int


class _Edit(QUndoCommand):
    def __init__(self, text: str, document: "Document", before: _State, after: _State) -> None:
        super().__init__(text)
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._document.restore(self._after)

    def undo(self) -> None:
        self._document.restore(self._before)


class ShownJoint:
    """A joint on show. It is built, and then checked, when first asked for."""

    def __init__(self, joint: Joint | Callable[[], Joint], basis: Basis, load: int | None) -> None:
        self._joint, self._basis, self._load = joint, basis, load

    @cached_property
    def joint(self) -> Joint:
        return self._joint if isinstance(self._joint, Joint) else self._joint()

    @cached_property
    def result(self) -> JointResult:
        return check_joint(self.joint, self._basis)

    @cached_property
    def shown_result(self) -> JointResult:
        return self.result if self._load is None else check_one_load(self.result, self._load)


class Document(QObject):
    """Always holds at least one joint. During a gesture, `joint` is the previewed one."""

    changed = Signal()
    """The project, the current joint or the load on show is another. Not sent during a gesture."""
    previewed = Signal()
    """A gesture moved on, or was cancelled. Sent at frame rate: read no joint or result."""
    caught_up = Signal()
    """A gesture's joint is now `last_checked`, or the hand has come to rest."""
    edited = Signal(object)
    """The current joint was edited, not undone or redone. With the joint as it was."""
    joint_switched = Signal()
    """Another joint or project is on show. Follows `changed`."""
    selection_changed = Signal()
    highlight_changed = Signal()
    history_changed = Signal()
    """For the undo stack, whose own signals also come while it is being destroyed."""

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.undo_stack.indexChanged.connect(self.history_changed)
        self.undo_stack.cleanChanged.connect(self.history_changed)
        self.selection = Selection()
        self.highlight: Check | None = None
        self.load: int | None = None
        """The load case on show; None for the worst of all."""
        self._state = _State(project, 0)
        self.committed = self.shown = ShownJoint(project.joints[0], project.basis, None)
        self.last_checked = self.shown
        """While the hand moves, a state up to a tenth of a second old. Else the one on show."""
        self._clock = QTimer(self, interval=_CATCH_UP_MS, timerType=Qt.TimerType.PreciseTimer)
        self._clock.timeout.connect(self._tick)

    @property
    def project(self) -> Project:
        return self._state.project

    @property
    def index(self) -> int:
        return self._state.index

    @property
    def joint(self) -> Joint:
        return self.shown.joint

    @property
    def committed_joint(self) -> Joint:
        return self.project.joints[self.index]

    @property
    def previewing(self) -> bool:
        return self.shown is not self.committed

    @property
    def in_motion(self) -> bool:
        """Whether a gesture has moved just now, so that `last_checked` may be behind it."""
        return self._clock.isActive()

    @property
    def result(self) -> JointResult:
        """Over all load cases: the verdict."""
        return self.shown.result

    @property
    def shown_result(self) -> JointResult:
        """For the load case on show."""
        return self.shown.shown_result

    def reset(self, project: Project) -> None:
        """Show another project, and forget the history."""
        self.undo_stack.clear()
        self.restore(_State(project, 0), switched=True)

    def edit_project(self, text: str, project: Project, index: int | None = None) -> None:
        """One undo step. `index` is the joint to show afterwards."""
        if project == self.project:
            self.cancel_preview()
            return
        shown = min(self.index if index is None else index, len(project.joints) - 1)
        self.undo_stack.push(_Edit(text, self, self._state, _State(project, shown)))

    def edit_joint(self, text: str, joint: Joint) -> None:
        """One undo step on the current joint. It also ends a gesture."""
        before = self.committed_joint
        self.edit_project(text, with_joint(self.project, self.index, joint))
        self.edited.emit(before)

    def preview(self, joint: Joint | Callable[[], Joint]) -> None:
        """Show a state of a gesture without recording it. A function builds it when needed."""
        self.shown = ShownJoint(joint, self.project.basis, self.load)
        if not self.in_motion:
            self._clock.start()
        self.previewed.emit()

    def cancel_preview(self) -> None:
        if self.previewing:
            self.shown = self.committed
            self.previewed.emit()
            self.come_to_rest()
            self.select(self.selection.limited_to(self.joint))

    def catch_up(self) -> None:
        """Have the state on show checked, and shown in the results."""
        self.last_checked = self.shown
        self.caught_up.emit()

    def come_to_rest(self) -> None:
        self._clock.stop()
        self.catch_up()

    def _tick(self) -> None:
        if self.last_checked is self.shown:
            self.come_to_rest()
        else:
            self.catch_up()

    def show_joint(self, index: int) -> None:
        if index != self.index:
            self.restore(_State(self.project, index))

    def show_load(self, load: int | None) -> None:
        self.load = load
        self.restore(self._state)

    def select(self, selection: Selection) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def highlight_check(self, check: Check | None) -> None:
        if check is not self.highlight:
            self.highlight = check
            self.highlight_changed.emit()

    def restore(self, state: _State, switched: bool = False) -> None:
        """Show a state without recording it. Undo and redo come here."""
        switched = (
            switched
            or state.index != self.index
            or len(state.project.joints) != len(self.project.joints)
        )
        self._state = state
        joint = self.committed_joint
        if switched or (self.load is not None and self.load >= len(joint.loads)):
            self.load = None
        self.committed = ShownJoint(joint, state.project.basis, self.load)
        self.shown = self.last_checked = self.committed
        self._clock.stop()
        selection, highlight = self.selection, self.highlight
        self.selection = Selection() if switched else selection.limited_to(joint)
        self.highlight = None
        self.changed.emit()
        if switched:
            self.joint_switched.emit()
        if self.selection != selection:
            self.selection_changed.emit()
        if highlight is not None:
            self.highlight_changed.emit()
