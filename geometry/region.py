"""A polygon as arrays, for measuring many points or sections at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon

from geometry.arrays import TOLERANCE, Flags, Floats, Ints, left_of

FAR = 400_000.0
"""Where a member that has no end is taken to stop. Distances over half of this are infinite."""

AXES = np.array([[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]])
"""The order of the four rays from a point: +u, −u, +v, −v."""

_GRAZING = 1e-6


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

    def span(self, line: int) -> tuple[float, float]:
        crossings = self.positions[line, self.signs[line] != 0]
        return (float(crossings.min()), float(crossings.max())) if len(crossings) else (0.0, 0.0)


@dataclass(frozen=True)
class Neck:
    """A line that cuts a region in two. `piece` lies to the right, going from its first end."""

    ends: Floats
    piece: Polygon

    @property
    def normal(self) -> Floats:
        """Out of the piece."""
        run = self.ends[1] - self.ends[0]
        return left_of(run / np.hypot(*run))


class Region:
    """A polygon's sides run from `starts` to `ends`, with the inside on their left."""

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
        self._convex = not holes and not self.reflex.any()
        if not self._convex:
            shapely.prepare(self.polygon)

    @cached_property
    def reflex(self) -> Flags:
        """For each side, whether the corner at its end points inwards. Outer ring only."""
        turn: Floats = (self.outward * np.concatenate([self.tangents[1:], self.tangents[:1]])).sum(
            axis=1
        )
        return turn > 1e-9

    @cached_property
    def necks(self) -> list[Neck]:
        """The shortest way across the region from each inward corner."""
        found, count = [], len(self.ends)
        for side in np.flatnonzero(self.reflex).tolist():
            corner, following = self.ends[side], (side + 1) % count
            along, depth = (values[:, 0] for values in self._on_sides(corner[None]))
            feet = self.starts + along.clip(0, self.lengths)[:, None] * self.tangents
            inwards = ((feet - corner) @ self.outward[[side, following]].T).min(axis=1) < -_GRAZING
            distances = np.where(inwards & (depth > _GRAZING), np.hypot(*(feet - corner).T), np.inf)
            far = int(distances.argmin())
            if distances[far] < np.inf and far != following:
                found.append(self._neck(side, corner, far, feet[far]))
        return found

    def _neck(self, first: int, start: Floats, last: int, end: Floats) -> Neck:
        """From `start` on the side `first` to `end` on the side `last`."""
        count = len(self.ends)
        passed = self.ends[(first + np.arange((last - first) % count)) % count]
        return Neck(np.array([start, end]), Polygon([start, *passed, end]))

    def separate_crossings(self, normals: Floats, offsets: Floats) -> list[Neck]:
        """Of the lines that cross the region more than once, each crossing on its own."""
        sections, found = self.sections(normals, offsets), []
        for line in np.flatnonzero(np.abs(sections.signs).sum(axis=1) > 2):
            sides = np.flatnonzero(sections.signs[line])
            sides = sides[np.argsort(sections.positions[line, sides])]
            ends = offsets[line] * normals[line] + np.outer(
                sections.positions[line, sides], left_of(normals[line])
            )
            found += [
                self._neck(sides[low + 1], ends[low + 1], sides[low], ends[low])
                for low in range(0, len(sides) - 1, 2)
                if np.hypot(*(ends[low + 1] - ends[low])) > TOLERANCE
            ]
        return found

    def contains(self, points: Floats) -> Flags:
        if self._convex:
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

    def _on_sides(self, points: Floats) -> tuple[Floats, Floats]:
        """(sides, n): each point's place along each side, and its distance inside that line."""
        along = self.tangents @ points.T - (self.tangents * self.starts).sum(axis=1)[:, None]
        depth = self._offsets - self.outward @ points.T
        return along, depth

    def clearance(self, points: Floats) -> Floats:
        """The distance from each point to the nearest point of the boundary."""
        along, depth = self._on_sides(points)
        beyond = np.maximum(np.maximum(-along, along - self.lengths[:, None]), 0.0)
        distance: Floats = np.sqrt((beyond * beyond + depth * depth).min(axis=0))
        return distance

    def nearest_boundary_point(self, point: Floats) -> Floats:
        line = shapely.shortest_line(self.polygon.boundary, shapely.Point(point))
        nearest: Floats = shapely.get_coordinates(line)[0]
        return nearest

    def side_spans(self, reach: float) -> tuple[Floats, Floats]:
        """Each side's range along itself, carried on by `reach` past its outward corners."""
        before = np.where(self.reflex[np.arange(-1, len(self.reflex) - 1)], 0.0, -reach)
        return before, self.lengths + np.where(self.reflex, 0.0, reach)

    def square_distances(self, points: Floats, reach: float) -> tuple[Ints, Floats, Floats]:
        """Distances square to the sides, and straight to inward corners.

        Returns the point, the distance and its direction for each of them that is under `reach`,
        and for the nearest of each point, sorted by point.
        """
        along, depth = self._on_sides(points)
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
