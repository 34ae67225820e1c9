"""A picture of part of the frame, painted again only when what it shows has changed."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPixmap, QRegion

from gui.canvas.painting.labels import Box
from gui.canvas.painting.sheet import Sheet
from gui.widgets.theme import colours, is_dark


class Layer:
    """One that is not `opaque` is copied only where it has kept labels clear."""

    def __init__(self, opaque: bool) -> None:
        self._opaque = opaque
        self._pixmap = QPixmap()
        self._key: object = None
        self._region = QRegion()
        self._boxes: list[Box] = []

    def show(self, target: Sheet, key: object, paint: Callable[[Sheet], None]) -> None:
        ratio = target.painter.device().devicePixelRatioF()
        if (whole := (key, target.camera, ratio, is_dark())) != self._key:
            self._repaint(target, ratio, paint)
            self._key = whole
        target.labels.taken += self._boxes
        if not self._opaque:
            target.painter.setClipRegion(self._region)
        target.painter.drawPixmap(0, 0, self._pixmap)
        target.painter.setClipping(False)

    def _repaint(self, target: Sheet, ratio: float, paint: Callable[[Sheet], None]) -> None:
        size = QSize(target.camera.width + 1, target.camera.height + 1) * ratio
        if self._pixmap.size() != size:
            self._pixmap = QPixmap(size)
        self._pixmap.setDevicePixelRatio(ratio)
        self._pixmap.fill(colours().background if self._opaque else Qt.GlobalColor.transparent)
        with QPainter(self._pixmap) as painter:
            painter.setFont(target.labels.plain)
            sheet = Sheet(painter, target.camera)
            sheet.labels.taken, sheet.labels.marks = list(target.labels.taken), target.labels.marks
            paint(sheet)
        self._boxes, self._region = sheet.labels.taken[len(target.labels.taken) :], QRegion()
        for left, top, right, bottom in self._boxes:
            box = QRectF(QPointF(left, top), QPointF(right, bottom))
            self._region += box.adjusted(-3, -3, 3, 3).toAlignedRect()
