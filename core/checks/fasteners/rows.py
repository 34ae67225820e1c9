"""The capacity of each row of fasteners along a grain."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from core.checks.fasteners.row_loads import ObliqueRows, RowLoads, on_same_bolts, row_gap, rows_in
from core.checks.records import NOT_COVERED, Findings, Topic, conclude, peaks, ratio, worst_of
from core.checks.results import Check
from core.eurocode.fasteners import effective_number as rules
from core.eurocode.fasteners.lateral import angles_along, lateral_capacity
from core.eurocode.working import Working
from core.language import Text
from core.statics.connections import Side
from core.statics.load_cases import explain_design_capacity
from geometry.arrays import TOLERANCE, Floats
from geometry.rows import find_rows

__all__ = ["check_rows", "check_shared_rows", "rows_in"]

ROW = Topic("row", Text("Capacity of a row"), "8.1.2")
SHARED_ROW = Topic("row", Text("Capacity of a row across groups"), "8.1.2")
ROW_AT_ANGLE = Topic("row-angle", Text("Capacity of a row at an angle"), "8.5.1.1")


def _explain_row(loads: RowLoads, case: int, row: int, w: Working) -> None:
    connection, stack = loads.connection, loads.connection.stack
    capacity = lateral_capacity(stack, angles_along(stack, loads.side.ply.grain), loads.rope, w)
    explain_design_capacity(w, stack, connection.cases, case, float(capacity.total))
    formula = f"{{{loads.explain_n_ef(w, case, row)}}} * {{F_v,Rd}}"
    demand, total = loads.demand[case, row], loads.capacity[case, row]
    w.derive("F_row,Rd", formula, total, "N", Text("Capacity of the row"), "(8.1)")
    if connection.on_circles:
        label = Text("Sum of the direct forces along the grain, without the moment's")
    else:
        label = Text("Sum of the forces along the grain")
    w.given("F_row,Ed", demand, "N", label)
    conclude(w, "{F_row,Ed} / {F_row,Rd}", demand, total)


def _along_the_grain(loads: RowLoads) -> tuple[Floats, list[Check]]:
    """The (cases, n) utilisation of each fastener's row, and a check for each group."""
    ratios, checks = loads.utilisations[:, loads.rows.label], []
    for peak in peaks(loads.connection, ratios):
        at = peak.case, int(loads.rows.label[peak.place])
        explain = partial(_explain_row, loads, *at)
        checks.append(
            ROW.strength(loads.side.part, peak, loads.demand[at], loads.capacity[at], "N", explain)
        )
    return ratios, checks


def _at_an_angle(loads: RowLoads, capacities: Floats) -> Iterator[Check]:
    """Bolts under an oblique force: this can be stricter than `lateral` and `row` together."""
    oblique = ObliqueRows(loads, capacities)
    if not oblique.concerned.any():
        return

    def explain(case: int, row: int, w: Working) -> None:
        symbol = loads.explain_n_ef(w, case, row)
        angle = w.given("α", oblique.angle[case, row], "°", Text("Angle between force and grain"))
        n_ef = rules.at_an_angle(loads.n_ef[case, row], loads.count[row], angle, w, symbol)
        used = oblique.used[case, row]
        w.given("Ση", used, "", Text("Sum of the fasteners' own utilisations"))
        conclude(w, "{Ση} / {n_ef,α}", used, float(n_ef))

    for peak in peaks(loads.connection, oblique.utilisations[:, loads.rows.label]):
        at = peak.case, int(loads.rows.label[peak.place])
        demand = oblique.demand[at]
        capacity = demand / max(peak.utilisation, 1e-9)
        yield ROW_AT_ANGLE.strength(
            loads.side.part, peak, demand, capacity, "N", partial(explain, *at)
        )


def _beyond_table(loads: RowLoads, ratios: Floats, capacities: Floats) -> Findings:
    """Where a loaded row of nails is closer than table 8.1 goes. `ratios` are the row check's."""
    side, rows, fastener = loads.side, loads.rows, loads.connection.fastener
    spacing = (rows.spacing + TOLERANCE) / fastener.d
    if not rules.uses_table(side.ply) or spacing.min() >= rules.LEAST_UNDRILLED:
        return Findings()
    pulled = rows.peak(np.abs(side.direction[0]).max(axis=0)) > 1e-6
    if (beyond := pulled & (spacing < rules.LEAST_TABULATED)).any():
        message = Text(
            "table 8.1 gives no n_ef for a row closer than 4d: {actual:.1f} mm, needs {needed:.1f}",
            actual=float(rows.spacing[beyond].min()),
            needed=rules.LEAST_TABULATED * fastener.d,
        )
        checks = []
        for group, own in loads.connection.slices:
            if concerned := tuple(np.flatnonzero(beyond[rows.label[own]]).tolist()):
                check = NOT_COVERED.unverified(side.part, message, group)
                checks.append(replace(check, fasteners=concerned))
        return Findings(checks)
    governs = rows.peak(ratios.max(axis=0)) >= ratio(loads.connection.sizes, capacities).max()
    if fastener.predrilled or not (governs & pulled & (spacing < rules.LEAST_UNDRILLED)).any():
        return Findings()
    warning = Text(
        'In "{part}" a row closer than 7d governs. Table 8.1 gives k_ef there only with '
        "predrilling, and that value is used.",
        part=side.part,
    )
    return Findings(warnings=[warning])


def check_rows(loads: RowLoads, capacities: Floats) -> tuple[Floats, Findings]:
    """Also returns the (cases, n) ratios. `capacities` are the fasteners' own design values."""
    ratios, checks = _along_the_grain(loads)
    if loads.rows.drifts.any():
        # The lightly loaded end of a drifting row must not hide its straight, heavy part.
        in_runs, others = _along_the_grain(loads.straight_runs())
        ratios = np.maximum(ratios, in_runs)
        checks = [worst_of(both) for both in zip(checks, others, strict=True)]
    found = Findings(checks)
    if loads.connection.fastener.follows_nail_rules:
        found.extend(_beyond_table(loads, ratios, capacities))
    else:
        found.checks += _at_an_angle(loads, capacities)
    return ratios, found


def _rows_across(sides: Sequence[Side], rope: bool) -> Iterator[Check]:
    counts = [len(side.points) for side in sides]
    owner = np.repeat(np.arange(len(sides), dtype=np.float64), counts)
    points = np.concatenate([side.points for side in sides])
    rows = find_rows(points, max(map(row_gap, sides)))
    shared = rows.peak(owner) != -rows.peak(-owner)
    if not shared.any():
        return
    own = [RowLoads(side, rows_in(side), rope) for side in sides]
    along = np.concatenate([loads.side.along for loads in own], axis=1)
    shares = np.concatenate([ratio(np.abs(loads.side.along), loads.design) for loads in own], 1)
    forward, backward = (rows.total(shares * way) for way in (along > 0, along < 0))
    used = np.maximum(forward, backward) * shared
    demand = np.where(forward >= backward, rows.total(along.clip(0)), rows.total((-along).clip(0)))
    # Each kind of fastener in the row has its own n_ef for the whole row. The lowest counts.
    whole = []
    for side in sides:
        everyone = replace(side, points=points, along=along, across=np.zeros_like(along))
        whole.append(RowLoads(everyone, rows, rope, direct=everyone))
    n_ef = np.array([loads.n_ef for loads in whole])
    ratios = ratio(used, n_ef.min(axis=0))

    def explain(case: int, row: int, w: Working) -> None:
        lowest = whole[n_ef[:, case, row].argmin()]
        symbol = lowest.explain_n_ef(w, case, row)
        w.given("Ση", used[case, row], "", Text("Sum of the fasteners' own utilisations"))
        conclude(w, f"{{Ση}} / {{{symbol}}}", used[case, row], lowest.n_ef[case, row])

    for side, labels in zip(sides, np.split(rows.label, np.cumsum(counts)[:-1]), strict=True):
        for peak in peaks(side.connection, ratios[:, labels]):
            at = peak.case, int(labels[peak.place])
            if peak.utilisation:
                capacity = demand[at] / peak.utilisation
                yield SHARED_ROW.strength(
                    side.part, peak, demand[at], capacity, "N", partial(explain, *at)
                )


def check_shared_rows(sides: Sequence[Side], rope: bool) -> Iterator[Check]:
    """Rows of one part that run through several connections, as far as they push the same way.

    Connections on the same bolts act at different shear planes, so they come one at a time.
    """
    twins = [s for s in sides if any(s is not other and on_same_bolts(s, other) for other in sides)]
    choices = [[s for s in sides if s is own or not on_same_bolts(s, own)] for own in twins]
    for chosen in choices or [list(sides)]:
        if len(chosen) > 1:
            yield from _rows_across(chosen, rope)
