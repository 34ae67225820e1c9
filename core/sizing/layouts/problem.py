"""All that is known of one slot before its layout is: its forces, its rules and its room."""

import itertools
import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.checks.fasteners.capacity import has_grain
from core.checks.plate.outline import margins, plate_region
from core.eurocode.fasteners.distances import FEWEST_ON_A_CIRCLE, DistanceTable
from core.eurocode.fasteners.lateral import lateral_capacity
from core.model import PLATE, Basis, Circle, Circles, Joint, Pattern, Points
from core.shapes.members import shapes_of
from core.shapes.plate import flanks
from core.sizing.groups_to_size import FEWEST, Slot, emptied, with_patterns
from core.sizing.layouts.permitted_area import Room
from core.sizing.layouts.trials import Batch, pushed
from core.statics.connections import Side, connections_of
from core.statics.load_cases import wood_of
from geometry import clearance, cuts
from geometry.arrays import TOLERANCE, Floats, Ints
from geometry.frames import direction
from geometry.region import FAR, Region

_SLACK = 0.8 * TOLERANCE
"""A distance that is just met stays inside the room."""
_ANY_WAY = np.array([direction(angle) for angle in range(0, 360, 15)])
_OUTLOOKS = np.array([way for way in itertools.product((-1, 0, 1), repeat=3) if any(way)])


def _extreme_cases(actions: Floats, design: Floats, lever: float) -> Ints:
    """The load cases that reach furthest in some mix of N, V and M. The rest rarely govern."""
    scaled = actions / design[:, None] / (1.0, 1.0, lever)
    reach = scaled @ _OUTLOOKS.T
    return np.unique(np.append(reach.argmax(axis=0)[reach.max(axis=0) > 0], design.argmin()))


class Site:
    """Lengths are in the frame of the slot's member.

    With `cautious`, only distances that suit a force in any direction are used. With `circles`,
    the rules are those of bolts on circles. With `overhang`, the plate may cross the roof line.
    """

    def __init__(
        self,
        joint: Joint,
        basis: Basis,
        slot: Slot,
        *,
        circles: bool = False,
        cautious: bool = False,
        overhang: bool = False,
    ) -> None:
        self.joint, self.slot = emptied(joint, [slot]), slot
        self.circles, self.cautious, self.overhang = circles, cautious, overhang
        self.member, self.fastener = joint.member(slot.group.member), slot.group.fastener
        first = slot.indices[0]
        self._connections = connections_of(with_patterns(self.joint, {first: self._probe()}), basis)
        self.model = next(c for c in self._connections if first in dict(c.groups))
        self.fixed = np.delete(self.model.points, dict(self.model.slices)[first], axis=0)
        stack = self.model.stack
        design = stack.planes * self.model.cases.design_factor(wood_of(stack), connection=True)
        cases = _extreme_cases(self.model.actions, design, self.member.depth / 2)
        self.actions, self.design = self.model.actions[cases], design[cases]
        self.turns = bool(self.model.eccentric or self.actions[:, 2].any())
        self.longest = max(6 * self.member.depth, 100 * self.fastener.d)
        """The longest row that is tried."""

    @cached_property
    def anchor(self) -> Floats:
        """Where the layout would best be centred: on the node, or where its circles are."""
        own = self.slot.group
        sharing = (g for g in self.joint.groups if (g.member, g.to) == (own.member, own.to))
        centres = (g.pattern.at for g in (*sharing, own) if isinstance(g.pattern, Circles))
        return np.array(next(centres, (0.0, 0.0)) if self.circles else (0.0, 0.0), dtype=float)

    def _probe(self) -> Pattern:
        u, v = self.anchor.tolist()
        return (
            Circles((Circle(1, FEWEST_ON_A_CIRCLE),), (u, v)) if self.circles else Points(((u, v),))
        )

    @cached_property
    def sliding(self) -> Batch:
        """A fastener under N and V alone."""
        return pushed(self.model, -self.actions[:, :2])

    @cached_property
    def probes(self) -> tuple[Batch, ...]:
        """The forces whose distances bound each room, the most lenient first."""
        any_way = pushed(self.model, _ANY_WAY)
        if self.cautious:
            return (any_way,)
        return (self.sliding, any_way) if self.turns else (self.sliding,)

    def capacities(self, batch: Batch) -> Floats:
        """(cases, n) design capacity of each position."""
        angles: dict[str, Floats] = {}
        if not self.fastener.follows_nail_rules:
            angles = {side.part: side.direction[1] ** 2 for side in batch.sides}
        total = lateral_capacity(batch.stack, angles, self.joint.rope).total
        return np.broadcast_to(self.design[:, None] * total, batch.sizes.shape)

    @cached_property
    def demand(self) -> float:
        """How many fasteners N and V call for, all at their full capacity."""
        return float((self.sliding.sizes / self.capacities(self.sliding)).max())

    @property
    def least(self) -> int:
        together = max(FEWEST, math.ceil(self.demand - 1e-9))
        return max(len(self.slot.indices), together - len(self.fixed))

    def region_of(self, side: Side) -> Region | None:
        """What bounds the fasteners in that part. An automatic plate follows them instead."""
        if side.part != PLATE:
            return shapes_of(self.joint).by_name[side.part].body
        assert self.joint.plate is not None
        return plate_region(self.joint.plate, self.joint.members, [])

    @cached_property
    def roof(self) -> tuple[Floats, Floats]:
        """Normals and offsets, in the plate's frame, of the lines that it must not cross."""
        plate, lines = self.joint.plate, dict[float, float]()
        if plate and self.slot.group.to is None and plate.outline is None and not self.overhang:
            for flank in flanks(self.joint.members):
                if flank.outer and flank.member.far_depth is None:
                    angle = round((flank.angle - plate.grain) % 360, 6) % 360
                    lines[angle] = max(flank.offset, lines.get(angle, -math.inf))
        normals = np.array([direction(angle) for angle in lines]).reshape(-1, 2)
        return normals, np.array(list(lines.values()))

    @cached_property
    def _window(self) -> shapely.Polygon:
        corners = shapes_of(self.joint).by_name[self.member.name].body.starts
        end = min((u for u in np.abs(corners[:, 0]).tolist() if u < FAR / 2), default=0.0)
        reach = float(end + abs(self.anchor[0]) + self.longest + 3 * self.member.depth)
        return shapely.box(-reach, -reach, reach, reach)

    def _clear_area(self, side: Side, region: Region) -> BaseGeometry:
        rules = side.rules

        def needed(_: Floats, towards: Floats) -> Floats:
            if isinstance(rules, DistanceTable):
                return margins(side, towards)[:, 0] - _SLACK
            outward = towards @ np.array(side.direction)[..., 0]
            return rules.towards(outward.max(axis=1)) - _SLACK

        if isinstance(rules, DistanceTable):
            window = self._window.buffer(self._window.bounds[2], join_style="mitre")
            sweeps, radius = clearance.sweeps_along_axes(region, window, FAR), rules.a4c.most
        else:
            sweeps = clearance.sweeps_square_to_sides(region, rules.reach, FAR)
            radius = float(rules.edge(0.0, 0.0))
        return clearance.clear_area(
            region.polygon, radius - _SLACK, list(sweeps), needed, rules.reach
        )

    def _limits(self, probe: Batch) -> Iterator[tuple[Side, BaseGeometry]]:
        for side in probe.sides:
            if region := self.region_of(side):
                yield side, self._clear_area(side, region)
        normals, offsets = self.roof
        if len(normals):
            inside = offsets - margins(probe.far, normals)[:, 0] + _SLACK / 2
            for normal, offset in zip(normals, inside, strict=True):
                yield probe.far, cuts.half_plane(offset * normal, -normal)

    def _to_own_frame(self, side: Side, shape: BaseGeometry) -> BaseGeometry:
        return self.member.frame.shape_to_local(side.frame.shape_to_global(shape))

    def _kept_out(self, probe: Batch) -> BaseGeometry:
        """Around the fasteners that are already in the same timber."""
        boxes: list[BaseGeometry] = []
        for own in filter(has_grain, probe.sides):
            for side in (s for c in self._connections for s in c.sides if s.part == own.part):
                points, least = side.points, np.array([a.max() for a in own.spacings])
                if side.connection is not self.model:
                    least = np.maximum(least, [a.max() for a in side.spacings])
                elif self.model.on_circles:
                    continue
                else:
                    points = side.frame.to_local(self.member.frame.to_global(self.fixed))
                sizes = np.tile(least - _SLACK, (len(points), 1))
                around = shapely.union_all(clearance.boxes(points, sizes, direction(0)))
                boxes.append(self._to_own_frame(side, around))
        return shapely.union_all(shapely.make_valid(np.array(boxes)))

    @cached_property
    def rooms(self) -> tuple[Room, ...]:
        """One for each of the `probes`."""
        rooms = []
        for probe in self.probes:
            limits = [self._to_own_frame(*limit) for limit in self._limits(probe)]
            permitted = shapely.intersection_all(
                shapely.make_valid(np.array([self._window, *limits]))
            )
            rooms.append(Room(permitted, self._kept_out(probe)))
        return tuple(rooms)

    def roof_takes_room(self) -> bool:
        """Whether letting the plate cross the roof line would open more of the member."""
        if not len(self.roof[0]):
            return False
        basis = self.model.cases.basis
        options = {"circles": self.circles, "cautious": self.cautious}
        free = Site(self.joint, basis, self.slot, overhang=True, **options)
        return bool(free.rooms[-1].zone.area > self.rooms[-1].zone.area + 1)
