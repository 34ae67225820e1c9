"""Outlines with true arcs, found again in the polygons that stand for them."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from geometry.arcs import Arc, Corner, arc_between, bulge_of, corner_at, sides_of
from geometry.arrays import TOLERANCE, Floats, Ints, as_points


def arcs_of(corners: Sequence[Corner]) -> Iterator[Arc]:
    return filter(None, itertools.starmap(arc_between, sides_of(corners)))


def carried(
    corners: Sequence[Corner], move: Callable[[Floats], Floats], *, mirrors: bool = False
) -> tuple[Corner, ...]:
    """The same outline turned, shifted or scaled by `move`. A mirror reverses its arcs."""
    points = move(as_points([corner[:2] for corner in corners])).tolist()
    sign = -1 if mirrors else 1
    return tuple(corner_at(at, sign * bulge_of(c)) for at, c in zip(points, corners, strict=True))


def _arc_of_each_side(ring: Floats, arcs: Sequence[Arc]) -> Ints:
    """The index of the arc that each side is a short chord of, or −1."""
    following = np.roll(ring, -1, axis=0)
    middles, found = (ring + following) / 2, np.full(len(ring), -1)
    for index, arc in enumerate(arcs):
        radii = np.linalg.norm(np.array([ring, middles, following]) - arc.centre, axis=2)
        # A side of a very wide arc spans a quarter of a degree, and so sags further.
        on_circle = np.abs(radii - arc.radius).max(axis=0) < 2 * TOLERANCE + 3e-6 * arc.radius
        x, y = (middles - arc.centre).T
        turned = ((np.arctan2(y, x) - arc.start) * math.copysign(1, arc.sweep)) % math.tau
        found[on_circle & (turned < abs(arc.sweep))] = index
    return found


def with_arcs(ring: Floats, arcs: Sequence[Arc]) -> tuple[Corner, ...]:
    """The ring's corners, with each run of chords along one of the `arcs` made an arc again."""
    owners = _arc_of_each_side(ring, arcs)
    starts = np.flatnonzero((owners < 0) | (owners != np.roll(owners, 1))).tolist()
    corners = []
    for start, stop in zip(starts, [*starts[1:], starts[0] + len(ring)], strict=True):
        bulge = 0.0
        if owners[start] >= 0:
            chords = ring.take(range(start, stop + 1), axis=0, mode="wrap")
            x, y = (chords - arcs[owners[start]].centre).T
            angles = np.unwrap(np.arctan2(y, x))
            bulge = round(math.tan((angles[-1] - angles[0]) / 4), 12)
        corners.append(corner_at(ring[start].tolist(), bulge))
    return tuple(corners)
