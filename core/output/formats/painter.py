"""A drawing through QPainter: the preview, thumbnails and PDF."""

from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QPainter, QPainterPath, QPen, QPolygonF

from core.output.drawing.lettering import CAP_HEIGHT
from core.output.drawing.model import Drawing, Fill, Label, Line, Pen, Ring
from core.output.formats.qt import font_family

_EM = 512
"""Text is laid out this many pixels high and scaled down, so that no width is rounded."""


@cache
def _font(bold: bool) -> QFont:
    font = QFont(font_family())
    font.setPixelSize(_EM)
    font.setBold(bold)
    font.setKerning(False)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


@cache
def _pen(pen: Pen) -> QPen:
    made = QPen(QColor(pen.colour), pen.width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if pen.dashes:
        made.setDashPattern([length / pen.width for length in pen.dashes])
    return made


@cache
def _brush(fill: Fill | None) -> QBrush:
    if fill is None:
        return QBrush()
    colour = QColor(fill.colour)
    colour.setAlphaF(fill.opacity)
    return QBrush(colour)


def _write(painter: QPainter, label: Label) -> None:
    x, y = label.start
    size = label.height / CAP_HEIGHT / _EM
    painter.save()
    painter.translate(x, -y)
    painter.rotate(-label.angle)
    painter.scale(size, size)
    painter.setPen(QColor(label.colour))
    painter.setFont(_font(label.bold))
    painter.drawText(QPointF(), label.text)
    painter.restore()


def _polygon(line: Line) -> QPolygonF:
    return QPolygonF([QPointF(x, -y) for x, y in line.points])


def _stroke(painter: QPainter, mark: Line | Ring) -> None:
    painter.setPen(_pen(mark.pen))
    painter.setBrush(_brush(mark.fill))
    if isinstance(mark, Ring):
        painter.drawEllipse(QPointF(mark.at[0], -mark.at[1]), mark.radius, mark.radius)
    elif mark.openings:
        path = QPainterPath()
        for ring in (mark, *mark.openings):
            path.addPolygon(_polygon(ring))
            path.closeSubpath()
        painter.drawPath(path)
    else:
        (painter.drawPolygon if mark.closed else painter.drawPolyline)(_polygon(mark))


def paint_drawing(painter: QPainter, drawing: Drawing, target: QRectF) -> None:
    """Paint the drawing as large as fits in `target`, centred. It is made for a white ground."""
    left, bottom, right, top = drawing.bounds
    zoom = min(target.width() / max(right - left, 1), target.height() / max(top - bottom, 1))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(target.center())
    painter.scale(zoom, zoom)
    painter.translate(-(left + right) / 2, (bottom + top) / 2)
    for mark in drawing.marks():
        if isinstance(mark, Label):
            _write(painter, mark)
        else:
            _stroke(painter, mark)
    painter.restore()
