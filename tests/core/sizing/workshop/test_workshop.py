from dataclasses import replace

import numpy as np
import pytest
import shapely

from core.checks import check_as_stated, check_joint
from core.files.project.templates import templates
from core.files.project.whole import dump_project, parse_project
from core.model import (
    Basis,
    Grid,
    Group,
    GussetShape,
    InputError,
    Project,
    SizingRules,
    Style,
)
from core.model.edits import mirrored, turned, with_group, with_pattern
from core.sizing import size_joint, unsized
from core.sizing.advice import on_plain_layout
from geometry.frames import Frame
from tests.core.sizing.problems import bare, counts, example, overhangs, said, scaled
from tests.core.sizing.varied import varied_joint
from tests.core.sizing.workshop.rules import (
    admitted,
    broken,
    corner_angles,
    is_symmetric,
    odd_sides,
    shaken,
)
from tests.figures.contact_sheet import afresh
from tests.joints import DOWEL, M12, NAIL, PLYWOOD, apex, heel, knee, only, splice, steel

WORKSHOP = Basis(sizing=SizingRules())
NODES = example("sizing/nodes")


def sized(joint, basis=WORKSHOP, **options):
    sizing = size_joint(joint, basis, **options)
    assert sizing.passes, said(sizing)
    return sizing


def with_rules(**rules):
    return Basis(sizing=SizingRules(**rules))


@pytest.fixture(scope="module")
def nodes():
    return {joint.name: sized(joint, NODES.basis) for joint in NODES.joints}


class TestTrussNodes:
    def test_every_rule_is_met(self, nodes):
        for sizing in nodes.values():
            assert (broken(sizing.result), sizing.relaxed, overhangs(sizing)) == (set(), (), [])

    def test_they_still_pass_with_every_nail_up_to_2_mm_out(self, nodes):
        rng = np.random.default_rng(0)
        copies = [shaken(sizing.joint, rng, 2.0) for sizing in nodes.values() for _ in range(10)]
        assert np.mean([check_as_stated(copy, NODES.basis).passes for copy in copies]) >= 0.95

    def test_a_truss_takes_at_most_half_as_many_nails_again_as_the_fewest(self, nodes):
        fewest = replace(NODES.basis, sizing=SizingRules(Style.FEWEST))
        truss = [joint for joint in NODES.joints if joint.name.startswith("35°")]
        times = [1 if "apex" in joint.name else 2 for joint in truss]
        least = np.dot(times, [sized(joint, fewest).joint.count for joint in truss])
        assert np.dot(times, [nodes[joint.name].joint.count for joint in truss]) <= 1.5 * least

    @pytest.mark.parametrize("name", ["35° tie node", "35° apex", "18° tie node", "18° apex"])
    def test_like_members_get_like_nails_and_a_symmetric_gusset(self, nodes, name):
        result = nodes[name].result
        nails = shapely.MultiPoint(np.vstack([group.xy for group in result.groups]))
        assert is_symmetric(nails) and is_symmetric(result.plate)

    def test_each_gusset_is_marked_out_in_whole_millimetres_with_free_sides_in_fives(self, nodes):
        for sizing in nodes.values():
            first = sizing.joint.members[0]
            corners = Frame(first.angle if first.through else 0).to_local(
                sizing.joint.plate.outline
            )
            marks = corners - corners.min(axis=0)
            assert marks == pytest.approx(marks.round(), abs=0.01)
            assert not odd_sides(sizing.result)

    @pytest.mark.parametrize("name", ["35° tie node", "18° tie node"])
    def test_a_chords_nails_reach_half_way_to_those_of_the_webs(self, nodes, name):
        chord, *webs = (group.xy[:, 0] for group in nodes[name].result.groups)
        assert np.ptp(chord) >= np.ptp(np.concatenate(webs)) / 2 - 10

    def test_grids_are_square_and_even(self, nodes):
        for grid in (group.pattern for sizing in nodes.values() for group in sizing.joint.groups):
            assert not grid.skew
            assert grid.a1 <= 3 * grid.a2

    def test_they_are_saved_and_read_back_whole(self, nodes):
        project = replace(NODES, joints=tuple(sizing.joint for sizing in nodes.values()))
        assert parse_project(dump_project(project)) == project


@pytest.mark.parametrize("template", templates(), ids=lambda template: template.key)
def test_every_template_is_sized_by_the_rules(template):
    project = template.project()
    basis = replace(project.basis, sizing=SizingRules())
    for joint in (joint for joint in project.joints if joint.groups):
        sizing = sized(afresh(joint), basis, everything=True)
        assert broken(sizing.result) == admitted(sizing) == set()
        assert not broken(check_as_stated(joint, basis), trials=1), "as the template is shipped"
        copy = shaken(sizing.joint, np.random.default_rng(0), 2.0)
        assert joint.groups[0].fastener.goes_through or check_as_stated(copy, basis).passes


@pytest.mark.parametrize("seed", range(100, 130))
def test_a_random_joint_meets_every_rule_that_it_does_not_name(seed):
    joint = scaled(varied_joint(seed), 0.7)
    sizing = size_joint(joint, WORKSHOP)
    if sizing.passes:
        assert broken(sizing.result, trials=2) <= admitted(sizing)
        assert unsized(sizing.joint) == joint or sizing.additions
        if joint.name in ("Splice", "Ridge", "Apex", "Foot") and sizing.joint.plate.sized:
            assert is_symmetric(sizing.result.plate)
    else:
        assert sizing.joint is joint
        assert len(sizing.advice) >= 2


@pytest.mark.parametrize("thrust", [30_000, 45_000, 70_000])
def test_a_post_does_not_get_one_long_line_of_dowels(thrust):
    joint = bare(splice(DOWEL, plate=steel(8), depth=360, thickness=140, N=thrust))
    grid = sized(joint).joint.groups[0].pattern
    assert grid.count >= 4 and grid.per_row >= 2


@pytest.mark.parametrize("turn", [0, 200])
@pytest.mark.parametrize("name", ["35° heel", "18° heel"])
def test_under_eaves_the_gusset_stays_above_the_wall(name, turn):
    (joint,) = (joint for joint in NODES.joints if joint.name == name)
    tie, rafter = joint.members
    members = replace(tie, start=None, butts=("rafter",)), replace(rafter, through=True, butts=())
    joint = replace(joint, members=members, support=replace(joint.support, on="rafter"))
    sizing = sized(turned(joint, turn), NODES.basis)
    assert not sizing.relaxed
    outline = np.array(turned(sizing.joint, -turn).plate.outline)
    assert outline[:, 1].min() == pytest.approx(-tie.depth / 2, abs=0.01)


def test_the_count_is_the_least_full_grid_within_the_reserve():
    # One nail carries 2 × 0.8 × F_v,Rk / 1.3, and a grid of two rows or more has no prime count.
    joint = bare(splice(N=10_500))
    one = 2 * 0.8 * check_joint(joint, WORKSHOP).groups[0].fv_rk / 1.3
    assert 12 < 10_500 / (0.9 * one) < 13
    assert counts(sized(joint)) == [14, 14]


def test_turning_mirroring_and_reordering_change_neither_layout_nor_gusset():
    joint = NODES.joints[0]
    first = sized(joint).joint
    other = turned(mirrored(joint), 77.7)
    other = sized(replace(other, members=other.members[::-1], groups=other.groups[::-1])).joint
    back = mirrored(turned(other, -77.7))
    assert back.groups[::-1] == first.groups
    assert shapely.hausdorff_distance(back.plate.polygon, first.plate.polygon) < 0.01


class TestSettings:
    def test_the_target_utilisation(self):
        sizing = sized(bare(splice(N=12_000)), with_rules(utilisation=0.6))
        assert 0.5 < sizing.result.utilisation <= 0.6

    def test_a_wider_tolerance_widens_the_spacings(self):
        basis = with_rules(tolerance=8)
        sizing = sized(bare(splice(N=12_000)), basis)
        assert sizing.joint.groups[0].pattern.a2 >= 0.85 * 5 * 3.1 + 2 * 8
        assert not broken(sizing.result)

    @pytest.mark.parametrize("joint", [apex(), heel()], ids=["apex", "heel"])
    def test_a_rectangle_on_request(self, joint):
        sizing = sized(bare(joint), with_rules(gusset=GussetShape.RECTANGLE))
        assert corner_angles(sizing.result.plate) == pytest.approx([90] * 4, abs=0.01)
        sides = np.hypot(*np.diff(sizing.result.plate.exterior.coords, axis=0).T)
        assert sides / 5 == pytest.approx((sides / 5).round(), abs=0.01)

    def test_a_price_below_zero_is_refused(self):
        text = dump_project(Project((splice(),), WORKSHOP))
        with pytest.raises(InputError, match="nail"):
            parse_project(text.replace("[sizing]", "[sizing]\nprices = { nail = -1 }"))


class TestRelaxing:
    def test_a_member_too_shallow_for_two_rows_gets_one(self):
        sizing = sized(bare(splice(M12, plate=steel(6), depth=100, N=15_000)))
        assert admitted(sizing) == {"Spread"}
        assert sizing.joint.groups[0].pattern.rows == 1

    def test_a_member_with_no_room_for_the_tolerance(self):
        # Two edge distances of 3d leave 1 mm of 73, and the tolerance asks for 2.
        sizing = sized(bare(splice(M12, plate=steel(6), depth=73, N=10_000)))
        assert admitted(sizing) == {"Spread", "Tolerance"}

    def test_a_plate_that_no_layout_can_relieve(self):
        # 2 × 12 × 100 mm² at 15.2 × 0.8 / 1.2 MPa carry 24.3 kN.
        sizing = sized(bare(splice(N=23_000, depth=100)))
        assert admitted(sizing) == {"Reserve"}
        assert sizing.result.utilisation == pytest.approx(23 / 24.32, abs=0.005)

    def test_an_irregular_layout_says_what_would_allow_a_plain_one(self):
        # The plate carries 24.3 kN, as above, so 30 kN call for 12 × 30 / 24.3 = 14.8 mm.
        result = check_joint(
            splice(pattern=Grid(3, 12, 45, 20, (320, 0)), N=30_000, depth=100), WORKSHOP
        )
        why, remedy = map(str, on_plain_layout(result.joint, [only(result, "plate-tension")]))
        assert "no plain grid passes" in why
        assert "about 15 mm thick" in remedy

    def test_a_plate_that_buckles_is_tried_with_more_fasteners_before_a_rule_is_given_up(self):
        assert admitted(sized(varied_joint(232))) <= {"Reserve"}

    def test_fasteners_stay_within_500_mm_on_steel(self):
        sizing = sized(bare(splice(M12, plate=steel(10), depth=1200, N=60_000, M=2e7)))
        assert not sizing.relaxed
        assert np.ptp(sizing.joint.groups[0].points[:, 1]) <= 500


class TestWhatIsKept:
    def test_the_users_outline(self):
        outline = ((-150, -70), (150, -70), (150, 70), (-150, 70))
        joint = bare(splice(plate=replace(PLYWOOD, outline=outline), N=9000))
        assert sized(joint).joint.plate == joint.plate

    def test_sizings_own_outline_is_drawn_again(self):
        light = sized(bare(splice(N=4000))).joint
        heavy = sized(scaled(light, 5), everything=True)
        assert heavy.result.plate.area > light.plate.polygon.area

    def test_the_fewest_style_goes_back_to_the_automatic_outline(self):
        joint = sized(bare(splice(N=4000))).joint
        assert sized(scaled(joint, 5), Basis(), everything=True).joint.plate == PLYWOOD

    def test_a_locked_group_is_inside_the_new_gusset(self):
        joint = with_group(bare(splice()), 0, replace(splice().groups[0], locked=True))
        assert sized(joint, everything=True).joint.groups[0] == joint.groups[0]

    def test_two_groups_on_one_member_are_each_a_grid(self):
        joint = bare(splice(N=12_000))
        sizing = sized(replace(joint, groups=(*joint.groups, Group("right", NAIL))))
        assert all(isinstance(group.pattern, Grid) for group in sizing.joint.groups)

    def test_circles_stay_circles_on_round_diameters(self):
        (circle,) = sized(knee(), everything=True).joint.groups[0].pattern.circles
        assert circle.diameter % 10 == 0
        assert circle.diameter * np.sin(np.pi / circle.count) >= 6 * 20 + 2

    def test_keep_leaves_a_layout_that_meets_the_rules(self):
        lighter = scaled(sized(bare(splice(N=12_000))).joint, 0.5)
        assert sized(lighter, everything=True, keep=True).joint == lighter
        assert sized(lighter, everything=True).joint.count < lighter.count

    def test_keep_moves_only_the_group_that_fails(self):
        joint = sized(NODES.joints[0], NODES.basis).joint
        tie = joint.groups[0].pattern  # More than the lighter loads call for.
        joint = with_pattern(scaled(joint, 0.6), 1, Grid(2, 2, 40, 60, (300, 0)))
        assert sized(joint, NODES.basis, everything=True).joint.groups[0].count < tie.count
        again = sized(joint, NODES.basis, everything=True, keep=True).joint
        assert again.groups[0].pattern == tie

    @pytest.mark.parametrize("basis", [WORKSHOP, Basis()], ids=["workshop", "fewest"])
    def test_no_fewer(self, basis):
        joint = splice(pattern=Grid(4, 5, 10, 10, (100, 0)), N=3000)
        assert counts(sized(joint, basis, everything=True, no_fewer=True)) == [20, 20]


def test_cancelling_leaves_the_joint():
    joint = bare(apex())
    sizing = size_joint(joint, WORKSHOP, cancelled=lambda: True)
    assert sizing.joint is joint
    assert "cancelled" in said(sizing)
