"""Each fastener's coordinates and share of the force."""

import math
from collections.abc import Iterator

from core.checks import GroupResult, JointResult
from core.language import Text, number
from core.output.note.structure import Block, Heading, Paragraph, Table
from core.output.wording import figure, group_name, signed
from core.output.wording.typeset import TextColumn, Words, bold, judged, symbol

_MOST_WITH_FORCES = 120
"""A larger group lists its coordinates alone, which take half the room."""


def _side_by_side(columns: list[TextColumn], entries: list[list[Words]], across: int) -> Table:
    """The entries run down one set of columns, then down the next."""
    height = math.ceil(len(entries) / across)
    entries = entries + [[""] * len(columns)] * (height * across - len(entries))
    rows = (
        tuple(cell for entry in entries[row::height] for cell in entry) for row in range(height)
    )
    return Table(tuple(columns * across), tuple(rows))


def _group_blocks(result: JointResult, group: GroupResult) -> Iterator[Block]:
    joint = result.joint
    source = joint.groups[group.index]
    columns = [
        TextColumn(heading, right=True) for heading in (Text("No."), symbol("u"), symbol("v"))
    ]
    entries: list[list[Words]] = [
        [
            judged(str(n), passes=False) if failing else bold(str(n)),
            signed(figure(u)),
            signed(figure(v)),
        ]
        for n, ((u, v), failing) in enumerate(zip(source.points, group.failing, strict=True), 1)
    ]
    if not joint.loads or group.count > _MOST_WITH_FORCES:
        yield Heading(4, group_name(joint, group.index))
        yield _side_by_side(columns, entries, 4)
        return
    case = int(group.utilisations.max(axis=1).argmax())
    shares = -joint.member(source.member).frame.to_local(group.forces[case])
    columns += (
        TextColumn(name, right=True) for name in (Text("Row"), symbol("F_u"), symbol("F_v"))
    )
    for entry, row, share in zip(entries, group.rows.tolist(), shares.tolist(), strict=True):
        entry += [str(row + 1), *(signed(number(force, ".0f")) for force in share)]
    load = Text("load case {name}", name=joint.loads[case].name)
    yield Heading(4, group_name(joint, group.index), load)
    yield _side_by_side(columns, entries, 2)


def position_blocks(result: JointResult) -> Iterator[Block]:
    if result.joint.count:
        explanation = Text(
            "u and v are in mm, in the frame of the group's member. F_u and F_v are the share of "
            "that member's force at each position, in N, in the case that governs the group. "
            "A fastener numbered in red fails."
        )
        yield Paragraph(explanation, leads=True)
    for group in result.groups:
        if group.count:
            yield from _group_blocks(result, group)
