"""8.1.5: the connections checked again, under each lasting case less half of one that opposes it.

Only the strength of the connections is concerned. Distances, and the sections of the members and
of the plate, keep the load cases as they are given.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from core.checks.fasteners.capacity import check_strength, has_grain
from core.checks.fasteners.opposed_cases import opposed_pairs
from core.checks.fasteners.rows import check_shared_rows
from core.checks.members import MemberInJoint, zone_of
from core.checks.plate.outline import plate_region
from core.checks.plate.steel_holes import check_holes
from core.checks.results import Check, GroupResult, JointResult, Nature
from core.checks.timber.block_shear import check_blocks
from core.checks.timber.whole import check_splitting_alone
from core.language import Text
from core.model import PLATE, Joint
from core.shapes.layers import layers_of
from core.shapes.members import shapes_of
from core.shapes.plate import less_pin_hole
from core.shapes.reinforcement import lines_in
from core.statics.connections import Connection
from geometry.arrays import Floats, Ints


def _in_members(
    joint: Joint, connections: Sequence[Connection], parts: set[str]
) -> Iterator[Check]:
    """Blocks, rows across groups and splitting, in those parts."""
    layers, cases = layers_of(joint), connections[0].cases
    for name, shape in shapes_of(joint).by_name.items():
        if name not in parts:
            continue
        sides = tuple(side for each in connections for side in each.sides if side.part == name)
        for side in sides:
            yield from check_blocks(side, shape.body, joint.rope)
        yield from check_shared_rows(sides, joint.rope)
        screws = tuple(lines_in(joint, shape))
        placed = MemberInJoint(shape, cases, sides, screws, layers, joint.rope)
        yield from check_splitting_alone(zone_of(placed))


def _in_plate(
    joint: Joint, given: Sequence[Connection], alternating: Sequence[Connection]
) -> list[Check]:
    """An automatic outline is the one that the given cases call for."""
    assert joint.plate is not None
    region = plate_region(joint.plate, joint.members, [c for c in given if c.far.part == PLATE])
    to_plate = [connection for connection in alternating if connection.far.part == PLATE]
    if region is None:
        return []
    drilled = less_pin_hole(joint.plate, region, joint.support)
    if not all(drilled.contains(connection.far.points).all() for connection in to_plate):
        return []  # A fastener outside the plate fails its distances.
    blocks = [check for each in to_plate for check in check_blocks(each.far, drilled, joint.rope)]
    rows = check_shared_rows([each.far for each in to_plate if has_grain(each.far)], joint.rope)
    return [*blocks, *rows, *check_holes(joint.plate, drilled, to_plate)]


class _Pairs:
    """Turns results by pair of cases into results by load case: that of each pair's first."""

    def __init__(self, joint: Joint, pairs: Ints, only: int | None) -> None:
        self.loads, self.pairs = joint.loads, pairs
        self.rows = pairs[:, 0] if only is None else np.zeros(len(pairs), dtype=np.intp)
        self.count = len(self.loads) if only is None else 1

    def by_load(self, by_pair: Floats) -> Floats:
        worst = np.zeros((self.count, *by_pair.shape[1:]))
        np.maximum.at(worst, self.rows, by_pair)
        worst.flags.writeable = False
        return worst

    def restated(self, check: Check) -> Check:
        assert check.by_load is not None
        opposing = self.loads[self.pairs[check.by_load.argmax(), 1]].name
        return replace(
            check,
            title=Text("{check}, under alternating forces", check=check.title),
            clause=f"{check.clause}, 8.1.5",
            message=Text(
                '{figures}, with half of "{other}" reversed', figures=check.message, other=opposing
            ),
            by_load=self.by_load(check.by_load),
        )

    def raised(self, group: GroupResult, by_pair: Floats) -> GroupResult:
        utilisations = np.maximum(group.utilisations, self.by_load(by_pair))
        utilisations.flags.writeable = False
        return replace(group, utilisations=utilisations)


def _worse_than_given(checks: list[Check], given: Sequence[Check]) -> Iterator[Check]:
    known = {(c.title, c.part, c.group): c.utilisation for c in given}
    for check in checks:
        before = known.get((check.title, check.part, check.group), 0.0)
        if check.nature is Nature.STRENGTH and check.utilisation > before:
            yield check


def with_alternating_forces(
    result: JointResult, joint: Joint, connections: Sequence[Connection], only: int | None = None
) -> JointResult:
    """`result`, and each check that comes out worse by 8.1.5. A pair takes its first case's k_mod.

    `connections` are those of `joint`. With `only`, `result` is for that one of its load cases.
    """
    by_connection = [opposed_pairs(connection) for connection in connections]
    if only is not None:
        by_connection = [pairs[pairs[:, 0] == only] for pairs in by_connection]
    if not any(map(len, by_connection)):
        return result
    pairs = _Pairs(joint, np.unique(np.vstack(by_connection), axis=0), only)
    cases = connections[0].cases.alternating(pairs.pairs)
    alternating = [connection.under(cases) for connection in connections]
    concerned = [each for each, own in zip(alternating, by_connection, strict=True) if len(own)]
    checks, groups = [], list(result.groups)
    for connection in concerned:
        strength = check_strength(connection, joint.rope, shapes_of(joint))
        checks += strength.checks
        for index, own in connection.slices:
            groups[index] = pairs.raised(groups[index], strength.utilisations[:, own])
    parts = {side.part for connection in concerned for side in connection.sides}
    checks += _in_members(joint, alternating, parts)
    if PLATE in parts:
        checks += _in_plate(joint, connections, alternating)
    for connection in alternating:
        connection.memo.clear()  # Its sides point back at it, and would keep the arrays alive.
    worse = map(pairs.restated, _worse_than_given(checks, result.checks))
    return replace(result, checks=(*result.checks, *worse), groups=tuple(groups))
