"""Seeded random gestures on the whole window: nothing raises, and undoing all loses nothing."""

import numpy as np
import pytest
from PySide6.QtTest import QTest

from core.model import Joint, Project
from gui.canvas.handles import handles_of
from tests.gui.canvas.hand import Hand
from tests.gui.canvas.joints import post_base, stepped_heel
from tests.gui.canvas.monkey import SEEDS, Monkey
from tests.joints import apex, knee, random_joint

GESTURES = 35
KEYS = (
    *"SSSSSSSMPFGHJCDNLXOAEZVRTYUIBW",
    *("Shift+P", "PgDown", "End", "Ctrl+Up"),
    *("Esc", "Del", "Backspace", "Return", "Home", "Left", "Shift+Up", "Shift+X", "Shift+A"),
    *("Ctrl+A", "Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+D", "Ctrl+G", "Ctrl+Z", "Ctrl+Shift+Z"),
)


class JointMonkey(Monkey):
    keys = KEYS

    def target(self):
        """Mostly something that answers to the mouse."""
        stage, rng = self.hand.canvas.stage, self.rng
        kinds = [
            [handle.at for handle in handles_of(stage)],
            [xy for group in stage.document.result.groups for xy in group.xy],
            [m.frame.to_global((m.drawn_length * rng.random(), 0)) for m in stage.joint.members],
            [np.zeros(2), self.anywhere(), self.anywhere()],
            list(np.array(plate.exterior.coords)) if (plate := stage.document.result.plate) else [],
        ]
        return rng.choice(rng.choice([kind for kind in kinds[:1] + kinds if kind]))

    def palette(self):
        chips = [chip for chip in self.hand.canvas.fastener_palette.chips if chip.isVisible()]
        self.hand.drag_chip(self.rng.choice(chips), self.target())

    def look_elsewhere(self):
        """As the other panels do: at another check, load case or joint."""
        document, rng = self.hand.document, self.rng
        if rng.random() < 0.2:
            document.show_joint(rng.randrange(len(document.project.joints)))
        document.show_load(rng.choice([None, *range(len(document.joint.loads))]))
        document.highlight_check(rng.choice([None, *document.shown_result.checks]))

    def others(self):
        return self.palette, self.look_elsewhere


@pytest.mark.parametrize("seed", range(SEEDS or 6))
def test_random_gestures_raise_nothing_and_undo_to_the_first_document(window, seed):
    joints = [apex(), Joint("Blank"), knee((640, 16), (480, 12)), random_joint(seed)]
    joint = [*joints, stepped_heel(), post_base()][seed % 6]
    first = Project((joint, Joint("Other")))
    document = window.document
    document.reset(first)
    QTest.qWaitForWindowActive(window)
    window.canvas.setFocus()

    monkey = JointMonkey(Hand(window.canvas), seed)
    for _ in range(GESTURES):
        monkey.play()
        assert document.joint is document.committed_joint

    assert document.undo_stack.count() > 0
    while document.undo_stack.canUndo():
        document.undo_stack.undo()
    assert document.project == first
