"""The progress of a task, which the user can cancel."""

from collections.abc import Callable
from concurrent import futures
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from gui.dialogs.messages import run
from gui.document.background import Task
from gui.widgets.controls import button, column, label, row
from gui.widgets.text import tr

SHOWN_AFTER_MS = 400
Content = TypeVar("Content")


class ProgressDialog(QDialog):
    """Appears only if the task takes a while, and goes with it."""

    def __init__(self, parent: QWidget | None, text: str, task: Task) -> None:
        super().__init__(parent)
        self.setWindowTitle("Gousset")
        self.setMinimumWidth(380)
        self.bar = QProgressBar(maximum=0, textVisible=False)
        self.cancel = button(tr("Cancel"), self.reject)
        self.share = label(role="muted")
        foot = row(self.share, None, self.cancel)
        self.setLayout(column(label(text), self.bar, foot, margin=16, spacing=12))
        self._delay = QTimer(self, singleShot=True, interval=SHOWN_AFTER_MS)
        self._delay.timeout.connect(self.open)
        self._delay.start()
        self.rejected.connect(task.cancel)
        task.progressed.connect(self._advance)
        task.failed.connect(self._end)
        task.finished.connect(self._end)

    def exec(self) -> int:
        self._delay.stop()
        return super().exec()

    def _advance(self, done: int, total: int) -> None:
        if total > 1:
            self.bar.setRange(0, total)
            self.bar.setValue(done)
            self.share.setText(f"{100 * done // total} %")

    def _end(self) -> None:
        self._delay.stop()
        self.accept()
        self.deleteLater()


def read_patiently(
    parent: QWidget | None, path: Path, read: Callable[[Path], Content]
) -> Content | None:
    return patiently(parent, tr('Reading "{name}"…', name=path.name), lambda: read(path))


def patiently(parent: QWidget | None, text: str, slow: Callable[[], Content]) -> Content | None:
    """What `slow()` returns or raises, under a dialog if it takes a while. None if cancelled."""
    answer: futures.Future[Content] = futures.Future()

    def work(task: Task) -> None:
        try:
            answer.set_result(slow())
        except Exception as error:
            answer.set_exception(error)

    task = Task(work)
    task.start()
    # Blocking until the dialog is up, so that no edit can slip in meanwhile.
    if not futures.wait([answer], SHOWN_AFTER_MS / 1000).done:
        run(ProgressDialog(parent, text, task))
    return None if task.cancelled() else answer.result()
