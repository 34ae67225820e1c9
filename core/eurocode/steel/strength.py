"""A plate's steel with its partial factors."""

from dataclasses import dataclass

from core.eurocode.factors import factor
from core.eurocode.working import Working
from core.language import Text
from core.model import Basis, Steel

_GAMMA_M1 = {"DE": 1.1}
"""† EN 1993-1-1 6.1 recommends 1.0 for buckling. These annexes ask for more."""


@dataclass(frozen=True)
class SteelStrength:
    """Strengths in MPa. The steps of every steel rule use the symbols that `explain` gives."""

    fy: float
    fu: float
    gamma_m0: float
    gamma_m1: float
    gamma_m2: float

    @classmethod
    def of(cls, steel: Steel, basis: Basis) -> "SteelStrength":
        """γ_M1 is never less than γ_M0, which the user may have raised."""
        gamma_m0 = factor(basis, "gamma_m0")
        return cls(
            fy=steel.fy,
            fu=steel.fu,
            gamma_m0=gamma_m0,
            gamma_m1=max(gamma_m0, _GAMMA_M1.get(basis.annex, 1.0)),
            gamma_m2=factor(basis, "gamma_m2"),
        )

    def explain(self, w: Working) -> None:
        w.given("f_y", self.fy, "MPa", Text("Yield strength of the plate"))
        w.given("f_u", self.fu, "MPa", Text("Tensile strength of the plate"))
        w.given("γ_M0", self.gamma_m0, "", Text("Partial factor"))
        w.given("γ_M2", self.gamma_m2, "", Text("Partial factor"))
