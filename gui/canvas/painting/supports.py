"""The support with its weld or pin and its reaction, and the applied loads."""

import numpy as np
import shapely
from PySide6.QtGui import QColor
from shapely.geometry.base import BaseGeometry

from core.checks import JointResult
from core.language import Force, Moment
from core.model import PLATE, Applied, Support, SupportKind, Weld
from core.shapes.members import drawn_members
from geometry.arrays import Floats, left_of
from geometry.frames import direction
from geometry.region import FAR
from gui.canvas.aids.camera import FLIP, Camera
from gui.canvas.painting.sheet import DASHED, Sheet, pen, polygon_of
from gui.widgets.text import tr

SIGN_HEIGHT = 26.0
"""Pixels from the held face to the end of the ground's hatching."""
LOAD_ARROW = 56.0
_REACTION_ARROW = 34.0
_HATCH = 6.0
_NOTHING = 0.5
"""N, or N·m, under which a component is not written."""


def outline_of(result: JointResult, part: str) -> BaseGeometry:
    """A member as drawn, or the plate; empty if there is nothing to draw."""
    if part == PLATE:
        return result.plate or shapely.Polygon()
    drawn = drawn_members(result.joint).get(part)
    return drawn.outline if drawn else shapely.Polygon()


def foot_of(result: JointResult, support: Support) -> tuple[Floats, Floats]:
    """Where the support's sign touches the joint, and the direction from the sign to the joint."""
    at, up = np.array(support.at), direction(support.angle)
    part = outline_of(result, support.on)
    if support.weld:
        start, end = np.array(support.weld.line)
        middle, up = (start + end) / 2, left_of(end - start) / support.weld.length
        centre = shapely.get_coordinates(part.centroid).sum(axis=0)
        return middle, up if (centre - middle) @ up >= 0 else -up
    if support.pin:
        return at, up
    crossed = shapely.get_coordinates(part & shapely.LineString([at, at - FAR * up]))
    return (crossed[(crossed @ up).argmin()] if len(crossed) else at), up


def _paint_ground(sheet: Sheet, middle: Floats, up: Floats, half: float, colour: QColor) -> None:
    """A line of that half length in pixels, hatched on the side away from `up`."""
    aside, half = left_of(up), min(half, 4000.0)
    sheet.segments(np.array([middle - aside * half, middle + aside * half]), pen(colour, 1.6))
    tops = middle + np.arange(-half, half - _HATCH + 1, _HATCH)[:, None] * aside
    sheet.segments(np.stack([tops, tops + (aside - up) * _HATCH], axis=1), pen(colour, 1.0))


def paint_support_sign(
    sheet: Sheet, pixel: Floats, kind: SupportKind, angle: float, colour: QColor
) -> None:
    """The usual signs: a triangle on rollers, a triangle on the ground, or the ground alone."""
    up = direction(angle) * FLIP
    aside, base = left_of(up), pixel - 14 * up
    if kind is not SupportKind.FIXED:
        sheet.painter.setPen(pen(colour, 1.6))
        sheet.painter.setBrush(sheet.colours.background)
        sheet.painter.drawPolygon(polygon_of([pixel, base - 10 * aside, base + 10 * aside]))
    if kind is SupportKind.ROLLER:
        for side in (-5, 5):
            sheet.ring(base - 3.3 * up + side * aside, 2.5, pen(colour, 1.2))
    drop = {SupportKind.ROLLER: 20.5, SupportKind.PIN: 14.0, SupportKind.FIXED: 0.0}[kind]
    _paint_ground(sheet, pixel - drop * up, up, 18, colour)
    ground = pixel - (drop + _HATCH) * up
    sheet.labels.keep_clear(np.array([pixel, ground - 18 * aside, ground + 18 * aside]), 1)


def _paint_weld(sheet: Sheet, weld: Weld, up: Floats, colour: QColor) -> None:
    """The fillet, to scale where that can be seen, on the hatched base."""
    scale, ends = sheet.camera.scale, sheet.camera.to_screen(weld.line)
    leg = max(weld.throat * np.sqrt(2) * scale, 4.0) * up * FLIP
    sheet.painter.setPen(pen(colour, 1.0))
    sheet.painter.setBrush(colour)
    sheet.painter.drawPolygon(polygon_of([*ends, *(ends + leg)[::-1]]))
    _paint_ground(sheet, ends.mean(axis=0), up * FLIP, weld.length * scale / 2 + 14, colour)


def paint_support(sheet: Sheet, result: JointResult, selected: bool) -> None:
    support, camera, shades = result.joint.support, sheet.camera, sheet.colours
    if support is None:
        return
    fails = any(check.id in ("bearing", "weld", "pin") for check in result.failures)
    colour = shades.accent if selected else shades.fails if fails else shades.text
    (foot, up), at = foot_of(result, support), camera.to_screen(support.at)
    if support.weld:
        _paint_weld(sheet, support.weld, up, colour)
    else:
        sheet.line(np.array([support.at, foot]), pen(colour, 1.0, DASHED))
        radius = support.pin.hole_diameter / 2 if support.pin else 0.0
        touch = camera.to_screen(foot - radius * up)
        paint_support_sign(sheet, touch, support.kind, support.angle, colour)
    if support.length:
        sheet.line(bearing_ends(result, support), pen(colour, 3.5))
    if support.pin:
        hole = max(support.pin.hole_diameter / 2 * camera.scale, 4.0)
        sheet.ring(at, hole, pen(colour, 1.5), shades.background)
        sheet.ring(at, hole * support.pin.d / support.pin.hole_diameter, pen(colour), shades.steel)
    sheet.ring(at, 2.0, pen(colour), colour)


def bearing_ends(result: JointResult, support: Support, least: float = 0.0) -> Floats:
    """The two ends of the bearing, on the side of the member that the support touches."""
    foot, up = foot_of(result, support)
    along, across = result.joint.member(support.on).frame.axes
    way = along if abs(across @ up) >= abs(along @ up) else across
    return np.array(foot + np.outer((-1, 1), way) * max(support.length or 0.0, least) / 2)


def paint_turn(sheet: Sheet, pixel: Floats, moment: float, colour: QColor) -> None:
    turn = np.radians(90 + np.linspace(-120, 120, 20) * np.sign(moment))
    arc = pixel + 15 * np.column_stack([np.cos(turn), np.sin(turn)]) * FLIP
    sheet.arrow(arc, colour, 2.0, 8)
    sheet.labels.keep_clear(arc, 2)


def components(letter: str, x: float, y: float, moment: float) -> list[str]:
    forces = [
        f"{letter}{axis} = {Force(f)}" for axis, f in (("x", x), ("y", y)) if abs(f) > _NOTHING
    ]
    return forces + ([f"M = {Moment(moment)}"] if abs(moment) > 1000 * _NOTHING else [])


def paint_reaction(sheet: Sheet, result: JointResult, case: int) -> None:
    """What the support applies to the joint in that load case."""
    support = result.joint.support
    if support is None or result.reactions is None or case >= len(result.reactions):
        return
    foot, up = foot_of(result, support)
    foot = foot - up * (support.pin.hole_diameter / 2 if support.pin else 0)
    paint_reaction_at(sheet, sheet.camera.to_screen(foot), up, support.kind, result.reactions[case])


def paint_reaction_at(
    sheet: Sheet, foot: Floats, up: Floats, kind: SupportKind, reaction: Floats
) -> None:
    """Behind the sign of a support that touches the pixel `foot`."""
    (x, y, moment), colour = reaction.tolist(), sheet.colours.force
    behind = (10 if kind is SupportKind.FIXED else SIGN_HEIGHT + 4) + _REACTION_ARROW / 2
    centre, size = foot - behind * up * FLIP, float(np.hypot(x, y))
    if size > _NOTHING:
        ends = centre + np.outer((-1, 1), (x, -y)) * _REACTION_ARROW / 2 / size
        sheet.arrow(ends, colour, 2.0, 10)
        sheet.labels.keep_clear(ends, 3)
    if abs(moment) > 1000 * _NOTHING:
        paint_turn(sheet, centre, moment, colour)
    lines = components("R", x, y, moment)
    lines += [tr("holds it down")] if y < -_NOTHING else []
    beside = np.array([1.0, 0.0] if abs(up[1]) > abs(up[0]) else [-up[0], 1.0])
    if lines:
        sheet.labels.tag("\n".join(lines), centre, beside, colour, 10, leader=False)


def arrow_of(applied: Applied, camera: Camera) -> Floats:
    """The pixels of its tail and of its tip, which are the same for a moment alone."""
    tip, size = camera.to_screen(applied.at), max(float(np.hypot(applied.Fx, applied.Fy)), 1e-9)
    return np.array([tip - np.array([applied.Fx, -applied.Fy]) * LOAD_ARROW / size, tip])


def paint_applied(sheet: Sheet, applied: Applied, selected: bool) -> None:
    colour = sheet.colours.accent if selected else sheet.colours.force
    tail, tip = arrow = arrow_of(applied, sheet.camera)
    sheet.ring(tip, 2.0, pen(colour), colour)
    if applied.Fx or applied.Fy:
        sheet.arrow(arrow, colour, 2.5, 12)
        sheet.labels.keep_clear(arrow, 4)
    if applied.M:
        paint_turn(sheet, tip, applied.M, colour)
    if lines := components("F", applied.Fx, applied.Fy, applied.M):
        sheet.labels.tag("\n".join(lines), tail, tail - tip + (30, -1), colour, 12, leader=False)
