"""Results as plain data for `check --json`: unrounded, in N, mm and MPa."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from core.checks import Check, GroupResult, JointResult, Nature, Stiffness
from core.model import Group
from core.statics.contact import Contact

if TYPE_CHECKING:
    from core.truss import TrussResult

Data = dict[str, object]


def results_data(results: Sequence[JointResult], trusses: Sequence["TrussResult"] = ()) -> Data:
    """`results` include the trusses' joints."""
    return {
        "passes": all(r.passes for r in results) and all(truss.passes for truss in trusses),
        "joints": [_joint(result) for result in results],
        "trusses": [_truss(truss) for truss in trusses],
    }


def _truss(result: "TrussResult") -> Data:
    return {
        "name": result.truss.name,
        "passes": result.passes,
        "utilisation": float(result.utilisation),
        "joints": [joint.joint.name for joint in result.joints.values()],
        "warnings": [str(warning) for warning in result.warnings],
        "notes": [str(note) for note in result.notes],
        "checks": [_check(check) for check in result.checks],
        "advice": [
            {"bar": a.bar, "thickness": a.thickness, "depth": a.depth, "message": str(a.text)}
            for a in result.advice
        ],
    }


def _joint(result: JointResult) -> Data:
    return {
        "name": result.joint.name,
        "passes": result.passes,
        "utilisation": float(result.utilisation),
        "warnings": [str(warning) for warning in result.warnings],
        "notes": [str(note) for note in result.notes],
        "checks": [_check(check) for check in result.checks],
        "groups": [_group(result.joint.groups[group.index], group) for group in result.groups],
        "plate": _plate(result),
        "reactions": _reactions(result),
        "contacts": [_contact(result, contact) for contact in result.contacts],
    }


def _reactions(result: JointResult) -> list[Data]:
    rows = [] if result.reactions is None else result.reactions.tolist()
    return [
        {"load": load.name, "Fx_N": x, "Fy_N": y, "M_Nmm": moment}
        for load, (x, y, moment) in zip(result.joint.loads, rows, strict=False)
    ]


def _contact(result: JointResult, contact: Contact) -> Data:
    face, forces = contact.face, zip(result.joint.loads, contact.forces.tolist(), strict=False)
    return {
        "member": face.member,
        "host": face.host,
        "face": face.name.value,
        "ends": [list(end) for end in face.ends],
        "push": list(face.push),
        "forces": [{"load": load.name, "F_N": force} for load, force in forces],
    }


def _check(check: Check) -> Data:
    has_numbers = check.nature is not Nature.UNVERIFIED and bool(check.demand or check.capacity)
    return {
        "id": check.id,
        "part": check.part,
        "load": check.load,
        "clause": check.clause,
        "utilisation": float(check.utilisation),
        "passes": bool(check.passes),
        "fasteners": [int(index) for index in check.fasteners],
        "group": None if check.group is None else int(check.group),
        "nature": check.nature.name.lower(),
        "message": str(check.message),
        "demand": float(check.demand) if has_numbers else None,
        "capacity": float(check.capacity) if has_numbers else None,
        "unit": check.unit,
    }


def _group(group: Group, result: GroupResult) -> Data:
    return {
        "member": group.member,
        "to": group.to,
        "fastener": group.fastener.name,
        "count": result.count,
        "rows": result.row_count,
        "per_row": result.per_row,
        "points": group.points.tolist(),
        "Fv_Rk_N": float(result.fv_rk),
        "mode": result.mode,
        "modes_N": result.modes,
        "max_force_N": result.max_force,
        "utilisation": result.utilisation,
        "stiffness": result.stiffness and _stiffness(result.stiffness),
    }


def _stiffness(stiffness: Stiffness) -> Data:
    return {
        "K_ser_N_mm": float(stiffness.k_ser),
        "K_u_N_mm": float(stiffness.k_u),
        "K_rot_ser_Nmm_rad": float(stiffness.k_rot_ser),
        "K_rot_u_Nmm_rad": float(stiffness.k_rot_u),
        "beta": None if stiffness.beta is None else float(stiffness.beta),
        "fixity": stiffness.fixity and str(stiffness.fixity),
    }


def _plate(result: JointResult) -> Data | None:
    if result.plate is None:
        return None
    outline = [list(corner) for corner in result.plate.exterior.coords[:-1]]
    openings = [[list(corner) for corner in ring.coords[:-1]] for ring in result.plate.interiors]
    return {"area_mm2": float(result.plate.area), "outline": outline, "openings": openings}
