import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.model import Joint, Member, timber
from core.shapes.members import drawn_members, shapes_of
from tests.joints import BASIS, apex, heel, splice

ROOT_3 = math.sqrt(3)


def corners(polygon):
    return sorted(np.round(polygon.exterior.coords[:-1], 4).tolist())


def test_housed_rafters_leave_an_80_mm_neck_and_no_gap():
    drawn = {name: member.outline for name, member in drawn_members(apex()).items()}
    assert shapes_of(apex()).by_name["king post"].neck == approx(80)
    assert drawn["king post"].area == approx(120 * 850 - 2 * 20 * 320 / ROOT_3)
    assert drawn["right rafter"].bounds[0] == approx(40)
    assert (drawn["king post"] & drawn["right rafter"]).area == approx(0, abs=1e-3)


def test_a_step_notch_bisects_the_angle_at_the_toe():
    toe, heel_point = 80 * ROOT_3 - 160, 80 * ROOT_3 + 160
    bottom = toe + 32 * math.tan(math.radians(15))
    expected = [
        [-300, -80],
        [-300, 80],
        [toe, 80],
        [bottom, 48],
        [heel_point, 80],
        [800, -80],
        [800, 80],
    ]
    assert np.array(corners(drawn_members(heel())["tie"].outline)) == approx(
        np.array(expected), abs=1e-3
    )
    assert shapes_of(heel()).by_name["tie"].neck == approx(128, abs=1e-3)


def test_breaks_ends_offsets_and_skew_cuts():
    wood = timber("C24")
    chord = Member("chord", wood, 100, 50, through=True, length=400, offset=-20)
    post = Member("post", wood, 80, 50, 90, butts=("chord",), length=300)
    drawn = drawn_members(Joint("T", (chord, post)))
    assert drawn["chord"].outline.bounds == approx((-400, -70, 400, 30))
    assert drawn["post"].outline.bounds == approx((-40, 30, 40, 300))
    assert [len(member.breaks) for member in drawn.values()] == [2, 1]
    mitred = drawn_members(Joint("V", (Member("m", wood, 100, 50, end_cut=45, length=200),)))["m"]
    assert corners(mitred.outline) == [[-50, 50], [50, -50], [200, -50], [200, 50]]


def test_the_drawing_grows_to_hold_the_fasteners():
    assert drawn_members(splice(length=100))["right"].u_range[1] > 165


@pytest.mark.parametrize("joint", [apex(), replace(apex(), members=apex().members[::-1])])
def test_the_apex_gusset_is_symmetric_and_follows_the_roof_line(joint):
    plate = check_joint(joint, BASIS).plate
    assert corners(plate) == sorted([0 - x, y] for x, y in corners(plate))
    assert plate.bounds[3] == approx(160 / ROOT_3)
    assert len(corners(plate)) <= 7


@pytest.mark.parametrize(("apart", "is_corner"), [(50, True), (10, False)])
def test_two_webs_may_meet_at_a_corner_but_not_run_into_each_other(apart, is_corner):
    chord = Member("chord", timber("C24"), 150, 63, through=True)
    webs = [
        Member(name, timber("C24"), 100, 63, 90 + side * apart / 2, butts=("chord",))
        for name, side in (("left", 1), ("right", -1))
    ]
    joint = Joint("V", (chord, *webs))
    shapes, drawn = shapes_of(joint), drawn_members(joint)
    assert (bool(shapes.trimmed), bool(shapes.clashes)) == (is_corner, not is_corner)
    assert (drawn["left"].outline & drawn["right"].outline).area == approx(0, abs=1e-3)
