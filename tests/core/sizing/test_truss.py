"""Sizing a whole truss."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.model import (
    DeflectionLimits,
    Grid,
    LineLoad,
    MemberParticulars,
    NodeLoad,
    Particulars,
    Wind,
)
from core.model.edits import with_pattern
from core.model.trusses.edits import redrawn, with_particulars
from core.progress import Cancelled
from core.sizing.groups_to_size import groups_to_size
from core.sizing.truss import size_truss
from core.sizing.workshop.rules import broken_rules
from core.truss import TrussKind, check_truss, new_truss, node_joint, usual, with_node_joint
from tests.trusses import BASIS, fink, sized_fink


@pytest.mark.parametrize("kind", list(TrussKind))
def test_every_template_sizes_to_a_passing_truss(kind):
    roof = usual(kind).roof
    if kind is not TrussKind.PORTAL:  # Two cases of wind, where the tables would give 18.
        roof = replace(roof, wind=Wind(2, net=[(0.7, -0.5), (-1.0, -1.0)]))
    sizing = size_truss(new_truss(kind, 6000, roof=roof), BASIS)
    assert (sizing.passes, sizing.advice) == (True, ())
    said = " ".join(map(str, sizing.remarks))
    for result in sizing.result.joints.values():
        broken = broken_rules(result, groups_to_size(result.joint, everything=True))
        assert [str(rule) for rule in broken if str(rule) not in said] == []


def test_the_verdict_is_that_of_a_fresh_analysis_and_mirrored_nodes_match():
    result = check_truss(sized_fink(), BASIS)
    assert result.passes and len(result.analysis.springs) == 18

    def places(node, hand=1):
        xy = np.concatenate([group.xy for group in result.joints[node].groups])
        return np.array(sorted(np.round(xy * (hand, 1), 3).tolist()))

    for left, right in ("AE", "BD", "FG", "CC"):
        assert places(left, -1) == approx(places(right), abs=0.01)


def test_sizing_again_changes_nothing():
    assert size_truss(sized_fink(), BASIS).truss == sized_fink()
    assert size_truss(sized_fink(), BASIS, everything=True).truss == sized_fink()


def test_a_layout_that_an_edit_has_spoilt_fails_until_it_is_sized_again():
    before = sized_fink()
    flatter = tuple(replace(node, at=(node.at[0], node.at[1] * 0.7)) for node in before.nodes)
    stale = size_truss(redrawn(before, flatter, before.bars), BASIS)
    assert not stale.result.joints["A"].passes and not stale.passes
    assert "size everything again" in str(stale.advice[0])


def test_mirrored_nodes_get_the_layout_of_the_more_loaded():
    weight, *others = fink().actions
    tank = replace(weight, loads=(*weight.loads, NodeLoad("D", Fy=-2500)))
    sizing = size_truss(fink(actions=[tank, *others], analysis="pinned"), BASIS, nodes=["B", "D"])
    left, right = (sizing.result.joints[node] for node in "BD")
    assert right.passes and left.utilisation < right.utilisation
    assert left.joint.count == right.joint.count > node_joint(sized_fink(), "B").count


def test_a_group_that_the_user_placed_stays():
    pattern = Grid(3, 4, 45, 25, (230, 0))
    truss = with_node_joint(fink(), "B", with_pattern(node_joint(fink(), "B"), 1, pattern))
    sized = size_truss(truss, BASIS, nodes=["B"]).truss
    rafter, strut = node_joint(sized, "B").groups
    assert (rafter.count > 0, strut.pattern, strut.locked) == (True, pattern, False)
    assert node_joint(sized, "D").count == 0


def test_heels_with_a_step_that_bears():
    def step(node, rafter):
        return Particulars(
            node, members=[MemberParticulars(rafter, housing=35, notch="step", contact=True)]
        )

    truss = with_particulars(sized_fink(), step("A", "left rafter"), step("E", "right rafter"))
    sizing = size_truss(truss, BASIS)
    assert sizing.passes
    assert sizing.result.joints["A"].contacts[0].forces[0] > 5000
    assert sizing.result.analysis.face_forces[0].max() > 5000


def test_joints_that_slip_too_much_get_more_fasteners():
    sizing = size_truss(new_truss("portal", 8000, 35, spacing=3000), BASIS)
    assert sizing.passes and sizing.result.analysis.basis == BASIS
    assert "more fasteners than their strength needs" in str(sizing.remarks[0])
    stiff_enough = replace(sizing.truss, deflection=DeflectionLimits(sway=100))
    plain = size_truss(stiff_enough, BASIS, everything=True)
    assert node_joint(plain.truss, "B").count < node_joint(sizing.truss, "B").count


def weak_rafters():
    bars = [replace(bar, depth=100 if "rafter" in bar.name else bar.depth) for bar in fink().bars]
    heavy = replace(
        fink().actions[1],
        loads=[LineLoad(f"{side} rafter", 0.9, "plan") for side in ("left", "right")],
    )
    return fink(analysis="pinned", bars=bars, actions=[fink().actions[0], heavy, fink().actions[2]])


def test_bars_that_fail_are_advised_or_enlarged():
    kept = size_truss(weak_rafters(), BASIS, nodes=["F"])
    assert not kept.passes and kept.truss.bars == weak_rafters().bars
    assert any("would pass in" in str(text) for text in kept.advice)
    grown = size_truss(weak_rafters(), BASIS, sections=True)
    assert grown.passes and "was enlarged" in str(grown.remarks[0])
    assert len({bar.thickness for bar in grown.truss.bars}) == 1


def test_a_notch_that_is_too_deep_enlarges_its_host_alone():
    step = MemberParticulars("left rafter", housing=48, notch="step", contact=True)
    truss = with_particulars(fink(), Particulars("A", members=[step]))
    sizing = size_truss(truss, BASIS, sections=True)
    assert sizing.passes and sizing.truss.bars[1:] == truss.bars[1:]


def test_a_truss_with_no_fastener_says_so():
    assert "give the truss a fastener" in str(size_truss(fink(fastener=None), BASIS).advice[0])


def test_progress_is_reported_and_cancelling_stops_it():
    steps = []
    with pytest.raises(Cancelled):
        size_truss(
            fink(),
            BASIS,
            progress=lambda *step: steps.append(step),
            cancelled=lambda: len(steps) > 2,
        )
    assert [done for done, _ in steps] == [0, 1, 2] and all(done < total for done, total in steps)
