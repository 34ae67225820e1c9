"""Adding, turning and cutting members, and the forces on them."""

import math
from dataclasses import replace

from core.language import tr
from core.model import (
    Duration,
    Fastener,
    Forces,
    Group,
    Joint,
    Load,
    Member,
    Notch,
    Project,
    timber,
)
from core.model.edits import fresh_name, replaced, with_member, without_member
from gui.edits import joinery
from gui.edits.hosts import usual_fastener, with_plate

USUAL_MEMBER = Member("-", timber("C24"), depth=175, thickness=75)


def slope_of(angle: float) -> float:
    """Degrees off the horizontal, from 0 to 90."""
    return abs((angle + 90) % 180 - 90)


def angle_for_slope(slope: float, near: float) -> float:
    """The direction with that slope in the same quadrant as `near`. Past 90°, it is a direction."""
    if abs(slope) > 90:
        return slope % 360
    near %= 360
    rise = slope if near <= 180 else -slope
    return (180 - rise if 90 < near < 270 else rise) % 360


def with_new_member(
    project: Project,
    joint: Joint,
    angle: float,
    length: float | None = None,
    like: Member | None = None,
    fastener: Fastener | None = None,
) -> Joint:
    """One more member `like` the last, cut to fit, with a group that awaits sizing."""
    like = like or (joint.members[-1] if joint.members else USUAL_MEMBER)
    fastener = fastener or usual_fastener(project, joint)
    wanted = tr("member {number}", number=len(joint.members) + 1)
    name = fresh_name(wanted, (member.name for member in joint.members))
    new = Member(name, like.grade, like.depth, like.thickness, angle, length=length, face=like.face)
    if not joint.count and joinery.are_fitted(joint.members):
        members = joinery.fitted((*joint.members, new))
    else:
        members = joinery.joined(joint.members, new)
    if not joint.groups and any(member.contact for member in joint.members):
        return replace(joint, members=members)  # It is a carpentry joint, with no fasteners.
    joint = with_plate(replace(joint, members=members), fastener)
    return replace(joint, groups=(*joint.groups, Group(name, fastener)))


def _uncut(joint: Joint) -> Joint:
    return replace(joint, members=tuple(map(joinery.uncut, joint.members)))


def refitted(joint: Joint) -> Joint:
    return replace(joint, members=joinery.fitted(joint.members))


def reshaped(joint: Joint, member: Member) -> Joint:
    """Replace the member of that name. Mitres follow it, as do cuts that were all automatic."""
    old = joint.member(member.name)
    if joinery.are_fitted(joint.members):
        return refitted(with_member(_uncut(joint), old.name, joinery.uncut(member)))
    for other in joint.members:
        if other is not old and joinery.are_mitred(old, other):
            return with_mitre(with_member(joint, old.name, member), old.name, other.name)
    return with_member(joint, old.name, member)


def without(joint: Joint, name: str) -> Joint:
    smaller = without_member(joint, name)
    return refitted(smaller) if not smaller.count and joinery.are_fitted(joint.members) else smaller


def with_mitre(joint: Joint, name: str, other_name: str) -> Joint:
    member, other = joint.member(name), joint.member(other_name)
    joint = with_member(joint, name, joinery.mitred(member, other))
    return with_member(joint, other_name, joinery.mitred(other, member))


def without_mitre(joint: Joint, name: str, other_name: str) -> Joint:
    for each in (name, other_name):
        joint = with_member(joint, each, joinery.uncut(joint.member(each)))
    return joint


def with_butt(joint: Joint, name: str, host_name: str, butts: bool) -> Joint:
    """Let a member butt another, or no longer. If that one butted or mitred it, it now runs on."""
    member, host = joint.member(name), joint.member(host_name)
    if not butts:
        housing = 0.0 if member.butts[:1] == (host_name,) else member.housing
        others = tuple(other for other in member.butts if other != host_name)
        return with_member(joint, name, replace(member, butts=others, housing=housing))
    if joinery.are_mitred(member, host):
        joint = with_member(joint, host_name, joinery.uncut(host))
    elif name in host.butts:
        joint = with_butt(joint, host_name, name, False)
    hosts = (*member.butts, host_name)
    member = replace(member, butts=hosts, through=False, start=None, end_cut=0.0)
    joint = with_member(joint, name, member)
    host = joint.member(host_name)
    return with_member(joint, host_name, joinery.bearing(host, member, joint.members))


def with_through(joint: Joint, name: str, through: bool) -> Joint:
    member = replace(joint.member(name), start=None)
    return reshaped(
        joint,
        replace(joinery.uncut(member), through=through, contact=member.contact and not through),
    )


def with_notch(joint: Joint, name: str, notch: Notch | None) -> Joint:
    """Let a member into its first host, by a sixth of that one's depth unless it already is.

    That depth is allowed at any angle, and on both sides. A step is cut to bear, so it brings
    contact with it.
    """
    member = joint.member(name)
    if notch is None:
        member = replace(member, housing=0.0, front_housing=None, notch=Notch.HOUSED)
    else:
        housing = member.housing or math.floor(joint.member(member.butts[0]).depth / 6)
        front = member.front_housing if notch is Notch.DOUBLE_STEP else None
        contact = member.contact or notch is not Notch.HOUSED
        member = replace(member, housing=housing, front_housing=front, notch=notch, contact=contact)
    return with_member(joint, name, member)


def with_contact(joint: Joint, name: str, contact: bool) -> Joint:
    """Two members that are mitred or spliced bear on each other, or neither does."""
    member = joint.member(name)
    for other in joint.members:
        if other is member or joinery.meet_end_to_end(member, other):
            joint = with_member(joint, other.name, replace(other, contact=contact))
    return joint


def loads_or_first(joint: Joint) -> tuple[Load, ...]:
    """A first load case is permanent, the safest duration."""
    return joint.loads or (Load(tr("ULS"), Duration.PERMANENT),)


def with_forces(joint: Joint, case: int, forces: Forces) -> Joint:
    """Set one member's forces."""
    loads = loads_or_first(joint)
    others = tuple(each for each in loads[case].forces if each.member != forces.member)
    load = replace(loads[case], forces=(*others, forces))
    return replace(joint, loads=replaced(loads, case, load))
