"""A sheet's frame and title block, and the stamp of a joint that must not be built."""

import datetime
from collections.abc import Iterator, Sequence

from core.checks import JointResult
from core.language import tr
from core.model import Project
from core.output.drawing.lettering import shortened, text_width
from core.output.drawing.model import (
    BLACK,
    HEAVY,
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
    corners_of,
)
from core.output.drawing.packing import GAP
from core.output.wording import utilisation_line, verdict
from core.output.workshop.views import schedules
from core.output.workshop.views.symbols import ratio
from geometry.arrays import Point

MARGIN = 10.0
WIDTH = schedules.WIDTH + GAP
_ROW = 9.6
_STAMP = 9.0
_VERDICT_WIDTH = 46.0
_GREEN = "#14662e"
_GREY = "#505050"


def block_height(result: JointResult) -> float:
    return 3 * _ROW + (0 if result.passes else _STAMP)


def stamp_text(result: JointResult) -> str:
    return tr("{verdict}: DO NOT BUILD", verdict=verdict(result))


def _cell(
    box: Box, name: str, value: str, height: float = TEXT_HEIGHT, bold: bool = False
) -> Iterator[Item]:
    left, bottom, right, top = box
    room = right - left - 3
    yield Line(corners_of(box), Layer.FRAME, THIN, closed=True)
    yield Label((left + 1.5, top - 1.9), name, 1.5, align=Align.LEFT, colour=_GREY)
    if text_width(value, height, bold) > room:
        height = SMALL_TEXT
    if text := shortened(value, room, height, bold):
        yield Label((left + 1.5, bottom + 3.2), text, height, align=Align.LEFT, bold=bold)


def _cells(left: float, bottom: float, cells: Sequence[tuple[float, str, str]]) -> Iterator[Item]:
    for width, name, value in cells:
        yield from _cell((left, bottom, left + width, bottom + _ROW), name, value)
        left += width


def _verdict(box: Box, result: JointResult) -> Iterator[Item]:
    left, _, right, top = box
    middle, basis = (left + right) / 2, result.basis
    yield from _cell(box, tr("Verdict"), "")
    colour = _GREEN if result.passes else RED
    yield Label((middle, top - 7.2), verdict(result), 3.6, bold=True, colour=colour)
    if utilisation := utilisation_line(result):
        yield Label((middle, top - 12.3), utilisation, SMALL_TEXT)
    code = tr(
        "EN 1995-1-1 ({annex}), service class {number}",
        annex=basis.annex,
        number=basis.service_class,
    )
    yield Label((middle, top - 16.4), code, 1.45, colour=_GREY)


def _stamp(box: Box, result: JointResult) -> Iterator[Item]:
    left, bottom, right, top = box
    yield Line(corners_of(box), Layer.FRAME, Pen(0.7, RED), True, Fill("#fde7e7"))
    at = (left + right) / 2, (bottom + top) / 2
    yield Label(at, stamp_text(result), 4.0, bold=True, colour=RED)


def frame(
    project: Project, result: JointResult, size: Point, scales: Sequence[float], sheet: str
) -> Iterator[Item]:
    """`size` is the paper's, and `sheet` the sheet's number among its joint's."""
    right, bottom = size[0] - MARGIN, MARGIN
    left, divide, top = right - WIDTH, right - _VERDICT_WIDTH, bottom + 3 * _ROW
    joint, middle = result.joint, bottom + 2 * _ROW
    yield from _cell((left, middle, divide, top), tr("Project"), project.title)
    yield from _cell((left, bottom + _ROW, divide - 18, middle), tr("Joint"), joint.name, 3.2, True)
    yield from _cells(divide - 18, bottom + _ROW, [(18, tr("Quantity"), str(joint.quantity))])
    yield from _verdict((divide, bottom + _ROW, right, top), result)
    cells = (
        (44, tr("Author"), project.author),
        (24, tr("Date"), project.date or datetime.date.today().isoformat()),
        (18, tr("Revision"), project.revision),
        (18, tr("Units"), "mm"),
        (30, tr("Scale"), ", ".join(map(ratio, sorted(set(scales)))) or "–"),
        (16, tr("Sheet"), sheet),
    )
    yield from _cells(left, bottom, cells)
    yield Line(corners_of((left, bottom, right, top)), Layer.FRAME, HEAVY, closed=True)
    border = corners_of((MARGIN, MARGIN, right, size[1] - MARGIN))
    yield Line(border, Layer.FRAME, Pen(0.7, BLACK), closed=True)
    if not result.passes:
        yield from _stamp((left, top, right, top + _STAMP), result)
