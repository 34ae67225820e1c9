"""The block of material that a group of holes can tear out of a part."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from geometry.arrays import TOLERANCE, Flags, Floats, Point, as_pairs, left_of
from geometry.region import FAR, Region
from geometry.rows import lines_of

_WIDE_GAP = 1.15
"""A gap between lines this much wider than the least sets them apart; rounding stays under it."""
_MOST_BANDS = 40
"""Bounds the work on a free layout, where every gap differs."""
_CROWDED = 0.15
"""The share of the holes, beyond its share of the length, that makes the front of a band a block.
An even grid or a ring stays under it, at any angle."""
_NEAREST_LEVELS = 6
"""The lines through openings that are tried on each side of a block: those of two openings."""
_SAMPLE = 60
"""The holes at the back from which the pitch is taken."""


@dataclass(frozen=True)
class Block:
    """Lengths are net of the holes, except `length`."""

    lines: int
    tension: float
    """Across the back of the group, between its outer lines."""
    strips: Point
    """Across the back of the group, from each outer line out to the part's side."""
    flanks: Point
    """Along each outer line, from the back of the group to the part's end."""
    length: float
    """The shorter of the two outer lines."""
    corners: Floats

    @property
    def shear(self) -> float:
        return sum(self.flanks)

    @property
    def tears(self) -> list[Point]:
        """Lengths in tension and in shear of each path that frees all the holes.

        A U goes round them. An L runs along one outer line, then across the back and out to the
        far side. The two outer strips alone free nothing while an inner line still holds.
        """
        paths = [
            (self.tension, self.shear),
            (self.tension + self.strips[0], self.flanks[1]),
            (self.tension + self.strips[1], self.flanks[0]),
        ]
        return [*paths, (sum(self.strips), self.shear)] if self.lines <= 2 else paths


def bands(across: Floats, hole: float, halved: bool) -> list[Flags]:
    """The sets of lines that may tear out alone: all, and those that wider gaps set apart.

    `halved` adds each side of the middle, for a group that a moment pulls both ways. A line at
    the middle belongs to neither, even if it was placed by hand.
    """
    found = [np.ones(len(across), dtype=bool)]
    if halved:
        found += [side * (across - across.mean()) > hole / 2 for side in (1, -1)]
    for band in found:
        gaps = np.diff(np.sort(across[band]))
        gaps = gaps[gaps > hole]
        if len(gaps) and gaps.max() > _WIDE_GAP * gaps.min() and len(found) < _MOST_BANDS:
            labels = lines_of(across[band], float(gaps.max()))
            ordered = np.flatnonzero(band)
            found += [
                np.isin(np.arange(len(across)), ordered[labels == k])
                for k in range(labels.max() + 1)
            ]
    return [band for band in found if band.any()]


def crowded_fronts(along: Floats, band: Flags, hole: float) -> Iterator[Flags]:
    """A band, then the holes crowded at its front. They tear out without the few far behind."""
    while True:
        yield band
        places = -np.sort(-along[band])
        if len(places) < 3 or places[0] - places[-1] <= hole:
            return
        middles = (places[:-1] + places[1:]) / 2
        shares = np.arange(1, len(places)) / len(places)
        excess = shares - (places[0] - middles) / (places[0] - places[-1])
        gaps = (places[:-1] - places[1:]) * (excess >= _CROWDED)
        if gaps.max() <= hole:
            return
        band = band & (along > middles[gaps.argmax()])


def _lines_crossed(along: Floats, across: Floats, hole: float) -> int:
    """The holes that a tear across the back passes through.

    Clean lines are counted. A staggered or skew grid has as many as its pitch puts in its width.
    """
    backmost = along <= np.sort(along)[:_SAMPLE][-1] + TOLERANCE
    sample = np.column_stack([along[backmost], across[backmost]])
    gaps = np.linalg.norm(sample[:, None] - sample[: 4 * _SAMPLE], axis=2)
    pitch = gaps[gaps > hole].min(initial=np.inf)
    most = min(int((np.ptp(across) + TOLERANCE) / pitch) + 1, len(along))
    clean = int(lines_of(across, hole).max()) + 1
    if clean == lines_of(across, 4 * TOLERANCE).max() + 1:
        most = min(most, clean)
    return max(most, 2)


def torn_block(
    region: Region, points: Floats, towards: Floats, hole: float, least_gap: float
) -> Block | None:
    """The block that leaves in the direction `towards`, or None if the part has no end there.

    Holes that span less than `least_gap` sideways are one line, staggered or not.
    """
    sideways = left_of(towards)
    along, across = points @ towards, points @ sideways
    back, sides = along.min(), np.array([across.min(), across.max()])
    # Each outer line ends where it first leaves the part beyond its own last hole.
    on_side = np.abs(across - sides[:, None]) < max(hole - TOLERANCE, TOLERANCE)
    last = np.where(on_side, along, -np.inf).max(axis=1)
    cuts = region.sections(np.array([-sideways, -sideways, towards]), np.append(-sides, back))
    leaving = (cuts.signs[:2] > 0) & (cuts.positions[:2] >= last[:, None] - hole)
    ends = np.where(leaving, cuts.positions[:2], np.inf).min(axis=1)
    if (ends - back).max() > 100_000:
        return None
    width, lengths = float(sides[1] - sides[0]), ends - back
    lines = 1 if width < least_gap - TOLERANCE else _lines_crossed(along, across, hole)
    if region.has_openings:
        material = cuts.between(np.array([back, back, sides[0]]), np.append(ends, sides[1]))
        lengths, width = material.moment(0)[:2], float(material.moment(0)[2])
    flanks = np.maximum(lengths - (on_side.sum(axis=1) - 0.5) * hole, 0.0)
    edges = cuts.positions[2, cuts.signs[2] != 0]
    room = np.array([sides[0] - edges, edges - sides[1]])
    strips = np.where(room > 0, room, np.inf).min(axis=1, initial=np.inf) - hole / 2
    corners = [(ends[0], sides[0]), (back, sides[0]), (back, sides[1]), (ends[1], sides[1])]
    return Block(
        lines=lines,
        tension=max(width - (lines - 1) * hole, 0.0) if lines > 1 else 0.0,
        strips=as_pairs(np.where(strips < np.inf, np.maximum(strips, 0.0), 0.0))[0],
        flanks=as_pairs(flanks)[0],
        length=float(ends.min() - back),
        corners=np.array([*corners, corners[0]]) @ np.array([towards, sideways]),
    )


def _levels(heights: list[Floats], own: float) -> Floats:
    """`own`, then the nearest lines above it through the middle and the two ends of an opening."""
    levels = [
        level
        for corners in heights
        for level in (corners.min() + TOLERANCE, corners.mean(), corners.max() - TOLERANCE)
        if level > own
    ]
    return np.array([own, *sorted(levels)[:_NEAREST_LEVELS]])


def tears_through_openings(
    region: Region, block: Block, towards: Floats, points: Floats, hole: float
) -> list[Point]:
    """As `Block.tears`, for the larger blocks whose back or sides run through an opening.

    `points` are the centres of the holes, of which each path loses those that it meets.
    """
    sideways = left_of(towards)
    along, across = block.corners @ towards, block.corners @ sideways
    backs = -_levels([-corners @ towards for corners in region.openings], -along.min())
    rights = -_levels([-corners @ sideways for corners in region.openings], -across.min())
    lefts = _levels([corners @ sideways for corners in region.openings], across.max())
    # A side that lies beyond the part makes an L of the U.
    grids = np.meshgrid(backs, np.append(rights, -FAR), np.append(lefts, FAR))
    back, right, left = (grid.ravel() for grid in grids)
    has_a_side = left - right < 2 * FAR
    back, right, left = back[has_a_side], right[has_a_side], left[has_a_side]

    def net_length(normal: Floats, offsets: Floats, start: Floats, end: Floats) -> Floats:
        material = region.sections(np.tile(normal, (len(offsets), 1)), offsets).between(start, end)
        met = np.abs(points @ normal - offsets[:, None]) < hole / 2
        places = points @ left_of(normal)
        first, last = (
            np.clip(places + rim, start[:, None], end[:, None]) for rim in (-hole / 2, hole / 2)
        )
        net: Floats = np.maximum(material.moment(0) - (met * (last - first)).sum(axis=1), 0.0)
        return net

    front = np.full(len(back), along.max())
    tension = net_length(towards, back, right, left)
    shear = net_length(-sideways, -right, back, front) + net_length(-sideways, -left, back, front)
    return list(zip(tension.tolist(), shear.tolist(), strict=True))
