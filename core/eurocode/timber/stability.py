"""Buckling (6.3.2) and lateral torsional buckling (6.3.3) of a rectangular bar, in N and mm."""

import math

import numpy as np

from core.eurocode.buckling import reduction
from core.eurocode.timber.sections import K_M
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Timber, TimberFamily

FIRST_ORDER_FROM = 10.0
"""The critical load factor from which sway may be neglected, as in EN 1993-1-1 (5.1)†."""
STOCKY = 0.3
"""The relative slenderness up to which a bar does not buckle (6.3.2(2))."""
_LVL_LENGTH, _LVL_SIZE_EFFECT = 3000.0, 0.15


def is_solid(grade: Timber) -> bool:
    """Sawn timber, which (6.29) takes as less straight than glulam and LVL."""
    return grade.family in (TimberFamily.SOFTWOOD, TimberFamily.HARDWOOD)


def fifth_percentile_modulus(grade: Timber) -> float:
    """E_0.05 in MPa: two thirds of the mean in softwood (EN 338), else five sixths (EN 14080)."""
    return grade.E0mean * (2 / 3 if grade.family is TimberFamily.SOFTWOOD else 5 / 6)


def length_factor(grade: Timber, length: float) -> float:
    """k_l on f_t,0, where it is under 1: (3.4) for LVL over 3 m long, with s = 0.15."""
    return min(1.0, math.pow(_LVL_LENGTH / length, _LVL_SIZE_EFFECT / 2)) if grade.is_lvl else 1.0


def relative_slenderness(grade: Timber, length: Values, side: float) -> Values:
    """λ_rel of (6.21) and (6.22), for buckling over `length` across the `side` of the section."""
    return (
        length
        * math.sqrt(12)
        / side
        / math.pi
        * math.sqrt(grade.fc0 / fifth_percentile_modulus(grade))
    )


def buckling_factor(
    grade: Timber, length: Values, side: str, size: float, w: Working = UNRECORDED
) -> Values:
    """k_c of (6.25) to (6.29). The working must hold f_c,0,k, E_0.05, l_# and the symbol `side`."""
    slenderness = relative_slenderness(grade, length, size)
    formula = f"{{l_#}} * sqrt(12) / ({{{side}}} * pi) * sqrt({{f_c,0,k}} / {{E_0.05}})"
    w.derive("λ_rel", formula, slenderness, "", Text("Relative slenderness"), "(6.21)")
    straightness = 0.2 if is_solid(grade) else 0.1
    return reduction(slenderness, straightness, STOCKY, w, "k_c,#", "(6.25)")


def _critical_bending(grade: Timber, b: float, h: float, length: float, w: Working) -> float:
    """(6.32) is (6.31) with G = E/16, as in solid timber and nearly so in glulam.

    LVL is much softer in shear, so it takes (6.31) itself, with G_0.05 = 2/3 G_mean†.
    """
    modulus, label = fifth_percentile_modulus(grade), Text("Critical bending stress")
    if not grade.is_lvl:
        formula = "0.78 * {b}^2 * {E_0.05} / ({h} * {l_ef})"
        critical = 0.78 * b**2 * modulus / (h * length)
        return w.derive("σ_m,crit", formula, critical, "MPa", label, "(6.32)")
    shear = w.given("G_0.05", 2 / 3 * grade.Gmean, "MPa", Text("Fifth-percentile shear modulus"))
    stiffness = math.sqrt(modulus * shear * (1 - 0.63 * min(b / h, 1)))
    formula = (
        "pi * {b}^2 * sqrt({E_0.05} * {G_0.05} * (1 - 0.63 * min({b} / {h}, 1))) / ({h} * {l_ef})"
    )
    critical = math.pi * b**2 * stiffness / (h * length)
    return w.derive("σ_m,crit", formula, critical, "MPa", label, "(6.31)")


def lateral_factor(
    grade: Timber, b: float, h: float, restraint: float, w: Working = UNRECORDED
) -> float:
    """k_crit of (6.34). The working must hold b, h, l_z, f_m,k and E_0.05.

    The effective length is that of a uniform moment, with the load on the compressed edge
    (table 6.1).
    """
    length = w.derive(
        "l_ef", "{l_z} + 2 * {h}", restraint + 2 * h, "mm", Text("Effective length"), "table 6.1"
    )
    slenderness = math.sqrt(grade.fm / _critical_bending(grade, b, h, length, w))
    w.derive(
        "λ_rel,m",
        "sqrt({f_m,k} / {σ_m,crit})",
        slenderness,
        "",
        Text("Relative slenderness"),
        "(6.30)",
    )
    if slenderness <= 1.4:
        formula, value = "min(1, 1.56 - 0.75 * {λ_rel,m})", min(1.0, 1.56 - 0.75 * slenderness)
    else:
        formula, value = "1 / {λ_rel,m}^2", 1 / slenderness**2
    return w.derive("k_crit", formula, value, "", Text("Factor for lateral buckling"), "(6.34)")


def with_bending(bending: Values, tension: Values, compression: Values) -> Values:
    """The greater of (6.17) and (6.19), from each stress over its design strength."""
    return bending + np.maximum(tension, np.square(compression))


def lateral_ratio(buckling: Values, bending: Values, k_crit: float) -> Values:
    """The greatest of (6.24), (6.33) and (6.35), from σ_c/(k_c,z f_c,0,d) and σ_m/f_m,d."""
    tilting = bending / k_crit
    return np.maximum(np.maximum(buckling + K_M * bending, tilting), np.square(tilting) + buckling)


def sway_amplification(critical_factor: float) -> float:
    """By which sway raises first-order forces (EN 1993-1-1 (5.4)†), for a factor α_cr over 1."""
    return 1 / (1 - 1 / critical_factor)
