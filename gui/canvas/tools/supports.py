"""Places the support, a weld or a steel pin, applied loads, and screws against splitting."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely

from core.language import Text
from core.model import Applied, Edge, InputError, Joint, SupportKind
from geometry.arcs import sides_of
from geometry.arrays import Point
from gui.canvas.aids.places import part_near, snapped_to_parts
from gui.canvas.aids.questions import applied_question
from gui.canvas.aids.snapping import FINE, rounded
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.sheet import Sheet, pen
from gui.canvas.picking import GRAB
from gui.canvas.tools.tool import Gesture, Tool
from gui.edits import screws, supports
from gui.edits.hosts import members_at
from gui.edits.outline import corners_of
from gui.edits.selection import Selection
from gui.widgets.text import tr

Put = Callable[[Pointer], tuple[Joint, Selection]]
"""The joint with a thing put where the pointer is, and how to select that thing."""


class PutDown(Gesture):
    """The thing appears at the press, and follows the pointer until the release."""

    def __init__(self, stage: Stage, text: str, put: Put, once: bool = True) -> None:
        hint = tr("Release to place it. Alt frees from snapping, Esc cancels.")
        super().__init__(stage, text, hint)
        self._put, self._once = put, once
        self._selection: Selection | None = None

    def move(self, pointer: Pointer) -> None:
        joint, selection = self._put(pointer)
        self.show(joint)
        self._selection = selection

    def selection(self) -> Selection | None:
        return self._selection

    def finish(self) -> None:
        super().finish()
        if self._selection and self._once:
            self.stage.finished.emit()


class _PointTool(Tool):
    """Marks the place to which a press would snap."""

    def place(self, pointer: Pointer) -> Point:
        stage = self.stage
        result = stage.document.committed.result
        return snapped_to_parts(result, pointer.at, stage.camera, stage.snaps(pointer))

    def part(self, pointer: Pointer) -> str:
        part = part_near(self.stage.document.committed.result, pointer.at, self.stage.camera)
        if part is None:
            raise InputError(Text("nothing was placed: click on a member or on the plate"))
        return part

    def paint(self, sheet: Sheet) -> None:
        if self.pointer and not self.gesture:
            pixel = sheet.camera.to_screen(self.place(self.pointer))
            sheet.ring(pixel, 4, pen(sheet.colours.accent, 1.5))


class SupportTool(_PointTool):
    def __init__(self, stage: Stage, kind: SupportKind) -> None:
        super().__init__(stage)
        self._kind = kind

    def hint(self) -> str:
        return tr("Click the member or the plate that is held, where the reaction acts.")

    def begin(self, pointer: Pointer) -> Gesture:
        def put(now: Pointer) -> tuple[Joint, Selection]:
            on, at = self.part(now), self.place(now)
            joint = supports.with_support(self.stage.joint, on, self._kind, at)
            return joint, Selection(support=True)

        return PutDown(self.stage, tr("Place the support"), put)


class SteelPinTool(_PointTool):
    def hint(self) -> str:
        return tr("Click where the pin goes through the steel plate.")

    def begin(self, pointer: Pointer) -> Gesture:
        def put(now: Pointer) -> tuple[Joint, Selection]:
            joint = supports.with_steel_pin(self.stage.joint, self.place(now))
            return joint, Selection(support=True)

        return PutDown(self.stage, tr("Place the pin"), put)


class WeldTool(_PointTool):
    def hint(self) -> str:
        return tr("Click a side of the steel plate to weld all of it, or drag along the weld.")

    def _side_at(self, pointer: Pointer) -> tuple[Point, Point]:
        corners = corners_of(self.stage.document.committed.result)
        sides = [((a[0], a[1]), (b[0], b[1])) for a, b in sides_of(corners) if len(a) == 2]
        gaps = [shapely.LineString(side).distance(shapely.Point(pointer.at)) for side in sides]
        if min(gaps, default=np.inf) * self.stage.camera.scale > GRAB:
            raise InputError(
                Text("nothing was welded: click a straight side of the plate, or drag")
            )
        return sides[int(np.argmin(gaps))]

    def begin(self, pointer: Pointer) -> Gesture:
        start = self.place(pointer)

        def put(now: Pointer) -> tuple[Joint, Selection]:
            dragged = np.linalg.norm(now.pixel - pointer.pixel) > GRAB
            line = (start, self.place(now)) if dragged else self._side_at(pointer)
            return supports.with_weld(self.stage.joint, line), Selection(support=True)

        return PutDown(self.stage, tr("Weld the plate"), put)


class LoadTool(_PointTool):
    def hint(self) -> str:
        return tr("Click where a purlin or another load bears on a member or the plate.")

    def press(self, pointer: Pointer) -> None:
        joint, case = self.stage.joint, self.stage.case
        self.stage.document.require_own_loads()
        blank = Applied(self.part(pointer), at=self.place(pointer))
        text = tr("Load in {load}", load=joint.loads[case].name) if joint.loads else tr("Load")
        question = applied_question(
            text, blank, lambda a: supports.with_new_applied(joint, case, a)
        )

        def newest(loaded: Joint) -> Selection:
            return Selection(applied=(case, len(loaded.loads[case].applied) - 1))

        self.stage.finished.emit()
        self.stage.asked.emit(replace(question, selects=newest), "")


class ScrewTool(Tool):
    def hint(self) -> str:
        return tr("Click beside the fasteners, near the edge from which the screws are driven.")

    def _put(self, pointer: Pointer) -> tuple[Joint, Selection]:
        stage, joint = self.stage, self.stage.joint
        under = members_at(stage.drawn, pointer.at)
        if not under:
            raise InputError(Text("nothing was placed: a screw must go into a member"))
        # Where two members lap: the one selected, or else the one nearest to splitting.
        checks = [c for c in stage.document.committed.result.checks if c.id == "splitting"]
        splits = {c.part: c.utilisation for c in sorted(checks, key=lambda c: c.utilisation)}
        selected = stage.document.selection.member
        member = joint.member(max(under, key=lambda name: (name == selected, splits.get(name, 0))))
        screw = stage.chosen_fastener
        if screw is None or not screw.fully_threaded or (screw.length or 0) < member.depth / 2:
            screw = screws.usual_screw(stage.document.project, joint, member)
        u, v = member.frame.to_local(pointer.at).tolist()
        u = rounded(u, stage.camera.step(2) if stage.snaps(pointer) else FINE)
        u = screws.clear_of_others(joint, member.name, u, screw.d, None)
        edge = Edge.UPPER if v >= member.offset else Edge.LOWER
        joint, ref = screws.with_new_line(joint, member.name, screw, u, edge)
        return joint, Selection(screws=ref)

    def begin(self, pointer: Pointer) -> Gesture:
        return PutDown(self.stage, tr("Add screws against splitting"), self._put, once=False)
