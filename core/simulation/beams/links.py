"""Who is joined to whom, and the load that crosses between them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from core.language import Moment, Text
from core.model import PLATE, Basis, InputError, Joint, Member
from core.simulation.beams.beam import Shank, shank_of
from core.simulation.beams.springs import Vectors, as_vectors
from core.statics.connections import (
    NO_FORCE,
    Connection,
    connections_of,
    elastic_forces,
    moments_about,
)
from geometry.arcs import flattened
from geometry.arrays import TOLERANCE, Ints


@dataclass(frozen=True, eq=False)
class Link:
    """All the fasteners between a member and one other part, in (x, y).

    `places` are their indices among the joint's, which run group by group. `force` and `moment`
    are what the member hands over, at their centroid.
    """

    member: Member
    other: str
    connections: tuple[Connection, ...]
    shanks: tuple[Shank, ...]
    places: Ints
    points: Vectors
    force: complex
    moment: float

    @cached_property
    def centroid(self) -> complex:
        return complex(self.points.mean())

    @cached_property
    def radii(self) -> Vectors:
        return self.points - self.centroid

    @cached_property
    def polar(self) -> float:
        return float(np.vdot(self.radii, self.radii).real)

    @cached_property
    def shares(self) -> Vectors:
        """What each fastener would take from the member if all were alike and the parts rigid."""
        along, across = elastic_forces(
            np.array([[self.force.real, self.force.imag]]),
            np.array([[self.moment]]),
            np.column_stack([self.radii.real, self.radii.imag]),
            len(self.points),
            self.polar,
        )
        return -as_vectors(np.column_stack([along[0], across[0]]))

    @cached_property
    def effort(self) -> float:
        """The sum of the shares' sizes. The load's work over it is the fasteners' mean slip."""
        return float(np.abs(self.shares).sum())

    @property
    def is_loaded(self) -> bool:
        return bool(self.force or self.moment)

    @property
    def moment_leads(self) -> bool:
        return self.moment**2 * len(self.points) > abs(self.force) ** 2 * self.polar

    def by_shank(self) -> Iterator[tuple[Connection, Shank, slice]]:
        start = 0
        for connection, shank in zip(self.connections, self.shanks, strict=True):
            yield connection, shank, slice(start, start + len(connection.points))
            start += len(connection.points)


def _load_on(link: Link) -> Link:
    """A lever within the drawing's tolerance is no moment."""
    first, frame = link.connections[0], link.member.frame
    force = complex(*frame.to_global(first.actions[0, :2]))
    force = force if abs(force) > NO_FORCE else 0j
    centroid = frame.to_local([(link.centroid.real, link.centroid.imag)])
    moment = float(moments_about(first.actions, centroid, first.eccentric)[0, 0])
    if abs(moment) <= TOLERANCE * abs(force) + 1e-3:
        moment = 0.0
    if moment and link.polar <= 1e-9:
        cause = Text(
            "a single fastener cannot carry the moment of {moment} about it",
            moment=Moment(abs(moment)),
        )
        raise InputError(cause).within(Text('member "{name}"', name=link.member.name))
    return replace(link, force=force, moment=moment)


def _require_real_stack(connection: Connection) -> None:
    """Some arrangements that the standard lacks can be simulated, but not those that lose a ply."""
    stack = connection.stack
    if stack.shared:
        cause = Text("the simulation covers no stack of five members or more")
        raise InputError(cause).within(Text('member "{name}"', name=connection.member.name))
    for part in (connection.member, connection.other):
        if stack.uncovered and isinstance(part, Member):
            plies = sum(ply.part == part.name for ply in stack.plies)
            if plies < part.plies:
                raise InputError(stack.uncovered).within(Text('member "{name}"', name=part.name))


def _link(joint: Joint, connections: list[Connection], spacing: float) -> Link:
    first = connections[0]
    _require_real_stack(first)
    starts = np.cumsum([0, *(group.count for group in joint.groups)])
    groups = [index for connection in connections for index, _ in connection.groups]
    places = np.concatenate([np.arange(starts[index], starts[index + 1]) for index in groups])
    local = np.concatenate([connection.points for connection in connections])
    shanks = tuple(shank_of(joint, connection.stack, spacing) for connection in connections)
    points = as_vectors(first.member.frame.to_global(local))
    link = Link(
        first.member,
        first.far.part,
        tuple(connections),
        shanks,
        places,
        points,
        force=0j,
        moment=0.0,
    )
    return _load_on(link)


def _require_fasteners(joint: Joint) -> None:
    if not joint.groups:
        raise InputError(Text("the joint has no fasteners"))
    for number, group in enumerate(joint.groups, 1):
        if not group.count:
            raise InputError(
                Text("group {number} has no fastener yet: size it, or place some", number=number)
            )
    if not joint.loads:
        raise InputError(Text("the simulation needs a load case to give it a direction"))


def _why_unloaded(joint: Joint) -> Text:
    name = joint.loads[0].name
    if any(member.contact for member in joint.members):
        return Text(
            'in the first load case, "{name}", the timber bears and the fasteners carry nothing: '
            "put first a case that opens the joint",
            name=name,
        )
    return Text('the first load case, "{name}", puts no force on the fasteners', name=name)


def _require_clear_of_openings(joint: Joint, links: tuple[Link, ...]) -> None:
    """Rigid parts have no outline that would tell."""
    for opening in joint.plate.openings if joint.plate else ():
        hole = shapely.Polygon(flattened(opening))
        for link in (link for link in links if link.other == PLATE):
            if shapely.intersects_xy(hole, link.points.real, link.points.imag).any():
                cause = Text("a fastener stands in an opening of the plate")
                raise InputError(cause).within(Text('member "{name}"', name=link.member.name))


def links_of(joint: Joint, basis: Basis, spacing: float) -> tuple[Link, ...]:
    """Under the first load case. `spacing` is that of the springs, in diameters."""
    _require_fasteners(joint)
    by_member: dict[str, list[Connection]] = {}
    for connection in connections_of(replace(joint, loads=joint.loads[:1]), basis):
        by_member.setdefault(connection.member.name, []).append(connection)
    for name, connections in by_member.items():
        if len({connection.far.part for connection in connections}) > 1:
            cause = Text(
                '"{name}" is fastened to several parts, which the simulation does not cover',
                name=name,
            )
            raise InputError(cause)
    links = tuple(_link(joint, connections, spacing) for connections in by_member.values())
    if not any(link.is_loaded for link in links):
        raise InputError(_why_unloaded(joint))
    _require_clear_of_openings(joint, links)
    return links
