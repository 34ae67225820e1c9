"""Drawing and dragging nodes and bars."""

import math
from dataclasses import replace

import pytest

from core.model import BarPointLoad, LineLoad, NodeLoad, SupportKind, Truss
from gui.document.open_project import Selection
from tests.gui.canvas.hand import ALT, RIGHT
from tests.trusses import beam, fink, framed


def nodes_of(truss):
    return {bar.name: "".join(bar.nodes) for bar in truss.bars}


def places(truss):
    return {node.name: node.at for node in truss.nodes}


@pytest.fixture
def hand(hand_on):
    return hand_on(fink())


def test_from_a_blank_sheet_to_a_loaded_truss(hand_on):
    hand = hand_on(Truss("T"))
    assert hand.verdict.word == "Incomplete"
    hand.drag((10, -10), (6010, 20))
    hand.click((0, 0))
    hand.click((3020, 2010))
    hand.click((6000, 0))
    hand.keys("Esc")
    hand.drag((3000, 2000), (3015, 30))
    assert places(hand.truss) == {"A": (0, 0), "B": (6000, 0), "C": (3000, 2000), "D": (3000, 0)}
    assert list(nodes_of(hand.truss).values()) == ["ADB", "AC", "CB", "CD"]
    assert any("has no support" in words for words in hand.words())
    hand.keys("T")
    hand.click((0, 0))
    hand.keys("R")
    hand.click((6000, 0))
    hand.keys("B")
    hand.click((3000, 2000))
    hand.answer("-12")
    assert hand.truss.actions[0].loads == (NodeLoad("C", Fy=-12_000),)
    assert "12.00 kN" in hand.words()
    assert hand.steps == 7
    hand.keys(*["Ctrl+Z"] * 7)
    assert hand.truss == Truss("T")


def test_typed_bars_follow_each_other(hand_on):
    hand = hand_on(Truss("T"))
    hand.answer("4 m", "0")
    hand.move((2000, 2000))
    hand.answer("5000", "75%")
    assert places(hand.truss) == {"A": (0, 0), "B": (4000, 0), "C": (0, 3000)}
    assert hand.document.selection == Selection(bar="bar 2")


@pytest.mark.parametrize("length", ["0", "-3", "1e12"])
def test_a_bad_length_stays_in_its_form_with_a_message(hand_on, length):
    hand = hand_on(Truss("T"))
    hand.answer(length)
    assert hand.canvas.entry.message.text().startswith("Length: ")
    assert hand.steps == 0


def test_a_bar_runs_through_the_nodes_on_its_way_and_takes_the_selected_section(hand):
    hand.click(hand.on("tie"))
    hand.keys("Del")
    hand.click(hand.on("left rafter"))
    hand.keys("M")
    hand.drag(hand.node("A"), hand.node("E"))
    assert (hand.truss.bars[-1].nodes, hand.truss.bars[-1].depth) == (tuple("AFGE"), 175)


def test_a_bar_along_another_is_refused_in_the_hint(hand):
    hand.keys("M")
    hand.drag(hand.node("F"), hand.node("G"))
    assert "would lie along" in hand.hint
    assert hand.truss == fink()


def test_a_dragged_apex_carries_the_nodes_of_its_rafters_in_one_step(hand):
    hand.drag(hand.node("C"), (4510, 2510))
    assert places(hand.truss) == places(fink()) | {
        "C": (4500, 2500),
        "B": (2250, 1250),
        "D": (6750, 1250),
    }
    assert (hand.steps, hand.document.selection) == (1, Selection(node="C"))


def test_a_node_inside_a_bar_slides_along_it_and_snaps_under_another(hand):
    hand.drag(hand.node("F"), (2270, 400))
    assert hand.node("F") == (2250, 0)
    hand.drag(hand.node("F"), (2270, 400), ALT)
    assert hand.node("F") == pytest.approx((2270, 0), abs=0.1)


def test_a_node_does_not_slide_past_its_neighbour(hand):
    hand.pull(hand.node("F"), (7000, 0))
    assert "out of order" in hand.hint
    hand.release((7000, 0))
    assert 3000 < hand.node("F")[0] < 6000


def test_escape_cancels_a_drag_and_a_click_moves_nothing(hand):
    hand.pull(hand.node("C"), (5000, 2000))
    assert hand.truss != fink()
    hand.keys("Esc")
    hand.release((5000, 2000))
    hand.click((4520, 3160))
    assert (hand.truss, hand.steps) == (fink(), 0)


def test_a_free_end_joins_the_bar_or_the_node_that_it_is_dropped_on(hand):
    hand.keys("M")
    hand.drag(hand.node("C"), (4500, 1000))
    hand.keys("S")
    hand.drag(hand.node("H"), (4500, 20))
    assert nodes_of(hand.truss)["tie"] == "AFHGE"
    hand.keys("Ctrl+Z", "M")
    hand.drag(hand.node("B"), (4000, 600))
    hand.keys("S")
    hand.drag(hand.node("I"), hand.node("G"))
    assert nodes_of(hand.truss)["bar 9"] == "BG"
    assert "I" not in places(hand.truss)


def test_a_dragged_web_slides_on_its_chords(hand):
    hand.drag_by(hand.on("left strut"), (-500, 0))
    x, y = hand.node("B")
    assert hand.node("F") == (2500, 0)
    assert x < 2250 and y == pytest.approx(0.7 * x, abs=0.01)


def test_where_two_bars_cross_the_node_follows_both(hand_on):
    corners = {"A": (0, 0), "B": (4000, 4000), "C": (0, 4000), "D": (4000, 0), "X": (2000, 2000)}
    hand = hand_on(framed(corners, {}, {"up": ("AXB", 100, 50), "down": ("CXD", 100, 50)}))
    hand.drag(hand.node("X"), (2500, 2000))
    assert "cross" in hand.hint
    hand.click(hand.node("B"))
    hand.answer("4000", "1000")
    assert hand.node("X") == (3200, 800)


def test_a_typed_place_or_length_is_exact(hand):
    hand.click(hand.node("B"))
    hand.answer("1,5 m")
    assert hand.node("B") == (1500, 1050)
    hand.click(hand.on("left rafter", 0.7))
    hand.answer("6000", "30")
    assert hand.node("C") == pytest.approx((6000 * math.sqrt(3) / 2, 3000), abs=0.001)


def test_a_place_off_its_bar_is_refused(hand):
    hand.click(hand.node("F"))
    hand.answer("3000", "500")
    assert 'stays on "tie"' in hand.canvas.entry.message.text()


def test_keys_alone_select_and_nudge(hand):
    hand.keys("Right", "Ctrl+Right", "Shift+Left", "Left")
    assert hand.node("F") == (2890, 0)
    hand.keys("A", "A")
    assert hand.document.selection == Selection(bar="left rafter")
    hand.keys("Esc")
    assert hand.document.selection == Selection()


def test_deleting_a_node_takes_its_webs_and_shortens_a_chord(hand):
    hand.click(hand.node("F"))
    hand.keys("Del")
    assert nodes_of(hand.truss)["tie"] == "AGE"
    assert {"left strut", "left hanger"}.isdisjoint(nodes_of(hand.truss))
    hand.click(hand.node("E"))
    hand.keys("Del")
    assert nodes_of(hand.truss)["right rafter"] == "DC"


def test_a_second_click_takes_a_support_away_and_the_menu_gives_another(hand):
    hand.keys("R")
    hand.click(hand.node("E"))
    assert list(hand.truss.supports) == ["A"]
    hand.choose(hand.node("G"), "Fixed support")
    assert hand.truss.supports == {"A": SupportKind.PIN, "G": SupportKind.FIXED}


@pytest.mark.parametrize(
    ("key", "at", "reason"),
    [
        ("R", (0, 2500), "A support goes under"),
        ("B", (0, 2500), "A load goes on"),
        ("P", (3000, 0), 'The node "F" is already there'),
    ],
)
def test_a_click_that_places_nothing_says_why(hand, key, at, reason):
    hand.keys(key)
    hand.click(at)
    assert hand.hint.startswith(reason)
    assert hand.steps == 0


def test_a_cut_bar_keeps_its_loads_where_they_were(hand_on):
    loads = [LineLoad("beam", 2, start=1000), BarPointLoad("beam", 3000, Fy=-500)]
    hand = hand_on(beam(loads))
    hand.keys("P")
    hand.click(hand.on("beam", 0.501))
    hand.choose(hand.node("C"), "Cut the bars at this node")
    assert nodes_of(hand.truss) == {"beam": "AC", "beam 2": "CB"}
    assert hand.truss.actions[0].loads == (
        LineLoad("beam", 2, start=1000),
        LineLoad("beam 2", 2),
        BarPointLoad("beam 2", 1000, Fy=-500),
    )


def test_half_a_truss_is_mirrored_into_a_whole_one(hand_on):
    nodes = {"A": (0, 0), "B": (2000, 1000), "C": (4000, 2000), "D": (4000, 0), "E": (3000, 0)}
    bars = {"tie": ("DEA", 150, 50), "rafter": ("ABC", 175, 50), "post": ("CD", 100, 50)}
    bars |= {"strut": ("BE", 75, 50)}
    hand = hand_on(framed(nodes, {"A": "pin"}, bars, [BarPointLoad("tie", 1000, Fy=-500)]))
    hand.keys("Ctrl+M")
    truss = hand.truss
    assert set(places(truss).values()) == {*nodes.values(), (8000, 0), (6000, 1000), (5000, 0)}
    assert [truss.node(name).at[0] for name in truss.bar("tie").nodes] == [8e3, 5e3, 4e3, 3e3, 0]
    assert truss.axes["tie"].point(truss.actions[0].loads[0].at) == (3000, 0)
    assert (len(truss.bars), truss.bar("rafter 2").depth) == (6, 175)
    assert list(truss.supports.values()) == [SupportKind.PIN, SupportKind.ROLLER]
    hand.keys("Ctrl+M")
    assert (hand.steps, hand.hint) == (1, "Its mirror image is already there")


def test_each_edit_can_be_mirrored_as_it_is_made(hand):
    hand.keys("X")
    hand.drag(hand.node("F"), (2500, 0))
    hand.drag(hand.node("C"), (5500, 4000))
    assert (hand.node("G"), hand.node("C")) == ((6500, 0), (4500, 4000))
    hand.click(hand.on("left strut"))
    hand.keys("Del")
    assert len(hand.truss.bars) == 5
    hand.keys("M")
    hand.drag(hand.node("B"), hand.node("F"))
    assert [bar.nodes for bar in hand.truss.bars[5:]] == [("B", "F"), ("D", "G")]


def test_a_drag_keeps_what_was_set_in_the_joints(hand_on, nailed):
    hand = hand_on(nailed)
    hand.drag(hand.node("C"), (4500, 3300))
    assert hand.truss.particulars == nailed.particulars
    assert replace(hand.truss, nodes=nailed.nodes) == nailed


def test_the_wheel_zooms_the_right_button_pans_and_home_fits(hand):
    fitted = hand.canvas.stage.camera
    under = hand.pixel(hand.node("B"))
    hand.wheel(hand.node("B"), 3)
    assert (hand.pixel(hand.node("B")) - under).manhattanLength() < 0.01
    assert hand.canvas.stage.camera.scale > 1.5 * fitted.scale
    hand.drag(hand.node("B"), hand.node("C"), button=RIGHT)
    hand.keys("Home")
    assert (hand.canvas.stage.camera, hand.steps) == (fitted, 0)
