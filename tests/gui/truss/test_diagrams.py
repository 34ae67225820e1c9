"""What is drawn on the truss. The W truss's figures are those that two other solvers agree on."""

import pytest

from core.language import speaking
from core.model import BarPointLoad, Joints, LineLoad
from gui.truss.findings import QUICK
from gui.widgets.theme import Theme, apply_theme, colours
from tests.gui.driving import click_index
from tests.trusses import beam, fink, framed, girder


def choose_case(hand, text):
    box = hand.canvas.cases.box
    box.showPopup()
    index = box.model().index(box.findText(text), 0)
    box.view().setCurrentIndex(index)
    hand.keys("Return") if box.view().hasFocus() else click_index(box.view(), index)
    hand.view.window().activateWindow()
    hand.view.setFocus()


@pytest.fixture
def hand(hand_on):
    return hand_on(fink(analysis=Joints.PINNED))


def test_one_combination_shows_its_loads_reactions_and_forces(hand):
    choose_case(hand, "1.35G+1.5S")
    words = hand.words()
    assert {"0.75 kN/m in plan", "0.41 kN/m"} <= set(words)
    assert words.count("Ry = 10.39 kN") == 2
    hand.show("N")
    assert {"11.7", "7.37", "−14.0", "−12.3", "−4.34", "5.80"} <= set(hand.words())
    hand.show("M")
    assert {"1.06", "1.07"} & set(hand.words())  # 1.065, over the strut.


def test_the_envelope_gives_both_signs_of_a_force_that_wind_reverses(hand):
    hand.show("N")
    assert "−4.34 / 3.20" in hand.words()
    assert "Envelope of 2 ultimate combinations" in hand.words()


def test_keys_step_through_the_diagrams_and_the_loadings(hand):
    hand.keys("PgDown", "PgDown")
    assert hand.canvas.cases.box.currentText().startswith("S ")
    assert hand.words().count("Ry = 2.250 kN") == 2  # 0.5 kN/m over half of 9 m.
    hand.keys("D", "D", "Shift+D")
    assert hand.canvas.toolbox.displays[hand.canvas.stage.display].text() == "Normal force"


def test_a_beam_shows_its_textbook_shear_moment_and_deflection(hand_on):
    hand = hand_on(beam([LineLoad("beam", 2)]))
    hand.keys("PgDown")
    hand.show("V")
    assert {"4.00", "−4.00"} <= set(hand.words())
    hand.show("M")
    assert "4.00" in hand.words()
    below, above = (hand.colour((1700, 0), (0, aside)) for aside in (15, -15))
    assert below.blue() - below.red() > 20 > above.blue() - above.red()
    hand.show("Deflected")
    sag = 5 * 2 * 4000**4 / (384 * 11_000 * 100 * 200**3 / 12)
    assert f"{sag:.1f} mm" in hand.words()


def test_the_pointer_reads_the_forces_along_a_bar(hand_on):
    hand = hand_on(beam([BarPointLoad("beam", 1000, Fy=-4000)]))
    hand.keys("PgDown")
    hand.show("M")
    hand.move((1000, 0))
    assert "M = 3.000 kN·m" in hand.words()


def test_the_diagram_follows_a_dragged_node(hand_on):
    nodes = {"A": (0, 0), "B": (6000, 0), "C": (3000, 3000)}
    bars = {"tie": ("AB", 100, 50), "left": ("AC", 100, 50), "right": ("BC", 100, 50)}
    load = [BarPointLoad("left", 3000 * 2**0.5, Fy=-10_000)]
    hand = hand_on(framed(nodes, {"A": "pin", "B": "roller"}, bars, load, analysis="pinned"))
    hand.keys("PgDown")
    hand.show("N")
    hand.press(hand.node("C"))
    for height, pull in ((2000, "7.50"), (1000, "15.0")):  # P L / 4 h
        hand.move((3000, height))
        assert hand.document.in_motion
        assert pull in hand.words()


def test_a_mechanism_names_its_node_and_rings_it(hand):
    hand.keys("M")
    hand.drag(hand.node("E"), (9500, 1500))
    hand.keys("Esc", "Esc")
    assert any('the node "H" is free to move' in words for words in hand.words())
    assert hand.verdict.word == "Cannot be analysed" and '"H"' in hand.verdict.check
    ring = hand.colour(hand.node("H"), (0, -12))
    assert ring.red() - ring.green() > 20
    hand.keys("Ctrl+Z")
    assert not any("mechanism" in words for words in hand.words())


def test_the_theme_is_followed(hand):
    apply_theme(Theme.DARK)
    assert hand.colour((110, 2910), (3, 3)).lightness() < 70
    assert colours().background.lightness() < 70


def test_a_large_truss_is_analysed_in_a_thread(hand_on, qtbot):
    hand = hand_on(girder(QUICK + 4))
    hand.show("N")
    hand.pull(hand.node("U0"), (0, 1200))
    assert hand.findings.analysis is None or hand.findings.analysis.truss is hand.truss
    qtbot.waitUntil(lambda: hand.findings.case is not None, timeout=20_000)
    assert hand.findings.analysis.truss is hand.truss
    assert hand.findings.result is None


def test_the_bar_of_buttons_and_every_hint_fit_650_pixels_in_french(hand_on):
    with speaking("fr"):
        hand = hand_on(fink())
        assert hand.canvas.minimumSizeHint().width() <= 650
        for tool in hand.canvas.toolbox.tools:
            tool.trigger()
            for place in (hand.node("B"), hand.on("tie"), (0, 3000)):
                hand.move(place)
                assert 0 < hand.canvas.hint.fontMetrics().horizontalAdvance(hand.hint) < 2 * 600
