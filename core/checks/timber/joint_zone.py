"""The joint zone of a member: its fasteners, its other loads, and the sections that they load."""

import copy
from collections.abc import Sequence

import numpy as np

from core.checks.records import Peak, peak_of_cases, peak_of_part
from core.eurocode.fasteners import shank
from core.model import Support
from core.shapes.members import MemberShape
from core.shapes.reinforcement import ScrewLine
from core.statics.connections import Side
from core.statics.load_cases import LoadCases
from core.statics.member_loads import MemberLoad, Sums, crossing
from geometry.arrays import TOLERANCE, Floats, Ints, Point, as_pairs
from geometry.region import Sections

BESIDE = 1e-3
"""mm from a corner, at which the member is cut on either side of it."""
_TAPER_REACH = 2.0
"""Depths from the fasteners within which the kink of a taper is part of the joint."""
_TIP = 0.25
"""The share of the depth under which a section is the tip of a skew end, where a load is
only nominal. A support is not: the timber there must carry the reaction, however little it is."""
_SLIVER = 1.0
"""mm of depth under which a support is at the very end of a member, and not under it."""


def running_sums(values: Floats) -> Floats:
    """Sums over the first 0, 1, … n fasteners."""
    sums = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    values.cumsum(axis=-1, out=sums[..., 1:])
    return sums


class JointZone:
    """All the fasteners in one member, in order along its grain, and what else loads it."""

    def __init__(
        self,
        shape: MemberShape,
        cases: LoadCases,
        sides: Sequence[Side],
        loads: tuple[MemberLoad, ...],
        screws: tuple[ScrewLine, ...],
        width: float,
    ) -> None:
        self.shape, self.member, self.cases = shape, shape.member, cases
        self.sides, self.loads, self.screws, self.width = sides, loads, screws, width
        self.has_back = self.member.name in cases.free_body.back

        def joined(empty: tuple[int, int], arrays: list[Floats], axis: int = 1) -> Floats:
            return np.concatenate([np.zeros(empty), *arrays], axis=axis)

        self.points = joined((0, 2), [side.points for side in sides], axis=0)
        self.along = joined((len(cases), 0), [side.along for side in sides])
        self.across = joined((len(cases), 0), [side.across for side in sides])
        self.rays = joined((4, 0), [side.rays_in(shape.body) for side in sides])
        self.owner = np.arange(len(sides)).repeat([len(side.points) for side in sides])
        """For each fastener, its place in `sides`."""
        fasteners = (side.connection.fastener for side in sides)
        holes = np.array([shank.timber_hole(f) * shank.weakens_section(f) for f in fasteners])
        own = [not side.connection.stack.drills_again(side.part) for side in sides]
        self.holes = (holes * own)[self.owner]
        self._keep(self.points[:, 0].argsort(kind="stable"))

    def _keep(self, chosen: Ints) -> None:
        """Keep these fasteners, which are in order along the grain, and cut the member at them."""
        self.along, self.across, self.rays, self.holes = (
            values.take(chosen, axis=-1)
            for values in (self.along, self.across, self.rays, self.holes)
        )
        self.points, self.owner = self.points[chosen], self.owner[chosen]
        self.u, self.v = self.points.T
        self.stations = self.u[np.diff(self.u, prepend=-np.inf) > TOLERANCE]
        self.cut_at = np.concatenate([self.stations, self._beside_corners(), self._at_loads()])
        """Each station of fasteners, either side of each notch, then at the other loads."""
        self.depths, self.centres, self.inertias = self.sections(self.cut_at).properties()
        self.fastener_shear = self.carried(self.across, self.cut_at)

    @property
    def has_other_loads(self) -> bool:
        return self.has_back or any(load.acts for load in self.loads)

    def _beside_corners(self) -> Floats:
        body, member = self.shape.body, self.member
        corners = body.ends[body.reflex, 0]
        if member.far_depth and member.outline is None and len(self.u):
            reach = _TAPER_REACH * member.depth
            corners = corners[(corners < self.u[-1] + reach) | (corners < member.drawn_length - 1)]
        return np.concatenate([corners - BESIDE, corners + BESIDE])

    def _at_loads(self) -> Floats:
        if not (self.has_other_loads or self.screws):
            return np.zeros(0)
        acting = [load for load in self.loads if load.acts]
        places = [u for load in acting for u in (load.enters, load.entered + BESIDE)]
        places += [line.u for line in self.screws] + [0.0] * self.has_back
        u = np.array([*places, *(self.stations[:1] - 2 * TOLERANCE)])
        seats = [load.entered + BESIDE for load in acting if isinstance(load.source, Support)]
        least = np.where(np.isin(u, seats), _SLIVER, _TIP * self.member.depth)
        return np.asarray(u[self.sections(u).moment(0) > least])

    def only(self, chosen: Ints) -> "JointZone":
        """Those fasteners, as if nothing else acted on the member."""
        zone = copy.copy(self)
        zone.loads, zone.has_back = (), False
        zone._keep(chosen)
        return zone

    def carried(self, values: Floats, u: Floats) -> Floats:
        """The sum of the fasteners' `values` that crosses each cut: that of those before it.

        In a through member the cuts come a second time, with the sum of those after them.
        """
        sums = running_sums(values)
        before = sums.take(self.u.searchsorted(u + TOLERANCE), axis=-1)
        if not self.member.through:
            return np.asarray(before)
        after = sums[..., -1:] - sums.take(self.u.searchsorted(u - TOLERANCE), axis=-1)
        return np.concatenate([before, -after], axis=-1)

    def sums(self, u: Floats) -> Sums:
        """Of the fasteners and the other loads together.

        The fasteners' forces along the grain count as one force at their mean v, and a couple.
        """
        mean = self.v.mean() if len(self.v) else 0.0
        turning = self.u * self.across - (self.v - mean) * self.along
        total = self.carried(np.array([self.along, self.across, turning, -mean * self.along]), u)
        if self.has_other_loads:
            total += crossing(self.cases.free_body, self.member, self.loads, u)
        return Sums(*total)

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

    def peak(self, ratios: Floats) -> Peak:
        """A check of the timber is listed under the first group that pierces it."""
        if not len(self.owner):
            return peak_of_cases(self.cases, ratios)
        return peak_of_part(self.sides[self.owner.min()].connection, ratios)
