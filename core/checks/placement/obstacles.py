"""Parts that stand in the way of the plate, or of the fasteners of two other parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
from shapely import Polygon

from core.checks.fasteners.buildable import BUILDABLE
from core.checks.results import Check
from core.language import Text
from core.model import PLATE, Joint, Kind, Position
from core.model.joint import fastened_to_plate
from core.shapes.layers import Layers, layers_of, plate_layers, shared_width
from core.shapes.members import Shapes
from core.statics.connections import Connection
from geometry.arrays import TOLERANCE

_GRAZE = 1.0
"""mm. An overlap no wider than this comes from the rounding of an outline."""


def _against_the_plate(
    joint: Joint, shapes: Shapes, layers: dict[str, Layers], outline: Polygon
) -> Iterator[Check]:
    """A member that is not fastened to the plate has no slot for it, and may be the thicker."""
    assert joint.plate is not None
    fastened = fastened_to_plate(joint)
    taken = plate_layers(joint, layers)
    for name, shape in shapes.by_name.items():
        # A plate on one face can take the side on which a single member is flush, or absent.
        avoidable = joint.plate.position is Position.ONE_FACE and shape.member.plies == 1
        if name in fastened or avoidable or shared_width(layers[name], taken) < TOLERANCE:
            continue
        overlap = shape.body.polygon & shape.member.frame.shape_to_local(outline)
        if not overlap.buffer(-_GRAZE / 2).is_empty:
            message = Text(
                'the plate runs into "{name}": trim the plate, or fasten that member to it',
                name=name,
            )
            yield BUILDABLE.unverified(name, message)


def _reaches_a_slot(connection: Connection, layers: dict[str, Layers], slotted: set[str]) -> bool:
    return any(
        ply.thickness > layers[ply.part][0][1] - layers[ply.part][0][0] + TOLERANCE
        for ply in connection.stack.pierced
        if ply.part in slotted
    )


def _against_the_fasteners(
    joint: Joint,
    shapes: Shapes,
    layers: dict[str, Layers],
    outline: Polygon | None,
    connection: Connection,
) -> Iterator[Check]:
    """A bolt crosses all that lies at its place. Any fastener may run into a slotted plate."""
    joined = {ply.part for ply in connection.stack.plies}
    is_bolt = connection.fastener.kind is Kind.BOLT
    points = connection.member.frame.to_global(connection.points)
    met = {
        name: shape.body.contains(shape.member.frame.to_local(points))
        for name, shape in shapes.by_name.items()
        if is_bolt and name not in joined
    }
    if joint.plate and outline and PLATE not in joined:
        fastened = fastened_to_plate(joint)
        slotted = fastened if joint.plate.position is Position.SLOTTED else set()
        if is_bolt or _reaches_a_slot(connection, layers, slotted):
            met[PLATE] = shapely.contains_xy(outline, points[:, 0], points[:, 1])
    for name, inside in met.items():
        message = Text(
            'these fasteners also pass through "{name}", which they do not join: move them, or '
            "cut it short",
            name=name,
        )
        for group, own in connection.slices:
            if inside[own].any():
                check = BUILDABLE.unverified(connection.member.name, message, group)
                yield replace(check, fasteners=tuple(inside[own].nonzero()[0].tolist()))


def check_obstacles(
    joint: Joint, shapes: Shapes, connections: Sequence[Connection], outline: Polygon | None
) -> Iterator[Check]:
    """`outline` is the plate's, in (x, y)."""
    on_plate = fastened_to_plate(joint)
    only_plated = len(on_plate) == len(joint.members) and not any(g.to for g in joint.groups)
    if only_plated or len(joint.parts) < 3:
        return
    layers = layers_of(joint)
    if outline and on_plate:
        yield from _against_the_plate(joint, shapes, layers, outline)
    for connection in connections:
        yield from _against_the_fasteners(joint, shapes, layers, outline, connection)
