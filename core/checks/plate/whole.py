"""Every check of the plate."""

from collections.abc import Sequence

from core.checks.fasteners.capacity import has_grain
from core.checks.fasteners.rows import check_shared_rows
from core.checks.placement.edges import check_edges
from core.checks.placement.spacing import check_spacing
from core.checks.plate.buckling import check_buckling, check_link
from core.checks.plate.cut_stresses import check_cuts
from core.checks.plate.cuts import Cuts, WhitmoreStrips
from core.checks.plate.fixings import check_fixing, off_the_plate
from core.checks.plate.sources import LoadedPlate
from core.checks.plate.steel_holes import check_holes
from core.checks.records import NOT_COVERED, Findings, Topic, per_connection
from core.checks.results import Check
from core.checks.timber.block_shear import check_blocks
from core.eurocode.fasteners import detailing
from core.language import Text
from core.model import PLATE, Basis, Coating, Panel, Plate, Steel
from core.model.products.grades import PLYWOOD, material_label
from core.shapes.members import Shapes
from core.shapes.plate import less_pin_hole
from core.statics.connections import Connection
from geometry.region import Region

SERVICE_CLASS = Topic("plate-service-class", Text("Panel for the service class"), "table 3.1")


def check_material(plate: Plate, basis: Basis) -> Findings:
    material, found = plate.resolved, Findings()
    if isinstance(material, Panel):
        message = Text(
            "{name} is made for service classes up to {limit}; this is class {number}",
            name=material_label(material),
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
        if plate.material == PLYWOOD:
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


@per_connection
def _around_fasteners(connection: Connection, region: Region, rope: bool) -> list[Check]:
    return [*check_edges(connection.far, region), *check_blocks(connection.far, region, rope)]


def _check_sections(loaded: LoadedPlate, shapes: Shapes) -> Findings:
    found = Findings(list(off_the_plate(loaded)))
    if not found.checks:
        cuts = Cuts(loaded)
        strips = WhitmoreStrips(cuts)
        found.checks += [*check_cuts(cuts, strips), *check_buckling(cuts, strips, shapes)]
        found.checks += check_link(loaded)
        found.extend(check_fixing(loaded, shapes))
    return found


def check_plate(
    plate: Plate,
    region: Region,
    connections: Sequence[Connection],
    rope: bool,
    shapes: Shapes,
) -> Findings:
    """`connections` are those to the plate, and `region` is in the plate's frame."""
    found = Findings()
    drilled = less_pin_hole(plate, region, connections[0].cases.support)
    for connection in connections:
        found.checks += _around_fasteners(connection, drilled, rope)
    if not all(drilled.contains(connection.far.points).all() for connection in connections):
        return found  # A fastener outside the plate leaves no cut to check.
    if has_grain(connections[0].far):
        sides = [connection.far for connection in connections]
        found.checks += [*check_spacing(sides), *check_shared_rows(sides, rope)]
    found.extend(_check_sections(LoadedPlate(plate, region, connections), shapes))
    found.checks += check_holes(plate, drilled, connections)
    return found
