"""The screened layouts of one connection with one number of fasteners.

A layout is a list of choices: those that make its pattern, then how it is aligned across the
member, which permitted area holds it, and where along the member it starts from. There are too
many to list. So the candidates start as the usual ones and a fixed sample of the rest, and grow by
changing one choice at a time in the best of them.
"""

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from core.model import Pattern
from core.sizing.fewest.symmetry import is_lopsided, mirror_axes
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.screen import screen
from geometry.arrays import Floats, Ints

_STATIONS = (0, 0.25, 0.5, 0.65, 0.8, 1, 1.2, 1.4, 1.7, 2, 2.5, 3, -0.25, -0.5, -1)
"""Where a layout's middle may be, in depths of the member from the problem's anchor."""
_ALIGNMENTS, _USUAL_ALIGNMENTS = 9, 3
"""How many `_shifts_across` gives, and how many of the first of them are usual."""
_ON_THE_ANCHOR = (0, 4)
"""The alignments that put a pattern's middle, or its centroid, on the anchor."""

# These two trade time against thoroughness: one round of the screen takes about 10 ms.
_FASTENERS_PER_ROUND = 24_000
_LAYOUTS_PER_ROUND = (150, 1500)
_QUICKER = 5
"""A quick search screens this many times fewer."""
_PLENTY = 0.05
"""The share of a round that must pass the screen for the search to have enough to choose from."""

# What each oddity must save, as a share of the gusset. They were set by eye on ordinary joints.
_HALF_MILLIMETRES, _ASYMMETRY = 0.03, 1.0
# These only settle ties: the least eccentricity, then rows that are spread over the depth.
_ECCENTRICITY, _CLOSE_ROWS = 0.01, 0.002
_CIRCLE_OFF_ITS_CENTRE = 100
"""So heavy that a circle between two members moves only if it does not fit."""


class Patterns(Protocol):
    """The patterns of `count` fasteners. Each choice has so many `options`, the `usual` first."""

    @property
    def count(self) -> int: ...

    @property
    def options(self) -> tuple[int, ...]: ...

    @property
    def usual(self) -> tuple[int, ...]: ...

    def shapes(self, choices: Ints, /) -> tuple[Floats, Floats]:
        """The points of each list of choices, not yet placed, and how odd each pattern is."""

    def patterns(self, choice: Ints, points: Floats, flip: int, parts: int, /) -> list[Pattern]:
        """A placed pattern as those of `parts` groups, with v multiplied by `flip`."""


class Candidates:
    """`used` is each layout's screened utilisation, and `handicap` a factor on its gusset's area.

    `rejected` holds the layouts that fail whatever the other groups do, each with its excess.
    """

    def __init__(self, problem: LayoutProblem, patterns: Patterns, quick: bool = False) -> None:
        self.problem, self._patterns, self.count = problem, patterns, patterns.count
        self._mirror_axes = mirror_axes(problem)
        self._options = (*patterns.options, _ALIGNMENTS, len(problem.areas), len(_STATIONS))
        self._random = np.random.default_rng(0)
        effort = (self.count + len(problem.fixed)) * math.sqrt(len(problem.actions))
        self._round = int(np.clip(_FASTENERS_PER_ROUND / effort, *_LAYOUTS_PER_ROUND))
        if quick:
            self._round = max(_LAYOUTS_PER_ROUND[0], self._round // _QUICKER)
        self._seen: set[bytes] = set()
        self._varied: set[int] = set()
        self._choices = np.zeros((0, len(self._options)), dtype=np.intp)
        self.layouts = np.zeros((0, self.count, 2))
        self.used, self.handicap = np.zeros(0), np.zeros(0)
        self.rejected: dict[int, float] = {}
        usual = (*patterns.usual, _USUAL_ALIGNMENTS, len(problem.areas), 1)
        self._add(self._sample(np.minimum(usual, self._options).tolist(), 2 * self._round))
        self._add(self._sample(self._options, self._round))

    def __len__(self) -> int:
        return len(self.used)

    def _sample(self, options: Sequence[int], size: int) -> Ints:
        """Every list of choices if there are few enough, or else `size` of them."""
        if math.prod(options) <= size:
            return np.indices(options).reshape(len(options), -1).T
        return self._random.integers(options, size=(size, len(options)))

    def _shifts_across(self, v: Floats, area: Ints) -> Floats:
        """(alignments, layouts): each way to set a pattern across the member."""
        problem = self.problem
        bands = np.array([(*each.neck, *each.whole) for each in problem.areas])[area].T
        neck_low, neck_high, whole_low, whole_high = bands
        low, high = v.min(axis=1), v.max(axis=1)
        middle = v.mean(axis=1) if problem.circles else (low + high) / 2
        return np.array(
            [
                # Its middle on the anchor, in the notched depth, in the whole, or on the axis.
                problem.anchor[1] - middle,
                np.round((neck_low + neck_high) / 2 - middle),
                np.round((whole_low + whole_high) / 2 - middle),
                np.round(2 * problem.member.offset) / 2 - middle,
                # Its centroid on the anchor.
                np.round(problem.anchor[1] - v.mean(axis=1)),
                # Against the lower edge, then the upper, at the notches or beyond them.
                np.ceil(neck_low - low),
                np.ceil(whole_low - low),
                np.floor(neck_high - high),
                np.floor(whole_high - high),
            ]
        )

    def _placed(self, choices: Ints) -> tuple[Floats, Floats]:
        """The layouts, each as near to its station as it fits, and the oddness of each."""
        problem = self.problem
        layouts, oddness = self._patterns.shapes(choices[:, :-3])
        alignment, area, station = choices[:, -3:].T
        across = self._shifts_across(layouts[..., 1], area)[alignment, np.arange(len(layouts))]
        along = problem.member.depth * np.array(_STATIONS)[station] - layouts[..., 0].mean(axis=1)
        layouts += np.column_stack([problem.anchor[0] + np.round(along), across])[:, None]
        for index, permitted in enumerate(problem.areas):
            if (inside := area == index).any():
                layouts[inside, :, 0] += permitted.nearest_shift(layouts[inside])[:, None]
        return layouts, oddness

    def _handicap(self, layouts: Floats, oddness: Floats) -> Floats:
        """1 for a plain, centred, symmetric layout, and more for each oddity."""
        problem, v = self.problem, layouts[..., 1]
        u_c, v_c = (layouts.mean(axis=1) - problem.anchor).T
        normal, shear = problem.actions[:, :1], problem.actions[:, 1:2]
        moment = np.abs(normal * v_c - shear * u_c).max(axis=0)
        lever = moment / max(problem.sliding.sizes.max(), 1e-6)
        eccentricity = (lever + np.hypot(u_c, v_c) / 2) / problem.member.depth
        handicap = 1 + oddness + _ECCENTRICITY * eccentricity
        if problem.circles:
            lapped = problem.groups.group.to is not None
            return np.asarray(handicap * (1 + lapped * _CIRCLE_OFF_ITS_CENTRE * eccentricity))
        handicap += _CLOSE_ROWS * (1 - np.ptp(v, axis=1) / problem.member.depth)
        handicap += _HALF_MILLIMETRES * (v % 1 != 0).any(axis=1)
        for axis in self._mirror_axes:
            handicap += _ASYMMETRY * is_lopsided(layouts, axis)
        return np.asarray(handicap)

    def _add(self, choices: Ints) -> None:
        """Screen those that fit and are new. Of two ways to one layout, the less odd counts."""
        layouts, oddness = self._placed(choices)
        fitting = np.flatnonzero(np.isfinite(layouts[:, 0, 0]))
        rounded, fresh = layouts.round(6) + 0.0, []
        for index in fitting[np.argsort(oddness[fitting], kind="stable")].tolist():
            if (points := rounded[index].tobytes()) not in self._seen:
                self._seen.add(points)
                fresh.append(index)
        if fresh:
            layouts = layouts[fresh]
            self._choices = np.concatenate([self._choices, choices[fresh]])
            self.layouts = np.concatenate([self.layouts, layouts])
            self.used = np.append(self.used, screen(self.problem, layouts))
            self.handicap = np.append(self.handicap, self._handicap(layouts, oddness[fresh]))

    def vary(self, ranking: Ints) -> None:
        """Add what differs by one choice from the first few layouts of `ranking`."""
        which = np.repeat(np.arange(len(self._options)), self._options)
        option = np.concatenate([np.arange(options) for options in self._options])
        few = max(1, self._round // len(which))
        originals = [index for index in ranking[:few].tolist() if index not in self._varied]
        if originals:
            self._varied.update(originals)
            variants = np.repeat(self._choices[originals][:, None], len(which), axis=1)
            variants[:, np.arange(len(which)), which] = option
            self._add(variants.reshape(-1, len(self._options)))

    def centred(self, index: int) -> list[int]:
        """The same pattern centred across the member, wherever that passes the screen."""
        choices = self._choices[[index] * len(_ON_THE_ANCHOR)]
        choices[:, -3] = _ON_THE_ANCHOR
        self._add(choices)
        apart = np.abs(self.layouts[:, None] - self._placed(choices)[0]).max(axis=(2, 3))
        return list(np.flatnonzero((apart.min(axis=1) < 1e-6) & (self.used <= 1)).tolist())

    def strengthen(self, rounds: int) -> None:
        """Vary the least loaded layouts, until plenty pass the screen."""
        for _ in range(rounds):
            if (self.used <= 1).sum() > _PLENTY * self._round or not len(self):
                break
            self.vary(np.argsort(self.used.round(9), kind="stable"))

    def patterns(self, index: int, flip: int = 1) -> list[Pattern]:
        choice, parts = self._choices[index, :-3], len(self.problem.groups.indices)
        return self._patterns.patterns(choice, self.layouts[index], flip, parts)
