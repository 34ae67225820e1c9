"""The automatic cuts, without Qt."""

import random

import pytest

from core.model import Joint, Project
from core.shapes.members import shapes_of
from gui.edits.members import angle_for_slope, with_new_member


def node(*angles):
    joint = Joint("New")
    for angle in angles:
        joint = with_new_member(Project(), joint, angle)
    return joint


@pytest.mark.parametrize("seed", range(40))
def test_no_two_drawn_members_overlap(seed):
    rng = random.Random(seed)
    first = rng.choice([0, 10, 15])
    angles = rng.sample(range(first, 360, 30), rng.randint(2, 5))
    shapes = shapes_of(node(*angles))
    assert not shapes.clashes, angles
    assert not any(shape.problem for shape in shapes.by_name.values()), angles


@pytest.mark.parametrize("angles", [(270, 210, 330), (210, 270, 330), (210, 330, 270)])
def test_rafters_lean_on_the_post_whichever_is_drawn_first(angles):
    members = {member.angle: member for member in node(*angles).members}
    assert members[210].butts == members[330].butts == (members[270].name,)


def test_a_tie_runs_on_under_the_whole_post():
    tie, _ = node(0, 90).members
    assert -tie.depth / 2 - 5 < tie.start <= -tie.depth / 2


@pytest.mark.parametrize(
    ("slope", "near", "angle"),
    [(35, 10, 35), (35, 170, 145), (35, 210, 215), (35, 330, 325), (-35, 10, 325), (250, 10, 250)],
)
def test_a_slope_keeps_its_quadrant(slope, near, angle):
    assert angle_for_slope(slope, near) == angle
