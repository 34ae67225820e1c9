"""Drawing members, their handles and their cuts."""

from dataclasses import replace

import pytest

from core.model import Forces, Joint, Notch
from core.sizing import size_joint
from geometry.frames import direction
from tests.joints import BASIS, apex, heel


def drawn(hand_on, *angles):
    hand = hand_on(Joint("New"))
    for angle in angles:
        hand.drag((0, 0), 500 * direction(angle))
    return hand


def test_from_an_empty_canvas_to_a_passing_joint(hand_on):
    hand = drawn(hand_on, 0, 180)
    for x in (300, -300):
        hand.double_click((x, 50))
        hand.type("1200 daN")
        hand.keys("Return")
    assert hand.joint.loads[0].forces == (Forces("member 1", 12_000), Forces("member 2", 12_000))
    assert hand.steps == 4
    assert size_joint(hand.joint, BASIS).passes


def test_a_new_member_is_ready_for_sizing(hand_on):
    hand = hand_on(apex())
    hand.drag((0, 0), 500 * direction(121))
    member, group = hand.joint.members[-1], hand.joint.groups[-1]
    assert (member.name, member.angle) == ("member 4", 120)
    assert member.butts == ("king post", "left rafter")
    assert (member.grade.name, member.depth, member.thickness) == ("C18", 160, 75)
    assert (group.member, group.pattern, group.to) == ("member 4", None, None)
    assert hand.joint.members[1:3] == apex().members[1:]
    assert not hand.document.result.warnings


def test_two_rafters_are_mitred_and_the_mitre_follows_a_turn(hand_on):
    hand = drawn(hand_on, 210, 330)
    assert [member.end_cut for member in hand.joint.members] == [-30, 30]
    hand.keys("Esc")
    hand.type("50")
    hand.keys("Return")
    assert [(m.angle, m.end_cut) for m in hand.joint.members] == [(210, -40), (310, 40)]


def test_a_member_in_line_is_a_splice(hand_on):
    members = drawn(hand_on, 20, 201).joint.members
    assert [(m.angle, m.butts, m.end_cut) for m in members] == [(20, (), 0), (200, (), 0)]


def test_a_member_on_top_of_another_is_refused_in_the_hint(hand_on):
    hand = drawn(hand_on, 0, 0)
    assert hand.hint == '"member 1" already runs that way'
    assert hand.steps == 1


def test_a_slope_typed_in_percent_while_aiming(hand_on):
    hand = hand_on(Joint("New"))
    hand.move((-300, -100))
    hand.type("100%")
    hand.keys("Return")
    assert hand.joint.members[0].angle == pytest.approx(225)


@pytest.fixture
def rafter(hand_on):
    hand = hand_on(heel())
    hand.click(hand.at("rafter", 520, 40))
    return hand


@pytest.mark.parametrize(("aim", "angle"), [(43.6, 45), (37.2, 37)])
def test_turning_snaps_and_takes_the_fasteners_along(rafter, aim, angle):
    rafter.drag(rafter.handle("Angle"), 700 * direction(aim))
    assert rafter.joint.member("rafter").angle == angle
    assert rafter.document.result.groups[1].xy.mean(axis=0) == pytest.approx(350 * direction(angle))
    assert rafter.steps == 1


def test_turning_parallel_to_the_host_is_refused_and_loses_nothing(rafter):
    rafter.pull(rafter.handle("Angle"), 700 * direction(15))
    rafter.move((700, 0))
    assert "parallel" in rafter.hint
    rafter.release((700, 0))
    assert rafter.joint.member("rafter").angle == 15


@pytest.mark.parametrize(
    ("label", "by", "key", "value"),
    [
        ("Depth", 20 * direction(120), "depth", 200),
        ("Offset", 25 * direction(120), "offset", 25),
        ("Notch depth", (0, -18), "housing", 50),
        ("Drawn to u", -100 * direction(30), "length", 700),
    ],
)
def test_handles_slide(rafter, label, by, key, value):
    rafter.drag_by(rafter.handle(label), by)
    assert rafter.joint.member("rafter") == replace(heel().member("rafter"), **{key: value})
    assert rafter.joint.groups[1].pattern.at == (350, 25 if key == "offset" else 0)


def test_an_end_is_dragged_or_typed(hand_on):
    hand = hand_on(heel())
    hand.click((-200, 40))
    hand.drag_by(hand.handle("End at u"), (100, 30))
    assert hand.joint.member("tie").start == -200
    hand.double_click(hand.handle("End at u"))
    hand.type("-0.25 m")
    hand.keys("Return")
    assert hand.joint.member("tie").start == -250


def test_the_context_menu_chooses_the_cut(hand_on):
    hand = drawn(hand_on, 0, 45)
    tie, strut = hand.at("member 1", 420, -40), hand.at("member 2", 420, 40)
    hand.choose(strut, "Front step")
    assert (hand.joint.members[1].notch, hand.joint.members[1].housing) == (Notch.STEP, 175 // 6)
    hand.choose(tie, "Butts against member 2")
    assert [member.butts for member in hand.joint.members] == [("member 2",), ()]
    hand.choose(tie, "Mitred with member 2")
    assert [member.end_cut for member in hand.joint.members] == [-67.5, 67.5]
    hand.choose(tie, "Choose all cuts automatically")
    hand.choose(tie, "Runs through the node")
    assert [(m.through, m.butts) for m in hand.joint.members] == [
        (True, ()),
        (False, ("member 1",)),
    ]


def test_deleting_a_member_takes_its_fasteners_and_forces(rafter):
    rafter.keys("Del")
    assert [group.member for group in rafter.joint.groups] == ["tie"]
    assert [forces.member for forces in rafter.joint.loads[0].forces] == ["tie"]


@pytest.mark.parametrize(
    ("start", "through"), [((-400, 10), True), ((-20, 0), False), ((-200, 300), False)]
)
def test_a_drag_across_the_node_draws_a_through_member(hand_on, start, through):
    hand = hand_on(Joint("New"))
    hand.drag(start, (500, 0))
    assert [(m.angle, m.through) for m in hand.joint.members] == [(0, through)]
    assert hand.steps == 1


def test_webs_butt_a_chord_that_is_drawn_after_them(hand_on):
    hand = drawn(hand_on, 45, 135)
    hand.drag((-500, 0), (500, 0))
    assert [member.butts[:1] for member in hand.joint.members] == [("member 3",)] * 2 + [()]
