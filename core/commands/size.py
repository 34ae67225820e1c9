"""gousset size"""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from core.commands.common import add_output, load_with_choice, require_not_input, say_written
from core.commands.printing.console import say, say_wrapped
from core.commands.printing.result_text import (
    say_failures,
    say_groups,
    say_list,
    say_verdict,
    say_warnings,
)
from core.eurocode.working import Step
from core.files import write_project
from core.language import tr
from core.model import Joint
from core.sizing import Method, Sizing, size_joint


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, tr("the project file to write"))
    parser.add_argument(
        "--method",
        type=str.lower,
        choices=[method.value for method in Method],
        default=Method.OPTIMAL.value,
        help=tr("the fewest fasteners (the default), or the FCBA guide's simplified method"),
    )
    parser.add_argument(
        "--all", action="store_true", help=tr("lay out every group again, unless it is locked")
    )


def run(arguments: Namespace) -> int:
    require_not_input(arguments.output, arguments.loads)
    project, chosen = load_with_choice(arguments)
    joints, all_pass = list(project.joints), True
    for index in chosen:
        sizing = size_joint(joints[index], project.basis, Method(arguments.method), arguments.all)
        _say_outcome(joints[index], sizing, arguments.all)
        _say_working(sizing)
        joints[index], all_pass = sizing.joint, all_pass and sizing.passes
    write_project(replace(project, joints=tuple(joints)), arguments.output)
    say_written(arguments.output)
    return 0 if all_pass else 1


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


def _step_text(step: Step) -> str:
    terms = [step.symbol, *([step.in_symbols, step.in_numbers] if step.formula else [])]
    equation = " = ".join(dict.fromkeys([*terms, step.result]))
    return f"{equation}  ({step.label})" if step.label else equation


def _say_working(sizing: Sizing) -> None:
    for working in sizing.working:
        say(f"\n  {working.title}")
        for step in working.steps:
            say(f"    {_step_text(step)}")
    say_warnings(sizing.result)
    say_list(tr("Advice"), sizing.advice)
    say()
