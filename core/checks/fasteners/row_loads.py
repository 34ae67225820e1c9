"""The rows of one connection along one part's grain: what each carries, and what it can."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from core.checks.records import ratio
from core.eurocode.fasteners import effective_number as rules
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.fasteners.lateral import capacity_along, lateral_capacity
from core.eurocode.working import Working
from core.language import Text
from core.statics.connections import NO_FORCE, Side
from core.statics.load_cases import design_scale
from geometry.arrays import Floats
from geometry.region import FAR, Region
from geometry.rows import Rows, find_rows, straight_runs


def row_gap(side: Side) -> float:
    """Nails are in line while less than 1d apart across the grain; the others, less than a2."""
    assert isinstance(side.rules, DistanceTable)
    fastener = side.connection.fastener
    return fastener.d if fastener.is_nail or fastener.is_small_screw else side.rules.a2.most


def rows_in(side: Side) -> Rows:
    return find_rows(side.points, row_gap(side))


def on_same_bolts(one: Side, other: Side) -> bool:
    """Whether two connections to one part are on the same bolts, in a stack of five or more."""
    first, second = one.connection.stack, other.connection.stack
    return first.shared and (first.fastener, first.plies) == (second.fastener, second.plies)


def direct_share(side: Side) -> Side:
    """The side under F/n alone. The shares of the moment cancel out in the mean."""
    along, across = (
        np.broadcast_to(forces.mean(axis=1, keepdims=True), forces.shape)
        for forces in (side.along, side.across)
    )
    return replace(side, along=along, across=across)


class RowLoads:
    """Arrays are (cases, rows). `body` is the part's outline, if it is known.

    On circles only the direct force counts: the moment takes no n_ef (Benoît). Sizing, which shows
    many layouts at once as one `side`, gives each layout's own share as `direct`.
    """

    def __init__(
        self,
        side: Side,
        rows: Rows,
        rope: bool,
        body: Region | None = None,
        direct: Side | None = None,
    ) -> None:
        self.connection = side.connection
        self.side = (direct or direct_share(side)) if self.connection.on_circles else side
        self.rows, self.rope, self.body = rows, rope, body
        self.count = rows.count.astype(float)
        self.spacing = np.minimum(rows.spacing, FAR)

    def straight_runs(self) -> "RowLoads":
        """The straight parts of rows that drift sideways."""
        runs = straight_runs(self.side.points, self.rows, row_gap(self.side))
        return RowLoads(self.side, runs, self.rope, self.body, direct=self.side)

    @cached_property
    def demand(self) -> Floats:
        """The sum of the forces along the grain."""
        return self.rows.total(np.abs(self.side.along))

    @cached_property
    def design(self) -> Floats:
        """(cases, 1): the design capacity of one position under a force along the grain."""
        stack = self.connection.stack
        f_v_rk = capacity_along(stack, self.side.ply.grain, self.rope).total
        return design_scale(stack, self.connection.cases) * f_v_rk

    @cached_property
    def loaded_end(self) -> Floats:
        """a3, to the end that the row pushes towards. With no outline, the least allowed."""
        side = self.side
        assert isinstance(side.rules, DistanceTable)
        if self.body is None:
            return np.full(self.demand.shape, side.rules.a3t.most)
        ahead, behind = np.minimum(side.rays_in(self.body)[:2], FAR)
        towards = np.where(side.along > NO_FORCE, ahead, FAR)
        towards = np.where(side.along < -NO_FORCE, behind, towards)
        return -self.rows.peak(-towards)

    @cached_property
    def n_ef(self) -> Floats:
        fastener, ply = self.connection.fastener, self.side.ply
        n_ef = rules.effective_number(fastener, ply, self.count, self.spacing)
        if rules.has_lvl_limit(fastener, ply):
            stack = self.connection.stack
            n_ef = rules.in_lvl(stack, n_ef, self.count, self.spacing, self.loaded_end)
        return np.broadcast_to(n_ef, self.demand.shape)

    @cached_property
    def capacity(self) -> Floats:
        """n_ef times the capacity of one position (8.1)."""
        return self.design * self.n_ef

    @cached_property
    def utilisations(self) -> Floats:
        return ratio(self.demand, self.capacity)

    def explain_n_ef(self, w: Working, case: int, row: int) -> str:
        """Record n_ef of one row, and return the symbol of the step that holds it."""
        fastener, ply = self.connection.fastener, self.side.ply
        n = w.given("n", float(self.count[row]), "", Text("Fasteners in the row"))
        a1 = float(self.spacing[row])
        if n == 1:
            n_ef = w.given("n_ef", 1.0, "", Text("Effective number"))
        else:
            w.given("d_nom", fastener.d, "mm", Text("Nominal diameter"))
            w.given("a_1", a1, "mm", Text("Smallest spacing in the row"))
            n_ef = float(rules.effective_number(fastener, ply, n, a1, w))
        if not rules.has_lvl_limit(fastener, ply) or min(a1, self.loaded_end[case, row]) >= FAR:
            return "n_ef"
        w.given("d_nom", fastener.d, "mm", Text("Nominal diameter"))
        rules.in_lvl(self.connection.stack, n_ef, n, a1, self.loaded_end[case, row], w)
        return "n_ef,LVL"


class ObliqueRows:
    """Rows of bolts under a force at an angle to the grain (8.5.1.1(6)). Arrays are (cases, rows).

    `capacities` are the fasteners' own design values, at the angles of their own forces.
    """

    def __init__(self, loads: RowLoads, capacities: Floats) -> None:
        side, rows = loads.side, loads.rows
        sizes = np.hypot(side.along, side.across)
        if loads.connection.on_circles:
            capacities = _capacities_under(side, loads.rope)
        across = rows.total(np.abs(side.across))
        self.concerned = (loads.demand > NO_FORCE) & (across > NO_FORCE) & (rows.count > 1)
        self.angle = np.degrees(np.arctan2(across, loads.demand))
        self.demand = rows.total(sizes)
        self.used = rows.total(ratio(sizes, capacities))
        """The sum of the fasteners' own utilisations."""
        self.n_ef = np.asarray(rules.at_an_angle(loads.n_ef, loads.count, self.angle))
        self.utilisations = ratio(self.used, self.n_ef)


def _capacities_under(side: Side, rope: bool) -> Floats:
    """(cases, n) design capacities at the angle of this side's forces."""
    stack = side.connection.stack
    heading = np.arctan2(side.across, side.along) + np.radians(side.ply.grain)
    angles = {ply.part: np.sin(heading - np.radians(ply.grain)) ** 2 for ply in stack.pierced}
    return design_scale(stack, side.connection.cases) * lateral_capacity(stack, angles, rope).total
