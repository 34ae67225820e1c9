"""The search: the fewest fasteners in each member, then the smallest gusset that passes."""

import math
from collections.abc import Iterable
from functools import partial

from core.checks import Check, Nature, check_as_stated
from core.model.errors import MAX_FASTENERS
from core.progress import stop_if
from core.sizing.fewest.candidates import Candidates
from core.sizing.fewest.explore import Exploration, Trial, Verdict
from core.sizing.fewest.gusset import GussetEstimate, worth
from core.sizing.fewest.task import Task
from core.sizing.groups_to_size import (
    FASTENER_CHECKS,
    checks_of_layout,
    emptied,
    indices_of,
    with_patterns,
)
from core.sizing.layouts.screen import UNEXAMINED
from core.sizing.request import Request

# These figures were tuned on random joints: larger ones took longer and found nothing better.
_PROGRESS = 0.01
"""The fall in utilisation, or in the gusset's area, that counts as a gain."""
_STALLS = 5
"""Counts in a row that bring no progress before the search gives up."""
_COSTLY = 300
"""Each so many fasteners in a group make a stall count once more, since such trials are slow."""
_HOPELESS = math.log(2)
"""Timber or a plate that is loaded to twice its capacity is not saved by more fasteners."""
_STRIDE_PER_STALL = 0.07
"""Each count that brings no progress makes the next step larger by this share."""
_MOST_ROUNDS = 4
"""Of moving every group in turn."""
_LOOK_BACK = 2
"""Counts under the last that failed which are still tried."""
_LESSER_FAILURES = 0.1
"""The weight of each failure beside the worst, so that curing one of two shows as progress."""


def _excess(checks: Iterable[Check]) -> float:
    """The logarithm of the highest utilisation that the screen did not foresee: over 0 fails.

    Lesser failures count a little, to guide the search.
    """
    unforeseen = (c for c in checks if not c.passes or (c.counts and c.id not in FASTENER_CHECKS))
    logs = [
        1.0 if check.nature is Nature.UNVERIFIED else math.log(max(check.utilisation, 1e-3))
        for check in unforeseen
    ]
    return max(logs, default=-1.0) + _LESSER_FAILURES * sum(log for log in logs if log > 0)


def _standing(last: Trial, layouts: Iterable[Trial | None]) -> tuple[float, float]:
    """How far a whole joint fails, then what its gusset counts for. Lower is better."""
    handicap = math.prod(trial.candidates.handicap[trial.index] for trial in layouts if trial)
    area = worth(last.verdict.result.joint, last.verdict.result.basis) or 1.0
    return last.merit[0], round(area * handicap, 6)


def _fasteners_load(trial: Trial) -> float:
    """The least utilisation that the screen found with as many fasteners as that trial."""
    used = float(trial.candidates.used.min())
    return used - UNEXAMINED if used >= UNEXAMINED else used


def _distance_from_passing(trial: Trial | None) -> float:
    """While the fasteners are overloaded, that is the measure; after that, the full check is."""
    if trial is None:
        return math.inf
    used = _fasteners_load(trial)
    return UNEXAMINED + used if used > 1 else trial.merit[0]


def _next_count(count: int, utilisation: float, stalls: int) -> int:
    """The next count to try, at most twice this one.

    More fasteners also add leverage, so the capacity can grow as the square of the count.
    """
    return max(
        count + 1,
        int(count * max(math.sqrt(min(utilisation, 4.0)), 1 + _STRIDE_PER_STALL * stalls)),
    )


class Search:
    """Lays out tasks one after another in `joint`, where they start empty.

    A layout is judged by the checks of its own parts or, once every task has one, with the `whole`
    plate too. A `quick` search takes the first layouts that pass, and does not shrink the gusset.
    """

    def __init__(self, request: Request) -> None:
        self.joint, self.basis = emptied(request.joint, request.to_size), request.basis
        self._cancelled, self._quick = request.cancelled, request.quick
        self.tasks: list[Task] = []

    def _judge(self, task: Task, candidates: Candidates, whole: bool, index: int) -> Verdict:
        """The full check of the joint, with that candidate in the task's groups."""
        stop_if(self._cancelled)
        result = check_as_stated(
            with_patterns(self.joint, task.patterns(candidates, index)), self.basis
        )
        excess = _excess(checks_of_layout(result, task.to_size, plate=False))
        if excess > 0 and task.problem.groups.group.to is None:
            candidates.rejected[index] = excess
        if whole:
            to_size = [groups for each in self.tasks for groups in each.to_size]
            excess = _excess(checks_of_layout(result, to_size, plate=True))
        return Verdict(result, excess)

    def _area(self, task: Task, candidates: Candidates, whole: bool, index: int) -> float | None:
        if not whole or task.problem.groups.group.to is not None:
            return None
        return worth(with_patterns(self.joint, task.patterns(candidates, index)), self.basis)

    def _explore(self, task: Task, count: int, whole: bool) -> Exploration | None:
        stop_if(self._cancelled)
        room = MAX_FASTENERS - emptied(self.joint, task.to_size).count
        candidates = (
            task.candidates(count, self._quick) if count * len(task.to_size) <= room else None
        )
        if candidates is None:
            return None
        copies = [(problem.member.frame, flip) for problem, flip in task.copies]
        estimate = GussetEstimate(candidates, emptied(self.joint, task.to_size), copies)
        judge = partial(self._judge, task, candidates, whole)
        return Exploration(
            candidates, estimate, judge, partial(self._area, task, candidates, whole)
        )

    def _resume(self, task: Task, whole: bool) -> Exploration:
        """An exploration that starts from the task's present layout."""
        exploration = self._explore(task, task.count, whole)
        assert exploration is not None and task.best is not None
        exploration.attempt(task.best.index)
        return exploration

    def _attempt(self, task: Task, count: int, whole: bool) -> Trial | None:
        exploration = self._explore(task, count, whole)
        return exploration.find_pass() if exploration else None

    def _climb(self, task: Task, first: int, whole: bool) -> Trial | None:
        """Add fasteners until a layout passes, or until more of them no longer help."""
        best, stalls, lowest, count = None, 0, math.inf, first
        failed: list[int] = []
        while stalls < _STALLS and count <= task.most:
            trial = self._attempt(task, count, whole)
            if trial and trial.passes:
                # The climb goes in strides, and a rounder count may pass below one that fails.
                skipped = range(max(first, max(failed, default=first) - _LOOK_BACK), count)
                return self._descend(task, trial, [n for n in skipped if n not in failed], whole)
            failed.append(count)
            used = _fasteners_load(trial) if trial else 1.0
            score = _distance_from_passing(trial)
            stalls = 0 if score < lowest - _PROGRESS else stalls + 1 + count // _COSTLY
            if score < lowest:
                best, lowest = trial, score
            if trial and used <= 1:
                if trial.verdict.excess > _HOPELESS and (stalls or count > _COSTLY):
                    break
                used = math.exp(trial.verdict.excess / 2)
            count = min(_next_count(count, used, stalls), max(task.most, count + 1))
        return best

    def _descend(self, task: Task, best: Trial, counts: list[int], whole: bool) -> Trial:
        """The lowest of `counts` that passes, by halving and then one by one; else `best`."""
        while counts:
            middle = len(counts) // 2 if len(counts) > 2 * _LOOK_BACK else 0
            trial = self._attempt(task, counts[middle], whole)
            if trial and trial.passes:
                best, counts = trial, counts[:middle]
            else:
                counts = counts[middle + 1 :]
        return best

    def fewest(self, task: Task) -> None:
        """Give the task the fewest fasteners that pass the checks of their own parts."""
        task.best = self._climb(task, task.least, whole=False)

    def adopt(self, task: Task, trial: Trial) -> None:
        task.best, self.joint = trial, trial.verdict.result.joint
        if task not in self.tasks:
            self.tasks.append(task)

    def _improve(self, task: Task) -> bool:
        """Move one layout, with the others held, towards passing and then a smaller gusset."""
        exploration = self._resume(task, whole=True)
        before = exploration.best
        passes = exploration.find_pass().passes
        after = exploration.shrink() if passes and not self._quick else exploration.best
        self.adopt(task, after)
        if before.passes:
            return after.cost < (1 - _PROGRESS) * before.cost
        return after.passes or after.verdict.excess < before.verdict.excess - _PROGRESS

    def settle(self) -> Trial:
        """Improve each layout in turn until none gains. Returns the last trial."""
        without_gain, last = 0, self.tasks[-1].best
        if self._quick and last and last.verdict.result.passes:
            return last
        for step in range(_MOST_ROUNDS * len(self.tasks)):
            task = self.tasks[step % len(self.tasks)]
            without_gain = 1 if self._improve(task) else without_gain + 1
            if without_gain >= len(self.tasks) or (self._quick and task.passes):
                break
        assert task.best is not None
        return task.best

    def start_again(self, settled: Trial) -> Trial:
        """Settle once more from layouts placed in the reverse order, and keep the better.

        Moving one group at a time cannot leave a place where each holds the other.
        """
        if len(self.tasks) < 2 or self.joint.plate is None or self._quick:
            return settled
        joint, kept = self.joint, [task.best for task in self.tasks]
        self.joint = emptied(joint, [groups for task in self.tasks for groups in task.to_size])
        for task in reversed(self.tasks):
            exploration = self._explore(task, task.count, whole=False)
            assert exploration is not None
            self.adopt(task, exploration.find_pass())
        again = self.settle()
        if _standing(again, (task.best for task in self.tasks)) < _standing(settled, kept):
            return again
        self.joint = joint
        for task, best in zip(self.tasks, kept, strict=True):
            task.best = best
        return settled

    def reinforce(self, trial: Trial) -> Trial:
        """Where the plate still fails, add fasteners to the groups that load the failing cuts."""
        least = {task: task.count for task in self.tasks}
        spent: set[Task] = set()
        for _ in range(2 * len(self.tasks)):
            blamed = {check.group for check in trial.verdict.result.failures}
            suspects = [t for t in self.tasks if t not in spent and t.count < t.most]
            if trial.passes or not suspects:
                break
            task = max(suspects, key=lambda t: not blamed.isdisjoint(indices_of(t.to_size)))
            stronger = self._climb(task, task.count + 1, whole=True)
            if stronger and stronger.merit[0] < max(trial.merit[0] - _PROGRESS, 1e-12):
                self.adopt(task, stronger)
                trial = self.settle()
            else:
                spent.add(task)
        # Then take back what was added in vain.
        for task in self.tasks if trial.passes else ():
            if task.count > least[task]:
                present = self._resume(task, whole=True).best
                counts = list(range(least[task], task.count))
                self.adopt(task, self._descend(task, present, counts, whole=True))
                trial = self.settle()
        return trial
