"""Steps, their faces, and the screws against splitting."""

import math
from dataclasses import replace

import numpy as np
import pytest

from core.checks import check_joint
from core.model import Duration, Edge, Forces, Joint, Load, Notch
from core.shapes.reinforcement import screw_lines
from gui.canvas.painting.findings import figure_shape
from gui.widgets.theme import colours
from tests.gui.canvas.joints import post_base, stepped_heel
from tests.joints import BASIS, heel, knee, only, splice

ON_THE_RAFTER = (520, 330)


def test_a_step_is_deepened_with_its_checks_following(hand_on):
    hand = hand_on(stepped_heel())
    hand.click(ON_THE_RAFTER)
    grip = hand.handle("Notch depth")
    assert grip[1] == pytest.approx(80 - 32)
    assert only(hand.document.result, "notch-depth").passes
    hand.pull(grip, np.add(grip, (0, -18)))
    assert hand.joint.member("rafter").housing == 50  # Over h/4 = 40 mm.
    assert not only(hand.document.last_checked.result, "notch-depth").passes


def test_the_timber_in_front_moves_the_end_of_the_tie(hand_on):
    hand = hand_on(stepped_heel())
    hand.click(ON_THE_RAFTER)
    bottom = hand.handle("Notch depth")[0]
    hand.double_click(hand.handle("Timber in front"))
    hand.type("200")
    hand.keys("Return")
    assert hand.joint.member("tie").start == pytest.approx(bottom - 200)
    plane = only(hand.document.result, "heel-shear").figure
    assert math.dist(*plane) == pytest.approx(200)


def test_a_double_step_has_a_handle_for_each_notch(hand_on):
    hand = hand_on(stepped_heel())
    hand.choose(ON_THE_RAFTER, "Double step")
    front, back = hand.handle("Front notch"), hand.handle("Heel notch")
    assert front[0] < back[0]
    assert back[1] == pytest.approx(80 - 32)
    hand.drag_by(back, (0, -8))
    hand.drag(hand.handle("Front notch"), (front[0], 80 - 20))
    rafter = hand.joint.member("rafter")
    assert (rafter.notch, rafter.housing, rafter.front_housing) == (Notch.DOUBLE_STEP, 40, 20)


def test_faces_show_their_force_or_that_they_are_open(hand_on):
    joint = stepped_heel()
    wind = Load("wind", Duration.SHORT, (Forces("rafter", 2000), Forces("tie", -1732)))
    hand = hand_on(replace(joint, loads=(*joint.loads, wind)))
    back = max(hand.document.result.contacts, key=lambda contact: contact.face.length)
    hand.document.show_load(0)
    assert hand.colour(back.face.centre) == colours().force
    assert f"{back.forces[0] / 1000:.3f} kN" in hand.words()
    hand.document.show_load(1)
    assert hand.colour(back.face.centre) != colours().force
    assert "open joint" in hand.words()


def test_the_menu_makes_a_bare_carpentry_joint(hand_on):
    hand = hand_on(heel())
    hand.choose(hand.at("rafter", 550), "Its end bears on the timber")
    hand.choose(hand.at("rafter", 550), "Remove the plate and its fasteners")
    assert hand.joint.member("rafter").contact
    assert (hand.joint.plate, hand.joint.groups) == (None, ())


def test_both_halves_of_a_splice_bear_together(hand_on):
    hand = hand_on(splice(N=-5000))
    hand.choose((450, 40), "Its end bears on the timber")
    assert [member.contact for member in hand.joint.members] == [True, True]
    assert "5.000 kN" in hand.words()


def test_screws_are_placed_dragged_coloured_and_deleted(hand_on):
    hand = hand_on(knee())
    hand.keys("V")
    hand.click(hand.at("rafter", 800, 300))
    hand.click(hand.at("column", 800, -300))
    hand.keys("Esc")
    in_rafter, in_column = hand.joint.reinforcements
    assert (in_rafter.at, in_rafter.edge, in_rafter.count) == ((800,), Edge.UPPER, 1)
    assert (in_column.edge, in_column.count) == (Edge.LOWER, 2)  # One for each ply.
    assert in_rafter.fastener.fully_threaded
    assert 700 <= in_rafter.fastener.length <= 1000
    assert hand.colour(hand.at("rafter", 800, 200)).green() > 100
    hand.drag(hand.at("rafter", 800, 200), hand.at("rafter", 0, 200))
    assert hand.joint.reinforcements[0].at == (0,)
    bolt = hand.joint.member("rafter").frame.to_local(hand.fastener(0, 0))[0]
    hand.type(f"{bolt:.0f}")
    hand.keys("Return")
    (line,) = (line for line in screw_lines(hand.joint) if line.index == 0)
    assert hand.colour(line.head).red() > 2 * hand.colour(line.head).green()
    hand.move(hand.at("rafter", bolt, 100))
    assert any("to a fastener" in words for words in hand.words())
    hand.keys("Del")
    assert hand.joint.reinforcements == (in_column,)


def unbalanced():
    return replace(stepped_heel(), support=None)


@pytest.mark.parametrize("make", [stepped_heel, post_base, unbalanced, lambda: Joint("blank")])
def test_every_check_is_pointed_out_on_the_drawing(hand_on, make):
    hand = hand_on(make())
    for check in hand.document.result.checks:
        hand.document.highlight_check(check)
        assert str(check.title) in hand.words()


def test_a_face_is_highlighted_whole_though_it_lies_on_the_outline():
    result = check_joint(stepped_heel(), BASIS)
    for check in (check for check in result.checks if check.id in ("contact", "bearing")):
        assert figure_shape(result, check).length == pytest.approx(math.dist(*check.figure))
