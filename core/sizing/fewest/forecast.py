"""Foretells the full check of a layout from those of the layouts that were checked before it.

The screen knows nothing of splitting, shear, blocks or the plate. Those depend on a few traits of
a layout, such as its length and its spread, and layouts with like traits fare alike. So the
results so far are interpolated over the traits, as ground levels are between boreholes (kriging).
That gives each untried layout a likely result, and a doubt that grows away from the tried ones.
"""

from typing import NamedTuple

import numpy as np

from core.sizing.fewest.candidates import Candidates
from geometry.arrays import Floats, Ints

# These figures were tuned on random joints, for the fewest full checks. They decide which layout
# is tried next, and never whether one passes.
_TREND = 0.05
"""The variance of the straight-line part of the results, for a unit change of a trait."""
_BUMPS, _BUMP_WIDTH = 0.03, 0.8
"""The variance of what a straight line misses, and the squared distance over which it fades."""
_NOISE = 2e-5
"""Keeps the interpolation solvable when two layouts have the same traits."""
_EXCESS_RANGE = (-0.7, 2.0)
"""Results beyond this, about half and seven times the capacity, would mislead the rest."""


class Forecast(NamedTuple):
    """The likely excess of each layout, and its standard deviation."""

    excess: Floats
    doubt: Floats


def traits_of(candidates: Candidates, chosen: Ints) -> Floats:
    """(layouts, traits), in depths of the member, each weighted by how much it tends to matter."""
    layouts = candidates.layouts[chosen] / candidates.problem.member.depth
    u, v = layouts[..., 0], layouts[..., 1]
    slant = ((u - u.mean(axis=1, keepdims=True)) * v).mean(axis=1)
    rows = 1 + (np.diff(np.sort(v, axis=1), axis=1) > 1e-6).sum(axis=1)
    return np.column_stack(
        [
            u.min(axis=1),  # The ends set the length of a block and of the plate.
            u.max(axis=1),
            3 * v.min(axis=1),  # The outer rows set h_e.
            3 * v.max(axis=1),
            2 * u.std(axis=1),  # The leverage against a moment.
            4 * v.mean(axis=1),  # The eccentricity.
            8 * slant,
            np.log(rows) / 2,  # The holes in one section.
        ]
    )


def _likeness(first: Floats, second: Floats) -> Floats:
    """The covariance of the results of each of the first layouts with each of the second."""
    products = first @ second.T
    apart = (first**2).sum(axis=1)[:, None] + (second**2).sum(axis=1) - 2 * products
    return np.asarray(_TREND * products + _BUMPS * np.exp(-apart / _BUMP_WIDTH))


def forecast(candidates: Candidates, results: dict[int, float], wanted: Ints) -> Forecast:
    """`results` are the excesses of the layouts that were checked, by index."""

    def traits(chosen: Ints) -> Floats:
        loading = np.log(np.clip(candidates.used[chosen], 0.05, 2))
        return np.column_stack([traits_of(candidates, chosen), loading])

    known, excess = traits(np.array(list(results))), np.clip(list(results.values()), *_EXCESS_RANGE)
    centre = known.mean(axis=0)
    known, unknown = known - centre, traits(wanted) - centre
    between = _likeness(unknown, known)
    weights = between @ np.linalg.inv(_likeness(known, known) + _NOISE * np.eye(len(known)))
    variance = _TREND * (unknown**2).sum(axis=1) + _BUMPS - (weights * between).sum(axis=1)
    likely = excess.mean() + weights @ (excess - excess.mean())
    return Forecast(likely, np.sqrt(np.maximum(variance, 0.0)))
