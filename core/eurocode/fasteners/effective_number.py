"""n_ef of a row of n fasteners along the grain, a1 apart. Lengths are in mm.

Steps use the symbols n, a_1 and d_nom.
"""

import bisect

import numpy as np

from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Face, Fastener, Ply, Stack, Timber, TimberFamily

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
    """The exponent of (8.17): table 8.1, or the LVL Handbook's for LVL-C and for an edge face."""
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


def _of_nails(ply: Ply, d: float, n: Values, a1: Values, w: Working, symbol: str) -> Values:
    """(8.17)."""
    value: Values = np.power(n, k_ef(ply, a1 / d, w))
    return w.derive(symbol, "{n}^{k_ef}", value, "", Text("Effective number"), "(8.17)")


def _of_bolts(d: float, n: Values, a1: Values, w: Working, symbol: str) -> Values:
    """(8.34)."""
    reduced = np.power(n, 0.9) * np.power(a1 / (13 * d), 0.25)
    value: Values = np.maximum(1.0, np.minimum(n, reduced))
    formula = "max(1, min({n}, {n}^0.9 * ({a_1} / (13 * {d_nom}))^0.25))"
    return w.derive(symbol, formula, value, "", Text("Effective number"), "(8.34)")


def effective_number(
    fastener: Fastener, ply: Ply, n: Values, a1: Values, w: Working = UNRECORDED
) -> Values:
    """(8.17) for nails and (8.34) for bolts. A self-drilling screw takes the lower of the two."""
    if not fastener.follows_nail_rules:
        return _of_bolts(fastener.d, n, a1, w, "n_ef")
    if not fastener.self_drilling:
        return _of_nails(ply, fastener.d, n, a1, w, "n_ef")
    lower: Values = np.minimum(
        _of_nails(ply, fastener.d, n, a1, w, "n_ef,1"), _of_bolts(fastener.d, n, a1, w, "n_ef,2")
    )
    return w.derive("n_ef", "min({n_ef,1}, {n_ef,2})", lower, "", Text("Effective number"))


def has_lvl_limit(fastener: Fastener, ply: Ply) -> bool:
    """Whether `in_lvl` applies: to bolts, dowels and the screws that count as bolts, in LVL."""
    is_lvl = isinstance(ply.material, Timber) and ply.material.is_lvl
    return is_lvl and not fastener.follows_nail_rules


def _splitting_thickness(stack: Stack) -> float:
    """t of the LVL Handbook's (5.6): the thinnest timber ply.

    An outer ply counts twice, but only where there is an inner one of timber too.
    """
    plies = stack.pierced
    outer = [ply.thickness for ply in (plies[0], plies[-1]) if isinstance(ply.material, Timber)]
    inner = [ply.thickness for ply in plies[1:-1] if isinstance(ply.material, Timber)]
    # Inside a thicker stack, the outer plies of a series are inner ones of the whole.
    times = 2 if inner and not stack.repeats else 1
    return min([times * thickness for thickness in outer] + inner)


def in_lvl(
    stack: Stack, n_ef: Values, n: Values, a1: Values, a3: Values, w: Working = UNRECORDED
) -> Values:
    """The lower of `n_ef` and the LVL Handbook's (5.4), with a = min(a1, a3) from its (5.5).

    `a3` is the distance to the loaded end. The result can be under 1, even for a single bolt.
    """
    a = w.given("a", np.minimum(a1, a3), "mm", Text("Lesser of the spacing and the loaded end"))
    t = w.given("t_ply", _splitting_thickness(stack), "mm", Text("Thinnest ply"), "LVL Handbook")
    handbook = np.power(n, 0.9) * np.power(a * t / (50 * stack.fastener.d**2), 0.25)
    lower: Values = np.minimum(n_ef, handbook)
    formula = "min({n_ef}, {n}^0.9 * ({a} * {t_ply} / (50 * {d_nom}^2))^0.25)"
    label = Text("Effective number in LVL")
    return w.derive("n_ef,LVL", formula, lower, "", label, "LVL Handbook (5.4)")


def at_an_angle(
    n_ef: Values, n: Values, degrees: Values, w: Working = UNRECORDED, symbol: str = "n_ef"
) -> Values:
    """8.5.1.1(6): for bolts, linear from n_ef at 0° to n at 90°. `symbol` is that of `n_ef`."""
    formula = f"{{{symbol}}} + ({{n}} - {{{symbol}}}) * {{α}} / 90"
    value = n_ef + (n - n_ef) * degrees / 90
    return w.derive("n_ef,α", formula, value, "", Text("Effective number at that angle"), "8.5.1.1")
