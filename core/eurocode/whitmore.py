"""† The strip of a gusset that carries a group's force. No Eurocode gives it: this is the
practice of Whitmore (its width) and Thornton (its buckling length). Lengths are in mm.
"""

import math

import numpy as np

from core.eurocode.working import Values
from core.model import Plate

_SPREAD = math.radians(30)

RUN = 3.0
"""Diameters over which a fastener's force is taken to spread at the least. Without them a lone
fastener would have no width."""
TOUCHING = 10.0
"""Timbers within this distance keep each other in line, so that plates on them cannot sway."""

K_BRACED = 0.65
"""Buckling length over free length, where both ends are clamped and stay in line."""
K_HINGED = 2.0
"""The same for a plate that can sway, with one end on a pin or free: Euler's cantilever."""
K_OUTSTAND = 1.5
"""Buckling length of a free edge, over its distance from what holds it. A strut that long has the
critical stress of a long outstand, whose k_σ is 0.43 (EN 1993-1-5 table 4.2)."""


def spread(distance: Values) -> Values:
    """How far a force has spread to each side, at 30°, after this distance."""
    return distance * math.tan(_SPREAD)


def spreads_from(last: Values, mean: Values) -> Values:
    """How far back a group's force starts to spread, from its `last` fastener and its centroid.

    It is the far end of an even group. A stray fastener further back carries too little to count.
    """
    return 2 * mean - last


def k_swaying(plate: Plate) -> float:
    """Buckling length over free length, where both ends are clamped but can sway."""
    return 1.2 if plate.pieces == 1 else 1.0


def free_length(along: Values, straight: Values) -> Values:
    """Between two points that hold the plate, `straight` apart, and `along` along the force.

    It is measured along the force while each point lies within the other's 30° spread, and is the
    same share of the straight distance beyond.
    """
    length: Values = np.maximum(along, straight * math.cos(_SPREAD))
    return length
