"""Draws members from the node."""

from dataclasses import replace

import numpy as np
import shapely

from core.model import Joint
from geometry.frames import Frame, angle_of
from gui.canvas.aids.questions import direction_reading, slope_question
from gui.canvas.aids.snapping import rounded, snapped_angle
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.sheet import DASHED, Sheet, pen
from gui.canvas.picking import at_node, fastener_at, part_at
from gui.canvas.tools.tool import Gesture, Tool
from gui.document.open_project import Selection
from gui.edits.members import with_through
from gui.widgets.text import tr
from gui.widgets.theme import faded

_AT_THE_NODE = 14.0
"""Pixels within which the pointer gives no direction."""
_ACROSS_FROM = 40.0
"""Pixels behind the node from which a drag draws a member that runs through it."""


def _aim(stage: Stage, pointer: Pointer | None) -> tuple[float, float] | None:
    """The angle of a member drawn to the pointer, and a length that leaves room for fasteners."""
    reach = float(np.linalg.norm(pointer.at)) if pointer else 0.0
    if pointer is None or reach * stage.camera.scale < _AT_THE_NODE:
        return None
    angle = snapped_angle(angle_of(pointer.at), stage.joint.members, stage.snaps(pointer))
    return angle, rounded(max(reach, 2.5 * stage.section.depth), 50)


def _paint_reading(sheet: Sheet, pointer: Pointer, angle: float) -> None:
    towards = np.array([1.0, -1.0])
    sheet.labels.tag(direction_reading(angle), pointer.pixel, towards, sheet.colours.accent, 14)


def _newest(joint: Joint) -> Selection:
    return Selection(member=joint.members[-1].name)


class DrawMember(Gesture):
    def __init__(self, stage: Stage, start: Pointer) -> None:
        hint = tr("Release to add the member. Alt frees from snapping, Esc cancels.")
        super().__init__(stage, tr("Add member"), hint)
        self._start = start.at
        self._aimed: tuple[Pointer, float] | None = None

    def _crosses_the_node(self, angle: float) -> bool:
        along, across = Frame(angle).to_local(self._start)
        return bool(-along * self.stage.camera.scale > _ACROSS_FROM and abs(across) < -along / 3)

    def move(self, pointer: Pointer) -> None:
        stage, aim = self.stage, _aim(self.stage, pointer)
        self._aimed = aim and (pointer, aim[0])
        joint = self.origin
        try:
            joint = stage.with_member(*aim) if aim else joint
            if aim and self._crosses_the_node(aim[0]):
                joint = with_through(joint, joint.members[-1].name, True)
        finally:
            self.show(joint)

    def selection(self) -> Selection | None:
        joint = self.stage.document.joint
        return _newest(joint) if joint.members != self.origin.members else None

    def why_nothing(self) -> str:
        if self._aimed:
            return ""  # The refusal of that direction is on show.
        return tr("No member was drawn: drag away from the node, in the member's direction.")

    def paint(self, sheet: Sheet) -> None:
        if self._aimed:
            _paint_reading(sheet, *self._aimed)


class MemberTool(Tool):
    _clicked = Selection()

    def hint(self) -> str:
        return tr("Drag from the node, or across it for a through member; or aim and type a slope.")

    def gives_way(self, pointer: Pointer) -> bool:
        return fastener_at(self.stage, pointer) is not None and not at_node(self.stage, pointer)

    def press(self, pointer: Pointer) -> None:
        """On timber, only a drag draws: a click there selects that member instead."""
        self._clicked = part_at(self.stage, pointer)
        self.gesture = DrawMember(self.stage, pointer)
        if not self._clicked.member:
            self.drag(pointer)

    def drag(self, pointer: Pointer) -> None:
        self._clicked = Selection()
        super().drag(pointer)

    def release(self, pointer: Pointer) -> None:
        if not (self.gesture and self._clicked.member):
            super().release(pointer)
        else:
            self.cancel()
            self.stage.document.select(self._clicked)
            self.stage.finished.emit()

    def enter(self, typed: str = "") -> None:
        stage = self.stage
        near, length = _aim(stage, self.pointer) or (0.0, None)
        question = slope_question(tr("Add member"), near, lambda a: stage.with_member(a, length))
        stage.asked.emit(replace(question, selects=_newest), typed)

    def paint(self, sheet: Sheet) -> None:
        super().paint(sheet)
        aim, members = _aim(self.stage, self.pointer), self.stage.joint.members
        if self.gesture or not (self.pointer and aim and members):
            return
        (angle, length), half = aim, self.stage.section.depth / 2
        if not part_at(self.stage, self.pointer).member:
            ghost = Frame(angle).shape_to_global(shapely.box(0, -half, length, half))
            accent = sheet.colours.accent
            sheet.area(ghost, faded(accent, 0.08), pen(accent, 1.0, DASHED))
            _paint_reading(sheet, self.pointer, angle)
