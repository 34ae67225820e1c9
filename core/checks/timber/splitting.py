"""Splitting along the farthest row of fasteners, unless screws hold that crack closed."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from core.checks.records import Findings, Topic, conclude, placed, ratio, worst_of
from core.checks.results import Check
from core.checks.timber.clusters import Cluster
from core.checks.timber.reinforcement import beyond_the_screws, check_screws_across, screws_across
from core.eurocode.timber import splitting
from core.eurocode.working import Working
from core.language import Text
from core.model import Face, Member, TimberFamily
from core.statics.connections import NO_FORCE
from geometry.arrays import Floats

SPLITTING = Topic("splitting", Text("Splitting"), "8.1.4")

_DENSEST_SOFTWOOD_LVL = 600.0


def _splitting(cluster: Cluster, forces: Floats) -> Check:
    zone, member = cluster.zone, cluster.zone.member
    rules = [
        partial(splitting.splitting, cluster.reached, float(h_e + beyond), float(h_e))
        for h_e, beyond in zip(cluster.net, cluster.beyond, strict=True)
    ]
    capacity = zone.design_factor(connection=True) * [rule() for rule in rules]
    peak = zone.peak(ratio(forces, capacity))
    at = peak.case, peak.place

    def explain(w: Working) -> None:
        w.given("F_v,Ed", forces[at], "N", Text("Greater shear beside the fasteners"), "(8.3)")
        rules[peak.place](w)
        zone.cases.explain(w, peak.case, (member.grade,), connection=True)
        formula, label = "{k_mod} * {F_90,Rk} / {γ_M}", Text("Design resistance")
        w.derive("F_90,Rd", formula, capacity[at], "N", label, "(2.17)")
        conclude(w, "{F_v,Ed} / {F_90,Rd}", forces[at], capacity[at])

    v, reach = cluster.crack(peak.place), member.depth / 2
    crack = placed(member.frame, [(zone.u[0] - reach, v), (zone.u[-1] + reach, v)])
    return SPLITTING.strength(member.name, peak, forces[at], capacity[at], "N", explain, crack)


def _hardwood_doubt(member: Member) -> Iterator[Text]:
    grade = member.grade
    if grade.family is TimberFamily.HARDWOOD or (
        grade.is_lvl and grade.rho_k > _DENSEST_SOFTWOOD_LVL
    ):
        yield Text(
            "The splitting rule (8.4) is given for softwood only; it is applied to the hardwood "
            'of "{name}" for want of another.',
            name=member.name,
        )


def check_splitting(clusters: Sequence[Cluster]) -> Findings:
    """The cross veneers of LVL-C hold the crack in its wide face."""
    member, found = clusters[0].zone.member, Findings()
    if member.grade.family is TimberFamily.LVL_C and member.face is not Face.EDGE:
        return found
    unheld, reinforced = [], []
    for cluster in clusters:
        forces = cluster.splitting_forces
        for edge in (0, 1):
            if (screws := screws_across(cluster, edge)) and forces[:, edge].max() > NO_FORCE:
                reinforced.append(check_screws_across(cluster, edge, screws))
                forces[:, edge] = 0.0
                ends = beyond_the_screws(cluster, edge)
                unheld += [(end, end.splitting_forces * (np.arange(2) == edge)) for end in ends]
        unheld.append((cluster, forces))
    plain = [_splitting(cluster, forces) for cluster, forces in unheld if forces.max() > NO_FORCE]
    found.checks += [worst_of(checks) for checks in (plain, reinforced) if checks]
    if plain:
        found.warnings += _hardwood_doubt(member)
    return found
