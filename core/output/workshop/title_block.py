"""A sheet's frame and title block, and the stamp of what must not be built."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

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
_ROW = 9.0
_STAMP = 8.0
_VERDICT_WIDTH = 43.0
_QUANTITY_WIDTH = 14.0
_GREEN = "#14662e"
_GREY = "#505050"


@dataclass(frozen=True)
class SheetTitle:
    """What a sheet shows: its `kind`, such as "Joint", its name, and the verdict on it."""

    kind: str
    name: str
    quantity: int
    passes: bool
    verdict: str
    utilisation: str = ""

    @staticmethod
    def of(result: JointResult) -> "SheetTitle":
        return SheetTitle(
            kind=tr("Joint"),
            name=result.joint.name,
            quantity=result.joint.quantity,
            passes=result.passes,
            verdict=verdict(result),
            utilisation=utilisation_line(result),
        )

    @property
    def height(self) -> float:
        """Of the title block, with its stamp."""
        return 3 * _ROW + (0 if self.passes else _STAMP)

    @property
    def stamp(self) -> str:
        return tr("{verdict}: DO NOT BUILD", verdict=self.verdict)


def worst_verdict(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=(tr("PASSES"), tr("INCOMPLETE"), tr("FAILS")).index)


def _cell(
    box: Box, name: str, value: str, height: float = TEXT_HEIGHT, bold: bool = False
) -> Iterator[Item]:
    left, bottom, right, top = box
    room = right - left - 3
    yield Line(corners_of(box), Layer.FRAME, THIN, closed=True)
    yield Label((left + 1.5, top - 1.8), name, 1.5, align=Align.LEFT, colour=_GREY)
    if text_width(value, height, bold) > room:
        height = SMALL_TEXT
    if text := shortened(value, room, height, bold):
        yield Label((left + 1.5, bottom + 3.0), text, height, align=Align.LEFT, bold=bold)


def _cells(left: float, bottom: float, cells: Sequence[tuple[float, str, str]]) -> Iterator[Item]:
    for width, name, value in cells:
        yield from _cell((left, bottom, left + width, bottom + _ROW), name, value)
        left += width


def _verdict(box: Box, project: Project, heading: SheetTitle) -> Iterator[Item]:
    left, _, right, top = box
    middle, basis = (left + right) / 2, project.basis
    yield from _cell(box, tr("Verdict"), "")
    colour = _GREEN if heading.passes else RED
    yield Label((middle, top - 6.6), heading.verdict, 3.4, bold=True, colour=colour)
    if heading.utilisation:
        yield Label((middle, top - 11.4), heading.utilisation, SMALL_TEXT)
    code = tr(
        "EN 1995-1-1 ({annex}), service class {number}",
        annex=basis.annex,
        number=basis.service_class,
    )
    yield Label((middle, top - 15.4), code, 1.45, colour=_GREY)


def _stamp(box: Box, heading: SheetTitle) -> Iterator[Item]:
    left, bottom, right, top = box
    yield Line(corners_of(box), Layer.FRAME, Pen(0.7, RED), True, Fill("#fde7e7"))
    at = (left + right) / 2, (bottom + top) / 2
    yield Label(at, heading.stamp, 3.5, bold=True, colour=RED)


def frame(
    project: Project, heading: SheetTitle, size: Point, scales: Sequence[float], sheet: str
) -> Iterator[Item]:
    """`size` is the paper's, and `sheet` the sheet's number among those of its heading."""
    right, bottom = size[0] - MARGIN, MARGIN
    left, divide, top = right - WIDTH, right - _VERDICT_WIDTH, bottom + 3 * _ROW
    lower, upper, beside_name = bottom + _ROW, bottom + 2 * _ROW, divide - _QUANTITY_WIDTH
    yield from _cell((left, upper, divide, top), tr("Project"), project.title)
    yield from _cell((left, lower, beside_name, upper), heading.kind, heading.name, 3.2, True)
    yield from _cell((beside_name, lower, divide, upper), tr("Quantity"), str(heading.quantity))
    yield from _verdict((divide, lower, right, top), project, heading)
    cells = (
        (31, tr("Author"), project.author),
        (22, tr("Date"), project.date or datetime.date.today().isoformat()),
        (13, tr("Revision"), project.revision),
        (11, tr("Units"), "mm"),
        (29, tr("Scale"), ", ".join(map(ratio, dict.fromkeys(scales))) or "–"),
        (14, tr("Sheet"), sheet),
    )
    yield from _cells(left, bottom, cells)
    yield Line(corners_of((left, bottom, right, top)), Layer.FRAME, HEAVY, closed=True)
    border = corners_of((MARGIN, MARGIN, right, size[1] - MARGIN))
    yield Line(border, Layer.FRAME, Pen(0.7, BLACK), closed=True)
    if not heading.passes:
        yield from _stamp((left, top, right, top + _STAMP), heading)
