"""The timber around the fasteners: its net section, and with it the checks across the grain."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from core.checks.net_sections import NetSections
from core.checks.records import Findings, Topic, conclude, peak_of_part, ratio
from core.checks.results import Check, ShearDiagram
from core.checks.timber.cross_grain import check_cross_grain
from core.checks.timber.joint_zone import JointZone, running_sums
from core.eurocode.working import Working
from core.language import Text
from core.shapes.members import MemberShape
from core.statics.connections import Side
from geometry.arrays import TOLERANCE

NET_SECTION = Topic("net-section", Text("Net section"), "5.2, 6.2.3")


def _less_holes(zone: JointZone) -> NetSections:
    """Holes within half a spacing of a section count in it (5.2(4))."""
    lost, inertia = np.zeros(len(zone.depths)), zone.inertias
    if zone.holes.any():
        reach = zone.same_section - TOLERANCE
        low, high = (zone.u.searchsorted(zone.cut_at + way) for way in (-reach, reach))
        sums = running_sums(np.array([zone.holes, zone.holes * zone.v, zone.holes * zone.v**2]))
        lost, first, second = sums.take(high, axis=1) - sums.take(low, axis=1)
        inertia = inertia - (second - 2 * zone.centres * first + zone.centres**2 * lost)
    return NetSections(zone.width, zone.depths, lost, inertia, zone.depths / 2)


def _net_section(zone: JointZone) -> Check:
    """At each fastener and at each nearby notch, under the forces of the fasteners before it."""
    grade, net = zone.member.grade, _less_holes(zone)
    u, area, modulus, centre = map(
        zone.repeated, (zone.cut_at, net.area, net.modulus, zone.centres)
    )
    normal, turning = (
        -zone.carried(zone.along),
        zone.carried(zone.u * zone.across - zone.v * zone.along),
    )
    moment = np.abs(turning - u * zone.shear - centre * normal)
    f_n = np.where(normal >= 0, grade.ft0, grade.fc0)
    stresses = np.abs(normal) / area + moment * (f_n / grade.fm) / modulus
    capacity = f_n * zone.design_factor()
    peak = peak_of_part(zone.connection, ratio(stresses, capacity))
    at = peak.case, peak.place

    def explain(w: Working) -> None:
        pulled = normal[at] >= 0
        w.given("N_d", abs(normal[at]), "N", Text("Tension") if pulled else Text("Compression"))
        w.given("M_d", moment[at], "N·mm", Text("Moment"))
        net.explain_area(w, peak.place % len(zone.cut_at))
        net.explain_modulus(w, peak.place % len(zone.cut_at))
        w.given(
            "f_0,k",
            f_n[at],
            "MPa",
            Text("Tensile strength") if pulled else Text("Compressive strength"),
        )
        w.given("f_m,k", grade.fm, "MPa", Text("Bending strength"))
        formula = "{N_d} / {A} + {M_d} / {W} * {f_0,k} / {f_m,k}"
        w.derive("σ_d", formula, stresses[at], "MPa", Text("Equivalent axial stress"), "(6.17)")
        zone.explain_factor(w, peak.case)
        w.derive(
            "f_0,d",
            "{k_mod} * {f_0,k} / {γ_M}",
            capacity[at],
            "MPa",
            Text("Design strength"),
            "(2.14)",
        )
        conclude(w, "{σ_d} / {f_0,d}", stresses[at], capacity[at])

    line = partial(zone.cut_line, u[peak.place])
    return NET_SECTION.strength(
        zone.member.name, peak, stresses[at], capacity[at], "MPa", explain, line
    )


def check_member(shape: MemberShape, sides: Sequence[Side]) -> tuple[Findings, ShearDiagram]:
    zone = JointZone(shape, sides)
    running = zone.shear[:, : len(zone.stations)]
    diagram = ShearDiagram(shape.member.name, zone.stations, running)
    if not zone.rays.all():
        return Findings(), diagram  # A fastener outside has no section, and fails its distances.
    found = Findings([_net_section(zone)])
    found.extend(check_cross_grain(zone))
    return found, diagram
