"""The truss's drawing area."""

import numpy as np
from PySide6.QtGui import QPainter, QPaintEvent

from geometry.arrays import Point, as_points
from gui.canvas.view import BaseView
from gui.truss.painting.scene import TrussScene
from gui.truss.stage import TrussStage
from gui.truss.tools.tool import TrussTool

_BLANK_SHEET = np.array([(0.0, 0.0), (9000.0, 3500.0)])
_MARGIN = 76.0
"""Pixels for the loads, the reactions and the dimensions."""


class View(BaseView[TrussStage, TrussTool]):
    def __init__(self, stage: TrussStage, tool: TrussTool) -> None:
        super().__init__(stage, tool)
        self.scene = TrussScene(stage)

    def fit(self) -> None:
        truss = self.stage.truss
        places = as_points([node.at for node in truss.nodes])
        self.frame(places if truss.bars else np.vstack([places, _BLANK_SHEET]), _MARGIN)

    def reveal(self, places: list[Point]) -> None:
        """Bring them to the middle, if the view shows none of them."""
        camera = self.stage.camera
        offsets = camera.middle - camera.to_screen(as_points(places))
        if places and (np.abs(offsets) > camera.middle).any(axis=1).all():
            self.look(camera.panned(offsets.mean(axis=0)))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.scene.paint(painter, self.tool.paint)
