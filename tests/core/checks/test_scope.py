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
from tests.joints import (
    BASIS,
    NAIL,
    PLYWOOD,
    SCREW,
    apex,
    lap,
    only,
    splice,
)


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


def test_a_plate_out_of_balance_is_warned_of_but_checked():
    joint = replace(splice(), loads=(Load("ULS", Duration.MEDIUM, (Forces("right", 5000),)),))
    assert "5.000 kN" in warnings(joint)
    assert check_joint(joint, BASIS).passes
    assert "balance" not in warnings(splice())


def test_forces_of_the_other_member_must_balance_if_given():
    def loaded(force):
        return replace(
            lap(),
            loads=(Load("ULS", Duration.MEDIUM, (Forces("outer", 9000), Forces("inner", force))),),
        )

    assert "balance" not in warnings(lap()) + warnings(loaded(9000))
    assert "balance" in warnings(loaded(20_000))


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
    assert "overlap" in warnings(joint)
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
