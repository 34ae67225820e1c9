"""The capacity of each row of fasteners along a grain."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from core.checks.records import NOT_COVERED, Findings, Topic, conclude, peaks, ratio, worst_of
from core.checks.results import Check
from core.eurocode.fasteners import effective_number as n_ef_rules
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.fasteners.lateral import angles_along, capacity_along, lateral_capacity
from core.eurocode.working import Working
from core.language import Text
from core.statics.connections import NO_FORCE, Side
from core.statics.load_cases import design_scale, explain_design_capacity
from geometry.arrays import TOLERANCE, Floats
from geometry.rows import Rows, find_rows, straight_runs

ROW = Topic("row", Text("Capacity of a row"), "8.1.2")
SHARED_ROW = Topic("row", Text("Capacity of a row across groups"), "8.1.2")
ROW_AT_ANGLE = Topic("row-angle", Text("Capacity of a row at an angle"), "8.5.1.1")


def _row_gap(side: Side) -> float:
    """Nails are in line while less than 1d apart across the grain; bolts, less than a2."""
    assert isinstance(side.rules, DistanceTable)
    fastener = side.connection.fastener
    return fastener.d if fastener.follows_nail_rules else side.rules.a2.most


def rows_in(side: Side) -> Rows:
    return find_rows(side.points, _row_gap(side))


def _design_along(side: Side, rope: bool) -> Floats:
    """(cases, 1): the design capacity of one position under a force along this part's grain."""
    stack = side.connection.stack
    return (
        design_scale(stack, side.connection.cases)
        * capacity_along(stack, side.ply.grain, rope).total
    )


def _explain_n_ef(w: Working, side: Side, rows: Rows, row: int) -> float:
    fastener = side.connection.fastener
    n = w.given("n", float(rows.count[row]), "", Text("Fasteners in the row"))
    if n == 1:
        return w.given("n_ef", 1.0, "", Text("Effective number"))
    w.given("d_nom", fastener.d, "mm", Text("Nominal diameter"))
    a1 = w.given("a_1", float(rows.spacing[row]), "mm", Text("Smallest spacing in the row"))
    return float(n_ef_rules.effective_number(fastener, side.ply, n, a1, w))


def _row_checks(side: Side, rows: Rows, n_ef: Floats, rope: bool) -> tuple[Floats, list[Check]]:
    connection, stack = side.connection, side.connection.stack
    demand, capacity = rows.total(np.abs(side.along)), _design_along(side, rope) * n_ef
    ratios = ratio(demand, capacity)[:, rows.label]

    def explain(case: int, row: int, w: Working) -> None:
        f_rk = float(lateral_capacity(stack, angles_along(stack, side.ply.grain), rope, w).total)
        total = explain_design_capacity(w, stack, connection.cases, case, f_rk) * _explain_n_ef(
            w, side, rows, row
        )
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


def _table_limits(
    side: Side, rows: Rows, ratios: Floats, capacities: Floats
) -> tuple[list[Check], list[Text]]:
    """Where a loaded row of nails is closer than table 8.1 goes. `ratios` are the row check's."""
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
    governs = rows.peak(ratios.max(axis=0)) >= ratio(side.connection.sizes, capacities).max()
    closer = spacing < n_ef_rules.LEAST_UNDRILLED
    if not fastener.predrilled and (governs & pulled & closer).any():
        return [], [
            Text(
                'In "{part}" a row closer than 7d governs. Table 8.1 gives k_ef there only with '
                "predrilling, and that value is used.",
                part=side.part,
            )
        ]
    return [], []


def _effective_numbers(side: Side, rows: Rows) -> Floats:
    count, spacing = rows.count.astype(float), np.minimum(rows.spacing, 1e6)
    return np.asarray(
        n_ef_rules.effective_number(side.connection.fastener, side.ply, count, spacing)
    )


def check_rows(side: Side, rows: Rows, capacities: Floats, rope: bool) -> tuple[Floats, Findings]:
    """Also returns the (cases, n) ratios. `capacities` are the fasteners' own design values."""
    n_ef = _effective_numbers(side, rows)
    ratios, checks = _row_checks(side, rows, n_ef, rope)
    if rows.drifts.any():
        # The lightly loaded end of a drifting row must not hide its straight, heavy part.
        runs = straight_runs(side.points, rows, _row_gap(side))
        in_runs, others = _row_checks(side, runs, _effective_numbers(side, runs), rope)
        ratios, checks = (
            np.maximum(ratios, in_runs),
            list(map(worst_of, zip(checks, others, strict=True))),
        )
    uncovered, doubts = _table_limits(side, rows, ratios, capacities)
    if not side.connection.fastener.follows_nail_rules:
        checks += _oblique_row_checks(side, rows, n_ef, capacities)
    return ratios, Findings(checks + uncovered, doubts)


def check_shared_rows(sides: Sequence[Side], rope: bool) -> Iterator[Check]:
    """Rows of one part that run through several connections, as far as they push the same way."""
    sides = [side for side in sides if not side.connection.on_circles]
    if len(sides) < 2:
        return
    counts = [len(side.points) for side in sides]
    owner = np.repeat(np.arange(len(sides), dtype=np.float64), counts)
    rows = find_rows(np.concatenate([side.points for side in sides]), max(map(_row_gap, sides)))
    shared = rows.peak(owner) != -rows.peak(-owner)
    if not shared.any():
        return
    along = np.concatenate([side.along for side in sides], axis=1)
    shares = np.concatenate([ratio(np.abs(s.along), _design_along(s, rope)) for s in sides], axis=1)
    ways = np.array([along > 0, along < 0])
    used, force = (rows.total(values * ways) for values in (shares, np.abs(along)))
    demand = np.where(used[0] >= used[1], force[0], force[1])
    used = used.max(axis=0) * shared
    each = np.array([_effective_numbers(side, rows) for side in sides])
    ratios = ratio(used, each.min(axis=0))

    def explain(case: int, row: int, w: Working) -> None:
        n_ef = _explain_n_ef(w, sides[each[:, row].argmin()], rows, row)
        w.given("Ση", used[case, row], "", Text("Sum of the fasteners' own utilisations"))
        conclude(w, "{Ση} / {n_ef}", used[case, row], n_ef)

    for side, labels in zip(sides, np.split(rows.label, np.cumsum(counts)[:-1]), strict=True):
        for peak in peaks(side.connection, ratios[:, labels]):
            at = peak.case, int(labels[peak.place])
            if peak.utilisation:
                capacity = demand[at] / peak.utilisation
                yield SHARED_ROW.strength(
                    side.part, peak, demand[at], capacity, "N", partial(explain, *at)
                )
