"""Plates whose worst section only one kind of cut finds, with figures worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.checks.plate.cut_lines import cut_lines
from core.checks.plate.sources import LoadedPlate
from core.model import Grid, Points, Support, Weld
from core.model.edits import mirrored
from core.shapes.plate import drawn_region
from core.statics.connections import connections_of
from tests.core.checks.plate.plates import box, pinned, post, steps, worst
from tests.core.checks.test_properties import assert_formulas_hold
from tests.joints import BASIS, DOWEL, NAIL, PLYWOOD, only, splice, steel


def test_a_skew_link_is_cut_square_to_the_line_from_its_pin_to_its_dowel():
    """The link is 60 wide and lies at 45° to the post. The pin's hole takes 21 of that."""
    half = 30 * 2**0.5
    outline = ((-60 - half, -60), (-60 + half, -60), (150 + half, 150), (150 - half, 150))
    plate = steel(8, outline=outline)
    joint = post(7000, -7000, support=pinned(), plate=plate, pattern=Points(((90, -90),)))
    assert worst(joint, "plate-tension").demand == approx(7000 * 2**0.5 / (8 * 39))


def test_a_moment_shears_the_gusset_most_in_the_middle_of_a_long_row():
    """Twelve nails 20 apart: Σr² = 57 200, and the six on one side have Σr = 360."""
    plate = replace(PLYWOOD, outline=box(-400, -70, 400, 70))
    joint = splice(pattern=Grid(1, 12, 20, at=(200, 0)), plate=plate, N=0, M=3e5)
    assert worst(joint, "plate-shear").demand == approx(1.5 * 3e5 * 360 / 57_200 / (24 * 140))


@pytest.mark.parametrize(
    ("slits", "left_over"),
    [
        ((box(70, -25, 74, 15),), 20),
        ((box(70, -25, 74, -3), box(82, 3, 86, 25)), 60 - 44 + 12**2 / (4 * 28)),
    ],
    ids=["one", "staggered"],
)
def test_slits_weaken_the_leg_that_they_are_in(slits, left_over):
    """The leg is 60 wide, between two that carry nothing."""
    left = ((-30, 150), (-300, 150), (-300, -150), (300, -150), (300, -70), (30, -70))
    leg = ((30, -30), (300, -30), (300, 30), (30, 30), (30, 150))
    plate = steel(6, outline=left + leg, openings=slits)
    joint = splice(DOWEL, Grid(1, 2, 100, at=(200, 0)), plate, N=30_000)
    assert worst(joint, "plate-tension").demand == approx(30_000 / (6 * left_over), rel=1e-3)


@pytest.mark.parametrize(("grain", "strength"), [(0, 15.2), (90, 12.5)])
def test_a_wide_block_of_plywood_tears_by_its_strength_that_way(grain, strength):
    """A small opening far off calls for the check. The back is 160 less one hole of 3.1."""
    opening = box(-20, 300, 20, 340)
    plate = replace(PLYWOOD, outline=box(-130, -400, 130, 400), openings=(opening,), grain=grain)
    result = check_joint(splice(NAIL, Grid(2, 1, 0, 160, (100, 0)), plate), BASIS)
    assert only(result, "plate-block").capacity == approx(24 * 156.9 * strength * 0.8 / 1.3)
    assert_formulas_hold(result)


def test_a_gusset_that_tapers_is_bent_most_where_its_depth_has_doubled():
    """The force crosses it at x = 300, where it is 60 deep. It gains 1 in 5 from there."""
    plate = replace(PLYWOOD, outline=((-400, -100), (400, -20), (400, 20), (-400, 100)))
    joint = splice(pattern=Grid(2, 1, 0, 16, (300, 0)), plate=plate, N=0, V=1000, M=3e5)
    check = worst(replace(joint, eccentricity="included"), "plate-bending")
    assert check.demand == approx(1000 * 300 / (24 * 120**2 / 6), rel=1e-3)


def is_cut_square_to(joint, run):
    loaded = LoadedPlate(joint.plate, drawn_region(joint.plate), connections_of(joint, BASIS))
    normals = joint.plate.frame.to_global(cut_lines(loaded)[1].normals)
    return np.abs(normals @ run).max() == approx(np.hypot(*run), rel=1e-9)


def test_a_plate_is_cut_parallel_to_a_skew_weld():
    weld = Support("plate", "fixed", weld=Weld(((-70, -20), (70, 20)), 4))
    plate = steel(8, outline=((-70, -20), (70, 20), (70, 250), (-70, 250)))
    assert is_cut_square_to(post(1000, support=weld, plate=plate), (-40, 140))


@pytest.mark.parametrize("teeth", [0, 20])
def test_a_plate_is_cut_square_to_a_long_arm_however_many_short_sides_it_has(teeth):
    arm = ((-70, 0), (70, 0), (270, 130), (270, 180), (70, 110), (70, 250), (-70, 250))
    comb = tuple((-70 - 28 * (k % 2), 250 - 6 * k) for k in range(1, 2 * teeth + 1))
    joint = post(1000, plate=steel(8, outline=arm + comb))
    assert is_cut_square_to(joint, (200, 70))
    assert any(is_cut_square_to(mirrored(joint), (way * 200, 70)) for way in (1, -1))


def test_the_dowels_own_moment_is_followed_all_the_way_to_a_pin():
    """With the eccentricity neglected, the force crosses the plate 165 above the pin."""
    plate = steel(8, outline=((-20, -50), (20, -50), (90, 250), (-90, 250)))
    joint = replace(post(V=1000, support=pinned(), plate=plate), eccentricity="neglected")
    assert steps(worst(joint, "plate-bending"))["M_d"] == approx(1000 * 165, rel=1e-3)
