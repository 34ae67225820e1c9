"""One layout that the search has to find, and the groups that will take it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from core.model import Pattern
from core.model.errors import MAX_FASTENERS
from core.sizing.fewest.candidates import Candidates, Patterns
from core.sizing.fewest.explore import Trial
from core.sizing.groups_to_size import GroupsToSize
from core.sizing.layouts.problem import LayoutProblem

_STRENGTHENING_ROUNDS = 4
"""Of varying the least loaded layouts before a count is given up. It bounds the time."""


@dataclass(eq=False)
class Task:
    """`patterns_of` lists the patterns with a given count, from `least` to `most`.

    `images` are the like members that take the same layout, each with its factor on v: −1 for a
    mirror image. `best` is the layout now in the joint or, where none passes, the nearest miss.
    """

    problem: LayoutProblem
    patterns_of: Callable[[LayoutProblem, int], Patterns | None]
    least: int
    most: int = MAX_FASTENERS
    images: list[tuple[LayoutProblem, int]] = field(default_factory=list)
    best: Trial | None = None
    _by_count: dict[int, Candidates | None] = field(default_factory=dict)

    @property
    def copies(self) -> list[tuple[LayoutProblem, int]]:
        return [(self.problem, 1), *self.images]

    @property
    def to_size(self) -> list[GroupsToSize]:
        return [problem.groups for problem, _ in self.copies]

    @property
    def passes(self) -> bool:
        return self.best is not None and self.best.passes

    @property
    def count(self) -> int:
        return self.best.candidates.count if self.best else 0

    def candidates(self, count: int, quick: bool) -> Candidates | None:
        """None if that many fasteners find no place."""
        if count not in self._by_count:
            patterns = self.patterns_of(self.problem, count)
            found = Candidates(self.problem, patterns, quick) if patterns else None
            if found:
                found.strengthen(_STRENGTHENING_ROUNDS)
            self._by_count[count] = found or None
        return self._by_count[count]

    def patterns(self, candidates: Candidates, index: int) -> dict[int, Pattern | None]:
        """By the index of the group."""
        found: dict[int, Pattern | None] = {}
        for problem, flip in self.copies:
            found.update(zip(problem.groups.indices, candidates.patterns(index, flip), strict=True))
        return found
