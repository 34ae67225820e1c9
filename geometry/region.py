"""A polygon as arrays, for measuring many points or sections at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from geometry.arrays import TOLERANCE, Flags, Floats, Ints, left_of

FAR = 400_000.0
"""Where a member that has no end is taken to stop. Distances over half of this are infinite."""

AXES = np.array([[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]])
"""The order of the four rays from a point: +u, −u, +v, −v."""

_GRAZING = 1e-6


def distances_towards(runs: Floats, ways: Floats) -> Floats:
    """(…, ways): how far off the end of each of some vectors counts, looking each unit way.

    Within 60° of a way it counts at its true distance. Beyond, it counts at half the distance at
    which that way would meet a wall through it; and from 90° on, not at all.
    """
    squared = (runs * runs).sum(axis=-1, keepdims=True)
    lengths, ahead = np.sqrt(squared), runs @ ways.T
    to_wall = squared / np.maximum(ahead, _GRAZING)
    in_view = (ahead > _GRAZING * lengths) | (lengths < _GRAZING)
    return np.where(in_view, np.maximum(lengths, to_wall / 2), np.inf)


@dataclass(frozen=True)
class Sections:
    """Where lines cross a region: positions along each line, +1 on leaving and −1 on entering."""

    positions: Floats
    signs: Floats

    def moment(self, power: int) -> Floats:
        """The integral of s^power over the part of each line that is inside."""
        integral: Floats = (self.signs * self.positions ** (power + 1)).sum(axis=1) / (power + 1)
        return integral

    def properties(self) -> tuple[Floats, Floats, Floats]:
        """Each section's length, its centre, and its second moment about that centre."""
        weighted = self.signs * self.positions
        length = weighted.sum(axis=1)
        weighted *= self.positions
        centre = weighted.sum(axis=1) / np.maximum(2 * length, _GRAZING)
        return length, centre, (weighted * self.positions).sum(axis=1) / 3 - length * centre**2

    def between(self, low: Floats, high: Floats) -> "Sections":
        clipped = np.minimum(np.maximum(self.positions, low[:, None]), high[:, None])
        return Sections(clipped, self.signs)

    def piece_lengths(self) -> Floats:
        """(lines, pieces): the length of each stretch of material on each line, then zeros."""
        entries = np.sort(np.where(self.signs < 0, self.positions, FAR), axis=1)
        exits = np.sort(np.where(self.signs > 0, self.positions, FAR), axis=1)
        lengths: Floats = exits - entries
        return lengths

    def span(self, line: int) -> tuple[float, float]:
        crossings = self.positions[line, self.signs[line] != 0]
        return (float(crossings.min()), float(crossings.max())) if len(crossings) else (0.0, 0.0)


class Region:
    """A polygon's sides run from `starts` to `ends`, with the inside on their left.

    `ring` is 0 for the sides of the outline, and counts the openings from 1.
    """

    def __init__(self, polygon: Polygon) -> None:
        self.polygon = shapely.orient_polygons(polygon)
        holes = self.polygon.interiors if shapely.get_num_interior_rings(polygon) else ()
        rings = [shapely.get_coordinates(ring) for ring in (self.polygon.exterior, *holes)]
        starts = np.concatenate([ring[:-1] for ring in rings])
        ends = np.concatenate([ring[1:] for ring in rings])
        lengths = np.hypot(*(ends - starts).T)
        real = lengths > _GRAZING
        self.starts: Floats = starts[real]
        self.ends: Floats = ends[real]
        self.lengths: Floats = lengths[real]
        self.tangents: Floats = (self.ends - self.starts) / self.lengths[:, None]
        self.outward: Floats = -left_of(self.tangents)
        self._offsets: Floats = (self.outward * self.starts).sum(axis=1)[:, None]
        self.has_openings = len(rings) > 1
        self.ring: Ints = np.arange(len(rings)).repeat([len(ring) - 1 for ring in rings])[real]
        for shared in (
            self.starts,
            self.ends,
            self.lengths,
            self.tangents,
            self.outward,
            self.ring,
        ):
            shared.flags.writeable = False
        self.is_convex = not self.has_openings and not self.reflex.any()
        if not self.is_convex:
            shapely.prepare(self.polygon)

    @cached_property
    def _following(self) -> Ints:
        """For each side, the next one round its own ring."""
        following = np.arange(1, len(self.ring) + 1)
        first_of_ring = self.ring.searchsorted(self.ring)
        past_the_ring = self.ring.searchsorted(self.ring, side="right")
        return np.where(following < past_the_ring, following, first_of_ring)

    @cached_property
    def reflex(self) -> Flags:
        """For each side, whether the corner at its end points inwards, as an opening's do."""
        turn: Floats = (self.outward * self.tangents[self._following]).sum(axis=1)
        inwards = turn > 1e-9
        inwards.flags.writeable = False
        return inwards

    @cached_property
    def solid(self) -> "Region":
        """The same outline with its openings filled in."""
        return Region(Polygon(self.polygon.exterior)) if self.has_openings else self

    @cached_property
    def openings(self) -> list[Floats]:
        """The corners of each opening."""
        return [self.starts[self.ring == ring] for ring in range(1, self.ring[-1] + 1)]

    def covers(self, shape: BaseGeometry, margin: float) -> bool:
        """Whether a shape lies on the region, or at most `margin` off it."""
        return bool(self.polygon.covers(shape) or self.polygon.buffer(margin).covers(shape))

    def contains(self, points: Floats) -> Flags:
        if self.is_convex:
            return np.asarray((self._offsets > self.outward @ points.T).all(axis=0))
        return shapely.contains_xy(self.polygon, points[:, 0], points[:, 1])

    @cached_property
    def _walls(self) -> tuple[Ints, Floats, Floats, Floats, Floats, Floats]:
        """The sides that each ray can hit, ray after ray.

        For each: where that ray's walls start, the direction across it, the range that it blocks,
        and the distance to it as a linear function of the point.
        """
        facing = AXES @ self.outward.T
        ray, side = np.nonzero(facing > 1e-9)
        across = left_of(AXES)[ray]
        first, second = (
            (across * corners[side]).sum(axis=1)[:, None] for corners in (self.starts, self.ends)
        )
        gradient = self.outward[side] / facing[ray, side, None]
        low, high = np.minimum(first, second) - _GRAZING, np.maximum(first, second) + _GRAZING
        base = (gradient * self.starts[side]).sum(axis=1)[:, None]
        return np.searchsorted(ray, range(4)), across, low, high, base, gradient

    def rays(self, points: Floats) -> Floats:
        """(4, n): how far each point can go along `AXES`. Zero for a point outside."""
        firsts, across, low, high, base, gradient = self._walls
        place, reach = across @ points.T, base - gradient @ points.T
        reach[(place < low) | (place > high) | (reach < 0) | (reach > FAR / 2)] = np.inf
        nearest: Floats = np.minimum.reduceat(reach, firsts)
        nearest[:, ~self.contains(points)] = 0.0
        return nearest

    def on_sides(self, points: Floats) -> tuple[Floats, Floats]:
        """(sides, n): each point's place along each side, and its distance inside that line."""
        along = self.tangents @ points.T - (self.tangents * self.starts).sum(axis=1)[:, None]
        depth = self._offsets - self.outward @ points.T
        return along, depth

    def clearance(self, points: Floats) -> Floats:
        """The distance from each point to the nearest point of the boundary."""
        along, depth = self.on_sides(points)
        beyond = np.maximum(np.maximum(-along, along - self.lengths[:, None]), 0.0)
        distance: Floats = np.sqrt((beyond * beyond + depth * depth).min(axis=0))
        return distance

    def to_sides(self, points: Floats) -> Floats:
        """(sides, n, 2): from each point to the nearest point of each side."""
        along = self.on_sides(points)[0].clip(0.0, self.lengths[:, None])
        feet: Floats = self.starts[:, None] + along[..., None] * self.tangents[:, None]
        return feet - points

    def nearest_boundary_point(self, point: Floats) -> Floats:
        line = shapely.shortest_line(self.polygon.boundary, shapely.Point(point))
        nearest: Floats = shapely.get_coordinates(line)[0]
        return nearest

    def side_spans(self, reach: float) -> tuple[Floats, Floats]:
        """Each side's range along itself, carried on by `reach` past its outward corners."""
        before = np.empty(len(self.reflex))
        before[self._following] = np.where(self.reflex, 0.0, -reach)
        return before, self.lengths + np.where(self.reflex, 0.0, reach)

    def square_distances(self, points: Floats, reach: float) -> tuple[Ints, Floats, Floats]:
        """Distances square to the sides, and straight to inward corners.

        Returns the point, the distance and its direction for each of them that is under `reach`,
        and for the nearest of each point, sorted by point.
        """
        along, depth = self.on_sides(points)
        low, high = self.side_spans(reach)
        facing = (along >= low[:, None]) & (along <= high[:, None]) & (depth >= 0)
        distances = np.where(facing, depth, FAR)
        corners = self.ends[self.reflex]
        if len(corners):
            to_corners = np.linalg.norm(corners[:, None] - points, axis=2)
            distances = np.concatenate([distances, to_corners])
        near = distances <= np.maximum(reach, distances.min(axis=0)) + TOLERANCE
        point, feature = np.nonzero(near.T)
        distance = distances[feature, point]
        directions = np.concatenate([self.outward, corners])[feature]
        to_corner = feature >= len(self.outward)
        if to_corner.any():
            offsets = directions[to_corner] - points[point[to_corner]]
            directions[to_corner] = offsets / np.maximum(distance[to_corner], _GRAZING)[:, None]
        return point, distance, directions

    def sections(self, normals: Floats, offsets: Floats) -> Sections:
        """Cut along the lines p·normal = offset. Positions run to the left of each normal."""
        first = normals @ self.starts.T - offsets[:, None]
        second = normals @ self.ends.T - offsets[:, None]
        signs = (first > 0).astype(np.float64) - (second > 0)
        share = first * signs / np.maximum(np.abs(first - second), 1e-12)
        tangents = left_of(normals)
        positions = tangents @ self.starts.T + share * (tangents @ (self.ends - self.starts).T)
        return Sections(positions, signs)
