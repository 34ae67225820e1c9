"""The outlines in a DXF drawing, in millimetres, with their arcs and openings."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from core.files.atomic import StrPath
from core.files.decoding import folded
from core.files.outlines.corners import Chords, rounded
from core.files.outlines.drawing import DxfCurve, DxfDrawing, read_drawing
from core.files.outlines.rings import MOST_RINGS, Contour, FlatCurve, Gap, Traced, trace
from core.language import Text
from core.model import InputError
from core.model.errors import MAX_OPENINGS, require_at_most, require_outline
from geometry.arcs import Corner, arc_between, bulge_of, corner_at, flattened, sides_of
from geometry.arrays import TOLERANCE, Point

Corners = tuple[Corner, ...]

_MOST_OUTLINES = 30
_LARGEST_HOLE = 40.0
"""In mm: an oversize hole for an M30 bolt is 38. Anything larger is an opening."""
_USUAL_SIZES = (30.0, 5000.0)
"""In mm. A part outside these is likelier to be read in the wrong unit."""
_ANNOTATION = re.compile(
    r"dim|^cot|text|^axe|^axis|^zones?$|symbol|hatch|hachur|mark|grav|^fasteners$"
    r"|^(frame|border|cadre)$|cartouche|title"
)
"""The usual names of layers that hold no cut, those of our own plans among them."""
_OWN_VIEWS = ("MEMBERS", "PLATE", "SECTION")


@dataclass(frozen=True)
class Outline:
    """Rings in the drawing's own axes, anticlockwise.

    `gaps` are those that were bridged to close it or its openings: someone must agree to that.
    """

    layer: str
    corners: Corners
    openings: tuple[Corners, ...] = ()
    gaps: tuple[Gap, ...] = ()
    notes: tuple[Text, ...] = ()

    @property
    def area(self) -> float:
        """Net of the openings."""
        return _area(self.corners) - sum(map(_area, self.openings))

    @property
    def size(self) -> Point:
        points = list(flattened(self.corners))
        for arc in filter(None, (arc_between(*side) for side in sides_of(self.corners))):
            turns = ((quarter * math.pi / 2 - arc.start) / arc.sweep for quarter in range(-6, 7))
            points += (arc.at(share) for share in turns if 0 < share < 1)
        return rounded(*np.ptp(points, axis=0).tolist())

    def centred(self) -> "Outline":
        """Moved so that its centroid is the origin, for a part that was drawn far from it."""
        centre = shapely.Polygon(flattened(self.corners)).centroid

        def moved(point: Corner) -> Point:
            return rounded(point[0] - centre.x, point[1] - centre.y)

        corners, *openings = (
            tuple(corner_at(moved(corner), bulge_of(corner)) for corner in ring)
            for ring in (self.corners, *self.openings)
        )
        gaps = tuple((moved(start), moved(end)) for start, end in self.gaps)
        return replace(self, corners=corners, openings=tuple(openings), gaps=gaps)

    def summary(self) -> Text:
        width, height = self.size
        return Text(
            "{width:g} × {height:g} mm, {area:.0f} mm², openings: {count}, layer: {layer}",
            width=round(width, 1),
            height=round(height, 1),
            area=self.area,
            count=len(self.openings),
            layer=self.layer or "—",
        )

    def gap_report(self) -> Text:
        start, end = max(self.gaps, key=lambda gap: math.dist(*gap))
        return Text(
            "a contour does not close: a line ends freely at ({x:.1f}; {y:.1f}) mm, {gap:.2f} mm "
            "from the next (gaps in all: {count})",
            x=start[0],
            y=start[1],
            gap=math.dist(start, end),
            count=len(self.gaps),
        )


def _area(ring: Corners) -> float:
    arcs = filter(None, (arc_between(*side) for side in sides_of(ring)))
    x, y = (np.array([corner[:2] for corner in ring]) - ring[0][:2]).T
    straight = float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    return straight + sum(arc.radius**2 * (arc.sweep - math.sin(arc.sweep)) / 2 for arc in arcs)


def read_outlines(path: StrPath, unit: str | None = None) -> tuple[Outline, ...]:
    drawing = read_drawing(path)
    try:
        return outlines_in(drawing, unit)
    except InputError as error:
        raise error.within(str(path)) from None


def outlines_in(
    drawing: DxfDrawing, unit: str | None = None, layer: str = "PLATE"
) -> tuple[Outline, ...]:
    """Best first: those on `layer`, then by size, with frames and annotations last.

    If the best cannot be used, this says why: the next may be no more than one of its slots.
    """
    scale, chords = drawing.scale(unit), Chords()
    dashed = sum(curve.is_dashed for curve in drawing.curves)
    lines = drawing.solid_lines()
    with np.errstate(all="ignore"):
        traced = trace(_lines(lines, scale, chords))
        figure = _Figure(traced, chords, dashed)
        ranked = figure.ranked(layer)
        if not ranked:
            raise _nothing_closes(traced, has_dashed=dashed > 0)
        outlines = [figure.outline(ranked[0])]
        for ring in ranked[1:]:
            try:
                outlines.append(figure.outline(ring))
            except InputError:
                continue
    return tuple(outlines)


def _lines(curves: list[DxfCurve], scale: float, chords: Chords) -> Iterator[FlatCurve]:
    for curve in curves:
        yield FlatCurve(curve.layer, chords.points(curve.corners * (scale, scale, 1)))


def _nothing_closes(traced: Traced, has_dashed: bool) -> InputError:
    if traced.is_crowded:
        return InputError(Text("holds too many crossing lines: draw the contour as a polyline"))
    if traced.loose:
        x, y = traced.loose[0].ends[0]
        return InputError(
            Text("holds no closed outline: a line ends freely at ({x:.1f}; {y:.1f}) mm", x=x, y=y)
        )
    if has_dashed:
        return InputError(Text("holds no closed outline: dashed lines are left out"))
    return InputError(Text("holds no closed outline"))


def _is_hole(polygon: shapely.Polygon) -> bool:
    """Small and round, however it is drawn."""
    left, low, right, high = polygon.bounds
    is_small = max(right - left, high - low) <= _LARGEST_HOLE + TOLERANCE
    is_even = abs((right - left) - (high - low)) < 0.05 * (right - left)
    return is_small and is_even and 4 * math.pi * polygon.area > 0.94 * polygon.length**2


def _is_annotation(layer: str) -> bool:
    return bool(_ANNOTATION.search(folded(layer)))


class _Figure:
    """All the rings, and which lie within which."""

    def __init__(self, traced: Traced, chords: Chords, dashed: int) -> None:
        self._traced, self._chords, self._dashed = traced, chords, dashed
        require_at_most(MOST_RINGS, len(traced.rings), "contours")
        self._holes = {ring for ring in traced.rings if _is_hole(ring.polygon)}
        self._rings = sorted(traced.rings, key=lambda ring: -ring.polygon.envelope.area)
        self._tree = shapely.STRtree([ring.polygon for ring in self._rings])

    def ranked(self, layer: str) -> list[Contour]:
        rings = [ring for ring in self._rings if ring not in self._holes]
        rings.sort(key=lambda ring: (ring.layer.upper() != layer, _is_annotation(ring.layer)))
        once: dict[bytes, Contour] = {}
        for ring in rings[:_MOST_OUTLINES]:
            once.setdefault(ring.polygon.normalize().wkb, ring)
        return sorted(once.values(), key=self._is_frame)

    def _within(self, outer: Contour) -> list[Contour]:
        if not outer.polygon.is_valid:
            return []
        found = self._tree.query(outer.polygon, predicate="contains_properly")
        return [self._rings[index] for index in sorted(found)]

    def _is_frame(self, ring: Contour) -> bool:
        """A plain rectangle, all of whose holes belong to one part inside it."""
        if ring.layer.upper() in _OWN_VIEWS or not ring.polygon.equals(ring.polygon.envelope):
            return False
        inside = self._within(ring)
        holes = self._holes.intersection(inside)
        return len(holes) > 1 and any(holes <= set(self._within(part)) for part in inside[:3])

    def outline(self, ring: Contour) -> Outline:
        try:
            corners = self._corners(ring.polygon)
            cut = [inner for inner in self._within(ring) if _may_cut(inner, ring)]
            openings = [inner for inner in cut if inner not in self._holes]
            outline = Outline(
                ring.layer,
                corners,
                tuple(map(self._corners, _merged(openings))),
                tuple(gap for each in (ring, *openings) for gap in each.gaps),
            )
        except InputError as error:
            left, low, right, high = ring.polygon.bounds
            where = Text("the contour of {w:g} × {h:g} mm", w=right - left, h=high - low)
            raise InputError(error.cause, place=(where,)) from None
        notes = self._notes(ring, outline, holes=len(cut) - len(openings))
        return replace(outline, notes=tuple(notes))

    def _corners(self, polygon: shapely.Polygon) -> Corners:
        corners = self._chords.corners(polygon)
        x, y = polygon.envelope.centroid.coords[0]
        require_outline(tuple(corner_at((c[0] - x, c[1] - y), bulge_of(c)) for c in corners))
        return corners

    def _notes(self, ring: Contour, outline: Outline, holes: int) -> Iterator[Text]:
        if not _USUAL_SIZES[0] <= max(outline.size) <= _USUAL_SIZES[1]:
            yield Text("That is an unusual size for a part: check the unit.")
        if ring.overruns:
            yield Text("Its lines overlap or run past its corners: check its shape.")
        if holes:
            yield Text("Fastener holes left out, up to 40 mm across: {count}.", count=holes)
        if self._dashed:
            yield Text("Dashed lines left out: {count}.", count=self._dashed)
        if self._traced.is_crowded:
            yield Text("Too many lines cross to tell whether the loose ones enclose anything.")
        if self._traced.loose:
            yield Text("Lines that are part of no contour: {count}.", count=len(self._traced.loose))
        across = (self._rings[i] for i in self._tree.query(ring.polygon.exterior, "intersects"))
        if any(_may_cut(e, ring) and e.polygon.bounds != ring.polygon.bounds for e in across):
            yield Text("Another closed shape meets its edge, and is not cut out of it.")


def _may_cut(inner: Contour, outer: Contour) -> bool:
    if inner.layer == outer.layer:
        return True
    return not (_is_annotation(inner.layer) or inner.layer.upper() in _OWN_VIEWS)


def _merged(openings: list[Contour]) -> list[shapely.Polygon]:
    """Those that overlap make one, and what lies within one is cut away with it."""
    too_many = InputError(Text("has over {limit} openings", limit=MAX_OPENINGS))
    if len(openings) > 10 * MAX_OPENINGS:
        raise too_many
    if not all(ring.polygon.is_valid for ring in openings):
        raise InputError(Text("an opening crosses itself"))
    parts = shapely.get_parts(shapely.union_all([ring.polygon for ring in openings]))
    if len(parts) > MAX_OPENINGS:
        raise too_many
    return [shapely.Polygon(part.exterior) for part in parts]
