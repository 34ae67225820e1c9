"""Equilibrium of the node: to catch a wrong sign, or to supply a member's missing forces."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from core.language import Force, Moment, Text
from core.model import PLATE, Forces, Joint, Load, Member
from core.statics.load_paths import links_of, reached

_ALLOWED = 0.02
"""The share of the largest force that may be left over without a warning."""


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
        return self.share > _ALLOWED


def _acting(members: Sequence[Member], load: Load) -> dict[Member, Forces]:
    given = {member: load.on(member.name) for member in members}
    return {member: f for member, f in given.items() if f.N or f.V or f.M}


def _left_over(acting: dict[Member, Forces]) -> Imbalance:
    if not acting:
        return Imbalance()
    x, y = np.sum([member.frame.to_global((f.N, f.V)) for member, f in acting.items()], axis=0)
    moment, depth = sum(f.M for f in acting.values()), max(member.depth for member in acting)
    largest = max(max(math.hypot(f.N, f.V), abs(f.M) / depth) for f in acting.values())
    left = max(math.hypot(x, y), abs(moment) / depth)
    return Imbalance(float(x), float(y), moment, left / max(largest, 1e-6))


def imbalance(joint: Joint, load: Load) -> Imbalance:
    """For a lone pair, one member's forces are enough, and so nothing is left over."""
    acting = _acting(joint.members, load)
    return (
        Imbalance()
        if joint.plate is None and len(joint.members) == 2 and len(acting) == 1
        else _left_over(acting)
    )


def balanced(joint: Joint, member: str) -> Joint:
    """The joint with that member's forces set, in every load case, to balance the others'."""
    frame, others = joint.member(member).frame, [m for m in joint.members if m.name != member]

    def filled(load: Load) -> Load:
        left = _left_over(_acting(others, load))
        along, across = frame.to_local((-left.x, -left.y)).tolist()
        # To the newton and the tenth of a newton-metre, as someone would type them.
        moment = round(-left.moment, -2) + 0.0
        own = Forces(member, float(round(along)), float(round(across)), moment)
        by_member = {forces.member: forces for forces in load.forces} | {member: own}
        return replace(load, forces=tuple(by_member.values()))

    return replace(joint, loads=tuple(map(filled, joint.loads)))


@lru_cache(maxsize=16)
def _warning(members: tuple[Member, ...], loads: tuple[Load, ...], plated: bool) -> Text | None:
    """Of two members joined to each other alone, the forces of one are enough."""
    each = {load.name: _acting(members, load) for load in loads}
    pair = not plated and len(members) == 2
    left = {name: _left_over(acting) for name, acting in each.items() if len(acting) > pair}
    name, worst = max(left.items(), key=lambda item: item[1].share, default=("", Imbalance()))
    if not worst.matters:
        return None
    values = {"load": name, "force": Force(worst.force), "moment": Moment(abs(worst.moment))}
    if plated:
        return Text(
            'The forces on the plate do not balance in "{load}": {force} and {moment} are left '
            "over. Whatever else holds the plate is not checked.",
            **values,
        )
    return Text(
        'The forces do not balance in "{load}": {force} and {moment} are left over, which no '
        "fastener is checked for.",
        **values,
    )


def imbalances(joint: Joint) -> Iterator[Text]:
    """A warning for each set of parts that are joined together."""
    links = links_of(joint)
    for parts in dict.fromkeys(reached(group.member, links) for group in joint.groups):
        members = tuple(member for member in joint.members if member.name in parts)
        if warning := _warning(members, joint.loads, PLATE in parts):
            yield warning
