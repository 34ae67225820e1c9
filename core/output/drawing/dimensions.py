"""Dimensions that find their own room: chains beside a part, and angles."""

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from core.output.drawing.lettering import text_width
from core.output.drawing.model import (
    ORIGIN,
    OVERSHOOT,
    TEXT_GAP,
    TEXT_HEIGHT,
    Angle,
    Layer,
    Length,
    Line,
    offset_of,
    towards,
    upright,
)
from core.output.drawing.sketch import Sketch
from core.output.wording import figure
from geometry.arrays import TOLERANCE, Point

FIRST_TIER = 8.0
TIER = 6.5
_LONGEST_PLAIN_RUN = 5
"""Equal gaps beyond which "6 × 20 = 120" reads better than each of them."""
_TEXT_MARGIN = 0.7
_PAST_TICK = 0.4


@dataclass(frozen=True)
class Span:
    """Two points of the sheet whose distance is to be given: see `Length` for the `wording`."""

    first: Point
    second: Point
    wording: str = "<>"


def runs_of(stations: Sequence[float]) -> list[tuple[int, int]]:
    """The first and last index of each run of equal gaps between true, sorted stations."""
    runs: list[tuple[int, int]] = []
    for index, (near, far) in enumerate(itertools.pairwise(stations)):
        start = runs[-1][0] if runs else 0
        if runs and abs(far - near - stations[start + 1] + stations[start]) < TOLERANCE / 5:
            runs[-1] = start, index + 1
        else:
            runs.append((index, index + 1))
    return runs


def exact_wording(value: float) -> str:
    """For a thickness, or a spacing that is stepped off, which must not be rounded."""
    return "<>" if figure(value) == figure(value, 0) else figure(value)


class Rail:
    """The tiers of dimensions on one side of a part. `outward` is the direction of that side.

    The first tier stands `first` beyond the points of `outline`. Lengths are in whole
    millimetres, unless the rail is `exact`. With `passes_behind` its extension lines may be
    broken for the texts in their way.
    """

    def __init__(
        self,
        sketch: Sketch,
        outward: float,
        outline: Sequence[Point],
        first: float = FIRST_TIER,
        *,
        exact: bool = False,
        passes_behind: bool = False,
    ) -> None:
        self._sketch, self._outward, self._first, self._exact = sketch, outward, first, exact
        self._passes_behind = passes_behind
        self._angle = upright(outward + 90)
        self._edge = max(self._height(point) for point in outline)
        stations = [self._station(point) for point in outline]
        self._middle = (min(stations) + max(stations)) / 2
        self._tiers: list[list[Span]] = []

    @property
    def tiers(self) -> int:
        return len(self._tiers)

    def _height(self, point: Point) -> float:
        return offset_of(point, ORIGIN, self._outward)[0]

    def _station(self, point: Point) -> float:
        return offset_of(point, ORIGIN, self._angle)[0]

    def _value(self, span: Span) -> float:
        """Rid of the last digits, which would tip a half either way."""
        on_paper = abs(self._station(span.second) - self._station(span.first))
        return round(on_paper * self._sketch.scale, 5)

    def _text_width(self, span: Span) -> float:
        return text_width(span.wording.replace("<>", figure(self._value(span), 0)), TEXT_HEIGHT)

    def _holds_its_text(self, span: Span) -> bool:
        return self._text_width(span) + 2 * _TEXT_MARGIN <= self._value(span) / self._sketch.scale

    def _exactly(self, span: Span) -> Span:
        return replace(span, wording=span.wording.replace("<>", exact_wording(self._value(span))))

    def span(self, first: Point, second: Point, wording: str = "<>") -> None:
        """One dimension on a tier of its own, unless the rail gives it already."""
        span = Span(first, second, wording)
        given = {self._key(other) for tier in self._tiers for other in tier}
        if self._value(span) >= self._least and self._key(span) not in given:
            self._tiers.append([self._exactly(span) if self._exact else span])

    @property
    def _least(self) -> float:
        """The shortest length that does not read as zero."""
        return TOLERANCE if self._exact else 0.5

    def _key(self, span: Span) -> tuple[object, ...]:
        ends = sorted(self._station(point) for point in (span.first, span.second))
        return span.wording.startswith("Ø"), *(round(end * self._sketch.scale, 1) for end in ends)

    def _stations(self, corners: Sequence[Point], holes: Sequence[Point]) -> list[Point]:
        """One point for each. A line that starts at the farthest hole joins them all."""
        level = self._edge + self._first
        nearest_first = sorted(corners, key=lambda point: abs(self._height(point) - level))
        by_priority = sorted(holes, key=self._height) + nearest_first
        rank = {point: index for index, point in enumerate(by_priority)}
        points: list[Point] = []
        for point in sorted(rank, key=self._station):
            if points and self._value(Span(points[-1], point)) < self._least:
                points[-1] = min(points[-1], point, key=rank.__getitem__)
            else:
                points.append(point)
        return points

    def _evened(self, spans: Sequence[Span]) -> Iterator[Span]:
        """Halves are rounded up and down in turn, so that the chain adds up to its whole."""
        halves = 0
        for span in spans:
            is_half = span.wording == "<>" and abs(self._value(span) % 1 - 0.5) < 1e-4
            halves += is_half
            is_lowered = is_half and halves % 2 == 0 and self._value(span) > 1
            yield replace(span, wording=str(math.floor(self._value(span)))) if is_lowered else span

    def chain(self, corners: Sequence[Point], holes: Sequence[Point] = ()) -> None:
        """From each station to the next. Rounding would add up along a run, which keeps tenths."""
        points, pitches, spans = self._stations(corners, holes), [], []
        for start, stop in runs_of([self._station(at) * self._sketch.scale for at in points]):
            gaps = [Span(*pair) for pair in itertools.pairwise(points[start : stop + 1])]
            if self._exact or len(gaps) > 2:
                gaps = [self._exactly(gap) for gap in gaps]
            if len(gaps) == 1 or (
                len(gaps) <= _LONGEST_PLAIN_RUN and self._holds_its_text(gaps[0])
            ):
                spans += gaps
                continue
            wording = f"{len(gaps)} × {figure(self._value(gaps[0]), 2)}"
            whole = Span(points[start], points[stop], f"{wording} = <>")
            if not self._holds_its_text(whole):
                whole = replace(whole, wording=wording)
            if not self._holds_its_text(whole):
                whole = replace(whole, wording="<>")
                pitches.append(self._exactly(gaps[0]))
            spans.append(whole)
        self._tiers += filter(None, (pitches, list(self._evened(spans))))

    def _length(self, span: Span, level: float, middle: float) -> Length:
        base = towards(ORIGIN, self._outward, level)
        text_at = towards(base, self._angle, middle, TEXT_GAP + TEXT_HEIGHT / 2)
        value = self._value(span)
        return Length(span.first, span.second, base, self._angle, value, text_at, span.wording)

    def _places(self, span: Span, tiers: int, far: bool) -> Iterator[tuple[int, float]]:
        """Each tier and station for the text: between its lines, beside them, then further off."""
        low, high = sorted(self._station(point) for point in (span.first, span.second))
        half = self._text_width(span) / 2
        if self._holds_its_text(span):
            slack = (high - low) / 2 - half - _TEXT_MARGIN
            slides = (0, _PAST_TICK, -_PAST_TICK, slack / 2, -slack / 2, slack, -slack)
            for tier, slide in itertools.product(range(tiers), slides):
                yield tier, (low + high) / 2 + slide
            if not far:
                return
        sides = [(low - OVERSHOOT - half - 0.6, -1), (high + OVERSHOOT + half + 0.6, 1)]
        if low + high > 2 * self._middle:
            sides.reverse()
        for shifts in ((0,), (3, 6, 10, 15, 22, 30) if far else ()):
            for tier, shift, (beside, away) in itertools.product(range(tiers), shifts, sides):
                yield tier, beside + away * shift

    def _corridors(self, tiers: Sequence[list[Span]]) -> Iterator[Line]:
        for point in {p for tier in tiers for span in tier for p in (span.first, span.second)}:
            yield Line((point, towards(point, self._outward, 2000)), Layer.DIMENSIONS)

    def _place(self, span: Span, level: float, tiers: int, far: bool) -> int | None:
        """The tier that it found room on. Figures side by side must not read as one."""
        for tier, middle in self._places(span, tiers, far):
            length = self._length(span, level + tier * TIER, middle)
            if not self._sketch.is_free([length.label]):
                continue  # Most places fail here, before the lines need drawing.
            if self._passes_behind:
                lines = (mark for mark in length.marks[:-2] if isinstance(mark, Line))
                length = replace(length, behind=self._sketch.texts_on(lines))
            wider = replace(length.label, text=f" {length.label.text} ")
            is_apart = self._holds_its_text(span) or not self._sketch.has_text_on(wider)
            if is_apart and self._sketch.place([[length]]):
                return tier
        return None

    def draw(self, tiers: int = 4, *, far: bool = True, all_or_none: bool = False) -> bool:
        """Place every tier, each free to spread over `tiers`. Whether all found room.

        Unless `far`, a text stays between its lines, or right beside them if it is too long.
        """
        level, complete, before = self._edge + self._first, True, len(self._sketch.items)
        for index, spans in enumerate(self._tiers):
            highest = 0
            with self._sketch.reserving(self._corridors(self._tiers[index + 1 :])):
                for span in sorted(spans, key=lambda span: not self._holds_its_text(span)):
                    tier = self._place(span, level, tiers, far)
                    if tier is None and all_or_none:
                        self._sketch.take_back(before)
                        return False
                    complete, highest = complete and tier is not None, max(highest, tier or 0)
            level += (highest + 1) * TIER
        return complete


def draw_rails(rails: Iterable[Rail]) -> bool:
    """Draw them all. Whether every dimension found room."""
    return not [rail for rail in rails if not rail.draw()]


def angle_places(
    at: Point, start: float, value: float, arms: Point, radii: Sequence[float]
) -> Iterator[tuple[Angle]]:
    """The text stands just outside the arc, or failing that inside it."""
    half = text_width(f"{figure(value)}°", TEXT_HEIGHT) / 2
    for side, radius, share in itertools.product((1, -1), radii, (0.5, 0.35, 0.65, 0.2, 0.8)):
        turn = start + share * value
        cos, sin = abs(math.cos(math.radians(turn))), abs(math.sin(math.radians(turn)))
        clear = (half + 1.1) * cos + (TEXT_HEIGHT / 2 + 1.1) * sin + 0.2
        if side > 0 or radius > 4 * clear:
            yield (Angle(at, start, value, arms, radius, towards(at, turn, radius + side * clear)),)
