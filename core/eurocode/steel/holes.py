"""† Fasteners in the holes of a steel plate (EN 1993-1-8, section 3), in N, mm and MPa."""

import math
from typing import NamedTuple

import numpy as np

from core.eurocode.fasteners.shank import core_diameter, steel_hole, stressed_area
from core.eurocode.steel.strength import SteelStrength
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Fastener, Kind, Stack
from geometry.arrays import TOLERANCE

LEAST_PITCH = 2.4
"""Hole diameters between holes: p2 of table 3.3, which also covers p1 and staggered rows."""
USUAL_EDGE = 2.0
"""Hole diameters that an automatic outline leaves: the least, 1.2, would halve the bearing."""
FULL_PITCH = 3.75
"""Hole diameters from which a neighbour no longer lowers the bearing resistance of table 3.4."""

_OVERSIZE = 0.8
_SINGLE_LAP = 1.5
_DUCTILE_CLASSES = ("4.6", "5.6", "8.8")
_TABLE = "EN 1993-1-8 table 3.4"


class Distances(NamedTuple):
    """From a hole's centre to the edge (e) and to the next hole (p), along the force (1) and
    across it (2). One that is infinite sets no limit."""

    e1: Values
    p1: Values
    e2: Values
    p2: Values


def is_oversize(fastener: Fastener) -> bool:
    """Wider than the normal hole of EN 1090-2 table 11: d + 1, + 2 from M16, + 3 from M27."""
    d = fastener.d
    clearance = 1.0 if d < 16 else 2.0 if d < 27 else 3.0
    return steel_hole(fastener) > d + clearance + TOLERANCE


def ultimate_strength(fastener: Fastener, w: Working = UNRECORDED) -> float:
    """f_ub in MPa: the declared tensile capacity over the least section, or that of the steel."""
    label = Text("Tensile strength of the steel")
    if fastener.ftens is None:
        return w.given("f_ub", fastener.tensile_strength, "MPa", label)
    w.given("f_tens,k", fastener.ftens, "N", Text("Tensile capacity, declared"))
    area = stressed_area(fastener, w)
    return w.derive("f_ub", "{f_tens,k} / {A_s}", fastener.ftens / area, "MPa", label)


def _known(w: Working, term: str, symbol: str, distance: Values, label: Text) -> list[str]:
    """A term of table 3.4, unless its distance sets no limit."""
    if w is UNRECORDED or math.isinf(distance):
        return []
    w.given(symbol, distance, "mm", label)
    return [term]


def bearing_resistance(
    steel: SteelStrength, stack: Stack, t: float, to: Distances, w: Working = UNRECORDED
) -> Values:
    """F_b,Rd of table 3.4 on plates `t` thick in all, for one direction of the force.

    It holds for the distances that table 3.3 allows. An oversize hole takes 0.8 of it. 3.6.1(10)
    caps a single lap with one line of bolts; which line that is depends on the force, so every
    single lap takes the cap.
    """
    fastener = stack.fastener
    d_0 = w.given("d_0", steel_hole(fastener), "mm", Text("Hole diameter"))
    d = w.given("d", fastener.d, "mm", Text("Diameter"))
    w.given("t", t, "mm", Text("Thickness of all the plates"))
    f_ub = ultimate_strength(fastener, w)

    alpha_d = np.minimum(to.e1 / (3 * d_0), to.p1 / (3 * d_0) - 0.25)
    alpha_b: Values = np.clip(alpha_d, 0.0, min(f_ub / steel.fu, 1.0))
    terms = _known(w, "{e_1,#} / (3 * {d_0}), ", "e_1,#", to.e1, Text("To the edge ahead"))
    terms += _known(w, "{p_1,#} / (3 * {d_0}) - 0.25, ", "p_1,#", to.p1, Text("To the hole ahead"))
    formula = f"max(0, min({''.join(terms)}{{f_ub}} / {{f_u}}, 1))"
    w.derive("α_b,#", formula, alpha_b, "", Text("Factor along the force"), _TABLE)

    k_1: Values = np.clip(np.minimum(2.8 * to.e2, 1.4 * to.p2) / d_0 - 1.7, 0.0, 2.5)
    terms = _known(w, "2.8 * {e_2,#} / {d_0} - 1.7, ", "e_2,#", to.e2, Text("To the edge beside"))
    terms += _known(w, "1.4 * {p_2,#} / {d_0} - 1.7, ", "p_2,#", to.p2, Text("To the hole beside"))
    formula = f"max(0, min({''.join(terms)}2.5))" if terms else ""
    w.derive("k_1,#", formula, k_1, "", Text("Factor across the force"), _TABLE)

    factor, formula, clause = k_1 * alpha_b, "{k_1,#} * {α_b,#}", _TABLE
    if len(stack.pierced) == 2:
        factor, formula = np.minimum(factor, _SINGLE_LAP), f"min({formula}, {_SINGLE_LAP})"
        clause = "EN 1993-1-8 3.6.1(10)"
    if is_oversize(fastener):
        factor = factor * w.given("k_o", _OVERSIZE, "", Text("For an oversize hole"), _TABLE)
        formula = "{k_o} * " + formula
    value = factor * (steel.fu * d * t / steel.gamma_m2)
    formula += " * {f_u} * {d} * {t} / {γ_M2}"
    return w.derive("F_b,#,Rd", formula, value, "N", Text("Bearing resistance"), clause)


def plain_diameter(stack: Stack) -> float | None:
    """The diameter in mm of a shank that is plain at every face of the steel, else None.

    A bolt, a screw or a profiled nail that declares no `thread` is threaded all along.
    """
    fastener = stack.fastener
    if fastener.kind in (Kind.DOWEL, Kind.SMOOTH_NAIL, Kind.SQUARE_NAIL):
        return fastener.d
    if fastener.thread is None:
        return None
    plies = stack.pierced
    last_steel = max(index for index, ply in enumerate(plies) if ply.is_steel)
    last_plane = plies[min(last_steel + 1, len(plies) - 1)].z
    if stack.length - fastener.thread < last_plane - TOLERANCE:
        return None
    if fastener.kind is Kind.SCREW:
        return fastener.shank or core_diameter(fastener)
    return fastener.d


def shank_shear(steel: SteelStrength, stack: Stack, w: Working = UNRECORDED) -> float:
    """F_v,Rd of table 3.4, over all the shear planes at one position.

    A plain shank takes 0.6 f_ub on its full area. A thread takes 0.5 f_ub on its least section,
    or 0.6 in classes 4.6, 5.6 and 8.8.
    """
    fastener, plain = stack.fastener, plain_diameter(stack)
    f_ub = ultimate_strength(fastener, w)
    if plain is None:
        alpha_v = 0.6 if fastener.bolt_class in _DUCTILE_CLASSES else 0.5
        area, symbol = stressed_area(fastener, w), "{A_s}"
    else:
        w.given("d_p", plain, "mm", Text("Diameter of the plain shank"))
        alpha_v, area, symbol = 0.6, math.pi * plain**2 / 4, "{A}"
        w.derive("A", "pi * {d_p}^2 / 4", area, "mm²", Text("Area of the plain shank"))
    w.given("n_p", stack.planes, "", Text("Shear planes, both faces together"))
    formula = f"{{n_p}} * {alpha_v} * {{f_ub}} * {symbol} / {{γ_M2}}"
    value = stack.planes * alpha_v * f_ub * area / steel.gamma_m2
    return w.derive("F_v,Rd", formula, value, "N", Text("Shear resistance"), _TABLE)


def block_tearing(
    steel: SteelStrength, a_nt: Values, a_nv: Values, centred: bool, w: Working = UNRECORDED
) -> Values:
    """3.10.2, from the net areas in tension and in shear: (3.9) if `centred`, else (3.10)."""
    w.given("A_nt", a_nt, "mm²", Text("Net area in tension"))
    w.given("A_nv", a_nv, "mm²", Text("Net area in shear"))
    share = w.given("k", 1.0 if centred else 0.5, "", Text("1 under a centred force, else 0.5"))
    pulled = a_nt * (share * steel.fu / steel.gamma_m2)
    sheared = a_nv * (steel.fy / (math.sqrt(3) * steel.gamma_m0))
    formula = "{k} * {f_u} * {A_nt} / {γ_M2} + {f_y} * {A_nv} / (sqrt(3) * {γ_M0})"
    label = Text("Block tearing resistance")
    return w.derive("V_eff,Rd", formula, pulled + sheared, "N", label, "EN 1993-1-8 (3.9), (3.10)")
