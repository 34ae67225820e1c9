"""gousset simulate: the nonlinear response."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from core.commands.arguments.common import add_output, load, require_not_input, say_written
from core.commands.printing.console import (
    aligned,
    complain,
    say,
    say_json,
    say_wrapped,
    show_progress,
)
from core.commands.printing.response_json import responses_data
from core.files.atomic import suffix_among, write_atomically
from core.files.tables.embedment_curves import read_curve
from core.files.units import Quantity, parse_quantity
from core.language import Text, tr
from core.model import Basis, InputError, Joint
from core.output.response_csv import curves_csv
from core.output.wording.simulation import (
    curve_name,
    curve_parameters,
    load_figures,
    stiffness_figures,
)
from core.simulation import CAVEAT, Response, simulate
from core.simulation.extraction import Extracted
from core.sizing import size_joint


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("print the curves as JSON"))
    add_output(parser, tr("a CSV file for the curves"), required=False)
    test = parser.add_argument_group(tr("embedment test"))
    test.add_argument(
        "--curve",
        type=Path,
        metavar="TABLE",
        help=tr("a test curve, whose parameters replace those along the grain"),
    )
    test.add_argument("--diameter", metavar="MM", help=tr("of its dowel (default: the joint's)"))
    test.add_argument("--thickness", metavar="MM", help=tr("of its specimen, if it gives forces"))


def run(arguments: Namespace) -> int:
    output = arguments.output
    if output:
        suffix_among((".csv",), output)
        require_not_input(output, arguments.file, arguments.loads, arguments.curve)
    project = load(arguments)
    test = _embedment_test(arguments, project.joints[0])
    try:
        responses = [_respond(joint, project.basis, test) for joint in project.joints]
    except InputError as error:
        raise error.within(str(arguments.file)) from None
    if output:
        write_atomically(output, curves_csv(responses))
    if arguments.json:
        say_json(responses_data(responses, test))
    else:
        _say_all(responses, test)
        if output:
            say_written(output)
    return 1 if any(response.problem for response in responses) else 0


def _length(text: str | None, option: str) -> float | None:
    try:
        return None if text is None else parse_quantity(text, Quantity.LENGTH)
    except InputError as error:
        raise error.within(option) from None


def _embedment_test(arguments: Namespace, joint: Joint) -> Extracted | None:
    d = _length(arguments.diameter, "--diameter")
    thickness = _length(arguments.thickness, "--thickness")
    if arguments.curve is None:
        if d is not None or thickness is not None:
            raise InputError(Text("--diameter and --thickness go with --curve"))
        return None
    curve = read_curve(arguments.curve)
    own = joint.groups[0].fastener.d if joint.groups else 0.0
    try:
        test = curve.extracted(own if d is None else d, thickness)
        test.misfit(joint.simulation.law)  # A curve that no law can follow is this file's fault.
    except InputError as error:
        raise error.within(str(arguments.curve)) from None
    return test


def _respond(joint: Joint, basis: Basis, test: Extracted | None) -> Response:
    try:
        if not all(group.count for group in joint.groups):
            joint = size_joint(joint, basis).joint
            if all(group.count for group in joint.groups):
                complain(tr('"{name}" awaited sizing, so it was sized first.', name=joint.name))
        if test:
            settings = joint.simulation.with_test(test.embedment, False, joint.simulation.law)
            joint = replace(joint, simulation=settings)
        return simulate(joint, basis, show_progress)
    except InputError as error:
        raise error.within(Text('joint "{name}"', name=joint.name)) from None


def _say_all(responses: list[Response], test: Extracted | None) -> None:
    if test:
        say(tr("Embedment test"))
        say("\n".join(f"  {line}" for line in aligned(list(curve_parameters(test)))) + "\n")
    for response in responses:
        say(response.joint.name)
        for text in filter(None, (response.problem, response.advice)):
            say_wrapped(text, "  ")
        for curve in response.curves:
            say(f"\n  {curve_name(response.joint, curve)}")
            rows = (*load_figures(curve), *stiffness_figures(curve))
            for line in aligned([[str(cell) for cell in row] for row in rows]):
                say(f"    {line}")
        say()
    say_wrapped(CAVEAT, "")
