"""The open project, its undo history, and what the user is looking at."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.checks import Check, JointResult
from core.model import Joint, Project, Truss
from core.model.edits import replaced
from core.truss import joint_places
from gui.document.background import Task
from gui.edits.current import Current, ShownJoint
from gui.edits.selection import FastenerRef, Selection

__all__ = ["Document", "FastenerRef", "Selection"]

_CATCH_UP_MS = 95
"""A gesture's joint is checked in full at least ten times a second."""
_QUICK_CHECK = 0.035
"""Seconds. A slower check goes to a thread; a quicker one would only slow more frames there."""
_FIRST_CHECK = 2
"""How many times as long a joint's first check takes, at least, as one in a drag."""


class _Edit(QUndoCommand):
    def __init__(self, text: str, document: "Document", before: Current, after: Current) -> None:
        super().__init__(text)
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._document.restore(self._after)

    def undo(self) -> None:
        self._document.restore(self._before)


class Document(QObject):
    """One joint is on show, or else one truss. During a gesture it is the previewed one.

    While a truss is on show, or the project is empty, `joint` is a blank one.
    """

    changed = Signal()
    """The project, the current item or the load on show is another. Not sent during a gesture."""
    previewed = Signal()
    """A gesture moved on, or was cancelled. Sent at frame rate: read no joint or result."""
    caught_up = Signal()
    """There is a newer `last_checked`, or the hand has come to rest. Read that, not `result`."""
    edited = Signal(object)
    """The current joint was edited, not undone or redone. With the joint as it was."""
    joint_switched = Signal()
    """Another joint, truss or project is on show. Follows `changed`."""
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
        self._current = Current.first_of(project)
        self.committed = self.shown = ShownJoint(self._current.joint, project.basis, None)
        self.last_checked = self.shown
        """While the hand moves, a state up to a tenth of a second old. Else the one on show."""
        self.truss = self.committed_truss
        self._moved = False
        """Whether a gesture has moved since the document last caught up with it."""
        self._stalled = False
        """Whether catching up would hold this gesture up: a large joint, or a busy machine."""
        self._checking: Task | None = None
        self._clock = QTimer(self, interval=_CATCH_UP_MS, timerType=Qt.TimerType.PreciseTimer)
        self._clock.timeout.connect(self._tick)

    @property
    def project(self) -> Project:
        return self._current.project

    @property
    def joint_names(self) -> tuple[str, ...]:
        """The project's own joints, then the nodes of its trusses. `index` runs over these."""
        return self._current.joint_names

    @property
    def index(self) -> int:
        return self._current.index

    @property
    def truss_index(self) -> int | None:
        """Of the truss on show; None while a joint is."""
        return self._current.truss

    @property
    def node(self) -> tuple[int, str] | None:
        """The index of the truss and the name of the node, if the joint on show is a node's."""
        return self._current.node

    @property
    def joint(self) -> Joint:
        return self.shown.joint

    @property
    def committed_joint(self) -> Joint:
        return self.committed.joint

    @property
    def committed_truss(self) -> Truss | None:
        return None if self.truss_index is None else self.project.trusses[self.truss_index]

    @property
    def previewing(self) -> bool:
        return self.shown is not self.committed or self.truss is not self.committed_truss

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
        self.restore(Current.first_of(project), switched=True)

    def edit_project(
        self, text: str, project: Project, index: int | None = None, truss: int | None = None
    ) -> None:
        """One undo step. Afterwards the joint `index` is on show, or that `truss`, or the same."""
        if project == self.project:
            self.cancel_preview()
        else:
            after = self._current.within(project, index, truss)
            self.undo_stack.push(_Edit(text, self, self._current, after))

    def edit_joint(self, text: str, joint: Joint) -> None:
        """One undo step on the current joint. It also ends a gesture."""
        before = self.committed_joint
        self._current.require_truss_loads(joint, known=(before, self.joint))
        self.edit_project(
            text, self.project if joint == before else self._current.with_joint(joint)
        )
        self.edited.emit(before)

    def require_own_loads(self) -> None:
        """Refuse, with the reason, if the joint's forces come from a truss."""
        self._current.require_own_loads()

    def edit_truss(self, text: str, truss: Truss) -> None:
        """One undo step on the truss on show, or on that of the node on show."""
        number = self.node[0] if self.node else self.truss_index
        assert number is not None
        trusses = replaced(self.project.trusses, number, truss)
        self.edit_project(text, replace(self.project, trusses=trusses))

    def preview(self, joint: Joint | Callable[[], Joint]) -> None:
        """Show a state of a gesture without recording it. A function builds it when needed."""
        if isinstance(joint, Joint) and self.node:
            self._current.require_truss_loads(joint, known=(self.committed_joint,))
            self._current.with_joint(joint)  # It refuses what only the truss can change.
        build = (lambda: joint) if isinstance(joint, Joint) else joint
        self.shown = replace(self.committed, build=build)
        self._move_on()

    def preview_truss(self, truss: Truss) -> None:
        self.truss = truss
        self._move_on()

    def _move_on(self) -> None:
        self._moved = True
        if not self.in_motion:
            self._stalled = self.truss is None and self._is_slow_to_check()
            self._clock.start()
        self.previewed.emit()

    def _is_slow_to_check(self) -> bool:
        return self.last_checked.seconds > _FIRST_CHECK * _QUICK_CHECK

    def cancel_preview(self) -> None:
        if self.previewing:
            self.shown, self.truss = self.committed, self.committed_truss
            self.previewed.emit()
            self.come_to_rest()
            self.select(self.selection.limited_to(self.joint, self.truss))

    def catch_up(self) -> None:
        """Make the state on show the `last_checked`, without waiting for the clock."""
        self._stop_checking()
        self.last_checked, self._moved = self.shown, False
        self.caught_up.emit()

    def come_to_rest(self) -> None:
        """A node's forces depend on its layout, so its truss is analysed again for the verdict."""
        self._clock.stop()
        if self.node and self.previewing:
            build = partial(self._current.with_fresh_loads, self.joint)
            self.shown = replace(self.shown, build=build)
        self.catch_up()

    def _tick(self) -> None:
        if self._checking:
            return
        if not self._moved:
            self.come_to_rest()
        elif self.truss is not None or not self._stalled:
            start = time.perf_counter()
            self.catch_up()
            self._stalled = time.perf_counter() - start > _QUICK_CHECK
        else:
            self._check_in_background()

    def _check_in_background(self) -> None:
        """The frames go on meanwhile. The joint is built first, since that uses the tool's aids."""
        shown, self._moved = self.shown.built(), False
        self._checking = Task(lambda _: shown.checked())
        self._checking.succeeded.connect(self._take_check)
        self._checking.failed.connect(self.cancel_preview)
        self._checking.start()

    def _take_check(self, checked: ShownJoint) -> None:
        self._checking, self.last_checked = None, checked
        self.caught_up.emit()

    def _stop_checking(self) -> None:
        task, self._checking = self._checking, None
        if task:
            task.cancel()

    def show_joint(self, index: int) -> None:
        if (index, None) != (self.index, self.truss_index):
            self.restore(Current(self.project, index))

    def show_node(self, truss: int, node: str) -> None:
        self.show_joint(joint_places(self.project).index((truss, node)))

    def show_truss(self, truss: int) -> None:
        if truss != self.truss_index:
            self.restore(replace(self._current, truss=truss))

    def show_load(self, load: int | None) -> None:
        self.load = load
        self.restore(self._current)

    def select(self, selection: Selection) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def highlight_check(self, check: Check | None) -> None:
        if check is not self.highlight:
            self.highlight = check
            self.highlight_changed.emit()

    def restore(self, current: Current, switched: bool = False) -> None:
        """Show a state without recording it. Undo and redo come here."""
        switched = switched or not current.shows_the_same_as(self._current)
        self._current, joint = current, current.joint()
        if switched or (self.load is not None and self.load >= len(joint.loads)):
            self.load = None
        self.committed = ShownJoint(lambda: joint, current.project.basis, self.load)
        self.shown = self.last_checked = self.committed
        self.truss = self.committed_truss
        self._clock.stop()
        self._stop_checking()
        selection, highlight = self.selection, self.highlight
        self.selection = Selection() if switched else selection.limited_to(joint, self.truss)
        self.highlight = None
        self.changed.emit()
        if switched:
            self.joint_switched.emit()
        if self.selection != selection:
            self.selection_changed.emit()
        if highlight is not None:
            self.highlight_changed.emit()
