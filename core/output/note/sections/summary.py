"""The first page of a joint, and that of a project of several."""

from collections.abc import Iterator, Sequence

from core.checks import Check, JointResult
from core.language import Text, tr
from core.model import Project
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
from core.output.wording import Titles, by_part, figure_text, has_figure, part_name, verdict
from core.output.wording.typeset import TextColumn, Tone, Words, bold, joined, judged, tinted
from core.output.workshop.views.assembly import assembly_drawing

WIDTH, _DRAWING_AND_ROWS, _ROW = 178.0, 170.0, 10.0
"""In mm: the drawing leaves this much room for each check or warning under it."""
_MOST_ROWS = 8
"""Checks and warnings together, so that the summary keeps to one page."""
_FEWEST_ROWS = 2
_LEAST_DRAWING = 45.0
_MOST_WARNINGS_WITH_DRAWING = 12

CHECK_COLUMNS = (
    TextColumn(Text("Part"), 15),
    TextColumn(Text("Check"), 28),
    TextColumn(Text("Load case"), 22),
    TextColumn(Text("Result"), 34),
    TextColumn("η", 8.5, right=True),
)


def title_of(project: Project) -> str:
    return " – ".join(filter(None, (tr("Calculation note"), project.title)))


def project_facts(project: Project) -> Iterator[Block]:
    signed = (
        (tr("Project"), project.title),
        (tr("Author"), project.author),
        (tr("Date"), project.date),
        (tr("Revision"), project.revision),
    )
    facts = [
        joined(" ", (tinted(name, Tone.MUTED), bold(value))) for name, value in signed if value
    ]
    if facts:
        yield Paragraph(joined(" \u00a0·\u00a0 ", facts))
    basis = project.basis
    yield Paragraph(
        Text(
            "Eurocode 5 (EN 1995-1-1:2004 + A1 + A2), annex {annex}, service class {number}.",
            annex=basis.annex,
            number=basis.service_class,
        )
    )
    if basis.factors.given:
        yield Paragraph(
            bold(Text("Some factors of the annex are overridden: see the assumptions."))
        )


def _reason(result: JointResult) -> Words:
    check = result.governing
    if check is None:
        return ""
    name = Titles(result).with_part(check)
    if not has_figure(check):
        return Text("{where}: {cause}", where=name, cause=check.message)
    return Text("Utilisation {figure}: {check}", figure=figure_text(check, 3), check=name)


def _leading(result: JointResult) -> list[Check]:
    """Every failure, then the governing check of each part that has none."""
    worst = (
        max((check for check in checks if check.counts), key=lambda c: c.utilisation, default=None)
        for checks in by_part(result).values()
    )
    held = [check for check in worst if check and check.passes]
    return sorted([*result.failures, *held], key=lambda check: -check.utilisation)


def figure_cell(check: Check) -> Words:
    if not check.counts:
        return judged(tr("met"), passes=True)
    return judged(figure_text(check, 3) if has_figure(check) else tr("fails"), check.passes)


def check_table(result: JointResult, checks: Sequence[Check]) -> Table:
    """One line for each."""
    titles = Titles(result)
    rows = (
        (part_name(result.joint, c.part), titles.of(c), c.load or "", c.message, figure_cell(c))
        for c in checks
    )
    return Table(CHECK_COLUMNS, tuple(rows))


def opening_blocks(project: Project, result: JointResult, height: float) -> Iterator[Block]:
    """The verdict, every warning, and the drawing in what they leave of `height` mm."""
    yield Heading(1, result.joint.name)
    yield from project_facts(project)
    yield Stamp(result.passes, verdict(result), _reason(result))
    if result.warnings:
        yield from (Heading(3, Text("Warnings")), Bullets(result.warnings))
    height = max(height - _ROW * len(result.warnings), _LEAST_DRAWING)
    if result.joint.members and len(result.warnings) <= _MOST_WARNINGS_WITH_DRAWING:
        drawing = assembly_drawing(result, (WIDTH, height))
        yield Figure(drawing, min(drawing.size[1], height), tr("The joint, seen from the front"))


def summary_blocks(project: Project, result: JointResult) -> Iterator[Block]:
    leading = _leading(result)[: max(_MOST_ROWS - len(result.warnings), _FEWEST_ROWS)]
    yield from opening_blocks(project, result, _DRAWING_AND_ROWS - _ROW * len(leading))
    if leading:
        yield Heading(3, Text("Governing checks"))
        yield check_table(result, leading)
    yield Paragraph(
        Text(
            "Checks: {checks}, of which {failures} not met (section 5). Load cases: {cases} "
            "(section 6). Warnings: {warnings} (section 8). The verdict does not cover what "
            "section 9 lists.",
            checks=len(result.checks),
            failures=len(result.failures),
            cases=len(result.joint.loads),
            warnings=len(result.warnings),
        )
    )


def joint_table(results: Sequence[JointResult]) -> Table:
    columns = (
        TextColumn(Text("Joint"), 26),
        TextColumn(Text("Governing check"), 48),
        TextColumn("η", 10, right=True),
        TextColumn(Text("Verdict"), 17, right=True),
    )
    rows = (
        (
            result.joint.name,
            Titles(result).with_part(result.governing) if result.governing else "",
            figure_text(result.governing, 3) if result.governing else "",
            judged(verdict(result), result.passes),
        )
        for result in results
    )
    return Table(columns, tuple(rows))


def project_chapter(project: Project, results: Sequence[JointResult]) -> Chapter:
    failing = [result for result in results if not result.passes]
    word = tr("FAILS") if failing else tr("PASSES")
    count = Text(
        "Joints that pass: {count} of {total}",
        count=len(results) - len(failing),
        total=len(results),
    )
    name = tr("All joints")
    blocks = (Heading(1, name), *project_facts(project), Stamp(not failing, word, count))
    return Chapter(name, not failing, word, (*blocks, joint_table(results)))
