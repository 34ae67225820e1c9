"""Step joints, with figures worked by hand. C24, short term: k_mod/γ_M = 0.9/1.3."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import Annex, Basis, Forces, Member, Notch
from core.model.edits import mirrored, with_member
from core.statics.load_cases import cases_of
from tests.joints import failing, only
from tests.whole_joints import EN, bare_step, fixture, heel_step, loaded

DE = Basis(Annex.DE)
DESIGN = 0.9 / 1.3
COS = math.cos(math.radians(35))


def thrust_at_failure(result, check_id):
    return 20 / only(result, check_id).utilisation


def warnings(result):
    return " ".join(map(str, result.warnings))


@pytest.mark.parametrize(
    ("basis", "front", "heel", "shear"), [(EN, 38.30, 20.67, 56.63), (DE, 51.55, 36.04, 42.26)]
)
def test_a_step_of_40_by_100_at_35_degrees(basis, front, heel, shear):
    result = check_joint(bare_step(), basis)
    assert thrust_at_failure(result, "contact") == approx(front, abs=0.005)
    assert thrust_at_failure(result, "heel-shear") == approx(shear, abs=0.005)
    result = check_joint(bare_step(Notch.HEEL_STEP), basis)
    assert thrust_at_failure(result, "contact") == approx(heel, abs=0.005)
    assert thrust_at_failure(result, "heel-shear") == approx(shear, abs=0.005)


def test_the_notches_of_a_double_step_add():
    """A front notch of 30 has three quarters of the 38.30 kN of one of 40."""
    result = check_joint(bare_step(Notch.DOUBLE_STEP, in_front=600), EN)
    assert thrust_at_failure(result, "contact") == approx(20.67 + 0.75 * 38.30, abs=0.01)
    front, heel = sorted(c.demand for c in result.checks if c.id == "heel-shear")
    assert heel == approx(20_000 * COS / (0.67 * 100 * 320))
    assert front == approx(20_000 * 28.725 / 49.395 * COS / (0.67 * 100 * 240), rel=1e-3)


@pytest.mark.parametrize(("front", "heel", "fits"), [(30, 40, 1), (31, 40, 0), (41, 50, 0)])
def test_the_front_notch_stays_above_the_heel(front, heel, fits):
    joint = bare_step(Notch.DOUBLE_STEP, depth=heel, in_front=600, front_housing=front)
    assert ("notch-depth" not in failing(check_joint(joint, EN))) == fits


def test_only_eight_depths_in_front_count_and_a_short_heel_is_warned_of():
    long, short = (check_joint(bare_step(in_front=length), EN) for length in (900, 150))
    assert only(long, "heel-shear").demand == approx(20_000 * COS / (0.67 * 100 * 320))
    assert only(short, "heel-shear").demand == approx(20_000 * COS / (0.67 * 100 * 150))
    assert math.dist(*only(short, "heel-shear").figure) == approx(150)
    assert "in front of the step" in warnings(short)
    assert "in front of the step" not in warnings(long)


@pytest.mark.parametrize(("gamma", "deepest"), [(35, 50), (50, 50), (55, 125 / 3), (60, 100 / 3)])
def test_the_depth_of_a_notch(gamma, deepest):
    check = only(check_joint(bare_step(gamma=gamma, depth=30), EN), "notch-depth")
    assert (check.demand, check.capacity) == approx((30, deepest))


def test_a_member_notched_on_both_edges_takes_a_sixth():
    joint = bare_step()
    below = replace(joint.members[1], name="below", angle=-35, contact=False)
    joint = replace(joint, members=(*joint.members, below))
    assert only(check_joint(joint, EN), "notch-depth").capacity == approx(200 / 6)


def test_the_front_face_bends_the_strut_by_its_offset():
    """e = (h − t_v)/2, and (6.17) as an axial stress."""
    stress = 20_000 / 16_000 + 20_000 * 60 / (100 * 160**2 / 6) * 21 / 24
    assert only(check_joint(bare_step(), EN), "net-section", "rafter").demand == approx(stress)


def test_the_front_face_bends_the_tie_at_its_notch():
    """The thrust enters 20 below the top, and the net section's centre is 120 below it.

    The toe lies 3.3 past the support and the notch's bottom 12.6 further, so the reaction
    relieves the moment, and the thrust's vertical part, 6.3 before the section, adds to it.
    """
    pull, lift = 20_000 * COS, 20_000 * math.sin(math.radians(35))
    moment = pull * 100 - lift * (15.951 - 6.306)
    stress = pull / 16_000 + moment / (100 * 160**2 / 6) * 14.5 / 24
    check = only(check_joint(bare_step(), EN), "net-section", "tie")
    assert check.demand == approx(stress, rel=1e-3)


def test_a_bare_step_passes_under_a_thrust_and_asks_to_be_held_in_place():
    result = check_joint(bare_step(), EN)
    assert result.passes
    assert "Add a bolt or a screw" in warnings(result)


@pytest.mark.parametrize(
    "forces",
    [
        (Forces("rafter", 1000), Forces("tie", -1000 * COS)),
        (Forces("rafter", 0, 1000), Forces("tie", 1000 * math.sin(math.radians(35)))),
        (Forces("rafter", -9000, 0, 3e5), Forces("tie", 9000 * COS, 0, -3e5)),
    ],
    ids=["pull", "lift", "moment"],
)
def test_a_bare_step_fails_under_what_no_face_takes(forces):
    assert failing(check_joint(loaded(bare_step(), *forces), EN)) == {"contact"}


def test_a_step_too_deep_for_its_strut_is_refused():
    result = check_joint(bare_step(Notch.HEEL_STEP, gamma=80, depth=33), EN)
    assert any("does not fit" in str(check.message) for check in result.failures)


def test_a_thinner_strut_bears_on_its_own_width():
    joint = bare_step()
    joint = with_member(joint, "rafter", replace(joint.members[1], thickness=50))
    result = check_joint(joint, EN)
    assert thrust_at_failure(result, "contact") == approx(38.30 / 2, abs=0.005)
    assert thrust_at_failure(result, "heel-shear") == approx(56.63 / 2, abs=0.005)


def test_the_guides_heel_whole():
    """The step takes the snow and the gussets the wind: FCBA guide, example 2."""
    result = check_joint(heel_step(), EN)
    carried = [abs(group.forces.sum(axis=1)) for group in result.groups]
    assert result.passes
    assert only(result, "contact").by_load == approx([0.74, 0], abs=0.005)
    assert [math.hypot(*each[0]) for each in carried] == [0, 0]
    assert [math.hypot(*each[1]) for each in carried] == approx([14_660] * 2, abs=5)
    assert result.reactions[:, 1] == approx([8000, -8490], abs=5)
    assert [group.utilisation for group in result.groups] == approx([0.961, 0.976], abs=1e-3)
    assert "holding down for 8.491 kN" in warnings(result)


def test_the_guides_apex_whole():
    """Each rafter's thrust, 12.948 cos 30° + 0.371 sin 30°, bears; the rest is nailed."""
    joint, basis = fixture("format2/apex-housed")
    cases = cases_of(joint, basis)
    assert [c.forces[0] for c in cases.free_body.contacts] == approx([11_400] * 2, abs=5)
    carried = [math.hypot(*cases.actions(member.name)[0, :2]) for member in joint.members]
    assert carried == approx([12_306, 6153, 6153], abs=1)
    pressure = only(check_joint(joint, basis), "contact", "king post")
    assert pressure.demand == approx(11_399 / (75 * 160 / math.cos(math.radians(30))), rel=1e-4)
    assert pressure.capacity == approx(2.2 * DESIGN)


def drawn(joint):
    """The same timbers, each given by its outline and butting nothing."""
    members = []
    for name, shape in check_joint(joint, EN).shapes.items():
        member = shape.member
        corners = member.frame.to_local(shape.drawn().outline.exterior.coords[:-1])
        more = {"outline": corners, "length": corners[:, 0].max(), "contact": member.contact}
        members.append(Member(name, member.grade, member.depth, 100, member.angle, **more))
    return replace(joint, members=members)


@pytest.mark.parametrize("flip", [lambda joint: joint, mirrored], ids=["top", "mirrored"])
def test_a_step_that_is_drawn_is_checked_as_one_that_is_named(flip):
    """The front face, at 17.5° to the tie, pushes harder than S cos γ, and the back face back."""
    result = check_joint(flip(drawn(bare_step(in_front=40, depth=40))), EN)
    front = max(contact.forces[0] for contact in result.contacts)
    along = front * math.cos(math.radians(17.5))
    assert 20_000 * COS < along < 1.1 * 20_000 * COS
    assert only(result, "heel-shear").demand == approx(along / (0.67 * 100 * 40))
    assert failing(result) == {"heel-shear"}
    depth = only(result, "notch-depth")
    assert (depth.demand, depth.capacity) == approx((40, 200 / 4))


def test_the_lower_plane_of_a_drawn_double_step_takes_both_notches():
    result = check_joint(drawn(bare_step(Notch.DOUBLE_STEP, in_front=600)), EN)
    pushes = [c.forces[0] * c.face.push[0] for c in result.contacts if c.face.push[0] > 0.5]
    stresses = [c.demand for c in result.checks if c.id == "heel-shear"]
    assert sum(pushes) >= 20_000 * COS - 1
    assert approx(sum(pushes) / (0.67 * 100 * 320)) in stresses


def test_a_square_end_that_is_housed_shears_the_tie_as_a_heel_step_does():
    """Its lower corner is 40 below the tie's top, as that of the heel step is."""
    start = (60 + 80 * COS) / math.sin(math.radians(35))
    joint = bare_step(Notch.HEEL_STEP, in_front=50)
    housed = replace(joint.members[1], notch=Notch.HOUSED, start=start)
    result = check_joint(with_member(joint, "rafter", housed), EN)
    assert only(result, "heel-shear").demand == approx(20_000 * COS / (0.67 * 100 * 50))


@pytest.mark.parametrize(("apart", "thrusts"), [(300, 2), (400, 1)])
def test_a_deeper_step_behind_another_shears_under_both_within_eight_depths(apart, thrusts):
    joint = bare_step(in_front=900, depth=40)
    tie, rafter = joint.members
    # The bottom of a front step lies t_v tan(γ/2) behind its toe.
    shift = apart - 20 * math.tan(math.radians(17.5))
    first = replace(rafter, name="first", depth=100, housing=20)
    first = replace(first, offset=30 + shift * math.sin(math.radians(35)))
    forces = Forces("rafter", -9000), Forces("first", -9000), Forces("tie", 18_000 * COS)
    result = check_joint(loaded(replace(joint, members=(tie, rafter, first)), *forces), EN)
    stresses = [c.demand for c in result.checks if c.id == "heel-shear"]
    assert stresses == approx([thrusts * 9000 * COS / (67 * 320), 9000 * COS / (67 * 160)])


@pytest.mark.parametrize("shear", [-3000, 1500])
def test_a_shear_on_the_strut_leaves_its_whole_thrust_on_the_front_face(shear):
    """What presses the strut down stays on the back face, so it still bends by S e alone.

    A thrust brings S cos(γ/2) square to the face. A lift adds its own V sin(γ/2) to that.
    """
    sin, half = math.sin(math.radians(35)), math.radians(17.5)
    forces = Forces("rafter", -20_000, shear), Forces("tie", 20_000 * COS + shear * sin)
    result = check_joint(loaded(bare_step(), *forces), EN)
    front, back = (contact.forces[0] for contact in result.contacts)
    back_push = result.contacts[1].face.push
    along = back_push[0] * COS + back_push[1] * sin
    pure = check_joint(bare_step(), EN).contacts
    kept = max(back - front * pure[1].forces[0] / pure[0].forces[0], 0)
    square = (20_000 - kept * along) * math.cos(half) + max(shear, 0) * math.sin(half)
    stress = square / (100 * 40 / math.cos(half))
    assert only(result, "contact").demand == approx(stress)


def test_a_notch_is_measured_against_the_depth_that_an_outline_leaves():
    """The tie is stated as 200 deep and drawn 130 deep, so 45 is more than its quarter."""
    joint = bare_step(depth=45, thrust=8000)
    tie, rafter = joint.members
    outline = ((-300, -30), (900, -30), (900, 100), (-300, 100))
    drawn = replace(tie, start=None, outline=outline, length=900)
    result = check_joint(replace(joint, members=(drawn, rafter)), EN)
    assert only(result, "notch-depth").utilisation == approx(45 / (130 / 4))


def test_a_notch_on_the_other_edge_counts_though_its_strut_butts_a_post_too():
    joint = bare_step()
    post = Member("post", joint.members[0].grade, 100, 100, 270, butts=("tie",))
    below = replace(joint.members[1], name="below", angle=-35, butts=("tie", "post"), contact=False)
    joint = replace(joint, members=(*joint.members, post, below))
    assert only(check_joint(joint, EN), "notch-depth").capacity == approx(200 / 6)
