from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from core.model import Grid, Joint, Project, stack_of
from core.model.edits import with_pattern
from gui.document.open_project import Selection
from gui.results import ChartsPanel, SectionPanel
from gui.results.charts.curves import capacity_at
from gui.results.section_view import bearing_lengths, overlap
from tests.joints import DOWEL, NAIL, apex, heel, knee, random_joint, splice, steel


@pytest.fixture
def shown(qtbot, document_of):
    def show(kind, joint):
        panel = kind(document_of(joint))
        qtbot.addWidget(panel)
        panel.resize(700, 220)
        panel.show()
        qtbot.waitExposed(panel)
        return panel

    return show


def choose(qtbot, panel, subject):
    for _ in range(subject):
        qtbot.keyClick(panel.subject, Qt.Key.Key_Down)


def series(plot):
    return [item.getData() for item in plot.item.listDataItems()]


def stack(joint):
    return stack_of(joint, joint.groups[0])


@pytest.mark.parametrize(
    ("joint", "spans"),
    [
        (apex(), [(0, 12), (12, 38)]),
        (knee(), [(0, 160), (160, 210)]),
        (splice(DOWEL, Grid(1, 2, 80, 0, (200, 0)), steel(8)), [(0, 45)]),
    ],
)
def test_bearing_lengths_stand_on_their_plies(joint, spans):
    assert [span[:2] for span in bearing_lengths(stack(joint))] == spans


def test_the_overlap_of_the_guides_nails():
    assert overlap(stack(apex()))[:2] == (49, 1)
    assert overlap(stack(heel())) is None


def test_the_panels_follow_the_selection_and_their_own_list(shown, qtbot):
    panel = shown(SectionPanel, apex())
    panel.document.select(Selection(frozenset({(2, 0)})))
    qtbot.waitUntil(lambda: "right rafter" in panel.caption.text())
    qtbot.keyClick(panel.groups, Qt.Key.Key_Up)
    assert "left rafter" in panel.caption.text()


def test_the_capacity_charts_mark_the_guides_screw(shown, qtbot):
    panel = shown(ChartsPanel, heel())
    assert "Mode (d) governs" in panel.caption.text()
    choose(qtbot, panel, 1)
    for plot, present in zip(panel.plots, (4.5, 12), strict=True):
        curve, *_, dot = series(plot)
        assert np.ravel(dot) == pytest.approx([present, 1.011], abs=0.001)
        assert np.interp(present, *curve) == pytest.approx(1.011, abs=0.001)


def test_another_diameter_keeps_the_penetration_in_diameters():
    joint = apex()
    parts = joint.members[0], joint.plate
    thicker = replace(NAIL, d=4.0, length=15 + 4.0 * 38 / 3.1)
    other = joint.members[0], replace(joint.plate, thickness=15)
    assert capacity_at(parts, NAIL, True, 4.0, 15) == pytest.approx(
        capacity_at(other, thicker, True, 4.0, 15)
    )


def test_the_effective_number_of_a_row_at_ten_diameters(shown, qtbot):
    panel = shown(ChartsPanel, with_pattern(apex(), 0, Grid(4, 3, 31, 16, (100, 0))))
    choose(qtbot, panel, 2)
    curve, dot = series(panel.plots[0])
    assert np.ravel(dot) == pytest.approx([31, 3**0.85])
    assert curve[1][-1] == pytest.approx(3)


def test_a_row_in_cross_veneered_lvl_counts_in_full_at_any_spacing(shown, qtbot):
    panel = shown(ChartsPanel, splice(grade="LVL36C"))
    choose(qtbot, panel, 2)
    assert set(series(panel.plots[0])[0][1]) == {3}


def test_the_shear_through_benoits_knee(shown, qtbot):
    panel = shown(ChartsPanel, knee())
    choose(qtbot, panel, 3)
    column, rafter = (np.abs(series(plot)[0][1]).max() for plot in panel.plots)
    assert 172 <= column <= 174
    assert 162 <= rafter <= 163


def test_every_stack_can_be_shown(shown):
    charts, section = shown(ChartsPanel, apex()), shown(SectionPanel, apex())
    for joint in (*map(random_joint, range(14)), with_pattern(apex(), 0, None), Joint("Blank")):
        for panel in (charts, section):
            panel.document.reset(Project((joint,)))
        section.refresh()
        assert section.view.isVisible() == bool(joint.groups)
        section.grab()
        for subject in range(charts.subject.count()):
            charts.subject.setCurrentIndex(subject)
            charts.refresh()
            assert charts.caption.text()
            for plot in filter(QWidget.isVisible, charts.plots):
                assert all(np.isfinite(y).any() for _, y in series(plot))


def test_a_hidden_chart_is_not_drawn(qtbot, document_of):
    panel = ChartsPanel(document_of(apex()))
    qtbot.addWidget(panel)
    panel.document.edit_joint("replace", heel())
    QApplication.processEvents()
    assert "view" not in vars(panel.plots[0])
    panel.show()
    assert "1.011 kN" in panel.caption.text()
