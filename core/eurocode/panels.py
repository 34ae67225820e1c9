"""In-plane strengths of a wood-based plate on a cut at any angle θ to its grain.

The standards give only the two axes. Between them plywood is weaker than on either, as it then
works in shear: a Norris interaction catches that, and Hankinson's formula bounds it from above.
Strengths are characteristic, in MPa. `cos_squared` is cos²θ, from 0 to 1.
"""

import numpy as np

from core.eurocode import buckling
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Panel, Timber

PEAK_SHEAR = 1.5
"""6.1.7: the largest shear stress on a rectangular section, over the mean."""

_STRAIGHTNESS = 0.2  # β_c of (6.29), as for solid timber.
_PLATEAU = 0.3
_FIFTH_PERCENTILE = 0.8  # † E_0.05 over E_mean.

_SKEW_MODULUS = (
    "0.8 * min({E_0} * cos({θ})^4 + {E_90} * sin({θ})^4 + {G} * sin(2 * {θ})^2,"
    " 1 / (cos({θ})^2 / {E_0} + sin({θ})^2 / {E_90}))"
)
_NORRIS = (
    "1 / sqrt((cos({θ})^2 / {f_0,k})^2 + (sin({θ})^2 / {f_90,k})^2"
    " + (sin({θ}) * cos({θ}) / {f_v,k})^2)"
)
_HANKINSON = "1 / (cos({θ})^2 / {f_0,k} + sin({θ})^2 / {f_90,k})"
_SKEW_SHEAR = (
    "min({f_v,k}, 1 / sqrt((cos(2 * {θ}) / {f_v,k})^2"
    " + sin(2 * {θ})^2 * (1 / {f_t,k}^2 + 1 / {f_c,0,k}^2)))"
)


def normal_strength(
    pulled: bool, material: Panel | Timber, cos_squared: Values, w: Working = UNRECORDED
) -> Values:
    """For 6.1.2 if `pulled`, else for 6.1.4. Follows the step θ."""
    f_0, f_90 = (material.ft0, material.ft90) if pulled else (material.fc0, material.fc90)
    w.given("f_0,k", f_0, "MPa", Text("Strength along the grain"))
    w.given("f_90,k", f_90, "MPa", Text("Strength across the grain"))
    f_v = w.given("f_v,k", material.fv, "MPa", Text("Shear strength"))
    c, s = cos_squared, 1 - cos_squared
    norris: Values = 1 / np.sqrt((c / f_0) ** 2 + (s / f_90) ** 2 + c * s / f_v**2)
    w.derive("f_N", _NORRIS, norris, "MPa", Text("By Norris's interaction"))
    hankinson = 1 / (c / f_0 + s / f_90)
    w.derive("f_H", _HANKINSON, hankinson, "MPa", Text("By Hankinson's formula"))
    label = (
        Text("Tensile strength at that angle")
        if pulled
        else Text("Compressive strength at that angle")
    )
    least: Values = np.minimum(norris, hankinson)
    return w.derive("f_θ,k", "min({f_N}, {f_H})", least, "MPa", label)


def shear_strength(
    material: Panel | Timber, cos_squared: Values, w: Working = UNRECORDED
) -> Values:
    """For 6.1.7. Off its axes, shear also pulls across the grain. Never more than f_v."""
    f_v = w.given("f_v,k", material.fv, "MPa", Text("Shear strength"))
    f_t = w.given("f_t,k", min(material.ft0, material.ft90), "MPa", Text("Lower tensile strength"))
    f_c = w.given("f_c,0,k", material.fc0, "MPa", Text("Compressive strength"))
    skew = 4 * cos_squared * (1 - cos_squared)
    value: Values = np.minimum(
        f_v, 1 / np.sqrt((1 - skew) / f_v**2 + skew * (1 / f_t**2 + 1 / f_c**2))
    )
    return w.derive("f_θ,k", _SKEW_SHEAR, value, "MPa", Text("Shear strength at that angle"))


def buckling_strength(
    material: Panel | Timber, cos_squared: Values, length: Values, t: float, w: Working = UNRECORDED
) -> Values:
    """k_c f_c,k of 6.3.2, for a strip `t` thick whose buckling length is `length`, in mm.

    Off its axes the modulus is that of an orthotropic sheet in bending, and at most Hankinson's.
    Follows the steps θ and L_cr.
    """
    strength = normal_strength(False, material, cos_squared, w)
    w.derive("f_k", "{f_θ,k}", strength, "MPa", Text("Compressive strength"))
    e_0 = w.given("E_0", material.E0mean, "MPa", Text("Mean modulus along the grain"))
    e_90 = w.given("E_90", material.E90mean, "MPa", Text("Mean modulus across the grain"))
    g = w.given("G", material.Gmean, "MPa", Text("Mean shear modulus"))
    c, s = cos_squared, 1 - cos_squared
    of_a_sheet, hankinson = c * c * e_0 + s * s * e_90 + 4 * c * s * g, 1 / (c / e_0 + s / e_90)
    modulus = _FIFTH_PERCENTILE * np.minimum(of_a_sheet, hankinson)
    w.derive("E", _SKEW_MODULUS, modulus, "MPa", Text("Fifth-percentile modulus at that angle"))
    slenderness = buckling.strip_slenderness(length, t, strength, modulus, w)
    k_c = buckling.reduction(slenderness, _STRAIGHTNESS, _PLATEAU, w, "k_c", "(6.25), (6.27)")
    return w.derive("f_b,k", "{k_c} * {f_k}", k_c * strength, "MPa", Text("Strength in buckling"))


def block_tearing(
    material: Panel | Timber,
    cos_squared: float,
    a_nt: Values,
    a_nv: Values,
    w: Working = UNRECORDED,
) -> Values:
    """The resistance in N of a block that openings set apart, from its net areas in mm².

    No standard gives it. Wood is brittle, so as in annex A the stronger of the back in tension and
    the sides in shear counts, not their sum. Follows the step θ, the angle of the force.
    """
    w.given("A_nt", a_nt, "mm²", Text("Net area in tension"))
    w.given("A_nv", a_nv, "mm²", Text("Net area in shear"))
    f_t = normal_strength(True, material, cos_squared)
    f_v = shear_strength(material, cos_squared)
    w.given("f_t,θ,k", f_t, "MPa", Text("Tensile strength at that angle"))
    w.given("f_v,θ,k", f_v, "MPa", Text("Shear strength at that angle"))
    value: Values = np.maximum(a_nt * f_t, a_nv * f_v / PEAK_SHEAR)
    formula = f"max({{A_nt}} * {{f_t,θ,k}}, {{A_nv}} * {{f_v,θ,k}} / {PEAK_SHEAR})"
    return w.derive("F_bs,Rk", formula, value, "N", Text("Resistance of one block"))
