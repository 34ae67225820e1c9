"""Tension across the grain, and the screws that take it. Forces are in N and lengths in mm."""

import math

from core.eurocode.working import UNRECORDED, Working
from core.language import Text

SCREWS_CLAUSE = "DIN EN 1995-1-1/NA, NA.6.8.2"
SCREW_SPACING, SCREW_TO_EDGE = 3.0, 2.5
"""In diameters: between reinforcing screws, and from one to an end or a face. As approvals give."""
SCREW_REACH = 0.7
"""† The share of the depth that a reinforcing screw must cross."""


def splitting(b: float, h: float, h_e: float, w: Working = UNRECORDED) -> float:
    """(8.4): F_90,Rk = 14 b √(h_e / (1 − h_e/h)), for softwood and h_e < h.

    b is the timber that the fasteners reach (LVL Handbook 2025, (5.3)).
    """
    w.given("b", b, "mm", Text("Thickness of timber that the fasteners reach"))
    w.given("h", h, "mm", Text("Depth of the member"))
    w.given("h_e", h_e, "mm", Text("From the loaded edge to the farthest fastener"))
    value = 14 * b * math.sqrt(h_e / (1 - h_e / h))
    formula = "14 * {b} * sqrt({h_e} / (1 - {h_e} / {h}))"
    return w.derive("F_90,Rk", formula, value, "N", Text("Splitting capacity"), "(8.4)")


def share_for_screws(h: float, h_e: float, w: Working = UNRECORDED) -> float:
    """German annex NA.6.8.2†: the share of F_90 that opens the crack, 1 − 3α² + 2α³, α = h_e/h."""
    w.given("h", h, "mm", Text("Depth of the member"))
    w.given("h_e", h_e, "mm", Text("From the loaded edge to the farthest fastener"))
    alpha = w.derive("α", "{h_e} / {h}", h_e / h, "", Text("Share of the depth that is held"))
    label, share = Text("Share of the force that opens the crack"), 1 - 3 * alpha**2 + 2 * alpha**3
    return w.derive("k_t", "1 - 3 * {α}^2 + 2 * {α}^3", share, "", label, SCREWS_CLAUSE)
