"""Straight cuts through the plate, between each connection and the rest, and what crosses them."""

import math
from collections.abc import Sequence

import numpy as np

from core.checks.connections import Connection
from core.eurocode import shank
from core.model import Plate
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs, left_of
from geometry.frames import direction
from geometry.region import Region

_SPREAD = math.tan(math.radians(30))
_SPREAD_RUN = 3.0
"""Diameters past the last fastener at which the spread width is taken, so a lone one has some."""


def _hole(connection: Connection, plate: Plate) -> float:
    fastener = connection.fastener
    if plate.is_steel:
        return shank.steel_hole(fastener)
    return shank.timber_hole(fastener) * shank.weakens_section(fastener)


def _normals(connection: Connection, connections: Sequence[Connection], grain: float) -> Floats:
    """Square to the member both ways, along it both ways, and along each face that it butts.

    The first points to the node.
    """
    member = connection.member
    hosts = (other.member for other in connections if other.member.name in member.butts)
    angles = [member.angle + turn for turn in (180, 0, 90, 270)]
    angles += [host.angle + turn for host in hosts for turn in (90, 270)]
    distinct = dict.fromkeys(round((angle - grain) % 360, 6) % 360 for angle in angles)
    return np.array([direction(angle) for angle in distinct])


class Cuts:
    """Arrays run over cuts, or over cases then cuts. Forces are for all the plates together.

    Each normal points from the connection `owner` to the rest. There is one cut through its last
    fasteners, and one just short of the next fastener beyond them.
    """

    def __init__(self, plate: Plate, region: Region, connections: Sequence[Connection]) -> None:
        self.plate, self.region, self.connections = plate, region, connections
        sides = [connection.far for connection in connections]
        counts = [len(side.points) for side in sides]
        self._points = np.concatenate([side.points for side in sides])
        belongs = np.repeat(np.arange(len(sides)), counts)
        holes = np.repeat([_hole(connection, plate) for connection in connections], counts)
        candidates = [_normals(connection, connections, plate.grain) for connection in connections]
        normals = np.concatenate(candidates)
        owner = np.repeat(np.arange(len(sides)), [len(own) for own in candidates])
        heights = normals @ self._points.T
        mine = belongs == owner[:, None]
        last = np.where(mine, heights, -np.inf).max(axis=1)
        following = np.where(heights > last[:, None] + 4 * TOLERANCE, heights, np.inf).min(axis=1)
        facing = np.isfinite(following)
        alone = np.bincount(owner, facing)[owner] == 0
        near = facing | (alone & (np.diff(owner, prepend=-1) > 0))
        chosen = np.concatenate([np.flatnonzero(near), np.flatnonzero(facing)])
        self.near_count = int(near.sum())
        self.normals, self.owner = normals[chosen], owner[chosen]
        self.offsets = np.concatenate([last[near], following[facing] - 2 * TOLERANCE])
        self.free_length = np.where(facing, following - last, 0.0)[near]
        heights = heights[chosen]
        places = left_of(self.normals) @ self._points.T
        self._sections = region.sections(self.normals, self.offsets)
        self._measure(holes * (np.abs(heights - self.offsets[:, None]) < holes / 2), places)
        self._resolve((heights <= self.offsets[:, None] + TOLERANCE).astype(np.float64))
        self._spread(mine[near], heights[: self.near_count], places[: self.near_count])

    def _measure(self, holes: Floats, places: Floats) -> None:
        length, first, second = (self._sections.moment(power) for power in range(3))
        self._centre = first / np.maximum(length, 1e-6)
        inertia = second - length * self._centre**2
        inertia -= (holes * (places - self._centre[:, None]) ** 2).sum(axis=1)
        crossing = np.abs(self._sections.positions - self._centre[:, None]) * (
            self._sections.signs != 0
        )
        thickness = self.plate.thickness * self.plate.pieces
        self.area = thickness * np.maximum(length - holes.sum(axis=1), 1e-6)
        self.modulus = (
            thickness * np.maximum(inertia, 1e-6) / np.maximum(crossing.max(axis=1), 1e-6)
        )

    def _resolve(self, behind: Floats) -> None:
        sides = [connection.far for connection in self.connections]
        along = np.concatenate([side.along for side in sides], axis=1)
        across = np.concatenate([side.across for side in sides], axis=1)
        u, v = self._points.T
        f_u, f_v = along @ behind.T, across @ behind.T
        turning = across @ (behind * u).T - along @ (behind * v).T
        n_u, n_v = self.normals.T
        self.tension = -(f_u * n_u + f_v * n_v)
        sliding = f_v * n_u - f_u * n_v
        self.shear = np.abs(sliding)
        self.moment = np.abs(turning - self.offsets * sliding - self._centre * self.tension)

    def _spread(self, mine: Floats, heights: Floats, places: Floats) -> None:
        """On the near cuts: the width spread at 30° from the group, and the group's own pull."""
        near = slice(self.near_count)
        owner = self.owner[near]
        run = _SPREAD_RUN * np.array([c.fastener.d for c in self.connections])[owner]
        flare = (self.offsets[near, None] + run[:, None] - heights) * _SPREAD
        low, high = np.zeros((2, len(self.offsets)))
        low[near] = np.where(mine, places - flare, np.inf).min(axis=1)
        high[near] = np.where(mine, places + flare, -np.inf).max(axis=1)
        width = self._sections.between(low, high).moment(0)[near]
        self.spread_area = self.plate.thickness * self.plate.pieces * np.maximum(width, 1e-6)
        totals = np.array(
            [(c.far.along.sum(axis=1), c.far.across.sum(axis=1)) for c in self.connections]
        )
        self.own_tension = -(totals[owner] * self.normals[near, :, None]).sum(axis=1).T

    def line(self, cut: int) -> tuple[Point, ...]:
        """One cut from edge to edge, in (x, y)."""
        normal = self.normals[cut]
        ends = self.offsets[cut] * normal + np.outer(self._sections.span(cut), left_of(normal))
        return as_pairs(self.plate.frame.to_global(ends))
