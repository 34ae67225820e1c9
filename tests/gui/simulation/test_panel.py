import threading

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton
from pytest import approx

from core.model import Law, MemberModel
from core.model.settings.simulation import Layup
from core.simulation import run
from gui.canvas import Canvas
from gui.simulation import SimulationPanel
from gui.widgets.controls import column, holding
from tests.gui.driving import LEFT, answering, choose, click, enter, naming, press, pressing
from tests.joints import apex, knee
from tests.simulated import dowel_row, embedment_csv


@pytest.fixture
def panel_of(qtbot, document_of):
    windows = []

    def make(*joints):
        document = document_of(*joints)
        canvas = Canvas(document)
        panel = SimulationPanel(document, canvas)
        panel.setFixedHeight(260)
        windows.append(window := holding(column(canvas, panel)))
        qtbot.addWidget(window)
        window.resize(720, 680)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        canvas.fit()
        return panel

    return make


@pytest.fixture
def simulated(qtbot):
    def simulate(panel):
        click(panel.run_button)
        qtbot.waitUntil(lambda: not panel.runner.running, timeout=60_000)
        return panel

    return simulate


def canvas_of(panel):
    return panel.parent().findChild(Canvas)


def open_settings(panel):
    bar = panel.tabs.tabBar()
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(2).center())
    for fold in panel.settings.findChildren(QToolButton):
        fold.setChecked(True)
    QApplication.processEvents()
    return panel.settings.form


def test_a_run_shows_its_figures_and_says_what_they_are_not(panel_of, simulated):
    panel = simulated(panel_of(dowel_row()))
    text = panel.figures.toPlainText()
    assert all(words in text for words in ("20.99", "11.98", "SIA 265", "Jockwer", "Lemaître"))
    assert "mean values" in panel.status.text()
    assert [item.name() for item in panel.curves.plot.item.listDataItems()][:3] == [
        *("Simulation", "Johansen", "Eurocode 5")
    ]
    assert list(panel.responses) == ["Row"] and panel.document.undo_stack.count() == 0


def test_the_slider_moves_the_shares_and_bends_the_dowel(panel_of, simulated):
    panel = simulated(panel_of(dowel_row(5, members=MemberModel.ELASTIC)))
    QTest.keyClick(panel.curves.slider, Qt.Key.Key_Home)
    at_rest = canvas_of(panel).view.grab().toImage()
    assert not len(panel.bent.bent.hinges)
    QTest.keyClick(panel.curves.slider, Qt.Key.Key_End)
    assert panel.curves.readout.text().startswith("15.00 mm · 104.")
    assert len(panel.bent.bent.hinges) == 2
    assert canvas_of(panel).view.grab().toImage() != at_rest
    panel.tabs.setCurrentWidget(panel.bent)
    bent = panel.bent.grab().toImage()
    QTest.keyClick(panel.curves.slider, Qt.Key.Key_PageDown)
    assert panel.bent.grab().toImage() != bent


def test_a_fastener_picked_on_the_canvas_is_the_one_shown_bent(panel_of, simulated):
    panel = simulated(panel_of(knee()))
    canvas, response = canvas_of(panel), panel.runner.response
    pixel = canvas.stage.camera.to_screen(response.xy[7]).round().astype(int).tolist()
    QTest.mouseClick(canvas.view, LEFT, pos=QPoint(*pixel))
    assert panel.bent.bent.slip == approx(response.bent(7, panel.curves.position).slip)
    assert [panel.chooser.itemText(i) for i in range(panel.chooser.count())] == [
        *("Moment and rotation – column", "Load and slip – column")
    ]


def test_an_edit_marks_the_result_out_of_date_until_it_is_undone(panel_of, simulated):
    panel = simulated(panel_of(dowel_row()))
    enter(open_settings(panel), "clearance", "0,5 mm")
    assert "Out of date" in panel.status.text() and not panel.responses
    assert canvas_of(panel).view.scene.overlay is None and not panel.export.isEnabled()
    panel.document.undo_stack.undo()
    assert "mean values" in panel.status.text() and panel.responses
    assert canvas_of(panel).view.scene.overlay is not None
    panel.hide()
    assert canvas_of(panel).view.scene.overlay is None


def test_each_joint_keeps_its_own_result(panel_of, simulated):
    panel = simulated(panel_of(dowel_row(), knee()))
    panel.document.show_joint(1)
    assert "Press Simulate" in panel.figures.toPlainText()
    assert list(simulated(panel).responses) == ["Row", "Knee"]


def test_cancel_stops_the_run_and_keeps_nothing(panel_of, qtbot, monkeypatch):
    go_on, stopped, follow = threading.Event(), threading.Event(), run.follow

    def held_back(*arguments):
        arguments[-1](3.0)
        go_on.wait(30)
        try:
            return follow(*arguments)
        except Exception:
            stopped.set()
            raise

    monkeypatch.setattr(run, "follow", held_back)
    panel = panel_of(dowel_row())
    click(panel.run_button)
    qtbot.waitUntil(lambda: panel.progress.value() > 0, timeout=30_000)
    click(panel.cancel_button)
    go_on.set()
    qtbot.waitUntil(stopped.is_set, timeout=30_000)
    assert panel.run_button.isVisible() and panel.runner.response is None


def test_what_cannot_be_simulated_is_said_until_it_is_mended(panel_of, simulated):
    panel = panel_of(dowel_row())
    form = open_settings(panel)
    enter(form, "layers", "10-10-10")
    assert "add up to 30 mm" in simulated(panel).status.text()
    enter(form, "layers", "16 / 16 / 16")
    assert "add up" not in panel.status.text() and simulated(panel).responses


def test_every_setting_reaches_the_joint(panel_of):
    panel = panel_of(apex())
    form = open_settings(panel)
    choose(form.fields["law"], "Richard-Abbott")
    choose(form.fields["preset"], "larch glulam 16")
    choose(form.fields["members"], "rigid")
    choose(form.fields["member"], "left rafter")
    typed = {"clearance": 1, "seed": 4, "hardening": 100, "slip": 8, "k_el": 30, "f_h": 25, "a1": 2}
    for key, value in (typed | {"across.k_pl": 0.9, "reinforcement": 9, "rho": 600}).items():
        enter(form, key, str(value))
    settings = panel.document.joint.simulation
    assert {key: getattr(settings, key) for key in typed} == typed
    assert (settings.law, settings.preset, settings.members, settings.across.k_pl) == (
        *("richard-abbott", "larch glulam 16", "rigid", 0.9),
    )
    assert settings.layups == (Layup("left rafter", reinforcement=9, rho=600),)
    enter(form, "k_el", "-3")
    assert "greater than zero" in form.fields["k_el"].message.text()
    assert panel.document.joint.simulation == settings


def test_a_test_curve_is_fitted_then_used(panel_of, tmp_path):
    path = tmp_path / "test.csv"
    path.write_text(embedment_csv("slip [mm],load [N]", scale=16 * 40), encoding="utf-8")

    def fit(dialog):
        assert not dialog.use.isEnabled() and "thickness" in dialog.message.text()
        enter(dialog.form, "thickness", "4 cm")
        choose(dialog.form.fields["law"], "Sauvat")
        assert "29.30 MPa" in dialog.figures.toPlainText()
        measured, fitted = (item.getData() for item in dialog.plot.item.listDataItems()[:2])
        assert np.interp(5, *fitted) == approx(np.interp(5, *measured), abs=0.05)
        click(dialog.use)

    panel = panel_of(dowel_row())
    open_settings(panel)
    with answering(naming(path), fit):
        click(panel.settings.import_button)
    settings = panel.document.joint.simulation
    assert (settings.law, settings.k_el, settings.u0) == (Law.SAUVAT, 20, 0.2)
    path.write_text("nothing,here\n", encoding="utf-8")
    with answering(naming(path), pressing("OK")):
        click(panel.settings.import_button)
    assert panel.document.joint.simulation == settings


def test_curves_are_exported(panel_of, simulated, tmp_path):
    panel = simulated(panel_of(dowel_row()))
    with answering(naming(tmp_path / "curves")):
        press(panel, panel.export.iconText())
    lines = (tmp_path / "curves.csv").read_text(encoding="utf-8-sig").splitlines()
    assert len(lines) == panel.runner.response.last + 2
    assert lines[-1].startswith("Row,outer,15.0000000,20.8")
