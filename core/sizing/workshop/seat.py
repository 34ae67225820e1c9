"""The length over which a gusset lies on a member that runs past the node, such as a chord."""

from core.model import Member
from geometry.arrays import Floats

# These were set by eye on the contact sheet.
_SEAT = 0.5
"""The share of the way to the other members' fasteners that the gusset lies on the member."""
_LEAST_SEAT = 0.7
"""Depths of a chord over which a gusset at least lies on it."""
_NAILED_ON_A_CHORD, _NAILED_AT_A_HEEL = 0.5, 0.3
"""The share of that way which the member's own nails reach. At a heel the whole thrust crosses
the tie's grain, so every millimetre by which its nails leave the node adds a moment."""


def runs_past(member: Member) -> bool:
    return member.through or (member.start or 0.0) < 0


def _towards(member: Member, others: Floats, share: float) -> tuple[float, float]:
    u = share * member.frame.to_local(others)[:, 0]
    return float(u.min(initial=0.0)), float(u.max(initial=0.0))


def seat_on(member: Member, others: Floats) -> tuple[float, float]:
    """The range of u that the gusset covers, so that it does not taper to a point.

    `others` are the (x, y) places of the other members' fasteners.
    """
    low, high = _towards(member, others, _SEAT)
    short = max(_LEAST_SEAT * member.depth - (high - low), 0.0) if member.through else 0.0
    return low - short / 2, high + short / 2


def nailed_length(member: Member, others: Floats) -> tuple[float, float]:
    """The range of u that the member's nails span, so that the gusset lies flat on it."""
    return _towards(member, others, _NAILED_ON_A_CHORD if member.through else _NAILED_AT_A_HEEL)
