"""Outlines whose sides may be arcs, given by their bulge as in DXF."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from geometry.arrays import TOLERANCE, Point

Corner = tuple[float, float] | tuple[float, float, float]
"""(x, y), or (x, y, bulge) where the side that leaves the corner is an arc.

The bulge is the tangent of a quarter of the arc's angle, positive anticlockwise: 1 is a half
circle.
"""

_FINEST_STEP = math.radians(0.25)


@dataclass(frozen=True)
class Arc:
    """`start` and `sweep` are in radians, anticlockwise."""

    centre: Point
    radius: float
    start: float
    sweep: float

    def at(self, share: float) -> Point:
        angle = self.start + share * self.sweep
        return (
            self.centre[0] + self.radius * math.cos(angle),
            self.centre[1] + self.radius * math.sin(angle),
        )

    def inner_points(self) -> Iterator[Point]:
        """Between its ends, so close together that the chords stay within the tolerance."""
        step = 2 * math.acos(max(1 - TOLERANCE / self.radius, 0.5))
        # An even count puts a point on the crown.
        chords = 2 * math.ceil(abs(self.sweep) / max(step, _FINEST_STEP) / 2)
        return (self.at(index / chords) for index in range(1, chords))


def bulge_of(corner: Corner) -> float:
    return corner[2] if len(corner) == 3 else 0.0


def corner_at(point: Sequence[float], bulge: float = 0.0) -> Corner:
    return (point[0], point[1], bulge) if bulge else (point[0], point[1])


def arc_between(start: Corner, end: Corner) -> Arc | None:
    """The side from one corner to the next, or None if it is as good as straight."""
    bulge, dx, dy = bulge_of(start), end[0] - start[0], end[1] - start[1]
    chord = math.hypot(dx, dy)
    if abs(bulge) * chord / 2 < TOLERANCE / 10:
        return None
    aside = (1 - bulge**2) / (4 * bulge)
    x, y = start[0] + dx / 2 - aside * dy, start[1] + dy / 2 + aside * dx
    radius = chord * (1 + bulge**2) / (4 * abs(bulge))
    return Arc((x, y), radius, math.atan2(start[1] - y, start[0] - x), 4 * math.atan(bulge))


def sides_of(corners: Sequence[Corner]) -> Iterator[tuple[Corner, Corner]]:
    return zip(corners, (*corners[1:], *corners[:1]), strict=True)


def chord_ends(corners: Sequence[Corner]) -> Iterator[Point]:
    for start, end in sides_of(corners):
        yield start[0], start[1]
        if arc := arc_between(start, end):
            yield from arc.inner_points()


def flattened(corners: Sequence[Corner]) -> tuple[Point, ...]:
    """The same ring with each arc replaced by short chords."""
    return tuple(chord_ends(corners))
