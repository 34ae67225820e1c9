import pytest
from PySide6.QtGui import QKeySequence

from core.files import read_project
from core.model import Project
from gui.document.verdicts import Verdicts
from gui.truss import TrussResultsPanel, TrussView
from gui.widgets.controls import holding, row
from tests.gui.truss.hand import TrussHand
from tests.trusses import BASIS, FOLDER


@pytest.fixture
def hand_on(qtbot, document_of):
    """Opens a truss's view beside its results."""
    kept = []

    def open_view(truss):
        document = document_of(Project(basis=BASIS, trusses=(truss,)))
        verdicts = Verdicts(document)
        pane, results = TrussView(document, verdicts), TrussResultsPanel(document, verdicts)
        results.setFixedWidth(320)
        whole = holding(row(pane, results))
        undo = document.undo_stack.createUndoAction(whole)
        undo.setShortcut(QKeySequence("Ctrl+Z"))
        whole.addAction(undo)
        qtbot.addWidget(whole)
        whole.resize(1300, 700)
        with qtbot.waitActive(whole):
            whole.show()
            whole.activateWindow()
        pane.setFocus()
        kept.append(whole)
        return TrussHand(pane, results, qtbot)

    return open_view


@pytest.fixture
def window_on(window, qtbot):
    """Puts a truss in the whole window, and gives a hand on it."""

    def open_truss(truss):
        window.storage.start(Project(basis=BASIS, trusses=(truss,)))
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        window.truss_view.setFocus()
        return TrussHand(window.truss_view, window.truss_results, qtbot)

    return open_truss


@pytest.fixture(scope="session")
def nailed():
    """The W truss with every joint laid out. It passes."""
    return read_project(FOLDER / "fink-nailed.toml").trusses[0]
