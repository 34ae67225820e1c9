"""gousset size"""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from core.commands.arguments.common import (
    add_output,
    in_file,
    load_with_choice,
    require_not_input,
    say_written,
)
from core.commands.printing.console import say, say_wrapped, show_progress
from core.commands.printing.result_text import (
    say_failures,
    say_groups,
    say_list,
    say_outcomes,
    say_verdict,
    say_warnings,
    step_text,
)
from core.files import write_project
from core.language import tr
from core.model import Basis, Joint, Style, Truss
from core.sizing import Method, Sizing, size_joint


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, tr("the project file to write"))
    parser.add_argument(
        "--method",
        type=str.lower,
        choices=[method.value for method in Method],
        default=Method.OPTIMAL.value,
        help=tr("a search (the default), or the FCBA guide's simplified method"),
    )
    parser.add_argument(
        "--all", action="store_true", help=tr("lay out every group again, unless it is locked")
    )
    parser.add_argument(
        "--style",
        type=str.lower,
        choices=[style.value for style in Style],
        help=tr("plain layouts with a reserve, or the fewest fasteners (default: the file's)"),
    )
    parser.add_argument(
        "--sections", action="store_true", help=tr("also enlarge a truss's bars where they must be")
    )


def run(arguments: Namespace) -> int:
    require_not_input(arguments.output, arguments.loads)
    project, chosen = load_with_choice(arguments)
    if arguments.style:
        rules = replace(project.basis.sizing, style=arguments.style)
        project = replace(project, basis=replace(project.basis, sizing=rules))
    joints, all_pass = list(project.joints), True
    for index in (index for index in chosen if index < len(joints)):
        sizing = size_joint(joints[index], project.basis, Method(arguments.method), arguments.all)
        _say_outcome(joints[index], sizing, arguments.all)
        _say_working(sizing)
        joints[index], all_pass = sizing.joint, all_pass and sizing.passes
    trusses, all_names = list(project.trusses), project.joint_names
    names = {all_names[index] for index in chosen}
    for index, truss in enumerate(project.trusses):
        nodes = [node for node in truss.joint_nodes if truss.joint_name(node) in names]
        if nodes or not arguments.joint:
            trusses[index], passes = _size_truss(truss, nodes, project.basis, arguments)
            all_pass = all_pass and passes
    write_project(replace(project, joints=tuple(joints), trusses=tuple(trusses)), arguments.output)
    say_written(arguments.output)
    return 0 if all_pass else 1


def _size_truss(
    truss: Truss, nodes: list[str], basis: Basis, arguments: Namespace
) -> tuple[Truss, bool]:
    # The solver is slow to load, and most files hold no truss.
    from core.commands.printing.truss_text import say_truss_outcome
    from core.sizing.truss import size_truss
    from core.truss import like_nodes

    with in_file(arguments):
        sizing = size_truss(
            truss,
            basis,
            everything=arguments.all,
            sections=arguments.sections,
            progress=show_progress,
            method=Method(arguments.method),
            nodes=nodes,
        )
    for family in like_nodes(sizing.truss):
        if results := [sizing.result.joints[like.node] for like in family if like.node in nodes]:
            say_outcomes(results)
            say_groups(results[0])
            say()
    say_truss_outcome(sizing.result)
    say_list(tr("Remarks"), sizing.remarks)
    hint = [] if sizing.passes or arguments.sections else [tr("--sections also enlarges the bars.")]
    say_list(tr("Advice"), [*sizing.advice, *hint])
    say()
    if arguments.joint:
        return sizing.truss, all(sizing.result.joints[node].passes for node in nodes)
    return sizing.truss, sizing.passes


def _say_outcome(before: Joint, sizing: Sizing, everything: bool) -> None:
    asked = any(not group.locked and (everything or not group.count) for group in before.groups)
    if asked and not sizing.passes and sizing.joint == before:
        say(tr("{name}: no layout was found, so the joint stays as it was", name=before.name))
        return
    say_verdict(sizing.result)
    say_failures(sizing.result)
    if not asked:
        say_wrapped(tr("No group awaits sizing. --all lays out those that are not locked."), "  ")
    say_groups(sizing.result)


def _say_working(sizing: Sizing) -> None:
    for working in sizing.working:
        say(f"\n  {working.title}")
        for step in working.steps:
            say(f"    {step_text(step)}")
    say_warnings(sizing.result)
    say_list(tr("Remarks"), sizing.remarks)
    say_list(tr("Advice"), sizing.advice)
    say()
