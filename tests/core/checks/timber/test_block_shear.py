"""Blocks and plugs, with figures worked by hand. C24, medium term unless said."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    Forces,
    Grid,
    Group,
    Joint,
    Member,
    Plate,
    Points,
    Position,
    plate_material,
    timber,
)
from geometry.arrays import as_pairs
from tests.joints import BASIS, DOWEL, M12, NAIL, only, splice, steel
from tests.whole_joints import loaded

TIMBER = 0.8 / 1.3
DOWELS = Grid(2, 3, 84, 60, (184, 0))


def test_block_shear_of_annex_a():
    """Mode g in two plies of 45 mm. The block is 48 wide, and 268 − 30 long on each side."""
    block = only(check_joint(splice(DOWEL, DOWELS, steel(8), N=60_000), BASIS), "block")
    t_ef = 45 * ((2 + 0.3 * 360 * 12**2.6 / (25.256 * 12 * 45**2)) ** 0.5 - 1)
    each = max(1.5 * 48 * 45 * 14.5, 0.7 * 238 * (48 + 2 * t_ef) * 4)
    assert block.capacity == approx(2 * each * TIMBER)
    assert {(abs(x), y) for x, y in block.figure} == {(0, -30), (0, 30), (268, -30), (268, 30)}


def test_no_block_leaves_a_member_in_compression():
    checks = check_joint(splice(DOWEL, DOWELS, steel(8), N=-60_000), BASIS).checks
    assert "block" not in {check.id for check in checks}


def test_block_shear_between_outer_plates_goes_right_through():
    joint = splice(M12, DOWELS, steel(12, Position.BOTH_FACES), N=60_000, thickness=50)
    expected = max(1.5 * 47 * 50 * 14.5, 0.7 * 2 * (268 - 32.5) * 50 * 4)
    assert only(check_joint(joint, BASIS), "block").capacity == approx(expected * TIMBER)


@pytest.mark.parametrize(
    ("grade", "per_mm"), [("LVL48P", 48 * 1.25 * 35), ("LVL36C", 48 * 19 + 0.7 * 476 * 4.5)]
)
def test_block_shear_of_lvl(grade, per_mm):
    """The 12 mm plies are crushed right through, so there is no plug."""
    joint = splice(DOWEL, DOWELS, steel(8), grade, N=20_000, thickness=34)
    assert only(check_joint(joint, BASIS), "block").capacity == approx(2 * 12 * per_mm * TIMBER)


def test_plug_shear_of_lvl():
    result = check_joint(splice(DOWEL, DOWELS, steel(8), "LVL48P", N=60_000, thickness=190), BASIS)
    t_ef = 2.3 * (0.3 * 360 * 12**2.6 / (34.6368 * 12)) ** 0.5
    assert only(result, "block").capacity == approx(2 * 48 * (t_ef * 35 + 268 * 2.3) * TIMBER)


def test_block_shear_of_an_lvl_gusset_changes_little_with_its_grain():
    def block(grain):
        plate = Plate(plate_material("LVL36C"), 27, grain=grain)
        joint = splice(
            replace(NAIL, length=70), Grid(6, 12, 45, 20, (320, 0)), plate, N=75_000, length=900
        )
        return only(check_joint(joint, BASIS), "block", "plate").utilisation

    ratios = [block(grain) / block(0) for grain in range(1, 8)]
    assert ratios == approx([1] * 7, abs=0.02)


@pytest.mark.parametrize("stagger", [0, 3.1, 4])
def test_one_row_in_lvl_is_no_block_even_if_staggered(stagger):
    assert check_joint(
        splice(pattern=Grid(1, 4, 45, at=(140, 7), stagger=stagger), grade="LVL48P", N=2000), BASIS
    ).passes


@pytest.mark.parametrize("loads", [{"N": 120_000}, {"N": 0, "M": 30e6}])
def test_each_of_two_bunches_can_tear_out_alone(loads):
    def block(points, **forces):
        joint = splice(DOWEL, Points(as_pairs(points)), steel(8), depth=700, **forces)
        return only(check_joint(joint, BASIS), "block", "right")

    bunch = Grid(3, 4, 60, 36, (180, 0)).positions()
    both = block([*(bunch + np.array([0, 250])), *(bunch - np.array([0, 250]))], **loads)
    polar = 24 * 250**2 + 2 * ((bunch - bunch.mean(axis=0)) ** 2).sum()
    assert both.capacity == approx(block(bunch, N=60_000).capacity)
    assert both.demand == approx(loads["N"] / 2 or 12 * 250 * 30e6 / polar)


def plug(width, length, t_ef):
    """(A.3) and (A.1) in shear, for a plug of that net width whose two sides are that long."""
    return 0.7 * length * (width + 2 * t_ef) * 4


LONG_ROWS = Grid(2, 8, 60, 20, (270, 0))
"""Nails of 3.1 mm. The block is 16.9 mm wide, and 480 − 7.5 × 3.1 long on each side."""
NAIL_LEVER = (0.3 * 600 * 3.1**2.6 / (0.082 * 350 * 3.1**-0.3 * 3.1)) ** 0.5


@pytest.mark.parametrize(
    ("thickness", "position", "plugs", "t_ef"),
    [
        (4, Position.BOTH_FACES, 2, 2 * NAIL_LEVER),  # Mode (e).
        (4, Position.ONE_FACE, 1, 2 * NAIL_LEVER),
        (1.5, Position.BOTH_FACES, 2, 1.4 * NAIL_LEVER),  # Mode (b).
        (2.5, Position.BOTH_FACES, 2, 1.4 * NAIL_LEVER),  # Between the two, the weaker.
    ],
)
def test_a_plug_tears_out_under_each_outer_plate(thickness, position, plugs, t_ef):
    joint = splice(NAIL, LONG_ROWS, steel(thickness, position), thickness=140)
    block = only(check_joint(joint, BASIS), "block")
    assert block.capacity == approx(plugs * plug(16.9, 456.75, t_ef) * TIMBER)


def test_the_plug_of_mode_a_is_two_fifths_of_the_bearing_length():
    joint = splice(M12, Grid(2, 6, 84, 48, (300, 0)), steel(4, Position.ONE_FACE), thickness=40)
    block = only(check_joint(joint, BASIS), "block")
    assert block.capacity == approx(plug(35, 510 - 5.5 * 13, 16) * TIMBER)


def test_the_plug_of_mode_h_is_twice_the_hinges_lever():
    joint = splice(DOWEL, Grid(2, 8, 84, 36, (380, 0)), steel(8), thickness=190, length=900)
    t_ef = 2 * (0.3 * 360 * 12**2.6 / (25.256 * 12)) ** 0.5
    block = only(check_joint(joint, BASIS), "block")
    assert block.capacity == approx(2 * plug(24, 674 - 7.5 * 12, t_ef) * TIMBER)


def test_deep_plugs_from_both_faces_are_no_stronger_than_the_whole_block():
    joint = splice(NAIL, Grid(6, 2, 45, 30, (80, 0)), steel(4, Position.BOTH_FACES), thickness=60)
    block = only(check_joint(joint, BASIS), "block")
    assert block.capacity == approx(1.5 * 5 * (30 - 3.1) * 60 * 14.5 * TIMBER)


def test_a_block_of_lvl_is_at_most_two_plugs_thick():
    """One slotted plate, long rows. The block tears before the plug, but only over 2 t_ef of 90."""
    joint = splice(DOWEL, Grid(2, 12, 100, 60, (700, 0)), steel(8), "LVL48P", thickness=190)
    t_ef = 2.3 * (0.3 * 360 * 12**2.6 / (34.6368 * 12)) ** 0.5
    assert 48 * 2 * t_ef * 1.25 * 35 < 48 * (t_ef * 35 + 1250 * 2.3)
    block = only(check_joint(joint, BASIS), "block")
    assert block.capacity == approx(2 * 48 * 2 * t_ef * 1.25 * 35 * TIMBER)


@pytest.mark.parametrize(("gap", "is_a_block"), [(6.4, False), (10.3, True)])
def test_two_lines_of_drilled_nails_make_a_block_from_their_least_spacing(gap, is_a_block):
    """Along the grain a2 is 0.85 × 3d, or 10.2 mm."""
    nail = replace(NAIL, d=4, length=60, predrilled=True)
    joint = splice(nail, Grid(2, 4, 45, gap, (140, 0)), grade="LVL48P")
    assert ("block" in {check.id for check in check_joint(joint, BASIS).checks}) == is_a_block


def test_an_inner_series_of_lvl_has_half_of_its_outer_plies():
    """Five members in line. The 20 mm plies of the second each give 10 mm to the inner series."""
    lvl, bolts = timber("LVL48P"), Grid(2, 2, 100, 60, (0, 0))
    members = (
        Member("outer", lvl, 200, 45, plies=2, start=-300),
        Member("second", lvl, 200, 20, plies=2, start=-300),
        Member("core", lvl, 200, 90, 180, start=-300),
    )
    groups = Group("outer", M12, bolts, to="second"), Group("second", M12, bolts, to="core")
    joint = loaded(
        Joint("Five", members, None, groups), Forces("second", 9000), Forces("core", 9000)
    )
    block = only(check_joint(joint, BASIS), "block", "second")
    assert block.capacity == approx(2 * 47 * 10 * 1.25 * 35 * 0.9 / 1.3)
