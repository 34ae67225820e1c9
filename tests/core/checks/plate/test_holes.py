"""Holes and openings, against figures worked by hand. The steel is S235, and its holes 13 mm."""

import math
import random
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.checks.net_sections import HolesAtCuts, zigzag_width
from core.model import Fastener, Grid, Kind, Points, Position
from core.model.edits import mirrored, turned
from core.model.supports import FIXED_PLATE
from tests.core.checks.plate.plates import box, checked_file, pinned, post, steps, worst
from tests.core.checks.test_properties import FUNCTIONS
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, SCREW, failing, only, splice, steel

OUTLINE = box(-300, -100, 300, 100)
GROUP = Grid(2, 2, 100, 60, (200, 0))
QUARTER = math.tan(math.pi / 8)
BEARING = 360 * 12 * 8 / 1.25
PULLED, SHEARED = 8 * 360 / 1.25, 8 * 235 / 3**0.5
"""What one mm of a tear's path holds."""


def tie(openings=(), outline=OUTLINE, pattern=GROUP, fastener=DOWEL, N=50_000, **forces):
    return splice(fastener, pattern, steel(8, outline=outline, openings=openings), N=N, **forces)


def circle(radius):
    return tuple((radius * x, radius * y, QUARTER) for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1)))


def test_holes_straight_behind_a_cut_do_not_count():
    assert steps(only(checked_file("holes-off-the-cut"), "plate-shear"))["Σd_0"] == approx(78)


@pytest.mark.parametrize(
    ("s", "lost"), [(20, 39 - 2 * 400 / 160), (30, 39 - 2 * 900 / 160), (40, 26)]
)
def test_a_staggered_hole_counts_by_its_zigzag(s, lost):
    points = Points(((100, -40), (100, 40), (100 + s, 0)))
    joint = tie(outline=box(-300, -60, 300, 60), pattern=points)
    assert worst(joint, "plate-tension").demand == approx(50_000 / (8 * (120 - lost)))


@pytest.mark.parametrize("seed", range(8))
def test_the_zigzag_agrees_with_trying_every_tear(seed):
    rng = random.Random(seed)
    holes = [(30.0 * lane, rng.uniform(-35, 35) * (lane != 3)) for lane in range(7)]

    def lost(tear):
        return 13 * len(tear) - sum(
            (b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in pairwise(tear)
        )

    tears = (tear for size in range(1, 8) for tear in combinations(holes, size) if holes[3] in tear)
    places, ahead_by = np.array(rng.sample(holes, 7)).T[:, None]
    seen = HolesAtCuts(ahead_by, places, np.full((1, 7), 13.0), ahead_by == 0)
    assert zigzag_width(seen)[0] == approx(max(map(lost, tears)))


@pytest.mark.parametrize(("rows", "capacity"), [(2, 200 * SHEARED), (5, 135 * PULLED / 3**0.5)])
def test_steel_shears_plastically_on_its_gross_or_its_net_section(rows, capacity):
    joint = tie(pattern=Grid(rows, 1, 0, 36, (100, 0)), N=0, V=10_000)
    check = worst(joint, "plate-shear")
    assert (check.demand, check.capacity) == approx((10_000, capacity))


def test_an_eccentric_block_takes_half_its_tension_face():
    """The L runs along one row (150 less 1.5 holes), across (47) and out to the side (63.5)."""
    for moment, share in ((0, 1), (1e4, 1), (1e6, 0.5)):
        u_shape = share * 47 * PULLED + 261 * SHEARED
        l_shape = share * 110.5 * PULLED + 130.5 * SHEARED
        assert worst(tie(M=moment), "plate-block").capacity == approx(min(u_shape, l_shape))


@pytest.mark.parametrize(("rows", "tension"), [(2, 27), (3, 134)])
def test_two_outer_strips_free_the_block_only_without_inner_rows(rows, tension):
    joint = tie(
        outline=box(-230, -100, 230, 100), pattern=Grid(rows, 1, 0, 160 / (rows - 1), (200, 0))
    )
    strips_or_u = tension * PULLED + 47 * SHEARED
    l_shape = (160 - 13 * (rows - 1) + 13.5) * PULLED + 23.5 * SHEARED
    assert worst(joint, "plate-block").capacity == approx(min(strips_or_u, l_shape))


@pytest.mark.parametrize(("force", "factor"), [(10_000, 2.5 * 20 / 39), (-10_000, 2.5)])
def test_bearing_minds_only_the_end_that_it_pushes_towards(force, factor):
    joint = tie(outline=box(-270, -100, 270, 100), N=force)
    assert worst(joint, "plate-bearing").capacity == approx(factor * BEARING)


def test_an_oblique_force_bears_on_an_ellipse():
    joint = tie(outline=box(-220, -100, 220, 100), pattern=Points(((200, 0),)), N=6000, V=8000)
    along, across = 2.5 * 20 / 39 * BEARING, 2.5 * BEARING
    assert worst(joint, "plate-bearing").utilisation == approx(
        math.hypot(6000 / along, 8000 / across)
    )


def test_a_skew_edge_counts_at_its_true_distance():
    outline = ((-330, -100), (330, -100), (130, 100), (-130, 100))
    joint = tie(outline=outline, pattern=Points(((200, 0),)))
    assert steps(worst(joint, "plate-bearing"))["e_1,u"] == approx(30 / 2**0.5)


@pytest.mark.parametrize(
    ("d", "hole", "factor"), [(12, 13, 1), (12, 14, 0.8), (20, 22, 1), (20, 23, 0.8)]
)
def test_an_oversize_hole_bears_less(d, hole, factor):
    joint = tie(pattern=Points(((200, 0),)), fastener=replace(DOWEL, d=d, hole=hole))
    assert worst(joint, "plate-bearing").capacity == approx(factor * 2.5 * BEARING * d / 12)


def test_the_distance_to_the_nearest_hole_is_the_true_one():
    joint = tie(pattern=Grid(2, 2, 130, 110, (200, 0)), outline=box(-400, -150, 400, 150))
    assert worst(joint, "plate-spacing").capacity == approx(110)
    assert steps(worst(joint, "plate-bearing"))["p_2,u"] == approx(110)


@pytest.mark.parametrize(
    ("fastener", "a_plane"),
    [
        (NAIL, 0.6 * 600 * math.pi * 3.1**2 / 4),
        (replace(SCREW, thread=45), 0.5 * 5300),
        (replace(SCREW, core=2.8, shank=3.2), 0.6 * 5300 * (3.2 / 2.8) ** 2),
        (Fastener("ring", Kind.PROFILED_NAIL, 4, 50, thread=40, ftens=8000), 0.6 * 8000),
        (M12, 0.6 * 400 * 0.74 * 36 * math.pi),
        (replace(M12, bolt_class="4.8"), 0.5 * 400 * 0.74 * 36 * math.pi),
        (replace(M12, bolt_class="4.8", length=140, thread=30), 0.6 * 400 * 36 * math.pi),
        (replace(M12, bolt_class="4.8", length=130, thread=30), 0.5 * 400 * 0.74 * 36 * math.pi),
    ],
)
def test_the_shank_in_shear(fastener, a_plane):
    joint = splice(fastener, GROUP, steel(4, Position.BOTH_FACES))
    assert worst(joint, "plate-fastener-shear").capacity == approx(2 * a_plane / 1.25)


def test_an_opening_weakens_the_cut_and_stays_in_the_result():
    result = check_joint(tie((box(-40, -90, 40, 90),)), BASIS)
    assert only(result, "plate-tension").demand == approx(50_000 / (8 * 20))
    assert (len(result.plate.interiors), result.plate.area) == (1, 600 * 200 - 80 * 180)


def test_shear_bends_the_strips_beside_an_opening():
    check = worst(tie((box(-40, -90, 40, 90),), N=0, V=1000), "plate-bending")
    assert steps(check)["σ_V"] == approx(500 * 40 / (8 * 10**2 / 6), rel=1e-4)


def test_arcs_in_an_opening_and_in_the_outline():
    assert worst(tie((circle(60),)), "plate-tension").demand == approx(50_000 / (8 * 80), rel=1e-3)
    lower = ((-300, -100), (-80, -100, -1), (80, -100), (300, -100))
    upper = ((300, 100), (80, 100, -1), (-80, 100), (-300, 100))
    check = worst(tie(outline=lower + upper), "plate-tension")
    assert check.demand == approx(50_000 / (8 * 40), rel=1e-3)


@pytest.mark.parametrize("plate", [steel(8), PLYWOOD], ids=["steel", "plywood"])
def test_two_staggered_slits_tear_together(plate):
    slits = (box(-12, -90, -6, -2), box(6, 2, 12, 90))
    joint = splice(M12, GROUP, replace(plate, outline=OUTLINE, openings=slits))
    found = steps(worst(joint, "plate-tension"))
    assert found["A"] / found["b"] == approx(200 - 176 + 18**2 / (4 * 92), rel=1e-4)


def test_an_opening_keeps_the_fasteners_away():
    for plate, needed in ((steel(8), 1.2 * 13), (PLYWOOD, 3 * 12)):
        pierced = replace(
            plate, outline=box(-400, -100, 400, 100), openings=(box(100, -45, 138, 45),)
        )
        check = worst(splice(M12, GROUP, pierced), "plate-edge")
        assert (check.demand, check.capacity) == approx((needed, 12))


def test_a_block_tears_through_the_opening_behind_it():
    wide, slit = box(-300, -400, 300, 400), box(110, -45, 125, 45)
    assert worst(tie((slit,), wide), "plate-block").capacity == approx(2 * 149 * SHEARED, rel=1e-3)
    plywood = replace(PLYWOOD, outline=wide, openings=(box(110, -95, 125, 95),))
    gusset = splice(NAIL, Grid(2, 2, 100, 160, (200, 0)), plywood)
    sides = 2 * 24 * (175 - 2 * 3.1)
    assert worst(gusset, "plate-block").capacity == approx(sides * 5.9 / 1.5 * 0.8 / 1.3, rel=1e-3)


def test_a_group_on_a_tongue_hangs_by_its_root():
    outer = ((100, 5), (100, 80), (300, 80), (300, -80), (100, -80), (100, -5))
    inner = ((110, -5), (110, -70), (290, -70), (290, 70), (110, 70), (110, 5))
    result = check_joint(tie((outer + inner,), box(-400, -200, 400, 200)), BASIS)
    assert only(result, "plate-tension").demand == approx(50_000 / (8 * 10))
    assert "plate-tension" in failing(result)


@pytest.mark.parametrize(
    "joint",
    [
        tie((box(-40, -90, 40, 90),), V=2000),
        tie((circle(30), box(100, -45, 128, 20)), N=-30_000, M=1e6),
        post(-20_000, 3000, 4e5, applied=[{"Fx": 900, "at": (70, 80)}]),
        post(-20_000, 3000, support=pinned(), plate=steel(8)),
    ],
    ids=["cut-out", "two openings", "weld", "pin"],
)
def test_turning_and_mirroring_change_nothing_and_the_working_holds(joint):
    def figures(result):
        return {str(c.title): only(result, c.id).utilisation for c in result.checks}

    result = check_joint(joint, BASIS)
    for other in (turned(joint, 37.3), mirrored(joint)):
        assert figures(check_joint(other, BASIS)) == approx(figures(result), rel=1e-4, abs=1e-6)
    for check in result.checks:
        for step in (step for step in check.working() if step.formula):
            arithmetic = step.formula.replace("^", "**")
            for symbol, value in step.inputs:
                arithmetic = arithmetic.replace(f"{{{symbol}}}", f"({value!r})")
            assert eval(arithmetic, FUNCTIONS) == approx(step.value, rel=1e-6, abs=1e-3), step


def test_holes_off_the_axis_lower_the_section_modulus():
    """Two holes of 13, each 30 from the middle of a cut 200 long."""
    modulus = 8 * (200**3 / 12 - 2 * 13 * 30**2) / 100
    joint = tie(pattern=Grid(2, 1, 0, 60, (200, 0)), N=0, M=2e6)
    assert worst(joint, "plate-bending").demand == approx(2e6 / modulus)


def test_a_zigzags_loss_lowers_the_modulus_in_the_same_share_as_the_area():
    """The straight cut leaves 120 − 26, and the third hole takes 13 − 2 × 20² / 160 of that."""
    points = Points(((100, -40), (100, 40), (120, 0)))
    found = steps(
        worst(tie(outline=box(-300, -60, 300, 60), pattern=points, M=1e3), "plate-bending")
    )
    assert found["W"] == approx(8 * (120**3 / 12 - 26 * 40**2) * (86 / 94) / 60)


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("across", [False, True])
def test_bearing_minds_the_nearer_edge_on_either_side(way, side, across):
    """One edge is 1.3 d_0 beside the hole, and all the others are far."""
    near = 100 + side * 16.9
    if across:
        place, forces = (100, 0), {"V": way * 1000}
        outline = box(min(near, 100 - side * 99), -99, max(near, 100 - side * 99), 99)
    else:
        place, forces = (100, side * 16.9), {"N": way * 1000}
        outline = box(0, min(side * 33.8, -side * 99), 200, max(side * 33.8, -side * 99))
    joint = tie(outline=outline, pattern=Points((place,)), **{"N": 0, **forces})
    joint = replace(joint, groups=joint.groups[:1], support=FIXED_PLATE)
    assert worst(joint, "plate-bearing").capacity == approx((2.8 * 1.3 - 1.7) * BEARING)
