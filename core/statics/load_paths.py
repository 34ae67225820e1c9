"""Load paths. Parts and groups form a graph, and cutting one link shows whose forces cross it."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from core.model import PLATE, Group, Joint, Member
from geometry.arrays import Floats
from geometry.frames import Frame

Link = frozenset[str]
"""The two parts that one or more groups join."""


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

    members: tuple[Member, ...]
    sign: float = 1.0

    def actions(self, carried: Mapping[str, Floats], angle: float) -> Floats:
        """(cases, 3): N, V and M in the frame at `angle`, of what the members hand over."""
        total = np.zeros_like(carried[self.members[0].name])
        for member in self.members:
            actions = carried[member.name]
            total[:, :2] += Frame(member.angle - angle).to_global(actions[:, :2])
            total[:, 2] += actions[:, 2]
        return self.sign * total + 0.0


def force_sources(joint: Joint, group: Group, links: frozenset[Link]) -> Sources:
    """The side without the plate or, with no plate, the side with fewer members."""
    others = links - {link_of(group)}
    near, far = reached(group.member, others), reached(group.to or PLATE, others)
    if near == far:
        return Sources((joint.member(group.member),))  # Redundant, and refused for that.
    from_far = PLATE in near or (PLATE not in far and len(far) < len(near))
    members = tuple(map(joint.member, sorted(far if from_far else near)))
    return Sources(members, -1.0 if from_far else 1.0)
