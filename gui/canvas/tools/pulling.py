"""The drags that enclose fasteners, and that pull a handle."""

import numpy as np
import shapely

from gui.canvas import picking
from gui.canvas.aids.stage import Pointer, Stage, selection_of
from gui.canvas.handles import handles_of
from gui.canvas.handles.handle import Handle, Pull, paint_handle
from gui.canvas.painting.sheet import Sheet, pen
from gui.canvas.tools.tool import Gesture
from gui.document.open_project import Selection
from gui.edits.fasteners import whole_group
from gui.widgets.text import tr
from gui.widgets.theme import faded

UP_RIGHT = np.array([1.0, -1.0])


class RubberBand(Gesture):
    def __init__(self, stage: Stage, press: Pointer) -> None:
        super().__init__(
            stage, "", tr("Enclose the fasteners to select. Shift adds to the selection.")
        )
        self._corners = press.at, press.at
        self._kept = set(stage.selected) if press.shift or press.control else set()

    def move(self, pointer: Pointer) -> None:
        self._corners = self._corners[0], pointer.at
        self.carried = tuple(self._kept | picking.fasteners_within(self.stage, *self._corners))

    def finish(self) -> None:
        self.stage.document.select(selection_of(self.carried or ()))

    def paint(self, sheet: Sheet) -> None:
        box = shapely.box(*np.min(self._corners, axis=0), *np.max(self._corners, axis=0))
        sheet.area(box, faded(sheet.colours.accent, 0.1), pen(sheet.colours.accent))


class PullHandle(Gesture):
    def __init__(self, stage: Stage, handle: Handle, press: Pointer) -> None:
        super().__init__(stage, handle.question.text, tr("Alt frees from snapping, Esc cancels."))
        self._handle, self._start, self._pointer = handle, press.at, press
        self._values = tuple(ask.value for ask in handle.question.asks)
        self.carried = ()

    def move(self, pointer: Pointer) -> None:
        self._pointer, stage = pointer, self.stage
        pull = Pull(self._start, pointer.at, stage.snaps(pointer), stage.camera.step(2))
        values = self._handle.values(pull)
        if values != self._values:
            self.show(self._handle.question.answer(*values))
            self._values = values

    def selection(self) -> Selection | None:
        """A pattern's points are others now, so the whole of it is selected."""
        index = self.stage.document.selection.group
        return (
            None if index is None else selection_of(whole_group(self.stage.document.joint, index))
        )

    def paint(self, sheet: Sheet) -> None:
        for handle in handles_of(self.stage):
            paint_handle(sheet, handle, lit=False)
        reading = self._handle.reading(self._values)
        sheet.labels.tag(reading, self._pointer.pixel, UP_RIGHT, sheet.colours.accent, 16)
