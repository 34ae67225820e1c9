"""A joint's fixing plan: which views, at what scales, on which sheets.

The tables, the plate and the section gather by the title block of the first sheet. The assembly
takes the rest of it, at the largest scale that fits. Members that need marking out follow.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.model import PLATE, Member, Project
from core.output.checking import Design
from core.output.drawing.model import Drawing
from core.output.drawing.packing import Order
from core.output.drawing.paper import PAPER_SIZES
from core.output.drawing.table import table_drawings
from core.output.workshop.pages import Pages, on_one_sheet
from core.output.workshop.title_block import SheetTitle
from core.output.workshop.views import notes, schedules
from core.output.workshop.views.assembly import assembly_view
from core.output.workshop.views.member import member_view, needs_marking_out
from core.output.workshop.views.plate import plate_size, plate_view
from core.output.workshop.views.section import joint_sections
from core.output.workshop.views.setting_out import PartView, broken_off, least_pitch
from core.output.workshop.views.symbols import SCALES, scale_to_fit
from core.output.workshop.workpieces import parts_of
from geometry.arrays import Floats, Point

_ORDERS = Order.RIGHT_COLUMN, Order.FOOT
_SURE_SHARE = 0.8
"""Of what the dimensions add to the assembly at one scale, the share that they add at any."""
_MEMBER_STUB = 80.0
"""True millimetres by which a member's own view runs past its last cut or hole."""

# The rest are in millimetres of paper, and were set by eye on A3 and A4.
_STUBS = (44.0, 20.0)
"""How far a member is drawn past the joint: with room for its name, or for dimensions alone."""
_AROUND_THE_ASSEMBLY = 7.0
"""The least that its dimensions add."""
_AROUND_A_MEMBER = (40.0, 55.0)
_CLEAR_PITCH = 5.0
"""Holes this far apart can be told apart, dimensioned and numbered."""
_FAIR_PITCH = 4.0
_LEAST_PITCH = 2.6
_LEAST_ASSEMBLY = 85.0
_CLEAR_DEPTH = 36.0
_PLATE_ROOM = {"A3": (78.0, 56.0), "A4": (50.0, 34.0)}
_SECTION_ROOM = {"A3": (70.0, 36.0), "A4": (40.0, 24.0)}


@dataclass(frozen=True)
class _Blocks:
    """What stands beside the assembly, the most needed first."""

    tables: list[Drawing]
    plate: list[Drawing]
    bill: list[Drawing]
    aids: list[Drawing]
    """The sections and the legend, without which the joint can still be built."""

    @property
    def by_need(self) -> list[Drawing]:
        return [*self.tables, *self.plate, *self.bill, *self.aids]


class _Plan:
    """One joint's views, each drawn once whatever the arrangements that are tried."""

    def __init__(self, design: Design) -> None:
        self._design, result = design, design.result
        self.result, self.parts, self.heading = result, parts_of(result), SheetTitle.of(result)
        self.pitch = min(map(least_pitch, self.parts.values()), default=math.inf)
        self.members = [
            member
            for member in result.joint.members
            if needs_marking_out(result.joint, self.parts[member.name], member)
        ]
        self.cropped = cache(partial(broken_off, result.joint, self.parts))
        self.assembly = cache(self._assembly)
        self._overhangs: list[float] = []

    def _hull(self, scale: float, stub: float) -> BaseGeometry:
        parts = self.cropped(stub * scale).values()
        hull = shapely.GeometryCollection([part.assembled for part in parts]).convex_hull
        return shapely.transform(hull, lambda points: points / scale)

    def _assembly(self, scale: float, stub: float) -> PartView:
        view = assembly_view(self.result, self.cropped(stub * scale), scale)
        left, bottom, right, top = self._hull(scale, stub).bounds
        self._overhangs.append((sum(view.drawing.size) - (right - left) - (top - bottom)) / 4)
        return view

    def footprint(self, scale: float, stub: float) -> Floats:
        """About the least that the assembly takes on paper, known without drawing it.

        Drawing is slow, so the guess learns from what the dimensions added at other scales.
        """
        margin = max(_AROUND_THE_ASSEMBLY, _SURE_SHARE * min(self._overhangs, default=0.0))
        return shapely.get_coordinates(self._hull(scale, stub).buffer(margin, 2))

    def blocks(
        self,
        tallest: float,
        plate_scale: Callable[[Point], float],
        section_scale: Callable[[Point], float],
    ) -> _Blocks:
        result, parts, joint = self.result, self.parts, self.result.joint
        tables = (
            schedules.failures(result),
            notes.warnings(result),
            schedules.fastener_schedule(result),
            notes.building_notes(self._design, parts),
            notes.reactions(self._design),
        )
        plate, aids = [], joint_sections(result, section_scale)
        if joint.plate and (part := parts.get(PLATE)):
            plate = [plate_view(part, joint.plate, joint.support, plate_scale(plate_size(part)))]
            if part.is_rectangle and not joint.plate.is_steel and not joint.plate.openings:
                plate, aids = [], plate + aids  # The bill gives its size.
        legend = [schedules.legend(result, parts)] if parts else []
        return _Blocks(
            tables=[piece for table in tables for piece in table_drawings(table, tallest)],
            plate=plate,
            bill=list(table_drawings(schedules.bill_of_materials(result, parts), tallest)),
            aids=aids + legend,
        )

    def member_view(self, member: Member, scale: float) -> PartView:
        return member_view(self.result.joint, self.cropped(_MEMBER_STUB), member, scale)

    def member_views(self, size: Point, others: Sequence[Drawing]) -> Iterator[PartView]:
        """As large as one sheet holds them and the `others`, if they then still read."""
        parts, pages = (
            [self.cropped(_MEMBER_STUB)[m.name] for m in self.members],
            Pages(self.heading, size),
        )

        def share_a_sheet(scale: float) -> bool:
            sizes = (np.divide(part.size, scale) + _AROUND_A_MEMBER for part in parts)
            blanks = [Drawing((), page=(0.0, 0.0, width, height)) for width, height in sizes]
            return _gathered(self.heading, size, [*blanks, *others], Order.ROWS) is not None

        most = min(
            (min(part.size[1] / _CLEAR_DEPTH, least_pitch(part) / _CLEAR_PITCH) for part in parts),
            default=1.0,
        )
        clear = [scale for scale in SCALES if 2 <= scale <= max(most, 2)]
        common = next(filter(share_a_sheet, clear), clear[-1])
        room = np.subtract(pages.room, _AROUND_A_MEMBER).tolist()
        for member, part in zip(self.members, parts, strict=True):
            least = max(common, scale_to_fit(part.size, room))
            views = (self.member_view(member, scale) for scale in SCALES if scale >= least)
            fitting = (view for view in views if pages.holds(view.drawing.size))
            yield next(fitting, None) or self.member_view(member, SCALES[-1])


def _gathered(
    heading: SheetTitle, size: Point, blocks: Sequence[Drawing], order: Order
) -> Pages | None:
    """A first sheet with those blocks by its title block, or None if it cannot hold them."""
    pages = Pages(heading, size)
    return pages if all(pages.first.add(block, order) for block in blocks) else None


@dataclass(frozen=True)
class _FirstSheet:
    pages: Pages
    assembly: PartView
    blocks: Sequence[Drawing]

    @property
    def scale(self) -> float:
        return self.assembly.drawing.scale or 1.0


def _filled(
    plan: _Plan, size: Point, blocks: Sequence[Drawing], beaten: float
) -> _FirstSheet | None:
    """With those blocks, and the assembly at the largest scale that fits and beats `beaten`."""
    tables_first = sorted(blocks, key=lambda block: block.scale is not None)
    choices = (_gathered(plan.heading, size, tables_first, order) for order in _ORDERS)
    for scale, stub, pages in itertools.product(SCALES, _STUBS, filter(None, choices)):
        footprint = plan.footprint(scale, stub)
        if scale >= beaten or (blocks and np.ptp(footprint, axis=0).max() < _LEAST_ASSEMBLY / 2):
            return None
        if pages.first.shift_into_gap(footprint) is not None:
            view = plan.assembly(scale, stub)
            if pages.fill_first(view.drawing):
                return _FirstSheet(pages, view, blocks)
    return None


def _reads(plan: _Plan, sheet: _FirstSheet | None, pitch: float) -> bool:
    """Whether the assembly has a fair size, and its fasteners stand `pitch` apart on paper."""
    if sheet is None:
        return False
    return plan.pitch / sheet.scale >= pitch and max(sheet.assembly.drawing.size) >= _LEAST_ASSEMBLY


def _first_sheet(plan: _Plan, size: Point, blocks: _Blocks) -> _FirstSheet | None:
    """Blocks give way, the least needed first, only where a cramped assembly gains a scale."""
    by_need, best = blocks.by_need, None
    for count in range(len(by_need), -1, -1):
        drops_only_aids = count >= len(by_need) - len(blocks.aids)
        if _reads(plan, best, _FAIR_PITCH if drops_only_aids else _LEAST_PITCH):
            break
        if best and count < len(blocks.tables):
            break
        best = _filled(plan, size, by_need[:count], best.scale if best else math.inf) or best
    if best and (tables := best.assembly.tables):
        pieces = [piece for table in tables for piece in table_drawings(table, size[1] / 3)]
        whole = _filled(plan, size, [*best.blocks, *pieces], math.inf)
        if whole and whole.assembly.tables == tables and _reads(plan, whole, _FAIR_PITCH):
            return replace(whole, assembly=PartView(whole.assembly.drawing))
    return best


def design_sheets(project: Project, design: Design, paper: str) -> list[Drawing]:
    """One sheet, and another if a member needs more than a plain cut."""
    plan, size = _Plan(design), PAPER_SIZES[paper]
    pages = Pages(plan.heading, size)
    blocks = plan.blocks(
        pages.room[1],
        partial(scale_to_fit, room=_PLATE_ROOM[paper]),
        partial(scale_to_fit, room=_SECTION_ROOM[paper]),
    )
    if not plan.parts or not (first := _first_sheet(plan, size, blocks)):
        pages.add_blocks(blocks.by_need, order=Order.RIGHT_COLUMN)
        return pages.sheets(project)
    pages = first.pages
    left_over = blocks.by_need[len(first.blocks) :]
    for view in plan.member_views(size, left_over[: max(len(left_over) - len(blocks.aids), 0)]):
        pages.add_blocks(pages.blocks_of(view), start=1)
    for table in first.assembly.tables:
        pages.add_blocks(table_drawings(table, pages.room[1]), start=1)
    for block in left_over:
        order = Order.ROWS if block.scale else Order.RIGHT_COLUMN
        if any(block is aid for aid in blocks.aids):
            pages.add_if_room(block, order)
        else:
            pages.add_blocks([block], start=1, order=order)
    return pages.sheets(project)


def _common_scale(plan: _Plan) -> float:
    """The smallest scale at which the fasteners' spacings can still be written between them."""
    if not plan.parts:
        return 1.0
    size = np.ptp(plan.footprint(1.0, _STUBS[0]), axis=0).max()
    most = min(plan.pitch / (1.2 * _CLEAR_PITCH), size / (1.3 * _LEAST_ASSEMBLY))
    return max(scale for scale in SCALES if scale <= max(most, 2))


def single_sheet(project: Project, design: Design) -> tuple[Drawing, Point]:
    """The same plan on one sheet at one scale, as model space needs, and where its node is."""
    plan = _Plan(design)
    scale = _common_scale(plan)
    blocks = plan.blocks(PAPER_SIZES["A4"][1], lambda _: scale, lambda _: scale)
    whole = [plan.assembly(scale, _STUBS[0])] if plan.parts else []
    members = [plan.member_view(member, scale) for member in plan.members]

    def lay_out(size: Point) -> Pages | None:
        pages = _gathered(
            plan.heading, size, [b for b in blocks.by_need if not b.scale], Order.RIGHT_COLUMN
        )
        if pages is None or not all(pages.holds(view.drawing.size) for view in (*whole, *members)):
            return None
        tables = list(pages.first.placed)
        for view in (*whole, *(PartView(b) for b in blocks.by_need if b.scale), *members):
            pages.add_blocks(pages.blocks_of(view))
        pages.first.placed[:] = pages.first.placed[len(tables) :] + tables
        return pages

    return on_one_sheet(project, lay_out)
