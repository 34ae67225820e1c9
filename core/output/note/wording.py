"""How a result is put into words, the same in the window and in the note."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.checks import UNBOUNDED, Check, GroupResult, JointResult, Nature, Stiffness
from core.language import Force, Moment, Text, mark, number, tr, translate
from core.model import PLATE, Joint
from core.output.lettering import figure
from geometry.arrays import as_pairs

NO_FIGURE = "–"

_CLAUSE_WORDS = (mark("FCBA guide"), mark("LVL Handbook"), mark("annex A"))
_TABLE = re.compile(r"table (\S+)")
_LARGEST_FIGURE = 99


def clause_text(clause: str) -> str:
    """A check's or a step's reference, in the current language."""
    for words in _CLAUSE_WORDS:
        clause = clause.replace(words, translate(words))
    return _TABLE.sub(lambda match: tr("table {number}", number=match[1]), clause)


def utilisation_text(utilisation: float, decimals: int = 2) -> str:
    """Rounded, but never so that a failure reads as 1.00."""
    if utilisation >= UNBOUNDED:
        return NO_FIGURE
    if utilisation > _LARGEST_FIGURE:
        return f"> {_LARGEST_FIGURE}"
    if utilisation > 1 and round(utilisation, decimals) <= 1:
        return number(max(utilisation, 1.001), ".3f")
    return number(utilisation, f".{decimals}f")


def has_figure(check: Check) -> bool:
    """A requirement that is merely met, or not covered, has no utilisation to show."""
    return check.utilisation < UNBOUNDED and (
        check.nature is Nature.STRENGTH or check.utilisation > 0
    )


def figure_text(check: Check, decimals: int = 2) -> str:
    return utilisation_text(check.utilisation, decimals) if has_figure(check) else NO_FIGURE


def verdict_text(passes: bool) -> str:
    return tr("Passes") if passes else tr("Fails")


def part_name(joint: Joint, part: str) -> str:
    if part != PLATE or joint.plate is None:
        return part
    return tr("steel plate") if joint.plate.is_steel else tr("gusset")


def group_name(joint: Joint, index: int) -> str:
    group = joint.groups[index]
    return tr(
        "Group {number}: {member} – {other}",
        number=index + 1,
        member=group.member,
        other=part_name(joint, group.to or PLATE),
    )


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


def signed(figures: str) -> str:
    """With a true minus sign."""
    return figures.replace("-", "−")


def points_text(points: Iterable[Sequence[float]]) -> str:
    return signed(" ".join(f"({figure(x)};\u00a0{figure(y)})" for x, y in points))


def location_text(result: JointResult, check: Check) -> Text | None:
    """Where the cut or the block of a strength check lies, so that it can be measured."""
    if check.nature is not Nature.STRENGTH or not check.figure or check.id == "splitting":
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


def connection_name(joint: Joint, index: int) -> str:
    """The two parts that a group joins, and its fastener if they are joined by several types."""
    group = joint.groups[index]
    name = f"{group.member} – {part_name(joint, group.to or PLATE)}"
    types = {g.fastener for g in joint.groups if (g.member, g.to) == (group.member, group.to)}
    return name if len(types) == 1 else f"{name} ({group.fastener.name})"


@dataclass(frozen=True)
class Spring:
    """A stiffness in N/mm, or in N·mm/rad if it `turns`, shown in the user's force unit."""

    value: float
    turns: bool = False

    def __str__(self) -> str:
        return f"{Moment(self.value)}/rad" if self.turns else f"{Force(self.value)}/mm"


def stiffness_figures(stiffness: Stiffness) -> tuple[tuple[str, Spring], ...]:
    return (
        ("K_ser", Spring(stiffness.k_ser)),
        ("K_u", Spring(stiffness.k_u)),
        ("K_rot,ser", Spring(stiffness.k_rot_ser, turns=True)),
        ("K_rot,u", Spring(stiffness.k_rot_u, turns=True)),
    )


def fixity_text(stiffness: Stiffness) -> Text:
    if stiffness.fixity is None:
        return Text("needs the span")
    return Text("{fixity} (β = {beta:.2f})", fixity=stiffness.fixity, beta=stiffness.beta)
