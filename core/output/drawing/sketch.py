"""A view in the making, which knows where there is still room for text."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import compress

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from core.output.drawing.model import (
    Angle,
    Box,
    Drawing,
    Item,
    Label,
    Line,
    Mark,
    Ring,
    bounds_of,
    broken_at,
    marks_of,
    towards,
)
from geometry.arrays import Floats, Point, as_pairs, as_points

_SOLID_RING = 6.0
"""The radius up to which a circle has no room for text inside it."""


def footprint(mark: Mark) -> BaseGeometry:
    """What the mark inks, or for a label the room that it needs."""
    if isinstance(mark, Line):
        shape: BaseGeometry = shapely.linestrings(mark.points + mark.points[: mark.closed])
    elif isinstance(mark, Ring) and mark.radius > _SOLID_RING:
        shape = shapely.linearrings([towards(mark.at, a, mark.radius) for a in range(0, 360, 5)])
    else:
        shape = shapely.polygons(mark.points)
    return shape


class _Obstacles:
    """Marks, found by their boxes. Few are ever near a text, so shapes are made on demand."""

    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self._boxes = np.empty((4, 64))
        self._shapes: dict[Mark, BaseGeometry] = {}

    def add(self, mark: Mark) -> None:
        if len(self.marks) == self._boxes.shape[1]:
            self._boxes = np.hstack([self._boxes, self._boxes])
        self._boxes[:, len(self.marks)] = bounds_of(mark.points)
        self.marks.append(mark)

    def _shape(self, mark: Mark) -> BaseGeometry:
        if (shape := self._shapes.get(mark)) is None:
            shape = self._shapes[mark] = footprint(mark)
        return shape

    def near(self, box: Box) -> list[int]:
        left, bottom, right, top = box
        x0, y0, x1, y1 = self._boxes[:, : len(self.marks)]
        found = (x0 <= right) & (x1 >= left) & (y0 <= top) & (y1 >= bottom)
        return list(found.nonzero()[0].tolist())

    def met_by(self, mark: Mark) -> list[Mark]:
        near = [self.marks[index] for index in self.near(bounds_of(mark.points))]
        if not near:
            return []
        return list(
            compress(near, shapely.intersects(footprint(mark), list(map(self._shape, near))))
        )

    def meet(self, mark: Mark) -> bool:
        return bool(self.met_by(mark))

    def bounds(self) -> Box:
        boxes = self._boxes[:, : len(self.marks)]
        return bounds_of(as_pairs([boxes[:2].min(axis=1), boxes[2:].max(axis=1)]))


class Sketch:
    """Draw the parts first; each text then takes the first of its candidate places that is free."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.items: list[Item] = []
        self._texts, self._strokes = _Obstacles(), _Obstacles()
        self._reserved = _Obstacles()

    def paper(self, points: ArrayLike) -> tuple[Point, ...]:
        """True millimetres to the sheet's."""
        return as_pairs(as_points(points) / self.scale)

    def add(self, *items: Item) -> None:
        self.items += items
        for mark in (mark for item in items for mark in marks_of(item)):
            (self._texts if isinstance(mark, Label) else self._strokes).add(mark)

    def take_back(self, count: int) -> None:
        """Remove all but the first `count` items."""
        for mark in (mark for item in self.items[count:] for mark in marks_of(item)):
            (self._texts if isinstance(mark, Label) else self._strokes).marks.pop()
        del self.items[count:]

    def texts_on(self, lines: Iterable[Line]) -> tuple[Label, ...]:
        crossed = (mark for line in lines for mark in self._texts.met_by(line))
        return tuple(dict.fromkeys(mark for mark in crossed if isinstance(mark, Label)))

    def add_between_texts(self, line: Line) -> None:
        """Add a line, broken wherever it would cross a text."""
        self.add(*broken_at(line, self.texts_on([line])))

    def is_free(self, items: Sequence[Item]) -> bool:
        """Whether no text would touch another text or a line."""
        labels = (i if isinstance(i, Label) else getattr(i, "label", None) for i in items)
        obstacles = (self._strokes, self._texts, self._reserved)
        if any(label and among.meet(label) for label in labels for among in obstacles):
            return False
        lines = (m for item in items for m in marks_of(item) if not isinstance(m, Label))
        return not any(map(self.has_text_on, lines))

    def is_blank(self, items: Sequence[Item]) -> bool:
        """Whether nothing at all is drawn there."""
        marks = (mark for item in items for mark in marks_of(item))
        return self.is_free(items) and not any(map(self._strokes.meet, marks))

    def has_text_on(self, mark: Mark) -> bool:
        return self._texts.meet(mark)

    def is_apart(self, box: Box, margin: float) -> bool:
        """Whether no text comes within `margin` of the box."""
        left, bottom, right, top = box
        return not self._texts.near((left - margin, bottom - margin, right + margin, top + margin))

    def _grazes_a_circle(self, points: Sequence[Point], own: Point | None) -> bool:
        near = (self._strokes.marks[index] for index in self._strokes.near(bounds_of(list(points))))
        rings = [m for m in near if isinstance(m, Ring) and m.radius <= _SOLID_RING and m.at != own]
        if not rings:
            return False
        gaps = shapely.distance(shapely.LineString(points), shapely.points([r.at for r in rings]))
        return bool((gaps < np.array([ring.radius + 0.6 for ring in rings])).any())

    def passes_a_circle(self, start: Point, end: Point) -> bool:
        """Whether a line would graze a small circle other than the one that it starts from."""
        return self._grazes_a_circle((start, end), start)

    def misses_circles(self, angle: Angle) -> bool:
        """Whether its arc keeps clear of the small circles."""
        return not self._grazes_a_circle(angle.marks[0].points, None)

    def clearances(self, points: Floats, border: BaseGeometry) -> Floats:
        """How far each point is from the border and from the nearest circle or text."""
        round_or_read = [
            m.at for m in (*self._strokes.marks, *self._texts.marks) if not isinstance(m, Line)
        ]
        obstacles = shapely.GeometryCollection([border, shapely.MultiPoint(round_or_read)])
        return np.asarray(shapely.distance(obstacles, shapely.points(points)))

    def place(self, candidates: Iterable[Sequence[Item]], *, blank: bool = False) -> bool:
        """Add the first candidate that is free, or `blank`. Whether there was one."""
        chosen = next(filter(self.is_blank if blank else self.is_free, candidates), None)
        self.add(*chosen or ())
        return chosen is not None

    @contextmanager
    def reserving(self, lines: Iterable[Line | Ring]) -> Iterator[None]:
        """Keep text off lines that are yet to be drawn."""
        for line in lines:
            self._reserved.add(line)
        try:
            yield
        finally:
            self._reserved = _Obstacles()

    @property
    def bounds(self) -> Box:
        boxes = [among.bounds() for among in (self._texts, self._strokes) if among.marks]
        return bounds_of([corner for box in boxes for corner in (box[:2], box[2:])])

    def finished(self) -> Drawing:
        return Drawing(tuple(self.items), self.scale)
