"""The figures of the workshop style. They are rules of practice, and come from no standard."""

import math

from core.eurocode.fasteners.detailing import WIDEST_ON_STEEL
from core.model import Fastener
from geometry.arrays import TOLERANCE

STEP = 5
"""Spacings and the gusset's free sides are whole numbers of this many millimetres."""
LEAST_SPREAD = 0.5
"""The share of a member's usable height that its rows span."""
MOST_SPREAD_ON_STEEL = WIDEST_ON_STEEL
"""In mm across the grain. Steel does not follow the timber as it shrinks."""
LONE_LINE = 2
"""The most bolts or dowels in one line across a tie or a post. More look like a perforation."""
LEAST_COVER = 0.75
"""The share of a member's depth that the gusset covers at each group."""
SHARPEST_CORNER = 50.0
"""In degrees. A sharper tip breaks off."""
MOST_SIDES = 6
INSET = 1.0
"""In mm: how far inside a member's flank a side may lie, for its ends to be round figures."""


def stepped_up(length: float) -> int:
    return STEP * math.ceil((length - TOLERANCE / 2) / STEP)


def stepped_down(length: float) -> int:
    return STEP * math.floor((length + TOLERANCE / 2) / STEP)


def least_per_row(fastener: Fastener) -> int:
    """Nails and screws come in two rows of two at least, and bolts and dowels in a pair."""
    return 1 if fastener.goes_through else 2


def least_spread(usable_height: float, on_steel: bool) -> float:
    """The distance that the outer rows must at least keep between them."""
    wanted = LEAST_SPREAD * usable_height
    # In a member so deep that the two rules conflict, a tenth is left to choose a spacing in.
    return min(wanted, 0.9 * MOST_SPREAD_ON_STEEL) if on_steel else wanted
