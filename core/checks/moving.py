"""One fastener's distances and capacity wherever it is put: all that a frame of a drag needs.

This is guidance for the hand, and gives no verdict. The whole joint is checked by `check_joint`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.checks.fasteners.capacity import has_grain
from core.checks.fasteners.opposed_cases import with_alternating
from core.checks.placement.edges import Clearance
from core.checks.placement.spacing import better_of
from core.checks.plate.outline import fastening_region
from core.checks.records import placed
from core.eurocode.fasteners.distances import DistanceTable, SquareRule
from core.eurocode.fasteners.lateral import lateral_capacity
from core.model import PLATE, Basis, Joint
from core.shapes.members import shapes_of
from core.statics.connections import (
    Connection,
    Side,
    connections_of,
    directions,
    elastic_forces,
    moments_about,
)
from core.statics.load_cases import design_scale
from geometry.arrays import Flags, Floats
from geometry.region import AXES, Region

_BEARINGS = np.radians(np.linspace(0, 180, 361))
"""Directions of the force at which the capacity is tabulated. Between them it is within 0.1%."""


@dataclass(frozen=True)
class Reading:
    """`force` and `capacity` are in N, in the load case that uses the fastener most."""

    clearances: list[Clearance]
    force: float
    capacity: float

    @property
    def misplaced(self) -> bool:
        return not all(clearance.passes for clearance in self.clearances)

    @property
    def utilisation(self) -> float:
        return self.force / max(self.capacity, 1e-9)


def _among(connection: Connection, refs: Sequence[tuple[int, int]]) -> Flags:
    """Which of the connection's fasteners the (group, point) pairs name."""
    starts = {group: own.start for group, own in connection.slices}
    chosen = np.zeros(len(connection.points), dtype=bool)
    chosen[[starts[group] + point for group, point in refs if group in starts]] = True
    return chosen


def _body(joint: Joint, side: Side) -> Region | None:
    """An automatic plate follows its fasteners, so it bounds nothing."""
    return (
        fastening_region(joint) if side.part == PLATE else shapes_of(joint).by_name[side.part].body
    )


class _PiercedPart:
    """One of the two parts that the fastener joins, with the neighbours that stay in it.

    The neighbours need the spacings that they needed before the move.
    """

    def __init__(
        self,
        side: Side,
        body: Region | None,
        connections: Sequence[Connection],
        carried: Sequence[tuple[int, int]],
    ) -> None:
        self.side, self._body = side, body
        near = [s for c in connections for s in c.sides if s.part == side.part and has_grain(s)]
        self._places, self._needs, self._neighbours = np.zeros((0, 2)), np.zeros((0, 2)), []
        for other in near:
            (staying,) = (~_among(other.connection, carried)).nonzero()
            self._places = np.vstack([self._places, other.points[staying]])
            self._needs = np.vstack([self._needs, other.spacings.max(axis=1).T[staying]])
            self._neighbours += [(other, index) for index in staying.tolist()]

    def clearances(self, at: Floats, cos: Floats, sin: Floats) -> Iterator[Clearance]:
        """At (u, v) in this part, under a force that has this direction in each load case."""
        rules, body = self.side.rules, self._body
        if body is not None and not body.contains(at[None])[0]:
            rule = rules.edge if isinstance(rules, SquareRule) else rules.a4c
            yield Clearance(self.side.part, "a4,c", 0.0, rule, 0.0, 0.0, tuple)
        elif body is not None and isinstance(rules, SquareRule):
            yield from self._square_to_edges(rules, body, at, cos, sin)
        elif body is not None and isinstance(rules, DistanceTable):
            yield from self._along_axes(rules, body, at, cos, sin)
        if self._neighbours and isinstance(rules, DistanceTable):
            yield self._to_neighbour(rules, at, cos, sin)

    def _along_axes(
        self, rules: DistanceTable, body: Region, at: Floats, cos: Floats, sin: Floats
    ) -> Iterator[Clearance]:
        part, frame = self.side.part, self.side.frame
        cases = rules.along_rays(cos, sin).argmax(axis=1)
        for ray, actual in enumerate(body.rays(at[None])[:, 0].tolist()):
            if actual < np.inf:
                force = float(cos[cases[ray]]), float(sin[cases[ray]])
                symbol, rule = rules.towards(ray, *force)
                line = placed(frame, (at, at + AXES[ray] * actual))
                yield Clearance(part, symbol, actual, rule, *force, line)
        if (nearest := float(body.clearance(at[None])[0])) < rules.a4c.most:
            line = placed(frame, (at, body.nearest_boundary_point(at)))
            yield Clearance(part, "a4,c", nearest, rules.a4c, 0.0, 0.0, line)

    def _square_to_edges(
        self, rules: SquareRule, body: Region, at: Floats, cos: Floats, sin: Floats
    ) -> Iterator[Clearance]:
        _, distances, normals = body.square_distances(at[None], rules.reach)
        for actual, normal in zip(distances.tolist(), normals, strict=True):
            outward = min(max(float((cos * normal[0] + sin * normal[1]).max()), 0.0), 1.0)
            symbol = "e" if self.side.ply.is_steel else "a4,t" if outward > 1e-9 else "a4,c"
            line = placed(self.side.frame, (at, at + normal * actual))
            along = (1 - outward**2) ** 0.5
            yield Clearance(self.side.part, symbol, actual, rules.edge, along, outward, line)

    def _to_neighbour(
        self, rules: DistanceTable, at: Floats, cos: Floats, sin: Floats
    ) -> Clearance:
        """To the one that is nearest its limit. Of the two, the one that needs more decides."""
        own = [np.asarray(rule(np.abs(cos), np.abs(sin))) for rule in (rules.a1, rules.a2)]
        gaps = np.abs(self._places - at)
        shares = gaps / np.maximum(self._needs, [needs.max() for needs in own])
        worst = int(np.maximum(shares[:, 0], shares[:, 1]).argmin())
        other, index = self._neighbours[worst]
        line = placed(self.side.frame, (at, self._places[worst]))

        def gap(axis: int) -> Clearance:
            table, case = rules, int(own[axis].argmax())
            force = float(cos[case]), float(sin[case])
            if self._needs[worst, axis] > own[axis].max():
                assert isinstance(other.rules, DistanceTable)
                table, case = other.rules, int(other.spacings[axis, :, index].argmax())
                force = (
                    float(other.direction[0][case, index]),
                    float(other.direction[1][case, index]),
                )
            rule, actual = (table.a1, table.a2)[axis], float(gaps[worst, axis])
            return Clearance(self.side.part, f"a{axis + 1}", actual, rule, *force, line)

        return better_of((gap(0), gap(1)))


class MovingFastener:
    """The first of the `carried` (group, point) pairs. The others move along with it."""

    def __init__(self, joint: Joint, basis: Basis, carried: Sequence[tuple[int, int]]) -> None:
        connections = connections_of(joint, basis)
        connection = self._connection = next(c for c in connections if _among(c, carried[:1]).any())
        self._index = int(_among(connection, carried[:1]).argmax())
        self._moves = _among(connection, carried)[:, None]
        self._parts = [
            _PiercedPart(side, _body(joint, side), connections, carried)
            for side in connection.sides
        ]
        angles = {
            side.part: np.sin(_BEARINGS - np.radians(side.frame.angle)) ** 2
            for side in connection.sides
        }
        total = lateral_capacity(connection.stack, angles, joint.rope).total
        self._capacities = np.broadcast_to(total, _BEARINGS.shape)
        self._actions, own_case = with_alternating(connection)
        self._design_scale = design_scale(connection.stack, connection.cases)[own_case, 0]

    def _forces(self, place: Floats) -> Floats:
        """(cases, 2) in (x, y): what it puts on its member, with the forces shared out afresh."""
        connection, frame = self._connection, self._connection.member.frame
        by = frame.to_local(place) - connection.points[self._index]
        points = connection.points + self._moves * by
        centroid = points.sum(axis=0) / len(points)
        radii = points - centroid
        moments = moments_about(self._actions, centroid[None], connection.eccentric)
        own, polar = radii[self._index, None], float((radii * radii).sum())
        shares = elastic_forces(self._actions, moments, own, len(points), polar)
        return frame.to_global(np.concatenate(shares, axis=1))

    def at(self, place: Floats) -> Reading:
        """With the fastener at `place`, in (x, y)."""
        forces = self._forces(place)
        sizes = np.hypot(forces[:, 0], forces[:, 1])
        # The alternating pairs of 8.1.5 come after the load cases, and concern strength alone.
        given = len(self._connection.actions)
        clearances: list[Clearance] = []
        for part, sign in zip(self._parts, (1, -1), strict=True):
            along, across = part.side.frame.to_local(sign * forces[:given]).T
            local = part.side.frame.to_local(place)
            clearances += part.clearances(local, *directions(along, across, sizes[:given]))
        bearings = np.arctan2(forces[:, 1], forces[:, 0]) % np.pi
        capacities = self._design_scale * np.interp(bearings, _BEARINGS, self._capacities)
        case = int((sizes / np.maximum(capacities, 1e-9)).argmax())
        return Reading(clearances, float(sizes[case]), float(capacities[case]))
