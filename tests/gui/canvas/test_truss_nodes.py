"""A truss, and the joint at one of its nodes, in the document and on the canvas."""

from dataclasses import replace

import pytest

from core.model import InputError, Joint, Project
from core.truss import joint_at
from gui.canvas.handles import handles_of
from gui.edits.selection import Selection
from tests.gui.canvas.joints import triangle
from tests.joints import apex


@pytest.fixture
def project():
    return Project(trusses=(triangle(),))


@pytest.fixture
def hand(hand_on, project):
    """On the left heel."""
    hand = hand_on(project)
    hand.document.show_node(0, "A")
    return hand


def test_a_project_of_trusses_opens_on_the_first_and_lists_its_nodes(document_of, project):
    document = document_of(project)
    assert (document.truss, document.node, document.joint.members) == (triangle(), None, ())
    assert document.joint_names == ("T1 A", "T1 B", "T1 C")
    with pytest.raises(InputError, match="open one of its nodes"):
        document.edit_joint("edit", apex())
    document.show_joint(1)
    assert (document.truss, document.node, document.joint.name) == (None, (0, "B"), "T1 B")


def test_an_empty_project_takes_its_first_joint_from_the_first_edit(document_of):
    document = document_of(Project())
    document.edit_joint("draw", apex())
    assert document.project.joints == (apex(),)


def test_trusses_and_joints_share_one_history(document_of, project, qtbot):
    document = document_of(project)
    document.select(Selection(bar="tie"))
    wider = replace(document.truss, spacing=900)
    document.preview_truss(wider)
    assert (document.truss, document.committed_truss) == (wider, triangle())
    assert document.previewing and document.in_motion
    document.edit_truss("space", wider)
    assert document.selection == Selection(bar="tie")
    document.show_node(0, "C")
    document.edit_project("add", replace(document.project, joints=(Joint("own"),)))
    assert document.joint.name == "T1 C"
    document.undo_stack.undo()
    with qtbot.waitSignal(document.joint_switched):
        document.undo_stack.undo()
    assert (document.project, document.truss_index) == (project, 0)


def test_removing_the_truss_on_show_shows_a_joint(document_of, project):
    document = document_of(replace(project, joints=(apex(),)))
    document.show_truss(0)
    document.edit_project("remove", replace(document.project, trusses=()))
    assert (document.truss, document.joint) == (None, apex())


def test_fasteners_placed_at_a_node_become_its_particulars(hand):
    hand.keys("F")
    hand.click(hand.at("tie", 300, 0))
    (group,) = (g for g in hand.document.project.trusses[0].particulars_of("A").groups if g.count)
    assert (group.member, group.points.tolist()) == ("tie", [[300, 0]])
    assert hand.document.project.joints == ()
    hand.keys("Esc")
    hand.drag_by(hand.at("tie", 300, 0), (40, 0))
    assert [g.points.tolist() for g in hand.joint.groups if g.count] == [[[340, 0]]]
    assert hand.steps == 2


def test_a_resting_drag_is_judged_under_the_forces_that_its_layout_brings(hand):
    for member in hand.joint.members:
        hand.keys("G")
        hand.drag(hand.at(member.name, 330, -30), hand.at(member.name, 450, 30))
    before, start = hand.joint.loads, hand.fastener(0, 0)
    hand.click(start)
    hand.pull(start, hand.at("tie", 550, 30))
    resting = hand.document.result.joint.loads
    hand.release(hand.at("tie", 550, 30))
    assert before != resting == joint_at(hand.document.project, 0).loads


def test_a_depth_goes_to_the_bar_and_what_the_truss_owns_is_refused(hand):
    hand.click(hand.at("tie", 500, 20))
    assert "changes the whole bar" in hand.hint
    hand.drag_by(hand.handle("Depth"), (0, 10))
    assert hand.document.project.trusses[0].bar("tie").depth == 170
    hand.double_click(hand.at("tie", 350, -30))
    assert 'come from the truss "T1"' in hand.hint
    with pytest.raises(InputError, match="come from the truss"):
        hand.document.edit_joint("loads", replace(hand.joint, loads=hand.joint.loads[1:]))
    assert hand.steps == 1


def test_the_canvas_gives_up_its_keys_while_a_truss_is_on_show(hand):
    hand.document.show_truss(0)
    assert not hand.canvas.toolbox.member.isVisible()
    hand.document.show_joint(0)
    assert hand.canvas.toolbox.member.isVisible()
    assert hand.canvas.toolbox.select.isChecked()


def test_a_bar_has_no_grip_for_what_the_truss_gives(hand):
    hand.document.select(Selection(member="tie"))
    grips = {handle.question.text for handle in handles_of(hand.canvas.stage)}
    assert "Change the member's depth" in grips
    assert not grips & {"Turn member", "Offset the member"}
