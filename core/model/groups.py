"""Groups of fasteners and their patterns, in the frame of the group's member."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.language import Choice, Text
from core.model.errors import (
    MAX_FASTENERS,
    MAX_SCREW_LINES,
    InputError,
    require_angles,
    require_at_most,
    require_between,
    require_points,
    require_positions,
    require_sizes,
)
from core.model.frozen import conform, hashed_once
from core.model.products.fasteners import Fastener, Kind
from geometry.arrays import Floats, Point, as_points
from geometry.patterns import circle_points, grid_points


@dataclass(frozen=True)
class Points:
    """A free layout."""

    points: tuple[Point, ...]

    def __post_init__(self) -> None:
        conform(self)
        require_at_most(MAX_FASTENERS, len(self.points), "points")
        require_points("points", self.points)

    @property
    def count(self) -> int:
        return len(self.points)

    def positions(self) -> Floats:
        return as_points(self.points)


@dataclass(frozen=True)
class Grid:
    """Rows along the grain, centred on `at`. `stagger` and `skew` are in mm: see `grid_points`."""

    rows: int
    per_row: int
    a1: float = 0.0
    a2: float = 0.0
    at: Point = (0.0, 0.0)
    stagger: float = 0.0
    skew: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        require_between(1, MAX_FASTENERS, rows=self.rows, per_row=self.per_row)
        require_at_most(MAX_FASTENERS, self.count, "grid")
        require_between(0, 5000, a1=self.a1, a2=self.a2)
        require_sizes(
            a1=self.a1 if self.per_row > 1 else None, a2=self.a2 if self.rows > 1 else None
        )
        require_positions(stagger=self.stagger, skew=self.skew)
        require_points("at", [self.at])

    @property
    def count(self) -> int:
        return self.rows * self.per_row

    def positions(self) -> Floats:
        return grid_points(
            self.rows, self.per_row, self.a1, self.a2, self.at, self.stagger, self.skew
        )


@dataclass(frozen=True)
class Circle:
    """`rotation` is the angle of the first fastener from u."""

    diameter: float
    count: int
    rotation: float = 0.0

    def __post_init__(self) -> None:
        conform(self)
        require_sizes(diameter=self.diameter)
        require_between(1, MAX_FASTENERS, count=self.count)
        require_angles(rotation=self.rotation)


@dataclass(frozen=True)
class Circles:
    """Concentric circles, their fasteners listed circle by circle."""

    circles: tuple[Circle, ...]
    at: Point = (0.0, 0.0)

    def __post_init__(self) -> None:
        conform(self)
        if not self.circles:
            raise InputError(Text("must not be empty"), "circles")
        require_at_most(MAX_FASTENERS, self.count, "circles")
        require_points("at", [self.at])

    @property
    def count(self) -> int:
        return sum(circle.count for circle in self.circles)

    def positions(self) -> Floats:
        return np.vstack(
            [circle_points(c.diameter, c.count, c.rotation, self.at) for c in self.circles]
        )


Pattern = Points | Grid | Circles


@hashed_once
@dataclass(frozen=True)
class Group:
    """Fasteners that join `member` to the member `to`, or to the plate if that is None.

    With no pattern it awaits sizing. Sizing leaves a `locked` group alone.
    """

    member: str
    fastener: Fastener
    pattern: Pattern | None = None
    to: str | None = None
    locked: bool = False

    def __post_init__(self) -> None:
        conform(self)
        if self.to == self.member:
            raise InputError(Text("a member cannot be joined to itself"), "to")

    @property
    def count(self) -> int:
        """Fasteners per face."""
        return self.pattern.count if self.pattern else 0

    @cached_property
    def points(self) -> Floats:
        """Positions (u, v), read-only."""
        points = self.pattern.positions() if self.pattern else as_points([])
        points.flags.writeable = False
        return points


class Edge(Choice):
    UPPER = "+v"
    LOWER = "-v"

    @property
    def sign(self) -> float:
        return 1.0 if self is Edge.UPPER else -1.0


@dataclass(frozen=True)
class Reinforcement:
    """Fully threaded screws against splitting, driven square to the grain from one `edge`.

    A line of `count` of them stands across the thickness at each u in `at`.
    """

    member: str
    fastener: Fastener
    at: tuple[float, ...]
    count: int = 1
    edge: Edge = Edge.UPPER

    def __post_init__(self) -> None:
        conform(self)
        if self.fastener.kind is not Kind.SCREW:
            raise InputError(Text("must be a screw"), "fastener")
        if not self.at:
            raise InputError(Text("must not be empty"), "at")
        require_at_most(MAX_SCREW_LINES, len(self.at), "at")
        for u in self.at:
            require_positions(at=u)
        require_between(1, 20, count=self.count)
