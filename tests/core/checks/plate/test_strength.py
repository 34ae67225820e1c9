"""The plate, with figures worked by hand. C24, medium term unless said."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    Grid,
    Plate,
    Points,
    Position,
    plate_material,
)
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, only, splice, steel

DOWELS = Grid(2, 3, 84, 60, (184, 0))
RECTANGLE = ((-300, -70), (300, -70), (300, 70), (-300, 70))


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


def test_the_steel_plate():
    result = check_joint(splice(DOWEL, DOWELS, steel(8, outline=RECTANGLE), N=60_000), BASIS)
    assert only(result, "plate-tension").demand == approx(60_000 / (8 * (140 - 26)))
    assert only(result, "plate-tension").capacity == 235
    assert only(result, "plate-bearing").capacity == approx(2.5 * 32 / 39 * 360 * 12 * 8 / 1.25)
    assert only(result, "plate-fastener-shear").capacity == approx(
        2 * 0.6 * 360 * 113.097 / 1.25, rel=1e-5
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


def test_an_lvl_gusset_has_a_grain_of_its_own():
    result = check_joint(
        splice(replace(NAIL, length=70), plate=Plate(plate_material("LVL48P"), 27, grain=90)), BASIS
    )
    assert only(result, "spacing", "plate").demand == approx(15.5)
    assert only(result, "plate-tension").capacity == approx(0.8 * 0.8 / 1.2)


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
