"""The plate's outline and its openings, each a ring of corners in (x, y). A side may be an arc."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from core.checks import JointResult
from core.language import Text
from core.model import Fastener, InputError, Joint
from core.model.edits import removed, replaced
from geometry.arcs import Corner, bulge_of, corner_at, flattened
from geometry.arrays import Floats, Point, as_pairs
from gui.edits.hosts import with_plate

Ring = tuple[Corner, ...]


def corners_of(result: JointResult) -> Ring:
    """As drawn, or of the automatic outline; none if there is no plate to show."""
    if result.joint.plate is None or result.plate is None:
        return ()
    return result.joint.plate.outline or as_pairs(result.plate.exterior.coords[:-1])


def rings_of(result: JointResult) -> tuple[Ring, ...]:
    """The outline, then the openings."""
    outline, plate = corners_of(result), result.joint.plate
    return (outline, *plate.openings) if outline and plate else ()


def with_rings(joint: Joint, rings: Sequence[Ring]) -> Joint:
    """The outline becomes the user's, which sizing leaves alone. No ring makes it automatic."""
    if joint.plate is None:
        return joint
    outline = rings[0] if rings else None
    plate = replace(joint.plate, outline=outline, openings=tuple(rings[1:]), sized=False)
    return replace(joint, plate=plate)


def with_outline(joint: Joint, corners: Sequence[Corner] | None) -> Joint:
    """None goes back to the automatic outline, which has no openings."""
    if joint.plate is None or not corners:
        return with_rings(joint, ())
    return with_rings(joint, (tuple(corners), *joint.plate.openings))


def with_drawn_plate(joint: Joint, corners: Sequence[Point], fastener: Fastener) -> Joint:
    """A new outline, with those of the openings that lie inside it."""
    joint = with_plate(joint, fastener)
    openings = joint.plate.openings if joint.plate else ()
    bare = with_rings(joint, [tuple(corners)])
    area = shapely.Polygon(corners)
    kept = (ring for ring in openings if area.contains_properly(shapely.Polygon(flattened(ring))))
    return with_rings(bare, [tuple(corners), *kept])


def with_opening(result: JointResult, ring: Ring) -> Joint:
    """An automatic outline stays as it now is, so that the opening remains inside it."""
    if not (rings := rings_of(result)):
        raise InputError(Text("draw the plate, or place its fasteners, before cutting an opening"))
    return with_rings(result.joint, (*rings, ring))


def round_hole(centre: Point, diameter: float) -> Ring:
    """Two half circles."""
    x, y = centre
    return (x + diameter / 2, y, 1.0), (x - diameter / 2, y, 1.0)


def shifted_ring(ring: Ring, by: Floats) -> Ring:
    return tuple(corner_at((by + c[:2]).round(6).tolist(), bulge_of(c)) for c in ring)


def with_corner_at(ring: Ring, index: int, point: Point) -> Ring:
    """The arcs either side keep their angles."""
    return replaced(ring, index, corner_at(point, bulge_of(ring[index])))


def with_bulge(ring: Ring, index: int, bulge: float) -> Ring:
    """Of the side that leaves that corner."""
    return replaced(ring, index, corner_at(ring[index], bulge))


def with_corner_after(ring: Ring, index: int, point: Point) -> Ring:
    """An arc becomes two, each of half its angle."""
    half = math.tan(math.atan(bulge_of(ring[index])) / 2)
    ring = with_bulge(ring, index, half)
    return (*ring[: index + 1], corner_at(point, half), *ring[index + 1 :])


def without_corner(ring: Ring, index: int) -> Ring:
    """The two sides become one, which turns through the angles of both if they were arcs."""
    before = (index - 1) % len(ring)
    quarter_angle = math.atan(bulge_of(ring[before])) + math.atan(bulge_of(ring[index]))
    bulge = float(np.round(math.tan(quarter_angle), 12))
    return removed(with_bulge(ring, before, bulge), index)
