"""Equilibrium, supports and contact: what must hold for any joint."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.model import (
    PLATE,
    Applied,
    BackForces,
    Duration,
    Eccentricity,
    Forces,
    Load,
    Support,
    SupportKind,
)
from core.model.edits import mirrored, turned
from core.statics.balance import balanced, imbalance, supported, with_remainder_applied
from core.statics.load_cases import cases_of
from tests.core.checks.test_properties import assert_formulas_hold, reordered, summary
from tests.joints import BASIS, apex, failing, heel, knee, lap, only, splice
from tests.whole_joints import EN, checked, heel_step, hung_beam, loaded, random_node

SEEDS = range(30)


def cross(point, force):
    return point[0] * force[1] - point[1] * force[0]


def given(joint, load, name):
    """Fx, Fy and M at the node, of all that is entered on one member."""
    total, forces, angle = np.zeros(3), load.on(name), joint.member(name).angle
    for side, turn in ((forces, angle), (forces.back or BackForces(), angle + 180)):
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        total += side.N * cos - side.V * sin, side.N * sin + side.V * cos, side.M
    for each in (each for each in load.applied if each.on == name):
        total += each.Fx, each.Fy, each.M + cross(each.at, (each.Fx, each.Fy))
    return total


@pytest.mark.parametrize("name", ["forgotten-force", "mismatched-pair"])
def test_forces_that_do_not_balance_fail(name):
    assert failing(checked(f"joints/{name}")) == {"balance"}


@pytest.mark.parametrize(
    ("left", "passes"),
    [((4910,), True), ((4890,), False), ((5000, 110), False), ((5000, 0, 21_000), False)],
)
def test_two_per_cent_may_be_left_over(left, passes):
    joint = loaded(splice(), Forces("right", 5000), Forces("left", *left))
    assert check_joint(joint, BASIS).passes == passes


def test_the_failure_names_the_case_that_leaves_most():
    loads = [
        Load(name, Duration.SHORT, (Forces("right", 5000), Forces("left", force)))
        for name, force in (("fine", 5000), ("worst", 2000), ("bad", 4000))
    ]
    check = only(check_joint(replace(splice(), loads=loads), BASIS), "balance")
    assert check.load == "worst"
    assert '"worst", 3.000 kN' in str(check.message)
    assert (check.by_load > 1).tolist() == [False, True, True]


def test_a_heavy_chord_does_not_hide_a_forgotten_web():
    chord = Forces("beam", 400_000, 3000, back=BackForces(400_000))
    assert "balance" in failing(check_joint(loaded(hung_beam(), chord), EN))
    rounded = loaded(hung_beam(), replace(chord, N=401_000), Forces("hanger", 3000))
    assert "balance" not in failing(check_joint(rounded, EN))


def test_a_load_on_a_plate_that_nothing_holds_fails():
    joint = replace(lap(), plate=splice().plate)
    joint = loaded(joint, Forces("outer", 9000), applied=(Applied(PLATE, Fx=-9000),))
    assert "incomplete" in failing(check_joint(joint, BASIS))


@pytest.mark.parametrize(
    ("kind", "reaction", "passes"),
    [
        (SupportKind.ROLLER, (0, 2000, 0), False),
        (SupportKind.PIN, (-1000, 2000, 0), False),
        (SupportKind.FIXED, (-1000, 2000, -250_000), True),
    ],
)
def test_a_support_takes_only_what_it_holds(kind, reaction, passes):
    """About (100, 0), the force at the node turns by 2000 × 100, on top of M."""
    joint = replace(splice(), support=Support("left", kind, (100, 0)))
    result = check_joint(loaded(joint, Forces("right", 1000, -2000, 50_000)), BASIS)
    assert result.reactions[0] == approx(reaction)
    assert ("balance" not in failing(result)) == passes


def test_a_roller_pushes_along_its_angle():
    joint = replace(splice(), support=Support("left", SupportKind.ROLLER, angle=45))
    result = check_joint(loaded(joint, Forces("right", -1000, -1000)), BASIS)
    assert result.reactions[0] == approx((1000, 1000, 0))
    assert "no bearing length" in str(result.warnings)
    assert "holding down" not in str(result.warnings)


@pytest.mark.parametrize("seed", SEEDS)
def test_reactions_faces_and_fasteners_balance_every_member(seed):
    joint = replace(random_node(seed), eccentricity=Eccentricity.INCLUDED)
    result = check_joint(joint, EN)
    assert "balance" not in failing(result)
    assert all((contact.forces >= 0).all() for contact in result.contacts)
    for case, load in enumerate(joint.loads):
        whole = np.zeros(3)
        for group in result.groups:
            name = joint.groups[group.index].member
            total = given(joint, load, name)
            if joint.support and name == "chord":
                total += result.reactions[case]
            whole += total
            for contact in result.contacts:
                sign = (name == contact.face.member) - (name == contact.face.host)
                total[:2] += sign * contact.forces[case] * np.array(contact.face.push)
            forces = group.forces[case]
            total += (*forces.sum(axis=0), cross(group.xy.T, forces.T).sum())
            assert total == approx(np.zeros(3), abs=3)
        assert whole == approx(np.zeros(3), abs=60)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_face_could_take_more(seed):
    """What is left in a strut does not press on any of its faces."""
    result = check_joint(random_node(seed), EN)
    for contact in result.contacts:
        (group,) = (
            g for g in result.groups if result.joint.groups[g.index].member == contact.face.member
        )
        assert (group.forces.sum(axis=1) @ contact.face.push < 3).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_mirroring_and_reordering_change_nothing(seed):
    joint, rng = random_node(seed), random.Random(seed)
    expected = approx(summary(joint), rel=1e-4, abs=1e-6)
    assert summary(turned(joint, rng.uniform(0, 360))) == expected
    assert summary(mirrored(joint)) == expected
    assert summary(reordered(joint, rng)) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_every_formula_shown_gives_the_value_used(seed):
    assert_formulas_hold(
        check_joint(random_node(seed), replace(EN, annex="DE" if seed % 3 else "EN"))
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_open_faces_change_nothing(seed):
    joint = replace(random_node(seed), support=None)
    pulls = [Forces(member.name, 4000) for member in joint.members[1:]]
    joint = balanced(loaded(joint, *pulls), "chord")
    apart = replace(joint, members=[replace(m, contact=False) for m in joint.members])
    with_faces, without = summary(joint), summary(apart)
    assert not any(contact.forces.any() for contact in check_joint(joint, EN).contacts)
    assert {key: with_faces[key] for key in without} == approx(without)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_fasteners_of_a_through_member_take_its_net_force(seed):
    joint = random_node(2 * seed + 1)
    loads = [
        replace(load, forces=[Forces(forces.member, *forces.net) for forces in load.forces])
        for load in joint.loads
    ]
    both, net = (check_joint(each, EN) for each in (joint, replace(joint, loads=loads)))
    for first, second in zip(both.groups, net.groups, strict=True):
        assert first.forces == approx(second.forces, abs=1)


@pytest.mark.parametrize("kind", SupportKind)
@pytest.mark.parametrize(
    "joint", [splice(V=700, M=1e5), hung_beam(), lap(), knee()], ids=lambda j: j.name
)
def test_a_support_changes_nothing_in_a_joint_that_balances(joint, kind):
    held = summary(replace(joint, support=Support(joint.members[0].name, kind)))
    before = summary(joint)
    if joint.plate:
        assert held == approx(before)
    assert held["lateral", joint.members[0].name] == before["lateral", joint.members[0].name]


def test_a_support_on_the_other_member_of_a_pair_takes_its_forces():
    joint = replace(lap(), support=Support("inner", SupportKind.PIN))
    result = check_joint(joint, BASIS)
    assert result.reactions[0] == approx((-20_000, 0, 0))
    assert result.groups[0].max_force == approx(4000)


def test_a_force_that_a_support_leaves_in_doubt_gets_a_warning():
    for part, doubted in (("outer", True), ("inner", False)):
        result = check_joint(replace(lap(), support=Support(part, SupportKind.PIN)), BASIS)
        assert any('"inner" are not given' in str(text) for text in result.warnings) == doubted


def test_a_load_applied_to_a_member_goes_through_its_fasteners():
    purlin = Applied("left rafter", Fy=-900)
    joint = loaded(apex(), Forces("king post", -900), applied=(purlin,))
    assert [g.max_force for g in check_joint(joint, BASIS).groups] == approx([75, 150, 0])


def unbalanced_heel():
    return loaded(heel(), Forces("rafter", -16_000), Forces("tie", 13_856))


def test_the_cure_by_a_support_takes_the_simplest_that_will_do():
    assert supported(unbalanced_heel(), "tie").support == Support("tie", SupportKind.ROLLER)
    for forces, kind in (((-16_000,), SupportKind.PIN), ((-16_000, 0, 1e6), SupportKind.FIXED)):
        assert supported(loaded(heel(), Forces("rafter", *forces)), "tie").support.kind is kind


def test_the_cure_by_an_applied_load():
    joint = with_remainder_applied(unbalanced_heel(), "tie")
    assert joint.loads[0].applied == (Applied("tie", Fy=8000),)
    assert not imbalance(joint, joint.loads[0]).matters
    assert with_remainder_applied(joint, "tie") == joint


def test_a_deduced_member_works_along_its_axis_where_a_roller_lets_it():
    joint = balanced(loaded(heel_step(), Forces("tie", 13_856)), "rafter")
    assert joint.loads[0].on("rafter") == Forces("rafter", -16_000)
    joint = balanced(loaded(heel(), Forces("rafter", -16_000)), "tie")
    assert joint.loads[0].on("tie") == Forces("tie", 13_856, 8000)


def test_a_neglected_eccentricity_says_what_it_hides():
    result = checked("joints/neglected-eccentricity")
    assert result.passes
    assert result.utilisation == approx(0.72, abs=0.005)
    assert "utilisation to 3.18" in str(result.warnings[0])
    assert "neglected" not in str(check_joint(splice(), BASIS).warnings)


def test_a_roller_along_the_deduced_member_takes_all_that_is_along_it():
    joint = replace(splice(), support=Support("left", SupportKind.ROLLER, angle=0))
    joint = balanced(loaded(joint, Forces("right", 5000, 800)), "left")
    assert joint.loads[0].on("left") == Forces("left", 0, 800)


def test_a_roller_nearly_along_the_deduced_member_leaves_it_what_is_square_to_the_roller():
    joint = replace(splice(), support=Support("left", SupportKind.ROLLER, angle=3))
    forces = balanced(loaded(joint, Forces("right", 50_000)), "left").loads[0].on("left")
    assert math.hypot(forces.N, forces.V) == approx(50_000 * math.sin(math.radians(3)), abs=1)


def test_the_silent_member_of_a_skew_pair_takes_the_opposite_force():
    """A pull of 10 kN along the member at 120° is 60° off the back of the one at 0°."""
    joint = turned(loaded(lap(angle=120), Forces("inner", 10_000)), 25)
    actions = cases_of(joint, BASIS).actions("outer")
    assert actions[0] == approx((5000, -5000 * 3**0.5, 0))
    joint = turned(loaded(lap(angle=120), Forces("outer", 10_000)), 25)
    assert cases_of(joint, BASIS).actions("inner")[0] == approx((5000, 5000 * 3**0.5, 0))
