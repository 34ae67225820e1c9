"""The progress of a task, which the user can cancel."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from gui.background import Task
from gui.text import tr
from gui.widgets import button, column, label, row

SHOWN_AFTER_MS = 400


class ProgressDialog(QDialog):
    """Appears only if the task takes a while, and goes with it."""

    def __init__(self, parent: QWidget, text: str, task: Task) -> None:
        super().__init__(parent)
        self.setWindowTitle("Gousset")
        self.setMinimumWidth(380)
        self.bar = QProgressBar(maximum=0, textVisible=False)
        self.cancel = button(tr("Cancel"), self.reject)
        self._count = label(role="muted")
        foot = row(self._count, None, self.cancel)
        self.setLayout(column(label(text), self.bar, foot, margin=16, spacing=12))
        self._delay = QTimer(self, singleShot=True, interval=SHOWN_AFTER_MS)
        self._delay.timeout.connect(self.open)
        self._delay.start()
        self.rejected.connect(task.cancel)
        task.progressed.connect(self._advance)
        task.failed.connect(self._end)
        task.finished.connect(self._end)

    def _advance(self, done: int, total: int) -> None:
        if total > 1:
            self.bar.setRange(0, total)
            self.bar.setValue(done)
            self._count.setText(f"{done} / {total}")

    def _end(self) -> None:
        self._delay.stop()
        self.accept()
        self.deleteLater()
