"""The rows of the results list. They hold records; words are made only for those on screen."""

from collections.abc import Container, Iterator, Sequence
from enum import IntEnum, auto
from typing import NamedTuple, Protocol

import numpy as np

from core.checks import Check, JointResult, Nature, Stiffness
from core.language import Force, Moment, Text
from core.output.wording import (
    NO_FIGURE,
    by_part,
    connection_name,
    figure_text,
    fixity_text,
    has_figure,
    part_name,
    springs,
    stiffness_figures,
    utilisation_text,
)
from gui.widgets.text import tr, typeset

_UNLOADED = 1e-6
"""A strength check with no more than this is folded away with the detailing that is met."""
_MOST_REACTIONS = 6
"""Load cases up to which the reactions of all are listed."""
_LEAST_REACTION = 0.5
"""N, or N·m, under which a component is left out."""


class Style(IntEnum):
    """Integers, which hash far faster than plain members: each frame hashes every row."""

    HEADING = auto()
    FOLD = auto()
    FAILURE = auto()
    STRENGTH = auto()
    DETAIL = auto()
    WARNING = auto()
    NOTE = auto()
    CAPTION = auto()
    VALUE = auto()


class CheckTitles(Protocol):
    """Names the checks of a joint, as `Titles` does, or those of a truss."""

    def of(self, check: Check) -> str: ...

    def with_part(self, check: Check) -> str: ...


class Row(NamedTuple):
    """A row with a `fold`, which names it, opens and closes the rows under it."""

    style: Style
    title: object = ""
    value: object = ""
    check: Check | None = None
    fold: str = ""
    is_open: bool = False
    utilisation: float | None = None
    stiffness: Stiffness | None = None


class Look(NamedTuple):
    """All that a row shows, so that one which looks the same need not be painted again."""

    style: Style
    title: str
    figure: str
    message: str
    utilisation: float | None
    is_open: bool | None


def heading_row(
    title: object, fold: str, is_open: bool, value: object = "", utilisation: float | None = None
) -> Row:
    return Row(Style.HEADING, title, value, None, fold, is_open, utilisation)


def part_rows(
    name: str, part: str, checks: list[Check], toggled: Container[str], selected: Check | None
) -> Iterator[Row]:
    fold = f"part {part}"
    worst = max((check.utilisation for check in checks if check.counts), default=None)
    yield heading_row(name, fold, fold not in toggled, utilisation=worst)
    if fold in toggled:
        return
    met = []
    for check in checks:
        if check.passes and check.nature is Nature.STRENGTH and check.utilisation > _UNLOADED:
            yield Row(Style.STRENGTH, check=check)
        elif check.passes:
            met.append(check)
    if met:
        fold = f"detailing {part}"
        title = Text("Other checks met: {count}", count=len(met))
        yield Row(Style.FOLD, title, fold=fold, is_open=fold in toggled)
        shown = (check for check in met if fold in toggled or check is selected)
        yield from (Row(Style.DETAIL, check=check) for check in shown)


def remark_rows(title: Text, style: Style, texts: Sequence[Text], is_open: bool) -> Iterator[Row]:
    if texts:
        yield heading_row(title, style.name, is_open, len(texts))
        if is_open:
            yield from (Row(style, text) for text in texts)


def _stiffness_rows(result: JointResult, is_open: bool) -> Iterator[Row]:
    found = list(springs(result))
    if found:
        yield heading_row(Text("Stiffness"), "stiffness", is_open)
    for group, stiffness in found if is_open else ():
        yield Row(Style.CAPTION, connection_name(result.joint, group.index), stiffness=stiffness)
        for name, spring in stiffness_figures(stiffness):
            yield Row(Style.VALUE, name, spring, stiffness=stiffness)
        yield Row(Style.VALUE, Text("Class"), fixity_text(stiffness), stiffness=stiffness)


def _reaction_rows(result: JointResult, is_open: bool) -> Iterator[Row]:
    """Of many load cases, only those in which a component is at its highest or its lowest."""
    loads = result.joint.loads
    if result.reactions is None or not loads:
        return
    reactions, cases = result.reactions[: len(loads)], list(range(len(loads)))
    if len(loads) > _MOST_REACTIONS:
        varying = reactions[:, np.ptp(reactions, axis=0) > _LEAST_REACTION]
        cases = sorted({*varying.argmax(axis=0).tolist(), *varying.argmin(axis=0).tolist()} or {0})
    whole = len(cases) == len(loads)
    yield heading_row(
        Text("Reactions") if whole else Text("Extreme reactions"), "reactions", is_open
    )
    for case in cases if is_open else ():
        x, y, moment = reactions[case].tolist()
        yield Row(Style.CAPTION, loads[case].name)
        if abs(x) > _LEAST_REACTION:
            yield Row(Style.VALUE, "R_x", Force(x))
        yield Row(Style.VALUE, "R_y", Force(round(y) + 0.0))
        if abs(moment) > 1000 * _LEAST_REACTION:
            yield Row(Style.VALUE, "M", Moment(moment))
        if y < -_LEAST_REACTION:
            yield Row(Style.VALUE, Text("Hold-down force"), Force(-y))


def rows_of(result: JointResult, toggled: Container[str], selected: Check | None) -> list[Row]:
    """Failures, warnings, each part, reactions, stiffness, notes. A drag shuffles none of them.

    `toggled` names the folds that are not as they start: detailing closed, all else open.
    The `selected` check stays in sight when it comes to pass.
    """
    rows = []
    if failures := result.failures:
        rows.append(Row(Style.HEADING, Text("To put right"), len(failures)))
        rows += (Row(Style.FAILURE, check=check) for check in failures)
    rows += remark_rows(
        Text("Warnings"), Style.WARNING, result.warnings, Style.WARNING.name not in toggled
    )
    for part, checks in by_part(result).items():
        if any(check.passes for check in checks):
            rows += part_rows(part_name(result.joint, part), part, checks, toggled, selected)
    rows += _reaction_rows(result, "reactions" not in toggled)
    rows += _stiffness_rows(result, "stiffness" not in toggled)
    rows += remark_rows(Text("Notes"), Style.NOTE, result.notes, Style.NOTE.name not in toggled)
    return rows


def look_of(row: Row, titles: CheckTitles, wide: bool) -> Look:
    check = row.check
    if check is None:
        if row.style in (Style.WARNING, Style.NOTE):
            return Look(row.style, "", "", typeset(row.title), None, None)
        figure, shown = str(row.value), None
        if row.utilisation is not None:
            figure, shown = utilisation_text(row.utilisation), _to_the_eye(row.utilisation)
            figure = tr("fails") if figure == NO_FIGURE else figure
        return Look(row.style, str(row.title), figure, "", shown, row.is_open if row.fold else None)
    failure = row.style is Style.FAILURE
    return Look(
        row.style,
        titles.with_part(check) if failure else titles.of(check),
        figure_text(check) if has_figure(check) and row.style is not Style.DETAIL else "",
        typeset(check.message) if wide or row.style is not Style.STRENGTH else "",
        _to_the_eye(check.utilisation),
        None,
    )


def _to_the_eye(utilisation: float) -> float:
    """As finely as a bar shows it, on the same side of 1."""
    return round(utilisation, 2) if utilisation <= 1 else 2.0
