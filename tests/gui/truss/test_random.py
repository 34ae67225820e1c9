"""Seeded random gestures and edits: nothing raises, all can be saved, and undoing loses nothing."""

import random

import numpy as np
import pytest

from core.files import dump_project, parse_project
from core.model import Roof, Snow, Truss
from core.truss import TrussKind, new_truss
from tests.gui.canvas.monkey import SEEDS, Monkey
from tests.gui.driving import page
from tests.gui.poking import poke_about

PAGES = ("Truss", "Bars", "Nodes", "Roof", "Loads")


class TrussMonkey(Monkey):
    keys = (
        *"SSSSSMMPRTYBNXADDDJ",
        *("PgDown", "PgUp", "Ctrl+Up", "Ctrl+M", "Esc", "Del", "Return", "Home", "Left"),
        *("Shift+Up", "Ctrl+Z", "Ctrl+Shift+Z", "F7", "F8", "F9"),
    )

    def target(self):
        truss, rng = self.hand.truss, self.rng
        kinds = [
            [node.at for node in truss.nodes],
            [self.hand.on(bar.name, rng.random()) for bar in truss.bars],
            [self.anywhere()],
        ]
        return np.array(rng.choice(rng.choice([kind for kind in kinds if kind])))

    def pick_check(self):
        if result := self.hand.findings.result:
            of_joints = [check for joint in result.joints.values() for check in joint.checks[:2]]
            self.hand.document.highlight_check(self.rng.choice([*result.checks, *of_joints]))

    def others(self):
        return [self.pick_check]


def first_truss(seed, nailed):
    kinds = list(TrussKind)
    if seed % 3 == 2:
        return new_truss(kinds[seed // 3 % len(kinds)], roof=Roof(roofing=0.4, snow=Snow("A1")))
    return Truss("T") if seed % 3 else nailed


def assert_nothing_is_lost(document, first):
    assert document.undo_stack.count() > 0
    assert parse_project(dump_project(document.project)).trusses == document.project.trusses
    document.undo_stack.setIndex(0)
    assert document.project.trusses == (first,)


@pytest.mark.parametrize("seed", range(SEEDS or 3))
def test_random_gestures(window_on, nailed, seed):
    first = first_truss(seed, nailed)
    hand = window_on(first)
    monkey = TrussMonkey(hand, seed)
    hand.drag((0, 0), (4000, 0))
    for _ in range(40):
        monkey.play()
        assert not hand.document.previewing
        hand.document.show_truss(0)
        hand.view.setFocus()
    assert_nothing_is_lost(hand.document, first)


@pytest.mark.parametrize("seed", range(SEEDS) or [2])
def test_random_edits(window, window_on, nailed, seed):
    first, dice = first_truss(seed, nailed), random.Random(seed)
    hand = window_on(first)
    for title in dice.sample(PAGES, len(PAGES)):
        panel = page(window, title)
        if title == "Loads":
            dice.choice(panel.kinds.actions()).trigger()
            dice.choice(panel.loads.kinds.actions()).trigger()
            poke_about(panel, dice)
            panel.tabs.setCurrentIndex(1)
            panel.combinations.add.trigger()
        poke_about(panel, dice)
    assert_nothing_is_lost(hand.document, first)
