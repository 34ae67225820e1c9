"""The rows of a truss's results, and what its checks are called."""

from collections.abc import Iterator

import numpy as np

from core.checks import Check
from core.language import Force, Moment, Text
from core.output.wording import Titles, is_incomplete
from core.truss import Analysis, TrussResult
from gui.results.rows import Row, Style, heading_row, part_rows, remark_rows
from gui.truss.findings import by_part, deciding
from gui.widgets.text import shortened, tr

_LEAST_REACTION = 0.5
"""N, or N·m, under which a component is left out."""


class TrussTitles:
    """A joint's check is named after its node."""

    def __init__(self, result: TrussResult | None) -> None:
        self._joints = result.joints if result else {}
        self._whole = (
            result.truss.name if result and result.truss.name not in result.truss.axes else ""
        )
        self.nodes = {c: node for node, joint in self._joints.items() for c in joint.checks}

    def of(self, check: Check) -> str:
        node = self.nodes.get(check)
        if node is None:
            return str(check.title)
        return tr("{where}: {cause}", where=node, cause=Titles(self._joints[node]).with_part(check))

    def with_part(self, check: Check) -> str:
        if check in self.nodes or check.part == self._whole:
            return self.of(check)
        return f"{check.title} – {check.part}"


def _failure_rows(result: TrussResult) -> Iterator[Row]:
    """A joint stands here by its worst check. Those that only await fasteners share one row."""
    failing = {node: joint for node, joint in result.joints.items() if not joint.passes}
    awaiting = [node for node, joint in failing.items() if is_incomplete(joint)]
    rows = [Row(Style.FAILURE, check=check) for check in result.failures]
    rows += [Row(Style.FAILURE, check=deciding(j)) for n, j in failing.items() if n not in awaiting]
    if awaiting:
        text = Text(
            "These joints await their fasteners: {nodes}. Press Size.",
            nodes=shortened(awaiting, 12),
        )
        rows.append(Row(Style.WARNING, text))
    if rows:
        yield Row(Style.HEADING, Text("To put right"), len(rows))
        yield from rows


def _joint_rows(result: TrussResult, is_open: bool) -> Iterator[Row]:
    passing = [j.governing for j in result.joints.values() if j.passes and j.governing]
    if passing:
        sound = [joint.utilisation for joint in result.joints.values() if not is_incomplete(joint)]
        yield heading_row(Text("Joints"), "joints", is_open, utilisation=max(sound))
        yield from (Row(Style.STRENGTH, check=check) for check in passing if is_open)


def _signed(low: float, high: float, unit: float) -> list[float]:
    """The greatest each way, of those that count."""
    return [
        value for value in (max(high, 0.0), min(low, 0.0)) if abs(value) > unit * _LEAST_REACTION
    ]


def _reaction_rows(analysis: Analysis, is_open: bool) -> Iterator[Row]:
    if not len(analysis.ultimate):
        return
    yield heading_row(Text("Extreme reactions"), "reactions", is_open)
    for node, forces in analysis.reactions.items() if is_open else ():
        (left, low, least), (right, high, most) = (
            extreme(forces[analysis.ultimate], axis=0).tolist() for extreme in (np.min, np.max)
        )
        yield Row(Style.CAPTION, Text("Node {node}", node=node))
        yield Row(Style.VALUE, "R_y", Force(round(high) + 0.0))
        if low < -_LEAST_REACTION:
            yield Row(Style.VALUE, Text("Hold-down force"), Force(-low))
        yield from (Row(Style.VALUE, "R_x", Force(x)) for x in _signed(left, right, 1))
        yield from (Row(Style.VALUE, "M", Moment(m)) for m in _signed(least, most, 1000))


def rows_of(
    result: TrussResult, toggled: set[str], selected: Check | None, bar: str | None
) -> list[Row]:
    """`toggled` names the folds that are not as they start: all bars closed but the selected."""
    truss, parts = result.truss, by_part(result.checks)
    rows = list(_failure_rows(result))
    rows += remark_rows(
        Text("Warnings"), Style.WARNING, result.warnings, Style.WARNING.name not in toggled
    )
    shown = {bar, selected.part if selected in result.checks else None}
    closed = toggled ^ {f"part {name}" for name in truss.axes if name not in shown}
    for part, checks in parts.items():
        if any(check.passes for check in checks):
            name = part if part in truss.axes else tr("Whole truss")
            rows += part_rows(name, part, checks, closed, selected)
    rows += _joint_rows(result, "joints" not in toggled)
    rows += _reaction_rows(result.analysis, "reactions" not in toggled)
    title = Text("What was not checked")
    return [*rows, *remark_rows(title, Style.NOTE, result.notes, Style.NOTE.name not in toggled)]
