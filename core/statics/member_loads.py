"""What acts on a member beside its fasteners: faces, applied loads and the reaction."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from core.model import Member, Support
from core.shapes.faces import BearingFace
from core.statics.contact import thrusts_of
from core.statics.free_body import FreeBody, turned
from geometry.arrays import TOLERANCE, Floats
from geometry.frames import direction

ALONG_THE_GRAIN = 0.17
"""The sine of 10°: up to this a face or a seat lies on a member's flank, and not on its end."""
_NOTHING = 1e-3
"""N, or N·mm."""


class Sums(NamedTuple):
    """(cases, cuts): the forces on a member before each cut, and their moments about the node."""

    along: Floats
    across: Floats
    turning: Floats
    """Of the couples, and of the forces across the grain."""
    off_axis: Floats
    """Of the forces along the grain."""


@dataclass(frozen=True, eq=False)
class MemberLoad:
    """In the member's frame: (cases, 3) actions, spread evenly from `start` to `stop` in (u, v).

    It loads the sections beyond `enters`, and wholly so from `entered`.
    """

    source: BearingFace | Support | None
    start: Floats
    stop: Floats
    actions: Floats
    enters: float
    entered: float

    @cached_property
    def acts(self) -> bool:
        return bool(np.abs(self.actions).max() > _NOTHING)

    def before(self, u: Floats) -> Floats:
        """(4, cases, cuts): the `Sums` of the part that lies before each u."""
        run = self.entered - self.enters
        share = np.clip((u - self.enters) / run, 0, 1) if run > TOLERANCE else u >= self.entered
        middle_u, middle_v = self.start[:, None] + np.outer(self.stop - self.start, share / 2)
        along, across, couple = self.actions.T[:, :, None] * share
        return np.array([along, across, couple + middle_u * across, -middle_v * along])


def _spread(source: BearingFace | Support | None, ends: Floats, actions: Floats) -> MemberLoad:
    start, stop = ends[ends[:, 0].argsort()]
    return MemberLoad(source, start, stop, actions, start[0], stop[0])


def _from_faces(body: FreeBody, member: Member) -> Iterator[MemberLoad]:
    """A face on the member's own end loads the first whole section, and not the tip before it."""
    own = [c for c in thrusts_of(body.contacts, body.members) if member.name in c.face.members]
    ends = {thrust: member.frame.to_local(thrust.face.ends) for thrust in own}
    on_end = [thrust for thrust in own if thrust.face.ends_member(body.members, member.name)]
    whole = max((ends[thrust][:, 0].max() for thrust in on_end), default=0.0)
    for thrust in own:
        sign = 1.0 if thrust.face.member == member.name else -1.0
        forces = member.frame.to_local(sign * thrust.forces)
        actions = np.column_stack([forces, np.zeros(len(forces))])
        if thrust in on_end:
            yield MemberLoad(thrust.face, ends[thrust][0], ends[thrust][1], actions, whole, whole)
        else:
            yield _spread(thrust.face, ends[thrust], actions)


def member_loads(body: FreeBody, member: Member) -> tuple[MemberLoad, ...]:
    loads = list(_from_faces(body, member))
    for load in body.applied[member.name]:
        at = member.frame.to_local([load.at] * 2)
        loads.append(_spread(None, at, turned(load.forces, -member.angle)))
    support = body.arrangement.support
    if support and support.on == member.name and body.reactions is not None:
        on_flank = abs(direction(support.angle - member.angle)[0]) < ALONG_THE_GRAIN
        half = (support.length or 0.0) / 2 if on_flank else 0.0
        seat = member.frame.to_local(support.at) + np.array([(-half, 0.0), (half, 0.0)])
        loads.append(_spread(support, seat, turned(body.reactions, -member.angle)))
    return tuple(loads)


def _at_node(actions: Floats, member: Member) -> Floats:
    """(4, cases, 1): the `Sums` of one side's forces, with N moved onto the member's axis."""
    along, across, moment = actions.T
    shift = member.offset * along
    return np.array([along, across, moment + shift, -shift])[..., None]


def crossing(body: FreeBody, member: Member, loads: tuple[MemberLoad, ...], u: Floats) -> Sums:
    """What crosses the cuts at `u`, summed from the member's end.

    A through member has no end, so its cuts come twice: summed from its −u side with the forces
    there, then from its +u side.
    """
    nothing = np.zeros((4, len(body.own[member.name]), len(u)))
    before = sum((load.before(u + TOLERANCE) for load in loads), nothing)
    if not member.through:
        return Sums(*before)
    everywhere = np.array([np.inf])
    after = sum((load.before(everywhere) - load.before(u - TOLERANCE) for load in loads), nothing)
    if member.name in body.back:
        front = body.own[member.name] * body.has_back[member.name][:, None]
        before = before + _at_node(body.back[member.name], member)
        after = after + _at_node(front, member)
    return Sums(*np.concatenate([before, -after], axis=-1))
