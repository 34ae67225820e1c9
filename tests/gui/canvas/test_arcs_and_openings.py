"""A plate's arcs and openings."""

import math
from dataclasses import replace

import pytest

from gui.edits.selection import Selection
from tests.gui.canvas.joints import RECTANGLE, post_base
from tests.joints import apex

ROUND_TOP = ((-70, 0), (70, 0), (70, 250, 1), (-70, 250))


def shaped(**plate):
    return replace(post_base(), plate=replace(post_base().plate, **plate))


@pytest.fixture
def on_plate(hand_on):
    def select(joint):
        hand = hand_on(joint)
        hand.document.select(Selection(plate=True))
        return hand

    return select


@pytest.mark.parametrize(("outline", "top"), [(RECTANGLE, 2), (RECTANGLE[::-1], 0)])
def test_a_side_is_curved_outwards_and_straightened(on_plate, outline, top):
    hand = on_plate(shaped(outline=outline))
    hand.drag_by(hand.handle("Rise of the arc", top), (0, 68))
    assert hand.document.result.plate.area == pytest.approx(140 * 250 + math.pi * 70**2 / 2, 1e-3)
    assert hand.document.result.plate.bounds[3] == pytest.approx(320)
    hand.move(hand.handle("Rise of the arc", top))
    assert "R 70.0 mm" in hand.words()
    hand.keys("Del")
    assert hand.joint.plate.outline == outline


def test_a_radius_is_typed(on_plate):
    hand = on_plate(post_base())
    hand.double_click(hand.handle("Rise of the arc", 2))
    hand.type("60")
    hand.keys("Return")
    assert "at least 70.0 mm" in hand.canvas.entry.message.text()
    hand.keys("Ctrl+A")
    hand.type("74")
    hand.keys("Return")
    assert hand.document.result.plate.bounds[3] == pytest.approx(250 + 74 - 24)  # 70² + 24² = 74²


def test_no_edit_of_a_corner_loses_an_arc(on_plate):
    hand = on_plate(shaped(outline=ROUND_TOP, sized=True))
    hand.drag((70, 250), (85, 250))
    assert hand.joint.plate.outline[2] == (85, 250, 1)
    assert not hand.joint.plate.sized
    hand.document.undo_stack.undo()
    hand.drag((0, 320), (0, 340))
    quarter = pytest.approx(math.tan(math.pi / 8))
    assert hand.joint.plate.outline[2:4] == ((70, 250, quarter), (0, 340, quarter))
    hand.keys("Del")
    assert hand.joint.plate.outline == ROUND_TOP


def test_openings_are_drawn_moved_resized_and_removed(hand_on):
    hand = hand_on(post_base())
    hand.wheel((0, 100), 4)
    hand.keys("Shift+P")
    hand.drag((0, 60), (15, 60))
    assert hand.joint.plate.openings == (((15, 60, 1), (-15, 60, 1)),)
    hand.drag_by(hand.handle("Diameter"), (5, 0))
    hand.drag((0, 60), (0, 80))
    assert hand.joint.plate.openings == (((20, 80, 1), (-20, 80, 1)),)
    hand.keys("Shift+P")
    for corner in ((-20, 150), (20, 150), (0, 190)):
        hand.click(corner)
    hand.keys("Return")
    assert hand.joint.plate.openings[1] == ((-20, 150), (20, 150), (0, 190))
    hand.move((0, 80))
    hand.keys("Del")
    assert hand.document.result.plate.area == pytest.approx(140 * 250 - 40 * 40 / 2)


def test_an_opening_cannot_leave_the_plate(on_plate):
    hand = on_plate(shaped(openings=[((15, 60, 1), (-15, 60, 1))]))
    hand.pull((0, 60), (200, 60))
    assert "must lie inside the outline" in hand.hint


def test_an_opening_fixes_an_automatic_outline_and_goes_with_it(hand_on):
    hand = hand_on(apex(), close_up=True)
    automatic = hand.document.result.plate
    hand.keys("Shift+P")
    hand.drag((60, -20), (70, -20))
    assert hand.document.result.plate.area == pytest.approx(automatic.area - math.pi * 100, abs=5)
    hand.canvas.commands.automatic_outline.trigger()
    assert hand.joint == apex()
