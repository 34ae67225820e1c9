"""Starts the window, and holds what outlives it."""

import gc
import signal
import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from core.model import InputError, Project
from gui.dialogs.messages import refuse
from gui.dialogs.progress import read_patiently
from gui.document import background
from gui.document.autosave import Autosave, Copy, claim_orphans
from gui.document.open_project import Document
from gui.document.storage import Storage, read_with_origin
from gui.shell.errors import ErrorReporter
from gui.shell.files.example import sized_truss
from gui.shell.preferences import Preferences
from gui.shell.shortcuts import MenuKeys
from gui.shell.window import MainWindow
from gui.widgets.text import CatalogueTranslator, tr
from resources import FOLDER


class Session(QObject):
    """One document and its window, which is built anew when the language changes."""

    def __init__(
        self,
        path: Path | None = None,
        language: str | None = None,
        example: Callable[[], Project] = sized_truss,
    ) -> None:
        super().__init__()
        self.preferences = Preferences(language, self)
        self._menu_keys = MenuKeys(self)
        self._make_example, self._example = example, example()
        self.document = Document(self._example, self)
        self.storage = Storage(self.document)
        self.autosave = Autosave(self.storage)
        self.errors = ErrorReporter(self.autosave.write, self)
        self._orphans: list[Copy] = claim_orphans()
        refusal = self._open(path)
        self.window = self._new_window()
        if refusal:
            title = tr("The file could not be opened.")
            QTimer.singleShot(0, self, lambda: refuse(self.window, title, refusal))
        self.preferences.display_changed.connect(self.document.changed)
        # Queued, since the menu that asks for it is about to be destroyed.
        self.preferences.language_changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        self.window.show()

    def _open(self, path: Path | None) -> InputError | None:
        try:
            if path and (content := read_patiently(None, path, read_with_origin)):
                self.storage.open(*content)
        except InputError as error:
            return error
        return None

    def _is_untouched(self) -> bool:
        """Whether the example is still on show, as it opened."""
        unused = self.storage.path is None and not self.document.undo_stack.count()
        return unused and self.document.project is self._example

    def _new_window(self) -> MainWindow:
        window = MainWindow(self.storage, self.autosave, self.preferences)
        window.closed.connect(self.end)
        window.files.offer_recovery(self._orphans)
        if self._is_untouched() and not self._orphans:
            window.welcome()
        return window

    def _rebuild(self) -> None:
        old, page = self.window, self.window.inputs.pages.key
        old.remember_layout()
        background.stop_all()
        if self._is_untouched():
            self._example = self._make_example()
            self.storage.start(self._example)
        self.window = self._new_window()
        self.window.show()
        self.window.inputs.pages.turn_to(page)
        if old.details.isVisible():
            self.window.details.open(old.details.pages.key)
        old.hide()
        old.deleteLater()

    def end(self) -> None:
        background.stop_all()
        self.autosave.discard()
        for orphan in self._orphans:
            orphan.release()


def start_application() -> QApplication:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Gousset")
    application.setDesktopFileName("gousset")
    application.setStyle("Fusion")
    application.setWindowIcon(QIcon(str(FOLDER / "icons" / "gousset.svg")))
    application.installTranslator(CatalogueTranslator(application))
    return application


def run(path: Path | None, language: str | None) -> int:
    application = start_application()
    session = Session(path, language)
    # Painting asks for the interpreter many times a frame, while a task may be computing.
    sys.setswitchinterval(0.0003)
    sys.excepthook = session.errors.report
    # Ctrl+C in the terminal ends the process; the autosave then holds the work.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.freeze()  # Otherwise a collection walks every module, in the middle of some drag.
    return application.exec()
