"""Nonlinear springs in a plane, all evaluated at once. A vector is a complex number.

A spring stretched by r at an angle θ to its grain stores W0(r) cos²θ + W90(r) sin²θ, from its laws
along and across the grain. A slice of the fastener in bending is such a spring with one law.
Forces follow from displacements alone, which holds while the load only grows.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geometry.arrays import Floats, Ints

Vectors = NDArray[np.complex128]

_CELLS = 1024
_CELLS_PER_ROOT = 128.0
STRETCHES = (np.arange(_CELLS + 1) / _CELLS_PER_ROOT) ** 2
"""Where laws are tabulated: finely near zero. Beyond the last they run on, but never down."""
_NUDGE = 1e-12 + 1e-12j
"""Gives a direction to a spring at rest."""


def as_vectors(pairs: Floats) -> Vectors:
    return np.ascontiguousarray(pairs).view(np.complex128)[..., 0]


def as_pairs_array(vectors: Vectors) -> Floats:
    return np.ascontiguousarray(vectors)[..., None].view(np.float64)


def _table(along: Floats, across: Floats) -> Floats:
    """By cell: the lines of the two laws' mean and half difference, and the latter's energy."""
    r, steps = STRETCHES[:-1], np.diff(STRETCHES)
    along, across = (np.append(law[:-1], law[-2:].max()) for law in (along, across))
    mean, half = (along + across) / 2, (along - across) / 2
    mean_slope, half_slope = np.diff(mean) / steps, np.diff(half) / steps
    mean_base, half_base = mean[:-1] - mean_slope * r, half[:-1] - half_slope * r
    stored = (half[1:] + half[:-1]) / 2 * steps
    energy_base = np.cumsum(stored) - stored - (half_base + half_slope * r / 2) * r
    return np.array([mean_base, mean_slope, half_base, half_slope, energy_base])


@dataclass(slots=True)
class Stretched:
    """Springs in one state. `radial` and `turning` parts are along and square to `direction`."""

    forces: Vectors
    direction: Vectors
    size: Floats
    radial_force: Floats
    radial: Floats
    turning: Floats
    coupling: Floats


class Springs:
    """`laws` hold forces at `STRETCHES`, along and across. Each spring scales one by its weight."""

    def __init__(
        self,
        laws: Sequence[tuple[Floats, Floats]],
        law_of: Ints,
        weights: Floats,
        grains: Floats,
        gaps: Floats,
    ) -> None:
        self._table = np.hstack([_table(*law) for law in laws])
        self._first_cell = law_of * _CELLS
        self._weights = weights
        self._twice_grain = np.exp(-2j * np.radians(grains))
        self._gaps = gaps if gaps.any() else None
        steepest = self._table[1].reshape(len(laws), _CELLS).max(axis=1)
        self.elastic: Floats = steepest[law_of] * weights
        self.soften = any(curve[-1] < 0.99 * curve.max() for law in laws for curve in law)

    def stretch(self, strains: Vectors) -> Stretched:
        nudged = strains + _NUDGE
        size = r = np.abs(nudged)
        inverse = 1 / size
        direction = nudged * inverse
        weights = self._weights
        if self._gaps is not None:
            weights = weights * (size > self._gaps)
            r = np.maximum(size - self._gaps, 0.0)
        cells = np.minimum(np.sqrt(r) * _CELLS_PER_ROOT, _CELLS - 1).astype(np.intp)
        rows = self._table.take(cells + self._first_cell, axis=1) * weights
        mean_base, mean_slope, half_base, half_slope, energy_base = rows
        twice = direction * direction * self._twice_grain
        cos, sin = twice.real, twice.imag
        half = half_base + half_slope * r
        energy = (2 * energy_base + (half + half_base) * r) * inverse
        radial_force = mean_base + mean_slope * r + half * cos
        return Stretched(
            (radial_force - 1j * (energy * sin)) * direction,
            direction,
            size,
            radial_force,
            mean_slope + half_slope * cos,
            (radial_force - 2 * energy * cos) * inverse,
            (energy - 2 * half) * sin * inverse,
        )
