"""† Fillet welds by the simplified method (EN 1993-1-8, section 4), in N, mm and MPa."""

import math

import numpy as np

from core.eurocode.steel.strength import SteelStrength
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Weld

LEAST_THROAT = 3.0
"""4.5.2(2)."""

_CORRELATION = ((235.0, 0.8), (275.0, 0.85), (355.0, 0.9))
"""Table 4.1: β_w up to each yield strength. Stronger steels take 1."""
_LONG_JOINT = 150.0
"""Throats beyond which a weld no longer shares its force evenly (4.11)."""
_LEAST_LONG_JOINT_FACTOR = 0.6


def least_length(throat: float) -> float:
    """4.5.1(2): a shorter fillet carries no load."""
    return max(30.0, 6 * throat)


def force_per_length(
    normal: Values, shear: Values, moment: Values, length: float, w: Working = UNRECORDED
) -> Values:
    """F_w,Ed of 4.5.3.3(1) in N/mm: the elastic resultant at the worse end of a straight weld."""
    normal, shear, moment = np.abs(normal), np.abs(shear), np.abs(moment)
    w.given("l_w", length, "mm", Text("Length of the weld"))
    w.given("N_d", normal, "N", Text("Force square to the weld"))
    w.given("V_d", shear, "N", Text("Force along the weld"))
    w.given("M_d", moment, "N·mm", Text("Moment about the weld's middle"))
    value: Values = np.hypot(normal / length + 6 * moment / length**2, shear / length)
    formula = "sqrt(({N_d} / {l_w} + 6 * {M_d} / {l_w}^2)^2 + ({V_d} / {l_w})^2)"
    return w.derive("F_w,Ed", formula, value, "N/mm", Text("Force per unit length"))


def shear_strength(steel: SteelStrength, weld: Weld, w: Working = UNRECORDED) -> float:
    """f_vw,d of (4.4), for a force in any direction.

    A weld over 150 throats long takes (4.9), down to 0.6. That is meant for lap joints, and the
    weld may be one. Follows the steps a and l_w.
    """
    beta_w = next((beta for fy, beta in _CORRELATION if steel.fy <= fy), 1.0)
    w.given("β_w", beta_w, "", Text("Correlation factor"), "EN 1993-1-8 table 4.1")
    value = steel.fu / (math.sqrt(3) * beta_w * steel.gamma_m2)
    formula = "{f_u} / (sqrt(3) * {β_w} * {γ_M2})"
    if weld.length > _LONG_JOINT * weld.throat:
        beta = max(1.2 - 0.2 * weld.length / (_LONG_JOINT * weld.throat), _LEAST_LONG_JOINT_FACTOR)
        long_joint = "max(1.2 - 0.2 * {l_w} / (150 * {a}), 0.6)"
        value *= w.derive("β_Lw", long_joint, beta, "", Text("For a long weld"), "EN 1993-1-8 4.11")
        formula = "{β_Lw} * " + formula
    label = Text("Design shear strength of the weld")
    return w.derive("f_vw,d", formula, value, "MPa", label, "EN 1993-1-8 (4.4)")
