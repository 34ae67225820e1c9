"""Block tearing of a steel plate round a group of holes."""

from collections.abc import Iterator

import numpy as np

from core.checks.records import Topic, conclude, peak_of_part, placed, ratio, worst_of
from core.checks.results import Check
from core.checks.timber.block_shear import pulled_blocks
from core.eurocode.fasteners.shank import steel_hole
from core.eurocode.steel import SteelStrength, holes
from core.eurocode.working import Working
from core.language import Text
from core.model import PLATE, Plate
from core.statics.connections import NO_FORCE, Connection
from geometry.arrays import Floats, left_of
from geometry.frames import Frame
from geometry.region import AXES, Region
from geometry.tear_out import Block, tears_through_openings

TEARING = Topic("plate-block", Text("Block tearing of the plate"), "EN 1993-1-8 3.10.2")

_NO_MOMENT = 1e-3
_ONE_LINE = 2.0
"""Holes that span fewer diameters than this sideways tear out as one line."""


def _tearing(
    connection: Connection,
    steel: SteelStrength,
    block: Block,
    areas: Floats,
    towards: Floats,
    demand: Floats,
) -> Check:
    """`areas` are (2, paths): in tension and in shear. `demand` is the pull in each case."""
    side = connection.far
    total = np.column_stack([side.along.sum(axis=1), side.across.sum(axis=1)])
    sideways = np.abs(total @ left_of(towards))
    centred = (sideways < NO_FORCE) & (np.abs(connection.moments) < _NO_MOMENT)
    by_path = np.where(
        centred[:, None],
        holes.block_tearing(steel, areas[0], areas[1], centred=True),
        holes.block_tearing(steel, areas[0], areas[1], centred=False),
    )
    capacity = by_path.min(axis=1)
    peak = peak_of_part(connection, ratio(demand, capacity)[:, None])
    case = peak.case

    def explain(w: Working) -> None:
        steel.explain(w)
        a_nt, a_nv = areas[:, by_path[case].argmin()]
        holes.block_tearing(steel, a_nt, a_nv, bool(centred[case]), w)
        w.given("F_Ed", demand[case], "N", Text("Force towards the end"))
        conclude(w, "{F_Ed} / {V_eff,Rd}", demand[case], capacity[case])

    ring = placed(side.frame, block.corners)
    return TEARING.strength(PLATE, peak, demand[case], capacity[case], "N", explain, ring)


def check_tearing(
    connection: Connection, plate: Plate, steel: SteelStrength, region: Region
) -> Iterator[Check]:
    """The weakest path, for blocks that leave along or across the member."""
    side, hole = connection.far, steel_hole(connection.fastener)
    ways = Frame(connection.member.angle - plate.grain).to_global(AXES)
    found = []
    for block, towards, demand in pulled_blocks(side, region, ways, hole, _ONE_LINE * hole):
        paths = block.tears
        if region.has_openings:
            paths += tears_through_openings(region, block, towards, side.points, hole)
        areas = plate.thickness * plate.pieces * np.array(paths).T
        found.append(_tearing(connection, steel, block, areas, towards, demand))
    if found:
        yield worst_of(found)
