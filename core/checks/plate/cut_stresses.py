"""Tension, compression, shear and bending of the plate on its cuts."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from core.checks.plate.cuts import Cuts, WhitmoreStrips
from core.checks.records import Topic, conclude, ratio, worst_of
from core.checks.results import Check
from core.eurocode import panels
from core.eurocode.steel import SteelStrength, sections
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import PLATE, Panel, Steel, Timber
from core.statics.load_cases import LoadCases
from geometry.arrays import Floats, Point

TENSION = Topic("plate-tension", Text("Tension in the plate"), "6.1.2")
COMPRESSION = Topic("plate-compression", Text("Compression in the plate"), "6.1.4")
SHEAR = Topic("plate-shear", Text("Shear in the plate"), "6.1.7")
BENDING = Topic("plate-bending", Text("Bending of the plate"), "6.2.3")

_STEEL_CLAUSE = "EN 1993-1-1 6.2"
_NO_WIDTH = 1e-6

Place = tuple[int, int]
"""A load case and a cut."""


@dataclass(frozen=True)
class _Quantity:
    """(cases, cuts) values, and the steps that lead to the one at a place."""

    values: Floats
    explain: Callable[[Working, Place], object]


def explain_angle(w: Working, cos_squared: float) -> None:
    angle = math.degrees(math.acos(math.sqrt(cos_squared)))
    w.given("θ", angle, "°", Text("Angle between the cut's normal and the plate's grain"))


def _wood_strength(
    cases: LoadCases,
    material: Panel | Timber,
    cos_squared: Floats,
    rule: Callable[[Panel | Timber, Values, Working], Values],
    symbol: str,
) -> _Quantity:
    def explain(w: Working, at: Place) -> None:
        case, cut = at
        explain_angle(w, cos_squared[cut])
        value = rule(material, cos_squared[cut], w)
        value *= cases.explain(w, case, (material,), connection=False)
        label = Text("Design strength")
        w.derive(symbol, "{k_mod} * {f_θ,k} / {γ_M}", value, "MPa", label, "(2.14)")

    factor = cases.design_factor((material,), connection=False)[:, None]
    return _Quantity(factor * rule(material, cos_squared, UNRECORDED), explain)


def _record(
    topic: Topic,
    cuts: Cuts,
    demand: _Quantity,
    capacity: _Quantity,
    formula: str = "{σ_d} / {f_d}",
    unit: str = "MPa",
) -> Check:
    ratios = ratio(demand.values, capacity.values)
    peak = cuts.loaded.peak(ratios, cuts.lines.owners)
    at = peak.case, peak.place

    def explain(w: Working) -> None:
        demand.explain(w, at)
        capacity.explain(w, at)
        conclude(w, formula, demand.values[at], capacity.values[at])

    def line() -> tuple[Point, ...]:
        return cuts.line(peak.place, cuts.gross.edges[:, peak.place])

    if cuts.loaded.plate.is_steel:
        topic = replace(topic, clause=_STEEL_CLAUSE)
    return topic.strength(PLATE, peak, demand.values[at], capacity.values[at], unit, explain, line)


def _axial(
    topic: Topic, cuts: Cuts, strips: WhitmoreStrips, sign: float, strength: _Quantity
) -> Check:
    """Tension (+1) or compression (−1): on each whole cut, and on each group's Whitmore width."""
    thickness = cuts.loaded.thickness
    groups = np.count_nonzero(cuts.fronts.owners < len(cuts.loaded.connections))
    widths = np.maximum((strips.widths - strips.holes)[:groups], _NO_WIDTH)
    force = np.maximum(sign * cuts.forces.tension, 0.0)
    own_force = np.maximum(sign * strips.forces.tension[:, :groups], 0.0)
    on_strips = np.zeros_like(force)
    on_strips[:, :groups] = own_force / (thickness * widths)
    on_cuts = force / cuts.net.area
    stresses = np.maximum(on_cuts, on_strips)

    def explain(w: Working, at: Place) -> None:
        label = Text("Force square to the cut, all plates together")
        if on_cuts[at] >= on_strips[at]:
            w.given("N_d", force[at], "N", label)
            cuts.net.explain_area(w, at[1])
        else:
            w.given("N_d", own_force[at], "N", label)
            w.given("b", thickness, "mm", Text("Thickness, all plies together"))
            w.given("b_ef", strips.widths[at[1]], "mm", Text("Whitmore width"))
            formula = "{b} * {b_ef}"
            if strips.holes[at[1]]:
                w.given("Σd_0", strips.holes[at[1]], "mm", Text("Holes that weaken the cut"))
                formula = "{b} * max(0, {b_ef} - {Σd_0})"
            w.derive("A", formula, thickness * widths[at[1]], "mm²", Text("Net area"))
        w.derive("σ_d", "{N_d} / {A}", stresses[at], "MPa", Text("Stress"))

    return _record(topic, cuts, _Quantity(stresses, explain), strength)


def _explain_shear_force(cuts: Cuts, w: Working, at: Place) -> None:
    w.given("V_d", cuts.forces.shear[at], "N", Text("Force along the cut, all plates together"))
    cuts.net.explain_area(w, at[1])


def _edge_stress(cuts: Cuts, sign: Values, symbol: str = "σ_d") -> _Quantity:
    """At the edge that bending pulls (+1) or pushes (−1)."""
    normal, moment = sign * cuts.forces.tension, np.abs(cuts.forces.moment)
    bending = moment / cuts.net.modulus + cuts.frame_stress
    stresses = np.maximum(normal / cuts.net.area + bending, 0.0)

    def explain(w: Working, at: Place) -> None:
        pulled = np.broadcast_to(sign, normal.shape)[at] > 0
        w.given("N_d", normal[at], "N", Text("Tension") if pulled else Text("Compression"))
        w.given("M_d", moment[at], "N·mm", Text("Moment"))
        cuts.net.explain_area(w, at[1])
        cuts.net.explain_modulus(w, at[1])
        terms = "{N_d} / {A} + {M_d} / {W}" + explain_frame_stress(w, cuts.frame_stress[at])
        w.derive(symbol, f"max(0, {terms})", stresses[at], "MPa", Text("Stress at the edge"))

    return _Quantity(stresses, explain)


def explain_frame_stress(w: Working, stress: float) -> str:
    """Returns the term to add to the stress at an edge."""
    if not stress:
        return ""
    w.given("σ_V", stress, "MPa", Text("Local bending beside an opening, from the shear"))
    return " + {σ_V}"


def _check_wood(cuts: Cuts, strips: WhitmoreStrips, material: Panel | Timber) -> list[Check]:
    cos_squared = np.minimum(cuts.lines.normals[:, 0] ** 2, 1.0)
    strength = partial(_wood_strength, cuts.loaded.cases, material, cos_squared)
    pulled = strength(partial(panels.normal_strength, True), "f_d")
    pushed = strength(partial(panels.normal_strength, False), "f_d")
    shear = panels.PEAK_SHEAR * cuts.forces.shear / cuts.net.area

    def explain_shear(w: Working, at: Place) -> None:
        _explain_shear_force(cuts, w, at)
        formula = f"{panels.PEAK_SHEAR} * {{V_d}} / {{A}}"
        w.derive("τ_d", formula, shear[at], "MPa", Text("Shear stress"))

    sheared = strength(panels.shear_strength, "f_v,d")
    bending = [
        _record(BENDING, cuts, _edge_stress(cuts, 1), pulled),
        _record(BENDING, cuts, _edge_stress(cuts, -1), pushed),
    ]
    return [
        _axial(TENSION, cuts, strips, 1, pulled),
        _axial(COMPRESSION, cuts, strips, -1, pushed),
        _record(SHEAR, cuts, _Quantity(shear, explain_shear), sheared, "{τ_d} / {f_v,d}"),
        worst_of(bending),
    ]


def _check_steel(cuts: Cuts, strips: WhitmoreStrips, steel: SteelStrength) -> list[Check]:
    shear, net = cuts.forces.shear, cuts.net
    gross_area = net.thickness * np.maximum(net.length, _NO_WIDTH)
    f_d, v_rd = (
        sections.normal_strength(steel),
        sections.shear_resistance(steel, gross_area, net.area),
    )

    def explain_strength(w: Working, at: Place) -> None:
        steel.explain(w)
        sections.normal_strength(steel, w)

    def explain_resistance(w: Working, at: Place) -> None:
        steel.explain(w)
        sections.shear_resistance(steel, gross_area[at[1]], net.area[at[1]], w)

    strength = _Quantity(np.full(shear.shape, f_d), explain_strength)
    resistance = _Quantity(np.broadcast_to(v_rd, shear.shape), explain_resistance)
    shear_force = _Quantity(shear, partial(_explain_shear_force, cuts))
    # Steel is as strong one way as the other, so the edge where N and M add up governs.
    edge = _edge_stress(cuts, np.where(cuts.forces.tension < 0, -1.0, 1.0), "σ_x")
    equivalent = np.asarray(sections.with_shear(edge.values, f_d, shear / v_rd))

    def explain_bending(w: Working, at: Place) -> None:
        for quantity in (edge, shear_force, resistance, strength):
            quantity.explain(w, at)
        formula = "sqrt({σ_x}^2 + ({f_d} * {V_d} / {V_Rd})^2)"
        label = Text("Stress at the edge, with the shear")
        w.derive("σ_d", formula, equivalent[at], "MPa", label, "EN 1993-1-1 (6.1)")

    return [
        _axial(TENSION, cuts, strips, 1, strength),
        _axial(COMPRESSION, cuts, strips, -1, strength),
        _record(SHEAR, cuts, shear_force, resistance, "{V_d} / {V_Rd}", "N"),
        _record(BENDING, cuts, _Quantity(equivalent, explain_bending), strength),
    ]


def check_cuts(cuts: Cuts, strips: WhitmoreStrips) -> list[Check]:
    material = cuts.loaded.plate.resolved
    if isinstance(material, Steel):
        return _check_steel(cuts, strips, SteelStrength.of(material, cuts.loaded.cases.basis))
    return _check_wood(cuts, strips, material)
