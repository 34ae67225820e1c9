"""Verdicts, checks and stiffnesses in words."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.checks import UNBOUNDED, Check, GroupResult, JointResult, Nature, Stiffness
from core.language import Force, Moment, Text, mark, tr, translate
from core.model import PLATE
from core.output.wording.names import part_name
from core.output.wording.numbers import NO_FIGURE, figure, points_text, utilisation_text
from geometry.arrays import as_pairs

_CLAUSE_WORDS = (mark("FCBA guide"), mark("LVL Handbook"), mark("annex A"))
_TABLE = re.compile(r"table (\S+)")


def clause_text(clause: str) -> str:
    """A check's or a step's reference, in the current language."""
    for words in _CLAUSE_WORDS:
        clause = clause.replace(words, translate(words))
    return _TABLE.sub(lambda match: tr("table {number}", number=match[1]), clause)


def has_figure(check: Check) -> bool:
    """A requirement that is merely met, or not covered, has no utilisation to show."""
    return check.utilisation < UNBOUNDED and (
        check.nature is Nature.STRENGTH or check.utilisation > 0
    )


def figure_text(check: Check, decimals: int = 2) -> str:
    return utilisation_text(check.utilisation, decimals) if has_figure(check) else NO_FIGURE


def verdict_text(passes: bool) -> str:
    return tr("Passes") if passes else tr("Fails")


def is_incomplete(result: JointResult) -> bool:
    """Whether it fails only for want of fasteners or loads."""
    return not result.passes and all(check.id == "incomplete" for check in result.failures)


def verdict(result: JointResult) -> str:
    if result.passes:
        return tr("PASSES")
    return tr("INCOMPLETE") if is_incomplete(result) else tr("FAILS")


def utilisation_line(result: JointResult) -> str:
    """Empty where no figure stands behind the verdict."""
    check = result.governing
    if check is None or check.nature is not Nature.STRENGTH:
        return ""
    return tr("utilisation {value}", value=utilisation_text(check.utilisation))


class Titles:
    """Names the checks of one result, telling apart those that a part has several of."""

    def __init__(self, result: JointResult) -> None:
        self._joint = result.joint
        self._counts = Counter((check.id, check.part) for check in result.checks)

    def of(self, check: Check) -> str:
        if check.group is None or self._counts[check.id, check.part] < 2:
            return str(check.title)
        members = [group.member for group in self._joint.groups]
        member = members[check.group]
        if member != check.part and members.count(member) == 1:
            return f"{check.title} ({member})"
        return tr("{title} (group {number})", title=check.title, number=check.group + 1)

    def with_part(self, check: Check) -> str:
        return f"{self.of(check)} – {part_name(self._joint, check.part)}"


_LOCATED = ("net-section", "member-shear", "heel-shear", "block")
"""With the plate's checks, those whose figure is a cut or a block."""


def location_text(result: JointResult, check: Check) -> Text | None:
    """Where the cut or the block of a strength check lies, so that it can be measured."""
    on_plate = check.part == PLATE and check.id.startswith(("plate-", "block"))
    is_cut = check.id in _LOCATED or (on_plate and check.id != "plate-buckling")
    if check.nature is not Nature.STRENGTH or not is_cut or len(check.figure) < 2:
        return None
    points, axes = np.array(check.figure), "(x; y)"
    if check.part != PLATE:
        points, axes = result.joint.member(check.part).frame.to_local(points), "(u; v)"
    if len(points) > 2:
        corners = points_text(dict.fromkeys(as_pairs(points)))
        return Text("Corners of the block {axes}: {corners}", axes=axes, corners=corners)
    return Text(
        "Ends of the governing cut {axes}: {ends}, {length} mm apart.",
        axes=axes,
        ends=points_text(as_pairs(points)),
        length=figure(math.dist(*points)),
    )


def by_part(result: JointResult) -> dict[str, list[Check]]:
    """The checks of each part, in the members' order and then the plate."""
    parts: dict[str, list[Check]] = {member.name: [] for member in result.joint.members}
    parts[PLATE] = []
    for check in result.checks:
        parts.setdefault(check.part, []).append(check)
    return {part: checks for part, checks in parts.items() if checks}


def springs(result: JointResult) -> Iterator[tuple[GroupResult, Stiffness]]:
    """Each stiffness once, with the first of the groups that share it."""
    seen = set()
    for group in result.groups:
        if group.stiffness is not None and id(group.stiffness) not in seen:
            seen.add(id(group.stiffness))
            yield group, group.stiffness


@dataclass(frozen=True)
class StiffnessFigure:
    """A stiffness in N/mm, or in N·mm/rad if it `turns`, shown in the user's force unit."""

    value: float
    turns: bool = False

    def __str__(self) -> str:
        return f"{Moment(self.value)}/rad" if self.turns else f"{Force(self.value)}/mm"


def stiffness_figures(stiffness: Stiffness) -> tuple[tuple[str, StiffnessFigure], ...]:
    return (
        ("K_ser", StiffnessFigure(stiffness.k_ser)),
        ("K_u", StiffnessFigure(stiffness.k_u)),
        ("K_rot,ser", StiffnessFigure(stiffness.k_rot_ser, turns=True)),
        ("K_rot,u", StiffnessFigure(stiffness.k_rot_u, turns=True)),
    )


def fixity_text(stiffness: Stiffness) -> Text:
    if stiffness.fixity is None:
        return Text("needs the span")
    return Text("{fixity} (β = {beta:.2f})", fixity=stiffness.fixity, beta=stiffness.beta)
