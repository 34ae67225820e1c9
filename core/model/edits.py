"""Edits that touch several parts of the document. Each returns a new object."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from core.model.groups import Circles, Edge, Grid, Group, Pattern, Points
from core.model.joint import Joint
from core.model.loads import Applied, Forces, Load
from core.model.parts import PLATE, Member, Plate
from core.model.products.fasteners import Fastener
from core.model.products.materials import Material, Timber
from core.model.project import Project
from core.model.trusses.edits import with_fastener_redefined, with_material_redefined
from geometry.arcs import Corner, bulge_of, corner_at
from geometry.arrays import Point, as_pairs
from geometry.frames import Frame

Item = TypeVar("Item")
Move = Callable[[Point], Point]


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


def _references_renamed(joint: Joint, name: str, new: str | None) -> dict[str, Any]:
    """The joint's other fields once a part takes a new name or, with None, is removed."""

    def follow(items: Iterable[Item], key: str) -> tuple[Item, ...]:
        changes: dict[str, Any] = {key: new}
        return tuple(
            replace(item, **changes) if getattr(item, key) == name else item  # type: ignore[type-var]
            for item in items
            if new is not None or getattr(item, key) != name
        )

    if new == name:
        return {}
    supports = follow([joint.support] if joint.support else [], "on")
    return {
        "loads": tuple(
            replace(load, forces=follow(load.forces, "member"), applied=follow(load.applied, "on"))
            for load in joint.loads
        ),
        "support": supports[0] if supports else None,
        "reinforcements": follow(joint.reinforcements, "member"),
        "simulation": joint.simulation.following(name, new),
        "frame": joint.frame and joint.frame.following(name, new),
    }


def _with_net_forces(load: Load, member: str) -> Load:
    forces = (Forces(member, *f.net) if f.member == member else f for f in load.forces)
    return replace(load, forces=tuple(forces))


def with_member(joint: Joint, name: str, member: Member) -> Joint:
    """Replace a member. Its fasteners follow its offset, and references follow its name."""
    before = joint.member(name)
    dv = member.offset - before.offset

    def renamed(reference: str) -> str:
        return member.name if reference == name else reference

    def follow(group: Group) -> Group:
        if group.member == name:
            return replace(group, member=member.name, pattern=shifted(group.pattern, 0, dv))
        return replace(group, to=member.name) if group.to == name else group

    if before.through and not member.through:
        joint = replace(joint, loads=tuple(_with_net_forces(load, name) for load in joint.loads))
    members = tuple(
        member if old.name == name else replace(old, butts=tuple(map(renamed, old.butts)))
        for old in joint.members
    )
    groups = tuple(map(follow, joint.groups))
    references = _references_renamed(joint, name, member.name)
    return replace(joint, members=members, groups=groups, **references)


def without_member(joint: Joint, name: str) -> Joint:
    """Remove a member with its fasteners, its forces, its support and the cuts that it makes."""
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
    return replace(joint, members=members, groups=groups, **_references_renamed(joint, name, None))


def with_plate(joint: Joint, plate: Plate | None) -> Joint:
    """Replace the plate, or remove it with all that it carries. Only steel keeps a weld or pin."""
    if plate is None:
        groups = tuple(group for group in joint.groups if group.to is not None)
        return replace(joint, plate=None, groups=groups, **_references_renamed(joint, PLATE, None))
    support = joint.support
    if support and not plate.is_steel:
        support = replace(support, weld=None, pin=None)
    return replace(joint, plate=plate, support=support)


def with_fastener(project: Project, name: str, fastener: Fastener) -> Project:
    """Redefine a fastener type in every joint."""

    def update(joint: Joint) -> Joint:
        groups = tuple(
            replace(group, fastener=fastener) if group.fastener.name == name else group
            for group in joint.groups
        )
        reinforcements = tuple(
            replace(screws, fastener=fastener) if screws.fastener.name == name else screws
            for screws in joint.reinforcements
        )
        return replace(joint, groups=groups, reinforcements=reinforcements)

    fasteners = tuple(fastener if old.name == name else old for old in project.fasteners)
    trusses = tuple(with_fastener_redefined(truss, name, fastener) for truss in project.trusses)
    joints = tuple(map(update, project.joints))
    return replace(project, joints=joints, trusses=trusses, fasteners=fasteners)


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
    trusses = tuple(with_material_redefined(truss, name, material) for truss in project.trusses)
    joints = tuple(map(update, project.joints))
    return replace(project, joints=joints, trusses=trusses, materials=materials)


def _moved_ring(corners: tuple[Corner, ...], move: Move, hand: float) -> tuple[Corner, ...]:
    return tuple(corner_at(move((c[0], c[1])), hand * bulge_of(c)) for c in corners)


def _moved_in_plane(joint: Joint, move: Move, hand: float) -> Joint:
    """Move all that is given in (x, y). `hand` is −1 for a mirror, which reverses moments."""
    plate, support = joint.plate, joint.support
    if plate:
        outline = plate.outline and _moved_ring(plate.outline, move, hand)
        openings = tuple(_moved_ring(opening, move, hand) for opening in plate.openings)
        plate = replace(plate, outline=outline, openings=openings)
    if support:
        weld = support.weld
        if weld:
            weld = replace(weld, line=(move(weld.line[0]), move(weld.line[1])))
        support = replace(support, at=move(support.at), weld=weld)

    def moved(applied: Applied) -> Applied:
        force = move((applied.Fx, applied.Fy))
        return Applied(applied.on, *force, hand * applied.M + 0.0, move(applied.at))

    loads = tuple(
        replace(load, applied=tuple(map(moved, load.applied))) if load.applied else load
        for load in joint.loads
    )
    return replace(joint, plate=plate, support=support, loads=loads)


def turned(joint: Joint, angle: float) -> Joint:
    """The whole joint turned about its node."""
    joint = _moved_in_plane(joint, lambda point: as_pairs(Frame(angle).to_global(point))[0], 1.0)
    plate, support = joint.plate, joint.support
    return replace(
        joint,
        members=tuple(replace(m, angle=(m.angle + angle) % 360) for m in joint.members),
        plate=plate and replace(plate, grain=(plate.grain + angle) % 360),
        support=support and replace(support, angle=(support.angle + angle) % 360),
    )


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


def _mirrored_forces(forces: Forces) -> Forces:
    back = forces.back and replace(forces.back, V=0 - forces.back.V, M=0 - forces.back.M)
    return replace(forces, V=0 - forces.V, M=0 - forces.M, back=back)


def mirrored(joint: Joint) -> Joint:
    """The joint and its loads, left for right."""
    joint = _moved_in_plane(joint, lambda point: (0 - point[0], point[1]), -1.0)
    members = tuple(
        replace(
            member,
            angle=(180 - member.angle) % 360,
            offset=0 - member.offset,
            end_cut=0 - member.end_cut,
            outline=member.outline and _moved_ring(member.outline, lambda p: (p[0], 0 - p[1]), -1),
        )
        for member in joint.members
    )
    plate, support = joint.plate, joint.support
    return replace(
        joint,
        members=members,
        plate=plate and replace(plate, grain=(180 - plate.grain) % 180),
        groups=tuple(replace(g, pattern=_mirrored_pattern(g.pattern)) for g in joint.groups),
        loads=tuple(
            replace(load, forces=tuple(map(_mirrored_forces, load.forces))) for load in joint.loads
        ),
        support=support and replace(support, angle=(180 - support.angle) % 360),
        reinforcements=tuple(
            replace(screws, edge=Edge.LOWER if screws.edge is Edge.UPPER else Edge.UPPER)
            for screws in joint.reinforcements
        ),
        frame=joint.frame and joint.frame.mirrored(),
    )
