"""Each fastener's lateral capacity, and the capacity of each row along the grain."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from core.checks.cases import wood_of
from core.checks.connections import NO_FORCE, Connection, Side
from core.checks.records import NOT_COVERED, Peak, Topic, conclude, peaks, ratio
from core.checks.results import Check
from core.eurocode import effective_number as n_ef_rules
from core.eurocode.distances import Table
from core.eurocode.embedment import is_board
from core.eurocode.lateral import Capacity, angles_along, capacity_along, lateral_capacity
from core.eurocode.working import UNRECORDED, Working
from core.language import Moment, Text
from geometry.arrays import TOLERANCE, Floats, Ints
from geometry.rows import Rows, find_rows

LATERAL = Topic("lateral", Text("Capacity of a fastener"), "8.2")
ROW = Topic("row", Text("Capacity of a row"), "8.1.2")
ROW_AT_ANGLE = Topic("row-angle", Text("Capacity of a row at an angle"), "8.5.1.1")

_NEGLIGIBLE_LEVER = 0.05
"""A single fastener cannot carry a moment, but may miss the force's line by the tolerance."""


@dataclass(frozen=True)
class Strength:
    """`governing` is, for each group, the capacity of the fastener that governs `lateral`."""

    checks: list[Check]
    warnings: list[Text]
    utilisations: Floats
    governing: dict[int | None, Capacity]
    rows: Ints


def has_grain(side: Side) -> bool:
    return not (side.ply.is_steel or is_board(side.ply))


def rows_in(side: Side) -> Rows:
    """Nails are in line while less than 1d apart across the grain; bolts, less than a2."""
    assert isinstance(side.rules, Table)
    fastener = side.connection.fastener
    return find_rows(side.points, fastener.d if fastener.follows_nail_rules else side.rules.a2.most)


def _angles(connection: Connection, peak: Peak) -> dict[str, float]:
    return {s.part: float(s.direction[1][peak.case, peak.place]) ** 2 for s in connection.sides}


def _explain_design_value(w: Working, connection: Connection, case: int, f_rk: float) -> float:
    stack = connection.stack
    factor = connection.cases.explain(w, case, wood_of(stack), connection=True)
    w.given("n_p", stack.planes, "", Text("Shear planes, both faces together"))
    formula = "{n_p} * {k_mod} * {F_v,Rk} / {γ_M}"
    label = Text("Design capacity at one position")
    return w.derive("F_v,Rd", formula, stack.planes * factor * f_rk, "N", label, "(2.17)")


def explain_force(w: Working, connection: Connection, case: int, index: int) -> float:
    """How one fastener comes by its force."""
    normal, shear, moment = connection.actions[case]
    w.given("N_d", normal, "N", Text("Force along the member"))
    w.given("V_d", shear, "N", Text("Force across the member"))
    w.given("n", len(connection.points), "", Text("Fasteners per face"))
    along, across = "{N_d} / {n}", "{V_d} / {n}"
    if connection.polar > 1e-9 and abs(connection.moments[case]) > 1e-3:
        w.given("M_d", moment, "N·mm", Text("Moment"))
        formula = "{M_d}"
        if connection.eccentric:
            w.given("u_c", connection.centroid[0], "mm", Text("Centroid, along the member"))
            w.given("v_c", connection.centroid[1], "mm", Text("Centroid, across the member"))
            formula += " + {N_d} * {v_c} - {V_d} * {u_c}"
        w.derive(
            "M_c", formula, connection.moments[case], "N·mm", Text("Moment about the centroid")
        )
        w.given("I_p", connection.polar, "mm²", Text("Sum of the squared radii"))
        w.given("r_u", connection.radii[index, 0], "mm", Text("This fastener, along the member"))
        w.given("r_v", connection.radii[index, 1], "mm", Text("This fastener, across the member"))
        along += " - {M_c} * {r_v} / {I_p}"
        across += " + {M_c} * {r_u} / {I_p}"
    w.derive(
        "F_u", along, -connection.own.along[case, index], "N", Text("Its share along the member")
    )
    w.derive(
        "F_v", across, -connection.own.across[case, index], "N", Text("Its share across the member")
    )
    size = float(connection.sizes[case, index])
    return w.derive("F_v,Ed", "sqrt({F_u}^2 + {F_v}^2)", size, "N", Text("Force at this position"))


def _explain_directions(w: Working, connection: Connection, peak: Peak) -> None:
    """The angles to each grain follow from these two."""
    along, across = (
        part[peak.case, peak.place] for part in (connection.own.along, connection.own.across)
    )
    angle = math.degrees(math.atan(across / along)) if along else 90.0
    w.given("φ", angle, "°", Text("From the member's grain to this force: atan(F_v / F_u)"))
    if has_grain(connection.far):
        between = (connection.far.frame.angle - connection.member.angle + 90) % 180 - 90
        w.given("φ_0", between, "°", Text("From the member's grain to the other part's"))


def _explain_lateral(connection: Connection, rope: bool, peak: Peak, w: Working) -> None:
    force = explain_force(w, connection, peak.case, peak.place)
    if not connection.fastener.follows_nail_rules:
        _explain_directions(w, connection, peak)
    f_rk = float(lateral_capacity(connection.stack, _angles(connection, peak), rope, w).total)
    conclude(w, "{F_v,Ed} / {F_v,Rd}", force, _explain_design_value(w, connection, peak.case, f_rk))


def _explain_n_ef(w: Working, side: Side, rows: Rows, row: int) -> float:
    fastener = side.connection.fastener
    n = w.given("n", float(rows.count[row]), "", Text("Fasteners in the row"))
    if n == 1:
        return w.given("n_ef", 1.0, "", Text("Effective number"))
    w.given("d_nom", fastener.d, "mm", Text("Nominal diameter"))
    a1 = w.given("a_1", float(rows.spacing[row]), "mm", Text("Smallest spacing in the row"))
    return float(n_ef_rules.effective_number(fastener, side.ply, n, a1, w))


def _row_checks(
    side: Side, rows: Rows, n_ef: Floats, rope: bool, design: Floats
) -> tuple[Floats, list[Check]]:
    connection, stack = side.connection, side.connection.stack
    along = np.abs(side.along)
    # In a true row all pull alike. In a chain that drifts, the worst one speaks for all.
    demand = rows.total(along)
    if rows.drifts.any():
        demand = np.where(rows.drifts, rows.peak(along) * rows.count, demand)
    capacity = design * (capacity_along(stack, side.ply.grain, rope).total * n_ef)
    ratios = ratio(demand, capacity)[:, rows.label]

    def explain(case: int, row: int, w: Working) -> None:
        f_rk = float(lateral_capacity(stack, angles_along(stack, side.ply.grain), rope, w).total)
        total = _explain_design_value(w, connection, case, f_rk) * _explain_n_ef(w, side, rows, row)
        w.derive("F_row,Rd", "{n_ef} * {F_v,Rd}", total, "N", Text("Capacity of the row"), "(8.1)")
        w.given("F_row,Ed", demand[case, row], "N", Text("Sum of the forces along the grain"))
        conclude(w, "{F_row,Ed} / {F_row,Rd}", demand[case, row], total)

    checks = []
    for peak in peaks(connection, ratios):
        at = peak.case, int(rows.label[peak.place])
        checks.append(
            ROW.strength(side.part, peak, demand[at], capacity[at], "N", partial(explain, *at))
        )
    return ratios, checks


def _oblique_row_checks(
    side: Side, rows: Rows, n_ef: Floats, capacities: Floats
) -> Iterator[Check]:
    """Bolts under an oblique force: this can be stricter than `lateral` and `row` together."""
    along, across = (rows.total(np.abs(part)) for part in (side.along, side.across))
    if not ((along > NO_FORCE) & (across > NO_FORCE) & (rows.count > 1)).any():
        return
    angle = np.degrees(np.arctan2(across, along))
    demand = rows.total(side.connection.sizes)
    used = rows.total(ratio(side.connection.sizes, capacities))
    effective = np.asarray(n_ef_rules.at_an_angle(n_ef, rows.count.astype(float), angle))
    ratios = ratio(used, effective)

    def explain(case: int, row: int, w: Working) -> None:
        along_grain = _explain_n_ef(w, side, rows, row)
        w.given("α", angle[case, row], "°", Text("Angle between force and grain"))
        n_ef_rules.at_an_angle(along_grain, float(rows.count[row]), angle[case, row], w)
        w.given("Ση", used[case, row], "", Text("Sum of the fasteners' own utilisations"))
        conclude(w, "{Ση} / {n_ef,α}", used[case, row], effective[case, row])

    for peak in peaks(side.connection, ratios[:, rows.label]):
        at = peak.case, int(rows.label[peak.place])
        capacity = demand[at] / max(ratios[at], 1e-9)
        yield ROW_AT_ANGLE.strength(
            side.part, peak, demand[at], capacity, "N", partial(explain, *at)
        )


def _table_limits(side: Side, rows: Rows, governs: Floats) -> tuple[list[Check], list[Text]]:
    """Where a loaded row of nails is closer than table 8.1 goes. `governs` runs over rows."""
    fastener = side.connection.fastener
    if not (fastener.follows_nail_rules and n_ef_rules.uses_table(side.ply)):
        return [], []
    spacing = (rows.spacing + TOLERANCE) / fastener.d
    if spacing.min() >= n_ef_rules.LEAST_UNDRILLED:
        return [], []
    pulled = rows.peak(np.abs(side.direction[0]).max(axis=0)) > 1e-6
    if (beyond := pulled & (spacing < n_ef_rules.LEAST_TABULATED)).any():
        message = Text(
            "table 8.1 gives no n_ef for a row closer than 4d: {actual:.1f} mm, needs {needed:.1f}",
            actual=float(rows.spacing[beyond].min()),
            needed=n_ef_rules.LEAST_TABULATED * fastener.d,
        )
        return [
            replace(
                NOT_COVERED.unverified(side.part, message, peak.group), fasteners=peak.fasteners
            )
            for peak in peaks(side.connection, np.where(beyond, 2.0, 0.0)[None, rows.label])
            if peak.utilisation
        ], []
    if (
        not fastener.predrilled
        and (governs * pulled * (spacing < n_ef_rules.LEAST_UNDRILLED)).any()
    ):
        return [], [
            Text(
                'In "{part}" a row closer than 7d governs. Table 8.1 gives k_ef there only with '
                "predrilling, and that value is used.",
                part=side.part,
            )
        ]
    return [], []


def _lone_fastener(connection: Connection) -> Iterator[Check]:
    lever = _NEGLIGIBLE_LEVER * connection.sizes[:, 0] + 1e-3
    unresisted = np.where(np.abs(connection.moments) > lever, np.abs(connection.moments), 0.0)
    if connection.polar <= 1e-9 and unresisted.any():
        case = int(unresisted.argmax())
        message = Text(
            "a single fastener cannot carry the moment of {moment} about it",
            moment=Moment(float(unresisted[case])),
        )
        check = LATERAL.unverified(connection.member.name, message, connection.slices[0][0])
        yield replace(check, load=connection.cases.name(case), fasteners=(0,))


def check_strength(connection: Connection, rope: bool) -> Strength:
    stack, part = connection.stack, connection.member.name
    design = stack.planes * connection.cases.design_factor(wood_of(stack), connection=True)[:, None]
    if connection.fastener.follows_nail_rules:
        same_at_any_angle: Capacity | None = capacity_along(stack, connection.member.angle, rope)
        f_rk = capacity_along(stack, connection.member.angle, rope).total
    else:
        same_at_any_angle = None
        angles = {side.part: side.direction[1] ** 2 for side in connection.sides}
        f_rk = lateral_capacity(stack, angles, rope, UNRECORDED).total
    capacities = np.broadcast_to(design * f_rk, connection.sizes.shape)
    utilisations = lateral = ratio(connection.sizes, capacities)
    checks, warnings, governing = list(_lone_fastener(connection)), [], {}
    if checks:
        utilisations = np.full_like(lateral, checks[0].utilisation)
    for peak in peaks(connection, lateral):
        at = peak.case, peak.place
        explain = partial(_explain_lateral, connection, rope, peak)
        checks.append(
            LATERAL.strength(part, peak, connection.sizes[at], capacities[at], "N", explain)
        )
        governing[peak.group] = same_at_any_angle or lateral_capacity(
            stack, _angles(connection, peak), rope
        )
    own_rows = rows_in(connection.own)
    for side in () if connection.on_circles else filter(has_grain, connection.sides):
        rows = own_rows if side.part == part else rows_in(side)
        count, spacing = rows.count.astype(float), np.minimum(rows.spacing, 1e6)
        n_ef = np.asarray(
            n_ef_rules.effective_number(connection.fastener, side.ply, count, spacing)
        )
        ratios, found = _row_checks(side, rows, n_ef, rope, design)
        utilisations = np.maximum(utilisations, ratios)
        governs = rows.peak(ratios.max(axis=0)) >= lateral.max()
        uncovered, doubts = _table_limits(side, rows, governs.astype(float))
        checks += found + uncovered
        warnings += doubts
        if not connection.fastener.follows_nail_rules:
            checks += _oblique_row_checks(side, rows, n_ef, capacities)
    return Strength(checks, warnings, utilisations, governing, own_rows.label)
