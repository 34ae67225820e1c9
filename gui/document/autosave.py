"""A copy of unsaved work that outlives the process.

Each window writes its own copy and holds a lock beside it. A copy whose lock can be taken has
lost its window, and is offered to the user.
"""

import json
import uuid
from contextlib import suppress
from datetime import datetime
from functools import cached_property
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from core.files import dump_project, read_project
from core.files.atomic import make_folder, write_atomically
from core.model import Project
from gui.document.background import Task
from gui.document.settings import user_folder
from gui.document.storage import Origin, Storage

DELAY_MS = 1000


def autosave_folder() -> Path:
    return user_folder() / "autosave"


class Copy:
    """An ordinary project file, whose first line is a comment that says where it belongs."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # Only its owner's death frees a lock, however old.

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def write(self, project: Project, origin: Origin | None) -> None:
        make_folder(self.path.parent)
        self.claim()
        heading = json.dumps([str(origin.path), origin.digest] if origin else None)
        text = f"# {heading}\n{dump_project(project)}"
        write_atomically(self.path, text.encode("utf-8", "replace"))

    def origin(self) -> Origin | None:
        with suppress(OSError, ValueError, TypeError), self.path.open("rb") as file:
            path, digest = json.loads(file.readline()[1:])
            return Origin(Path(path), digest)
        return None

    @cached_property
    def written(self) -> datetime:
        return datetime.fromtimestamp(self.path.stat().st_mtime)

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.release()


def claim_orphans() -> list[Copy]:
    """The copies that no living window holds, the latest first."""
    copies = (Copy(path) for path in autosave_folder().glob("*.toml"))
    orphans = [copy for copy in copies if copy.claim() and copy.path.is_file()]
    return sorted(orphans, key=lambda copy: copy.written, reverse=True)


class Autosave(QObject):
    failed = Signal(object)
    """With the InputError, once for each run of failures."""

    def __init__(self, storage: Storage) -> None:
        super().__init__(storage)
        self._storage = storage
        self._copy = Copy(autosave_folder() / f"{uuid.uuid4().hex}.toml")
        self._task: Task | None = None
        self._failing = False
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self.write)
        storage.document.history_changed.connect(self._follow)

    def write(self) -> None:
        """In a thread, since a large project takes a while."""
        if not self._storage.modified:
            return
        if self._task:
            self._task.wait()
        project, origin = self._storage.document.project, self._storage.origin
        self._task = Task(lambda task: self._copy.write(project, origin))
        self._task.succeeded.connect(self._succeed)
        self._task.failed.connect(self._fail)
        self._task.start()

    def recover(self, orphan: Copy) -> None:
        """Show an orphan as unsaved work. It becomes this window's copy, so there is always one."""
        self._storage.start(read_project(orphan.path), orphan.origin())
        self.discard()
        self._copy = orphan
        self._storage.document.undo_stack.resetClean()

    def discard(self) -> None:
        self._timer.stop()
        if self._task:
            self._task.wait()
        self._copy.discard()

    def _follow(self) -> None:
        if not self._storage.modified:
            self.discard()
        elif not self._timer.isActive():
            self._timer.start()

    def _succeed(self) -> None:
        self._failing = False

    def _fail(self, error: object) -> None:
        if not self._failing:
            self._failing = True
            self.failed.emit(error)
