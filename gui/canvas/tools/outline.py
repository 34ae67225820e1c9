"""Draws the plate, corner by corner."""

import numpy as np

from core.language import Text, number
from core.model import InputError
from geometry.arrays import Floats, as_pairs
from gui.canvas.aids.snapping import snapped_point
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.canvas.picking import GRAB
from gui.canvas.tools.tool import Tool
from gui.document.open_project import Selection
from gui.edits.outline import with_drawn_plate
from gui.widgets.text import tr


class OutlineTool(Tool):
    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._corners: list[Floats] = []

    def hint(self) -> str:
        if self._corners:
            return tr(
                "Click the next corner. The first one, or Enter, closes; Backspace steps back."
            )
        return tr("Click the plate's corners one after another.")

    def _is_on(self, corner: Floats, pointer: Pointer) -> bool:
        return bool(np.linalg.norm(self.stage.camera.to_screen(corner) - pointer.pixel) <= GRAB)

    def _aim(self, pointer: Pointer) -> Floats:
        stage = self.stage
        members = [drawn.outline for drawn in stage.drawn.values()]
        return snapped_point(pointer.at, members, stage.camera, stage.snaps(pointer), self._corners)

    def press(self, pointer: Pointer) -> None:
        corners = self._corners
        if len(corners) > 2 and self._is_on(corners[0], pointer):
            self.enter()
        elif any(self._is_on(corner, pointer) for corner in corners):
            raise InputError(Text("there is a corner here already: zoom in to put one so near"))
        else:
            corners.append(self._aim(pointer))

    def double_click(self, pointer: Pointer) -> None:
        self.enter()

    def enter(self, typed: str = "") -> None:
        if self._corners and not typed:
            joint = with_drawn_plate(self.stage.joint, as_pairs(self._corners), self.stage.fastener)
            self.stage.commit(tr("Draw the plate"), joint, Selection(plate=True))
            self.stage.finished.emit()

    def erase(self) -> bool:
        had_any, self._corners = bool(self._corners), self._corners[:-1]
        return had_any

    def cancel(self) -> bool:
        had_any, self._corners = bool(self._corners), []
        return had_any

    def paint(self, sheet: Sheet) -> None:
        accent, path = sheet.colours.accent, list(self._corners)
        if self.pointer:
            path.append(self._aim(self.pointer))
        if len(path) > 1:
            sheet.line(path, pen(accent, 1.8))
            sheet.line([path[-1], path[0]], pen(accent, 1.0, DASHED))
        for corner in path:
            sheet.ring(sheet.camera.to_screen(corner), 3.5, pen(accent, 1.2), sheet.colours.base)
        if self.pointer and len(path) > 1:
            side = f"{number(float(np.linalg.norm(path[-1] - path[-2])), '.0f')} mm"
            sheet.labels.tag(side, self.pointer.pixel, np.array([1.0, -1.0]), accent, 14)
