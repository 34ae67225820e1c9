"""Words on the canvas, each put where it covers no other."""

import cmath
import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextDocument

from core.output.wording.typeset import Markup
from geometry.arrays import Floats
from gui.widgets.theme import colours, faded

Box = tuple[float, ...]
"""Left, top, right and bottom."""

_TURNS = np.tile(np.radians([0, 45, -45, 90, -90, 135, -135, 180]), 6)
_FURTHER = np.repeat([0, 14, 30, 50, 80, 130], 8)[:, None]
_RELUCTANCE = _FURTHER[:, 0] + 5 * np.abs(_TURNS)
"""What each place costs, in pixels of distance."""
_PER_HIDDEN_MARK = 38.0
_MARGIN = 3.0
_NARROW_CARD, _WIDE_CARD = 200.0, 300.0
_WRAPPED = Qt.TextFlag.TextWordWrap.value


@dataclass(frozen=True)
class Line:
    """A paragraph of a card: plain text, or `Markup`."""

    text: str
    colour: QColor
    bold: bool = False


@lru_cache(maxsize=512)
def _places(heading: int, gap: float) -> tuple[Floats, Floats]:
    """Where a label's corner may go from its anchor: so many pixels, and a share of its size."""
    angles = math.radians(heading) + _TURNS
    ways = np.column_stack([np.cos(angles), np.sin(angles)])
    return ways * (gap + _FURTHER), (ways / np.abs(ways).max(axis=1, keepdims=True) - 1) / 2


@lru_cache(maxsize=16)
def _rich(markup: str, font: QFont, colour: str, width: float) -> QTextDocument:
    page = QTextDocument()
    page.setDocumentMargin(0)
    page.setDefaultFont(font)
    page.setHtml(f'<span style="color:{colour}">{markup}</span>')
    page.setTextWidth(width)
    return page


def _measure(line: Line, font: QFont, width: float) -> QSizeF:
    if isinstance(line.text, Markup):
        page = _rich(line.text, font, line.colour.name(), width)
        return QSizeF(page.idealWidth(), page.size().height())
    return QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 0), _WRAPPED, line.text).size()


def _write(painter: QPainter, line: Line, font: QFont, room: QRectF) -> None:
    if isinstance(line.text, Markup):
        painter.translate(room.topLeft())
        _rich(line.text, font, line.colour.name(), room.width()).drawContents(painter)
        painter.translate(-room.topLeft())
    else:
        painter.setFont(font)
        painter.setPen(line.colour)
        painter.drawText(room, _WRAPPED, line.text)


class Labels:
    def __init__(self, painter: QPainter, width: int, height: int) -> None:
        self._painter = painter
        self._corner = np.array([width, height]) - _MARGIN
        self.taken: list[Box] = []
        self.marks: Floats = np.zeros((0, 2))
        """The pixels of the fasteners."""
        self._sorted: tuple[Floats, list[float], list[float]] | None = None
        """`marks`, with their x and their y in the order of x."""
        self.plain = QFont(painter.font())
        self.font = QFont(self.plain)
        self.font.setPointSizeF(max(self.font.pointSizeF() * 0.92, 8.0))
        self.bold = QFont(self.font)
        self.bold.setBold(True)

    def keep_clear(self, pixels: Floats, margin: float) -> None:
        """Let no label cover the box around these pixels."""
        low, high = pixels.min(axis=0) - margin, pixels.max(axis=0) + margin
        self.taken.append((*low.tolist(), *high.tolist()))

    def reserve(self, box: QRectF) -> None:
        self.taken.append((box.left(), box.top(), box.right(), box.bottom()))

    def _obstruction(self, box: Box, enough: float) -> float:
        """The cost of what a label there would cover. Counting stops at `enough`."""
        left, top, right, bottom = box
        cost = 0.0
        for x, y, r, b in self.taken:
            if x < right and left < r and y < bottom and top < b:
                cost = (cost or 1000) + (min(right, r) - max(left, x)) * (
                    min(bottom, b) - max(top, y)
                )
                if cost >= enough:
                    return cost
        if self._sorted is None or self._sorted[0] is not self.marks:
            xs, ys = self.marks[self.marks[:, 0].argsort()].T.tolist()
            self._sorted = self.marks, xs, ys
        _, xs, ys = self._sorted
        beside = sorted(ys[bisect_right(xs, left - 4) : bisect_left(xs, right + 4)])
        hidden = bisect_left(beside, bottom + 4) - bisect_right(beside, top - 4)
        return cost + _PER_HIDDEN_MARK * math.sqrt(hidden)

    def _place(self, size: QSizeF, at: Floats, towards: Floats, gap: float) -> QRectF:
        """Near `at` and `towards` a side: off other labels, and off fasteners if it can."""
        offsets, shares = _places(round(math.degrees(math.atan2(towards[1], towards[0]))), gap)
        extent = np.array([size.width(), size.height()])
        wanted = at + offsets + shares * extent
        low = np.maximum(np.minimum(wanted, self._corner - extent), _MARGIN)
        pushed = np.abs(low - wanted)
        reluctance = _RELUCTANCE + (pushed[:, 0] + pushed[:, 1]) / 4
        width, height = extent.tolist()
        best, least = (0.0, 0.0), math.inf
        # Mostly one of the first places is free, and the rest need not be looked at.
        order = reluctance.argsort(kind="stable")
        for cost, (left, top) in zip(reluctance[order].tolist(), low[order].tolist(), strict=True):
            if cost >= least:
                break
            cost += self._obstruction((left, top, left + width, top + height), least - cost)
            if cost < least:
                best, least = (left, top), cost
        box = QRectF(QPointF(*best), size)
        self.reserve(box.adjusted(-1, -1, 1, 1))
        return box

    def _leader(self, box: QRectF, at: Floats, colour: QColor) -> None:
        x, y = at.tolist()
        nearest = (min(max(x, box.left()), box.right()), min(max(y, box.top()), box.bottom()))
        if math.dist(nearest, (x, y)) > 16:
            self._painter.setPen(QPen(faded(colour, 0.8), 1, Qt.PenStyle.DotLine))
            self._painter.drawLine(QPointF(x, y), QPointF(*nearest))

    def tag(
        self,
        text: str,
        at: Floats,
        towards: Floats,
        colour: QColor,
        gap: float = 5,
        leader: bool = True,
    ) -> None:
        """A short label beside the pixel `at`, unless that is out of sight."""
        (x, y), (right, bottom) = at.tolist(), self._corner.tolist()
        if min(x, y, right - x, bottom - y) < -30:
            return
        size = QFontMetricsF(self.font).size(0, text) + QSizeF(8, 2)
        box, painter = self._place(size, at, towards, gap), self._painter
        if leader:
            self._leader(box, at, colour)
        painter.fillRect(box.toRect(), faded(colours().background, 0.88))
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(box.adjusted(4, 1, 0, 0), 0, text)

    def along(
        self, texts: Sequence[str], ends: Floats, aside: Floats, colour: QColor, boxed: bool = False
    ) -> None:
        """The first text that fits between two pixels, written along them and never upside down.

        Its near edge is `aside` pixels from their middle. With none it lies on them.
        """
        start, end = (complex(*pixel) for pixel in ends.tolist())
        way, shift, painter = end - start, complex(*aside.tolist()), self._painter
        metrics = QFontMetricsF(self.font)
        text = next((t for t in texts if metrics.horizontalAdvance(t) + 8 < abs(way)), "")
        at = (start + end) / 2 + shift * (1 + metrics.height() / 2 / (abs(shift) or 1))
        if not text or not (-99 < at.real < self._corner[0] + 99 and at.imag > -99):
            return
        box = QRectF(0, 0, metrics.horizontalAdvance(text) + 4, metrics.height() - 2)
        box.moveCenter(QPointF())
        painter.save()
        painter.translate(at.real, at.imag)
        painter.rotate((math.degrees(cmath.phase(way)) + 90.01) % 180 - 90.01)
        if boxed:
            painter.fillRect(box, faded(colours().background, 0.88))
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(QPointF(box.left() + 2, metrics.capHeight() / 2), text)
        painter.restore()

    def readout(self, lines: Sequence[Line], at: Floats, towards: Floats) -> None:
        """A few short lines of plain text, quick enough to follow the hand."""
        metrics, painter = QFontMetricsF(self.font), self._painter
        pitch, width = metrics.height(), max(metrics.horizontalAdvance(x.text) for x in lines)
        box = self._place(QSizeF(width + 10, len(lines) * pitch + 4), at, towards, 34)
        self._leader(box, at, colours().muted)
        painter.fillRect(box.toRect(), faded(colours().background, 0.88))
        painter.setFont(self.font)
        left, baseline = round(box.left() + 5), box.top() + 2 + metrics.ascent()
        for number, line in enumerate(lines):
            painter.setPen(line.colour)
            painter.drawText(left, round(baseline + number * pitch), line.text)

    def card(self, lines: Sequence[Line], at: Floats, towards: Floats, edge: QColor) -> None:
        """Several wrapped paragraphs in a frame, with a leader to the pixel `at`."""
        width = _NARROW_CARD if len(lines) == 1 else _WIDE_CARD
        fonts = [self.bold if line.bold else self.font for line in lines]
        sizes = [_measure(line, font, width) for font, line in zip(fonts, lines, strict=True)]
        whole = QSizeF(max(s.width() for s in sizes) + 18, sum(s.height() for s in sizes) + 12)
        box, painter = self._place(whole, at, towards, 34), self._painter
        self._leader(box, at, edge)
        box = QRectF(box.toRect()).adjusted(0.5, 0.5, -0.5, -0.5)
        painter.setPen(QPen(edge, 1))
        painter.setBrush(colours().base)
        painter.drawRoundedRect(box, 5, 5)
        top = box.top() + 5
        for line, font, size in zip(lines, fonts, sizes, strict=True):
            _write(painter, line, font, QRectF(box.left() + 8, top, width, size.height()))
            top += size.height()
