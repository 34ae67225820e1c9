"""What a joint has beside its fasteners: support, weld, pin, bearing faces, reinforcing screws."""

import itertools
import math
from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Joint, Support, SupportKind, Weld
from core.output.drawing.model import (
    AMBER,
    FINE,
    INK,
    MEDIUM,
    SMALL_TEXT,
    THIN,
    Align,
    Item,
    Label,
    Layer,
    Line,
    Pen,
    bearing,
    towards,
)
from core.output.drawing.sketch import Sketch
from core.output.wording import figure
from core.output.workshop.supplies import screw_name
from core.output.workshop.views import symbols
from core.output.workshop.workpieces import Part
from core.shapes.members import faces_of
from core.shapes.reinforcement import screw_lines
from geometry.arrays import Point, as_pairs
from geometry.region import FAR

BEARING_FACE = Pen(0.9, AMBER)
_TRIANGLE = 4.5
_BLOCK = 2.0
"""The height on paper of a bearing that has a length."""


def screw_symbol(head: Point, tip: Point) -> list[Item]:
    """A shank with its head, and strokes for the thread."""
    angle, length = bearing(head, tip), math.dist(head, tip)
    thread = tuple(
        towards(head, angle, step * 0.8, 0.5 * (-1) ** step) for step in range(1, int(length / 0.8))
    )
    cap = towards(head, angle, 0, -1.1), towards(head, angle, 0, 1.1), towards(head, angle, 1.1)
    return [
        Line((head, tip), Layer.SYMBOLS, MEDIUM),
        Line((head, *thread, tip), Layer.SYMBOLS, FINE),
        Line(cap, Layer.SYMBOLS, THIN, closed=True, fill=INK),
    ]


def _ground(middle: Point, down: float, half: float) -> Iterator[Line]:
    """A line square to `down`, hatched on that side."""
    yield Line(
        tuple(towards(middle, down, 0, side) for side in (-half, half)), Layer.SYMBOLS, MEDIUM
    )
    count = max(round(half), 2)
    for step in range(count):
        start = towards(middle, down, 0, half * ((2 * step + 2) / count - 1))
        yield Line((start, towards(start, down, 1.6, -1.6)), Layer.SYMBOLS, FINE)


def foot_of(support: Support, part: Part) -> Point:
    """Where the line of the reaction leaves the part that is held."""
    down = shapely.LineString([support.at, towards(support.at, support.angle + 180, FAR)])
    crossed = as_pairs(shapely.get_coordinates(down & part.assembled))
    return max(crossed, key=lambda at: math.dist(at, support.at), default=support.at)


def support_symbol(sketch: Sketch, support: Support, part: Part) -> Iterator[Line]:
    """The statics' own signs: a triangle for a pin, set off the ground for a roller."""
    (at,), down = sketch.paper(foot_of(support, part)), support.angle + 180
    if support.length:
        half = support.length / 2 / sketch.scale
        steps = (0, -half), (_BLOCK, -half), (_BLOCK, half), (0, half)
        block = tuple(towards(at, down, *step) for step in steps)
        yield Line(block, Layer.SYMBOLS, MEDIUM, closed=True, fill=symbols.STEEL)
        at = towards(at, down, _BLOCK)
    if support.kind is not SupportKind.FIXED:
        corners = at, *(towards(at, down, _TRIANGLE, 0.6 * _TRIANGLE * side) for side in (-1, 1))
        yield Line(corners, Layer.SYMBOLS, MEDIUM, closed=True)
        at = towards(at, down, _TRIANGLE + (1.2 if support.kind is SupportKind.ROLLER else 0.0))
    yield from _ground(at, down, 5.0)


def weld_line(ends: Sequence[Point]) -> Line:
    return Line(tuple(ends), Layer.SYMBOLS, Pen(1.0))


def _weld_ground(sketch: Sketch, weld: Weld, plate: Part) -> Iterator[Line]:
    start, end = sketch.paper(weld.line)
    middle, down = (
        towards(start, bearing(start, end), math.dist(start, end) / 2),
        bearing(start, end) - 90,
    )
    (centre,) = sketch.paper(plate.assembled.centroid.coords)
    if math.dist(towards(middle, down, 1), centre) < math.dist(middle, centre):
        down += 180
    yield weld_line((start, end))
    yield from _ground(towards(middle, down, 0.6), down, math.dist(start, end) / 2 + 4)


def draw_fittings(sketch: Sketch, result: JointResult, parts: dict[str, Part]) -> BaseGeometry:
    """Returns the room that the support's symbol takes."""
    joint, lines = result.joint, list[Line]()
    for face in faces_of(joint):
        sketch.add(Line(sketch.paper(face.ends), Layer.SYMBOLS, BEARING_FACE))
    for line in screw_lines(joint):
        sketch.add(*screw_symbol(*sketch.paper([line.head, line.tip])))
    if (support := joint.support) and support.on in parts:
        if support.pin:
            (at,), radius = sketch.paper(support.at), support.pin.hole_diameter / 2 / sketch.scale
            sketch.add(*symbols.fastener(at, radius, 0, Layer.SYMBOLS, drilled=True))
        elif support.weld:
            lines += _weld_ground(sketch, support.weld, parts[PLATE])
        else:
            lines += support_symbol(sketch, support, parts[support.on])
    sketch.add(*lines)
    return shapely.MultiPoint([at for line in lines for at in line.points]).convex_hull


def _weld_symbol(target: Point, knee: Point, weld: Weld) -> list[Item]:
    """ISO 2553: a fillet's triangle on each side of the reference line, with throat and length."""
    side = 1 if knee[0] >= target[0] else -1
    (x, y), length = knee, 24.0
    left = min(x, x + side * length)
    barbs = (towards(target, bearing(target, knee), 2.4, across) for across in (-0.5, 0.5))
    items: list[Item] = [
        Line((target, knee, (x + side * length, y)), Layer.SYMBOLS, THIN),
        Line((target, *barbs), Layer.SYMBOLS, THIN, closed=True, fill=INK),
    ]
    for up in (1, -1):
        fillet = (left + 10, y), (left + 10, y + 3.2 * up), (left + 13.2, y)
        items += (
            Line(fillet, Layer.SYMBOLS, MEDIUM),
            Label(
                (left + 9, y + 2.2 * up), f"a{figure(weld.throat)}", SMALL_TEXT, align=Align.RIGHT
            ),
            Label(
                (left + 14.2, y + 2.2 * up), figure(weld.length, 0), SMALL_TEXT, align=Align.LEFT
            ),
        )
    return items


def name_weld(sketch: Sketch, weld: Weld, solid: BaseGeometry) -> None:
    start, end = sketch.paper(weld.line)
    targets = [towards(start, bearing(start, end), s * math.dist(start, end)) for s in (0.85, 0.15)]
    knees = (
        (target, towards(target, turn, reach))
        for reach, target, turn in itertools.product(
            range(10, 120, 5), targets, (-50, -130, 50, 130, -25, -155, 25, 155)
        )
    )
    sketch.place(
        _weld_symbol(target, knee, weld)
        for target, knee in knees
        if not shapely.dwithin(solid, shapely.Point(knee), 5.0)
    )


def support_name(support: Support) -> str:
    if support.pin:
        d, hole = figure(support.pin.d), figure(support.pin.hole_diameter)
        return tr("Pin Ø{d}, hole Ø{hole}", d=d, hole=hole)
    return {
        SupportKind.ROLLER: tr("Sliding support"),
        SupportKind.PIN: tr("Pinned support"),
        SupportKind.FIXED: tr("Fixed support"),
    }[support.kind]


def screws_words(joint: Joint, index: int) -> str:
    screws = joint.reinforcements[index]
    return f"{screws.count * len(screws.at)} × {screw_name(screws.fastener)}"


def name_fittings(
    sketch: Sketch, result: JointResult, parts: dict[str, Part], solid: BaseGeometry
) -> None:
    joint = result.joint
    if (support := joint.support) and support.on in parts:
        if support.weld:
            name_weld(sketch, support.weld, solid)
        else:
            (at,) = sketch.paper(support.at if support.pin else foot_of(support, parts[support.on]))
            target = at if support.pin else towards(at, support.angle + 180, 3.0)
            symbols.note(sketch, [target], [support_name(support)], solid)
    lines = screw_lines(joint)
    for index in range(len(joint.reinforcements)):
        heads = sketch.paper([line.head for line in lines if line.index == index])
        symbols.note(sketch, heads[:4], [screws_words(joint, index)], solid)
    if faces := faces_of(joint):
        middles = sketch.paper([face.centre for face in faces[:4]])
        symbols.note(sketch, middles, [tr("to fit tight")], solid)
