"""Every check of one member: its fasteners together, its timber, and where it bears."""

from dataclasses import dataclass

from core.checks.contact.faces import check_faces
from core.checks.contact.notches import check_walls
from core.checks.contact.support import check_bearing, seated
from core.checks.fasteners.rows import check_shared_rows
from core.checks.placement.spacing import check_spacing
from core.checks.records import Findings
from core.checks.results import ShearDiagram
from core.checks.timber.joint_zone import JointZone
from core.checks.timber.reinforcement import check_screw_places
from core.checks.timber.whole import check_timber
from core.model import Support
from core.shapes.layers import Layers, shared_width
from core.shapes.members import MemberShape
from core.shapes.reinforcement import ScrewLine
from core.statics.connections import Side
from core.statics.load_cases import LoadCases
from core.statics.member_loads import member_loads


@dataclass(frozen=True)
class MemberInJoint:
    """All that a member's checks depend on. `layers` holds those of every member."""

    shape: MemberShape
    cases: LoadCases
    sides: tuple[Side, ...]
    screws: tuple[ScrewLine, ...]
    layers: dict[str, Layers]
    rope: bool


def _where_it_bears(zone: JointZone, layers: dict[str, Layers]) -> Findings:
    faces = zone.cases.free_body.arrangement.faces
    widths = {face: shared_width(layers[face.member], layers[face.host]) for face in faces}
    found = Findings(list(check_faces(zone, widths)))
    found.extend(check_walls(zone, widths))
    for load in zone.loads:
        if isinstance(support := load.source, Support) and support.length:
            found.checks.append(check_bearing(zone, load, support, support.length))
    return found


def zone_of(placed: MemberInJoint) -> JointZone:
    member = placed.shape.member
    loads = tuple(
        seated(load, placed.shape) for load in member_loads(placed.cases.free_body, member)
    )
    width = sum(stop - start for start, stop in placed.layers[member.name])
    return JointZone(placed.shape, placed.cases, placed.sides, loads, placed.screws, width)


def _check(placed: MemberInJoint) -> tuple[Findings, ShearDiagram]:
    zone, sides, layers = zone_of(placed), placed.sides, placed.layers[placed.shape.member.name]
    found, diagram = check_timber(zone)
    if sides:
        found.checks[:0] = *check_spacing(sides), *check_shared_rows(sides, placed.rope)
    if zone.loads:
        found.extend(_where_it_bears(zone, placed.layers))
    found.extend(check_screw_places(zone, layers))
    return found, diagram


def check_member(placed: MemberInJoint) -> tuple[Findings, ShearDiagram]:
    """Kept on its first connection, since a drag leaves the other members as they were."""
    if not placed.sides:
        return _check(placed)
    memo, key = placed.sides[0].connection.memo, (placed.shape.member.name, MemberInJoint)
    last: tuple[MemberInJoint, tuple[Findings, ShearDiagram]] | None = memo.get(key)
    if last is None or last[0] != placed:
        last = memo[key] = placed, _check(placed)
    return last[1]
