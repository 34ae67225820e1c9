"""The dimensions that a tape needs on the assembly.

Each group gets two chains. One runs along its member, from the plate's edge through the lines of
fasteners. The other runs across, from edge to edge of the member through the rows. The first
also gives the plate's place from the member's end, or from the node if it has no end.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Polygon

from core.checks import JointResult
from core.model import PLATE, Circles, Grid, Member
from core.output.drawing.crowded import Crowd, Wish
from core.output.drawing.dimensions import Rail
from core.output.drawing.model import ORIGIN
from core.output.drawing.sketch import Sketch
from core.output.wording import figure
from core.output.workshop.views import setting_out
from core.output.workshop.views.circles import circles_of
from core.output.workshop.views.fittings import foot_of
from core.output.workshop.workpieces import Holes, Part, has_straight_edges
from core.shapes.reinforcement import screw_lines
from geometry.arrays import Floats, as_points
from geometry.region import AXES, FAR

_FLUSH = 0.5
"""mm within which two edges are one on a plan in whole millimetres."""
_ALONG_A_FLANK = 12.0
"""mm of paper between the points of an edge that an extension line may start from."""
_NONE = as_points([])


@dataclass(frozen=True, eq=False)
class _Chain:
    """In a member's own frame: through `edges` and `holes`, then `spans` on tiers of their own."""

    edges: Floats
    holes: Floats
    spans: list[tuple[Floats, str]] = field(default_factory=list)


def _furthest(points: Floats, axis: int, sign: int) -> Floats:
    """Those that reach furthest that way: the ends of a side, or one corner."""
    reach = sign * points[:, axis]
    found: Floats = points[reach > reach.max() - 1e-3]
    return found


def _hull(points: Floats) -> Floats:
    return shapely.get_coordinates(shapely.convex_hull(shapely.multipoints(points)))


class _Tape:
    """Measures along and across one member."""

    def __init__(self, sketch: Sketch, part: Part, member: Member, plate: Part | None) -> None:
        self._sketch, self.part, self.member = sketch, part, member
        self._plate = Polygon(part.to_local(plate.assembled.exterior.coords)) if plate else None

    def paper(self, points: ArrayLike) -> tuple[tuple[float, float], ...]:
        return self._sketch.paper(self.part.to_global(as_points(points)))

    @cached_property
    def start(self) -> Floats:
        """What its lengths are measured from: the tip of its end, or else the node."""
        corners = self.part.real_corners
        tips: Floats = corners[np.abs(corners[:, 0]) < 1e-3]
        return tips if self.part.has_end else self.part.to_local([ORIGIN])

    @cached_property
    def _covered(self) -> Floats:
        """The corners of the plate within the member's depth."""
        if self._plate is None:
            return _NONE
        _, bottom, _, top = self.part.outline.bounds
        return shapely.get_coordinates(self._plate & shapely.box(-FAR, bottom, FAR, top))

    @cached_property
    def flanks(self) -> Floats:
        """Points all along its two edges, of which a chain takes the nearest.

        A tapered or drawn member has only the corner that is its datum.
        """
        corners = self.part.real_corners
        if not has_straight_edges(self.member):
            return _furthest(corners, 1, -1) if len(corners) else self.start
        step = _ALONG_A_FLANK * self._sketch.scale
        around = shapely.get_coordinates(self.part.outline.exterior.segmentize(step))
        return np.concatenate([_furthest(around, 1, sign) for sign in (-1, 1)])

    def along(self, holes: Floats, *, on_plate: bool, locates: bool) -> _Chain:
        """From the plate's edges, and from the member's end.

        The member that `locates` the plate gives its far edge in one figure, to be marked first.
        """
        if not on_plate or not len(self._covered):
            return _Chain(self.start, holes)
        near, far = (_furthest(self._covered, 0, sign) for sign in (-1, 1))
        place = [(np.array([self.start[0], far[0]]), "<>")]
        if not self.part.has_end:
            return _Chain(np.concatenate([near, far]), holes, place)
        if near[0, 0] > -_FLUSH:
            return _Chain(np.concatenate([self.start, near, far]), holes)
        return (
            _Chain(far, holes, place)
            if locates
            else _Chain(np.concatenate([self.start, far]), holes)
        )

    def across(self, holes: Floats, *, on_plate: bool) -> _Chain:
        """From edge to edge of the member, tied to the plate by a side or by its nearest corner."""
        if not on_plate or self._plate is None or not len(self._covered):
            return _Chain(self.flanks, holes)
        edges = np.concatenate([self.flanks, *(_furthest(self._covered, 1, s) for s in (-1, 1))])
        corners, levels = as_points(self._plate.exterior.coords), np.unique(edges[:, 1].round(3))
        apart = corners[:, 1, None] - levels
        if np.abs(apart).min() < _FLUSH:
            return _Chain(edges, holes)
        # A corner far along the member would need a long extension line.
        along = np.abs(corners[:, 0] - holes[:, 0].mean())
        nearest = int((np.abs(apart).min(axis=1) + along / 2).argmin())
        corner = corners[nearest]
        if not levels[0] < corner[1] < levels[-1]:
            return _Chain(np.concatenate([edges, [corner]]), holes)
        # Within the depth it would break up the chain of the rows.
        on_edge = corner[0], levels[np.abs(apart[nearest]).argmin()]
        return _Chain(edges, holes, [(np.array([on_edge, corner]), "<>")])

    def wish(self, chain: _Chain, axis: int, subject: Floats) -> Wish:
        edges, holes = self.paper(chain.edges), self.paper(chain.holes)
        spans = [(self.paper(ends), wording) for ends, wording in chain.spans]

        def fill(rail: Rail) -> None:
            rail.chain(edges, holes)
            for (first, second), wording in spans:
                rail.span(first, second, wording)

        points = [*edges, *holes, *(end for ends, _ in spans for end in ends)]
        welcome = Polygon()
        if axis:
            bare = self.part.outline if self._plate is None else self.part.outline - self._plate
            # Turning a shape can fold the slivers that a flush edge leaves of it.
            welcome = shapely.transform(bare, lambda at: as_points(self.paper(at))).buffer(0)
        radius = max((each.diameter / 2 for each in self.part.holes), default=0.0)
        rims = np.concatenate([subject + radius * way for way in AXES])
        return Wish(self.member.angle + 90 * axis, self.paper(_hull(rims)), points, fill, welcome)


def _rows(holes: Holes, grid: Grid) -> Floats:
    """(row, place, xy). The row that is shifted furthest along the member comes first."""
    rows = holes.points.reshape(grid.rows, grid.per_row, 2)
    return rows[::-1] if grid.skew > 0 else rows


def _key_holes(holes: Holes, axis: int) -> Floats:
    """Those that a chain passes through: of a shifted grid, one row or one line."""
    pattern = holes.group.pattern
    if isinstance(pattern, Circles):
        return as_points(holes.centre)
    if not isinstance(pattern, Grid):
        return setting_out.key_holes(holes.points, axis)
    if pattern.stagger if axis else pattern.skew:
        return _rows(holes, pattern)[:, 0] if axis else _rows(holes, pattern)[0]
    return holes.points


def _shifts(holes: Holes, axis: int) -> Iterator[tuple[Floats, str]]:
    """A circle's diameter; how far each row is shifted along from the last, or zigzags."""
    pattern = holes.group.pattern
    if isinstance(pattern, Grid) and axis and pattern.stagger and pattern.per_row > 1:
        yield holes.points[:2], "<>"
    if isinstance(pattern, Grid) and not axis and pattern.skew and pattern.rows > 1:
        steps = f"{pattern.rows - 1} × {figure(abs(pattern.skew))}"
        yield _rows(holes, pattern)[[0, -1], 0], steps if pattern.rows > 2 else "<>"
    for circle in sorted(circles_of(holes), key=lambda each: each.diameter) if not axis else ():
        yield np.add(circle.centre, np.outer([-0.5, 0.5], (circle.diameter, 0.0))), "Ø<>"


def _group_wishes(tape: _Tape, axis: int, *, locates_plate: bool) -> Iterator[Wish]:
    own = [holes for holes in tape.part.holes if holes.group.member == tape.member.name]
    first_on_plate = next((holes for holes in own if holes.group.to is None), None)
    for holes in own:
        on_plate, is_first = holes.group.to is None, holes is first_on_plate
        if axis:
            chain = tape.across(_key_holes(holes, 1), on_plate=on_plate)
        else:
            locates = locates_plate and is_first
            chain = tape.along(_key_holes(holes, 0), on_plate=on_plate, locates=locates)
        chain.spans[:0] = _shifts(holes, axis)
        yield tape.wish(chain, axis, holes.points)


def _lap_wishes(tape: _Tape) -> Iterator[Wish]:
    """Where the first group that is fixed to this member from another lies on it."""
    own = [holes for holes in tape.part.holes if holes.group.member == tape.member.name]
    for holes in [] if own else tape.part.holes[:1]:
        on_circles = isinstance(holes.group.pattern, Circles)
        nearest = holes.points[holes.points[:, 0].argmin()]
        key = as_points(holes.centre if on_circles else nearest)
        yield tape.wish(_Chain(tape.flanks, key), 1, holes.points)
        yield tape.wish(_Chain(tape.start, key), 0, holes.points)


def _seat_wishes(tape: _Tape, others: Sequence[Part]) -> Iterator[Wish]:
    """Where each member that butts it with no fastener of its own comes onto its edge."""
    for other in others:
        if isinstance(other.source, Member) and tape.member.name in other.source.butts[:1]:
            corners = tape.part.to_local(other.to_global(other.real_corners))
            touching = corners[shapely.dwithin(tape.part.outline, shapely.points(corners), _FLUSH)]
            if len(touching) and not other.holes:
                ends = np.concatenate([_furthest(touching, 0, sign) for sign in (-1, 1)])
                yield tape.wish(_Chain(np.concatenate([tape.start, ends]), _NONE), 0, ends)


def _fitting_wishes(tape: _Tape, result: JointResult) -> Iterator[Wish]:
    """The places of its reinforcing screws and of its support."""
    joint, name = result.joint, tape.member.name
    if lines := [line for line in screw_lines(joint) if line.member.name == name]:
        heads = tape.part.to_local([line.head for line in lines])
        ends = np.concatenate([heads, tape.part.to_local([line.tip for line in lines])])
        yield tape.wish(_Chain(np.concatenate([tape.start, ends]), _NONE), 0, ends)
    if joint.support and joint.support.on == name:
        x, y = tape.part.to_local(foot_of(joint.support, tape.part))
        half = (joint.support.length or 0.0) / 2
        bearing = as_points([(x - half, y), (x + half, y)])
        if has_straight_edges(tape.member) and (x - half > -_FLUSH or not tape.part.has_end):
            yield tape.wish(_Chain(np.concatenate([tape.start, bearing]), _NONE), 0, bearing)


def dimension_assembly(
    sketch: Sketch, result: JointResult, parts: dict[str, Part], crowd: Crowd
) -> bool:
    """Whether every dimension found room."""
    plate = parts.get(PLATE)
    tapes = [_Tape(sketch, parts[m.name], m, plate) for m in result.joint.members]
    plated = [tape for tape in tapes if any(h.group.to is None for h in tape.part.holes)]
    # A chain across a member has few places to go, so these come first.
    wishes = [
        wish
        for axis in (1, 0)
        for tape in tapes
        for wish in _group_wishes(tape, axis, locates_plate=tape in plated[:1])
    ]
    for tape in tapes:
        wishes += _lap_wishes(tape)
        wishes += _seat_wishes(tape, list(parts.values()))
        wishes += _fitting_wishes(tape, result)
    return not [wish for wish in wishes if not crowd.place(wish)]
