"""Works the truss view as a user does."""

from unittest.mock import patch

from PySide6.QtWidgets import QApplication

from gui.canvas.painting.labels import Labels
from gui.canvas.painting.layer import Layer
from tests.gui.canvas.hand import Hand
from tests.gui.driving import click


class TrussHand(Hand):
    def __init__(self, pane, results, qtbot):
        super().__init__(pane)
        self.results, self.findings, self._qtbot = results, pane.findings, qtbot

    @property
    def truss(self):
        return self.document.truss

    @property
    def verdict(self):
        return self.results.banner.verdict

    def node(self, name):
        return self.truss.node(name).at

    def on(self, bar, share=0.4):
        axis = self.truss.axes[bar]
        return axis.point(share * axis.length)

    def show(self, text):
        """Click a button above the drawing."""
        (action,) = (a for a in self.canvas.toolbox.displays.values() if a.iconText() == text)
        (tool_button,) = (w for w in action.associatedObjects() if w.inherits("QToolButton"))
        click(tool_button)

    def answer(self, *values):
        """Type the values of the form on the drawing, and enter them."""
        for index, value in enumerate(values):
            self.keys(*["Tab"] * bool(index))
            self.type(value)
        self.keys("Return")

    def await_verdict(self):
        self._qtbot.waitUntil(lambda: self.findings.result is not None, timeout=30_000)
        self._qtbot.waitUntil(lambda: self.verdict.word != "Checking…")
        QApplication.processEvents()

    def _frame(self):
        said = []

        def record(_, lines, *rest):
            said.extend(line.text for line in lines)

        with (
            patch.object(self.view.scene, "_truss", Layer(opaque=True)),
            patch.object(Labels, "tag", lambda _, text, *rest, **more: said.append(text)),
            patch.object(Labels, "along", lambda _, texts, *rest, **more: said.append(texts[0])),
            patch.object(Labels, "card", record),
            patch("gui.canvas.painting.paper.paint_prompt", lambda _, text, **k: said.append(text)),
        ):
            return self.view.grab().toImage(), said
