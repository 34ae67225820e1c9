"""The joint as built, seen from the front, with its node at the origin."""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Circles, Member, Plate
from core.output.drawing.dimensions import angle_places
from core.output.drawing.lettering import one_line
from core.output.drawing.model import (
    CENTRE,
    ORIGIN,
    SMALL_TEXT,
    Drawing,
    Item,
    Label,
    Layer,
    Ring,
    bearing,
    towards,
    upright,
)
from core.output.drawing.sketch import Sketch
from core.output.wording import fastener_name, stock_of
from core.output.workshop.views import symbols
from core.output.workshop.workpieces import Part, drill_in, has_straight_edges, parts_of
from geometry.arrays import Point

_ROOM_FOR_NOTES = 14.0


def _fasteners(sketch: Sketch, result: JointResult) -> None:
    for group, found in zip(result.joint.groups, result.groups, strict=True):
        member, radius = result.joint.member(group.member), group.fastener.d / 2 / sketch.scale
        drilled = drill_in(found.stack, group.member) is not None
        if isinstance(group.pattern, Circles):
            (centre,) = sketch.paper(member.frame.to_global(group.pattern.at))
            for circle in group.pattern.circles:
                sketch.add(Ring(centre, circle.diameter / 2 / sketch.scale, Layer.AXES, CENTRE))
        for at, failing in zip(sketch.paper(found.xy), found.failing.tolist(), strict=True):
            sketch.add(
                *symbols.fastener(
                    at, radius, member.angle, Layer.FASTENERS, drilled=drilled, failing=failing
                )
            )


def _reach(sketch: Sketch, part: Part) -> Point:
    """How far the member runs behind the node and ahead of it, on the sheet."""
    u = part.frame.to_local(part.to_global(part.corners))[:, 0] / sketch.scale
    return float(u.min()), float(u.max())


def _stations(sketch: Sketch, part: Part, margin: float) -> Iterator[float]:
    """Along the member, from where its drawing stops back towards its end."""
    low, high = _reach(sketch, part)
    yield from np.arange(high - margin - 4, low + margin, -3.0).tolist()


def _names_inside(sketch: Sketch, part: Part, member: Member) -> Iterator[list[Item]]:
    angle = upright(member.angle)
    name = Label(ORIGIN, one_line(member.name), angle=angle, bold=True)
    stock = Label(ORIGIN, one_line(stock_of(member)), SMALL_TEXT, angle)
    body = shapely.Polygon(sketch.paper(part.to_global(part.corners)))
    for u in _stations(sketch, part, max(name.width, stock.width) / 2 + 1):
        for v in dict.fromkeys((member.offset / sketch.scale, 0.0)):
            at = towards(ORIGIN, member.angle, u, v)
            labels = (
                name.moved(towards(at, angle, 0, 2.7)),
                stock.moved(towards(at, angle, 0, -2.4)),
            )
            if all(body.contains(shapely.Polygon(label.points)) for label in labels):
                yield list(labels)


def _name_member(sketch: Sketch, part: Part, member: Member, solid: BaseGeometry) -> None:
    scale, angle = sketch.scale, member.angle
    if not sketch.place(_names_inside(sketch, part, member)):
        target = towards(ORIGIN, angle, _reach(sketch, part)[1] - 3, member.offset / scale)
        lines = member.name, stock_of(member)
        symbols.note(sketch, [target], lines, solid, bold=True)
    arrows = (
        symbols.grain_arrow(towards(ORIGIN, angle, u, (member.offset + v) / scale), angle, length)
        for length in (14.0, 8.0)
        for u in _stations(sketch, part, length / 2)
        for v in (member.depth / 3, member.depth / 4)
    )
    sketch.place(arrows, blank=True)
    edge = towards(ORIGIN, angle, 0, float(part.frame.to_local(part.datum)[1]) / scale)
    if has_straight_edges(member):
        sketch.place(
            symbols.edge_mark(towards(edge, angle, u), angle) for u in _stations(sketch, part, 2)
        )


def _name_plate(sketch: Sketch, part: Part, plate: Plate, solid: BaseGeometry) -> None:
    corners = sketch.paper(part.to_global(part.corners))
    sides = sorted(
        zip(corners, corners[1:] + corners[:1], strict=True), key=lambda s: -math.dist(*s)
    )
    targets = [
        towards(start, bearing(start, end), share * math.dist(start, end), 2.0)
        for start, end in sides[:6]
        for share in (0.5, 0.25, 0.75)
    ]
    targets = [at for at in targets if sketch.is_blank([Ring(at, 1.2, Layer.SYMBOLS)])] or targets
    lines = part.name, f"{stock_of(plate)}, {plate.position.label}"
    symbols.note(sketch, targets[:6], lines, solid, bold=True)
    if not plate.is_steel:
        symbols.plate_grain(sketch, corners, plate.grain)


def _name_groups(sketch: Sketch, result: JointResult, solid: BaseGeometry) -> None:
    for found in result.groups:
        if found.count:
            name = fastener_name(found.stack)
            lines = [f"{found.count} × {name}"] + [tr("on each face")] * (found.stack.faces - 1)
            outermost = dict.fromkeys((*found.xy.argmin(axis=0), *found.xy.argmax(axis=0)))
            symbols.note(sketch, sketch.paper(found.xy[list(outermost)]), lines, solid)


def _angles(sketch: Sketch, members: list[tuple[Part, Member]]) -> None:
    """Between each axis and the next, but for the widest gap, which follows from the others."""
    rays: dict[float, float] = {}
    for part, member in members:
        low, high = _reach(sketch, part)
        rays[round(member.angle % 360, 6)] = high
        if member.through:
            rays.setdefault(round((member.angle + 180) % 360, 6), -low)
    turns = sorted(rays)
    gaps = [((b - a) % 360, a, b) for a, b in zip(turns, turns[1:] + turns[:1], strict=True)]
    for value, start, end in sorted(gaps)[:-1]:
        reach = min(rays[start], rays[end])
        if 0.05 < value < 179.95 and reach > 0:
            radii = [reach * share for share in (0.55, 0.62, 0.7, 0.48, 0.8, 0.4, 0.9, 0.97, 0.3)]
            sketch.place(angle_places(ORIGIN, start, value, (reach, reach), radii))


def assembly_sketch(result: JointResult, parts: dict[str, Part], scale: float) -> Sketch:
    sketch = Sketch(scale)
    members = [(p, p.source) for p in parts.values() if isinstance(p.source, Member)]
    bodies = []
    for name, part in sorted(parts.items(), key=lambda pair: pair[0] == PLATE):
        corners = sketch.paper(part.assembled.exterior.coords)
        layer = Layer.PLATE if name == PLATE else Layer.MEMBERS
        sketch.add(*symbols.outline(part, scale, layer, assembled=True))
        bodies.append(shapely.Polygon(corners).buffer(0))
    for part, member in members:
        low, high = _reach(sketch, part)
        ends = (towards(ORIGIN, member.angle, u) for u in (min(low, 0.0) - 3, high + 3))
        sketch.add(symbols.axis(*ends))
    _fasteners(sketch, result)
    plate, solid = parts.get(PLATE), shapely.union_all(bodies)
    shapely.prepare(solid)
    if plate:
        sketch.add(*symbols.datum_mark(*sketch.paper(plate.datum)))
    _angles(sketch, members)
    for part, member in members:
        _name_member(sketch, part, member, solid)
    if plate and result.joint.plate:
        _name_plate(sketch, plate, result.joint.plate, solid)
    _name_groups(sketch, result, solid)
    return sketch


def assembly_size(parts: dict[str, Part]) -> Point:
    corners = np.concatenate([[ORIGIN], *(part.to_global(part.corners) for part in parts.values())])
    width, height = np.ptp(corners, axis=0).tolist()
    return width, height


def assembly_drawing(result: JointResult, room: Point = (180.0, 130.0)) -> Drawing:
    """The assembly, to be shown fitted to about `room` mm. Its text is sized for that."""
    parts = parts_of(result)
    sizes = zip(assembly_size(parts), room, strict=True)
    scale = max(0.5, *(size / max(side - _ROOM_FOR_NOTES, 10) for size, side in sizes))
    return assembly_sketch(result, parts, scale).finished()
