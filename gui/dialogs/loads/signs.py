"""The sign convention of the forces, and what they leave out of balance."""

import math
from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from core.language import Force, Moment
from core.model import Joint, Load
from core.statics.balance import imbalance
from core.statics.free_body import ALLOWED_IMBALANCE, Arrangement, FreeBody
from gui.widgets.controls import plain_tip
from gui.widgets.text import tr
from gui.widgets.theme import colours

_WIDTH, _HEIGHT = 290, 92


def balance_report(cases: Iterable[tuple[Joint, Load]]) -> tuple[str, str]:
    """Words on the load case that is furthest out of balance, and the role to show them in."""
    left_over = [(imbalance(joint, load), load) for joint, load in cases]
    out = [pair for pair in left_over if pair[0].matters]
    if not out:
        return tr("Nothing is out of balance."), "muted"
    worst, load = max(out, key=lambda pair: pair[0].force)
    text = tr(
        'Out of balance in "{load}": {x} along x, {y} along y, {moment}.',
        load=load.name,
        x=Force(worst.x),
        y=Force(worst.y),
        moment=Moment(worst.moment),
    )
    return text, "warning"


def imbalances_report(joints: Iterable[Joint]) -> tuple[str, str]:
    """A line for each joint that is out of balance, and the role to show them in."""
    lines = []
    for joint in joints:
        shares = np.max([left.shares for left in FreeBody(Arrangement.of(joint)).left_over], axis=0)
        if count := int((shares > ALLOWED_IMBALANCE).sum()):
            worst, _ = balance_report([(joint, joint.loads[int(shares.argmax())])])
            others = (
                tr("Other cases out of balance: {count}.", count=count - 1) if count > 1 else ""
            )
            lines.append(
                f"{tr('{where}: {cause}', where=joint.name, cause=worst)} {others}".strip()
            )
    return ("\n".join(lines), "warning") if lines else balance_report(())


def _head(painter: QPainter, tip: QPointF, degrees: float) -> None:
    sides = (math.radians(degrees + turn) for turn in (155, -155))
    barbs = [tip + QPointF(math.cos(side), -math.sin(side)) * 7 for side in sides]
    painter.drawPolygon(QPolygonF([tip, *barbs]))


def _write(painter: QPainter, x: float, y: float, text: str, colour: QColor) -> None:
    painter.setPen(colour)
    painter.drawText(QRectF(x - 60, y - 10, 120, 20), Qt.AlignmentFlag.AlignCenter, text)


class SignSketch(QWidget):
    """A member that leaves the node to the right, under positive N, V and M."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(_HEIGHT)
        self.setMinimumWidth(_WIDTH - 10)
        words = tr(
            "Design forces that the rest of each member applies to the joint. N is positive in "
            "tension. V is positive to the left, looking away from the node. M is positive "
            "anticlockwise, and taken at the node."
        )
        self.setToolTip(plain_tip(words))
        self.setAccessibleDescription(words)

    def paintEvent(self, event: QPaintEvent) -> None:
        shades = colours()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate((self.width() - _WIDTH) / 2, 0)
            painter.setPen(shades.timber_line)
            painter.setBrush(shades.timber)
            painter.drawRect(QRectF(36, 40, 130, 26))
            painter.setPen(QPen(shades.timber_line, 1, Qt.PenStyle.DashDotLine))
            painter.drawLine(QPointF(36, 53), QPointF(166, 53))
            painter.setPen(QPen(shades.force, 1.6))
            painter.setBrush(shades.force)
            painter.drawLine(QPointF(176, 53), QPointF(250, 53))
            _head(painter, QPointF(250, 53), 0)
            painter.drawLine(QPointF(176, 53), QPointF(176, 8))
            _head(painter, QPointF(176, 8), 90)
            painter.drawArc(QRectF(12, 29, 48, 48), 60 * 16, 180 * 16)
            _head(painter, QPointF(26, 75), 318)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(shades.text)
            painter.drawEllipse(QPointF(36, 53), 3.5, 3.5)
            _write(painter, 222, 41, "N > 0", shades.force)
            _write(painter, 204, 14, "V > 0", shades.force)
            _write(painter, 38, 17, "M > 0", shades.force)
            _write(painter, 222, 67, tr("tension"), shades.muted)
            _write(painter, 54, 78, tr("node"), shades.muted)
