"""Parts at full size, tiled over pages that overlap and are joined on their register marks."""

import itertools
import math
from collections.abc import Iterable, Iterator

import shapely

from core.checks import JointResult
from core.language import tr
from core.model import Plate
from core.output.drawing.lettering import shortened
from core.output.drawing.model import (
    FINE,
    HEAVY,
    INK,
    RED,
    SMALL_TEXT,
    THIN,
    Align,
    Box,
    Drawing,
    Item,
    Label,
    Layer,
    Line,
    Pen,
    Ring,
    corners_of,
    towards,
)
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.sketch import Sketch
from core.output.wording import figure
from core.output.workshop.title_block import MARGIN, SheetTitle
from core.output.workshop.views import setting_out, symbols
from core.output.workshop.workpieces import Part, parts_of
from geometry.arrays import Point

OVERLAP = 20.0
CHECK_BAR = 100.0
_FOOTER = 21.0
_AROUND = 6.0
_STUB = 50.0
_JOIN = Pen(0.13, "#707070", (3.0, 2.0))


def _templated(result: JointResult) -> Iterator[Part]:
    """The plate, and each member that has holes of its own. In a bare joint, the members' cuts."""
    is_bare = bool(result.contacts) and not result.joint.groups
    for part in setting_out.broken_off(result.joint, parts_of(result), _STUB).values():
        has_holes = any(holes.drill or holes.group.to for holes in part.holes)
        if isinstance(part.source, Plate) or has_holes or is_bare:
            yield part


def has_template(result: JointResult) -> bool:
    return any(_templated(result))


def _full_size(part: Part, tiles: Iterable[Box]) -> Drawing:
    sketch = Sketch(1.0)
    corners = sketch.paper(part.outline.exterior.coords)
    for ring in symbols.outline(part, 1.0, Layer.PARTS):
        sketch.add(Line(ring.points, Layer.PARTS, HEAVY, closed=True))
    circles = [(at, holes.diameter) for holes in part.holes for at in sketch.paper(holes.points)]
    for at, diameter in [*circles, *([(part.pin.at, part.pin.diameter)] if part.pin else [])]:
        sketch.add(Ring(at, diameter / 2, Layer.HOLES, THIN))
        sketch.add(symbols.centre_mark(at, diameter / 2 + 2))
    if isinstance(part.source, Plate):
        sketch.add(*symbols.datum_mark((0.0, 0.0)))
        if not part.source.is_steel:
            symbols.plate_grain(sketch, corners, part.source.grain - part.frame.angle, 40.0)
    else:
        right = part.outline.bounds[2]
        sketch.add(*symbols.edge_mark((right - 15, 0.0), 0))
    with sketch.reserving(mark for tile in tiles for mark in _register_marks(tile)):
        setting_out.number_holes(sketch, part, 2.2)
    return sketch.finished()


def _starts(low: float, high: float, window: float) -> list[float]:
    """Where each tile begins along one axis, the whole centred on the part."""
    step = window - OVERLAP
    count = max(math.ceil((high - low + 2 * _AROUND - OVERLAP) / step), 1)
    first = (low + high - count * step - OVERLAP) / 2
    return [first + index * step for index in range(count)]


def _window(paper: Point) -> Point:
    return paper[0] - 2 * MARGIN, paper[1] - 2 * MARGIN - _FOOTER


def _tiles(part: Part, paper: Point) -> dict[tuple[int, int], Box]:
    """By row from the top and column from the left. Tiles that the part misses are left out."""
    (left, bottom, right, top), (width, height) = part.outline.bounds, _window(paper)
    rows, columns = (
        enumerate(_starts(bottom, top, height)[::-1]),
        enumerate(_starts(left, right, width)),
    )
    tiles = {
        (r, c): (x, y, x + width, y + height) for (r, y), (c, x) in itertools.product(rows, columns)
    }
    return {key: box for key, box in tiles.items() if part.outline.intersects(shapely.box(*box))}


def _clipped(drawing: Drawing, box: Box) -> Iterator[Item]:
    left, bottom, right, top = box
    for mark in drawing.marks():
        inside = [left <= x <= right and bottom <= y <= top for x, y in mark.points]
        if all(inside):
            yield mark
        elif isinstance(mark, Line) or (isinstance(mark, Ring) and any(inside)):
            if isinstance(mark, Ring):
                points = [towards(mark.at, turn, mark.radius) for turn in range(0, 361, 5)]
            else:
                points = [*mark.points, *mark.points[: mark.closed]]
            for piece in shapely.get_parts(shapely.clip_by_rect(shapely.LineString(points), *box)):
                if piece.length:
                    yield Line(tuple(piece.coords), mark.layer, mark.pen)


def _register_marks(box: Box) -> Iterator[Line | Ring]:
    """In the middle of each overlap, so that the next page has the same ones."""
    left, bottom, right, top = box
    half = OVERLAP / 2
    corners = corners_of((left + half, bottom + half, right - half, top - half))
    yield Line(corners, Layer.FRAME, _JOIN, closed=True)
    for at in corners:
        yield Ring(at, 3.0, Layer.FRAME, THIN)
        yield symbols.centre_mark(at, 6.0)


def _check_bar(at: Point) -> Iterator[Item]:
    x, y = at
    for index in range(10):
        block = corners_of((x + 10 * index, y, x + 10 * index + 10, y + 2.5))
        yield Line(block, Layer.FRAME, FINE, True, None if index % 2 else INK)
    words = tr("This bar must measure 100 mm: print at 100 %")
    yield Label((x + CHECK_BAR / 2, y + 5), words, SMALL_TEXT)


def _tile_name(row: int, column: int) -> str:
    return f"{next(itertools.islice(setting_out.corner_names(), row, None))}{column + 1}"


def _key_map(tiles: dict[tuple[int, int], Box], own: tuple[int, int], at: Point) -> Iterator[Item]:
    """All the pages in small, this one filled. `at` is its upper right corner."""
    rows, columns = (max(key[axis] for key in tiles) + 1 for axis in (0, 1))
    cell = min(5.0, 16 / rows, 24 / columns)
    for row, column in tiles:
        x, y = at[0] - (columns - column) * cell, at[1] - (row + 1) * cell
        fill = INK if (row, column) == own else None
        yield Line(corners_of((x, y, x + cell, y + cell)), Layer.FRAME, THIN, True, fill)


def _footer(result: JointResult, part: Part, page: str, width: float) -> Iterator[Item]:
    right, top = width - MARGIN - 28, MARGIN + _FOOTER
    drills = ", ".join(dict.fromkeys(f"Ø{figure(h.drill, 2)}" for h in part.holes if h.drill))
    how = tr("drill {drills}", drills=drills) if drills else tr("no predrilling")
    title = shortened(f"{result.joint.name} – {part.name}", right - MARGIN - 45, 3.0, True)
    yield Label((MARGIN, top - 4.5), title, 3.0, align=Align.LEFT, bold=True)
    yield Label((right, top - 4.5), page, align=Align.RIGHT, bold=True)
    details = tr("1:1, front face, {drilling}", drilling=how)
    room = right - MARGIN - CHECK_BAR - 4
    yield Label(
        (right, top - 10), shortened(details, room, SMALL_TEXT), SMALL_TEXT, align=Align.RIGHT
    )
    yield from _check_bar((MARGIN, MARGIN + 1))
    if not result.passes:
        stamp = shortened(SheetTitle.of(result).stamp, room, SMALL_TEXT, True)
        yield Label((right, MARGIN + 3), stamp, SMALL_TEXT, 0, Align.RIGHT, True, RED)


def template_sheets(result: JointResult, paper: str = "A4") -> Iterator[Drawing]:
    """Each part upright or sideways, whichever takes fewer pages."""
    for part in _templated(result):
        sizes = PAPER_SIZES[paper], PAPER_SIZES[paper][::-1]
        size, tiles = min(((s, _tiles(part, s)) for s in sizes), key=lambda pair: len(pair[1]))
        drawing = _full_size(part, tiles.values())
        for number, (key, box) in enumerate(tiles.items(), 1):
            tile = Drawing((*_clipped(drawing, box), *_register_marks(box)))
            page = f"{_tile_name(*key)} ({number}/{len(tiles)})"
            items = (
                *tile.moved((MARGIN - box[0], MARGIN + _FOOTER - box[1])),
                *_footer(result, part, page, size[0]),
                *_key_map(tiles, key, (size[0] - MARGIN, MARGIN + _FOOTER - 3)),
            )
            yield Drawing(items, 1.0, (0.0, 0.0, *size))
