"""Edits of a truss that its loads and its joints' particulars must follow."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from core.model.parts import PLATE, Plate
from core.model.products.fasteners import Fastener
from core.model.products.materials import Material, Timber
from core.model.trusses.actions import Action, BarPointLoad, LineLoad, NodeLoad, TrussLoad
from core.model.trusses.particulars import MemberParticulars, Particulars, SupportParticulars
from core.model.trusses.truss import Bar, Node, Truss

Follow = Callable[[str], str | None]
"""A member's new name, or None once it has left the node."""


def _member_following(member: MemberParticulars, name: str, follow: Follow) -> MemberParticulars:
    if not member.butts:
        return replace(member, name=name)
    hosts = tuple(filter(None, map(follow, member.butts)))
    if follow(member.butts[0]) is None:  # The notch went with its host.
        member = replace(member, housing=None, notch=None, front_housing=None, contact=None)
    return replace(member, name=name, butts=hosts or None)


def _following(own: Particulars, follow: Follow) -> Particulars:
    support, simulation = own.support, own.simulation
    if support.on not in (None, PLATE):
        support = replace(support, on=follow(support.on or ""))
    for old in own.named_members:
        if simulation and follow(old) != old:
            simulation = simulation.following(old, follow(old))
    return replace(
        own,
        members=tuple(
            _member_following(member, name, follow)
            for member in own.members
            if (name := follow(member.name))
        ),
        groups=tuple(
            replace(group, member=name, to=group.to and follow(group.to))
            for group in own.groups
            if (name := follow(group.member)) and (group.to is None or follow(group.to))
        ),
        unfastened=tuple(filter(None, map(follow, own.unfastened))),
        reinforcements=tuple(
            replace(screws, member=name)
            for screws in own.reinforcements
            if (name := follow(screws.member))
        ),
        support=support,
        simulation=simulation,
    )


def _loads_mapped(
    truss: Truss, change: Callable[[TrussLoad], TrussLoad | None]
) -> tuple[Action, ...]:
    return tuple(
        replace(action, loads=tuple(filter(None, map(change, action.loads))))
        for action in truss.actions
    )


def with_node_renamed(truss: Truss, old: str, new: str) -> Truss:
    def follow(name: str) -> str:
        return new if name == old else name

    def change(load: TrussLoad) -> TrussLoad:
        return replace(load, node=follow(load.node)) if isinstance(load, NodeLoad) else load

    return replace(
        truss,
        nodes=tuple(replace(node, name=follow(node.name)) for node in truss.nodes),
        bars=tuple(replace(bar, nodes=tuple(map(follow, bar.nodes))) for bar in truss.bars),
        actions=_loads_mapped(truss, change),
        particulars=tuple(replace(own, node=follow(own.node)) for own in truss.particulars),
    )


def with_bar_renamed(truss: Truss, old: str, new: str) -> Truss:
    def follow(name: str) -> str:
        return new if name == old else name

    def change(load: TrussLoad) -> TrussLoad:
        return load if isinstance(load, NodeLoad) else replace(load, bar=follow(load.bar))

    return replace(
        truss,
        bars=tuple(replace(bar, name=follow(bar.name)) for bar in truss.bars),
        actions=_loads_mapped(truss, change),
        particulars=tuple(_following(own, follow) for own in truss.particulars),
    )


def with_action_renamed(truss: Truss, old: str, new: str | None) -> Truss:
    """With None the action is removed, and so is a combination that held nothing else."""

    def follow(name: str) -> str | None:
        return new if name == old else name

    combinations = []
    for combination in truss.combinations:
        factors = tuple((name, f) for given, f in combination.factors if (name := follow(given)))
        if any(factor for _, factor in factors):
            combinations.append(replace(combination, factors=factors))
    actions = (replace(a, name=name) for a in truss.actions if (name := follow(a.name)))
    return replace(truss, actions=tuple(actions), combinations=tuple(combinations))


def _kept_particulars(truss: Truss, bare: Truss) -> Iterator[Particulars]:
    for own in truss.particulars:
        if own.node in bare.bars_at:
            present = {bar.name: bar.name for bar in bare.bars_at[own.node]}
            kept = _following(own, present.get)
            # A bar that now runs through the node has no end to cut there.
            through = {b.name for b in bare.bars_at[own.node] if own.node in b.nodes[1:-1]}
            ended = {b.name for b in truss.bars_at[own.node] if own.node not in b.nodes[1:-1]}
            members = tuple(m for m in kept.members if m.name not in through & ended)
            support = kept.support if bare.node(own.node).support else SupportParticulars()
            yield replace(kept, members=members, support=support)


def redrawn(truss: Truss, nodes: tuple[Node, ...], bars: tuple[Bar, ...]) -> Truss:
    """The truss with other nodes and bars, keeping all the loads and particulars that still apply.

    A load on part of a bar keeps its place in proportion to the bar's length.
    """
    bare = Truss(truss.name, nodes, bars)

    def change(load: TrussLoad) -> TrussLoad | None:
        if isinstance(load, NodeLoad):
            return load if load.node in bare.bars_at else None
        if load.bar not in bare.axes:
            return None
        scale = bare.axes[load.bar].length / truss.axes[load.bar].length
        if math.isclose(scale, 1):
            return load
        if isinstance(load, BarPointLoad):
            return replace(load, at=load.at * scale)
        assert isinstance(load, LineLoad)
        return replace(load, start=load.start * scale, end=load.end and load.end * scale)

    return replace(
        truss,
        nodes=nodes,
        bars=bars,
        actions=_loads_mapped(truss, change),
        particulars=tuple(_kept_particulars(truss, bare)),
    )


def with_particulars(truss: Truss, *changed: Particulars) -> Truss:
    """Those of some nodes replaced. They are kept in the nodes' order, and empty ones dropped."""
    by_node = {own.node: own for own in (*truss.particulars, *changed)}
    for own in changed:
        truss.node(own.node)
    ordered = (by_node[node.name] for node in truss.nodes if node.name in by_node)
    return replace(truss, particulars=tuple(o for o in ordered if o != Particulars(o.node)))


def with_joint_defaults(truss: Truss, plate: Plate | None, fastener: Fastener | None) -> Truss:
    """Another plate and fastener for the truss. The joints that had the old ones follow."""

    def follow(own: Particulars) -> Particulars:
        old = own.plate
        if (
            old
            and truss.plate
            and replace(old, outline=None, openings=(), sized=False) == truss.plate
        ):
            shaped = plate and replace(
                plate, outline=old.outline, openings=old.openings, sized=old.sized
            )
            own = replace(own, plate=shaped)
        groups = (
            replace(group, fastener=fastener)
            if fastener and group.fastener == truss.fastener
            else group
            for group in own.groups
        )
        return replace(own, groups=tuple(groups))

    particulars = tuple(map(follow, truss.particulars))
    return replace(truss, plate=plate, fastener=fastener, particulars=particulars)


def with_fastener_redefined(truss: Truss, name: str, fastener: Fastener) -> Truss:
    def follow(holder: Any) -> Any:
        uses_it = holder.fastener is not None and holder.fastener.name == name
        return replace(holder, fastener=fastener) if uses_it else holder

    particulars = tuple(
        replace(
            follow(own),
            groups=tuple(map(follow, own.groups)),
            reinforcements=tuple(map(follow, own.reinforcements)),
        )
        for own in truss.particulars
    )
    followed: Truss = follow(truss)
    return replace(followed, particulars=particulars)


def with_material_redefined(truss: Truss, name: str, material: Material) -> Truss:
    def follow(plate: Plate | None) -> Plate | None:
        return replace(plate, material=material) if plate and plate.material.name == name else plate

    bars = tuple(
        replace(bar, grade=material)
        if bar.grade.name == name and isinstance(material, Timber)
        else bar
        for bar in truss.bars
    )
    particulars = tuple(replace(own, plate=follow(own.plate)) for own in truss.particulars)
    return replace(truss, bars=bars, plate=follow(truss.plate), particulars=particulars)
