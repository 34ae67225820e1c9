"""What a frame of a drag does, and what it leaves for later."""

import threading
from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest
import shapely

from core.checks import guidance
from core.model import Basis, Points, Project
from core.model.settings.sizing_rules import SizingRules
from gui.canvas.painting import findings
from gui.document import background
from gui.edits import current
from gui.results import ResultsPanel
from tests.joints import apex, knee, splice


@pytest.fixture
def checks():
    """Counts the full checks that the document makes."""
    with patch.object(current, "check_joint", wraps=current.check_joint) as spy:
        yield spy


def held_still(hand):
    """The document's clock never strikes, however slow the machine is."""
    hand.document._clock.setInterval(3_600_000)
    return hand


def two_nails():
    return splice(pattern=Points(((120, 0), (170, 0))), N=500)


def test_a_frame_measures_the_fastener_and_checks_nothing_else(hand_on, checks):
    hand = held_still(hand_on(two_nails(), close_up=True))
    hand.press(hand.fastener(0, 1))
    checks.reset_mock()
    hand.move((170, 40))
    hand.move((170, 90))
    assert {"a4,c  10.0 < 15.5", "a3,t  170.0 ≥ 46.5"} <= set(hand.words())
    assert any(words.startswith("0.250 kN ≤") for words in hand.words())
    assert hand.colour((170, 90)).red() > 2 * hand.colour((170, 90)).green()
    assert checks.call_count == 0
    hand.rest()
    assert checks.call_count == 1


def test_the_verdict_does_not_read_passes_while_the_joint_moves(hand_on, qtbot):
    hand = held_still(hand_on(two_nails(), close_up=True))
    panel = ResultsPanel(hand.document)
    qtbot.addWidget(panel)
    panel.show()
    assert panel.banner.verdict.word == "Passes"
    hand.press(hand.fastener(0, 1))
    hand.move((170, 20))
    assert panel.banner.verdict[:2] == (False, "Checking…")
    hand.document.catch_up()
    assert panel.banner.verdict[:2] == (False, "Checking…")
    hand.rest()
    assert panel.banner.verdict.word == "Passes"
    hand.move((170, 95))
    assert not panel.banner.verdict.passes
    hand.document.catch_up()
    assert panel.banner.verdict.word == "Fails"
    hand.view.tool.cancel()
    assert panel.banner.verdict.word == "Passes"


def test_the_results_catch_up_by_themselves_and_then_rest(hand_on, qtbot):
    hand = hand_on(two_nails(), close_up=True)
    hand.press(hand.fastener(0, 1))
    hand.move((170, 90))
    qtbot.waitUntil(lambda: not hand.document.in_motion)
    assert hand.document.last_checked.joint.groups[0].points[1] == pytest.approx((170, 90))


def test_a_slow_check_goes_to_a_thread_and_none_arrives_late(hand_on, qtbot, monkeypatch):
    monkeypatch.setattr("gui.document.open_project._QUICK_CHECK", 0.0)
    hand, threads, check = hand_on(two_nails(), close_up=True), [], current.check_joint
    document = hand.document
    monkeypatch.setattr(
        current, "check_joint", lambda *a: threads.append(threading.current_thread()) or check(*a)
    )
    hand.press(hand.fastener(0, 1))
    hand.move((170, 90))
    qtbot.waitUntil(lambda: not document.in_motion)
    assert threads and threading.main_thread() not in threads
    assert not document.last_checked.result.passes
    held_still(hand).move((170, 20))
    document._tick()
    hand.keys("Esc")
    background.stop_all()
    qtbot.wait(1)
    assert document.last_checked is document.committed


def test_the_permitted_area_is_found_before_the_press(hand_on, qtbot):
    hand = hand_on(apex(), close_up=True)
    start = hand.fastener(0, 0)
    with patch.object(guidance, "permitted_area", wraps=guidance.permitted_area) as spy:

        def found():
            return sum(len(call.args) == 4 for call in spy.call_args_list)

        hand.move(start)
        qtbot.waitUntil(lambda: found() == 1)
        hand.pull(start, start + 15)
        assert found() == 1
        assert hand.view.tool.guide() is not None


@pytest.mark.parametrize("make", [apex, knee])
def test_repainting_only_what_moved_leaves_no_trail(hand_on, make):
    hand = held_still(hand_on(make(), close_up=True))
    start, window = hand.fastener(0, 0), hand.canvas.windowHandle()
    hand.press(start)
    for point in start + np.random.default_rng(2).uniform(-30, 30, (8, 2)):
        hand.move(point)
    on_screen = window.screen().grabWindow(window.winId()).toImage()
    hand.view.scene._floating = type(hand.view.scene._floating)()
    hand.view.repaint()
    assert on_screen.width() > 600
    assert on_screen == window.screen().grabWindow(window.winId()).toImage()


def test_the_tolerance_is_shown_and_the_magnet_keeps_it(hand_on):
    hand = hand_on(Project((two_nails(),), replace(Basis(), sizing=SizingRules())), close_up=True)
    hand.keys("L")
    hand.pull(hand.fastener(0, 1), (170, 98))
    # 5d = 15.5 mm from the edge at v = 100, and 3 mm of tolerance.
    assert hand.joint.groups[0].points[1] == pytest.approx((170, 81.5), abs=0.11)
    guide = hand.view.tool.guide()
    assert shapely.intersects_xy([guide.free, guide.with_tolerance], 160, 83).tolist() == [1, 0]
    hand.move((126, 0))
    hand.rest()
    # Both nails may stray, so a2 = 0.85 × 5d takes twice the tolerance.
    assert abs(hand.joint.groups[0].points[1, 1]) == pytest.approx(13.175 + 6, abs=0.15)


def test_the_permitted_area_is_painted_before_the_drag_starts(hand_on, qtbot):
    hand = held_still(hand_on(two_nails(), close_up=True))
    with patch.object(findings, "paint_guide", wraps=findings.paint_guide) as painted:
        hand.move(hand.fastener(0, 1))
        qtbot.waitUntil(lambda: painted.call_count == 1)
        hand.push(hand.fastener(0, 1))
        hand.move((170, 40))
        assert any(words.startswith("a4,c") for words in hand.words())
        assert hand.colour((220, 40)).green() > hand.colour((220, 40)).red()
        assert painted.call_count == 1
