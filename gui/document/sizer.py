"""The Size command."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from core.language import Text
from core.sizing import Method, Sizing, size_joint
from gui.document.background import Task
from gui.document.open_project import Document
from gui.widgets.controls import action
from gui.widgets.text import tr


class Sizer(QObject):
    """Sizes in the background. A result for a joint that has changed meanwhile is dropped."""

    started = Signal(object)
    """With the Task."""
    sized = Signal(object)
    """With the Sizing, once it is in the document."""
    overtaken = Signal()
    failed = Signal(object)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._task: Task | None = None
        self.last: Sizing | None = None
        self.was_bare = False
        """Whether the joint that was last sized had no fastener before."""
        self.optimal = action(
            self,
            tr("Size"),
            partial(self.start, Method.OPTIMAL),
            shortcuts=["F5"],
            tip=tr("Lay out every unlocked group with the fewest fasteners that pass"),
        )
        self.simplified = action(
            self,
            tr("Size by the simplified method"),
            partial(self.start, Method.SIMPLIFIED),
            shortcuts=["Shift+F5"],
            tip=tr("Lay out every unlocked group by the FCBA guide's hand method"),
        )
        self.simplified.setIconText(tr("Simplified"))

    def start(self, method: Method) -> None:
        self.cancel()
        joint, basis = self._asked = self._document.committed_joint, self._document.project.basis
        self._task = Task(lambda task: size_joint(joint, basis, method, True, task.cancelled))
        self._task.succeeded.connect(self._apply)
        self._task.failed.connect(self.failed)
        self._task.start()
        self.started.emit(self._task)

    def cancel(self) -> None:
        if self._task:
            self._task.cancel()

    def _apply(self, sizing: Sizing) -> None:
        document = self._document
        if self._asked != (document.joint, document.project.basis):
            self.overtaken.emit()
            return
        self.last, self.was_bare = sizing, not document.joint.count
        # Their numbers stand for other fasteners now.
        document.select(replace(document.selection, fasteners=frozenset()))
        document.edit_joint(self.optimal.text(), sizing.joint)
        self.sized.emit(sizing)


def outcome(sizing: Sizing) -> Text:
    if sizing.passes:
        return Text("Sized, and it passes. Fasteners per face: {count}.", count=sizing.joint.count)
    if sizing.advice:
        return Text("Sizing failed. {reason}", reason=sizing.advice[0])
    return Text("No layout passes.")
