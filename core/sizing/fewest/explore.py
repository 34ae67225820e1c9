"""Which of the candidates to put before the full check, which has time for a few dozen.

The cheapest is tried first. If it fails, the forecast points to the one likeliest to pass. Once
one passes, those with a smaller gusset are tried.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np

from core.checks import JointResult
from core.sizing.fewest.candidates import Candidates
from core.sizing.fewest.forecast import Forecast, forecast, traits_of
from core.sizing.fewest.gusset import GussetEstimate
from geometry.arrays import Floats, Ints

# These figures were tuned on random joints: larger ones took longer and found nothing better.
_MOST_TRIALS = 22
_PATIENCE = 7
"""Trials without progress after which a clear failure is final. A near miss gets twice that."""
_CLEAR_FAILURE = math.log(1.1)
_PROGRESS = 0.005
"""The fall in utilisation that counts as progress."""
_CAUTIOUS, _DARING = 0.15, 0.7
"""Taken in turn: the share of its doubt by which a layout is hoped to beat its forecast."""
_MARGIN = 0.02
"""Each trial without progress asks the next to be forecast to pass by this much more."""
_BOLDNESS = (1.5, 1, 0.5, 0, 0.7, 0.3, 0, -0.3, 0, -0.5)
"""For each trial at a smaller gusset: the doubts by which it may be forecast to fail."""
_VARIED_BEFORE = (0, 1, 4)
"""Those of these trials before which more candidates are made."""
_MOST_OUTLINES = 24
"""Real outlines that may turn out no smaller before the search stops drawing them."""
_ESTIMATE_ERROR = 1.25
"""How far the estimate of a gusset's area may be out."""
_ALIKE = 0.25
"""Layouts whose traits all differ by less than this have much the same gusset."""
_WORTHWHILE = 0.002
"""The share of a gusset that is worth drawing another outline for."""


@dataclass(frozen=True, eq=False)
class Verdict:
    """`excess` is the logarithm of the utilisation that the screen did not foresee."""

    result: JointResult
    excess: float


@dataclass(frozen=True, eq=False)
class Trial:
    """One of the candidates, checked in full. `cost` is its gusset's area, more if it is odd."""

    candidates: Candidates
    index: int
    verdict: Verdict
    cost: float

    @property
    def passes(self) -> bool:
        return self.verdict.excess <= 0

    @property
    def merit(self) -> tuple[float, float]:
        """How far it fails, then its cost. Lower is better."""
        return round(max(self.verdict.excess, 0.0), 9), self.cost


class Exploration:
    """The trials made among the candidates of one count.

    `judge` checks a candidate in full. `area` gives what its real gusset counts for, or None where
    the gusset is not at stake.
    """

    def __init__(
        self,
        candidates: Candidates,
        estimate: GussetEstimate,
        judge: Callable[[int], Verdict],
        area: Callable[[int], float | None],
    ) -> None:
        self._candidates, self._estimate = candidates, estimate
        self._judge, self._area = judge, cache(area)
        self._no_smaller: list[int] = []
        self._trials: dict[int, Trial] = {}

    @property
    def best(self) -> Trial:
        return min(self._trials.values(), key=lambda trial: trial.merit)

    def _estimated_costs(self) -> Floats:
        return (self._estimate.areas() * self._candidates.handicap).round(3)

    def _cost(self, index: int) -> float:
        area = self._area(index) or self._estimate.areas()[index]
        return round(float(area * self._candidates.handicap[index]), 3)

    def attempt(self, index: int) -> Trial:
        if index not in self._trials:
            verdict = self._judge(index)
            self._trials[index] = Trial(self._candidates, index, verdict, self._cost(index))
        return self._trials[index]

    def _untried(self, limit: float = math.inf) -> Ints:
        """Those that pass the screen and cost less than `limit`, cheapest first."""
        costs = self._estimated_costs()
        costs[[*self._trials, *self._candidates.rejected]] = np.inf
        order = np.argsort(costs, kind="stable")
        return order[costs[order] < limit]

    def _forecast(self, untried: Ints) -> Forecast:
        results = {index: trial.verdict.excess for index, trial in self._trials.items()}
        return forecast(self._candidates, self._candidates.rejected | results, untried)

    def find_pass(self) -> Trial:
        """The first layout found to pass, or else the nearest miss."""
        cheapest = self._untried()
        if not any(trial.passes for trial in self._trials.values()):
            self.attempt(int(cheapest[0] if len(cheapest) else self._candidates.used.argmin()))
        idle = 0
        for _ in range(_MOST_TRIALS):
            best = self.best
            if best.passes or idle >= _PATIENCE * (1 if best.merit[0] > _CLEAR_FAILURE else 2):
                break
            if idle == 2:
                self._candidates.vary(np.array([best.index]))
            if not len(untried := self._untried()):
                break
            excess, doubt = self._forecast(untried)
            hope = (excess - doubt * (_DARING if idle % 2 else _CAUTIOUS)).round(6)
            # The cheapest that is hoped to pass, or else the most hopeful.
            trial = self.attempt(int(untried[np.maximum(hope, -_MARGIN * idle).argmin()]))
            idle = 0 if trial.verdict.excess < best.verdict.excess - _PROGRESS else idle + 1
        return self.best

    def shrink(self) -> Trial:
        """From a layout that passes, to the one with the best gusset: boldly, then less so."""
        for step, boldness in enumerate(_BOLDNESS):
            if step in _VARIED_BEFORE:
                self._candidates.vary(np.append(self.best.index, self._promising(boldness)))
            index = self._first_smaller(self._promising(boldness))
            if index is not None:
                self.attempt(index)
        for centred in self._candidates.centred(self.best.index):
            if self._cost(centred) < self.best.cost:
                self.attempt(centred)
        return self.best

    def _promising(self, boldness: float) -> Ints:
        """Those that may cost less than the best and may pass, cheapest first."""
        best = self.best
        error = _ESTIMATE_ERROR if self._area(best.index) else 1.0
        untried = self._untried(self._estimated_costs()[best.index] * error)
        failures = self._candidates.rejected or not all(t.passes for t in self._trials.values())
        if not (failures and len(untried)):
            return untried
        excess, doubt = self._forecast(untried)
        return untried[(excess - boldness * doubt).round(6) <= 0]

    def _first_smaller(self, untried: Ints) -> int | None:
        """The first whose real gusset beats the best. One that does not rules out those like it."""
        traits, costs = traits_of(self._candidates, untried), self._estimated_costs()
        left = np.ones(len(untried), dtype=bool)

        def rule_out(index: int) -> None:
            apart = np.abs(traits - traits_of(self._candidates, np.array([index]))).max(axis=1)
            left[(apart < _ALIKE) & (costs[untried] > costs[index] * (1 - _WORTHWHILE))] = False

        for index in (self.best.index, *self._no_smaller):
            rule_out(index)
        while left.any() and len(self._no_smaller) < _MOST_OUTLINES:
            index = int(untried[left.argmax()])
            if self._cost(index) < self.best.cost:
                return index
            self._no_smaller.append(index)
            rule_out(index)
        return None
