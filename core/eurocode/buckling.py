"""Flexural buckling of a strip. EN 1993-1-1 and EN 1995-1-1 draw their curves the same way."""

import math

import numpy as np

from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from geometry.arrays import Floats

_LEAST_UNIFORM_SHARE = 0.6


def strip_slenderness(
    length: Values, t: float, strength: Values, modulus: Values, w: Working = UNRECORDED
) -> Values:
    """The relative slenderness of a strip `t` thick, whose buckling length is `length`, in mm.

    EN 1993-1-1 (6.50) and EN 1995-1-1 (6.21), with the radius of gyration t/√12. The strength and
    the modulus of elasticity are characteristic, in MPa. Follows the steps L_cr, f_k and E.
    """
    w.given("t", t, "mm", Text("Thickness of one plate"))
    value: Values = length * np.sqrt(strength / modulus) * (math.sqrt(12) / (math.pi * t))
    formula = "{L_cr} * sqrt(12) / (pi * {t}) * sqrt({f_k} / {E})"
    return w.derive("λ_rel", formula, value, "", Text("Relative slenderness"))


def reduction(
    slenderness: Values,
    imperfection: float,
    plateau: float,
    w: Working = UNRECORDED,
    symbol: str = "χ",
    clause: str = "",
) -> Values:
    """χ of EN 1993-1-1 (6.49), or k_c of EN 1995-1-1 (6.25) and (6.27): from 0 to 1.

    It is 1 up to the relative slenderness `plateau`. Follows the step λ_rel.
    """
    squared = slenderness * slenderness
    phi = 0.5 * (1 + imperfection * (slenderness - plateau) + squared)
    formula = f"0.5 * (1 + {imperfection} * ({{λ_rel}} - {plateau}) + {{λ_rel}}^2)"
    w.derive("Φ", formula, phi, "", Text("Term of the buckling curve"), clause)
    value: Values = np.minimum(1 / (phi + np.sqrt(phi * phi - squared)), 1.0)
    formula = "min(1, 1 / ({Φ} + sqrt({Φ}^2 - {λ_rel}^2)))"
    return w.derive(symbol, formula, value, "", Text("Reduction for buckling"), clause)


def equivalent_moment(moment: Floats, shear: Floats, span: Floats, from_end: Floats) -> Floats:
    """† The uniform moment that buckles a strip as one that falls along it does, in N·mm.

    C_m = 0.6 + 0.4ψ of EN 1993-1-1 table B.3, for ψ from 0 to 1, is the moment at 0.4 of the span
    from the worse end. A section `from_end` mm from an end is brought there. A negative moment,
    which relieves the edge, stays as it is.
    """
    way = np.maximum((1 - _LEAST_UNIFORM_SHARE) * span - from_end, 0.0)
    evened = np.maximum(moment - shear * way, _LEAST_UNIFORM_SHARE * moment)
    return np.minimum(evened, moment)
