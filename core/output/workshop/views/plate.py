"""The plate alone, the way it lies in the assembly, with what it takes to cut it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from core.language import tr
from core.model import Plate, Support
from core.output.drawing.dimensions import TIER, Rail, draw_rails
from core.output.drawing.model import SMALL_TEXT, Drawing, Label, bearing
from core.output.drawing.sketch import Sketch
from core.output.wording import fastener_name, figure, stock_of
from core.output.workshop.views import fittings, setting_out, symbols
from core.output.workshop.workpieces import Holes, Part
from geometry.arcs import arc_between, sides_of
from geometry.arrays import Floats, Point, as_points
from geometry.frames import acute_angle

_MOST_RUNS = 9
_MOST_OPENINGS = 4
_FIRST_TIER = 6.0
_SHORTEST_SIDE = 2.0
"""On the sheet. A shorter side follows from the others."""


def _pooled(part: Part) -> list[Holes]:
    """The holes, one set for each kind of fastener."""
    kinds: dict[object, list[Holes]] = {}
    for holes in part.holes:
        kinds.setdefault(fastener_name(holes.stack), []).append(holes)
    return [
        replace(same[0], points=np.concatenate([holes.points for holes in same]))
        for same in kinds.values()
    ]


def _is_simple(part: Part) -> bool:
    corners, openings = len(part.corners), len(part.rings) - 1
    return corners <= setting_out.MOST_DIMENSIONED_CORNERS and openings <= _MOST_OPENINGS


def _straight_sides(part: Part) -> Iterator[tuple[Floats, int | None]]:
    """Each straight side, and the side of the plate's bounds that it lies on, if any."""
    left, bottom, right, top = part.outline.bounds
    borders = {180: (0, left), 270: (1, bottom), 0: (0, right), 90: (1, top)}
    for start, end in sides_of(part.contour) if _is_simple(part) else ():
        side = as_points([start[:2], end[:2]])
        on = (o for o, (axis, at) in borders.items() if np.abs(side[:, axis] - at).max() < 1e-3)
        if not arc_between(start, end):
            yield side, next(on, None)


def _inner_points(part: Part, plate: Plate) -> Floats:
    """What the fabricator sets out: the pin, the openings, and holes in steel that are in rows."""
    points = [as_points([part.pin.at] if part.pin else [])]
    for opening in part.outline.interiors if _is_simple(part) else ():
        around = as_points(opening.coords)
        points.append(around[[*around.argmin(axis=0), *around.argmax(axis=0)]])
    if (
        plate.is_steel
        and part.holes
        and all(map(setting_out.is_lattice, part.holes))
        and all(len(setting_out.chain_runs(part.points, axis)) <= _MOST_RUNS for axis in (0, 1))
    ):
        points.append(part.points)
    return np.concatenate(points)


def _dimension(sketch: Sketch, part: Part, plate: Plate) -> None:
    """Each side, and the size of the blank, square to the side that holds the datum."""

    def paper(points: ArrayLike) -> tuple[Point, ...]:
        return sketch.paper(part.to_global(as_points(points)))

    around = as_points(part.outline.exterior.coords)
    sides = [(paper(side), border) for side, border in _straight_sides(part)]
    sides = [(side, border) for side, border in sides if math.dist(*side) >= _SHORTEST_SIDE]
    for side, border in sides:
        if border is None:
            rail = Rail(sketch, bearing(*side) - 90, side, _FIRST_TIER)
            rail.span(side[0], side[1])
            rail.draw()
    first = _FIRST_TIER + TIER * any(border is None for _, border in sides)
    rails = {
        outward: Rail(sketch, outward + part.frame.angle, paper(around), first)
        for outward in (270, 180, 0, 90)
    }
    left, low = paper(around[around.round(6).argmin(axis=0)])
    right, high = paper(around[around.round(6).argmax(axis=0)])
    if inner := paper(_inner_points(part, plate)):
        rails[270].chain([left, right], inner)
        rails[180].chain([low, high], inner)
    for side, border in sides:
        if border is not None and not part.is_rectangle:
            rails[border].span(side[0], side[1])
    # Where the sides and angles fix it, the size of a slanting blank would only crowd them.
    shows_blank = part.frame.angle % 90 < 0.01 or len(sides) < len(part.corners)
    whole = {border: math.dist(*side) * sketch.scale for side, border in sides}
    for borders, ends, size in (((270, 90), (left, right), 0), ((0, 180), (low, high), 1)):
        is_a_side = any(abs(whole.get(border, 0) - part.size[size]) < 0.5 for border in borders)
        if part.is_rectangle or (not is_a_side and shows_blank):
            rails[borders[0]].span(*ends)
    draw_rails(rails.values())


def _mark_radii(sketch: Sketch, assembled: Part) -> None:
    """Each different radius once."""
    given = set()
    for ring in assembled.rings if _is_simple(assembled) else ():
        for arc in filter(None, (arc_between(*side) for side in sides_of(ring))):
            if (text := f"R{figure(arc.radius, 0)}") not in given:
                crown, centre = sketch.paper([arc.at(0.5), arc.centre])
                label = Label(crown, text, SMALL_TEXT)
                if sketch.place(symbols.around(crown, label, (0.8, 2, 4), bearing(centre, crown))):
                    given.add(text)


def _notes(part: Part, plate: Plate) -> Iterator[str]:
    yield tr("{stock}; {count} per joint", stock=stock_of(plate), count=part.pieces)
    yield from (setting_out.drilling_of(holes) for holes in _pooled(part) if holes.drill)
    angles = [bearing(*side) - plate.grain + part.frame.angle for side, _ in _straight_sides(part)]
    if not plate.is_steel and all(abs((angle + 45) % 90 - 45) > 0.05 for angle in angles):
        angle = figure(acute_angle(plate.grain, part.frame.angle))
        yield tr("Face grain at {angle}° to the side that starts at the datum", angle=angle)
    if not _is_simple(part):
        yield tr("Take the outline from the template or the cut file")


def plate_size(part: Part) -> Point:
    """Its true width and height as it lies."""
    left, bottom, right, top = part.assembled.bounds
    return right - left, top - bottom


def plate_view(part: Part, plate: Plate, support: Support | None, scale: float) -> Drawing:
    sketch, assembled = Sketch(scale), part.as_assembled()
    # Fasteners that need no hole are set out on the assembly.
    setting_out.draw_part(
        sketch, replace(assembled, holes=tuple(h for h in assembled.holes if h.drill))
    )
    corners: Sequence[Point] = sketch.paper(assembled.outline.exterior.coords)
    sketch.add(*symbols.datum_mark(*sketch.paper(part.datum)))
    if support and support.weld:
        sketch.add(fittings.weld_line(sketch.paper(support.weld.line)))
    _dimension(sketch, part, plate)
    if _is_simple(part):
        setting_out.mark_angles(sketch, assembled)
    _mark_radii(sketch, assembled)
    if not plate.is_steel:
        symbols.plate_grain(sketch, corners, plate.grain, 10.0)
    symbols.caption(sketch, part.name, list(_notes(part, plate)))
    return sketch.finished()
