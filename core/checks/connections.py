"""Shares each member's forces out among its fasteners, and shows them to each part pierced."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from core.checks.cases import Cases, cases_of
from core.eurocode.distances import SquareRule, Table, distances_in
from core.model import PLATE, Basis, Circles, Eccentricity, Group, Joint, Member, Plate, Ply, Stack
from core.model.stack import build_stack, other_part
from geometry.arrays import Floats
from geometry.frames import Frame

NO_FORCE = 1e-6
"""Newtons below which a force has no direction."""
LARGEST_CACHED = 100_000
"""Cases × fasteners beyond which keeping the arrays would cost too much memory."""


def elastic_forces(
    actions: Floats, moments: Floats, radii: Floats, count: int, polar: float | Floats
) -> tuple[Floats, Floats]:
    """(cases, n) forces on the member: against F/n, and against M·r/Σr² square to each radius.

    `moments` are about the centroid, with a last axis to match the fasteners'.
    """
    twist = moments / np.where(polar > 1e-9, polar, np.inf)
    along = twist * radii[:, 1] - actions[:, :1] / count
    across = -twist * radii[:, 0] - actions[:, 1:2] / count
    return along, across


def moments_about(actions: Floats, centroids: Floats, eccentric: bool) -> Floats:
    """(cases, centroids): the members' forces act at the node, or else at the centroid."""
    if not eccentric:
        return actions[:, 2:]
    return actions[:, 2:] + actions[:, :1] * centroids[:, 1] - actions[:, 1:2] * centroids[:, 0]


def directions(along: Floats, across: Floats, size: Floats) -> tuple[Floats, Floats]:
    """Signed cos and sin of each force; both zero where there is none."""
    scale = 1 / np.where(size > NO_FORCE, size, np.inf)
    return along * scale, across * scale


@dataclass(frozen=True, eq=False)
class Side:
    """A connection as one of its two parts sees it: in that part's frame, grain along u."""

    connection: "Connection"
    ply: Ply
    frame: Frame
    points: Floats
    along: Floats
    across: Floats
    rules: Table | SquareRule

    @property
    def part(self) -> str:
        return self.ply.part

    @cached_property
    def direction(self) -> tuple[Floats, Floats]:
        return directions(self.along, self.across, self.connection.sizes)

    @cached_property
    def needed(self) -> Floats:
        """(4, cases, n): the distance needed along each ray. For a `Table` only."""
        assert isinstance(self.rules, Table)
        return self.rules.along_rays(*self.direction)

    @cached_property
    def spacings(self) -> tuple[Floats, Floats]:
        """(cases, n) least a1 and a2. For a `Table` only."""
        assert isinstance(self.rules, Table)
        cos, sin = (np.abs(component) for component in self.direction)
        a1, a2 = self.rules.a1(cos, sin), self.rules.a2(cos, sin)
        return np.broadcast_to(a1, cos.shape), np.broadcast_to(a2, cos.shape)


Numbered = tuple[tuple[int, Group], ...]
Sources = tuple[tuple[str, float, float], ...]
"""Whose forces cross a connection: a member's name, its angle, and a sign."""


class Connection:
    """All the fasteners of one type between two parts. They share one force."""

    def __init__(
        self,
        groups: Numbered,
        member: Member,
        other: Member | Plate,
        sources: Sources,
        cases: Cases,
        eccentric: bool,
    ) -> None:
        self.groups, self.member, self.other = groups, member, other
        self.cases, self.eccentric = cases, eccentric
        self.fastener = groups[0][1].fastener
        self.stack: Stack = build_stack(member, other, self.fastener)
        self.points = np.concatenate([group.points for _, group in groups])
        stops = np.cumsum([group.count for _, group in groups]).tolist()
        self.slices = tuple(
            (index, slice(stop - group.count, stop))
            for (index, group), stop in zip(groups, stops, strict=True)
        )
        self.actions = np.zeros((len(cases), 3))
        for name, angle, sign in sources:
            actions = sign * cases.actions(name)
            self.actions[:, :2] += Frame(angle - member.angle).to_global(actions[:, :2])
            self.actions[:, 2] += actions[:, 2]
        self.centroid: Floats = self.points.mean(axis=0)
        self.radii: Floats = self.points - self.centroid
        self.polar = float((self.radii * self.radii).sum())
        self.moments = moments_about(self.actions, self.centroid[None], eccentric)[:, 0]
        along, across = elastic_forces(
            self.actions, self.moments[:, None], self.radii, len(self.points), self.polar
        )
        self.sizes: Floats = np.sqrt(along * along + across * across)
        self.own = self._side(member.name, member.frame, self.points, along, across)
        self.far = self._far_side()
        self.memo: dict[object, Any] = {}

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.own, self.far

    @cached_property
    def on_circles(self) -> bool:
        """Concentric circles of bolts have rules of their own. Nails keep their table."""
        patterns = [group.pattern for _, group in self.groups]
        centres = {pattern.at if isinstance(pattern, Circles) else None for pattern in patterns}
        return len(centres) == 1 and None not in centres and not self.fastener.follows_nail_rules

    def _side(self, part: str, frame: Frame, points: Floats, along: Floats, across: Floats) -> Side:
        ply = next(ply for ply in self.stack.plies if ply.part == part)
        rules = distances_in(self.stack, part, self.on_circles)
        return Side(self, ply, frame, points, along, across, rules)

    def _far_side(self) -> Side:
        frame = self.other.frame
        turn = Frame(self.member.angle - frame.angle)
        cos, sin = turn.axes[0]
        along, across = self.own.along, self.own.across
        return self._side(
            self.other.name if isinstance(self.other, Member) else PLATE,
            frame,
            turn.to_global(self.points),
            across * sin - along * cos,
            -along * sin - across * cos,
        )


_cached_connection = lru_cache(maxsize=32)(Connection)


def _carried_by(joint: Joint, name: str) -> dict[str, float]:
    """A member and all that hang from it, with their angles."""
    carried = {name: joint.member(name).angle}
    for hanging in {group.member for group in joint.groups if group.to == name}:
        carried |= _carried_by(joint, hanging)
    return carried


def force_sources(joint: Joint, group: Group, cases: Cases) -> Sources:
    """Between two members, the forces of either one are enough."""
    carried = _carried_by(joint, group.member)
    if group.to is not None and cases.loaded.isdisjoint(carried):
        return ((group.to, joint.member(group.to).angle, -1.0),)
    return tuple((name, angle, 1.0) for name, angle in sorted(carried.items()))


def connections_of(joint: Joint, basis: Basis) -> tuple[Connection, ...]:
    cases = cases_of(joint.loads, basis)
    sharing: dict[tuple[str, str | None, str], list[tuple[int, Group]]] = {}
    for index, group in enumerate(joint.groups):
        if group.count:
            key = (group.member, group.to, group.fastener.name)
            same = sharing.get(key, [(index, group)])[0][1].fastener == group.fastener
            sharing.setdefault(key if same else (*key[:2], f"\0{index}"), []).append((index, group))
    build = _cached_connection if joint.count * len(cases) <= LARGEST_CACHED else Connection
    return tuple(
        build(
            tuple(groups),
            joint.member(groups[0][1].member),
            other_part(joint, groups[0][1]),
            force_sources(joint, groups[0][1], cases),
            cases,
            joint.eccentricity is Eccentricity.INCLUDED,
        )
        for groups in sharing.values()
    )
