"""One joint's new load cases, and what it keeps of how they were read."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from core.files.decoding import folded
from core.files.tables.cells import listed
from core.files.tables.columns import Role
from core.files.tables.joints.bars import (
    Bars,
    SignChoice,
    check_alike,
    end_rows,
    in_words,
    one_row_each,
    without_signs,
)
from core.files.tables.joints.placing import JointRows, Placing
from core.files.tables.joints.signs import SignSet
from core.files.tables.rows import LoadRow
from core.language import Text
from core.model import BackForces, Basis, Duration, Forces, InputError, Joint, Load
from core.model.errors import MAX_LOADS, require_at_most
from core.model.settings.frame_link import BarLink, FrameLink, OutOfPlane
from core.statics.free_body import ALLOWED_IMBALANCE

Said = TypeVar("Said")
Side = tuple[str, bool]

_LEAST_OUT_OF_PLANE = 20.0
"""In N: a table in kN to two decimals cannot tell less from nothing."""


@dataclass(frozen=True)
class Answers:
    """To what a table leaves open: durations by combination, and sets of signs by joint."""

    durations: dict[str, Duration] = field(default_factory=dict)
    signs: dict[str, int] = field(default_factory=dict)


class NoDurationError(InputError):
    """Someone has to give it."""


class Loaded:
    """`joint` has the table's load cases. While `signs` is open, they follow the first set."""

    def __init__(
        self, joint: Joint, placed: JointRows, placing: Placing, basis: Basis, answers: Answers
    ) -> None:
        self._old, self._placing, self._mapping = joint, placing, placing.mapping
        self._frame = joint.frame or FrameLink()
        self._is_again = (
            bool(self._frame.headings) and self._frame.headings == self._mapping.signature
        )
        self._earlier = {folded(load.name): load for load in joint.loads}
        self.notes: list[Text] = []
        self.signs: SignChoice | None = None
        rows = sorted((row for own in placed.bars.values() for row in own), key=placing.order_of)
        by_case: dict[str, list[LoadRow]] = {}
        for row in rows:
            by_case.setdefault(placing.case_of(row.combination), []).append(row)
        require_at_most(MAX_LOADS, len(by_case), "load")
        durations = {folded(name): duration for name, duration in answers.durations.items()}
        self._cases = {case: self._case(own, durations.get(case)) for case, own in by_case.items()}
        if placing.is_frame:
            self._read_bars(placed, basis, answers.signs.get(joint.name))
        else:
            self._read_members(placed)
        self.notes += (*self._applied_notes(), *self._members_left_out())
        self.notes += self.joint.frame.warnings() if self.joint.frame else ()

    def _case(self, rows: list[LoadRow], answer: Duration | None) -> Load:
        """With no forces yet. A case of the same name hands on its applied loads."""
        name = rows[0].combination
        earlier = self._earlier.get(folded(name))
        kept = earlier if self._is_again else None
        duration = _agreed(rows, [row.duration for row in rows], Role.DURATION)
        duration = duration or answer or self._mapping.duration or (kept.duration if kept else None)
        if duration is None:
            cause = Text(
                '"{name}" has no duration: give it one (on the command line, --duration short for '
                'all, or --duration "{name}=short")',
                name=name,
            )
            raise NoDurationError(cause, place=rows[0].place)
        accidental = _agreed(rows, [row.accidental for row in rows], Role.ACCIDENTAL)
        if kept and not self._mapping.has(Role.ACCIDENTAL):
            accidental = kept.accidental
        return Load(name, duration, (), bool(accidental), earlier.applied if earlier else ())

    def _read_members(self, placed: JointRows) -> None:
        case_of = self._placing.case_of
        listed_first = sorted(
            placed.bars.items(), key=lambda bar: self._placing.order_of(bar[1][0])
        )
        used = {link: one_row_each(rows, case_of) for link, rows in listed_first}
        loads = [
            _with_forces(
                load, {k.side: own[case].forces[:3] for k, own in used.items() if case in own}
            )
            for case, load in self._cases.items()
        ]
        rows = {link: list(own.values()) for link, own in used.items()}
        self.joint = replace(self._old, loads=tuple(loads), frame=self._link((), rows))

    def _read_bars(self, placed: JointRows, basis: Basis, answer: int | None) -> None:
        placing, cases = self._placing, list(self._cases)
        ends = {
            link if self._is_again else without_signs(link): end_rows(
                placing, rows, cases, placing.case_of
            )
            for link, rows in placed.bars.items()
        }
        try:
            applied = [load.applied for load in self._cases.values()]
            sets, chosen, balances = Bars(self._old, ends, placing.slope, applied).choose(answer)
        except InputError as error:
            raise error.within(Text('joint "{name}"', name=self._old.name)) from None
        is_idle = chosen is None and check_alike(sets, self._with_signs, basis)
        signs = sets[chosen or 0]
        if len(sets) > 1:
            names = [load.name for load in self._cases.values()]
            options = tuple(in_words(each, names) for each in sets)
            self.signs = SignChoice(self._old.name, options, 0 if is_idle else chosen, balances)
        if is_idle:
            self.notes.append(
                Text(
                    '"{joint}" is read with the first of {count} sets of signs for V and M, which '
                    "all give the same checks. Import again if you change its layout.",
                    joint=self._old.name,
                    count=len(sets),
                )
            )
        links = [each.link if chosen is not None else without_signs(each.link) for each in signs]
        rows = {
            each.link: own.get(each.link.end) or [row for both in own.values() for row in both]
            for each, own in zip(signs, ends.values(), strict=True)
        }
        self.joint = replace(self._with_signs(signs), frame=self._link(links, rows))

    def _with_signs(self, signs: SignSet) -> Joint:
        forces = {each.link.side: each.forces.tolist() for each in signs}
        loads = (
            _with_forces(load, {side: own[case] for side, own in forces.items()})
            for case, load in enumerate(self._cases.values())
        )
        return replace(self._old, loads=tuple(loads))

    def _link(
        self, bars: Sequence[BarLink], rows: dict[BarLink, list[LoadRow]]
    ) -> FrameLink | None:
        """A table in our own layout leaves nothing to keep, and so the file stays as it was."""
        mapping, program = self._mapping, self._mapping.program
        sides = {link.side for link in bars}
        others = (without_signs(link) for link in self._frame.bars if link.side not in sides)
        link = replace(self._frame, out_of_plane=_out_of_plane(self._old, rows))
        if self._placing.is_frame or mapping.compression_positive or self._is_again or program:
            link = replace(
                link,
                bars=(*bars, *others),
                headings=mapping.signature,
                program=program.key if program else "",
                compression_positive=mapping.compression_positive,
                other_plane=mapping.other_plane,
            )
        return None if link == FrameLink() else link

    def _applied_notes(self) -> Iterator[Text]:
        with_applied = {case: load.name for case, load in self._earlier.items() if load.applied}
        if kept := [name for case, name in with_applied.items() if case in self._cases]:
            yield Text(
                '"{joint}" keeps its applied loads in: {names}.',
                joint=self._old.name,
                names=listed(kept),
            )
        if lost := [name for case, name in with_applied.items() if case not in self._cases]:
            yield Text(
                '"{joint}" loses the applied loads of cases that are not in the table: {names}.',
                joint=self._old.name,
                names=listed(lost),
            )

    def _members_left_out(self) -> Iterator[Text]:
        joint = self.joint
        for member in dict.fromkeys(group.member for group in joint.groups if group.to is None):
            without = (load for load in joint.loads if all(f.member != member for f in load.forces))
            if load := next(without, None):
                yield Text(
                    '"{member}" of "{joint}" has no row in "{name}", so carries nothing there.',
                    member=member,
                    joint=joint.name,
                    name=load.name,
                )


def _with_forces(load: Load, sides: dict[Side, Sequence[float]]) -> Load:
    forces = []
    for member in dict.fromkeys(member for member, _ in sides):
        axial, shear, moment = sides.get((member, False), (0.0, 0.0, 0.0))
        back = sides.get((member, True))
        forces.append(Forces(member, axial, shear, moment, BackForces(*back) if back else None))
    return replace(load, forces=tuple(forces))


def _agreed(rows: list[LoadRow], values: list[Said | None], role: Role) -> Said | None:
    """What the rows of one combination say, where they say anything."""
    said = [(row, value) for row, value in zip(rows, values, strict=True) if value is not None]
    for row, value in said:
        if value != said[0][1]:
            cause = Text(
                'differs from row {number}, in the same combination "{name}"',
                number=said[0][0].number,
                name=row.combination,
            )
            raise InputError(cause, role.label, row.place)
    return said[0][1] if said else None


def _out_of_plane(joint: Joint, rows: dict[BarLink, list[LoadRow]]) -> OutOfPlane | None:
    """The largest, unless it is as small beside its bar's forces in the plane as their rounding.

    A moment counts as a couple over the member's depth in the plane, and its thickness out of it.
    """
    worst, size = None, 0.0
    for link, own in rows.items():
        member = joint.member(link.member)
        largest = max(max(math.hypot(*r.forces[:2]), abs(r.forces[2]) / member.depth) for r in own)
        for row in own:
            shear, moment, torsion = row.forces[3:]
            across = max(abs(shear), max(abs(moment), abs(torsion)) / member.thickness)
            if across > max(size, ALLOWED_IMBALANCE * largest, _LEAST_OUT_OF_PLANE):
                worst, size = row, across
    if worst is None:
        return None
    shear, moment, torsion = worst.forces[3:]
    return OutOfPlane(worst.combination, worst.member, V=shear, M=moment, T=torsion)
