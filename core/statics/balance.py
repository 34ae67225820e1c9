"""What a load case leaves unbalanced, and the three ways to put that right."""

import math
from dataclasses import dataclass, replace

import numpy as np

from core.model import PLATE, Applied, Forces, Joint, Load, Support, SupportKind
from core.statics.free_body import ALLOWED_IMBALANCE, Arrangement, FreeBody, moved, turned
from geometry.arrays import Floats
from geometry.frames import direction

_ACROSS_THE_ROLLER = 0.1
"""The sine of the least angle to a roller's reaction at which a member can be taken as a strut."""


@dataclass(frozen=True)
class Imbalance:
    """What one load case leaves over at the node: N along x and y, and N·mm anticlockwise."""

    x: float = 0.0
    y: float = 0.0
    moment: float = 0.0
    share: float = 0.0
    """Of the largest force. A moment counts as a couple over the deepest member."""

    @property
    def force(self) -> float:
        return math.hypot(self.x, self.y)

    @property
    def matters(self) -> bool:
        return self.share > ALLOWED_IMBALANCE


def imbalance(joint: Joint, load: Load) -> Imbalance:
    """After the support has taken what it can. Of several separate sets of parts, the worst."""
    body = FreeBody(replace(Arrangement.of(joint), loads=(load,)))
    worst = max(body.left_over, key=lambda left: left.shares[0])
    x, y, moment = worst.actions[0].tolist()
    return Imbalance(x, y, moment, float(worst.shares[0]))


def _as_typed(actions: Floats) -> tuple[float, float, float]:
    """To the newton and the tenth of a newton-metre."""
    first, second, moment = actions.tolist()
    return float(round(first)), float(round(second)), round(moment, -2) + 0.0


def _total_without(joint: Joint, member: str) -> Floats:
    """(cases, 3): all that is given at the node, in (x, y), but for that member's N, V and M."""
    total = np.zeros((len(joint.loads), 3))
    for case, load in enumerate(joint.loads):
        for forces in load.forces:
            if forces.member == member:
                forces = replace(forces, N=0.0, V=0.0, M=0.0)
            total[case] += turned(np.array([forces.net]), joint.member(forces.member).angle)[0]
        for each in load.applied:
            total[case] += moved(np.array([[each.Fx, each.Fy, each.M]]), each.at, (0.0, 0.0))[0]
    return total


def balanced(joint: Joint, member: str) -> Joint:
    """The joint with that member's forces set, in every load case, to balance the rest.

    A roller takes whatever lets the member work along its axis alone. A pin or a fixed support
    would balance any force, so there the member takes none from it.
    """
    angle, support = joint.member(member).angle, joint.support
    needed = -turned(_total_without(joint, member), -angle)
    if support is not None:
        line = direction(support.angle - angle)
        held = np.zeros_like(needed)
        if support.kind is not SupportKind.ROLLER:
            held[:, :2] = needed[:, :2]
        elif abs(line[1]) > _ACROSS_THE_ROLLER:
            held[:, :2] = np.outer(needed[:, 1] / line[1], line)
        else:
            held[:, :2] = np.outer(needed[:, :2] @ line, line)
        needed -= turned(moved(turned(held, angle), support.at, (0.0, 0.0)), -angle)

    def filled(load: Load, actions: Floats) -> Load:
        own = Forces(member, *_as_typed(actions), back=load.on(member).back)
        by_member = {forces.member: forces for forces in load.forces} | {member: own}
        return replace(load, forces=tuple(by_member.values()))

    return replace(joint, loads=tuple(map(filled, joint.loads, needed)))


def supported(joint: Joint, part: str) -> Joint:
    """The joint on the simplest support that balances it. One that it has keeps its place."""
    support = joint.support
    if support is None or support.on != part:
        support = Support(part, SupportKind.ROLLER)
    for kind in SupportKind:
        if not (kind is SupportKind.FIXED and support.pin):
            joint = replace(joint, support=replace(support, kind=kind))
            if not any(imbalance(joint, load).matters for load in joint.loads):
                break
    return joint


def with_remainder_applied(joint: Joint, part: str = PLATE) -> Joint:
    """The joint with a load on that part, at the node, in each case that does not balance."""

    def completed(load: Load) -> Load:
        left = imbalance(joint, load)
        if not left.matters:
            return load
        x, y, moment = _as_typed(-np.array([left.x, left.y, left.moment]))
        return replace(load, applied=(*load.applied, Applied(part, x, y, moment)))

    return replace(joint, loads=tuple(map(completed, joint.loads)))
