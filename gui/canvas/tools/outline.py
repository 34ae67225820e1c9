"""Draws the plate and its openings, corner by corner."""

from functools import partial

import numpy as np

from core.language import Text, number
from core.model import InputError, Joint
from geometry.arrays import Floats, Point, as_pairs
from gui.canvas.aids.snapping import FINE, rounded, snapped_point
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.canvas.picking import GRAB
from gui.canvas.tools.supports import PutDown
from gui.canvas.tools.tool import Tool
from gui.document.open_project import Selection
from gui.edits.outline import round_hole, with_drawn_plate, with_opening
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
            self.stage.commit(*self.closed(as_pairs(self._corners)), Selection(plate=True))
            self.stage.finished.emit()

    def closed(self, corners: tuple[Point, ...]) -> tuple[str, Joint]:
        """The undo step, and the joint with that ring in it."""
        return tr("Draw the plate"), with_drawn_plate(
            self.stage.joint, corners, self.stage.fastener
        )

    def erase(self) -> bool:
        had_any, self._corners = bool(self._corners), self._corners[:-1]
        return had_any

    def cancel(self) -> bool:
        had_any, self._corners = bool(self._corners), []
        return super().cancel() or had_any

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


class OpeningTool(OutlineTool):
    """Clicks make a polygon, and a drag from the first point makes a round hole."""

    def hint(self) -> str:
        if self._corners:
            return super().hint()
        return tr("Click the opening's corners, or drag from the centre of a round hole.")

    def closed(self, corners: tuple[Point, ...]) -> tuple[str, Joint]:
        return tr("Cut an opening"), with_opening(self.stage.document.committed.result, corners)

    def drag(self, pointer: Pointer) -> None:
        if len(self._corners) == 1 and not self._is_on(self._corners[0], pointer):
            (centre,), self._corners = as_pairs(self._corners), []
            self.gesture = PutDown(self.stage, tr("Cut an opening"), partial(self._hole, centre))
        super().drag(pointer)

    def _hole(self, centre: Point, pointer: Pointer) -> tuple[Joint, Selection]:
        stage = self.stage
        step = stage.camera.step(3) if stage.snaps(pointer) else FINE
        diameter = rounded(2 * float(np.linalg.norm(pointer.at - centre)), step)
        joint = with_opening(stage.document.committed.result, round_hole(centre, diameter))
        return joint, Selection(plate=True)
