"""The joint as built, seen from the front, with its node at the origin."""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Grid, Member, Plate
from core.output.drawing.crowded import Crowd
from core.output.drawing.dimensions import angle_places
from core.output.drawing.lettering import one_line
from core.output.drawing.model import (
    FINE,
    ORIGIN,
    SMALL_TEXT,
    Box,
    Drawing,
    Item,
    Label,
    Layer,
    Line,
    Ring,
    bearing,
    towards,
    upright,
)
from core.output.drawing.sketch import Sketch
from core.output.wording import fastener_name, stock_of
from core.output.workshop.views import fittings, setting_out, symbols
from core.output.workshop.views.circles import circles_of
from core.output.workshop.views.setting_out import PartView
from core.output.workshop.views.tape import dimension_assembly
from core.output.workshop.workpieces import Part, drill_in, has_straight_edges, parts_of
from geometry.arrays import Point

_ROOM_FOR_NOTES = 14.0


def _reach(sketch: Sketch, part: Part) -> Point:
    """How far the member runs behind the node and ahead of it, on the sheet."""
    u = part.frame.to_local(part.to_global(part.corners))[:, 0] / sketch.scale
    return float(u.min()), float(u.max())


def _stations(sketch: Sketch, part: Part, margin: float) -> Iterator[float]:
    """Along the member, from where its drawing stops back towards its end."""
    low, high = _reach(sketch, part)
    yield from np.arange(high - margin - 2.5, low + margin, -3.0).tolist()


class _Assembly:
    """Draws the parts at once. Dimensions and names are then added in their order of need."""

    def __init__(self, result: JointResult, parts: dict[str, Part], scale: float) -> None:
        self._result, self._parts, self.sketch = result, parts, Sketch(scale)
        self._members = [(p, p.source) for p in parts.values() if isinstance(p.source, Member)]
        self._bodies: dict[str, BaseGeometry] = {
            name: shapely.Polygon(self.sketch.paper(part.assembled.exterior.coords)).buffer(0)
            for name, part in parts.items()
        }
        for name, part in sorted(parts.items(), key=lambda pair: pair[0] == PLATE):
            layer = Layer.PLATE if name == PLATE else Layer.MEMBERS
            self.sketch.add(*symbols.outline(part, scale, layer, assembled=True))
        self._circles = [
            circle
            for part, member in self._members
            for holes in part.as_assembled().holes
            if holes.group.member == member.name
            for circle in circles_of(holes, member.angle)
        ]
        for circle in self._circles:
            circle.draw(self.sketch)
        self._draw_fasteners()
        self._support = fittings.draw_fittings(self.sketch, result, parts)
        self._solid = shapely.union_all([*self._bodies.values(), self._support])
        shapely.prepare(self._solid)

    def _draw_fasteners(self) -> None:
        joint, sketch = self._result.joint, self.sketch
        for group, found in zip(joint.groups, self._result.groups, strict=True):
            if found.stack.repeats:
                continue
            angle, radius = joint.member(group.member).angle, group.fastener.d / 2 / sketch.scale
            drilled = drill_in(found.stack, group.member) is not None
            for at, failing in zip(sketch.paper(found.xy), found.failing.tolist(), strict=True):
                sketch.add(
                    *symbols.fastener(
                        at, radius, angle, Layer.FASTENERS, drilled=drilled, failing=failing
                    )
                )

    def _grid_lines(self) -> Iterator[Line]:
        """Those that the carpenter pencils in, and nails where they cross."""
        for group, found in zip(self._result.joint.groups, self._result.groups, strict=True):
            if isinstance(grid := group.pattern, Grid) and not grid.stagger:
                rows = found.xy.reshape(grid.rows, grid.per_row, 2)
                for line in (*rows, *rows.transpose(1, 0, 2)):
                    if len(line) > 1:
                        yield Line(self.sketch.paper(line[[0, -1]]), Layer.AXES, FINE)

    def dimension(self) -> bool:
        """Whether every dimension found room."""
        sketch = self.sketch
        sketch.add(*self._grid_lines())
        clusters = [
            shapely.MultiPoint(sketch.paper(found.xy)).convex_hull.buffer(1.0, quad_segs=2)
            for found in self._result.groups
            if found.count
        ]
        crowd = Crowd(sketch, list(self._bodies.values()), [*clusters, self._support])
        complete = dimension_assembly(sketch, self._result, self._parts, crowd)
        for circle in self._circles:
            circle.dimension(sketch)
        return complete

    def _axes(self) -> Iterator[tuple[Point, Point]]:
        for part, member in self._members:
            low, high = _reach(self.sketch, part)
            yield (
                towards(ORIGIN, member.angle, min(low, 0.0) - 3),
                towards(ORIGIN, member.angle, high + 3),
            )

    def draw_axes(self) -> None:
        """After the dimensions, so that an axis can stop short of a figure that lies on it."""
        for start, end in self._axes():
            self.sketch.add_between_texts(symbols.axis(start, end))

    def mark_angles(self) -> None:
        """Between each axis and the next, but for the widest gap, which follows from the others."""
        rays: dict[float, float] = {}
        for part, member in self._members:
            low, high = _reach(self.sketch, part)
            rays[round(member.angle % 360, 6)] = high
            if member.through:
                rays.setdefault(round((member.angle + 180) % 360, 6), -low)
        turns = sorted(rays)
        gaps = [((b - a) % 360, a, b) for a, b in zip(turns, turns[1:] + turns[:1], strict=True)]
        for value, start, end in sorted(gaps)[:-1]:
            reach = min(rays[start], rays[end])
            if 0.05 < value < 179.95 and reach > 0:
                radii = [14.0, 11.0, 18.0, 8.0, 22.0, 28.0, *np.arange(reach + 2, 28, -4).tolist()]
                radii += np.arange(reach + 6, reach + 40, 4).tolist()
                places = angle_places(ORIGIN, start, value, (reach, reach), radii)
                self.sketch.place(each for each in places if self.sketch.misses_circles(each[0]))

    def _names_inside(self, part: Part, member: Member) -> Iterator[list[Item]]:
        angle, body = upright(member.angle), self._bodies[member.name]
        if plate := self._bodies.get(PLATE):
            body = body - plate
        name = Label(ORIGIN, one_line(member.name), angle=angle, bold=True)
        stock = Label(ORIGIN, one_line(stock_of(member)), SMALL_TEXT, angle)
        middle, aside = member.offset / self.sketch.scale, member.depth / 4 / self.sketch.scale
        for v in dict.fromkeys((middle, 0.0, middle + aside, middle - aside)):
            for u in _stations(self.sketch, part, max(name.width, stock.width) / 2 + 1):
                at = towards(ORIGIN, member.angle, u, v)
                labels = (
                    name.moved(towards(at, angle, 0, 2.7)),
                    stock.moved(towards(at, angle, 0, -2.4)),
                )
                if all(body.contains(shapely.Polygon(label.points)) for label in labels):
                    yield list(labels)

    def _name_member(self, part: Part, member: Member) -> None:
        sketch, scale, angle = self.sketch, self.sketch.scale, member.angle
        if not sketch.place(self._names_inside(part, member)):
            end = _reach(sketch, part)[1] - 3
            sides = (member.offset + side * member.depth / 3 for side in (1, -1))
            targets = [towards(ORIGIN, angle, end, v / scale) for v in sides]
            symbols.note(sketch, targets, (member.name, stock_of(member)), self._solid, bold=True)
        arrows = (
            symbols.grain_arrow(towards(ORIGIN, angle, u, (member.offset + v) / scale), angle, size)
            for size in (12.0, 7.0)
            for u in list(_stations(sketch, part, size / 2))[:12]
            for v in (member.depth / 3, -member.depth / 3)
        )
        sketch.place(arrows, blank=True)
        edge = towards(ORIGIN, angle, 0, float(part.frame.to_local(part.datum)[1]) / scale)
        if has_straight_edges(member):
            marks = (towards(edge, angle, u) for u in _stations(sketch, part, 2))
            sketch.place(symbols.edge_mark(at, angle) for at in marks)

    def _name_plate(self, part: Part, plate: Plate, within: Box | None) -> None:
        sketch, corners = self.sketch, self.sketch.paper(part.assembled.exterior.coords[:-1])
        if not shapely.is_ccw(shapely.linearrings(corners)):
            corners = corners[::-1]
        sides = sorted(
            zip(corners, corners[1:] + corners[:1], strict=True), key=lambda s: -math.dist(*s)
        )
        targets = [
            towards(start, bearing(start, end), share * math.dist(start, end), 2.0)
            for start, end in sides[:6]
            for share in (0.5, 0.25, 0.75)
        ]
        blank = [at for at in targets if sketch.is_blank([Ring(at, 1.2, Layer.SYMBOLS)])]
        lines = part.name, f"{stock_of(plate)}, {plate.position.label}"
        symbols.note(sketch, (blank or targets)[:6], lines, self._solid, bold=True, within=within)
        if not plate.is_steel:
            symbols.plate_grain(sketch, corners, plate.grain)

    def _name_groups(self, within: Box | None) -> None:
        """All of them or none, so that no group looks different from the others."""
        before = len(self.sketch.items)
        for found in self._result.groups:
            if found.count and not found.stack.repeats:
                name = fastener_name(found.stack)
                lines = [f"{found.count} × {name}"] + [tr("on each face")] * (found.stack.faces - 1)
                outermost = dict.fromkeys((*found.xy.argmin(axis=0), *found.xy.argmax(axis=0)))
                targets = self.sketch.paper(found.xy[list(outermost)])
                if (
                    not symbols.note(self.sketch, targets, lines, self._solid, within=within)
                    and within
                ):
                    self.sketch.take_back(before)
                    return

    def name_parts(self, *, has_tables: bool) -> None:
        """What tables repeat is written only where that does not enlarge the view."""
        for part, member in self._members:
            self._name_member(part, member)
        fittings.name_fittings(self.sketch, self._result, self._parts, self._solid)
        within = self.sketch.bounds if has_tables else None
        self._name_groups(within)
        if (plate := self._result.joint.plate) and PLATE in self._parts:
            self._name_plate(self._parts[PLATE], plate, within)

    def number_holes(self, *, everything: bool) -> list[Part]:
        """Those of free layouts, as their part's table numbers them. Returns these parts."""
        numbered = []
        for name, part in self._parts.items():
            own = [h for h in part.holes if name == (h.group.member if h.group.to else PLATE)]
            if own and (everything or any(map(setting_out.is_free_layout, own))):
                (datum,) = self.sketch.paper(part.datum)
                self.sketch.add(*symbols.datum_mark(datum))
                symbols.coordinate_axes(self.sketch, part.frame.angle, datum)
                setting_out.number_holes(self.sketch, part.as_assembled())
                numbered.append(part)
        return numbered


def assembly_view(result: JointResult, parts: dict[str, Part], scale: float) -> PartView:
    """With all its dimensions. If one finds no room, tables give every fastener instead."""
    assembly = _Assembly(result, parts, scale)
    complete = assembly.dimension()
    assembly.mark_angles()
    assembly.draw_axes()
    numbered = assembly.number_holes(everything=not complete)
    assembly.name_parts(has_tables=True)
    symbols.caption(assembly.sketch, tr("Assembly, front face"))
    tables = (setting_out.coordinates(part, corners=False, holes=True) for part in numbered)
    return PartView(assembly.sketch.finished(), tuple(filter(None, tables)))


def assembly_drawing(result: JointResult, room: Point = (180.0, 130.0)) -> Drawing:
    """Without dimensions, to be shown fitted to about `room` mm. Its text is sized for that."""
    parts = parts_of(result)
    corners = np.concatenate([[ORIGIN], *(part.to_global(part.corners) for part in parts.values())])
    sizes = zip(np.ptp(corners, axis=0).tolist(), room, strict=True)
    scale = max(0.5, *(size / max(side - _ROOM_FOR_NOTES, 10) for size, side in sizes))
    assembly = _Assembly(result, parts, scale)
    assembly.mark_angles()
    assembly.draw_axes()
    assembly.name_parts(has_tables=False)
    return assembly.sketch.finished()
