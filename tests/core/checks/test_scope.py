"""Joints that must never read "passes"."""

from dataclasses import replace

import pytest

from core.checks import check_joint, check_one_load
from core.model import (
    Duration,
    Eccentricity,
    Forces,
    Grid,
    Group,
    Joint,
    Load,
    Member,
    Points,
    timber,
)
from core.model.edits import with_member, with_pattern
from core.shapes.members import shapes_of
from tests.joints import (
    BASIS,
    NAIL,
    PLYWOOD,
    SCREW,
    apex,
    failing,
    lap,
    only,
    splice,
)
from tests.whole_joints import checked, loaded


def warnings(joint, basis=BASIS):
    return " ".join(map(str, check_joint(joint, basis).warnings))


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        (Joint("Empty"), "no fasteners"),
        (replace(apex(), loads=()), "no load"),
        (replace(apex(), loads=(Load("nothing", Duration.SHORT),)), "no load"),
        (with_pattern(apex(), 1, None), "group 2 has no fastener"),
        (with_pattern(apex(), 1, Points(())), "group 2 has no fastener"),
        (replace(apex(), groups=apex().groups[:2]), "carries a force but has no fasteners"),
        (splice(pattern=Points(((100, 0), (100, 0))), N=10), "same place"),
        (splice(pattern=Points(((100, 0),)), N=10, M=1000), "single fastener"),
        (
            replace(
                splice(pattern=Points(((100, 0),)), N=0, V=10), eccentricity=Eccentricity.INCLUDED
            ),
            "single fastener",
        ),
        (with_member(lap(), "inner", replace(lap().members[1], plies=2)), "two pairs"),
        (splice(replace(NAIL, length=10)), "penetration 0.0 mm"),
    ],
)
def test_what_cannot_be_verified_does_not_pass(joint, words):
    result = check_joint(joint, BASIS)
    assert not result.passes
    assert 1 < result.utilisation <= 999
    assert any(words in str(check.message) for check in result.failures)


def test_forces_of_the_other_member_must_balance_if_given():
    def fails(*more):
        return failing(check_joint(loaded(lap(), Forces("outer", 9000), *more), BASIS))

    assert fails() == fails(Forces("inner", 9000)) == set()
    assert fails(Forces("inner", 20_000)) == {"balance"}


def test_two_members_in_the_same_space_cannot_be_built():
    assert "buildable" in failing(checked("joints/clashing-members"))


@pytest.mark.parametrize(("thickness", "clashes"), [(100, ()), (120, (("outer", "third"),))])
def test_members_clash_only_where_they_share_the_thickness(thickness, clashes):
    """A third member crosses a pair of plies, clear of the one 100 thick that they hold."""
    third = Member("third", timber("C24"), 100, thickness, 90, offset=-500, through=True)
    assert shapes_of(replace(lap(), members=(*lap().members, third))).clashes == clashes


def test_members_that_overlap_do_not_both_count_the_timber():
    chord = Member("chord", timber("C24"), 200, 100, through=True)
    web = Member("web", timber("C24"), 200, 100, 90)
    groups = (
        Group("chord", NAIL, Grid(2, 2, 50, 30)),
        Group("web", NAIL, Grid(2, 2, 50, 30, (140, 0))),
    )
    joint = Joint(
        "T", (chord, web), PLYWOOD, groups, (Load("ULS", Duration.SHORT, (Forces("web", 900),)),)
    )
    assert "buildable" in failing(check_joint(joint, BASIS))
    assert only(check_joint(joint, BASIS), "end", "web").capacity == pytest.approx(15, abs=1e-3)


def test_two_types_of_fastener_each_take_the_whole_force():
    joint = splice()
    mixed = replace(
        joint, groups=(*joint.groups, Group("right", SCREW, Grid(2, 1, 0, 40, (260, 0))))
    )
    assert check_joint(mixed, BASIS).groups[2].max_force == pytest.approx(2500)
    assert "several ways" in warnings(mixed)


def test_a_case_without_force_fails_nothing_on_its_own():
    joint = replace(apex(), loads=(*apex().loads, Load("nothing", Duration.LONG)))
    assert check_one_load(check_joint(joint, BASIS), 1).passes
