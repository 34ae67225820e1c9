"""Sizing where the timber bears, where it splits, and where the forces do not balance."""

import re
from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import Basis, Forces, Notch, Project, SizingRules, Style
from core.model.edits import with_member
from core.sizing import size_joint
from tests.core.sizing.problems import bare, counts, example, said
from tests.joints import BASIS, apex, failing, knee, only
from tests.whole_joints import bare_step, hung_beam

STYLES = pytest.mark.parametrize("style", list(Style))


def in_style(basis, style):
    return replace(basis, sizing=SizingRules(style))


@STYLES
def test_an_unbalanced_joint_is_refused_with_its_worst_load_case(style):
    (load,) = apex().loads
    forgotten = replace(load, name="slip", forces=load.forces[1:])
    joint = replace(bare(apex()), loads=(load, forgotten))
    sizing = size_joint(joint, in_style(BASIS, style))
    assert not sizing.passes
    assert sizing.joint is joint
    assert 'in "slip", 10.39 kN' in said(sizing)


@STYLES
@pytest.mark.parametrize("name", ["heel-step", "apex-housed"])
def test_the_guides_joints_are_sized_from_their_members_real_forces(name, style):
    project = example(f"format2/{name}")
    assert size_joint(project.joints[0], in_style(project.basis, style)).passes


def test_the_fasteners_are_laid_out_for_what_the_step_leaves():
    project = example("format2/heel-step")
    (joint,), basis = project.joints, in_style(project.basis, Style.FEWEST)
    # The wind leaves the screws 14.66 kN, for which the guide's 5.2.6 needs 8.6.
    assert counts(size_joint(joint, basis)) == [9, 9]


@pytest.mark.parametrize(("style", "least"), [(Style.WORKSHOP, 4), (Style.FEWEST, 2)])
def test_a_group_that_carries_nothing_still_gets_the_least_pattern(style, least):
    project = example("format2/heel-step")
    snow_alone = replace(project.joints[0], loads=project.joints[0].loads[:1])
    sizing = size_joint(snow_alone, in_style(project.basis, style))
    assert sizing.passes
    assert counts(sizing) == [least, least]


class TestNotchAdvice:
    """C24 and k_mod 0.9 at 35°, 100 wide: 40 mm of front step bear 38.30 kN, and 250 mm of
    timber in front of it shear at 56.63 kN.
    """

    BASIS = Basis("EN")

    def followed(self, joint):
        """The joint with every figure of the advice applied, and the advice."""
        words = said(size_joint(joint, self.BASIS))
        host, strut = joint.members
        if found := re.search(r"at a depth of (\d+) mm", words):
            strut = replace(strut, housing=int(found[1]))
        if found := re.search(r"start it at [-−](\d+) mm", words):
            host = replace(host, start=-int(found[1]))
        if found := re.search(r"pass at a thickness of (\d+) mm", words):
            host, strut = (replace(m, thickness=int(found[1])) for m in (host, strut))
        return replace(joint, members=(host, strut)), words

    def test_a_notch_too_shallow_is_given_the_depth_that_bears(self):
        joint = bare_step(thrust=30_000, depth=20)
        assert "contact" in failing(check_joint(joint, self.BASIS))
        mended, _ = self.followed(joint)
        assert mended.members[1].housing == 32  # 40 × 30 / 38.30 = 31.3
        assert check_joint(mended, self.BASIS).passes

    def test_a_notch_too_deep_is_given_the_deepest_allowed(self):
        joint = bare_step(depth=70)
        mended, _ = self.followed(joint)
        assert mended.members[1].housing == joint.members[0].depth / 4
        assert check_joint(mended, self.BASIS).passes

    def test_a_short_heel_is_given_the_length_that_holds(self):
        joint = bare_step(thrust=30_000, in_front=80)
        mended, _ = self.followed(joint)
        # 250 × 30 / 56.63 = 132.4 mm are needed, in steps of 5 mm from 80.
        assert joint.members[0].start - mended.members[0].start == pytest.approx(55, abs=0.5)
        assert check_joint(mended, self.BASIS).passes

    def test_where_no_notch_will_do_the_timber_must_be_thicker(self):
        mended, words = self.followed(bare_step(Notch.HEEL_STEP, thrust=35_000))
        assert "thickness" in words
        assert not failing(check_joint(mended, self.BASIS)) & {"contact", "heel-shear"}

    def test_a_bearing_too_short_is_given_the_length_that_passes(self):
        project = example("format2/heel-step")
        (joint,) = project.joints
        joint = replace(joint, support=replace(joint.support, length=5))
        loads = (replace(joint.loads[0], forces=(Forces("rafter", -20e3), Forces("tie", 17_321))),)
        sizing = size_joint(replace(joint, loads=loads), project.basis)
        length = int(re.search(r"A bearing (\d+) mm long", said(sizing))[1])
        for tried, passes in ((length, True), (length - 5, False)):
            trial = replace(sizing.joint, support=replace(joint.support, length=tried))
            assert only(check_joint(trial, project.basis), "bearing").passes == passes


class TestScrews:
    def test_benoits_two_circles_get_screws_and_the_rafter_is_still_too_thin(self):
        joint = knee((640, 16), (480, 12))
        assert "splitting" in failing(check_joint(joint, BASIS))
        sizing = size_joint(joint, BASIS)
        assert sizing.joint.groups == joint.groups
        assert {screws.member for screws in sizing.joint.reinforcements} == {"column", "rafter"}
        assert failing(sizing.result) == {"member-shear"}
        assert len(sizing.remarks) == 2
        thickness = int(re.search(r'"rafter" would need to be about (\d+) mm', said(sizing))[1])
        rafter = replace(joint.member("rafter"), thickness=thickness)
        assert size_joint(with_member(joint, "rafter", rafter), BASIS).passes

    @STYLES
    def test_no_screw_is_added_where_a_layout_will_do(self, style):
        sizing = size_joint(bare(hung_beam(20_000)), in_style(BASIS, style))
        assert sizing.passes
        assert not sizing.joint.reinforcements

    @STYLES
    def test_a_member_that_splits_under_every_layout_gets_screws(self, style):
        # The plate's outline keeps the fasteners near the loaded edge.
        joint = bare(hung_beam(60_000))
        low = ((-100, -700), (100, -700), (100, -60), (-100, -60))
        joint = replace(joint, plate=replace(joint.plate, outline=low))
        sizing = size_joint(joint, in_style(BASIS, style))
        assert sizing.passes
        assert only(sizing.result, "reinforcement").passes
        assert "fully threaded" in str(sizing.remarks[0])
        assert sizing.joint.reinforcements[0].fastener in Project((sizing.joint,)).fasteners
        again = size_joint(sizing.joint, in_style(BASIS, style), everything=True)
        assert again.passes
        assert len(again.joint.reinforcements) == 1
