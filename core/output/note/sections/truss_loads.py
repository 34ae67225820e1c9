"""A truss's actions, with their working, and their combinations."""

from collections.abc import Iterator

from core.language import Force, Moment, Text, number
from core.model import ActionKind, BarPointLoad, Combination, LineLoad, NodeLoad
from core.output.note.sections.derivations import Derivations
from core.output.note.structure import Block, Heading, Paragraph, Table
from core.output.wording import NO_FIGURE, figure, signed
from core.output.wording.typeset import TextColumn, Tone, Words, joined, tinted
from core.truss import ActionWorking, TrussResult


def _load_text(load: LineLoad | BarPointLoad | NodeLoad) -> Text:
    if isinstance(load, LineLoad):
        q = signed(figure(load.q, 3))
        if load.start == 0 and load.end is None:
            return Text("{bar}: {q} kN/m ({per})", bar=load.bar, q=q, per=load.per)
        end = figure(load.end, 0) if load.end is not None else Text("its end")
        return Text(
            "{bar}: {q} kN/m ({per}) from {start:.0f} to {end}",
            bar=load.bar,
            q=q,
            per=load.per,
            start=load.start,
            end=end,
        )
    x, y = Force(load.Fx), Force(load.Fy)
    if isinstance(load, BarPointLoad):
        return Text("{bar} at {at:.0f}: Fx {x}, Fy {y}", bar=load.bar, at=load.at, x=x, y=y)
    return Text(
        "{node}: Fx {x}, Fy {y}, M {moment}", node=load.node, x=x, y=y, moment=Moment(load.M)
    )


def loads_of(case: ActionWorking) -> Words:
    weight = [Text("the bars' own weight")] if case.action.self_weight else []
    return joined("; ", (*weight, *map(_load_text, case.action.loads)))


def _governing_combinations(result: TrussResult) -> list[Combination]:
    checks = (*result.checks, *filter(None, (each.governing for each in result.joints.values())))
    names = {check.load for check in checks}
    return [each for each in result.analysis.combinations if each.name in names]


def action_blocks(result: TrussResult, short: bool) -> Iterator[Block]:
    """The short note works out only the first action of each kind that governs."""
    actions = result.analysis.actions
    used = {name for each in _governing_combinations(result) for name, _ in each.factors}
    # The roof gives many cases of wind, of which few matter.
    idle = {case.name for case in actions if short and case.generated} - used
    columns = (
        TextColumn(Text("Action"), 9),
        TextColumn("", 58),
        TextColumn(Text("Duration"), 17),
        TextColumn("ψ0 / ψ1 / ψ2", 17, right=True),
    )
    rows = (
        (
            case.name,
            case.title,
            case.duration.label,
            NO_FIGURE
            if case.action.kind is ActionKind.PERMANENT
            else " / ".join(map(number, case.psi)),
        )
        for case in actions
        if case.name not in idle
    )
    yield Table(columns, tuple(rows))
    derivations, kinds = Derivations(), set()
    for rank, case in enumerate(actions, 1):
        is_repeat = case.generated and case.action.kind in kinds
        if short and (case.name not in used or is_repeat):
            continue
        place = f"2.{rank}"
        yield Heading(4, f"{place}\u00a0 {case.name}")
        yield from derivations.blocks(case.steps, place, leads=True)
        kinds.add(case.action.kind)
        yield Paragraph(loads_of(case))
    if short:
        words = Text("The full note lists and works out every action.")
        yield Paragraph(tinted(words, Tone.MUTED))


def combination_blocks(result: TrussResult, short: bool) -> Iterator[Block]:
    analysis = result.analysis
    yield Paragraph(
        Text(
            "{ultimate} ultimate and {service} service combinations were checked.",
            ultimate=len(analysis.ultimate),
            service=len(analysis.service),
        ),
        leads=True,
    )
    if short:
        yield Paragraph(Text("These govern a bar or a joint:"), leads=True)
    columns = (
        TextColumn(Text("Combination"), 32),
        TextColumn(Text("Factors"), 40),
        TextColumn(Text("State"), 10),
        TextColumn(Text("Duration"), 22),
    )
    rows = (
        (
            each.name,
            signed(" + ".join(f"{number(factor)} {name}" for name, factor in each.factors)),
            each.state.label,
            Text("{duration}, accidental", duration=each.duration)
            if each.accidental
            else each.duration.label
            if each.duration
            else "",
        )
        for each in (_governing_combinations(result) if short else analysis.combinations)
    )
    yield Table(columns, tuple(rows))
