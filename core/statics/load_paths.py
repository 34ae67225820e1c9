"""Load paths. Parts and groups form a graph, and cutting one link shows whose forces cross it."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from core.model import PLATE, Group, Joint
from core.statics.load_cases import LoadCases
from geometry.arrays import Floats
from geometry.frames import Frame

Link = frozenset[str]
"""The two parts that one or more groups join."""

Angled = tuple[tuple[str, float], ...]
"""Members' names, each with its angle."""


def link_of(group: Group) -> Link:
    return frozenset((group.member, group.to or PLATE))


def links_of(joint: Joint) -> frozenset[Link]:
    return frozenset(map(link_of, joint.groups))


@lru_cache(maxsize=256)
def reached(part: str, links: frozenset[Link]) -> frozenset[str]:
    """A part, and all that are joined to it, directly or not."""
    found = [part]
    for known in found:
        found += {other for link in links if known in link for other in link} - set(found)
    return frozenset(found)


def is_redundant(group: Group, links: frozenset[Link]) -> bool:
    """Whether its parts are also joined another way, so that statics cannot share the force."""
    return (group.to or PLATE) in reached(group.member, links - {link_of(group)})


class Sources(NamedTuple):
    """Whose forces cross a connection. `sign` is −1 if they are on the other part's side."""

    members: Angled
    sign: float = 1.0
    reaction: Angled = ()
    """Of a lone pair, the other member: its forces serve in a case that gives no others."""

    def actions(self, cases: LoadCases, angle: float) -> Floats:
        """(cases, 3): N, V and M in the frame at `angle`."""

        def summed(members: Angled) -> Floats:
            total = np.zeros((len(cases), 3))
            for name, own_angle in members:
                actions = cases.actions(name)
                total[:, :2] += Frame(own_angle - angle).to_global(actions[:, :2])
                total[:, 2] += actions[:, 2]
            return total

        total = self.sign * summed(self.members)
        if self.reaction:
            total = np.where(total.any(axis=1, keepdims=True), total, -summed(self.reaction))
        return total + 0.0


def force_sources(joint: Joint, group: Group, links: frozenset[Link]) -> Sources:
    """The side without the plate or, with no plate, the side with fewer members."""

    def angled(names: frozenset[str]) -> Angled:
        return tuple((name, joint.member(name).angle) for name in sorted(names))

    others = links - {link_of(group)}
    near, far = reached(group.member, others), reached(group.to or PLATE, others)
    if near == far:
        return Sources(angled(frozenset([group.member])))  # Redundant, and refused for that.
    if PLATE in near or (PLATE not in far and len(far) < len(near)):
        return Sources(angled(far), -1.0)
    return Sources(angled(near), 1.0, angled(far) if len(far) == 1 and PLATE not in far else ())
