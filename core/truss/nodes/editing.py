"""Writes a node's joint, once it has been edited, back into its truss."""

import math
from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

from core.language import Text
from core.model import (
    InputError,
    Joint,
    Joints,
    Member,
    MemberParticulars,
    Particulars,
    Simulation,
    SupportParticulars,
    Truss,
)
from core.model.trusses.edits import with_bar_renamed, with_particulars
from core.truss.nodes.joint import groups_at, node_joint, with_sound_joint

_SECTION = ("grade", "depth", "thickness", "plies")
_OPEN = tuple(field.name for field in fields(MemberParticulars) if field.name != "name")


def _require_same_bars(before: Joint, edited: Joint) -> None:
    if edited.name != before.name:
        raise InputError(Text("comes from the truss: rename the truss or the node"), "name")
    if len(edited.members) != len(before.members):
        raise InputError(Text("come from the truss: add or remove its bars"), "members")
    for old, new in zip(before.members, edited.members, strict=True):
        turned = not math.isclose((new.angle - old.angle + 180) % 360, 180, abs_tol=1e-6)
        moved = {"angle": turned, "offset": new.offset, "far_depth": new.far_depth}
        for key, changed in (moved | {"through": new.through != old.through}).items():
            if changed:
                cause = Text("comes from the truss, and cannot be set in its joint")
                raise InputError(cause, key).within(Text('member "{name}"', name=old.name))


def _with_bars_and_support(truss: Truss, node: str, before: Joint, edited: Joint) -> Truss:
    sections = {}
    for old, new in zip(before.members, edited.members, strict=True):
        if new.name != old.name:
            truss = with_bar_renamed(truss, old.name, new.name)
        sections[new.name] = {key: getattr(new, key) for key in _SECTION}
    kind = edited.support.kind if edited.support else None
    bars = tuple(replace(b, **sections[b.name]) if b.name in sections else b for b in truss.bars)
    nodes = tuple(replace(n, support=kind) if n.name == node else n for n in truss.nodes)
    if (bars, nodes, edited.quantity) == (truss.bars, truss.nodes, truss.quantity):
        return truss
    return replace(truss, bars=bars, nodes=nodes, quantity=edited.quantity)


def _with_cuts(
    own: Particulars, derived: Sequence[Member], edited: Sequence[Member]
) -> Particulars:
    """Only what differs is written, so that the rest goes on following the truss."""
    members = []
    for old, new in zip(derived, edited, strict=True):
        changes: dict[str, Any] = {
            key: getattr(new, key) for key in _OPEN if getattr(new, key) != getattr(old, key)
        }
        # A notch names its host, which must not change as the truss is redrawn.
        notched = new.housing > 0 and "housing" in changes
        if notched or "butts" in changes or ("start" in changes and new.start is None):
            changes |= {"butts": new.butts, "start": new.start, "end_cut": new.end_cut or None}
        members.append(replace(own.of_member(new.name), **changes))
    return replace(own, members=tuple(member for member in members if member.given))


def _with_fastening(truss: Truss, own: Particulars, edited: Joint) -> Particulars:
    support, first = edited.support, edited.members[0].name
    own = replace(
        own,
        plate=edited.plate if edited.plate != truss.plate or len(edited.members) == 1 else None,
        no_plate=edited.plate is None and truss.plate is not None,
        groups=(),
        unfastened=(),
        reinforcements=edited.reinforcements,
        support=SupportParticulars()
        if support is None
        else SupportParticulars(
            on=None if support.on == first else support.on,
            at=support.at,
            angle=support.angle,
            length=support.length,
            weld=support.weld,
            pin=support.pin,
        ),
        eccentricity=own.eccentricity if truss.analysis is Joints.FASTENED else edited.eccentricity,
        rope=edited.rope,
        simulation=None if edited.simulation == Simulation() else edited.simulation,
    )
    awaiting = not any(group.count for group in edited.groups)
    if awaiting and edited.groups == groups_at(with_particulars(truss, own), own.node):
        return own
    named = {name for group in edited.groups for name in (group.member, group.to)}
    unfastened = tuple(member.name for member in edited.members if member.name not in named)
    return replace(own, groups=edited.groups, unfastened=unfastened)


def with_layout(truss: Truss, node: str, sized: Joint) -> Particulars:
    """The node's particulars with the plate, the groups and the screws of `sized`."""
    return _with_fastening(truss, truss.particulars_of(node), sized)


def with_node_joint(truss: Truss, node: str, edited: Joint) -> Truss:
    """A section or a name goes to the bar, the kind of support to the node, and the rest to the
    node's particulars. Loads are ignored. What only the truss can change raises `InputError`.
    """
    truss = with_sound_joint(truss, node)
    before = node_joint(truss, node)
    _require_same_bars(before, edited)
    changed = _with_bars_and_support(truss, node, before, edited)
    names = {old.name: new.name for old, new in zip(before.members, edited.members, strict=True)}
    derived = [replace(m, butts=tuple(names[host] for host in m.butts)) for m in before.members]
    own = _with_cuts(changed.particulars_of(node), derived, edited.members)
    changed = with_particulars(changed, _with_fastening(changed, own, edited))
    after = node_joint(changed, node)
    if changed.bars == truss.bars and after.members != edited.members:
        # One member's new cut has changed the usual cut of another, which must stay as it was.
        # Only the host of a new notch follows: it needs more timber beyond the notch.
        pairs = zip(before.members, edited.members, strict=True)
        hosts = {new.butts[0] for old, new in pairs if new.housing and not old.housing}
        pairs = zip(after.members, edited.members, strict=True)
        wanted = [usual if usual.name in hosts else new for usual, new in pairs]
        own = _with_cuts(changed.particulars_of(node), after.members, wanted)
        changed = with_particulars(changed, own)
    return changed
