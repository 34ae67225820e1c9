"""Edits that touch several parts of the document. Each returns a new object."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from core.model.fasteners import Fastener
from core.model.groups import Circles, Grid, Group, Pattern, Points
from core.model.joint import Joint
from core.model.materials import Material, Timber
from core.model.parts import Member
from core.model.project import Project
from geometry.arrays import Point, as_pairs
from geometry.frames import Frame

Item = TypeVar("Item")


def replaced(items: tuple[Item, ...], index: int, item: Item) -> tuple[Item, ...]:
    return (*items[:index], item, *items[index + 1 :])


def removed(items: tuple[Item, ...], index: int) -> tuple[Item, ...]:
    return (*items[:index], *items[index + 1 :])


def fresh_name(wanted: str, taken: Iterable[str]) -> str:
    """`wanted`, numbered if it is taken."""
    names = set(taken)
    name, number = wanted, 1
    while name in names:
        number += 1
        name = f"{wanted} {number}"
    return name


def with_joint(project: Project, index: int, joint: Joint) -> Project:
    return replace(project, joints=replaced(project.joints, index, joint))


def with_group(joint: Joint, index: int, group: Group) -> Joint:
    return replace(joint, groups=replaced(joint.groups, index, group))


def with_pattern(joint: Joint, index: int, pattern: Pattern | None) -> Joint:
    return with_group(joint, index, replace(joint.groups[index], pattern=pattern))


def shifted(pattern: Pattern | None, du: float, dv: float) -> Pattern | None:
    if pattern is None:
        return None
    if isinstance(pattern, Points):
        return Points(tuple((u + du, v + dv) for u, v in pattern.points))
    return replace(pattern, at=(pattern.at[0] + du, pattern.at[1] + dv))


def with_member(joint: Joint, name: str, member: Member) -> Joint:
    """Replace a member. Its fasteners follow its offset, and references follow its name."""
    dv = member.offset - joint.member(name).offset

    def renamed(reference: str) -> str:
        return member.name if reference == name else reference

    def follow(group: Group) -> Group:
        if group.member == name:
            return replace(group, member=member.name, pattern=shifted(group.pattern, 0, dv))
        return replace(group, to=member.name) if group.to == name else group

    members = tuple(
        member if old.name == name else replace(old, butts=tuple(map(renamed, old.butts)))
        for old in joint.members
    )
    loads = joint.loads
    if member.name != name:
        loads = tuple(
            replace(load, forces=tuple(replace(f, member=renamed(f.member)) for f in load.forces))
            for load in loads
        )
    return replace(
        joint,
        members=members,
        groups=tuple(map(follow, joint.groups)),
        loads=loads,
        simulation=joint.simulation.following(name, member.name),
    )


def without_member(joint: Joint, name: str) -> Joint:
    """Remove a member with its fasteners, its forces and the cuts that it makes."""
    members = tuple(
        replace(
            member,
            butts=tuple(host for host in member.butts if host != name),
            housing=0.0 if member.butts[:1] == (name,) else member.housing,
        )
        for member in joint.members
        if member.name != name
    )
    groups = tuple(group for group in joint.groups if name not in (group.member, group.to))
    loads = tuple(
        replace(load, forces=tuple(forces for forces in load.forces if forces.member != name))
        for load in joint.loads
    )
    return replace(
        joint,
        members=members,
        groups=groups,
        loads=loads,
        simulation=joint.simulation.following(name, None),
    )


def with_fastener(project: Project, name: str, fastener: Fastener) -> Project:
    """Redefine a fastener type in every joint."""

    def update(joint: Joint) -> Joint:
        groups = tuple(
            replace(group, fastener=fastener) if group.fastener.name == name else group
            for group in joint.groups
        )
        return replace(joint, groups=groups)

    fasteners = tuple(fastener if old.name == name else old for old in project.fasteners)
    return replace(project, joints=tuple(map(update, project.joints)), fasteners=fasteners)


def with_material(project: Project, name: str, material: Material) -> Project:
    """Redefine a custom material in every joint."""

    def update(joint: Joint) -> Joint:
        members = tuple(
            replace(member, grade=material)
            if member.grade.name == name and isinstance(material, Timber)
            else member
            for member in joint.members
        )
        plate = joint.plate
        if plate and plate.material.name == name:
            plate = replace(plate, material=material)
        return replace(joint, members=members, plate=plate)

    materials = tuple(material if old.name == name else old for old in project.materials)
    return replace(project, joints=tuple(map(update, project.joints)), materials=materials)


def turned(joint: Joint, angle: float) -> Joint:
    """The whole joint turned about its node."""
    members = tuple(replace(m, angle=(m.angle + angle) % 360) for m in joint.members)
    plate = joint.plate
    if plate:
        outline = plate.outline and as_pairs(Frame(angle).to_global(plate.outline))
        plate = replace(plate, grain=(plate.grain + angle) % 360, outline=outline)
    return replace(joint, members=members, plate=plate)


def _flipped(points: tuple[Point, ...]) -> tuple[Point, ...]:
    return tuple((u, 0 - v) for u, v in points)


def _mirrored_pattern(pattern: Pattern | None) -> Pattern | None:
    if isinstance(pattern, Points):
        return Points(_flipped(pattern.points))
    if isinstance(pattern, Grid):
        (at,) = _flipped((pattern.at,))
        return replace(pattern, at=at, stagger=0 - pattern.stagger, skew=0 - pattern.skew)
    if isinstance(pattern, Circles):
        circles = tuple(replace(circle, rotation=0 - circle.rotation) for circle in pattern.circles)
        return Circles(circles, *_flipped((pattern.at,)))
    return None


def mirrored(joint: Joint) -> Joint:
    """The joint and its loads, left for right."""
    members = tuple(
        replace(
            member,
            angle=(180 - member.angle) % 360,
            offset=0 - member.offset,
            end_cut=0 - member.end_cut,
            outline=member.outline and _flipped(member.outline),
        )
        for member in joint.members
    )
    plate = joint.plate
    if plate:
        outline = plate.outline and tuple((0 - x, y) for x, y in plate.outline)
        plate = replace(plate, grain=(180 - plate.grain) % 180, outline=outline)
    groups = tuple(
        replace(group, pattern=_mirrored_pattern(group.pattern)) for group in joint.groups
    )
    loads = tuple(
        replace(load, forces=tuple(replace(f, V=0 - f.V, M=0 - f.M) for f in load.forces))
        for load in joint.loads
    )
    return replace(joint, members=members, plate=plate, groups=groups, loads=loads)
