"""The members and the plate, with figures worked by hand. C24, medium term unless said."""

from dataclasses import replace

import numpy as np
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
    Plate,
    Points,
    Position,
    plate_material,
    timber,
)
from core.model.edits import with_member
from geometry.arrays import as_pairs
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, apex, lap, only, splice, steel

TIMBER = 0.8 / 1.3
DOWELS = Grid(2, 3, 84, 60, (184, 0))
RECTANGLE = ((-300, -70), (300, -70), (300, 70), (-300, 70))


def test_shear_and_splitting_of_a_rafter():
    result = check_joint(apex(), BASIS)
    assert only(result, "member-shear").demand == approx(1.5 * 6000 / (0.67 * 75 * 130))
    assert only(result, "splitting").capacity == approx(
        14 * 75 * (130 / (1 - 130 / 160)) ** 0.5 * 0.9 / 1.3
    )


def test_a_moment_shears_the_joint_zone():
    result = check_joint(splice(pattern=Points(((100, 0), (200, 0))), N=0, M=100_000), BASIS)
    assert only(result, "splitting").demand == approx(1000)


def test_a_through_member_may_pass_all_its_force_to_either_side():
    points = Points(((-100, 0), (0, 0), (100, 0)))
    joint = splice(pattern=points, N=0, V=900, M=0, through=True)
    joint = replace(
        joint,
        members=joint.members[:1],
        groups=joint.groups[:1],
        loads=(Load("ULS", Duration.MEDIUM, (Forces("right", V=900),)),),
    )
    assert only(check_joint(joint, BASIS), "splitting").demand == approx(900)


def test_splitting_of_hardwood_and_of_lvl_c():
    hardwood = check_joint(splice(grade="D24", V=500), BASIS)
    assert any("softwood only" in str(warning) for warning in hardwood.warnings)
    assert "splitting" not in {
        c.id for c in check_joint(splice(grade="LVL36C", V=500), BASIS).checks
    }


def test_net_section_loses_the_slot_and_the_holes():
    net = only(check_joint(splice(DOWEL, DOWELS, steel(8), N=60_000), BASIS), "net-section")
    assert (net.demand, net.capacity) == approx((60_000 / (90 * (200 - 24)), 14.5 * TIMBER))


def test_net_section_at_a_housing():
    assert only(check_joint(apex(), BASIS), "net-section", "king post").demand == approx(
        10_390 * 2 / 3 / (75 * 80)
    )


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


def test_a_gusset_in_tension_on_its_spread_width():
    result = check_joint(
        splice(plate=replace(PLYWOOD, outline=RECTANGLE), pattern=Grid(2, 2, 45, 20, (120, 0))),
        BASIS,
    )
    tension = only(result, "plate-tension")
    assert tension.demand == approx(5000 / (24 * (20 + 2 * (45 + 9.3) / 3**0.5)))
    assert tension.capacity == approx(15.2 * 0.8 / 1.2)


def test_a_gusset_takes_the_strength_of_its_direction():
    for grain, force, strength in ((90, 5000, 12.5), (0, -5000, 26), (90, -5000, 21.5)):
        result = check_joint(splice(plate=replace(PLYWOOD, grain=grain), N=force), BASIS)
        check = only(result, "plate-tension" if force > 0 else "plate-compression")
        assert check.capacity == approx(strength * 0.8 / 1.2)
    skew = only(check_joint(splice(plate=replace(PLYWOOD, grain=45)), BASIS), "plate-tension")
    assert skew.capacity < 12.5 * 0.8 / 1.2


def test_a_gusset_in_shear_and_bending():
    plate = replace(PLYWOOD, outline=RECTANGLE)
    assert only(
        check_joint(splice(plate=plate, N=0, V=2000), BASIS), "plate-shear"
    ).demand == approx(1.5 * 2000 / (24 * 140))
    assert only(
        check_joint(splice(plate=plate, N=0, M=3e5), BASIS), "plate-bending"
    ).demand == approx(3e5 / (24 * 140**2 / 6))


@pytest.mark.parametrize("shift", [0, 16])
def test_a_neck_between_the_groups_is_found(shift):
    lower = ((-300, -70), (-30, -70), (0, -6), (30, -70), (300, -70))
    upper = ((300, 70), (30, 70), (shift, 6), (-30, 70), (-300, 70))
    result = check_joint(splice(plate=replace(PLYWOOD, outline=lower + upper)), BASIS)
    neck = (12**2 + shift**2) ** 0.5
    assert only(result, "plate-tension").demand == approx(5000 * 12 / neck / (24 * neck), rel=1e-3)
    assert only(result, "plate-shear").demand >= 1.5 * 5000 * shift / neck / (24 * neck) - 1e-6
    assert not result.passes


def test_a_long_free_length_in_compression_is_warned_of():
    for force, warned in ((-5000, True), (5000, False)):
        result = check_joint(splice(pattern=Grid(3, 3, 45, 20, (200, 0)), N=force), BASIS)
        assert any("buckling" in str(warning) for warning in result.warnings) == warned


def test_the_steel_plate():
    result = check_joint(splice(DOWEL, DOWELS, steel(8, outline=RECTANGLE), N=60_000), BASIS)
    assert only(result, "plate-tension").demand == approx(60_000 / (8 * (140 - 26)))
    assert only(result, "plate-tension").capacity == 235
    assert only(result, "plate-bearing").capacity == approx(2.5 * 32 / 39 * 360 * 12 * 8 / 1.25)
    assert only(result, "plate-fastener-shear").capacity == approx(
        2 * 0.5 * 360 * 113.097 / 1.25, rel=1e-5
    )
    # An L: along one row of holes, then across both and out to the far side.
    torn = 360 * 8 * (47 + 33.5) / 1.25 + 235 * 8 * (200 - 32.5) / 3**0.5
    assert only(result, "plate-block").capacity == approx(torn)
    assert only(result, "plate-edge").demand == approx(15.6)


@pytest.mark.parametrize(
    ("position", "factor"), [(Position.ONE_FACE, 1.5), (Position.BOTH_FACES, 2 * 2.5)]
)
def test_a_single_lap_caps_the_bearing(position, factor):
    plate = steel(1, position, outline=RECTANGLE)
    result = check_joint(splice(M12, Grid(2, 1, 84, 60, (184, 0)), plate), BASIS)
    assert only(result, "plate-bearing").capacity == approx(factor * 360 * 12 * 1 / 1.25)


def test_a_fuller_line_of_holes_behind_the_first_can_govern():
    points = Points(((100, 0), (190, -45), (190, 0), (190, 45)))
    result = check_joint(splice(DOWEL, points, steel(8, outline=RECTANGLE), N=40_000), BASIS)
    assert only(result, "plate-tension").demand >= 30_000 / (8 * (140 - 39))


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


def test_either_member_may_give_the_forces_case_by_case():
    joint = lap()
    other = Load("other", Duration.MEDIUM, (Forces("inner", N=40_000),))
    lateral = only(check_joint(replace(joint, loads=(*joint.loads, other)), BASIS), "lateral")
    assert lateral.by_load[1] == approx(2 * lateral.by_load[0])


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


def test_an_lvl_gusset_has_a_grain_of_its_own():
    result = check_joint(
        splice(replace(NAIL, length=70), plate=Plate(plate_material("LVL48P"), 27, grain=90)), BASIS
    )
    assert only(result, "spacing", "plate").demand == approx(15.5)
    assert only(result, "plate-tension").capacity == approx(0.8 * 0.8 / 1.2)


def test_an_idle_bolt_far_from_the_loaded_edge_does_not_hide_splitting():
    beam = Member("beam", timber("GL24h"), 600, 100, through=True)
    hanger = Member("hanger", timber("C24"), 200, 60, 270, plies=2, start=50)
    post = replace(hanger, name="post", angle=90, offset=-300)
    groups = (
        Group("hanger", M12, Grid(3, 2, 60, 60, (220, 0)), "beam"),
        Group("post", M12, Points(((250, -300),)), "beam"),
    )
    joint = Joint(
        "Hung",
        (beam, hanger, post),
        None,
        groups,
        (Load("ULS", Duration.MEDIUM, (Forces("hanger", 20_000),)),),
    )
    splitting = only(check_joint(joint, BASIS), "splitting", "beam")
    assert (splitting.demand, splitting.capacity) == approx(
        (20_000, 1400 * (110 / (1 - 110 / 600)) ** 0.5 * TIMBER)
    )


def test_a_notch_beyond_the_fasteners_takes_their_shear_and_moment():
    notched = (
        (0, -100),
        (600, -100),
        (600, 100),
        (400, 100),
        (400, 10),
        (300, 10),
        (300, 100),
        (0, 100),
    )
    result = check_joint(
        splice(pattern=Grid(4, 1, 0, 50, (100, 0)), N=0, V=2000, outline=notched, length=600), BASIS
    )
    assert only(result, "member-shear").demand == approx(1.5 * 2000 / (0.67 * 100 * 110))
    assert only(result, "net-section").utilisation == approx(
        2000 * 300 / (100 * 110**2 / 6) / (24 * TIMBER), rel=1e-4
    )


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


def test_a_leg_of_the_plate_that_carries_nothing_adds_no_strength():
    left = ((-30, 150), (-300, 150), (-300, -150), (300, -150), (300, -70), (30, -70))
    leg = ((30, -30), (300, -30), (300, 30), (30, 30), (30, 150))
    joint = splice(DOWEL, Grid(1, 2, 100, at=(200, 0)), steel(6, outline=left + leg), N=30_000)
    assert only(check_joint(joint, BASIS), "plate-tension").demand == approx(30_000 / (6 * 47))


def test_a_moment_shears_the_gusset_inside_the_group():
    joint = splice(
        pattern=Grid(1, 2, 150, at=(150, 0)), plate=replace(PLYWOOD, outline=RECTANGLE), N=0, M=3e5
    )
    assert only(check_joint(joint, BASIS), "plate-shear").demand == approx(1.5 * 2000 / (24 * 140))
