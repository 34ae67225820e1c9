"""The reading of one moving fastener agrees with the check of the whole joint."""

from dataclasses import replace

import numpy as np
import pytest

from core.checks import check_joint, guidance
from core.checks.moving import MovingFastener
from core.model import Points
from tests.core.checks.test_properties import with_point
from tests.joints import BASIS, PLYWOOD, apex, heel, knee, random_joint, splice

JOINTS = [apex(), heel(), knee(), *map(random_joint, range(8))]


def to_boundary(clearances):
    return sorted(
        (c.part, c.symbol, round(c.actual, 3), round(c.needed, 3))
        for c in clearances
        if c.symbol not in ("a1", "a2") and c.actual
    )


@pytest.mark.parametrize("joint", JOINTS, ids=range(len(JOINTS)))
def test_it_gives_the_distances_and_the_force_of_the_full_check(joint):
    frame, start = joint.member(joint.groups[0].member).frame, joint.groups[0].points[0]
    moving = MovingFastener(with_point(joint, 0, 0, start), BASIS, [(0, 0)])
    for by in np.random.default_rng(3).uniform(-25, 25, (4, 2)):
        moved, reading = with_point(joint, 0, 0, start + by), moving.at(frame.to_global(start + by))
        group = check_joint(moved, BASIS).groups[0]
        exact = guidance.clearances(moved, BASIS, 0, 0)
        assert set(to_boundary(exact)) <= set(to_boundary(reading.clearances))
        sizes = np.linalg.norm(group.forces[:, 0], axis=1)
        # Only an alternating pair of load cases gives a force that no single case has.
        assert np.abs(sizes - reading.force).min() < 1e-3 or len(joint.loads) > 1
        assert reading.utilisation <= group.utilisations[:, 0].max() * 1.001
        assert reading.misplaced == group.misplaced[0]


def test_a_bolt_has_the_capacity_of_its_own_angle():
    joint = with_point(knee(), 0, 0, knee().groups[0].points[0])
    lateral = next(c for c in check_joint(joint, BASIS).checks if c.id == "lateral")
    refs = [(lateral.group, lateral.fasteners[0])]
    place = joint.members[0].frame.to_global(joint.groups[0].points[lateral.fasteners[0]])
    reading = MovingFastener(joint, BASIS, refs).at(place)
    assert (reading.force, reading.capacity) == pytest.approx(
        (lateral.demand, lateral.capacity), rel=1e-3
    )


def test_each_edge_of_a_gusset_is_read_under_the_case_that_loads_it():
    """In plywood a loaded edge needs 7d, and the others 3d. Along the grain, nails need 8.5d."""
    plate = replace(PLYWOOD, outline=((-300, -60), (300, -60), (300, 60), (-300, 60)))
    joint = splice(pattern=Points(((120, 45), (180, 45))), plate=plate)
    joint = replace(joint, loads=(*joint.loads, replace(splice(N=0, V=500).loads[0], name="shear")))
    reading = MovingFastener(joint, BASIS, [(0, 0)]).at(np.array([120.0, 45.0]))
    found = {(c.part, c.symbol, round(c.actual), round(c.needed, 2)) for c in reading.clearances}
    assert {("plate", "a4,t", 15, 21.7), ("right", "a1", 60, 26.35)} <= found
