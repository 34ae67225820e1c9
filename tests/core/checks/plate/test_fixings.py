"""Welds, pins and loads on a plate, against figures worked by hand. The plate is S235."""

import math
from dataclasses import replace

import pytest
import shapely
from pytest import approx

from core.checks import check_joint
from core.model import Grid, Position, plate_material
from core.model.edits import turned
from core.model.supports import FIXED_PLATE, Support, Weld
from tests.core.checks.plate.plates import box, checked_file, pinned, post, steps, with_plate, worst
from tests.joints import BASIS, M12, apex, failing, only, steel

WELD_STRENGTH = 360 / (3**0.5 * 0.8 * 1.25)
FOOT = steel(8, outline=box(-70, -50, 70, 250))


def welded(start, end, throat=4):
    return Support("plate", "fixed", weld=Weld((start, end), throat))


def pin_checks(joint):
    return {str(c.title): c for c in check_joint(joint, BASIS).checks if c.id == "pin"}


def test_the_post_base():
    result = checked_file("post-base")
    assert result.passes
    assert result.reactions[0] == approx((0, -40_000, 0), abs=1e-6)
    assert only(result, "weld").utilisation == approx(0.172, abs=5e-4)
    assert any("fixed to is not checked" in str(note) for note in result.notes)


@pytest.mark.parametrize(
    ("grade", "fu", "beta"), [("S235", 360, 0.8), ("S275", 410, 0.85), ("S355", 470, 0.9)]
)
def test_a_weld_under_n_v_and_m(grade, fu, beta):
    check = worst(with_plate(post(40_000, 10_000, 1e6), material=plate_material(grade)), "weld")
    assert check.demand == approx(math.hypot(40_000 / 140 + 6e6 / 140**2, 10_000 / 140) / 8)
    assert check.capacity == approx(fu / (3**0.5 * beta * 1.25))


def test_two_plates_have_four_fillets():
    joint = with_plate(post(40_000, fastener=M12), position=Position.BOTH_FACES)
    assert worst(joint, "weld").demand == approx(40_000 / (4 * 4 * 140))


def test_a_short_weld_off_the_axis_bends_itself_and_the_plate_beside_it():
    joint = post(20_000, support=welded((30, 0), (70, 0), 6))
    per_length = 20_000 / 40 + 6 * 20_000 * 50 / 40**2
    assert worst(joint, "weld").demand == approx(per_length / 12)
    assert worst(joint, "plate-bending").demand == approx(per_length / 8)
    assert worst(joint, "plate-tension").demand == approx(20_000 / (8 * 40))


def test_the_point_of_the_support_does_not_change_what_the_weld_carries():
    joint = post(40_000, 10_000, 1e6)
    moved = replace(joint, support=replace(joint.support, at=(55, -300)))
    for check_id in ("weld", "plate-bending"):
        assert worst(moved, check_id).demand == approx(worst(joint, check_id).demand)


def test_the_weld_takes_the_lever_that_the_fasteners_neglect():
    check = worst(replace(post(V=10_000), eccentricity="neglected"), "weld")
    assert check.demand == approx(math.hypot(6 * 10_000 * 165 / 140**2, 10_000 / 140) / 8)


def test_a_long_weld_is_weaker():
    joint = with_plate(
        post(1000, support=welded((-450, 0), (450, 0))), outline=box(-450, 0, 450, 250)
    )
    assert worst(joint, "weld").capacity == approx(0.9 * WELD_STRENGTH)


@pytest.mark.parametrize(
    "support",
    [
        welded((-70, 0), (90, 0)),
        welded((-70, -5), (70, -5)),
        welded((-70, 0), (70, 0), 2.5),
        welded((-14, 0), (14, 0)),
    ],
    ids=["too long", "beside the plate", "too thin", "too short"],
)
def test_a_weld_that_cannot_hold_fails(support):
    assert "weld" in failing(check_joint(post(1000, support=support), BASIS))


def test_a_weld_cannot_cross_an_opening():
    plate = replace(FOOT, openings=(box(-10, -10, 10, 10),))
    assert "weld" in failing(check_joint(post(1000, plate=plate), BASIS))


def test_a_pin_in_a_lone_plate():
    found = pin_checks(post(40_000, support=pinned(20, fu=800, fy=640), plate=FOOT))
    shear, bending = 2 * 0.6 * 314.159 * 800 / 1.25, 1.5 * 785.398 * 640
    assert found["Shear of the pin"].capacity == approx(shear)
    assert found["Bearing at the pin"].capacity == approx(1.5 * 8 * 20 * 235)
    moment = 40_000 / 8 * (8 + 4 * 2 + 2 * 8)
    combined = math.hypot(40_000 / shear, moment / bending)
    assert found["Bending and shear of the pin"].utilisation == approx(combined)


def test_a_pin_in_two_plates():
    plate = replace(FOOT, position=Position.BOTH_FACES)
    found = pin_checks(post(40_000, support=pinned(20, fy=200), plate=plate, fastener=M12))
    assert found["Bearing at the pin"].capacity == approx(2 * 1.5 * 8 * 20 * 200)
    assert steps(found["Bending and shear of the pin"])["M_Ed"] == approx(20_000 * (4 + 2 + 4))


@pytest.mark.parametrize(("force", "passes"), [(40_000, False), (-40_000, True)])
def test_the_steel_ahead_of_the_pin_is_that_which_it_pushes(force, passes):
    joint = post(force, support=pinned(), plate=steel(8, outline=box(-70, -32, 70, 250)))
    ahead, beside = (
        c for c in check_joint(joint, BASIS).checks if c.id == "pin" and c.unit == "mm"
    )
    assert (ahead.demand, beside.demand) == approx((40_000 / 3760 + 14, 40_000 / 3760 + 7))
    assert beside.capacity == approx(32 - 10.5)
    assert (ahead.passes, beside.passes) == (passes, True)


def test_the_pins_hole_weakens_the_cut():
    outline = (
        (-30, -60),
        (30, -60),
        (30, 0),
        (70, 100),
        (70, 250),
        (-70, 250),
        (-70, 100),
        (-30, 0),
    )
    joint = post(40_000, support=pinned(), plate=steel(8, outline=outline))
    assert worst(joint, "plate-tension").demand == approx(40_000 / (8 * (60 - 21)), rel=1e-4)


def test_fasteners_keep_away_from_the_pin():
    support = replace(pinned(), at=(0, 97))
    joint = post(1000, support=support, plate=FOOT, pattern=Grid(1, 2, 90, at=(165, 0)))
    check = worst(joint, "plate-edge")
    assert not check.passes
    assert check.capacity == approx(23 - 10.5, abs=0.05)


def test_a_pin_through_the_timber_is_not_covered():
    joint = post(1000, support=replace(pinned(), at=(0, 50)), plate=FOOT)
    assert failing(check_joint(joint, BASIS)) == {"not-covered"}


def test_a_pin_or_a_load_off_the_plate_fails():
    assert "pin" in failing(check_joint(post(1000, support=replace(pinned(), at=(0, -9))), BASIS))
    hanging = post(applied=[{"Fy": -1000, "at": (90, 100)}])
    assert "buildable" in failing(check_joint(hanging, BASIS))


def test_a_load_far_out_bends_the_arm_and_the_weld():
    outline = ((-70, 0), (70, 0), (70, 200), (600, 200), (600, 250), (-70, 250))
    load = {"Fy": -2000, "M": -1e5, "at": (600, 225)}
    joint = post(plate=steel(8, outline=outline), applied=[load])
    assert steps(worst(joint, "plate-bending"))["M_d"] == approx(2000 * 530 + 1e5, rel=1e-4)
    assert worst(joint, "weld").demand == approx((2000 / 140 + 6 * 13e5 / 140**2) / 8)


def test_a_tapering_arm_is_stressed_most_part_of_the_way():
    """From 20 deep at the load to 250 at the post: M/W peaks where the depth has doubled."""
    outline = ((-70, 0), (70, 0), (300, 230), (300, 250), (-70, 250))
    joint = post(plate=steel(8, outline=outline), applied=[{"Fy": -5000, "at": (300, 240)}])
    assert worst(joint, "plate-bending").demand >= 5000 * 20 / (8 * 40**2 / 6)


def test_the_automatic_outline_ends_at_a_skew_weld():
    support = welded((-120, -60), (120, -20))
    result = check_joint(post(20_000, support=support, plate=steel(8)), BASIS)
    assert result.passes
    assert result.plate.boundary.buffer(1e-3).covers(shapely.LineString(support.weld.line))


def test_the_automatic_outline_takes_in_the_pin_and_the_loads():
    applied = [{"Fy": 500, "at": (x, 60)} for x in (-180, 180)]
    result = check_joint(post(30_000, support=pinned(), plate=steel(8), applied=applied), BASIS)
    assert result.passes
    assert result.plate.covers(shapely.MultiPoint([(-180, 60), (180, 60)]))
    assert result.plate.bounds[1] == -math.ceil(10.5 + 31_000 / 3760 + 14)


def test_a_support_that_takes_nothing_changes_nothing():
    def figures(joint):
        return [
            (c.id, c.utilisation) for c in check_joint(joint, BASIS).checks if c.part == "plate"
        ]

    supported = replace(apex(), support=replace(FIXED_PLATE, at=(0, -60)))
    assert figures(supported) == figures(apex())


def test_a_bare_support_is_reached_only_where_the_user_placed_it():
    plate = steel(8, outline=box(-70, -300, 70, 250))
    at_the_node = post(V=1000, support=FIXED_PLATE, plate=plate)
    assert steps(worst(at_the_node, "plate-bending"))["M_d"] == approx(1000 * 120)
    lower = replace(at_the_node, support=replace(FIXED_PLATE, at=(0, -300)))
    assert steps(worst(lower, "plate-bending"))["M_d"] == approx(1000 * (300 - 25))


@pytest.mark.parametrize("angle", [0, 90, 37])
def test_a_plate_is_cut_right_across_beside_its_weld(angle):
    """The weld slopes at 1 in 2. A foot of 20 mm behind it makes that cut the shortest."""
    outline = ((-20, -10), (20, 10), (70, 120), (70, 250), (-70, 250), (-70, 120))
    joint = post(-30_000, support=welded((-20, -10), (20, 10)), plate=steel(8, outline=outline))
    length, square = math.hypot(40, 20), 30_000 * 2 / 5**0.5
    check = worst(turned(joint, angle), "plate-compression")
    assert check.demand >= square / (8 * length) * 0.99


def test_the_automatic_plate_of_a_lone_member_reaches_its_end():
    result = check_joint(post(1000, support=FIXED_PLATE, plate=steel(8)), BASIS)
    assert result.plate.bounds[1] == approx(20)


@pytest.mark.parametrize(
    "support", [pinned(), replace(FIXED_PLATE, at=(0, -1))], ids=["pin", "bare"]
)
def test_a_neck_between_the_dowels_and_a_single_point_is_cut(support):
    """The plate tapers from 140 at the dowels to 60 at 30 mm above the node, which is drilled."""
    outline = (
        (-30, -50),
        (30, -50),
        (30, 30),
        (70, 100),
        (70, 250),
        (-70, 250),
        (-70, 100),
        (-30, 30),
    )
    check = worst(post(20_000, support=support, plate=steel(8, outline=outline)), "plate-tension")
    assert check.demand == approx(20_000 / (8 * (60 - (21 if support.pin else 0))))
