"""† Cross-sections and strips of a steel plate (EN 1993-1-1), in N, mm and MPa."""

import math

import numpy as np

from core.eurocode import buckling
from core.eurocode.steel.strength import SteelStrength
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text

_MODULUS = 210_000.0  # 3.2.6
_CURVE_C = 0.49  # Table 6.1; table 6.2 gives this curve to solid sections.
_PLATEAU = 0.2


def normal_strength(steel: SteelStrength, w: Working = UNRECORDED) -> float:
    """6.2.3, (6.6) and (6.7), as a stress: neither yield nor rupture, both on the net section."""
    value = min(steel.fy / steel.gamma_m0, 0.9 * steel.fu / steel.gamma_m2)
    formula = "min({f_y} / {γ_M0}, 0.9 * {f_u} / {γ_M2})"
    return w.derive("f_d", formula, value, "MPa", Text("Design strength"), "EN 1993-1-1 6.2.3")


def shear_resistance(
    steel: SteelStrength, gross: Values, net: Values, w: Working = UNRECORDED
) -> Values:
    """6.2.6, (6.18): the gross area yields, or the net area ruptures. Follows the steps b, h, A."""
    yields = gross * (steel.fy / (math.sqrt(3) * steel.gamma_m0))
    formula = "{b} * {h} * {f_y} / (sqrt(3) * {γ_M0})"
    label = Text("Plastic shear resistance of the gross section")
    w.derive("V_pl,Rd", formula, yields, "N", label, "EN 1993-1-1 (6.18)")
    ruptures = net * (steel.fu / (math.sqrt(3) * steel.gamma_m2))
    formula = "{A} * {f_u} / (sqrt(3) * {γ_M2})"
    w.derive("V_u,Rd", formula, ruptures, "N", Text("Shear resistance of the net section"))
    least: Values = np.minimum(yields, ruptures)
    return w.derive("V_Rd", "min({V_pl,Rd}, {V_u,Rd})", least, "N", Text("Shear resistance"))


def with_shear(stress: Values, strength: Values, shear_ratio: Values) -> Values:
    """The yield criterion of 6.2.1, (6.1), as a normal stress. `shear_ratio` is V_Ed / V_Rd."""
    equivalent: Values = np.hypot(stress, strength * shear_ratio)
    return equivalent


def stagger_allowance(s: Values, p: Values) -> Values:
    """6.2.2.2(4), (6.3): the width s²/4p that a zigzag tear wins back between two holes.

    They are `s` apart along the force and `p` > 0 across it.
    """
    return s * s / (4 * p)


def buckling_strength(
    steel: SteelStrength, length: Values, t: float, w: Working = UNRECORDED
) -> Values:
    """6.3.1, (6.47) with curve c, as a stress on the gross area. Follows the step L_cr."""
    w.given("f_k", steel.fy, "MPa", Text("Yield strength of the plate"))
    w.given("E", _MODULUS, "MPa", Text("Modulus of elasticity"))
    slenderness = buckling.strip_slenderness(length, t, steel.fy, _MODULUS, w)
    chi = buckling.reduction(slenderness, _CURVE_C, _PLATEAU, w, clause="EN 1993-1-1 (6.49)")
    w.given("γ_M1", steel.gamma_m1, "", Text("Partial factor"))
    value = chi * (steel.fy / steel.gamma_m1)
    label = Text("Design strength in buckling")
    return w.derive("f_b,d", "{χ} * {f_k} / {γ_M1}", value, "MPa", label, "EN 1993-1-1 (6.47)")
