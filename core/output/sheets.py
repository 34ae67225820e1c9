"""A joint's fixing plan: which views, at what scales, on which sheets."""

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Member, Project, Stack
from core.output import title_block
from core.output.drawing import Drawing
from core.output.packing import GAP, Page, Placed
from core.output.parts import Part, parts_of, plate_name
from core.output.title_block import MARGIN
from core.output.views import schedules, symbols
from core.output.views.assembly import assembly_size, assembly_sketch
from core.output.views.member import member_view, shortened_member
from core.output.views.plate import plate_view
from core.output.views.section import distinct_stacks, section_drawing
from core.output.views.setting_out import PartView, least_pitch
from core.output.views.symbols import SCALES, scale_to_fit
from core.output.views.table import table_drawings
from geometry.arrays import Point

PAPER_SIZES = {"A4": (297.0, 210.0), "A3": (420.0, 297.0)}

_AROUND_A_PART = (35.0, 45.0)
"""The least paper that a part's dimensions and caption take."""
_AROUND_THE_ASSEMBLY = (6.0, 16.0)
_SECTION_ROOM = (110.0, 50.0)
_CLEAR_PITCH = 5.0
"""Holes this far apart on the sheet can be told apart, dimensioned and numbered."""
_CLEAR_DEPTH = 36.0
_CLEAR_HOLE = 1.5


@dataclass(frozen=True)
class _Subject:
    """Something to draw: its true size, the scale that suits it, and how to draw it."""

    size: Point
    scale: float
    draw: Callable[[float], PartView]
    margin: Point = _AROUND_A_PART


def _extent(part: Part) -> Point:
    left, bottom, right, top = part.outline.bounds
    return right - left, top - bottom


def _clear_scale(parts: list[Part]) -> float:
    """The smallest scale at which all these parts read well."""
    most = min(
        *(min(_extent(part)) / _CLEAR_DEPTH for part in parts),
        *(least_pitch(part) / _CLEAR_PITCH for part in parts),
        *(max(holes.diameter / _CLEAR_HOLE, 2) for part in parts for holes in part.holes),
    )
    return max((scale for scale in SCALES if scale <= most), default=SCALES[0])


def _part_subjects(parts: dict[str, Part]) -> Iterator[_Subject]:
    plate = parts.get(PLATE)
    if plate and not isinstance(plate.source, Member):
        yield _Subject(
            _extent(plate), _clear_scale([plate]), partial(plate_view, plate, plate.source)
        )
    members = {
        part.source: shortened_member(part, part.source, plate)
        for part in parts.values()
        if isinstance(part.source, Member)
    }
    for member, part in members.items():
        scale = _clear_scale(list(members.values()))
        yield _Subject(_extent(part), scale, partial(member_view, part, member, plate))


def _section(stack: Stack, names: dict[str, str], title: str, scale: float) -> PartView:
    return PartView(section_drawing(stack, names, title, scale))


def _sections(result: JointResult) -> Iterator[_Subject]:
    joint = result.joint
    gathered = distinct_stacks([found.stack for found in result.groups])
    for stacks in gathered:
        stack = stacks[0]
        members = dict.fromkeys(p.part for s in stacks for p in s.plies if p.part != PLATE)
        own = {ply.part for ply in stack.plies} - {PLATE}
        names = {name: name if len(own) == len(members) else tr("timber") for name in own}
        names[PLATE] = plate_name(joint.plate).lower() if joint.plate else ""
        title = tr("Section: {names}", names=", ".join(members)) if gathered[1:] else tr("Section")
        size = max(stack.thickness, stack.length), 3 * stack.fastener.d
        yield _Subject(
            size, scale_to_fit(size, _SECTION_ROOM), partial(_section, stack, names, title)
        )


def _assembly(result: JointResult, parts: dict[str, Part], scale: float) -> PartView:
    sketch = assembly_sketch(result, parts, scale)
    symbols.caption(sketch, tr("Assembly, front face"))
    return PartView(sketch.finished())


def _tables(result: JointResult, parts: dict[str, Part], tallest: float) -> Iterator[Drawing]:
    for table in (
        schedules.failures(result),
        schedules.fastener_schedule(result),
        schedules.fitting(result),
        schedules.bill_of_materials(result, parts),
    ):
        yield from table_drawings(table, tallest)
    if parts:
        yield schedules.legend(result, parts)


class _Pages:
    """The sheets of one joint, filled as its views come."""

    def __init__(self, result: JointResult, size: Point) -> None:
        self._result, self._size = result, size
        self.pages = [self._blank()]
        left, _, right, top = self.pages[0].area
        self.room: Point = right - left, top - self.pages[0].title_block[3] - GAP
        """What a sheet offers above its title block."""
        self.tall_room: Point = self.room[0] - schedules.WIDTH - GAP, top - MARGIN - GAP
        """What it offers beside it."""

    def _blank(self) -> Page:
        (width, height), inset = self._size, MARGIN + GAP
        right, top = width - MARGIN, MARGIN + title_block.block_height(self._result)
        area = inset, inset, width - inset, height - inset
        return Page(area, (right - title_block.WIDTH, MARGIN, right, top))

    def holds(self, size: Point) -> bool:
        return self._blank().room_for(size) is not None

    def fitted(self, subject: _Subject) -> PartView:
        """At the subject's scale, or the next that fits on a sheet."""
        for scale in (scale for scale in SCALES[:-1] if scale >= subject.scale):
            (width, height), margin = subject.size, subject.margin
            if self.holds((width / scale + margin[0], height / scale + margin[1])):
                view = subject.draw(scale)
                if self.holds(view.drawing.size):
                    return view
        return subject.draw(SCALES[-1])

    def add(self, drawing: Drawing, *, first: int = 0, from_right: bool = False) -> int:
        """On the earliest sheet from `first` on that has room. Returns that sheet's index."""
        for index, page in enumerate(self.pages[first:], first):
            if page.add(drawing, from_right=from_right):
                return index
        self.pages.append(page := self._blank())
        if not page.add(drawing, from_right=from_right):
            page.placed.append(Placed(drawing, page.area[:2]))
        return len(self.pages) - 1

    def add_view(self, view: PartView) -> None:
        """With its coordinates beside it if they fit there, else after it."""
        drawing = view.drawing
        if view.table is None:
            self.add(drawing)
            return
        for tallest in (max(drawing.size[1], 60), self.room[1]):
            joined = _side_by_side(drawing, list(table_drawings(view.table, tallest)))
            if self.holds(joined.size):
                self.add(joined)
                return
        index = self.add(drawing)
        for piece in table_drawings(view.table, self.room[1]):
            index = self.add(piece, first=index)

    def sheets(self, project: Project) -> list[Drawing]:
        sheets = []
        for number, page in enumerate(self.pages, 1):
            page.spread()
            scales = [placed.drawing.scale for placed in page.placed if placed.drawing.scale]
            items = itertools.chain(
                *(placed.drawing.moved(placed.shift) for placed in page.placed),
                title_block.frame(
                    project, self._result, self._size, scales, f"{number}/{len(self.pages)}"
                ),
            )
            sheets.append(Drawing(tuple(items), page=(0.0, 0.0, *self._size)))
        return sheets


def _side_by_side(view: Drawing, tables: list[Drawing]) -> Drawing:
    items, (_, bottom, x, top) = list(view.items), view.bounds
    top = (bottom + top + max(table.size[1] for table in tables)) / 2
    for table in tables:
        items += table.moved((x + GAP - table.bounds[0], top - table.bounds[3]))
        x += GAP + table.size[0]
    return Drawing(tuple(items), view.scale)


def _assembly_scale(parts: dict[str, Part], pages: _Pages) -> float:
    """Beside the tables, unless only the sheet's whole width keeps the fasteners apart."""
    size, (across, down) = assembly_size(parts), _AROUND_THE_ASSEMBLY
    beside, alone = (
        scale_to_fit(size, (width - across, height - down))
        for width, height in (pages.tall_room, pages.room)
    )
    pitch = min(map(least_pitch, parts.values()))
    is_cramped = pitch / beside < 2.5 or min(min(_extent(p)) for p in parts.values()) / beside < 12
    return min(beside, alone) if is_cramped else beside


def plan_sheets(project: Project, result: JointResult, paper: str = "A3") -> list[Drawing]:
    """One joint's plan, each view at the standard scale that suits it."""
    pages, parts = _Pages(result, PAPER_SIZES[paper]), parts_of(result)
    if parts:
        scale, draw = _assembly_scale(parts, pages), partial(_assembly, result, parts)
        whole = _Subject(assembly_size(parts), scale, draw, _AROUND_THE_ASSEMBLY)
        pages.add_view(pages.fitted(whole))
    for table in _tables(result, parts, pages.room[1]):
        pages.add(table, from_right=True)
    for subject in (*_sections(result), *_part_subjects(parts)):
        pages.add_view(pages.fitted(subject))
    return pages.sheets(project)


def single_sheet(project: Project, result: JointResult) -> tuple[Drawing, Point]:
    """The same plan on one sheet at one scale, as model space needs, and where its node is."""
    parts, size = parts_of(result), PAPER_SIZES["A3"]
    subjects = [*_sections(result), *_part_subjects(parts)]
    scale, views = 1.0, []
    if parts:
        pitch = min(map(least_pitch, parts.values()))
        most = min(scale_to_fit(assembly_size(parts), (320, 260)), max(pitch / 3, 1))
        scale = max(standard for standard in SCALES if standard <= most)
        views = [_assembly(result, parts, scale), *(subject.draw(scale) for subject in subjects)]
    while True:
        pages = _Pages(result, size)
        if all(pages.holds(view.drawing.size) for view in views):
            for view in views[:1]:
                pages.add_view(view)
            for table in _tables(result, parts, pages.room[1]):
                pages.add(table, from_right=True)
            for view in views[1:]:
                pages.add_view(view)
            if len(pages.pages) == 1:
                (sheet,) = pages.sheets(project)
                node = pages.pages[0].placed[0].shift if views else (0.0, 0.0)
                return Drawing(sheet.items, scale, sheet.page), node
        size = 2 * size[1], size[0]
