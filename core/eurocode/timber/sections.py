"""Stresses on a rectangular section of timber. Forces are in N, lengths in mm, stresses in MPa."""

import math

import numpy as np

from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Face, Member, Timber, TimberFamily

K_M = 0.7
"""6.1.6(2): the share of the lesser bending stress that adds to the greater, in a rectangle."""
GENTLEST_NOTCH = 10.0
"""6.5.1: a change of depth no steeper than 1 in 10 concentrates no stress."""

_LVL_DEPTH, _LVL_SIZE_EFFECT = 300.0, 0.15


def depth_factor(grade: Timber, h: float, w: Working = UNRECORDED) -> float:
    """k_h on f_m, where it is under 1: (3.3) for LVL over 300 mm deep, with s = 0.15.

    The gain that 3.2 to 3.4 allow a shallow member is not taken.
    """
    label = Text("Depth factor")
    if not grade.is_lvl or h <= _LVL_DEPTH:
        return w.given("k_h", 1.0, "", label)
    w.given("h_0", h, "mm", Text("Depth of the member"))
    value = math.pow(_LVL_DEPTH / h, _LVL_SIZE_EFFECT)
    return w.derive(
        "k_h", f"({_LVL_DEPTH:g} / {{h_0}})^{_LVL_SIZE_EFFECT}", value, "", label, "(3.3)"
    )


def combined_bending(in_plane: Values, out_of_plane: Values) -> Values:
    """The greater of the bending terms of (6.17) and (6.18)."""
    return np.maximum(in_plane + K_M * out_of_plane, K_M * in_plane + out_of_plane)


def shear_strength(member: Member) -> float:
    """f_v,k. LVL that is fastened in its edge is sheared flatwise."""
    grade = member.grade
    return grade.fv_flat if member.face is Face.EDGE and grade.fv_flat else grade.fv


def shear_stress(force: Values, b: float, h: Values, k_cr: float) -> Values:
    """(6.13) and (6.13a): τ = 1.5 V / (k_cr b h)."""
    return 1.5 * force / (k_cr * b * np.maximum(h, 1e-6))


def notch_factor(
    grade: Timber, h: float, h_ef: float, i: float, x: Values, w: Working = UNRECORDED
) -> Values:
    """k_v of (6.62), for a notch that leaves h_ef of the depth h and slopes at 1 in i.

    x ≥ 0 is from the force to the notch's corner. The working must hold h, h_ef and x.
    """
    k_n = 4.5 if grade.is_lvl else 6.5 if grade.family is TimberFamily.GLULAM else 5.0
    w.given("k_n", k_n, "", Text("Factor of the material for notches"), "(6.63)")
    w.given("i", i, "", Text("Slope of the notch, as run over rise"))
    alpha = w.derive("α", "{h_ef} / {h}", h_ef / h, "", Text("Share of the depth that is left"))
    opening = math.sqrt(alpha * (1 - alpha)) + 0.8 * x / h * math.sqrt(1 / alpha - alpha**2)
    value: Values = np.minimum(
        1.0, k_n * (1 + 1.1 * i**1.5 / math.sqrt(h)) / (math.sqrt(h) * opening)
    )
    formula = (
        "min(1, {k_n} * (1 + 1.1 * {i}^1.5 / sqrt({h})) / (sqrt({h}) * (sqrt({α} * (1 - {α}))"
        " + 0.8 * {x} / {h} * sqrt(1 / {α} - {α}^2))))"
    )
    return w.derive("k_v", formula, value, "", Text("Factor for the notch"), "(6.62)")
