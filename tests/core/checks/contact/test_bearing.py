"""Butts, mitres, splices and supports, with figures worked by hand. C24, short term."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    Annex,
    Applied,
    Basis,
    Face,
    Forces,
    Grid,
    Joint,
    Member,
    Support,
    SupportKind,
    timber,
)
from core.model.edits import with_member
from geometry.frames import Frame
from tests.joints import DOWEL, failing, only, splice, steel
from tests.whole_joints import C24, EN, heel_step, loaded, post_on_sill

DESIGN = 0.9 / 1.3


def bearing(joint, part, check_id="contact", basis=EN):
    check = only(check_joint(joint, basis), check_id, part)
    return check.demand, check.capacity / DESIGN


@pytest.mark.parametrize("basis", [EN, Basis(Annex.DE)])
def test_a_post_on_a_long_sill_spreads_both_ways(basis):
    assert bearing(post_on_sill(), "sill", basis=basis) == approx((20_000 / 18_000, 1.25 * 2.5))
    assert bearing(post_on_sill(), "post", basis=basis) == approx((20_000 / 12_000, 21))


@pytest.mark.parametrize("height", [0, -40, 200])
def test_a_sloping_member_takes_its_reaction_at_the_seat_in_its_notch(height):
    """At 45°, on a ledger 50 wide whose top is 40 under the node. The plumb cut is at x = 25."""
    root = math.sqrt(2)
    seat, corner = ((-100 * root - 40, -40), (25, -40))
    soffit = Frame(45).to_local([seat, corner, (25, 25 - 100 * root)]).tolist()
    outline = (*map(tuple, soffit), (900, -100), (900, 100))
    rafter = Member("rafter", C24, 200, 100, 45, outline=outline, length=900)
    joint = Joint("Ledger", (rafter,), support=Support("rafter", "roller", (0, height), length=50))
    joint = loaded(joint, Forces("rafter", -1e4 / root, -1e4 / root))
    h_ef, x = 100 + 65 / root, 25 / root
    alpha = h_ef / 200
    opening = math.sqrt(alpha * (1 - alpha)) + 0.8 * x / 200 * math.sqrt(1 / alpha - alpha**2)
    stress = 1.5 * 1e4 / root / (0.67 * 100 * h_ef) * math.sqrt(200) * opening / 5
    assert only(check_joint(joint, EN), "notch").demand == approx(stress, rel=1e-3)


def test_the_end_of_the_sill_limits_the_spread():
    joint = post_on_sill(through=False, start=-70)
    assert bearing(joint, "sill")[0] == approx(20_000 / (100 * (120 + 10 + 30)))


def test_a_post_that_overhangs_bears_on_what_is_under_it():
    joint = post_on_sill(through=False, start=-20)
    assert bearing(joint, "sill")[0] == approx(20_000 / (100 * (80 + 30)))


def test_a_housing_cuts_the_fibres_that_would_spread():
    joint = post_on_sill()
    joint = with_member(joint, "post", replace(joint.members[1], housing=10))
    assert bearing(joint, "sill")[0] == approx(20_000 / 12_000)


@pytest.mark.parametrize(("x", "extra", "k"), [(100, 50, 1), (259, 60, 1), (261, 60, 1.25)])
def test_another_load_nearby_takes_the_gain_away(x, extra, k):
    forces = (Forces("post", -20_000), Forces("sill", V=20_010))
    joint = loaded(post_on_sill(), *forces, applied=(Applied("sill", Fy=-10, at=(x, 50)),))
    assert bearing(joint, "sill") == approx((20_000 / (100 * (120 + extra)), k * 2.5))


@pytest.mark.parametrize(
    ("grade", "face", "strength"),
    [
        ("GL24h", Face.WIDE, 1.5 * 2.5),
        ("D30", Face.WIDE, timber("D30").fc90),
        ("LVL48P", Face.WIDE, 6),
        ("LVL48P", Face.EDGE, 2.2),
    ],
)
def test_the_gain_is_for_softwood_and_glulam(grade, face, strength):
    joint = post_on_sill()
    joint = with_member(joint, "sill", replace(joint.members[0], grade=timber(grade), face=face))
    check = only(check_joint(joint, EN), "contact", "sill")
    assert check.capacity == approx(strength * 0.9 / {"GL": 1.25, "D3": 1.3, "LV": 1.2}[grade[:2]])


def ridge(left, right, cut=30):
    rafter = Member("left", C24, 160, 60, 210, end_cut=-cut, contact=left)
    other = replace(rafter, name="right", angle=330, end_cut=cut, contact=right)
    thrust = 9000 * math.cos(math.radians(30))
    return loaded(
        Joint("Ridge", (rafter, other)),
        Forces("left", -thrust, 4500),
        Forces("right", -thrust, -4500),
    )


@pytest.mark.parametrize(("left", "right"), [(True, True), (True, False), (False, True)])
def test_a_mitre_has_one_face_whichever_member_asks_for_it(left, right):
    result = check_joint(ridge(left, right), EN)
    assert result.passes
    assert [contact.forces[0] for contact in result.contacts] == approx([9000])
    area = 60 * 160 / math.cos(math.radians(30))
    for part in ("left", "right"):
        assert bearing(ridge(left, right), part) == approx((9000 / area, 21 / (8.4 / 4 + 0.75)))


def test_ends_that_do_not_fit_carry_nothing():
    apart = ridge(True, True)
    apart = replace(apart, members=[replace(member, start=5) for member in apart.members])
    result = check_joint(apart, EN)
    assert not result.passes
    assert not result.contacts
    assert "touches no other member" in str(result.warnings)


def test_a_splice_bears_beside_its_slot_and_hands_its_shear_to_the_dowels():
    joint = splice(DOWEL, Grid(2, 2, 84, 60, (150, 0)), steel(8), N=-90_000, V=2000, contact=True)
    result = check_joint(joint, EN)
    assert only(result, "contact").demand == approx(90_000 / (200 * 90))
    assert [group.max_force for group in result.groups] == approx([500, 500])


def test_an_overloaded_face_fails_though_the_fasteners_are_idle():
    joint = heel_step()
    joint = loaded(joint, Forces("rafter", -24_000), Forces("tie", 24_000 * math.sqrt(3) / 2))
    assert "contact" in failing(check_joint(joint, EN))


def on_support(member, force, **support):
    support = Support(member.name, **{"kind": SupportKind.ROLLER, "length": 100, **support})
    return loaded(Joint("Seat", (member,), support=support), force)


@pytest.mark.parametrize(
    ("start", "length"), [(-300, 160), (-60, 140), (-50, 130), (-20, 100), (30, 20 + 20)]
)
def test_a_beam_bears_on_the_timber_over_its_support(start, length):
    joint = on_support(Member("beam", C24, 200, 80, start=start), Forces("beam", V=-12_000))
    assert bearing(joint, "beam", "bearing") == approx((12_000 / (80 * length), 1.5 * 2.5))


def test_a_long_support_under_glulam_gains_nothing():
    beam = Member("beam", timber("GL24h"), 400, 80, start=-300)
    for length, k in ((400, 1.75), (401, 1)):
        result = check_joint(on_support(beam, Forces("beam", V=-1000), length=length), EN)
        assert only(result, "bearing").capacity == approx(k * 2.5 * 0.9 / 1.25)


def test_a_post_bears_on_its_end_grain_and_a_moment_presses_one_edge():
    post = Member("post", C24, 120, 80, 90)
    joint = on_support(post, Forces("post", -12_000, 0, 2e5), kind=SupportKind.FIXED, length=300)
    stress = 12_000 / (80 * 120) + 2e5 / (80 * 120**2 / 6)
    assert bearing(joint, "post", "bearing") == approx((stress, 21))


def test_a_sloping_member_bears_at_its_angle():
    rafter = Member("rafter", C24, 200, 80, 30, through=True)
    joint = on_support(rafter, Forces("rafter", -6000, -6000 * math.sqrt(3)))
    assert bearing(joint, "rafter", "bearing") == approx((1.5, 21 / (8.4 * 0.75 + 0.25)))


def test_a_support_beyond_the_end_fails():
    joint = on_support(Member("beam", C24, 200, 80, start=80), Forces("beam", V=-1000))
    assert "bearing" in failing(check_joint(joint, EN))


def test_the_heel_over_its_wall_takes_no_gain_from_the_step_above():
    """The step's back face covers the inner side of the wall, so only the outer side spreads."""
    assert bearing(heel_step(), "tie", "bearing") == approx((8000 / (75 * 180), 2.2))


@pytest.mark.parametrize("depth", [20, 49, 51])
def test_the_tip_of_a_sloped_end_is_sheared_by_its_support(depth):
    """The end rises from the soffit 60 before the node, to `depth` at the seat's inner edge."""
    outline = ((-60, -100), (2500, -100), (2500, 100), (-60 + 200 * 110 / depth, 100))
    beam = Member("beam", C24, 200, 100, length=2500, outline=outline)
    result = check_joint(on_support(beam, Forces("beam", V=-15_000)), EN)
    stress = 1.5 * 15_000 / (0.67 * 100 * depth)
    assert only(result, "member-shear").demand == approx(stress, rel=1e-4)


def test_the_nearest_of_several_loads_decides_the_gain():
    near, far = (Applied("sill", Fy=-10, at=(x, 50)) for x in (200, -900))
    forces = (Forces("post", -20_000), Forces("sill", V=20_020))
    assert bearing(loaded(post_on_sill(), *forces, applied=(near, far)), "sill")[1] == approx(2.5)


@pytest.mark.parametrize("x", [-200, 200])
def test_a_seat_away_from_the_node_bears_only_where_there_is_timber(x):
    """The beam ends 20 before the middle of the seat, and spreads the load on its inner side."""
    beam = Member("beam", C24, 200, 80, start=x - 20)
    joint = on_support(beam, Forces("beam", V=-12_000, M=-12_000 * x), at=(x, -100))
    assert bearing(joint, "beam", "bearing")[0] == approx(12_000 / (80 * (20 + 50 + 30)))


def test_a_steep_soffit_spreads_nothing_however_level_the_top():
    outline = ((-300, -200), (300, 0), (2500, 0), (2500, 240), (-300, 100))
    beam = Member("beam", C24, 200, 80, length=2500, outline=outline)
    joint = on_support(beam, Forces("beam", V=-12_000))
    assert bearing(joint, "beam", "bearing")[0] == approx(12_000 / (80 * 100))
