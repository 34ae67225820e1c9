"""One way to lay out a group, with the figures by which the search compares it with others."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from core.model import Circle, Circles, Grid, Pattern
from geometry.arrays import Floats
from geometry.patterns import circle_points, grid_points


class Concession(IntEnum):
    """How far a layout departs from the rule on spread. The least that works is taken."""

    NONE = 0
    OFF_CENTRE = 1
    NARROW = 2
    ONE_LINE = 3


class Layout(NamedTuple):
    """Layouts sort by concession, then by count, then by `cost`: the best comes first.

    `cost` is the gusset's estimated area, with more for what looks odd. (u, v) is the centre,
    `length` the extent along the grain and `spread` that across it. A layout on `circles`, each
    a diameter and a count, has no rows.
    """

    concession: int
    fasteners: int
    cost: float
    length: float
    spread: float
    u: float
    v: float
    rows: int = 0
    a1: float = 0.0
    a2: float = 0.0
    skew: float = 0.0
    circles: tuple[tuple[float, int], ...] = ()

    def points(self) -> Floats:
        at = self.u, self.v
        if self.circles:
            return np.vstack([circle_points(d, count, 0.0, at) for d, count in self.circles])
        per_row = self.fasteners // self.rows
        return grid_points(self.rows, per_row, self.a1, self.a2, at, 0.0, self.skew)

    def mirrored(self) -> "Layout":
        return self._replace(v=0 - self.v, skew=0 - self.skew)

    def patterns(self, parts: int) -> list[Pattern]:
        """For `parts` groups that share the layout: a circle each, or a length of the grid."""
        if self.circles:
            circles = tuple(Circle(diameter, count) for diameter, count in self.circles)
            shares = [circles] if parts == 1 else [(circle,) for circle in circles]
            return [Circles(share, (self.u, self.v)) for share in shares]
        per_row = self.fasteners // self.rows
        columns = self.u + self.a1 * (np.arange(per_row) - (per_row - 1) / 2)
        return [
            Grid(
                rows=self.rows,
                per_row=len(share),
                a1=self.a1 if len(share) > 1 else 0.0,
                a2=self.a2,
                at=(round(float(share.mean()), 3) + 0.0, self.v),
                skew=self.skew,
            )
            for share in np.array_split(columns, parts)
        ]
