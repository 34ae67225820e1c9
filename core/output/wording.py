"""The words that the views, the tables and the lists share."""

from core.checks import JointResult, Nature
from core.language import tr
from core.model import Circles, Fastener, Grid, Group, Kind, Member, Plate, Stack
from core.model.grades import material_label
from core.output.lettering import figure
from core.output.note.wording import utilisation_text
from geometry.arrays import TOLERANCE, Floats
from geometry.rows import find_rows

_MOST_LISTED_ROWS = 8


def verdict(result: JointResult) -> str:
    if result.passes:
        return tr("PASSES")
    if all(check.id == "incomplete" for check in result.failures):
        return tr("INCOMPLETE")
    return tr("FAILS")


def utilisation(result: JointResult) -> str:
    """Empty where no figure stands behind the verdict."""
    check = result.governing
    if check is None or check.nature is not Nature.STRENGTH:
        return ""
    return tr("utilisation {value}", value=utilisation_text(check.utilisation))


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
