"""The plan's tables: fastener schedule, drilling, bill of materials, legend, what fails."""

from collections import Counter
from collections.abc import Iterator

from core.checks import JointResult
from core.eurocode.fasteners import detailing, shank
from core.language import tr
from core.model import PLATE, Basis, Coating, Fastener, Kind, Member, Panel, Plate, Stack
from core.output.drawing.model import (
    HIDDEN,
    RED,
    SMALL_TEXT,
    Align,
    Drawing,
    Item,
    Label,
    Layer,
    Line,
)
from core.output.wording import (
    fastener_name,
    figure,
    layout_of,
    part_name,
    plate_name,
    size_of,
    stock_of,
)
from core.output.workshop.views import symbols
from core.output.workshop.views.table import Row, RuledTable, framed
from core.output.workshop.workpieces import Part, drill_in

WIDTH = 146.0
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
    ]
    heading = tr("Member"), tr("Fastener"), tr("Layout"), tr("Per face"), tr("Faces"), tr("Total")
    return RuledTable(tr("Fastener schedule"), heading, rows, 3, WIDTH)


def _protection(declared: Coating | None, needed: Coating) -> str:
    if declared is not None and detailing.protects(declared, needed):
        return tr("uncoated") if declared is Coating.NONE else declared.label
    return (
        tr("none required") if needed is Coating.NONE else tr("{coating} or better", coating=needed)
    )


def _drilling(stacks: list[Stack]) -> str:
    pilot = shank.pilot_diameter(stacks[0].fastener)
    timber = tr("Ø{drill} in wood", drill=figure(pilot, 2)) if pilot else tr("no predrilling")
    in_steel = next((drill_in(stack, PLATE) for stack in stacks if stack.has_steel), None)
    return f"{timber}, {tr('Ø{drill} in steel', drill=figure(in_steel, 2))}" if in_steel else timber


def _specification(fastener: Fastener) -> str:
    terms = [fastener.name]
    if fastener.bolt_class:
        terms.append(tr("class {grade}", grade=fastener.bolt_class))
    elif fastener.My is None:
        terms.append(f"fu {figure(fastener.tensile_strength)} MPa")
    else:
        terms.append(f"My {figure(fastener.My, 0)} N·mm")
    if not fastener.goes_through:
        terms.append(tr("head Ø{size}", size=figure(fastener.head_diameter)))
    if fastener.thread:
        terms.append(tr("thread {length}", length=figure(fastener.thread)))
    if fastener.kind is Kind.SCREW:
        terms.append(fastener.approval.label)
    return ", ".join(terms)


def _washers(stack: Stack) -> int:
    """One under each head or nut that bears on wood."""
    ends = (stack.plies[0], stack.plies[-1]) if stack.fastener.kind is Kind.BOLT else ()
    return sum(not ply.is_steel for ply in ends)


def fitting(result: JointResult) -> RuledTable:
    """What to buy and what to drill, for each kind of fastener."""
    kinds: dict[Fastener, list[Stack]] = {}
    for found in result.groups:
        kinds.setdefault(found.stack.fastener, []).append(found.stack)
    rows = []
    for fastener, stacks in kinds.items():
        needed = detailing.fastener_coating(fastener, result.basis.service_class)
        name = f"{fastener.kind.label} {size_of(fastener, fastener.length)}"
        protection = _protection(fastener.coating, needed)
        rows.append((name, _specification(fastener), _drilling(stacks), protection))
    heading = tr("Fastener"), tr("Specification"), tr("Drilling"), tr("Coating")
    return RuledTable(tr("Fasteners and drilling"), heading, rows, None, WIDTH)


def _plate_row(plate: Plate, part: Part | None, basis: Basis) -> str:
    terms, material = [stock_of(plate)], plate.resolved
    if part:
        left, bottom, right, top = part.outline.bounds
        terms.append(f"{figure(right - left)} × {figure(top - bottom)}")
    if plate.is_steel:
        needed = detailing.plate_coating(plate.thickness, basis.service_class)
        terms += [_protection(None, needed)] * (needed is not Coating.NONE)
    elif isinstance(material, Panel):
        terms.append(tr("at least {density} kg/m³", density=figure(material.rho_k)))
        terms.append(tr("for service class {number}", number=basis.service_class))
    return ", ".join(terms)


def _hardware(result: JointResult) -> Counter[tuple[str, str]]:
    counts: Counter[tuple[str, str]] = Counter()
    for found in result.groups:
        stack, fastener = found.stack, found.stack.fastener
        name = fastener_name(stack)
        if fastener.kind is Kind.BOLT:
            name = tr("{bolt} with nut, grip {grip}", bolt=name, grip=figure(stack.thickness))
        counts[fastener.name, name] += found.count * stack.faces
        if washers := _washers(stack):
            outer, inner = map(figure, fastener.washer_size)
            size = tr("Ø{outer}, hole Ø{inner}", outer=outer, inner=inner)
            counts[tr("Washer"), size] += found.count * washers
    return counts


def bill_of_materials(result: JointResult, parts: dict[str, Part]) -> RuledTable:
    joint, items = result.joint, list[tuple[str, str, int]]()
    if plate := joint.plate:
        description = _plate_row(plate, parts.get(PLATE), result.basis)
        items.append((plate_name(plate), description, plate.pieces))
    items += [(*item, count) for item, count in _hardware(result).items()]
    items += [(m.name, stock_of(m, one_ply=True), m.plies) for m in joint.members]
    rows = [(name, what, str(count), str(count * joint.quantity)) for name, what, count in items]
    total = tr("For {count}", count=joint.quantity) if joint.quantity > 1 else tr("Total")
    heading = tr("Item"), tr("Description"), tr("Per joint"), total
    return RuledTable(tr("Bill of materials"), heading, rows, 2, WIDTH)


def failures(result: JointResult) -> RuledTable:
    worst = sorted(result.failures, key=lambda check: -check.utilisation)
    rows: list[Row] = [
        (str(check.title), part_name(result.joint, check.part), str(check.message))
        for check in worst[:_MOST_FAILURES]
    ]
    if more := len(worst[_MOST_FAILURES:]):
        rows.append(("…", "", tr("{count} more: see the calculation note", count=more)))
    return RuledTable(tr("Why this joint must not be built"), (), rows, None, WIDTH, RED)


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
    yield symbols.datum_mark(at), tr("Datum of a part")
    if PLATE in parts:
        yield [Line(((-4.5, 0), (4.5, 0)), Layer.SYMBOLS, HIDDEN)], tr("Edge of the plate")
    broken = ((-4.5, 0.0), *symbols.zigzag((-4.5, 0.0), (4.5, 0.0)), (4.5, 0.0))
    yield [Line(broken, Layer.SYMBOLS)], tr("The member runs on: do not cut")


def legend(result: JointResult, parts: dict[str, Part]) -> Drawing:
    items: list[Item] = []
    keys = list(_keys(result, parts))
    rows = -(-len(keys) // 2)
    for index, (symbol, meaning) in enumerate(keys):
        column, row = divmod(index, rows)
        x, y = 7 + column * WIDTH / 2, -2.2 - 4.6 * row
        items += (item.moved((x, y)) for item in symbol)
        items.append(Label((x + 7, y), meaning, SMALL_TEXT, align=Align.LEFT))
    return framed(tr("Legend"), items, WIDTH, 4.6 * rows + 0.8)
