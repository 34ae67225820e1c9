"""Gaps in stacks of pairs, the fasteners that cross packing, and heads that hold nothing."""

from dataclasses import replace

import pytest

from core.checks import check_joint
from core.checks.fasteners.buildable import check_buildable, packing_of
from core.model import Grid, Group, Member, Points, Position, timber
from tests.core.checks.fasteners.cases import joint_in, warned, with_members
from tests.joints import BASIS, DOWEL, M12, NAIL, failing, lap, only, splice, steel


def test_a_nail_does_not_reach_the_far_gusset_across_packing():
    """25 of gusset and 38 of timber leave 27 of a nail of 90, which 42 of packing use up."""
    joint = with_members(joint_in("double-shear-nails"), "a", thickness=80)
    result = check_joint(with_members(joint, "b", packed=True), BASIS)
    assert [(check.id, check.part) for check in result.failures] == [("not-covered", "b")]


@pytest.mark.parametrize(("length", "fails"), [(None, False), (172, False), (100, True)])
def test_a_bolt_must_cross_the_packing_too(length, fails):
    joint = splice(M12, Grid(1, 2, 84, 0, (150, 0)), steel(6, Position.BOTH_FACES), thickness=160)
    shorter = replace(joint.groups[1], fastener=replace(M12, name="short", length=length))
    joint = replace(joint, groups=(joint.groups[0], shorter))
    result = check_joint(with_members(joint, "left", thickness=80, packed=True), BASIS)
    assert failing(result) == ({"buildable"} if fails else set())
    if fails:
        assert only(result, "buildable").demand == 6 + 160 + 6


@pytest.mark.parametrize(("thickness", "packing"), [(170, {}), (70, {"strut": 100})])
def test_the_outer_pair_of_five_members_stands_as_wide_as_the_inner_one(thickness, packing):
    """The inner pair and what it holds are 50 + 70 + 50 thick."""
    joint = joint_in("five-members")
    strut = Member("strut", timber("C18"), 100, thickness, 30, start=400, packed=True)
    groups = (*joint.groups, Group("strut", M12, Points(((500, 0),)), to="m1"))
    assert packing_of(replace(joint, members=(*joint.members, strut), groups=groups)) == packing


@pytest.mark.parametrize(("thickness", "packing"), [(170, {}), (50, {"m1": 120})])
def test_plates_outside_a_pair_stand_as_wide_as_it(thickness, packing):
    joint = with_members(joint_in("five-members"), "m1", plies=1, thickness=thickness, packed=True)
    bolt = joint.groups[1].fastener
    groups = (Group("m2", bolt, Points(((0, 0),))), joint.groups[1], Group("m1", M12))
    plated = replace(joint, plate=steel(6, Position.BOTH_FACES), groups=groups)
    assert packing_of(plated) == packing


@pytest.mark.parametrize("position", [Position.BOTH_FACES, Position.ONE_FACE])
@pytest.mark.parametrize(("head", "fails"), [(6.2, False), (5, True), (3.5, True)])
def test_a_head_must_be_wider_than_its_hole(position, head, fails):
    joint = splice(replace(NAIL, head=head, hole=5), plate=steel(2, position))
    assert bool(check_buildable(joint).checks) is fails
    assert not check_buildable(splice(replace(DOWEL, head=12), plate=steel(8))).checks


@pytest.mark.parametrize("swapped", [(True, False), (False, True), (True, True)])
def test_five_members_are_the_same_whichever_way_each_group_is_given(swapped):
    joint = joint_in("five-members")
    groups = tuple(
        replace(group, member=group.to, to=group.member) if swap else group
        for group, swap in zip(joint.groups, swapped, strict=True)
    )
    result, as_drawn = (check_joint(each, BASIS) for each in (replace(joint, groups=groups), joint))
    assert result.passes
    assert [ply.part for ply in result.groups[0].stack.plies] == ["m1", "m2", "m3", "m2", "m1"]
    assert result.utilisation == pytest.approx(as_drawn.utilisation)


@pytest.mark.parametrize(
    ("angle", "grid", "names"),
    [
        (90, Grid(2, 2, 510, 100), ["inner"]),
        (90, Grid(2, 2, 510, 510), ["outer", "inner"]),
        (90, Grid(2, 2, 500, 500), []),
        (180, Grid(2, 2, 510, 510), []),
    ],
)
def test_a_crossing_member_stops_shrinkage_as_steel_does(angle, grid, names):
    found = check_buildable(lap(M12, grid, angle=angle))
    assert [str(warning).split('"')[1] for warning in found.warnings] == names
    assert ("510 mm" in warned(found)) is bool(names)
