"""One bill of materials for the whole project, as a table for a spreadsheet and for paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Project
from core.output.drawing.model import Drawing
from core.output.drawing.table import RuledTable, table_drawings
from core.output.formats.spreadsheet import cell_text, csv_bytes
from core.output.pack.gussets import Sawing
from core.output.wording import figure
from core.output.workshop.pages import Pages
from core.output.workshop.supplies import Supply, hardware, plate_supply
from core.output.workshop.title_block import Heading, worst_verdict
from core.output.workshop.workpieces import parts_of
from geometry.arrays import Point


@dataclass
class Entry:
    """A line of the bill, and the joints that call for it."""

    supply: Supply
    unit: str
    quantity: float = 0.0
    joints: list[JointResult] = field(default_factory=list)
    users: list[str] = field(default_factory=list)
    """The names of these joints, or of their truss."""

    @property
    def cells(self) -> tuple[str, ...]:
        users = ", ".join(dict.fromkeys(self.users))
        return *self.supply, users, worst_verdict(self.joints), figure(self.quantity, 3), self.unit


def _headings() -> tuple[str, ...]:
    return tr("Item"), tr("Description"), tr("Used in"), tr("Verdict"), tr("Quantity"), tr("Unit")


def _sheets(sawing: Sawing) -> Entry:
    supply = Supply(tr("Standard sheet"), f"{sawing.sheet_size}, {sawing.stock}")
    joints = [gusset.result for gusset in sawing.gussets if gusset not in sawing.too_large]
    return Entry(supply, tr("sheets"), sawing.sheet_count, joints, [r.joint.name for r in joints])


def _plates(results: Sequence[JointResult], sawings: Sequence[Sawing]) -> Iterator[Entry]:
    """One line a joint: plates of the same size seldom have the same holes."""
    too_large = [gusset.result for sawing in sawings for gusset in sawing.too_large]
    for result in results:
        if plate := result.joint.plate:
            item, description = plate_supply(plate, parts_of(result).get(PLATE), result.basis)
            if result in too_large:
                description = tr("{plate}; too large for the standard sheet", plate=description)
            count = plate.pieces * result.joint.quantity
            yield Entry(
                Supply(item, description), tr("pieces"), count, [result], [result.joint.name]
            )


def _hardware(results: Sequence[JointResult]) -> list[Entry]:
    entries: dict[Supply, Entry] = {}
    for result in results:
        for supply, count in hardware(result).items():
            entry = entries.setdefault(supply, Entry(supply, tr("pieces")))
            entry.quantity += count * result.joint.quantity
            entry.joints.append(result)
            entry.users.append(result.joint.name)
    return list(entries.values())


def bill_of(results: Sequence[JointResult], sawings: Sequence[Sawing]) -> list[Entry]:
    sheets = [_sheets(sawing) for sawing in sawings if sawing.sheet_count]
    return [*sheets, *_plates(results, sawings), *_hardware(results)]


def bill_csv(bill: Sequence[Entry]) -> bytes:
    return csv_bytes(_headings(), (map(cell_text, entry.cells) for entry in bill))


def bill_sheets(
    project: Project, results: Sequence[JointResult], bill: Sequence[Entry], paper: Point
) -> list[Drawing]:
    heading = Heading(
        kind=tr("Whole project"),
        name=tr("Bill of materials"),
        quantity=1,
        passes=all(result.passes for result in results),
        verdict=worst_verdict(results),
    )
    pages, rows = Pages(heading, paper), [entry.cells for entry in bill]
    table = RuledTable(tr("Bill of materials"), _headings(), rows, 4, pages.room[0])
    pages.add_blocks(list(table_drawings(table, pages.room[1])))
    return pages.sheets(project)
