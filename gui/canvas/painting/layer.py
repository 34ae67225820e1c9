"""Pictures of parts of the frame, so that a frame paints only what has changed."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QPixmap, QRegion

from geometry.arrays import Floats, as_points
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.labels import Box
from gui.canvas.painting.sheet import Sheet
from gui.widgets.theme import colours, is_dark


def _sized(pixmap: QPixmap, camera: Camera, ratio: float) -> QPixmap:
    """The same pixmap if it fits the view, or else a clear one that does."""
    size = QSize(camera.width + 1, camera.height + 1) * ratio
    if pixmap.size() != size or pixmap.devicePixelRatio() != ratio:
        pixmap = QPixmap(size)
        pixmap.setDevicePixelRatio(ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
    return pixmap


def _around(box: Box) -> QRect:
    left, top, right, bottom = (min(max(edge, -1e5), 1e5) for edge in box)
    return QRectF(QPointF(left - 3, top - 3), QPointF(right + 3, bottom + 3)).toAlignedRect()


class Layer:
    """Painted again only when its key changes.

    One that is not `opaque` is copied only where it has kept labels clear.
    """

    def __init__(self, opaque: bool) -> None:
        self._opaque = opaque
        self._pixmap = QPixmap()
        self._key: object = None
        self._region = QRegion()
        self.boxes: list[Box] = []
        """What its labels cover."""
        self.marks: Floats = as_points([])
        """The pixels of its fasteners."""

    def shows(self, key: object, camera: Camera, ratio: float) -> bool:
        return (key, camera, ratio, is_dark()) == self._key

    def show(self, target: Sheet, key: object, paint: Callable[[Sheet], None]) -> None:
        ratio = target.painter.device().devicePixelRatioF()
        if not self.shows(key, target.camera, ratio):
            self._repaint(target, ratio, paint)
            self._key = key, target.camera, ratio, is_dark()
        target.labels.taken += self.boxes
        self.copy_to(target.painter)

    def copy_to(self, painter: QPainter) -> None:
        if not self._opaque:
            painter.setClipRegion(self._region)
        painter.drawPixmap(0, 0, self._pixmap)
        painter.setClipping(False)

    def _repaint(self, target: Sheet, ratio: float, paint: Callable[[Sheet], None]) -> None:
        self._pixmap = _sized(self._pixmap, target.camera, ratio)
        self._pixmap.fill(colours().background if self._opaque else Qt.GlobalColor.transparent)
        with QPainter(self._pixmap) as painter:
            painter.setFont(target.labels.plain)
            sheet = Sheet(painter, target.camera)
            sheet.labels.taken, sheet.labels.marks = list(target.labels.taken), target.labels.marks
            paint(sheet)
        self.boxes, self.marks = sheet.labels.taken[len(target.labels.taken) :], sheet.labels.marks
        self._region = QRegion()
        for box in () if self._opaque else self.boxes:
            self._region += _around(box)


class FloatingLayer:
    """What moves with the hand, on a clear ground. It knows how much of the view it covers."""

    def __init__(self) -> None:
        self._pixmap = QPixmap()
        self.covered = QRect()

    def repaint(
        self, over: Layer, camera: Camera, ratio: float, font: QFont, paint: Callable[[Sheet], None]
    ) -> QRect:
        """Its labels keep off those of the layer `over`. Returns the part that has changed."""
        self._pixmap, before = _sized(self._pixmap, camera, ratio), self.covered
        with QPainter(self._pixmap) as painter:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Source)
            painter.fillRect(before, Qt.GlobalColor.transparent)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
            painter.setFont(font)
            sheet = Sheet(painter, camera)
            sheet.labels.taken, sheet.labels.marks = list(over.boxes), over.marks
            paint(sheet)
        self.covered = QRect()
        for box in (*sheet.labels.taken[len(over.boxes) :], *sheet.touched):
            self.covered |= _around(box)
        return before | self.covered

    def copy_to(self, painter: QPainter) -> None:
        painter.setClipRect(self.covered)
        painter.drawPixmap(0, 0, self._pixmap)
        painter.setClipping(False)
