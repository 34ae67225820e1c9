"""Fully threaded screws across the grain, which take the tension that would split a member."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from core.checks.fasteners.detailing import check_corrosion
from core.checks.records import Draw, Findings, Topic, conclude, placed, ratio
from core.checks.results import Check
from core.checks.timber.clusters import Cluster
from core.checks.timber.joint_zone import JointZone
from core.eurocode.factors import factor
from core.eurocode.fasteners import shank, withdrawal
from core.eurocode.timber import splitting
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Face
from core.shapes.layers import Layers
from core.shapes.reinforcement import ScrewLine

REINFORCEMENT = Topic("reinforcement", Text("Screws against splitting"), splitting.SCREWS_CLAUSE)

_FARTHEST = 1.0
"""Depths from the fasteners beyond which a crack has grown too long before it meets a screw."""
_WANDER = 5.0
"""mm left between a screw and a fastener, since a long screw does not run quite straight."""


def _anchorage(line: ScrewLine, crack: float) -> float:
    """l_ef: the shorter length of thread either side of the crack."""
    to_crack = (line.head_v - crack) * line.screws.edge.sign
    plain = max(line.length - (line.screws.fastener.thread or line.length), 0.0)
    return min(to_crack - plain, min(line.length, line.depth) - to_crack)


def _crossing(cluster: Cluster, edge: int) -> list[ScrewLine]:
    zone, reach = cluster.zone, _FARTHEST * cluster.zone.member.depth
    near = (line for line in zone.screws if zone.u[0] - reach <= line.u <= zone.u[-1] + reach)
    return [line for line in near if _anchorage(line, cluster.crack(edge)) > 0]


def screws_across(cluster: Cluster, edge: int) -> list[ScrewLine]:
    """The nearest line on each side of the fasteners that crosses their crack."""
    middle = (cluster.zone.u[0] + cluster.zone.u[-1]) / 2
    crossing = sorted(_crossing(cluster, edge), key=lambda line: abs(line.u - middle))
    before = [line for line in crossing if line.u < middle]
    after = [line for line in crossing if line.u >= middle]
    return before[:1] + after[:1]


def beyond_the_screws(cluster: Cluster, edge: int) -> Iterator[Cluster]:
    """Each end of a long group that runs on too far past the last screw for it to help."""
    zone, reach = cluster.zone, _FARTHEST * cluster.zone.member.depth
    places = [line.u for line in _crossing(cluster, edge)]
    for far in (zone.u < min(places) - reach, zone.u > max(places) + reach):
        if far.any():
            yield Cluster.alone(zone, np.flatnonzero(far))


def check_screws_across(cluster: Cluster, edge: int, lines: Sequence[ScrewLine]) -> Check:
    """Every screw counts as the weakest of them."""
    zone, member, crack = cluster.zone, cluster.zone.member, cluster.crack(edge)
    h_e = float(cluster.net[edge])
    h = h_e + float(cluster.beyond[edge])
    forces = splitting.share_for_screws(h, h_e) * cluster.pushed[:, edge : edge + 1]
    count = sum(line.screws.count for line in lines)
    gamma_steel = factor(zone.cases.basis, "gamma_m2")

    def grip(line: ScrewLine, w: Working) -> float:
        length = _anchorage(line, crack)
        return withdrawal.screw_withdrawal(line.screws.fastener, length, member.grade.rho_k, w)

    gripping = zone.design_factor(connection=True) * [grip(line, UNRECORDED) for line in lines]
    snapping = np.array([withdrawal.tensile_capacity(line.screws.fastener) for line in lines])
    each = np.minimum(gripping, snapping / gamma_steel)
    capacity = withdrawal.screws_pulled_together(count) * each
    peak = zone.peak(ratio(forces, capacity))
    at, weakest = (peak.case, peak.place), lines[peak.place]

    def explain(w: Working) -> None:
        label = Text("Force of the fasteners towards the edge")
        w.given("F_90,d", cluster.pushed[peak.case, edge], "N", label)
        splitting.share_for_screws(h, h_e, w)
        label = Text("Tension across the grain")
        w.derive("F_t,90,d", "{k_t} * {F_90,d}", forces[peak.case, 0], "N", label)
        grip(weakest, w)
        withdrawal.tensile_capacity(weakest.screws.fastener, w)
        zone.cases.explain(w, peak.case, (member.grade,), connection=True)
        w.given("γ_M2", gamma_steel, "", Text("Partial factor"))
        w.given("n", count, "", Text("Screws that count"))
        withdrawal.screws_pulled_together(count, w)
        formula = "{n_ef} * min({k_mod} * {F_point} / {γ_M}, {F_tens} / {γ_M2})"
        w.derive("F_ax,Rd", formula, capacity[at], "N", Text("Design resistance"))
        conclude(w, "{F_t,90,d} / {F_ax,Rd}", forces[peak.case, 0], capacity[at])

    return REINFORCEMENT.strength(
        member.name, peak, forces[peak.case, 0], capacity[at], "N", explain, _drawn(weakest)
    )


def _drawn(line: ScrewLine) -> Draw:
    return placed(line.member.frame, [(line.u, line.head_v), (line.u, line.tip_v)])


def _room(line: ScrewLine, what: Text, actual: float, needed: float) -> Check:
    message = Text(
        "screw at u = {u:.0f}: {what} {actual:.1f} mm, needs {needed:.1f}",
        u=line.u,
        what=what,
        actual=actual,
        needed=needed,
    )
    return REINFORCEMENT.size(line.member.name, message, needed, actual, figure=_drawn(line))


def _across_the_thickness(line: ScrewLine, layers: Layers) -> Check:
    """Each ply, and the timber each side of a slot, splits on its own and needs its own screws."""
    d, (each, odd) = line.screws.fastener.d, divmod(line.screws.count, len(layers))
    if odd:
        message = Text(
            "the timber is in {layers} layers, so the screws across it must be a multiple of that",
            layers=len(layers),
        )
        return replace(REINFORCEMENT.unverified(line.member.name, message), draw=_drawn(line))
    needed = (2 * splitting.SCREW_TO_EDGE + (each - 1) * splitting.SCREW_SPACING) * d
    return _room(line, Text("thickness"), min(stop - start for start, stop in layers), needed)


def _distances(zone: JointZone, line: ScrewLine) -> Iterator[Check]:
    d, sign = line.screws.fastener.d, line.screws.edge.sign
    inside = min(line.length, line.depth)
    along = line.head_v - sign * np.linspace(min(d, inside / 2), max(inside - d, inside / 2), 9)
    to_end = zone.shape.body.rays(np.column_stack([np.full(9, line.u), along]))[:2].min()
    if to_end < np.inf:
        yield _room(line, Text("to the end"), float(to_end), splitting.SCREW_TO_EDGE * d)
    yield _room(line, Text("length"), line.length, splitting.SCREW_REACH * line.depth)
    yield _room(line, Text("depth of timber"), line.depth, line.length)
    for index, side in enumerate(zone.sides):
        points = zone.points[zone.owner == index]
        beyond_tip = np.maximum((line.head_v - points[:, 1]) * sign - line.length, 0.0)
        hole = max(shank.timber_hole(side.connection.fastener), side.connection.fastener.d)
        nearest = float(np.hypot(points[:, 0] - line.u, beyond_tip).min())
        yield _room(line, Text("to a fastener"), nearest, (d + hole) / 2 + _WANDER)
    for other in zone.screws:
        if other is not line:
            needed = splitting.SCREW_SPACING * max(d, other.screws.fastener.d)
            yield _room(line, Text("to the next screw"), abs(other.u - line.u), needed)


def check_screw_places(zone: JointZone, layers: Layers) -> Findings:
    """One record for each line: its worst distance."""
    found, name = Findings(), zone.member.name
    for line in zone.screws:
        checks = [_across_the_thickness(line, layers), *_distances(zone, line)]
        found.checks.append(max(checks, key=lambda check: check.utilisation))
    for screw in dict.fromkeys(line.screws.fastener for line in zone.screws):
        if not screw.fully_threaded:
            message = Text('"{name}" is not fully threaded', name=screw.name)
            found.checks.append(REINFORCEMENT.unverified(name, message))
        elif zone.member.grade.is_lvl and zone.member.face is Face.WIDE and screw.fax is None:
            message = Text("no rule gives the grip of a screw in the edge of LVL")
            found.checks.append(REINFORCEMENT.unverified(name, message))
        found.extend(check_corrosion(screw, name, zone.cases.basis.service_class))
    return found
