"""The tool in hand by default: it picks, moves, pulls handles and explains."""

import numpy as np
import shapely
from PySide6.QtCore import Qt

from gui.canvas import picking
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.questions import forces_question, position_question, turn_question
from gui.canvas.aids.stage import Pointer, Stage, selection_of
from gui.canvas.handles import handles_of
from gui.canvas.handles.handle import Handle, Pull, paint_handle
from gui.canvas.painting.findings import paint_check, paint_fastener_report
from gui.canvas.painting.sheet import Sheet, pen
from gui.canvas.tools.carry import MoveFasteners
from gui.canvas.tools.member import DrawMember
from gui.canvas.tools.tool import Gesture, Tool
from gui.document.open_project import FastenerRef, Selection
from gui.edits.fasteners import deleted, whole_group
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


class SelectTool(Tool):
    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._press: Pointer | None = None
        self._on_handle = False
        """Whether the last press was: a click may bring one out under a double click."""
        self._handles: list[Handle] = []
        self.handle: Handle | None = None
        """The one under the pointer, like `fastener`."""
        self.fastener: FastenerRef | None = None
        self._guide: tuple[object, PlacingGuide] | None = None
        self._next_move: tuple[object, MoveFasteners] | None = None

    def hint(self) -> str:
        selection = self.stage.document.selection
        if self.handle:
            return tr("{action}: drag, or double-click to type.", action=self.handle.question.text)
        if self.pointer and not self.fastener and picking.at_node(self.stage, self.pointer):
            return tr("Drag from the node to draw a member.")
        if selection.member:
            return tr(
                "Drag a handle, or type a slope (35 or 70%). Right-click for cuts and forces."
            )
        if selection.plate:
            return tr(
                "Drag a corner, or a + to add one. Delete removes the corner under the pointer."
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
        grabs = self.handle or self.fastener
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
            self._next_move = subject, MoveFasteners(stage, refs, copy)
        return self._next_move[1]

    def dwell(self) -> None:
        if self.pointer and self.fastener and not self.gesture:
            self._move_of(self.fastener, self.pointer.control)

    def guide(self) -> PlacingGuide | None:
        if self.gesture or not (lone := self._lone()):
            return super().guide()
        stage = self.stage
        others = (deleted(stage.joint, [lone]), stage.document.project.basis, lone)
        if self._guide is None or self._guide[0] != others:
            self._guide = others, self._move_of(lone, copy=False).at_home.guide
        return self._guide[1]

    def press(self, pointer: Pointer) -> None:
        self._press, self._on_handle = pointer, self.handle is not None
        self.dwell()

    def begin(self, pointer: Pointer) -> Gesture:
        stage = self.stage
        if self.handle:
            return PullHandle(stage, self.handle, pointer)
        if self.fastener is None:
            return (DrawMember if picking.at_node(stage, pointer) else RubberBand)(stage, pointer)
        move, self._next_move = self._move_of(self.fastener, pointer.control), None
        move.grabbed_at = pointer.at
        return move

    def drag(self, pointer: Pointer) -> None:
        press, self._press = self._press, None
        if press:
            self.gesture = self.begin(press)
        super().drag(pointer)

    def release(self, pointer: Pointer) -> None:
        press, self._press = self._press, None
        if press and not self.handle:
            self.pick(press)
        super().release(pointer)

    def pick(self, pointer: Pointer) -> None:
        document = self.stage.document
        adds = pointer.shift or pointer.control
        if self.fastener:
            before = document.selection.fasteners if adds else frozenset()
            document.select(selection_of(before ^ {self.fastener}))
        elif not adds:
            document.select(picking.part_at(self.stage, pointer))
        document.highlight_check(None if self.fastener else picking.figure_at(self.stage, pointer))

    def double_click(self, pointer: Pointer) -> None:
        stage = self.stage
        if self._on_handle:
            self.enter()
        elif ref := picking.fastener_at(stage, pointer):
            stage.document.select(selection_of(whole_group(stage.joint, ref[0])))
        elif name := picking.forces_at(stage, pointer) or picking.part_at(stage, pointer).member:
            stage.asked.emit(forces_question(stage.joint, stage.case, name), "")

    def enter(self, typed: str = "") -> None:
        stage = self.stage
        if self.handle:
            stage.asked.emit(self.handle.typed or self.handle.question, typed)
        elif member := stage.selected_member:
            stage.asked.emit(turn_question(stage.joint, member), typed)
        elif stage.selected:
            stage.asked.emit(position_question(stage.joint, stage.selected), typed)

    def erase(self) -> bool:
        if removal := self.handle and self.handle.removal:
            self.stage.commit(removal.text, removal.answer())
        return bool(removal)

    def cancel(self) -> bool:
        self._press = None
        return super().cancel()

    def paint(self, sheet: Sheet) -> None:
        if self.gesture:
            self.gesture.paint(sheet)
            return
        for handle in self._handles:
            paint_handle(sheet, handle, lit=handle is self.handle)
        result, lone = self.stage.document.shown_result, self._lone()
        if self.handle:
            pixel = sheet.camera.to_screen(self.handle.at)
            sheet.labels.tag(self.handle.reading(), pixel, UP_RIGHT, sheet.colours.accent, 14)
        elif ref := self.fastener or lone:
            paint_fastener_report(
                sheet, result, ref, measured=ref == lone, described=ref == self.fastener
            )
        elif self.pointer:
            check = picking.figure_at(self.stage, self.pointer)
            if check and check is not self.stage.document.highlight:
                paint_check(sheet, result, check)
