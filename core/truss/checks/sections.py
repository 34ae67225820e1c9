"""The checks that a larger section would cure, and the next standard section that does."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from core.checks import Check
from core.language import Text
from core.model import Bar, InputError, Timber, TimberFamily, Truss
from core.truss.checks.bars import BarChecker
from core.truss.checks.completeness import gaps
from core.truss.checks.deflection import OF_BAR, SWAY, check_deflections
from core.truss.frame.analysis import Analysis, analyse_truss

# Thicknesses and depths that French merchants stock, in mm. Glulam grows by laminations of 45.
_SAWN = (38, 50, 63, 75, 100, 120, 150, 200), (75, 100, 125, 150, 175, 200, 225, 250, 275, 300)
_GLULAM = (80, 90, 115, 140, 160, 190, 210, 240), tuple(range(90, 2026, 45))
_LVL = (39, 45, 51, 63, 75, 90), (100, 120, 150, 200, 225, 240, 260, 300, 360, 400, 450, 500, 600)
MOST_SLENDER = 3.6
"""Depth over thickness beyond which a truss is better made of thicker timber."""
_ROUNDS = 12


@dataclass(frozen=True)
class SectionAdvice:
    """`depth` and `thickness` are None where no standard section will do."""

    bar: str
    depth: float | None
    thickness: float | None
    text: Text


def standard_sizes(grade: Timber) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Its thicknesses and its depths."""
    return _LVL if grade.is_lvl else _GLULAM if grade.family is TimberFamily.GLULAM else _SAWN


def larger_sections(bar: Bar) -> Iterator[Bar]:
    """Deeper ones first, since gussets need their members to be of one thickness."""
    thicknesses, depths = standard_sizes(bar.grade)
    for thickness in (bar.thickness, *(size for size in thicknesses if size > bar.thickness)):
        for depth in (bar.depth, *(size for size in depths if size > bar.depth)):
            if (thickness, depth) != (bar.thickness, bar.depth):
                yield replace(bar, thickness=thickness, depth=depth)


def check_bars(analysis: Analysis) -> tuple[Check, ...]:
    """The truss's checks that need no joint: each bar's, in order, then the whole's deflection."""
    found = list(gaps(analysis))
    if len(analysis.ultimate):
        checker = BarChecker(analysis)
        found += [check for bar in analysis.truss.bars for check in checker.checks(bar)]
    if len(analysis.service):
        found += check_deflections(analysis)
    order = {bar.name: index for index, bar in enumerate(analysis.truss.bars)}
    return tuple(sorted(found, key=lambda check: order.get(check.part, len(order))))


def with_sections(truss: Truss, changed: Iterable[Bar]) -> Truss:
    """A bar's mirror image follows it, if the two were alike."""
    xs = [node.at[0] for node in truss.nodes]

    def likeness(bar: Bar) -> object:
        ends = [truss.node(name).at for name in (bar.nodes[0], bar.nodes[-1])]
        own = sorted((round(x), round(y)) for x, y in ends)
        image = sorted((round(min(xs) + max(xs) - x), round(y)) for x, y in ends)
        return tuple(min(own, image)), bar.grade, bar.depth, bar.thickness, bar.plies

    sizes: dict[object, tuple[float, float]] = {}
    for bar in changed:
        depth, thickness = sizes.get(key := likeness(truss.bar(bar.name)), (0.0, 0.0))
        sizes[key] = max(depth, bar.depth), max(thickness, bar.thickness)
    bars = (
        replace(bar, depth=size[0], thickness=size[1])
        if (size := sizes.get(likeness(bar)))
        else bar
        for bar in truss.bars
    )
    return replace(truss, bars=tuple(bars))


def of_one_thickness(before: Truss, after: Truss) -> Truss:
    """Bars that were of one thickness stay so, since their plates must lie flat on them all."""
    pairs = list(zip(before.bars, after.bars, strict=True))
    grown: dict[tuple[float, int], float] = {}
    for old, new in pairs:
        grown[old.thickness, old.plies] = max(
            new.thickness, grown.get((old.thickness, old.plies), 0.0)
        )
    bars = tuple(replace(new, thickness=grown[old.thickness, old.plies]) for old, new in pairs)
    return replace(after, bars=bars) if before.plate else after


def _next_sections(analysis: Analysis, target: float) -> dict[str, Bar | None]:
    """For the bars over `target`, under the present forces. None where no section will do."""
    truss, checker = analysis.truss, BarChecker(analysis)
    deflections = list(check_deflections(analysis))
    of_bars = [check for check in deflections if check.title == OF_BAR.title]
    bowing = {check.part: check.utilisation for check in of_bars}

    def suffices(bar: Bar) -> bool:
        stiff_enough = bowing[bar.name] * truss.bar(bar.name).inertia / bar.inertia <= target
        return stiff_enough and checker.utilisation(bar) <= target

    weak = (bar for bar in truss.bars if not suffices(bar))
    found = {bar.name: next(filter(suffices, larger_sections(bar)), None) for bar in weak}
    too_soft = [c for c in deflections if c.utilisation > target and c not in of_bars]
    if too_soft and not found:
        # The whole is too flexible, which its deepest bars do most about.
        deepest = max(bar.depth for bar in truss.bars)
        columns = {check.part for check in too_soft if check.title == SWAY.title}
        chords = (bar for bar in truss.bars if bar.depth > 0.7 * deepest or bar.name in columns)
        found = {bar.name: next(larger_sections(bar), None) for bar in chords}
    return found


def enlarged(analysis: Analysis, target: float = 1.0) -> tuple[Truss, tuple[str, ...]]:
    """The truss with standard sections that pass when analysed afresh, and the bars that cannot."""
    truss, hopeless = analysis.truss, tuple[str, ...]()
    if not len(analysis.ultimate) or not len(analysis.service):
        return truss, hopeless
    for _ in range(_ROUNDS):
        found = _next_sections(analysis, target)
        hopeless = tuple(name for name, bar in found.items() if bar is None)
        if len(hopeless) == len(found):
            return truss, hopeless
        truss = of_one_thickness(truss, with_sections(truss, filter(None, found.values())))
        analysis = analyse_truss(truss, analysis.basis, analysis)
    return truss, tuple(_next_sections(analysis, target))


def advise_sections(analysis: Analysis) -> tuple[SectionAdvice, ...]:
    try:
        better, hopeless = enlarged(analysis)
    except InputError:  # A notch that the user set may not suit the larger section.
        return ()
    advice = []
    for old, new in zip(analysis.truss.bars, better.bars, strict=True):
        if old.name in hopeless:
            text = Text(
                'No standard section of {grade} will do for "{bar}": restrain it more closely, '
                "shorten its span, or take a stronger grade.",
                grade=old.grade.name,
                bar=old.name,
            )
            advice.append(SectionAdvice(old.name, None, None, text))
        elif new != old:
            text = Text(
                '"{bar}" would pass in {thickness} × {depth} mm.',
                bar=old.name,
                thickness=new.thickness,
                depth=new.depth,
            )
            advice.append(SectionAdvice(old.name, new.depth, new.thickness, text))
    return tuple(advice)
