"""Shear in the joint zone: at the fasteners, on the whole section, and at notches."""

from functools import partial

import numpy as np

from core.checks.records import Topic, conclude_on_strength, placed, ratio
from core.checks.results import Check
from core.checks.timber.clusters import Cluster
from core.checks.timber.joint_zone import BESIDE, JointZone
from core.eurocode.factors import k_cr
from core.eurocode.timber import sections
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.shapes.notches import DepthStep, depth_steps
from core.statics.connections import NO_FORCE
from geometry.arrays import Floats

SHEAR = Topic("member-shear", Text("Shear in the joint zone"), "6.1.7")
NOTCH = Topic("notch", Text("Shear at a notch"), "6.5.2")

_LONGEST_LEVER = 1000.0
"""Depths. A notch that a moment alone opens is checked as under a small force this far off."""


def _explain_stress(w: Working, zone: JointZone, force: float, depth: str, h: float) -> float:
    crack = k_cr(zone.cases.basis, zone.member)
    w.given("V_d", force, "N", Text("Shear force"))
    w.given("b", zone.width, "mm", Text("Thickness of timber"))
    w.given("k_cr", crack, "", Text("Factor for cracks"), "6.1.7(2)")
    stress = float(sections.shear_stress(force, zone.width, h, crack))
    w.given("f_v,k", sections.shear_strength(zone.member), "MPa", Text("Shear strength"))
    formula = f"1.5 * {{V_d}} / ({{k_cr}} * {{b}} * {{{depth}}})"
    return w.derive("τ_d", formula, stress, "MPa", Text("Shear stress"), "(6.13)")


def _shear(zone: JointZone, forces: Floats, depths: Floats, symbol: str, label: Text) -> Check:
    member, strength = zone.member, sections.shear_strength(zone.member)
    crack = k_cr(zone.cases.basis, member)
    stresses = np.asarray(sections.shear_stress(forces, zone.width, depths, crack))
    capacity = strength * zone.design_factor()
    peak = zone.peak(ratio(stresses, capacity))
    at, f_d = (peak.case, peak.place), capacity[peak.case, 0]

    def explain(w: Working) -> None:
        h = w.given(symbol, depths[peak.place], "mm", label)
        _explain_stress(w, zone, forces[at], symbol, h)
        conclude_on_strength(w, zone.cases, peak.case, member, "τ_d/f_v", strength, stresses[at])

    line = partial(zone.cut_line, zone.cut_at[peak.place % len(zone.cut_at)])
    return SHEAR.strength(member.name, peak, stresses[at], f_d, "MPa", explain, line)


def shear_at_fasteners(cluster: Cluster) -> Check:
    """Benoît 7.1: only the depth from the loaded edge to the farthest fastener resists them."""
    zone, shear = cluster.zone, cluster.shear
    depths = np.minimum(cluster.gross[:, None], zone.repeated(zone.depths))
    forces = np.minimum(shear[:, None, :], cluster.pushed[:, :, None]).reshape(len(shear), -1)
    label = Text("From the loaded edge to the farthest fastener")
    return _shear(zone, forces, depths.ravel(), "h_e", label)


def shear_on_sections(zone: JointZone, shear: Floats) -> Check:
    """The member's real shear, on all the depth that the notches leave."""
    return _shear(zone, np.abs(shear), zone.repeated(zone.depths), "h", Text("Length of the cut"))


def _notch(zone: JointZone, step: DepthStep) -> Check | None:
    """The shear opens a notch if it pushes the shallow side away from the notched edge.

    A moment opens it if it stretches that edge. That of an axial force's offset is left to the
    net section, as 6.5.1 allows.
    """
    member, u = zone.member, np.array([step.u])
    sums = zone.sums(u)
    force = np.maximum(-step.edge * step.deeper * sums.across, 0.0)
    moment = np.maximum(step.edge * (sums.turning - step.u * sums.across), 0.0)
    behind = np.array([(step.u, step.v - step.edge * BESIDE)])
    h_ef = float(zone.shape.body.rays(behind)[3 if step.edge > 0 else 2, 0]) + BESIDE
    h, slope = h_ef + step.rise, step.run / step.rise
    force = np.maximum(force, moment / (_LONGEST_LEVER * h))
    if force.max() <= NO_FORCE or h_ef < 1:
        return None
    lever = moment / np.maximum(force, NO_FORCE)
    k_v = sections.notch_factor(member.grade, h, h_ef, slope, lever, UNRECORDED)
    crack, strength = k_cr(zone.cases.basis, member), sections.shear_strength(member)
    stresses = np.asarray(sections.shear_stress(force, zone.width, h_ef, crack) / k_v)
    capacity = strength * zone.design_factor()
    peak = zone.peak(ratio(stresses, capacity))
    at = peak.case, peak.place

    def explain(w: Working) -> None:
        w.given("h", h, "mm", Text("Depth of the member"))
        w.given("h_ef", h_ef, "mm", Text("Depth that the notch leaves"))
        w.given("x", lever[at], "mm", Text("From the force to the corner of the notch"))
        sections.notch_factor(member.grade, h, h_ef, slope, float(lever[at]), w)
        _explain_stress(w, zone, force[at], "h_ef", h_ef)
        label = Text("Shear stress, raised for the notch")
        w.derive("τ_n", "{τ_d} / {k_v}", stresses[at], "MPa", label, "(6.60)")
        conclude_on_strength(w, zone.cases, peak.case, member, "τ_n/f_v", strength, stresses[at])

    tip = step.u + step.deeper * h / 2
    crack_line = placed(member.frame, [(step.u, step.v), (tip, step.v)])
    f_d = capacity[peak.case, 0]
    return NOTCH.strength(member.name, peak, stresses[at], f_d, "MPa", explain, crack_line)


def notch_checks(zone: JointZone) -> list[Check]:
    steep = (s for s in depth_steps(zone.shape) if s.run < sections.GENTLEST_NOTCH * s.rise)
    return [check for step in steep if (check := _notch(zone, step))]
