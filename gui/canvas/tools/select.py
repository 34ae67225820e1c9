"""The tool in hand by default: it picks, moves, pulls handles and explains."""

import numpy as np
from PySide6.QtCore import Qt

from gui.canvas import picking
from gui.canvas.aids.placing_guide import ComingGuide, PlacingGuide
from gui.canvas.aids.questions import forces_question, position_question, turn_question
from gui.canvas.aids.stage import Pointer, Stage, selection_of
from gui.canvas.handles import body_of, handles_of
from gui.canvas.handles.handle import Handle, paint_handle
from gui.canvas.painting.findings import paint_check, paint_fastener_report, paint_screw_report
from gui.canvas.painting.sheet import Sheet
from gui.canvas.tools.carry import MoveFasteners
from gui.canvas.tools.member import DrawMember
from gui.canvas.tools.pulling import UP_RIGHT, PullHandle, RubberBand
from gui.canvas.tools.tool import Gesture, PickingTool, Tool
from gui.document.open_project import FastenerRef, Selection
from gui.edits.fasteners import deleted, whole_group, with_twins
from gui.widgets.text import tr


class SelectTool(PickingTool[Stage, Gesture], Tool):
    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._on_handle = False
        """Whether the last press was: a click may bring one out under a double click."""
        self._handles: list[Handle] = []
        self.handle: Handle | None = None
        """The one under the pointer, like `fastener`."""
        self.fastener: FastenerRef | None = None
        self.body: Selection | None = None
        """The support, the load or the screws under the pointer."""
        self._guide: tuple[object, ComingGuide] | None = None
        self._guided: object = None
        self._next_move: tuple[object, MoveFasteners] | None = None

    def hint(self) -> str:
        selection = self.stage.document.selection
        if self.handle:
            return tr("{action}: drag, or double-click to type.", action=self.handle.question.text)
        if (
            self.pointer
            and not (self.fastener or self.body)
            and picking.at_node(self.stage, self.pointer)
        ):
            return tr("Drag from the node to draw a member.")
        if selection.member and self.stage.document.node:
            return tr("A new depth changes the whole bar. Its angle and forces are the truss's.")
        if selection.member:
            return tr(
                "Drag a handle, or type a slope (35 or 70%). Right-click for cuts and forces."
            )
        if selection.plate:
            return tr(
                "Drag a corner, a + to add one, or an arc to curve a side. Delete removes the "
                "one under the pointer."
            )
        if selection.applied:
            return tr("Drag the arrow to move it, or its tail to turn it. Enter types its value.")
        if selection.support or selection.screws:
            return tr(
                "Drag to move, Enter to type the position. Right-click for the other choices."
            )
        if selection.fasteners:
            return tr("Drag to move, Ctrl+drag to copy, arrows to nudge, Enter to type a position.")
        return tr(
            "Click to select, or drag around fasteners. The wheel zooms; the right button pans."
        )

    def hover(self) -> None:
        stage, pointer = self.stage, self.pointer
        self._handles, self.handle, self.fastener = handles_of(stage), None, None
        if pointer and self._handles:
            pixels = stage.camera.to_screen([handle.at for handle in self._handles])
            distances = np.linalg.norm(pixels - pointer.pixel, axis=1)
            if distances.min() <= picking.GRAB + 1:
                self.handle = self._handles[distances.argmin()]
        if pointer and not self.handle:
            self.fastener = picking.fastener_at(stage, pointer)
        free = pointer if not (self.handle or self.fastener) else None
        self.body = picking.body_at(stage, free) if free else None
        grabs = self.handle or self.fastener or self.body
        self.cursor = Qt.CursorShape.PointingHandCursor if grabs else Qt.CursorShape.ArrowCursor

    def _lone(self) -> FastenerRef | None:
        """One loose fastener, selected alone, keeps the guidance that it had while dragged."""
        chosen = self.stage.document.selection.fasteners
        return next(iter(chosen)) if len(chosen) == 1 and not self._handles else None

    def _move_of(self, grabbed: FastenerRef, copy: bool) -> MoveFasteners:
        """The drag of a fastener, with the rest of the selection if it is in it. It is kept."""
        stage, document = self.stage, self.stage.document
        others = stage.selected if grabbed in document.selection.fasteners else []
        refs = [grabbed, *(ref for ref in others if ref != grabbed)]
        subject = (stage.joint, document.project.basis, document.load, refs, copy)
        if self._next_move is None or self._next_move[0] != subject:
            self._next_move = subject, MoveFasteners(stage, with_twins(stage.joint, refs), copy)
        return self._next_move[1]

    def dwell(self) -> None:
        if self.pointer and self.fastener and not self.gesture:
            self._move_of(self.fastener, self.pointer.control)

    def guide(self) -> PlacingGuide | None:
        if self.gesture or not (lone := self._lone()):
            return super().guide()
        stage, document = self.stage, self.stage.document
        if self._guided != (document.committed, lone):
            self._guided = document.committed, lone
            others = (deleted(stage.joint, [lone]), document.project.basis, lone)
            if self._guide is None or self._guide[0] != others:
                self._guide = others, self._move_of(lone, copy=False).at_home.coming
        return self._guide[1].if_found() if self._guide else None

    def press(self, pointer: Pointer) -> None:
        super().press(pointer)
        self._on_handle = self.handle is not None
        self.dwell()

    def begin(self, pointer: Pointer) -> Gesture:
        stage = self.stage
        if self.handle:
            return PullHandle(stage, self.handle, pointer)
        if self.body:
            stage.document.select(self.body)
            if body := body_of(stage):
                return PullHandle(stage, body, pointer)
        if self.fastener is None:
            return (DrawMember if picking.at_node(stage, pointer) else RubberBand)(stage, pointer)
        move, self._next_move = self._move_of(self.fastener, pointer.control), None
        move.grabbed_at = pointer.at
        if len(move.at_home.refs) == 1 and not pointer.control:
            # A fastener's guide does not depend on its own place, so it holds after the move too.
            others = deleted(stage.joint, [self.fastener]), stage.document.project.basis
            self._guide = (*others, self.fastener), move.at_home.coming
        return move

    def click(self, pointer: Pointer) -> None:
        if not self.handle:
            self.pick(pointer)

    def pick(self, pointer: Pointer) -> None:
        document = self.stage.document
        adds = pointer.shift or pointer.control
        if self.fastener:
            before = document.selection.fasteners if adds else frozenset()
            document.select(selection_of(before ^ {self.fastener}))
        elif not adds:
            document.select(self.body or picking.part_at(self.stage, pointer))
        taken = self.fastener or self.body
        document.highlight_check(None if taken else picking.figure_at(self.stage, pointer))

    def double_click(self, pointer: Pointer) -> None:
        stage = self.stage
        if self._on_handle or self.body:
            self.enter()
        elif ref := picking.fastener_at(stage, pointer):
            stage.document.select(selection_of(whole_group(stage.joint, ref[0])))
        elif side := picking.forces_at(stage, pointer):
            self._ask_forces(*side)
        elif name := picking.part_at(stage, pointer).member:
            self._ask_forces(name, both=False)

    def _ask_forces(self, member: str, both: bool) -> None:
        stage = self.stage
        stage.document.require_own_loads()
        stage.asked.emit(forces_question(stage.joint, stage.case, member, both), "")

    def enter(self, typed: str = "") -> None:
        stage = self.stage
        if handle := self.handle or body_of(stage):
            stage.asked.emit(handle.typed or handle.question, typed)
        elif member := stage.selected_member:
            stage.asked.emit(turn_question(stage.joint, member), typed)
        elif stage.selected:
            stage.asked.emit(position_question(stage.joint, stage.selected), typed)

    def erase(self) -> bool:
        if self.handle and (removal := self.handle.removal):
            self.stage.commit(removal.text, removal.answer())
        elif (body := body_of(self.stage)) and (removal := body.removal):
            self.stage.commit(removal.text, removal.answer(), Selection())
        else:
            return False
        return True

    def paint(self, sheet: Sheet) -> None:
        if self.gesture:
            self.gesture.paint(sheet)
            return
        for handle in self._handles:
            paint_handle(sheet, handle, lit=handle is self.handle)
        if self._press and self.fastener:
            return  # Its card would stand in the way of the drag that is about to start.
        result, lone = self.stage.document.shown_result, self._lone()
        if self.handle:
            pixel = sheet.camera.to_screen(self.handle.at)
            sheet.labels.tag(self.handle.reading(), pixel, UP_RIGHT, sheet.colours.accent, 14)
        elif ref := self.fastener or lone:
            paint_fastener_report(
                sheet, result, ref, measured=ref == lone, described=ref == self.fastener
            )
        elif self.body and self.body.screws:
            paint_screw_report(sheet, result, self.body.screws)
        elif self.pointer:
            check = picking.figure_at(self.stage, self.pointer)
            if check and check is not self.stage.document.highlight:
                paint_check(sheet, result, check)
