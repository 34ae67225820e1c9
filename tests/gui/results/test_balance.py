"""The cures for an imbalance, and the list of reactions."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from core.model import Applied, Duration, Forces, Load, Support, SupportKind
from gui.results import ResultsPanel
from tests.gui.canvas.joints import post_base, stepped_heel


@pytest.fixture
def panel_on(qtbot, document_of):
    def show(joint):
        panel = ResultsPanel(document_of(joint))
        qtbot.addWidget(panel)
        panel.resize(320, 620)
        panel.show()
        return panel

    return show


def cured(qtbot, panel, cure):
    assert panel.cures.isVisible()
    qtbot.mouseClick(cure.button, Qt.MouseButton.LeftButton)
    assert not any(check.id == "balance" for check in panel.document.result.failures)
    assert not panel.cures.isVisible()
    assert panel.document.undo_stack.count() == 1
    return panel.document.joint


def test_one_click_adds_a_support(panel_on, qtbot):
    panel = panel_on(replace(stepped_heel(), support=None))
    assert cured(qtbot, panel, panel.cures.support).support == Support("tie", SupportKind.ROLLER)


def test_one_click_applies_the_remainder(panel_on, qtbot):
    panel = panel_on(replace(stepped_heel(), support=None))
    assert cured(qtbot, panel, panel.cures.load).loads[0].applied == (Applied("rafter", Fy=8000),)


def test_one_click_deduces_the_force_that_was_left_out(panel_on, qtbot):
    load = Load("snow", Duration.SHORT, (Forces("rafter", -16_000),))
    panel = panel_on(replace(stepped_heel(), loads=(load,)))
    joint = cured(qtbot, panel, panel.cures.deduce)
    assert joint.loads[0].on("tie") == Forces("tie", 13_856)  # 16 kN × cos 30°


def test_the_menu_offers_every_other_part(panel_on):
    panel = panel_on(replace(stepped_heel(), support=None))
    panel.cures.support.others.actions()[1].trigger()
    assert panel.document.joint.support.on == "rafter"


def listed(panel):
    looks = map(panel.checks.look, range(len(panel.checks.rows)))
    return [(look.title, look.figure) for look in looks]


def test_reactions_and_hold_down_forces_are_listed(panel_on):
    rows = listed(panel_on(post_base()))
    start = rows.index(("Reactions", ""))
    assert rows[start + 1 : start + 4] == [
        ("wind", ""),
        ("R_y", "-40.00 kN"),
        ("Hold-down force", "40.00 kN"),
    ]


def test_of_many_load_cases_the_extremes_are_listed(panel_on):
    loads = [Load(f"c{n}", Duration.SHORT, (Forces("post", 1000 * n),)) for n in range(-4, 6)]
    rows = listed(panel_on(replace(post_base(), loads=loads)))
    assert [figure for title, figure in rows if title == "R_y"] == ["4.000 kN", "-5.000 kN"]
