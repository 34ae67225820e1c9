"""Runs simulations in the background, and keeps the last one of each joint."""

from PySide6.QtCore import QObject, Signal

from core.model import InputError, Joint
from core.simulation import Response, simulate
from core.truss import all_joints
from gui.document.background import Task
from gui.document.open_project import Document


class Runner(QObject):
    changed = Signal()
    """A run started or ended."""
    progressed = Signal(int, int)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._task: Task | None = None
        self._subject: Joint | None = None
        self._responses: dict[str, Response] = {}
        self._error: InputError | None = None
        document.joint_switched.connect(self._forget_removed)

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def response(self) -> Response | None:
        """The last one of the current joint, which may have been edited since."""
        return self._responses.get(self._document.committed_joint.name)

    @property
    def is_current(self) -> bool:
        return self.response is not None and self.response.joint == self._document.committed_joint

    @property
    def error(self) -> InputError | None:
        """Why the joint, as it now stands, could not be simulated."""
        return self._error if self._subject == self._document.committed_joint else None

    @property
    def responses(self) -> dict[str, Response]:
        """Those that are still up to date, by joint name."""
        joints = {joint.name: joint for joint in all_joints(self._document.project)}
        return {
            name: response
            for name, response in self._responses.items()
            if joints.get(name) == response.joint
        }

    def start(self) -> None:
        self.cancel()
        joint, basis = self._document.committed_joint, self._document.project.basis
        self._subject, self._error = joint, None
        self._task = Task(lambda task: simulate(joint, basis, task.progress))
        self._task.progressed.connect(self.progressed)
        self._task.succeeded.connect(self._keep)
        self._task.failed.connect(self._refuse)
        self._task.finished.connect(self._finish)
        self._task.start()
        self.changed.emit()

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()
            self._task.finished.disconnect(self._finish)
            self._finish()

    def _keep(self, response: Response) -> None:
        self._responses[response.joint.name] = response

    def _refuse(self, error: InputError) -> None:
        self._error = error

    def _finish(self) -> None:
        self._task = None
        self.changed.emit()

    def _forget_removed(self) -> None:
        for name in self._responses.keys() - set(self._document.joint_names):
            del self._responses[name]
