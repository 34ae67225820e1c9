"""The fasteners, with figures worked by hand. C24, medium term unless said."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    Basis,
    Duration,
    Forces,
    Grid,
    Group,
    Joint,
    Load,
    Member,
    timber,
)
from core.model.edits import with_member
from tests.joints import BASIS, M12, NAIL, lap, only, splice

DOWELS = Grid(2, 3, 84, 60, (184, 0))


def test_each_case_has_its_own_k_mod_and_partial_factor():
    joint = splice()
    forces = joint.loads[0].forces
    loads = (
        Load("wind", Duration.INSTANTANEOUS, forces),
        Load("dead", Duration.PERMANENT, forces),
        Load("impact", Duration.INSTANTANEOUS, forces, accidental=True),
    )
    result = check_joint(replace(joint, loads=loads), BASIS)
    lateral = only(result, "lateral")
    assert lateral.load == "dead"
    assert lateral.by_load / lateral.by_load[0] == approx([1, 1.1 / 0.6, 1 / 1.3])


@pytest.mark.parametrize("fastener", [NAIL, M12])
def test_the_axial_capacity_ignores_load_duration(fastener):
    def f_ax(duration):
        joint = splice(fastener, DOWELS)
        joint = replace(joint, loads=(replace(joint.loads[0], duration=duration),))
        steps = only(check_joint(joint, BASIS), "lateral").working()
        return next(step.value for step in steps if step.symbol == "F_ax,Rk")

    assert f_ax(Duration.PERMANENT) == f_ax(Duration.INSTANTANEOUS) > 0


def test_stiffness_and_fixity():
    joint = splice(pattern=Grid(2, 2, 60, 80, (100, 0)))
    joint = with_member(joint, "right", replace(joint.members[0], span=3000))
    right, left = (group.stiffness for group in check_joint(joint, Basis()).groups)
    each = 2 * (420 * 605) ** 0.75 * 3.1**0.8 / 30
    assert (right.k_ser, right.k_u, right.k_rot_ser) == approx(
        (4 * each, 8 / 3 * each, 4 * 2500 * each)
    )
    assert right.beta == approx(1e4 * each * 3000 / (11_000 * 100 * 200**3 / 12))
    assert (right.fixity, left.fixity) == ("pinned", None)


def test_the_centre_of_rotation_carries_no_force():
    joint = lap(pattern=Grid(1, 3, 100), N=0, V=3000, M=200_000)
    (group,) = check_joint(joint, BASIS).groups
    assert group.centres[0] == approx(group.xy[0])
    assert group.forces[0, 0] == approx([0, 0], abs=1e-6)


@pytest.mark.parametrize(("second", "share"), [(16_000, 1), (-16_000, 0.5)])
def test_a_row_runs_on_through_two_connections(second, share):
    chord = Member("chord", timber("C24"), 200, 60, through=True)
    pair = Member("left", timber("C24"), 120, 60, 180, plies=2)
    groups = tuple(
        Group(name, M12, Grid(1, 2, 60, at=(114, 0)), "chord") for name in ("left", "right")
    )
    load = Load("ULS", Duration.MEDIUM, (Forces("left", -16_000), Forces("right", second)))
    result = check_joint(
        Joint("Rows", (chord, pair, replace(pair, name="right", angle=0)), None, groups, (load,)),
        BASIS,
    )
    across_groups = [c for c in result.checks if (c.id, c.part) == ("row", "chord")][-1]
    expected = share * 4 * only(result, "lateral").utilisation / (4**0.9 * (5 / 13) ** 0.25)
    assert across_groups.utilisation == approx(expected)
