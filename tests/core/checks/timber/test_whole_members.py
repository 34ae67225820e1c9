"""Notches, one-sided plates, deep LVL and through members, with figures worked by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    BackForces,
    Forces,
    Grid,
    Group,
    Joint,
    Member,
    Points,
    Position,
    Support,
    timber,
)
from core.model.edits import with_member, with_pattern
from tests.joints import BASIS, NAIL, apex, failing, lap, only, splice, steel
from tests.whole_joints import C24, EN, checked, fixture, hung_beam, loaded


@pytest.mark.parametrize(
    ("name", "check_id", "utilisation"),
    [
        ("short-nails-split", "splitting", 4.28),
        ("notched-end", "notch", 2.09),
        ("one-face", "net-section", 2.74),
        ("deep-lvl", "net-section", 1.17),
    ],
)
def test_joints_that_would_break(name, check_id, utilisation):
    result = checked(f"joints/{name}")
    assert not result.passes
    assert only(result, check_id).utilisation == approx(utilisation, abs=0.005)


def nib(outline=None, grade="GL24h", V=-20_000, M=-3.2e6):
    """A beam 400 deep that hangs by bolts at u = 160 in the upper half of its depth."""
    joint, _ = fixture("joints/notched-end")
    beam = replace(joint.members[0], grade=timber(grade), length=3000)
    beam = replace(
        beam,
        outline=(
            *(outline or [(330, 0), (330, -200)]),
            (3000, -200),
            (3000, 200),
            (0, 200),
            (0, 0),
        ),
    )
    return check_joint(loaded(with_member(joint, "b", beam), Forces("b", 0, V, M)), EN)


def k_v(k_n, x, i=0):
    return k_n * (1 + 1.1 * i**1.5 / 20) / (20 * (0.5 + 0.8 * x / 400 * math.sqrt(1.75)))


@pytest.mark.parametrize(
    ("outline", "grade", "k_cr", "factor"),
    [
        (None, "GL24h", 0.67, k_v(6.5, 170)),
        (None, "C24", 0.67, k_v(5, 170)),
        (None, "LVL48P", 1, k_v(4.5, 170)),
        ([(330, 0), (930, -200)], "GL24h", 0.67, k_v(6.5, 170, 3)),
        ([(330, 0), (280, -200)], "GL24h", 0.67, k_v(6.5, 170)),
        ([(1500, 0), (1500, -200)], "GL24h", 0.67, k_v(6.5, 1340)),
        ([(330, 0), (330, -100), (350, -100), (350, -200)], "GL24h", 0.67, k_v(6.5, 170, 0.1)),
    ],
    ids=["glulam", "solid", "LVL", "sloped", "undercut", "far from the bolts", "in stairs"],
)
def test_k_v(outline, grade, k_cr, factor):
    stress = 1.5 * 20_000 / (k_cr * 140 * 200)
    assert only(nib(outline, grade), "notch").demand == approx(stress / factor)


def test_rounding_the_corner_does_not_hide_a_notch():
    assert only(nib([(310, 0, -0.414), (330, -20), (330, -200)]), "notch").utilisation > 1.7


def test_a_notch_that_the_force_closes_or_a_gentle_one_is_not_checked():
    for result in (nib(V=20_000, M=3.2e6), nib([(330, 0), (2400, -200)])):
        assert "notch" not in {check.id for check in result.checks}


def test_a_moment_alone_opens_a_notch_on_the_edge_that_it_stretches():
    """The limit of (6.60) and (6.62) as x grows with V·x = M."""
    stress = 1.5 / (0.67 * 140 * 200) * 20 / 6.5 * 0.8 * 3e6 / 400 * math.sqrt(1.75)
    assert only(nib(V=0, M=3e6), "notch").demand == approx(stress, rel=1e-3)
    assert "notch" not in {check.id for check in nib(V=0, M=-3e6).checks}


def test_splitting_counts_the_timber_that_nails_reach_from_both_faces():
    """Each nail enters 38 mm, so they reach all of 75 mm but only 76 of 120."""
    thick = replace(apex(), members=[replace(m, thickness=120) for m in apex().members])
    capacities = [only(check_joint(j, BASIS), "splitting").capacity for j in (apex(), thick)]
    assert capacities[1] / capacities[0] == approx(76 / 75)


def test_one_stray_fastener_does_not_lend_its_depth_to_the_rest():
    """Six dowels reach 200 up a beam 600 deep, and take six sevenths of the force."""
    points = [(u, v) for u in (-80, 0, 80) for v in (-180, -100)]
    joint = with_pattern(hung_beam(), 0, Points((*points, (0, 240))))
    check = only(check_joint(joint, EN), "splitting")
    capacity = 14 * 150 * math.sqrt(200 / (1 - 200 / 600)) * 0.8 / 1.3
    assert (check.demand, check.capacity) == approx((40_000 * 6 / 7, capacity))


def test_both_members_of_a_single_lap_bend_out_of_their_plane():
    """N·t/2 on b·t²/6 is three times N/A, whatever the thickness."""
    result = check_joint(lap(plies=1), BASIS)
    for part, thickness in (("outer", 60), ("inner", 100)):
        axial = 20_000 / (thickness * (300 - 13))
        assert only(result, "net-section", part).demand == approx(axial * (1 + 3 * 14.5 / 24))
    assert only(check_joint(lap(), BASIS), "net-section", "inner").demand == approx(20_000 / 28_700)


@pytest.mark.parametrize(("M", "bending"), [(1e5, 0.7 * 0.15 + 1.5), (4e6, 6 + 0.7 * 1.5)])
def test_bending_about_both_axes_takes_k_m_on_the_lesser(M, bending):
    joint = splice(NAIL, Grid(4, 1, 0, 40, (90, 0)), steel(3, Position.ONE_FACE), N=10_000, M=M)
    stress = 0.5 + bending * 14.5 / 24
    assert only(check_joint(joint, BASIS), "net-section").demand == approx(stress)


@pytest.mark.parametrize(
    ("grade", "depth", "k_h"), [("LVL48P", 600, 0.5**0.15), ("LVL48P", 200, 1), ("GL24h", 900, 1)]
)
def test_only_deep_lvl_loses_bending_strength(grade, depth, k_h):
    joint = splice(NAIL, Grid(4, 1, 0, 40, (90, 0)), grade=grade, N=0, M=1e6, depth=depth)
    check, wood = only(check_joint(joint, BASIS), "net-section"), timber(grade)
    f_m = k_h * wood.fm * 0.8 / (1.2 if wood.is_lvl else 1.25)
    assert check.utilisation == approx(1e6 / (100 * depth**2 / 6) / f_m)


def test_a_hanger_shears_its_tie_by_half_once_both_sides_are_given():
    joint, basis = fixture("joints/hanger")
    unstated = check_joint(joint, basis)
    halves = Forces("c", V=-6500, back=BackForces(V=6500))
    stated = check_joint(loaded(joint, halves, Forces("p", 13_000), duration="medium"), basis)
    assert only(unstated, "member-shear").utilisation == approx(1.19, abs=0.005)
    assert only(stated, "member-shear").utilisation == approx(0.60, abs=0.005)
    assert only(stated, "splitting").demand == approx(6500)
    assert stated.passes
    assert "runs through" in str(unstated.warnings)
    assert "runs through" not in str(stated.warnings)


def through(front, back, hung=0):
    beam = Forces("beam", *front, back=BackForces(*back))
    return check_joint(loaded(hung_beam(), beam, Forces("hanger", hung)), EN)


# Three holes of 12, centred 100 below the axis, lift the centroid. The slot is 10 wide.
LIFT = 3 * 12 * 100 / 564
NET_MODULUS = 150 * (600**3 / 12 - 12 * (20**2 + 100**2 + 180**2) - 564 * LIFT**2) / (300 + LIFT)


def test_the_force_that_runs_through_a_member_loads_its_net_section():
    result = through((2e6, 0, 0), (2e6, 0, 0))
    assert only(result, "net-section", "beam").demand == approx(
        2e6 / (150 * 564) + 2e6 * LIFT / NET_MODULUS * 19.5 / 28
    )
    assert failing(result) == {"net-section"}


def test_the_moment_and_the_shear_that_run_through_a_member_are_checked():
    bent = only(through((0, 0, 1e8), (0, 0, -1e8)), "net-section", "beam")
    assert bent.utilisation == approx(1e8 / NET_MODULUS / (28 * 0.9 / 1.25))
    sheared = through((0, 2e5, 0), (0, 2e5, 0))
    assert only(sheared, "member-shear").demand == approx(1.5 * 2e5 / (0.67 * 150 * 600))


def test_splitting_takes_the_greater_shear_beside_the_fasteners():
    for front in (30_000, 10_000):
        result = through((0, front, 0), (0, front - 40_000, 0), hung=40_000)
        assert only(result, "splitting").demand == approx(30_000)


def test_a_support_under_the_fasteners_does_not_hold_their_crack_closed():
    joint = replace(hung_beam(), support=Support("beam", "roller", length=200))
    joint = loaded(joint, Forces("beam", back=BackForces()), Forces("hanger", 40_000))
    assert only(check_joint(joint, EN), "splitting").demand == approx(20_000)


def test_splitting_takes_the_shear_that_runs_past_a_light_connection():
    """(8.3): 100 kN on one side and 80 on the other. The dowels reach 280 up a beam 600 deep."""
    check = only(through((0, 100_000, 0), (0, 80_000, 0), hung=20_000), "splitting")
    capacity = 14 * 150 * math.sqrt(280 / (1 - 280 / 600)) * 0.9 / 1.3
    assert (check.demand, check.capacity) == approx((100_000, capacity))
    rounding = through((0, 100_000, 0), (0, 99_990, 0), hung=10)
    assert only(rounding, "splitting").demand == approx(10)


def test_a_pair_splits_where_nails_in_double_shear_reach_least():
    """Nails of 130 cross 60 and 40, and enter the far ply by 30, which takes half the force."""
    outer, inner = Member("outer", C24, 200, 60, plies=2), Member("inner", C24, 200, 40, 90)
    nails = Group("outer", replace(NAIL, length=130), Grid(3, 3, 40, 40, (0, 0)), to="inner")
    members = replace(outer, through=True), replace(inner, start=-200)
    joint = loaded(Joint("Pair", members, groups=(nails,)), Forces("inner", 5000))
    capacity = 14 * 2 * 30 * math.sqrt(140 / (1 - 140 / 200)) * 0.9 / 1.3
    assert only(check_joint(joint, EN), "splitting", "outer").capacity == approx(capacity)


def test_a_slope_just_steeper_than_one_in_ten_is_a_notch():
    stress = 1.5 * 20_000 / (0.67 * 140 * 200) / k_v(6.5, 840, 9.9)
    assert only(nib([(1000, 0), (2980, -200)]), "notch").demand == approx(stress)


@pytest.mark.parametrize(("last", "depth"), [(150, 100), (50, 200 - 100 * 50 / 500)])
def test_the_narrow_end_of_a_taper_is_cut_within_two_depths_of_the_fasteners(last, depth):
    joint = splice(NAIL, Grid(2, 1, 0, 40, (last, 0)), far_depth=100, length=500)
    assert only(check_joint(joint, BASIS), "net-section").demand == approx(5000 / (100 * depth))
