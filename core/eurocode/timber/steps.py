"""Step joints and housings. EN 1995-1-1 has no rules for them: these are the German annex's.

Lengths are in mm, angles in degrees and strengths in MPa.
"""

import math

import numpy as np

from core.eurocode.working import UNRECORDED, Working
from core.language import Text

CLAUSE = "DIN EN 1995-1-1/NA, NA.12.1"

SHORTEST_HEEL = 200.0
"""Less timber than this in front of a step is easily lost to an end check. Common practice."""


def deepest_notch(h: float, gamma: float, both_edges: bool, w: Working = UNRECORDED) -> float:
    """(NA.160): h/4 up to γ = 50°, h/6 from 60°, linear between; h/6† if both edges are notched.

    γ is the angle between the two members, from 0 to 90°.
    """
    w.given("h", h, "mm", Text("Depth of the member"))
    label = Text("Deepest notch allowed")
    if both_edges:
        return w.derive("t_v,max", "{h} / 6", h / 6, "mm", label, CLAUSE)
    w.given("γ", gamma, "°", Text("Angle between the two members"))
    share = float(np.interp(gamma, [50, 60], [1 / 4, 1 / 6]))
    formula = "{h} * (1 / 4 - min(max({γ} - 50, 0), 10) / 120)"
    return w.derive("t_v,max", formula, h * share, "mm", label, CLAUSE)


def deepest_front_notch(heel_depth: float) -> float:
    """† Of a double step, so that its two shear planes lie apart: 0.8 t_v2, and t_v2 − 10 mm."""
    return min(0.8 * heel_depth, heel_depth - 10)


def shear_length(l_v: float, t_v: float, w: Working = UNRECORDED) -> float:
    """German annex†: of the timber before a step, only 8 t_v counts, since shear peaks there."""
    w.given("t_v", t_v, "mm", Text("Depth of the notch"))
    label = Text("Length that resists shear")
    if math.isinf(l_v):
        return w.derive("l_ef", "8 * {t_v}", 8 * t_v, "mm", label, CLAUSE)
    w.given("l_v", l_v, "mm", Text("Timber in front of the notch"))
    return w.derive("l_ef", "min({l_v}, 8 * {t_v})", min(l_v, 8 * t_v), "mm", label, CLAUSE)


def german_strength(
    f_c0: float, f_c90: float, f_v: float, alpha: float, w: Working = UNRECORDED
) -> float:
    """(NA.163)†: the strength of a step's face, at α from 0 to 90° to the grain.

    It takes the symbols f_c,0,k, f_c,90,k and α from the working.
    """
    w.given("f_v,k", f_v, "MPa", Text("Shear strength"))
    sin, cos = math.sin(math.radians(alpha)), math.cos(math.radians(alpha))
    across, shear = f_c0 * sin**2 / (2 * f_c90), f_c0 * sin * cos / (2 * f_v)
    formula = (
        "{f_c,0,k} / sqrt(({f_c,0,k} * sin({α})^2 / (2 * {f_c,90,k}))^2"
        " + ({f_c,0,k} * sin({α}) * cos({α}) / (2 * {f_v,k}))^2 + cos({α})^4)"
    )
    strength = f_c0 / math.sqrt(across**2 + shear**2 + cos**4)
    return w.derive("f_c,α,k", formula, strength, "MPa", Text("Bearing strength"), "(NA.163)")
