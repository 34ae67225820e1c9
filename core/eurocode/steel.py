"""† Design resistances of a steel plate and of the fasteners in it (EN 1993-1-8), in N and MPa.

Steps use the symbols f_y, f_u, γ_M0 and γ_M2, which `Strength.explain` gives.
"""

import math
from dataclasses import dataclass

import numpy as np

from core.eurocode.factors import factor
from core.eurocode.fasteners.shank import steel_hole, stressed_area
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Basis, Fastener, Stack, Steel

LEAST_PITCH = 2.4
"""Hole diameters between holes: p2 of table 3.3, which also covers p1 and staggered rows."""
USUAL_EDGE = 2.0
"""Hole diameters that an automatic outline leaves: the least, 1.2, would halve the bearing."""
_SINGLE_LAP = 1.5
_TABLE = "EN 1993-1-8 table 3.4"


@dataclass(frozen=True)
class SteelStrength:
    steel: Steel
    gamma_m0: float
    gamma_m2: float

    @classmethod
    def of(cls, steel: Steel, basis: Basis) -> "SteelStrength":
        return cls(steel, factor(basis, "gamma_m0"), factor(basis, "gamma_m2"))

    def explain(self, w: Working) -> None:
        w.given("f_y", self.steel.fy, "MPa", Text("Yield strength of the plate"))
        w.given("f_u", self.steel.fu, "MPa", Text("Tensile strength of the plate"))
        w.given("γ_M0", self.gamma_m0, "", Text("Partial factor"))
        w.given("γ_M2", self.gamma_m2, "", Text("Partial factor"))

    def on_net_section(self, w: Working = UNRECORDED) -> float:
        """Neither yield nor rupture, both taken on the net section (EN 1993-1-1 6.2.3)."""
        value = min(self.steel.fy / self.gamma_m0, 0.9 * self.steel.fu / self.gamma_m2)
        formula = "min({f_y} / {γ_M0}, 0.9 * {f_u} / {γ_M2})"
        return w.derive("f_d", formula, value, "MPa", Text("Design strength"), "EN 1993-1-1 6.2.3")

    def bearing(
        self, stack: Stack, t: float, edge: Values, pitch: Values, w: Working = UNRECORDED
    ) -> Values:
        """Table 3.4, for any force direction: the nearest edge and hole count both ways.

        3.6.1(10) caps a single lap with one line of bolts. Which line that is depends on the force,
        so every single lap takes the cap.
        """
        fastener = stack.fastener
        d_0 = w.given("d_0", steel_hole(fastener), "mm", Text("Hole diameter"))
        d = w.given("d", fastener.d, "mm", Text("Diameter"))
        f_ub = w.given(
            "f_ub", fastener.tensile_strength, "MPa", Text("Tensile strength of the steel")
        )
        w.given("t", t, "mm", Text("Thickness of all the plates"))
        w.given("e", edge, "mm", Text("To the nearest edge"))
        w.given("p", pitch, "mm", Text("To the nearest hole"))
        alpha = np.minimum(edge / (3 * d_0), pitch / (3 * d_0) - 0.25)
        alpha_b: Values = np.clip(alpha, 0.0, min(f_ub / self.steel.fu, 1.0))
        formula = "max(0, min({e} / (3 * {d_0}), {p} / (3 * {d_0}) - 0.25, {f_ub} / {f_u}, 1))"
        w.derive("α_b", formula, alpha_b, "", Text("Factor along the force"), _TABLE)
        k_1: Values = np.clip(np.minimum(2.8 * edge, 1.4 * pitch) / d_0 - 1.7, 0.0, 2.5)
        formula = "max(0, min(2.8 * {e} / {d_0} - 1.7, 1.4 * {p} / {d_0} - 1.7, 2.5))"
        w.derive("k_1", formula, k_1, "", Text("Factor across the force"), _TABLE)
        share, formula, clause = k_1 * alpha_b, "{k_1} * {α_b}", _TABLE
        if len(stack.pierced) == 2:
            share, formula = np.minimum(share, _SINGLE_LAP), f"min({formula}, {_SINGLE_LAP})"
            clause = "EN 1993-1-8 3.6.1(10)"
        value = share * (self.steel.fu * d * t / self.gamma_m2)
        formula += " * {f_u} * {d} * {t} / {γ_M2}"
        return w.derive("F_b,Rd", formula, value, "N", Text("Bearing resistance"), clause)

    def fastener_shear(self, fastener: Fastener, planes: int, w: Working = UNRECORDED) -> float:
        """Table 3.4, with the thread in the shear plane."""
        alpha_v = 0.6 if fastener.bolt_class in ("4.6", "5.6", "8.8") else 0.5
        f_ub = w.given(
            "f_ub", fastener.tensile_strength, "MPa", Text("Tensile strength of the steel")
        )
        area = stressed_area(fastener, w)
        w.given("n_p", planes, "", Text("Shear planes, both faces together"))
        formula = f"{{n_p}} * {alpha_v} * {{f_ub}} * {{A_s}} / {{γ_M2}}"
        value = planes * alpha_v * f_ub * area / self.gamma_m2
        return w.derive("F_v,Rd", formula, value, "N", Text("Shear resistance"), _TABLE)

    def block_tearing(
        self, a_nt: float, a_nv: float, share: Values, w: Working = UNRECORDED
    ) -> Values:
        """3.10.2. `share` is 1 under a centred force and 0.5 otherwise."""
        w.given("A_nt", a_nt, "mm²", Text("Net area in tension"))
        w.given("A_nv", a_nv, "mm²", Text("Net area in shear"))
        w.given("k", share, "", Text("1 under a centred force, else 0.5"))
        sheared = self.steel.fy * a_nv / (math.sqrt(3) * self.gamma_m0)
        value = share * (self.steel.fu * a_nt / self.gamma_m2) + sheared
        formula = "{k} * {f_u} * {A_nt} / {γ_M2} + {f_y} * {A_nv} / (sqrt(3) * {γ_M0})"
        label = Text("Block tearing resistance")
        return w.derive("V_eff,Rd", formula, value, "N", label, "EN 1993-1-8 (3.9), (3.10)")
