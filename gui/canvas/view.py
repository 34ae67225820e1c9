"""The drawing area. It zooms and pans by itself, and hands the rest to the tool in hand."""

from dataclasses import replace
from typing import Any, Generic, TypeVar

import numpy as np
import shapely
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from geometry.arrays import Floats
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.forces import ROOM
from gui.canvas.painting.supports import SIGN_HEIGHT
from gui.canvas.scene import Scene
from gui.canvas.tools.tool import AnyStage, BaseTool, Tool

_DRAG_FROM = 3.0
"""Pixels that the mouse must travel for a press to become a drag."""
_DWELL_MS = 40
"""A hand stops for longer than this before it presses, and not while it passes over things."""
_BLANK_SHEET = np.array([(-650.0, -500.0), (650.0, 500.0)])
_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton

AnyTool = TypeVar("AnyTool", bound=BaseTool[Any, Any])


def _pixel(position: QPointF) -> Floats:
    return np.array([position.x(), position.y()])


class BaseView(QWidget, Generic[AnyStage, AnyTool]):
    """Of a joint or of a truss, which a subclass paints."""

    refreshed = Signal()
    """The tool may have something else to say."""
    menu_wanted = Signal(QPoint)

    def __init__(self, stage: AnyStage, tool: AnyTool) -> None:
        super().__init__()
        self.stage, self.tool = stage, tool
        self._button: Qt.MouseButton | None = None
        self._last = np.zeros(2)
        self._dragging = self._panning = self._space = False
        self._framed: tuple[Floats, float] | None = None
        """What a fit showed, so that a resize shows it again. Zooming or panning drops it."""
        self._dwell = QTimer(self, singleShot=True, interval=_DWELL_MS)
        self._dwell.timeout.connect(self._let_tool_prepare)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(240, 160)

    def take(self, tool: AnyTool) -> None:
        self.tool.cancel()
        tool.pointer, self.tool = self.tool.pointer, tool
        self.refresh()

    def refresh(self) -> None:
        """Let the tool look again at what is under the pointer, and repaint."""
        tool = self.tool
        if tool.pointer:
            tool.pointer = replace(tool.pointer, at=self.stage.camera.to_plane(tool.pointer.pixel))
        if not tool.gesture:
            with self.stage.attempt(quietly=True):
                tool.hover()
        shape = Qt.CursorShape.ClosedHandCursor if self._panning or self._space else tool.cursor
        if shape is not self.cursor().shape():
            self.setCursor(shape)
        self.refreshed.emit()
        self.update_what_moved()

    def update_what_moved(self) -> None:
        self.update()

    def fit(self) -> None:
        raise NotImplementedError

    def _let_tool_prepare(self) -> None:
        with self.stage.attempt(quietly=True):
            self.tool.dwell()

    def look(self, camera: Camera) -> None:
        self.stage.camera, self._framed = camera, None
        self.refresh()

    def frame(self, points: Floats, margin: float) -> None:
        self.look(self.stage.camera.fitted(points, margin))
        self._framed = points, margin

    def zoom(self, factor: float, about: Floats | None = None) -> None:
        camera = self.stage.camera
        self.look(camera.zoomed(factor, camera.middle if about is None else about))

    def point(self, position: QPointF, keys: Qt.KeyboardModifier) -> Pointer:
        """Tell the tool where the mouse is."""
        pixel, held = _pixel(position), Qt.KeyboardModifier
        self.tool.pointer = Pointer(
            self.stage.camera.to_plane(pixel),
            pixel,
            shift=bool(keys & held.ShiftModifier),
            control=bool(keys & held.ControlModifier),
            alt=bool(keys & held.AltModifier),
        )
        return self.tool.pointer

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.stage.camera = replace(self.stage.camera, width=self.width(), height=self.height())
        if self._framed:
            self.frame(*self._framed)
        else:
            self.refresh()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.2 ** (event.angleDelta().y() / 120), _pixel(event.position()))

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() is Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom(1 + event.value(), _pixel(event.position()))
            return True
        return super().event(event)

    def _take_button(self, event: QMouseEvent) -> Pointer | None:
        """The pointer, if this press is for the tool. A second button is ignored."""
        if self._button is not None and event.buttons() != event.button():
            return None
        self.setFocus()
        self.stage.dismissed.emit()
        if self.tool.gesture:
            self.tool.cancel()
        pointer = self.point(event.position(), event.modifiers())
        if event.button() is _LEFT and not self._space and self.tool.gives_way(pointer):
            self.stage.finished.emit()
        self._button, self._last, self._dragging = event.button(), pointer.pixel, False
        self.refresh()
        self._panning = self._button is not _LEFT or self._space
        return None if self._panning else pointer

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if pointer := self._take_button(event):
            with self.stage.attempt():
                self.tool.press(pointer)
            self.refresh()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if pointer := self._take_button(event):
            with self.stage.attempt():
                self.tool.double_click(pointer)
            self.refresh()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pointer = self.point(event.position(), event.modifiers())
        if self._button is not None and not event.buttons() & self._button:
            self._button, self._panning = None, False  # Its release went to another window.
            self.tool.cancel()
        if self._button is not None:
            self._dragging |= bool(np.linalg.norm(pointer.pixel - self._last) >= _DRAG_FROM)
            if not self._dragging:
                return
            if self._panning:
                self.look(self.stage.camera.panned(pointer.pixel - self._last))
            else:
                with self.stage.attempt(quietly=not self.tool.gesture):
                    self.tool.drag(pointer)
            self._last = pointer.pixel
        else:
            self._dwell.start()
        self.refresh()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() is not self._button:
            return
        panned, self._button, self._panning = self._panning, None, False
        if not panned:
            with self.stage.attempt(quietly=True):
                self.tool.release(self.point(event.position(), event.modifiers()))
        self.refresh()
        if event.button() is _RIGHT and not self._dragging:
            self.menu_wanted.emit(event.position().toPoint())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The mouse's menu waits for the release, since the same button pans."""
        if event.reason() is QContextMenuEvent.Reason.Keyboard and not self.tool.gesture:
            self.tool.pointer = None
            self.refresh()
            self.menu_wanted.emit(self.rect().center())

    def leaveEvent(self, event: QEvent) -> None:
        if self._button is None:
            self.tool.pointer = None
            self.refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._space = True
            self.refresh()
        else:
            event.ignore()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._space = False
            self.refresh()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._space = False


class View(BaseView[Stage, Tool]):
    def __init__(self, stage: Stage, tool: Tool) -> None:
        super().__init__(stage, tool)
        self.scene = Scene(stage)
        self.scene.permitted_areas.found.connect(self.update)
        stage.guides.found.connect(self._show_guide)

    def update_what_moved(self) -> None:
        self.update(self.scene.moved_part(self.tool, self))

    def fit(self) -> None:
        result = self.stage.document.result
        shapes = [result.plate, *(drawn.outline for drawn in self.stage.drawn.values())]
        points = np.vstack([shapely.get_coordinates(shapes), *(g.xy for g in result.groups)])
        if support := result.joint.support:
            points = np.vstack([points, support.at])
        self.frame(points if self.stage.drawn else _BLANK_SHEET, ROOM + SIGN_HEIGHT * bool(support))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.scene.paint(painter, self.tool)

    def _show_guide(self) -> None:
        if not self.tool.gesture:
            coming = self.stage.guides.latest
            if coming and not self.tool.guide():
                with self.stage.attempt(quietly=True):
                    self.scene.prepare(coming.now(), self)
            self.update()
