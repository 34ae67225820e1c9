"""Drawing and reshaping the plate, and measuring."""

import pytest

from tests.joints import apex, splice

CORNERS = ((-250, -100), (250, -100), (250, 100), (-250, 100))


@pytest.fixture
def hand(hand_on):
    """With a drawn plate, selected."""
    hand = hand_on(splice())
    hand.keys("P")
    for corner in ((-250, -97), (250, -103), (400, 300)):
        hand.click(corner)
    hand.keys("Backspace")
    for corner in ((252, 98), (-250, 102), (-250, -100)):
        hand.click(corner)
    return hand


def test_a_drawn_outline_snaps_to_the_flanks_and_is_one_step(hand):
    assert hand.joint.plate.outline == CORNERS
    assert hand.steps == 1
    assert hand.document.selection.plate


def test_corners_are_moved_added_and_removed(hand):
    hand.drag(CORNERS[2], (300, 160))
    hand.drag((0, -100), (0, -200))
    hand.move(CORNERS[3])
    hand.keys("Del")
    assert hand.joint.plate.outline == ((-250, -100), (0, -200), (250, -100), (300, 160))
    hand.choose((0, -150), "Automatic plate outline")
    assert hand.joint == splice()


def test_a_corner_cannot_cross_the_outline(hand):
    hand.pull(CORNERS[2], (300, 160))
    hand.move((0, -300))
    assert hand.hint == "Outline: crosses itself"
    hand.release((0, -300))
    assert hand.joint.plate.outline[2] == (300, 160)


def test_dragging_a_corner_of_the_automatic_outline_makes_it_drawn(hand_on):
    hand = hand_on(apex(), close_up=True)
    automatic = hand.document.result.plate
    hand.click(automatic.exterior.interpolate(20).coords[0])
    lowest = min(automatic.exterior.coords, key=lambda corner: corner[1])
    hand.drag_by(lowest, (0, -20))
    assert len(set(hand.joint.plate.outline) - set(automatic.exterior.coords)) == 1


def test_an_outline_that_crosses_itself_can_be_mended(hand_on):
    hand = hand_on(splice())
    hand.keys("P")
    for index in (0, 1, 3, 2):
        hand.click(CORNERS[index])
    hand.keys("Return")
    assert (hand.hint, hand.steps) == ("Outline: crosses itself", 0)
    hand.keys("Backspace", "Return")
    assert len(hand.joint.plate.outline) == 3


def test_measuring_between_fasteners_and_square_to_an_edge(hand_on):
    hand = hand_on(splice(), close_up=True)
    hand.keys("D")
    hand.drag((76, -21), (164, 21))
    assert hand.hint == "98.5 mm at 24.0°: 90.0 along the grain of right, 40.0 across"
    hand.click((120, 20))
    hand.click((123, 98))
    assert "80.0 mm" in hand.words()
    assert hand.steps == 0
