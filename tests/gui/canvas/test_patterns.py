"""The grid and circle tools, and their handles."""

from dataclasses import replace

import pytest

from core.checks import PLACEMENT_IDS
from core.model import Circle, Grid
from core.model.edits import with_pattern
from geometry.frames import direction
from tests.joints import apex, failing, knee, splice


def test_a_grid_fills_its_box_at_the_least_spacings(hand_on):
    hand = hand_on(with_pattern(splice(), 0, None))
    hand.keys("G")
    hand.drag((100, -30), (210, 30))
    # 0.85 × 10d = 26.35 and 0.85 × 5d = 13.2, rounded up.
    assert hand.joint.groups[0].pattern == Grid(5, 5, 27, 14, (154, -2))
    assert hand.canvas.toolbox.select.isChecked()
    assert len(hand.document.selection.fasteners) == 25
    assert not failing(hand.document.result) & PLACEMENT_IDS


def test_a_staggered_grid_keeps_its_spacings(hand_on):
    hand = hand_on(with_pattern(splice(), 0, None))
    hand.keys("J")
    hand.drag((210, 30), (100, -30))
    assert hand.joint.groups[0].pattern.stagger >= 3.1
    assert not failing(hand.document.result) & PLACEMENT_IDS


def test_a_parallelogram_follows_the_cut_end(hand_on):
    hand = hand_on(with_pattern(apex(), 2, None))
    hand.keys("H")
    hand.drag(hand.at("right rafter", 200, -40), hand.at("right rafter", 260, 40))
    grid, xy = hand.joint.groups[2].pattern, hand.document.result.groups[2].xy
    assert grid.rows > 3
    assert xy[:: grid.per_row, 0] == pytest.approx(xy[0, 0], abs=1)


def test_a_grid_must_start_on_a_member(hand_on):
    hand = hand_on(splice())
    hand.keys("G")
    hand.drag((0, 300), (100, 0))
    assert (hand.hint, hand.steps) == ("Nothing was placed: start on a member", 0)


@pytest.mark.parametrize(
    ("label", "by", "changes"),
    [
        ("Per row", (92, 0), {"per_row": 5, "at": (165, 0)}),
        ("Rows", (0, -22), {"rows": 2, "at": (120, -10)}),
        ("a1", (20, 0), {"a1": 55, "at": (130, 0)}),
        ("a2", (0, 10), {"a2": 25, "at": (120, 5)}),
        ("Skew", (16, 0), {"skew": 8, "at": (128, 0)}),
        ("Stagger", (0, -8), {"stagger": 4}),
        ("u", (30, 20), {"at": (150, 20)}),
    ],
)
def test_grid_handles(hand_on, label, by, changes):
    hand = hand_on(splice(), close_up=True)
    hand.click(hand.fastener(0, 4))
    hand.drag_by(hand.handle(label), by)
    assert hand.joint.groups[0].pattern == replace(splice().groups[0].pattern, **changes)
    assert hand.steps == 1


@pytest.fixture
def bolts(hand_on):
    hand = hand_on(knee((800, 20)), close_up=True)
    hand.click(hand.fastener(0, 3))
    return hand


def circles(hand):
    return hand.joint.groups[0].pattern.circles


def test_circle_handles(bolts):
    grip = bolts.handle("Diameter")
    bolts.drag(grip, grip * (1 - 50 / abs(complex(*grip))))
    grip = bolts.handle("Rotation")
    bolts.drag(grip, grip @ [direction(20), direction(110)])
    grip = bolts.handle("Count")
    bolts.drag(grip, grip * (1 - 24 / bolts.canvas.stage.camera.scale / abs(complex(*grip))))
    assert circles(bolts) == (Circle(700, 18, 20),)
    assert bolts.steps == 3


def test_a_count_must_be_whole(bolts):
    bolts.double_click(bolts.handle("Count"))
    bolts.type("7.5")
    bolts.keys("Return")
    assert bolts.canvas.entry.message.text() == "must be a whole number"


def test_a_second_circle_is_drawn_full_and_removed_by_its_handle(bolts):
    bolts.keys("C")
    bolts.drag((4, -3), (250, 0))
    # 13 bolts would be 119.7 mm apart, under 6d.
    assert circles(bolts) == (Circle(800, 20), Circle(500, 12))
    bolts.move(bolts.handle("Diameter", 0))
    bolts.keys("Del")
    assert circles(bolts) == (Circle(500, 12),)
