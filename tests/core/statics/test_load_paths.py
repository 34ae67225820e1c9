"""Whose forces cross each connection, whichever way round its group is written."""

from dataclasses import replace

import pytest
from pytest import approx

from core.checks import check_joint
from core.model import Duration, Forces, Grid, Group, Joint, Load, Member, timber
from tests.joints import BASIS, M12, failing, steel

ONE = Grid(1, 2, 90, at=(200, 0))
CHORD = Member("chord", timber("C24"), 400, 60, plies=2, through=True)
LEFT, RIGHT = (
    Member(name, timber("C24"), 200, 60, angle) for name, angle in (("left", 180), ("right", 0))
)


def loaded(**forces):
    return (Load("ULS", Duration.MEDIUM, tuple(Forces(*item) for item in forces.items())),)


def carried(joint):
    return [group.max_force * group.count for group in check_joint(joint, BASIS).groups]


def hub(chord_first, **forces):
    back = replace(ONE, at=(-200, 0))
    groups = (
        (Group("chord", M12, back, "left"), Group("chord", M12, ONE, "right"))
        if chord_first
        else (Group("left", M12, ONE, "chord"), Group("right", M12, ONE, "chord"))
    )
    return Joint("Hub", (CHORD, LEFT, RIGHT), None, groups, loaded(**forces))


@pytest.mark.parametrize("chord_first", [True, False])
def test_each_branch_of_a_hub_brings_its_own_force(chord_first):
    assert carried(hub(chord_first, left=9000, right=7000, chord=2000)) == approx([9000, 7000])


@pytest.mark.parametrize("chord_first", [True, False])
def test_the_force_of_the_hub_alone_is_not_enough(chord_first):
    for forces in ({"chord": 2000}, {"left": 2000}):
        assert "balance" in failing(check_joint(hub(chord_first, **forces), BASIS))


def chain(*more):
    link = replace(CHORD, name="link", through=False)
    groups = (
        Group("link", M12, replace(ONE, at=(500, 0)), "right"),
        Group("link", M12, ONE),
        Group("left", M12, ONE),
    )
    return Joint(
        "Chain", (link, LEFT, RIGHT), steel(8), groups + more, loaded(left=9000, right=9000)
    )


def test_a_link_passes_a_force_on_to_the_plate():
    assert carried(chain()) == approx([9000] * 3)


def test_parts_joined_in_a_ring_are_not_covered():
    assert "not-covered" in failing(check_joint(chain(Group("right", M12, ONE)), BASIS))
