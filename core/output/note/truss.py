"""The chapter of a truss: from its loads, through its forces and bars, to its joints."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from core.checks import Check
from core.language import Text, tr
from core.model import Project
from core.output.note.sections import summary, truss_forces, truss_loads
from core.output.note.sections.derivations import Derivations
from core.output.note.structure import (
    Block,
    Bullets,
    Chapter,
    Figure,
    Heading,
    Paragraph,
    Stamp,
    Table,
)
from core.output.wording import figure, figure_text, has_figure, signed
from core.output.wording.typeset import TextColumn, Tone, Words, conclusion, context_of
from core.output.workshop.truss.sheets import elevation_drawing
from core.truss import TrussResult

_DRAWING = 130.0
"""mm of paper."""


def _reason(result: TrussResult) -> Words:
    check = result.governing
    if check is None:
        return ""
    joints = (each.joint.name for each in result.joints.values() if each.governing is check)
    name = f"{check.title} – {next(joints, check.part)}"
    if not has_figure(check):
        return Text("{where}: {cause}", where=name, cause=check.message)
    return Text("Utilisation {figure}: {check}", figure=figure_text(check, 3), check=name)


def _model(result: TrussResult) -> Iterator[Block]:
    truss = result.truss
    yield Paragraph(
        Text(
            "A plane frame of straight elastic bars, analysed to the first order. Its joints are "
            "taken as {analysis}. The trusses stand {spacing} mm apart.",
            analysis=truss.analysis,
            spacing=truss.spacing,
        )
    )
    columns = (
        TextColumn(Text("Bar"), 22),
        TextColumn(Text("Nodes"), 18),
        TextColumn(Text("Section (mm), grade"), 26),
        TextColumn(Text("Length (mm)"), 15, right=True),
        TextColumn(Text("Held sideways every (mm)"), 24, right=True),
    )
    rows = []
    for bar in truss.bars:
        section, length = (
            f"{figure(bar.thickness)} × {figure(bar.depth)}",
            truss.axes[bar.name].length,
        )
        stock = f"2 × ({section})" if bar.plies == 2 else section
        lengths = figure(length, 0), figure(bar.restraint or length, 0)
        rows.append((bar.name, " ".join(bar.nodes), f"{stock}, {bar.grade.name}", *lengths))
    yield Table(columns, tuple(rows))
    places = (f"{node.name} ({figure(node.at[0])}; {figure(node.at[1])})" for node in truss.nodes)
    yield Paragraph(Text("Nodes (x; y) in mm: {nodes}", nodes=signed(", ".join(places))))
    supports = (f"{node} ({kind.label})" for node, kind in truss.supports.items())
    yield Paragraph(Text("Supports: {supports}", supports=", ".join(supports)))


def _check_table(checks: Iterable[Check]) -> Table:
    rows = (
        (check.part, check.title, check.load or "", check.message, summary.figure_cell(check))
        for check in checks
    )
    # A bar's result gives its place and its forces, so it needs more room than a joint's.
    widths = zip(summary.CHECK_COLUMNS, (17, 26, 28, 50, 7), strict=True)
    return Table(tuple(replace(column, width=width) for column, width in widths), tuple(rows))


def _bars(result: TrussResult, short: bool) -> Iterator[Block]:
    """The checks, then their working. The short note keeps to those that govern or fail."""
    most_used = {c.part: c for c in sorted(result.checks, key=lambda check: check.utilisation)}
    listed = (c for c in result.checks if not (short and c.passes) or c is most_used[c.part])
    yield _check_table(listed)
    if result.advice:
        yield Bullets(tuple(advice.text for advice in result.advice))
    worst = sorted(result.checks, key=lambda check: -check.utilisation * check.counts)[:1]
    derivations = Derivations()
    for number, check in enumerate(worst if short else result.checks, 1):
        yield Heading(4, f"5.{number}\u00a0 {check.title} – {check.part}", context_of(check))
        yield from derivations.blocks(check.working(), f"5.{number}", leads=True)
        yield Paragraph(conclusion(check, Tone.PASSES if check.passes else Tone.FAILS))


def _joints(result: TrussResult) -> Iterator[Block]:
    yield Paragraph(
        Text(
            "Each joint takes its forces from every ultimate combination, and the handling force "
            "of 9.2.1. The joints' pages follow. Of like joints, the short note has the most used."
        ),
        leads=True,
    )
    yield summary.joint_table(list(result.joints.values()))


def truss_chapter(project: Project, result: TrussResult, short: bool) -> Chapter:
    name = tr('Truss "{name}"', name=result.truss.name)
    verdict = tr("PASSES") if result.passes else tr("FAILS")
    blocks: list[Block] = [Heading(1, name), *summary.project_facts(project)]
    blocks.append(Stamp(result.passes, verdict, _reason(result)))
    if result.warnings:
        blocks += [Heading(3, Text("Warnings")), Bullets(result.warnings)]
    drawing = elevation_drawing(result, (summary.WIDTH, _DRAWING))
    blocks.append(Figure(drawing, min(drawing.size[1], _DRAWING), name))
    sections = (
        (Text("Model"), _model(result)),
        (Text("Actions"), truss_loads.action_blocks(result, short)),
        (Text("Combinations"), truss_loads.combination_blocks(result, short)),
        (Text("Forces"), truss_forces.force_blocks(result.analysis, short)),
        (Text("Bars and deflection"), _bars(result, short)),
        (Text("Joints"), _joints(result)),
        (Text("What was not checked"), [Bullets(result.notes)]),
    )
    for number, (title, body) in enumerate(sections, 1):
        blocks += [Heading(2, f"{number}\u00a0 {title}"), *body]
    return Chapter(name, result.passes, verdict, tuple(blocks))
