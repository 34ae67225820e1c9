"""A joint's fixing plan: which views, at what scales, on which sheets."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Member, Project, Stack
from core.output.drawing.model import Drawing
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.table import table_drawings
from core.output.wording import part_name
from core.output.workshop.pages import Pages
from core.output.workshop.title_block import Heading
from core.output.workshop.views import schedules, symbols
from core.output.workshop.views.assembly import assembly_size, assembly_sketch
from core.output.workshop.views.member import member_view, shortened_member
from core.output.workshop.views.plate import plate_view
from core.output.workshop.views.section import distinct_stacks, section_drawing
from core.output.workshop.views.setting_out import PartView, least_pitch
from core.output.workshop.views.symbols import SCALES, scale_to_fit
from core.output.workshop.workpieces import Part, parts_of
from geometry.arrays import Point

_AROUND_A_PART = (35.0, 45.0)
"""The least paper that a part's dimensions and caption take."""
_AROUND_THE_ASSEMBLY = (6.0, 16.0)
_SECTION_ROOM = (110.0, 50.0)
_CLEAR_PITCH = 5.0
"""Holes this far apart on the sheet can be told apart, dimensioned and numbered."""
_CLEAR_DEPTH = 36.0
_CLEAR_PLATE = 90.0
_CLEAR_HOLE = 1.5
_LEAST_PITCH = 3.0
_LEAST_ASSEMBLY = 100.0
_NAME_ROOM = 42.0
_ASSEMBLY_ROOM = (320.0, 260.0)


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


def _at_most(reduction: float) -> float:
    """The nearest standard scale that reduces no more; full size is left to the template."""
    return max(scale for scale in SCALES if scale <= max(reduction, 2))


def _clear_scale(parts: list[Part]) -> float:
    """The smallest scale at which all these parts read well."""
    most = min(
        *(min(_extent(part)) / _CLEAR_DEPTH for part in parts),
        *(least_pitch(part) / _CLEAR_PITCH for part in parts),
        *(holes.drill / _CLEAR_HOLE for part in parts for holes in part.holes if holes.drill),
    )
    return _at_most(most)


def _part_subjects(parts: dict[str, Part]) -> Iterator[_Subject]:
    plate = parts.get(PLATE)
    if plate and not isinstance(plate.source, Member):
        scale = min(_clear_scale([plate]), _at_most(max(_extent(plate)) / _CLEAR_PLATE))
        yield _Subject(_extent(plate), scale, partial(plate_view, plate, plate.source))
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
        names[PLATE] = part_name(joint, PLATE)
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
        schedules.bill_of_materials(result, parts),
    ):
        yield from table_drawings(table, tallest)
    if parts:
        yield schedules.legend(result, parts)


def _broken_off(parts: dict[str, Part], scale: float) -> dict[str, Part]:
    """The members, no longer than it takes to write their names on them."""
    return {
        name: shortened_member(part, part.source, parts.get(PLATE), _NAME_ROOM * scale)
        if isinstance(part.source, Member)
        else part
        for name, part in parts.items()
    }


def _assembly_in(room: Point, result: JointResult, parts: dict[str, Part]) -> _Subject:
    """At the largest scale for that room, with shorter members if that gains a scale."""
    room = room[0] - _AROUND_THE_ASSEMBLY[0], room[1] - _AROUND_THE_ASSEMBLY[1]
    scale = scale_to_fit(assembly_size(parts), room)
    larger = max((each for each in SCALES if each < scale), default=scale)
    if scale_to_fit(assembly_size(short := _broken_off(parts, larger)), room) <= larger < scale:
        parts, scale = short, larger
    draw = partial(_assembly, result, parts)
    return _Subject(assembly_size(parts), scale, draw, _AROUND_THE_ASSEMBLY)


def _assembly_subject(result: JointResult, parts: dict[str, Part], pages: Pages) -> _Subject:
    """Beside the tables, unless only the sheet's whole width keeps the fasteners apart."""
    beside, alone = (_assembly_in(room, result, parts) for room in (pages.tall_room, pages.room))
    pitch = min(map(least_pitch, parts.values())) / beside.scale
    is_cramped = pitch < _LEAST_PITCH or max(beside.size) / beside.scale < _LEAST_ASSEMBLY
    return alone if is_cramped and alone.scale < beside.scale else beside


def _fitted(subject: _Subject, pages: Pages) -> PartView:
    """At the subject's scale, or the next that fits on a sheet."""
    (width, height), (across, down) = subject.size, subject.margin
    for scale in (scale for scale in SCALES[:-1] if scale >= subject.scale):
        if pages.holds((width / scale + across, height / scale + down)):
            view = subject.draw(scale)
            if pages.holds(view.drawing.size):
                return view
    return subject.draw(SCALES[-1])


@dataclass(frozen=True)
class _Content:
    """`assembly` holds one view, or none for a joint with no parts."""

    result: JointResult
    parts: dict[str, Part]
    assembly: list[PartView]
    sections: list[PartView]
    details: list[PartView]

    def layouts(self, size: Point) -> Iterator[Pages]:
        """With the parts wherever there is room; then with the parts on sheets of their own."""
        blank = Pages(Heading.of(self.result), size)
        tables = list(_tables(self.result, self.parts, blank.room[1]))
        details = [blank.blocks_of(view) for view in self.details]
        for apart in (False, True):
            pages = Pages(Heading.of(self.result), size)
            pages.add_blocks([view.drawing for view in self.assembly])
            last = pages.add_tables(tables)
            pages.add_blocks([view.drawing for view in self.sections], last)
            first = pages.count if apart else 0
            for blocks in details:
                pages.add_blocks(blocks, first)
            yield pages


def plan_sheets(project: Project, result: JointResult, paper: str = "A3") -> list[Drawing]:
    """One joint's plan. The parts get sheets of their own, unless mixing them in saves one."""
    size, parts = PAPER_SIZES[paper], parts_of(result)
    blank = Pages(Heading.of(result), size)
    whole = [_assembly_subject(result, parts, blank)] if parts else []
    subjects = whole, _sections(result), _part_subjects(parts)
    content = _Content(result, parts, *([_fitted(s, blank) for s in each] for each in subjects))
    mixed, apart = content.layouts(size)
    return (mixed if mixed.count < apart.count else apart).sheets(project)


def _common_scale(parts: dict[str, Part]) -> float:
    """That of the assembly on A3, unless the fasteners would run together."""
    pitch = min(map(least_pitch, parts.values()), default=math.inf)
    most = min(scale_to_fit(assembly_size(parts), _ASSEMBLY_ROOM), pitch / _LEAST_PITCH)
    return _at_most(most)


def single_sheet(project: Project, result: JointResult) -> tuple[Drawing, Point]:
    """The same plan on one sheet at one scale, as model space needs, and where its node is."""
    parts = parts_of(result)
    scale = _common_scale(parts)
    assembly = [_assembly(result, parts, scale)] if parts else []
    others = ([s.draw(scale) for s in each] for each in (_sections(result), _part_subjects(parts)))
    content = _Content(result, parts, assembly, *others)
    views, size = (*assembly, *content.sections, *content.details), PAPER_SIZES["A3"]
    area = sum(math.prod(view.drawing.size) for view in views)
    while True:
        blank = Pages(Heading.of(result), size)
        may_fit = area < size[0] * size[1] and all(blank.holds(v.drawing.size) for v in views)
        if may_fit and (pages := next(content.layouts(size))).count == 1:
            (sheet,) = pages.sheets(project)
            return replace(sheet, scale=scale), pages.first_origin
        size = 2 * size[1], size[0]
