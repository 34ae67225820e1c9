"""n_ef of a row along the grain. Steps use the symbols n, a_1 and d_nom."""

import bisect

import numpy as np

from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Face, Fastener, Ply, TimberFamily

LEAST_TABULATED = 4.0
"""Table 8.1 starts at a1 = 4d, and at `LEAST_UNDRILLED` without predrilling."""
LEAST_UNDRILLED = 7.0

# The first point carries the 4d to 7d line on, so that a misplaced nail still gets a figure.
_SPACINGS = (0.0, LEAST_TABULATED, LEAST_UNDRILLED, 10.0, 14.0)
_EXPONENTS = (0.7 / 3, 0.5, 0.7, 0.85, 1.0)


def uses_table(ply: Ply) -> bool:
    """Whether nails in this ply take k_ef from table 8.1."""
    return ply.face is Face.WIDE and getattr(ply.material, "family", None) is not TimberFamily.LVL_C


def _interpolation(spacing_in_d: float) -> str:
    if spacing_in_d >= _SPACINGS[-1]:
        return ""
    above = max(bisect.bisect(_SPACINGS, spacing_in_d), 2)
    (a, b), (k_a, k_b) = _SPACINGS[above - 1 : above + 1], _EXPONENTS[above - 1 : above + 1]
    return f"{k_a:g} + ({k_b:g} - {k_a:g}) * ({{a_1}} / {{d_nom}} - {a:g}) / ({b:g} - {a:g})"


def k_ef(ply: Ply, spacing_in_d: Values, w: Working = UNRECORDED) -> Values:
    label = Text("Exponent for the spacing")
    if uses_table(ply):
        tabulated: Values = np.interp(spacing_in_d, _SPACINGS, _EXPONENTS)
        formula = "" if w is UNRECORDED else _interpolation(float(spacing_in_d))
        return w.derive("k_ef", formula, tabulated, "", label, "table 8.1")
    if ply.face is Face.WIDE:
        return w.given("k_ef", 1.0, "", label, "LVL Handbook 5.4")
    on_edge: Values = np.minimum(1.0, 1 - 0.03 * (20 - spacing_in_d))
    formula = "min(1, 1 - 0.03 * (20 - {a_1} / {d_nom}))"
    return w.derive("k_ef", formula, on_edge, "", label, "LVL Handbook (5.16)")


def effective_number(
    fastener: Fastener, ply: Ply, n: Values, a1: Values, w: Working = UNRECORDED
) -> Values:
    label = Text("Effective number")
    if fastener.follows_nail_rules:
        nails: Values = np.power(n, k_ef(ply, a1 / fastener.d, w))
        return w.derive("n_ef", "{n}^{k_ef}", nails, "", label, "(8.17)")
    reduced = np.power(n, 0.9) * np.power(a1 / (13 * fastener.d), 0.25)
    bolts: Values = np.maximum(1.0, np.minimum(n, reduced))
    formula = "max(1, min({n}, {n}^0.9 * ({a_1} / (13 * {d_nom}))^0.25))"
    return w.derive("n_ef", formula, bolts, "", label, "(8.34)")


def at_an_angle(n_ef: Values, n: Values, degrees: Values, w: Working = UNRECORDED) -> Values:
    """8.5.1.1(6): for bolts, linear from n_ef along the grain to n across it."""
    formula = "{n_ef} + ({n} - {n_ef}) * {α} / 90"
    value = n_ef + (n - n_ef) * degrees / 90
    return w.derive("n_ef,α", formula, value, "", Text("Effective number at that angle"), "8.5.1.1")
