"""Seeded random gestures on the whole window: nothing raises, and undoing all loses nothing."""

import os
import random

import numpy as np
import pytest
from PySide6.QtCore import QEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model import Joint, Project
from gui.canvas.handles import handles_of
from gui.shell.application import Session
from tests.gui.canvas.hand import ALT, CONTROL, LEFT, PLAIN, RIGHT, SHIFT, Hand
from tests.gui.canvas.joints import post_base, stepped_heel
from tests.joints import apex, knee, random_joint

SEEDS = int(os.environ.get("GOUSSET_SEEDS", "6"))
"""Raise it for a longer hunt."""
GESTURES = 60
KEYS = (
    *"SSSSSSSMPFGHJCDNLXOAEZVRTYUIBW",
    *("Shift+P", "PgDown", "End", "Ctrl+Up"),
    *("Esc", "Del", "Backspace", "Return", "Home", "Left", "Shift+Up", "Shift+X", "Shift+A"),
    *("Ctrl+A", "Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+D", "Ctrl+G", "Ctrl+Z", "Ctrl+Shift+Z"),
)
ANSWERS = ("0", "1", "35", "-20", "70%", "2,5 cm", "400", "1e9", "5x", "-")


class Monkey:
    def __init__(self, hand, seed):
        self.hand, self.rng = hand, random.Random(seed)

    def anywhere(self):
        camera = self.hand.canvas.stage.camera
        pixel = (self.rng.uniform(0, camera.width), self.rng.uniform(0, camera.height))
        return camera.to_plane(pixel)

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

    def held(self):
        return self.rng.choice([PLAIN] * 5 + [SHIFT, CONTROL, ALT])

    def drag(self):
        """Sometimes with a key or the wheel in the middle of it."""
        start, keys = self.target(), self.held()
        end = self.rng.choice([self.target(), start + (self.anywhere() - start) / 8])
        self.hand.pull(start, end, keys)
        if self.rng.random() < 0.25:
            self.rng.choice([self.key, self.key, self.wheel])()
            self.hand.move(end := self.target(), keys)
        self.hand.release(end, keys)

    def click(self):
        self.hand.click(self.target(), self.held())

    def double_click(self):
        self.hand.double_click(self.target())

    def key(self):
        self.hand.keys(self.rng.choice(KEYS))

    def wheel(self):
        self.hand.wheel(self.target(), self.rng.randint(-3, 3))

    def type(self):
        self.hand.type(self.rng.choice(ANSWERS))
        self.hand.keys("Return")
        if self.hand.canvas.entry:
            self.hand.keys("Esc")

    def palette(self):
        chips = [chip for chip in self.hand.canvas.fastener_palette.chips if chip.isVisible()]
        self.hand.drag_chip(self.rng.choice(chips), self.target())

    def menu(self):
        self.hand.click(self.target(), button=RIGHT)
        menu = QApplication.activePopupWidget()
        entry = self.rng.choice([a for a in menu.actions() if a.isEnabled() and a.text()])
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
        self.hand.view.window().activateWindow()
        QApplication.processEvents()

    def look_elsewhere(self):
        """As the other panels do: at another check, load case or joint."""
        document, rng = self.hand.document, self.rng
        if rng.random() < 0.2:
            document.show_joint(rng.randrange(len(document.project.joints)))
        document.show_load(rng.choice([None, *range(len(document.joint.loads))]))
        document.highlight_check(rng.choice([None, *document.shown_result.checks]))

    def play(self):
        often = [self.drag] * 3 + [self.click, self.key] * 2
        seldom = [self.double_click, self.wheel, self.type, self.palette, self.menu]
        self.rng.choice([*often, *often, *seldom, self.look_elsewhere])()


@pytest.fixture
def window(qtbot):
    session = Session(language="en")
    session.window.activateWindow()
    QTest.qWaitForWindowActive(session.window)
    yield session.window
    session.document.undo_stack.setClean()
    session.window.close()
    session.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_random_gestures_raise_nothing_and_undo_to_the_first_document(window, seed):
    joints = [apex(), Joint("Blank"), knee((640, 16), (480, 12)), random_joint(seed)]
    joint = [*joints, stepped_heel(), post_base()][seed % 6]
    first = Project((joint, Joint("Other")))
    document = window.document
    document.reset(first)
    window.canvas.setFocus()

    monkey = Monkey(Hand(window.canvas), seed)
    for _ in range(GESTURES):
        monkey.play()
        assert document.joint is document.committed_joint

    assert document.undo_stack.count() > 0
    while document.undo_stack.canUndo():
        document.undo_stack.undo()
    assert document.project == first
