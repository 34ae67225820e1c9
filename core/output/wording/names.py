"""The names of parts, groups, fasteners and layouts."""

from core.language import tr
from core.model import PLATE, Circles, Fastener, Grid, Group, Joint, Kind, Member, Plate, Stack
from core.model.products.grades import material_label
from core.output.wording.numbers import figure
from geometry.arrays import TOLERANCE, Floats
from geometry.rows import find_rows

_MOST_LISTED_ROWS = 8


def plate_name(plate: Plate) -> str:
    return tr("Steel plate") if plate.is_steel else tr("Gusset")


def part_name(joint: Joint, part: str) -> str:
    if part != PLATE or joint.plate is None:
        return part
    return tr("steel plate") if joint.plate.is_steel else tr("gusset")


def group_name(joint: Joint, index: int) -> str:
    group = joint.groups[index]
    return tr(
        "Group {number}: {member} – {other}",
        number=index + 1,
        member=group.member,
        other=part_name(joint, group.to or PLATE),
    )


def connection_name(joint: Joint, index: int) -> str:
    """The two parts that a group joins, and its fastener if they are joined by several types."""
    group = joint.groups[index]
    name = f"{group.member} – {part_name(joint, group.to or PLATE)}"
    types = {g.fastener for g in joint.groups if (g.member, g.to) == (group.member, group.to)}
    return name if len(types) == 1 else f"{name} ({group.fastener.name})"


def size_of(fastener: Fastener, length: float | None) -> str:
    prefix = "M" if fastener.kind is Kind.BOLT else "Ø"
    return f"{prefix}{figure(fastener.d, 2)}" + (f" × {figure(length)}" if length else "")


def fastener_name(stack: Stack) -> str:
    """A bolt's length is the buyer's to choose from its grip; a dowel's is that of the stack."""
    fastener = stack.fastener
    length = fastener.length if fastener.kind is Kind.BOLT else stack.length
    return f"{fastener.kind.label} {size_of(fastener, length)}"


def material_of(source: Member | Plate) -> str:
    return str(material_label(source.grade if isinstance(source, Member) else source.material))


def stock_of(source: Member | Plate, *, one_ply: bool = False) -> str:
    """Such as "2 × (160 × 1000), GL28h" or "plywood, 12 mm"."""
    if isinstance(source, Plate):
        return f"{material_of(source)}, {figure(source.thickness)} mm"
    depth = figure(source.depth) + (f"/{figure(source.far_depth)}" if source.far_depth else "")
    section = f"{figure(source.thickness)} × {depth}"
    if source.plies == 2 and not one_ply:
        section = f"2 × ({section})"
    return f"{section}, {source.grade.name}"


def _free_layout(points: Floats) -> str:
    """Row by row from the reference edge, if it has a few rows."""
    rows = find_rows(points, 2 * TOLERANCE).count.tolist()
    if not 1 < len(rows) <= min(len(points) / 2, _MOST_LISTED_ROWS):
        return tr("free layout")
    return tr("rows of {counts}", counts=" + ".join(map(str, rows)))


def layout_of(group: Group) -> str:
    pattern = group.pattern
    if isinstance(pattern, Circles):
        return " + ".join(
            tr("{count} on Ø{diameter}", count=circle.count, diameter=figure(circle.diameter))
            for circle in pattern.circles
        )
    if not isinstance(pattern, Grid):
        return _free_layout(group.points) if group.count else tr("awaits sizing")
    terms = [
        tr("1 row of {count}", count=pattern.per_row)
        if pattern.rows == 1
        else tr("{rows} rows of {count}", rows=pattern.rows, count=pattern.per_row)
    ]
    if pattern.per_row > 1:
        terms.append(f"a1 = {figure(pattern.a1)}")
    if pattern.rows > 1:
        terms.append(f"a2 = {figure(pattern.a2)}")
    if pattern.stagger and pattern.per_row > 1:
        terms.append(tr("staggered by {length}", length=figure(abs(pattern.stagger))))
    if pattern.skew and pattern.rows > 1:
        terms.append(tr("rows shifted by {length}", length=figure(abs(pattern.skew))))
    return ", ".join(terms)
