"""Six-node triangles over an outline, fine at the holes and growing away from them."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree
from shapely import Polygon

from geometry.arrays import Floats, Ints

_CLEAR = 0.45
"""Of the local element size: how near a point may come to the outline or to another ring."""
_LARGEST = 1.2
"""At the coarsest, the element size over the part's mean half-width."""
_MOST_SLENDER = 400.0


@dataclass(frozen=True, eq=False)
class Mesh:
    """`elements` list three corners, then the middles of the sides that face them."""

    points: Floats
    elements: Ints
    rim_elements: int
    triangulation: Delaunay
    element_of: Ints
    """For each triangle of the triangulation, its element; -1 outside the outline."""

    def locate(self, points: Floats) -> tuple[Ints, Floats]:
        """The element of each point, or -1, and the values of its six shape functions there."""
        triangle = self.triangulation.find_simplex(points)
        element = np.where(triangle >= 0, self.element_of[triangle], -1)
        corners = self.points[self.elements[element, :3]] - points[:, None]
        ahead, behind = np.roll(corners, -1, axis=1), np.roll(corners, 1, axis=1)
        areas = ahead[..., 0] * behind[..., 1] - ahead[..., 1] * behind[..., 0]
        share = areas / areas.sum(axis=1, keepdims=True)
        middles = 4 * np.roll(share, -1, axis=1) * np.roll(share, 1, axis=1)
        return element, np.hstack([share * (2 * share - 1), middles])


def _border(outline: Polygon, holes: KDTree, finest: float, largest: float, angle: float) -> Floats:
    """The outline's corners, and its sides halved until they suit the distance to the holes."""
    rings = [shapely.get_coordinates(ring) for ring in (outline.exterior, *outline.interiors)]
    starts = np.concatenate([ring[:-1] for ring in rings])
    ends = np.concatenate([ring[1:] for ring in rings])
    points = [starts]
    while len(starts):
        middles = (starts + ends) / 2
        wanted = np.clip(holes.query(middles)[0] * angle, finest, largest)
        long = np.hypot(*(ends - starts).T) > 1.4 * wanted
        points.append(middles[long])
        starts, ends = np.vstack([starts[long], points[-1]]), np.vstack([points[-1], ends[long]])
    return np.concatenate(points)


def _rings(holes: KDTree, radii: Floats, largest: float, count: int) -> tuple[Floats, Floats]:
    """Points on ever wider rings about each hole, where it is the nearest, and their spacings."""
    angle = 2 * math.pi / count
    outwards = math.ceil(math.log(largest / radii.min() / angle, 1 + angle))
    levels = np.arange(-(count // 8), max(outwards, 1))
    turns = np.exp(1j * angle * (np.arange(count) + levels[:, None] / 2))
    offsets = (radii[:, None, None] * (1 + angle) ** levels[:, None] * turns).ravel()
    points = np.repeat(holes.data, turns.size, axis=0) + offsets.view(np.float64).reshape(-1, 2)
    distances = np.abs(offsets)
    alone = np.asarray(holes.query(points, k=2)[0])[:, 1] > distances * (1 + _CLEAR * angle)
    return points[alone], distances[alone] * angle


def _background(outline: Polygon, size: float) -> Floats:
    low, high = np.reshape(outline.bounds, (2, 2))
    x, y = (np.linspace(a, b, round((b - a) / size) + 2) for a, b in zip(low, high, strict=True))
    return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)


def _vertices(outline: Polygon, centres: Floats, radii: Floats, count: int) -> Floats:
    holes, angle = KDTree(centres), 2 * math.pi / count
    finest = float(radii.min()) * angle
    half_width = max(2 * outline.area / outline.length, outline.length / _MOST_SLENDER)
    largest = max(_LARGEST * angle * half_width, finest)
    rings, spacings = _rings(holes, radii, largest, count)
    grid = _background(outline, largest)
    grid = grid[KDTree(np.vstack([rings, centres])).query(grid)[0] > 0.7 * largest]
    inner = np.vstack([rings, grid])
    spacings = np.concatenate([spacings, np.full(len(grid), largest)])
    kept = shapely.contains_xy(outline, *inner.T)
    kept[kept] = shapely.distance(outline.boundary, shapely.points(inner[kept])) > (
        _CLEAR * spacings[kept]
    )
    return np.vstack([_border(outline, holes, finest, largest, angle), inner[kept]])


def mesh_around(outline: Polygon, centres: Floats, radii: Floats, count: int) -> Mesh:
    """`count` is the number of elements around each hole's rim. The fastener fills its hole."""
    vertices = _vertices(outline, centres, radii, count)
    triangulation = Delaunay(vertices)
    corners = vertices[triangulation.simplices]
    first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    areas = np.abs(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])
    solid = areas > 1e-4 * np.maximum((first**2).sum(axis=1), (second**2).sum(axis=1))
    kept = solid & shapely.contains_xy(outline, *corners.mean(axis=1).T)
    used, triangles = np.unique(triangulation.simplices[kept], return_inverse=True)
    triangles, size = triangles.reshape(-1, 3), len(used)
    ahead, behind = np.roll(triangles, -1, axis=1), np.roll(triangles, 1, axis=1)
    keys = np.minimum(ahead, behind) * size + np.maximum(ahead, behind)
    sides, middles = np.unique(keys, return_inverse=True)
    points = vertices[used]
    return Mesh(
        np.vstack([points, (points[sides // size] + points[sides % size]) / 2]),
        np.hstack([triangles, size + middles.reshape(-1, 3)]),
        count,
        triangulation,
        np.where(kept, np.cumsum(kept) - 1, -1),
    )
