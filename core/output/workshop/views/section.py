"""The section through the thickness, front face on the left."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
import shapely
from shapely import Polygon, affinity
from shapely.geometry.base import BaseGeometry

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Kind, Ply, Stack
from core.output.drawing.dimensions import Rail
from core.output.drawing.model import (
    MEDIUM,
    SMALL_TEXT,
    Align,
    Drawing,
    Fill,
    Label,
    Layer,
    Line,
    Pen,
    corners_of,
)
from core.output.drawing.sketch import Sketch
from core.output.wording import fastener_name, figure, part_name
from core.output.workshop.views import symbols
from geometry.arrays import TOLERANCE, Point, as_pairs

_HATCH = Pen(0.13, "#808080")
_METAL = Fill("#c9ced4")
_LEAST_HEIGHT = 14.0


def _bolt(stack: Stack) -> list[Polygon]:
    """A bolt as usually proportioned; steel plates need no washers of their own."""
    d, end = stack.fastener.d, stack.thickness
    outer = stack.fastener.washer_size[0] / 2
    front, back = (0.0 if ply.is_steel else 0.3 * d for ply in (stack.plies[0], stack.plies[-1]))
    tip = stack.fastener.length - front if stack.fastener.length else end + back + 1.2 * d
    pieces = (
        (-front, -d / 2, tip, d / 2),
        (-front, -outer, 0, outer),
        (end, -outer, end + back, outer),
        (-front - 0.65 * d, -0.8 * d, -front, 0.8 * d),
        (end + back, -0.8 * d, end + back + 0.8 * d, 0.8 * d),
    )
    return [shapely.box(*piece) for piece in pieces if piece[0] < piece[2]]


def _profile(stack: Stack) -> list[Polygon]:
    """The front fastener along y = 0, in true millimetres."""
    fastener, length = stack.fastener, stack.length
    r, head = fastener.d / 2, fastener.head_diameter / 2
    if fastener.kind is Kind.BOLT:
        return _bolt(stack)
    if fastener.kind is Kind.DOWEL:
        upper = [(0, 0.7 * r), (0.3 * r, r), (length - 0.3 * r, r), (length, 0.7 * r)]
    else:
        point = max(length - 3 * r, length / 2)
        upper = [(-0.7 * r, head), (0, head), (0, r)]
        if fastener.kind in (Kind.SCREW, Kind.PROFILED_NAIL):
            crests = np.arange(max(length - (fastener.thread or 0.7 * length), r), point, 0.7 * r)
            upper += [(x, r * (0.65 if i % 2 else 1)) for i, x in enumerate(crests.tolist())]
        upper += [(point, r), (length, 0.02 * r)]
    return [Polygon(upper + [(x, -y) for x, y in reversed(upper)])]


def fastener_outlines(stack: Stack) -> list[Polygon]:
    """Points that would meet are drawn side by side."""
    front = _profile(stack)
    if stack.faces == 1:
        return front
    shift = 0.8 * stack.fastener.d * (2 * stack.length > stack.thickness)
    back = (affinity.scale(piece, -1, 1, origin=(stack.thickness / 2, 0)) for piece in front)
    return [
        *(affinity.translate(piece, 0, shift) for piece in front),
        *(affinity.translate(piece, 0, -shift) for piece in back),
    ]


def _hatch(ply: Ply, index: int, area: BaseGeometry) -> Iterator[Line]:
    """Veneers for a panel; slanted lines, turned from ply to ply, for timber and steel."""
    left, bottom, right, top = area.bounds
    if ply.part == PLATE and not ply.is_steel:
        stations = np.linspace(left, right, min(max(round((right - left) / 1.2), 2), 7) + 1)[1:-1]
        slant = 0.0
    else:
        stations = np.arange(left - top, right + top, 1.0 if ply.is_steel else 3.5)
        slant = top * (-1) ** index
    lines = shapely.MultiLineString([[(x - slant, bottom), (x + slant, top)] for x in stations])
    for piece in shapely.get_parts(lines & area):
        if piece.length:
            yield Line(tuple(piece.coords), Layer.SECTION, _HATCH)


def _draw(sketch: Sketch, stack: Stack) -> float:
    """Returns half the height that it drew."""
    metal = [Polygon(sketch.paper(piece.exterior.coords)) for piece in fastener_outlines(stack)]
    solid = shapely.union_all(shapely.make_valid(metal))
    half = max(_LEAST_HEIGHT / 2, solid.bounds[3] + 3)
    for index, ply in enumerate(stack.plies):
        box = ply.z / sketch.scale, -half, (ply.z + ply.thickness) / sketch.scale, half
        fill = (
            symbols.STEEL
            if ply.is_steel
            else symbols.PANEL
            if ply.part == PLATE
            else symbols.TIMBER
        )
        sketch.add(Line(corners_of(box), Layer.SECTION, MEDIUM, True, fill))
        sketch.add(*_hatch(ply, index, shapely.box(*box) - solid))
    for piece in metal:
        sketch.add(
            Line(as_pairs(piece.exterior.coords[:-1]), Layer.SECTION, Pen(0.25), True, _METAL)
        )
    return half


def _make_up(stack: Stack, names: dict[str, str]) -> str:
    return " + ".join(f"{names[ply.part]} {figure(ply.thickness)}" for ply in stack.plies)


def section_drawing(stack: Stack, names: dict[str, str], title: str, scale: float) -> Drawing:
    """`names` gives the word to show for each part of the stack."""
    sketch = Sketch(scale)
    half = _draw(sketch, stack)
    faces = [z / scale for ply in stack.plies for z in (ply.z, ply.z + ply.thickness)]
    below = Rail(sketch, 270, [(0.0, -half)], first=7, exact=True)
    slots = stack.plies[1].z > stack.plies[0].thickness + TOLERANCE
    cut = [x for i, x in enumerate(faces) if not slots or stack.plies[i // 2].part != PLATE]
    below.chain([(x, -half) for x in cut])
    below.span((0.0, -half), (faces[-1], -half))
    below.draw()
    if abs(stack.length - stack.thickness) > TOLERANCE and stack.fastener.kind is not Kind.BOLT:
        above, point = (
            Rail(sketch, 90, [(0.0, half)], first=4, exact=True),
            (stack.length / scale, 0.0),
        )
        if stack.pierced[-1].z < stack.length < stack.thickness:
            above.span((stack.pierced[-1].z / scale, half), point)
        above.span((0.0, half), point)
        above.draw()
    front = Label((-2.0, half - 2), tr("front"), SMALL_TEXT, align=Align.RIGHT)
    sketch.place([front.moved((-shift, 0))] for shift in (0, 4, 8))
    name = fastener_name(stack)
    how = tr("{fastener}, from each face", fastener=name) if stack.faces == 2 else name
    notes = [_make_up(stack, names), how]
    if (overlap := stack.faces * stack.length - stack.thickness) > 0 and stack.faces == 2:
        notes.append(
            tr("The points overlap by {length} mm: drawn side by side", length=figure(overlap))
        )
    symbols.caption(sketch, title, notes)
    return sketch.finished()


def distinct_stacks(stacks: Sequence[Stack]) -> list[list[Stack]]:
    """The stacks, gathered where one section shows them all."""
    alike: dict[object, list[Stack]] = {}
    for stack in stacks:
        plies = tuple((ply.part == PLATE, ply.z, ply.thickness) for ply in stack.plies)
        alike.setdefault((stack.fastener, plies), []).append(stack)
    return list(alike.values())


def joint_sections(result: JointResult, scale_for: Callable[[Point], float]) -> list[Drawing]:
    """One for each different stack, at the scale that `scale_for` gives for its true size."""
    gathered, drawings = distinct_stacks([found.stack for found in result.groups]), []
    for stacks in gathered:
        stack = stacks[0]
        members = dict.fromkeys(p.part for s in stacks for p in s.plies if p.part != PLATE)
        own = {ply.part for ply in stack.plies} - {PLATE}
        names = {name: name if len(own) == len(members) else tr("timber") for name in own}
        names[PLATE] = part_name(result.joint, PLATE)
        title = tr("Section: {names}", names=", ".join(members)) if gathered[1:] else tr("Section")
        size = max(stack.thickness, stack.length), 3 * stack.fastener.d
        drawings.append(section_drawing(stack, names, title, scale_for(size)))
    return drawings
