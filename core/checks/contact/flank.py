"""A bearing on a member's flank, where the fibres spread the pressure (6.1.5)."""

from dataclasses import dataclass

import numpy as np

from core.checks.timber.joint_zone import JointZone
from core.eurocode.timber import bearing
from core.statics.member_loads import MemberLoad
from geometry.arrays import TOLERANCE


@dataclass(frozen=True)
class Spread:
    """What 6.1.5 adds: mm of length, both sides together, and k_c,90."""

    extra: float = 0.0
    k_c90: float = 1.0


def spread_of(
    zone: JointZone, load: MemberLoad, pressed: tuple[float, float], flank: tuple[float, float]
) -> Spread:
    """`pressed` is the range of u that `load` presses, on a straight side that spans `flank`."""
    low, high = pressed
    others = [(other.start[0], other.stop[0]) for other in zone.loads if other is not load]
    before = [low - stop for start, stop in others if start < low - TOLERANCE]
    after = [start - high for start, stop in others if stop > high + TOLERANCE]
    extra = bearing.extra_length(high - low, low - flank[0], min(before, default=np.inf))
    extra += bearing.extra_length(high - low, flank[1] - high, min(after, default=np.inf))
    # Fasteners bring a concentrated load in too.
    others += [(u, u) for u in zone.stations.tolist()]
    nearest = min((max(start - high, low - stop) for start, stop in others), default=np.inf)
    at_support = load.source is zone.cases.support
    return Spread(extra, bearing.k_c90(zone.member, high - low, nearest, at_support))
