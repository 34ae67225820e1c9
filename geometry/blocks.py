"""The block of material that a group of holes can tear out of a part."""

from dataclasses import dataclass

import numpy as np

from geometry.arrays import TOLERANCE, Floats, left_of
from geometry.region import Region
from geometry.rows import lines_of


@dataclass(frozen=True)
class Block:
    """Lengths are net of the holes, except `length`."""

    lines: int
    tension: float
    """Across the back of the group, between its outer lines."""
    strips: float
    """Across the back of the group, from its outer lines out to the part's sides."""
    shear: float
    """Along both outer lines together, from the back of the group to the part's end."""
    length: float
    """The shorter of the two outer lines."""
    corners: Floats


def torn_block(region: Region, points: Floats, towards: Floats, hole: float) -> Block | None:
    """The block that leaves in the direction `towards`, or None if the part has no end there."""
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
    lines = int(lines_of(across, hole).max()) + 1
    width = float(sides[1] - sides[0])
    shear = np.maximum(ends - back - (on_side.sum(axis=1) - 0.5) * hole, 0.0).sum()
    corners = [(ends[0], sides[0]), (back, sides[0]), (back, sides[1]), (ends[1], sides[1])]
    return Block(
        lines=lines,
        tension=max(width - (lines - 1) * hole, 0.0) if lines > 1 else 0.0,
        strips=max(float(cuts.moment(0)[2]) - width - hole, 0.0),
        shear=float(shear),
        length=float(ends.min() - back),
        corners=np.array([*corners, corners[0]]) @ np.array([towards, sideways]),
    )
