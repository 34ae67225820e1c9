"""Buckling of the plate, against figures worked by hand."""

import math
from dataclasses import replace

import pytest
import shapely
from pytest import approx

from core.checks import check_joint
from core.model import Basis, Forces, Grid, Group, Joint, Load, Member, Points, Position, timber
from core.model.supports import FIXED_PLATE, Support, Weld
from geometry.frames import direction
from tests.core.checks.plate.plates import box, checked_file, pinned, post, steps, with_plate, worst
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, failing, only, splice, steel

WIDTH = 60 + 2 * 100 * math.tan(math.radians(30))
GROUP = Grid(2, 2, 100, 60, (125, 0))
"""150 mm from its twin in a splice."""
WIDE = box(-250, -120, 250, 120)


def chi(length, t):
    """Curve c for S235, whose λ_1 is 93.9."""
    slenderness = length / (t / 12**0.5) / 93.913
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + (phi**2 - slenderness**2) ** 0.5))


def strut(plate=None, N=-100_000, pattern=GROUP, fastener=DOWEL, **more):
    return splice(fastener, pattern, plate or steel(8, outline=WIDE), N=N, **more)


def test_the_reference_strip():
    check = worst(strut(), "plate-buckling")
    found = steps(check)
    assert (found["b_ef"], found["L"], found["K"]) == approx((175.5, 150, 1.2), abs=0.05)
    assert found["χ"] == approx(0.643, abs=5e-4)
    assert 100_000 / check.utilisation == approx(212_200, abs=50)


def test_a_plate_in_tension_does_not_buckle():
    assert "plate-buckling" not in {c.id for c in check_joint(strut(N=1e5), BASIS).checks}


def test_the_german_annex_takes_its_own_partial_factor():
    check = only(check_joint(strut(), Basis(annex="DE")), "plate-buckling")
    assert 100_000 / check.utilisation == approx(212_200 / 1.1, abs=50)


def test_a_thin_plate_over_a_wide_gap_fails():
    result = checked_file("buckling")
    assert failing(result) == {"plate-buckling"}
    width, expected = result.plate.bounds[3] * 2, 235 * chi(1.2 * 384, 4)
    check = only(result, "plate-buckling")
    assert (check.demand, check.capacity) == approx((100_000 / (4 * width), expected), rel=1e-4)


@pytest.mark.parametrize(("start", "k"), [(0, 0.65), (5, 0.65), (5.5, 1.0)])
def test_two_plates_cannot_sway_if_the_timbers_touch(start, k):
    joint = strut(steel(4, Position.BOTH_FACES, outline=WIDE), fastener=M12, start=start)
    expected = 100_000 / (2 * 4 * WIDTH * 235 * chi(k * 150, 4))
    assert worst(joint, "plate-buckling").utilisation == approx(expected, rel=1e-4)


def test_the_strip_stops_at_the_outline_and_takes_the_moment():
    check = worst(strut(steel(8, outline=box(-250, -60, 250, 60)), M=2e6), "plate-buckling")
    assert check.demand == approx(100_000 / (8 * 120) + 2e6 / (8 * 120**2 / 6))
    assert check.capacity == approx(235 * chi(180, 8), rel=1e-4)


def test_a_moment_alone_buckles_the_edge_that_it_pushes():
    for moment in (2e6, -2e6):
        check = worst(strut(N=0, M=moment), "plate-buckling")
        assert check.demand == approx(2e6 / (8 * WIDTH**2 / 6))


def test_a_moment_that_falls_to_nothing_counts_for_six_tenths():
    joint = replace(post(V=10_000, pattern=Grid(2, 1, 0, 80, (300, 0))), eccentricity="neglected")
    check = worst(with_plate(joint, outline=box(-70, 0, 70, 340)), "plate-buckling")
    assert check.demand == approx(0.6 * 10_000 * 300 / (8 * 140**2 / 6), rel=1e-6)
    assert check.capacity == approx(235 * chi(1.2 * 300, 8), rel=1e-4)


def test_a_groups_moment_is_taken_by_the_strip_along_its_member():
    joint = post(V=10_000, pattern=Grid(3, 1, 0, 60, (300, 0)))
    check = worst(with_plate(joint, outline=box(-200, 0, 200, 340)), "plate-buckling")
    assert check.demand == approx(10_000 * 300 / (8 * (120 + 72 / 3**0.5) ** 2 / 6))


def test_plywood():
    joint = splice(NAIL, Grid(3, 3, 45, 20, (200, 0)), replace(PLYWOOD, outline=WIDE), N=-5000)
    slenderness = 0.65 * 310 / (12 / 12**0.5) / math.pi * (26 / (0.8 * 5619)) ** 0.5
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    k_c = 1 / (k + (k**2 - slenderness**2) ** 0.5)
    check = worst(joint, "plate-buckling")
    assert check.capacity == approx(k_c * 26 * 0.8 / 1.2)
    assert check.demand == approx(5000 / (24 * (40 + 180 / 3**0.5)))


def test_a_neck_and_an_opening_narrow_the_strut():
    lower = ((-250, -120), (-40, -120), (0, -20), (40, -120), (250, -120))
    waisted = steel(8, outline=lower + tuple((-x, -y) for x, y in lower))
    pierced = steel(8, outline=WIDE, openings=(box(-30, -100, 30, 100),))
    for plate in (waisted, pierced):
        check = worst(strut(plate), "plate-buckling")
        assert check.utilisation >= 0.9999 * 100_000 / (8 * 40 * 235 * chi(180, 8))


def test_a_wide_gap_inside_one_group():
    points = Points(tuple((u, v) for u in (30, 630) for v in (-30, 30)))
    plate = steel(2, Position.BOTH_FACES, outline=box(-700, -60, 700, 60))
    check = worst(strut(plate, -20_000, points, M12, length=800), "plate-buckling")
    assert check.utilisation == approx(10_000 / (4 * 120 * 235 * chi(390, 2)), rel=1e-4)


@pytest.mark.parametrize(
    ("support", "k"), [(post().support, 1.2), (FIXED_PLATE, 1.2), (pinned(), 2.0)]
)
def test_a_post_buckles_down_to_its_fixing(support, k):
    joint = with_plate(post(-60_000, support=support), outline=box(-70, -50, 70, 250))
    found = steps(worst(joint, "plate-buckling"))
    assert (found["L"], found["K"]) == approx((120, k))
    assert found["σ_d"] >= 60_000 / (8 * 140) - 1e-6
    assert found["χ"] == approx(chi(k * 120, 8), rel=1e-4)


def test_a_loaded_arm_is_a_cantilever():
    outline = (
        (-70, 0),
        (70, 0),
        (70, 185),
        (600, 185),
        (600, 235),
        (70, 235),
        (70, 250),
        (-70, 250),
    )
    joint = post(plate=steel(8, outline=outline), applied=[{"Fx": -8000, "at": (600, 210)}])
    check = worst(joint, "plate-buckling")
    assert check.utilisation >= 8000 / (8 * 50 * 235 * chi(2 * 560, 8))
    assert (steps(check)["K"], steps(check)["L"]) == approx((2, 560), rel=0.01)


def test_the_next_arm_of_a_fork_does_not_hold_the_plate_across_the_gap():
    arms = [shapely.LineString([(0, 0), 730 * direction(a)]).buffer(50) for a in (80, 100)]
    outline = (shapely.union_all(arms) & shapely.box(-999, 0, 999, 999)).simplify(2)
    members = [
        Member(name, timber("GL24h"), 120, 140, angle, start=start)
        for name, angle, start in (("short", 80, 500), ("long", 100, 560))
    ]
    joint = Joint(
        "Fork",
        members,
        steel(8, outline=outline.exterior.coords[:-1]),
        [Group(m.name, DOWEL, Grid(2, 2, 70, 40, (m.start + 120, 0))) for m in members],
        [Load("ULS", "short", (Forces("long", -20_000),))],
        support=Support("plate", "fixed", weld=Weld(((-50, 0), (50, 0)), 5)),
    )
    assert steps(worst(joint, "plate-buckling"))["L"] > 600


def test_the_long_free_edge_of_a_knee():
    members = [
        Member(name, timber("GL24h"), 200, 140, a, start=100) for name, a in (("a", 0), ("b", 90))
    ]
    joint = Joint(
        "Knee",
        members,
        steel(4, outline=((-60, -60), (760, -60), (760, 60), (60, 760), (-60, 760))),
        [Group(m.name, DOWEL, Grid(2, 6, 100, 60, (450, 0))) for m in members],
        [Load("ULS", "short", (Forces("a", M=15e6), Forces("b", M=-15e6)))],
    )
    result = check_joint(joint, BASIS)
    check = only(result, "plate-buckling")
    assert only(result, "plate-bending").passes and not check.passes
    assert sum(check.figure[0]) == approx(820, abs=0.01), "it starts on the free edge"
