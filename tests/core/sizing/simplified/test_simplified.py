from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import Approval, Eccentricity, Grid, Group, Kind, Position, plate_material
from core.sizing import Method, size_joint
from tests.core.sizing.problems import bare, said, sized
from tests.joints import BASIS, M12, NAIL, PLYWOOD, SCREW, apex, lap, splice, steel


def steps_of(sizing, group=0):
    return {step.symbol: step.value for step in sizing.working[group].steps}


def by_guide(joint):
    return sized(bare(joint), method=Method.SIMPLIFIED)


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        (lap(), 'is for gussets, and "outer" is joined to "inner"'),
        (splice(plate=steel(3, Position.BOTH_FACES)), "particleboard, not S235"),
        (splice(replace(NAIL, length=60), plate=replace(PLYWOOD, thickness=21)), "6 to 18 mm"),
        (splice(plate=replace(PLYWOOD, rho_k=410)), "at least 550"),
        (splice(grade="C22"), "not the C22"),
        (splice(M12), "round nails and screws"),
        (splice(replace(NAIL, kind=Kind.SQUARE_NAIL)), "round nails and screws"),
        (splice(replace(NAIL, d=4, length=70)), "2.1 to 3.5 mm"),
        (splice(replace(NAIL, fu=500)), "at least 600 MPa"),
        (splice(replace(NAIL, My=2000)), "at least 600 MPa"),
        (splice(replace(NAIL, length=45)), "37.2 mm (12d) of penetration, not 33.0"),
        (splice(replace(NAIL, head=5)), "head of 2d"),
        (splice(thickness=45), "12.4 mm (4d) of timber beyond the point"),
        (splice(grade="D30"), "to be predrilled"),
        (splice(SCREW, grade="D24"), "to be predrilled"),
        (splice(replace(SCREW, length=40)), "31.5 mm (7d)"),
        (splice(replace(SCREW, length=15, thread=10)), "31.5 mm (7d)"),
        (splice(replace(SCREW, thread=15)), "18.0 mm (4d) of thread"),
        (splice(replace(SCREW, My=3000)), "My of at least 3700"),
        (splice(replace(SCREW, fhead=None)), "fhead of at least 8"),
        (splice(replace(SCREW, rho_a=450)), "rho_a of 350"),
        (splice(replace(SCREW, approval=Approval.EN_14592)), "to have an ETA"),
        (splice(plate=replace(PLYWOOD, position=Position.SLOTTED), plies=2), "on both faces"),
        (splice(M=1e4), 'cannot take the moment in "right"'),
        (replace(splice(), groups=(*splice().groups, Group("left", SCREW))), "one group only"),
    ],
)
def test_each_breach_of_the_range_is_named(joint, words):
    joint = bare(joint)
    sizing = size_joint(joint, BASIS, Method.SIMPLIFIED)
    assert words in said(sizing)
    assert not sizing.passes
    assert sizing.joint is joint


def test_a_joint_that_passes_as_it_is_does_not_hide_a_breach():
    joint = splice(grade="C22")
    assert check_joint(joint, BASIS).passes
    assert not size_joint(joint, BASIS, Method.SIMPLIFIED, everything=True).passes


def test_eccentricity_that_adds_a_moment_is_refused():
    joint = replace(bare(apex()), eccentricity=Eccentricity.INCLUDED)
    sizing = size_joint(joint, BASIS, Method.SIMPLIFIED)
    assert "ignores eccentricity" in said(sizing)
    assert sizing.joint is joint


def test_eccentricity_that_adds_none_is_no_obstacle():
    assert by_guide(replace(splice(), eccentricity=Eccentricity.INCLUDED)).joint.count


def test_a_better_nail_gains_nothing_over_the_tabulated_one():
    better = replace(NAIL, length=80, fu=800, head=9)
    assert steps_of(by_guide(splice(better))) == pytest.approx(steps_of(by_guide(splice())))


@pytest.mark.parametrize("panel", ["OSB/3", "P5"])
def test_boards_share_one_row_of_table_3(panel):
    joint = splice(plate=replace(PLYWOOD, material=plate_material(panel)))
    assert steps_of(by_guide(joint))["γ_M/k_mod"] == pytest.approx(2.167, abs=5e-4)


@pytest.mark.parametrize(
    ("grade", "predrilled", "in_diameters"),
    [
        ("C24", False, (8.5, 4.3, 15, 7)),
        ("GL28h", False, (12.8, 6, 20, 9)),
        ("D30", True, (4.3, 2.6, 12, 5)),
    ],
)
def test_distances_are_those_of_table_2(grade, predrilled, in_diameters):
    steps = steps_of(by_guide(splice(replace(NAIL, predrilled=predrilled), grade=grade, N=30_000)))
    found = [steps[f"a_{i},min"] / NAIL.d for i in (1, 2, 3, 4)]
    assert found == pytest.approx(in_diameters, abs=0.0501)


def test_the_layout_keeps_to_what_the_working_prescribes():
    sizing = by_guide(splice(N=16_000, depth=120))
    steps, group = steps_of(sizing), sizing.joint.groups[0]
    grid = group.pattern
    assert grid == Grid(steps["m"], steps["n"], grid.a1, grid.a2, grid.at)
    assert grid.a1 >= steps["a_1,min"]
    assert steps["a_2,min"] <= grid.a2 <= steps["a_2,max"]
    assert group.points[:, 0].min() >= steps["a_3,min"]
    assert abs(group.points[:, 1]).max() <= steps["h_u"] / 2


def test_no_usable_height():
    sizing = size_joint(bare(splice(depth=40)), BASIS, Method.SIMPLIFIED)
    assert "no room" in said(sizing)
    assert steps_of(sizing)["h_u"] == pytest.approx(40 - 14 * 3.1)
