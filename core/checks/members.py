"""The timber around the fasteners: shear in the joint zone, splitting and the net section."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from core.checks.connections import NO_FORCE, Side
from core.checks.net_sections import NetSections
from core.checks.records import Findings, Topic, conclude, peak_of_part, placed, ratio
from core.checks.results import Check, ShearDiagram
from core.checks.shapes import MemberShape
from core.eurocode import brittle, shank
from core.eurocode.distances import Table
from core.eurocode.factors import k_cr
from core.eurocode.working import Working
from core.language import Text
from core.model import Face, TimberFamily
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs
from geometry.region import Sections

SHEAR = Topic("member-shear", Text("Shear in the joint zone"), "6.1.7")
SPLITTING = Topic("splitting", Text("Splitting"), "8.1.4")
NET_SECTION = Topic("net-section", Text("Net section"), "5.2, 6.2.3")

_DENSEST_SOFTWOOD_LVL = 600.0
_BESIDE = 1e-3


class Zone:
    """All the fasteners in one member, in order along its grain."""

    def __init__(self, shape: MemberShape, sides: Sequence[Side]) -> None:
        self.shape, self.member = shape, shape.member
        self.connection = sides[0].connection
        self.cases = self.connection.cases
        points = np.concatenate([side.points for side in sides])
        order = np.argsort(points[:, 0], kind="stable")
        self.points = points[order]
        self.u, self.v = self.points.T
        self.along = np.concatenate([side.along for side in sides], axis=1).take(order, axis=1)
        self.across = np.concatenate([side.across for side in sides], axis=1).take(order, axis=1)
        fasteners = [side.connection.fastener for side in sides]
        holes = [shank.timber_hole(f) * shank.weakens_section(f) for f in fasteners]
        self.holes = np.repeat(holes, [len(side.points) for side in sides])[order]
        self.same_section = min(s.rules.a1.most for s in sides if isinstance(s.rules, Table)) / 2
        self.width = min(side.connection.stack.width_of(self.member.name) for side in sides)
        self.last_at_station = np.append(np.diff(self.u) > TOLERANCE, True)
        self.stations = self.u[self.last_at_station]
        notches = shape.body.ends[shape.body.reflex, 0]
        reach = self.member.depth
        notches = notches[(notches > self.u[0] - reach) & (notches < self.u[-1] + reach)]
        self.cut_at = np.concatenate([self.stations, notches - _BESIDE, notches + _BESIDE])
        """Each station of fasteners, then either side of each nearby notch."""
        self.depths, self.centres, self.inertias = self.sections(self.cut_at).properties()

    def sections(self, u: Floats) -> Sections:
        normals = np.zeros((len(u), 2))
        normals[:, 0] = 1.0
        return self.shape.body.sections(normals, u)

    def cut_line(self, u: float) -> tuple[Point, ...]:
        low, high = self.sections(np.array([u])).span(0)
        return as_pairs(self.member.frame.to_global([(u, low), (u, high)]))

    def design_factor(self, connection: bool = False) -> Floats:
        return self.cases.design_factor((self.member.grade,), connection)[:, None]

    def explain_factor(self, w: Working, case: int, connection: bool = False) -> float:
        return self.cases.explain(w, case, (self.member.grade,), connection)


@dataclass(frozen=True)
class _Edges:
    """For the +v edge, then the −v edge."""

    pushed: Floats
    """(cases, 2): the sum of the forces towards it."""
    gross: Floats
    """From it to the farthest fastener, ignoring notches."""
    net: Floats
    beyond: Floats
    """From that fastener to the other edge, ignoring notches."""


def _edges(zone: Zone, rays: Floats) -> _Edges:
    stock = zone.shape.to_flanks(zone.points)
    total, gross = (
        zone.across.sum(axis=1, keepdims=True),
        np.abs(zone.across).sum(axis=1, keepdims=True),
    )
    pushed = np.maximum(gross + total * (1.0, -1.0), 0.0) / 2
    return _Edges(pushed, stock.max(axis=1), rays[2:].max(axis=1), stock[::-1].min(axis=1))


def _shear(zone: Zone, shear: Floats, edges: _Edges) -> Check:
    """Benoît 7.1: only the depth from the loaded edge to the farthest fastener resists."""
    grade, crack = zone.member.grade, k_cr(zone.cases.basis, zone.member)
    strength = grade.fv_flat if zone.member.face is Face.EDGE and grade.fv_flat else grade.fv
    depths = np.minimum(edges.gross[:, None], zone.depths[: len(zone.stations)])
    forces = np.minimum(shear[:, None, :], edges.pushed[:, :, None]).reshape(len(shear), -1)
    stresses = forces * (1.5 / (crack * zone.width) / np.maximum(depths.ravel(), 1e-6))
    capacity = strength * zone.design_factor()
    peak = peak_of_part(zone.connection, ratio(stresses, capacity))
    at, f_d = (peak.case, peak.place), capacity[peak.case, 0]

    def explain(w: Working) -> None:
        w.given("V_d", forces[at], "N", Text("Largest running sum of the cross-grain forces"))
        w.given("b", zone.width, "mm", Text("Thickness of timber"))
        w.given(
            "h_e",
            depths.flat[peak.place],
            "mm",
            Text("From the loaded edge to the farthest fastener"),
        )
        w.given("k_cr", crack, "", Text("Factor for cracks"), "6.1.7(2)")
        w.derive(
            "τ_d", "1.5 * {V_d} / ({k_cr} * {b} * {h_e})", stresses[at], "MPa", Text("Shear stress")
        )
        w.given("f_v,k", strength, "MPa", Text("Shear strength"))
        zone.explain_factor(w, peak.case)
        w.derive(
            "f_v,d", "{k_mod} * {f_v,k} / {γ_M}", f_d, "MPa", Text("Design strength"), "(2.14)"
        )
        conclude(w, "{τ_d} / {f_v,d}", stresses[at], f_d)

    line = partial(zone.cut_line, zone.stations[peak.place % len(zone.stations)])
    return SHEAR.strength(zone.member.name, peak, stresses[at], f_d, "MPa", explain, line)


def _splitting(zone: Zone, shear: Floats, edges: _Edges) -> Check:
    forces = np.minimum(shear.max(axis=1, keepdims=True), edges.pushed)
    rules = [
        partial(brittle.splitting, zone.width, float(h_e + max(beyond, 1e-3)), float(h_e))
        for h_e, beyond in zip(edges.net, edges.beyond, strict=True)
    ]
    capacity = zone.design_factor(connection=True) * [rule() for rule in rules]
    peak = peak_of_part(zone.connection, ratio(forces, capacity))
    at = peak.case, peak.place

    def explain(w: Working) -> None:
        w.given("F_v,Ed", forces[at], "N", Text("Largest running sum of the cross-grain forces"))
        rules[peak.place](w)
        zone.explain_factor(w, peak.case, connection=True)
        w.derive(
            "F_90,Rd",
            "{k_mod} * {F_90,Rk} / {γ_M}",
            capacity[at],
            "N",
            Text("Design resistance"),
            "(2.17)",
        )
        conclude(w, "{F_v,Ed} / {F_90,Rd}", forces[at], capacity[at])

    v = zone.v.min() if peak.place == 0 else zone.v.max()
    reach = zone.member.depth / 2
    crack = placed(zone.member.frame, [(zone.u[0] - reach, v), (zone.u[-1] + reach, v)])
    return SPLITTING.strength(zone.member.name, peak, forces[at], capacity[at], "N", explain, crack)


def _running(values: Floats) -> Floats:
    """Sums over the first 0, 1, … n fasteners."""
    sums = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    np.cumsum(values, axis=-1, out=sums[..., 1:])
    return sums


def _less_holes(zone: Zone) -> NetSections:
    """Holes within half a spacing of a section count in it (5.2(4))."""
    lost, inertia = np.zeros_like(zone.depths), zone.inertias
    if zone.holes.any():
        reach = zone.same_section - TOLERANCE
        low, high = np.searchsorted(zone.u, [zone.cut_at - reach, zone.cut_at + reach])
        sums = _running(zone.holes * zone.v ** np.arange(3)[:, None])
        lost, first, second = sums[:, high] - sums[:, low]
        inertia = inertia - (second - 2 * zone.centres * first + zone.centres**2 * lost)
    return NetSections(zone.width, zone.depths, lost, inertia, zone.depths / 2)


def _net_section(zone: Zone) -> Check:
    """At each fastener and at each nearby notch, under the forces of the fasteners before it."""
    grade, u = zone.member.grade, zone.cut_at
    net = _less_holes(zone)
    area, modulus, centre = net.area, net.modulus, zone.centres
    forces = np.array([zone.along, zone.across, zone.u * zone.across - zone.v * zone.along])
    before = np.searchsorted(zone.u, u + TOLERANCE)
    sums = _running(forces)
    free = -sums.take(before, axis=-1)
    if zone.member.through:
        # Either side may carry it all.
        after = sums[..., -1:] - sums[..., np.searchsorted(zone.u, u - TOLERANCE)]
        free = np.concatenate([free, after], axis=-1)
        u, area, modulus, centre = (np.tile(values, 2) for values in (u, area, modulus, centre))
    normal = free[0]
    moment = np.abs(free[2] - u.clip(zone.u[0], zone.u[-1]) * free[1] + centre * normal)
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


def _hardwood_doubt(zone: Zone) -> Iterator[Text]:
    grade = zone.member.grade
    if grade.family is TimberFamily.HARDWOOD or (
        grade.is_lvl and grade.rho_k > _DENSEST_SOFTWOOD_LVL
    ):
        yield Text(
            "The splitting rule (8.4) is given for softwood only; it is applied to the hardwood "
            'of "{name}" for want of another.',
            name=zone.member.name,
        )


def check_member(shape: MemberShape, sides: Sequence[Side]) -> tuple[Findings, ShearDiagram]:
    zone, member = Zone(shape, sides), shape.member
    running = np.cumsum(zone.across, axis=1)[:, zone.last_at_station]
    diagram = ShearDiagram(member.name, zone.stations, running)
    rays = np.concatenate([side.rays_in(shape.body) for side in sides], axis=1)
    if not rays.all():
        return Findings(), diagram  # A fastener outside has no section, and fails its distances.
    found = Findings([_net_section(zone)])
    shear = np.abs(running)
    if member.through:
        # How the force divides between the two sides is unknown, so either may take it all.
        before = running - np.diff(running, axis=1, prepend=0.0)
        shear = np.maximum(shear, np.abs(running[:, -1:] - before))
    if np.abs(zone.across).max() > NO_FORCE:
        edges = _edges(zone, rays)
        found.checks.append(_shear(zone, shear, edges))
        if member.grade.family is not TimberFamily.LVL_C or member.face is Face.EDGE:
            found.checks.append(_splitting(zone, shear, edges))
            found.warnings += _hardwood_doubt(zone)
    return found, diagram
