"""The members, with figures worked by hand. C24, medium term unless said."""

from dataclasses import replace

from pytest import approx

from core.checks import check_joint
from core.model import (
    Duration,
    Forces,
    Grid,
    Group,
    Joint,
    Load,
    Member,
    Points,
    timber,
)
from tests.joints import BASIS, DOWEL, M12, apex, lap, only, splice, steel

TIMBER = 0.8 / 1.3
DOWELS = Grid(2, 3, 84, 60, (184, 0))


def test_shear_and_splitting_of_a_rafter():
    result = check_joint(apex(), BASIS)
    assert only(result, "member-shear").demand == approx(1.5 * 6000 / (0.67 * 75 * 130))
    assert only(result, "splitting").capacity == approx(
        14 * 75 * (130 / (1 - 130 / 160)) ** 0.5 * 0.9 / 1.3
    )


def test_a_moment_shears_the_joint_zone():
    result = check_joint(splice(pattern=Points(((100, 0), (200, 0))), N=0, M=100_000), BASIS)
    assert only(result, "splitting").demand == approx(1000)


def test_a_through_member_may_pass_all_its_force_to_either_side():
    points = Points(((-100, 0), (0, 0), (100, 0)))
    joint = splice(pattern=points, N=0, V=900, M=0, through=True)
    joint = replace(
        joint,
        members=joint.members[:1],
        groups=joint.groups[:1],
        loads=(Load("ULS", Duration.MEDIUM, (Forces("right", V=900),)),),
    )
    assert only(check_joint(joint, BASIS), "splitting").demand == approx(900)


def test_splitting_of_hardwood_and_of_lvl_c():
    hardwood = check_joint(splice(grade="D24", V=500), BASIS)
    assert any("softwood only" in str(warning) for warning in hardwood.warnings)
    assert "splitting" not in {
        c.id for c in check_joint(splice(grade="LVL36C", V=500), BASIS).checks
    }


def test_net_section_loses_the_slot_and_the_holes():
    net = only(check_joint(splice(DOWEL, DOWELS, steel(8), N=60_000), BASIS), "net-section")
    assert (net.demand, net.capacity) == approx((60_000 / (90 * (200 - 24)), 14.5 * TIMBER))


def test_net_section_at_a_housing():
    assert only(check_joint(apex(), BASIS), "net-section", "king post").demand == approx(
        10_390 * 2 / 3 / (75 * 80)
    )


def test_either_member_may_give_the_forces_case_by_case():
    joint = lap()
    other = Load("other", Duration.MEDIUM, (Forces("inner", N=40_000),))
    lateral = only(check_joint(replace(joint, loads=(*joint.loads, other)), BASIS), "lateral")
    assert lateral.by_load[1] == approx(2 * lateral.by_load[0])


def test_an_idle_bolt_far_from_the_loaded_edge_does_not_hide_splitting():
    beam = Member("beam", timber("GL24h"), 600, 100, through=True)
    hanger = Member("hanger", timber("C24"), 200, 60, 270, plies=2, start=50)
    post = replace(hanger, name="post", angle=90, offset=-300)
    groups = (
        Group("hanger", M12, Grid(3, 2, 60, 60, (220, 0)), "beam"),
        Group("post", M12, Points(((250, -300),)), "beam"),
    )
    joint = Joint(
        "Hung",
        (beam, hanger, post),
        None,
        groups,
        (Load("ULS", Duration.MEDIUM, (Forces("hanger", 20_000),)),),
    )
    splitting = only(check_joint(joint, BASIS), "splitting", "beam")
    assert (splitting.demand, splitting.capacity) == approx(
        (20_000, 1400 * (110 / (1 - 110 / 600)) ** 0.5 * TIMBER)
    )


def test_a_notch_beyond_the_fasteners_takes_their_shear_and_moment():
    notched = (
        (0, -100),
        (600, -100),
        (600, 100),
        (400, 100),
        (400, 10),
        (300, 10),
        (300, 100),
        (0, 100),
    )
    result = check_joint(
        splice(pattern=Grid(4, 1, 0, 50, (100, 0)), N=0, V=2000, outline=notched, length=600), BASIS
    )
    assert only(result, "member-shear").demand == approx(1.5 * 2000 / (0.67 * 100 * 110))
    assert only(result, "net-section").utilisation == approx(
        2000 * 300 / (100 * 110**2 / 6) / (24 * TIMBER), rel=1e-4
    )
