"""gousset check"""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from core.checks import JointResult, check_joint
from core.commands.arguments.common import in_file, load, load_with_choice, status
from core.commands.printing.console import say, say_json, say_wrapped, show_progress
from core.commands.printing.result_json import results_data
from core.commands.printing.result_text import say_outcomes, say_report
from core.language import tr

if TYPE_CHECKING:
    from core.truss import TrussResult


def add_arguments(parser: ArgumentParser) -> None:
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help=tr("print unrounded results as JSON"))
    form.add_argument(
        "--brief", action="store_true", help=tr("print only verdicts, failures and warnings")
    )
    form.add_argument(
        "--verbose", action="store_true", help=tr("add each check's figures, and the stiffnesses")
    )


def _checked(arguments: Namespace) -> tuple[list[JointResult], list["TrussResult"]]:
    project = load(arguments) if arguments.joint else load_with_choice(arguments)[0]
    results = [check_joint(joint, project.basis) for joint in project.joints]
    if not project.trusses:
        return results, []
    from core.truss import check_truss  # The solver is slow to load.

    with in_file(arguments):
        trusses = [check_truss(truss, project.basis, show_progress) for truss in project.trusses]
    return results + [joint for truss in trusses for joint in truss.joints.values()], trusses


def _say_trusses(trusses: list["TrussResult"], arguments: Namespace) -> None:
    from core.commands.printing.truss_text import say_truss_outcome, say_truss_report

    for truss in trusses:
        say()
        if arguments.brief:
            say_truss_outcome(truss)
            for advice in truss.advice:
                say_wrapped(advice.text, "  > ")
        else:
            say_truss_report(truss, arguments.verbose)


def run(arguments: Namespace) -> int:
    results, trusses = _checked(arguments)
    if arguments.json:
        say_json(results_data(results, trusses))
    elif arguments.brief:
        say_outcomes(results)
    else:
        for index, result in enumerate(results):
            if index:
                say()
            say_report(result, arguments.verbose)
    if len(results) > 1 and not arguments.json:
        passing = sum(result.passes for result in results)
        say("\n" + tr("Joints that pass: {count} of {total}", count=passing, total=len(results)))
    if trusses and not arguments.json:
        _say_trusses(trusses, arguments)
    return status(results) if all(truss.passes for truss in trusses) else 1
