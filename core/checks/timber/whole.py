"""Every check of one member's timber in the joint zone."""

import numpy as np

from core.checks.records import Findings, worst_of
from core.checks.results import Check, ShearDiagram
from core.checks.timber.clusters import clusters_of
from core.checks.timber.joint_zone import JointZone
from core.checks.timber.net_section import check_net_section
from core.checks.timber.shear import notch_checks, shear_at_fasteners, shear_on_sections
from core.checks.timber.splitting import check_splitting
from core.statics.connections import NO_FORCE


def check_timber(zone: JointZone) -> tuple[Findings, ShearDiagram]:
    sums, found = zone.sums(zone.cut_at), Findings()
    diagram = ShearDiagram(zone.member.name, zone.stations, sums.across[:, : len(zone.stations)])
    if not (zone.rays.all() and len(zone.cut_at)):
        return found, diagram  # A fastener outside has no section, and fails its distances.
    found.checks.append(check_net_section(zone, sums))
    across = np.abs(zone.across).max(initial=0.0) > NO_FORCE
    clusters = list(clusters_of(zone, sums.across)) if across else []
    shear = [shear_at_fasteners(cluster) for cluster in clusters]
    if zone.has_other_loads and np.abs(sums.across).max() > NO_FORCE:
        shear.append(shear_on_sections(zone, sums.across))
    found.checks += [worst_of(checks) for checks in (shear, notch_checks(zone)) if checks]
    if clusters:
        found.extend(check_splitting(clusters))
    return found, diagram


def check_splitting_alone(zone: JointZone) -> list[Check]:
    """Of those checks, the one that belongs to the connection rather than to the member."""
    if not zone.rays.all() or np.abs(zone.across).max(initial=0.0) <= NO_FORCE:
        return []
    return check_splitting(list(clusters_of(zone, zone.sums(zone.cut_at).across))).checks
