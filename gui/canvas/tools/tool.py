"""The base classes: a tool stays in hand, and a gesture lasts from a press to its release."""

from typing import Generic, TypeVar

from PySide6.QtCore import Qt

from core.model import Joint
from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.stage import BaseStage, Pointer, Stage
from gui.canvas.painting.sheet import Sheet
from gui.document.open_project import FastenerRef, Selection


class BaseGesture:
    """On a joint or on a truss."""

    hint: str

    def move(self, pointer: Pointer) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        raise NotImplementedError

    def paint(self, sheet: Sheet) -> None:
        """Draw over the joint or the truss."""


AnyStage = TypeVar("AnyStage", bound=BaseStage)
AnyGesture = TypeVar("AnyGesture", bound=BaseGesture)


class Gesture(BaseGesture):
    """Previews a joint at each move, and commits the last one that the model accepted."""

    def __init__(self, stage: Stage, text: str, hint: str) -> None:
        self.stage, self.text, self.hint = stage, text, hint
        self.origin = stage.joint
        self.guide: PlacingGuide | None = None
        self.carried: tuple[FastenerRef, ...] | None = None
        """The fasteners to show as selected, where the document's selection does not fit."""

    @property
    def floats(self) -> bool:
        """Whether `paint` draws the carried fasteners itself, over the joint as last checked."""
        return False

    def show(self, joint: Joint) -> None:
        if joint != self.stage.document.joint:
            self.stage.document.preview(joint)

    def selection(self) -> Selection | None:
        """What to select once it is committed; None leaves the selection alone."""
        return None

    def why_nothing(self) -> str:
        """What to tell the user if the gesture ends without having changed the joint."""
        return ""

    def finish(self) -> None:
        joint = self.stage.document.joint
        self.stage.commit(self.text, joint, self.selection())
        if joint == self.origin and (reason := self.why_nothing()):
            self.stage.complained.emit(reason)


class BaseTool(Generic[AnyStage, AnyGesture]):
    """By default a press begins a gesture, which a drag moves and the release commits."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, stage: AnyStage) -> None:
        self.stage = stage
        self.gesture: AnyGesture | None = None
        self.pointer: Pointer | None = None
        """Where the mouse is; None when it is outside the view."""

    def hint(self) -> str:
        raise NotImplementedError

    def begin(self, pointer: Pointer) -> AnyGesture | None:
        return None

    def gives_way(self, pointer: Pointer) -> bool:
        """Whether a press there is surely meant for the Select tool."""
        return False

    def press(self, pointer: Pointer) -> None:
        self.gesture = self.begin(pointer)
        self.drag(pointer)

    def drag(self, pointer: Pointer) -> None:
        if self.gesture:
            self.gesture.move(pointer)

    def release(self, pointer: Pointer) -> None:
        gesture, self.gesture = self.gesture, None
        if gesture:
            gesture.finish()

    def hover(self) -> None:
        """The pointer moved with no button down, or what lies under it changed."""

    def dwell(self) -> None:
        """The pointer has stopped: time to prepare what a press there would need."""

    def double_click(self, pointer: Pointer) -> None:
        """The second press of a double click. Ignored, so that nothing is placed twice."""

    def enter(self, typed: str = "") -> None:
        """Enter was pressed, or a number was begun."""

    def erase(self) -> bool:
        """Delete was pressed. Returns whether the tool had something of its own to remove."""
        return False

    def cancel(self) -> bool:
        """Drop whatever is under way. Returns whether anything was."""
        gesture, self.gesture = self.gesture, None
        self.stage.document.cancel_preview()
        return gesture is not None

    def paint(self, sheet: Sheet) -> None:
        if self.gesture:
            self.gesture.paint(sheet)


class PickingTool(BaseTool[AnyStage, AnyGesture]):
    """A press waits: a drag from it begins a gesture, and a release on the spot is a click."""

    def __init__(self, stage: AnyStage) -> None:
        super().__init__(stage)
        self._press: Pointer | None = None

    def pick(self, pointer: Pointer) -> None:
        """Select what lies there."""
        raise NotImplementedError

    def click(self, pointer: Pointer) -> None:
        self.pick(pointer)

    def press(self, pointer: Pointer) -> None:
        self._press = pointer

    def drag(self, pointer: Pointer) -> None:
        press, self._press = self._press, None
        if press:
            self.gesture = self.begin(press)
        super().drag(pointer)

    def release(self, pointer: Pointer) -> None:
        press, self._press = self._press, None
        if press:
            self.click(press)
        super().release(pointer)

    def cancel(self) -> bool:
        self._press = None
        return super().cancel()


class Tool(BaseTool[Stage, Gesture]):
    """One that works on a joint."""

    def guide(self) -> PlacingGuide | None:
        return self.gesture.guide if self.gesture else None
