"""The joints that a truss makes: their cuts, their forces, and how edits are kept."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from core.checks import check_joint
from core.files import dump_project, parse_project
from core.model import Grid, InputError, Node, Notch, Plate, Project, plate_material
from core.model.edits import with_member, with_pattern, with_plate
from core.model.trusses.edits import (
    redrawn,
    with_action_renamed,
    with_bar_renamed,
    with_joint_defaults,
    with_node_renamed,
)
from core.shapes.members import shapes_of
from core.statics.load_cases import cases_of
from core.truss import (
    TrussKind,
    all_joints,
    analyse_truss,
    bar_outlines,
    check_truss,
    joint_at,
    like_nodes,
    loaded_joint,
    new_truss,
    node_joint,
    with_joint_at,
    with_node_joint,
)
from core.truss.frame.analysis import analyse_with
from tests.joints import knee
from tests.trusses import BASIS, fink, many_combinations, random_springs, random_truss, sized_fink


def left_over(joint, load, reaction):
    """Summed here from the forces as they are stated, without the joint's own statics."""
    total = np.array(reaction, dtype=float)
    for forces in load.forces:
        along, across, moment = forces.net
        total += (*joint.member(forces.member).frame.to_global((along, across)), moment)
    for each in load.applied:
        total += each.Fx, each.Fy, each.M + each.at[0] * each.Fy - each.at[1] * each.Fx
    return total


@pytest.mark.parametrize("joints", ["pinned", "rigid", "fastened"])
@pytest.mark.parametrize("seed", range(6))
def test_every_joint_balances(seed, joints):
    truss = replace(
        random_truss(seed), analysis=joints, plate=fink().plate, fastener=fink().fastener
    )
    # An inner node may be typed a little out of line.
    nodes = [replace(n, at=(n.at[0], n.at[1] + 1.5)) if n.name == "L1" else n for n in truss.nodes]
    truss = replace(truss, nodes=nodes)
    analysis = analyse_with(
        truss, BASIS, random_springs(truss, seed) if joints == "fastened" else []
    )
    for node in truss.joint_nodes:
        joint = loaded_joint(analysis, node)
        reaction = analysis.reactions.get(node, np.zeros((2, 3)))[analysis.index("ULS")]
        assert left_over(joint, joint.loads[0], reaction) == approx([0, 0, 0], abs=0.01)
        for handling in joint.loads[1:]:
            assert left_over(joint, handling, (0, 0, 0)) == approx([0, 0, 0], abs=1e-6)


def test_a_joint_takes_1000_combinations_and_the_handling_force():
    analysis = analyse_truss(many_combinations(sized_fink(), 1000), BASIS)
    assert len(loaded_joint(analysis, "B").loads) == 1008


def test_a_joint_finds_the_trusss_reactions():
    result = check_truss(sized_fink(), BASIS)
    for node in "AE":
        assert result.joints[node].reactions[:2] == approx(
            result.analysis.reactions[node][:2], abs=0.01
        )


def test_each_group_carries_the_handling_force_alone_in_every_direction():
    joint = loaded_joint(analyse_truss(sized_fink(), BASIS), "C")
    handling = [i for i, load in enumerate(joint.loads) if load.name.startswith("Handling")]
    assert [joint.loads[i].duration for i in handling] == ["short"] * 8
    for group in check_joint(joint, BASIS).groups:
        each = np.linalg.norm(group.forces[handling], axis=-1)
        assert each == approx(np.full_like(each, 1900 / group.count))
    directions = {
        tuple(np.sign(row[:2]).tolist())
        for row in cases_of(joint, BASIS).actions("left hanger")[handling]
    }
    assert len(directions) == 8


@pytest.mark.parametrize("pitch", [10, 22, 45, 60])
@pytest.mark.parametrize("kind", list(TrussKind))
def test_the_usual_cuts_leave_no_two_timbers_in_one_place(kind, pitch):
    pitch /= {TrussKind.WARREN: 4, TrussKind.PORTAL: 1.4}.get(kind, 1)
    truss = new_truss(kind, 8000, pitch, roof=replace(new_truss("W").roof, snow=None, wind=None))
    for node in truss.joint_nodes:
        assert not shapes_of(node_joint(truss, node)).clashes
    outlines = bar_outlines(truss)
    for bar in truss.bars:
        assert outlines[bar.name].area > 0.25 * bar.depth * truss.axes[bar.name].length
        for other in truss.bars:
            if other is not bar and other.plies == bar.plies:
                assert (outlines[bar.name] & outlines[other.name]).area < 4


def test_the_w_truss_is_cut_as_a_carpenter_would():
    heel, ridge = (node_joint(fink(), node) for node in "AC")
    assert (heel.member("tie").start, heel.member("left rafter").butts) == (-200, ("tie",))
    assert (heel.name, heel.quantity, heel.support.on, heel.support.kind) == (
        "T1 A",
        8,
        "tie",
        "pin",
    )
    assert [ridge.member(f"{side} rafter").end_cut for side in ("left", "right")] == approx(
        [-35, 35], abs=0.01
    )
    assert bar_outlines(fink())["tie"].bounds == approx((-200, -87.5, 9200, 87.5), abs=1e-3)


def test_a_portals_columns_are_cut_to_the_slope_just_above_its_rafters():
    truss = new_truss("portal", pitch=20)
    top = max(y for x, y in bar_outlines(truss)["left column"].exterior.coords)
    slope, depth = np.radians(20), truss.bars[0].depth
    assert top == approx(
        4000 + (depth / 2 + 50) / np.cos(slope) + depth / 2 * np.tan(slope), abs=0.1
    )


def test_mirrored_nodes_are_one_family_until_one_of_them_is_changed():
    def families(truss):
        return ["".join(like.node for like in family) for family in like_nodes(truss)]

    assert families(fink()) == families(sized_fink()) == ["AE", "BD", "C", "FG"]
    changed = with_pattern(node_joint(sized_fink(), "D"), 1, Grid(2, 2, 40, 40, (200, 0)))
    assert families(with_node_joint(sized_fink(), "D", changed)) == ["AE", "B", "C", "D", "FG"]


def notched():
    joint = node_joint(fink(), "A")
    rafter = replace(joint.member("left rafter"), housing=30, notch=Notch.STEP, contact=True)
    joint = with_pattern(with_member(joint, rafter.name, rafter), 0, Grid(3, 3, 40, 30, (50, 0)))
    joint = with_plate(joint, Plate(plate_material("plywood"), 18))
    return replace(joint, support=replace(joint.support, length=120))


def test_an_edited_joint_comes_back_as_it_was_edited_also_from_the_file():
    project = Project(basis=BASIS, trusses=[with_node_joint(fink(), "A", notched())])
    text = dump_project(project)
    longer = replace(notched().member("tie"), start=-300)
    assert node_joint(parse_project(text).trusses[0], "A") == with_member(notched(), "tie", longer)
    assert "depth" not in text[text.index("[[joint]]") :]


def test_a_tie_grows_to_leave_timber_in_front_of_a_new_step():
    heel = loaded_joint(analyse_truss(with_node_joint(fink(), "A", notched()), BASIS), "A")
    warnings = check_joint(heel, BASIS).warnings
    assert (notched().member("tie").start, heel.member("tie").start) == (-200, -300)
    assert not any("in front of the step" in str(warning) for warning in warnings)


def test_a_joint_that_is_written_back_unchanged_leaves_nothing_in_the_file():
    project = Project([knee()], BASIS, trusses=[fink()])
    for index, joint in enumerate(all_joints(project)):
        assert joint_at(project, index) == joint
        assert with_joint_at(project, index, joint) == project


def test_what_was_set_survives_a_moved_node_and_a_new_section():
    truss = with_node_joint(fink(), "A", notched())
    taller = [replace(node, at=(node.at[0], node.at[1] * 1.2)) for node in truss.nodes]
    deeper = [replace(bar, depth=200) for bar in truss.bars]
    joint = node_joint(redrawn(truss, tuple(taller), tuple(deeper)), "A")
    rafter = joint.member("left rafter")
    assert (rafter.angle, rafter.depth) == (approx(40.03, abs=0.01), 200)
    assert (rafter.housing, rafter.contact, joint.plate.thickness) == (30, True, 18)
    assert (joint.groups, joint.support) == (notched().groups, notched().support)


def test_a_section_changed_in_a_joint_is_the_bars():
    joint = node_joint(fink(), "A")
    tie = replace(joint.member("tie"), name="entrait", depth=225)
    truss = with_node_joint(fink(), "A", with_member(joint, "tie", tie))
    assert (node_joint(truss, "G").member("entrait").depth, truss.particulars) == (225, ())
    assert truss.actions[0].loads[2].bar == "entrait"


@pytest.mark.parametrize("change", [{"angle": 40}, {"offset": 10}, {"far_depth": 90}])
def test_a_joint_cannot_change_what_the_truss_gives(change):
    joint = node_joint(fink(), "A")
    edited = with_member(joint, "left rafter", replace(joint.member("left rafter"), **change))
    with pytest.raises(InputError, match=f"{next(iter(change))}: comes from the truss"):
        with_node_joint(fink(), "A", edited)


def test_a_member_whose_group_was_removed_stays_without_and_fails():
    joint = node_joint(sized_fink(), "F")
    truss = with_node_joint(sized_fink(), "F", replace(joint, groups=joint.groups[:2]))
    assert len(node_joint(truss, "F").groups) == 2
    assert not check_truss(truss, BASIS).joints["F"].passes


def test_renames_are_followed_and_change_no_result():
    truss = with_node_renamed(with_bar_renamed(sized_fink(), "tie", "entrait"), "A", "Z")
    truss = with_action_renamed(truss, "S", "neige")
    assert check_truss(truss, BASIS).utilisation == approx(
        check_truss(sized_fink(), BASIS).utilisation
    )


def test_a_removed_bar_takes_its_loads_and_its_groups_and_a_new_one_awaits_sizing():
    before = sized_fink()
    bars = [bar for bar in before.bars if bar.name != "left strut"]
    truss = redrawn(before, before.nodes, (*bars, replace(before.bar("left strut"), name="new")))
    groups = node_joint(truss, "B").groups
    assert [(g.member, bool(g.count)) for g in groups] == [("left rafter", True), ("new", False)]
    assert not redrawn(before, (Node("A", (0, 0)),), ()).actions[0].loads


def test_sized_joints_follow_the_trusss_plate_and_fastener():
    before = sized_fink()
    nail = replace(before.fastener, name="long", length=60)
    truss = with_joint_defaults(before, replace(before.plate, thickness=18), nail)
    joint = node_joint(truss, "A")
    assert (joint.plate.thickness, joint.fasteners, joint.count) == (
        18,
        (nail,),
        node_joint(before, "A").count,
    )


def test_the_joints_of_a_mechanism_have_no_load_and_do_not_pass():
    loose = replace(sized_fink(), nodes=[replace(node, support=None) for node in fink().nodes])
    joints = all_joints(Project(basis=BASIS, trusses=[loose]))
    assert not any(joint.loads or check_joint(joint, BASIS).passes for joint in joints)


def test_a_notch_that_no_longer_fits_is_named_and_can_be_mended():
    truss = with_node_joint(fink(), "A", notched())
    thin = replace(truss, bars=[replace(bar, depth=30) for bar in truss.bars])
    project = parse_project(dump_project(Project(basis=BASIS, trusses=[thin])))
    with pytest.raises(InputError, match=r'joint "T1 A".*would cut right through'):
        analyse_truss(project.trusses[0], BASIS)
    shown = joint_at(project, 0)
    assert not shown.loads
    assert joint_at(with_joint_at(project, 0, shown), 0).loads
