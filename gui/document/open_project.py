"""The open project, its undo history, and what the user is looking at."""

from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.checks import Check, JointResult, check_joint, check_one_load
from core.model import Joint, Project
from core.model.edits import with_joint

FastenerRef = tuple[int, int]
"""The index of a group in the joint, and of a point in that group."""


@dataclass(frozen=True)
class Selection:
    fasteners: frozenset[FastenerRef] = frozenset()
    member: str | None = None
    group: int | None = None
    plate: bool = False

    def limited_to(self, joint: Joint) -> "Selection":
        """Without whatever the joint no longer has."""
        counts = [group.count for group in joint.groups]
        return Selection(
            frozenset((g, i) for g, i in self.fasteners if g < len(counts) and i < counts[g]),
            self.member if any(member.name == self.member for member in joint.members) else None,
            self.group if self.group is not None and self.group < len(counts) else None,
            self.plate and joint.plate is not None,
        )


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


class _View:
    """A joint on show, with its results worked out when first asked for."""

    def __init__(self, project: Project, joint: Joint, load: int | None) -> None:
        self.joint, self._basis, self._load = joint, project.basis, load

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
    """A gesture moved on, or was cancelled. Sent at frame rate: keep its slots light."""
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
        self._view = _View(project, project.joints[0], None)

    @property
    def project(self) -> Project:
        return self._state.project

    @property
    def index(self) -> int:
        return self._state.index

    @property
    def joint(self) -> Joint:
        return self._view.joint

    @property
    def committed_joint(self) -> Joint:
        return self.project.joints[self.index]

    @property
    def result(self) -> JointResult:
        """Over all load cases: the verdict."""
        return self._view.result

    @property
    def shown_result(self) -> JointResult:
        """For the load case on show."""
        return self._view.shown_result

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
        self.edit_project(text, with_joint(self.project, self.index, joint))

    def preview(self, joint: Joint) -> None:
        """Show a state of a gesture without recording it."""
        self._view = _View(self.project, joint, self.load)
        self.previewed.emit()

    def cancel_preview(self) -> None:
        if self.joint is not self.committed_joint:
            self.preview(self.committed_joint)
            self.select(self.selection.limited_to(self.joint))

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
        self._view = _View(state.project, joint, self.load)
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
