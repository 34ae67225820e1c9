"""The joint zone of a member: its fasteners, and the sections that they load."""

import copy
from collections.abc import Sequence

import numpy as np

from core.eurocode.fasteners import shank
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.working import Working
from core.shapes.members import MemberShape
from core.statics.connections import Side
from geometry.arrays import TOLERANCE, Floats, Ints, Point, as_pairs
from geometry.region import Sections

_BESIDE = 1e-3
_NOTCH_REACH = 2.0
"""Depths from the fasteners within which a notch is part of the joint."""


def running_sums(values: Floats) -> Floats:
    """Sums over the first 0, 1, … n fasteners."""
    sums = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    values.cumsum(axis=-1, out=sums[..., 1:])
    return sums


class JointZone:
    """All the fasteners in one member, in order along its grain."""

    def __init__(self, shape: MemberShape, sides: Sequence[Side]) -> None:
        self.shape, self.member, self.sides = shape, shape.member, sides
        self.cases = sides[0].connection.cases
        counts = [len(side.points) for side in sides]
        fasteners = [side.connection.fastener for side in sides]
        self.same_section = (
            min(s.rules.a1.most for s in sides if isinstance(s.rules, DistanceTable)) / 2
        )
        self.width = min(side.connection.stack.width_of(self.member.name) for side in sides)
        self.points = np.concatenate([side.points for side in sides])
        self.along = np.concatenate([side.along for side in sides], axis=1)
        self.across = np.concatenate([side.across for side in sides], axis=1)
        self.rays = np.concatenate([side.rays_in(shape.body) for side in sides], axis=1)
        self.owner = np.arange(len(sides)).repeat(counts)
        holes = np.array([shank.timber_hole(f) * shank.weakens_section(f) for f in fasteners])
        self.holes = holes[self.owner]
        self._keep(self.points[:, 0].argsort(kind="stable"))

    def _keep(self, chosen: Ints) -> None:
        """Keep these fasteners, which are in order along the grain, and cut the member at them."""
        self.along, self.across, self.rays, self.holes = (
            values.take(chosen, axis=-1)
            for values in (self.along, self.across, self.rays, self.holes)
        )
        self.points, self.owner = self.points[chosen], self.owner[chosen]
        self.u, self.v = self.points.T
        self.connection = self.sides[self.owner.min()].connection
        (steps,) = (self.u[1:] - self.u[:-1] > TOLERANCE).nonzero()
        self._firsts = np.concatenate([[0], steps + 1])
        self.stations = self.u[self._firsts]
        self.cut_at = self.stations
        """Each station of fasteners, then either side of each nearby notch."""
        if len(notches := self.shape.body.ends[self.shape.body.reflex, 0]):
            reach = _NOTCH_REACH * self.member.depth
            notches = notches[(notches > self.u[0] - reach) & (notches < self.u[-1] + reach)]
            self.cut_at = np.concatenate([self.stations, notches - _BESIDE, notches + _BESIDE])
        self._reached = self.stations.searchsorted(self.cut_at + TOLERANCE)
        self.depths, self.centres, self.inertias = self.sections(self.cut_at).properties()
        self.shear = self.carried(self.across)

    def only(self, chosen: Ints) -> "JointZone":
        zone = copy.copy(self)
        zone._keep(chosen)
        return zone

    def carried(self, values: Floats) -> Floats:
        """The sum of `values` that crosses each cut: that of the fasteners before it.

        How it divides in a through member is unknown, so the cuts then come a second time, with
        the sum of the fasteners after them.
        """
        by_station = running_sums(np.add.reduceat(values, self._firsts, axis=-1))
        before = by_station.take(self._reached, axis=-1)
        if not self.member.through:
            return np.asarray(before)
        passed = self.stations.searchsorted(self.cut_at - TOLERANCE)
        return np.concatenate(
            [before, by_station.take(passed, axis=-1) - by_station[..., -1:]], axis=-1
        )

    def repeated(self, by_cut: Floats) -> Floats:
        """Values at the cuts, in the order of `carried`."""
        return np.tile(by_cut, 2) if self.member.through else by_cut

    def sections(self, u: Floats) -> Sections:
        normals = np.zeros((len(u), 2))
        normals[:, 0] = 1.0
        return self.shape.body.sections(normals, u)

    def cut_line(self, u: float) -> tuple[Point, ...]:
        low, high = self.sections(np.array([u])).span(0)
        return as_pairs(self.member.frame.to_global([(u, low), (u, high)]))

    def design_factor(self, connection: bool = False) -> Floats:
        return self.cases.design_factor((self.member.grade,), connection)[:, None]

    def explain_factor(self, w: Working, case: int, connection: bool = False) -> float:
        return self.cases.explain(w, case, (self.member.grade,), connection)
