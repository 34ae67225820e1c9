"""The diagrams of N, V and M, and the deflected shape."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np
from PySide6.QtGui import QColor

from core.language import NEWTONS_PER_UNIT, force_unit, number
from core.model import Bar, Truss
from core.output.wording import signed
from core.truss import Diagram
from geometry.arrays import Floats, left_of
from gui.canvas.aids.camera import FLIP, Camera
from gui.canvas.painting.sheet import NO_PEN, Sheet, pen, polygon_of
from gui.truss.cases import Extremes
from gui.truss.painting.parts import LEAST_LABELLED, outer_side
from gui.truss.stage import Display
from gui.widgets.text import tr
from gui.widgets.theme import colours, faded

_TALLEST = 36.0
"""Pixels of the greatest value."""
_SLIGHT = 0.06
"""The share of the greatest value under which another is not written."""
_NOTHING = {Display.N: 0.5, Display.V: 0.5, Display.M: 500.0}


def key_lines(display: Display) -> list[tuple[QColor, str]]:
    shades, unit = colours(), force_unit()
    return {
        Display.N: [
            (shades.accent, tr("tension")),
            (shades.force, f"{tr('compression')} ({unit})"),
        ],
        Display.V: [(shades.accent, "V > 0"), (shades.force, f"V < 0 ({unit})")],
        Display.M: [(shades.accent, f"{tr('M, on the side in tension')} ({unit}·m)")],
    }.get(display, [])


def value_text(display: Display, value: float) -> str:
    """The key gives the unit. A moment's sign would only tell which way its bar is listed."""
    shown = (abs(value) / 1000 if display is Display.M else value) / NEWTONS_PER_UNIT[force_unit()]
    decimals = 2 if abs(shown) < 9.995 else 1 if abs(shown) < 99.95 else 0
    return signed(number(shown, f".{decimals}f"))


def _positive_side(truss: Truss, bar: Bar, display: Display) -> Floats:
    """On screen. Compression lies outside the truss, so that mirrored bars look alike."""
    if display is Display.N:
        return np.array(-outer_side(truss, bar) * FLIP)
    left = left_of(np.array(truss.axes[bar.name].direction)) * FLIP
    return np.array(-left if display is Display.M else left)


def _height(truss: Truss, camera: Camera) -> float:
    spans = [end - start for axis in truss.axes.values() for start, end in pairwise(axis.stations)]
    return float(np.clip(0.22 * np.median(spans) * camera.scale, 8.0, _TALLEST))


def paint_diagrams(
    sheet: Sheet, truss: Truss, diagrams: Mapping[str, Extremes], display: Display
) -> None:
    """All to one scale. Of an envelope, the least and the greatest are both drawn."""
    values: dict[str, Floats] = {name: getattr(d, display.name) for name, d in diagrams.items()}
    peak = max(float(np.abs(each).max()) for each in values.values())
    if peak < _NOTHING[display]:
        return
    camera, painter, shades = sheet.camera, sheet.painter, sheet.colours
    scale, labels, middles = _height(truss, camera) / peak, [], []
    for bar in truss.bars:
        diagram, side = diagrams[bar.name], _positive_side(truss, bar, display)
        axis, spans = camera.to_screen(diagram.xy), diagram.spans
        for sign, row in ((-1, values[bar.name][0]), (1, values[bar.name][1])):
            sizes = np.maximum(sign * row, 0.0)
            if sizes.max() * scale < 0.3:
                continue
            colour = shades.accent if sign > 0 or display is Display.M else shades.force
            curve = axis + np.outer(sizes, sign * scale * side)
            outline = polygon_of(_corners(np.vstack([axis[:1], curve, axis[-1:]])))
            painter.setPen(NO_PEN)
            painter.setBrush(faded(colour, 0.22))
            painter.drawPolygon(outline)
            painter.setPen(pen(colour))
            painter.drawPolyline(outline)
            for own in spans if display is not Display.N else ():
                place = own.start + int(sizes[own].argmax())
                is_long = np.ptp(diagram.stations[own]) * camera.scale > LEAST_LABELLED
                if is_long and sizes[place] > _SLIGHT * peak:
                    text = value_text(display, row[place])
                    labels.append((sizes[place], text, curve[place], sign * side, colour))
        middles += [
            (axis[own][[0, -1]], values[bar.name][:, (own.start + own.stop) // 2]) for own in spans
        ]
    _write_peaks(sheet, labels)
    for ends, extremes in middles if display is Display.N else ():
        _write_normal(sheet, ends, extremes, _SLIGHT * peak)


def _write_normal(sheet: Sheet, ends: Floats, extremes: Floats, slight: float) -> None:
    """On the span, its value at mid-length. Where it changes sign, the two extremes."""
    low, high = extremes.tolist()
    main, other = (high, low) if high > -low else (low, high)
    texts = [value_text(Display.N, main)]
    if main * other < 0 and abs(other) > slight:
        texts.insert(0, f"{texts[0]} / {value_text(Display.N, other)}")
    colour = sheet.colours.accent if main > 0 else sheet.colours.force
    sheet.labels.along(texts, ends, np.zeros(2), colour, boxed=True)


def _corners(pixels: Floats) -> Floats:
    """Without the points that lie on a straight run, which most of a diagram is."""
    points = pixels[np.append(True, np.abs(np.diff(pixels, axis=0)).sum(axis=1) > 0.05)]
    steps = np.diff(points, axis=0)
    turns = np.abs(np.diff(np.arctan2(steps[:, 1], steps[:, 0])))
    return np.array(points[np.concatenate([[True], turns > 2e-3, [True]])[: len(points)]])


def _write_peaks(sheet: Sheet, labels: list[tuple[float, str, Floats, Floats, QColor]]) -> None:
    """The greatest first. Two spans often share their peak over a node, which is written once."""
    written: list[tuple[complex, QColor]] = []
    for _, text, pixel, way, colour in sorted(labels, key=lambda label: -label[0]):
        at = complex(*pixel.tolist())
        in_view = 0 < at.real < sheet.camera.width and 0 < at.imag < sheet.camera.height
        if in_view and all(abs(at - other) > 22 or ink != colour for other, ink in written):
            written.append((at, colour))
            sheet.labels.tag(text, pixel, way, colour, 2)


def paint_deflection(sheet: Sheet, truss: Truss, diagrams: Mapping[str, Diagram]) -> float:
    """Returns how many times it is magnified."""
    camera, colour = sheet.camera, sheet.colours.accent
    moved = {name: np.hypot(*diagram.displacements[0].T) for name, diagram in diagrams.items()}
    worst = max(moved, key=lambda name: moved[name].max())
    peak = float(moved[worst].max())
    if peak < 1e-6:
        return 1.0
    room = _height(truss, camera) / (peak * camera.scale)
    decade = 10.0 ** np.floor(np.log10(room))
    factor = max(float(decade * step) for step in (1, 2, 5) if decade * step <= room * (1 + 1e-9))
    shapes = {name: d.xy + factor * d.displacements[0] for name, d in diagrams.items()}
    for shape in shapes.values():
        sheet.line(np.vstack([shape[:1], shape[1::2]]), pen(colour, 2.0))
    place = int(moved[worst].argmax())
    pixel = camera.to_screen(shapes[worst][place])
    sheet.ring(pixel, 3, NO_PEN, colour)
    way = diagrams[worst].displacements[0, place] * FLIP
    sheet.labels.tag(f"{number(peak, '.1f')} mm", pixel, way, colour, 6)
    return factor
