"""The project's gussets on standard sheets: how many sheets, and a drawing of how each is sawn."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import shapely
from shapely import Polygon

from core.checks import JointResult
from core.language import Text, tr
from core.model import PLATE, Plate, Project
from core.output.drawing.dimensions import Rail
from core.output.drawing.model import (
    HEAVY,
    MEDIUM,
    RED,
    SMALL_TEXT,
    Drawing,
    Label,
    Layer,
    Line,
    corners_of,
)
from core.output.drawing.outlines import carried
from core.output.drawing.packing import Order
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.sketch import Sketch
from core.output.drawing.table import RuledTable, table_drawings
from core.output.pack.nesting import NestedGusset, SheetLayout, fits, nest
from core.output.pack.stock import StockSheet
from core.output.wording import figure, stock_of, verdict
from core.output.workshop.pages import Pages, on_one_sheet
from core.output.workshop.supplies import plate_stock
from core.output.workshop.title_block import SheetTitle, worst_verdict
from core.output.workshop.views import schedules, symbols
from core.output.workshop.workpieces import Part, parts_of
from geometry.arrays import Floats, Point

_AROUND_A_SHEET = (16.0, 40.0)
"""The paper that a sheet's dimensions and caption take."""


@dataclass(frozen=True, eq=False)
class Gusset:
    """All those of one joint. `mark` is its number on the drawings of the sheets."""

    mark: int
    result: JointResult
    plate: Plate
    part: Part

    @property
    def count(self) -> int:
        return self.plate.pieces * self.result.joint.quantity

    def along_grain(self, points: Floats) -> Floats:
        """From the part's own frame to one whose x is the face grain."""
        return self.plate.frame.to_local(self.part.to_global(points))

    @cached_property
    def outline(self) -> Polygon:
        return shapely.transform(self.part.outline, self.along_grain)


@dataclass(frozen=True, eq=False)
class Sawing:
    """The gussets of one material and thickness, which `stock` describes for the buyer."""

    stock: str
    sheet: StockSheet
    gussets: tuple[Gusset, ...]

    @cached_property
    def layouts(self) -> list[SheetLayout]:
        outlines, counts = [g.outline for g in self.gussets], [g.count for g in self.gussets]
        return nest(outlines, counts, self.sheet)

    @property
    def sheet_count(self) -> int:
        return sum(layout.copies for layout in self.layouts)

    @property
    def sheet_size(self) -> str:
        return f"{figure(self.sheet.length)} × {figure(self.sheet.width)}"

    @property
    def too_large(self) -> list[Gusset]:
        return [gusset for gusset in self.gussets if not fits(gusset.outline, self.sheet)]

    def remarks(self) -> Iterator[Text]:
        stock, size = stock_of(self.gussets[0].plate), self.sheet_size
        yield Text(
            "Sheets of {stock}, {size}: {count}", stock=stock, size=size, count=self.sheet_count
        )
        for gusset in self.too_large:
            yield Text(
                'The gusset of "{name}" does not fit on a sheet of {size} with its grain along '
                "the first side. It is not counted.",
                name=gusset.result.joint.name,
                size=size,
            )


def sawings_of(results: Sequence[JointResult], sheet: StockSheet) -> list[Sawing]:
    """Steel plates are left to the fabricator."""
    by_stock: dict[str, list[Gusset]] = {}
    for result in results:
        plate = result.joint.plate
        if plate and not plate.is_steel and (part := parts_of(result).get(PLATE)):
            mark = sum(map(len, by_stock.values())) + 1
            gussets = by_stock.setdefault(plate_stock(plate, result.basis), [])
            gussets.append(Gusset(mark, result, plate, part))
    return [Sawing(stock, sheet, tuple(gussets)) for stock, gussets in by_stock.items()]


def _draw_gusset(sketch: Sketch, gusset: Gusset, placing: NestedGusset) -> None:
    def move(points: Floats) -> Floats:
        return placing.applied(gusset.along_grain(points))

    is_turned_over = placing.signs[0] != placing.signs[1]
    rings = map(partial(carried, move=move, mirrors=is_turned_over), gusset.part.rings)
    sketch.add(*symbols.tinted(list(rings), sketch.scale, Layer.PARTS, MEDIUM, symbols.PANEL))
    body = shapely.transform(gusset.part.outline, move)
    (at,) = sketch.paper(body.representative_point().coords)
    label = Label(at, str(gusset.mark), bold=True)
    if not gusset.result.passes:
        label = Label(at, f"{gusset.mark}!", bold=True, colour=RED)
    sketch.place([each] for each in (label, Label(at, label.text, SMALL_TEXT, colour=label.colour)))


def layout_view(sawing: Sawing, layout: SheetLayout, scale: float) -> Drawing:
    sketch, sheet = Sketch(scale), sawing.sheet
    corners = sketch.paper(corners_of((0, 0, sheet.length, sheet.width)))
    sketch.add(Line(corners, Layer.FRAME, HEAVY, closed=True))
    for placing in layout.placings:
        _draw_gusset(sketch, sawing.gussets[placing.kind], placing)
    for outward, side in ((270, corners[:2]), (0, corners[1:3])):
        rail = Rail(sketch, outward, corners)
        rail.span(side[0], side[1])
        rail.draw()
    sketch.add(*symbols.grain_arrow((corners[2][0] / 2, corners[2][1] + 3), 0, 30.0))
    title = tr("Sheets to saw like this: {count}", count=layout.copies)
    how = tr("Face grain along the arrow; saw kerf {kerf}", kerf=figure(sheet.kerf))
    symbols.caption(sketch, title, [sawing.stock, how])
    return sketch.finished()


def _key(sawing: Sawing, layout: SheetLayout) -> RuledTable:
    rows = []
    for kind, count in sorted(Counter(placing.kind for placing in layout.placings).items()):
        gusset = sawing.gussets[kind]
        name, result = gusset.result.joint.name, gusset.result
        size = " × ".join(figure(side, 0) for side in gusset.part.size)
        named = name if result.passes else f"{name} ({verdict(result)})"
        rows.append((str(gusset.mark), named, size, str(count), str(gusset.count)))
    heading = tr("Mark"), tr("Joint"), tr("Size"), tr("Per sheet"), tr("Total")
    return RuledTable(tr("Gussets"), heading, rows, 3, schedules.WIDTH)


def heading_of(sawing: Sawing, layout: SheetLayout) -> SheetTitle:
    results = [sawing.gussets[kind].result for kind in {p.kind for p in layout.placings}]
    return SheetTitle(
        kind=tr("Gussets on sheets"),
        name=stock_of(sawing.gussets[0].plate),
        quantity=layout.copies,
        passes=all(result.passes for result in results),
        verdict=worst_verdict(map(verdict, results)),
    )


def layout_pages(sawing: Sawing, layout: SheetLayout, paper: Point) -> Pages:
    """One way to saw a sheet, with the key to its marks."""
    pages = Pages(heading_of(sawing, layout), paper)
    across, down = Pages(heading_of(sawing, layout), min(paper, PAPER_SIZES["A3"])).room
    room = across - _AROUND_A_SHEET[0], down - _AROUND_A_SHEET[1]
    scale = symbols.scale_to_fit((sawing.sheet.length, sawing.sheet.width), room)
    pages.add_blocks([layout_view(sawing, layout, scale)])
    pages.add_blocks(table_drawings(_key(sawing, layout), pages.room[1]), order=Order.RIGHT_COLUMN)
    return pages


def sawing_sheets(project: Project, sawings: Sequence[Sawing], paper: Point) -> Iterator[Drawing]:
    for sawing in sawings:
        for layout in sawing.layouts:
            yield from layout_pages(sawing, layout, paper).sheets(project)


def sawing_frames(project: Project, sawings: Sequence[Sawing]) -> Iterator[tuple[Drawing, Point]]:
    """The same for DXF: each on a sheet large enough for its key, with the corner of the panel."""
    for sawing in sawings:
        for layout in sawing.layouts:
            yield on_one_sheet(project, partial(layout_pages, sawing, layout))
