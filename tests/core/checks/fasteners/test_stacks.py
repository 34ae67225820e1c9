"""Self-drilling screws, nails in double shear, and five members on one bolt."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.eurocode.fasteners.distances import distances_in
from core.eurocode.fasteners.withdrawal import axial_capacity
from core.model import (
    Approval,
    Forces,
    Grid,
    Group,
    Member,
    Points,
    Position,
    stack_of,
    timber,
)
from core.model.edits import mirrored, turned, with_pattern
from core.model.supports import FIXED_PLATE
from geometry.arrays import as_pairs
from tests.core.checks.fasteners.cases import (
    TIMBER,
    checked,
    joint_in,
    with_groups,
    with_members,
    with_plate,
)
from tests.joints import BASIS, M12, M20, failing, only, steel


def with_fastener(joint, **changes):
    return with_groups(joint, fastener=replace(joint.groups[0].fastener, **changes))


def fails(joint):
    return failing(check_joint(joint, BASIS))


def test_a_self_drilling_screw_is_checked_undrilled():
    """Mode (e) under a thick plate, and a quarter of the grip of 80 mm of thread."""
    f_h = 0.082 * 385 * 8**-0.3
    f_v_rk = 2.3 * math.sqrt(20_000 * f_h * 8) + 11.7 * 8 * 80 * (385 / 350) ** 0.8 / 4
    result = checked("self-drilling-screws")
    assert result.passes
    assert result.groups[0].fv_rk == approx(f_v_rk)
    n_ef = 3**0.9 * (120 / (13 * 8)) ** 0.25
    assert only(result, "row").capacity == approx(n_ef * 2 * f_v_rk * TIMBER)


def test_it_takes_the_lower_n_ef_of_nails_and_bolts():
    joint = with_groups(joint_in("self-drilling-screws"), pattern=Grid(3, 2, 56, 50, (260, 0)))
    result = check_joint(joint, BASIS)
    assert only(result, "row").capacity == approx(
        only(result, "lateral").capacity * min(2**0.7, 2**0.9 * (7 / 13) ** 0.25)
    )
    long_row = check_joint(with_groups(joint, pattern=Grid(1, 8, 56, at=(400, 0))), BASIS)
    assert only(long_row, "row").capacity == approx(only(long_row, "lateral").capacity * 8**0.7)


def test_it_keeps_the_whole_distances_of_undrilled_nails():
    joint = joint_in("self-drilling-screws")
    rules = distances_in(stack_of(joint, joint.groups[0]), "a")
    least = [getattr(rules, name).most / 8 for name in ("a1", "a2", "a3t", "a3c", "a4t", "a4c")]
    assert least == approx([12, 5, 15, 10, 10, 5])
    assert "spacing" in fails(with_groups(joint, pattern=Grid(3, 3, 90, 50, (260, 0))))


def test_it_needs_its_eta_and_timber_that_takes_it():
    joint = joint_in("self-drilling-screws")
    assert "predrill" in fails(with_fastener(joint, approval=Approval.EN_14592))
    assert "predrill" in fails(with_members(joint, grade=timber("D30")))
    assert "predrill" in fails(with_members(joint, thickness=70))  # (8.18) gives 71.2 mm.
    assert "predrill" not in fails(with_members(joint, thickness=72))
    assert "predrill" not in fails(with_fastener(joint, predrilled=True))


def test_a_nail_through_to_the_far_gusset_is_in_double_shear():
    """Mode (k) of (8.7). No rule gives the point a grip in plywood, so there is no rope effect."""
    plywood, wood = 0.11 * 550 * 3.1**-0.3, 0.082 * 350 * 3.1**-0.3
    beta, m_y = wood / plywood, 0.3 * 600 * 3.1**2.6
    mode_k = 1.15 * math.sqrt(2 * beta / (1 + beta)) * math.sqrt(2 * m_y * plywood * 3.1)
    result = checked("double-shear-nails")
    group = result.groups[0]
    assert result.passes
    assert (group.stack.faces, group.stack.planes, group.mode) == (1, 2, "k")
    assert group.modes["h"] == approx(0.5 * wood * 38 * 3.1)
    assert result.utilisation == approx(8000 / (12 * 2 * mode_k * TIMBER))


def test_its_point_must_enter_the_far_gusset_by_8d():
    joint = joint_in("double-shear-nails")
    short = check_joint(with_fastener(joint, length=80), BASIS)
    assert failing(short) == {"penetration"}
    assert short.groups[0].modes["g"] == approx(0.11 * 550 * 3.1**-0.3 * 17 * 3.1)
    assert "overlap" in fails(with_fastener(joint, length=63))
    assert "overlap" in fails(replace(joint, plate=steel(2, Position.BOTH_FACES)))


def test_a_point_in_a_panel_gives_no_rope_effect():
    joint = with_fastener(with_plate(joint_in("double-shear-nails"), thickness=40), length=118)
    assert axial_capacity(stack_of(joint, joint.groups[0])) == 0


FIVE = joint_in("five-members")
C18 = 0.082 * 0.88 * 320
K_90 = 1.35 + 0.015 * 12


def test_five_members_are_checked_as_two_series_of_three():
    """The plies of m2 are crushed from both faces, and each series has half of their 50 mm."""
    result = checked("five-members")
    outer, inner = result.groups
    assert result.passes
    assert outer.fv_rk == approx(0.5 * C18 / (K_90 * 0.25 + 0.75) * 50 * 12)
    assert inner.fv_rk == approx(0.5 * C18 / K_90 * 50 * 12)
    assert inner.modes["h"] == approx(0.5 * C18 * 70 * 12)
    demands = [check.demand for check in result.checks if check.id == "lateral"]
    assert demands == approx([6960, 3480], abs=1)


def test_the_one_bolt_crosses_all_five_and_is_counted_once():
    outer, inner = (stack_of(FIVE, group) for group in FIVE.groups)
    assert outer.plies == inner.plies
    assert [(ply.part, ply.z) for ply in outer.plies] == [
        ("m1", 0), ("m2", 50), ("m3", 100), ("m2", 170), ("m1", 220)
    ]  # fmt: skip
    assert (outer.repeats, inner.repeats) == (False, True)
    assert [inner.drills_again(part) for part in ("m2", "m3")] == [True, False]
    assert outer.pierced_width_of("m2") == 100
    assert "penetration" in fails(with_fastener(FIVE, length=200))
    assert "penetration" not in fails(with_fastener(FIVE, length=270))


def test_its_hole_is_deducted_once():
    steps = {
        step.symbol: step.value
        for step in only(checked("five-members"), "net-section", "m2").working()
    }
    assert steps["A"] == approx(100 * (150 - 13))


@pytest.mark.parametrize(
    "change",
    [
        {"pattern": Points(((40, 0),))},
        {"pattern": Grid(1, 2, 84)},
        {"fastener": M20},
        {"pattern": None},
    ],
)
def test_two_pairs_need_the_same_bolts_through_what_lies_between(change):
    joint = replace(FIVE, groups=(FIVE.groups[0], replace(FIVE.groups[1], **change)))
    assert "not-covered" in fails(joint)


def with_two_bolts(joint):
    """Along the grain of m2, given in the axes of each group's own member."""
    for index, group in enumerate(joint.groups):
        points = joint.member(group.member).frame.to_local([(-36, 0), (36, 0)]).round(1)
        joint = with_pattern(joint, index, Points(as_pairs(points)))
    return joint


def test_several_bolts_and_any_way_round():
    joint = with_two_bolts(FIVE)
    result = check_joint(joint, BASIS)
    assert result.passes
    n_ef = 2**0.9 * (72 / 156) ** 0.25
    assert only(result, "row", "m2").capacity == approx(n_ef * C18 * 50 * 12 * TIMBER, rel=1e-3)
    for same in (turned(joint, 77), mirrored(joint), replace(joint, groups=joint.groups[::-1])):
        assert check_joint(same, BASIS).utilisation == approx(result.utilisation)


def test_seven_members():
    m0 = Member("m0", timber("C18"), 150, 40, 210, plies=2, start=-150)
    forces = (Forces("m0", N=2000), Forces("m1", N=-4960), *FIVE.loads[0].forces[1:])
    joint = replace(
        FIVE,
        members=(m0, *FIVE.members),
        groups=(replace(FIVE.groups[0], member="m0", to="m1"), *FIVE.groups),
        loads=(replace(FIVE.loads[0], forces=forces),),
    )
    result = check_joint(joint, BASIS)
    assert result.passes
    assert [group.stack.thickness for group in result.groups] == [350] * 3
    assert [group.stack.repeats for group in result.groups] == [False, True, True]
    demands = [check.demand for check in result.checks if check.id == "lateral"]
    assert demands == approx([2000, 6960, 3480], abs=1)


def test_a_steel_plate_in_the_middle_of_two_pairs():
    """The plies of m2 give each series half of their thickness, in block shear too."""
    bolts = Grid(2, 2, 84, 60, (60, 0))
    joint = replace(
        with_members(FIVE, angle=0),
        plate=steel(8),
        groups=(Group("m1", M12, bolts, to="m2"), Group("m2", M12, bolts)),
        loads=(replace(FIVE.loads[0], forces=(Forces("m1", N=8000), Forces("m2", N=8000))),),
        support=FIXED_PLATE,
    )
    result = check_joint(replace(joint, members=with_members(joint, angle=0).members[:2]), BASIS)
    assert result.passes
    assert result.groups[1].fv_rk == approx(0.5 * C18 * 50 * 12)
    assert only(result, "lateral", "m2").demand == approx(4000)
    block = max(1.5 * 47 * 25 * 10, 0.7 * 2 * (252 - 19.5) * 25 * 3.4)
    assert only(result, "block", "m2").capacity == approx(2 * block * TIMBER)
