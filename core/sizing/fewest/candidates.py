"""The screened layouts of one problem with one number of fasteners.

A layout is a row of choices: its family's own, then how it lies across the member, which room
holds it, and where along the member it starts from. There are too many to list, so the candidates starts
from the likely ones and a fixed random sample, and grows by changing one choice of its best.
"""

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from core.model import Pattern
from core.sizing.fewest.symmetry import mirror_axes
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.screen import screen
from geometry.arrays import Flags, Floats, Ints

_STATIONS = (0, 0.25, 0.5, 0.65, 0.8, 1, 1.2, 1.4, 1.7, 2, 2.5, 3, -0.25, -0.5, -1)
"""Where a layout's middle may be, in depths of the member from the problem's anchor."""
_ALIGNMENTS = 9
_ON_THE_ANCHOR = (0, 4)
"""The alignments that put a shape's middle, or its centroid, on the anchor."""
_POINTS_PER_ROUND = 24_000
_SAMPLE = (150, 1500)

# What each must save, as a share of the gusset.
_HALF_MILLIMETRES, _ASYMMETRY = 0.03, 1.0
# Among equal gussets: the least eccentricity, then rows that are spread over the depth.
_ECCENTRICITY, _BUNCHING = 0.01, 0.002


class Patterns(Protocol):
    """Patterns of `count` fasteners. Of each choice's `options`, the first `likely` are usual."""

    @property
    def count(self) -> int: ...

    @property
    def options(self) -> tuple[int, ...]: ...

    @property
    def likely(self) -> tuple[int, ...]: ...

    def shapes(self, choices: Ints, /) -> tuple[Floats, Floats]:
        """The points of each row of choices, anywhere, and how unusual each shape is."""

    def patterns(self, choice: Ints, points: Floats, flip: int, parts: int, /) -> list[Pattern]:
        """A placed shape as the patterns of `parts` groups, with v multiplied by `flip`."""


def _is_lopsided(layouts: Floats, axis: int) -> Flags:
    """Whether a change of sign along `axis` changes the layout: a sum that is odd in it is left."""
    odd, even = layouts[..., axis], layouts[..., 1 - axis]
    return np.asarray(np.abs((odd * np.cos(0.37 * even + 0.11 * odd * odd)).sum(axis=1)) > 1e-6)


class Candidates:
    """`used` is each layout's screened utilisation, and `handicap` a factor on its area."""

    def __init__(self, problem: LayoutProblem, family: Patterns) -> None:
        self.problem, self.family, self._mirror_axes = problem, family, mirror_axes(problem)
        self._options = (*family.options, _ALIGNMENTS, len(problem.areas), len(_STATIONS))
        self._random = np.random.default_rng(0)
        weight = (family.count + len(problem.fixed)) * math.sqrt(len(problem.actions))
        self._batch = int(np.clip(_POINTS_PER_ROUND / weight, *_SAMPLE))
        self._signature = self._random.random((family.count, 2))
        self._seen: set[float] = set()
        self._choices = np.zeros((0, len(self._options)), dtype=np.intp)
        self.rejected: dict[int, float] = {}
        """The layouts that fail whatever the other groups do, each with its excess."""
        self._grown: set[int] = set()
        self.layouts = np.zeros((0, family.count, 2))
        self.used, self.handicap = np.zeros(0), np.zeros(0)
        likely = np.minimum((*family.likely, 3, len(problem.areas), 1), self._options)
        self._add(self._sample(likely.tolist(), 2 * self._batch))
        self._add(self._sample(self._options, self._batch))

    def __len__(self) -> int:
        return len(self.used)

    @property
    def count(self) -> int:
        return self.family.count

    def _sample(self, options: Sequence[int], size: int) -> Ints:
        if math.prod(options) <= size:
            return np.indices(options).reshape(len(options), -1).T
        return self._random.integers(options, size=(size, len(options)))

    def _across(self, shapes: Floats, alignment: Ints, room: Ints) -> Floats:
        """The shift along v: centred on the anchor, the member or a band, or flush with a band."""
        problem, v = self.problem, shapes[..., 1]
        bands = np.array([(*each.neck, *each.whole) for each in problem.areas])[room].T
        low, high = v.min(axis=1), v.max(axis=1)
        middle = v.mean(axis=1) if problem.circles else (low + high) / 2
        shifts = [problem.anchor[1] - middle]
        shifts += [np.round((bands[i] + bands[i + 1]) / 2 - middle) for i in (0, 2)]
        shifts += [np.round(2 * problem.member.offset) / 2 - middle]
        shifts += [np.round(problem.anchor[1] - v.mean(axis=1))]
        shifts += [np.ceil(bands[i] - low) for i in (0, 2)]
        shifts += [np.floor(bands[i] - high) for i in (1, 3)]
        return np.array(shifts)[alignment, np.arange(len(v))]

    def _placed(self, choices: Ints) -> tuple[Floats, Floats]:
        problem = self.problem
        layouts, oddness = self.family.shapes(choices[:, :-3])
        alignment, room, station = choices[:, -3:].T
        layouts[..., 1] += self._across(layouts, alignment, room)[:, None]
        wanted = problem.member.depth * np.array(_STATIONS)[station] - layouts[..., 0].mean(axis=1)
        layouts[..., 0] += (problem.anchor[0] + np.round(wanted))[:, None]
        for index, each in enumerate(problem.areas):
            if (inside := room == index).any():
                layouts[inside, :, 0] += each.nearest_shift(layouts[inside])[:, None]
        return layouts, oddness

    def _handicap(self, layouts: Floats, oddness: Floats) -> Floats:
        problem, v = self.problem, layouts[..., 1]
        u_c, v_c = (layouts.mean(axis=1) - problem.anchor).T
        normal, shear = problem.actions[:, :1], problem.actions[:, 1:2]
        lever = np.abs(normal * v_c - shear * u_c).max(axis=0) / max(
            problem.sliding.sizes.max(), 1e-6
        )
        offset = (lever + np.hypot(u_c, v_c) / 2) / problem.member.depth
        handicap = 1 + oddness + _ECCENTRICITY * offset
        if problem.circles:
            return np.asarray(handicap * (1 + 100 * offset if problem.groups.group.to else 1))
        handicap += _BUNCHING * (1 - np.ptp(v, axis=1) / problem.member.depth)
        handicap += _HALF_MILLIMETRES * (v % 1 != 0).any(axis=1)
        for axis in self._mirror_axes:
            handicap += _ASYMMETRY * _is_lopsided(layouts, axis)
        return np.asarray(handicap)

    def _add(self, choices: Ints) -> None:
        layouts, oddness = self._placed(choices)
        fitting = np.flatnonzero(np.isfinite(layouts[:, 0, 0]))
        fitting = fitting[np.argsort(oddness[fitting], kind="stable")]
        signatures = (layouts[fitting] * self._signature).sum(axis=(1, 2)).round(6)
        fresh = []
        for index, signature in zip(fitting.tolist(), signatures.tolist(), strict=True):
            if signature not in self._seen:
                self._seen.add(signature)
                fresh.append(index)
        if fresh:
            layouts = layouts[fresh]
            self._choices = np.concatenate([self._choices, choices[fresh]])
            self.layouts = np.concatenate([self.layouts, layouts])
            self.used = np.append(self.used, screen(self.problem, layouts))
            self.handicap = np.append(self.handicap, self._handicap(layouts, oddness[fresh]))

    def grow(self, ranking: Ints) -> None:
        """Add what differs by one choice from the first few layouts of `ranking`."""
        gene = np.repeat(np.arange(len(self._options)), self._options)
        values = np.concatenate([np.arange(options) for options in self._options])
        width = max(1, self._batch // len(gene))
        parents = [index for index in ranking[:width].tolist() if index not in self._grown]
        if parents:
            self._grown.update(parents)
            children = np.repeat(self._choices[parents][:, None], len(gene), axis=1)
            children[:, np.arange(len(gene)), gene] = values
            self._add(children.reshape(-1, len(self._options)))

    def centred(self, index: int) -> list[int]:
        """The same shape centred across the member, wherever that passes the screen."""
        choices = self._choices[[index] * len(_ON_THE_ANCHOR)]
        choices[:, -3] = _ON_THE_ANCHOR
        self._add(choices)
        apart = np.abs(self.layouts[:, None] - self._placed(choices)[0]).max(axis=(2, 3))
        return list(np.flatnonzero((apart.min(axis=1) < 1e-6) & (self.used <= 1)).tolist())

    def strengthen(self, rounds: int) -> float:
        """Look for layouts that pass the screen, and return the lowest utilisation found."""
        for _ in range(rounds):
            if (self.used <= 1).sum() > self._batch / 20 or not len(self):
                break
            self.grow(np.argsort(self.used.round(9), kind="stable"))
        return float(self.used.min(initial=math.inf))

    def patterns(self, index: int, flip: int = 1) -> list[Pattern]:
        choice, parts = self._choices[index, :-3], len(self.problem.groups.indices)
        return self.family.patterns(choice, self.layouts[index], flip, parts)
