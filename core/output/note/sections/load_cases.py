"""The table of load cases."""

from collections.abc import Iterator, Sequence

import numpy as np

from core.checks import JointResult, Nature, check_one_load
from core.language import Text, tr
from core.model import Forces
from core.output.note.structure import Block, Paragraph, Table
from core.output.wording import (
    NO_FIGURE,
    Titles,
    by_part,
    figure_text,
    part_name,
    utilisation_text,
    verdict_text,
)
from core.output.wording.typeset import TextColumn, Words, judged

MOST_CASES = 50
_MOST_PARTS = 6
"""Beyond this, the parts get no column each."""


def listed_cases(result: JointResult) -> list[int]:
    """All, or else those that govern a check and then the most severe, in the file's order."""
    loads = result.joint.loads
    if len(loads) <= MOST_CASES:
        return list(range(len(loads)))
    severity = np.zeros(len(loads))
    for check in result.checks:
        if check.by_load is not None and check.counts:
            severity = np.maximum(severity, check.by_load)
    governing = {check.load for check in result.checks}
    chosen = {index for index, load in enumerate(loads) if load.name in governing}
    others = [
        index for index in np.argsort(-severity, kind="stable").tolist() if index not in chosen
    ]
    return sorted([*chosen, *others[: max(0, MOST_CASES - len(chosen))]])


def _part_cell(result: JointResult, part: str) -> Words:
    own = [c for c in result.checks if c.part == part and c.nature is Nature.STRENGTH]
    if not own:
        return NO_FIGURE
    worst = max(check.utilisation for check in own)
    return utilisation_text(worst) if worst <= 1 else judged(utilisation_text(worst), False)


def _case_row(result: JointResult, index: int, parts: Sequence[str]) -> tuple[Words, ...]:
    load = result.joint.loads[index]
    if not load.applied and all(forces == Forces(forces.member) for forces in load.forces):
        return (load.name, *[NO_FIGURE] * len(parts), tr("no force"), "", "")
    alone = result if len(result.joint.loads) == 1 else check_one_load(result, index)
    check = alone.governing
    return (
        load.name,
        *(_part_cell(alone, part) for part in parts),
        Titles(alone).with_part(check) if check else "",
        judged(figure_text(check, 3), alone.passes) if check else "",
        judged(verdict_text(alone.passes), alone.passes),
    )


def case_blocks(result: JointResult, listed: Sequence[int]) -> Iterator[Block]:
    if not listed:
        return
    parts = list(by_part(result))
    parts = parts if len(parts) <= _MOST_PARTS else []
    explanation = Text(
        "Under each part stands the highest utilisation of its strength checks. The governing "
        "check may also be a detailing rule that is not met."
    )
    if parts:
        yield Paragraph(explanation, leads=True)
    if len(listed) < len(result.joint.loads):
        selection = Text(
            "All {total} load cases were checked and count in the verdict. These {count} are "
            "those that govern a check, and the most severe of the others.",
            total=len(result.joint.loads),
            count=len(listed),
        )
        yield Paragraph(selection, leads=True)
    columns = (
        TextColumn(Text("Load case"), 19),
        *(TextColumn(part_name(result.joint, part), 11, right=True) for part in parts),
        TextColumn(Text("Governing check"), 38),
        TextColumn("η", 7, right=True),
        TextColumn(Text("Verdict"), 12, right=True),
    )
    yield Table(columns, tuple(_case_row(result, index, parts) for index in listed))
