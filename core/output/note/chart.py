"""A line chart for the note, as SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

import numpy as np
from numpy.typing import ArrayLike

from core.language import number
from core.output.note.blocks import Figure, Tone

_WIDTH, _HEIGHT = 720, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 500, 10, 256
_COLOURS = (Tone.ACCENT, "#b45309", Tone.PASSES, "#7e3aa8", Tone.MUTED)


@dataclass(frozen=True)
class Curve:
    name: str
    x: ArrayLike
    y: ArrayLike
    dashed: bool = False


def _ticks(values: Sequence[ArrayLike]) -> list[float]:
    """Round values that span the data and zero."""
    low = min(0.0, *(float(np.min(v, initial=0.0)) for v in values))
    high = max(low + 1e-9, *(float(np.max(v, initial=0.0)) for v in values))
    power = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(times * power for times in (1, 2, 5, 10) if (high - low) / (times * power) <= 8)
    return [i * step for i in range(math.floor(low / step), math.ceil(high / step - 1e-9) + 1)]


def _label(x: float, y: float, text: str, anchor: str = "middle", turn: int = 0) -> str:
    place = f"translate({x:.1f} {y:.1f}) rotate({turn})"
    return f'<text transform="{place}" text-anchor="{anchor}">{escape(text)}</text>'


def _line(xs: ArrayLike, ys: ArrayLike, style: str) -> str:
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in np.column_stack([xs, ys]))
    return f'<polyline points="{points}" fill="none" {style}/>'


def _elements(curves: Sequence[Curve], x_label: str, y_label: str) -> Iterator[str]:
    x_ticks, y_ticks = _ticks([c.x for c in curves]), _ticks([c.y for c in curves])
    across = (x_ticks[0], x_ticks[-1]), (_LEFT, _RIGHT)
    up = (y_ticks[0], y_ticks[-1]), (_BOTTOM, _TOP)
    for tick, x in zip(x_ticks, np.interp(x_ticks, *across), strict=True):
        yield _line((x, x), (_TOP, _BOTTOM), f'stroke="{Tone.RULE}"')
        yield _label(x, _BOTTOM + 16, number(tick))
    for tick, y in zip(y_ticks, np.interp(y_ticks, *up), strict=True):
        yield _line((_LEFT, _RIGHT), (y, y), f'stroke="{Tone.RULE}"')
        yield _label(_LEFT - 6, y + 4, number(tick), "end")
    yield _label((_LEFT + _RIGHT) / 2, _HEIGHT - 8, x_label)
    yield _label(14, (_TOP + _BOTTOM) / 2, y_label, turn=-90)
    for index, curve in enumerate(curves):
        style = f'stroke="{_COLOURS[index % len(_COLOURS)]}" '
        style += 'stroke-width="1.2" stroke-dasharray="6 4"' if curve.dashed else 'stroke-width="2"'
        xs, ys = np.asarray(curve.x, dtype=float), np.asarray(curve.y, dtype=float)
        yield _line(np.interp(xs, *across), np.interp(ys, *up), style)
        level = _TOP + 10 + 20 * index
        yield _line((_RIGHT + 14, _RIGHT + 38), (level, level), style)
        yield _label(_RIGHT + 44, level + 4, curve.name, "start")


def line_chart(curves: Sequence[Curve], x_label: str, y_label: str) -> Figure:
    """The axes span all the curves and the origin; the legend stands at the right."""
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" '
        f'font-family="sans-serif" font-size="11" fill="{Tone.TEXT}">'
        f"{''.join(_elements(curves, x_label, y_label))}</svg>"
    )
    return Figure(svg, 75, f"{y_label} / {x_label}")
