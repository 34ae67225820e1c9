"""A member as the carpenter marks it out: from the tip of its end, and square to its edges."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely import Polygon

from core.language import tr
from core.model import PLATE, Circles, Grid, Joint, Member, Notch, Position
from core.output.drawing.dimensions import Rail, draw_rails
from core.output.drawing.model import HIDDEN, ORIGIN, Angle, Layer, Length, Line
from core.output.drawing.sketch import Sketch
from core.output.wording import figure, stock_of
from core.output.workshop.views import fittings, setting_out, symbols
from core.output.workshop.views.circles import circles_of
from core.output.workshop.views.setting_out import PartView
from core.output.workshop.workpieces import Holes, Part, has_straight_edges
from core.shapes.members import faces_of
from core.shapes.reinforcement import screw_lines
from geometry.arrays import TOLERANCE, Floats, Point, as_points
from geometry.region import Region

_MOST_ONE_BY_ONE = 8
"""Holes of a group that a chain gives one by one, however they lie."""


def _is_slotted(joint: Joint, part: Part, member: Member) -> bool:
    in_slots = joint.plate is not None and joint.plate.position is Position.SLOTTED
    return in_slots and member.plies == 1 and any(h.group.to is None for h in part.holes)


def _own_holes(part: Part) -> tuple[Holes, ...]:
    """Those that are drilled in the member alone. The others are made through the gusset."""
    return tuple(
        h for h in part.holes if h.group.fastener.goes_through or (h.stack.has_steel and h.drill)
    )


def needs_marking_out(joint: Joint, part: Part, member: Member) -> bool:
    """Whether it takes more than one straight cut across its end."""
    is_plain = has_straight_edges(member) and len(part.corners) == 4
    has_screws = any(screws.member == member.name for screws in joint.reinforcements)
    return not is_plain or has_screws or bool(_own_holes(part)) or _is_slotted(joint, part, member)


def _draw_slots(sketch: Sketch, part: Part, plate: Polygon) -> tuple[Point, ...]:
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


def _chained(holes: Holes, axis: int) -> Floats:
    if isinstance(holes.group.pattern, Circles):
        return as_points(holes.centre)
    if len(holes.points) <= _MOST_ONE_BY_ONE:
        return holes.points
    return setting_out.key_holes(holes.points, axis)


def _is_left_open(holes: Holes) -> bool:
    """Whether it is a grid that lies so aslant in this member that no chain gives all its holes."""
    is_many = isinstance(holes.group.pattern, Grid) and len(holes.points) > _MOST_ONE_BY_ONE
    return is_many and not setting_out.is_lattice(holes)


class _Rails:
    """The four sides of a member's view. Cuts and holes run along its edges, depths at its ends."""

    def __init__(self, sketch: Sketch, part: Part, regular: bool) -> None:
        self._sketch, self._part = sketch, part
        corners, cuts = sketch.paper(part.corners), sketch.paper(part.real_corners)
        self._top = top = part.outline.bounds[3] / sketch.scale
        self._rails = {outward: Rail(sketch, outward, corners) for outward in (270, 90, 0, 180)}
        self._tips = [at for at in cuts if abs(at[0]) < 1e-5] or [ORIGIN]
        levels = 0.0, top, part.outline.bounds[1] / sketch.scale
        lower, upper, lowest = ([at for at in corners if abs(at[1] - y) < 1e-5] for y in levels)
        self._flanks, self._for_holes = [*lower, *upper], 270
        self._depth = max(lowest or corners), max(upper or corners)
        if not regular:
            self._rails[90].span(max(self._tips), max(corners))
            return
        self._chain_cuts(cuts)
        self._gauge_depths([at for at in cuts if at not in self._flanks], lower, upper)

    def _gauge_depths(self, inner: list[Point], lower: list[Point], upper: list[Point]) -> None:
        """Each depth from the edge that it is gauged from, never from another depth."""
        by_edge = [
            (min(edge), sorted(corners, key=lambda at: round(abs(at[1] - edge[0][1]), 4)))
            for edge, corners in (
                (lower, [at for at in inner if at[1] < self._top / 2]),
                (upper, [at for at in inner if at[1] >= self._top / 2]),
            )
            if edge and corners
        ]
        if by_edge:
            self._rails[180].chain([*self._flanks, *(corners[0] for _, corners in by_edge)])
        for edge, corners in by_edge:
            for corner in corners[1:]:
                self._rails[180].span(edge, corner)

    def _chain_cuts(self, cuts: Sequence[Point]) -> None:
        """Each cut along the edge that it is nearer to. The holes take the side left freer."""
        beyond = [at for at in cuts if at not in self._tips]
        upper = [at for at in beyond if at[1] >= self._top / 2]
        lower = [at for at in beyond if all(abs(at[0] - other[0]) > 1e-3 for other in upper)]
        self._rails[90].chain([*self._tips, *upper])
        self._rails[270].chain([*self._tips, *lower])
        self._for_holes = 90 if len(lower) > len(upper) else 270

    def add_holes(self) -> None:
        sketch, part, along, across = (
            self._sketch,
            self._part,
            self._rails[self._for_holes],
            self._rails[0],
        )
        if not part.holes:
            return
        lines, rows = (np.concatenate([_chained(h, axis) for h in part.holes]) for axis in (0, 1))
        along.chain(self._tips, sketch.paper(lines))
        across.chain(self._flanks, sketch.paper(rows))
        for holes in part.holes:
            grid, points = holes.group.pattern, sketch.paper(holes.points)
            # Shifted or staggered rows break up a1 and a2 in the chains.
            if isinstance(grid, Grid) and holes.group.member == part.name:
                if grid.skew and grid.per_row > 1 and setting_out.is_chainable(holes.points, 0):
                    along.span(points[0], points[1])
                if grid.stagger and grid.rows > 1 and setting_out.is_chainable(holes.points, 1):
                    across.span(points[0], points[grid.per_row])
            for circle in sorted(circles_of(holes), key=lambda each: each.diameter):
                circle.draw(sketch)
                self._rails[360 - self._for_holes].span(*circle.ends(sketch), "Ø<>")

    def add_screws(self, heads: Sequence[Point]) -> None:
        for outward, is_upper in ((90, True), (270, False)):
            if own := [at for at in heads if (at[1] > self._top / 2) == is_upper]:
                self._rails[outward].chain([*self._tips, *own])

    def add_slots(self, marks: Sequence[Point]) -> None:
        """Where the plate's outline crosses each edge; if it meets neither, how far it reaches."""
        edges = (270, 0.0), (90, self._top)
        crossings = {o: [at for at in marks if abs(at[1] - y) < 1e-6] for o, y in edges}
        if marks and not any(crossings.values()):
            crossings[270] = list(marks)
        given = set()
        for outward, own in crossings.items():
            far = max(own, key=lambda at: (round(abs(at[0]), 6), -at[1]), default=None)
            if far and round(far[0], 3) not in given:
                self._rails[outward].span(min(self._tips, key=lambda at: abs(at[1] - far[1])), far)
                given.add(round(far[0], 3))

    def draw(self) -> bool:
        """Whether every dimension found room."""
        self._rails[0].span(*self._depth)
        return draw_rails(self._rails.values())


def _notch_words(strut: Member, host: Part, cut: Part) -> str:
    """`cut` is the strut as a part. The timber in front runs from the host's end to the notch."""
    names = {
        Notch.HOUSED: tr("Housing"),
        Notch.STEP: tr("Front step"),
        Notch.HEEL_STEP: tr("Heel step"),
        Notch.DOUBLE_STEP: tr("Double step"),
    }
    words = tr(
        '{notch} for "{name}": {depth} deep, square to the edge',
        notch=names[strut.notch],
        name=strut.name,
        depth=figure(strut.housing, 0),
    )
    corners = host.to_local(cut.to_global(cut.real_corners))
    let_in = corners[(corners[:, 1] > TOLERANCE) & (corners[:, 1] < host.size[1] - TOLERANCE)]
    if not host.has_end or not len(let_in) or let_in[:, 0].min() <= 0:
        return words
    return tr(
        "{notch}; {length} of timber in front", notch=words, length=figure(let_in[:, 0].min(), 0)
    )


def _notes(joint: Joint, parts: dict[str, Part], part: Part, member: Member) -> Iterator[str]:
    yield stock_of(member)
    if not part.has_end:
        yield tr("No end here: measured from the node")
    for strut in joint.members:
        if strut.housing and strut.butts[0] == member.name:
            yield _notch_words(strut, part, parts[strut.name])
    if any(member.name in face.members for face in faces_of(joint)):
        yield tr("The faces in heavy line bear: to fit tight")
    for holes in part.holes:
        yield setting_out.drilling_of(holes)
        yield from (circle.words for circle in circles_of(holes))
    if any(map(_is_left_open, part.holes)):
        yield tr("Set the other holes out from the assembly, the template or the drill list")
    if any(holes.stack.faces == 2 for holes in part.holes):
        yield tr("The far face is its mirror image")
    for index, screws in enumerate(joint.reinforcements):
        if screws.member == member.name:
            yield fittings.screws_words(joint, index)
    if joint.plate and _is_slotted(joint, parts[member.name], member):
        yield tr(
            "Slots: {count} × {width} wide, at least to the dashed line",
            count=joint.plate.count,
            width=figure(joint.plate.slot_width),
        )


def _marks(sketch: Sketch, part: Part, regular: bool) -> None:
    left, _, right, top = (side / sketch.scale for side in part.outline.bounds)
    stations = np.arange(right - 10, left, -3.0).tolist()
    body = Polygon(sketch.paper(part.outline.exterior.coords))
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


def _is_regular(part: Part, member: Member) -> bool:
    return len(part.corners) <= setting_out.MOST_DIMENSIONED_CORNERS and has_straight_edges(member)


def cut_dimensions(part: Part, member: Member, scale: float) -> list[Length | Angle]:
    """Those of its end and its notches alone, for its cut file."""
    sketch = Sketch(scale)
    setting_out.draw_part(sketch, part)
    _Rails(sketch, part, _is_regular(part, member)).draw()
    setting_out.mark_angles(sketch, part)
    return [item for item in sketch.items if isinstance(item, Length | Angle)]


def member_view(joint: Joint, parts: dict[str, Part], member: Member, scale: float) -> PartView:
    sketch, whole = Sketch(scale), parts[member.name]
    part, regular = replace(whole, holes=_own_holes(whole)), _is_regular(whole, member)
    setting_out.draw_part(sketch, part)
    left, _, right, top = (side / scale for side in part.outline.bounds)
    ((node_x, node_y),) = sketch.paper(part.to_local(ORIGIN))
    sketch.add(symbols.axis((left - 3, node_y), (right + 3, node_y)))
    if not part.has_end:
        sketch.add(symbols.axis((node_x, -3), (node_x, top + 3)))
    for face in (face for face in faces_of(joint) if member.name in face.members):
        sketch.add(
            Line(sketch.paper(part.to_local(face.ends)), Layer.SYMBOLS, fittings.BEARING_FACE)
        )
    lines = (line for line in screw_lines(joint) if line.member.name == member.name)
    screws = [sketch.paper(part.to_local([line.head, line.tip])) for line in lines]
    for head, tip in screws:
        sketch.add(*fittings.screw_symbol(head, tip))
    rails = _Rails(sketch, part, regular)
    rails.add_holes()
    rails.add_screws([head for head, _ in screws])
    if _is_slotted(joint, whole, member) and PLATE in parts:
        plate = Polygon(part.to_local(parts[PLATE].assembled.exterior.coords))
        rails.add_slots(_draw_slots(sketch, part, plate))
    complete = rails.draw()
    if len(part.corners) <= setting_out.MOST_DIMENSIONED_CORNERS:
        setting_out.mark_angles(sketch, part)
    _end_distance(sketch, part)
    for circle in (circle for holes in part.holes for circle in circles_of(holes)):
        circle.dimension(sketch)
    numbered = bool(part.holes) and (
        not complete or any(map(setting_out.is_free_layout, part.holes))
    )
    lettered = not (regular and complete)
    # A table numbers the holes as the drill list does, so it lists them all.
    if table := setting_out.coordinates(whole, corners=lettered, holes=numbered):
        sketch.add(*symbols.datum_mark(ORIGIN))
    if lettered:
        setting_out.letter_corners(sketch, part)
    if numbered:
        setting_out.number_holes(sketch, whole)
    _marks(sketch, part, regular)
    if table:
        symbols.coordinate_axes(sketch)
    symbols.caption(sketch, part.name, list(_notes(joint, parts, part, member)), least_width=100.0)
    return PartView(sketch.finished(), (table,) if table else ())
