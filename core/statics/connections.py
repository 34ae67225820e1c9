"""Shares each member's forces out among its fasteners, and shows them to each part pierced."""

import itertools
import threading
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from core.eurocode.fasteners.distances import (
    FEWEST_ON_A_CIRCLE,
    DistanceTable,
    SquareRule,
    distances_in,
)
from core.model import (
    PLATE,
    Basis,
    Circles,
    Eccentricity,
    Fastener,
    Group,
    Joint,
    Member,
    Plate,
    Ply,
    Stack,
)
from core.model.stack import other_part, stack_of
from core.statics.load_cases import LoadCases, cases_of
from core.statics.load_paths import Sources, force_sources, links_of
from geometry.arrays import Floats
from geometry.frames import Frame
from geometry.region import Region

NO_FORCE = 1e-6
"""Newtons below which a force has no direction."""
_KEPT_CONNECTIONS = 6
"""Beside the present joint's. Many more make the garbage collector pause a drag."""
_KEPT_FORCES = 200_000
"""Cases × fasteners, at about 200 bytes each, that recent connections may hold together."""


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
    rules: DistanceTable | SquareRule

    @property
    def part(self) -> str:
        return self.ply.part

    def rays_in(self, region: Region) -> Floats:
        """`Region.rays` of the fasteners, measured once for each outline."""
        memo = self.connection.memo
        last: tuple[Region, Floats] | None = memo.get((self.part, Region))
        if last is None or last[0] is not region:
            last = memo[self.part, Region] = region, region.rays(self.points)
        return last[1]

    @cached_property
    def sizes(self) -> Floats:
        return np.sqrt(self.along * self.along + self.across * self.across)

    @cached_property
    def direction(self) -> tuple[Floats, Floats]:
        return directions(self.along, self.across, self.sizes)

    @cached_property
    def needed(self) -> Floats:
        """(4, cases, n): the distance needed along each ray. For a `DistanceTable` only."""
        assert isinstance(self.rules, DistanceTable)
        return self.rules.along_rays(*self.direction)

    @cached_property
    def spacings(self) -> Floats:
        """(2, cases, n): least a1 and a2. For a `DistanceTable` only."""
        assert isinstance(self.rules, DistanceTable)
        cos, sin = (np.abs(component) for component in self.direction)
        spacings = np.empty((2, *cos.shape))
        spacings[0], spacings[1] = self.rules.a1(cos, sin), self.rules.a2(cos, sin)
        return spacings


Numbered = tuple[tuple[int, Group], ...]


class Connection:
    """All the fasteners of one type between two parts. They share one force."""

    def __init__(
        self,
        groups: Numbered,
        member: Member,
        other: Member | Plate,
        stack: Stack,
        sources: Sources,
        cases: LoadCases,
        eccentric: bool,
    ) -> None:
        self.groups, self.member, self.other = groups, member, other
        self.cases, self.eccentric = cases, eccentric
        self.fastener = groups[0][1].fastener
        self.stack, self._sources = stack, sources
        self.points = np.concatenate([group.points for _, group in groups])
        stops = itertools.accumulate(group.count for _, group in groups)
        self.slices = tuple(
            (index, slice(stop - group.count, stop))
            for (index, group), stop in zip(groups, stops, strict=True)
        )
        self.actions = sources.actions(cases.free_body.carried, member.angle)
        self.centroid: Floats = self.points.sum(axis=0) / len(self.points)
        self.radii: Floats = self.points - self.centroid
        self.polar = float((self.radii * self.radii).sum())
        self.moments = moments_about(self.actions, self.centroid[None], eccentric)[:, 0]
        along, across = self._forces = elastic_forces(
            self.actions, self.moments[:, None], self.radii, len(self.points), self.polar
        )
        self.sizes: Floats = np.sqrt(along * along + across * across)
        self.memo: dict[object, Any] = {}
        """What has been worked out from this connection."""

    def under(self, cases: LoadCases) -> "Connection":
        """The same fasteners under other load cases."""
        return Connection(
            self.groups, self.member, self.other, self.stack, self._sources, cases, self.eccentric
        )

    @property
    def sides(self) -> tuple[Side, Side]:
        sides: tuple[Side, Side] | None = self.memo.get(Side)
        if sides is None:
            sides = self.memo[Side] = self.sides_under(self.points, *self._forces)
        return sides

    @property
    def own(self) -> Side:
        """As the member sees it."""
        return self.sides[0]

    @property
    def far(self) -> Side:
        """As the other part sees it."""
        return self.sides[1]

    @cached_property
    def on_circles(self) -> bool:
        """Concentric rings of bolts have rules of their own. Nails keep their table."""
        patterns = [group.pattern for _, group in self.groups]
        rings = [pattern for pattern in patterns if isinstance(pattern, Circles)]
        return (
            len(rings) == len(patterns)
            and len({ring.at for ring in rings}) == 1
            and all(circle.count >= FEWEST_ON_A_CIRCLE for ring in rings for circle in ring.circles)
            and not self.fastener.follows_nail_rules
        )

    def _side(self, part: str, frame: Frame, points: Floats, along: Floats, across: Floats) -> Side:
        ply = next(ply for ply in self.stack.plies if ply.part == part)
        rules = distances_in(self.stack, part, self.on_circles)
        return Side(self, ply, frame, points, along, across, rules)

    def sides_under(self, points: Floats, along: Floats, across: Floats) -> tuple[Side, Side]:
        """The two sides of fasteners at `points`, which put these forces on the member."""
        member, frame = self.member, self.other.frame
        turn = Frame(member.angle - frame.angle)
        cos, sin = turn.axes[0]
        far = self._side(
            self.other.name if isinstance(self.other, Member) else PLATE,
            frame,
            turn.to_global(points),
            across * sin - along * cos,
            -along * sin - across * cos,
        )
        return self._side(member.name, member.frame, points, along, across), far


Inputs = tuple[Numbered, Member, Member | Plate, Stack, Sources, LoadCases, bool]


class RecentConnections:
    """Keeps the connections that a drag leaves unchanged, within a budget of memory.

    One that leaves has its memo emptied. The memo points back at it, and would otherwise hold its
    arrays until the garbage collector's next full pass.
    """

    def __init__(self) -> None:
        self._kept: dict[Inputs, Connection] = {}
        self._lock = threading.Lock()

    def _take(self, inputs: Inputs) -> Connection:
        try:
            return self._kept.pop(inputs)
        except KeyError:
            return Connection(*inputs)

    def fetch(self, wanted: list[Inputs]) -> tuple[Connection, ...]:
        with self._lock:
            found = tuple(self._take(inputs) for inputs in wanted)
            held = sum(connection.sizes.size for connection in (*self._kept.values(), *found))
            while self._kept and (held > _KEPT_FORCES or len(self._kept) > _KEPT_CONNECTIONS):
                oldest = self._kept.pop(next(iter(self._kept)))
                held -= oldest.sizes.size
                oldest.memo.clear()
            self._kept.update(zip(wanted, found, strict=True))
            return found

    def clear(self) -> None:
        with self._lock:
            while self._kept:
                self._kept.popitem()[1].memo.clear()


RECENT = RecentConnections()


def connections_of(joint: Joint, basis: Basis) -> tuple[Connection, ...]:
    cases = cases_of(joint, basis)
    sharing: dict[tuple[str, str | None, Fastener], list[tuple[int, Group]]] = {}
    for index, group in enumerate(joint.groups):
        if group.count:
            sharing.setdefault((group.member, group.to, group.fastener), []).append((index, group))
    eccentric = joint.eccentricity is Eccentricity.INCLUDED
    links = links_of(joint)
    wanted: list[Inputs] = []
    for groups in sharing.values():
        group = groups[0][1]
        parts = joint.member(group.member), other_part(joint, group), stack_of(joint, group)
        wanted.append((tuple(groups), *parts, force_sources(joint, group, links), cases, eccentric))
    return RECENT.fetch(wanted)
