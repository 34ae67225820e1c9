"""Fasteners on circles: by diameter, first angle, and the chord to step round with."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.language import tr
from core.model import Circles
from core.output.drawing.dimensions import Rail, angle_places
from core.output.drawing.model import CENTRE, Layer, Ring, bearing, towards
from core.output.drawing.sketch import Sketch
from core.output.wording import figure
from core.output.workshop.views import symbols
from core.output.workshop.workpieces import Holes
from geometry.arrays import Floats, Point


@dataclass(frozen=True, eq=False)
class HoleCircle:
    """In true millimetres. `grain` is the direction in the view from which angles are taken."""

    centre: Point
    diameter: float
    points: Floats
    grain: float

    @property
    def first(self) -> tuple[float, int]:
        """The least angle from the grain at which it has a hole, and that hole."""
        turns = (bearing(self.centre, at) - self.grain for at in self.points.tolist())
        return min((round(turn, 6) % 360, index) for index, turn in enumerate(turns))

    @property
    def words(self) -> str:
        count = len(self.points)
        return tr(
            "{count} on Ø{diameter}: every {step}°, chord {chord}, first at {angle}°",
            count=count,
            diameter=figure(self.diameter),
            step=figure(360 / count, 2),
            chord=figure(self.diameter * math.sin(math.pi / count)),
            angle=figure(self.first[0]),
        )

    def draw(self, sketch: Sketch) -> None:
        (at,), radius = sketch.paper(self.centre), self.diameter / 2 / sketch.scale
        sketch.add(Ring(at, radius, Layer.AXES, CENTRE))
        for turn in (self.grain, self.grain + 90):
            sketch.add(symbols.axis(towards(at, turn, -radius - 3), towards(at, turn, radius + 3)))
        if angle := self.first[0]:
            sketch.add(symbols.axis(at, towards(at, self.grain + angle, radius + 3)))

    def ends(self, sketch: Sketch) -> tuple[Point, Point]:
        """Of its diameter along the grain, on the sheet."""
        (at,), radius = sketch.paper(self.centre), self.diameter / 2 / sketch.scale
        return towards(at, self.grain, -radius), towards(at, self.grain, radius)

    def dimension(self, sketch: Sketch) -> None:
        """The first hole's angle, and one chord between the first neighbours that have room."""
        (at,), radius = sketch.paper(self.centre), self.diameter / 2 / sketch.scale
        (angle, first), count = self.first, len(self.points)
        if angle:
            radii = [radius * share for share in (0.8, 0.6, 0.45, 1.15, 1.3)]
            sketch.place(angle_places(at, self.grain, angle, (radius, radius), radii))
        holes = sketch.paper(np.roll(self.points, -first - count // 8, axis=0))
        for pair in itertools.pairwise(holes if count > 2 else ()):
            rail = Rail(sketch, bearing(*pair) - 90, pair, first=4, exact=True)
            rail.span(*pair)
            if rail.draw(tiers=1, far=False):
                return


def circles_of(holes: Holes, grain: float = 0.0) -> Iterator[HoleCircle]:
    pattern, first = holes.group.pattern, 0
    for circle in pattern.circles if isinstance(pattern, Circles) else ():
        points = holes.points[first : first + circle.count]
        yield HoleCircle(holes.centre, circle.diameter, points, grain)
        first += circle.count
