"""Supports, welds, pins and applied loads, and the forces that are drawn with them."""

from dataclasses import replace

import numpy as np
import pytest

from core.model import (
    PLATE,
    Applied,
    BackForces,
    Duration,
    Forces,
    Joint,
    Load,
    Member,
    Support,
    SupportKind,
    timber,
)
from geometry.arrays import left_of
from gui.edits.selection import Selection
from tests.gui.canvas.joints import post_base, stepped_heel
from tests.joints import apex

UNDER_THE_TIE = (0, -110)


def unsupported(joint):
    return replace(joint, support=None)


@pytest.mark.parametrize(("key", "kind"), list(zip("RTY", SupportKind, strict=True)))
def test_a_support_is_placed_at_the_node_and_shows_its_reaction(hand_on, key, kind):
    hand = hand_on(unsupported(stepped_heel()))
    hand.keys(key)
    hand.click((4, -3))
    assert hand.joint.support == Support("tie", kind)
    assert (hand.steps, hand.document.selection) == (1, Selection(support=True))
    assert "Ry = 8.000 kN" in hand.words()  # 16 kN × sin 30°
    assert hand.canvas.toolbox.select.isChecked()


def test_a_support_is_dragged_turned_changed_and_deleted(hand_on):
    hand = hand_on(stepped_heel())
    hand.drag_by(UNDER_THE_TIE, (-100, 2))
    assert hand.joint.support.at == (-100, 0)
    hand.keys("Right")
    assert hand.joint.support.at == (-99, 0)
    hand.drag_by(hand.handle("Bearing length", 1), (25, 0))
    assert hand.joint.support.length == 200
    at, grip = np.array([-99, 0]), hand.handle("Turn the support")
    hand.drag(grip, at + left_of(grip - at))
    assert hand.joint.support.angle == 180
    hand.document.undo_stack.undo()
    hand.choose((-99, -110), "Pinned support")
    assert hand.joint.support.kind is SupportKind.PIN
    hand.keys("Del")
    assert hand.joint == unsupported(stepped_heel())


@pytest.mark.parametrize(
    ("key", "reason"),
    [("R", "click on a member"), ("B", "click on a member"), ("I", "needs a steel plate")],
)
def test_what_cannot_be_placed_says_why(hand_on, key, reason):
    hand = hand_on(stepped_heel())
    hand.keys(key)
    hand.click((0, 400))
    assert reason in hand.hint
    assert hand.steps == 0


def test_a_click_welds_a_whole_side_and_its_ends_are_dragged(hand_on):
    hand = hand_on(unsupported(post_base()))
    hand.keys("U")
    hand.click((30, 1))
    assert hand.joint == post_base()
    assert "Ry = -40.00 kN\nholds it down" in hand.words()
    hand.drag((70, 0), (30, 0))
    assert hand.joint.support.weld.line == ((-70, 0), (30, 0))
    assert hand.joint.support.at == (-20, 0)
    hand.drag_by((-50, -3), (40, 0))
    assert hand.joint.support.weld.line == ((-30, 0), (70, 0))


def test_a_steel_pin_takes_the_place_of_the_weld_and_is_dragged(hand_on):
    hand = hand_on(post_base())
    hand.keys("I")
    hand.click((1, 50))
    support = hand.joint.support
    assert (support.on, support.at, support.weld, support.pin.d) == (PLATE, (0, 50), None, 20)
    hand.drag_by(hand.handle("Diameter"), (5, 0))
    hand.drag((0, 50), (0, 70))
    assert (hand.joint.support.at, hand.joint.support.pin.d) == ((0, 70), 30)


def test_a_load_is_placed_typed_turned_and_deleted(hand_on):
    hand = hand_on(stepped_heel())
    hand.keys("B")
    hand.click((502, 2))
    hand.type("-5")
    hand.keys("Return")
    assert hand.joint.loads[0].applied == (Applied("tie", Fy=-5000, at=(500, 0)),)
    assert "Fy = -5.000 kN" in hand.words()
    hand.drag(hand.handle("Turn the load"), (400, 0))
    assert hand.joint.loads[0].applied == (Applied("tie", Fx=5000, at=(500, 0)),)
    hand.keys("Del")
    assert hand.joint == stepped_heel()


def test_a_purlin_moves_in_every_load_case_and_onto_another_member(hand_on):
    joint, purlin = stepped_heel(), Applied("tie", Fy=-1000, at=(600, 0))
    loads = [replace(joint.loads[0], name=name, applied=(purlin,)) for name in "ab"]
    hand = hand_on(replace(joint, loads=loads))
    on_the_axis = hand.at("rafter", 500)
    hand.drag((600, 40), np.add(on_the_axis, (0, 40)))
    (first,), (second,) = (load.applied for load in hand.joint.loads)
    assert first == second
    assert first.on == "rafter"
    assert first.at[1] / first.at[0] == pytest.approx(np.tan(np.radians(30)))


def test_a_load_stays_in_sight_when_another_case_comes_to_govern(hand_on):
    joint = apex()
    light = Load("light", Duration.SHORT, applied=(Applied("king post", Fy=-1, at=(0, -300)),))
    hand = hand_on(replace(joint, loads=(light, replace(light, name="heavy", applied=()))))
    hand.document.select(Selection(applied=(0, 0)))
    heavy = Load("heavy", Duration.SHORT, (Forces("king post", 1e6),))
    hand.document.edit_joint("load", replace(hand.joint, loads=(light, heavy)))
    assert "Fy = -0.001 kN" in hand.words()


def test_both_sides_of_a_through_member_are_typed_and_drawn(hand_on):
    chord = Member("chord", timber("C24"), 200, 75, through=True)
    load = Load("G", Duration.MEDIUM, (Forces("chord", 3000),))
    hand = hand_on(Joint("node", (chord,), loads=(load,)))
    assert "N = 3.000 kN\n(net of both sides)" in hand.words()
    hand.choose((200, 50), "Type the forces of both sides…")
    hand.type("20\t\t\t17")
    hand.keys("Return")
    assert hand.joint.loads[0].forces == (Forces("chord", 20_000, back=BackForces(17_000)),)
    assert {"N = 20.00 kN", "N = 17.00 kN"} <= set(hand.words())
