"""Nodes that are alike, or mirror images, and how one's joint is laid onto another."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from core.model import (
    BackForces,
    Circles,
    Edge,
    Forces,
    Grid,
    Joint,
    Load,
    Member,
    Pattern,
    Points,
    Truss,
)
from core.model.edits import mirrored
from core.truss.nodes.joint import node_joint
from geometry.arcs import bulge_of, chord_ends, corner_at
from geometry.arrays import Floats, as_pairs


def _places(points: Floats | Iterable[Iterable[float]]) -> frozenset[tuple[float, ...]]:
    # The odd shift keeps halves and tenths, which are common, off the edge of a rounding.
    return frozenset(tuple(round(value + 0.00137, 1) for value in point) for point in points)


def _half_turned(pattern: Pattern | None) -> Pattern | None:
    if pattern is None:
        return None
    if isinstance(pattern, Circles):
        circles = tuple(replace(c, rotation=(c.rotation + 180) % 360) for c in pattern.circles)
        return Circles(circles, (0 - pattern.at[0], 0 - pattern.at[1]))
    points = 0 - pattern.positions()
    if isinstance(pattern, Grid):
        for stagger in (pattern.stagger, 0 - pattern.stagger):
            grid = replace(pattern, at=(0 - pattern.at[0], 0 - pattern.at[1]), stagger=stagger)
            if _places(grid.positions()) == _places(points):
                return grid
    return Points(as_pairs(points))


def _sides_swapped(forces: Forces) -> Forces:
    back = forces.back or BackForces()
    return Forces(forces.member, back.N, back.V, back.M, BackForces(forces.N, forces.V, forces.M))


def _relabelled(joint: Joint, names: Mapping[str, str], reverse: Iterable[str]) -> Joint:
    """The same joint with other names, and with the u of some through members reversed."""
    reverse = set(reverse)

    def member(old: Member) -> Member:
        new = replace(old, name=names[old.name], butts=tuple(names[host] for host in old.butts))
        if old.name not in reverse:
            return new
        corners = (corner_at((0 - c[0], 0 - c[1]), bulge_of(c)) for c in old.outline or ())
        return replace(new, angle=(old.angle + 180) % 360, outline=tuple(corners) or None)

    def load(old: Load) -> Load:
        forces = (_sides_swapped(f) if f.member in reverse else f for f in old.forces)
        return replace(
            old,
            forces=tuple(replace(f, member=names[f.member]) for f in forces),
            applied=tuple(replace(a, on=names.get(a.on, a.on)) for a in old.applied),
        )

    groups = tuple(
        replace(
            group,
            member=names[group.member],
            to=group.to and names[group.to],
            pattern=_half_turned(group.pattern) if group.member in reverse else group.pattern,
        )
        for group in joint.groups
    )
    screws = tuple(
        replace(line, member=names[line.member])
        if line.member not in reverse
        else replace(
            line,
            member=names[line.member],
            at=tuple(0 - u for u in line.at),
            edge=Edge.LOWER if line.edge is Edge.UPPER else Edge.UPPER,
        )
        for line in joint.reinforcements
    )
    support = joint.support
    return Joint(
        joint.name,
        members=tuple(map(member, joint.members)),
        plate=joint.plate,
        groups=groups,
        loads=tuple(map(load, joint.loads)),
        eccentricity=joint.eccentricity,
        rope=joint.rope,
        support=support and replace(support, on=names.get(support.on, support.on)),
        reinforcements=screws,
    )


@dataclass(frozen=True)
class LikeNode:
    """How a node matches its family's model.

    `members` pairs each of the model's members with the node's own. `reverse` names those of the
    model's through members whose u runs the other way here.
    """

    node: str
    mirrored: bool
    members: tuple[tuple[str, str], ...]
    reverse: tuple[str, ...] = ()

    def from_model(self, joint: Joint) -> Joint:
        joint = mirrored(joint) if self.mirrored else joint
        return _relabelled(joint, dict(self.members), self.reverse)

    def to_model(self, joint: Joint) -> Joint:
        own = dict(self.members)
        joint = mirrored(joint) if self.mirrored else joint
        names = {name: model for model, name in self.members}
        return _relabelled(joint, names, (own[name] for name in self.reverse))


@dataclass(frozen=True)
class _Form:
    """A joint with its members numbered round the node. `key` holds all but names and loads."""

    key: Hashable
    names: tuple[str, ...]
    backwards: frozenset[str]


def _rounded(angle: float, period: float) -> float:
    return round(angle + 0.000137, 2) % period


def _form(joint: Joint) -> _Form:
    backwards = frozenset(
        m.name for m in joint.members if m.through and _rounded(m.angle, 360) >= 180
    )
    order = sorted(
        joint.members, key=lambda m: (_rounded(m.angle, 180 if m.through else 360), m.plies)
    )
    numbers = {member.name: str(number) for number, member in enumerate(order)}
    plain = _relabelled(joint, numbers, backwards)
    members = frozenset(
        replace(
            m,
            angle=_rounded(m.angle, 360),
            end_cut=round(m.end_cut, 2),
            start=m.start and round(m.start, 1),
            butts=m.butts if m.housing else tuple(sorted(m.butts)),
            length=m.length if m.outline else None,
            span=None,
        )
        for m in plain.members
    )
    groups = frozenset(
        (g.member, g.to, g.fastener, g.locked, _places(g.points)) for g in plain.groups
    )
    plate, support = plain.plate, plain.support
    plate_key = plate and (
        replace(plate, grain=_rounded(plate.grain, 180), outline=None, openings=()),
        _places(chord_ends(plate.outline or ())),
        frozenset(_places(chord_ends(ring)) for ring in plate.openings),
    )
    # A pin and a roller are built alike: what differs is in the forces.
    support_key = support and (
        (support.on, _places([support.at]), _rounded(support.angle, 180), support.length),
        (support.pin, support.weld and (_places(support.weld.line), support.weld.throat)),
    )
    screws = frozenset(replace(line, at=tuple(sorted(line.at))) for line in plain.reinforcements)
    key = members, groups, plate_key, support_key, screws, joint.eccentricity, joint.rope
    return _Form(key, tuple(numbers), backwards)


def _match(model: _Form, node: str, form: _Form, is_mirrored: bool) -> LikeNode:
    pairs = tuple(zip(model.names, form.names, strict=True))
    reverse = (one for one, other in pairs if (one in model.backwards) != (other in form.backwards))
    return LikeNode(node, is_mirrored, pairs, tuple(reverse))


def likenesses(joints: Mapping[str, Joint]) -> Iterator[list[LikeNode]]:
    """Families of joints without loads, by node. A node that is its own image comes twice."""
    families: dict[Hashable, tuple[_Form, list[LikeNode]]] = {}
    for node, joint in joints.items():
        forms = {False: _form(joint), True: _form(mirrored(joint))}
        if not any(form.key in families for form in forms.values()):
            families[forms[False].key] = forms[False], []
            order = (False, True)
        else:
            order = (True, False)  # Where both fit, a symmetric truss wants the mirror image.
        for is_mirrored in order:
            if (form := forms[is_mirrored]).key in families:
                model, family = families[form.key]
                family.append(_match(model, node, form, is_mirrored))
    return (family for _, family in families.values())


def once_each(family: Iterable[LikeNode]) -> tuple[LikeNode, ...]:
    first: dict[str, LikeNode] = {}
    for like in family:
        first.setdefault(like.node, like)
    return tuple(first.values())


def like_nodes(truss: Truss) -> tuple[tuple[LikeNode, ...], ...]:
    """The joints that are built alike, layouts included. The first of each family is its model."""
    joints = {node: node_joint(truss, node) for node in truss.joint_nodes}
    return tuple(map(once_each, likenesses(joints)))
