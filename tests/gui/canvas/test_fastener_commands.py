"""Selecting, placing and rearranging fasteners."""

from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from core.model import Grid, Points
from core.model.edits import with_pattern
from tests.gui.canvas.hand import LEFT, SHIFT
from tests.joints import apex, knee, splice

LOOSE = ((100, 10), (130, 30), (220, 20))


@pytest.fixture
def hand(hand_on):
    """With the three loose nails of the right-hand member selected."""
    hand = hand_on(splice(pattern=Points(LOOSE)))
    hand.drag((60, 90), (260, -90))
    return hand


def points(hand, group=0):
    return [tuple(point) for point in hand.joint.groups[group].points.tolist()]


def test_the_rubber_band_selects_and_shift_adds_or_removes(hand):
    assert hand.document.selection.fasteners == {(0, 0), (0, 1), (0, 2)}
    hand.click(hand.fastener(0, 1), SHIFT)
    hand.drag((-190, 60), (-260, -60), SHIFT)
    assert hand.document.selection.fasteners == {(0, 0), (0, 2), (1, 2)}
    assert hand.steps == 0


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (["Right", "Shift+Up"], [(101, 20), (131, 40), (221, 30)]),
        (["X"], [(100, -10), (130, -30), (220, -20)]),
        (["Shift+X"], [*LOOSE, (100, -10), (130, -30), (220, -20)]),
        (["A"], [(100, 20), (130, 20), (220, 20)]),
        (["Shift+A"], [(130, 10), (130, 30), (130, 20)]),
        (["E"], [(100, 10), (160, 30), (220, 20)]),
        (["Ctrl+D"], [*LOOSE, (247, 10), (277, 30), (367, 20)]),
        (["Del"], []),
    ],
)
def test_keys_rearrange_the_selection_in_one_step_each(hand, keys, expected):
    hand.keys(*keys)
    assert points(hand) == expected
    assert hand.steps == len(keys)


def test_arrows_follow_the_grain_of_a_sloping_member(hand_on):
    hand = hand_on(apex())
    hand.double_click(hand.fastener(1, 0))
    hand.keys("Shift+Left", "Down")
    assert hand.joint.groups[1].pattern.at == (160, 1)


def test_mirroring_onto_the_opposite_member_replaces_its_fasteners(hand_on):
    hand = hand_on(with_pattern(apex(), 1, Grid(2, 3, 40, 30, (220, 12), skew=9)))
    hand.double_click(hand.fastener(1, 0))
    hand.keys("O")
    _, left, right = hand.document.result.groups
    assert isinstance(hand.joint.groups[2].pattern, Grid)
    assert sorted((left.xy * (-1, 1)).round(6).tolist()) == sorted(right.xy.round(6).tolist())


def test_mirroring_with_no_opposite_member_says_so(hand_on):
    hand = hand_on(apex())
    hand.click(hand.fastener(0, 0))
    hand.keys("O")
    assert hand.hint == 'No member is the mirror image of "king post"'
    assert hand.steps == 0


def test_cut_and_paste_under_the_pointer(hand):
    hand.keys("Ctrl+X")
    hand.move((-300, 0))
    hand.keys("Ctrl+V")
    assert points(hand, 0) == []
    assert points(hand, 1) == [*LOOSE, (300, 0), (330, 20), (420, 10)]


def test_typing_a_position_takes_units(hand):
    hand.click(hand.fastener(0, 2))
    hand.type("25 cm")
    hand.keys("Tab")
    hand.type("-12,5")
    hand.keys("Return")
    assert points(hand)[2] == (250, -12.5)
    assert (hand.steps, hand.canvas.entry) == (1, None)


@pytest.mark.parametrize("text", ["1x", "9 km", "900000"])
def test_a_bad_position_stays_in_its_form_with_a_message(hand, text):
    hand.type(text)
    hand.keys("Return")
    entry = hand.canvas.entry
    assert entry.message.text() or entry.fields[0].message.text()
    hand.keys("Esc")
    assert (hand.steps, hand.canvas.entry) == (0, None)
    assert len(hand.document.selection.fasteners) == 3


def test_the_fastener_tool_places_one_for_each_click(hand, qtbot):
    hand.keys("F")
    hand.move((300, 50))
    qtbot.waitUntil(lambda: hand.view.tool.guide() is not None)
    for point in ((300, 0), (0, 300), (-350, 0)):
        hand.click(point)
    assert (points(hand, 0)[3:], points(hand, 1)[3:]) == ([(300, 0)], [(350, 0)])
    assert hand.steps == 2


def test_a_type_dragged_from_the_palette_lands_in_a_group_of_its_own(hand):
    chip = next(c for c in hand.canvas.fastener_palette.chips if c.text() == "M12 4.6")
    hand.drag_chip(chip, (400, 0))
    group = hand.joint.groups[2]
    assert (group.member, group.fastener.d, points(hand, 2)) == ("right", 12, [(400, 0)])
    assert hand.canvas.toolbox.select.isChecked()
    hand.drag_chip(chip, (400, 300))
    assert hand.steps == 1


def test_a_click_on_the_palette_takes_the_fastener_tool(hand):
    QTest.mouseClick(hand.canvas.fastener_palette.chips[1], LEFT)
    hand.click((400, 0))
    assert hand.joint.groups[2].fastener.name == "4.5x50 ETA"


def test_the_palette_offers_the_catalogue(hand):
    more = hand.canvas.fastener_palette.more
    more.aboutToShow.emit()
    bolts = next(action.menu() for action in more.actions() if action.text() == "Bolt")
    bolts.actions()[-1].trigger()
    assert hand.canvas.stage.fastener.d == 24
    assert any(c.isChecked() and c.isVisible() for c in hand.canvas.fastener_palette.chips)


def test_a_bolt_where_two_members_lap_joins_them(hand_on):
    hand = hand_on(replace(knee(), groups=()))
    QTest.mouseClick(hand.canvas.fastener_palette.chips[2], LEFT)
    hand.click((100, 100))
    assert (hand.joint.groups[0].member, hand.joint.groups[0].to) == ("column", "rafter")
    assert hand.joint.plate is None


def test_the_context_menu_locks_a_layout(hand):
    hand.choose(hand.fastener(0, 0), "Keep this layout when sizing")
    assert [group.locked for group in hand.joint.groups] == [True, False]
