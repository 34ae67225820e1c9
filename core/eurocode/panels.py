"""In-plane strengths of a wood-based plate on a cut at any angle θ to its grain.

The standards give only the two axes. Between them plywood is weaker than on either, as it then
works in shear: a Norris interaction catches that, and Hankinson's formula bounds it from above.
"""

import numpy as np

from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Panel, Timber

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
    """In tension if `pulled`, else in compression."""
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
    """Off its axes, shear also pulls across the grain. Never more than f_v."""
    f_v = w.given("f_v,k", material.fv, "MPa", Text("Shear strength"))
    f_t = w.given("f_t,k", min(material.ft0, material.ft90), "MPa", Text("Lower tensile strength"))
    f_c = w.given("f_c,0,k", material.fc0, "MPa", Text("Compressive strength"))
    skew = 4 * cos_squared * (1 - cos_squared)
    value: Values = np.minimum(
        f_v, 1 / np.sqrt((1 - skew) / f_v**2 + skew * (1 / f_t**2 + 1 / f_c**2))
    )
    return w.derive("f_θ,k", _SKEW_SHEAR, value, "MPa", Text("Shear strength at that angle"))
