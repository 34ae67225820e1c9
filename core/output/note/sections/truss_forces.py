"""What the analysis of a truss gives: reactions, forces in the bars, and the joints' springs."""

from collections.abc import Iterator
from itertools import pairwise

from core.language import Text, force_unit
from core.output.note.sections.forces import action_cells, action_columns, force_text
from core.output.note.structure import Block, Heading, Paragraph, Table
from core.output.wording import StiffnessFigure
from core.output.wording.typeset import TextColumn, Words, symbol
from core.truss import Analysis


def _reactions(analysis: Analysis) -> Table:
    """Each whole, in the combinations where one of its components is least or greatest."""
    rows, ultimate = [], analysis.ultimate
    for node, reactions in analysis.reactions.items():
        acting = reactions[ultimate][:, abs(reactions[ultimate]).max(axis=0) >= 1]
        for row in ultimate[sorted({*acting.argmin(axis=0), *acting.argmax(axis=0)})].tolist():
            name = analysis.combinations[row].name
            rows.append((node, name, *action_cells(reactions[row].tolist())))
    columns = (TextColumn(Text("Support"), 14), TextColumn(Text("Combination"), 50))
    return Table((*columns, *action_columns("Fx", "Fy")), tuple(rows))


def _bar_forces(analysis: Analysis) -> Table:
    rows: list[tuple[Words, ...]] = []
    for bar in analysis.truss.bars:
        forces = analysis.segment_forces(bar.name, analysis.ultimate)
        at_nodes = analysis.frame.beams[bar.name].at_nodes
        for nodes, (start, end) in zip(pairwise(bar.nodes), pairwise(at_nodes), strict=True):
            span = forces[:, start:end].reshape(-1, 3) / (1, 1, 1000)
            extremes = zip(span.min(axis=0).tolist(), span.max(axis=0).tolist(), strict=True)
            rows.append(
                (bar.name, " ".join(nodes), *(force_text(f) for ends in extremes for f in ends))
            )
    unit = force_unit()
    names = (f"N ({unit})", f"V ({unit})", f"M ({unit}·m)")
    columns = (
        TextColumn(f"{name} {end}", 13, right=True) for name in names for end in ("min", "max")
    )
    return Table((TextColumn(Text("Bar"), 18), TextColumn(Text("Nodes"), 9), *columns), tuple(rows))


def _springs(analysis: Analysis) -> Table:
    rows = (
        (
            each.node,
            each.member,
            str(StiffnessFigure(each.k)),
            str(StiffnessFigure(each.k_rot, turns=True)),
        )
        for each in analysis.springs
    )
    columns = (TextColumn(symbol(name), 2, right=True) for name in ("K_ser", "K_rot,ser"))
    return Table((TextColumn(Text("Node"), 1), TextColumn(Text("Bar"), 2), *columns), tuple(rows))


def force_blocks(analysis: Analysis, short: bool) -> Iterator[Block]:
    if len(analysis.ultimate):
        yield from (Heading(3, Text("Reactions")), _reactions(analysis))
        yield Heading(3, Text("Least and greatest forces in the bars"))
        words = Text(
            "These envelopes are for reading only: each combination is checked whole. Tension is "
            "positive, and so is a moment that makes a bar sag."
        )
        yield from (Paragraph(words, leads=True), _bar_forces(analysis))
    if analysis.springs and not short:
        yield Heading(3, Text("Springs of the joints"))
        words = Text("Each stands at its group's centroid. The ultimate states take two thirds.")
        yield from (Paragraph(words, leads=True), _springs(analysis))
