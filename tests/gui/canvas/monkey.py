"""Random gestures on a drawing. A subclass says what to aim at, and which keys to press."""

import os
import random

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.gui.canvas.hand import ALT, CONTROL, LEFT, PLAIN, RIGHT, SHIFT

SEEDS = int(os.environ.get("GOUSSET_SEEDS", "0"))
"""Set it for a longer hunt."""
ANSWERS = ("0", "1", "35", "-20", "70%", "2,5 cm", "400", "1e9", "5x", "-")


class Monkey:
    keys = ()

    def __init__(self, hand, seed):
        self.hand, self.rng = hand, random.Random(seed)

    def anywhere(self):
        camera = self.hand.canvas.stage.camera
        pixel = (self.rng.uniform(0, camera.width), self.rng.uniform(0, camera.height))
        return camera.to_plane(pixel)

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
        self.hand.keys(self.rng.choice(self.keys))

    def wheel(self):
        self.hand.wheel(self.target(), self.rng.randint(-3, 3))

    def type(self):
        self.hand.type(self.rng.choice(ANSWERS))
        self.hand.keys("Return")
        if self.hand.canvas.entry:
            self.hand.keys("Esc")

    def menu(self):
        self.hand.click(self.target(), button=RIGHT)
        menu = QApplication.activePopupWidget()
        entry = self.rng.choice([a for a in menu.actions() if a.isEnabled() and a.text()])
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
        self.hand.view.window().activateWindow()
        QApplication.processEvents()

    def play(self):
        often = [self.drag] * 3 + [self.click, self.key] * 2
        seldom = [self.double_click, self.wheel, self.type, self.menu]
        self.rng.choice([*often, *often, *seldom, *self.others()])()
