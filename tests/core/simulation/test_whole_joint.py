"""The simulation of joints with supports, contact and openings."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from core import model
from core.model import Basis, Duration, Forces, Grid, Group, InputError, Load, Member, MemberModel
from core.model.supports import FIXED_PLATE
from core.simulation import simulate
from core.simulation.beams.links import links_of
from core.simulation.membranes.flexibility import parts_of
from tests.joints import steel
from tests.simulated import C24, with_settings

DOWEL = model.Fastener("dowel", model.Kind.DOWEL, 12)
OUTLINE = ((-70, -100), (70, -100), (70, 300), (-70, 300))
POST_BASE = model.Joint(
    "Post base",
    (Member("post", C24, 200, 140, angle=90, start=20),),
    steel(8, outline=OUTLINE),
    (Group("post", DOWEL, pattern=Grid(2, 2, 120, 80, (180, 0))),),
    (Load("wind", Duration.SHORT, (Forces("post", N=40_000),)),),
    support=FIXED_PLATE,
)
"""Its dowels stand at x = ±40, y = 120 and 240."""


def with_opening(x, y, radius):
    hole = ((x - radius, y, 1.0), (x + radius, y, 1.0))
    return replace(POST_BASE, plate=steel(8, outline=OUTLINE, openings=(hole,)))


def splice_under(along, across):
    """Two members end to end, which bear on each other."""
    members = tuple(
        Member(name, C24, 200, 140, angle=angle, contact=True)
        for name, angle in (("left", 180), ("right", 0))
    )
    grid = Grid(2, 2, 120, 80, (180, 0))
    return model.Joint(
        "Splice",
        members,
        steel(8),
        tuple(Group(member.name, DOWEL, pattern=grid) for member in members),
        (Load("snow", Duration.SHORT, tuple(Forces(m.name, along, across) for m in members)),),
        eccentricity=model.Eccentricity.NEGLECTED,
    )


def test_an_applied_load_counts_as_the_member_s_own_force():
    lifted = Load("wind", Duration.SHORT, applied=(model.Applied("post", Fy=40_000, at=(0, 900)),))
    own, applied = (simulate(j, Basis()) for j in (POST_BASE, replace(POST_BASE, loads=(lifted,))))
    assert applied.curve.force == approx(own.curve.force)
    assert applied.curve.unit_force == approx(40_000)
    assert "give of the support" in str(own.advice)


def test_the_fasteners_take_only_what_the_faces_leave():
    response = simulate(with_settings(splice_under(-30_000, 4000), members="rigid"), Basis())
    assert [curve.unit_force for curve in response.curves] == approx([4000, 4000])
    assert "fasteners alone" in str(response.advice)
    pulled = simulate(with_settings(splice_under(30_000, 4000), members="rigid"), Basis())
    assert pulled.curve.unit_force == approx(math.hypot(30_000, 4000))


def test_a_case_that_the_timber_takes_whole_is_refused_with_its_cure():
    with pytest.raises(InputError, match=r'"snow", the timber bears.*put first'):
        simulate(splice_under(-30_000, 0), Basis())


def test_an_opening_between_the_dowels_softens_the_plate():
    joint = with_opening(0, 180, 45)
    whole, pierced = (parts_of(j, links_of(j, Basis(), 0.25))["plate"] for j in (POST_BASE, joint))
    assert pierced.outline.area == approx(140 * 400 - math.pi * 45**2, rel=1e-3)
    coarse, fine = (pierced.unit_flexibility(count).trace() for count in (12, 24))
    assert coarse == approx(fine, rel=0.02)
    assert coarse > 1.5 * whole.unit_flexibility(12).trace()
    assert simulate(joint, Basis()).problem is None


@pytest.mark.parametrize("members", MemberModel)
def test_a_fastener_in_an_opening_is_refused(members):
    with pytest.raises(InputError, match="stands in an opening"):
        simulate(with_settings(with_opening(40, 120, 15), members=members), Basis())
