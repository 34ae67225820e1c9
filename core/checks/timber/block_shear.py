"""Block and plug shear: annex A against steel, and the LVL Handbook's forms in any LVL."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from core.checks.records import Topic, conclude, peak_of_part, placed, ratio, worst_of
from core.checks.results import Check
from core.eurocode.fasteners import shank
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.fasteners.lateral import Capacity, capacity_along
from core.eurocode.timber import blocks
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Stack, Timber
from core.statics.connections import NO_FORCE, Side
from geometry.arrays import TOLERANCE, Floats, left_of
from geometry.frames import Frame
from geometry.region import AXES, Region
from geometry.tear_out import Block, bands, crowded_fronts, torn_block

BLOCK = Topic("block", Text("Block and plug shear"), "annex A")
LVL_BLOCK = replace(BLOCK, clause="LVL Handbook 5.3")

_NEARLY_ALONG = 0.71
"""The cosine of just under 45°."""

Resistance = Callable[[Working], float]


def _total(w: Working, terms: list[tuple[str, float]]) -> float:
    formula = " + ".join(term for term, _ in terms)
    label = Text("Resistance of the block, all plies together")
    return w.derive("F_bs,Rk", formula, sum(value for _, value in terms), "N", label)


def _outer_share(stack: Stack) -> float:
    """Inside a thicker stack, the next series outwards takes half of this one's outer plies."""
    return 0.5 if stack.repeats else 1.0


def _annex_a(side: Side, grade: Timber, block: Block, capacity: Capacity, w: Working) -> float:
    stack, plane = side.connection.stack, capacity.plane
    blocks.explain_block(block, grade, w)
    resistance = partial(blocks.block_shear, block, grade)
    if stack.series[0].is_steel:
        # Between a thin and a thick plate, the weaker of their two modes counts.
        t = stack.pierced[1].thickness
        mode = min(capacity.governing, key=lambda mode: resistance(t, mode, plane))
        plugs = stack.faces * resistance(t, mode, plane, w.of_part("1"))
        whole = resistance(stack.series[1].thickness, None, plane, w.of_part("2"))
        return _total(w, [(f"min({stack.faces} * {{F_bs,1}}, {{F_bs,2}})", min(plugs, whole))])
    outer_mode = capacity.governing[-1]
    outer = resistance(_outer_share(stack) * plane.t1, outer_mode, plane, w.of_part("1"))
    terms = [("2 * {F_bs,1}", 2 * outer)]
    if inner_plies := len(stack.series) // 2 - 1:
        inner = resistance(plane.t2, None, plane, w.of_part("2"))
        terms.append((f"{inner_plies} * {{F_bs,2}}", inner_plies * inner))
    return _total(w, terms)


def _lvl(side: Side, grade: Timber, block: Block, capacity: Capacity, w: Working) -> float:
    """Each ply of the part tears right through, or loses a plug at each of its shear planes."""
    stack, plane = side.connection.stack, capacity.plane
    blocks.explain_block(block, grade, w)
    is_part_1 = stack.has_steel or stack.pierced[0].part == side.part
    f_h = float(plane.f1 if is_part_1 else plane.f2)
    t_ef = blocks.lvl_plug_depth(float(capacity.total), plane.d, f_h, w)
    plug = blocks.lvl_plug_shear(block, grade, t_ef, w)
    terms: list[tuple[str, float]] = []
    for index, ply in enumerate(stack.series):
        if ply.part != side.part:
            continue
        is_outer, number = index in (0, len(stack.series) - 1), str(len(terms) + 1)
        planes = 1 if is_outer else 2
        thickness = ply.thickness * (_outer_share(stack) if is_outer else 1.0)
        whole = blocks.lvl_block_shear(block, grade, min(thickness, 2 * t_ef), w.of_part(number))
        if planes * t_ef < thickness - TOLERANCE:
            terms.append(
                (f"min({{F_bt,{number}}}, {planes} * {{F_ps}})", min(whole, planes * plug))
            )
        else:
            terms.append((f"{{F_bt,{number}}}", whole))
    return _total(w, terms)


def _record(
    topic: Topic, side: Side, block: Block, demand: Floats, resistance: Resistance
) -> Check:
    connection, materials = side.connection, (side.ply.material,)
    capacity = resistance(UNRECORDED) * connection.cases.design_factor(materials, connection=True)
    peak = peak_of_part(connection, ratio(demand, capacity)[:, None])
    case = peak.case

    def explain(w: Working) -> None:
        resistance(w)
        connection.cases.explain(w, case, materials, connection=True)
        w.derive(
            "F_bs,Rd",
            "{k_mod} * {F_bs,Rk} / {γ_M}",
            capacity[case],
            "N",
            Text("Design resistance"),
            "(2.17)",
        )
        w.given("F_Ed", demand[case], "N", Text("Force towards the end"))
        conclude(w, "{F_Ed} / {F_bs,Rd}", demand[case], capacity[case])

    ring = placed(side.frame, block.corners)
    return topic.strength(side.part, peak, demand[case], capacity[case], "N", explain, ring)


def _ways_out(side: Side) -> Floats:
    """Along the grain, and along the rows of the group's own member if they are nearly so."""
    rows = Frame(side.connection.member.angle - side.frame.angle).to_global(AXES[:2])
    return np.vstack([AXES[:2], rows]) if _NEARLY_ALONG < abs(rows[0, 0]) < 1 - 1e-12 else AXES[:2]


def pulled_blocks(
    side: Side, region: Region, ways: Floats, hole: float, least_gap: float
) -> Iterator[tuple[Block, Floats, Floats]]:
    """Each block that some case pulls out one of `ways`, with that way and the pull by case."""
    for towards in ways:
        pulls = side.along * towards[0] + side.across * towards[1]
        both_ways = bool(((pulls.max(axis=1) > NO_FORCE) & (pulls.min(axis=1) < -NO_FORCE)).any())
        if pulls.max() <= NO_FORCE:
            continue
        along, lines = side.points @ towards, bands(side.points @ left_of(towards), hole, both_ways)
        for band in (front for whole in lines for front in crowded_fronts(along, whole, hole)):
            demand = np.maximum(pulls @ band, 0.0)
            if demand.max() > NO_FORCE and (
                block := torn_block(region, side.points[band], towards, hole, least_gap)
            ):
                yield block, towards, demand


def check_blocks(side: Side, region: Region, rope: bool) -> Iterator[Check]:
    grade, stack = side.ply.material, side.connection.stack
    if not isinstance(grade, Timber) or not (grade.is_lvl or stack.has_steel):
        return
    if not side.rays_in(region).all():
        return
    assert isinstance(side.rules, DistanceTable)
    hole, least_gap = shank.timber_hole(stack.fastener), float(side.rules.a2(1.0, 0.0))
    found = []
    for block, _, demand in pulled_blocks(side, region, _ways_out(side), hole, least_gap):
        arguments = side, grade, block, capacity_along(stack, side.ply.grain, rope)
        if grade.is_lvl and block.tension > 0:
            found.append(_record(LVL_BLOCK, side, block, demand, partial(_lvl, *arguments)))
        elif stack.has_steel:
            found.append(_record(BLOCK, side, block, demand, partial(_annex_a, *arguments)))
    if found:
        yield worst_of(found)
