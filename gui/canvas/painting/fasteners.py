"""Fasteners, stamped from a few cached pixmaps: discs that hold, and crosses that fail."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap

from core.checks import Check, GroupResult, JointResult, Nature
from core.checks.moving import Reading
from geometry.arrays import Flags, Floats
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.sheet import Sheet, pen
from gui.edits.fasteners import by_group
from gui.edits.selection import FastenerRef
from gui.widgets.theme import NEAR_LIMIT, faded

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


def _paint_marks(sheet: Sheet, pixels: Floats, radius: float, used: Floats, failing: Flags) -> None:
    """A fastener that carries nothing is grey: nothing has been shown of it."""
    shades = sheet.colours
    looks = np.where(failing, 3, (used > 0).astype(int) + (used >= NEAR_LIMIT))
    for look in sorted(set(looks.tolist())):
        colour = (shades.muted, shades.passes, shades.warning, shades.fails)[look]
        stamp(sheet, "cross" if look == 3 else "disc", pixels[looks == look], radius, colour)


def paint_fasteners(sheet: Sheet, result: JointResult, lifted: Iterable[FastenerRef] = ()) -> None:
    """All but those that are `lifted` off the drawing by the hand."""
    absent = by_group(lifted)
    for group in result.groups:
        shown = np.delete(np.arange(group.count), absent.get(group.index, []))
        pixels = sheet.camera.to_screen(group.xy[shown])
        radius = radius_of(group.stack.fastener.d, sheet.camera)
        used = group.utilisations.max(axis=0, initial=0.0)
        _paint_marks(sheet, pixels, radius, used[shown], failing_in(result, group)[shown])


def paint_carried(
    sheet: Sheet, result: JointResult, refs: Sequence[FastenerRef], places: Floats, leader: Reading
) -> None:
    """At their new places. The first is marked by its reading, the others as last checked."""
    pixels, (indices, points) = sheet.camera.to_screen(places), np.array(refs).T
    for index in dict.fromkeys(indices.tolist()):
        group, own = result.groups[index], indices == index
        radius = radius_of(group.stack.fastener.d, sheet.camera)
        used = group.utilisations[:, points[own]].max(axis=0)
        failing = failing_in(result, group)[points[own]]
        if own[0]:
            # A reading knows nothing of rows, of penetration or of the others that are carried.
            mended = len(refs) == 1 and group.misplaced[points[0]]
            used[0] = leader.utilisation
            failing[0] = leader.misplaced or used[0] > 1 or (failing[0] and not mended)
        stamp(sheet, "halo", pixels[own], radius, sheet.colours.accent)
        _paint_marks(sheet, pixels[own], radius, used, failing)
        sheet.touch(pixels[own], radius + 6)


def paint_halos(
    sheet: Sheet, result: JointResult, refs: Iterable[FastenerRef], colour: QColor
) -> None:
    for index, points in by_group(refs).items():
        group = result.groups[index]
        radius = radius_of(group.stack.fastener.d, sheet.camera)
        stamp(sheet, "halo", sheet.camera.to_screen(group.xy[points]), radius, colour)
