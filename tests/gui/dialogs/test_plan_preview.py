"""The plan preview, driven with the mouse and the keyboard."""

import threading
from unittest.mock import patch

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication, QToolButton

from core.model import Project
from core.output.workshop.export import Preview
from gui.dialogs.plan_preview import PlanPreview
from tests.gui.driving import answering, pressing
from tests.joints import apex, knee

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def preview(qtbot, monkeypatch):
    monkeypatch.setattr("gui.dialogs.progress.SHOWN_AFTER_MS", 600_000)  # It would take the keys.
    dialog = PlanPreview(Project((knee(), apex())), 1)
    qtbot.addWidget(dialog)
    with qtbot.waitActive(dialog):
        dialog.show()
    return dialog


def picture(preview):
    return preview.view.viewport().grab().toImage()


def roll(view, at, notches):
    none = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    turn = QPoint(), QPoint(0, 120 * notches)
    event = QWheelEvent(QPointF(at), QPointF(at), *turn, *none, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(view.viewport(), event)


def test_it_opens_on_the_whole_first_sheet_of_the_joint(preview):
    view = preview.view
    assert (preview.joints.currentText(), preview.paper) == ("Apex", "A3")
    assert preview.position.text() == f"Sheet 1 of {len(preview.sheets)}"
    assert view.viewport().rect().contains(view.mapFromScene(0, 0, 420, 297).boundingRect())
    assert picture(preview).pixelColor(view.mapFromScene(4, 4)).name() == "#ffffff"


def test_sheets_turn_on_into_the_next_joint_and_stop_at_the_end(preview, qtbot):
    first = picture(preview)
    qtbot.keyClick(preview.view, Qt.Key.Key_PageUp)
    assert (preview.joints.currentText(), preview.page) == ("Knee", len(preview.sheets) - 1)
    assert picture(preview) != first
    onward = next(b for b in preview.findChildren(QToolButton) if b.defaultAction() is preview.next)
    qtbot.mouseClick(onward, LEFT)
    assert picture(preview) == first
    for _ in range(9):
        qtbot.mouseClick(onward, LEFT)
    assert (preview.index, preview.page) == (1, len(preview.sheets) - 1)
    assert not onward.isEnabled()


def test_the_wheel_zooms_under_the_cursor_and_a_drag_pans(preview, qtbot):
    view, at = preview.view, QPoint(220, 260)
    before = view.mapToScene(at)
    roll(view, at, 6)
    assert view.zoom > 3
    assert (view.mapToScene(at) - before).manhattanLength() < 1
    qtbot.mousePress(view.viewport(), LEFT, pos=at)
    qtbot.mouseMove(view.viewport(), at + QPoint(60, 40))
    qtbot.mouseRelease(view.viewport(), LEFT, pos=at + QPoint(60, 40))
    assert (view.mapToScene(at + QPoint(60, 40)) - before).manhattanLength() < 1
    roll(view, at, -20)
    assert view.zoom == 1


def test_export_is_asked_for_with_the_chosen_paper(preview, qtbot):
    qtbot.keyClick(preview.papers, Qt.Key.Key_Up)
    assert preview.sheets[0].size == (297, 210)
    with qtbot.waitSignal(preview.export_requested):
        qtbot.mouseClick(preview.export, LEFT)
    assert (preview.paper, preview.index) == ("A4", 1)


def test_a_slow_sheet_is_drawn_under_a_dialog_and_cancel_keeps_the_one_on_show(preview, qtbot):
    release, shown = threading.Event(), preview.sheets
    with (
        patch("gui.dialogs.progress.SHOWN_AFTER_MS", 0),
        patch.object(Preview, "sheets", lambda *_: release.wait(30)),
        answering(pressing("Cancel"), progress=True),
    ):
        qtbot.keyClick(preview.papers, Qt.Key.Key_Up)
    release.set()
    assert (preview.papers.currentText(), preview.paper, preview.sheets) == ("A3", "A3", shown)
