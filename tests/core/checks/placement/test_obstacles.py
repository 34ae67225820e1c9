"""The plate and the fasteners cannot pass through a part that they do not join."""

from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import Grid, Group, Joint, Member, Points, Position, timber
from tests.core.checks.plate.plates import box
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, splice, steel

C24 = timber("C24")
OUTLINE = box(-300, -100, 300, 100)


def unbuildable(joint):
    return {
        (check.part, check.group, check.fasteners)
        for check in check_joint(joint, BASIS).failures
        if check.id == "buildable"
    }


def spliced(plate, third, *groups, start=30):
    """Two members 100 thick, and a third that is not fastened to their plate."""
    joint = splice(M12, Grid(1, 2, 84, 0, (200, 0)), replace(plate, outline=OUTLINE), start=start)
    return replace(joint, members=(*joint.members, third), groups=(*joint.groups, *groups))


@pytest.mark.parametrize(
    ("plate", "thickness", "fails"),
    [
        (PLYWOOD, 102, False),
        (PLYWOOD, 103, True),
        (steel(1, Position.BOTH_FACES), 140, True),
        (steel(6, Position.ONE_FACE), 140, False),
        (steel(8), 40, True),
        (steel(8, count=2), 20, False),
        (steel(8, count=2), 100, True),
    ],
)
def test_a_post_between_the_two_ends_of_a_splice(plate, thickness, fails):
    """Two slots leave 26.7 mm of timber between them, so a post of 20 passes between the plates."""
    post = Member("post", C24, 60, thickness, 90, through=True)
    assert unbuildable(spliced(plate, post)) == ({("post", None, ())} if fails else set())


@pytest.mark.parametrize(("start", "fails"), [(100, False), (95, True)])
def test_a_thicker_member_may_end_at_the_plates_edge(start, fails):
    post = Member("post", C24, 60, 140, 90, start=start)
    assert bool(unbuildable(spliced(PLYWOOD, post))) is fails


@pytest.mark.parametrize(("plies", "to_the_lap"), [(1, False), (1, True), (2, False)])
@pytest.mark.parametrize(("u", "fails"), [(340, True), (400, False)])
def test_a_member_lapped_over_a_gusset(plies, to_the_lap, u, fails):
    """It is 150 deep, and the gusset ends at x = 300."""
    lapped = Member("lap", C24, 150, 45, 90, plies=plies, offset=-u, through=True)
    if to_the_lap:
        group = Group("right", M12, Points(((u + 30, 0),)), to="lap")
    else:
        group = Group("lap", M12, Points(((0, -u - 30),)), to="right")
    assert unbuildable(spliced(PLYWOOD, lapped, group)) == ({("lap", None, ())} if fails else set())


@pytest.mark.parametrize(
    ("fastener", "fails"),
    [
        (M12, True),
        (DOWEL, True),
        (replace(NAIL, length=80), False),
        (replace(NAIL, length=100), True),
    ],
)
def test_a_lap_fastened_through_a_slotted_plate(fastener, fails):
    """The slot starts 45 + 45 mm from the head. The second fastener is beyond the plate's end."""
    pair = Member("pair", C24, 150, 45, 90, plies=2, offset=-340, through=True)
    group = Group("right", fastener, Points(((290, 50), (370, 50))), to="pair")
    found = unbuildable(spliced(steel(8), pair, group))
    assert found == ({("right", 2, (0,))} if fails else set())


@pytest.mark.parametrize(("fastener", "fails"), [(M12, True), (replace(NAIL, length=80), False)])
def test_a_bolt_crosses_the_member_on_the_other_face(fastener, fails):
    members = (
        Member("chord", C24, 300, 60, through=True),
        Member("front", C24, 200, 45, 90, start=-300),
        Member("back", C24, 200, 45, 270, offset=150, start=-300),
    )
    groups = (
        Group("front", fastener, Points(((0, 60), (0, -60))), to="chord"),
        Group("chord", fastener, Points(((170, 50), (170, -50))), to="back"),
    )
    found = unbuildable(Joint("Node", members, None, groups))
    assert found == ({("front", 0, (1,))} if fails else set())
