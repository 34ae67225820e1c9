"""The file behind the document. Nothing here asks the user anything."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

from core.files import read_project, write_project
from core.files.atomic import read_bytes
from core.model import InputError, Project
from core.output.formats.names import FileNames
from gui.document.open_project import Document
from gui.document.settings import note_recent

_SETTLE_MS = 200
"""Other programs save in several steps."""


@dataclass(frozen=True)
class Origin:
    """A file, and the digest of what it held when we last read or wrote it."""

    path: Path
    digest: str | None


def digest_of(path: Path) -> str | None:
    try:
        return hashlib.sha256(read_bytes(path)).hexdigest()
    except InputError:
        return None


def read_with_origin(path: Path) -> tuple[Project, Origin]:
    # The digest comes first: a change between the two readings is then noticed, not missed.
    origin = Origin(path.absolute(), digest_of(path))
    return read_project(path), origin


class Storage(QObject):
    """`save` raises InputError, and then leaves everything as it was."""

    started = Signal()
    """Another project has taken the place of the last."""
    origin_changed = Signal()
    changed_on_disk = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.origin: Origin | None = None
        self._noticed: str | None = None
        self._watcher = QFileSystemWatcher(self)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._watcher.fileChanged.connect(lambda: self._settle.start())
        self._settle.timeout.connect(self.look_at_disk)

    @property
    def path(self) -> Path | None:
        return self.origin.path if self.origin else None

    @property
    def stem(self) -> str:
        """What to call files that are made from the project."""
        if self.path:
            return self.path.stem
        project = self.document.project
        names = [truss.name for truss in project.trusses] or project.joint_names
        return FileNames().new(*names[:1], suffix="")

    @property
    def modified(self) -> bool:
        return not self.document.undo_stack.isClean()

    def start(self, project: Project, origin: Origin | None = None) -> None:
        self.document.reset(project)
        self._set_origin(origin)
        self.started.emit()

    def open(self, project: Project, origin: Origin) -> None:
        self.start(project, origin)
        note_recent(origin.path)

    def reload(self, project: Project, origin: Origin, step: str) -> None:
        """Take what the file holds now, as an edit that can be undone."""
        self.document.edit_project(step, project)
        self.document.undo_stack.setClean()
        self._set_origin(origin)

    def save(self, path: Path) -> None:
        write_project(self.document.project, path)
        self.document.undo_stack.setClean()
        self._set_origin(Origin(path.absolute(), digest_of(path)))
        note_recent(path.absolute())

    def would_overwrite_changes(self) -> bool:
        """Whether the file now holds something that this window has not seen."""
        return bool(self.origin and digest_of(self.origin.path) not in (None, self.origin.digest))

    def look_at_disk(self) -> None:
        """Announce each change once. The document is then all that is left of its own state."""
        if self.origin is None:
            return
        self._watch()
        digest = digest_of(self.origin.path)
        before, self._noticed = self._noticed, digest
        if digest not in (before, self.origin.digest):
            self.document.undo_stack.resetClean()
            self.changed_on_disk.emit()

    def _set_origin(self, origin: Origin | None) -> None:
        self.origin, self._noticed = origin, origin.digest if origin else None
        self._watch()
        self.origin_changed.emit()

    def _watch(self) -> None:
        """Afresh each time, since a file that is saved by replacement drops out of the watch."""
        if watched := self._watcher.files():
            self._watcher.removePaths(watched)
        if self.path:
            self._watcher.addPath(str(self.path))
