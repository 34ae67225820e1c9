"""Draws grids and circles of fasteners."""

import numpy as np

from core.language import Text
from core.model import InputError
from geometry.arrays import Floats
from gui.canvas.aids.snapping import FINE, REACH, rounded
from gui.canvas.aids.stage import Pointer, Stage, selection_of
from gui.canvas.painting.sheet import Sheet
from gui.canvas.tools.tool import Gesture, Tool
from gui.document.open_project import Selection
from gui.edits.fasteners import Placed, added, whole_group
from gui.edits.hosts import Host, host_at
from gui.edits.patterns import GridKind, circle_centres, grid_over, with_circle
from gui.widgets.text import tr


def _host(stage: Stage, point: Floats) -> Host:
    host = host_at(stage.joint, stage.drawn, point)
    if host is None:
        raise InputError(Text("nothing was placed: start on a member"))
    return host


class _DrawPattern(Gesture):
    """Ends with the pattern selected and its handles out."""

    def __init__(self, stage: Stage, text: str, press: Pointer) -> None:
        super().__init__(stage, text, tr("Release to place the fasteners. Esc cancels."))
        self._reading, self._pointer = "", press

    def offer(self, placed: Placed, reading: str, pointer: Pointer) -> None:
        joint, self.carried = placed
        self._reading, self._pointer = reading, pointer
        self.show(joint)

    def selection(self) -> Selection | None:
        joint = self.stage.document.joint
        return selection_of(whole_group(joint, self.carried[0][0])) if self.carried else None

    def finish(self) -> None:
        super().finish()
        if self.carried:
            self.stage.finished.emit()

    def paint(self, sheet: Sheet) -> None:
        if self._reading:
            pixel, towards = self._pointer.pixel, np.array([1.0, -1.0])
            sheet.labels.tag(self._reading, pixel, towards, sheet.colours.accent, 20)


class DrawGrid(_DrawPattern):
    def __init__(self, stage: Stage, kind: GridKind, press: Pointer) -> None:
        super().__init__(stage, tr("Add grid"), press)
        self._kind, self._host = kind, _host(stage, press.at)
        self._frame = self.origin.member(self._host.member).frame
        step = stage.camera.step(1.5) if stage.snaps(press) else FINE
        self._corner = np.array([rounded(x, step) for x in self._frame.to_local(press.at).tolist()])

    def move(self, pointer: Pointer) -> None:
        size, fastener = self._frame.to_local(pointer.at) - self._corner, self.stage.fastener
        grid = grid_over(self.origin, self._host, fastener, self._kind, self._corner, size)
        reading = f"{grid.rows} × {grid.per_row}   a1 {grid.a1:.0f}   a2 {grid.a2:.0f}"
        self.offer(added(self.origin, self._host, fastener, grid), reading, pointer)


class GridTool(Tool):
    def __init__(self, stage: Stage, kind: GridKind) -> None:
        super().__init__(stage)
        self._kind = kind

    def hint(self) -> str:
        return tr(
            "Drag over a member to fill it with rows of {name}, at the least spacings.",
            name=self.stage.fastener.name,
        )

    def begin(self, pointer: Pointer) -> Gesture:
        return DrawGrid(self.stage, self._kind, pointer)


class DrawCircle(_DrawPattern):
    def __init__(self, stage: Stage, press: Pointer) -> None:
        super().__init__(stage, tr("Add circle"), press)
        known = [*circle_centres(self.origin).values(), np.zeros(2)] if stage.snaps(press) else []
        reach = 3 * REACH / stage.camera.scale
        self._centre = next((c for c in known if np.linalg.norm(c - press.at) <= reach), press.at)
        self._host = _host(stage, self._centre)

    def move(self, pointer: Pointer) -> None:
        stage, fastener = self.stage, self.stage.fastener
        step = stage.camera.step(3) if stage.snaps(pointer) else FINE
        diameter = rounded(2 * float(np.linalg.norm(pointer.at - self._centre)), step)
        if self.carried or diameter * stage.camera.scale > 6 * REACH:
            diameter = max(diameter, fastener.d)
            placed = with_circle(self.origin, self._host, fastener, self._centre, diameter)
            reading = tr("{count} on Ø {diameter} mm", count=len(placed[1]), diameter=diameter)
            self.offer(placed, reading, pointer)

    def why_nothing(self) -> str:
        return tr("No circle was drawn: hold the button, and drag outwards from its centre.")


class CircleTool(Tool):
    def hint(self) -> str:
        return tr(
            "Drag outwards from its centre to draw a circle of {name}.",
            name=self.stage.fastener.name,
        )

    def begin(self, pointer: Pointer) -> Gesture:
        return DrawCircle(self.stage, pointer)
