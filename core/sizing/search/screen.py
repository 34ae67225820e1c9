"""A quick verdict on thousands of layouts, by the rules of `core.checks`, to pick a few for it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.checks.fasteners.capacity import has_grain
from core.checks.fasteners.rows import rows_in
from core.checks.plate.outline import margins
from core.checks.records import ratio, shortfall
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.fasteners.effective_number import at_an_angle, effective_number
from core.eurocode.fasteners.lateral import capacity_along
from core.sizing.layouts.problem import Site
from core.sizing.layouts.trials import Batch, loaded
from core.statics.connections import Side
from geometry.arrays import TOLERANCE, Floats
from geometry.region import FAR, Region
from geometry.rows import pairs_within

SCREENED = frozenset(("lateral", "row", "row-angle"))
"""The strength checks that a screened layout is expected to pass."""
UNEXAMINED = 1000.0
"""Added to the utilisation of a layout too overloaded to look at further."""
_NEAR_MISSES = 120


def _apart(side: Side, count: int) -> Floats:
    """The side's points, with each layout moved far from the others across the grain."""
    points = side.points.copy()
    points[:, 1] += FAR * (np.arange(len(points)) // count)
    return points


def _rows(site: Site, side: Side, count: int, lateral: Floats) -> Floats:
    rows = rows_in(replace(side, points=_apart(side, count)))
    in_row, along = rows.count.astype(float), np.abs(side.along)
    n_ef = effective_number(site.fastener, side.ply, in_row, np.minimum(rows.spacing, FAR))
    f_rk = capacity_along(site.model.stack, side.ply.grain, site.joint.rope).total
    total = rows.total(along)
    used = ratio(total, site.design[:, None] * f_rk * n_ef)
    if not site.fastener.follows_nail_rules:
        angle = np.degrees(np.arctan2(rows.total(np.abs(side.across)), total))
        used = np.maximum(used, ratio(rows.total(lateral), at_an_angle(n_ef, in_row, angle)))
    worst: Floats = used.max(axis=0)[rows.label]
    return worst


def _spacings(side: Side, count: int) -> Floats:
    points = _apart(side, count)
    a1, a2 = (spacing.max(axis=0) for spacing in side.spacings)
    i, j = pairs_within(points, a1.max() - TOLERANCE, a2.max() - TOLERANCE)
    gaps = np.abs(points[i] - points[j])
    along, across = (np.maximum(a[:, i], a[:, j]) for a in side.spacings)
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


def _misplacements(site: Site, batch: Batch, count: int) -> Iterator[Floats]:
    for side in batch.sides:
        if has_grain(side) and not batch.on_circles:
            yield _spacings(side, count)
        # Where no force can turn, the room is exact.
        if site.turns and (region := site.region_of(side)):
            yield _distances(side, region)
    normals, offsets = site.roof
    if site.turns and len(normals):
        left = offsets[:, None] - normals @ batch.far.points.T
        yield shortfall(margins(batch.far, normals) + TOLERANCE / 2, left).max(axis=0)


def _thoroughly(site: Site, batch: Batch, count: int) -> Floats:
    lateral = ratio(batch.sizes, site.capacities(batch))
    found = [lateral.max(axis=0)]
    if not batch.on_circles:
        found += (_rows(site, side, count, lateral) for side in filter(has_grain, batch.sides))
    found += (np.where(short > 1, short, 0.0) for short in _misplacements(site, batch, count))
    worst: Floats = np.max(found, axis=0).reshape(-1, count).max(axis=1)
    return worst


def screen(site: Site, layouts: Floats) -> Floats:
    """For (layouts, points, 2): each one's highest utilisation, or shortfall of a distance."""
    fixed = np.broadcast_to(site.fixed, (len(layouts), *site.fixed.shape))
    layouts = np.concatenate([layouts, fixed], axis=1)
    with loaded(site.model, site.actions, layouts) as batch:
        lateral = ratio(batch.sizes, site.capacities(batch)).max(axis=0)
    used: Floats = lateral.reshape(len(layouts), -1).max(axis=1)
    hopeful = used <= 1
    hopeful[np.argsort(used.round(9), kind="stable")[:_NEAR_MISSES]] = True
    used += UNEXAMINED
    with loaded(site.model, site.actions, layouts[hopeful]) as batch:
        used[hopeful] = _thoroughly(site, batch, layouts.shape[1])
    return used
