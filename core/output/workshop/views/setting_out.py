"""What the views of a plate and of a member share: holes, corners, and their coordinates."""

import itertools
import math
import string
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely

from core.language import tr
from core.model import PLATE, Circles, Grid, Joint, Member, Points
from core.output.drawing.dimensions import angle_places, runs_of
from core.output.drawing.model import ORIGIN, Drawing, Label, Layer, bearing, towards
from core.output.drawing.sketch import Sketch
from core.output.drawing.table import RuledTable
from core.output.wording import fastener_name, figure
from core.output.workshop.views import symbols
from core.output.workshop.workpieces import Holes, Part, has_straight_edges
from core.shapes.reinforcement import screw_lines
from geometry.arcs import bulge_of, sides_of
from geometry.arrays import TOLERANCE, Floats, Point, as_points
from geometry.rows import lines_of

MOST_DIMENSIONED_CORNERS = 14
"""Beyond this an outline is a curve, given by its coordinates alone."""
_MOST_RUNS = 6
_NUMBER_HEIGHT = 1.8
_SHALLOW_NOTCH = 6.0
"""mm on paper. The arc of a smaller notch would cross the dimensions that already fix it."""
_MOST_NUMBERED = 600
_CROWDED = 8.0
"""Under this spacing on the sheet, only the corners of a grid are numbered."""


@dataclass(frozen=True)
class PartView:
    """`tables` hold whatever positions the dimensions leave open."""

    drawing: Drawing
    tables: tuple[RuledTable, ...] = ()


def _lines(points: Floats, axis: int) -> list[Floats]:
    """The points, grouped by one coordinate, in its order."""
    labels = lines_of(points[:, axis], 2 * TOLERANCE)
    return [points[labels == label] for label in range(labels.max() + 1)]


def chain_runs(points: Floats, axis: int) -> list[tuple[int, int]]:
    return runs_of([float(line[0, axis]) for line in _lines(points, axis)])


def is_chainable(points: Floats, axis: int) -> bool:
    """Whether the points lie on a few lines, which one chain of dimensions can give."""
    lines = len(_lines(points, axis))
    are_shared = 2 * lines <= len(points) or lines * len(_lines(points, 1 - axis)) <= 3 * len(
        points
    )
    return are_shared and len(chain_runs(points, axis)) <= _MOST_RUNS


def is_lattice(holes: Holes) -> bool:
    on_circles = isinstance(holes.group.pattern, Circles)
    return not on_circles and all(is_chainable(holes.points, axis) for axis in (0, 1))


def is_free_layout(holes: Holes) -> bool:
    """Neither a grid nor circles, nor in rows that chains of dimensions can give."""
    return isinstance(holes.group.pattern, Points) and not is_lattice(holes)


def broken_off(joint: Joint, parts: dict[str, Part], stub: float) -> dict[str, Part]:
    """The parts, with each member drawn only `stub` past the last thing that it has to show."""
    cropped = dict(parts)
    for member in filter(has_straight_edges, joint.members):
        part = parts[member.name]
        # Two members that lap at a fine angle, or in line, overlap all the way.
        met = [
            shapely.get_coordinates(part.assembled.buffer(1.0, 1) & other.assembled)
            for name, other in parts.items()
            if name == PLATE or (name != member.name and _meet_squarely(member, joint.member(name)))
        ]
        met.append(as_points([line.head for line in screw_lines(joint) if line.member == member]))
        x = np.concatenate(
            [[ORIGIN], part.real_corners, part.points, part.to_local(np.concatenate(met))]
        )[:, 0]
        if (support := joint.support) and support.on == member.name:
            x = np.append(
                x, part.to_local(support.at)[0] + np.array([-0.5, 0.5]) * (support.length or 0)
            )
        shortest = 0.0 if member.through else member.depth
        cropped[member.name] = part.cropped(x.min() - stub, max(x.max() + stub, shortest))
    return cropped


def _meet_squarely(first: Member, second: Member) -> bool:
    return abs(math.sin(math.radians(first.angle - second.angle))) > 0.4


def key_holes(points: Floats, axis: int) -> Floats:
    """Those to chain: all, or else the outermost two and the fullest line between them."""
    if is_chainable(points, axis):
        return points
    outermost = points[[points[:, axis].argmin(), points[:, axis].argmax()]]
    lines = _lines(points, 1 - axis)
    fullest = max(lines, key=len)
    is_regular = 2 * len(lines) <= len(points) and len(chain_runs(fullest, axis)) == 1
    return np.concatenate([outermost, fullest]) if is_regular else outermost


def least_pitch(part: Part) -> float:
    """The closest that two holes of a group come, leaving out the odd close pair."""
    pitches = [math.inf]
    for holes in part.holes:
        sample = holes.points[:: max(len(holes.points) // 40, 1)]
        if len(holes.points) > 1:
            distances = np.linalg.norm(sample[:, None] - holes.points, axis=2)
            pitches.append(float(np.median(np.partition(distances, 1, axis=1)[:, 1])))
    return min(pitches)


def draw_part(sketch: Sketch, part: Part) -> None:
    sketch.add(*symbols.outline(part, sketch.scale, Layer.PARTS))
    if part.pin:
        (at,), radius = sketch.paper(part.pin.at), part.pin.diameter / 2 / sketch.scale
        sketch.add(*symbols.fastener(at, radius, 0, Layer.HOLES, drilled=True))
    for holes in part.holes:
        radius, drilled = holes.diameter / 2 / sketch.scale, holes.drill is not None
        # An upright mark on so small a circle would vanish under the extension lines.
        turn = 45 if radius < 0.9 else 0
        for at in sketch.paper(holes.points):
            sketch.add(*symbols.fastener(at, radius, turn, Layer.HOLES, drilled=drilled))


def _corners(sketch: Sketch, part: Part) -> Iterator[tuple[Point, float, float, Point]]:
    """Each real corner, the direction of the side that leaves it, its angle and both its sides."""
    corners = sketch.paper(part.corners)
    for index, at in enumerate(corners):
        if not part.is_break(part.corners[index, 0]):
            before, after = corners[index - 1], corners[(index + 1) % len(corners)]
            start, arms = bearing(at, after), (math.dist(at, after), math.dist(at, before))
            yield at, start, (bearing(at, before) - start) % 360, arms


def mark_angles(sketch: Sketch, part: Part) -> None:
    """Every corner that is not square, by its smaller angle; on a member, each value once."""
    given = set()
    rounded = {(c[0], c[1]) for side in sides_of(part.contour) if bulge_of(side[0]) for c in side}
    on_arcs = sketch.paper(list(rounded))
    for at, start, inner, arms in _corners(sketch, part):
        if at in on_arcs:
            continue
        if inner > 180 and part.breaks and min(arms) < _SHALLOW_NOTCH:
            continue
        if inner > 180:
            start, inner, arms = start + inner, 360 - inner, arms[::-1]
        repeat = round(inner, 1) if part.breaks else at
        if abs(inner - 90) > 0.05 and inner < 179.9 and repeat not in given:
            radii = (9, 11, 7, 14, 5, 18, 23, 30) if inner < 100 else (6, 8, 10, 4.5, 13, 17, 22)
            if sketch.place(angle_places(at, start, inner, arms, radii)):
                given.add(repeat)


def corner_names() -> Iterator[str]:
    """A, B, … AA, AB, without the letters that read as digits or as axes."""
    letters = [letter for letter in string.ascii_uppercase if letter not in "IOXY"]
    for length in itertools.count(1):
        yield from map("".join, itertools.product(letters, repeat=length))


def letter_corners(sketch: Sketch, part: Part) -> None:
    for name, (at, start, inner, _) in zip(corner_names(), _corners(sketch, part), strict=False):
        outward = start + inner / 2 + 180
        off_corner = ([Label(towards(at, outward, gap), name, bold=True)] for gap in (4.2, 5.5, 7))
        beside = symbols.around(at, Label(at, name, bold=True), (0.8, 1.7, 3, 4.5, 6), outward)
        sketch.place(itertools.chain(off_corner, beside))


def _roomiest_side(sketch: Sketch, labels: Sequence[Label], gap: float) -> float:
    """One side for all the numbers of a group, so that none is taken for its neighbour's."""
    sample = labels[:: math.ceil(len(labels) / 12)]

    def free(side: float) -> int:
        return sum(sketch.is_free(next(symbols.around(n.at, n, (gap,), side))) for n in sample)

    return max((0, 180, 90, 270, 45), key=free)


def number_holes(sketch: Sketch, part: Part, arm: float = 0.7) -> None:
    """Clear of each centre mark's `arm`. A number that finds no room is left out."""
    step, numbers = math.ceil(len(part.points) / _MOST_NUMBERED), itertools.count(1)
    for holes in part.holes:
        labels = [
            Label(at, str(next(numbers)), _NUMBER_HEIGHT) for at in sketch.paper(holes.points)
        ]
        grid, gap = holes.group.pattern, holes.diameter / 2 / sketch.scale + arm
        if isinstance(grid, Grid) and max(grid.a1, grid.a2) / sketch.scale < _CROWDED:
            labels = [
                labels[i] for i in {0, grid.per_row - 1, grid.count - grid.per_row, grid.count - 1}
            ]
        side = _roomiest_side(sketch, labels, gap)
        for label in labels[:: min(step, math.ceil(len(labels) / 4))]:
            sketch.place(symbols.around(label.at, label, (gap,), side))


def coordinates(part: Part, *, corners: bool, holes: bool) -> RuledTable | None:
    real = [corner for corner in part.corners if corners and not part.is_break(corner[0])]
    whole = partial(figure, decimals=0)
    rows = [(name, *map(whole, at), "") for name, at in zip(corner_names(), real, strict=False)]
    numbers = itertools.count(1)
    for each in part.holes if holes else ():
        drill = figure(each.drill, 2) if each.drill else ""
        rows += [(str(next(numbers)), *map(whole, at), drill) for at in each.points]
    columns = 4 if any(row[3] for row in rows) else 3
    heading = (tr("Point"), "x", "y", "Ø")[:columns]
    return RuledTable(part.name, heading, [row[:columns] for row in rows], 1) if rows else None


def drilling_of(holes: Holes) -> str:
    count, fastener = len(holes.points), fastener_name(holes.stack)
    if holes.drill is None:
        return tr("{count} × {fastener}, not predrilled", count=count, fastener=fastener)
    drill = figure(holes.drill, 2)
    if holes.depth is None:
        return tr(
            "{count} × Ø{drill} through, for {fastener}",
            count=count,
            drill=drill,
            fastener=fastener,
        )
    return tr(
        "{count} × Ø{drill}, {depth} deep, for {fastener}",
        count=count,
        drill=drill,
        depth=figure(holes.depth),
        fastener=fastener,
    )
