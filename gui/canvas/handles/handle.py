"""One grip: where it is, what it looks like, and the values that a drag of it asks for."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np

from core.model import Joint
from geometry.arrays import Floats, left_of
from gui.canvas.aids.camera import FLIP
from gui.canvas.aids.questions import Question
from gui.canvas.aids.snapping import FINE, rounded
from gui.canvas.painting.sheet import Sheet, arrow_heads, pen


class Glyph(Enum):
    SLIDE = auto()
    TURN = auto()
    MOVE = auto()
    COUNT = auto()
    CORNER = auto()
    NEW_CORNER = auto()
    ARC = auto()
    BODY = auto()
    """No grip is drawn: the thing itself is dragged."""


@dataclass(frozen=True)
class Pull:
    """A drag so far, in mm. `step` is what lengths are rounded to."""

    start: Floats
    now: Floats
    snap: bool
    step: float

    def along(self, way: Floats) -> float:
        return float((self.now - self.start) @ way)

    def length(self, value: float, coarsest: float = np.inf) -> float:
        return rounded(value, min(self.step, coarsest) if self.snap else FINE)


@dataclass(frozen=True)
class Handle:
    """`values` answers `question` for a drag. `typed`, if any, is asked from the keyboard."""

    at: Floats
    glyph: Glyph
    question: Question[Joint]
    values: Callable[[Pull], tuple[float, ...]]
    way: Floats = field(default_factory=lambda: np.array([1.0, 0.0]))
    typed: Question[Joint] | None = None
    wording: Callable[..., str] | None = None
    removal: Question[Joint] | None = None
    """What Delete does to it; a question with no asks."""

    def reading(self, values: tuple[float, ...] | None = None) -> str:
        asks = self.question.asks
        values = values or tuple(ask.value for ask in asks)
        if self.wording:
            return self.wording(*values)
        return "   ".join(ask.reading(value) for ask, value in zip(asks, values, strict=True))


def slide(
    at: Floats, way: Floats, question: Question[Joint], gain: float = 1, least: float = -1e9
) -> Handle:
    """Its one value grows by `gain` for each millimetre that it is dragged along `way`."""

    def values(pull: Pull) -> tuple[float]:
        return (max(pull.length(question.asks[0].value + gain * pull.along(way)), least),)

    return Handle(at, Glyph.SLIDE, question, values, way)


def _two_headed(path: Floats) -> list[Floats]:
    heads = arrow_heads(path[[1, -2]], path[[0, -1]], 2.6)
    wide = heads[:, 1:2] + (heads - heads[:, 1:2]) * 1.15
    return [np.stack([path[:-1], path[1:]], axis=1), wide[:, :2], wide[:, 1:]]


def _strokes(glyph: Glyph, way: Floats) -> list[Floats]:
    line, aside = np.array([-way, way]) * 4.8, left_of(way)
    if glyph is Glyph.SLIDE:
        return _two_headed(line)
    if glyph is Glyph.MOVE:
        return [*_two_headed(line * 1.1), *_two_headed(left_of(line) * 1.1)]
    turn = np.radians(np.linspace(-75, 75, 9))[:, None]
    arc = 4.8 * (np.sin(turn) * aside + np.cos(turn) * way) - 2.4 * way
    if glyph is Glyph.TURN:
        return _two_headed(arc)
    if glyph is Glyph.ARC:
        return [0.75 * np.stack([arc[:-1], arc[1:]], axis=1)]
    arms = np.eye(2) * (4 if glyph is Glyph.COUNT else 2.5)
    return [np.stack([-arms, arms], axis=1)]


def paint_handle(sheet: Sheet, handle: Handle, lit: bool) -> None:
    shades, pixel = sheet.colours, sheet.camera.to_screen(handle.at)
    fill, ink = (shades.accent, shades.on_accent) if lit else (shades.base, shades.accent)
    radius = {Glyph.CORNER: 4.5, Glyph.NEW_CORNER: 5.0, Glyph.ARC: 6.0}.get(handle.glyph, 8.0)
    if handle.glyph is Glyph.CORNER:
        sheet.ring(pixel, radius + lit, pen(shades.base, 1.0), shades.accent)
    else:
        sheet.ring(pixel, radius, pen(shades.accent, 1.2), fill)
        strokes = np.concatenate(_strokes(handle.glyph, handle.way * FLIP))
        sheet.segments(pixel + strokes, pen(ink, 1.0))
    sheet.labels.keep_clear(pixel[None], radius)
