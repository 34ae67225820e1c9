"""A node's joint with its load cases: those of the analysis, and the handling force."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from core.eurocode.actions.factors import handling_force
from core.eurocode.factors import gamma_m, k_mod
from core.language import tr
from core.model import (
    PLATE,
    Applied,
    BackForces,
    Bar,
    Duration,
    Eccentricity,
    Forces,
    Joint,
    Load,
)
from core.truss.frame.analysis import Analysis
from core.truss.nodes.joint import node_joint
from geometry.arrays import Floats, as_pairs
from geometry.frames import direction

HANDLING_ANGLES = range(0, 360, 45)
"""From each member's grain. The rules' worst directions, along and across it, are among them."""
_DECIMALS = 4
"""Of N and N·mm. Below that is the solver's noise, which must not look like an imbalance."""


def severities(analysis: Analysis) -> Floats:
    """γ_M / k_mod of a joint in each ultimate combination, which makes their forces comparable."""
    grade, basis = analysis.truss.bars[0].grade, analysis.basis
    by_duration = {duration: k_mod(grade, basis.service_class, duration) for duration in Duration}
    gammas = {accidental: gamma_m(basis, None, accidental) for accidental in (False, True)}
    combinations = (analysis.combinations[row] for row in analysis.ultimate)
    return np.array(
        [gammas[c.accidental] / by_duration[c.duration or Duration.PERMANENT] for c in combinations]
    )


def _centroid(joint: Joint, member: str) -> tuple[float, float] | None:
    points = [group.points for group in joint.groups if group.member == member and group.count]
    if not points:
        return None
    return as_pairs(np.concatenate(points).mean(axis=0))[0]


def _holders(joint: Joint) -> dict[str, str]:
    """What each member hands the force to. One with no fastener must carry it all the same."""
    holders = {group.member: group.to or PLATE for group in joint.groups}
    held = next(iter(holders), joint.members[0].name)
    loose = (m.name for m in joint.members if m.name not in (held, *holders, *holders.values()))
    return holders | dict.fromkeys(loose, held)


def handling_loads(joint: Joint, span: float) -> Iterator[Load]:
    """F_r,d on each member, through its fasteners' centroid, against what they hold it to.

    Until a group has a layout its centroid is unknown, so it takes the force along the grain.
    """
    holders = _holders(joint)
    centroids = {name: _centroid(joint, name) for name in holders}
    for angle in HANDLING_ANGLES:
        along, across = (handling_force(span) * direction(angle)).tolist()
        forces, applied = [], []
        for name, holder in holders.items():
            member, centroid = joint.member(name), centroids[name]
            if centroid is None and across:
                continue
            neglected = joint.eccentricity is Eccentricity.NEGLECTED
            u, v = (0.0, 0.0) if centroid is None or neglected else centroid
            back = BackForces() if member.through else None
            forces.append(Forces(name, along, across, u * across - v * along, back))
            against, at = as_pairs(member.frame.to_global([(-along, -across), (u, v)]))
            applied.append(Applied(holder, Fx=against[0], Fy=against[1], at=at))
        if forces:
            case = tr("Handling at {angle}°", angle=angle)
            yield Load(case, Duration.SHORT, tuple(forces), applied=tuple(applied))


class JointLoads:
    """Makes the joints of one analysis. Each bar's forces are worked out only once."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.truss = analysis, analysis.truss
        self._spans: dict[str, Floats] = {}

    def sides(self, bar: Bar, node: str) -> Floats:
        """(ultimate combinations, 1 or 2, 3): N, V and M about the node on each side of it."""
        analysis = self.analysis
        if bar.name not in self._spans:
            batches = analysis.batches(bar.name, analysis.ultimate)
            self._spans[bar.name] = np.concatenate(
                [analysis.span_forces(bar.name, b) for b in batches]
            )
        spans, index = self._spans[bar.name], bar.nodes.index(node)
        aside = analysis.frame.beams[bar.name].asides[index]
        about_node = np.array([[1.0, 0.0, aside], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]])
        sides = []
        if index < spans.shape[1]:
            sides.append(spans[:, index, 0] @ about_node)
        if index:  # Seen from the node, u and v are both reversed, and so is the side that acts.
            sides.append(spans[:, index - 1, 1] @ about_node * (1, 1, -1))
        rounded: Floats = np.round(np.stack(sides, axis=1), _DECIMALS) + 0.0
        return rounded

    def net(self, bar: Bar, node: str) -> Floats:
        """(ultimate combinations, 3): what both sides together bring to the node."""
        sides = self.sides(bar, node)
        net: Floats = sides[:, 0] + (sides[:, 1] * (-1, -1, 1) if sides.shape[1] == 2 else 0)
        return net

    def loads(self, node: str, cases: Sequence[int] | None = None) -> Iterator[Load]:
        """`cases` count among the ultimate combinations. Left out, it is all of them."""
        analysis, bars = self.analysis, self.truss.bars_at[node]
        chosen = (
            np.arange(len(analysis.ultimate)) if cases is None else np.array(cases, dtype=np.intp)
        )
        rows = analysis.ultimate[chosen]
        sides = {bar.name: self.sides(bar, node)[chosen].tolist() for bar in bars}
        on_node = {bar.name: analysis.frame.beams[bar.name].on_nodes.get(node) for bar in bars}
        applied = {
            name: np.round(analysis.factors[rows] @ by_action, _DECIMALS).tolist()
            for name, by_action in on_node.items()
            if by_action is not None
        }
        for case, row in enumerate(rows):
            combination = analysis.combinations[row]
            yield Load(
                combination.name,
                combination.duration or Duration.PERMANENT,
                tuple(_forces(name, by_case[case]) for name, by_case in sides.items()),
                accidental=combination.accidental,
                applied=tuple(Applied(on, *f[case]) for on, f in applied.items() if any(f[case])),
            )

    def loaded(self, joint: Joint, node: str) -> Joint:
        """`joint` is that node's, without loads."""
        loads = {load.name: load for load in self.loads(node)}
        for load in handling_loads(joint, self.truss.span) if loads else ():
            while load.name in loads:
                load = replace(load, name=f"{load.name}'")
            loads[load.name] = load
        return replace(joint, loads=tuple(loads.values()))

    def joint(self, node: str) -> Joint:
        return self.loaded(node_joint(self.truss, node), node)


def _forces(member: str, sides: list[list[float]]) -> Forces:
    along, across, moment = sides[0]
    return Forces(member, along, across, moment, BackForces(*sides[1]) if sides[1:] else None)


def loaded_joint(analysis: Analysis, node: str) -> Joint:
    return JointLoads(analysis).joint(node)
