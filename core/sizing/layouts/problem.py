"""The problem of laying out one connection: its forces, its capacities and its permitted area."""

import itertools
import math
from functools import cached_property

import numpy as np
import shapely

from core.checks.fasteners.opposed_cases import with_alternating
from core.checks.plate.outline import fastening_region
from core.eurocode.fasteners.distances import FEWEST_ON_A_CIRCLE
from core.eurocode.fasteners.lateral import capacity_along, lateral_capacity
from core.model import PLATE, Basis, Circle, Circles, Joint, Pattern, Points
from core.shapes.members import shapes_of
from core.sizing.groups_to_size import LEAST_COUNT, GroupsToSize, emptied, with_patterns
from core.sizing.layouts.boundaries import around_others, clear_of_edges, drawn_in, under_the_roof
from core.sizing.layouts.outer_lines import flanks_of
from core.sizing.layouts.permitted_area import PermittedArea
from core.sizing.layouts.trials import TrialForces, pushed
from core.statics.connections import Connection, Side, connections_of
from core.statics.load_cases import design_scale
from geometry.arrays import Floats, Ints
from geometry.frames import direction
from geometry.region import FAR, Region

_ANY_WAY = np.array([direction(angle) for angle in range(0, 360, 15)])
_MIXES = np.array([mix for mix in itertools.product((-1, 0, 1), repeat=3) if any(mix)])
"""The 26 ways to add up N, V and M, each taken or not, and with either sign."""
_LONGEST_ROW = 6, 100
"""In depths of the member, or in diameters if that is more. No workshop would want a longer."""


def _extreme_cases(actions: Floats, design: Floats, lever: float) -> Ints:
    """The load cases that reach furthest in some mix of N, V and M. The rest rarely govern."""
    scaled = actions / design[:, None] / (1.0, 1.0, lever)
    reach = scaled @ _MIXES.T
    return np.unique(np.append(reach.argmax(axis=0)[reach.max(axis=0) > 0], design.argmin()))


def _connection_of(connections: tuple[Connection, ...], groups: GroupsToSize) -> Connection:
    return next(each for each in connections if groups.indices[0] in dict(each.groups))


def _cases_of(connection: Connection) -> tuple[Floats, Floats]:
    """N, V and M in each case, those of 8.1.5 included; and from F_v,Rk to each one's capacity."""
    actions, own_case = with_alternating(connection)
    return actions, design_scale(connection.stack, connection.cases)[own_case, 0]


class LayoutProblem:
    """Lengths are in the frame of the groups' member.

    With `cautious`, only distances that suit a force in any direction are used. With `circles`,
    the rules are those of bolts on circles. With `overhang`, the plate may cross the roof line.
    Every distance must hold with each fastener `tolerance` from its place. A `twin` takes the
    mirror image of the layout, so its load cases count too.
    """

    def __init__(
        self,
        joint: Joint,
        basis: Basis,
        groups: GroupsToSize,
        *,
        circles: bool = False,
        cautious: bool = False,
        overhang: bool = False,
        tolerance: float = 0.0,
        twin: GroupsToSize | None = None,
    ) -> None:
        self.joint, self.basis, self.groups = emptied(joint, [groups]), basis, groups
        self.circles, self.cautious, self.overhang = circles, cautious, overhang
        self.tolerance, self.twin = tolerance, twin
        self.member, self.fastener = joint.member(groups.group.member), groups.group.fastener
        stand_ins = {each.indices[0]: self._stand_in() for each in (groups, twin) if each}
        connections = connections_of(with_patterns(self.joint, stand_ins), basis)
        self.model = _connection_of(connections, groups)
        """The connection, with a stand-in for the layout. It gives the parts and their rules."""
        stand_in = dict(self.model.slices)[groups.indices[0]]
        self.fixed = np.delete(self.model.points, stand_in, axis=0)
        """The fasteners of the same connection that stay where they are."""
        actions, design = _cases_of(self.model)
        image = _connection_of(connections, twin) if twin else None
        if image:
            its_actions, its_design = _cases_of(image)
            actions = np.vstack([actions, its_actions * (1, -1, -1)])
            design = np.append(design, its_design)
        self._others = [each for each in connections if each not in (self.model, image)]
        extreme = _extreme_cases(actions, design, self.member.depth / 2)
        self.actions, self.design = actions[extreme], design[extreme]
        self.turns = bool(self.model.eccentric or self.actions[:, 2].any())
        """Whether the direction of a fastener's force depends on the layout."""
        self.longest = max(_LONGEST_ROW[0] * self.member.depth, _LONGEST_ROW[1] * self.fastener.d)

    @cached_property
    def anchor(self) -> Floats:
        """Where the layout would best be centred: on the node, or where its circles are."""
        own = self.groups.group
        sharing = (g for g in self.joint.groups if (g.member, g.to) == (own.member, own.to))
        centres = (g.pattern.at for g in (*sharing, own) if isinstance(g.pattern, Circles))
        return np.array(next(centres, (0.0, 0.0)) if self.circles else (0.0, 0.0), dtype=float)

    def _stand_in(self) -> Pattern:
        u, v = self.anchor.tolist()
        if self.circles:
            return Circles((Circle(1, FEWEST_ON_A_CIRCLE),), (u, v))
        return Points(((u, v),))

    @cached_property
    def sliding(self) -> TrialForces:
        """A fastener under N and V alone."""
        return pushed(self.model, -self.actions[:, :2])

    @cached_property
    def probes(self) -> tuple[TrialForces, ...]:
        """The forces whose distances bound the permitted areas: N and V, then any direction."""
        any_way = pushed(self.model, _ANY_WAY)
        if self.cautious:
            return (any_way,)
        return (self.sliding, any_way) if self.turns else (self.sliding,)

    def capacities(self, trial: TrialForces) -> Floats:
        """(cases, n) design capacity of each position."""
        angles: dict[str, Floats] = {}
        if not self.fastener.follows_nail_rules:
            angles = {side.part: side.direction[1] ** 2 for side in trial}
        total = lateral_capacity(self.model.stack, angles, self.joint.rope).total
        return np.broadcast_to(self.design[:, None] * total, trial.sizes.shape)

    def capacity_along(self, side: Side) -> Floats:
        """(cases, 1) design capacity of one position, under a force along that part's grain."""
        f_v_rk = capacity_along(self.model.stack, side.ply.grain, self.joint.rope).total
        return self.design[:, None] * f_v_rk

    @cached_property
    def demand(self) -> float:
        """How many fasteners N and V call for, all at their full capacity."""
        return float((self.sliding.sizes / self.capacities(self.sliding)).max())

    def least(self, target: float = 1.0) -> int:
        """No layout with fewer fasteners can keep them within that utilisation."""
        together = max(LEAST_COUNT, math.ceil(self.demand / target - 1e-9))
        return max(len(self.groups.indices), together - len(self.fixed))

    @cached_property
    def regions(self) -> dict[str, Region]:
        """The outline of each part that bounds the fasteners, drawn in by the tolerance.

        A gusset that is not drawn follows its fasteners, and so bounds nothing.
        """
        regions = {}
        for side in self.model.sides:
            if side.part != PLATE:
                regions[side.part] = shapes_of(self.joint).by_name[side.part].body
            elif drawn := fastening_region(self.joint):
                regions[PLATE] = drawn
        return {part: drawn_in(region, self.tolerance) for part, region in regions.items()}

    @cached_property
    def roof(self) -> tuple[Floats, Floats]:
        """Normals and offsets, in the plate's frame, of the lines that it must not cross."""
        plate, lines = self.joint.plate, dict[float, float]()
        if plate and self.groups.group.to is None and plate.outline is None and not self.overhang:
            for flank in flanks_of(self.joint):
                if flank.outer and flank.member.far_depth is None:
                    angle = round((flank.angle - plate.grain) % 360, 6) % 360
                    lines[angle] = max(flank.offset, lines.get(angle, -math.inf))
        normals = np.array([direction(angle) for angle in lines]).reshape(-1, 2)
        return normals, np.array(list(lines.values())) - self.tolerance

    @cached_property
    def _window(self) -> shapely.Polygon:
        """A square about the node that holds every layout worth trying."""
        corners = shapes_of(self.joint).by_name[self.member.name].body.starts
        end = min((u for u in np.abs(corners[:, 0]).tolist() if u < FAR / 2), default=0.0)
        reach = float(end + abs(self.anchor[0]) + self.longest + 3 * self.member.depth)
        return shapely.box(-reach, -reach, reach, reach)

    def _area_under(self, probe: TrialForces) -> PermittedArea:
        limits = [self._window, *under_the_roof(probe.far, *self.roof)]
        for side in probe:
            if region := self.regions.get(side.part):
                limits.append(clear_of_edges(side, region, self._window))
        permitted = shapely.intersection_all(shapely.make_valid(np.array(limits)))
        taken = around_others(probe, self._others, self.fixed, 2 * self.tolerance)
        return PermittedArea(permitted, taken)

    @cached_property
    def areas(self) -> tuple[PermittedArea, ...]:
        """One for each of the `probes`. The first is the larger."""
        return tuple(map(self._area_under, self.probes))

    def roof_takes_room(self) -> bool:
        """Whether letting the plate cross the roof line would open more of the member."""
        if not len(self.roof[0]):
            return False
        free = LayoutProblem(
            self.joint,
            self.basis,
            self.groups,
            circles=self.circles,
            cautious=self.cautious,
            overhang=True,
            tolerance=self.tolerance,
        )
        return bool(free.areas[-1].shape.area > self.areas[-1].shape.area + 1)
