"""Equilibrium of the node, to catch a wrong sign or to supply a member's missing forces."""

import math
from dataclasses import dataclass, replace

import numpy as np

from core.checks.balance import ALLOWED_IMBALANCE
from core.model import Forces, Joint, Load


@dataclass(frozen=True)
class Imbalance:
    """What one load case leaves over at the node: N along x and y, and N·mm anticlockwise."""

    x: float
    y: float
    moment: float
    matters: bool

    @property
    def force(self) -> float:
        return math.hypot(self.x, self.y)


def _resultant(joint: Joint, forces: list[Forces]) -> tuple[float, float, float]:
    vectors = [joint.member(f.member).frame.to_global((f.N, f.V)) for f in forces]
    x, y = np.sum([np.zeros(2), *vectors], axis=0).tolist()
    return x, y, sum(f.M for f in forces)


def imbalance(joint: Joint, load: Load) -> Imbalance:
    """With no plate, one member's forces are enough, and so nothing is left over."""
    acting = [forces for forces in load.forces if forces.N or forces.V or forces.M]
    if not acting or (joint.plate is None and len(acting) == 1):
        return Imbalance(0.0, 0.0, 0.0, matters=False)
    x, y, moment = _resultant(joint, acting)
    depth = max(joint.member(forces.member).depth for forces in acting)
    largest = max(max(math.hypot(f.N, f.V), abs(f.M) / depth) for f in acting)
    left = max(math.hypot(x, y), abs(moment) / depth)
    return Imbalance(x, y, moment, matters=left > ALLOWED_IMBALANCE * largest)


def balanced(joint: Joint, member: str) -> Joint:
    """The joint with that member's forces set, in every load case, to balance the others'."""
    frame = joint.member(member).frame

    def filled(load: Load) -> Load:
        others = [forces for forces in load.forces if forces.member != member]
        x, y, moment = _resultant(joint, others)
        along, across = frame.to_local((-x, -y)).tolist()
        # To the newton and the tenth of a newton-metre, as someone would type them.
        own = Forces(member, float(round(along)), float(round(across)), round(-moment, -2) + 0.0)
        by_member = {forces.member: forces for forces in load.forces} | {member: own}
        return replace(load, forces=tuple(by_member.values()))

    return replace(joint, loads=tuple(map(filled, joint.loads)))
