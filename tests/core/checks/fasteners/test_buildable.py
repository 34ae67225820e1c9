"""Joints that cannot be built fail, whatever their forces."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.checks.fasteners.buildable import check_buildable, packing_of
from core.model import Grid, Group, Joint, Member, Points, Position, timber
from tests.core.checks.fasteners.cases import (
    checked,
    joint_in,
    warned,
    with_groups,
    with_members,
    with_plate,
)
from tests.joints import BASIS, DOWEL, M12, NAIL, SCREW, failing, only, splice, steel


def unbuildable(joint):
    return {check.part for check in check_buildable(joint).checks if not check.passes}


@pytest.mark.parametrize("name", ["wide-slot", "misaligned-slots", "loose-plate", "lone-nail"])
def test_these_fail_for_that_alone(name):
    assert failing(checked(name)) == {"buildable"}


@pytest.mark.parametrize(("slot", "parts"), [(8, set()), (10, set()), (10.2, {"a", "b"})])
def test_a_slot_is_at_most_2_mm_wider_than_its_plate(slot, parts):
    assert unbuildable(with_plate(joint_in("wide-slot"), slot=slot)) == parts


def test_the_failure_gives_the_gap():
    check = only(checked("wide-slot"), "buildable")
    assert (check.demand, check.capacity, check.utilisation) == approx((12, 2, 6))


def test_packing_fills_a_slot_of_that_member_only():
    joint = with_members(joint_in("wide-slot"), "a", packed=True)
    assert unbuildable(joint) == {"b"}
    assert packing_of(joint) == {"a": 12}
    assert "12.0 mm of packing" in warned(check_buildable(joint))


@pytest.mark.parametrize(("thickness", "parts"), [(98, set()), (97, {"left"}), (103, {"right"})])
def test_plates_on_both_faces_leave_a_gap_over_the_thinner_member(thickness, parts):
    joint = with_members(splice(), "left", thickness=thickness)
    assert unbuildable(joint) == parts
    assert not unbuildable(with_members(joint, packed=True))
    assert set(packing_of(with_members(joint, packed=True))) == parts


def test_packing_the_thicker_member_fills_nothing():
    joint = with_members(with_members(splice(), "left", thickness=80), "right", packed=True)
    assert unbuildable(joint) == {"left"}


def test_members_can_lie_flush_under_a_plate_on_one_face():
    even = splice(plate=steel(2, Position.ONE_FACE))
    uneven = with_members(even, "left", thickness=80)
    assert not unbuildable(uneven)
    assert "flush" in warned(check_buildable(uneven))
    assert not check_buildable(even).warnings


def test_a_pair_of_plies_cannot_close_on_two_thicknesses():
    c24 = timber("C24")
    members = (
        Member("tie", c24, 150, 45, plies=2, through=True),
        Member("post", c24, 150, 80, 90),
        Member("strut", c24, 150, 60, 40),
    )
    joint = Joint(
        "Node", members, groups=(Group("post", M12, to="tie"), Group("tie", M12, to="strut"))
    )
    assert unbuildable(joint) == {"strut"}
    assert packing_of(with_members(joint, "strut", packed=True)) == {"strut": 20}
    assert not unbuildable(with_members(joint, "strut", thickness=78))
    on_plate = replace(joint, plate=steel(8), groups=(joint.groups[0], Group("tie", M12)))
    assert unbuildable(on_plate) == {"tie"}


def test_slots_out_of_line():
    """Three equal plies of (240 − 20)/3 and of (140 − 20)/3 mm put the slots 16.7 mm apart."""
    joint = joint_in("misaligned-slots")
    assert "16.7 mm" in str(only(checked("misaligned-slots"), "buildable").message)
    assert unbuildable(with_members(joint, packed=True)) == {"b"}
    assert unbuildable(with_plate(joint, cover=40)) == {"b"}
    assert unbuildable(with_members(joint, "b", thickness=226)) == {"b"}
    assert not unbuildable(with_members(joint, "b", thickness=229))
    assert not unbuildable(with_plate(joint, count=1))


def test_dowels_hold_no_outer_plate():
    one_face = joint_in("loose-plate")
    both_faces = with_plate(one_face, position=Position.BOTH_FACES)
    assert unbuildable(one_face) == unbuildable(both_faces) == {"a", "b"}
    assert not unbuildable(with_plate(one_face, position=Position.SLOTTED))
    assert not unbuildable(with_groups(one_face, fastener=M12))
    bolted_once = (replace(one_face.groups[0], fastener=M12), one_face.groups[1])
    assert unbuildable(replace(one_face, groups=bolted_once)) == {"b"}
    found = check_buildable(replace(both_faces, groups=bolted_once))
    assert not found.checks
    assert "fitted bolts" in warned(found)


@pytest.mark.parametrize(("fastener", "fails"), [(NAIL, True), (SCREW, True), (M12, False)])
def test_a_connection_takes_two_nails_or_screws_on_each_face(fastener, fails):
    assert bool(unbuildable(splice(fastener, Points(((120, 0),))))) == fails
    assert not unbuildable(splice(fastener, Grid(2, 1, 0, 60, (120, 0))))


def test_two_groups_of_one_nail_make_a_connection():
    joint = splice(NAIL, Points(((120, 20),)))
    second = with_groups(joint, pattern=Points(((120, -20),))).groups
    assert not unbuildable(replace(joint, groups=(*joint.groups, *second)))
    assert unbuildable(replace(joint, groups=(*joint.groups, second[0]))) == {"left"}


def test_shrinkage_is_warned_of_over_500_mm_across_the_grain_on_steel():
    def warns(pattern, **more):
        return "shrinkage" in warned(check_buildable(splice(DOWEL, pattern, depth=700, **more)))

    assert "1316 mm apart" in warned(checked("shrinkage"))
    assert warns(Grid(2, 2, 84, 501), plate=steel(8))
    assert not warns(Grid(2, 2, 900, 500), plate=steel(8))
    assert not warns(Grid(2, 2, 84, 501))


def test_generic_values_ask_for_the_suppliers():
    assert "supplier" in warned(check_joint(splice(replace(NAIL, generic=True)), BASIS))
    assert "supplier" not in warned(check_joint(splice(), BASIS))
