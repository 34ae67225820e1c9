"""A heavy force that bypasses the fasteners must not hide a light one that does not."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import BackForces, Forces, Grid, Group, Joint, Member, timber
from tests.joints import NAIL, PLYWOOD, failing, only
from tests.whole_joints import C24, EN, loaded

CHORD = Member("chord", timber("GL24h"), 300, 100, through=True)
POST = Member("post", C24, 100, 100, 90, butts=("chord",), contact=True)
NINE_NAILS = Grid(3, 3, 45, 20, (300, 0))


def through(N=300_000, V=0):
    """300 kN run through the chord, which hands over a force V across its grain."""
    return Forces("chord", N, V / 2, back=BackForces(300_000, -V / 2))


def hung(*forces):
    hanger = replace(POST, name="hanger", angle=270, contact=False)
    groups = Group("chord", NAIL, Grid(1, 2, 45)), Group("hanger", NAIL, NINE_NAILS)
    return check_joint(loaded(Joint("Hung", (CHORD, hanger), PLYWOOD, groups), *forces), EN)


def test_a_chords_nails_carry_a_hanger_whose_force_its_own_forces_leave_out():
    """5.9 kN is under 2% of 300, so `balance` takes it for rounding."""
    result = hung(through(), Forces("hanger", 5900))
    assert result.groups[0].max_force == approx(5900 / 2)
    assert failing(result) == {"lateral"}
    assert only(result, "splitting").demand >= 5900 / 2
    assert '5.900 kN and 0.000 kN·m are left over, and taken as rounding in the forces of "ch' in (
        str(result.warnings[0])
    )


def test_true_rounding_is_taken_off_the_chord_in_silence():
    result = hung(through(300_150, V=2000), Forces("hanger", 2000))
    assert result.groups[0].max_force == approx(1000)
    assert result.passes
    assert not result.warnings


def test_what_fails_the_balance_is_not_rounded_away():
    result = hung(through(), Forces("hanger", 6100))
    assert "balance" in failing(result)
    assert result.groups[0].max_force == 0


def test_the_rounding_of_a_post_that_bears_does_not_hide_a_light_brace():
    """The post's 200 kN go through its end face. The chord's nails must take the brace's 3 kN."""
    brace = Member("brace", C24, 100, 100, 225, butts=("chord",))
    groups = Group("chord", NAIL, Grid(1, 2, 45)), Group("brace", NAIL, NINE_NAILS)
    joint = Joint("Braced", (CHORD, POST, brace), PLYWOOD, groups)
    forces = Forces("post", -200_000), Forces("chord", V=200_000), Forces("brace", 3000)
    assert check_joint(loaded(joint, *forces), EN).groups[0].max_force == approx(1500)


@pytest.mark.parametrize("chord", [through(V=-5900), through()], ids=["balanced", "forgotten"])
def test_a_bare_post_cannot_be_pulled_off_a_heavy_chord(chord):
    result = check_joint(loaded(Joint("Post", (CHORD, POST)), chord, Forces("post", 5900)), EN)
    assert [(check.id, check.part) for check in result.failures] == [("contact", "post")]


def test_a_bare_post_presses_with_all_its_force_whatever_the_chords_rounding():
    joint = loaded(Joint("Post", (CHORD, POST)), through(303_000), Forces("post", -4000))
    result = check_joint(joint, EN)
    assert result.contacts[0].forces == approx([4000])
    assert result.passes


@pytest.mark.parametrize(("shear", "passes"), [(190, True), (210, False)])
def test_a_bare_post_may_keep_two_per_cent_of_its_own_force(shear, passes):
    forces = Forces("post", -10_000, shear), Forces("chord", 300_000 + shear, 10_000)
    forces = forces[0], replace(forces[1], back=BackForces(300_000))
    assert check_joint(loaded(Joint("Post", (CHORD, POST)), *forces), EN).passes == passes


@pytest.mark.parametrize(("force", "failures"), [(5000, {"contact"}), (-5000, set())])
def test_an_open_face_does_not_tie_two_sets_of_fastened_parts(force, failures):
    """The post is nailed to the gusset and the chord to a cleat, but not the one to the other."""
    cleat, long = Member("cleat", C24, 100, 38, start=-300), replace(NAIL, length=90)
    groups = (
        Group("post", NAIL, NINE_NAILS),
        Group("cleat", long, Grid(1, 2, 45, at=(-100, 0)), to="chord"),
    )
    gusset = replace(PLYWOOD, outline=((-50, 200), (50, 200), (50, 400), (-50, 400)))
    joint = Joint("Untied", (CHORD, POST, cleat), gusset, groups)
    result = check_joint(loaded(joint, Forces("post", force), Forces("chord", V=-force)), EN)
    assert failing(result) == failures
    assert all("no fastener ties" in str(check.message) for check in result.failures)
