import pytest
from PySide6.QtCore import QSettings

from core.model import Project
from gui import background
from gui.document import Document
from gui.text import CatalogueTranslator
from gui.theme import Theme, apply_theme, is_dark


@pytest.fixture(scope="session")
def dressed_application(qapp):
    translator = CatalogueTranslator()
    qapp.installTranslator(translator)
    qapp.setOrganizationName("Gousset")
    qapp.setApplicationName("Gousset")
    qapp.setStyle("Fusion")
    apply_theme(Theme.LIGHT)
    yield qapp
    qapp.removeTranslator(translator)


@pytest.fixture(autouse=True)
def user_folder(dressed_application, tmp_path, monkeypatch):
    """Settings, autosaves and logs go to a folder of the test's own."""
    folder = tmp_path / "user"
    monkeypatch.setenv("GOUSSET_HOME", str(folder))
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    yield folder
    background.stop_all()
    if is_dark():
        apply_theme(Theme.LIGHT)


@pytest.fixture
def document_of():
    """Makes a Document of a project, or of joints."""
    def make(*items):
        return Document(items[0] if isinstance(items[0], Project) else Project(items))

    return make
