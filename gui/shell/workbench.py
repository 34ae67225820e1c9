"""The parts of the main window, which the menus and the tool bar command."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from gui.document.autosave import Autosave
from gui.document.history import History
from gui.document.sizer import Sizer
from gui.document.storage import Storage
from gui.document.verdicts import Verdicts
from gui.panels.project.compare import ComparePanel
from gui.panels.project.joints import JointsPanel
from gui.results import ResultsPanel
from gui.shell.files.exports import Exports
from gui.shell.files.file_actions import FileActions
from gui.shell.layout.centre import Centre
from gui.shell.layout.dock_sizes import DockSizes
from gui.shell.layout.docks import INPUTS_WIDTH, DetailsDock, InputsDock, SideDock
from gui.shell.layout.pages import detail_pages, input_pages
from gui.shell.preferences import Preferences
from gui.truss import TrussResultsPanel
from gui.widgets.controls import action
from gui.widgets.notices import Notices, Toast
from gui.widgets.text import tr

_RESULTS_WIDTH = 320
_DETAILS_HEIGHT = 290
_Area = Qt.DockWidgetArea


class Workbench(QMainWindow):
    def __init__(self, storage: Storage, autosave: Autosave, preferences: Preferences) -> None:
        super().__init__()
        self.storage = storage
        document = self.document = storage.document
        verdicts = self.verdicts = Verdicts(document, self)
        self.centre = Centre(document, verdicts)
        self.canvas, self.truss_view = self.centre.canvas, self.centre.truss_view
        self.notices, self.toast = Notices(), Toast(self.centre)
        self.files = FileActions(self, storage, autosave, self.notices)
        self.history = History(document, self)
        self.sizer = Sizer(document, self)
        self.exports = Exports(self, storage, self.toast, self._responses)
        self.joints = JointsPanel(document, verdicts, self.files.choose_template)
        self.inputs = InputsDock(self.joints, input_pages(document, verdicts))
        self.result_panels = QStackedWidget()
        self.joint_results = ResultsPanel(document)
        self.truss_results = TrussResultsPanel(document, verdicts)
        for panel in (self.joint_results, self.truss_results):
            self.result_panels.addWidget(panel)
        self.results = SideDock("results", tr("Results"), self.result_panels)
        self.details = DetailsDock(detail_pages(document, verdicts, self.canvas, self.sizer))
        self.dock_sizes = DockSizes(
            self,
            {
                self.inputs: INPUTS_WIDTH,
                self.results: _RESULTS_WIDTH,
                self.details: _DETAILS_HEIGHT,
            },
        )
        self.preferences = preferences.menus(self)
        tip = tr("Size the joint with each fastener and thickness of the catalogue")
        self.compare = action(self, tr("Compare options"), self._compare, "compare", ["F6"], tip)
        self.compare.setIconText(tr("Compare"))

    def reset_layout(self) -> None:
        self.place_docks()
        self.dock_sizes.reset()

    def place_docks(self) -> None:
        self.details.setFloating(False)
        self.addDockWidget(_Area.LeftDockWidgetArea, self.inputs)
        self.addDockWidget(_Area.RightDockWidgetArea, self.results)
        self.addDockWidget(_Area.BottomDockWidgetArea, self.details)
        for dock in (self.inputs, self.results):
            dock.show()
        self.details.hide()

    def _compare(self) -> None:
        self.toast.withdraw()
        self.details.open("compare")
        panel = self.details.pages.pages["compare"].widget
        assert isinstance(panel, ComparePanel)
        panel.compare()

    def _responses(self) -> Mapping[str, Any]:
        page = self.details.pages.pages["simulation"]
        return getattr(page.widget, "responses", {}) if page.built else {}
