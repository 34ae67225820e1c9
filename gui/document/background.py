"""Slow work in a thread, with progress and cancel. Its signals arrive in the window's thread."""

import threading
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal

from core.model import InputError
from core.progress import stop_if


class Task(QObject):
    """Runs `work(task)` once. The work may call `task.progress`, `.send` and `.cancelled`.

    Nothing but `finished` arrives after `cancel`. An error other than an InputError is raised
    again in the window's thread, where it is shown and logged like any other.
    """

    progressed = Signal(int, int)
    sent = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)
    """With the InputError."""
    finished = Signal()
    """However it ended."""
    _posted = Signal(object)

    def __init__(self, work: Callable[["Task"], object]) -> None:
        super().__init__()
        self._work = work
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._run)
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self) -> None:
        _running.add(self)
        self._thread.start()

    def cancel(self) -> None:
        self._stop.set()

    def wait(self) -> None:
        """Block until the work returns. Its signals still come through the event loop."""
        self._thread.join()

    def cancelled(self) -> bool:
        return self._stop.is_set()

    def progress(self, done: int, total: int) -> None:
        stop_if(self.cancelled)
        self._post(lambda: self.progressed.emit(done, total))

    def send(self, item: object) -> None:
        """Hand over part of the answer."""
        self._post(lambda: self.sent.emit(item))

    def _run(self) -> None:
        try:
            answer = self._work(self)
            self._post(lambda: self.succeeded.emit(answer))
        except Exception as error:
            self._post(partial(self._fail, error))
        self._posted.emit(self._finish)

    def _post(self, call: Callable[[], None]) -> None:
        self._posted.emit(lambda: None if self.cancelled() else call())

    def _deliver(self, call: Callable[[], None]) -> None:
        call()

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            raise error
        self.failed.emit(error)

    def _finish(self) -> None:
        _running.discard(self)
        self.finished.emit()


_running: set[Task] = set()
"""Tasks have no parent, so that closing a widget cannot destroy one under its thread."""


def stop_all() -> None:
    """Cancel every task and wait for it, before the window goes."""
    for task in _running:
        task.cancel()
    for task in _running:
        task.wait()
