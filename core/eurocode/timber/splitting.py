"""Tension across the grain."""

import math

from core.eurocode.working import UNRECORDED, Working
from core.language import Text


def splitting(b: float, h: float, h_e: float, w: Working = UNRECORDED) -> float:
    """(8.4), for softwood."""
    w.given("b", b, "mm", Text("Thickness of timber"))
    w.given("h", h, "mm", Text("Depth of the member"))
    w.given("h_e", h_e, "mm", Text("From the loaded edge to the farthest fastener"))
    value = 14 * b * math.sqrt(h_e / (1 - h_e / h))
    formula = "14 * {b} * sqrt({h_e} / (1 - {h_e} / {h}))"
    return w.derive("F_90,Rk", formula, value, "N", Text("Splitting capacity"), "(8.4)")
