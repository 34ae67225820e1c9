"""What the truss's tools and gestures have in common."""

import numpy as np

from core.language import number
from core.model import Truss
from geometry.arrays import Point
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.canvas.tools.tool import BaseGesture, BaseTool
from gui.document.open_project import Selection
from gui.truss.picking import Snapped
from gui.truss.stage import TrussStage
from gui.widgets.theme import faded

UP_RIGHT = np.array([1.0, -1.0])


class TrussGesture(BaseGesture):
    """Previews a truss at each move, and commits the last one that the model accepted."""

    def __init__(self, stage: TrussStage, text: str, hint: str) -> None:
        self.stage, self.text, self.hint = stage, text, hint
        self.selects: Selection | None = None

    def show(self, truss: Truss) -> None:
        if truss != self.stage.document.truss:
            self.stage.document.preview_truss(truss)

    def finish(self) -> None:
        self.stage.commit(self.text, self.stage.findings.truss, self.selects)


TrussTool = BaseTool[TrussStage, TrussGesture]


def place_reading(at: Point) -> str:
    return f"x {number(round(at[0], 1) + 0.0, '.10g')}   y {number(round(at[1], 1) + 0.0, '.10g')}"


def paint_snapped(sheet: Sheet, snapped: Snapped, reading: str) -> None:
    """A ring at the spot, larger where it joins a node or a bar, and the lines that hold it."""
    spot, accent = snapped.spot, sheet.colours.accent
    for guide in snapped.guides:
        sheet.line([guide, spot.at], pen(faded(accent, 0.7), 1.0, DASHED))
    pixel = sheet.camera.to_screen(spot.at)
    sheet.ring(pixel, 9 if spot.node or spot.bar else 4, pen(accent, 1.8))
    sheet.labels.tag(reading, pixel, UP_RIGHT, accent, 16)
