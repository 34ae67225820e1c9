"""The load cases as arrays, and the factor that turns a strength into a design value in each."""

import copy
import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from core.eurocode.factors import gamma_m, k_mod
from core.eurocode.working import Working
from core.language import Text
from core.model import Basis, Duration, Joint, Load, Material, Stack, Steel, Support
from core.model.products.grades import material_label
from core.statics.free_body import Arrangement, FreeBody, PointLoad
from geometry.arrays import Floats, Ints

_NO_LOAD = Load("-", Duration.PERMANENT)


class LoadCases:
    """With no load case there is one of no force, so that distances can still be checked."""

    def __init__(self, arrangement: Arrangement, basis: Basis) -> None:
        self.basis = basis
        self.given = bool(arrangement.loads)
        self.loads = arrangement.loads or (_NO_LOAD,)
        self.free_body = FreeBody(replace(arrangement, loads=self.loads), basis.annex)
        self.loaded = self.free_body.loaded
        self.reactions = self.free_body.reactions
        """(cases, 3): Fx, Fy and M that the support applies at its own point, if there is one."""
        self._factors: dict[tuple[tuple[Material, ...], bool], Floats] = {}

    def __len__(self) -> int:
        return len(self.loads)

    def name(self, case: int) -> str | None:
        return self.loads[case].name if self.given else None

    def actions(self, member: str) -> Floats:
        """(cases, 3): the N, V and M that its fasteners carry, at the node in its own frame."""
        return self.free_body.carried[member]

    @property
    def support(self) -> Support | None:
        return self.free_body.arrangement.support

    def applied_loads(self, part: str) -> tuple[PointLoad, ...]:
        return tuple(self.free_body.applied[part])

    def point_loads(self, part: str) -> tuple[PointLoad, ...]:
        return self.free_body.point_loads(part)

    def alternating(self, pairs: Ints) -> "LoadCases":
        """For each (case, opposing case): the first under its own name, less half of the second."""
        cases = copy.copy(self)
        cases.loads = tuple(self.loads[case] for case in pairs[:, 0])
        cases.free_body = self.free_body.alternating(pairs)
        cases.reactions, cases._factors = cases.free_body.reactions, {}
        return cases

    def _k_mods(self, materials: tuple[Material, ...], load: Load) -> list[float]:
        return [k_mod(material, self.basis.service_class, load.duration) for material in materials]

    def _gamma(self, materials: tuple[Material, ...], connection: bool, load: Load) -> float:
        return gamma_m(self.basis, None if connection else materials[0], load.accidental)

    def design_factor(self, materials: tuple[Material, ...], connection: bool) -> Floats:
        """k_mod / γ_M in each case. Two materials take the root of their product (2.6)."""
        key = (materials, connection)
        if key not in self._factors:
            self._factors[key] = np.array(
                [
                    math.prod(self._k_mods(materials, load)) ** (1 / len(materials))
                    / self._gamma(materials, connection, load)
                    for load in self.loads
                ]
            )
        return self._factors[key]

    def explain(
        self, w: Working, case: int, materials: tuple[Material, ...], connection: bool
    ) -> float:
        """Record k_mod and γ_M, and return their ratio."""
        load = self.loads[case]
        k_mods = self._k_mods(materials, load)
        for index, (material, value) in enumerate(zip(materials, k_mods, strict=True), 1):
            label = Text(
                "{material}, service class {number}, load duration: {duration}",
                material=material_label(material),
                number=self.basis.service_class,
                duration=load.duration,
            )
            w.given(
                "k_mod" if len(k_mods) == 1 else f"k_mod,{index}", value, "", label, "table 3.1"
            )
        if len(k_mods) == 2:
            w.derive(
                "k_mod",
                "sqrt({k_mod,1} * {k_mod,2})",
                math.sqrt(math.prod(k_mods)),
                "",
                Text("For the two materials together"),
                "(2.6)",
            )
        w.given(
            "γ_M", self._gamma(materials, connection, load), "", Text("Partial factor"), "table 2.3"
        )
        return float(self.design_factor(materials, connection)[case])


@lru_cache(maxsize=256)
def wood_of(stack: Stack) -> tuple[Material, ...]:
    """The materials whose k_mod a connection takes."""
    wood = (ply.material for ply in stack.pierced if not isinstance(ply.material, Steel))
    return tuple(dict.fromkeys(wood))


def design_scale(stack: Stack, cases: LoadCases) -> Floats:
    """(cases, 1): from F_v,Rk of one plane to the design capacity of one position."""
    return stack.planes * cases.design_factor(wood_of(stack), connection=True)[:, None]


def explain_design_capacity(
    w: Working, stack: Stack, cases: LoadCases, case: int, f_rk: float
) -> float:
    factor = cases.explain(w, case, wood_of(stack), connection=True)
    w.given("n_p", stack.planes, "", Text("Shear planes, both faces together"))
    formula = "{n_p} * {k_mod} * {F_v,Rk} / {γ_M}"
    label = Text("Design capacity at one position")
    return w.derive("F_v,Rd", formula, stack.planes * factor * f_rk, "N", label, "(2.17)")


_cases = lru_cache(maxsize=16)(LoadCases)


def cases_of(joint: Joint, basis: Basis) -> LoadCases:
    return _cases(Arrangement.of(joint), basis)
