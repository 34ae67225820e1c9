"""The block of material that a group of holes can tear out of a part."""

from dataclasses import dataclass

import numpy as np

from geometry.arrays import TOLERANCE, Flags, Floats, Point, as_pairs, left_of
from geometry.region import Region
from geometry.rows import lines_of

_WIDE_GAP = 1.15
_MOST_BANDS = 40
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
    def tears(self) -> tuple[Point, ...]:
        """Lengths in tension and in shear: of a U, then of an L to either side."""
        return (
            (min(self.tension, sum(self.strips)), self.shear),
            (self.tension + self.strips[0], self.flanks[1]),
            (self.tension + self.strips[1], self.flanks[0]),
        )


def bands(across: Floats, hole: float, halved: bool) -> list[Flags]:
    """The sets of lines that may tear out alone: all, and those that wider gaps set apart.

    `halved` adds each side of the middle, for a group that a moment pulls both ways.
    """
    found = [np.ones(len(across), dtype=bool)]
    if halved:
        found += [side * (across - across.mean()) > TOLERANCE for side in (1, -1)]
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
    width = float(sides[1] - sides[0])
    lines = 1 if width < least_gap - TOLERANCE else _lines_crossed(along, across, hole)
    flanks = np.maximum(ends - back - (on_side.sum(axis=1) - 0.5) * hole, 0.0)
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
