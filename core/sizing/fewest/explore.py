"""Which layouts of a candidates to put before the full check, which has time for a few dozen.

The screen knows nothing of splitting, shear, blocks or the plate. When one of those fails, a
Gaussian process fitted to the verdicts so far says which layout is likeliest to pass.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np

from core.checks import JointResult
from core.sizing.fewest.candidates import Candidates
from core.sizing.fewest.gusset import GussetEstimate
from geometry.arrays import Floats, Ints

_TRIALS_TO_PASS = 22
_BOLDNESS = (1.5, 1, 0.5, 0, 0.7, 0.3, 0, -0.3, 0, -0.5)
"""For each trial at a smaller gusset: the deviations by which it may be forecast to fail."""
_MARGIN = 0.02
_PATIENCE = 7
"""Trials without progress after which a clear failure is taken to be final."""
_CLEAR_FAILURE = math.log(1.1)
_OUTLINES = 24
_ESTIMATE_ERROR = 1.25
_ALIKE = 0.25
_WORTHWHILE = 0.002


@dataclass(frozen=True, eq=False)
class Verdict:
    """`excess` is the logarithm of the utilisation that the screen did not foresee."""

    result: JointResult
    excess: float


@dataclass(frozen=True, eq=False)
class Trial:
    candidates: Candidates
    index: int
    verdict: Verdict
    cost: float

    @property
    def passes(self) -> bool:
        return self.verdict.excess <= 0

    @property
    def merit(self) -> tuple[float, float]:
        """Lower is better."""
        return round(max(self.verdict.excess, 0.0), 9), self.cost


def _features(candidates: Candidates, chosen: Ints) -> Floats:
    """What the unscreened checks depend on: extent, place, slant, and holes in one section."""
    layouts = candidates.layouts[chosen] / candidates.problem.member.depth
    u, v = layouts[..., 0], layouts[..., 1]
    slant = ((u - u.mean(axis=1, keepdims=True)) * v).mean(axis=1)
    rows = 1 + (np.diff(np.sort(v, axis=1), axis=1) > 1e-6).sum(axis=1)
    extents = (u.min(axis=1), u.max(axis=1), 3 * v.min(axis=1), 3 * v.max(axis=1))
    spreads = (2 * u.std(axis=1), 4 * v.mean(axis=1), 8 * slant, np.log(rows) / 2)
    return np.column_stack([*extents, *spreads, np.log(np.clip(candidates.used[chosen], 0.05, 2))])


def _forecast(known: Floats, excess: Floats, wanted: Floats) -> tuple[Floats, Floats]:
    """The mean and the deviation of the excess at `wanted`."""
    centre = known.mean(axis=0)
    known, wanted = known - centre, wanted - centre

    def kernel(first: Floats, second: Floats) -> Floats:
        dot = first @ second.T
        apart = (first * first).sum(axis=1)[:, None] + (second * second).sum(axis=1) - 2 * dot
        return np.asarray(0.05 * dot + 0.03 * np.exp(-apart / 0.8))

    between = kernel(wanted, known)
    weights = between @ np.linalg.inv(kernel(known, known) + 2e-5 * np.eye(len(known)))
    variance = 0.05 * (wanted * wanted).sum(axis=1) + 0.03 - (weights * between).sum(axis=1)
    return excess.mean() + weights @ (excess - excess.mean()), np.sqrt(np.maximum(variance, 0.0))


class Exploration:
    """`area` gives the worth of a layout's real gusset, or None where that is not at stake."""

    def __init__(
        self,
        candidates: Candidates,
        estimate: GussetEstimate,
        judge: Callable[[int], Verdict],
        area: Callable[[int], float | None],
    ) -> None:
        self._candidates, self._estimate, self._judge, self._area = (
            candidates,
            estimate,
            judge,
            cache(area),
        )
        self._dismissed: list[int] = []
        self._trials: dict[int, Trial] = {}

    @property
    def best(self) -> Trial:
        return min(self._trials.values(), key=lambda trial: trial.merit)

    def _costs(self) -> Floats:
        return (self._estimate.areas() * self._candidates.handicap).round(3)

    def _cost(self, index: int) -> float:
        area = self._area(index) or self._estimate.areas()[index]
        return round(float(area * self._candidates.handicap[index]), 3)

    def attempt(self, index: int) -> Trial:
        if index not in self._trials:
            self._trials[index] = Trial(
                self._candidates, index, self._judge(index), self._cost(index)
            )
        return self._trials[index]

    def _untried(self, limit: float = math.inf) -> Ints:
        """Those that pass the screen and cost less than `limit`, cheapest first."""
        costs = self._costs()
        costs[[*self._trials, *self._candidates.rejected]] = np.inf
        order = np.argsort(costs, kind="stable")
        return order[costs[order] < limit]

    def _outlook(self, candidates: Ints) -> tuple[Floats, Floats]:
        excess = self._candidates.rejected | {i: t.verdict.excess for i, t in self._trials.items()}
        known = _features(self._candidates, np.array(list(excess)))
        values = np.clip(list(excess.values()), -0.7, 2.0)
        return _forecast(known, values, _features(self._candidates, candidates))

    def find_pass(self) -> Trial:
        """The first layout found to pass, or else the nearest miss. The candidates is not empty."""
        cheapest = self._untried()
        if not any(trial.passes for trial in self._trials.values()):
            self.attempt(int(cheapest[0] if len(cheapest) else self._candidates.used.argmin()))
        idle = 0
        for _ in range(_TRIALS_TO_PASS):
            best = self.best
            if best.passes or idle >= _PATIENCE * (1 if best.merit[0] > _CLEAR_FAILURE else 2):
                break
            if idle == 2:
                self._candidates.grow(np.array([best.index]))
            if not len(candidates := self._untried()):
                break
            mean, deviation = self._outlook(candidates)
            hope = (mean - deviation * (0.7 if idle % 2 else 0.15)).round(6)
            # The cheapest that is hoped to pass, or else the most hopeful.
            trial = self.attempt(int(candidates[np.maximum(hope, -_MARGIN * idle).argmin()]))
            idle = 0 if trial.verdict.excess < best.verdict.excess - 0.005 else idle + 1
        return self.best

    def shrink(self) -> Trial:
        """From a layout that passes, to the one with the best gusset: boldly, then less so."""
        for step, boldness in enumerate(_BOLDNESS):
            if step in (0, 1, 4):
                self._candidates.grow(np.append(self.best.index, self._promising(boldness)))
            index = self._smaller(self._promising(boldness))
            if index is not None:
                self.attempt(index)
        for centred in self._candidates.centred(self.best.index):
            if self._cost(centred) < self.best.cost:
                self.attempt(centred)
        return self.best

    def _promising(self, boldness: float) -> Ints:
        """Those that may cost less than the best and may pass, cheapest first."""
        best = self.best
        doubt = _ESTIMATE_ERROR if self._area(best.index) else 1.0
        candidates = self._untried(self._costs()[best.index] * doubt)
        failures = self._candidates.rejected or not all(t.passes for t in self._trials.values())
        if not (failures and len(candidates)):
            return candidates
        mean, deviation = self._outlook(candidates)
        return candidates[(mean - boldness * deviation).round(6) <= 0]

    def _smaller(self, candidates: Ints) -> int | None:
        """The first whose real outline beats the best. One that does not rules out its like."""
        features, costs = _features(self._candidates, candidates)[:, :-1], self._costs()
        left = np.ones(len(candidates), dtype=bool)

        def rule_out(index: int) -> None:
            apart = np.abs(features - _features(self._candidates, np.array([index]))[:, :-1]).max(
                axis=1
            )
            left[(apart < _ALIKE) & (costs[candidates] > costs[index] * (1 - _WORTHWHILE))] = False

        for index in (self.best.index, *self._dismissed):
            rule_out(index)
        while left.any() and len(self._dismissed) < _OUTLINES:
            index = int(candidates[left.argmax()])
            if self._cost(index) < self.best.cost:
                return index
            self._dismissed.append(index)
            rule_out(index)
        return None
