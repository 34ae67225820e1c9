"""Which parts a fastener joins when it is put at a place, and what to use when nothing is said."""

from dataclasses import dataclass, replace
from functools import cache

import shapely

from core.files.project.catalogue import standard_catalogue
from core.model import Fastener, Group, Joint, Kind, Plate, Position, Project, plate_material
from core.shapes.members import DrawnMember
from geometry.arrays import Floats

_USUAL_FASTENERS = ("3.1x55", "4.5x50 ETA", "M12 4.6", "D12 S235")


@dataclass(frozen=True)
class Host:
    """A member, and the member that it is joined to; None for the plate."""

    member: str
    to: str | None = None

    @staticmethod
    def of(group: Group) -> "Host":
        return Host(group.member, group.to)


def members_at(drawn: dict[str, DrawnMember], point: Floats) -> list[str]:
    return [name for name, own in drawn.items() if shapely.intersects_xy(own.outline, *point)]


def host_at(joint: Joint, drawn: dict[str, DrawnMember], point: Floats) -> Host | None:
    """The way in which the timber there is already joined, or else the natural one."""
    under = members_at(drawn, point)
    if not under:
        return None
    known = [Host.of(group) for group in joint.groups]
    for host in known:
        if host.member in under and host.to in under:
            return host
    front, *behind = sorted(under, key=lambda name: -joint.member(name).plies)
    if behind and (joint.plate is None or joint.member(front).plies == 2):
        return Host(front, behind[0])
    if joint.plate is None:
        return next((host for host in known if front in (host.member, host.to)), Host(front))
    return Host(front)


@cache
def _usual_fasteners() -> list[Fastener]:
    return [f for f in standard_catalogue().fasteners if f.name in _USUAL_FASTENERS]


def offered_fasteners(project: Project) -> list[Fastener]:
    """The project's types, then a usual one of each sort that it lacks."""
    own = project.fasteners

    def lacking(usual: Fastener) -> bool:
        alike = (f.kind is usual.kind or (f.is_nail and usual.is_nail) for f in own)
        return not any(alike) and all(f.name != usual.name for f in own)

    return [*own, *filter(lacking, _usual_fasteners())]


def usual_fastener(project: Project, joint: Joint) -> Fastener:
    return joint.groups[-1].fastener if joint.groups else offered_fasteners(project)[0]


def usual_of_kind(kind: Kind) -> Fastener:
    """For any kind of nail, the usual smooth one."""
    usual = _usual_fasteners()
    return next((fastener for fastener in usual if fastener.kind is kind), usual[0])


def with_fastener_throughout(joint: Joint, fastener: Fastener) -> Joint:
    """In every group that is not locked."""
    groups = (g if g.locked else replace(g, fastener=fastener) for g in joint.groups)
    return replace(joint, groups=tuple(groups))


def with_plate(joint: Joint, fastener: Fastener) -> Joint:
    """Give a joint that has none the plate that is usual with the fastener."""
    if joint.plate is not None:
        return joint
    if fastener.goes_through:
        return replace(joint, plate=Plate(plate_material("S235"), 8, Position.SLOTTED))
    return replace(joint, plate=Plate(plate_material("plywood"), 12))
