"""Simulated responses as plain data for `simulate --json`: unrounded, in N, mm and radians."""

from collections.abc import Iterable

from core.commands.printing.result_json import Data
from core.simulation import CAVEAT, Curve, Response
from core.simulation.beams.laws import STRENGTH_SLIP
from core.simulation.extraction import Extracted
from core.simulation.response import LARGE_SLIP


def responses_data(responses: Iterable[Response], test: Extracted | None) -> Data:
    data: Data = {"joints": [_response(response) for response in responses]}
    return data | {"test_curve": _test(test)} if test else data


def _curve(curve: Curve) -> Data:
    def at(slip: float, unit: float) -> float | None:
        factor = curve.factor_at(slip)
        return None if factor is None else factor * unit

    data: Data = {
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


def _response(response: Response) -> Data:
    def forces(position: float | None) -> list[float] | None:
        return None if position is None else list(response.forces_at(position).tolist())

    curve = response.curve
    return {
        "name": response.joint.name,
        "converged": response.problem is None,
        **_curve(curve),
        "fastener_forces_N": forces(response.last),
        "fastener_forces_5mm_N": forces(curve.position_at(STRENGTH_SLIP)),
        "fastener_forces_elastic_N": forces(curve.working_range and curve.working_range[0]),
        "fastener_vectors_N": response.forces[-1].tolist(),
        "fastener_points_mm": response.xy.tolist(),
        "other_members": [_curve(other) for other in response.curves[1:]],
        "warnings": [str(text) for text in (response.problem, response.advice, CAVEAT) if text],
    }


def _test(test: Extracted) -> Data:
    keys = ("k_el", "k_unload", "k_reload", "k_pl", "f_h", "f_offset", "f_inter", "u0", "u_lim")
    return {key: getattr(test, key) for key in keys}
