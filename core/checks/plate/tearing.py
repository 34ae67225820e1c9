"""Block tearing round a group of holes: of a steel plate, or of a gusset with openings."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from core.checks.records import Topic, conclude, peak_of_part, placed, ratio, worst_of
from core.checks.results import Check
from core.checks.timber.block_shear import pulled_blocks
from core.eurocode import panels
from core.eurocode.fasteners.shank import steel_hole, timber_hole
from core.eurocode.steel import SteelStrength, holes
from core.eurocode.working import Working
from core.language import Text
from core.model import PLATE, Panel, Plate, Steel, Timber
from core.statics.connections import Connection
from geometry.arrays import Floats, left_of
from geometry.frames import Frame
from geometry.region import AXES, Region
from geometry.tear_out import Block, tears_through_openings

TEARING = Topic("plate-block", Text("Block tearing of the plate"), "EN 1993-1-8 3.10.2")

_SLANT = 0.01
_LEVER = 1.0
"""A force counts as centred within that slope and this many mm: the rounding of its input."""
_ONE_LINE = 2.0
"""Holes that span fewer diameters than this sideways tear out as one line."""


class _Pulled(NamedTuple):
    """A block, the way that it leaves, and the pull on it in each load case."""

    block: Block
    towards: Floats
    demand: Floats
    areas: Floats
    """(2, paths): the net areas in tension and in shear."""


def _blocks(connection: Connection, plate: Plate, region: Region, hole: float) -> Iterator[_Pulled]:
    """Those that leave along or across the member."""
    side = connection.far
    ways = Frame(connection.member.angle - plate.grain).to_global(AXES)
    for block, towards, demand in pulled_blocks(side, region, ways, hole, _ONE_LINE * hole):
        paths = block.tears
        if region.has_openings:
            paths += tears_through_openings(region, block, towards, side.points, hole)
        yield _Pulled(block, towards, demand, plate.thickness * plate.pieces * np.array(paths).T)


def _record(
    topic: Topic,
    connection: Connection,
    pulled: _Pulled,
    by_path: Floats,
    explain_path: Callable[[Working, int, int], object],
) -> Check:
    """`by_path` are the (cases, paths) resistances."""
    capacities = by_path.min(axis=1)
    peak = peak_of_part(connection, ratio(pulled.demand, capacities)[:, None])
    demand, capacity = pulled.demand[peak.case], capacities[peak.case]

    def explain(w: Working) -> None:
        explain_path(w, peak.case, int(by_path[peak.case].argmin()))
        w.given("F_Ed", demand, "N", Text("Force towards the end"))
        conclude(w, "{F_Ed} / {V_eff,Rd}", demand, capacity)

    ring = placed(connection.far.frame, pulled.block.corners)
    return topic.strength(PLATE, peak, demand, capacity, "N", explain, ring)


def _in_steel(connection: Connection, steel: SteelStrength, pulled: _Pulled) -> Check:
    side, (a_nt, a_nv) = connection.far, pulled.areas
    total = np.column_stack([side.along.sum(axis=1), side.across.sum(axis=1)])
    pull, sideways = np.abs(total @ pulled.towards), np.abs(total @ left_of(pulled.towards))
    centred = (sideways <= _SLANT * pull) & (np.abs(connection.moments) <= _LEVER * pull)
    by_path = np.where(
        centred[:, None],
        holes.block_tearing(steel, a_nt, a_nv, centred=True),
        holes.block_tearing(steel, a_nt, a_nv, centred=False),
    )

    def explain(w: Working, case: int, path: int) -> None:
        steel.explain(w)
        holes.block_tearing(steel, a_nt[path], a_nv[path], bool(centred[case]), w)

    return _record(TEARING, connection, pulled, by_path, explain)


def _in_wood(connection: Connection, material: Panel | Timber, pulled: _Pulled) -> Check:
    cases, (a_nt, a_nv) = connection.cases, pulled.areas
    cos_squared = min(float(pulled.towards[0]) ** 2, 1.0)
    factor = cases.design_factor((material,), connection=True)[:, None]
    by_path = factor * panels.block_tearing(material, cos_squared, a_nt, a_nv)

    def explain(w: Working, case: int, path: int) -> None:
        panels.block_tearing(material, cos_squared, a_nt[path], a_nv[path], w)
        cases.explain(w, case, (material,), connection=True)
        formula, label = "{k_mod} * {F_bs,Rk} / {γ_M}", Text("Design resistance")
        w.derive("V_eff,Rd", formula, by_path[case, path], "N", label, "(2.17)")

    return _record(replace(TEARING, clause="annex A"), connection, pulled, by_path, explain)


def check_tearing(connection: Connection, plate: Plate, region: Region) -> Iterator[Check]:
    """The weakest path. In a gusset without openings, the Whitmore width stands for this."""
    material, fastener = plate.resolved, connection.fastener
    found = []
    if isinstance(material, Steel):
        steel = SteelStrength.of(material, connection.cases.basis)
        blocks = _blocks(connection, plate, region, steel_hole(fastener))
        found = [_in_steel(connection, steel, pulled) for pulled in blocks]
    elif region.has_openings:
        blocks = _blocks(connection, plate, region, timber_hole(fastener))
        found = [_in_wood(connection, material, pulled) for pulled in blocks]
    if found:
        yield worst_of(found)
