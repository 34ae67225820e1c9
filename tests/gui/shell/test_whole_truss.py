"""From the opening window to a passing W truss and its pack, with mouse and keys alone."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model import SnowZone, Style
from core.truss import check_truss
from tests.gui.driving import answering, picking, press

MOST_ACTIONS = 15


def test_a_w_truss_and_its_pack_in_fifteen_actions(window, qtbot, tmp_path):
    """An action is a click, a value with the Tabs that lead to the next one, or Enter."""
    actions = []

    def click_on(parent, text):
        actions.append(text)
        press(parent, text)

    def choose_w(gallery):
        actions.append("W truss")
        picking("W truss")(gallery)

    def press_enter(dialog):
        actions.append("Enter")
        QTest.keyClick(dialog.focusWidget() or dialog, Qt.Key.Key_Return)

    def type_values(dialog):
        dialog.activateWindow()
        QApplication.processEvents()
        for typed in ("8,4\t", "30\t", "0,9\t", "0,6\t\t", "C1\t\t", "3"):
            actions.append(typed)
            for key in typed:
                QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab if key == "\t" else key)
        press_enter(dialog)

    with answering(choose_w, type_values):
        click_on(window.tool_bar, "New")
    with qtbot.waitSignal(window.sizer.sized_many, timeout=120_000):
        click_on(window.tool_bar, "Size")
    assert window.toast.notice.label.text().startswith("Sized: the whole truss passes.")
    window.toast.withdraw()
    with answering(press_enter):
        click_on(window.tool_bar, "Pack")
    qtbot.waitUntil(lambda: window.toast.notice is not None, timeout=180_000)

    assert len(actions) <= MOST_ACTIONS
    assert window.toast.notice.label.text().startswith('"T1_pack" is written.')
    project = window.document.project
    (truss,) = project.trusses
    rise = max(node.at[1] for node in truss.nodes)
    assert (truss.span, round(rise), truss.spacing) == (8400, 2425, 900)  # 4200 tan 30°
    roof = truss.roof
    assert (roof.roofing, roof.snow.zone, roof.wind.zone) == (0.6, SnowZone.C1, 3)
    assert project.basis.sizing.style is Style.WORKSHOP
    assert check_truss(truss, project.basis).passes
    assert {window.joints.verdict(row).icon for row in range(8)} == {"verdict-passes"}
    assert window.document.undo_stack.count() == 1
    written = {path.suffix for path in (tmp_path / "T1_pack").rglob("*")}
    assert {".pdf", ".dxf", ".csv"} <= written
