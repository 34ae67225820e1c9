"""Sizing in the workshop style: a first layout for each group, then the search."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from core.model import PLATE, Joint
from core.sizing import advice
from core.sizing.groups_to_size import GroupsToSize, checks_of_layout, emptied, with_patterns
from core.sizing.layouts.circles import may_take_circles, must_take_circles
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.request import Outcome, Request
from core.sizing.workshop.choices import Choices
from core.sizing.workshop.gusset.sizes import draws_gusset
from core.sizing.workshop.layout import Concession, Layout
from core.sizing.workshop.limits import least_per_row
from core.sizing.workshop.mirror import are_twins, mirrors_of
from core.sizing.workshop.search import Search
from geometry.arrays import Floats

_LIKE_FORCES = 1.35
"""Twins share a layout unless the one needs this many times the fasteners of the other.

By eye: beyond it, the symmetry costs more nails than a carpenter would spend on it.
"""


def _twin_of(
    request: Request, joint: Joint, groups: GroupsToSize, waiting: Sequence[GroupsToSize]
) -> GroupsToSize | None:
    """The group of the mirror image of the member, if the two may well share a layout."""
    own = groups.group

    def alone(each: GroupsToSize) -> bool:
        name = each.group.member
        return each.group.to is None and sum(name in (g.member, g.to) for g in joint.groups) == 1

    def needs(each: GroupsToSize) -> float:
        demand = LayoutProblem(joint, request.basis, each).demand / request.basis.sizing.target
        return max(demand, 2 * least_per_row(own.fastener), request.least(each))

    for mirror in mirrors_of(joint):
        for other in waiting:
            if (
                other.group.member == mirror.images[own.member]
                and (other.group.fastener, bool(other.circles))
                == (own.fastener, bool(groups.circles))
                and alone(groups)
                and alone(other)
                and are_twins(joint, mirror, own.member)
            ):
                fewer, more = sorted([needs(groups), needs(other)])
                return other if more <= _LIKE_FORCES * fewer else None
    return None


def _held_already(joint: Joint, groups: GroupsToSize, draws: bool) -> Floats:
    """The node, and the fasteners that the gusset holds so far."""
    placed = [
        joint.member(group.member).frame.to_global(group.points)
        for group in joint.groups
        if draws and group.to is None and groups.group.to is None
    ]
    return np.vstack([np.zeros((1, 2)), *placed])


class _Start(NamedTuple):
    """Where a search begins: the fewest fasteners in each group, by index, and the rules waived."""

    counts: Mapping[int, int]
    concession: Concession = Concession.NONE


_AS_USUAL = _Start({})


class _FirstLayout:
    """Finds a group's first layout, giving up as few rules as it can."""

    def __init__(
        self,
        request: Request,
        joint: Joint,
        groups: GroupsToSize,
        twin: GroupsToSize | None,
        start: _Start,
    ) -> None:
        self._request, self._joint, self._groups, self._twin = request, joint, groups, twin
        self._others = _held_already(joint, groups, draws_gusset(joint, [groups]))
        self._least = max(request.least(each) for each in (groups, twin) if each)
        self._least = max(self._least, sum(start.counts.get(index, 0) for index in groups.indices))
        self._concessions = [each for each in Concession if each >= start.concession]
        self._keeps = request.keep and start == _AS_USUAL
        self._plain = LayoutProblem(joint, request.basis, groups, circles=True)
        self.problem = self._plain
        """The last that was tried."""

    def _choices(self, circles: bool, target: float, tolerance: float, overhang: bool) -> Choices:
        self.problem = LayoutProblem(
            self._joint,
            self._request.basis,
            self._groups,
            circles=circles,
            overhang=overhang,
            tolerance=tolerance,
            twin=self._twin,
        )
        mirrors, cancelled = mirrors_of(self._joint), self._request.cancelled
        return Choices(self.problem, target, self._least, self._others, mirrors, cancelled)

    def _demands(self) -> Iterator[tuple[float, float, bool]]:
        """The target, the tolerance, and whether the gusset may cross the roof line."""
        rules = self._request.basis.sizing
        tolerance = rules.tolerance_of(self._groups.group.fastener)
        for target, play in dict.fromkeys(
            [(rules.target, tolerance), (1.0, tolerance), (1.0, 0.0)]
        ):
            yield target, play, False
            if self.problem.roof_takes_room():
                yield target, play, True

    def find(self) -> tuple[Choices, Layout] | None:
        kinds = [True] if must_take_circles(self._plain) else [False]
        if kinds == [False] and may_take_circles(self._plain):
            kinds = [True, False]
        for demands in self._demands():
            every = [self._choices(circles, *demands) for circles in kinds]
            if self._keeps and (kept := every[-1].present):
                return every[-1], kept
            for concession in self._concessions:
                found: tuple[Choices, Layout] | None = None
                for choices in every:
                    # Rows are taken instead of circles only if they need fewer fasteners.
                    layout = choices.first(concession, found[1].fasteners - 1 if found else None)
                    found = (choices, layout) if layout else found
                if found:
                    return found
        return None


def _search_from(request: Request, start: _Start) -> Outcome:
    empty = joint = emptied(request.joint, request.to_size)
    waiting, every, layouts = list(request.to_size), [], []
    while waiting:
        groups = waiting.pop(0)
        twin = _twin_of(request, joint, groups, waiting)
        first = _FirstLayout(request, joint, groups, twin, start)
        found = first.find()
        if found is None:
            return Outcome(None, advice.on_no_room(first.problem, first.problem.least()))
        choices, layout = found
        joint = with_patterns(joint, choices.patterns(layout))
        waiting = [each for each in waiting if each is not twin]
        every.append(choices)
        layouts.append(layout)
    trial = Search(empty, request, every).run(layouts)
    if trial.passes:
        return Outcome(trial.result.joint, checked=trial.result)
    checks = checks_of_layout(trial.result, request.to_size, plate=True)
    return Outcome(None, advice.on_nearest_miss(trial.result, checks), nearest=trial.result)


def _fresh_starts(nearest: Joint) -> Iterator[_Start]:
    """Half as many fasteners again in every group; then rows off the axis; then close rows."""
    counts = (group.count for group in nearest.groups)
    yield _Start({index: count + max(count // 2, 2) for index, count in enumerate(counts)})
    yield _Start({}, Concession.OFF_CENTRE)
    yield _Start({}, Concession.NARROW)


def size_for_workshop(request: Request) -> Outcome:
    """The search changes one group at a time, and a failing plate may need them all to change."""
    outcome = _search_from(request, _AS_USUAL)
    if request.quick or outcome.nearest is None or outcome.is_hopeless:
        return outcome
    starts = _fresh_starts(outcome.nearest.joint) if outcome.too_weak == {PLATE} else ()
    again = (_search_from(request, start) for start in starts)
    return next((each for each in again if each.joint), outcome)
