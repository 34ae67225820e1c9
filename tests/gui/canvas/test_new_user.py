"""What a new user trips over: tools left in hand, keys that select, clicks that do nothing."""

import math
from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest

from core.model import Forces, Grid, Group, Joint, Points
from core.model.edits import with_pattern
from gui.document.open_project import Selection
from tests.gui.canvas.hand import CONTROL
from tests.gui.canvas.joints import stepped_heel
from tests.joints import DOWEL, apex, splice, steel


@pytest.mark.parametrize("key", "MPFGCD")
def test_fasteners_laid_out_from_elsewhere_put_the_tool_down(hand_on, key):
    bare = replace(apex(), groups=tuple(replace(g, pattern=None) for g in apex().groups))
    hand = hand_on(bare)
    hand.keys(key)
    hand.document.edit_joint("Size", apex())
    assert hand.canvas.toolbox.select.isChecked()


def test_the_member_tool_drags_a_nail_rather_than_draw_over_it(hand_on):
    hand = hand_on(apex(), close_up=True)
    hand.keys("M")
    hand.drag_by(hand.fastener(0, 2), (0, -20))
    assert len(hand.joint.members) == 3
    assert hand.joint.groups[0].points[2].tolist() == [152, -24]


def test_a_member_made_by_typing_its_slope_is_selected(hand_on):
    hand = hand_on(Joint("new"))
    hand.move((300, 100))
    hand.type("35")
    hand.keys("Return")
    assert hand.joint.members[0].angle == 35
    assert hand.document.selection == Selection(member=hand.joint.members[0].name)


def test_keys_select_fasteners_and_parts(hand_on):
    hand = hand_on(splice(pattern=Grid(2, 2, 60, 50, (150, 0)), N=500))
    places = hand.joint.groups[0].points

    def chosen():
        return sorted(tuple(places[point]) for _, point in hand.document.selection.fasteners)

    hand.keys("PgDown", "PgDown", "PgUp")
    assert chosen() == [(120, -25)]
    hand.keys("Ctrl+Up", "Ctrl+Shift+Right")
    assert chosen() == [(120, 25), (180, 25)]
    hand.keys("Esc", "Right")
    assert (chosen(), hand.steps) == ([(120, -25)], 0)
    hand.keys("W", "W", "W")
    assert hand.document.selection == Selection(plate=True)


def test_a_key_finds_the_fastener_that_fails_and_brings_it_into_view(hand_on):
    joint = splice(pattern=Points(((120, 0), (170, 0))), N=500)
    hand = hand_on(joint, close_up=True)
    hand.keys("End")
    assert hand.hint == "No single fastener fails"
    hand.document.edit_joint("move", with_pattern(joint, 0, Points(((120, 0), (500, 95)))))
    hand.keys("End")
    assert hand.document.selection.fasteners == {(0, 1)}
    assert hand.view.rect().contains(hand.pixel((500, 95)).toPoint())


@pytest.mark.parametrize("aside", [(0, 0), (2, 1), (-4, 3)])
def test_a_dragged_dowel_does_not_snap_onto_another(hand_on, aside):
    hand = hand_on(splice(DOWEL, Points(((150, 0), (300, 40))), steel(8)))
    hand.drag(hand.fastener(0, 1), np.add((150, 0), aside))
    assert np.linalg.norm(hand.joint.groups[0].points[1] - (150, 0)) >= DOWEL.d - 0.1


def test_nor_does_a_copy_of_several_or_a_new_one(hand_on):
    hand = hand_on(splice(DOWEL, Points(((150, 0), (250, 0))), steel(8)))
    hand.double_click(hand.fastener(0, 0))
    hand.drag(hand.fastener(0, 1), (351, 1), CONTROL)
    hand.keys("F")
    hand.click((151, 1))
    points = np.vstack([g.points for g in hand.joint.groups if g.member == "right"])
    gaps = np.linalg.norm(points[:, None] - points, axis=2)[np.triu_indices(5, 1)]
    assert gaps.min() >= DOWEL.d - 0.1


@pytest.mark.parametrize(
    ("key", "at", "reason"),
    [
        ("F", (300, 250), "a fastener must go into a member"),
        ("G", (300, 250), "start on a member"),
        ("C", (300, 250), "start on a member"),
        ("C", (400, 0), "drag outwards from its centre"),
    ],
)
def test_a_click_that_places_nothing_says_why(hand_on, key, at, reason):
    hand = hand_on(splice())
    hand.keys(key)
    hand.click(at)
    assert reason in hand.hint
    assert hand.steps == 0


def test_so_does_a_click_on_the_node_and_a_delete_of_nothing(hand_on):
    hand = hand_on(Joint("new"))
    hand.click((0, 0))
    assert "drag away from the node" in hand.hint
    hand.keys("Del")
    assert hand.hint == "Select something to delete first"


@pytest.mark.parametrize(("share", "step"), [(1.0, "press Size"), (0.5, "balance")])
def test_size_is_not_the_next_step_until_the_forces_balance(hand_on, share, step):
    heel = stepped_heel()
    forces = (Forces("rafter", -16_000), Forces("tie", share * 16_000 * math.cos(math.pi / 6)))
    loads = (replace(heel.loads[0], forces=forces),)
    groups = (Group("rafter", apex().groups[0].fastener),)
    with patch("gui.canvas.painting.paper.paint_prompt") as prompt:
        hand = hand_on(replace(heel, plate=apex().plate, groups=groups, loads=loads))
        hand.view.grab()
    assert step in prompt.call_args.args[1]
