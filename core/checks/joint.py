"""Joint → Result."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from core.checks.alternating import with_alternating_forces
from core.checks.completeness import NO_LOAD, check_completeness
from core.checks.contact.notches import check_notch_depths
from core.checks.fasteners.buildable import check_buildable
from core.checks.fasteners.capacity import FastenerChecks, check_strength
from core.checks.fasteners.detailing import check_fastening
from core.checks.fasteners.remarks import remarks_on
from core.checks.fasteners.stiffness import centres_of_rotation, stiffness_of
from core.checks.members import MemberInJoint, check_member
from core.checks.placement.edges import check_edges
from core.checks.placement.obstacles import check_obstacles
from core.checks.placement.spacing import check_circles
from core.checks.plate.outline import plate_region
from core.checks.plate.whole import check_material, check_plate
from core.checks.records import Findings, per_connection
from core.checks.results import UNBOUNDED, Check, GroupResult, JointResult, ShearDiagram
from core.checks.timber.block_shear import check_blocks
from core.eurocode.fasteners.lateral import Capacity, capacity_along
from core.language import Text
from core.model import PLATE, Basis, Eccentricity, Joint, stack_of
from core.model.frozen import converted
from core.shapes.layers import layers_of
from core.shapes.members import Shapes, shapes_of
from core.shapes.plate import overhangs
from core.shapes.reinforcement import lines_in
from core.statics.connections import Connection, connections_of
from core.statics.load_cases import LoadCases, cases_of
from geometry.arrays import Floats, as_pairs

PLACEMENT_IDS = frozenset(("spacing", "end", "edge", "plate-edge", "plate-spacing"))
"""The checks that a fastener fails by being in the wrong place."""


@dataclass(frozen=True)
class _Checked:
    found: Findings
    groups: list[GroupResult]


def _modes(capacity: Capacity) -> dict[str, float]:
    return {letter: float(value) for letter, value in capacity.modes.items()}


def _forces(connection: Connection, part: slice) -> Floats:
    local = np.stack([connection.own.along[:, part], connection.own.across[:, part]], axis=-1)
    return connection.member.frame.to_global(local.reshape(-1, 2)).reshape(local.shape)


def _group_results(connection: Connection, strength: FastenerChecks) -> Iterator[GroupResult]:
    frame = connection.member.frame
    xy = frame.to_global(connection.points)
    (centroid,) = as_pairs(frame.to_global(connection.centroid))
    centres, stiffness = centres_of_rotation(connection), stiffness_of(connection)
    for index, part in connection.slices:
        capacity = strength.governing[index]
        yield GroupResult(
            index=index,
            stack=connection.stack,
            xy=xy[part],
            turn_forces=partial(_forces, connection, part),
            utilisations=strength.utilisations[:, part],
            misplaced=np.zeros(len(xy[part]), dtype=bool),
            rows=strength.rows[part],
            fv_rk=float(capacity.total),
            mode=capacity.mode,
            modes=_modes(capacity),
            centroid=centroid,
            centres=centres,
            stiffness=stiffness,
        )


@lru_cache(maxsize=64)
def _for_group(checks: tuple[Check, ...], index: int, count: int) -> tuple[Check, ...]:
    everyone = tuple(range(count))
    return tuple(replace(check, group=index, fasteners=everyone) for check in checks)


@per_connection
def _check_connection(connection: Connection, shapes: Shapes, rope: bool) -> _Checked:
    strength = check_strength(connection, rope, shapes)
    found = remarks_on(connection, strength)
    found.checks += strength.checks
    for side in connection.sides:
        if side.part != PLATE:
            body = shapes.by_name[side.part].body
            found.checks += [*check_edges(side, body), *check_blocks(side, body, rope)]
    if connection.on_circles:
        found.checks += check_circles(connection)
    service_class = connection.cases.basis.service_class
    fastening = check_fastening(
        connection.stack, connection.member, connection.other, service_class, rope
    )
    for index, group in connection.groups:
        found.checks += _for_group(tuple(fastening.checks), index, group.count)
    found.extend(replace(fastening, checks=[]))
    return _Checked(found, list(_group_results(connection, strength)))


def _awaiting(joint: Joint, index: int, cases: int) -> GroupResult:
    group = joint.groups[index]
    stack = stack_of(joint, group)
    capacity = capacity_along(stack, joint.member(group.member).angle, joint.rope)
    return GroupResult(
        index=index,
        stack=stack,
        xy=group.points,
        turn_forces=lambda: np.zeros((cases, 0, 2)),
        utilisations=np.zeros((cases, 0)),
        misplaced=np.zeros(0, dtype=bool),
        rows=np.zeros(0, dtype=np.intp),
        fv_rk=float(capacity.total),
        mode=capacity.mode,
        modes=_modes(capacity),
    )


def _completed(
    joint: Joint, group: GroupResult, checks: list[Check], diagrams: dict[str, ShearDiagram]
) -> GroupResult:
    misplaced = np.zeros(group.count, dtype=bool)
    for check in checks:
        if not check.passes and check.group == group.index and check.id in PLACEMENT_IDS:
            misplaced[list(check.fasteners)] = True
    parts = (joint.groups[group.index].member, joint.groups[group.index].to)
    shear = tuple(diagrams[part] for part in parts if part in diagrams)
    return replace(group, misplaced=misplaced, modes=dict(group.modes), shear=shear)


def _check_members(
    joint: Joint, shapes: Shapes, cases: LoadCases, connections: tuple[Connection, ...]
) -> tuple[Findings, dict[str, ShearDiagram]]:
    found, diagrams, layers = Findings(), {}, layers_of(joint)
    for name, shape in shapes.by_name.items():
        sides = tuple(side for each in connections for side in each.sides if side.part == name)
        screws = tuple(lines_in(joint, shape))
        in_timber, diagrams[name] = check_member(
            MemberInJoint(shape, cases, sides, screws, layers, joint.rope)
        )
        found.extend(in_timber)
    found.checks += check_notch_depths(joint, shapes)
    return found, diagrams


def check_as_stated(joint: Joint, basis: Basis) -> JointResult:
    """All of `check_joint` but its warning on a neglected eccentricity, which doubles the work."""
    shapes, cases = shapes_of(joint), cases_of(joint, basis)
    connections = connections_of(joint, basis)
    found = check_completeness(joint, shapes, cases)
    found.extend(check_buildable(joint))
    groups: dict[int, GroupResult] = {}
    for connection in connections:
        checked = _check_connection(connection, shapes, joint.rope)
        found.extend(checked.found)
        groups |= {group.index: group for group in checked.groups}
    in_members, diagrams = _check_members(joint, shapes, cases, connections)
    found.extend(in_members)
    outline = None
    if joint.plate is not None:
        to_plate = [connection for connection in connections if connection.far.part == PLATE]
        found.extend(check_material(joint.plate, basis))
        if region := plate_region(joint.plate, joint.members, to_plate):
            outline = joint.plate.frame.shape_to_global(region.polygon)
            found.warnings += overhangs(joint.members, joint.plate.frame.to_global(region.starts))
            if to_plate:
                found.extend(check_plate(joint.plate, region, to_plate, joint.rope, shapes))
    found.checks += check_obstacles(joint, shapes, connections, outline)
    results = (groups.get(i) or _awaiting(joint, i, len(cases)) for i in range(len(joint.groups)))
    result = JointResult(
        joint,
        basis,
        tuple(found.checks),
        tuple(_completed(joint, group, found.checks, diagrams) for group in results),
        dict(shapes.by_name),
        outline,
        tuple(dict.fromkeys(found.warnings)),
        tuple(dict.fromkeys(found.notes)),
        cases.reactions,
        cases.free_body.contacts,
    )
    return with_alternating_forces(result, joint, connections)


def _eccentricity_warning(joint: Joint, basis: Basis) -> Text | None:
    counted = check_as_stated(replace(joint, eccentricity=Eccentricity.INCLUDED), basis)
    if counted.passes:
        return None
    if counted.utilisation >= UNBOUNDED:
        return Text("The joint passes only because its eccentricity is neglected.")
    return Text(
        "The joint passes only because its eccentricity is neglected. Counted, it would raise the "
        "utilisation to {utilisation:.2f}.",
        utilisation=counted.utilisation,
    )


def check_joint(joint: Joint, basis: Basis) -> JointResult:
    """Every check of one joint, each load case taken whole. A pure function."""
    joint, basis = converted(Joint, joint, "joint"), converted(Basis, basis, "basis")
    result = check_as_stated(joint, basis)
    assumed = joint.eccentricity is Eccentricity.NEGLECTED and result.passes
    if assumed and (warning := _eccentricity_warning(joint, basis)):
        return replace(result, warnings=(warning, *result.warnings))
    return result


def check_one_load(result: JointResult, load: int) -> JointResult:
    """The same joint, plate outline included, under one of its load cases alone.

    8.1.5 still sets that case against the others.
    """
    joint, plate = result.joint, result.joint.plate
    if plate and plate.outline is None and result.plate is not None:
        plate = replace(plate, outline=as_pairs(result.plate.exterior.coords[:-1]))
    alone = check_as_stated(replace(joint, plate=plate, loads=(joint.loads[load],)), result.basis)
    alone = with_alternating_forces(alone, joint, connections_of(joint, result.basis), only=load)
    if any(check.message == NO_LOAD for check in result.checks):
        return alone
    return replace(alone, checks=tuple(c for c in alone.checks if c.message != NO_LOAD))
