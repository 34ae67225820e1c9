"""The plate alone, dimensioned from its datum corner."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from core.language import tr
from core.model import Plate
from core.output.drawing.dimensions import FIRST_TIER, TIER, Rail, draw_rails
from core.output.drawing.lettering import shortened
from core.output.drawing.model import HIDDEN, SMALL_TEXT, Label, bearing, bounds_of
from core.output.drawing.sketch import Sketch, footprint
from core.output.wording import fastener_name, figure, stock_of
from core.output.workshop.views import setting_out, symbols
from core.output.workshop.views.setting_out import PartView
from core.output.workshop.workpieces import Holes, Part
from geometry.arrays import Point, as_pairs

_MOST_RUNS = 9
_SHORTEST_SIDE = 2.0
"""On the sheet. A shorter side is given by the coordinates of its corners."""


def _pooled(part: Part) -> list[Holes]:
    """The holes, one set for each kind of fastener."""
    kinds: dict[object, list[Holes]] = {}
    for holes in part.holes:
        kinds.setdefault(fastener_name(holes.stack), []).append(holes)
    return [
        replace(same[0], points=np.concatenate([holes.points for holes in same]))
        for same in kinds.values()
    ]


def _sides(corners: tuple[Point, ...]) -> Iterator[tuple[tuple[Point, Point], int | None]]:
    """Each side worth a dimension, and the side of the bounding box that it lies on, if any."""
    if len(corners) > setting_out.MOST_DIMENSIONED_CORNERS:
        return
    left, bottom, right, top = bounds_of(corners)
    borders = {180: (0, left), 270: (1, bottom), 0: (0, right), 90: (1, top)}
    for side in zip(corners, corners[1:] + corners[:1], strict=True):
        on = (o for o, (axis, at) in borders.items() if all(abs(p[axis] - at) < 1e-6 for p in side))
        if math.dist(*side) >= _SHORTEST_SIDE:
            yield side, next(on, None)


def _is_rectangle(part: Part) -> bool:
    return bool(part.outline.area > part.outline.envelope.area - 1)


def _dimension(sketch: Sketch, part: Part, chained: bool) -> bool:
    """Sides and overall sizes, and the holes if they are `chained`. Whether all found room."""
    corners, holes = sketch.paper(part.corners), sketch.paper(part.points)
    sides = list(_sides(corners))
    slanted = [side for side, border in sides if border is None]
    clear = FIRST_TIER + TIER * bool(slanted)
    rails = {
        o: Rail(sketch, o, corners, FIRST_TIER if o % 180 else clear) for o in (270, 180, 0, 90)
    }
    left, right = min(corners), max(corners, key=lambda at: (round(at[0], 6), -at[1]))
    low, high = (end(corners, key=lambda at: (round(at[1], 6), at[0])) for end in (min, max))
    if chained:
        rails[270].chain([corners[0], right], holes)
        top = [at for at in corners if high[1] - at[1] < 1e-6]
        rails[180].chain([corners[0], *top], holes)
    for side, border in sides:
        if border is not None and not _is_rectangle(part):
            rails[border].span(*side)
    rails[270].span(left, right)
    rails[0].span(max(at for at in corners if at[1] - low[1] < 1e-6), high)
    complete = draw_rails(rails.values())
    for side in slanted:
        rail = Rail(sketch, bearing(*side) - 90, side)
        rail.span(*side)
        rail.draw()
    return complete


def _name_members(sketch: Sketch, part: Part) -> None:
    """Beside each member's holes, so that the plate cannot be put on the wrong way round."""
    body = shapely.Polygon(sketch.paper(part.corners))
    for name in dict.fromkeys(holes.group.member for holes in part.holes):
        own = [holes.points for holes in part.holes if holes.group.member == name]
        points = shapely.MultiPoint(sketch.paper(np.concatenate(own))).convex_hull
        text, around = shortened(name, symbols.NAME_WIDTH, SMALL_TEXT), []
        for gap in (5.0, 8.0, 11.0, 15.0, 20.0):
            ring = points.buffer(gap, quad_segs=2).exterior
            places = shapely.get_coordinates(ring.segmentize(max(4.0, ring.length / 40)))
            around += sorted(as_pairs(places), key=lambda at: abs(at[0] - points.centroid.x))
        labels = (Label(at, text, SMALL_TEXT, bold=True, colour=HIDDEN.colour) for at in around)
        room = body - points.buffer(3.0)
        sketch.place([label] for label in labels if room.contains(footprint(label)))


def _notes(part: Part, plate: Plate) -> list[str]:
    pieces = tr("{stock}; {count} per joint", stock=stock_of(plate), count=part.pieces)
    notes = [pieces, *map(setting_out.drilling_of, _pooled(part))]
    if not plate.is_steel:
        angle = figure(round(plate.grain - part.frame.angle, 1) % 180)
        notes.append(tr("Face grain at {angle}° to the bottom side", angle=angle))
    if part.has_far_face:
        notes.append(tr("The far plate is its mirror image"))
    return notes


def plate_view(part: Part, plate: Plate, scale: float) -> PartView:
    sketch = Sketch(scale)
    setting_out.draw_part(sketch, part)
    sketch.add(*symbols.datum_mark((0.0, 0.0)))
    chained = (
        bool(part.holes)
        and all(map(setting_out.is_lattice, part.holes))
        and all(len(setting_out.chain_runs(part.points, axis)) <= _MOST_RUNS for axis in (0, 1))
    )
    chained &= _dimension(sketch, part, chained)
    if len(part.corners) <= setting_out.MOST_DIMENSIONED_CORNERS:
        setting_out.mark_angles(sketch, part)
    lettered = not _is_rectangle(part)
    if lettered:
        setting_out.letter_corners(sketch, part)
    if not chained:
        setting_out.number_holes(sketch, part)
    _name_members(sketch, part)
    if not plate.is_steel:
        symbols.plate_grain(sketch, sketch.paper(part.corners), plate.grain - part.frame.angle)
    table = setting_out.coordinates(part, corners=lettered, holes=not chained)
    if table:
        symbols.coordinate_axes(sketch)
    symbols.caption(sketch, part.name, _notes(part, plate))
    return PartView(sketch.finished(), table)
