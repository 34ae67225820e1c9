"""What surrounds the joint: the grid, the scale bar, the key to the colours, and prompts."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from core.language import number
from geometry.arrays import Floats
from gui.canvas.painting.fasteners import LEAST_RADIUS, stamp
from gui.canvas.painting.sheet import DASHED, NO_PEN, Sheet, pen
from gui.widgets.text import tr
from gui.widgets.theme import NEAR_LIMIT, faded, utilisation_colour

_CENTRED = Qt.AlignmentFlag.AlignHCenter.value | Qt.TextFlag.TextWordWrap.value


def _rule(sheet: Sheet, step: float, colour: QColor) -> None:
    camera = sheet.camera
    (left, top), (right, bottom) = camera.to_plane([(0, 0), (camera.width, camera.height)]) / step
    xs, ys = np.arange(np.ceil(left), right) * step, np.arange(np.ceil(bottom), top) * step
    x0, y0 = camera.to_screen((0, 0))
    lines = [(x, 0, x, camera.height) for x in x0 + xs * camera.scale]
    lines += [(0, y, camera.width, y) for y in y0 - ys * camera.scale]
    sheet.segments(np.array(lines), pen(colour))


def paint_grid(sheet: Sheet) -> None:
    step = sheet.camera.step(12)
    sheet.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    _rule(sheet, step, sheet.colours.grid)
    _rule(sheet, step * (10 if f"{step:.0f}"[0] != "2" else 5), sheet.colours.grid_major)
    sheet.painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def paint_key(
    sheet: Sheet,
    with_colours: bool,
    tolerance: float | None = None,
    lines: Sequence[tuple[QColor, str]] = (),
) -> None:
    """Along the foot of the view: a scale bar, then what the marks mean.

    `tolerance` is that of the fastener being placed, if any is. `lines` are other colours.
    """
    camera, painter, shades = sheet.camera, sheet.painter, sheet.colours
    metrics, step = QFontMetricsF(sheet.labels.font), camera.step(36)
    bar, y = step * camera.scale, camera.height - 14.5
    entries = [("", shades.muted, f"{number(step)} mm")]
    if with_colours:
        entries += [
            ("disc", utilisation_colour(0), f"< {number(NEAR_LIMIT)}"),
            ("disc", utilisation_colour(NEAR_LIMIT), "≤ 1"),
            ("cross", shades.fails, tr("fails")),
        ]
    entries += [("line", colour, text) for colour, text in lines]
    if tolerance is not None:
        entries.append(("line", shades.force, tr("loaded side")))
    if tolerance:
        words = tr("tolerance {tolerance} mm", tolerance=tolerance)
        entries.append(("line", faded(shades.warning, 0.6), words))
    widths = [metrics.horizontalAdvance(text) + 26 for _, _, text in entries]
    box = QRectF(5, y - 10, bar + sum(widths) - 4, 20)
    painter.setPen(NO_PEN)
    painter.setBrush(faded(shades.background, 0.85))
    painter.drawRoundedRect(box, 4, 4)
    sheet.labels.reserve(box)
    ticks = [(x, y - 3, x, y + 3) for x in (11.5, 11.5 + round(bar))]
    sheet.segments(np.array([(11.5, y, 11.5 + bar, y), *ticks]), pen(shades.muted))
    painter.setFont(sheet.labels.font)
    x = 10 + bar
    for (mark, colour, text), width in zip(entries, widths, strict=True):
        if mark == "line":
            sheet.segments(np.array([x - 5, y, x + 3, y]), pen(colour, 3.0))
        elif mark:
            stamp(sheet, mark, np.array([[x, y]]), LEAST_RADIUS, colour)
        painter.setPen(shades.muted)
        painter.drawText(QPointF(x + 8, y + metrics.capHeight() / 2), text)
        x += width


def paint_caption(sheet: Sheet, text: str) -> None:
    """Just above the key."""
    corner = np.array([5, sheet.camera.height - 26])
    sheet.labels.tag(text, corner, np.array([1, -1]), sheet.colours.muted, gap=0, leader=False)


def paint_welcome(sheet: Sheet, node: Floats, heading: str, text: str) -> None:
    """Invites a first drag from the pixel `node`, with a sketch of the gesture."""
    painter, shades = sheet.painter, sheet.colours
    tip = node + np.array([130, -75])
    sheet.ring(node, 16, NO_PEN, faded(shades.accent, 0.15))
    sheet.segments(np.array([node, tip]), pen(shades.accent, 1.5, DASHED))
    sheet.arrow([node + (tip - node) * 0.9, tip], shades.accent, 1.5, 12)
    sheet.ring(node, 5, NO_PEN, shades.accent)
    title = QFont(sheet.labels.bold)
    title.setPointSizeF(title.pointSizeF() * 1.5)
    box = QRectF(node[0] - 220, node[1] + 36, 440, 200)
    painter.setFont(title)
    painter.setPen(shades.text)
    painter.drawText(box, _CENTRED, heading)
    painter.setFont(sheet.labels.font)
    painter.setPen(shades.muted)
    painter.drawText(box.adjusted(0, QFontMetricsF(title).height() + 8, 0, 0), _CENTRED, text)


def paint_prompt(sheet: Sheet, text: str, is_refusal: bool = False) -> None:
    """The next step, or what stands in its way, at the head of the view."""
    painter, width = sheet.painter, sheet.camera.width
    room = QRectF(30, 14, width - 60, 0)
    box = QFontMetricsF(sheet.labels.font).boundingRect(room, _CENTRED, text)
    frame = box.adjusted(-12, -5, 12, 5)
    painter.setPen(pen(sheet.colours.fails) if is_refusal else NO_PEN)
    painter.setBrush(sheet.colours.base if is_refusal else sheet.colours.selected)
    painter.drawRoundedRect(frame, 11, 11)
    painter.setFont(sheet.labels.font)
    painter.setPen(sheet.colours.fails if is_refusal else sheet.colours.text)
    painter.drawText(box.adjusted(-1, 0, 1, 0), _CENTRED, text)
    sheet.labels.reserve(frame)
