"""The bars, the plates, the nodes and the supports, in the colours of their verdicts."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise

import numpy as np
import shapely
from PySide6.QtGui import QColor
from shapely import affinity

from core.checks import Check, JointResult
from core.model import Bar, Truss
from core.output.wording import figure_text, has_figure, is_incomplete
from core.truss import TrussResult, bar_outlines
from geometry.arrays import Floats, as_points, left_of
from gui.canvas.aids.camera import FLIP, Camera
from gui.canvas.painting.fasteners import stamp
from gui.canvas.painting.parts import paint_plate
from gui.canvas.painting.sheet import Sheet, pen, polygon_of
from gui.canvas.painting.supports import paint_support_sign
from gui.truss.findings import deciding
from gui.widgets.text import section_text, tr
from gui.widgets.theme import NEAR_LIMIT, colours, faded, utilisation_colour

NODE_RADIUS = 5.0
LEAST_LABELLED = 46.0
"""Pixels of a span under which it carries no words."""
_MOST_CUT = 120
"""Bars up to which they are drawn with their cuts, which take a millisecond each."""
_LEAST_HALF_DEPTH = 1.5
_DIMENSION_GAP = 58.0


def blank(truss: Truss, bar: Bar, camera: Camera) -> Floats:
    """The pixels of its corners, square at its end nodes. It is never too thin to see."""
    axis = truss.axes[bar.name]
    aside = left_of(np.array(axis.direction)) * max(bar.depth / 2, _LEAST_HALF_DEPTH / camera.scale)
    start, end = np.array([axis.origin, axis.point(axis.length)])
    return camera.to_screen([start - aside, end - aside, end + aside, start + aside])


@lru_cache(maxsize=1)
def _cut(result: TrussResult) -> dict[str, shapely.Polygon]:
    shapes = {node: joint.shapes for node, joint in result.joints.items()}
    return bar_outlines(result.truss, shapes) if len(result.truss.bars) <= _MOST_CUT else {}


def outline_of(truss: Truss, bar: Bar, result: TrussResult | None, camera: Camera) -> Floats:
    """In pixels, as it is cut once the truss has been checked."""
    cut = _cut(result).get(bar.name) if result else None
    if cut is None or cut.is_empty or bar.depth / 2 * camera.scale < _LEAST_HALF_DEPTH:
        return blank(truss, bar, camera)
    return camera.to_screen(shapely.get_coordinates(cut.exterior))


def _blend(ground: QColor, tint: QColor, share: float) -> QColor:
    pairs = (ground.red(), tint.red()), (ground.green(), tint.green()), (ground.blue(), tint.blue())
    return QColor(*(round(under + share * (over - under)) for under, over in pairs))


def paint_bars(
    sheet: Sheet, truss: Truss, result: TrussResult | None, worst: Mapping[str, Check | None]
) -> None:
    """Those that have a `worst` check take its colour. The first listed lie on top."""
    painter, shades = sheet.painter, sheet.colours
    for bar in reversed(truss.bars):
        fill, edge = shades.timber, shades.timber_line
        if check := worst.get(bar.name):
            edge = utilisation_colour(check.utilisation)
            fill = _blend(fill, edge, 0.1 if check.utilisation < NEAR_LIMIT else 0.5)
        painter.setPen(pen(edge, 1.3 if check else 1.0))
        painter.setBrush(fill)
        painter.drawPolygon(polygon_of(outline_of(truss, bar, result, sheet.camera)))


def paint_axes(sheet: Sheet, truss: Truss, worst: Mapping[str, Check | None]) -> None:
    """The bars as lines, under a diagram that their timber would hide."""
    for bar in truss.bars:
        axis, check = truss.axes[bar.name], worst.get(bar.name)
        colour = utilisation_colour(check.utilisation) if check else sheet.colours.timber_line
        sheet.line([axis.origin, axis.point(axis.length)], pen(colour, 2.5))


def paint_plates(sheet: Sheet, result: TrussResult) -> None:
    """With their fasteners, once those are far enough apart to see."""
    camera = sheet.camera
    for node, joint in result.joints.items():
        at = result.truss.node(node).at
        if (np.abs(camera.to_screen(at) - camera.middle) > 2 * camera.middle + 2000).any():
            continue
        if joint.joint.plate and joint.plate and joint.joint.count:
            paint_plate(sheet, joint.joint.plate, affinity.translate(joint.plate, *at))
        for group in joint.groups:
            radius = group.stack.fastener.d / 2 * camera.scale
            if radius > 0.2:
                pixels = camera.to_screen(group.xy + at)
                stamp(sheet, "dot", pixels, max(round(radius, 1), 0.9), sheet.colours.steel_line)


def outwards(truss: Truss, node: str) -> Floats:
    """On screen, from a node into the widest gap between its bars and its support."""
    x, y = truss.node(node).at
    ends = [
        truss.node(end).at
        for bar in truss.bars_at[node]
        for end in (bar.nodes[0], bar.nodes[-1])
        if end != node
    ]
    ends += [(x, y - 1)] if truss.node(node).support else []
    angles = sorted(float(np.arctan2(at[1] - y, at[0] - x)) for at in ends) or [-np.pi / 2]
    low, high = max(pairwise([*angles, angles[0] + 2 * np.pi]), key=lambda gap: gap[1] - gap[0])
    return np.array([np.cos((low + high) / 2), -np.sin((low + high) / 2)])


def foot_of(truss: Truss, node: str, camera: Camera) -> Floats:
    """The pixel where a support touches: under the bar that it bears, if that lies level."""
    bars = truss.bars_at[node]
    is_level = bars and abs(truss.axes[bars[0].name].direction[1]) < 0.3
    drop = max(bars[0].depth / 2 * camera.scale if is_level else 0.0, NODE_RADIUS)
    return np.array(camera.to_screen(truss.node(node).at) + np.array([0, drop]))


def paint_supports(sheet: Sheet, truss: Truss) -> None:
    for node, kind in truss.supports.items():
        paint_support_sign(sheet, foot_of(truss, node, sheet.camera), kind, 90, sheet.colours.text)


def joint_colour(joint: JointResult | None) -> QColor:
    """Grey for one that is not checked, or that awaits its fasteners."""
    if joint is None or is_incomplete(joint):
        return colours().muted
    return utilisation_colour(joint.utilisation) if joint.passes else colours().fails


def paint_nodes(sheet: Sheet, truss: Truss, joints: Mapping[str, JointResult]) -> None:
    """A disc with a verdict, a cross where it fails, and a ring with none."""
    shades = sheet.colours
    pixels = sheet.camera.to_screen(as_points([node.at for node in truss.nodes]))
    radius = NODE_RADIUS if _usual_span(truss) * sheet.camera.scale > 20 else 2.0
    for node, pixel in zip(truss.nodes, pixels, strict=True):
        joint = joints.get(node.name)
        if joint is None or is_incomplete(joint):
            sheet.ring(pixel, radius - 1, pen(shades.muted, 1.6), shades.background)
        elif joint.passes:
            stamp(sheet, "disc", pixel[None], radius, joint_colour(joint))
        else:
            sheet.ring(pixel, 1.6 * radius, pen(shades.fails), shades.background)
            stamp(sheet, "cross", pixel[None], 0.7 * radius, shades.fails)


def _usual_span(truss: Truss) -> float:
    spans = sum(len(bar.nodes) - 1 for bar in truss.bars)
    return sum(axis.length for axis in truss.axes.values()) / spans if spans else np.inf


def has_room_for_words(truss: Truss, camera: Camera) -> bool:
    return _usual_span(truss) * camera.scale >= LEAST_LABELLED


def _figure(check: Check | None) -> str:
    if check is None or (check.passes and not has_figure(check)):
        return ""
    return figure_text(check) if has_figure(check) else tr("fails")


def name_nodes(sheet: Sheet, truss: Truss, joints: Mapping[str, JointResult]) -> None:
    """Each of `joints` adds its utilisation."""
    pixels = sheet.camera.to_screen(as_points([node.at for node in truss.nodes]))
    sheet.labels.marks = pixels
    for node, pixel in zip(truss.nodes, pixels, strict=True):
        joint, text, colour = joints.get(node.name), node.name, sheet.colours.text
        if joint and not is_incomplete(joint):
            text, colour = f"{text}  {_figure(deciding(joint))}".strip(), joint_colour(joint)
        depth = max((bar.depth for bar in truss.bars_at[node.name]), default=0.0)
        gap = min(round(depth / 2 * sheet.camera.scale), 30) + 8
        sheet.labels.tag(text, pixel, outwards(truss, node.name), colour, gap, leader=False)


def outer_side(truss: Truss, bar: Bar) -> Floats:
    """The unit vector square to a bar that points away from the middle of the truss."""
    axis = truss.axes[bar.name]
    aside = left_of(np.array(axis.direction))
    away = float(aside @ (np.array(axis.point(axis.length / 2)) - _middle(truss)))
    return aside if (away if abs(away) > 1 else aside[1]) >= 0 else -aside


@lru_cache(maxsize=1)
def _middle(truss: Truss) -> Floats:
    return np.array(as_points([node.at for node in truss.nodes]).mean(axis=0))


def name_bars(sheet: Sheet, truss: Truss, worst: Mapping[str, Check | None]) -> None:
    """The section and the utilisation, along the longest span."""
    for bar in truss.bars:
        axis, check = truss.axes[bar.name], worst.get(bar.name)
        start, end = max(pairwise(axis.stations), key=lambda span: round(span[1] - span[0]))
        texts = [f"{section_text(bar)}   {_figure(check)}".strip()]
        texts += [texts[0].replace(" × ", "×").replace("   ", "  "), _figure(check)]
        ends = sheet.camera.to_screen([axis.point(start), axis.point(end)])
        aside = outer_side(truss, bar) * FLIP * (bar.depth / 2 * sheet.camera.scale + 1)
        colour = utilisation_colour(check.utilisation) if check else sheet.colours.muted
        sheet.labels.along(texts, ends + np.outer((0.03, -0.03), ends[1] - ends[0]), aside, colour)


def paint_dimensions(sheet: Sheet, truss: Truss) -> None:
    """The overall length beneath it, and the height to its right."""
    places, colour = as_points([node.at for node in truss.nodes]), sheet.colours.muted
    (left, bottom), (right, top) = places.min(axis=0), places.max(axis=0)
    under, beside = (
        bottom - _DIMENSION_GAP / sheet.camera.scale,
        right + _DIMENSION_GAP / sheet.camera.scale,
    )
    for ends, size, aside in (
        ([(left, under), (right, under)], right - left, (0, -1)),
        ([(beside, bottom), (beside, top)], top - bottom, (-1, 0)),
    ):
        if size * sheet.camera.scale > LEAST_LABELLED / 2:
            sheet.dimension(ends, faded(colour, 0.7))
            sheet.labels.along(
                [f"{size:.0f}"], sheet.camera.to_screen(ends), np.array(aside), colour
            )
