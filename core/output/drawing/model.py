"""The neutral drawing that feeds DXF, PDF, SVG and the preview: millimetres of paper, y up."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, StrEnum
from functools import cached_property

import shapely

from core.output.drawing.lettering import text_width
from core.output.wording import figure
from geometry.arcs import Corner, bulge_of, corner_at
from geometry.arrays import Point, as_pairs

Box = tuple[float, float, float, float]
"""Left, bottom, right, top."""

ORIGIN = (0.0, 0.0)
TEXT_HEIGHT = 2.5
SMALL_TEXT = 2.0
TEXT_GAP = 1.0
"""Between a dimension line and its figures."""
EXTENSION_GAP = 1.0
OVERSHOOT = 1.2
TICK = 0.8
BLACK = "#000000"
RED = "#c01414"
AMBER = "#9a5000"


class Layer(StrEnum):
    """MEMBERS, PLATE and FASTENERS hold the assembly alone; the other views repeat it."""

    MEMBERS = "MEMBERS"
    PLATE = "PLATE"
    FASTENERS = "FASTENERS"
    AXES = "AXES"
    DIMENSIONS = "DIMENSIONS"
    TEXT = "TEXT"
    ZONES = "ZONES"
    FRAME = "FRAME"
    SYMBOLS = "SYMBOLS"
    PARTS = "PARTS"
    HOLES = "HOLES"
    SECTION = "SECTION"


@dataclass(frozen=True)
class Pen:
    """`dashes` alternates the lengths of strokes and gaps."""

    width: float
    colour: str = BLACK
    dashes: tuple[float, ...] = ()


HEAVY = Pen(0.5)
MEDIUM = Pen(0.35)
THIN = Pen(0.18)
FINE = Pen(0.13, "#404040")
CENTRE = Pen(0.13, "#404040", (4.6, 0.9, 0.6, 0.9))
HIDDEN = Pen(0.25, "#1f4e8c", (2.0, 1.0))


@dataclass(frozen=True)
class Fill:
    """A tint for paper and screen. DXF is line work and leaves it out."""

    colour: str
    opacity: float = 1.0


INK = Fill(BLACK)


class Align(Enum):
    """The share of a text's width that lies before its anchor."""

    LEFT = 0.0
    CENTRE = 0.5
    RIGHT = 1.0


def towards(point: Point, angle: float, along: float, across: float = 0.0) -> Point:
    """Step `along` the direction `angle`, then `across` to its left."""
    turn = math.radians(angle)
    cos, sin = math.cos(turn), math.sin(turn)
    return point[0] + along * cos - across * sin, point[1] + along * sin + across * cos


def offset_of(point: Point, origin: Point, angle: float) -> Point:
    """The inverse of `towards`."""
    return towards((0.0, 0.0), -angle, point[0] - origin[0], point[1] - origin[1])


def bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def upright(angle: float) -> float:
    """The same line's direction that reads from the bottom or from the right of the sheet."""
    return 90 - round(90 - angle, 6) % 180


def corners_of(box: Box) -> tuple[Point, ...]:
    left, bottom, right, top = box
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _shifted(point: Point, by: Point) -> Point:
    return point[0] + by[0], point[1] + by[1]


@dataclass(frozen=True)
class Line:
    """A polyline. Its `fill` leaves out the `openings`, which are drawn by lines of their own.

    Where `points` follow arcs by short chords, `arcs` holds the true corners, for DXF.
    """

    points: tuple[Point, ...]
    layer: Layer
    pen: Pen = THIN
    closed: bool = False
    fill: Fill | None = None
    arcs: tuple[Corner, ...] = ()
    openings: tuple["Line", ...] = ()

    def moved(self, by: Point) -> "Line":
        points = tuple([(x + by[0], y + by[1]) for x, y in self.points])
        arcs = tuple(corner_at((c[0] + by[0], c[1] + by[1]), bulge_of(c)) for c in self.arcs)
        openings = tuple(opening.moved(by) for opening in self.openings)
        return Line(points, self.layer, self.pen, self.closed, self.fill, arcs, openings)


@dataclass(frozen=True)
class Ring:
    """A circle."""

    at: Point
    radius: float
    layer: Layer
    pen: Pen = THIN
    fill: Fill | None = None

    @property
    def points(self) -> tuple[Point, ...]:
        (x, y), r = self.at, self.radius
        return corners_of((x - r, y - r, x + r, y + r))

    def moved(self, by: Point) -> "Ring":
        return Ring(_shifted(self.at, by), self.radius, self.layer, self.pen, self.fill)


@dataclass(frozen=True)
class Label:
    """One line of text. `at` is halfway up its capitals."""

    at: Point
    text: str
    height: float = TEXT_HEIGHT
    angle: float = 0.0
    align: Align = Align.CENTRE
    bold: bool = False
    colour: str = BLACK
    layer: Layer = Layer.TEXT

    @property
    def width(self) -> float:
        return text_width(self.text, self.height, self.bold)

    @property
    def start(self) -> Point:
        """Where its baseline begins."""
        return towards(self.at, self.angle, -self.align.value * self.width, -self.height / 2)

    @cached_property
    def points(self) -> tuple[Point, ...]:
        """The corners of the room that it needs, accents and descenders included."""
        start, side, margin = self.start, 0.2 * self.height, 0.32 * self.height
        room = (-side, -margin, self.width + side, self.height + margin)
        return tuple(towards(start, self.angle, *corner) for corner in corners_of(room))

    def moved(self, by: Point) -> "Label":
        return replace(self, at=_shifted(self.at, by))


Mark = Line | Ring | Label
"""What a back end must be able to draw."""


def broken_at(line: Line, texts: Sequence[Label]) -> list[Line]:
    """The pieces of an open line that lie outside the room of these texts."""
    if not texts:
        return [line]
    rooms = shapely.union_all(shapely.polygons([text.points for text in texts]))
    pieces = shapely.get_parts(shapely.LineString(line.points) - rooms.buffer(0.01, quad_segs=1))
    return [replace(line, points=as_pairs(piece.coords)) for piece in pieces if piece.length > 1]


def _tick(at: Point, angle: float) -> Line:
    ends = towards(at, angle, -TICK, -TICK), towards(at, angle, TICK, TICK)
    return Line(ends, Layer.DIMENSIONS, MEDIUM)


@dataclass(frozen=True)
class Length:
    """The distance between two points in the direction `angle`, on a line through `base`.

    `value` is the true length, which takes the place of "<>" in `wording`, to the millimetre.
    Its extension lines stop short of the texts that they must pass `behind`.
    """

    first: Point
    second: Point
    base: Point
    angle: float
    value: float
    text_at: Point
    wording: str = "<>"
    behind: tuple[Label, ...] = ()

    @cached_property
    def label(self) -> Label:
        text = self.wording.replace("<>", figure(self.value, 0))
        return Label(self.text_at, text, angle=self.angle, layer=Layer.DIMENSIONS)

    @cached_property
    def marks(self) -> tuple[Mark, ...]:
        base, angle, layer = self.base, self.angle, Layer.DIMENSIONS
        middle, half = offset_of(self.text_at, base, angle)[0], self.label.width / 2
        reach, lines = [middle - half, middle + half], []
        for point in (self.first, self.second):
            along, across = offset_of(point, base, angle)
            reach += [along - OVERSHOOT, along + OVERSHOOT]
            side = math.copysign(1, across)
            ends = across - side * min(EXTENSION_GAP, abs(across)), -side * OVERSHOOT
            extension = Line(tuple(towards(base, angle, along, e) for e in ends), layer, FINE)
            lines += broken_at(extension, self.behind)
            lines.append(_tick(towards(base, angle, along), angle))
        line = Line(tuple(towards(base, angle, end(reach)) for end in (min, max)), layer, FINE)
        return (*lines, line, self.label)

    def moved(self, by: Point) -> "Length":
        first, second, base, text_at = (
            _shifted(point, by) for point in (self.first, self.second, self.base, self.text_at)
        )
        behind = tuple(label.moved(by) for label in self.behind)
        return replace(self, first=first, second=second, base=base, text_at=text_at, behind=behind)


@dataclass(frozen=True)
class Angle:
    """`value` degrees anticlockwise from the direction `start`, between lines of length `arms`."""

    at: Point
    start: float
    value: float
    arms: Point
    radius: float
    text_at: Point

    @cached_property
    def label(self) -> Label:
        return Label(self.text_at, f"{figure(self.value)}°", layer=Layer.DIMENSIONS)

    @cached_property
    def marks(self) -> tuple[Mark, ...]:
        steps = math.ceil(self.value / 3)
        turns = [self.start + self.value * step / steps for step in range(steps + 1)]
        arc = tuple(towards(self.at, turn, self.radius) for turn in turns)
        ticks = _tick(arc[0], turns[0] + 90), _tick(arc[-1], turns[-1] + 90)
        extensions = (
            Line(
                (towards(self.at, turn, arm), towards(self.at, turn, self.radius + OVERSHOOT)),
                Layer.DIMENSIONS,
                FINE,
            )
            for turn, arm in zip((turns[0], turns[-1]), self.arms, strict=True)
            if arm < self.radius
        )
        return (Line(arc, Layer.DIMENSIONS, FINE), *ticks, *extensions, self.label)

    def moved(self, by: Point) -> "Angle":
        return replace(self, at=_shifted(self.at, by), text_at=_shifted(self.text_at, by))


Item = Mark | Length | Angle


def marks_of(item: Item) -> tuple[Mark, ...]:
    return item.marks if isinstance(item, Length | Angle) else (item,)


def bounds_of(points: tuple[Point, ...] | list[Point]) -> Box:
    xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
    return min(xs), min(ys), max(xs), max(ys)


@dataclass(frozen=True)
class Drawing:
    """A view, a table or a whole sheet. A view is at 1:`scale`; the others fill their `page`."""

    items: tuple[Item, ...]
    scale: float | None = None
    page: Box | None = None

    def marks(self) -> Iterator[Mark]:
        return (mark for item in self.items for mark in marks_of(item))

    @cached_property
    def bounds(self) -> Box:
        return self.page or bounds_of([point for mark in self.marks() for point in mark.points])

    @property
    def size(self) -> Point:
        left, bottom, right, top = self.bounds
        return right - left, top - bottom

    def moved(self, by: Point) -> tuple[Item, ...]:
        return tuple(item.moved(by) for item in self.items)
