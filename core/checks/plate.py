"""Every check of the plate."""

from collections.abc import Sequence

import numpy as np

from core.checks.blocks import check_blocks
from core.checks.capacity import has_grain
from core.checks.connections import Connection
from core.checks.edges import check_edges
from core.checks.plate_cuts import Cuts
from core.checks.plate_strength import check_cuts
from core.checks.records import NOT_COVERED, Findings, Topic, per_connection
from core.checks.results import Check
from core.checks.spacing import check_spacing
from core.checks.steel_plate import check_holes
from core.eurocode import detailing, steel
from core.language import Force, Moment, Text
from core.model import PLATE, Basis, Coating, Panel, Plate, Steel
from geometry.region import Region

SERVICE_CLASS = Topic("plate-service-class", Text("Panel for the service class"), "table 3.1")

_BALANCE = 0.02
"""The share of the largest force that may be left over without a warning."""


def check_material(plate: Plate, basis: Basis) -> Findings:
    material, found = plate.resolved, Findings()
    if isinstance(material, Panel):
        message = Text(
            "{name} is made for service classes up to {limit}; this is class {number}",
            name=material.name,
            limit=material.service_class,
            number=basis.service_class,
        )
        suits = basis.service_class <= material.service_class
        found.checks.append(
            (SERVICE_CLASS.met if suits else SERVICE_CLASS.unverified)(PLATE, message)
        )
        if material.caveat and material.covered:
            found.warnings.append(material.caveat)
        elif material.caveat:
            found.checks.append(NOT_COVERED.unverified(PLATE, material.caveat))
        if plate.material is not material and material.name == "plywood":
            found.notes.append(
                Text(
                    "The plywood must be of type EN 636-{number}S, with ρ_k of at least {rho} "
                    "kg/m³. Its strengths are the FCBA guide's examples for pine.",
                    number=basis.service_class,
                    rho=material.rho_k,
                )
            )
    elif isinstance(material, Steel):
        if plate.thickness > material.t_upto:
            message = Text(
                "the strengths of {name} hold up to a thickness of {limit} mm",
                name=material.name,
                limit=material.t_upto,
            )
            found.checks.append(NOT_COVERED.unverified(PLATE, message))
        coating = detailing.plate_coating(plate.thickness, basis.service_class)
        if coating is not Coating.NONE:
            found.notes.append(
                Text("The plate needs corrosion protection of at least {needed}.", needed=coating)
            )
    return found


def _imbalance(connections: Sequence[Connection]) -> list[Text]:
    once = {connection.member.name: connection for connection in connections}.values()
    forces = np.array([c.member.frame.to_global(c.actions[:, :2]) for c in once])
    largest = np.linalg.norm(forces, axis=2).max(axis=0)
    force = np.linalg.norm(forces.sum(axis=0), axis=1)
    moments = np.array([connection.actions[:, 2] for connection in once])
    moment, depth = np.abs(moments.sum(axis=0)), max(c.member.depth for c in once)
    scale = np.maximum(np.maximum(largest, np.abs(moments).max(axis=0) / depth), 1e-6)
    excess = np.maximum(force, moment / depth) / scale
    case = int(excess.argmax())
    if excess[case] <= _BALANCE:
        return []
    return [
        Text(
            'The forces on the plate do not balance in "{load}": {force} and {moment} are left '
            "over. Whatever else holds the plate is not checked.",
            load=connections[0].cases.name(case),
            force=Force(float(force[case])),
            moment=Moment(float(moment[case])),
        )
    ]


@per_connection
def _around_fasteners(connection: Connection, region: Region, rope: bool) -> list[Check]:
    return [*check_edges(connection.far, region), *check_blocks(connection.far, region, rope)]


def check_plate(
    plate: Plate, region: Region, connections: Sequence[Connection], rope: bool
) -> Findings:
    """`connections` are those to the plate, and `region` is in the plate's frame."""
    found = Findings(warnings=_imbalance(connections))
    for connection in connections:
        found.checks += _around_fasteners(connection, region, rope)
    if any(check.capacity == 0 and check.unit == "mm" for check in found.checks):
        return found  # A fastener outside the plate leaves no cut to check.
    if has_grain(connections[0].far):
        found.checks += check_spacing([connection.far for connection in connections])
    found.extend(check_cuts(Cuts(plate, region, connections)))
    if isinstance(plate.material, Steel):
        strength = steel.Strength.of(plate.material, connections[0].cases.basis)
        found.checks += check_holes(plate, strength, region, connections)
    return found
