"""An unexpected error is logged and shown, and the window carries on with its document."""

import platform
import time
import traceback
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QApplication, QMessageBox

from core.commands.arguments.parsing import version
from gui.dialogs.messages import message_box, run
from gui.document.settings import user_folder
from gui.widgets.text import tr

_LARGEST_LOG = 1_000_000
_QUIET_SECONDS = 20
"""An error that comes back at each repaint must leave the user time to save."""


def write_log(details: str) -> Path | None:
    path = user_folder() / "errors.log"
    when = datetime.now().isoformat(" ", "seconds")
    heading = f"{when}, Gousset {version()}, Qt {qVersion()}, {platform.platform()}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            log.write(f"{heading}\n{details}\n")
    except OSError:
        return None
    return path


class ErrorReporter(QObject):
    """`report` is for `sys.excepthook`. `rescue` keeps the work safe before anything is shown."""

    _raised = Signal(str)

    def __init__(self, rescue: Callable[[], None], parent: QObject) -> None:
        super().__init__(parent)
        self._rescue = rescue
        self._showing = False
        self._quiet_until: dict[str, float] = {}
        # Queued, since the error may come from the middle of a paint.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        self._raised.emit("".join(traceback.format_exception(kind, error, trace)))

    def _show(self, details: str) -> None:
        if time.monotonic() < self._quiet_until.get(details, 0):
            return
        self._quiet_until[details] = time.monotonic() + _QUIET_SECONDS
        log = write_log(details)
        if self._showing:
            return
        self._showing = True
        try:
            self._rescue()
            advice = tr(
                "Your project is still open, but what is on screen may be out of date. "
                "Save it, and open it again before you rely on a result."
            )
            if log:
                advice += "\n\n" + tr("The details are in {path}", path=log)
            title = tr("Something went wrong inside Gousset.")
            box = message_box(QApplication.activeWindow(), title, advice, QMessageBox.Icon.Critical)
            box.setDetailedText(details)
            box.addButton(QMessageBox.StandardButton.Ok)
            run(box)
        finally:
            self._showing = False
            self._quiet_until = dict.fromkeys(self._quiet_until, time.monotonic() + _QUIET_SECONDS)
