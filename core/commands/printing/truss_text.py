"""A truss, its analysis and its checks as text for a terminal."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from core.checks import UNBOUNDED, Check
from core.commands.printing.console import aligned, say, say_wrapped
from core.commands.printing.result_text import say_conclusion, say_list, say_table, step_text
from core.language import Force, Moment, number, tr
from core.model import Truss
from core.output.wording import clause_text, figure_text, verdict_text
from core.truss import Analysis, TrussResult
from core.truss.loads.wind import ridge_height
from geometry.arrays import Floats

_MOST_LISTED = 6
"""Combinations that are printed one by one. More are printed as their envelope."""


def say_sections(truss: Truss) -> None:
    rows = [
        (tr("Bar"), tr("Nodes"), tr("Grade"), tr("Cross-section"), tr("Held sideways every (mm)"))
    ]
    for bar in truss.bars:
        sizes = (*[bar.plies] * (bar.plies > 1), bar.thickness, bar.depth)
        section, held = " × ".join(map(number, sizes)), number(bar.restraint or 0)
        rows.append(
            (bar.name, " ".join(bar.nodes), bar.grade.name, section, held if bar.restraint else "–")
        )
    say_table(rows)


def say_roof(truss: Truss) -> None:
    """What was assumed, so that no one takes the usual site for their own."""
    if (roof := truss.roof) is None:
        return
    lines = [
        tr("Trusses {spacing} mm apart", spacing=truss.spacing),
        tr(
            "Roofing {roofing} kN/m², purlins {purlins} kN/m², ceiling {ceiling} kN/m²",
            roofing=roof.roofing,
            purlins=roof.purlins,
            ceiling=roof.ceiling,
        ),
    ]
    if snow := roof.snow:
        by_zone = tr(
            "Snow zone {zone}, at an altitude of {altitude} m",
            zone=snow.zone,
            altitude=roof.altitude,
        )
        lines.append(by_zone if snow.s_k is None else f"s_k = {number(snow.s_k)} kN/m²")
    if wind := roof.wind:
        by_zone = tr(
            "Wind zone {zone}, terrain {terrain}, ridge {height:.1f} m above the ground",
            zone=wind.zone,
            terrain=wind.terrain,
            height=ridge_height(truss, wind) / 1000,
        )
        lines.append(by_zone if wind.q_p is None else f"q_p = {number(wind.q_p)} kN/m²")
    say_list(tr("Loads: check that they are those of your roof"), lines)


def say_loads(analysis: Analysis, verbose: bool) -> None:
    say_table(
        [
            (tr("Action"), "", tr("Duration")),
            *((a.name, str(a.title), a.duration.label) for a in analysis.actions),
        ]
    )
    for action in analysis.actions if verbose else ():
        if action.steps:
            say("\n  " + tr("{where}: {cause}", where=action.name, cause=action.title))
        for step in action.steps:
            say(f"    {step_text(step)}")


def _range(values: Floats, kind: type[Force] | type[Moment] | None) -> str:
    """One value, or the least and the greatest. Without a kind they are in mm."""
    ends = (float(values.min()), float(values.max()))
    shown = (str(kind(value)) if kind else f"{number(value, '.2f')} mm" for value in ends)
    return " … ".join(dict.fromkeys(shown))


def _say_forces(analysis: Analysis, rows: Sequence[int]) -> None:
    truss = analysis.truss
    reactions = [
        (
            node,
            _range(forces[rows, 0], Force),
            _range(forces[rows, 1], Force),
            _range(forces[rows, 2], Moment),
        )
        for node, forces in analysis.reactions.items()
    ]
    say_table([(tr("Support"), "Fx", "Fy", "M"), *reactions])
    table = [(tr("Bar"), tr("Nodes"), "N", "V", "M")]
    for bar in truss.bars:
        forces, at_nodes = (
            analysis.segment_forces(bar.name, rows),
            analysis.frame.beams[bar.name].at_nodes,
        )
        for nodes, (start, end) in zip(pairwise(bar.nodes), pairwise(at_nodes), strict=True):
            along, across, moment = np.moveaxis(forces[:, start:end], -1, 0)
            table.append(
                (
                    bar.name,
                    " ".join(nodes),
                    _range(along, Force),
                    _range(across, Force),
                    _range(moment, Moment),
                )
            )
    say_table(table)


def _say_displacements(analysis: Analysis, rows: Sequence[int]) -> None:
    moved = {node.name: analysis.displacement(node.name)[rows] for node in analysis.truss.nodes}
    table = [(node, _range(xy[:, 0], None), _range(xy[:, 1], None)) for node, xy in moved.items()]
    say_table([(tr("Node"), "u_x", "u_y"), *table])


def say_analysis(analysis: Analysis, rows: Sequence[int]) -> None:
    if len(rows) <= _MOST_LISTED:
        for row in rows:
            combination = analysis.combinations[row]
            say(f"\n{combination.name} ({combination.state.label})")
            _say_forces(analysis, [row])
            _say_displacements(analysis, [row])
        return
    if ultimate := sorted(set(rows) & set(analysis.ultimate.tolist())):
        say("\n" + tr("Least and greatest of {count} ultimate combinations", count=len(ultimate)))
        _say_forces(analysis, ultimate)
    if service := sorted(set(rows) & set(analysis.service.tolist())):
        say("\n" + tr("Least and greatest of {count} service combinations", count=len(service)))
        _say_displacements(analysis, service)


def say_truss_verdict(result: TrussResult) -> None:
    """Of the whole, its joints included."""

    def named(worst: Check) -> str:
        joints = (joint.joint.name for joint in result.joints.values() if joint.governing is worst)
        return f"{worst.title}, {next(joints, worst.part)}"

    name = tr('Truss "{name}"', name=result.truss.name)
    say_conclusion(name, result.passes, result.governing, named)


def say_truss_outcome(result: TrussResult) -> None:
    """The verdict, why the bars fail if they do, and the warnings."""
    say_truss_verdict(result)
    for check in result.failures:
        cause = str(check.message)
        if check.utilisation < UNBOUNDED:
            cause = f"{figure_text(check)}, {cause}"
        say_wrapped(
            tr("{where}: {cause}", where=f"{check.title}, {check.part}", cause=cause), "  - "
        )
    for warning in result.warnings:
        say_wrapped(warning, "  ! ")


def say_truss_report(result: TrussResult, verbose: bool) -> None:
    say_truss_verdict(result)
    say_sections(result.truss)
    cells = [
        (
            tr("ok") if check.passes else verdict_text(passes=False).upper(),
            figure_text(check),
            str(check.title),
            clause_text(check.clause),
            check.load or "",
        )
        for check in result.checks
    ]
    by_part: dict[str, list[int]] = {}
    for index, check in enumerate(result.checks):
        by_part.setdefault(check.part, []).append(index)
    lines = aligned(cells)
    for part, indices in by_part.items():
        say(f"\n  {part}")
        for index in indices:
            say(f"    {lines[index]}")
            if verbose or not result.checks[index].passes:
                say_wrapped(result.checks[index].message, " " * 10)
    say_list(tr("Advice"), [advice.text for advice in result.advice])
    say_list(tr("Warnings"), result.warnings)
    say_list(tr("Notes"), result.notes)
