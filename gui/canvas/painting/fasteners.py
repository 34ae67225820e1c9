"""Fasteners, stamped from a few cached pixmaps: discs that hold, and crosses that fail."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap

from core.checks import Check, GroupResult, JointResult, Nature
from geometry.arrays import Flags, Floats
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.sheet import Sheet, pen
from gui.edits.fasteners import Ref, by_group
from gui.widgets.theme import NEAR_LIMIT, faded, utilisation_colour

LEAST_RADIUS = 3.0
_LARGEST_STAMP = 160.0


def radius_of(diameter: float, camera: Camera) -> float:
    """In pixels: true to scale, but never too small to see."""
    return min(max(round(diameter * camera.scale * 2) / 4, LEAST_RADIUS), _LARGEST_STAMP)


def concerns_each(check: Check) -> bool:
    """Whether a check is about its fasteners themselves, not the timber or plate around them."""
    return check.nature is not Nature.STRENGTH or check.id in ("lateral", "row")


def failing_in(result: JointResult, group: GroupResult) -> Flags:
    failing = group.failing.copy()
    for check in result.failures:
        if check.group == group.index and concerns_each(check):
            failing[list(check.fasteners)] = True
    return failing


def _disc(painter: QPainter, radius: float, colour: QColor, rim: QColor) -> None:
    painter.setPen(pen(rim, 1.0))
    painter.setBrush(colour)
    painter.drawEllipse(QPointF(), radius + 0.5, radius + 0.5)
    if radius > 6:
        painter.drawLines([QLineF(-3, 0, 3, 0), QLineF(0, -3, 0, 3)])


def _cross(painter: QPainter, radius: float, colour: QColor, rim: QColor) -> None:
    if radius > 6:
        painter.setPen(pen(colour, 1.0))
        painter.setBrush(faded(colour, 0.25))
        painter.drawEllipse(QPointF(), radius, radius)
    arm, width = radius + 0.8, min(max(2.4, radius / 3), 5.0)
    for stroke in (pen(rim, width + 2), pen(colour, width)):
        painter.setPen(stroke)
        painter.drawLines([QLineF(-arm, -arm, arm, arm), QLineF(-arm, arm, arm, -arm)])


def _halo(painter: QPainter, radius: float, colour: QColor, rim: QColor) -> None:
    painter.setPen(pen(colour, 1.5))
    painter.setBrush(rim)
    painter.drawEllipse(QPointF(), radius + 3.5, radius + 3.5)


def _dot(painter: QPainter, radius: float, colour: QColor, rim: QColor) -> None:
    _disc(painter, radius - 0.5, colour, QColor(Qt.GlobalColor.transparent))


_MARKS = {"disc": _disc, "dot": _dot, "cross": _cross, "halo": _halo}


@lru_cache(maxsize=64)
def _stamp(mark: str, radius: float, rgba: int, rim: int, ratio: float) -> QPixmap:
    half = math.ceil((radius + 5) * ratio)
    pixmap = QPixmap(2 * half, 2 * half)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(half / ratio, half / ratio)
        _MARKS[mark](painter, radius, QColor.fromRgba(rgba), QColor.fromRgba(rim))
    return pixmap


def stamp(sheet: Sheet, mark: str, pixels: Floats, radius: float, colour: QColor) -> None:
    """Draw a "disc", a bare "dot", a "cross" or a "halo" at each of the pixels."""
    if not len(pixels):
        return
    middle = sheet.camera.middle
    pixels = pixels[(np.abs(pixels - middle) < middle + radius + 5).all(axis=1)]
    rim = faded(colour, 0.2) if mark == "halo" else sheet.colours.background
    ratio = sheet.painter.device().devicePixelRatioF()
    pixmap, draw = _stamp(mark, radius, colour.rgba(), rim.rgba(), ratio), sheet.painter.drawPixmap
    corners = pixels - pixmap.width() / ratio / 2
    if ratio == 1:  # Whole pixels are then all that the screen has, and quicker to pass.
        for x, y in corners.round().astype(int).tolist():
            draw(x, y, pixmap)
    else:
        for x, y in corners.tolist():
            draw(QPointF(x, y), pixmap)


def paint_fasteners(sheet: Sheet, result: JointResult) -> None:
    """A fastener that carries nothing is grey: nothing has been shown of it."""
    for group in result.groups:
        pixels = sheet.camera.to_screen(group.xy)
        radius = radius_of(group.stack.fastener.d, sheet.camera)
        failing, used = failing_in(result, group), group.utilisations.max(axis=0, initial=0.0)
        for which, colour in (
            (used == 0, sheet.colours.muted),
            ((used > 0) & (used < NEAR_LIMIT), utilisation_colour(0)),
            (used >= NEAR_LIMIT, utilisation_colour(NEAR_LIMIT)),
        ):
            stamp(sheet, "disc", pixels[which & ~failing], radius, colour)
        stamp(sheet, "cross", pixels[failing], radius, sheet.colours.fails)


def paint_halos(sheet: Sheet, result: JointResult, refs: Iterable[Ref], colour: QColor) -> None:
    for index, points in by_group(refs).items():
        group = result.groups[index]
        radius = radius_of(group.stack.fastener.d, sheet.camera)
        stamp(sheet, "halo", sheet.camera.to_screen(group.xy[points]), radius, colour)
