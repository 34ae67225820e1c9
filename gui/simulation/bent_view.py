"""A fastener as it bends in its plies, with its plastic hinges."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from core.model import Panel, Ply
from core.simulation.response import BentFastener
from geometry.frames import acute_angle
from gui.canvas.painting.sheet import pen, polygon_of
from gui.widgets.text import tr
from gui.widgets.theme import colours

_MARGIN = 8
_SLIP_SHARE = 0.3
"""Of the height: the most that a magnified slip takes."""


def _inks(ply: Ply, first: Ply) -> tuple[QColor, QColor]:
    """Its fill and its line. Timber that crosses the first ply's grain is a shade darker."""
    shades = colours()
    if ply.is_steel:
        return shades.steel, shades.steel_line
    if isinstance(ply.material, Panel):
        return shades.plate, shades.plate_line
    crosses = acute_angle(ply.grain, first.grain) > 45
    return shades.timber.darker(112 if crosses else 100), shades.timber_line


class BentView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.bent: BentFastener | None = None
        self._caption = ""
        self._largest_slip = 1.0
        self.setAccessibleName(tr("Bent fastener"))
        self.setMinimumSize(120, 70)

    def present(self, bent: BentFastener | None, caption: str, largest_slip: float = 1.0) -> None:
        """`largest_slip` fixes the scale along the whole curve."""
        self.bent, self._caption, self._largest_slip = bent, caption, max(largest_slip, 1.0)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), colours().base)
            room = QRectF(self.rect()).adjusted(_MARGIN, 4, -_MARGIN, -2)
            painter.setPen(colours().text)
            caption = painter.boundingRect(room, Qt.TextFlag.TextWordWrap, self._caption)
            painter.drawText(room, Qt.TextFlag.TextWordWrap, self._caption)
            if self.bent is not None:
                picture = room.adjusted(0, caption.height() + 3, 0, -self.fontMetrics().height())
                times = self._paint_fastener(painter, self.bent, picture)
                painter.setPen(colours().muted)
                note = tr("○ plastic hinge · deflection × {times}", times=times)
                painter.drawText(room, Qt.AlignmentFlag.AlignBottom, note)

    def _paint_fastener(self, painter: QPainter, bent: BentFastener, room: QRectF) -> int:
        """Returns how many times the deflection is magnified."""
        shank, shades, height = bent.shank, colours(), max(room.height(), 10.0)
        d = shank.section.d
        scale = min(room.width() / shank.length, height / (1.5 * self._largest_slip + 2 * d))
        times = max(int(_SLIP_SHARE * height / (self._largest_slip * scale)), 1)
        left, lift = room.center().x() - scale * shank.length / 2, scale * times
        travel = self._largest_slip * lift
        level = room.center().y() + travel / 2
        for layer in shank.layers:
            ply = layer.ply
            moved = bent.slip * lift if ply.part == bent.member else 0.0
            fill, line = _inks(ply, shank.layers[0].ply)
            box = QRectF(left + scale * ply.z, 0, scale * ply.thickness, height - travel)
            box.moveTop(room.top() + travel - moved)
            painter.setPen(pen(line))
            painter.setBrush(fill)
            painter.drawRect(box)
            painter.fillRect(
                QRectF(box.left(), level - moved - scale * d / 2, box.width(), scale * d),
                shades.base,
            )
        z = np.concatenate([[0.0], bent.z, [shank.length]])
        deflection = np.pad(bent.deflection, 1, "reflect", reflect_type="odd")
        deflection[[0, -1]] = (deflection[[0, -1]] + deflection[[1, -2]]) / 2
        axis = np.column_stack([left + scale * z, level - lift * deflection])
        painter.setPen(QPen(shades.steel_line, max(scale * d, 2.0), c=Qt.PenCapStyle.FlatCap))
        painter.drawPolyline(polygon_of(axis))
        painter.setPen(pen(shades.fails, 2))
        painter.setBrush(shades.base)
        for x, y in axis[bent.hinges + 1].tolist():
            painter.drawEllipse(QPointF(x, y), 4.5, 4.5)
        return times
