"""A node's joint: its members from the bars, with the user's particulars laid over them."""

from dataclasses import replace
from typing import Any

from core.language import Text
from core.model import (
    PLATE,
    Bar,
    Eccentricity,
    Group,
    InputError,
    Joint,
    Joints,
    Member,
    Plate,
    Simulation,
    Support,
    SupportParticulars,
    Truss,
)
from core.model.trusses.edits import with_particulars
from core.truss.nodes.cuts import usual_cuts, usual_length


def member_angle(truss: Truss, bar: Bar, node: str) -> float:
    """A member leaves the node, or runs through it the way that its bar's nodes are listed."""
    turn = 180 if node == bar.nodes[-1] else 0
    return round(truss.axes[bar.name].angle + turn, 9) % 360


def _spans_beside(truss: Truss, bar: Bar, node: str) -> list[float]:
    stations, index = truss.axes[bar.name].stations, bar.nodes.index(node)
    neighbours = (other for other in (index - 1, index + 1) if 0 <= other < len(stations))
    return [abs(stations[other] - stations[index]) for other in neighbours]


def plate_at(truss: Truss, node: str) -> Plate | None:
    own = truss.particulars_of(node)
    return None if own.no_plate else own.plate or truss.plate


def _hub(bars: tuple[Bar, ...], node: str) -> Bar:
    """With no plate, the bar that the others are fastened to: one that differs from them all."""

    def suitability(bar: Bar) -> tuple[int, bool, int, float]:
        unlike = sum(other.plies != bar.plies for other in bars)
        return unlike, node in bar.nodes[1:-1], -bar.plies, bar.depth

    return max(bars, key=suitability)


def groups_at(truss: Truss, node: str) -> tuple[Group, ...]:
    """Those that are set, and one that awaits sizing for each member that has none."""
    own, bars, plate = truss.particulars_of(node), truss.bars_at[node], plate_at(truss, node)
    groups = [group for group in own.groups if group.to is not None or plate is not None]
    named = {name for group in groups for name in (group.member, group.to)} | set(own.unfastened)
    if fastener := own.fastener or truss.fastener:
        hub = None if plate else _hub(bars, node).name
        waiting = (bar.name for bar in bars if bar.name not in named and bar.name != hub)
        groups += [Group(name, fastener, to=hub) for name in waiting]
    return tuple(groups)


def support_at(truss: Truss, node: str) -> Support | None:
    kind, own = truss.node(node).support, truss.particulars_of(node).support
    if kind is None:
        return None
    first = truss.bars_at[node][0].name
    on = own.on or (PLATE if own.weld or own.pin else first)
    if on == PLATE and plate_at(truss, node) is None:  # The truss's plate has been taken away.
        return Support(first, kind, own.at, own.angle)
    return Support(on, kind, own.at, own.angle, own.length, own.weld, own.pin)


def usual_members(truss: Truss, node: str) -> tuple[Member, ...]:
    """As they are cut, taking account of which members the user has made butt others."""
    bars, own = truss.bars_at[node], truss.particulars_of(node)
    uncut = [
        Member(
            bar.name,
            bar.grade,
            bar.depth,
            bar.thickness,
            angle=member_angle(truss, bar, node),
            plies=bar.plies,
            through=node in bar.nodes[1:-1],
            span=min(round(min(_spans_beside(truss, bar, node))), 200_000),
        )
        for bar in bars
    ]
    lapped = {frozenset((g.member, g.to)) for g in groups_at(truss, node) if g.to is not None}
    set_by_user = {bar.name: own.of_member(bar.name) for bar in bars}
    cuts = usual_cuts(uncut, set_by_user, lapped, supported=bool(truss.node(node).support))
    return tuple(
        replace(
            member,
            start=cuts[member.name].start,
            end_cut=cuts[member.name].end_cut,
            butts=tuple(cuts[member.name].butts),
            length=usual_length(member, uncut, member.span or 0.0),
        )
        for member in uncut
    )


def _with_particulars(member: Member, given: dict[str, Any]) -> Member:
    try:
        return replace(member, **given) if given else member
    except InputError as error:
        raise error.within(Text('member "{name}"', name=member.name)) from None


def node_joint(truss: Truss, node: str) -> Joint:
    """The joint at a node, without its loads."""
    own, name = truss.particulars_of(truss.node(node).name), truss.joint_name(node)
    # The springs of a fastened truss stand at the centroids, so its forces hold the eccentricity.
    fastened = truss.analysis is Joints.FASTENED
    try:
        members = usual_members(truss, node)
        return Joint(
            name,
            members=tuple(_with_particulars(m, own.of_member(m.name).given) for m in members),
            plate=plate_at(truss, node),
            groups=groups_at(truss, node),
            eccentricity=Eccentricity.INCLUDED if fastened else own.eccentricity,
            rope=own.rope,
            quantity=truss.quantity,
            simulation=own.simulation or Simulation(),
            support=support_at(truss, node) if members else None,
            reinforcements=own.reinforcements,
        )
    except InputError as error:
        raise error.within(Text('joint "{name}"', name=name)) from None


def require_sound_joints(truss: Truss) -> None:
    """What the user set in a joint may no longer suit its bars, such as a notch too deep."""
    for own in truss.particulars:
        if own.members:
            node_joint(truss, own.node)
        elif truss.bars_at[own.node]:
            support_at(truss, own.node)


def with_sound_joint(truss: Truss, node: str) -> Truss:
    """Without what was set in that node's members and support, if it no longer suits them."""
    try:
        node_joint(truss, node)
    except InputError:
        own = replace(
            truss.particulars_of(truss.node(node).name), members=(), support=SupportParticulars()
        )
        return with_particulars(truss, own)
    return truss
