"""Each fastener's lateral capacity, and with it that of its rows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from core.checks.fasteners.row_loads import RowLoads, rows_in
from core.checks.fasteners.rows import check_rows
from core.checks.records import Peak, Topic, conclude, peaks, ratio
from core.checks.results import Check
from core.eurocode.fasteners.embedment import is_board
from core.eurocode.fasteners.lateral import Capacity, capacity_along, lateral_capacity
from core.eurocode.working import Working
from core.language import Moment, Text
from core.model import PLATE
from core.shapes.members import Shapes
from core.statics.connections import Connection, Side
from core.statics.load_cases import design_scale, explain_design_capacity
from geometry.arrays import TOLERANCE, Floats, Ints

LATERAL = Topic("lateral", Text("Capacity of a fastener"), "8.2")


@dataclass(frozen=True)
class FastenerChecks:
    """`governing` is, for each group, the capacity of the fastener that governs `lateral`."""

    checks: list[Check]
    warnings: list[Text]
    utilisations: Floats
    governing: dict[int | None, Capacity]
    rows: Ints


def has_grain(side: Side) -> bool:
    return not (side.ply.is_steel or is_board(side.ply))


def _angles(connection: Connection, peak: Peak) -> dict[str, float]:
    return {s.part: float(s.direction[1][peak.case, peak.place]) ** 2 for s in connection.sides}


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
    conclude(
        w,
        "{F_v,Ed} / {F_v,Rd}",
        force,
        explain_design_capacity(w, connection.stack, connection.cases, peak.case, f_rk),
    )


def _lone_fastener(connection: Connection) -> Iterator[Check]:
    """A single fastener carries no moment, but may miss the force's line by the tolerance."""
    if connection.polar > 1e-9:
        return
    lever = TOLERANCE * connection.sizes[:, 0] + 1e-3
    unresisted = np.where(np.abs(connection.moments) > lever, np.abs(connection.moments), 0.0)
    if unresisted.any():
        case = int(unresisted.argmax())
        message = Text(
            "a single fastener cannot carry the moment of {moment} about it",
            moment=Moment(float(unresisted[case])),
        )
        check = LATERAL.unverified(connection.member.name, message, connection.slices[0][0])
        yield replace(check, load=connection.cases.name(case), fasteners=(0,))


def check_strength(
    connection: Connection, rope: bool, shapes: Shapes | None = None
) -> FastenerChecks:
    """Without the members' `shapes`, each loaded end is taken to be as near as it may be."""
    stack, part = connection.stack, connection.member.name
    design = design_scale(stack, connection.cases)
    if connection.fastener.follows_nail_rules:
        capacity = capacity_along(stack, connection.member.angle, rope)
    else:
        angles = {side.part: side.direction[1] ** 2 for side in connection.sides}
        capacity = lateral_capacity(stack, angles, rope)
    capacities = np.broadcast_to(design * capacity.total, connection.sizes.shape)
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
        governing[peak.group] = capacity.of(at)
    own_rows = rows_in(connection.own)
    for side in filter(has_grain, connection.sides):
        rows = own_rows if side.part == part else rows_in(side)
        body = shapes.by_name[side.part].body if shapes and side.part != PLATE else None
        ratios, found = check_rows(RowLoads(side, rows, rope, body), capacities)
        utilisations = np.maximum(utilisations, ratios)
        checks += found.checks
        warnings += found.warnings
    return FastenerChecks(checks, warnings, utilisations, governing, own_rows.label)
