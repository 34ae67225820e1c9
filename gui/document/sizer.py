"""The Size commands: for the joint or the truss on show, or for the whole project."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from core.language import Text
from core.model import Basis, InputError, Joint, Project, Truss
from core.progress import Progress
from core.sizing import Method, Sizing, size_joint
from core.sizing.truss import size_truss
from core.truss import joint_at, with_joint_at
from gui.document.background import Task
from gui.document.open_project import Document
from gui.widgets.controls import action
from gui.widgets.text import in_words, tr

PROGRESS_STEPS = 1000
_MOST_ROUNDS = 5


@dataclass(frozen=True)
class Sized:
    """What became of one joint or truss. `remarks` hold the advice where it does not pass."""

    before: Joint | Truss
    after: Joint | Truss
    basis: Basis
    passes: bool
    remarks: tuple[Text | InputError, ...]


def _size(subject: Joint | Truss, basis: Basis, progress: Progress, task: Task) -> Sized:
    """One that is refused stays as it is, and does not stop the others."""
    try:
        if isinstance(subject, Joint):
            one = size_joint(subject, basis, Method.OPTIMAL, True, task.cancelled)
            return Sized(subject, one.joint, basis, one.passes, (*one.advice, *one.remarks))
        whole = size_truss(
            subject,
            basis,
            everything=True,
            sections=True,
            progress=progress,
            cancelled=task.cancelled,
        )
    except InputError as error:
        return Sized(subject, subject, basis, passes=False, remarks=(in_words(error),))
    return Sized(subject, whole.truss, basis, whole.passes, (*whole.advice, *whole.remarks))


def _size_in_turn(subjects: list[Joint | Truss], basis: Basis, task: Task) -> list[Sized]:
    def progress(place: int, done: int, total: int) -> None:
        share = (place + done / max(total, 1)) / len(subjects)
        task.progress(round(share * PROGRESS_STEPS), PROGRESS_STEPS)

    sized = []
    for place, subject in enumerate(subjects):
        progress(place, 0, 1)
        sized.append(_size(subject, basis, partial(progress, place), task))
    return sized


def _settled(project: Project, index: int, method: Method, sizing: Sizing, task: Task) -> Sizing:
    """A node's layout changes its forces, so it is sized again until it holds under them."""
    for _ in range(_MOST_ROUNDS):
        node = joint_at(with_joint_at(project, index, sizing.joint), index)
        if not sizing.passes or node == sizing.joint:
            break
        sizing = size_joint(
            node, project.basis, method, True, task.cancelled, keep=True, no_fewer=True
        )
    return sizing


def _with_sized(project: Project, sized: list[Sized]) -> Project:
    joints = {each.after.name: each.after for each in sized if isinstance(each.after, Joint)}
    trusses = {each.after.name: each.after for each in sized if isinstance(each.after, Truss)}
    return replace(
        project,
        joints=tuple(joints.get(joint.name, joint) for joint in project.joints),
        trusses=tuple(trusses.get(truss.name, truss) for truss in project.trusses),
    )


class Sizer(QObject):
    """Sizes in the background. A result for something that has changed meanwhile is dropped."""

    started = Signal(object)
    """With the Task, for one joint."""
    started_many = Signal(object)
    """With the Task, for a truss or the whole project."""
    sized = Signal(object)
    """With the Sizing of one joint, once it is in the document."""
    sized_many = Signal(object)
    """With a list of Sized, once they are in the document."""
    overtaken = Signal()
    failed = Signal(object)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._task: Task | None = None
        self.last: Sizing | list[Sized] | None = None
        self.was_bare = False
        """Whether the joint that was last sized had no fastener before."""
        self.optimal = action(
            self,
            tr("Size"),
            self._size_what_is_shown,
            shortcuts=["F5"],
            tip=tr("Lay out every unlocked group of this joint, or of this whole truss"),
        )
        self.simplified = action(
            self,
            tr("Size by the simplified method"),
            partial(self.start, Method.SIMPLIFIED),
            shortcuts=["Shift+F5"],
            tip=tr("Lay out every unlocked group by the FCBA guide's hand method"),
        )
        self.simplified.setIconText(tr("Simplified"))
        self.everything = action(
            self,
            tr("Size all"),
            self._size_everything,
            shortcuts=["Ctrl+F5"],
            tip=tr("Size every joint and truss of the project"),
        )

    def start(self, method: Method) -> None:
        """Size the joint on show."""
        joint, basis = self._document.committed_joint, self._document.project.basis
        project, index, is_node = self._document.project, self._document.index, self._document.node

        def work(task: Task) -> Sizing:
            sizing = size_joint(joint, basis, method, True, task.cancelled)
            return _settled(project, index, method, sizing, task) if is_node else sizing

        self.started.emit(self._run(work, partial(self._apply, joint, basis)))

    def cancel(self) -> None:
        if self._task:
            self._task.cancel()

    def _run(self, work: Callable[[Task], object], then: Callable[..., None]) -> Task:
        self.cancel()
        self._task = Task(work)
        self._task.succeeded.connect(then)
        self._task.failed.connect(self.failed)
        self._task.start()
        return self._task

    def _size_what_is_shown(self) -> None:
        if truss := self._document.committed_truss:
            self._start_many([truss])
        else:
            self.start(Method.OPTIMAL)

    def _size_everything(self) -> None:
        project = self._document.project
        self._start_many([*project.joints, *project.trusses])

    def _start_many(self, subjects: list[Joint | Truss]) -> None:
        basis = self._document.project.basis
        task = self._run(partial(_size_in_turn, subjects, basis), partial(self._apply_many, basis))
        self.started_many.emit(task)

    def _drop_selected_fasteners(self) -> None:
        """Their numbers stand for other fasteners now."""
        self._document.select(replace(self._document.selection, fasteners=frozenset()))

    def _apply(self, joint: Joint, basis: Basis, sizing: Sizing) -> None:
        document = self._document
        is_elsewhere = document.truss_index is not None or document.previewing
        if is_elsewhere or (joint, basis) != (document.committed_joint, document.project.basis):
            self.overtaken.emit()
            return
        self.last, self.was_bare = sizing, not joint.count
        self._drop_selected_fasteners()
        document.edit_joint(self.optimal.text(), replace(sizing.joint, loads=joint.loads))
        self.sized.emit(sizing)

    def _apply_many(self, basis: Basis, sized: list[Sized]) -> None:
        document, project = self._document, self._document.project
        subjects: list[Joint | Truss] = [*project.joints, *project.trusses]
        present = {(type(each), each.name): each for each in subjects}
        is_current = [present.get((type(s.before), s.before.name)) == s.before for s in sized]
        if document.previewing or basis != project.basis or not any(is_current):
            self.overtaken.emit()
            return
        left = (Text("It changed while it was being sized, so it is left as it is."),)
        applied = [each for each, current in zip(sized, is_current, strict=True) if current]
        self.last = [
            each if current else replace(each, passes=False, remarks=left)
            for each, current in zip(sized, is_current, strict=True)
        ]
        self._drop_selected_fasteners()
        step = self.everything if sized[1:] else self.optimal
        document.edit_project(step.text(), _with_sized(project, applied))
        self.sized_many.emit(self.last)


def outcome(sizing: Sizing) -> Text:
    count = sizing.joint.count
    if sizing.passes and all(group.fastener.goes_through for group in sizing.joint.groups):
        return Text("Sized, and it passes. Fasteners: {count}.", count=count)
    if sizing.passes:
        return Text("Sized, and it passes. Fasteners per face: {count}.", count=count)
    if sizing.advice:
        return Text("Sizing failed. {reason}", reason=sizing.advice[0])
    return Text("No layout passes.")
