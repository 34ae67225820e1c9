"""Sizing works on a joint in a standard position, so turning or mirroring it changes no layout."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from core.model import Joint
from core.model.edits import mirrored, turned
from core.sizing.groups_to_size import GroupsToSize, indices_of, with_patterns
from geometry.arrays import as_pairs
from geometry.frames import Frame


def _upright(joint: Joint) -> Joint:
    """With its members in order of name, and the first along x."""
    members = sorted(joint.members, key=lambda member: member.name)
    joint = turned(replace(joint, members=tuple(members)), -members[0].angle)
    plate = joint.plate and replace(joint.plate, grain=round(joint.plate.grain, 9) % 180)
    exact = (replace(member, angle=round(member.angle, 9) % 360) for member in joint.members)
    return replace(joint, members=tuple(exact), plate=plate)


def _handedness(joint: Joint) -> list[float]:
    """Every figure that mirroring changes. Of a joint and its image, the lower list is taken."""
    figures: list[float] = []
    for member in joint.members:
        figures += member.angle, member.offset, member.end_cut
    for forces in (each for load in joint.loads for each in load.forces):
        figures += forces.V, forces.M, *forces.net[1:]
    figures.append(joint.plate.grain if joint.plate else 0.0)
    for part in (*joint.members, joint.plate):
        figures += [value for corner in (part and part.outline) or () for value in corner]
    for group in joint.groups:
        figures += sorted(group.points[:, 1])
    for applied in (each for load in joint.loads for each in load.applied):
        figures += applied.Fy, applied.M, applied.at[1]
    if joint.support:
        figures += joint.support.angle % 180, joint.support.at[1]
    return list(np.round(figures, 5))


class StandardPosition:
    """`joint` stands for all the turned and mirrored copies of the one that is given."""

    def __init__(self, given: Joint) -> None:
        self._given = given
        direct, image = _upright(given), _upright(mirrored(given))
        self._is_image = _handedness(image) < _handedness(direct)
        self.joint = image if self._is_image else direct

    def turned_back(self, sized: Joint, to_size: Iterable[GroupsToSize]) -> Joint:
        """The given joint, with the layouts and the gusset that were found for `joint`."""
        groups = (mirrored(sized) if self._is_image else sized).groups
        joint = with_patterns(self._given, {i: groups[i].pattern for i in indices_of(to_size)})
        if joint.plate and not joint.plate.outline and sized.plate and sized.plate.outline:
            corners = np.array(sized.plate.outline)
            corners = corners[::-1] * (1, -1) if self._is_image else corners
            first = Frame(joint.member(sized.members[0].name).angle)
            outline = as_pairs(first.to_global(corners).round(3) + 0.0)
            joint = replace(joint, plate=replace(joint.plate, outline=outline, sized=True))
        return joint
