"""What bounds a permitted area: ends and edges, the roof line, and other fasteners.

Each shape comes back in the frame of the connection's member.
"""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.checks.fasteners.capacity import has_grain
from core.checks.plate.outline import margins
from core.eurocode.fasteners.distances import DistanceTable
from core.sizing.layouts.permitted_area import polygons_of
from core.sizing.layouts.trials import TrialForces
from core.statics.connections import Connection, Side
from geometry import clearance, cuts
from geometry.arrays import TOLERANCE, Floats
from geometry.frames import direction
from geometry.region import FAR, Region

_SLACK = 0.8 * TOLERANCE
"""Taken off every distance, so that a fastener that just keeps it is inside the area."""


def drawn_in(region: Region, distance: float) -> Region:
    """A part with each of its sides moved inwards. One too narrow for that stays as it is."""
    if not distance:
        return region
    pieces = polygons_of(region.polygon.buffer(-distance, join_style="mitre"))
    return Region(max(pieces, key=lambda piece: piece.area)) if pieces else region


def _in_members_frame(side: Side, shape: BaseGeometry) -> BaseGeometry:
    return side.connection.member.frame.shape_to_local(side.frame.shape_to_global(shape))


def _distance_towards(side: Side, normals: Floats) -> Floats:
    """What a fastener needs to an edge with each of those normals, in its worst load case."""
    if isinstance(side.rules, DistanceTable):
        return margins(side, normals)[:, 0]
    return side.rules.towards((normals @ np.array(side.direction)[..., 0]).max(axis=1))


def clear_of_edges(side: Side, region: Region, window: shapely.Polygon) -> BaseGeometry:
    """Where in a part a fastener keeps its end and edge distances under the side's forces."""
    rules = side.rules

    known: dict[bytes, Floats] = {}

    def needed(_: Floats, towards: Floats) -> Floats:
        """The forces are the same at every place, so only the direction matters."""
        if (key := towards.tobytes()) not in known:
            known[key] = _distance_towards(side, towards) - _SLACK
        return known[key]

    if isinstance(rules, DistanceTable):
        # The window is in the member's frame: twice its size holds it in any other.
        wide = window.buffer(window.bounds[2], join_style="mitre")
        sweeps, radius = clearance.sweeps_along_axes(region, wide, FAR), rules.a4c.most
    else:
        sweeps = clearance.sweeps_square_to_sides(region, rules.reach, FAR)
        radius = float(rules.edge(0.0, 0.0))
    clear = clearance.clear_area(region.polygon, radius - _SLACK, list(sweeps), needed, rules.reach)
    return _in_members_frame(side, clear)


def under_the_roof(plate: Side, normals: Floats, offsets: Floats) -> Iterator[BaseGeometry]:
    """For each roof line, where a fastener leaves the plate its edge distance inside that line."""
    if len(normals):
        inside = offsets - margins(plate, normals)[:, 0] + _SLACK / 2
        for normal, offset in zip(normals, inside, strict=True):
            yield _in_members_frame(plate, cuts.half_plane(offset * normal, -normal))


def _least_spacings(side: Side) -> Floats:
    return np.array([spacing.max() for spacing in side.spacings])


def around_others(
    probe: TrialForces, others: Sequence[Connection], fixed: Floats, play: float
) -> BaseGeometry:
    """The a1 × a2 boxes about the fasteners that are already in the same timber.

    They are those of the `others`, and the connection's own `fixed` ones. `play` widens each box.
    """
    model, boxes = probe.own.connection, []
    for own in filter(has_grain, probe):
        neighbours = [
            (side.points, np.maximum(_least_spacings(own), _least_spacings(side)))
            for other in others
            for side in other.sides
            if side.part == own.part
        ]
        if len(fixed) and not model.on_circles:
            points = own.frame.to_local(model.member.frame.to_global(fixed))
            neighbours.append((points, _least_spacings(own)))
        for points, least in neighbours:
            sizes = np.tile(least + play - _SLACK, (len(points), 1))
            around = shapely.union_all(clearance.boxes(points, sizes, direction(0)))
            boxes.append(_in_members_frame(own, around))
    return shapely.union_all(shapely.make_valid(np.array(boxes)))
