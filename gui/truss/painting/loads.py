"""The loads of one action or combination, and the reactions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from core.language import Force, number
from core.model import Action, BarPointLoad, LineLoad, Per, Truss
from core.truss import line_force
from geometry.arrays import Floats, Point
from gui.canvas.aids.camera import FLIP
from gui.canvas.painting.sheet import NO_PEN, Sheet, arrow_heads, pen, polygon_of
from gui.canvas.painting.supports import components, paint_reaction_at, paint_turn
from gui.truss.painting.parts import NODE_RADIUS, foot_of, outer_side
from gui.widgets.text import tr
from gui.widgets.theme import faded

Factored = Iterable[tuple[Action, float]]

_HEIGHTS = 17.0, 27.0
"""Pixels of the band of the least load, and of the greatest."""
_ARROWS = 18.0, 44.0
_PITCH = 17.0
_UP = np.array([0.0, 1.0])


class Band(NamedTuple):
    """The sum of the line loads of one kind over a stretch of a bar."""

    per: Per
    start: float
    end: float
    q: float


def _bands(loads: list[tuple[LineLoad, float]], length: float) -> Iterator[Band]:
    for per in Per:
        own = [(x.start, x.end or length, x.q * factor) for x, factor in loads if x.per is per]
        stations = sorted({round(station) for start, end, _ in own for station in (start, end)})
        bands: list[Band] = []
        for start, end in pairwise(stations):
            q = round(sum(q for low, high, q in own if low < (start + end) / 2 < high), 4)
            if bands and bands[-1].q == q:
                start = round(bands.pop().start)
            bands.append(Band(per, start, end, q))
        yield from (band for band in bands if band.q)


def summed(truss: Truss, actions: Factored) -> tuple[dict[str, list[Band]], dict[Point, Floats]]:
    """The line loads by bar, and Fx, Fy and M by place."""
    lines: dict[str, list[tuple[LineLoad, float]]] = defaultdict(list)
    points: dict[Point, Floats] = defaultdict(lambda: np.zeros(3))
    for action, factor in actions:
        for load in action.loads:
            if isinstance(load, LineLoad):
                lines[load.bar].append((load, factor))
                continue
            if isinstance(load, BarPointLoad):
                (x, y), moment = truss.axes[load.bar].point(load.at), 0.0
            else:
                (x, y), moment = truss.node(load.node).at, load.M
            points[round(x), round(y)] += factor * np.array([load.Fx, load.Fy, moment])
    bands = {bar: list(_bands(own, truss.axes[bar].length)) for bar, own in lines.items()}
    return bands, points


def band_text(band: Band) -> str:
    q = f"{number(abs(band.q), '.2f')} kN/m"
    return tr("{load} in plan", load=q) if band.per is Per.PLAN else q


def _paint_band(sheet: Sheet, base: Floats, rise: Floats, pushes: bool) -> None:
    """Between two pixels, and `rise` pixels out from them. Its arrows push on them, or pull."""
    colour, painter = sheet.colours.force, sheet.painter
    painter.setPen(NO_PEN)
    painter.setBrush(faded(colour, 0.1))
    painter.drawPolygon(polygon_of([*base, *(base + rise)[::-1]]))
    count = min(round(float(np.linalg.norm(base[1] - base[0])) / _PITCH), 400) + 1
    feet = np.linspace(base[0], base[1], max(count, 2))
    tails, tips = (feet + rise, feet) if pushes else (feet, feet + rise)
    heads = arrow_heads(tails, tips, 5.0)
    lines = [np.stack([tails, tips], axis=1), heads[:, :2], heads[:, 1:], (base + rise)[None]]
    sheet.segments(np.concatenate(lines), pen(colour))


def _off_the_nodes(band: Band, stations: tuple[float, ...]) -> float:
    """From its middle to that of the nearest span, as a share of it: the nodes have names."""
    middle, length = (band.start + band.end) / 2, band.end - band.start
    shift = min(((one + other) / 2 - middle for one, other in pairwise(stations)), key=abs)
    return shift / length if abs(shift) < 0.3 * length else 0.0


def _paint_bands(sheet: Sheet, truss: Truss, name: str, bands: list[Band], most: float) -> None:
    """Each kind lies outside the one before, on the side away from the middle of the truss."""
    bar, axis, camera = truss.bar(name), truss.axes[name], sheet.camera
    side = outer_side(truss, bar)
    offset, labels = side * FLIP * (bar.depth / 2 * camera.scale + 2), []
    for per in Per:
        highest = np.zeros(2)
        for band in (band for band in bands if band.per is per):
            force = np.array(line_force(LineLoad(name, np.sign(band.q), per), axis))
            force /= max(float(np.linalg.norm(force)), 1e-9)
            pushes = bool(force @ side < 0)
            height = float(np.interp(abs(band.q), (0, most), _HEIGHTS))
            rise = force * FLIP * (-height if pushes else height)
            base = camera.to_screen([axis.point(band.start), axis.point(band.end)]) + offset
            _paint_band(sheet, base, rise, pushes)
            highest = max(highest, rise, key=lambda way: float(np.linalg.norm(way)))
            off_nodes = (base[1] - base[0]) * _off_the_nodes(band, axis.stations)
            labels.append((band, base + rise / 2 + off_nodes))
        offset = offset + highest + side * FLIP * 2 * highest.any()
    for band, ends in labels:
        texts = band_text(band), number(abs(band.q), ".2f")
        sheet.labels.along(texts, ends, np.zeros(2), sheet.colours.force, boxed=True)


def _paint_points(sheet: Sheet, points: Mapping[Point, Floats], with_words: bool) -> None:
    """Of a row of like loads, such as the purlins', only the first is written."""
    most = max((float(np.hypot(x, y)) for x, y, _ in points.values()), default=0.0)
    colour, last = sheet.colours.force, ""
    for at, load in points.items():
        (x, y, moment), pixel = load.tolist(), sheet.camera.to_screen(at)
        size, tail = float(np.hypot(x, y)), pixel
        if size > 0:
            way = np.array([x, y]) * FLIP / size
            tip = pixel - way * (NODE_RADIUS + 1)
            tail = tip - way * np.interp(size, (0, most), _ARROWS)
            sheet.arrow([tail, tip], colour, 2.0, 9)
        if moment:
            paint_turn(sheet, pixel, moment, colour)
        words = components("F", x, y, moment)
        text = str(Force(size)) if len(words) == 1 and not moment else "\n".join(words)
        if with_words and words and text != last:
            sheet.labels.tag(text, tail, tail - pixel - _UP, colour, 3)
        last = text


def paint_loads(sheet: Sheet, truss: Truss, actions: Factored, with_words: bool) -> None:
    bands, points = summed(truss, actions)
    most = max((abs(band.q) for own in bands.values() for band in own), default=0.0)
    for name, own in bands.items():
        _paint_bands(sheet, truss, name, own, most)
    _paint_points(sheet, points, with_words)


def paint_reactions(sheet: Sheet, truss: Truss, reactions: Mapping[str, Floats]) -> None:
    for node, kind in truss.supports.items():
        paint_reaction_at(sheet, foot_of(truss, node, sheet.camera), _UP, kind, reactions[node][0])
