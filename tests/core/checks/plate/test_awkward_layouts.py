"""Stray fasteners, hinges, and fixings in odd places."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import Grid, Points, Position, plate_material
from core.model.supports import FIXED_PLATE, Support, SupportKind, Weld
from tests.core.checks.plate.plates import WELDED, box, pinned, post, steps, worst
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, failing, splice, steel

TAN_30 = math.tan(math.radians(30))
SHEET = replace(PLYWOOD, outline=box(-1000, -600, 1000, 600))
NINE = tuple((u, v) for u in (110, 170, 230) for v in (-40, 0, 40))
ONE = Points(((130, 0),))


@pytest.mark.parametrize("strays", [((900, 0),), ((700, 40), (1200, -40))])
def test_fasteners_far_behind_do_not_hold_the_block_in_front(strays):
    """Annex A on the nine, over 130 mm of timber: their back is stronger than their sides."""
    joint = splice(DOWEL, Points(NINE + strays), steel(8), "GL24h", 100_000, thickness=140)
    check = worst(joint, "block")
    assert check.demand == approx(100_000 * 9 / (9 + len(strays)))
    assert check.capacity == approx(1.5 * (80 - 2 * 12) * 130 * 19.2 * 0.8 / 1.3)


def test_nor_do_they_in_a_steel_plate():
    """Pulled to the end at u = 960: 2 (40 − 13) in tension, 2 (150 − 2.5 × 13) in shear."""
    points = Points((*((u + 700, v) for u, v in NINE), (110, 0)))
    plate = steel(4, outline=box(-960, -300, 960, 300))
    check = worst(splice(DOWEL, points, plate, N=100_000), "plate-block")
    assert check.demand == approx(90_000)
    assert check.capacity == approx(4 * (54 * 360 / 1.25 + 235 * 235 / math.sqrt(3)))


@pytest.mark.parametrize("v", [0, 48])
def test_a_stray_nail_does_not_widen_the_whitmore_strip(v):
    """The centroid of the 22 is 62.3 behind the last line, so the spread starts at 124.5."""
    nails = (*((u, v) for u in (60, 90, 120) for v in range(-48, 49, 16)), (800, v))
    joint = splice(NAIL, Points(nails), SHEET, N=-20_000)
    right, left = 48 + 60 * TAN_30, max(48 + 60 * TAN_30, v + 2 * 1370 / 22 * TAN_30)
    assert steps(worst(joint, "plate-compression"))["b_ef"] == approx(
        right + left + 2 * 9.3 * TAN_30
    )


@pytest.mark.parametrize("rows", [1, 2, 6])
def test_the_whitmore_width_of_a_gusset_loses_the_holes_between_its_bolts(rows):
    joint = splice(M12, Grid(rows, 1, 0, 48, (110, 0)), SHEET, N=20_000, depth=400)
    width = (rows - 1) * (48 - 13) + 2 * 36 * TAN_30
    assert worst(joint, "plate-tension").demand == approx(20_000 / (24 * width))


def test_a_row_runs_on_through_two_members_in_an_lvl_gusset():
    joint = splice(
        M12, Grid(1, 2, 84, 0, (150, 0)), replace(SHEET, material=plate_material("LVL48P"))
    )
    titles = {str(c.title) for c in check_joint(joint, BASIS).checks if c.part == "plate"}
    assert "Capacity of a row across groups" in titles


@pytest.mark.parametrize(
    ("build", "folds"),
    [
        (lambda N: splice(M12, ONE, steel(8), N=N), True),
        (lambda N: splice(M12, ONE, PLYWOOD, N=N / 2), True),
        (lambda N: post(N, support=pinned(), plate=steel(8), pattern=ONE), True),
        (lambda N: post(N, support=Support("plate", "roller"), pattern=ONE), True),
        (lambda N: post(N, support=WELDED, pattern=ONE), False),
        (lambda N: post(N, support=FIXED_PLATE, pattern=ONE), False),
        (lambda N: post(N, support=pinned(), plate=steel(8)), False),
    ],
)
def test_a_plate_between_two_hinges_folds_under_a_push(build, folds):
    assert failing(check_joint(build(-5000), BASIS)) == ({"plate-buckling"} if folds else set())
    assert not failing(check_joint(build(5000), BASIS))


@pytest.mark.parametrize(("y", "fails"), [(10, False), (15, True)])
def test_a_pin_that_grazes_the_timber(y, fails):
    """The post ends at y = 20, and the pin's radius is 10."""
    joint = post(5000, support=replace(pinned(), at=(0, y)), plate=steel(8))
    assert failing(check_joint(joint, BASIS)) == ({"not-covered"} if fails else set())


@pytest.mark.parametrize(
    ("line", "fails"),
    [(((-70, 20), (70, 20)), False), (((-70, 0), (70, 30)), True), (((70, 0), (70, 250)), True)],
)
def test_a_weld_inside_the_timber(line, fails):
    joint = post(5000, support=replace(WELDED, weld=Weld(line, 4)))
    assert failing(check_joint(joint, BASIS)) == ({"buildable"} if fails else set())


def test_the_plate_is_cut_up_to_a_bare_support_at_the_node():
    """The moment is nil at the dowels, 165 up, and grows to 25 mm from the node."""
    joint = post(0, 10_000, 10_000 * 165, support=FIXED_PLATE)
    assert steps(worst(joint, "plate-bending"))["M_d"] == approx(10_000 * (165 - 25))


def test_a_plate_that_tapers_to_a_bare_support():
    outline = ((-8, 0), (8, 0), (70, 100), (70, 250), (-70, 250), (-70, 100))
    joint = post(30_000, support=FIXED_PLATE, plate=steel(3, outline=outline))
    assert worst(joint, "plate-tension").demand == approx(30_000 / (3 * 2 * (8 + 62 / 4)))


@pytest.mark.parametrize("at", [(0, 0), (0, 1)])
@pytest.mark.parametrize("kind", [SupportKind.PIN, SupportKind.ROLLER])
def test_a_bare_support_that_is_not_fixed_is_a_hinge(kind, at):
    plate = steel(6, Position.BOTH_FACES, outline=box(-70, 0, 70, 250))
    joint = post(-30_000, support=Support("plate", kind, at), plate=plate, fastener=M12)
    assert steps(worst(joint, "plate-buckling"))["K"] == 2


@pytest.mark.parametrize(
    ("position", "per_row", "k"),
    [(Position.ONE_FACE, 1, 2), (Position.ONE_FACE, 2, 1.2), (Position.SLOTTED, 1, 1.2)],
)
def test_a_plate_on_one_face_turns_about_a_single_line_of_bolts(position, per_row, k):
    joint = splice(M12, Grid(2, per_row, 84, 60, (150, 0)), steel(3, position), N=-5000)
    assert steps(worst(joint, "plate-buckling"))["K"] == k


@pytest.mark.parametrize("shift", [0, 0.3, -0.3])
def test_a_middle_row_slightly_off_does_not_join_the_block_of_an_outer_one(shift):
    """Under a moment, an outer row of three pulls with 3 M r_v / Σr², and Σr² is 31 200 mm²."""
    points = Points(tuple((u, v or shift) for u, v in NINE))
    joint = splice(DOWEL, points, steel(8), "GL24h", N=0, M=1e6, thickness=140)
    found = steps(worst(joint, "block"))
    assert (found["L_net,t"], found["F_Ed"]) == approx((0, 3e6 * 40 / 31_200), rel=0.01)


@pytest.mark.parametrize(("y", "warns"), [(0, False), (10, False), (-300, True)])
def test_a_bare_support_that_the_plate_does_not_reach(y, warns):
    result = check_joint(post(-5000, support=replace(FIXED_PLATE, at=(0, y))), BASIS)
    assert any("300 mm off the plate" in str(each) for each in result.warnings) is warns
    assert sum("off the plate" in str(each) for each in result.warnings) == warns
