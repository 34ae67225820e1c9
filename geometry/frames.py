"""Frames that share the node as their origin."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from geometry.arrays import Floats

Shape = TypeVar("Shape", bound=BaseGeometry)


def direction(angle: float) -> Floats:
    """Unit vector at `angle` degrees, exact at the right angles."""
    radians = math.radians(angle % 360)
    return np.array([round(math.cos(radians), 15), round(math.sin(radians), 15)])


def angle_of(vector: Floats) -> float:
    """Direction of a vector in degrees, from 0 to 360."""
    return math.degrees(math.atan2(vector[1], vector[0])) % 360


@lru_cache(maxsize=1024)
def _axes(angle: float) -> Floats:
    cos, sin = direction(angle)
    axes = np.array([[cos, sin], [-sin, cos]])
    axes.flags.writeable = False
    return axes


@dataclass(frozen=True)
class Frame:
    """Axes (u, v) turned by `angle` degrees from (x, y). Works on points and on vectors."""

    angle: float

    @property
    def axes(self) -> Floats:
        """The unit vectors u and v, as rows."""
        return _axes(self.angle)

    def to_global(self, local: ArrayLike) -> Floats:
        return np.asarray(local, dtype=np.float64) @ self.axes

    def to_local(self, points: ArrayLike) -> Floats:
        return np.asarray(points, dtype=np.float64) @ self.axes.T

    def shape_to_global(self, shape: Shape) -> Shape:
        return shapely.transform(shape, self.to_global)

    def shape_to_local(self, shape: Shape) -> Shape:
        return shapely.transform(shape, self.to_local)


def acute_angle(first: float, second: float) -> float:
    """Between two lines in these directions, whichever way each runs: from 0° to 90°."""
    return abs((first - second + 90) % 180 - 90)
