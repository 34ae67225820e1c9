"""Cross-sections less their holes, for timber and plates alike."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.eurocode.working import Working
from core.language import Text
from geometry.arrays import Floats

_NOTHING = 1e-6


@dataclass(frozen=True, eq=False)
class NetSections:
    """Arrays run over sections. `inertia` is net of the holes, for one mm of thickness."""

    thickness: float
    length: Floats
    holes: Floats
    inertia: Floats
    fibre: Floats
    """From the centre to the farther edge."""

    @cached_property
    def area(self) -> Floats:
        return self.thickness * np.maximum(self.length - self.holes, _NOTHING)

    @cached_property
    def modulus(self) -> Floats:
        return (
            self.thickness * np.maximum(self.inertia, _NOTHING) / np.maximum(self.fibre, _NOTHING)
        )

    def explain_area(self, w: Working, at: int) -> None:
        w.given("b", self.thickness, "mm", Text("Thickness, all plies together"))
        w.given("h", self.length[at], "mm", Text("Length of the cut"))
        formula = "{b} * {h}"
        if self.holes[at]:
            w.given("Σd_0", self.holes[at], "mm", Text("Holes that weaken the cut"))
            formula = "{b} * max(0, {h} - {Σd_0})"
        w.derive("A", formula, self.area[at], "mm²", Text("Net area"))

    def explain_modulus(self, w: Working, at: int) -> None:
        """Follows `explain_area`."""
        formula = "{b} * {h}^2 / 6"
        if not np.isclose(self.modulus[at], self.thickness * self.length[at] ** 2 / 6, rtol=1e-7):
            lost = self.length[at] ** 3 / 12 - self.inertia[at]
            w.given(
                "ΔI", lost, "mm³", Text("Second moment of the holes and gaps, per mm of thickness")
            )
            w.given("z", max(self.fibre[at], _NOTHING), "mm", Text("From the centre to the edge"))
            formula = "{b} * max(0, {h}^3 / 12 - {ΔI}) / {z}"
        w.derive("W", formula, self.modulus[at], "mm³", Text("Net section modulus"))
