"""Each check and each stiffness with its working. What was derived before is referred to."""

from collections.abc import Hashable, Iterator, Sequence

from core.checks import Check, JointResult
from core.eurocode.working import Step, figures
from core.language import Text, tr
from core.output.note.structure import Block, Heading, Paragraph, Table
from core.output.wording import (
    Titles,
    by_part,
    connection_name,
    fixity_text,
    location_text,
    part_name,
    springs,
    stiffness_figures,
)
from core.output.wording.typeset import (
    STEP_COLUMNS,
    TextColumn,
    Tone,
    Words,
    conclusion,
    context_of,
    equation,
    joined,
    step_row,
    symbol,
    tinted,
)

_WORTH_A_REFERENCE = 4
"""Steps: a shorter derivation is quicker to read again than to look up."""
_MOST_NAMED = 12


class _Tree:
    """A working's steps, each with a signature of all that it rests on."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.signatures: dict[str, Hashable] = {}
        self.sources: dict[str, set[str]] = {}
        for step in steps:
            inputs = [name for name, _ in step.inputs]
            below = tuple(self.signatures.get(name) for name in inputs)
            own = (step.symbol, step.in_numbers, figures(step.value), str(step.label))
            self.signatures[step.symbol] = (own, below)
            self.sources[step.symbol] = set(inputs).union(
                *(self.sources.get(i, ()) for i in inputs)
            )
        self.whole = tuple(self.signatures.values())


class Derivations:
    """Remembers where in the note each value was first derived."""

    def __init__(self) -> None:
        self._places: dict[Hashable, str] = {}

    def _earlier(self, tree: _Tree, step: Step) -> str | None:
        long_enough = len(tree.sources[step.symbol]) >= _WORTH_A_REFERENCE
        return self._places.get(tree.signatures[step.symbol]) if long_enough else None

    def _rows(self, steps: Sequence[Step], tree: _Tree) -> Iterator[tuple[Words, ...]]:
        """From the end backwards, so that a step knows whether anything on show needs it."""
        used = {name for step in steps for name, _ in step.inputs}
        needed = {step.symbol for step in steps} - used
        for step in reversed(steps):
            if step.symbol not in needed:
                continue
            if place := self._earlier(tree, step):
                value = equation(Step(step.symbol, step.value, step.unit))
                reference = tinted(Text("as derived in § {place}", place=place), Tone.ACCENT)
                yield tinted(step.label or "", Tone.MUTED), joined(", ", (value, reference)), ""
            else:
                needed |= {name for name, _ in step.inputs}
                yield step_row(step)

    def blocks(self, steps: Sequence[Step], place: str, leads: bool = False) -> Iterator[Block]:
        if not steps:
            return
        tree = _Tree(steps)
        if first := self._places.get(tree.whole):
            same = Text("Same working as § {place}.", place=first)
            yield Paragraph(tinted(same, Tone.ACCENT), leads)
            return
        yield Table(STEP_COLUMNS, tuple(self._rows(steps, tree))[::-1], leads)
        for signature in (tree.whole, *tree.whole):
            self._places.setdefault(signature, place)


def _fasteners_named(result: JointResult, check: Check) -> Words:
    """Those that fail, or else govern, unless that is the whole group."""
    if check.group is None or len(check.fasteners) in (0, result.groups[check.group].count):
        return ""
    numbers = [str(index + 1) for index in check.fasteners[:_MOST_NAMED]]
    listed = ", ".join(numbers + ["…"] * (len(check.fasteners) > _MOST_NAMED))
    return tinted(
        tr("(group {group}, no. {numbers})", group=check.group + 1, numbers=listed), Tone.MUTED
    )


def check_blocks(result: JointResult, derivations: Derivations, section: int) -> Iterator[Block]:
    titles = Titles(result)
    yield Paragraph(
        Text(
            "Each check is shown in the load case that governs it; η is its utilisation. The "
            "references at the right are to EN 1995-1-1 unless another source is named. Values "
            "are printed to five figures and calculated unrounded; lengths are compared to "
            "within 0.05 mm."
        ),
        leads=True,
    )
    for number, (part, checks) in enumerate(by_part(result).items(), 1):
        yield Heading(3, f"{section}.{number}\u00a0 {part_name(result.joint, part)}")
        for rank, check in enumerate(checks, 1):
            place = f"{section}.{number}.{rank}"
            yield Heading(4, f"{place}\u00a0 {titles.of(check)}", context_of(check))
            if location := location_text(result, check):
                yield Paragraph(tinted(location, Tone.MUTED), leads=True)
            yield from derivations.blocks(check.working(), place, leads=True)
            ending = conclusion(check, Tone.PASSES if check.passes else Tone.FAILS)
            yield Paragraph(joined(" ", (ending, _fasteners_named(result, check))))


def stiffness_blocks(
    result: JointResult, derivations: Derivations, section: int
) -> Iterator[Block]:
    found = {connection_name(result.joint, group.index): each for group, each in springs(result)}
    if not found:
        return
    yield Paragraph(
        Text(
            "Each line is the spring, at their centroid, of all the fasteners between two parts. "
            "Two members joined through a plate have two such springs in series. Hole clearance "
            "and creep (k_def) are not included."
        ),
        leads=True,
    )
    names = [name for name, _ in stiffness_figures(next(iter(found.values())))]
    figure_columns = (
        TextColumn(symbol(name), 1.25 if "rot" in name else 1, True) for name in names
    )
    columns = (TextColumn(Text("Joins"), 1.5), *figure_columns, TextColumn(Text("Class"), 1.2))
    rows: Iterator[tuple[Words, ...]] = (
        (name, *(str(spring) for _, spring in stiffness_figures(each)), fixity_text(each))
        for name, each in found.items()
    )
    yield Table(columns, tuple(rows))
    for number, (name, each) in enumerate(found.items(), 1):
        yield Heading(4, f"{section}.{number}\u00a0 {name}")
        yield from derivations.blocks(each.working(), f"{section}.{number}")
