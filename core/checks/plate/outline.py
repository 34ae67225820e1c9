"""The plate's outline: as drawn, or the automatic one that keeps every distance."""

from collections.abc import Sequence

import numpy as np

from core.checks.records import per_connection
from core.eurocode import steel
from core.eurocode.fasteners.distances import DistanceTable
from core.model import Member, Plate
from core.shapes.plate import SawDirections, cut_out, drawn_region, saw_directions, side_limit
from core.statics.connections import Connection, Side
from geometry.arrays import Flags, Floats
from geometry.frames import Frame
from geometry.region import AXES, Region


def margins(side: Side, normals: Floats, chosen: Flags | None = None) -> Floats:
    """(normals, n): how far beyond each fastener an automatic edge with each normal must lie."""
    which = slice(None) if chosen is None else chosen
    if isinstance(side.rules, DistanceTable):
        rays = side.needed[:, :, which].max(axis=1)
        farthest: Floats = ((normals @ AXES.T)[:, :, None] * rays).max(axis=1)
        return np.maximum(farthest, side.rules.a4c.most)
    cos, sin = (component[:, which] for component in side.direction)
    if side.ply.is_steel:
        return np.full((len(normals), cos.shape[1]), steel.USUAL_EDGE * side.rules.edge.d)
    outward = (normals @ np.array([cos.ravel(), sin.ravel()])).reshape(len(normals), *cos.shape)
    return side.rules.towards(outward.max(axis=1))


@per_connection
def _support(connection: Connection, saw: SawDirections) -> Floats:
    """How far the outline must reach along each normal."""
    side = connection.far
    heights = saw.normals @ side.points.T
    spread = (
        side.rules.reach
        if isinstance(side.rules, DistanceTable)
        else side.rules.edge.sin * side.rules.edge.d
    )
    outermost = (heights >= heights.max(axis=1, keepdims=True) - spread).any(axis=0)
    support: Floats = (heights[:, outermost] + margins(side, saw.normals, outermost)).max(axis=1)
    return support


def plate_region(
    plate: Plate, members: tuple[Member, ...], connections: Sequence[Connection]
) -> Region | None:
    """The outline in the plate's frame, grain along u. `connections` are those to the plate."""
    if plate.outline is not None:
        return drawn_region(plate)
    if not connections:
        return None
    saw = saw_directions(members, plate.grain)
    supports = np.max([_support(connection, saw) for connection in connections], axis=0)
    member = connections[0].member
    if all(connection.member is member for connection in connections):
        # With one member, the plate must still reach its end to be held by anything.
        end = (0.0 if member.through else member.start or 0.0, member.offset)
        supports = np.maximum(
            supports, saw.normals @ Frame(member.angle - plate.grain).to_global(end)
        )
    return cut_out(tuple(map(side_limit, saw.normals.tolist(), supports.tolist(), saw.flanks)))
