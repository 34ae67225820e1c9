"""From a first layout of every group to one that meets the target, the way an engineer would.

The first layouts are the cheapest whose fasteners are strong enough. The full check then shows
what the timber or the plate cannot take. For the worst fault, each remedy is tried, and the best
is kept. When no fault is left, what the remedies overdid is taken back.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from core.checks import Check, JointResult, Nature, check_as_stated
from core.model import PLATE, Joint, Pattern
from core.progress import stop_if
from core.sizing.groups_to_size import checks_of_layout, with_patterns
from core.sizing.request import Request
from core.sizing.workshop import remedies
from core.sizing.workshop.choices import Choices
from core.sizing.workshop.gusset.sizes import LARGEST, draws_gusset, with_gusset
from core.sizing.workshop.layout import Layout

# These figures were tuned on random joints. They steer the search, and never decide a verdict.
_MOST_REMEDIES = 12
"""One after another. On several hundred random joints, no layout that passes needed more."""
_MOST_ECONOMIES = 4
"""For each group. Each rules out a good part of the layouts that are left to try."""
_PROGRESS = 0.015
"""The fall in utilisation for which a remedy is worth keeping."""
_FAILING = 10.0
"""A failure weighs this many times as much as a lack of reserve."""
_FOR_FAILING, _FOR_MISPLACING = 0.02, 0.1
"""Added to any failure of strength, or of a distance, so that only just failing still counts."""
_WORST_SHORTFALL = 3.0
"""A distance that is short by more than this factor is no worse, since it may be nil."""
_HOPELESS, _WORTH_GOING_ON = 1.5, 0.1
"""From that utilisation a remedy must gain this share, or the search gives up."""


class Proposal(NamedTuple):
    """A layout for each of the search's groups, and how much the gusset is enlarged."""

    layouts: tuple[Layout, ...]
    enlargement: int = 0

    def with_layout(self, number: int, layout: Layout) -> "Proposal":
        layouts = (*self.layouts[:number], layout, *self.layouts[number + 1 :])
        return Proposal(layouts, self.enlargement)


def _excess(check: Check, target: float) -> float:
    """How far a check is from what is asked; 0 if it is met.

    It is a logarithm, so that a tenth gained counts the same on any check.
    """
    if check.nature is not Nature.STRENGTH:
        shortfall = min(check.utilisation, _WORST_SHORTFALL)
        return 0.0 if check.passes else _FAILING * (math.log(shortfall) + _FOR_MISPLACING)
    over_target = math.log(max(check.utilisation / target, 1.0))
    failure = _FAILING * (math.log(check.utilisation) + _FOR_FAILING) if not check.passes else 0.0
    return over_target + failure


@dataclass(frozen=True, eq=False)
class Trial:
    """A design, checked in full. `faults` are the checks above the target, the worst first."""

    design: Proposal
    result: JointResult
    faults: list[Check]
    excess: float

    @property
    def passes(self) -> bool:
        return all(fault.passes for fault in self.faults)

    @cached_property
    def price(self) -> tuple[int, int, float]:
        """Lower is better: the rules given up, then the fasteners, then the panel."""
        concessions = sum(layout.concession for layout in self.design.layouts)
        plate = self.result.plate
        return concessions, self.result.joint.count, round(plate.area if plate else 0.0)


def _kind(check: Check) -> tuple[str, str]:
    return check.id, check.part


class Search:
    """`joint` has its groups empty, and each of `groups` holds the choices of one or of twins."""

    def __init__(self, joint: Joint, request: Request, groups: Sequence[Choices]) -> None:
        self._joint, self._request, self._basis, self._groups = (
            joint,
            request,
            request.basis,
            groups,
        )
        problems = [choices.problem for choices in groups]
        self._to_size = [each for p in problems for each in (p.groups, p.twin) if each]
        self._draws = draws_gusset(joint, self._to_size)
        self._trials: dict[Proposal, Trial] = {}

    def run(self, layouts: Sequence[Layout]) -> Trial:
        """The best design found from those first layouts, or else the nearest miss."""
        first = self._check(Proposal(tuple(layouts)))
        trial = self._cure(first)
        if not trial.passes:
            return trial
        # A remedy that gained next to nothing is not worth its fasteners or its panel.
        as_good = (t for t in self._trials.values() if self._is_as_good(t, trial))
        trial = min(as_good, key=lambda each: each.price)
        for number in range(len(self._groups)):
            trial = self._economise(trial, number, first.design.layouts[number])
        for enlargement in range(trial.design.enlargement):
            smaller = self._check(trial.design._replace(enlargement=enlargement))
            if self._is_as_good(smaller, trial):
                return self._with_like_spacings(smaller)
        return self._with_like_spacings(trial)

    def _check(self, design: Proposal) -> Trial:
        if design not in self._trials:
            stop_if(self._request.cancelled)
            patterns: dict[int, Pattern | None] = {}
            for choices, layout in zip(self._groups, design.layouts, strict=True):
                patterns |= choices.patterns(layout)
            joint = with_patterns(self._joint, patterns)
            if self._draws:
                joint = with_gusset(joint, self._basis, design.enlargement)
            result, target = check_as_stated(joint, self._basis), self._basis.sizing.target
            own = checks_of_layout(result, self._to_size, plate=True)
            faults = [check for check in own if _excess(check, target)]
            faults.sort(key=lambda check: -round(_excess(check, target), 9))
            excess = round(sum(_excess(check, target) for check in faults), 9)
            self._trials[design] = Trial(design, result, faults, excess)
        return self._trials[design]

    def _is_as_good(self, trial: Trial, other: Trial) -> bool:
        """Where the target is out of reach anyway, a little more over it makes no difference."""
        allowance = 2 * _PROGRESS if other.faults else 0.0
        return trial.passes and trial.excess <= other.excess + allowance

    def _cure(self, trial: Trial) -> Trial:
        """Take the worst fault in turn: rearrange the fasteners, or failing that add some."""
        incurable: set[tuple[str, str]] = set()
        for _ in range(_MOST_REMEDIES):
            fault = next((f for f in trial.faults if _kind(f) not in incurable), None)
            if fault is None:
                break
            better = self._best_remedy(trial, fault, self._rearrangements(trial.design, fault))
            better = better or self._best_remedy(trial, fault, self._additions(trial.design, fault))
            if better:
                trial = better
            elif fault.passes:
                incurable.add(_kind(fault))
            else:
                break
        return trial

    def _best_remedy(self, trial: Trial, fault: Check, designs: Iterator[Proposal]) -> Trial | None:
        """The first that cures the fault, or else the one that gains most, if any does."""
        gain = _PROGRESS if fault.passes else _PROGRESS * _FAILING / 2
        if fault.nature is Nature.STRENGTH and fault.utilisation > _HOPELESS:
            gain = _WORTH_GOING_ON * _FAILING
        tried = []
        for each in map(self._check, designs):
            cured = all(_kind(other) != _kind(fault) for other in each.faults)
            if cured and each.excess < trial.excess:
                return each
            if each.excess < trial.excess - gain:
                tried.append(each)
        return min(tried, key=lambda each: each.excess, default=None)

    def _suspects(self, fault: Check) -> list[int]:
        """The groups that bear on a check, the one that it names first."""
        named, others = [], []
        for number, choices in enumerate(self._groups):
            own = [each for each in (choices.problem.groups, choices.problem.twin) if each]
            if any(fault.group in each.indices for each in own):
                named.append(number)
            elif any(fault.part in (each.group.member, each.group.to or PLATE) for each in own):
                others.append(number)
        return named + others

    def _rearrangements(self, design: Proposal, fault: Check) -> Iterator[Proposal]:
        if self._draws and fault.part == PLATE:
            larger = range(design.enlargement + 1, LARGEST + 1)
            yield from (design._replace(enlargement=each) for each in larger)
        for number in self._suspects(fault):
            layouts = remedies.rearranged(self._groups[number], design.layouts[number], fault)
            yield from (design.with_layout(number, layout) for layout in layouts)

    def _additions(self, design: Proposal, fault: Check) -> Iterator[Proposal]:
        for number in self._suspects(fault):
            layouts = remedies.with_more(self._groups[number], design.layouts[number], fault)
            yield from (design.with_layout(number, layout) for layout in layouts)

    def _economise(self, trial: Trial, number: int, first: Layout) -> Trial:
        """Look between a group's first layout, which fell short, and its present one."""
        choices, short = self._groups[number], [first]
        for _ in range(_MOST_ECONOMIES):
            present = trial.design.layouts[number]
            layout = remedies.cheaper_than(choices, present, short) if present != first else None
            if layout is None:
                break
            cheaper = self._check(trial.design.with_layout(number, layout))
            if self._is_as_good(cheaper, trial) and cheaper.price <= trial.price:
                trial = cheaper
            else:
                short.append(layout)
        return trial

    def _with_like_spacings(self, trial: Trial) -> Trial:
        """Give a group the spacings of the others wherever that costs nothing."""
        for number, choices in enumerate(() if self._request.quick else self._groups):
            layouts = trial.design.layouts
            others = [*layouts[:number], *layouts[number + 1 :]]
            if self._request.keep and layouts[number] == choices.present:
                continue
            if layout := remedies.spaced_like(choices, layouts[number], others):
                alike = self._check(trial.design.with_layout(number, layout))
                if alike.passes and alike.excess <= trial.excess and alike.price <= trial.price:
                    trial = alike
        return trial
