"""What forces across the grain do to a member: shear in the joint zone, and splitting."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from core.checks.records import Findings, Topic, conclude, peak_of_part, placed, ratio, worst_of
from core.checks.results import Check
from core.checks.timber.joint_zone import JointZone
from core.eurocode.factors import k_cr
from core.eurocode.timber import splitting
from core.eurocode.working import Working
from core.language import Text
from core.model import Face, TimberFamily
from core.statics.connections import NO_FORCE
from geometry.arrays import TOLERANCE
from geometry.rows import lines_of

SHEAR = Topic("member-shear", Text("Shear in the joint zone"), "6.1.7")
SPLITTING = Topic("splitting", Text("Splitting"), "8.1.4")

_DENSEST_SOFTWOOD_LVL = 600.0
_APART = 0.5
"""Depths along the grain beyond which fasteners no longer hold the same crack closed."""


class _Cluster:
    """A zone's fasteners against its edges. Pairs are for the +v edge, then the −v edge."""

    def __init__(self, zone: JointZone) -> None:
        self.zone, across = zone, zone.across
        self.shear = np.abs(zone.shear)
        total, gross = across.sum(axis=1, keepdims=True), np.abs(across).sum(axis=1, keepdims=True)
        self.pushed = np.maximum(gross + total * (1.0, -1.0), 0.0) / 2
        """(cases, 2): the sum of the forces towards each edge."""
        stock = zone.shape.to_flanks(zone.points)
        self.gross = stock.max(axis=1)
        """From each edge to the farthest fastener, ignoring notches."""
        self.net = zone.rays[2:].max(axis=1)
        self.beyond = stock[::-1].min(axis=1)
        """From that fastener to the other edge, ignoring notches."""


def _clusters(zone: JointZone) -> Iterator[_Cluster]:
    """All the fasteners, then each connection and each bunch along the grain on its own.

    A fastener far from the loaded edge must not lend its h_e to others that it does not help.
    """
    yield _Cluster(zone)
    bunch = lines_of(zone.u, _APART * zone.member.depth + 2 * TOLERANCE)
    parts = {
        tuple(np.flatnonzero(labels == label).tolist()): None
        for labels in (zone.owner, bunch, bunch * len(zone.sides) + zone.owner)
        if labels.any()
        for label in dict.fromkeys(labels.tolist())
    }
    yield from (_Cluster(zone.only(np.array(chosen))) for chosen in parts)


def _shear(cluster: _Cluster) -> Check:
    """Benoît 7.1: only the depth from the loaded edge to the farthest fastener resists."""
    zone, shear = cluster.zone, cluster.shear
    grade, crack = zone.member.grade, k_cr(zone.cases.basis, zone.member)
    strength = grade.fv_flat if zone.member.face is Face.EDGE and grade.fv_flat else grade.fv
    depths = np.minimum(cluster.gross[:, None], zone.repeated(zone.depths))
    forces = np.minimum(shear[:, None, :], cluster.pushed[:, :, None]).reshape(len(shear), -1)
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

    line = partial(zone.cut_line, zone.cut_at[peak.place % len(zone.cut_at)])
    return SHEAR.strength(zone.member.name, peak, stresses[at], f_d, "MPa", explain, line)


def _splitting(cluster: _Cluster) -> Check:
    zone, shear = cluster.zone, cluster.shear
    forces = np.minimum(shear.max(axis=1, keepdims=True), cluster.pushed)
    rules = [
        partial(splitting.splitting, zone.width, float(h_e + max(beyond, 1e-3)), float(h_e))
        for h_e, beyond in zip(cluster.net, cluster.beyond, strict=True)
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

    u, across = zone.points.T
    v, reach = across.max() if peak.place else across.min(), zone.member.depth / 2
    crack = placed(zone.member.frame, [(u.min() - reach, v), (u.max() + reach, v)])
    return SPLITTING.strength(zone.member.name, peak, forces[at], capacity[at], "N", explain, crack)


def _hardwood_doubt(zone: JointZone) -> Iterator[Text]:
    grade = zone.member.grade
    if grade.family is TimberFamily.HARDWOOD or (
        grade.is_lvl and grade.rho_k > _DENSEST_SOFTWOOD_LVL
    ):
        yield Text(
            "The splitting rule (8.4) is given for softwood only; it is applied to the hardwood "
            'of "{name}" for want of another.',
            name=zone.member.name,
        )


def check_cross_grain(zone: JointZone) -> Findings:
    if np.abs(zone.across).max() <= NO_FORCE:
        return Findings()
    member, clusters = zone.member, list(_clusters(zone))
    found = Findings([worst_of([_shear(cluster) for cluster in clusters])])
    if member.grade.family is not TimberFamily.LVL_C or member.face is Face.EDGE:
        found.checks.append(worst_of([_splitting(cluster) for cluster in clusters]))
        found.warnings += _hardwood_doubt(zone)
    return found
