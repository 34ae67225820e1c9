"""A member's net section, at each fastener, notch and load."""

from functools import partial

import numpy as np

from core.checks.net_sections import NetSections
from core.checks.records import Topic, conclude_on_strength, ratio
from core.checks.results import Check
from core.checks.timber.joint_zone import JointZone, running_sums
from core.eurocode.fasteners import shank
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.timber import sections
from core.eurocode.working import Working
from core.language import Text
from core.statics.member_loads import Sums
from geometry.arrays import TOLERANCE, Floats

NET_SECTION = Topic("net-section", Text("Net section"), "5.2, 6.2.3")


def _less_holes(zone: JointZone) -> tuple[NetSections, Floats]:
    """The sections, and the v of their centroids. Holes within half a spacing count (5.2(4))."""
    lost, inertia = np.zeros(len(zone.depths)), zone.inertias
    shift = np.zeros(len(zone.depths))
    reach = 2 * TOLERANCE
    if zone.holes.any():
        spacing = min(s.rules.a1.most for s in zone.sides if isinstance(s.rules, DistanceTable))
        reach = spacing / 2 - TOLERANCE
        low, high = (zone.u.searchsorted(zone.cut_at + way) for way in (-reach, reach))
        sums = running_sums(np.array([zone.holes, zone.holes * zone.v, zone.holes * zone.v**2]))
        lost, first, second = sums.take(high, axis=1) - sums.take(low, axis=1)
        inertia = inertia - (second - 2 * zone.centres * first + zone.centres**2 * lost)
        # Holes to one side move the centroid to the other.
        left = np.maximum(zone.depths - lost, TOLERANCE)
        shift = (zone.centres * lost - first) / left
        inertia = inertia - left * shift**2
    for line in zone.screws:
        # A screw along the depth takes its core out of the thickness, which counts as depth here.
        screw = line.screws.fastener
        cores = line.screws.count * shank.core_diameter(screw) * shank.weakens_section(screw)
        share = min(cores / zone.width, 1.0) * (np.abs(zone.cut_at - line.u) < reach)
        lost, inertia = lost + share * (zone.depths - lost), (1 - share) * inertia
    fibre = zone.depths / 2 + np.abs(shift)
    return NetSections(zone.width, zone.depths, lost, inertia, fibre), zone.centres + shift


def _through_one_face(zone: JointZone) -> Floats | None:
    """(cases, cuts): the axial force that a plate or a lap puts into one face only."""
    one_face = np.array([len(side.connection.stack.plies) == 2 for side in zone.sides])
    if not one_face.any():
        return None
    return np.abs(zone.carried(zone.along * one_face[zone.owner], zone.cut_at))


def check_net_section(zone: JointZone, sums: Sums) -> Check:
    """(6.17) and (6.18), as one axial stress. Compression takes the same, straight, sum."""
    member, grade = zone.member, zone.member.grade
    net, centroids = _less_holes(zone)
    u, area, modulus, centre = map(zone.repeated, (zone.cut_at, net.area, net.modulus, centroids))
    normal = -sums.along
    moment = np.abs(sums.turning + sums.off_axis - u * sums.across - centre * normal)
    depth = max(float(zone.depths.max()), member.depth)
    bending = moment / (sections.depth_factor(grade, depth) * modulus)
    one_face = _through_one_face(zone)
    if one_face is not None:
        # N t/2 over the modulus A t/6.
        bending = np.asarray(sections.combined_bending(bending, 3 * one_face / area))
    f_n = np.where(normal >= 0, grade.ft0, grade.fc0)
    stresses = np.abs(normal) / area + bending * f_n / grade.fm
    capacity = f_n * zone.design_factor()
    peak = zone.peak(ratio(stresses, capacity))
    at, cut = (peak.case, peak.place), peak.place % len(zone.cut_at)

    def explain_bending(w: Working) -> str:
        w.given("M_d", moment[at], "N·mm", Text("Moment"))
        net.explain_modulus(w, cut)
        in_plane = "{M_d} / {W}"
        if sections.depth_factor(grade, depth) < 1:
            sections.depth_factor(grade, depth, w)
            in_plane = "{M_d} / ({k_h} * {W})"
        if one_face is None:
            return in_plane
        w.given("N_1", one_face[at], "N", Text("Axial force that enters through one face"))
        label = Text("Bending out of the plane")
        formula = "{N_1} * {b} / 2 / ({A} * {b} / 6)"
        w.derive("σ_z", formula, 3 * one_face[at] / area[peak.place], "MPa", label)
        w.given("k_m", sections.K_M, "", Text("Factor for bending about two axes"), "6.1.6(2)")
        return f"max({in_plane} + {{k_m}} * {{σ_z}}, {{k_m}} * {in_plane} + {{σ_z}})"

    def explain(w: Working) -> None:
        pulled = normal[at] >= 0
        w.given("N_d", abs(normal[at]), "N", Text("Tension") if pulled else Text("Compression"))
        net.explain_area(w, cut)
        formula = f"{{N_d}} / {{A}} + {explain_bending(w)} * {{f_0,k}} / {{f_m,k}}"
        label = Text("Tensile strength") if pulled else Text("Compressive strength")
        w.given("f_0,k", f_n[at], "MPa", label)
        w.given("f_m,k", grade.fm, "MPa", Text("Bending strength"))
        w.derive("σ_d", formula, stresses[at], "MPa", Text("Equivalent axial stress"), "(6.17)")
        conclude_on_strength(w, zone.cases, peak.case, member, "σ_d/f_0", f_n[at], stresses[at])

    line = partial(zone.cut_line, u[peak.place])
    return NET_SECTION.strength(member.name, peak, stresses[at], capacity[at], "MPa", explain, line)
