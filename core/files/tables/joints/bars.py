"""A frame program's rows as the end forces of one joint."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from core.checks import check_as_stated
from core.files.tables.joints.placing import Placing
from core.files.tables.joints.signs import BarReading, NodeBalance, SignSet, readings_of
from core.files.tables.programs import ROBOT
from core.files.tables.rows import LoadRow
from core.language import Force, Moment, Text
from core.model import Applied, Basis, InputError, Joint
from core.model.settings.frame_link import BarEnd, BarLink

EndRows = dict[BarEnd | None, list[LoadRow]]
"""For each end of a bar that may be the joint's, its row in each combination."""

_MOST_COMPARED = 8


@dataclass(frozen=True)
class SignChoice:
    """The sets of signs that a joint's bars may be read with, in words, where there are several.

    `chosen` is an index into `options`, or None for as long as someone has to choose.
    """

    joint: str
    options: tuple[str, ...]
    chosen: int | None
    balances: bool

    @property
    def question(self) -> Text:
        if self.balances:
            return Text(
                'The bars of "{joint}" balance with more than one set of signs: choose one.',
                joint=self.joint,
            )
        return Text(
            'No signs balance the bars of "{joint}". Add its support, its applied loads or a '
            "missing bar, or else choose a set of signs.",
            joint=self.joint,
        )


def one_row_each(rows: Sequence[LoadRow], case_of: Callable[[str], str]) -> dict[str, LoadRow]:
    """By combination. A program may give the same row twice, where two elements meet."""
    first: dict[str, LoadRow] = {}
    for row in rows:
        earlier = first.setdefault(case_of(row.combination), row)
        if earlier is not row and (earlier.forces != row.forces or row.station is None):
            cause = Text(
                'row {number} already gives the forces of "{member}" in "{name}". If these are '
                "the largest and the least, export each combination whole instead",
                number=earlier.number,
                member=row.member,
                name=row.combination,
            )
            raise InputError(cause, place=row.place)
    return first


def end_rows(
    placing: Placing, rows: list[LoadRow], cases: Sequence[str], case_of: Callable[[str], str]
) -> EndRows:
    stations = {row.station for row in rows if row.station is not None}
    ends: EndRows
    if len(stations) > 1:
        places = {BarEnd.START: min(stations), BarEnd.END: max(stations)}
        ends = {end: [row for row in rows if row.station == at] for end, at in places.items()}
    elif stations:
        ends = {BarEnd.END if stations.pop() else BarEnd.START: rows}
    else:
        ends = {_end_by_order(placing, rows[0]): rows}
    by_case = {end: one_row_each(own, case_of) for end, own in ends.items()}
    for own, case in product(by_case.values(), cases):
        if case not in own:
            cause = Text(
                'bar "{bar}" lacks a row at its end in some combinations, as in a table of '
                "extremes or an envelope: export each combination whole",
                bar=rows[0].member,
            )
            raise InputError(cause, place=rows[0].place)
    return {end: [own[case] for case in cases] for end, own in by_case.items()}


def _end_by_order(placing: Placing, row: LoadRow) -> BarEnd | None:
    """Robot lists a bar's start first, in a table that is sorted by bar."""
    nodes = list(dict.fromkeys(each.joint for each in placing.of_bar[row.member]))
    if placing.program is not ROBOT or len(nodes) != 2 or not placing.is_sorted_by_bar:
        return None
    return BarEnd.START if row.joint == nodes[0] else BarEnd.END


class Bars:
    """The bars of one joint, and the sets of signs that they can be read with."""

    def __init__(
        self,
        joint: Joint,
        rows: dict[BarLink, EndRows],
        slope: int,
        applied: Sequence[Sequence[Applied]],
    ) -> None:
        self._joint, self._links = joint, list(rows)
        internal = {
            link: {end: np.array([row.forces[:3] for row in own]) for end, own in ends.items()}
            for link, ends in rows.items()
        }
        # Whichever way the program counts V against M, it does so for all its bars.
        self._conventions = [
            [readings_of(link, ends, each) for link, ends in internal.items()]
            for each in ([slope] if slope else [1, -1])
        ]
        self._node = NodeBalance(joint, self._conventions[0], applied)

    def _best(self, keeps: Callable[[BarReading, BarLink], bool]) -> tuple[list[SignSet], bool]:
        found = []
        for readings in self._conventions:
            pairs = zip(readings, self._links, strict=True)
            kept = [[each for each in own if keeps(each, link)] for own, link in pairs]
            found += [self._node.best(kept)] if all(kept) else []
        balances = any(does for _, does in found)
        sets: list[SignSet] = []
        for each in (each for own, does in found if does == balances for each in own):
            if not any(self._node.are_alike(each, other) for other in sets):
                sets.append(each)
        return sets, balances

    def choose(self, answer: int | None) -> tuple[list[SignSet], int | None, bool]:
        """The sets, the one that is meant if that is known, and whether they balance the node.

        The signs of the last import stand, unless they no longer balance and others do.
        """
        has_kept = any(link.V or link.M for link in self._links)
        kept, kept_balance = self._best(BarReading.agrees_with) if has_kept else ([], False)
        try:
            sets, balances = self._best(lambda reading, link: True)
        except InputError:
            if not kept:
                raise
            sets, balances = kept, kept_balance
        if answer is not None:
            if not 0 <= answer < len(sets):
                raise InputError(Text("has only {count} sets of signs", count=len(sets)))
            return sets, answer, balances
        if len(kept) == 1 and kept_balance == balances:
            alike = [self._node.are_alike(kept[0], other) for other in sets]
            place = alike.index(True) if any(alike) else len(sets)
            return [*sets[:place], kept[0], *sets[place + 1 :]], place, balances
        return sets, 0 if len(sets) == 1 else None, balances


def in_words(signs: SignSet, cases: Sequence[str]) -> str:
    """The end forces in the combination that has the largest V or M."""
    sizes = np.abs([reading.forces[:, 1:] for reading in signs]).sum(axis=0)
    case = int((sizes / (sizes.max(axis=0) + 1e-9)).sum(axis=1).argmax())
    words = []
    for reading in signs:
        name = reading.link.member + ":back" * reading.link.back
        axial, shear, moment = reading.forces[case].tolist()
        words.append(f"{name}: N {Force(axial)}, V {Force(shear)}, M {Moment(moment)}")
    return f"{cases[case]} — {' | '.join(words)}"


def check_alike(sets: Sequence[SignSet], loaded: Callable[[SignSet], Joint], basis: Basis) -> bool:
    """Whether the choice between these is idle, as it is for a symmetric joint's mirror images."""
    groups = loaded(sets[0]).groups
    if len(sets) > _MOST_COMPARED or not groups or not all(group.count for group in groups):
        return False
    first, *others = (
        sorted((check.id, check.part, check.utilisation) for check in result.checks)
        for result in (check_as_stated(loaded(each), basis) for each in sets)
    )
    return all(
        [each[:2] for each in other] == [each[:2] for each in first]
        and np.allclose([each[2] for each in other], [each[2] for each in first], atol=1e-3)
        for other in others
    )


def without_signs(link: BarLink) -> BarLink:
    return replace(link, end=None, V=0, M=0)
