"""Screws against splitting. GL28c has ρ_k = 390, as in Limtreboka's example 16."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import BackForces, Edge, Forces, Grid
from core.model.edits import with_pattern
from core.shapes.reinforcement import screw_lines
from tests.joints import failing, only
from tests.whole_joints import EN, FULL_THREAD, hung_beam, loaded

ONE = 11.86 * 10 * 140 * 0.8 / 1.3
"""What one screw holds, from the published f_ax,k."""
SHARE = 1 - 3 * (280 / 600) ** 2 + 2 * (280 / 600) ** 3


def holding(**more):
    result = check_joint(hung_beam(**more), EN)
    (check,) = (c for c in result.checks if c.id == "reinforcement" and c.unit == "N")
    return check


def test_two_screws_hold_the_published_19_07_kn():
    check = holding(screws=(90,))
    assert (check.demand, check.capacity) == approx((SHARE * 40_000, 19_070), abs=5)


def test_screws_stand_in_for_the_splitting_check_but_not_for_the_shear():
    plain, held = (check_joint(hung_beam(screws=at), EN) for at in ((), (-90, 90)))
    assert "splitting" in {check.id for check in plain.checks}
    assert "splitting" not in {check.id for check in held.checks}
    assert only(held, "member-shear").utilisation == approx(only(plain, "member-shear").utilisation)
    assert held.passes


@pytest.mark.parametrize(
    ("at", "count"),
    [
        ((-90, 90), 4),
        ((-90, 90, 130, 170), 4),
        ((90, 130), 2),
        ((-90, -130), 2),
        ((10, 90), 2),
        ((90, -700), 2),
    ],
)
def test_only_the_nearest_line_on_each_side_counts(at, count):
    assert holding(screws=at).capacity == approx(count**0.9 * ONE, rel=1e-3)


def test_a_far_screw_leaves_the_splitting_check():
    assert only(check_joint(hung_beam(screws=(700,)), EN), "splitting").demand == approx(20_000)


def test_the_steel_can_govern():
    weak = replace(FULL_THREAD, ftens=10_000)
    assert holding(screws=(90,), fastener=weak).capacity == approx(2**0.9 * 8000)


def test_a_screw_from_the_other_edge_holds_by_what_passes_the_crack():
    """It enters 320 above the crack, so 100 of its 420 lies beyond."""
    capacity = 2**0.9 * ONE * (100 / 140) ** 0.9
    assert holding(screws=(90,), edge=Edge.UPPER).capacity == approx(capacity, rel=1e-3)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"screws": (50,)}, "to a fastener"),
        ({"screws": (90, 119)}, "to the next screw"),
        ({"screws": (90,), "count": 1}, "2 layers"),
        ({"screws": (90,), "count": 4}, "thickness 75.0 mm, needs 80.0"),
        ({"screws": (90,), "fastener": replace(FULL_THREAD, length=419, thread=419)}, "420.0"),
        ({"screws": (90,), "fastener": replace(FULL_THREAD, length=620, thread=620)}, "depth"),
        ({"screws": (90,), "fastener": replace(FULL_THREAD, thread=300)}, "not fully threaded"),
    ],
)
def test_a_screw_out_of_place_fails(more, words):
    result = check_joint(hung_beam(force=5000, **more), EN)
    assert failing(result) == {"reinforcement"}
    assert any(words in str(check.message) for check in result.failures)


@pytest.mark.parametrize(("u", "passes"), [(-275, True), (-276, False), (-400, False)])
def test_a_screw_keeps_its_distance_from_the_end(u, passes):
    joint = hung_beam(force=5000, screws=(u,))
    beam = replace(joint.members[0], through=False, start=-300)
    joint = replace(joint, members=(beam, joint.members[1]), loads=())
    assert ("reinforcement" not in failing(check_joint(joint, EN))) == passes


def test_a_screw_takes_its_core_out_of_the_net_section():
    joint = with_pattern(hung_beam(force=0, screws=(200,)), 0, Grid(3, 2, 80, 80))
    pulled = replace(
        joint.loads[0].forces[0], N=1e5, back=replace(joint.loads[0].forces[0].back, N=1e5)
    )
    joint = replace(joint, loads=(replace(joint.loads[0], forces=(pulled,)),))
    assert only(check_joint(joint, EN), "net-section", "beam").demand == approx(
        1e5 / ((150 - 2 * 6.4) * 600)
    )


def test_where_a_screw_is_drawn():
    (line,) = screw_lines(hung_beam(screws=(90,)))
    assert (line.head, line.tip) == ((90, -300), (90, 120))


def test_a_screws_core_takes_its_share_of_the_section_modulus():
    """Eight screws side by side take more than the dowels' holes do."""
    bent = Forces("beam", M=1e7, back=BackForces(M=-1e7))
    result = check_joint(loaded(hung_beam(screws=(200,), count=8), bent), EN)
    stress = 1e7 / ((150 - 8 * 6.4) * 600**2 / 6)
    assert only(result, "net-section", "beam").utilisation == approx(stress / (28 * 0.9 / 1.25))


def test_the_plain_neck_of_a_screw_holds_nothing():
    """Of the 280 mm from its head to the crack, 20 have no thread."""
    necked = replace(FULL_THREAD, length=590, thread=570, ftens=1e5)
    capacity = 2**0.9 * ONE * (260 / 140) ** 0.9
    assert holding(screws=(90,), fastener=necked).capacity == approx(capacity, rel=1e-3)


def test_two_lines_of_screws_may_stand_three_diameters_apart():
    assert check_joint(hung_beam(force=5000, screws=(90, 120)), EN).passes


def test_a_screw_at_one_end_of_a_long_group_leaves_the_other_end_to_split():
    """Of twelve columns of dowels, 200 apart, nine lie over 600 from the screw."""
    long = with_pattern(hung_beam(screws=(1190,)), 0, Grid(3, 12, 200, 80, (0, -100)))
    check = only(check_joint(long, EN), "splitting")
    capacity = 14 * 150 * (280 / (1 - 280 / 600)) ** 0.5 * 0.8 / 1.3
    assert (check.demand, check.capacity) == approx((40_000 * 9 / 12, capacity))
    held = replace(long, reinforcements=hung_beam(screws=(-1190, 1190)).reinforcements)
    assert "splitting" not in {check.id for check in check_joint(held, EN).checks}


@pytest.mark.parametrize(("u", "passes"), [(56, True), (55.9, False)])
def test_a_screw_leaves_five_millimetres_beside_a_dowel(u, passes):
    """The dowels are at u = 40, and the two radii make 11."""
    assert check_joint(hung_beam(force=5000, screws=(u,)), EN).passes == passes
