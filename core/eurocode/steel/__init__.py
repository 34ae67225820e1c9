"""† Steel plates and what passes through or holds them (EN 1993-1-1, EN 1993-1-8), in N and mm."""

from core.eurocode.steel.holes import LEAST_PITCH, USUAL_EDGE
from core.eurocode.steel.strength import SteelStrength

__all__ = ["LEAST_PITCH", "USUAL_EDGE", "SteelStrength"]
