"""The changes to one group's layout that may relieve the timber or the plate."""

import math
from collections.abc import Iterator, Sequence

from core.checks import Check
from core.sizing.workshop.choices import Choices
from core.sizing.workshop.layout import Concession, Layout
from core.sizing.workshop.limits import STEP, stepped_up

_ACROSS_THE_GRAIN = frozenset(("splitting", "member-shear"))
"""The checks that gain from a row nearer the far edge."""
# These figures were tuned on random joints, for the fewest full checks.
_LONGER = 1.5
"""A longer layout is at least this many times as long, so that the gain shows."""
_MORE = (1.15, 2.0)
"""The least and the most by which one remedy multiplies the fasteners."""
_AS_WIDE = 0.9
"""The share of its spread that a layout keeps when it is changed for another reason."""
_NO_DEARER = 1.03
"""Estimates of the gusset within this factor often come to the same outline."""


def _widest(choices: Choices, layouts: Iterator[Layout], than: Layout) -> Layout | None:
    wider = (layout for layout in layouts if layout.spread > than.spread)
    return choices.best(sorted(wider, key=lambda layout: (layout.fasteners, -layout.spread)))


def _rearranged(choices: Choices, now: Layout, fault: Check) -> Iterator[Layout | None]:
    count, depth = now.fasteners, choices.problem.member.depth
    # Wider: a greater h_e against splitting and shear, and a wider block and strip of plate.
    alike = choices.between(count, count, now.concession)
    yield _widest(choices, (each for each in alike if each.length >= now.length), now)
    # Longer: more leverage, so less force across the grain, and a longer block.
    for length in (_LONGER * now.length + STEP, _LONGER**2 * now.length + STEP):
        yield choices.best(
            each
            for each in choices.between(count, count, now.concession)
            if each.length >= length and each.spread >= _AS_WIDE * now.spread
        )
    # Fewer rows: fewer holes in one section.
    yield choices.best_like(now, lambda each: each.rows < now.rows)
    # Elsewhere along the member: less eccentricity, or a wider part of the plate.
    for way in (1, -1):
        moved = choices.best([now._replace(u=now.u + way * stepped_up(depth / 3))])
        yield moved if moved and moved.u != now.u else None
    if fault.id in _ACROSS_THE_GRAIN and now.concession <= Concession.OFF_CENTRE:
        for way in (1, -1):
            reach = way * now.v + now.spread / 2
            farther = [
                each
                for each in choices.between(count, count, Concession.OFF_CENTRE)
                if way * each.v + each.spread / 2 > reach and each.length >= now.length
            ]
            yield choices.best(sorted(farther, key=lambda each: -way * each.v - each.spread / 2))


def rearranged(choices: Choices, now: Layout, fault: Check) -> Iterator[Layout]:
    """Layouts with no more fasteners, the likeliest to help first."""
    return filter(None, _rearranged(choices, now, fault))


def with_more(choices: Choices, now: Layout, fault: Check) -> Iterator[Layout]:
    """Layouts with more fasteners: a longer one, a wider one, one with fewer rows, the fullest."""
    factor = min(max(math.sqrt(fault.utilisation / choices.target), _MORE[0]), _MORE[1])
    least = max(now.fasteners + 1, int(factor * now.fasteners))

    def more() -> Iterator[Layout]:
        return choices.between(least, int(_MORE[0] * least) + now.rows + 2, now.concession)

    length = factor * now.length
    fuller = choices.between(now.fasteners + 1, least + now.rows, now.concession)
    fullest = sorted(fuller, key=lambda each: (-each.fasteners, -each.spread))
    found = (
        choices.best(e for e in more() if e.length >= length and e.spread >= now.spread),
        _widest(choices, (each for each in more() if each.length >= now.length), now),
        choices.best(each for each in more() if each.rows < now.rows),
        choices.best(fullest),
    )
    return filter(None, found)


def _no_roomier(layout: Layout, other: Layout) -> bool:
    return layout.length <= other.length and layout.spread <= other.spread


def cheaper_than(choices: Choices, now: Layout, short: Sequence[Layout]) -> Layout | None:
    """Of the layouts that are cheaper than `now` and may do, one a third of the way up in price.

    One that is neither longer nor wider than a layout that fell `short` would fall short too.
    """
    cheaper = [
        each
        for each in choices.between(choices.least, now.fasteners, now.concession)
        if each < now
        and not any(_no_roomier(each, other) and each.rows >= other.rows for other in short)
        and each.spread >= _AS_WIDE * now.spread
    ]
    third = len(cheaper) // 3
    return choices.best([*cheaper[third:], *cheaper[:third]])


def spaced_like(choices: Choices, now: Layout, others: Sequence[Layout]) -> Layout | None:
    """A layout that shares more of its spacings with the `others`, and seems no dearer."""

    def shared(layout: Layout) -> int:
        along = any(layout.a1 == other.a1 for other in others)
        return along + any(layout.a2 == other.a2 for other in others)

    alike = [
        each
        for each in choices.between(now.fasteners, now.fasteners, now.concession)
        if each.cost <= _NO_DEARER * now.cost
        and shared(each) > shared(now)
        and choices.holds_flat(each) >= choices.holds_flat(now)
    ]
    return choices.best(sorted(alike, key=lambda each: -shared(each)))
