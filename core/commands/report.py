"""gousset report"""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from core.commands.arguments.common import (
    add_output,
    load_with_choice,
    require_not_input,
    say_written,
)
from core.commands.export import concluded
from core.commands.printing.console import complain, show_progress
from core.language import tr
from core.model import InputError, Project
from core.output.note import export_note

if TYPE_CHECKING:
    from core.simulation import Response


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, tr("the calculation note (.pdf, .html)"))
    length = parser.add_mutually_exclusive_group()
    length.add_argument(
        "--short", action="store_true", help=tr("keep each joint to three pages at most")
    )
    length.add_argument(
        "--simulate", action="store_true", help=tr("include each joint's nonlinear response")
    )


def run(arguments: Namespace) -> int:
    output = arguments.output
    require_not_input(output, arguments.file, arguments.loads)
    project, chosen = load_with_choice(arguments)
    delivery = export_note(
        project,
        output,
        joints=chosen if arguments.joint else None,
        progress=show_progress,
        simulations=_responses(project, chosen) if arguments.simulate else None,
        short=arguments.short,
    )
    say_written(output)
    return concluded(delivery)


def _responses(project: Project, chosen: list[int]) -> dict[str, "Response"]:
    """A joint that cannot be simulated still gets its note."""
    from core.simulation import simulate
    from core.truss import all_joints

    responses, joints = {}, all_joints(project, strict=True)
    for joint in (joints[index] for index in chosen):
        try:
            responses[joint.name] = simulate(joint, project.basis)
        except InputError as error:
            complain(tr('"{name}" is not simulated: {cause}', name=joint.name, cause=str(error)))
    return responses
