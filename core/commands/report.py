"""gousset report"""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from core.commands.common import add_output, load, require_not_input, say_written, status
from core.commands.printing.console import complain, show_progress
from core.commands.printing.result_text import say_outcomes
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
    project = load(arguments)
    simulations = _responses(project) if arguments.simulate else None
    results = export_note(
        project, output, progress=show_progress, simulations=simulations, short=arguments.short
    )
    say_written(output)
    say_outcomes(results)
    return status(results)


def _responses(project: Project) -> dict[str, "Response"]:
    """A joint that cannot be simulated still gets its note."""
    from core.simulation import simulate

    responses = {}
    for joint in project.joints:
        try:
            responses[joint.name] = simulate(joint, project.basis)
        except InputError as error:
            complain(tr('"{name}" is not simulated: {cause}', name=joint.name, cause=str(error)))
    return responses
