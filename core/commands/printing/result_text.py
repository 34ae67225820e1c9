"""Results as text for a terminal."""

from collections.abc import Callable, Sequence

from core.checks import UNBOUNDED, Check, JointResult
from core.commands.printing.console import aligned, say, say_wrapped
from core.eurocode.working import Step
from core.language import Force, Moment, tr
from core.output.wording import (
    Titles,
    by_part,
    clause_text,
    connection_name,
    figure_text,
    part_name,
    springs,
    stiffness_figures,
    utilisation_text,
    verdict_text,
)

_MOST_LISTED = 12
"""Load cases whose reactions are all printed. Of more, only the extremes are."""


def say_conclusion(
    name: str, passes: bool, worst: Check | None, named: Callable[[Check], object]
) -> None:
    """`named` words the governing check, which is left out if it has no figure."""
    verdict = verdict_text(passes)
    if worst is None or worst.utilisation >= UNBOUNDED:
        say(tr("{where}: {cause}", where=name, cause=verdict))
    else:
        say(
            tr(
                "{name}: {verdict}, utilisation {utilisation} ({check})",
                name=name,
                verdict=verdict,
                utilisation=utilisation_text(worst.utilisation),
                check=named(worst),
            )
        )


def say_verdict(result: JointResult) -> None:
    say_conclusion(result.joint.name, result.passes, result.governing, Titles(result).with_part)


def say_failures(result: JointResult) -> None:
    titles = Titles(result)
    for check in result.failures:
        where = titles.with_part(check)
        say_wrapped(tr("{where}: {cause}", where=where, cause=check.message), "  - ")


def say_outcomes(results: Sequence[JointResult]) -> None:
    """Each verdict, with the reasons for any failure, and the warnings."""
    for result in results:
        say_verdict(result)
        say_failures(result)
        for warning in result.warnings:
            say_wrapped(warning, "  ! ")


def step_text(step: Step) -> str:
    terms = [step.symbol, *([step.in_symbols, step.in_numbers] if step.formula else [])]
    equation = " = ".join(dict.fromkeys([*terms, step.result]))
    return f"{equation}  ({step.label})" if step.label else equation


def say_groups(result: JointResult) -> None:
    headings = (tr("Group"), tr("Fastener"), tr("Count"), tr("Rows"), "F_v,Rk", tr("Mode"))
    rows = [(*headings, tr("Utilisation"))]
    for group in result.groups:
        rows.append(
            (
                connection_name(result.joint, group.index),
                result.joint.groups[group.index].fastener.name,
                *(str(group.count), str(group.row_count), str(Force(group.fv_rk)), group.mode),
                utilisation_text(group.utilisation if group.count else UNBOUNDED),
            )
        )
    say_table(rows)


def say_warnings(result: JointResult) -> None:
    say_list(tr("Warnings"), result.warnings)


def say_list(heading: str, items: Sequence[object]) -> None:
    if items:
        say(f"\n  {heading}")
    for item in items:
        say_wrapped(item, "  - ")


def say_report(result: JointResult, verbose: bool) -> None:
    say_verdict(result)
    say_groups(result)
    _say_checks(result, verbose)
    _say_reactions(result)
    _say_contacts(result)
    if verbose:
        _say_stiffnesses(result)
    say_warnings(result)
    say_list(tr("Notes"), result.notes)


def say_table(rows: Sequence[Sequence[str]]) -> None:
    if len(rows) > 1:
        say("\n" + "\n".join(f"  {line}" for line in aligned(rows)))


def _say_checks(result: JointResult, verbose: bool) -> None:
    """One line for each check, and under it the reason if it fails."""
    titles, parts = Titles(result), by_part(result)

    def cells(check: Check) -> tuple[str, ...]:
        verdict = tr("ok") if check.passes else verdict_text(passes=False).upper()
        load = check.load if len(result.joint.loads) > 1 else None
        return verdict, figure_text(check), titles.of(check), clause_text(check.clause), load or ""

    lines = iter(aligned([cells(check) for checks in parts.values() for check in checks]))
    for part, checks in parts.items():
        say(f"\n  {part_name(result.joint, part)}")
        for check in checks:
            say(f"    {next(lines)}")
            if verbose or not check.passes:
                say_wrapped(check.message, " " * 10)


def _say_reactions(result: JointResult) -> None:
    reactions, loads = result.reactions, result.joint.loads
    if reactions is None or not loads:
        return
    cases = set(range(len(loads)))
    if len(loads) > _MOST_LISTED:
        acting = reactions[:, abs(reactions).max(axis=0) > 1]
        cases = {*acting.argmin(axis=0).tolist(), *acting.argmax(axis=0).tolist()}
    rows = [(tr("Reaction"), "Fx", "Fy", "M", "")]
    for case in sorted(cases):
        x, y, moment = reactions[case].tolist()
        remark = tr("hold-down force") if y < -1 else ""
        rows.append((loads[case].name, str(Force(x)), str(Force(y)), str(Moment(moment)), remark))
    say_table(rows)


def _say_contacts(result: JointResult) -> None:
    rows = [(tr("Bearing face"), tr("Greatest force"), tr("Load case"))]
    for contact in result.contacts if result.joint.loads else ():
        face, case = contact.face, int(contact.forces.argmax())
        name = tr(
            '{face} of "{member}" on "{host}"', face=face.name, member=face.member, host=face.host
        )
        force = float(contact.forces[case])
        rows.append(
            (name, str(Force(force)), result.joint.loads[case].name if force else tr("always open"))
        )
    say_table(rows)


def _say_stiffnesses(result: JointResult) -> None:
    rows: list[tuple[str, ...]] = []
    for group, stiffness in springs(result):
        symbols, values = zip(*stiffness_figures(stiffness), strict=True)
        rows = rows or [(tr("Stiffness"), *symbols)]
        rows.append((connection_name(result.joint, group.index), *map(str, values)))
    say_table(rows)
