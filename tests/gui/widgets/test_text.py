"""How the window words figures, sections and refusals."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QRect
from PySide6.QtGui import QFont, QFontMetrics

from core.files.units import Quantity
from core.model import Basis, Project, Roof, Wind
from core.truss import TrussKind, new_truss
from gui.dialogs.new_truss import NewTrussDialog
from gui.dialogs.progress import ProgressDialog
from gui.document.background import Task
from gui.results.verdict import cut_to_fit
from gui.widgets.fields import number_in
from gui.widgets.text import section_text
from tests.gui.driving import enter, press
from tests.joints import apex


def test_a_twin_s_section_counts_its_plies():
    member = replace(apex().members[0], thickness=90, depth=630)
    assert section_text(member) == "90 × 630"
    assert section_text(replace(member, plies=2)) == "2 × 90 × 630"


@pytest.mark.parametrize(("value", "shown"), [(-119.1847, "-119.18"), (0.004, "0.004")])
def test_a_length_is_shown_to_a_hundredth_unless_it_is_tiny(value, shown):
    assert number_in(value, Quantity.LENGTH, "mm") == shown


def test_a_reason_that_is_cut_short_says_so():
    metrics = QFontMetrics(QFont())
    box = QRect(0, 0, 200, 2 * metrics.height())
    assert cut_to_fit("Net section", metrics, box) == "Net section"
    assert cut_to_fit("a long reason " * 20, metrics, box).endswith("…")


def test_a_pitch_that_is_refused_is_named_in_french(start):
    dialog = NewTrussDialog(start(language="fr").window, TrussKind.W, "T1", Basis())
    dialog.show()
    enter(dialog.form, "pitch", "78")
    press(dialog, "Créer la ferme")
    assert dialog.message.text().startswith("pente")


def test_a_refused_roof_is_named_in_french(start, qtbot):
    window = start(language="fr").window
    sunken = replace(new_truss(TrussKind.W), roof=Roof(roofing=0.5, wind=Wind(2, height=1000)))
    window.storage.start(Project(trusses=(sunken,)))
    banner = window.truss_results.banner
    qtbot.waitUntil(lambda: banner.verdict.check.startswith("Toiture, vent"))


def test_progress_is_told_as_a_share(qtbot):
    task = Task(lambda task: None)
    dialog = ProgressDialog(None, "Writing", task)
    qtbot.addWidget(dialog)
    task.progressed.emit(300, 1200)
    qtbot.waitUntil(lambda: dialog.share.text() == "25 %")
