"""The plan's tables: fastener schedule, drilling, bill of materials, legend, what fails."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from core.checks import Check, JointResult
from core.language import tr
from core.model import PLATE, Member
from core.output.drawing.lettering import text_width
from core.output.drawing.model import (
    RED,
    SMALL_TEXT,
    Align,
    Drawing,
    Item,
    Label,
    Layer,
    Line,
)
from core.output.drawing.table import Row, RuledTable, framed
from core.output.wording import (
    fastener_name,
    figure,
    layout_of,
    part_name,
    stock_of,
)
from core.output.workshop.supplies import hardware, plate_supply, screw_name
from core.output.workshop.views import symbols
from core.output.workshop.views.fittings import BEARING_FACE
from core.output.workshop.workpieces import Part, has_straight_edges
from core.shapes.members import faces_of

WIDTH = 116.0
_MOST_FAILURES = 6


def fastener_schedule(result: JointResult) -> RuledTable:
    rows = [
        (
            group.member if group.to is None else f"{group.member} / {group.to}",
            fastener_name(found.stack),
            layout_of(group),
            *map(str, (found.count, found.stack.faces, found.count * found.stack.faces)),
        )
        for group, found in zip(result.joint.groups, result.groups, strict=True)
        if not found.stack.repeats
    ]
    for screws in result.joint.reinforcements:
        count, name = screws.count * len(screws.at), screw_name(screws.fastener)
        layout = tr("{count} at each of {marks} marks", count=screws.count, marks=len(screws.at))
        rows.append((screws.member, name, layout, "–", "–", str(count)))
    heading = tr("Member"), tr("Fastener"), tr("Layout"), tr("Per face"), tr("Faces"), tr("Total")
    return RuledTable(tr("Fastener schedule"), heading, rows, 3, WIDTH)


def _member_words(member: Member, part: Part) -> str:
    """Its section and grade, and its end if that is one straight cut."""
    stock, corners = stock_of(member, one_ply=True), part.real_corners
    if not has_straight_edges(member) or len(corners) != 2 or not part.has_end:
        return stock
    if (set_back := float(corners[:, 0].max())) < 0.5:
        return tr("{stock}; end cut square", stock=stock)
    return tr(
        "{stock}; end cut at {angle}°, set back {length}",
        stock=stock,
        angle=figure(math.degrees(math.atan2(member.depth, set_back))),
        length=figure(set_back, 0),
    )


def bill_of_materials(result: JointResult, parts: dict[str, Part]) -> RuledTable:
    joint, items = result.joint, list[tuple[str, str, int]]()
    if plate := joint.plate:
        items.append((*plate_supply(plate, parts.get(PLATE), result.basis), plate.pieces))
    items += [(*supply, count) for supply, count in hardware(result).items()]
    alike: dict[str, list[Member]] = {}
    for member in joint.members:
        alike.setdefault(_member_words(member, parts[member.name]), []).append(member)
    for words, members in alike.items():
        items.append((", ".join(m.name for m in members), words, sum(m.plies for m in members)))
    rows = [(name, what, str(count), str(count * joint.quantity)) for name, what, count in items]
    total = tr("For {count}", count=joint.quantity) if joint.quantity > 1 else tr("Total")
    heading = tr("Item"), tr("Description"), tr("Per joint"), total
    return RuledTable(tr("Bill of materials"), heading, rows, 2, WIDTH)


def failure_table(failures: Sequence[tuple[Check, str]]) -> RuledTable:
    """The worst of these checks. Each comes with the name of where it fails."""
    worst = sorted(failures, key=lambda pair: -pair[0].utilisation)
    rows: list[Row] = [(str(c.title), where, str(c.message)) for c, where in worst[:_MOST_FAILURES]]
    if more := len(worst[_MOST_FAILURES:]):
        rows.append(("…", "", tr("{count} more: see the calculation note", count=more)))
    return RuledTable(tr("Why this must not be built"), (), rows, None, WIDTH, RED)


def failures(result: JointResult) -> RuledTable:
    table = failure_table([(c, part_name(result.joint, c.part)) for c in result.failures])
    return replace(table, title=tr("Why this joint must not be built"))


def _keys(result: JointResult, parts: dict[str, Part]) -> Iterator[tuple[list[Item], str]]:
    at = (0.0, 0.0)
    drills = {holes.drill is not None for part in parts.values() for holes in part.holes}
    if False in drills:
        yield (
            symbols.fastener(at, 0.6, 0, Layer.SYMBOLS, drilled=False),
            tr("Driven without a hole"),
        )
    if True in drills:
        yield symbols.fastener(at, 0.9, 0, Layer.SYMBOLS, drilled=True), tr("Drilled hole")
    if any(found.failing.any() for found in result.groups):
        marked = symbols.fastener(at, 0.6, 0, Layer.SYMBOLS, drilled=False, failing=True)
        yield marked, tr("Fastener that fails a check")
    yield symbols.grain_arrow(at, 0, 9), tr("Direction of the grain")
    if any(isinstance(part.source, Member) for part in parts.values()):
        yield symbols.edge_mark((0.0, -1.1), 0), tr("Reference edge")
    yield [symbols.axis((-4.5, 0.0), (4.5, 0.0))], tr("Axis through the node")
    if PLATE in parts:
        yield symbols.datum_mark(at), tr("Datum of a part")
    if faces_of(result.joint):
        yield (
            [Line(((-4.5, 0), (4.5, 0)), Layer.SYMBOLS, BEARING_FACE)],
            tr("Bearing face: to fit tight"),
        )
    broken = ((-4.5, 0.0), *symbols.zigzag((-4.5, 0.0), (4.5, 0.0)), (4.5, 0.0))
    yield [Line(broken, Layer.SYMBOLS)], tr("Runs on: do not cut")


def legend(result: JointResult, parts: dict[str, Part]) -> Drawing:
    items: list[Item] = []
    keys = list(_keys(result, parts))
    rows = -(-len(keys) // 2)
    second_column = 15 + max(text_width(words, SMALL_TEXT) for _, words in keys[:rows])
    for index, (symbol, meaning) in enumerate(keys):
        column, row = divmod(index, rows)
        x, y = 7 + column * second_column, -2.2 - 4.6 * row
        items += (item.moved((x, y)) for item in symbol)
        items.append(Label((x + 7, y), meaning, SMALL_TEXT, align=Align.LEFT))
    return framed(tr("Legend"), items, WIDTH, 4.6 * rows + 0.8)
