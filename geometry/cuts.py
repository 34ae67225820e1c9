"""Blanks of timber in their own frame, and the cuts that fit one against another."""

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from geometry.arrays import Floats, Point, left_of
from geometry.frames import direction
from geometry.region import FAR, Region


def largest_piece(shape: BaseGeometry) -> Polygon:
    """The biggest polygon in a shape, without the corners that rounding leaves on its sides."""
    pieces = [part for part in shapely.get_parts(shape) if isinstance(part, Polygon)]
    piece = max(pieces, key=lambda polygon: polygon.area, default=Polygon()).simplify(1e-5)
    return piece if isinstance(piece, Polygon) else Polygon()


def half_plane(point: Floats, normal: Floats) -> Polygon:
    """Everything on the side of `point` that `normal` points to."""
    along, out = 4 * FAR * left_of(normal), 4 * FAR * normal
    return Polygon([point - along, point + along, point + along + out, point - along + out])


def bar(offset: float, near: Point, far: Point) -> Polygon:
    """An endless bar about v = `offset`, tapering between two stations given as (u, depth)."""
    stations = [(-FAR, near[1]), near, far, (FAR, far[1])]
    lower = [(u, offset - depth / 2) for u, depth in stations]
    upper = [(u, offset + depth / 2) for u, depth in reversed(stations)]
    return largest_piece(Polygon(lower + upper))


def with_end(blank: Polygon, start: Point, skew: float) -> Polygon:
    """Saw the blank off through `start`, `skew` degrees off square."""
    return largest_piece(blank & half_plane(np.array(start), direction(skew)))


def prolonged(outline: Polygon, beyond: float, sign: float) -> Polygon:
    """Carry an outline on for ever wherever its sides lie at sign × u ≥ `beyond`."""
    region = Region(outline)
    extensions = [
        Polygon([start, end, (sign * FAR, end[1]), (sign * FAR, start[1])])
        for start, end, normal in zip(region.starts, region.ends, region.outward, strict=True)
        if min(sign * start[0], sign * end[0]) >= beyond - 1e-6 and sign * normal[0] > 1e-6
    ]
    return largest_piece(shapely.union_all([outline, *extensions]))


def face_met(host: Polygon, offset: float, facing: Floats) -> tuple[Floats, Floats] | None:
    """The side of `host`, turned about towards `facing`, that the axis v = `offset` meets.

    Returns a point on it and its outward normal, or None if the axis meets no such side.
    """
    region = Region(host)
    crossings = region.sections(np.array([[0.0, -1.0]]), np.array([-offset]))
    met = (crossings.signs[0] > 0) & (region.outward @ facing > 0.7)
    if not met.any():
        return None
    side = int(np.argmax(np.where(met, crossings.positions[0], -np.inf)))
    return np.array([crossings.positions[0, side], offset]), region.outward[side]
