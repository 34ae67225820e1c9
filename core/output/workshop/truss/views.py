"""The truss's elevation, and each different bar with its cuts."""

from collections.abc import Iterator, Sequence
from functools import partial
from operator import itemgetter

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.language import tr
from core.model import PLATE, Member, Node, Support
from core.output.drawing.dimensions import Rail, angle_places, draw_rails
from core.output.drawing.lettering import shortened
from core.output.drawing.model import (
    BLACK,
    MEDIUM,
    RED,
    SMALL_TEXT,
    TEXT_HEIGHT,
    THIN,
    Drawing,
    Item,
    Label,
    Layer,
    Line,
    Pen,
    Ring,
    corners_of,
    towards,
    upright,
)
from core.output.drawing.outlines import carried
from core.output.drawing.sketch import Sketch
from core.output.wording import stock_of
from core.output.workshop.truss.pieces import Piece, bar_parts
from core.output.workshop.views import fittings, symbols
from core.output.workshop.workpieces import Part, parts_of
from core.truss import TrussResult
from geometry.arrays import Point, as_points

_BALLOON = 3.4
_LONGEST_NAME = 24.0
_MOST_CHAINED = 24
"""Nodes in one chain. The table of nodes gives any more."""


def _plates(truss: TrussResult) -> Iterator[tuple[Part, Point]]:
    for node, result in truss.joints.items():
        if plate := parts_of(result).get(PLATE):
            yield plate, truss.truss.node(node).at


def _draw_parts(sketch: Sketch, truss: TrussResult, bars: dict[str, Part]) -> BaseGeometry:
    lines: list[Line] = []
    for part in bars.values():
        lines += symbols.outline(part, sketch.scale, Layer.PARTS, assembled=True, pen=Pen(0.25))
    for plate, origin in _plates(truss):
        rings = [carried(carried(r, plate.to_global), partial(np.add, origin)) for r in plate.rings]
        lines += symbols.tinted(
            rings, sketch.scale, Layer.PARTS, MEDIUM, symbols.tint(plate.source)
        )
    sketch.add(*lines)
    for axis in truss.truss.axes.values():
        sketch.add(symbols.axis(*sketch.paper([axis.origin, axis.point(axis.length)])))
    return shapely.union_all([shapely.Polygon(line.points).buffer(0.1, 1) for line in lines])


def _draw_supports(sketch: Sketch, truss: TrussResult, bars: dict[str, Part]) -> None:
    for node in truss.truss.nodes:
        own, first = (
            truss.truss.particulars_of(node.name).support,
            truss.truss.bars_at[node.name][0],
        )
        held = bars.get(own.on or "") or bars.get(first.name)
        if node.support and held:
            at = node.at[0] + own.at[0], node.at[1] + own.at[1]
            support = Support(held.name, node.support, at, own.angle)
            sketch.add(*fittings.support_symbol(sketch, support, held))


def _balloons(sketch: Sketch, node: Node, solid: BaseGeometry, colour: str) -> Iterator[list[Item]]:
    """Its name in a ring, or in a box if it is long, as near as there is white paper."""
    (at,), name = sketch.paper(node.at), shortened(node.name, _LONGEST_NAME, TEXT_HEIGHT, True)
    for reach in np.arange(8.0, 40.0, 2.5).tolist():
        for turn in (90, 120, 60, 150, 30, 270, 240, 300, 180, 0, 210, 330):
            centre = towards(at, turn, reach)
            label, pen = Label(centre, name, bold=True, colour=colour), Pen(0.25, colour)
            half = label.width / 2 + 1.2
            around: Ring | Line = Ring(centre, _BALLOON, Layer.SYMBOLS, pen)
            if half > _BALLOON - 0.4:
                box = centre[0] - half, centre[1] - 2.8, centre[0] + half, centre[1] + 2.8
                around = Line(corners_of(box), Layer.SYMBOLS, pen, closed=True)
            room = shapely.Polygon(around.points)
            leader = shapely.LineString([at, centre]) - room
            if leader.length and not solid.intersects(room) and sketch.is_blank([around]):
                yield [
                    around,
                    label,
                    Line(tuple(shapely.get_parts(leader)[0].coords), Layer.SYMBOLS, THIN),
                ]


def _bar_names(sketch: Sketch, truss: TrussResult, name: str, mark: int) -> Iterator[list[Item]]:
    """Beside the bar, in its longest span first; by its mark alone where the name has no room."""
    axis, bar = truss.truss.axes[name], truss.truss.bar(name)
    spans = sorted(
        zip(axis.stations, axis.stations[1:], strict=False), key=lambda s: round(s[0] - s[1])
    )
    colour = RED if any(not check.passes for check in truss.of_bar(name)) else BLACK
    beside, angle = bar.depth / 2 / sketch.scale + 2.2, upright(axis.angle)
    for text in (f"{mark} – {shortened(name, symbols.NAME_WIDTH, SMALL_TEXT)}", str(mark)):
        for start, stop in spans:
            for share, side in ((0.5, 1), (0.5, -1), (0.35, 1), (0.65, 1), (0.35, -1), (0.65, -1)):
                (at,) = sketch.paper(axis.point(start + share * (stop - start)))
                label = Label(
                    towards(at, angle, 0, side * beside), text, SMALL_TEXT, angle, colour=colour
                )
                if label.width < (stop - start) / sketch.scale:
                    yield [label]


def _dimension(sketch: Sketch, truss: TrussResult, timber: Sequence[Point]) -> None:
    """Between the nodes, between the supports, and over all the timber."""
    # In whole millimetres, so that a chain adds up to its total.
    places = {node.name: np.round(node.at) for node in truss.truss.nodes}
    nodes = sketch.paper(list(places.values()))
    supports = sketch.paper([places[name] for name in truss.truss.supports])
    around = corners_of(sketch.bounds)
    below, beside = (
        Rail(sketch, 270, around, passes_behind=True),
        Rail(sketch, 0, around, passes_behind=True),
    )
    for rail, axis in ((below, 0), (beside, 1)):
        if len({round(at[axis], 2) for at in nodes}) <= _MOST_CHAINED:
            rail.chain(nodes)
        for points in (supports, timber) if rail is below else (nodes, timber):
            rail.span(min(points, key=itemgetter(axis)), max(points, key=itemgetter(axis)))
    draw_rails([below, beside])


def _mark_slopes(sketch: Sketch, truss: TrussResult) -> None:
    """At each support where two bars meet, such as a heel."""
    for node in (node for node in truss.truss.nodes if node.support):
        members = truss.joints[node.name].joint.members if node.name in truss.joints else ()
        if len(members) == 2:
            first, second = (member.angle for member in members)
            start, value = min(
                (first, (second - first) % 360),
                (second, (first - second) % 360),
                key=lambda pair: pair[1],
            )
            (at,) = sketch.paper(node.at)
            sketch.place(angle_places(at, start, value, (90.0, 90.0), range(24, 70, 4)))


def elevation(truss: TrussResult, pieces: Sequence[Piece], scale: float) -> Drawing:
    sketch, bars = Sketch(scale), bar_parts(truss)
    solid = _draw_parts(sketch, truss, bars)
    shapely.prepare(solid)
    _draw_supports(sketch, truss, bars)
    _mark_slopes(sketch, truss)
    for node in truss.truss.nodes:
        fails = node.name in truss.joints and not truss.joints[node.name].passes
        sketch.place(_balloons(sketch, node, solid, RED if fails else BLACK))
    for piece in pieces:
        for bar in piece.bars:
            sketch.place(_bar_names(sketch, truss, bar.name, piece.mark))
    corners = [part.to_global(part.corners) for part in bars.values()]
    _dimension(sketch, truss, sketch.paper(np.concatenate(corners or [as_points((0, 0))])))
    symbols.caption(sketch, tr("Elevation"), [tr("Nodes lie on the bars' axes.")])
    return sketch.finished()


def piece_view(truss: TrussResult, piece: Piece, scale: float) -> Drawing:
    """Its cuts along each edge, the places of its nodes, and its length from tip to tip."""
    sketch, part, bar = Sketch(scale), piece.part, piece.bars[0]
    sketch.add(*symbols.outline(part, scale, Layer.PARTS, pen=MEDIUM))
    corners, top = sketch.paper(part.corners), part.size[1] / scale
    nodes = sketch.paper(part.to_local([truss.truss.node(name).at for name in bar.nodes]))
    tips = min(corners), max(corners)
    for at in nodes:
        sketch.add(symbols.centre_mark(at, 1.2))
    above, below = (
        Rail(sketch, outward, corners, 7.0, passes_behind=True) for outward in (90, 270)
    )
    for rail, is_upper in ((above, True), (below, False)):
        edge = [at for at in corners if (at[1] >= top / 2) == is_upper]
        if any(min(abs(at[0] - tip[0]) for tip in tips) * scale > 0.5 for at in edge):
            rail.chain([*tips, *edge])
    if inner := [at for at in nodes if tips[0][0] < at[0] < tips[1][0]]:
        below.chain([tips[0], *inner])
    below.span(*tips)
    draw_rails([above, below])
    for name, at in zip(bar.nodes, nodes, strict=True):
        label = Label(at, shortened(name, _LONGEST_NAME, SMALL_TEXT, True), SMALL_TEXT, bold=True)
        sketch.place(symbols.around(at, label, (1.5, top / 2 + 0.5, top / 2 + 3), 90))
    assert isinstance(part.source, Member)
    stock = stock_of(part.source, one_ply=True)
    ends = tr("ends cut at {first} and {last}", first=piece.end_words(0), last=piece.end_words(1))
    symbols.caption(
        sketch, f"{piece.mark} – {piece.names}", [f"{stock}, {ends}"], least_width=110.0
    )
    return sketch.finished()
