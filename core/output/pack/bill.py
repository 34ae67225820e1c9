"""One bill of materials for the whole project, as a table for a spreadsheet and for paper."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from core.checks import JointResult
from core.language import tr
from core.model import PLATE, Project
from core.output.drawing.model import Drawing
from core.output.drawing.table import RuledTable, table_drawings
from core.output.formats.spreadsheet import cell_text, csv_bytes
from core.output.pack.gussets import Sawing
from core.output.wording import figure, verdict
from core.output.workshop.pages import Pages
from core.output.workshop.supplies import Supply, hardware, plate_supply
from core.output.workshop.title_block import SheetTitle, worst_verdict
from core.output.workshop.workpieces import parts_of
from geometry.arrays import Point

if TYPE_CHECKING:
    from core.truss import TrussResult


@dataclass
class Entry:
    """A line of the bill. `users` gives the verdict on each joint or truss that calls for it."""

    supply: Supply
    unit: str
    quantity: float = 0.0
    users: dict[str, str] = field(default_factory=dict)

    @property
    def cells(self) -> tuple[str, ...]:
        users, worst = "; ".join(self.users), worst_verdict(self.users.values())
        return *self.supply, users, worst, figure(self.quantity, 2), self.unit


def _users(*results: JointResult) -> dict[str, str]:
    return {result.joint.name: verdict(result) for result in results}


def _headings() -> tuple[str, ...]:
    return tr("Item"), tr("Description"), tr("Used in"), tr("Verdict"), tr("Quantity"), tr("Unit")


def _sheets(sawing: Sawing) -> Entry:
    supply = Supply(tr("Standard sheet"), f"{sawing.sheet_size}, {sawing.stock}")
    joints = [gusset.result for gusset in sawing.gussets if gusset not in sawing.too_large]
    return Entry(supply, tr("sheets"), sawing.sheet_count, _users(*joints))


def _plates(results: Sequence[JointResult], sawings: Sequence[Sawing]) -> Iterator[Entry]:
    """One line a joint: plates of the same size seldom have the same holes."""
    too_large = [gusset.result for sawing in sawings for gusset in sawing.too_large]
    for result in results:
        if plate := result.joint.plate:
            item, description = plate_supply(plate, parts_of(result).get(PLATE), result.basis)
            if result in too_large:
                description = tr("{plate}; too large for the standard sheet", plate=description)
            count = plate.pieces * result.joint.quantity
            yield Entry(Supply(item, description), tr("pieces"), count, _users(result))


def _hardware(results: Sequence[JointResult]) -> list[Entry]:
    entries: dict[Supply, Entry] = {}
    for result in results:
        for supply, count in hardware(result).items():
            entry = entries.setdefault(supply, Entry(supply, tr("pieces")))
            entry.quantity += count * result.joint.quantity
            entry.users |= _users(result)
    return list(entries.values())


def _timber(trusses: Sequence["TrussResult"]) -> list[Entry]:
    """The pieces by section and length, then each section's metres and volume, without waste."""
    from core.output.workshop.truss.pieces import pieces_of
    from core.output.workshop.truss.sheets import piece_stock, truss_verdict

    lengths, metres, volumes = (
        dict[Supply, Entry](),
        dict[str, Entry](),
        defaultdict[str, float](float),
    )
    for truss in trusses:
        for piece in pieces_of(truss):
            stock, count, bar = (
                piece_stock(piece),
                piece.count * truss.truss.quantity,
                piece.bars[0],
            )
            sawn = Supply(
                tr("Timber"), tr("{stock}, length {length}", stock=stock, length=piece.length)
            )
            entry = lengths.setdefault(sawn, Entry(sawn, tr("pieces")))
            entry.quantity += count
            entry.users[f"{truss.truss.name} ({piece.names})"] = truss_verdict(truss)
            total = metres.setdefault(stock, Entry(Supply(tr("Timber in all"), stock), "m"))
            total.quantity += count * piece.length / 1000
            total.users[truss.truss.name] = truss_verdict(truss)
            volumes[stock] += count * piece.length * bar.depth * bar.thickness
    for stock, total in metres.items():
        total.supply = Supply(total.supply.item, f"{stock}, {figure(volumes[stock] / 1e9, 3)} m³")
    return [*lengths.values(), *metres.values()]


def bill_of(
    results: Sequence[JointResult], sawings: Sequence[Sawing], trusses: Sequence["TrussResult"]
) -> list[Entry]:
    """A joint that stands alone brings no timber: its members have no length."""
    timber = _timber(trusses) if trusses else []
    sheets = [_sheets(sawing) for sawing in sawings if sawing.sheet_count]
    return [*timber, *sheets, *_plates(results, sawings), *_hardware(results)]


def bill_csv(bill: Sequence[Entry]) -> bytes:
    return csv_bytes(_headings(), (map(cell_text, entry.cells) for entry in bill))


def bill_sheets(
    project: Project, bill: Sequence[Entry], verdicts: Iterable[str], paper: Point
) -> list[Drawing]:
    """`verdicts` are those on all the joints and trusses, even such as need nothing bought."""
    worst = worst_verdict(verdicts)
    heading = SheetTitle(
        kind=tr("Whole project"),
        name=tr("Bill of materials"),
        quantity=1,
        passes=worst == tr("PASSES"),
        verdict=worst,
    )
    pages, rows = Pages(heading, paper), [entry.cells for entry in bill]
    table = RuledTable(tr("Bill of materials"), _headings(), rows, 4, pages.room[0])
    pages.add_blocks(list(table_drawings(table, pages.room[1])))
    return pages.sheets(project)


def cutting_list_csv(trusses: Sequence["TrussResult"]) -> bytes:
    from core.output.workshop.truss.pieces import pieces_of
    from core.output.workshop.truss.sheets import cutting_list, truss_verdict

    tables = [(truss, cutting_list(truss, pieces_of(truss), None)) for truss in trusses]
    rows = (
        map(cell_text, (truss.truss.name, *row, truss_verdict(truss)))
        for truss, table in tables
        for row in table.rows
    )
    return csv_bytes((tr("Truss"), *tables[0][1].heading, tr("Verdict")), rows)
