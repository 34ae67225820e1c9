"""One circle of fasteners, or two."""

import math
from functools import lru_cache

import numpy as np

from core.eurocode.fasteners.distances import BETWEEN_CIRCLES, CIRCLE_SPACING, FEWEST_ON_A_CIRCLE
from core.model import Circle, Circles, Pattern
from core.sizing.fewest.grids import least_spacings
from core.sizing.layouts.circles import most_on
from core.sizing.layouts.problem import LayoutProblem
from geometry.arrays import Floats, Ints, as_pairs
from geometry.patterns import circle_points

# These two bound the time that listing takes.
_MOST_DIAMETERS = 40
_MOST_SPLITS = 8
_SECOND_CIRCLE, _CLOSE_CIRCLES, _UNEVEN, _TURNED = 1.0, 0.1, 0.05, 0.001
"""What each must save, as a share of the area that the circles cover. Set by eye."""

Ring = tuple[float, int]
"""A diameter and a count."""


def _rotation(count: int, half_step: int) -> float:
    return round(180 / count * half_step, 1)


@lru_cache(maxsize=512)
def _unit_circle(count: int, half_step: int) -> Floats:
    return circle_points(1.0, count, _rotation(count, half_step), (0.0, 0.0))


class Rings:
    """A choice is (rings, half step): the circles, and whether they are turned by half a step."""

    def __init__(self, choices: list[tuple[tuple[Ring, ...], float]]) -> None:
        self._choices = choices
        self._oddness = np.array([oddness for _, oddness in choices])
        self.count = sum(count for _, count in choices[0][0])
        self.options = (len(choices), 2)
        self.usual = (len(choices), 1)

    def shapes(self, choices: Ints) -> tuple[Floats, Floats]:
        points = [
            np.concatenate([d * _unit_circle(n, half) for d, n in self._choices[rings][0]])
            for rings, half in choices.tolist()
        ]
        return np.array(points), self._oddness[choices[:, 0]] + _TURNED * choices[:, 1]

    def patterns(self, choice: Ints, points: Floats, flip: int, parts: int) -> list[Pattern]:
        (at,) = as_pairs((points.mean(axis=0) * (1, flip)).round(3) + 0.0)
        circles = tuple(
            Circle(diameter, count, flip * _rotation(count, int(choice[1])) + 0.0)
            for diameter, count in self._choices[choice[0]][0]
        )
        return [Circles(own, at) for own in ([circles] if parts == 1 else zip(circles))]


def _diameters(problem: LayoutProblem, smallest: float) -> list[float]:
    """The widest that fits, then round figures."""
    bands = (band for area in problem.areas for band in (area.whole, area.neck))
    widest = {float(math.floor(high - low)) for low, high in bands}
    step = 10 * math.ceil(max(max(widest) - smallest, 1) / (10 * _MOST_DIAMETERS))
    round_ones = range(step * math.ceil(smallest / step), int(max(widest)) + 1, step)
    return sorted({*widest, *map(float, round_ones)}, reverse=True)


def rings_of(problem: LayoutProblem, count: int) -> Rings | None:
    """Every way to set `count` fasteners on circles, or None if they cannot fit.

    Two groups take a circle each.
    """
    d, parts = problem.fastener.d, len(problem.groups.indices)
    chord, gap = CIRCLE_SPACING * d, BETWEEN_CIRCLES * d
    if not problem.model.on_circles:
        # Nails on circles keep their table, which the screen applies.
        chord = gap = min(least_spacings(problem)[0])
    choices: list[tuple[tuple[Ring, ...], float]] = []
    for outer in _diameters(problem, chord):
        most = most_on(outer, chord)
        if parts == 1 and FEWEST_ON_A_CIRCLE <= count <= most:
            choices.append((((outer, count),), 0.0))
        for apart, oddness in ((gap, _CLOSE_CIRCLES), (gap + d, 0.0), (2 * gap + d, 0.0)):
            inner = outer - 2 * math.ceil(apart)
            low = max(FEWEST_ON_A_CIRCLE, count - most)
            high = min(most_on(inner, chord), count // 2)
            step = max(1, (high - low) // _MOST_SPLITS)
            for within in range(low, high + 1, step) if parts <= 2 else ():
                # Circles that are evenly filled look it, and are easier to mark out.
                uneven = abs(within / inner - (count - within) / outer) * outer / count
                rings = (outer, count - within), (inner, within)
                choices.append((rings, _SECOND_CIRCLE + oddness + _UNEVEN * uneven))
    return Rings(choices) if choices else None
