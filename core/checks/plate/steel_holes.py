"""The holes of a steel plate: pitch, bearing, the fastener's shear, and block tearing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from core.checks.fasteners.capacity import explain_force
from core.checks.records import (
    Peak,
    Topic,
    conclude,
    peak_of_part,
    peaks,
    placed,
    ratio,
    shortfall,
    worst_of,
)
from core.checks.results import Check
from core.checks.timber.block_shear import pulled_blocks
from core.eurocode import steel
from core.eurocode.fasteners.shank import steel_hole
from core.eurocode.working import Working
from core.language import Text
from core.model import PLATE, Plate
from core.statics.connections import NO_FORCE, Connection
from geometry.arrays import Floats, left_of
from geometry.frames import Frame
from geometry.region import AXES, Region
from geometry.rows import pairs_within
from geometry.tear_out import Block

PITCH = Topic("plate-spacing", Text("Spacing of the holes"), "EN 1993-1-8 table 3.3")
BEARING = Topic("plate-bearing", Text("Bearing on the plate"), "EN 1993-1-8 table 3.4")
FASTENER_SHEAR = Topic("plate-fastener-shear", Text("Shear of the fastener"), BEARING.clause)
TEARING = Topic("plate-block", Text("Block tearing of the plate"), "EN 1993-1-8 3.10.2")

_FULL_PITCH = 4.0
"""Hole diameters beyond which a neighbour no longer lowers the bearing resistance."""


def _pitches(connections: Sequence[Connection]) -> list[Floats]:
    """For each connection, from each hole to the nearest in the whole plate."""
    points = np.concatenate([connection.far.points for connection in connections])
    reach = _FULL_PITCH * max(steel_hole(connection.fastener) for connection in connections)
    pitch = np.full(len(points), reach)
    first, second = pairs_within(points, reach, reach)
    for ends in (first, second):
        np.minimum.at(pitch, ends, np.linalg.norm(points[first] - points[second], axis=1))
    return np.split(pitch, np.cumsum([len(connection.points) for connection in connections])[:-1])


def _pitch(connection: Connection, pitch: Floats) -> Iterator[Check]:
    hole = steel_hole(connection.fastener)
    needed = steel.LEAST_PITCH * hole
    for peak in peaks(connection, shortfall(np.array(needed), pitch)[None]):
        actual = float(pitch[peak.place])
        if actual < _FULL_PITCH * hole:
            message = Text(
                "{actual:.1f} mm, needs {needed:.1f} ({symbol})",
                actual=actual,
                needed=needed,
                symbol="p",
            )
            check = PITCH.size(PLATE, message, needed, actual)
        else:
            check = PITCH.met(PLATE, Text("no neighbour near"))
        yield replace(check, group=peak.group, fasteners=peak.fasteners)


def _at_holes(
    connection: Connection,
    strength: steel.SteelStrength,
    thickness: float,
    edge: Floats,
    pitch: Floats,
) -> Iterator[Check]:
    stack = connection.stack
    fastener, planes = stack.fastener, stack.planes

    def bearing(index: int, w: Working) -> float:
        return float(strength.bearing(stack, thickness, edge[index], pitch[index], w))

    def shear(index: int, w: Working) -> float:
        return strength.fastener_shear(fastener, planes, w)

    def explain(topic: Topic, peak: Peak, w: Working) -> None:
        force = explain_force(w, connection, peak.case, peak.place)
        strength.explain(w)
        rule, symbol = (bearing, "{F_b,Rd}") if topic is BEARING else (shear, "{F_v,Rd}")
        conclude(w, "{F_v,Ed} / " + symbol, force, rule(peak.place, w))

    for topic, capacity in (
        (BEARING, np.asarray(strength.bearing(stack, thickness, edge, pitch))),
        (FASTENER_SHEAR, np.full(len(edge), strength.fastener_shear(fastener, planes))),
    ):
        for peak in peaks(connection, ratio(connection.sizes, capacity)):
            force = connection.sizes[peak.case, peak.place]
            yield topic.strength(
                PLATE, peak, force, capacity[peak.place], "N", partial(explain, topic, peak)
            )


def _tearing(
    connection: Connection,
    strength: steel.SteelStrength,
    thickness: float,
    block: Block,
    towards: Floats,
    demand: Floats,
) -> Check:
    side = connection.far
    total = np.column_stack([side.along.sum(axis=1), side.across.sum(axis=1)])
    centred = (np.abs(total @ left_of(towards)) < NO_FORCE) & (np.abs(connection.moments) < 1e-3)
    share = np.where(centred, 1.0, 0.5)
    tears = [(thickness * tension, thickness * shear) for tension, shear in block.tears]
    each = np.array([strength.block_tearing(*areas, share) for areas in tears])
    capacity = each.min(axis=0)
    peak = peak_of_part(connection, ratio(demand, capacity)[:, None])
    case = peak.case

    def explain(w: Working) -> None:
        strength.explain(w)
        strength.block_tearing(*tears[each[:, case].argmin()], share[case], w)
        w.given("F_Ed", demand[case], "N", Text("Force towards the end"))
        conclude(w, "{F_Ed} / {V_eff,Rd}", demand[case], capacity[case])

    ring = placed(side.frame, block.corners)
    return TEARING.strength(PLATE, peak, demand[case], capacity[case], "N", explain, ring)


def check_holes(
    plate: Plate, strength: steel.SteelStrength, region: Region, connections: Sequence[Connection]
) -> Iterator[Check]:
    thickness = plate.thickness * plate.pieces
    for connection, pitch in zip(connections, _pitches(connections), strict=True):
        points, hole = connection.far.points, steel_hole(connection.fastener)
        yield from _pitch(connection, pitch)
        yield from _at_holes(connection, strength, thickness, region.clearance(points), pitch)
        ways = Frame(connection.member.angle - plate.grain).to_global(AXES)
        pulled = pulled_blocks(connection.far, region, ways, hole, 2 * hole)
        torn = [_tearing(connection, strength, thickness, *found) for found in pulled]
        if torn:
            yield worst_of(torn)
