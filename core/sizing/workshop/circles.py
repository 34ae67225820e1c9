"""One circle of fasteners or two, on diameters in round figures."""

import math
from collections.abc import Iterator

import numpy as np

from core.eurocode.fasteners.distances import BETWEEN_CIRCLES, CIRCLE_SPACING, FEWEST_ON_A_CIRCLE
from core.sizing.layouts.circles import most_on
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.workshop.grids import least_spacings
from core.sizing.workshop.layout import Concession, Layout
from core.sizing.workshop.limits import MOST_SPREAD_ON_STEEL, STEP, stepped_down, stepped_up

_DIAMETERS_TRIED = 12
"""It bounds the time. Under a moment the widest circle nearly always wins."""
_SECOND_CIRCLE = 2.0
"""A factor on the cost: a second circle is taken only where it saves a fastener."""


def _diameters(problem: LayoutProblem, chord: float, concession: Concession) -> list[int]:
    """Radii are whole steps. The widest circles come close together, since they carry most."""
    bands = [band for area in problem.areas for band in (area.whole, area.neck)]
    widths = [high - low for low, high in bands]
    widths += [2 * min(high - problem.anchor[1], problem.anchor[1] - low) for low, high in bands]
    if problem.model.stack.has_steel and concession is Concession.NONE:
        widths = [min(width, MOST_SPREAD_ON_STEEL) for width in widths]
    widest = {2 * stepped_down(width / 2) for width in widths}
    smallest = max(chord, max(widest) / 2 if concession is Concession.NONE else 0.0)
    step = 2 * max(STEP, stepped_up((max(widest) - smallest) / 2 / _DIAMETERS_TRIED))
    others = range(max(widest), 0, -step)
    return sorted(d for d in {*widest, *others, max(widest) - 2 * STEP} if d >= smallest)


def _circles(
    problem: LayoutProblem, count: int, concession: Concession
) -> Iterator[tuple[tuple[float, int], ...]]:
    """Each way to share `count` fasteners out, as the diameter and the count of each circle."""
    d, play, parts = problem.fastener.d, 2 * problem.tolerance, len(problem.groups.indices)
    chord, gap = CIRCLE_SPACING * d + play, BETWEEN_CIRCLES * d + play
    if not problem.model.on_circles:
        chord = gap = max(least_spacings(problem))  # Nails keep the spacings of their table.
    for outer in _diameters(problem, chord, concession):
        most, inner = most_on(outer, chord), outer - 2 * stepped_up(gap)
        if parts == 1 and FEWEST_ON_A_CIRCLE <= count <= most:
            yield ((outer, count),)
        # Two circles look in step only if both have an even count.
        by = 2 if concession is Concession.NONE else 1
        if inner > 0 and count % by == 0:
            in_proportion = by * round(count * inner / (inner + outer) / by)
            left_over = by * math.ceil(max(count - most, FEWEST_ON_A_CIRCLE) / by)
            for within in {in_proportion, left_over}:
                fits = within <= most_on(inner, chord) and count - within <= most
                if fits and FEWEST_ON_A_CIRCLE <= within <= count / 2:
                    yield (outer, count - within), (inner, within)


def circle_layouts(problem: LayoutProblem, counts: range, concession: Concession) -> list[Layout]:
    """They are centred on the anchor, or as near to it as they fit."""
    u, v = problem.anchor.tolist()
    low, high = problem.areas[0].whole
    found = []
    for count in counts:
        for circles in _circles(problem, count, concession):
            diameter = circles[0][0]
            own_v = min(max(v, np.ceil(low) + diameter / 2), np.floor(high) - diameter / 2)
            centred = low <= v - diameter / 2 and v + diameter / 2 <= high
            layout = Layout(
                concession=concession,
                fasteners=count,
                cost=diameter**2 * (_SECOND_CIRCLE if len(circles) > 1 else 1.0),
                length=diameter,
                spread=diameter,
                u=u,
                v=v if centred else float(own_v),
                circles=circles,
            )
            if centred or concession is not Concession.NONE:
                found.append(layout)
    return found
