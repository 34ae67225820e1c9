"""Words on the canvas, each put where it covers no other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from geometry.arrays import Floats
from gui.theme import colours, faded

_TURNS = (0, 45, -45, 90, -90, 135, -135, 180)
_FURTHER = (0, 18, 42, 80, 130)
_CARD_WIDTH = 290.0
_WRAPPED = Qt.TextFlag.TextWordWrap.value


@dataclass(frozen=True)
class Line:
    """A paragraph of a card."""

    text: str
    colour: QColor
    bold: bool = False


def _covered(first: QRectF, second: QRectF) -> float:
    common = first.intersected(second)
    return common.width() * common.height()


class Labels:
    def __init__(self, painter: QPainter, width: int, height: int) -> None:
        self._painter = painter
        self._view = QRectF(3, 3, width - 6, height - 6)
        self.taken: list[QRectF] = []
        self.font = QFont(painter.font())
        self.font.setPointSizeF(max(self.font.pointSizeF() * 0.92, 8.0))
        self.bold = QFont(self.font)
        self.bold.setBold(True)

    def keep_clear(self, pixels: Floats, margin: float) -> None:
        """Let no label cover the box around these pixels."""
        low, high = pixels.min(axis=0) - margin, pixels.max(axis=0) + margin
        self.taken.append(QRectF(QPointF(*low.tolist()), QPointF(*high.tolist())))

    def _candidates(
        self, size: QSizeF, at: Floats, towards: Floats, gap: float
    ) -> Iterator[QRectF]:
        x, y = at.tolist()
        width, height, view = size.width(), size.height(), self._view
        heading = math.atan2(towards[1], towards[0])
        for further in _FURTHER:
            for turn in _TURNS:
                cos, sin = (f(heading + math.radians(turn)) for f in (math.cos, math.sin))
                edge = 1 / max(abs(cos), abs(sin))
                left = x + cos * (gap + further) + (cos * edge - 1) * width / 2
                top = y + sin * (gap + further) + (sin * edge - 1) * height / 2
                left = max(min(left, view.right() - width), view.left())
                yield QRectF(left, max(min(top, view.bottom() - height), view.top()), width, height)

    def _place(self, size: QSizeF, at: Floats, towards: Floats, gap: float) -> QRectF:
        tried = []
        for box in self._candidates(size, at, towards, gap):
            if not any(map(box.intersects, self.taken)):
                break
            tried.append(box)
        else:
            box = min(tried, key=lambda box: sum(_covered(box, other) for other in self.taken))
        self.taken.append(box.adjusted(-1, -1, 1, 1))
        return box

    def _leader(self, box: QRectF, at: Floats, colour: QColor) -> None:
        x, y = at.tolist()
        nearest = (min(max(x, box.left()), box.right()), min(max(y, box.top()), box.bottom()))
        if math.dist(nearest, (x, y)) > 16:
            self._painter.setPen(QPen(faded(colour, 0.55), 1, Qt.PenStyle.DotLine))
            self._painter.drawLine(QPointF(x, y), QPointF(*nearest))

    def tag(self, text: str, at: Floats, towards: Floats, colour: QColor, gap: float = 5) -> None:
        """A short label beside the pixel `at`, unless that is out of sight."""
        if not self._view.adjusted(-30, -30, 30, 30).contains(*at.tolist()):
            return
        size = QFontMetricsF(self.font).size(0, text) + QSizeF(8, 2)
        box, painter = self._place(size, at, towards, gap), self._painter
        self._leader(box, at, colour)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(colours().background, 0.88))
        painter.drawRoundedRect(box, 3, 3)
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(box.adjusted(4, 1, 0, 0), 0, text)

    def card(self, lines: Sequence[Line], at: Floats, towards: Floats, edge: QColor) -> None:
        """Several wrapped paragraphs in a frame, with a leader to the pixel `at`."""
        fonts = [self.bold if line.bold else self.font for line in lines]
        sizes = [
            QFontMetricsF(font).boundingRect(QRectF(0, 0, _CARD_WIDTH, 0), _WRAPPED, line.text)
            for font, line in zip(fonts, lines, strict=True)
        ]
        whole = QSizeF(max(s.width() for s in sizes) + 18, sum(s.height() for s in sizes) + 12)
        box, painter = self._place(whole, at, towards, 34), self._painter
        self._leader(box, at, edge)
        box = QRectF(box.toRect()).adjusted(0.5, 0.5, -0.5, -0.5)
        painter.setPen(QPen(edge, 1))
        painter.setBrush(colours().base)
        painter.drawRoundedRect(box, 5, 5)
        top = box.top() + 5
        for line, font, size in zip(lines, fonts, sizes, strict=True):
            painter.setFont(font)
            painter.setPen(line.colour)
            room = QRectF(box.left() + 8, top, _CARD_WIDTH, size.height())
            painter.drawText(room, _WRAPPED, line.text)
            top += size.height()
