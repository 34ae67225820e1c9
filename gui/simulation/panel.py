"""The simulation's page: run it, and look at its curves, figures and fasteners."""

from PySide6.QtGui import QHideEvent, QPainter, QShowEvent
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QTabWidget, QWidget

from core.files.atomic import write_atomically
from core.language import Force
from core.model import InputError
from core.output.formats.names import FileNames
from core.output.response_csv import curves_csv
from core.output.wording.simulation import Chart, charts_of, load_figures, stiffness_figures
from core.simulation import CAVEAT, WHICH_STIFFNESS, Curve, Response
from gui.canvas import Canvas
from gui.dialogs.messages import choose_to_save, refuse
from gui.document.open_project import Document
from gui.simulation.bent_view import BentView
from gui.simulation.curve_view import CurveView
from gui.simulation.figures import FiguresView
from gui.simulation.runner import Runner
from gui.simulation.settings import SettingsView
from gui.simulation.shares import Shares
from gui.widgets.controls import action, button, column, label, row, say, scrolling, tool_button
from gui.widgets.fields import Combo
from gui.widgets.text import tr


class SimulationPanel(QWidget):
    def __init__(self, document: Document, canvas: Canvas) -> None:
        super().__init__()
        self.document, self._canvas = document, canvas
        self.runner = Runner(document, self)
        self._charts: list[tuple[Curve, Chart]] = []
        self._shares: Shares | None = None
        self.run_button = button(tr("Simulate"), self.runner.start, "primary")
        self.cancel_button = button(tr("Cancel"), self.runner.cancel)
        self.progress = QProgressBar(textVisible=False)
        self.export = action(self, tr("Export the curves as CSV…"), self._export, "export")
        self.chooser, self.status = Combo(), label(role="muted")
        self.curves, self.figures = CurveView(), FiguresView(tr("Results"))
        self.bent, self.settings = BentView(), SettingsView(document)
        self.tabs = QTabWidget(documentMode=True)
        self._lay_out()
        self._connect()

    @property
    def responses(self) -> dict[str, Response]:
        """Those that are still up to date, by joint name."""
        return self.runner.responses

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._canvas.set_overlay(None)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        response, running = self.runner.response, self.runner.running
        self.run_button.setVisible(not running)
        self.cancel_button.setVisible(running)
        self.progress.setVisible(running)
        self.chooser.setVisible(not running)
        self.export.setEnabled(self.runner.is_current)
        if not running:
            self.progress.reset()
        say(self.status, *self._state())
        self.settings.refresh()
        self._shares = Shares(response) if response and self.runner.is_current else None
        self._list_charts(response)
        self._show_chart()

    def _lay_out(self) -> None:
        self.chooser.setAccessibleName(tr("Curve"))
        self.tabs.addTab(self.figures, tr("Results"))
        self.tabs.addTab(self.bent, tr("Bent fastener"))
        self.tabs.addTab(scrolling(self.settings), tr("Settings"))
        bar = row(self.run_button, self.cancel_button, self.chooser, self.progress)
        bar.addWidget(tool_button(self.export))
        for widget in (self.chooser, self.progress):
            bar.setStretchFactor(widget, 1)
        self.tabs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        halves = row(column(bar, self.curves, spacing=3), self.tabs, spacing=8)
        halves.setStretch(0, 11)
        halves.setStretch(1, 10)
        whole = column(halves, self.status, spacing=2)
        whole.setContentsMargins(6, 2, 6, 2)
        whole.setStretch(0, 1)
        self.setLayout(whole)

    def _connect(self) -> None:
        self.runner.changed.connect(self.refresh)
        self.runner.progressed.connect(self._show_progress)
        self.document.changed.connect(self.refresh)
        self.document.selection_changed.connect(self._show_point)
        self.chooser.activated.connect(self._show_chart)
        self.curves.moved.connect(self._show_point)

    def _show_progress(self, done: int, total: int) -> None:
        self.progress.setMaximum(total)
        self.progress.setValue(done)

    def _state(self) -> tuple[str, str]:
        """What to say beneath the chart, and its role."""
        response = self.runner.response
        if self.runner.error:
            return tr("Cannot simulate: {cause}", cause=str(self.runner.error)), "error"
        if response and not self.runner.is_current and not self.runner.running:
            return tr("Out of date: the joint has changed. Simulate it again."), "warning"
        if response and response.problem:
            return str(response.problem), "error"
        return str(CAVEAT), "muted"

    def _list_charts(self, response: Response | None) -> None:
        chosen, curves = self.chooser.currentText(), response.curves if response else ()
        self._charts = [(curve, chart) for curve in curves for chart in charts_of(curve)]
        names = [f"{chart.title} – {curve.member}" for curve, chart in self._charts]
        self.chooser.clear()
        self.chooser.addItems(names)
        self.chooser.setCurrentIndex(names.index(chosen) if chosen in names else 0)
        self.chooser.setEnabled(bool(names))

    def _show_chart(self) -> None:
        response = self.runner.response
        if response is None:
            self.curves.clear()
            invitation = tr(
                "Press Simulate to load the joint in the direction of its first load case, and "
                "see its true stiffness and how its fasteners share the load."
            )
            self.figures.present([], invitation)
            self._show_point()
            return
        curve, chart = self._charts[self.chooser.currentIndex()]
        self.curves.present(response.curve, curve, chart, self.runner.is_current)
        self.figures.setEnabled(self.runner.is_current)
        tables = [stiffness_figures(curve), load_figures(curve)]
        self.figures.present(tables, response.advice or "", lead=WHICH_STIFFNESS)

    def _marked(self, response: Response) -> int:
        """The one selected fastener, else the one of the curve on show that works first."""
        chosen = self.document.selection.fasteners
        if len(chosen) == 1 and self.runner.is_current:
            ((group, index),) = chosen
            return sum(each.count for each in response.joint.groups[:group]) + index
        curve = self._charts[self.chooser.currentIndex()][0]
        own = [bending.member == curve.member for bending in response.bending]
        position = curve.working_range[1] if curve.working_range else response.last
        return int(((response.forces_at(position) + 1) * own).argmax())

    def _show_point(self) -> None:
        response = self.runner.response
        if not self.isVisible():
            return
        self._canvas.set_overlay(self._paint_shares if self._shares else None)
        if response is None or not self._charts:
            self.bent.present(None, "")
            return
        marked, position = self._marked(response), self.curves.position
        force = Force(float(response.forces_at(position)[marked]))
        caption = tr(
            "Ringed fastener: {force}. Select another on the drawing to see it.", force=force
        )
        self.bent.setEnabled(self.runner.is_current)
        self.bent.present(
            response.bent(marked, position),
            caption if self.runner.is_current else str(force),
            float(abs(response.bending[marked].slips).max()),
        )

    def _paint_shares(self, painter: QPainter) -> None:
        """Not during a gesture, when the fasteners are no longer where they were simulated."""
        if self._shares and not self.document.previewing:
            marked = self._marked(self._shares.response)
            self._shares.paint(painter, self._canvas.stage.camera, self.curves.position, marked)

    def _export(self) -> None:
        response = self.runner.response
        assert response is not None, "the action is disabled without one"
        types = {"csv": tr("Curves")}
        stem = FileNames().new(response.joint.name, tr("Curves"), suffix="")
        if path := choose_to_save(self, tr("Export"), types, stem):
            try:
                write_atomically(path, curves_csv([response]))
            except InputError as error:
                refuse(self, tr("The curves were not written."), error)
