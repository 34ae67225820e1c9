"""Straight cuts through the plate, between each connection and the rest, and what crosses them."""

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
import shapely

from core.checks.net_sections import NetSections
from core.eurocode.fasteners import shank
from core.model import Plate
from core.statics.connections import Connection
from geometry.arrays import TOLERANCE, Flags, Floats, Ints, Point, as_pairs, left_of
from geometry.frames import direction
from geometry.region import FAR, Neck, Region

_SPREAD = math.tan(math.radians(30))
_SPREAD_RUN = 3.0
"""Diameters past the last fastener at which the spread width is taken, so a lone one has some."""
_INNER_LINES = 3
"""Lines of holes behind the last one that are also cut: a fuller line may be the weaker."""
_STAGGER_REACH = 4.0
"""Hole diameters within which a hole beside a cut in steel still weakens it, as s²/4p has it."""
_BESIDE = 1e-3
_WITHIN = np.arange(1, 6) / 6
"""Where a group under a moment is cut, as shares of its length."""

Lines = tuple[Floats, Floats, Ints]
"""Normals, offsets, and the connection that each line belongs to."""


def _hole(connection: Connection, plate: Plate) -> float:
    fastener = connection.fastener
    if plate.is_steel:
        return shank.steel_hole(fastener)
    return shank.timber_hole(fastener) * shank.weakens_section(fastener)


@lru_cache(maxsize=64)
def _unit_vectors(angles: tuple[float, ...]) -> Floats:
    distinct = dict.fromkeys(round(angle % 360, 6) % 360 for angle in angles)
    return np.array([direction(angle) for angle in distinct])


def _normals(connection: Connection, connections: Sequence[Connection], grain: float) -> Floats:
    """Square to the member both ways, along it both ways, and along each face that it butts.

    The first points to the node.
    """
    member = connection.member
    hosts = (other.member for other in connections if other.member.name in member.butts)
    angles = [member.angle + turn for turn in (180, 0, 90, 270)]
    angles += [host.angle + turn for host in hosts for turn in (90, 270)]
    return _unit_vectors(tuple(angle - grain for angle in angles))


def _inner_lines(near: Lines, heights: Floats) -> Iterator[Lines]:
    """`heights` are those of each near cut's own holes, and −∞ for the rest."""
    normals, offsets, owner = near
    for _ in range(_INNER_LINES):
        offsets = np.where(heights < offsets[:, None] - TOLERANCE, heights, -np.inf).max(axis=1)
        found = np.isfinite(offsets)
        yield normals[found], offsets[found], owner[found]


def _at_inward_corners(region: Region, near: Lines) -> Iterator[Lines]:
    """A convex plate is narrowest at a group. A drawn one may be so at any inward corner."""
    normals, _, owner = near
    for corner in region.ends[region.reflex]:
        for shift in (-_BESIDE, _BESIDE):
            yield normals, normals @ corner + shift, owner


def _within_groups(near: Lines, heights: Floats) -> Iterator[Lines]:
    """A moment shears the plate most inside a group. `heights` are as for `_inner_lines`."""
    normals, last, owner = near
    first = np.where(heights > -np.inf, heights, np.inf).min(axis=1)
    offsets = first + np.outer(_WITHIN, last - first)
    yield np.tile(normals, (len(_WITHIN), 1)), offsets.ravel(), np.tile(owner, len(_WITHIN))


def _across_necks(necks: list[Neck]) -> Iterator[Lines]:
    """Each neck twice, once for the fasteners on either side of it."""
    for neck in necks:
        normals = np.array([neck.normal, -neck.normal])
        yield normals, normals @ neck.ends[0], np.zeros(2, dtype=np.intp)


class Cuts:
    """Arrays run over cuts, or over cases then cuts. Forces are for all the plates together.

    Each normal points from the connection `owner` to the rest. The first `near_count` cuts pass
    through its last fasteners. Others pass just short of the next fastener beyond them, through
    the lines of holes behind them, within a group under a moment, and through the outline's necks.
    """

    def __init__(self, plate: Plate, region: Region, connections: Sequence[Connection]) -> None:
        self.plate, self.connections = plate, connections
        counts = [len(connection.points) for connection in connections]
        self._points = np.concatenate([connection.far.points for connection in connections])
        self._belongs = np.arange(len(connections)).repeat(counts)
        holes = np.array([_hole(connection, plate) for connection in connections])
        self._holes = holes[self._belongs]
        lines = list(self._lines())
        necks: list[Neck] = []
        if region.reflex.any():
            crossings = (region.separate_crossings(*line[:2]) for line in lines)
            necks = [*region.necks, *itertools.chain(*crossings)]
            lines += [*_at_inward_corners(region, lines[0]), *_across_necks(necks)]
        self.near_count = len(lines[0][0])
        self.normals = np.concatenate([normals for normals, _, _ in lines])
        self.offsets = np.concatenate([offsets for _, offsets, _ in lines])
        self.owner = np.concatenate([owner for _, _, owner in lines])
        beyond = self.normals @ self._points.T - self.offsets[:, None]
        places = left_of(self.normals) @ self._points.T
        self._sections = region.sections(self.normals, self.offsets)
        behind = beyond <= TOLERANCE
        self._confine_to_necks(necks, behind, beyond, places)
        self._measure(beyond, places)
        self._resolve(behind)
        self._spread(beyond[: self.near_count], places[: self.near_count])

    def _lines(self) -> Iterator[Lines]:
        each = [_normals(c, self.connections, self.plate.grain) for c in self.connections]
        normals = np.concatenate(each)
        owner = np.arange(len(each)).repeat([len(own) for own in each])
        heights = normals @ self._points.T
        own_heights = np.where(self._belongs == owner[:, None], heights, -np.inf)
        last = own_heights.max(axis=1)
        following = np.where(heights > last[:, None] + 4 * TOLERANCE, heights, np.inf).min(axis=1)
        facing = following < np.inf
        # A connection that faces no other is cut once, on the node's side.
        alone = np.bincount(owner, facing)[owner] == 0
        chosen = facing | (alone & (np.diff(owner, prepend=-1) > 0))
        near = normals[chosen], last[chosen], owner[chosen]
        yield near
        yield normals[facing], following[facing] - 2 * TOLERANCE, owner[facing]
        if self._holes.any():
            yield from _inner_lines(near, own_heights[chosen])
        if any(connection.moments.any() for connection in self.connections):
            yield from _within_groups(near, own_heights[chosen])

    def _confine_to_necks(
        self, necks: list[Neck], behind: Flags, beyond: Floats, places: Floats
    ) -> None:
        """A neck's cut stops at its two ends, and has one piece of the plate behind it."""
        for number, neck in enumerate(necks):
            first = len(self.offsets) - 2 * (len(necks) - number)
            inside = shapely.contains_xy(neck.piece, *(self._points - TOLERANCE * neck.normal).T)
            behind[first], behind[first + 1] = inside, ~inside
            for cut in (first, first + 1):
                low, high = np.sort(neck.ends @ left_of(self.normals[cut]))
                self._sections.positions[cut, :2] = low, high
                self._sections.signs[cut] = 0.0
                self._sections.signs[cut, :2] = -1.0, 1.0
                beyond[cut, (places[cut] < low) | (places[cut] > high)] = FAR

    def _measure(self, beyond: Floats, places: Floats) -> None:
        length, self._centre, inertia = self._sections.properties()
        lost = np.zeros_like(length)
        if self._holes.any():
            if self.plate.is_steel:
                share = np.maximum(1 - (beyond / (_STAGGER_REACH * self._holes)) ** 2, 0.0)
            else:
                share = (np.abs(beyond) < self._holes / 2).astype(np.float64)
            lost = share @ self._holes
            inertia = inertia - (share * (places - self._centre[:, None]) ** 2) @ self._holes
        sections = self._sections
        fibre = (np.abs(sections.positions - self._centre[:, None]) * (sections.signs != 0)).max(
            axis=1
        )
        thickness = self.plate.thickness * self.plate.pieces
        self.net = NetSections(thickness, length, lost, inertia, fibre)

    def _resolve(self, behind: Flags) -> None:
        """Beyond all the fasteners of several members, what is left over is not the plate's."""
        outside = np.asarray(behind.all(axis=1)) & (len(self.connections) > 1)
        outside[: self.near_count] = False
        taken = (behind & ~outside[:, None]).astype(np.float64)
        along = np.concatenate([connection.far.along for connection in self.connections], axis=1)
        across = np.concatenate([connection.far.across for connection in self.connections], axis=1)
        u, v = self._points.T
        f_u, f_v = along @ taken.T, across @ taken.T
        turning = across @ (taken * u).T - along @ (taken * v).T
        n_u, n_v = self.normals.T
        self.tension = -(f_u * n_u + f_v * n_v)
        sliding = f_v * n_u - f_u * n_v
        self.shear = np.abs(sliding)
        self.moment = np.abs(turning - self.offsets * sliding - self._centre * self.tension)

    def _spread(self, beyond: Floats, places: Floats) -> None:
        """On the near cuts: the width spread at 30° from the group, and the group's own pull."""
        near = slice(self.near_count)
        owner = self.owner[near]
        mine = self._belongs == owner[:, None]
        run = _SPREAD_RUN * np.array([c.fastener.d for c in self.connections])[owner]
        flare = (run[:, None] - beyond) * _SPREAD
        low, high = np.zeros((2, len(self.offsets)))
        low[near] = np.where(mine, places - flare, np.inf).min(axis=1)
        high[near] = np.where(mine, places + flare, -np.inf).max(axis=1)
        width = self._sections.between(low, high).moment(0)[near]
        self.spread_area = self.net.thickness * np.maximum(width, 1e-6)
        totals = np.array(
            [(c.far.along.sum(axis=1), c.far.across.sum(axis=1)) for c in self.connections]
        )
        self.own_tension = -(totals[owner] * self.normals[near, :, None]).sum(axis=1).T
        following = np.where(beyond > 4 * TOLERANCE, beyond, np.inf).min(axis=1)
        self.free_length = np.where(following < np.inf, following, 0.0)

    def line(self, cut: int) -> tuple[Point, ...]:
        """One cut from edge to edge, in (x, y)."""
        normal = self.normals[cut]
        ends = self.offsets[cut] * normal + np.outer(self._sections.span(cut), left_of(normal))
        return as_pairs(self.plate.frame.to_global(ends))
