"""The screen: a quick verdict on thousands of layouts, to pick a few for the full check.

It applies the rules of `core.checks` for the fasteners' capacity, their rows, their spacings and
their distances. It knows nothing of the timber's strength or the plate's.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.checks.fasteners.capacity import has_grain
from core.checks.fasteners.row_loads import ObliqueRows, RowLoads, rows_in
from core.checks.plate.outline import margins
from core.checks.records import ratio, shortfall
from core.eurocode.fasteners.distances import DistanceTable
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.trials import TrialForces, loaded, swung
from core.statics.connections import Side
from geometry.arrays import TOLERANCE, Floats
from geometry.region import FAR, Region
from geometry.rows import pairs_within

UNEXAMINED = 1000.0
"""Added to the utilisation of a layout too overloaded to look at further."""
_NEAR_MISSES = 120
"""Overloaded layouts that are examined all the same, so that the nearest miss is a true one."""


def _apart(side: Side, count: int) -> Floats:
    """The side's points, with each layout moved far from the others across the grain."""
    points = side.points.copy()
    points[:, 1] += FAR * (np.arange(len(points)) // count)
    return points


def _direct_shares(side: Side, count: int) -> Side:
    """Each layout under F/n alone, which is what the rows of a circle are checked for."""
    along, across = (
        forces.reshape(len(forces), -1, count).mean(axis=2).repeat(count, axis=1)
        for forces in (side.along, side.across)
    )
    return replace(side, along=along, across=across)


def _rows(problem: LayoutProblem, side: Side, count: int, capacities: Floats) -> Floats:
    side, on_circles = replace(side, points=_apart(side, count)), problem.model.on_circles
    direct = _direct_shares(side, count) if on_circles else None
    loads = RowLoads(side, rows_in(side), problem.joint.rope, direct=direct)
    used = ratio(loads.demand, problem.capacity_along(side) * loads.n_ef)
    if not (problem.fastener.follows_nail_rules or on_circles):
        used = np.maximum(used, ObliqueRows(loads, capacities).utilisations)
    worst: Floats = used.max(axis=0)[loads.rows.label]
    return worst


def _spacings(side: Side, count: int, tolerance: float) -> Floats:
    points, needed = _apart(side, count), side.spacings + 2 * tolerance
    i, j = pairs_within(points, needed[0].max() - TOLERANCE, needed[1].max() - TOLERANCE)
    gaps = np.abs(points[i] - points[j])
    along, across = (np.maximum(spacing[:, i], spacing[:, j]) for spacing in needed)
    short = np.minimum(shortfall(along, gaps[:, 0]), shortfall(across, gaps[:, 1]))
    worst = np.zeros(len(points))
    np.maximum.at(worst, i, short.max(axis=0))
    return worst


def _distances(side: Side, region: Region) -> Floats:
    if isinstance(side.rules, DistanceTable):
        worst: Floats = shortfall(side.needed.max(axis=1), region.rays(side.points)).max(axis=0)
        return worst
    point, distance, normals = region.square_distances(side.points, side.rules.reach)
    cos, sin = side.direction
    outward = (cos[:, point] * normals[:, 0] + sin[:, point] * normals[:, 1]).max(axis=0)
    worst = np.zeros(len(side.points))
    np.maximum.at(worst, point, shortfall(side.rules.towards(outward), distance))
    return worst


def _misplacements(problem: LayoutProblem, trial: TrialForces, count: int) -> Iterator[Floats]:
    """For each rule of placing, each fastener's needed length over its actual one."""
    if problem.tolerance and problem.turns:
        trial = swung(trial, count, problem.tolerance)
    for side in trial:
        if has_grain(side) and not problem.model.on_circles:
            yield _spacings(side, count, problem.tolerance)
        # Where no force can turn, the permitted area is exact.
        if problem.turns and (region := problem.regions.get(side.part)):
            yield _distances(side, region)
    normals, offsets = problem.roof
    if problem.turns and len(normals):
        left = offsets[:, None] - normals @ trial.far.points.T
        yield shortfall(margins(trial.far, normals) + TOLERANCE / 2, left).max(axis=0)


def _thoroughly(problem: LayoutProblem, layouts: Floats) -> Floats:
    trial, count = loaded(problem.model, problem.actions, layouts), layouts.shape[1]
    capacities = problem.capacities(trial)
    found = [ratio(trial.sizes, capacities).max(axis=0)]
    found += (_rows(problem, side, count, capacities) for side in filter(has_grain, trial))
    found += (np.where(short > 1, short, 0.0) for short in _misplacements(problem, trial, count))
    worst: Floats = np.max(found, axis=0).reshape(-1, count).max(axis=1)
    return worst


def screen(problem: LayoutProblem, layouts: Floats) -> Floats:
    """For (layouts, points, 2): each one's highest utilisation, or shortfall of a distance."""
    fixed = np.broadcast_to(problem.fixed, (len(layouts), *problem.fixed.shape))
    layouts = np.concatenate([layouts, fixed], axis=1)
    if len(layouts) <= _NEAR_MISSES:
        return _thoroughly(problem, layouts)
    trial = loaded(problem.model, problem.actions, layouts)
    lateral = ratio(trial.sizes, problem.capacities(trial)).max(axis=0)
    used: Floats = lateral.reshape(len(layouts), -1).max(axis=1)
    hopeful = used <= 1
    hopeful[np.argsort(used.round(9), kind="stable")[:_NEAR_MISSES]] = True
    used += UNEXAMINED
    used[hopeful] = _thoroughly(problem, layouts[hopeful])
    return used
