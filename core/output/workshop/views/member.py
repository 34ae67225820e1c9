"""A member's setting-out, from the tip of its end and from its reference edge."""

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely import Polygon

from core.language import tr
from core.model import Circles, Grid, Member, Plate, Position
from core.output.drawing.dimensions import Rail, angle_places, draw_rails
from core.output.drawing.model import CENTRE, HIDDEN, ORIGIN, Layer, Line, Ring, bearing, towards
from core.output.drawing.sketch import Sketch
from core.output.wording import figure, layout_of, stock_of
from core.output.workshop.views import setting_out, symbols
from core.output.workshop.views.setting_out import PartView
from core.output.workshop.workpieces import Holes, Part, has_straight_edges
from geometry.arrays import TOLERANCE, Floats, Point, as_points
from geometry.region import Region


def _real_corners(part: Part) -> Floats:
    return as_points([corner for corner in part.corners if not part.is_break(corner[0])])


def _plate_on(part: Part, plate: Part | None) -> Polygon:
    """The plate's outline in the member's frame, if it is fixed to this member."""
    if plate is None or not any(holes.group.to is None for holes in part.holes):
        return Polygon()
    return Polygon(part.to_local(plate.to_global(plate.corners)))


def shortened_member(part: Part, member: Member, plate: Part | None, margin: float = 50.0) -> Part:
    """Broken off a little past the last thing that there is to set out."""
    if not has_straight_edges(member):
        return part
    covered = shapely.get_coordinates(_plate_on(part, plate) & part.outline)
    x = np.concatenate([[ORIGIN], _real_corners(part), part.points, covered])[:, 0]
    margin = max(0.3 * member.depth, margin)
    shortest = 0.0 if member.through else 1.2 * member.depth
    return part.cropped(x.min() - margin, max(x.max() + margin, shortest))


def _circles(part: Part, holes: Holes) -> Iterator[tuple[Point, float, Floats]]:
    """Each circle's centre, diameter and holes."""
    pattern, first = holes.group.pattern, 0
    if isinstance(pattern, Circles):
        for circle in pattern.circles:
            yield holes.centre, circle.diameter, holes.points[first : first + circle.count]
            first += circle.count


def _first_hole(centre: Point, points: Floats) -> tuple[float, int]:
    """The least angle from the member's axis at which a circle has a hole, and that hole."""
    return min((round(bearing(centre, at), 6) % 360, i) for i, at in enumerate(points.tolist()))


def _draw_circles(sketch: Sketch, part: Part, rail: Rail) -> None:
    circles = [circle for holes in part.holes for circle in _circles(part, holes)]
    for centre, diameter, points in sorted(circles, key=lambda circle: circle[1]):
        (at,), radius = sketch.paper(centre), diameter / 2 / sketch.scale
        sketch.add(Ring(at, radius, Layer.AXES, CENTRE))
        for turn in (0, 90):
            sketch.add(symbols.axis(towards(at, turn, -radius - 3), towards(at, turn, radius + 3)))
        if angle := _first_hole(centre, points)[0]:
            sketch.add(symbols.axis(at, towards(at, angle, radius + 3)))
        rail.span(towards(at, 180, radius), towards(at, 0, radius), "Ø<>")


def _chord(sketch: Sketch, holes: Sequence[Point]) -> None:
    """Between the first two neighbours that have room for it."""
    for pair in itertools.pairwise(holes):
        rail = Rail(sketch, bearing(*pair) - 90, pair, first=4)
        rail.span(*pair)
        if rail.draw(tiers=1, far=False):
            return


def _dimension_circles(sketch: Sketch, part: Part) -> Iterator[str]:
    """The first hole's angle and the chord to step round with, drawn and in words."""
    for centre, diameter, points in (c for holes in part.holes for c in _circles(part, holes)):
        (at,), radius = sketch.paper(centre), diameter / 2 / sketch.scale
        angle, first = _first_hole(centre, points)
        if angle:
            radii = [radius * share for share in (0.8, 0.6, 0.45, 1.15, 1.3)]
            sketch.place(angle_places(at, 0, angle, (radius, radius), radii))
        count = len(points)
        if count > 2:
            _chord(sketch, sketch.paper(np.roll(points, -first - count // 8, axis=0)))
        yield tr(
            "{count} on Ø{diameter}: every {step}°, chord {chord}, first at {angle}°",
            count=count,
            diameter=figure(diameter),
            step=figure(360 / count, 2),
            chord=figure(diameter * math.sin(math.pi / count)),
            angle=figure(angle),
        )


def _chained(holes: Holes, axis: int) -> Floats:
    if isinstance(holes.group.pattern, Circles):
        return as_points(holes.centre)
    return setting_out.key_holes(holes.points, axis)


def _draw_plate(sketch: Sketch, part: Part, plate: Polygon) -> tuple[Point, ...]:
    """Dash the plate's edges in, and return the corners of what it covers that lie on them."""
    inside = shapely.line_merge(plate.exterior & part.outline.buffer(-TOLERANCE))
    if inside.is_empty:
        return ()
    for line in shapely.get_parts(inside):
        sketch.add(Line(sketch.paper(line.coords), Layer.PARTS, HIDDEN))
    covered = shapely.get_coordinates(plate & part.outline)
    return sketch.paper(covered[shapely.dwithin(inside, shapely.points(covered), 10 * TOLERANCE)])


def _end_distance(sketch: Sketch, part: Part) -> None:
    """Along the grain to a cut that is not the datum: what the checks call a3."""
    if not len(part.points):
        return
    reach = Region(part.outline).rays(part.points)[1]
    hole = part.points[reach.argmin()]
    end = hole - (reach.min(), 0)
    if reach.min() > 0 and abs(end[0]) > TOLERANCE and not part.is_break(end[0]):
        pair = sketch.paper([end, hole])
        rail = Rail(sketch, 90 if hole[1] < part.outline.centroid.y else 270, pair, first=0)
        rail.span(pair[0], pair[1])
        rail.draw(tiers=3)


def _chain_cuts(
    rails: dict[int, Rail], cuts: Sequence[Point], tips: list[Point], top: float
) -> int:
    """Each cut along the edge that it is nearer to. Returns the side left freer for the holes."""
    beyond = [at for at in cuts if at not in tips]
    upper, lower = ([at for at in beyond if (at[1] >= top / 2) == half] for half in (True, False))
    lower = [at for at in lower if all(abs(at[0] - other[0]) > 1e-3 for other in upper)]
    rails[90].chain([*tips, *upper])
    rails[270].chain([*tips, *lower])
    return 90 if len(lower) > len(upper) else 270


def _locate_plate(
    rails: dict[int, Rail], marks: Sequence[Point], tips: list[Point], top: float
) -> None:
    """Where the plate's outline crosses each edge; or, if it meets neither, how far it reaches."""

    def reach(at: Point) -> tuple[float, float]:
        return round(abs(at[0]), 6), -at[1]

    crossings = {o: [at for at in marks if abs(at[1] - y) < 1e-6] for o, y in ((270, 0), (90, top))}
    if marks and not any(crossings.values()):
        crossings[270] = list(marks)
        lowest = min(marks, key=lambda at: (round(at[1], 6), at[0]))
        rails[180].span((min(tips)[0], 0.0), lowest)
    given = math.inf
    for outward, own in crossings.items():
        if own and abs((far := max(own, key=reach))[0] - given) > 1e-3:
            rails[outward].span(min(tips, key=lambda at: abs(at[1] - far[1])), far)
            given = far[0]


def _pitches(sketch: Sketch, part: Part, along: Rail, across: Rail) -> None:
    """a1 and a2, where shifted or staggered rows break them up in the chains."""
    for holes in part.holes:
        grid, points = holes.group.pattern, sketch.paper(holes.points)
        if isinstance(grid, Grid) and holes.group.member == part.name:
            if grid.skew and grid.per_row > 1 and setting_out.is_chainable(holes.points, 0):
                along.span(points[0], points[1])
            if grid.stagger and grid.rows > 1 and setting_out.is_chainable(holes.points, 1):
                across.span(points[0], points[grid.per_row])


def _dimension(sketch: Sketch, part: Part, marks: Sequence[Point], regular: bool) -> bool:
    """Cuts and holes along the edges, rows at the break. Whether all found room."""
    corners, cuts = sketch.paper(part.corners), sketch.paper(_real_corners(part))
    top = part.outline.bounds[3] / sketch.scale
    rails = {outward: Rail(sketch, outward, corners) for outward in (270, 90, 0, 180)}
    tips = [at for at in cuts if abs(at[0]) < 1e-6] or [ORIGIN]
    levels = 0.0, top, part.outline.bounds[1] / sketch.scale
    lower, upper, lowest = ([at for at in corners if abs(at[1] - y) < 1e-6] for y in levels)
    for_holes = _chain_cuts(rails, cuts, tips, top) if regular else 270
    if regular and any(at not in (*lower, *upper) for at in cuts):
        rails[180].chain([*lower, *upper, *cuts])
    if part.holes:
        along, across = (
            sketch.paper(np.concatenate([_chained(holes, axis) for holes in part.holes]))
            for axis in (0, 1)
        )
        rails[for_holes].chain(tips, along)
        rails[0].chain([*lower, *upper], across)
        _pitches(sketch, part, rails[for_holes], rails[0])
    rails[0].span(max(lowest), max(upper))
    _draw_circles(sketch, part, rails[360 - for_holes])
    _locate_plate(rails, marks, tips, top)
    if not regular:
        rails[90].span(max(tips), max(corners))
    return draw_rails(rails.values())


def _notes(part: Part, member: Member, plate: Plate | None) -> Iterator[str]:
    yield stock_of(member)
    if part.is_break(part.outline.bounds[0]):
        yield tr("No end here: measured from the node")
    for holes in part.holes:
        yield setting_out.drilling_of(holes)
        if holes.group.member == member.name and not isinstance(holes.group.pattern, Circles):
            yield layout_of(holes.group)
    if any(holes.stack.faces == 2 for holes in part.holes):
        yield tr("The far face is its mirror image")
    if plate and plate.position is Position.SLOTTED and member.plies == 1:
        width = figure(plate.slot_width)
        yield tr(
            "Slots: {count} × {width} wide, at least to the dashed line",
            count=plate.count,
            width=width,
        )


def _marks(sketch: Sketch, part: Part, regular: bool) -> None:
    left, _, right, top = (side / sketch.scale for side in part.outline.bounds)
    stations = np.arange(right - 10, left, -3.0).tolist()
    body = Polygon(sketch.paper(part.corners))
    arrows = (
        symbols.grain_arrow((x, top * share), 0, length)
        for length in (12.0, 7.0)
        for x in stations
        for share in (0.85, 0.7, 0.3, 0.15, 0.6, 0.4)
        if shapely.contains_xy(body, [x - length / 2, x + length / 2], top * share).all()
    )
    sketch.place(arrows, blank=True)
    if regular:
        sketch.place(symbols.edge_mark((x + 5, 0.0), 0) for x in stations)


def member_view(part: Part, member: Member, plate: Part | None, scale: float) -> PartView:
    sketch = Sketch(scale)
    setting_out.draw_part(sketch, part)
    left, _, right, top = (side / scale for side in part.outline.bounds)
    ((node_x, node_y),) = sketch.paper(part.to_local(ORIGIN))
    sketch.add(symbols.axis((left - 3, node_y), (right + 3, node_y)))
    if part.is_break(part.outline.bounds[0]):
        sketch.add(symbols.axis((node_x, -3), (node_x, top + 3)))
    on_member = _plate_on(part, plate)
    marks = _draw_plate(sketch, part, on_member)
    few_corners = len(part.corners) <= setting_out.MOST_DIMENSIONED_CORNERS
    regular = few_corners and has_straight_edges(member)
    complete = _dimension(sketch, part, marks, regular)
    if few_corners:
        setting_out.mark_angles(sketch, part)
    _end_distance(sketch, part)
    circles = list(_dimension_circles(sketch, part))
    numbered = not complete or not all(
        isinstance(holes.group.pattern, Circles) or setting_out.is_lattice(holes)
        for holes in part.holes
    )
    lettered = not (regular and complete)
    if table := setting_out.coordinates(part, corners=lettered, holes=numbered):
        sketch.add(*symbols.datum_mark(ORIGIN))
    if lettered:
        setting_out.letter_corners(sketch, part)
    if numbered:
        setting_out.number_holes(sketch, part)
    _marks(sketch, part, regular)
    if table:
        symbols.coordinate_axes(sketch)
    fixed = plate.source if plate and not on_member.is_empty else None
    notes = _notes(part, member, fixed if isinstance(fixed, Plate) else None)
    symbols.caption(sketch, part.name, [*notes, *circles])
    return PartView(sketch.finished(), table)
