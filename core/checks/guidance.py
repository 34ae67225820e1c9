"""Where a fastener may go, and how near its limits it is. Everything is returned in (x, y)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.checks.fasteners.capacity import has_grain
from core.checks.placement.edges import Clearance, ray_clearance, square_clearance
from core.checks.placement.spacing import Neighbours, better_of
from core.checks.plate.outline import fastening_region
from core.eurocode.fasteners.distances import DistanceTable, SquareRule
from core.model import PLATE, Basis, Joint, Points
from core.model.edits import with_group
from core.shapes.members import drawn_members, shapes_of
from core.statics.connections import (
    Connection,
    Side,
    connections_of,
    directions,
    elastic_forces,
    moments_about,
)
from geometry import clearance
from geometry.arrays import Floats, Point, as_pairs
from geometry.frames import Frame
from geometry.region import AXES, FAR, Region

_STEP = 0.6
"""Diameters between the stations of an area's boundary, where a moment curves it."""


def _locate(connections: Sequence[Connection], group: int, point: int) -> tuple[Connection, int]:
    """The connection that holds a group's fastener, and that fastener's place in it."""
    return next(
        (connection, own.start + point)
        for connection in connections
        for index, own in connection.slices
        if index == group
    )


def _as_free_layout(joint: Joint, group: int, moving: int | None) -> tuple[Joint, int]:
    """The group as a free layout, with one more fastener unless one is `moving`."""
    old = joint.groups[group]
    points = as_pairs(old.points)
    if moving is None:
        member = joint.member(old.member)
        extra = old.points.mean(axis=0) if old.count else (member.depth, member.offset)
        moving, points = len(points), points + as_pairs(extra)
    return with_group(joint, group, replace(old, pattern=Points(points))), moving


def _bounded_sides(joint: Joint, connection: Connection) -> Iterator[tuple[Side, Region]]:
    """An automatic plate follows its fasteners, so it bounds nothing."""
    for side in connection.sides:
        if side.part != PLATE:
            yield side, shapes_of(joint).by_name[side.part].body
        elif region := fastening_region(joint):
            yield side, region


def _needed_at(side: Side, moving: int) -> clearance.Needed:
    """The distances needed by the fastener `moving` at any place, the forces shared out anew."""
    connection = side.connection
    others = np.delete(connection.points, moving, axis=0)
    count, total, squares = len(others) + 1, others.sum(axis=0), (others * others).sum()
    turn = Frame(connection.member.angle - side.frame.angle)
    sign = 1.0 if side.part == connection.member.name else -1.0
    (turn_cos, turn_sin), _ = sign * turn.axes

    def needed(places: Floats, towards: Floats) -> Floats:
        points = turn.to_local(places)
        centroids = (total + points) / count
        polar = (
            squares + (points * points).sum(axis=1) - count * (centroids * centroids).sum(axis=1)
        )
        moments = moments_about(connection.actions, centroids, connection.eccentric)
        own_u, own_v = elastic_forces(connection.actions, moments, points - centroids, count, polar)
        along, across = own_u * turn_cos - own_v * turn_sin, own_u * turn_sin + own_v * turn_cos
        cos, sin = directions(along, across, np.sqrt(along * along + across * across))
        if isinstance(side.rules, SquareRule):
            return side.rules.towards((cos * towards[:, 0] + sin * towards[:, 1]).max(axis=0))
        farthest: Floats = side.rules.along_ray(int((AXES @ towards[0]).argmax()), cos, sin).max(
            axis=0
        )
        return farthest

    return needed


def _area_in(joint: Joint, side: Side, region: Region, moving: int) -> BaseGeometry:
    """Where one part lets the fastener `moving` stand."""
    connection, rules = side.connection, side.rules
    has_moment = connection.eccentric or connection.actions[:, 2].any()
    step = _STEP * connection.fastener.d if has_moment else FAR
    if isinstance(rules, SquareRule):
        area, radius = region.polygon, float(rules.edge(0.0, 0.0))
        sweeps = list(clearance.sweeps_square_to_sides(region, rules.reach, step))
        visible = area
    else:
        low, high = (-FAR, FAR) if side.part == PLATE else drawn_members(joint)[side.part].u_range
        visible = shapely.box(low, -FAR, high, FAR)
        window = shapely.box(low - 2 * rules.reach, -FAR, high + 2 * rules.reach, FAR)
        area, radius = region.polygon, rules.a4c.most
        sweeps = list(clearance.sweeps_along_axes(region, window, step))
    clear = clearance.clear_area(area, radius, sweeps, _needed_at(side, moving), rules.reach)
    return side.frame.shape_to_global(clear & visible)


def _areas(shape: BaseGeometry) -> shapely.MultiPolygon:
    """Without the lines and slivers that an intersection can leave."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon(
        [p for p in parts if isinstance(p, shapely.Polygon) and p.area > 1e-6]
    )


def permitted_area(
    joint: Joint, basis: Basis, group: int, moving: int | None = None
) -> shapely.MultiPolygon:
    """Where a fastener of the group keeps its end and edge distances, in every load case.

    It is the fastener `moving`, or else one more. The others stay where they are, so the area holds
    for a whole drag. It stops where the members' drawing does.
    """
    trial, moving = _as_free_layout(joint, group, moving)
    connection, index = _locate(connections_of(trial, basis), group, moving)
    each = [
        _area_in(joint, side, region, index) for side, region in _bounded_sides(trial, connection)
    ]
    return _areas(shapely.intersection_all(shapely.make_valid(np.array(each))))


def _sides_in(connections: Sequence[Connection], part: str) -> list[Side]:
    return [side for connection in connections for side in connection.sides if side.part == part]


def keep_out_boxes(
    joint: Joint, basis: Basis, group: int, moving: int | None = None
) -> list[shapely.Polygon]:
    """The a1 × a2 box about each other fastener, which that same fastener must stay out of.

    Each is the largest over the load cases, under the present forces.
    """
    trial, moving = _as_free_layout(joint, group, moving)
    connections = connections_of(trial, basis)
    connection, index = _locate(connections, group, moving)
    boxes = []
    for own in filter(has_grain, connection.sides):
        least = np.array([spacing[:, index].max() for spacing in own.spacings])
        for side in _sides_in(connections, own.part):
            sizes = np.maximum(
                np.column_stack([spacing.max(axis=0) for spacing in side.spacings]), least
            )
            keep = np.arange(len(sizes)) != (index if side.connection is connection else -1)
            centres = side.frame.to_global(side.points[keep])
            boxes += clearance.boxes(centres, sizes[keep], side.frame.axes[0])
    return boxes


def _to_boundary(side: Side, region: Region, index: int) -> Iterator[Clearance]:
    """To each end and edge of one part, under the load case that needs the most there."""
    point = side.points[index : index + 1]
    if not region.contains(point)[0]:
        return
    if isinstance(side.rules, DistanceTable):
        for ray, actual in enumerate(side.rays_in(region)[:, index].tolist()):
            if actual < np.inf:
                yield ray_clearance(
                    side, int(side.needed[ray, :, index].argmax()), index, ray, actual
                )
        return
    _, distances, normals = region.square_distances(point, side.rules.reach)
    cos, sin = (component[:, index] for component in side.direction)
    for actual, normal in zip(distances.tolist(), normals, strict=True):
        yield square_clearance(
            side, int((cos * normal[0] + sin * normal[1]).argmax()), index, normal, actual
        )


def clearances(joint: Joint, basis: Basis, group: int, point: int) -> list[Clearance]:
    """One fastener's distances to each end and edge, and to its worst neighbour."""
    connections = connections_of(joint, basis)
    connection, index = _locate(connections, group, point)
    found = [
        c
        for side, region in _bounded_sides(joint, connection)
        for c in _to_boundary(side, region, index)
    ]
    for own in filter(has_grain, connection.sides):
        sides = _sides_in(connections, own.part)
        owner = next(i for i, side in enumerate(sides) if side.connection is connection)
        neighbours = Neighbours(sides, around=(owner, index))
        at = neighbours.starts[owner] + index
        if gaps := neighbours.nearest(neighbours.worst_case(), at):
            found.append(better_of(gaps))
    return found


def loaded_sides(joint: Joint, basis: Basis, group: int) -> list[tuple[Point, ...]]:
    """The ends and edges of the timber that the group's fasteners push towards, as drawn."""
    if not joint.groups[group].count:
        return []
    lines = []
    drawn = drawn_members(joint)
    for side in _locate(connections_of(joint, basis), group, 0)[0].sides:
        if side.part == PLATE:
            continue
        outline = Region(side.frame.shape_to_local(drawn[side.part].outline))
        rays = shapes_of(joint).by_name[side.part].body.rays(side.points)
        pushes = np.array([sign * part for part in side.direction for sign in (1, -1)]).max(axis=1)
        ray, index = np.nonzero((pushes > 1e-6) & (rays > 0) & (rays < np.inf))
        hits = shapely.MultiPoint(side.points[index] + AXES[ray] * rays[ray, index, None])
        for ends in zip(outline.starts, outline.ends, strict=True):
            if shapely.dwithin(shapely.LineString(ends), hits, 1e-3):
                lines.append(as_pairs(side.frame.to_global(ends)))
    return lines


def usable_height(joint: Joint, basis: Basis, group: int) -> float:
    """h_u: the member's least depth, less the edge distance that each side needs."""
    trial = joint if joint.groups[group].count else _as_free_layout(joint, group, None)[0]
    side = _locate(connections_of(trial, basis), group, 0)[0].own
    neck = shapes_of(joint).by_name[side.part].neck
    return neck - float(side.needed[2:].max(axis=(1, 2)).sum())
