"""gousset simulate: the nonlinear response."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from core.commands.common import add_output, load, require_not_input, say, say_json, say_written
from core.commands.console import aligned, complain, say_wrapped, show_progress
from core.files.atomic import write_atomically
from core.files.test_curves import read_curve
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
from core.simulation import CAVEAT, Curve, Response, simulate
from core.simulation.extraction import Extracted
from core.simulation.laws import STRENGTH_SLIP
from core.simulation.response import LARGE_SLIP
from core.sizing import size_joint

Json = dict[str, object]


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
    if output and output.suffix.lower() != ".csv":
        cause = Text("the name must end in {endings}", endings=".csv")
        raise InputError(cause, place=(str(output),))
    if output:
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
        extra = {"test_curve": _test_json(test)} if test else {}
        say_json({"joints": [_response_json(response) for response in responses], **extra})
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


def _curve_json(curve: Curve) -> Json:
    def at(slip: float, unit: float) -> float | None:
        factor = curve.factor_at(slip)
        return None if factor is None else factor * unit

    data: Json = {
        "member": curve.member,
        "to": curve.other,
        "slip_mm": curve.slip.tolist(),
        "force_N": curve.force.tolist(),
        "F_5mm_N": at(STRENGTH_SLIP, curve.unit_force),
        "F_15mm_N": at(LARGE_SLIP, curve.unit_force),
        "F_johansen_N": curve.johansen_factor * curve.unit_force,
        "K_ser_N_mm": curve.k_ser,
        "K_ser_eng_N_mm": curve.k_ser_eng,
        "K_ser_formulas_N_mm": {each.key: each.k_ser for each in curve.references},
    }
    if curve.unit_moment:
        data |= {
            "rotation_rad": curve.rotation.tolist(),
            "moment_Nmm": curve.moment.tolist(),
            "M_5mm_Nmm": at(STRENGTH_SLIP, curve.unit_moment),
            "M_15mm_Nmm": at(LARGE_SLIP, curve.unit_moment),
            "M_johansen_Nmm": curve.johansen_factor * curve.unit_moment,
            "K_rot_Nmm_rad": curve.k_rot,
            "K_rot_eng_Nmm_rad": curve.k_rot_eng,
            "K_rot_formulas_Nmm_rad": {each.key: each.k_rot for each in curve.references},
        }
    return data


def _response_json(response: Response) -> Json:
    def forces(position: float | None) -> list[float] | None:
        return None if position is None else list(response.forces_at(position).tolist())

    curve = response.curve
    return {
        "name": response.joint.name,
        "converged": response.problem is None,
        **_curve_json(curve),
        "fastener_forces_N": forces(response.last),
        "fastener_forces_5mm_N": forces(curve.position_at(STRENGTH_SLIP)),
        "fastener_forces_elastic_N": forces(curve.working_range and curve.working_range[0]),
        "fastener_vectors_N": response.forces[-1].tolist(),
        "fastener_points_mm": response.xy.tolist(),
        "other_members": [_curve_json(other) for other in response.curves[1:]],
        "warnings": [str(text) for text in (response.problem, response.advice, CAVEAT) if text],
    }


def _test_json(test: Extracted) -> Json:
    keys = ("k_el", "k_unload", "k_reload", "k_pl", "f_h", "f_offset", "f_inter", "u0", "u_lim")
    return {key: getattr(test, key) for key in keys}
