"""Rows along the grain: equal or unequal, straight or staggered, square or skewed."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.checks.fasteners.capacity import has_grain
from core.eurocode.fasteners.effective_number import effective_number
from core.model import Grid, Pattern, Points
from core.sizing.layouts.problem import LayoutProblem
from core.sizing.layouts.spacings import pitch_in_steel, slopes
from geometry.arrays import TOLERANCE, Flags, Floats, Ints, as_pairs

_MOST_ROW_COUNTS = 14
"""Numbers of rows that are tried for one count. It bounds the time for very deep members."""
_FREE_SLOPES = (-1.5, -0.6, 0.6, 1.5)
"""du/dv of skewed grids that follow no cut: about 35° and 60° to the grain, each way."""
_USUAL_LENGTH = 2.0
"""Depths of the member over which a row may be stretched to gain leverage."""

# What each departure from a plain grid must save, as a share of the gusset. Set by eye.
_UNEQUAL, _LOPSIDED, _STAGGERED, _ALONG_A_CUT, _SKEWED = 0.3, 0.05, 0.3, 0.03, 0.35


@dataclass(frozen=True, eq=False)
class Form:
    """Which places of a grid hold a fastener."""

    row: Ints
    place: Ints
    oddness: float = 0.0

    @property
    def rows(self) -> int:
        return int(self.row.max()) + 1

    @property
    def per_row(self) -> int:
        return int(self.place.max()) + 1


def form_of(present: Flags, oddness: float = 0.0) -> Form:
    row, place = np.nonzero(present)
    return Form(row, place, oddness)


def _short_rows(rows: int, short: int) -> Iterator[tuple[Sequence[int], float]]:
    """Ways to choose the rows that lack a fastener: evenly about the middle, or to one side."""
    middle = [rows // 2] if rows % 2 and short % 2 else []
    outermost = sorted(set(range(rows)) - {(rows - 1) / 2}, key=lambda r: min(r, rows - 1 - r))
    for order in (outermost, outermost[::-1]):
        chosen = middle + order[: short - len(middle)]
        yield chosen, 0.0 if rows % 2 or not short % 2 else _LOPSIDED
    yield range(short), _LOPSIDED
    yield range(rows - short, rows), _LOPSIDED


def _forms_with(rows: int, count: int, turns: bool) -> Iterator[Form]:
    """The full grid, or one with some rows a fastener short; under a moment, a hollow one too."""
    per_row = math.ceil(count / rows)
    short = rows * per_row - count
    if not short:
        yield form_of(np.ones((rows, per_row), dtype=bool))
    gaps = {0, per_row - 1, per_row // 2} if turns else {0, per_row - 1}
    seen = set()
    for (chosen, oddness), gap in itertools.product(_short_rows(rows, short), sorted(gaps)):
        if short and (key := (frozenset(chosen), gap)) not in seen:
            seen.add(key)
            present = np.ones((rows, per_row), dtype=bool)
            present[list(chosen), gap] = False
            yield form_of(present, _UNEQUAL + oddness + _LOPSIDED * (0 < gap < per_row - 1))
    if turns and count % 2 == 0 and min(rows, per_row := count // 2 + 2 - rows) > 2:
        ring = np.ones((rows, per_row), dtype=bool)
        ring[1:-1, 1:-1] = False
        yield form_of(ring, _UNEQUAL)


def _whole(length: float) -> int:
    return math.ceil(length - TOLERANCE)


def least_spacings(problem: LayoutProblem) -> list[tuple[int, int]]:
    """Whole (a1, a2) under each of the probes, and what keeps them in the other part too."""
    pitch = pitch_in_steel(problem)
    found = []
    for probe in problem.probes:
        a1, a2 = (max(spacing.max(), pitch) for spacing in probe.own.spacings)
        found.append((a1, a2))
        if has_grain(probe.far):
            sin = abs(math.sin(math.radians(probe.far.frame.angle - problem.member.angle)))
            far1, far2 = (spacing.max() for spacing in probe.far.spacings)
            found.append((max(a1, far2 / sin if sin > 0.1 else far1), max(a2, far1 * sin)))
    return [(_whole(a1), _whole(a2)) for a1, a2 in found]


def skews(problem: LayoutProblem) -> list[tuple[float, float]]:
    """The slopes that the lines across the rows may take, with the oddness of each."""
    return [(slope, _ALONG_A_CUT if slope else 0.0) for slope in slopes(problem)]


class Grids:
    """A choice is (form, a1, a2, stagger, slope), each an index. The likeliest come first.

    `a1` runs over forms then options, and `a2` over forms, staggers and options.
    """

    def __init__(
        self,
        forms: Sequence[Form],
        a1: Floats,
        a2: Floats,
        staggers: Sequence[float],
        slopes: Sequence[tuple[float, float]],
    ) -> None:
        self._forms, self._a1, self._a2 = forms, a1, a2
        self._staggers, self._slopes = np.array(staggers, dtype=float), np.array(slopes)
        self._row = np.array([form.row for form in forms])
        self._place = np.array([form.place for form in forms])
        self._oddness = np.array([form.oddness for form in forms])
        self.count = len(forms[0].row)
        self.options = (len(forms), a1.shape[1], a2.shape[2], len(staggers), len(slopes))
        self.usual = (len(forms), 4, 3, 1, 2)

    def _sizes(self, choices: Ints) -> Floats:
        form, a1, a2, stagger, slope = choices.T
        across = self._a2[form, stagger, a2]
        skew = np.round(self._slopes[slope, 0] * across)
        return np.array([self._a1[form, a1], across, self._staggers[stagger], skew])

    def shapes(self, choices: Ints) -> tuple[Floats, Floats]:
        form = choices[:, 0]
        a1, a2, stagger, skew = self._sizes(choices)[..., None]
        row, place = self._row[form], self._place[form]
        points = np.stack([place * a1 + row * skew, row * a2 + place % 2 * stagger], axis=-1)
        oddness = (
            self._oddness[form]
            + _STAGGERED * (place * stagger).any(axis=1)
            + self._slopes[choices[:, 4], 1] * (row * skew).any(axis=1)
        )
        return points, oddness

    def patterns(self, choice: Ints, points: Floats, flip: int, parts: int) -> list[Pattern]:
        form, points = self._forms[choice[0]], (points * (1, flip)).round(3) + 0.0
        if parts > 1 or form.rows * form.per_row != self.count:
            return [Points(as_pairs(part)) for part in np.array_split(points, parts)]
        a1, a2, stagger, skew = self._sizes(choice[None])[:, 0].tolist()
        a1, stagger = (a1, flip * stagger + 0.0) if form.per_row > 1 else (0.0, 0.0)
        a2, skew = (a2, flip * skew + 0.0) if form.rows > 1 else (0.0, 0.0)
        (at,) = as_pairs(((points.min(axis=0) + points.max(axis=0)) / 2).round(3) + 0.0)
        return [Grid(form.rows, form.per_row, a1, a2, at, stagger, skew)]


def _a1_options(problem: LayoutProblem, per_row: int, count: int, least: list[int]) -> list[float]:
    """The tightest, what N needs of n_ef, what lifts n_ef to n, and rows stretched for leverage."""
    gaps, own = max(per_row - 1, 1), problem.sliding.own
    # From the least a1 to 20d, by whole mm: the share of a row that counts, n_ef / n.
    ladder = np.arange(least[0], max(least[0], 20 * problem.fastener.d) + 1.0)
    share = np.asarray(effective_number(problem.fastener, own.ply, per_row, ladder)) / per_row
    share = np.broadcast_to(share, ladder.shape)
    used = (np.abs(own.along) / problem.capacity_along(own)).max() / (count + len(problem.fixed))
    full = ladder[np.argmax(share >= share.max() - 1e-9)]
    enough = min(full, ladder[share < used].max(initial=least[0] - 1) + 1)
    spans = [min(_USUAL_LENGTH * problem.member.depth, area.longest) for area in problem.areas]
    options = [least[0], enough, full, spans[-1] // gaps, spans[0] // gaps, *least[1:], enough + 1]
    options += [enough + part * (full - enough) // 1 for part in (0.15, 0.35, 0.6)]
    options += [part * spans[0] // gaps for part in (0.92, 0.84, 0.75, 0.66, 0.57, 0.48, 0.4, 0.3)]
    longest = min(problem.longest, problem.areas[0].longest) // gaps
    return [max(least[0], min(option, longest)) for option in options]


def _a2_options(problem: LayoutProblem, rows: int, stagger: float, least: list[int]) -> list[float]:
    """The tightest, those that fill the room, and some between. Even ones centre on whole mm."""
    widths = [high - low for area in problem.areas for low, high in (area.neck, area.whole)]
    fills = [(width - stagger) // max(rows - 1, 1) for width in widths]
    options = [least[0], *fills, *least[1:], least[0] + 1, *(fill - 1 for fill in fills[-2:])]
    options += [least[0] + part * (fills[1] - least[0]) // 2 * 2 for part in (0.25, 0.5, 0.7, 0.85)]
    return [max(least[0], option) for option in options]


def _row_counts(count: int, fewest: int, most: int) -> list[int]:
    if most - fewest < _MOST_ROW_COUNTS:
        return list(range(fewest, most + 1))
    spread = np.geomspace(fewest, most, _MOST_ROW_COUNTS - 3).round().astype(int).tolist()
    equal = [rows for rows in range(most, fewest - 1, -1) if count % rows == 0]
    return sorted({*spread, *equal[:4], most - 1, most - 2})


def grids_of(problem: LayoutProblem, count: int) -> Grids | None:
    """Every regular way to set out `count` fasteners, or None if they cannot fit."""
    area = problem.areas[0]
    along, across = map(list, zip(*least_spacings(problem), strict=True))
    most = min(count, int((area.whole[1] - area.whole[0]) // across[0]) + 1)
    fewest = math.ceil(count / (min(problem.longest, area.longest) // along[0] + 1))
    forms = [
        form
        for rows in _row_counts(count, fewest, most)
        for form in _forms_with(rows, count, problem.turns)
    ]
    if not (forms and area.longest):
        return None
    staggers = [0, _whole(problem.fastener.d)] if problem.fastener.follows_nail_rules else [0]
    a1 = {n: _a1_options(problem, n, count, along) for n in {form.per_row for form in forms}}
    a2 = {
        rows: [_a2_options(problem, rows, stagger, across) for stagger in staggers]
        for rows in {form.rows for form in forms}
    }
    return Grids(
        forms,
        np.array([a1[form.per_row] for form in forms], dtype=float),
        np.array([a2[form.rows] for form in forms], dtype=float),
        staggers,
        [*skews(problem), *((slope, _SKEWED) for slope in _FREE_SLOPES)],
    )
