"""Rows and neighbours in a free layout. The grain runs along the first coordinate."""

from dataclasses import dataclass

import numpy as np

from geometry.arrays import TOLERANCE, Flags, Floats, Ints

_FEW_POINTS = 64
"""Up to which comparing every two points is quicker than a sweep."""


def lines_of(values: Floats, gap: float) -> Ints:
    """Number the clusters of values, a step of `gap` or more starting a new one."""
    order = values.argsort(kind="stable")
    labels, ordered = np.zeros(len(values), dtype=np.intp), values[order]
    labels[order[1:]] = (ordered[1:] - ordered[:-1] >= gap - TOLERANCE).cumsum()
    return labels


def pairs_within(points: Floats, along: float, across: float) -> tuple[Ints, Ints]:
    """Every pair of points that is closer than both `along` and `across`."""
    if len(points) <= _FEW_POINTS:
        u, v = points.T
        first, second = ((abs(u[:, None] - u) < along) & (abs(v[:, None] - v) < across)).nonzero()
        once = first < second
        return first[once], second[once]
    reach, ranks = (along, across), np.arange(len(points))
    sweeps = []
    for axis in (0, 1):
        order = points[:, axis].argsort()
        values = points[order, axis]
        followers = values.searchsorted(values + reach[axis]) - ranks - 1
        sweeps.append((int(followers.sum()), axis, order, followers))
    total, axis, order, followers = min(sweeps, key=lambda sweep: sweep[:2])
    first = ranks.repeat(followers)
    second = np.arange(total) + (ranks + 1 + followers - followers.cumsum()).repeat(followers)
    other = points[order, 1 - axis]
    close = np.abs(other[first] - other[second]) < reach[1 - axis]
    return order[first[close]], order[second[close]]


@dataclass(frozen=True)
class Rows:
    """`label` is each point's row; the other arrays run over rows."""

    label: Ints
    count: Ints
    spacing: Floats
    """The smallest gap along the row; infinite for a single point."""
    drifts: Flags
    """Whether the row is a chain whose ends are not in line with each other."""
    order: Ints
    """The points, row by row."""
    first: Ints
    """Where each row starts in `order`."""

    def total(self, values: Floats) -> Floats:
        """Sum the last axis, which runs over points, row by row."""
        return np.add.reduceat(values.take(self.order, axis=-1), self.first, axis=-1)

    def peak(self, values: Floats) -> Floats:
        return np.maximum.reduceat(values.take(self.order, axis=-1), self.first, axis=-1)


@dataclass(frozen=True)
class _Runs(Rows):
    """These overlap: each starts at its own point of `order`, and is that point's row."""

    def total(self, values: Floats) -> Floats:
        ordered = values.take(self.order, axis=-1)
        sums: Floats = ordered.cumsum(axis=-1)
        return sums[..., self.first + self.count - 1] - sums + ordered


def straight_runs(points: Floats, rows: Rows, gap: float) -> Rows:
    """For each point, those of its row that lie from 0 to under `gap` above it."""
    order = points[:, 1].argsort(kind="stable")
    v, first = points[order, 1], np.arange(len(points))
    count = np.maximum(v.searchsorted(v + gap - TOLERANCE) - first, 1)
    spacing = rows.spacing[rows.label[order]]
    return _Runs(order.argsort(), count, spacing, np.zeros(len(v), dtype=bool), order, first)


def find_rows(points: Floats, gap: float) -> Rows:
    """Points share a row while they lie less than `gap` apart across the grain."""
    u, v = points.T
    label = lines_of(v, gap)
    count = np.bincount(label)
    order = np.lexsort((u, label))
    first, along, across = count.cumsum() - count, u[order], v[order]
    steps = np.empty(len(u))
    steps[:-1] = along[1:] - along[:-1]
    steps[first + count - 1] = np.inf
    spacing = np.minimum.reduceat(steps, first)
    width = np.maximum.reduceat(across, first) - np.minimum.reduceat(across, first)
    drifts = (width >= gap - TOLERANCE) & (count > 1)
    if drifts.any():
        (chained,) = drifts[label].nonzero()
        a, b = (chained[ends] for ends in pairs_within(points[chained], np.inf, gap - TOLERANCE))
        spacing[drifts] = np.inf
        np.minimum.at(spacing, label[a], np.abs(u[a] - u[b]))
    return Rows(label, count, spacing, drifts, order, first)
