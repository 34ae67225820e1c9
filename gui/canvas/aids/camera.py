"""Which part of the joint's plane is on screen. Millimetres have y up, pixels y down."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from geometry.arrays import Floats, Point

SCALES = (0.0002, 60.0)
"""The least and the most pixels to a millimetre."""
FLIP = np.array([1.0, -1.0])
"""Turns a direction in the plane into one on screen, and back."""
_LEAST_FILL = 0.74
"""The share of a small view that a fit fills, at the cost of its margins."""


def _within_range(scale: float) -> float:
    return min(max(scale, SCALES[0]), SCALES[1])


@dataclass(frozen=True)
class Camera:
    width: int = 640
    height: int = 480
    centre: Point = (0.0, 0.0)
    scale: float = 0.5
    foot: float = 0.0
    """Pixels along the bottom that are kept for the key and its caption."""

    @cached_property
    def middle(self) -> Floats:
        return np.array([self.width / 2, self.height / 2])

    def to_screen(self, points: ArrayLike) -> Floats:
        offsets = np.asarray(points, dtype=np.float64) - self.centre
        return offsets * (self.scale, -self.scale) + self.middle

    def to_plane(self, pixels: ArrayLike) -> Floats:
        offsets = np.asarray(pixels, dtype=np.float64) - self.middle
        return offsets / (self.scale, -self.scale) + self.centre

    def step(self, pixels: float) -> float:
        """The smallest of 1, 2, 5, 10... mm that is at least so many pixels long."""
        least = max(pixels / self.scale, 1.0)
        decade = 10.0 ** math.floor(math.log10(least))
        return next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least)

    def panned(self, pixels: Floats) -> "Camera":
        x, y = self.to_plane(self.middle - pixels).tolist()
        return replace(self, centre=(x, y))

    def zoomed(self, factor: float, about: Floats) -> "Camera":
        """The point under the pixel `about` stays there."""
        closer = replace(self, scale=_within_range(self.scale * factor))
        return closer.panned(about - closer.to_screen(self.to_plane(about)))

    def fitted(self, points: Floats, margin: float) -> "Camera":
        low, high = points.min(axis=0), points.max(axis=0)
        free = 2 * self.middle - (0, self.foot)
        room = np.maximum(free - 2 * margin, _LEAST_FILL * free)
        x, y = ((low + high) / 2).tolist()
        scale = float((room / np.maximum(high - low, 1.0)).min())
        scale = _within_range(scale)
        return replace(self, centre=(x, y - self.foot / 2 / scale), scale=scale)

    def reach(self, start: Floats, along: Floats, inset: float) -> float:
        """How far a line can run from `start` before it is `inset` pixels from leaving the view."""
        middle = self.middle - (0, self.foot / 2)
        origin, heading = self.to_screen(start) - middle, along * FLIP
        exits = [
            (math.copysign(half - inset, way) - at) / way
            for at, way, half in zip(origin, heading, middle, strict=True)
            if abs(way) > 1e-9
        ]
        return float(min(exits)) / self.scale
