"""The members, with their grain, breaks and names, and the plate over them."""

import math
from functools import lru_cache

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF

from core.model import Joint, Member, Plate
from core.shapes.members import DrawnMember
from geometry.arrays import Floats, left_of
from geometry.frames import Frame
from gui.canvas.aids.camera import FLIP, Camera
from gui.canvas.painting.sheet import CHAIN, DASHED, NO_BRUSH, Sheet, pen
from gui.widgets.theme import faded

_FIBRES = 9


def on_axis(member: Member, u: float, aside: float = 0.0) -> Floats:
    return member.frame.to_global((u, member.offset + aside))


def last_in_view(member: Member, drawn: DrawnMember, camera: Camera, inset: float) -> float:
    """The u where the member breaks off, or is `inset` pixels from leaving the view."""
    low, high = drawn.u_range
    leaves = camera.reach(on_axis(member, 0), member.frame.axes[0], inset)
    return float(min(high, max(leaves, max(low, 0) + min(member.depth, high / 2))))


@lru_cache(maxsize=64)
def _fibres(drawn: DrawnMember, frame: Frame) -> list[Floats]:
    """Gently waving lines along the grain, cut to the outline."""
    low, bottom, high, top = frame.shape_to_local(drawn.outline).bounds
    depth, u = top - bottom, np.linspace(low, high, 40)
    lines = []
    for index in range(_FIBRES):
        wave = np.sin(u / depth * (1.3 + index % 3 * 0.35) + index * 1.9) * depth / 70
        v = bottom + depth * (index + 0.5) / _FIBRES + wave
        lines.append(frame.to_global(np.column_stack([u, v])))
    inside = shapely.get_parts(shapely.intersection(shapely.linestrings(lines), drawn.outline))
    return [shapely.get_coordinates(line) for line in inside if line.length]


def _break_line(ends: Floats, scale: float) -> Floats:
    """The draughtsman's zigzag, which overshoots both flanks."""
    start, end = ends
    length = float(np.linalg.norm(end - start))
    along, middle = (end - start) / length * min(6 / scale, length / 10), (start + end) / 2
    kink = left_of(along) * 1.2
    zigzag = [middle - along, middle - along / 2 + kink, middle + along / 2 - kink, middle + along]
    return np.array([start - along, *zigzag, end + along])


def _paint_edges(sheet: Sheet, drawn: DrawnMember) -> None:
    corners = shapely.get_coordinates(drawn.outline.exterior)
    sides = np.stack([corners[:-1], corners[1:]], axis=1)
    for ends in map(np.array, drawn.breaks):
        sides = sides[np.linalg.norm(sides.mean(axis=1) - ends.mean(axis=0), axis=1) > 1e-3]
        sheet.line(_break_line(ends, sheet.camera.scale), pen(sheet.colours.timber_line, 1.0))
        for pixel in sheet.camera.to_screen(np.linspace(ends[0], ends[1], 5)):
            sheet.labels.keep_clear(pixel[None], 8)
    sheet.segments(sheet.camera.to_screen(sides), pen(sheet.colours.timber_line, 1.5))


def paint_members(sheet: Sheet, joint: Joint, drawn: dict[str, DrawnMember]) -> None:
    """A pair of plies is in front of what it holds, and lets that show through."""
    shades, behind = sheet.colours, shapely.union_all([])
    for member in sorted(joint.members, key=lambda member: member.plies):
        own = drawn[member.name]
        lapped = (own.outline & behind).area > 0.01 * member.depth**2
        if lapped:
            sheet.area(own.outline, faded(shades.timber, 0.6))
        sheet.area(own.outline - behind if lapped else own.outline, shades.timber)
        for fibre in _fibres(own, member.frame):
            sheet.line(fibre, pen(faded(shades.timber_line, 0.2)))
        _paint_edges(sheet, own)
        behind |= own.outline


def paint_axes(sheet: Sheet, joint: Joint, drawn: dict[str, DrawnMember]) -> None:
    """The system lines, which meet at the node whatever the members' offsets."""
    stroke = pen(faded(sheet.colours.muted, 0.7), 1.0, CHAIN)
    for member in joint.members:
        low, high = drawn[member.name].u_range
        sheet.line(member.frame.to_global([(min(low, 0), 0), (high, 0)]), stroke)
    node = sheet.camera.to_screen((0, 0))
    sheet.ring(node, 3.5, pen(sheet.colours.muted, 1.2), sheet.colours.background)


def paint_name(sheet: Sheet, member: Member, drawn: DrawnMember, beyond: float) -> None:
    """Written along the member, with the sign of its grain: in sight, and past u = `beyond`.

    Where the member leaves no room for that, the name stands beside it.
    """
    camera, painter = sheet.camera, sheet.painter
    metrics = QFontMetricsF(sheet.labels.bold)
    name = metrics.elidedText(member.name, Qt.TextElideMode.ElideRight, 150)
    width, height = metrics.horizontalAdvance(name) + 4, metrics.height()
    upright = -1 if 90 < member.angle % 360 <= 270 else 1
    half = (width / 2 + 16) / camera.scale
    u = min(
        max(last_in_view(member, drawn, camera, 70) - half, beyond + half), drawn.u_range[1] - half
    )
    aside = min(member.depth / 4, (height / 2 + 8) / camera.scale)
    over_fasteners = u - (width / 2 + 4) / camera.scale < beyond
    if over_fasteners or member.depth * camera.scale < 2 * height + 6:
        aside = member.depth / 2 + (height / 2 + 2) / camera.scale
    aside = max(aside, (height / 2 + 1) / camera.scale)
    centre = camera.to_screen(on_axis(member, u, upright * aside))
    along = member.frame.axes[0] * FLIP
    painter.save()
    painter.translate(QPointF(*centre.tolist()))
    painter.rotate(math.degrees(math.atan2(upright * along[1], upright * along[0])))
    painter.setFont(sheet.labels.bold)
    painter.setPen(sheet.colours.timber_line)
    box = QRectF(-width / 2, -height / 2, width, height)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)
    painter.restore()
    for share in np.linspace(-0.5, 0.5, 5):
        sheet.labels.keep_clear(centre[None] + along * share * width, height / 2)
    if aside < member.depth / 2:
        middle = camera.to_screen(on_axis(member, u, -upright * aside))
        _paint_grain_sign(sheet, middle, along, sheet.colours.timber_line)


def _paint_grain_sign(sheet: Sheet, pixel: Floats, along: Floats, colour: QColor) -> None:
    """A line with half an arrowhead at each end."""
    barb = left_of(along) * 4 + along * 8
    start, end = pixel - along * 16, pixel + along * 16
    strokes = np.array([[start + barb, start], [start, end], [end, end - barb]])
    sheet.segments(strokes, pen(colour, 1.0))
    sheet.labels.keep_clear(strokes[1], 3)


def paint_plate(sheet: Sheet, plate: Plate, outline: shapely.Polygon) -> None:
    """An automatic outline is dashed, a drawn one solid."""
    shades = sheet.colours
    fill, edge = (
        (shades.steel, shades.steel_line) if plate.is_steel else (shades.plate, shades.plate_line)
    )
    # Smoothing a fill costs a millisecond, and the edge hides its steps.
    sheet.painter.setRenderHint(sheet.painter.RenderHint.Antialiasing, False)
    sheet.area(outline, faded(fill, 0.36))
    sheet.painter.setRenderHint(sheet.painter.RenderHint.Antialiasing)
    dashes = () if plate.outline else (3 * DASHED[0], DASHED[1])
    sheet.area(outline, NO_BRUSH, pen(edge, 1.5 if plate.outline else 1.0, dashes))
