"""The king post truss's step joints, and ties that are long and deep enough on their supports."""

import math
from dataclasses import replace

import numpy as np

from core.checks import check_joint
from core.eurocode.factors import k_cr
from core.eurocode.timber.sections import shear_stress
from core.eurocode.timber.steps import deepest_notch
from core.model import Bar, MemberParticulars, Notch, SupportParticulars, Truss
from core.model.trusses.edits import with_particulars
from core.truss.checks.sections import larger_sections, with_sections
from core.truss.frame.analysis import Analysis
from core.truss.joint_loads import JointLoads, severities
from core.truss.nodes.joint import node_joint
from core.truss.templates.shapes import Shape

_HEEL_RESERVE = 0.75
"""The tie's utilisation in shear under the reaction. Its fasteners' moment adds to it."""
_NOTCH_RESERVE = 0.85
_STEEPEST_HOUSING = 30.1
"""Degrees of pitch. Above it a housing leaves the nails too much, and below it a step needs too
wide a post."""
_HOUSING = 15.0
"""mm: within a sixth of the narrowest post."""
_IN_THE_NOTCH = frozenset(("contact", "heel-shear"))


def _reaction(analysis: Analysis) -> float:
    """The greatest, raised by γ_M / k_mod so that it compares with a characteristic strength."""
    reactions = np.array([forces[analysis.ultimate, 1] for forces in analysis.reactions.values()])
    return float((np.abs(reactions) * severities(analysis)).max())


def with_bearings(truss: Truss, analysis: Analysis) -> Truss:
    """Each support with a length of bearing, in steps of 50 mm."""
    tie = truss.bars[0]
    needed = _reaction(analysis) / (tie.grade.fc90 * tie.thickness)
    support = SupportParticulars(length=max(100, 50 * math.ceil(needed / 50)))
    held = (replace(truss.particulars_of(node), support=support) for node in truss.supports)
    return with_particulars(truss, *held)


def with_tie_for_reaction(truss: Truss, analysis: Analysis) -> Truss:
    """The tie carries the reaction to its fasteners in shear, which no hinge shows."""
    reaction, plate = _reaction(analysis), truss.plate
    slots = plate.thickness + 2 if plate and plate.is_steel else 0.0

    def suffices(tie: Bar) -> bool:
        cracked = k_cr(analysis.basis, tie.section)
        stress = shear_stress(reaction, tie.thickness - slots, tie.depth, cracked)
        return bool(stress <= _HEEL_RESERVE * tie.grade.fv)

    tie = truss.bars[0]
    return with_sections(truss, [next(filter(suffices, (tie, *larger_sections(tie))), tie)])


def _step_into(host: Bar, gamma: float, rafter: str, both_edges: bool) -> MemberParticulars:
    """As deep as the host allows, in steps of 5 mm."""
    depth = 5 * (deepest_notch(host.depth, gamma, both_edges) // 5)
    return MemberParticulars(
        rafter, butts=(host.name,), housing=depth, notch=Notch.STEP, contact=True
    )


def _tie_and_post(truss: Truss, shape: Shape) -> tuple[Bar, Bar]:
    return truss.bar(next(iter(shape.ties))), truss.bar(next(iter(shape.webs)))


def with_notches(truss: Truss, shape: Shape) -> Truss:
    """Each rafter is stepped into the tie, and stepped or housed into the head of the post."""
    tie, post = _tie_and_post(truss, shape)
    members: dict[str, list[MemberParticulars]] = {}
    for rafter, (heel, *_, ridge) in shape.rafters.items():
        members[heel] = [_step_into(tie, shape.pitch, rafter, both_edges=False)]
        head = _step_into(post, 90 - shape.pitch, rafter, both_edges=True)
        if shape.pitch < _STEEPEST_HOUSING:
            head = replace(head, housing=_HOUSING, notch=Notch.HOUSED)
        members.setdefault(ridge, []).append(head)
    notched = (replace(truss.particulars_of(n), members=tuple(own)) for n, own in members.items())
    return with_particulars(truss, *notched)


def _bears(truss: Truss, node: str, rafter: str, analysis: Analysis) -> bool:
    """Whether the joint's notches take the rafter's greatest thrust."""
    loads = JointLoads(analysis)
    thrusts = -loads.net(truss.bar(rafter), node)[:, 0] * severities(analysis)
    worst = tuple(loads.loads(node, [int(thrusts.argmax())]))
    checks = check_joint(replace(node_joint(truss, node), loads=worst), analysis.basis).checks
    return all(check.utilisation <= _NOTCH_RESERVE for check in checks if check.id in _IN_THE_NOTCH)


def with_timber_for_notches(truss: Truss, shape: Shape, analysis: Analysis) -> Truss | None:
    """Hosts deep enough for their steps, and housed rafters deep enough not to crush the post.

    None if that would take thicker timber.
    """
    rafter, (heel, *_, ridge) = next(iter(shape.rafters.items()))
    tie, post = _tie_and_post(truss, shape)
    at_ridge = truss.bar(rafter) if shape.pitch < _STEEPEST_HOUSING else post
    for node, bar in ((heel, tie), (ridge, at_ridge)):
        deeper = (each for each in larger_sections(bar) if each.thickness == bar.thickness)
        trials = (with_notches(with_sections(truss, [each]), shape) for each in (bar, *deeper))
        if (found := next((t for t in trials if _bears(t, node, rafter, analysis)), None)) is None:
            return None
        truss = found
    return truss
