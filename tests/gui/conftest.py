import pytest
from PySide6.QtCore import QEvent, QLocale, QObject

from core.files.project.templates import templates
from core.model import Project
from gui.document import background, settings
from gui.document.open_project import Document
from gui.shell.application import Session
from gui.widgets.text import CatalogueTranslator
from gui.widgets.theme import Theme, apply_theme, is_dark

APEX = templates()[0]


@pytest.fixture(scope="session")
def dressed_application(qapp):
    translator = CatalogueTranslator()
    qapp.installTranslator(translator)
    qapp.setStyle("Fusion")
    apply_theme(Theme.LIGHT)
    yield qapp
    qapp.removeTranslator(translator)


@pytest.fixture(autouse=True)
def user_folder(dressed_application, tmp_path, monkeypatch):
    """Settings, autosaves and logs go to a folder of the test's own."""
    folder = tmp_path / "user"
    monkeypatch.setenv("GOUSSET_HOME", str(folder))
    yield folder
    background.stop_all()
    if is_dark():
        apply_theme(Theme.LIGHT)


@pytest.fixture
def document_of(qapp):
    """Makes a Document of a project, or of joints."""
    owner = QObject()

    def make(*items):
        return Document(items[0] if isinstance(items[0], Project) else Project(items), owner)

    yield make
    # Left to the garbage collector, it might die in a later test's thread with its timers running.
    background.stop_all()
    owner.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def start(qapp, qtbot, tmp_path, monkeypatch):
    """Starts a whole session, on the apex unless told otherwise. Choosers begin in `tmp_path`."""
    monkeypatch.setattr("gui.shell.preferences._system_language", lambda: "en")
    settings.remember("folder", str(tmp_path))
    sessions = []

    def started(path=None, language=None, example=APEX.project):
        sessions.append(Session(path, language, example))
        window = sessions[-1].window
        window.showNormal()
        window.resize(1366, 700)
        window.activateWindow()
        qtbot.wait(1)
        return sessions[-1]

    yield started
    for session in sessions:
        session.end()
        session.window.hide()
        session.window.deleteLater()
        session.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QLocale.setDefault(QLocale.system())


@pytest.fixture
def window(start):
    """The window on the apex example."""
    return start().window
