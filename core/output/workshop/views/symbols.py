"""What the views share: outlines, fasteners, grain arrows, leaders, titles and scales."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.model import Member, Plate, Position
from core.output.drawing.lettering import shortened, text_width, wrapped
from core.output.drawing.model import (
    BLACK,
    CENTRE,
    FINE,
    HEAVY,
    HIDDEN,
    INK,
    MEDIUM,
    RED,
    SMALL_TEXT,
    TEXT_HEIGHT,
    THIN,
    Align,
    Box,
    Fill,
    Item,
    Label,
    Layer,
    Line,
    Pen,
    Ring,
    bearing,
    bounds_of,
    corners_of,
    towards,
)
from core.output.drawing.outlines import carried
from core.output.drawing.sketch import Sketch
from core.output.wording import figure
from core.output.workshop.workpieces import Part
from geometry.arcs import Corner, bulge_of, flattened, sides_of
from geometry.arrays import Point, as_pairs, as_points

SCALES = (
    1,
    1.5,
    2,
    2.5,
    3,
    4,
    5,
    6,
    7.5,
    *(step * 10**power for power in (0, 1, 2) for step in (10, 12.5, 15, 20, 25, 30, 40, 50, 75)),
)
"""The reductions of ISO 5455, with those between them that a scale rule has."""
TIMBER = Fill("#e9cf9f", 0.35)
PANEL = Fill("#8fb4dc", 0.35)
STEEL = Fill("#8d96a0", 0.35)
WHITE = Fill("#ffffff")
NAME_WIDTH = 70.0
TITLE_HEIGHT = 3.2
_LONGEST_DETOUR = 60
"""A leader may grow to this length to keep clear of the fasteners that it does not name."""
LINE_PITCH = 1.8
"""In text heights."""


def scale_to_fit(size: Point, room: Point) -> float:
    """The largest standard scale at which a true size fits in that much paper."""
    needed = max(size[0] / max(room[0], 1), size[1] / max(room[1], 1))
    return next((scale for scale in SCALES if scale >= needed), SCALES[-1])


def ratio(scale: float) -> str:
    return f"1:{figure(scale)}"


def tint(source: Member | Plate) -> Fill:
    return TIMBER if isinstance(source, Member) else STEEL if source.is_steel else PANEL


def zigzag(start: Point, end: Point) -> list[Point]:
    """The points of a break line between its ends."""
    length, angle = math.dist(start, end), bearing(start, end)
    size = min(1.6, length / 8)
    steps = ((-size, 0.0), (-size / 2, 1.2 * size), (size / 2, -1.2 * size), (size, 0.0))
    return [towards(start, angle, length / 2 + along, across) for along, across in steps]


def _ring(corners: Sequence[Corner], scale: float, layer: Layer, pen: Pen) -> Line:
    """From true millimetres, in which the chords of an arc are fine enough for any scale."""
    points = as_pairs(as_points(flattened(corners)) / scale)
    arcs = carried(corners, lambda at: at / scale) if any(map(bulge_of, corners)) else ()
    return Line(points, layer, pen, closed=True, arcs=arcs)


def tinted(
    rings: Sequence[Sequence[Corner]], scale: float, layer: Layer, pen: Pen, fill: Fill
) -> list[Line]:
    """An outline and its openings, given in true millimetres."""
    outer, *openings = (_ring(ring, scale, layer, pen) for ring in rings)
    return [replace(outer, fill=fill, openings=tuple(openings)), *openings]


def _with_breaks(part: Part, scale: float) -> Iterator[Corner]:
    for corner, following in sides_of(part.contour):
        yield corner
        if part.is_break(corner[0]) and abs(corner[0] - following[0]) < 1e-3:
            start, end = as_pairs(as_points([corner[:2], following[:2]]) / scale)
            yield from as_pairs(as_points(zigzag(start, end)) * scale)


def outline(
    part: Part, scale: float, layer: Layer, *, assembled: bool = False, pen: Pen | None = None
) -> list[Line]:
    """One closed line round the part and one round each opening, in its frame or the joint's."""
    pen = pen or (MEDIUM if layer is Layer.MEMBERS else HEAVY)
    is_buried = isinstance(part.source, Plate) and part.source.position is Position.SLOTTED
    if is_buried and layer is Layer.PLATE:
        pen = replace(pen, dashes=HIDDEN.dashes)
    rings = tuple(_with_breaks(part, scale)), *part.rings[1:]
    placed = [carried(ring, part.to_global) if assembled else ring for ring in rings]
    return tinted(placed, scale, layer, pen, tint(part.source))


def axis(start: Point, end: Point) -> Line:
    return Line((start, end), Layer.AXES, CENTRE)


def centre_mark(at: Point, arm: float, angle: float = 0.0, pen: Pen = THIN) -> Line:
    """A cross, in one stroke."""
    steps = (-arm, 0.0), (arm, 0.0), (0.0, 0.0), (0.0, arm), (0.0, -arm)
    return Line(tuple(towards(at, angle, *step) for step in steps), Layer.AXES, pen)


def fastener(
    at: Point, radius: float, angle: float, layer: Layer, *, drilled: bool, failing: bool = False
) -> list[Item]:
    """A circle at its true size with a centre mark: open if drilled, solid if only driven."""
    colour, arm = RED if failing else BLACK, radius + 0.55
    pen, fill = Pen(0.25 if radius > 0.45 else 0.13, colour), WHITE if drilled else Fill(colour)
    ring, cross = Ring(at, radius, layer, pen, fill), centre_mark(at, arm, angle, FINE)
    items: list[Item] = [ring, cross] if drilled else [cross, ring]
    if failing:
        diamond = tuple(towards(at, angle + turn, arm + 0.3) for turn in (0, 90, 180, 270))
        items.append(Line(diamond, Layer.SYMBOLS, Pen(0.25, RED), closed=True))
    return items


def grain_arrow(at: Point, angle: float, length: float = 14.0) -> list[Item]:
    half, barb = length / 2, min(2.6, length / 4)
    steps = ((barb - half, -barb / 2.6), (-half, 0.0), (half, 0.0), (half - barb, barb / 2.6))
    return [Line(tuple(towards(at, angle, *step) for step in steps), Layer.SYMBOLS, Pen(0.25))]


def edge_mark(at: Point, angle: float) -> list[Item]:
    """A triangle that stands on a reference edge, inside the timber, which is to its left."""
    corners = at, towards(at, angle, 1.3, 2.2), towards(at, angle, -1.3, 2.2)
    return [Line(corners, Layer.SYMBOLS, THIN, closed=True, fill=INK)]


def datum_mark(at: Point) -> list[Item]:
    """A circle with two opposite quarters filled."""
    quarters = (
        (at, *(towards(at, start + step, 1.4) for step in range(0, 91, 15))) for start in (0, 180)
    )
    filled = (Line(points, Layer.SYMBOLS, THIN, True, INK) for points in quarters)
    return [Ring(at, 1.4, Layer.SYMBOLS, THIN, WHITE), *filled]


def around(at: Point, label: Label, gaps: Sequence[float], first: float) -> Iterator[list[Item]]:
    """Places for a short label beside a point, starting in the direction `first`."""
    half_width, half_height = label.width / 2 + 0.2 * label.height, 0.82 * label.height
    for gap, turn in itertools.product(gaps, (0, 90, -90, 180, 45, -45, 135, -135)):
        x, y = towards((0.0, 0.0), first + turn, 1)
        reach = max(abs(x), abs(y))
        step = (half_width + gap) * x / reach, (half_height + gap) * y / reach
        yield [label.moved((at[0] + step[0] - label.at[0], at[1] + step[1] - label.at[1]))]


def _leader(target: Point, knee: Point, lines: Sequence[str], bold: bool) -> list[Item]:
    side = 1 if knee[0] >= target[0] else -1
    align = Align.LEFT if side > 0 else Align.RIGHT
    x, y = knee[0] + 4.2 * side, knee[1]
    items: list[Item] = [Line((target, knee, (x - 1.2 * side, y)), Layer.SYMBOLS, FINE)]
    if bold:
        items.append(Ring(target, 0.4, Layer.SYMBOLS, THIN, INK))
    for index, line in enumerate(lines):
        strong = bold and not index
        height = TEXT_HEIGHT if strong else SMALL_TEXT
        text = shortened(line, NAME_WIDTH, height, strong)
        items.append(Label((x, y - 4.1 * index), text, height, 0, align, strong))
    return items


def _leaders(
    sketch: Sketch,
    targets: Sequence[Point],
    lines: Sequence[str],
    solid: BaseGeometry,
    bold: bool,
    within: Box | None,
) -> Iterator[list[Item]]:
    turns = (60, 120, -60, -120, 30, 150, -30, -150, 80, 100, -80, -100)
    for reach, target, turn in itertools.product(
        range(8, _LONGEST_DETOUR if within else 160, 6), targets, turns
    ):
        knee = towards(target, turn, reach)
        if not shapely.intersects_xy(solid, *knee):
            items = _leader(target, knee, lines, bold)
            room = bounds_of([p for i in items if isinstance(i, Label) for p in i.points])
            if within and bounds_of([*corners_of(within), *corners_of(room)]) != within:
                continue
            if shapely.dwithin(solid, shapely.box(*room), 1.0) or not sketch.is_apart(room, 3.0):
                continue
            if reach > _LONGEST_DETOUR or not sketch.passes_a_circle(target, knee):
                yield items


def note(
    sketch: Sketch,
    targets: Sequence[Point],
    lines: Sequence[str],
    solid: BaseGeometry,
    *,
    bold: bool = False,
    within: Box | None = None,
) -> bool:
    """Words off the `solid` parts, as near as can be, with a leader to one of the targets.

    They are left out if they find no place `within` that box. Whether they found one.
    """
    return sketch.place(_leaders(sketch, targets, lines, solid, bold, within))


def plate_grain(sketch: Sketch, corners: Sequence[Point], angle: float, size: float = 14.0) -> None:
    """The arrow, in the widest clear space on the plate."""
    body = shapely.Polygon(corners)
    left, bottom, right, top = body.bounds
    grid = as_points(
        list(itertools.product(np.linspace(left, right, 23), np.linspace(bottom, top, 15)))
    )
    grid = grid[shapely.contains_xy(body, *grid.T)]
    best = as_pairs(grid[np.argsort(-sketch.clearances(grid, body.exterior), kind="stable")][:40])
    arrows = (grain_arrow(at, angle, length) for length in (size, 8.0, 5.0) for at in best)
    if not sketch.place(arrows, blank=True):
        sketch.place(grain_arrow(at, angle, 8.0) for at in best)


def coordinate_axes(sketch: Sketch, angle: float = 0.0, near: Point | None = None) -> None:
    """Which way x and y run: `near` the datum, or in the view's lower left corner."""
    start = near or sketch.bounds[:2]

    def axes(at: Point) -> Iterator[Item]:
        for name, turn in (("x", angle), ("y", angle + 90)):
            tip = towards(at, turn, 7)
            head = tip, towards(tip, turn, -1.8, 0.5), towards(tip, turn, -1.8, -0.5)
            yield Line((at, tip), Layer.SYMBOLS, THIN)
            yield Line(head, Layer.SYMBOLS, THIN, True, INK)
            yield Label(towards(at, turn, 9.2), name, SMALL_TEXT)

    places = (towards(start, angle, 2 - step, -step) for step in range(0, 90, 3))
    sketch.place((list(axes(at)) for at in places), blank=True)


def caption(
    sketch: Sketch, title: str, lines: Sequence[str] = (), least_width: float = 56.0
) -> None:
    """Under the view: its name and scale, then what the figures do not say."""
    left, bottom, right, _ = sketch.bounds
    middle, y = (left + right) / 2, bottom - 6.0
    name, scale = shortened(title, 1.3 * NAME_WIDTH, TITLE_HEIGHT, True), ratio(sketch.scale)
    name_width = text_width(name, TITLE_HEIGHT, True)
    width = name_width + 5 + text_width(scale, TEXT_HEIGHT)
    start = middle - width / 2
    sketch.add(
        Label((start, y), name, TITLE_HEIGHT, align=Align.LEFT, bold=True),
        Label((start + width, y - 0.35), scale, align=Align.RIGHT),
        Line(((start, y - 3), (start + width, y - 3)), Layer.TEXT, MEDIUM),
    )
    y -= 2.4
    for text in (
        row for line in lines for row in wrapped(line, max(right - left, least_width), SMALL_TEXT)
    ):
        y -= LINE_PITCH * SMALL_TEXT
        sketch.add(Label((middle, y), text, SMALL_TEXT))
