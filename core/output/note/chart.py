"""A line chart for the note, in millimetres of paper."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from core.language import number
from core.output.drawing.model import SMALL_TEXT, Align, Drawing, Item, Label, Layer, Line, Pen
from core.output.note.structure import Figure
from core.output.wording.typeset import Tone
from geometry.arrays import Point, as_pairs

_WIDTH, _HEIGHT = 112.0, 60.0
_GRID = Pen(0.15, Tone.RULE)
_COLOURS = (Tone.ACCENT, "#b45309", Tone.PASSES, "#7e3aa8", Tone.MUTED)


@dataclass(frozen=True)
class Series:
    name: str
    x: ArrayLike
    y: ArrayLike
    dashed: bool = False


def _ticks(values: Sequence[ArrayLike]) -> list[float]:
    """Round values that span the data and zero."""
    low = min(float(np.min(each, initial=0.0)) for each in values)
    high = max(low + 1e-9, *(float(np.max(each, initial=0.0)) for each in values))
    power = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(times * power for times in (1, 2, 5, 10) if (high - low) / (times * power) <= 8)
    return [i * step for i in range(math.floor(low / step), math.ceil(high / step - 1e-9) + 1)]


def _label(at: Point, text: str, align: Align = Align.CENTRE, angle: float = 0.0) -> Label:
    return Label(at, text, SMALL_TEXT, angle, align)


def _items(curves: Sequence[Series], x_label: str, y_label: str) -> Iterator[Item]:
    x_ticks, y_ticks = _ticks([c.x for c in curves]), _ticks([c.y for c in curves])
    across = (x_ticks[0], x_ticks[-1]), (0.0, _WIDTH)
    up = (y_ticks[0], y_ticks[-1]), (0.0, _HEIGHT)
    for tick, x in zip(x_ticks, np.interp(x_ticks, *across).tolist(), strict=True):
        yield Line(((x, 0), (x, _HEIGHT)), Layer.AXES, _GRID)
        yield _label((x, -3), number(tick))
    for tick, y in zip(y_ticks, np.interp(y_ticks, *up).tolist(), strict=True):
        yield Line(((0, y), (_WIDTH, y)), Layer.AXES, _GRID)
        yield _label((-1.5, y), number(tick), Align.RIGHT)
    yield _label((_WIDTH / 2, -8), x_label)
    yield _label((-14, _HEIGHT / 2), y_label, angle=90)
    for index, curve in enumerate(curves):
        colour = _COLOURS[index % len(_COLOURS)]
        pen = Pen(0.3, colour, (1.5, 1.0)) if curve.dashed else Pen(0.5, colour)
        xs, ys = np.asarray(curve.x, dtype=float), np.asarray(curve.y, dtype=float)
        points = np.column_stack([np.interp(xs, *across), np.interp(ys, *up)])
        yield Line(as_pairs(points), Layer.SYMBOLS, pen)
        level = _HEIGHT - 2 - 5 * index
        yield Line(((_WIDTH + 4, level), (_WIDTH + 10, level)), Layer.SYMBOLS, pen)
        yield _label((_WIDTH + 12, level), curve.name, Align.LEFT)


def line_chart(curves: Sequence[Series], x_label: str, y_label: str) -> Figure:
    """The axes span all the curves and the origin; the legend stands at the right."""
    drawing = Drawing(tuple(_items(curves, x_label, y_label)))
    return Figure(drawing, drawing.size[1], f"{y_label} / {x_label}")
