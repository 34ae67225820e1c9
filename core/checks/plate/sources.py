"""The plate as a free body: the groups, the loads and the fixing that put forces into it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
import shapely

from core.checks.records import Peak, peak_of_part
from core.eurocode import whitmore
from core.eurocode.fasteners import shank
from core.model import PLATE, Plate, Support
from core.statics.connections import Connection, elastic_forces
from geometry.arrays import TOLERANCE, Flags, Floats, Ints, Point, as_pairs, left_of
from geometry.frames import Frame
from geometry.region import Region

ON_THE_PLATE = 0.5
"""mm by which a weld or a load may miss the outline, as coordinates typed on a skew edge do."""
LOAD_RADIUS = 25.0
"""A load enters the plate within this many mm of its point. A cut through the very point, at the
tip of an arm, would have no section."""

_WELD_POINTS = 21
"""A cut that crosses the weld then gets its share of the weld's force to within 5%."""
_IDLE_SUPPORT = 0.02
"""A reaction under this share of the groups' forces is only the rounding that `balance` allows."""


class SourceRole(Enum):
    GROUP = auto()
    WELD = auto()
    PIN = auto()
    LOAD = auto()
    SUPPORT = auto()
    """A support with neither weld nor pin, at a point of the plate that the user chose."""
    UNKNOWN_FIXING = auto()
    """Such a support at the node or off the plate. The groups' forces are followed up to it."""


@dataclass(frozen=True, eq=False)
class Source:
    """Points at which forces enter, in the plate's frame. Forces are (cases, points), in N."""

    role: SourceRole
    points: Floats
    along: Floats
    across: Floats
    couple: Floats | None = None
    """(cases, 1): the moment that a single point also takes."""
    hole: float = 0.0
    run: float = 0.0
    """The least distance over which the force spreads, for the Whitmore width."""
    standoff: float = 0.0
    """How far from its points a cut stays."""
    connection: Connection | None = None
    axis: Point = (0.0, 0.0)
    """The direction of a group's member."""


def _group(plate: Plate, connection: Connection) -> Source:
    side, fastener = connection.far, connection.fastener
    if plate.is_steel:
        hole = shank.steel_hole(fastener)
    else:
        hole = shank.timber_hole(fastener) if shank.weakens_section(fastener) else 0.0
    return Source(
        SourceRole.GROUP,
        side.points,
        side.along,
        side.across,
        hole=hole,
        run=whitmore.RUN * fastener.d,
        connection=connection,
        axis=as_pairs(Frame(connection.member.angle - plate.grain).axes)[0],
    )


def _at_point(
    role: SourceRole,
    plate: Plate,
    at: Point,
    forces: Floats,
    groups: list[Source],
    hole: float = 0.0,
) -> Source:
    """`forces` are Fx, Fy and M. Its Whitmore width is taken halfway to the nearest fastener."""
    point, local = plate.frame.to_local([at]), plate.frame.to_local(forces[:, :2])
    nearest = min(np.linalg.norm(group.points - point, axis=1).min() for group in groups)
    return Source(
        role,
        point,
        along=local[:, :1],
        across=local[:, 1:],
        couple=forces[:, 2:],
        hole=hole,
        run=max(nearest / 2, 2 * (hole or LOAD_RADIUS)),
        standoff=0.0 if hole else LOAD_RADIUS,
    )


def _weld(plate: Plate, line: tuple[Point, Point], at: Point, reactions: Floats) -> Source:
    """The reaction, shared elastically along the weld as a force is among fasteners."""
    start, end = plate.frame.to_local(line)
    points = np.linspace(start, end, _WELD_POINTS)
    middle, force = points.mean(axis=0), plate.frame.to_local(reactions[:, :2])
    moment = reactions[:, 2] + force @ left_of(plate.frame.to_local(at) - middle)
    radii = points - middle
    polar = float((radii * radii).sum())
    along, across = elastic_forces(-force, -moment[:, None], radii, len(points), polar)
    return Source(SourceRole.WELD, points, along, across, standoff=ON_THE_PLATE + 2 * TOLERANCE)


def _fixing(
    plate: Plate, region: Region, support: Support, reactions: Floats, groups: list[Source]
) -> Iterator[Source]:
    if support.weld:
        yield _weld(plate, support.weld.line, support.at, reactions)
        return
    if support.pin:
        yield _at_point(
            SourceRole.PIN, plate, support.at, reactions, groups, support.pin.hole_diameter
        )
        return
    largest = max(np.hypot(group.along, group.across).sum(axis=1).max() for group in groups)
    size = float(np.ptp(region.starts, axis=0).max())
    if np.abs(reactions / (1, 1, size)).max() <= _IDLE_SUPPORT * largest and len(groups) > 1:
        return
    point = shapely.Point(plate.frame.to_local(support.at))
    if any(support.at) and region.covers(point, ON_THE_PLATE):
        yield _at_point(SourceRole.SUPPORT, plate, support.at, reactions, groups)
    else:
        nearest = shapely.get_coordinates(shapely.shortest_line(region.solid.polygon, point))[:1]
        nothing = np.zeros((len(reactions), 1))
        yield Source(SourceRole.UNKNOWN_FIXING, nearest, nothing, nothing, standoff=LOAD_RADIUS)


class LoadedPlate:
    """The plate and all that acts on it. Arrays run over the points of all the `sources`.

    The groups come first. Forces are for all the plates together, by load case then by point.
    """

    def __init__(self, plate: Plate, region: Region, connections: Sequence[Connection]) -> None:
        self.plate, self.region, self.connections = plate, region, connections
        self.cases = cases = connections[0].cases
        self.thickness = plate.thickness * plate.pieces
        self.support = cases.support if cases.support and cases.support.on == PLATE else None
        groups = [_group(plate, connection) for connection in connections]
        self.sources = sources = groups + [
            _at_point(SourceRole.LOAD, plate, load.at, load.forces, groups)
            for load in cases.applied_loads(PLATE)
        ]
        if self.support and cases.reactions is not None:
            sources += _fixing(plate, region, self.support, cases.reactions, groups)

        counts = [len(source.points) for source in sources]
        self.source_of = np.arange(len(sources)).repeat(counts)
        self.points = np.concatenate([source.points for source in sources])
        self.holes = self.per_point([source.hole for source in sources])
        self.along = np.concatenate([source.along for source in sources], axis=1)
        self.across = np.concatenate([source.across for source in sources], axis=1)

    def per_point(self, by_source: Sequence[float]) -> Floats:
        return np.array(by_source, dtype=np.float64)[self.source_of]

    def has_role(self, *roles: SourceRole) -> Flags:
        """For each point, whether its source has one of these roles."""
        return np.array([source.role in roles for source in self.sources])[self.source_of]

    def section_forces(self, behind: Flags, normals: Floats, centres: Floats) -> "SectionForces":
        """What the points `behind` each section, (sections, points), put through it.

        Each normal points away from them. Moments are about `centres`.
        """
        taken = behind.T.astype(np.float64)
        f_u, f_v = self.along @ taken, self.across @ taken
        (n_u, n_v), (u, v) = normals.T, centres.T
        x, y = self.points.T[:, :, None]
        about_node = self.across @ (taken * x) - self.along @ (taken * y)
        for index, source in enumerate(self.sources):
            if source.couple is not None:
                about_node += source.couple @ taken[self.source_of == index]
        return SectionForces(
            tension=-(f_u * n_u + f_v * n_v),
            shear=np.abs(f_v * n_u - f_u * n_v),
            moment=about_node - (f_v * u - f_u * v),
        )

    def peak(self, ratios: Floats, owners: Ints | None = None) -> Peak:
        """Of (cases, places) ratios. It names a group if the place's owner, a source, is one."""
        if owners is not None:
            connection = self.sources[owners[ratios.max(axis=0).argmax()]].connection
            if connection is not None:
                return peak_of_part(connection, ratios)
        return peak_of_part(self.connections[0], ratios)._replace(group=None, fasteners=())


@dataclass(frozen=True, eq=False)
class SectionForces:
    """(cases, sections), in N and N·mm."""

    tension: Floats
    shear: Floats
    """Its size."""
    moment: Floats
    """Positive where it pulls the edge that lies to the left of the normal."""
