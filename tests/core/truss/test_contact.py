"""Notches that bear, in the frame and in the bars' checks."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.model import Grid, Group, MemberParticulars, NodeLoad, Particulars
from core.model.trusses.edits import with_particulars
from core.truss import analyse_truss, check_bars, loaded_joint, new_truss
from core.truss.frame.contact import face_pushes
from tests.trusses import BASIS, fink, framed, sized_fink


def test_a_bearing_face_closes_under_snow_and_opens_under_wind():
    plain = sized_fink()
    rafters = [MemberParticulars(name, contact=True) for name in ("left rafter", "right rafter")]
    bearing = with_particulars(plain, replace(plain.particulars_of("C"), members=rafters))
    without, analysis = analyse_truss(plain, BASIS), analyse_truss(bearing, BASIS)
    snow, wind = analysis.index("1.35G+1.5S"), analysis.index("G+1.5W")
    assert analysis.face_forces[snow].sum() > 1000
    assert not analysis.face_forces[wind].any()
    assert analysis.span_forces("tie")[wind] == approx(without.span_forces("tie")[wind], abs=1e-3)
    assert 0 < -analysis.displacement("C")[snow, 1] < -without.displacement("C")[snow, 1]


@pytest.mark.parametrize("pitch", [25, 40])
def test_the_fasteners_beside_a_notch_carry_what_their_springs_do(pitch):
    """The heels are stepped. The ridge is housed at 25°, and stepped at 40°."""
    truss = new_truss("king post", pitch=pitch)
    # A gale, so that the faces open in some combinations.
    truss = replace(truss, roof=replace(truss.roof, wind=replace(truss.roof.wind, q_p=2.5)))
    for node in "AC":
        grid = Grid(2, 3, 40, 40, (250, 0))
        groups = [Group(bar.name, truss.fastener, grid) for bar in truss.bars_at[node]]
        truss = with_particulars(truss, replace(truss.particulars_of(node), groups=groups))
    analysis = analyse_truss(truss, BASIS)
    pushes, rows = analysis.face_forces, analysis.ultimate
    assert pushes.min() == 0 and pushes.max() > 5000 and not pushes.any(axis=1).all()
    in_links = analysis.link_forces[rows]
    for node in "AC":
        result = check_joint(loaded_joint(analysis, node), BASIS)
        for group, found in zip(result.joint.groups, result.groups, strict=True):
            springs = [
                index
                for index, link in enumerate(analysis.frame.links)
                if (link.node, link.part, link.other) == (node, group.member, "plate")
            ]
            carried = found.forces[: len(rows)].sum(axis=1)
            assert carried == approx(in_links[:, springs[:2]], abs=10)


@pytest.mark.parametrize("seed", range(10))
def test_a_face_either_pushes_or_is_open(seed):
    rng = np.random.default_rng(seed)
    directions = rng.normal(size=(6, 4))
    by_push = directions @ (np.eye(4) + 0.1 * rng.normal(size=(4, 4))) @ directions.T
    pulls = rng.normal(size=(30, 4)) @ directions.T * 1000
    pushes = face_pushes(pulls, by_push)
    left = pulls + pushes @ by_push + 1e-4 * pushes
    assert pushes.min() >= 0 and left.min() > -1e-3
    assert np.minimum(pushes, left) == approx(0, abs=1e-3)


@pytest.mark.parametrize("joints", ["pinned", "fastened"])
def test_a_step_bends_its_rafter_when_it_buckles(joints):
    """The thrust S enters the front face, (h − t_v)/2 from the rafter's axis."""
    nodes = {"A": (0, 0), "B": (3000, 2000), "C": (6000, 0)}
    bars = {name: (name, 160, 75) for name in ("AC", "AB", "CB")}
    step = MemberParticulars("AB", butts=["AC"], housing=40, notch="step", contact=True)
    truss = framed(
        nodes,
        {"A": "pin", "C": "roller"},
        bars,
        [NodeLoad("B", Fy=-1e4)],
        analysis=joints,
        plate=fink().plate,
        particulars=[Particulars("A", members=[step])],
    )
    moments = {
        check.part: next(step.value for step in check.working() if step.symbol == "M")
        for check in check_bars(analyse_truss(truss, BASIS))
        if check.id == "bar-buckling"
    }
    thrust = 1.35 * 5000 * math.hypot(3000, 2000) / 2000
    assert moments == approx({"AB": thrust * (160 - 40) / 2, "CB": 0}, abs=1)
