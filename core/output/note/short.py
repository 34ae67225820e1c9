"""The short note of a joint: at most three pages, however large the joint is."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from core.checks import Check, JointResult, Nature
from core.language import Text
from core.model import Project
from core.output.note.sections import forces, inputs, limits, summary
from core.output.note.structure import Block, Bullets, Chapter, Heading, Paragraph, Table
from core.output.wording import Titles, by_part, location_text, verdict
from core.output.wording.typeset import (
    STEP_COLUMNS,
    Tone,
    conclusion,
    context_of,
    joined,
    step_row,
    tinted,
)

MOST_PAGES = 3


@dataclass(frozen=True)
class _Room:
    """How much a note shows: mm of drawing, load cases, steps of the working, lines of checks."""

    drawing: float
    cases: int
    steps: int
    checks: int
    lists_rules_met: bool = False
    lists_inputs: bool = True


_FROM_FULL_TO_BARE = (
    _Room(110, 8, 40, 200, lists_rules_met=True),
    _Room(95, 6, 30, 200),
    _Room(80, 3, 14, 200),
    _Room(70, 1, 8, 60),
    _Room(60, 1, 6, 30),
    _Room(60, 1, 6, 14, lists_inputs=False),
    _Room(50, 0, 3, 5, lists_inputs=False),
)


def _governing_cases(result: JointResult, most: int) -> list[int]:
    """Every case if they are few, else those that govern the most used checks."""
    numbers = {load.name: index for index, load in enumerate(result.joint.loads)}
    if len(numbers) <= most:
        return list(numbers.values())
    worst_first = sorted(result.checks, key=lambda check: -check.utilisation * check.counts)
    names = dict.fromkeys(check.load for check in worst_first if check.load in numbers)
    return sorted([numbers[name] for name in names if name][:most])


def _inputs(result: JointResult, room: _Room) -> Iterator[Block]:
    listed, total = _governing_cases(result, room.cases), len(result.joint.loads)
    if room.lists_inputs:
        yield from inputs.part_blocks(result)
    else:
        yield Paragraph(Text("The parts of so large a joint are listed in the full note."))
    if listed:
        yield Heading(3, Text("Design forces"))
        if len(listed) < total:
            words = Text("All {total} load cases were checked. These govern:", total=total)
            yield Paragraph(words, leads=True)
        yield from forces.force_blocks(result, listed)
    yield from forces.reaction_blocks(result, listed)
    if room.lists_inputs:
        yield from forces.split_blocks(result, listed)


def _is_rule_met(check: Check) -> bool:
    return check.passes and check.nature is not Nature.STRENGTH


def _checks(result: JointResult, room: _Room) -> Iterator[Block]:
    """One line for each check. Where room is short, the rules that are met share one."""
    ordered = [check for checks in by_part(result).values() for check in checks]
    lines = [check for check in ordered if room.lists_rules_met or not _is_rule_met(check)]
    worst = set(sorted(lines, key=lambda check: -check.utilisation)[: room.checks])
    yield summary.check_table(result, [check for check in lines if check in worst])
    if len(worst) < len(lines):
        left_out = [check for check in lines if check not in worst]
        yield Paragraph(
            Text(
                "The full note lists {count} more checks, of which {failures} are not met.",
                count=len(left_out),
                failures=sum(not check.passes for check in left_out),
            )
        )
    if len(lines) < len(ordered):
        titles = {str(check.title): None for check in ordered if _is_rule_met(check)}
        yield Paragraph(Text("Also met: {rules}.", rules="; ".join(titles)))


def _working(result: JointResult, check: Check, room: _Room) -> Iterator[Block]:
    """Where room is short the inputs go first, since each formula shows its numbers."""
    steps = check.working()
    rows = steps if len(steps) <= room.steps else [s for s in steps if s.formula][-room.steps :]
    yield Heading(4, Titles(result).with_part(check), context_of(check))
    if location := location_text(result, check):
        yield Paragraph(tinted(location, Tone.MUTED), leads=True)
    if len(rows) < len(steps):
        words = Text("These are its main steps. The full note has them all.")
        yield Paragraph(tinted(words, Tone.MUTED), leads=True)
    if rows:
        yield Table(STEP_COLUMNS, tuple(map(step_row, rows)), leads=True)
    yield Paragraph(conclusion(check, Tone.PASSES if check.passes else Tone.FAILS))


def _blocks(project: Project, result: JointResult, room: _Room) -> Iterator[Block]:
    yield from summary.opening_blocks(project, result, room.drawing)
    yield Heading(2, Text("Inputs"))
    yield from _inputs(result, room)
    yield Heading(2, Text("Checks"))
    yield from _checks(result, room)
    if result.governing is not None:
        yield Heading(2, Text("The governing check"))
        yield from _working(result, result.governing, room)
    yield Heading(2, Text("Assumptions and limits"))
    if result.notes and room.lists_inputs:
        yield Paragraph(joined(" ", result.notes))
    yield Bullets((*limits.unchecked(result), limits.SECOND_HAND))


def short_chapter(
    project: Project, result: JointResult, pages_of: Callable[[Chapter], int] | None = None
) -> Chapter:
    """The fullest that keeps to three pages. With no way to count pages, a middling one."""
    for room in _FROM_FULL_TO_BARE[pages_of is None :]:
        blocks = tuple(_blocks(project, result, room))
        chapter = Chapter(result.joint.name, result.passes, verdict(result), blocks)
        if pages_of is None or pages_of(chapter) <= MOST_PAGES:
            break
    return chapter
