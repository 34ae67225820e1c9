"""The verdict of a truss, its checks, its advice and its details."""

from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from core.model import Joints, LineLoad
from gui.document.open_project import Selection
from gui.edits.truss.moving import with_nodes_moved
from tests.gui.canvas.hand import LEFT, PLAIN
from tests.gui.driving import click, keys
from tests.trusses import beam, fink


def looks(hand):
    checks = hand.results.checks
    return [checks.look(index) for index in range(len(checks.rows))]


def aim_at_row(hand, title):
    checks = hand.results.checks
    index = next(i for i, look in enumerate(looks(hand)) if look.title.startswith(title))
    checks.reveal(index)
    return checks.viewport(), LEFT, PLAIN, checks.row_rect(index).center()


def details(window, key):
    keys(window, key)
    return window.details.pages.pages[window.details.pages.key].widget.browser.toPlainText()


def test_it_never_reads_passes_for_a_state_that_is_not_fully_checked(hand_on, nailed):
    hand = hand_on(nailed)
    assert hand.verdict.word == "Checking…"
    hand.await_verdict()
    assert hand.verdict.passes
    hand.press(hand.node("C"))
    hand.move((4500, 3000))
    assert not hand.verdict.passes
    hand.rest()
    assert hand.verdict.word == "Checking…"
    hand.keys("Esc")
    hand.release((4500, 3000))
    assert hand.verdict.passes
    hand.drag(hand.node("C"), (4500, 700))
    assert not hand.verdict.passes
    hand.await_verdict()
    assert hand.verdict.word == "Fails"


def test_nor_after_a_change_of_basis(hand_on, nailed):
    hand = hand_on(nailed)
    hand.await_verdict()
    project = hand.document.project
    hand.document.edit_project("", replace(project, basis=replace(project.basis, service_class=3)))
    assert hand.verdict.word == "Checking…"


def test_bars_that_pass_are_not_enough(hand_on):
    hand = hand_on(fink())
    hand.await_verdict()
    assert (hand.verdict.word, hand.verdict.passes) == ("Incomplete", False)
    messages = [look.message for look in looks(hand)]
    assert any("A, B, C, D, E, F, G" in message for message in messages)
    assert any("bracing is not checked" in message for message in messages)
    assert any("stands on is not checked" in message for message in messages)


def test_a_bar_that_fails_is_red_and_its_advice_mends_it(hand_on, qtbot):
    # M = 1.35 × 3 × 4² / 8 = 8.1 kN·m against 0.6 × 24 / 1.3 × 100 × 150² / 6 = 4.15 kN·m.
    hand = hand_on(beam([LineLoad("beam", 3)], depth=150))
    hand.await_verdict()
    assert hand.verdict.word == "Fails"
    assert [x.figure for x in looks(hand) if x.title == "Axial force and bending – beam"] == [
        "1.95"
    ]
    red = hand.colour((700, 0))
    assert red.red() - red.green() > 60
    qtbot.waitUntil(hand.results.advice.take.isVisible)
    assert '"beam" would pass in 100 ×' in hand.results.advice.words.text()
    click(hand.results.advice.take)
    hand.await_verdict()
    assert hand.verdict.passes and hand.steps == 1
    assert not hand.results.advice.isVisible()


def test_a_selected_check_is_shown_on_the_drawing_and_outlasts_an_edit(hand_on):
    hand = hand_on(fink())
    hand.await_verdict()
    hand.click(hand.on("left strut"))
    QTest.mouseClick(*aim_at_row(hand, "Buckling in the plane"))
    before = hand.document.highlight
    assert before.part == "left strut"
    assert any(words.startswith("between B and F") for words in hand.words())
    hand.view.setFocus()
    hand.keys("Shift+Left")
    hand.await_verdict()
    after = hand.document.highlight
    assert after is not before and (after.part, after.id) == (before.part, before.id)


def test_a_double_click_opens_a_node_from_the_drawing_or_the_results(window, window_on, nailed):
    hand = window_on(nailed)
    hand.keys("PgDown")
    hand.double_click(hand.node("F"))
    assert window.canvas.isVisible() and window.document.joint.name == "T1 F"
    keys(window, "Alt+Left")
    hand.await_verdict()
    assert hand.findings.case_name.name == "G"
    QTest.mouseDClick(*aim_at_row(hand, "C: "))
    assert window.document.joint.name == "T1 C"


def test_a_node_that_is_no_joint_says_so(hand_on):
    hand = hand_on(beam([]))
    hand.double_click(hand.node("A"))
    assert "is not a joint" in hand.hint
    assert hand.document.selection == Selection(node="A")


def test_the_details_give_the_working_and_the_forces(window, window_on):
    hand = window_on(fink(analysis=Joints.PINNED))
    hand.await_verdict()
    QTest.mouseClick(*aim_at_row(hand, "Net final deflection"))
    assert "Net final deflection" in details(window, "F7")
    assert "1.35 G + 1.5 S" in details(window, "F8")
    forces = details(window, "F9")
    assert all(figure in forces for figure in ("11.73 kN", "10.39 kN", "−1.34"))


@pytest.mark.parametrize("key", ["F7", "F8", "F9"])
def test_the_details_of_a_truss_that_cannot_stand_say_why(window, window_on, key):
    window_on(replace(fink(), nodes=[replace(node, support=None) for node in fink().nodes]))
    assert "has no support" in details(window, key)


def test_a_drag_back_to_a_checked_state_finds_its_verdict(hand_on, nailed):
    hand = hand_on(nailed)
    hand.await_verdict()
    moved = with_nodes_moved(nailed, {"F": (2500, 0)})
    hand.document.edit_truss("", moved)
    hand.document.preview_truss(replace(nailed))
    assert hand.findings.result is None
    hand.document.edit_truss("", hand.truss)
    assert hand.verdict.passes


def test_a_check_that_is_out_of_sight_is_brought_into_view(hand_on, nailed):
    hand = hand_on(nailed)
    hand.await_verdict()
    hand.wheel(hand.node("A"), 10)
    assert not hand.view.rect().contains(hand.pixel(hand.node("E")).toPoint())
    QTest.mouseClick(*aim_at_row(hand, "E: "))
    assert hand.view.rect().contains(hand.pixel(hand.node("E")).toPoint())
