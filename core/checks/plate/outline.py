"""The plate's outline: as drawn, or the automatic one that keeps every distance."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from core.checks.records import per_connection
from core.eurocode import steel
from core.eurocode.fasteners.distances import DistanceTable
from core.eurocode.steel import pins
from core.model import PLATE, Joint, Member, Plate, Steel
from core.shapes.plate import (
    SawDirections,
    cut_out,
    drawn_region,
    less_pin_hole,
    saw_directions,
    side_limit,
)
from core.statics.connections import Connection, Side
from geometry.arrays import TOLERANCE, Flags, Floats, Point, as_pairs, left_of
from geometry.outline import Limit
from geometry.region import AXES, Region

_SAME_DIRECTION = 1 - 1e-9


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
def _reach(connection: Connection, saw: SawDirections) -> Floats:
    """How far the outline must reach along each normal, to keep this connection's distances."""
    return _reach_along(connection.far, saw.normals)


def _reach_along(side: Side, normals: Floats) -> Floats:
    heights = normals @ side.points.T
    # Margins differ from one fastener to the next by at most this much.
    spread = (
        side.rules.reach
        if isinstance(side.rules, DistanceTable)
        else side.rules.edge.sin * side.rules.edge.d
    )
    outermost = (heights >= heights.max(axis=1, keepdims=True) - spread).any(axis=0)
    reach: Floats = (heights[:, outermost] + margins(side, normals, outermost)).max(axis=1)
    return reach


def _discs_to_take_in(
    plate: Plate, connections: Sequence[Connection]
) -> Iterator[tuple[Point, float]]:
    """The centre in (x, y) and the radius of the steel or wood that loads and fixings need."""
    cases, member = connections[0].cases, connections[0].member
    support = cases.support
    for load in cases.applied_loads(PLATE):
        yield load.at, 0.0
    if support and support.weld:
        yield from ((end, 0.0) for end in support.weld.line)
    elif support and support.pin and isinstance(plate.material, Steel):
        assert cases.reactions is not None
        force = float(np.hypot(*cases.reactions[:, :2].T).max())
        strength = steel.SteelStrength.of(plate.material, cases.basis)
        rim = pins.least_material(strength, support.pin, plate, force, ahead=True)
        yield support.at, support.pin.hole_diameter / 2 + float(rim)
    elif all(connection.member is member for connection in connections):
        # With one member, the plate must still reach its end to be held by anything.
        end = (0.0 if member.through else member.start or 0.0, member.offset)
        yield as_pairs(member.frame.to_global(end))[0], 0.0


def _ending_at_the_weld(
    limits: list[Limit], ends: Floats, reach_along: Callable[[Floats], Floats]
) -> list[Limit]:
    """A weld that has all the rest on one side is an edge of the plate."""
    normals = np.outer((1, -1), left_of(ends[1] - ends[0]) / np.hypot(*(ends[1] - ends[0])))
    offsets = normals @ ends[0]
    for normal, offset, reach in zip(normals, offsets, reach_along(normals), strict=True):
        if reach <= offset + TOLERANCE / 2:
            others = [limit for limit in limits if normal @ (limit.nx, limit.ny) < _SAME_DIRECTION]
            return [*others, Limit(float(normal[0]), float(normal[1]), float(offset), firm=True)]
    return limits


def plate_region(
    plate: Plate, members: tuple[Member, ...], connections: Sequence[Connection]
) -> Region | None:
    """The outline in the plate's frame, grain along u. `connections` are those to the plate."""
    if plate.outline is not None:
        return drawn_region(plate)
    if not connections:
        return None
    saw = saw_directions(members, plate.grain)
    discs = [(plate.frame.to_local(at), r) for at, r in _discs_to_take_in(plate, connections)]

    def with_discs(normals: Floats, of_groups: list[Floats]) -> Floats:
        of_discs = [normals @ centre + radius for centre, radius in discs]
        return np.asarray(np.max(of_groups + of_discs, axis=0))

    reach = with_discs(saw.normals, [_reach(connection, saw) for connection in connections])
    limits = list(map(side_limit, saw.normals.tolist(), reach.tolist(), saw.flanks))
    support = connections[0].cases.support
    if support and support.weld:
        limits = _ending_at_the_weld(
            limits,
            plate.frame.to_local(support.weld.line),
            lambda normals: with_discs(
                normals, [_reach_along(c.far, normals) for c in connections]
            ),
        )
    return cut_out(tuple(limits))


def fastening_region(joint: Joint) -> Region | None:
    """The drawn outline less its openings and the pin's hole, in the plate's frame."""
    region = drawn_region(joint.plate) if joint.plate else None
    return less_pin_hole(joint.plate, region, joint.support) if joint.plate and region else None
