"""Dragging fasteners, and the guidance that goes with it."""

from dataclasses import replace

import numpy as np
import pytest

from core.model import Circles, Grid, Points
from gui.widgets.theme import colours
from tests.gui.canvas.hand import ALT, CONTROL, SHIFT
from tests.joints import apex, heel, knee, splice

POST, LEFT, RIGHT = range(3)


def test_a_nail_too_near_an_edge_fails_with_its_reason_and_undo_mends_it(hand_on):
    hand = hand_on(apex(), close_up=True)
    near_edge = hand.at("left rafter", 190, 70)
    hand.pull(hand.fastener(LEFT, 5), near_edge)

    assert not hand.document.result.passes
    assert hand.steps == 0
    # (3 + 4 sin 90°) d for a nail under 5 mm would be 21.7 mm.
    assert "Edge distance: loaded edge 10.0 mm, needs 21.7 (a4,t)" in hand.words()
    assert "a4,t  10.0 < 21.7" in hand.words()
    hand.release(near_edge)
    assert hand.steps == 1
    hand.keys("Esc")
    assert hand.colour(near_edge).red() > 3 * hand.colour(near_edge).green()

    hand.document.undo_stack.undo()
    assert hand.joint == apex()
    assert hand.document.result.passes


def test_a_failure_is_a_cross_and_a_pass_is_a_disc(hand_on):
    hand = hand_on(splice(pattern=Points(((120, 0), (120, 95)))))
    good, bad = hand.fastener(0, 0), hand.fastener(0, 1)
    assert hand.colour(bad, (3, 3)).red() > 1.5 * hand.colour(bad, (3, 3)).green()
    calm = hand_on(splice(pattern=Points(((120, 0), (170, 0))), N=500))
    assert calm.colour(good) == colours().passes
    assert calm.colour(good, (4, 4)) != colours().passes


def test_each_failing_nail_quotes_its_own_distance(hand_on):
    hand = hand_on(splice(pattern=Points(((120, 0), (160, 95), (200, 90))), N=500))
    hand.move(hand.fastener(0, 2))
    assert "unloaded edge 10.0 mm, needs 15.5 (a4,c)" in hand.words()
    assert not any("5.0 mm, needs" in text for text in hand.words())


def test_live_dimensions_run_to_the_end_the_edge_and_the_neighbour(hand_on):
    hand = hand_on(splice(pattern=Points(((120, 0), (160, 0))), N=500), close_up=True)
    hand.pull(hand.fastener(0, 1), (170, 40))
    assert {"a3,t  170.0 ≥ 46.5", "a4,c  60.0 ≥ 15.5", "a2  40.0 ≥ 13.2"} <= set(hand.words())


def test_escape_cancels_a_drag(hand_on):
    hand = hand_on(apex())
    hand.pull(hand.fastener(POST, 0), (0, -300))
    hand.keys("Esc")
    hand.move((0, -320))
    hand.release((0, -320))
    assert (hand.joint, hand.steps) == (apex(), 0)


def test_a_click_moves_nothing(hand_on):
    hand = hand_on(apex())
    hand.drag_by(hand.fastener(POST, 0), (1, 1))
    assert hand.steps == 0
    assert hand.document.selection.fasteners == {(POST, 0)}


def test_a_whole_grid_keeps_its_pattern_and_a_part_does_not(hand_on):
    hand = hand_on(apex(), close_up=True)
    hand.double_click(hand.fastener(POST, 4))
    hand.drag_by(hand.fastener(POST, 4), (0, -25))
    assert hand.joint.groups[POST].pattern == Grid(4, 3, 32, 16, (125, 0))
    hand.click(hand.fastener(POST, 2))
    hand.drag_by(hand.fastener(POST, 2), (0, -20))
    assert hand.joint.groups[POST].pattern.points[2] == (177, -24)


def test_whole_circles_keep_their_pattern(hand_on):
    hand = hand_on(knee(), close_up=True)
    hand.keys("Ctrl+A")
    hand.drag_by(hand.fastener(0, 0), (0, -200), SHIFT)
    pattern = hand.joint.groups[0].pattern
    assert isinstance(pattern, Circles)
    assert pattern.at == pytest.approx((200, 0), abs=3)


def test_a_nail_dragged_onto_another_member_joins_it(hand_on):
    hand = hand_on(apex())
    hand.drag(hand.fastener(POST, 0), hand.at("right rafter", 300, 30))
    assert [group.count for group in hand.joint.groups] == [11, 6, 7]
    assert hand.joint.groups[RIGHT].points[6] == pytest.approx((300, 30), abs=3)
    assert hand.document.selection.fasteners == {(RIGHT, 6)}
    assert hand.steps == 1


def test_a_grid_dragged_onto_another_member_turns_to_its_grain(hand_on):
    hand = hand_on(heel())
    hand.double_click(hand.fastener(0, 4))
    hand.drag(hand.fastener(0, 4), hand.at("rafter", 600))
    tie, _, moved = hand.joint.groups
    assert tie.pattern is None
    assert (moved.member, moved.pattern) == ("rafter", Grid(3, 3, 41, 30, (600, 0)))


def test_control_drag_copies(hand_on):
    hand = hand_on(apex(), close_up=True)
    hand.drag_by(hand.fastener(POST, 2), (0, -32), CONTROL)
    assert hand.joint.groups[POST].points[[2, 12]].tolist() == [[132, -24], [164, -24]]


@pytest.mark.parametrize(
    ("wanted", "keys", "lands"),
    [
        ((200.3, 41.6), None, (200, 40)),
        ((200.3, -1.5), None, (200, 0)),
        ((121.4, -50.2), None, (120, -50)),
        ((200.3, 83.4), None, (200, 84.5)),
        ((200.3, 41.6), ALT, (200.3, 41.6)),
    ],
    ids=["row", "axis", "column", "area's boundary, 5d from the edge", "free"],
)
def test_snapping(hand_on, wanted, keys, lands):
    hand = hand_on(splice(pattern=Points(((120, 40), (160, 20))), N=500), close_up=True)
    hand.drag(hand.fastener(0, 1), wanted, *filter(None, [keys]))
    assert hand.joint.groups[0].points[1] == pytest.approx(lands, abs=1e-6)


def test_snapping_can_be_switched_off_and_stays_off(hand_on):
    hand_on(apex()).keys("N")
    hand = hand_on(splice(pattern=Points(((120, 40), (160, 20)))), close_up=True)
    hand.drag(hand.fastener(0, 1), (200.3, 41.6))
    assert hand.joint.groups[0].points[1] == pytest.approx((200.3, 41.6))


@pytest.mark.parametrize("make", [apex, heel, lambda: splice(V=900, M=2e5)])
def test_the_magnet_keeps_a_fastener_legal_wherever_it_is_pulled(hand_on, make):
    hand = hand_on(make(), close_up=True)
    hand.keys("L")
    start = hand.fastener(0, 0)
    hand.press(start)
    for point in start + np.random.default_rng(1).uniform(-90, 90, (25, 2)):
        hand.move(point)
        ((group, index),) = hand.view.tool.gesture.carried
        assert not hand.document.result.groups[group].misplaced[index]


def test_the_permitted_area_is_green_less_the_neighbours_boxes(hand_on):
    joint = splice(pattern=Points(((120, 30), (220, -30))), N=500)
    hand = hand_on(replace(joint, members=tuple(replace(m, length=300) for m in joint.members)))
    free, boxed = (170, 60), (105, 36)
    before = hand.colour(free), hand.colour(boxed)
    hand.pull(hand.fastener(0, 1), (220, -50))
    guide = hand.view.tool.guide()
    assert guide.permitted.bounds[:2] == pytest.approx((46.5, -84.5), abs=0.05)
    assert guide.permitted.area - guide.free.area == pytest.approx(4 * 26.35 * 13.175, rel=0.01)
    assert hand.colour(free).red() < before[0].red() - 20
    assert hand.colour(boxed).green() < before[1].green()
    assert hand.colour((0, 50), (-1, 0)).blue() > hand.colour((0, 50), (-1, 0)).green()


def test_a_fastener_outside_its_member_says_so_once(hand_on):
    hand = hand_on(apex())
    hand.pull(hand.fastener(POST, 0), (200, -450))
    assert sum("outside this part" in words for words in hand.words()) == 1


def test_a_symbol_in_a_card_gets_its_subscript(hand_on):
    hand = hand_on(splice(pattern=Points(((120, 0), (130, 0))), N=500), close_up=True)
    (check,) = (
        c for c in hand.document.result.failures if "n_ef" in str(c.message) and c.group == 0
    )
    before = hand.view.grab().toImage()
    hand.document.highlight_check(check)
    assert any("n<sub>ef</sub>" in words for words in hand.words())
    assert hand.view.grab().toImage() != before
