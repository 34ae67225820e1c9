"""Draws bars: by a drag, from click to click, or by a typed length and slope."""

import cmath
import math

import shapely

from core.model import Truss
from gui.canvas.aids.questions import Ask, Question, angle_ask, direction_reading
from gui.canvas.aids.stage import Pointer
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.document.open_project import Selection
from gui.edits.members import USUAL_MEMBER, angle_for_slope, slope_of
from gui.edits.truss.drawing import Spot, spot_at
from gui.edits.truss.moving import require_length
from gui.truss.picking import GRAB, Snapped, spot_under
from gui.truss.stage import TrussStage
from gui.truss.tools.tool import TrussTool, paint_snapped, place_reading
from gui.widgets.text import tr
from gui.widgets.theme import faded

_USUAL_LENGTH = 3000.0


def _way(start: Spot, end: Spot) -> tuple[float, float]:
    """The length, and the angle in degrees."""
    length, angle = cmath.polar(complex(*end.at) - complex(*start.at))
    return length, math.degrees(angle) % 360


class BarTool(TrussTool):
    """A bar that is ended by a click, or typed, is followed by one that starts there."""

    def __init__(self, stage: TrussStage) -> None:
        super().__init__(stage)
        self.start: Spot | None = None
        self._dragged = False
        self._typed_end: Spot | None = None

    def hint(self) -> str:
        if self.start:
            return tr("Click where the bar ends, or type its length. Esc stops.")
        return tr("Drag from one end of a bar to the other, or click where it starts.")

    def _aim(self, pointer: Pointer) -> Snapped:
        return spot_under(self.stage, pointer, start=self.start.at if self.start else None)

    def press(self, pointer: Pointer) -> None:
        self._dragged = False
        self.start = self.start or self._aim(pointer).spot

    def drag(self, pointer: Pointer) -> None:
        self._dragged = True

    def release(self, pointer: Pointer) -> None:
        stage, start, end = self.stage, self.start, self._aim(pointer).spot
        if start is None or _way(start, end)[0] * stage.camera.scale <= GRAB:
            return
        if self._dragged:
            self.start = None
        truss, name = stage.with_bar(start, end)
        stage.commit(tr("Add bar"), truss, Selection(bar=name))
        stage.complained.emit("")
        self.start = None if self._dragged else spot_at(truss, end.at)

    def double_click(self, pointer: Pointer) -> None:
        self.start = None

    def enter(self, typed: str = "") -> None:
        stage, aimed = self.stage, self._aim(self.pointer).spot if self.pointer else None
        node = stage.document.selection.node
        chosen = spot_at(stage.truss, stage.truss.node(node).at if node else (0.0, 0.0))
        start = self.start or (aimed if aimed and stage.truss.nodes and not node else chosen)
        length, near = _way(start, aimed) if self.start and aimed else (0.0, 0.0)
        added: list[str] = []

        def answer(length: float, slope: float) -> Truss:
            require_length(length)
            way = cmath.rect(length, math.radians(angle_for_slope(slope, near)))
            end = spot_at(stage.truss, (start.at[0] + way.real, start.at[1] + way.imag))
            truss, name = stage.with_bar(start, end)
            added.append(name)
            self._typed_end = spot_at(truss, end.at)
            return truss

        asks = (
            Ask(tr("Length"), length or _USUAL_LENGTH),
            angle_ask(tr("Slope (° or %)"), slope_of(near)),
        )
        question = Question(tr("Add bar"), asks, answer, lambda _: Selection(bar=added[-1]))
        stage.asked.emit(question, typed)

    def cancel(self) -> bool:
        """Every edit comes through here, that of a typed bar too."""
        start, self.start, self._typed_end = self.start, self._typed_end, None
        return super().cancel() or start is not None

    def paint(self, sheet: Sheet) -> None:
        accent, aimed = sheet.colours.accent, self._aim(self.pointer) if self.pointer else None
        if self.start:
            sheet.ring(sheet.camera.to_screen(self.start.at), 4, pen(accent), accent)
        if aimed is None:
            return
        length, angle = _way(self.start, aimed.spot) if self.start else (0.0, 0.0)
        if not (self.start and length):
            paint_snapped(sheet, aimed, aimed.spot.node or place_reading(aimed.spot.at))
            return
        like = self.stage.selected_bar or next(reversed(self.stage.truss.bars), USUAL_MEMBER)
        axis = shapely.LineString([self.start.at, aimed.spot.at])
        ghost = axis.buffer(like.depth / 2, cap_style="flat")
        sheet.area(ghost, faded(accent, 0.12), pen(accent, 1.0, DASHED))
        paint_snapped(sheet, aimed, f"{length:.0f} mm, {direction_reading(angle)}")
