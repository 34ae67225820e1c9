"""Rows on circles, in LVL and in the second member, with n_ef worked by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import Circle, Circles, Forces, Grid, Points
from core.model.edits import with_pattern
from geometry.arrays import as_pairs
from tests.core.checks.fasteners.cases import TIMBER, checked, joint_in, with_members
from tests.joints import BASIS, DOWEL, M12, failing, lap, only, splice, steel


def n_ef_of(result, part):
    """Of a row along the force: its capacity over that of one fastener."""
    return only(result, "row", part).capacity / only(result, "lateral").capacity


def handbook(n, a, t, d):
    return n**0.9 * (a * t / (50 * d**2)) ** 0.25


def with_forces(joint, **forces):
    return replace(joint, loads=(replace(joint.loads[0], forces=(Forces("a", **forces),)),))


def test_a_circle_in_tension_keeps_its_rows():
    """Two rows of two M16, 96.2 mm apart, in mode (k) with a quarter more for the rope effect."""
    f_v_rk = 1.25 * 1.15 * math.sqrt(2 * 0.3 * 400 * 16**2.6 * 0.082 * 0.84 * 385 * 16)
    n_ef = 2**0.9 * (136 / math.sqrt(2) / (13 * 16)) ** 0.25
    result = checked("circle-in-tension")
    assert failing(result) == {"row"}
    assert result.utilisation == approx(40_500 / (n_ef * 2 * f_v_rk * TIMBER), rel=2e-2)
    assert result.utilisation == approx(1.28, abs=0.005)


@pytest.mark.parametrize(
    ("check_id", "shear"), [("row", 0), ("row", 30_000), ("row-angle", 30_000)]
)
def test_a_circle_under_a_direct_force_is_as_the_same_bolts_entered_as_points(check_id, shear):
    circle = with_forces(
        with_members(joint_in("circle-in-tension"), "b", angle=150), N=60e3, V=shear
    )
    points = with_pattern(circle, 0, Points(as_pairs(circle.groups[0].points)))
    for part in "ab":
        on_circle, as_points = (check_joint(each, BASIS).checks for each in (circle, points))
        found = [
            [check.utilisation for check in checks if (check.id, check.part) == (check_id, part)]
            for checks in (on_circle, as_points)
        ]
        assert found[0] == approx(found[1])
    assert only(check_joint(circle, BASIS), check_id).utilisation > 0.5


def test_the_moment_on_a_circle_takes_no_n_ef():
    joint = with_pattern(joint_in("circle-in-tension"), 0, Circles((Circle(136, 4, 45),)))
    pulled, turned = (check_joint(with_forces(joint, N=20e3, M=m), BASIS) for m in (0, 3e6))
    assert only(turned, "row").utilisation == approx(only(pulled, "row").utilisation)


def test_a_row_in_thin_lvl():
    """Mode (j) crushes the 45 mm: 0.5 × 0.082 × 0.8 × 480 × 45 × 20 at each of two planes."""
    f_v_rd = 2 * 0.5 * 0.082 * 0.8 * 480 * 45 * 20 * TIMBER
    result = checked("lvl-row")
    assert failing(result) == {"row"}
    assert result.utilisation == approx(51_500 / (handbook(4, 140, 45, 20) * f_v_rd))
    assert result.utilisation == approx(1.13, abs=0.005)


@pytest.mark.parametrize(
    ("first", "force", "n_ef"),
    [
        (110, 9000, handbook(3, 110, 40, 12)),
        (200, 9000, handbook(3, 130, 40, 12)),
        (60, -9000, handbook(3, 130, 40, 12)),
    ],
)
def test_lvl_takes_the_lesser_of_the_spacing_and_the_loaded_end(first, force, n_ef):
    row = Grid(1, 3, 130, at=(first + 130, 0))
    joint = splice(DOWEL, row, steel(8), "LVL48P", N=force, thickness=90)
    assert n_ef_of(check_joint(joint, BASIS), "right") == approx(n_ef)


@pytest.mark.parametrize(
    ("sides", "middle", "plies", "t"), [(21, 60, 2, 42), (27, 33, 2, 33), (27, 45, 1, 27)]
)
def test_an_outer_ply_counts_twice_beside_an_inner_one(sides, middle, plies, t):
    result = check_joint(lap(M12, Grid(1, 4, 84), "LVL48P", sides, middle, plies=plies), BASIS)
    assert n_ef_of(result, "outer") == n_ef_of(result, "inner") == approx(handbook(4, 84, t, 12))


def test_thick_lvl_keeps_the_standards_n_ef():
    result = check_joint(lap(M12, Grid(1, 5, 84), "LVL48P", 75, 150), BASIS)
    assert n_ef_of(result, "outer") == approx(5**0.9 * (84 / 156) ** 0.25)


def test_a_single_bolt_can_split_thin_lvl():
    joint = splice(DOWEL, Points(((105, 0),)), steel(8), "LVL48P", thickness=70)
    assert n_ef_of(check_joint(joint, BASIS), "right") == approx(handbook(1, 105, 30, 12))


def test_the_second_members_rows_run_along_its_own_grain():
    """Five bolts across the first member are one row along the second, which alone fails."""
    joint = lap(M12, Grid(5, 1, 0, 60), N=0, V=38_000, angle=90)
    result = check_joint(joint, BASIS)
    across, along = 0.082 * 0.88 * 350 / 1.53, 0.082 * 0.88 * 350
    beta, m_y = along / across, 0.3 * 400 * 12**2.6
    root = math.sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * m_y / (across * 12 * 60**2))
    mode_j = 1.05 * across * 60 * 12 / (2 + beta) * (root - beta)
    n_ef = 5**0.9 * (60 / 156) ** 0.25
    row = only(check_joint(replace(joint, rope=False), BASIS), "row", "inner")
    assert (row.demand, row.capacity) == approx((38_000, n_ef * 2 * mode_j * TIMBER))
    assert not only(result, "row", "inner").passes
    assert only(result, "row", "outer").passes
    assert only(result, "lateral").passes
