"""The faces on which a member's end bears on another member."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from core.language import Choice
from core.model import Member, Notch
from geometry.arrays import Floats, Point, as_pairs
from geometry.frames import Frame
from geometry.region import Region

FIT = 1.0
"""mm of gap or overlap up to which two sawn faces fit."""
_SHORTEST = 2.0
"""mm. Anything shorter is a corner that touches."""
_ALIKE = 1e-4
"""Between the components of two unit vectors that point the same way."""


class FaceName(Choice):
    END = "end face"
    FRONT = "front face"
    BACK = "back face"
    HEEL = "heel face"


@dataclass(frozen=True)
class BearingFace:
    """In (x, y). `push` is the unit vector along which `host` can push `member`."""

    member: str
    host: str
    name: FaceName
    ends: tuple[Point, Point]
    push: Point

    @property
    def length(self) -> float:
        return math.dist(*self.ends)

    @property
    def centre(self) -> Floats:
        centre: Floats = np.mean(self.ends, axis=0)
        return centre

    @property
    def members(self) -> tuple[str, str]:
        return self.member, self.host

    def ends_member(self, members: Mapping[str, Member], name: str) -> bool:
        """Whether it lies on that member's end, as it does for both members of a mitre."""
        if name == self.member:
            return True
        host = members[name]
        mitred = not host.through and name not in members[self.member].butts
        return mitred and bool(host.frame.to_local(self.push)[0] < -_ALIKE)

    def angle_to(self, member: Member) -> float:
        """Between the push and that member's grain, from 0 to 90°."""
        along, across = np.abs(member.frame.to_local(self.push))
        return math.degrees(math.atan2(across, along))


def is_stepped(member: Member) -> bool:
    return member.housing > 0 and member.notch is not Notch.HOUSED


def _touching(body: Region, side: int, starts: Floats, ends: Floats) -> Iterator[Floats]:
    """The stretches of one side of `body` that lie against the sides from `starts` to `ends`."""
    origin, tangent, outward = body.starts[side], body.tangents[side], body.outward[side]
    for start, end in zip(starts - origin, ends - origin, strict=True):
        # Two outlines that face each other run opposite ways.
        first, last = end @ tangent, start @ tangent
        low, high = max(first, 0.0), min(last, body.lengths[side])
        if high - low >= _SHORTEST:
            gaps = np.interp([low, high], [first, last], [end @ outward, start @ outward])
            if np.abs(gaps).max() <= FIT:
                yield origin + np.outer([low, high], tangent)


def _step_face(member: Member, push: Floats, seat: Floats) -> FaceName | None:
    """By its direction in the strut's frame. `seat` points out of the chord's face."""
    if np.allclose(push, seat, atol=_ALIKE):
        return None  # The flush part of a heel step is cut with a gap.
    if abs(push[0]) < _ALIKE:
        return FaceName.BACK if member.notch is Notch.HEEL_STEP else None
    if abs(push[1]) < _ALIKE and member.notch is not Notch.STEP:
        return FaceName.HEEL
    return FaceName.BACK if push[1] * seat[1] > -_ALIKE else FaceName.FRONT


def faces_against(
    member: Member, host: Member, bodies: Mapping[str, Region], seat: Floats | None
) -> Iterator[BearingFace]:
    """`seat` is given for the host that the member is stepped into."""
    body, other = bodies[member.name], bodies[host.name]
    turn = Frame(host.angle - member.angle)
    starts, ends = turn.to_global(other.starts), turn.to_global(other.ends)
    for side, push in enumerate(-body.outward):
        end_face = FaceName.END if push[0] > _ALIKE else None
        if name := end_face if seat is None else _step_face(member, push, seat):
            (direction,) = as_pairs(member.frame.to_global(push))
            for stretch in _touching(body, side, starts, ends):
                first, last = as_pairs(member.frame.to_global(stretch))
                yield BearingFace(member.name, host.name, name, (first, last), direction)
