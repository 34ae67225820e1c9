"""The verdict of every joint and truss of the project, worked out in the background."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from core.checks import JointResult, check_joint
from core.model import Basis, InputError, Joint, Truss
from core.output.wording import figure_text, has_figure
from core.progress import stop_if
from core.truss import TrussResult, check_truss
from gui.document.background import Task
from gui.document.open_project import Document

_PAUSE_MS = 60
"""After an edit, so that the window repaints before it shares the interpreter."""


@dataclass(frozen=True)
class Verdict:
    """All that is kept of a joint's result, since a project may hold thousands."""

    passes: bool
    figure: str = ""
    """The governing utilisation, as it is shown."""
    is_incomplete: bool = False
    """Whether it fails only for want of fasteners or loads."""

    @staticmethod
    def of(result: JointResult | TrussResult) -> "Verdict":
        check = result.governing
        figure = figure_text(check) if check and has_figure(check) else ""
        ids = {failure.id for failure in result.failures}
        if isinstance(result, TrussResult):
            ids |= {failure.id for joint in result.joints.values() for failure in joint.failures}
        return Verdict(result.passes, figure, is_incomplete=ids == {"incomplete"})


Outcome = Verdict | TrussResult | InputError


@dataclass(frozen=True)
class _Known:
    subject: Joint | Truss
    basis: Basis
    outcome: Outcome


def _check(subject: Joint | Truss, basis: Basis, task: Task) -> Outcome:
    stop_if(task.cancelled)
    if isinstance(subject, Joint):
        return Verdict.of(check_joint(subject, basis))
    try:
        return check_truss(subject, basis, task.progress)
    except InputError as error:
        return error


class Verdicts(QObject):
    """It gives way to a gesture. What it has not checked as it now stands has no verdict."""

    changed = Signal()
    """Verdicts that come close together are announced once."""

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent or document)
        self._document = document
        self._known: dict[tuple[type, str], _Known] = {}
        self._task: Task | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._start)
        self._announcer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._announcer.timeout.connect(self.changed)
        document.changed.connect(self._follow)
        document.previewed.connect(self._postpone)
        self._project = document.project
        self._timer.start()

    def of_joint(self, joint: Joint) -> Verdict | None:
        """For a joint that stands alone."""
        outcome = self._outcome(joint)
        return outcome if isinstance(outcome, Verdict) else None

    def of_truss(self, truss: Truss) -> TrussResult | InputError | None:
        """An InputError says why it cannot be analysed."""
        outcome = self._outcome(truss)
        return None if isinstance(outcome, Verdict) else outcome

    def _outcome(self, subject: Joint | Truss) -> Outcome | None:
        known = self._known.get((type(subject), subject.name))
        if known is None or known.basis != self._document.project.basis:
            return None
        return known.outcome if known.subject is subject or known.subject == subject else None

    def _follow(self) -> None:
        if self._document.project is not self._project:
            self._project = self._document.project
            self._postpone()

    def _postpone(self) -> None:
        if self._task:
            self._task.cancel()
            self._task = None
        self._timer.start()

    def _start(self) -> None:
        """The truss on show comes first. The joint on show has its result already."""
        document, project = self._document, self._document.project
        if document.previewing:
            self._timer.start()
            return
        subjects: list[Joint | Truss] = [*project.trusses, *project.joints]
        keys = {(type(subject), subject.name) for subject in subjects}
        self._known = {key: known for key, known in self._known.items() if key in keys}
        if document.truss_index is None and document.node is None and project.joints:
            self._keep(_Known(document.committed_joint, project.basis, Verdict.of(document.result)))
        waiting = [subject for subject in subjects if self._outcome(subject) is None]
        waiting.sort(key=lambda subject: subject is not document.committed_truss)

        def work(task: Task) -> None:
            for subject in waiting:
                task.send(_Known(subject, project.basis, _check(subject, project.basis, task)))

        if waiting:
            self._task = Task(work)
            self._task.sent.connect(self._keep)
            self._task.start()

    def _keep(self, known: _Known) -> None:
        self._known[type(known.subject), known.subject.name] = known
        if not self._announcer.isActive():
            self._announcer.start()
