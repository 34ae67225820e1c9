"""The simplified method of the FCBA guide (section 2), with its tables computed."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from core.eurocode.factors import gamma_m, k_mod, lower_board_k_mod
from core.eurocode.fasteners.distances import DistanceTable, distances_in
from core.eurocode.fasteners.effective_number import effective_number
from core.eurocode.fasteners.lateral import capacity_along
from core.eurocode.working import Step, Working
from core.language import Text
from core.model import Basis, Fastener, Kind, Load, Member, PanelFamily, Plate, Stack
from core.model.errors import MAX_FASTENERS
from core.model.stack import build_stack
from core.shapes.members import shapes_of
from core.sizing.fewest.grids import Grids, form_of, skews
from core.sizing.groups_to_size import LEAST_COUNT
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.simplified import validity
from geometry.arrays import TOLERANCE

_CLAUSE = "FCBA guide 2.2"


@dataclass(frozen=True)
class Prescription:
    """`rows` rows of `per_row`, at least `a1` apart along the grain and `a2` (a range) across."""

    rows: int
    per_row: int
    a1: float
    a2: tuple[float, float]
    steps: tuple[Step, ...]

    @property
    def count(self) -> int:
        return self.rows * self.per_row

    def _a2_options(self) -> Iterator[float]:
        """Whole millimetres where the range holds one, else tenths."""
        low, high = self.a2[0] - 1e-9, self.a2[1] + 1e-9
        whole = range(math.ceil(low), math.floor(high) + 1)
        yield from whole[:: max(1, len(whole) // 12)] or [math.ceil(10 * low) / 10]
        yield from whole[-1:]

    def grids(self, problem: LayoutProblem, count: int) -> Grids:
        """The layouts that the method allows."""
        a1 = np.ceil(self.a1 * np.array([[1, 1.25, 1.5, 2]]) - TOLERANCE)
        a2 = np.array([[list(self._a2_options())]], dtype=float)
        form = form_of(np.ones((self.rows, count // self.rows), dtype=bool))
        return Grids([form], a1, a2, [0], skews(problem))


def _tabulated_stack(member: Member, plate: Plate, fastener: Fastener) -> Stack:
    """The make-up that the guide's tables assume, which any in its range equals or betters."""
    d = fastener.d
    length = plate.thickness + validity.least_penetration(fastener) * d
    weakest = Fastener(fastener.name, Kind.SMOOTH_NAIL, d, length, fu=validity.NAIL_STRENGTH)
    if fastener.kind is Kind.SCREW:
        weakest = validity.weakest_screw(d, length)
    weakest = replace(weakest, predrilled=validity.predrills(member, fastener))
    plywood = getattr(plate.resolved, "family", None) is PanelFamily.PLYWOOD
    return build_stack(
        member, replace(plate, rho_k=validity.PLYWOOD_DENSITY) if plywood else plate, weakest
    )


def _factor(basis: Basis, member: Member, plate: Plate, load: Load) -> float:
    """γ_M / k_mod of table 3, which has one row for OSB and particleboard."""
    in_timber = k_mod(member.grade, basis.service_class, load.duration)
    in_panel = lower_board_k_mod(basis.service_class, load.duration)
    if getattr(plate.resolved, "family", None) is PanelFamily.PLYWOOD:
        in_panel = k_mod(plate.resolved, basis.service_class, load.duration)
    return gamma_m(basis, None, load.accidental) / math.sqrt(in_timber * in_panel)


def _characteristic_force(problem: LayoutProblem, plate: Plate, w: Working) -> float:
    cases = problem.model.cases
    forces = np.hypot(*problem.model.actions[:, :2].T)
    factors = np.array([_factor(cases.basis, problem.member, plate, load) for load in cases.loads])
    case = int((forces * factors).argmax())
    w.given("F_d", forces[case], "N", Text('Design force in "{load}"', load=cases.name(case)))
    w.given("γ_M/k_mod", factors[case], "", Text("Safety and duration"), "FCBA guide, table 3")
    force = float(forces[case] * factors[case])
    return w.derive("F_k", "{F_d} * {γ_M/k_mod}", force, "N", Text("Characteristic force"), _CLAUSE)


def _distances(problem: LayoutProblem, stack: Stack, w: Working) -> tuple[float, float, float]:
    """Table 2's a1 and a2, and the usable height. Its distances suit a force in any direction."""
    table, clause = distances_in(stack, problem.member.name), "FCBA guide, table 2"
    assert isinstance(table, DistanceTable)
    # With predrilling, table 2 gives the a2 of a force along the grain, too little for any other.
    sin = float(np.abs(problem.sliding.own.direction[1]).max())
    a1 = w.given("a_1,min", table.a1.most, "mm", Text("Least spacing along the grain"), clause)
    a2 = w.given("a_2,min", float(table.a2(0.0, sin)), "mm", Text("Least row spacing"), clause)
    w.given("a_3,min", table.a3t.most, "mm", Text("Least end distance"), clause)
    a4 = w.given("a_4,min", table.a4t.most, "mm", Text("Least edge distance"), clause)
    neck = shapes_of(problem.joint).by_name[problem.member.name].neck
    w.given("h", neck, "mm", Text("Depth of the member, less its notches"))
    label = Text("Usable height")
    return a1, a2, w.derive("h_u", "{h} - 2 * {a_4,min}", neck - 2 * a4, "mm", label, _CLAUSE)


def _per_row(stack: Stack, a1: float, needed: float) -> tuple[int, float]:
    """The shortest row whose n_ef is enough, and that n_ef."""
    counts = np.arange(1.0, MAX_FASTENERS + 1)
    n_ef = np.asarray(effective_number(stack.fastener, stack.plies[1], counts, a1))
    index = min(int(np.searchsorted(n_ef, needed)), len(counts) - 1)
    return index + 1, float(n_ef[index])


def prescribe(problem: LayoutProblem) -> Prescription:
    """Steps 3 to 6 of the method, for a problem in its range. No row fits where `rows` is 0."""
    plate, w = problem.joint.plate, Working()
    assert plate is not None
    stack = _tabulated_stack(problem.member, plate, problem.fastener)
    force = _characteristic_force(problem, plate, w)
    f_rk = float(capacity_along(stack, problem.member.angle, problem.joint.rope).total)
    w.given("F_v,Rk", f_rk, "N", Text("One fastener, as the guide's tables assume"), "8.2.2")
    a1, a2, height = _distances(problem, stack, w)
    if height < 0:
        return Prescription(0, 0, a1, (a2, a2), w.steps)
    ratio = force / (2 * f_rk)
    w.derive("m_1", "{F_k} / (2 * {F_v,Rk})", ratio, "", Text("Rows needed, with one in each"))
    fit = w.derive("m_fit", "1 + {h_u} / {a_2,min}", 1 + height / a2, "", Text("Rows that fit"))
    most = math.floor(fit + 1e-9)
    w.given("m_max", most, "", Text("Most rows: m_fit rounded down"), _CLAUSE)
    rows = min(max(math.ceil(ratio), LEAST_COUNT), most)
    w.given("m", rows, "", Text("Rows: m_1 rounded up, and at most m_max"), _CLAUSE)
    per_row, n_ef = _per_row(stack, a1, max(ratio / rows, 1.001 * (rows < LEAST_COUNT)))
    w.given("n", per_row, "", Text("Fasteners in each row: the fewest that carry F_k"), _CLAUSE)
    w.given("n_ef", n_ef, "", Text("Effective number"), "(8.17)")
    total, label = 2 * rows * n_ef * f_rk, Text("Capacity of the group, both faces together")
    w.derive("F_v,Ass,Rk", "2 * {m} * {n_ef} * {F_v,Rk}", total, "N", label, _CLAUSE)
    w.derive("η", "{F_k} / {F_v,Ass,Rk}", force / total, "", Text("Utilisation"))
    widest = a2
    if rows > 1:
        label = Text("Greatest row spacing")
        widest = w.derive("a_2,max", "{h_u} / ({m} - 1)", height / (rows - 1), "mm", label, _CLAUSE)
    return Prescription(rows, per_row, a1, (a2, widest), w.steps)
