"""Paints a stack of plies with its fastener: to scale through the thickness."""

from typing import NamedTuple

import shapely
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent, QPen, QPolygonF, QStaticText
from PySide6.QtWidgets import QSizePolicy, QWidget

from core.eurocode.fasteners.lateral import lateral_capacity
from core.eurocode.working import Working
from core.language import Text, number
from core.model import PLATE, Ply, Stack
from core.output.wording.typeset import Words, html, joined, symbol
from core.output.workshop.views.section import fastener_outlines
from gui.widgets.theme import colours, faded, is_dark

_MARGIN = 10


class Span(NamedTuple):
    """A dimension through the thickness, from the front face."""

    start: float
    length: float
    name: Words = ""


def bearing_lengths(stack: Stack) -> list[Span]:
    """t1 and t2 as the capacity takes them, each on the ply that it belongs to."""
    working = Working()
    lateral_capacity(stack, {}, False, working)
    free = [ply for ply in stack.pierced if not ply.is_steel]
    spans = []
    for step in working.steps:
        if step.symbol in ("t_1", "t_2"):
            ply = min(free, key=lambda ply: abs(ply.thickness - step.value))
            free.remove(ply)
            spans.append(Span(ply.z, ply.thickness, symbol(step.symbol)))
    return spans


def overlap(stack: Stack) -> Span | None:
    """Where the fasteners from the two faces pass each other, within the middle ply."""
    point = stack.pierced[-1]
    length = 2 * point.thickness - stack.plies[1].thickness
    if stack.faces == 1 or length <= 0:
        return None
    return Span((stack.thickness - length) / 2, length, Text("overlap"))


def ply_colours(stack: Stack, ply: Ply) -> tuple[QColor, QColor]:
    """Its fill and its line."""
    shades = colours()
    if ply.is_steel:
        return shades.steel, shades.steel_line
    if ply.part == PLATE:
        return shades.plate, shades.plate_line
    first = next(each.part for each in stack.plies if each.part != PLATE)
    second = shades.timber.lighter(145) if is_dark() else shades.timber.darker(115)
    return shades.timber if ply.part == first else second, shades.timber_line


class SectionView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.stack: Stack | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(300, 180)

    def minimumSizeHint(self) -> QSize:
        return QSize(160, 110)

    def _fit(self, stack: Stack, lines: int) -> None:
        """Choose the scale and the band that the plies fill, leaving `lines` of dimensions."""
        low, _, high, radius = shapely.total_bounds(fastener_outlines(stack)).tolist()
        low, high = min(low, 0.0), max(high, stack.thickness)
        self._line = self.fontMetrics().height() + 6
        room = max(self.height() - lines * self._line - 2 * _MARGIN, 20)
        across = 2.8 * radius
        self._scale = min((self.width() - 4 * _MARGIN) / (high - low), room / across, 6.0)
        self._left = (self.width() - (high + low) * self._scale) / 2
        height = min(room, max(across * self._scale, 110))
        self._band = QRectF(0, _MARGIN + 2 * self._line + (room - height) / 2, 0, height)

    def _x(self, z: float) -> float:
        return self._left + z * self._scale

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours().base)
            if (stack := self.stack) is None:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            below = bearing_lengths(stack) + [span for span in [overlap(stack)] if span]
            self._fit(stack, 2 + len(below))
            for ply in stack.plies:
                self._paint_ply(painter, stack, ply)
            self._paint_fasteners(painter, stack)
            top, bottom = self._band.top(), self._band.bottom()
            self._paint_chain(painter, stack, top - 6)
            self._dimension(painter, Span(0, stack.thickness), top - 6 - self._line, top)
            for level, span in enumerate(below, 1):
                reach = self._band.center().y()
                self._dimension(painter, span, bottom + level * self._line, reach, colours().accent)

    def _paint_ply(self, painter: QPainter, stack: Stack, ply: Ply) -> None:
        fill, line = ply_colours(stack, ply)
        box = QRectF(
            self._x(ply.z), self._band.top(), ply.thickness * self._scale, self._band.height()
        )
        painter.fillRect(box, fill)
        if ply.part != PLATE:
            painter.fillRect(box, QBrush(faded(line, 0.18), Qt.BrushStyle.BDiagPattern))
        painter.setPen(QPen(line, 1))
        painter.drawLine(box.topLeft(), box.bottomLeft())
        painter.drawLine(box.topRight(), box.bottomRight())

    def _paint_fasteners(self, painter: QPainter, stack: Stack) -> None:
        axis = self._band.center().y()
        painter.setPen(QPen(colours().text, 1))
        painter.setBrush(colours().steel_line)
        for piece in fastener_outlines(stack):
            corners = [
                QPointF(self._x(z), axis + y * self._scale) for z, y in piece.exterior.coords
            ]
            painter.drawPolygon(QPolygonF(corners))

    def _paint_chain(self, painter: QPainter, stack: Stack, y: float) -> None:
        """Each ply's thickness, unless it would run into the one before."""
        taken = -1e9
        for ply in stack.plies:
            half = self.fontMetrics().horizontalAdvance(_millimetres(ply.thickness)) / 2 + 1
            middle = self._x(ply.z + ply.thickness / 2)
            fits = middle - half >= taken
            self._dimension(painter, Span(ply.z, ply.thickness), y, self._band.top(), written=fits)
            taken = middle + half if fits else taken

    def _dimension(
        self,
        painter: QPainter,
        span: Span,
        y: float,
        reach: float,
        ink: QColor | None = None,
        written: bool = True,
    ) -> None:
        left, right, ink = (
            self._x(span.start),
            self._x(span.start + span.length),
            ink or colours().muted,
        )
        for x in (left, right):
            painter.setPen(QPen(faded(ink, 0.35), 1))
            painter.drawLine(QPointF(x, y), QPointF(x, reach))
            painter.setPen(QPen(ink, 1.2))
            painter.drawLine(QPointF(x - 2.5, y + 2.5), QPointF(x + 2.5, y - 2.5))
        painter.drawLine(QPointF(left, y), QPointF(right, y))
        if not written:
            return
        figure = _millimetres(span.length)
        words = joined("&nbsp;=&nbsp;", (span.name, figure)) if span.name else html(figure)
        text = QStaticText(f"<nobr>{words}</nobr>")
        text.setTextFormat(Qt.TextFormat.RichText)
        text.prepare(font=self.font())
        size = text.size()
        x = min(max((left + right - size.width()) / 2, 2), self.width() - size.width() - 2)
        corner = QPointF(x, y - size.height() - 2)
        painter.fillRect(QRectF(corner, size).adjusted(0, 2, 0, 0), colours().base)
        painter.drawStaticText(corner, text)


def _millimetres(length: float) -> str:
    return number(round(length, 1))
