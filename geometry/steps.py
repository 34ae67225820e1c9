r"""The ends of a strut that is stepped into a chord, in the strut's frame: its axis is u.

    front step              heel step               double step
        /    /                  /    /                  /    /
    ___/    /___            ___/__  /___            ___/  _ /___
       \__--                      \/                   \-- \/

Each function returns what is kept of the strut, and so taken from the chord.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from geometry.arrays import Floats, Point
from geometry.cuts import largest_piece
from geometry.region import FAR

_AXIS = np.array([1.0, 0.0])


@dataclass(frozen=True, eq=False)
class Seat:
    """Where the strut's flanks meet the chord's face. The toe is on the obtuse side."""

    toe: Floats
    heel: Floats
    normal: Floats
    """Out of the chord."""

    @staticmethod
    def of(point: Floats, normal: Floats, flanks: Point) -> "Seat":
        """`point` lies on the chord's face, and `flanks` are the v of the strut's two sides."""
        met = (np.array([point[0] - (v - point[1]) * normal[1] / normal[0], v]) for v in flanks)
        toe, heel = sorted(met, key=lambda corner: (round(corner[0], 6), corner[1]))
        return Seat(toe, heel, normal)

    def front_bottom(self, depth: float) -> Floats:
        """The front face starts at the toe, and bisects the angle there."""
        down = (self.heel - self.toe) / np.linalg.norm(self.heel - self.toe) - _AXIS
        bottom: Floats = self.toe + down * depth / -(down @ self.normal)
        return bottom

    def heel_face(self, depth: float) -> tuple[Floats, Floats] | None:
        """Its top and bottom. It is square to the strut; None if the strut is too slim for it."""
        bottom = self.heel - _AXIS * depth / self.normal[0]
        if bottom[0] <= self.toe[0]:
            return None
        share = (bottom[0] - self.toe[0]) / (self.heel[0] - self.toe[0])
        return self.toe + share * (self.heel - self.toe), bottom

    def kept(self, *corners: Floats) -> Polygon:
        """The strut, with its end running from the toe through these corners to the heel."""
        far = [(2 * FAR, self.heel[1]), (2 * FAR, self.toe[1])]
        ring = np.array([self.toe, *corners, self.heel, *far])
        return largest_piece(shapely.make_valid(Polygon(ring)))


def front_step(seat: Seat, depth: float) -> Polygon | None:
    bottom = seat.front_bottom(depth)
    inside = (bottom[1] - seat.toe[1]) * (seat.heel[1] - bottom[1]) > 0
    return seat.kept(bottom) if inside else None


def heel_step(seat: Seat, depth: float) -> Polygon | None:
    face = seat.heel_face(depth)
    return seat.kept(*face) if face else None


def double_step(seat: Seat, front_depth: float, heel_depth: float) -> Polygon | None:
    """The front notch's back face rises to the top of the heel's face."""
    bottom, face = seat.front_bottom(front_depth), seat.heel_face(heel_depth)
    if face is None or (bottom[1] - seat.toe[1]) * (face[0][1] - bottom[1]) <= 0:
        return None
    return seat.kept(bottom, *face)
