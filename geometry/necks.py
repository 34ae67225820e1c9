"""Where an outline that is not convex is narrow, and how far it is round its inward corners."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from geometry.arrays import TOLERANCE, Flags, Floats, Ints, left_of
from geometry.cuts import largest_piece
from geometry.region import Region

_MOST_CORNERS = 48
"""Arcs and traced outlines have hundreds of inward corners. So many keep a check fast."""
_GRAZING = 1e-6


@dataclass(frozen=True)
class Neck:
    """A line that cuts an outline in two. `piece` lies to the right, going from its first end."""

    ends: Floats
    piece: Polygon

    @property
    def normal(self) -> Floats:
        """Out of the piece."""
        run = self.ends[1] - self.ends[0]
        return left_of(run / np.hypot(*run))

    def holds(self, points: Floats) -> Flags:
        """Whether each point is in the piece, on its edge or on the neck."""
        return np.asarray(shapely.dwithin(self.piece, shapely.points(points), TOLERANCE))


def inward_corners(region: Region) -> Ints:
    """The sides that end at an inward corner. Of too many, those that best keep the shape."""
    sides = np.flatnonzero(region.reflex)
    chosen, tolerance = sides, TOLERANCE
    while len(chosen) > _MOST_CORNERS + 4 * len(region.openings):
        tolerance *= 2
        kept = shapely.get_coordinates(region.polygon.simplify(tolerance))
        chosen = sides[np.isin(region.ends[sides] @ (1, 1j), kept @ (1, 1j))]
        if tolerance > region.lengths.max():
            break
    return chosen


def _neck(outline: Region, first: int, start: Floats, last: int, end: Floats) -> Neck:
    """From `start` on the side `first` to `end` on the side `last`."""
    count = len(outline.ends)
    passed = outline.ends[(first + np.arange((last - first) % count)) % count]
    return Neck(np.array([start, end]), Polygon([start, *passed, end]))


def necks_of(outline: Region) -> list[Neck]:
    """The shortest way across an outline without openings, from each inward corner."""
    found = []
    for side in inward_corners(outline).tolist():
        corner, following = outline.ends[side], (side + 1) % len(outline.ends)
        runs = outline.to_sides(corner[None])[:, 0]
        goes_inwards = (runs @ outline.outward[[side, following]].T).min(axis=1) < -_GRAZING
        meets_from_inside = (runs * outline.outward).sum(axis=1) > _GRAZING
        distances = np.where(goes_inwards & meets_from_inside, np.hypot(*runs.T), np.inf)
        far = int(distances.argmin())
        if distances[far] < np.inf and far != following:
            found.append(_neck(outline, side, corner, far, corner + runs[far]))
    return found


def necks_of_pockets(region: Region) -> list[Neck]:
    """The mouth and the necks of each tongue of material that an opening wraps round."""
    found = []
    for opening in map(Polygon, region.openings):
        hull = opening.convex_hull
        for pocket in shapely.get_parts(hull - opening):
            if pocket.area < 1 or not isinstance(pocket, Polygon):
                continue
            tongue = Region(pocket)
            middles = [shapely.Point(middle) for middle in (tongue.starts + tongue.ends) / 2]
            mouth = int(np.argmax([opening.distance(middle) for middle in middles]))
            found.append(Neck(np.array([tongue.ends[mouth], tongue.starts[mouth]]), pocket))
            for neck in necks_of(tongue):
                if neck.piece.dwithin(middles[mouth], TOLERANCE):
                    rest = largest_piece(pocket - neck.piece.buffer(_GRAZING))
                    found.append(Neck(neck.ends[::-1], rest))
                else:
                    found.append(neck)
    return found


def separate_crossings(outline: Region, normals: Floats, offsets: Floats) -> list[Neck]:
    """Of the lines that cross an outline without openings more than once, each crossing."""
    sections, found = outline.sections(normals, offsets), []
    for line in np.flatnonzero(np.abs(sections.signs).sum(axis=1) > 2):
        sides = np.flatnonzero(sections.signs[line])
        sides = sides[np.argsort(sections.positions[line, sides])]
        places = sections.positions[line, sides]
        ends = offsets[line] * normals[line] + np.outer(places, left_of(normals[line]))
        found += [
            _neck(outline, sides[low + 1], ends[low + 1], sides[low], ends[low])
            for low in range(0, len(sides) - 1, 2)
            if places[low + 1] - places[low] > TOLERANCE
        ]
    return found


class Paths:
    """The shortest ways between points of an outline, which bend round its inward corners."""

    def __init__(self, outline: Region, margin: float) -> None:
        """A way may stray `margin` outside the outline."""
        self._inside = outline.polygon.buffer(margin, join_style="mitre")
        shapely.prepare(self._inside)
        coarse = Region(largest_piece(outline.polygon.simplify(margin / 2)))
        self._corners = coarse.ends[coarse.reflex]
        between = self._straight(self._corners[:, None], self._corners)
        for via in range(len(between)):  # Floyd and Warshall's method.
            between = np.minimum(between, between[:, via, None] + between[via])
        self._between_corners = between

    def are_straight(self, starts: Floats, ends: Floats) -> Flags:
        """Whether the line from each start to its end stays inside."""
        lines = shapely.linestrings(np.stack(np.broadcast_arrays(starts, ends), axis=-2))
        return np.asarray(shapely.covers(self._inside, lines))

    def _straight(self, starts: Floats, ends: Floats) -> Floats:
        lengths = np.linalg.norm(ends - starts, axis=-1)
        return (
            np.where(self.are_straight(starts, ends), lengths, np.inf) if lengths.size else lengths
        )

    def lengths(self, starts: Floats, ends: Floats) -> Floats:
        """(starts, ends). Infinite for a point that lies outside."""
        lengths = self._straight(starts[:, None], ends)
        to_first_corner = self._straight(starts[:, None], self._corners)
        from_last_corner = self._straight(self._corners[:, None], ends)
        for last, onwards in enumerate(from_last_corner):
            to_last_corner = (to_first_corner + self._between_corners[:, last]).min(axis=1)
            lengths = np.minimum(lengths, to_last_corner[:, None] + onwards)
        return lengths
