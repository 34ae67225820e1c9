"""Gives the docks their size back once the window has room for it again."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QDockWidget, QMainWindow

from gui.document import settings

_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical


class DockSizes(QObject):
    """Qt shrinks a dock in a small window and never grows it again, so this keeps what is wanted.

    `usual` is each dock's width, or its height if it lies at the bottom, in pixels. Only dragging
    a separator changes what is wanted.
    """

    def __init__(self, window: QMainWindow, usual: dict[QDockWidget, int]) -> None:
        super().__init__(window)
        self._window, self._usual = window, usual
        self._wanted = {
            dock: settings.remembered_size(self._key(dock), size) for dock, size in usual.items()
        }
        self._at_press: dict[QDockWidget, int] = {}
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._apply)
        window.installEventFilter(self)
        for dock in usual:
            dock.visibilityChanged.connect(self._apply_soon)

    def reset(self) -> None:
        self._wanted = dict(self._usual)
        self._apply()

    def remember(self) -> None:
        for dock, size in self._wanted.items():
            settings.remember(self._key(dock), str(size))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Resize:
            self._apply_soon()
        elif event.type() is QEvent.Type.MouseButtonPress:
            self._at_press = self._sizes()
        elif event.type() is QEvent.Type.MouseButtonRelease:
            before, self._at_press = self._at_press, {}
            for dock, size in self._sizes().items():
                if size != before.get(dock, size):
                    self._wanted[dock] = size
        return False

    def _key(self, dock: QDockWidget) -> str:
        return f"window/{dock.objectName()}"

    def _direction(self, dock: QDockWidget) -> Qt.Orientation:
        below = self._window.dockWidgetArea(dock) is Qt.DockWidgetArea.BottomDockWidgetArea
        return _DOWN if below else _ACROSS

    def _sizes(self) -> dict[QDockWidget, int]:
        return {
            dock: dock.height() if self._direction(dock) is _DOWN else dock.width()
            for dock in self._wanted
            if dock.isVisible() and not dock.isFloating()
        }

    def _apply_soon(self) -> None:
        self._timer.start()

    def _apply(self) -> None:
        for direction in (_ACROSS, _DOWN):
            docks = [dock for dock in self._sizes() if self._direction(dock) is direction]
            self._window.resizeDocks(docks, [self._wanted[dock] for dock in docks], direction)
