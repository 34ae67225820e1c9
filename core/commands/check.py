"""gousset check"""

from argparse import ArgumentParser, Namespace

from core.checks import check_joint
from core.commands.common import load, status
from core.commands.printing.console import say, say_json
from core.commands.printing.result_json import results_data
from core.commands.printing.result_text import say_outcomes, say_report
from core.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help=tr("print unrounded results as JSON"))
    form.add_argument("--brief", action="store_true", help=tr("print only verdicts and failures"))
    form.add_argument(
        "--verbose", action="store_true", help=tr("add each check's figures, and the stiffnesses")
    )


def run(arguments: Namespace) -> int:
    project = load(arguments)
    results = [check_joint(joint, project.basis) for joint in project.joints]
    if arguments.json:
        say_json(results_data(results))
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
    return status(results)
