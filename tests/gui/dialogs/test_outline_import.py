from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.gui.driving import answering, choose, naming, page, press, tick

CASES = Path(__file__).parents[2] / "fixtures" / "outlines"


@pytest.fixture
def plate_from(window):
    def imported(name, answer):
        panel = page(window, "Plate")
        with answering(naming(CASES / f"{name}.dxf"), answer):
            press(panel, "Outline from a DXF file…")
        return window.document.joint.plate

    return imported


def test_the_unit_is_shown_and_can_be_changed(plate_from):
    def in_millimetres(dialog):
        assert dialog.summary.text().startswith("10160 × 5080 mm")
        choose(dialog.form.fields["unit"], "ft")
        assert not dialog.go.isEnabled()
        choose(dialog.form.fields["unit"], "mm")
        press(dialog, "Import")

    assert plate_from("mm-flagged-inches", in_millimetres).polygon.bounds == (0, 0, 400, 200)


def test_a_gap_is_located_and_closed_on_request_and_the_opening_is_kept(plate_from):
    def close(dialog):
        assert "(0.0; 0.0) mm" in dialog.problem.text()
        assert not dialog.go.isEnabled()
        tick(dialog.form.fields["closes_gaps"])
        tick(dialog.form.fields["centred"])
        press(dialog, "Import")

    polygon = plate_from("gap-and-slot", close).polygon
    assert (polygon.bounds, polygon.area) == ((-200, -100, 200, 100), 400 * 200 - 80 * 20)


def test_enter_imports_the_outline(plate_from):
    def enter(dialog):
        choose(dialog.form.fields["unit"], "mm")
        QTest.keyClick(dialog, Qt.Key.Key_Return)
        assert not dialog.isVisible()

    assert plate_from("mm-flagged-inches", enter).polygon.bounds == (0, 0, 400, 200)
