"""The forms of supports, applied loads, contact, openings and reinforcing screws."""

import math
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core import model
from core.model import BackForces, Forces, Notch, Project, SupportKind
from gui.edits.members import with_mitre
from tests import joints
from tests.gui.driving import (
    choose,
    click_index,
    enter,
    enter_cell,
    page,
    pick,
    press,
    tick,
    type_in,
)

C24 = model.timber("C24")
RAFTERS = (model.Member("left", C24, 160, 75, 210), model.Member("right", C24, 160, 75, 330))
T_NODE = model.Joint(
    "T",
    (
        model.Member("chord", C24, 200, 75, through=True),
        model.Member("post", C24, 120, 75, 90, butts=("chord",)),
    ),
    joints.steel(8),
    groups=(model.Group("chord", joints.DOWEL), model.Group("post", joints.DOWEL)),
    loads=tuple(
        model.Load(name, model.Duration.MEDIUM, (Forces("post", N=-force),))
        for name, force in (("snow", 10_000), ("light", 4000))
    ),
)


def opened(window, joint, title):
    window.storage.start(Project((joint,)))
    return page(window, title)


def test_enter_goes_down_a_table_and_one_value_too_many_overwrites_nothing(window):
    view = page(window, "Loads").table.view
    click_index(view, view.model().index(0, 0))
    for text in ("1", "x", "2", "3", "4", "5", "6", "7", "8", "9", "10"):
        for key in (*text, Qt.Key.Key_Return):
            QTest.keyClick(QApplication.focusWidget(), key)
        QApplication.processEvents()
    load, members = window.document.joint.loads[0], window.document.joint.members
    assert [load.on(member.name).net for member in members] == [
        (1000, 4000, 7e6),
        (2000, 5000, 8e6),
        (3000, 6000, 9e6),
    ]


def test_a_support_and_a_purlin_balance_the_node_and_give_its_reaction(window):
    loads = opened(window, T_NODE, "Loads")
    assert "Out of balance" in loads.balance.text()
    panel = page(window, "Support")
    choose(panel.part_form.fields["support"], "chord")
    choose(panel.form.fields["kind"], "roller")
    enter(panel.form, "length", "15 cm")
    assert window.document.joint.support.length == 150
    assert "Fy 10.00 kN" in panel.reactions.text()

    page(window, "Loads")
    press(loads, "Add an applied load")
    enter_cell(loads.applied.table, 0, 1, "-2,5")
    assert "Fy 12.50 kN" in loads.reaction.text()
    assert loads.balance.text() == "Nothing is out of balance."
    type_in(loads.applied.form.fields["at"].coordinates[1].line, "100")
    pick(loads.roster, 1)
    assert "Fy 4.000 kN" in loads.reaction.text()
    press(loads, "Add an applied load")
    assert window.document.joint.loads[1].applied == (model.Applied("chord", at=(0, 100)),)


def test_a_steel_plate_is_welded_or_pinned_and_a_panel_is_neither(window):
    panel = opened(window, T_NODE, "Support")
    choose(panel.part_form.fields["support"], "the plate")
    choose(panel.form.fields["fixing"], "weld")
    enter(panel.form, "throat", "5")
    type_in(panel.form.fields["line_end"].coordinates[0].line, "90")
    support = window.document.joint.support
    assert (support.kind, support.weld.throat, support.weld.line[1][0]) == ("fixed", 5, 90)
    choose(panel.form.fields["fixing"], "steel pin")
    enter(panel.form, "d", "30")
    support = window.document.joint.support
    assert (support.kind, support.weld, support.pin.d) == (SupportKind.PIN, None, 30)
    choose(panel.form.fields["kind"], "fixed")
    assert "no moment" in panel.form.fields["kind"].message.text()
    choose(page(window, "Plate").kind_form.fields["kind"], "wood-based panel")
    assert window.document.joint.support.pin is None
    choose(page(window, "Plate").kind_form.fields["kind"], "no plate")
    assert window.document.joint.support is None


def test_a_through_member_takes_both_its_sides_and_gives_back_their_net(window):
    panel = opened(window, T_NODE, "Loads")
    both = panel.form.fields["back"].boxes["chord"]
    QTest.keyClick(both, Qt.Key.Key_Space)
    enter_cell(panel.table, 0, 0, "30")
    enter_cell(panel.table, 1, 0, "28")
    first, second = window.document.joint.loads
    assert first.on("chord") == Forces("chord", N=30_000, back=BackForces(N=28_000))
    assert (first.on("post").N, second.on("chord").back) == (-10_000, BackForces())
    QTest.keyClick(both, Qt.Key.Key_Space)
    assert window.document.joint.loads[0].on("chord") == Forces("chord", N=2000)


def test_a_double_step_that_bears(window):
    panel = opened(window, joints.heel(), "Members")
    pick(panel.roster, 1)
    choose(panel.form.fields["notch"], "double step")
    enter(panel.form, "front_housing", "20")
    tick(panel.form.fields["packed"])
    rafter = window.document.joint.members[1]
    assert (rafter.notch, rafter.front_housing) == (Notch.DOUBLE_STEP, 20)
    assert rafter.contact and rafter.packed
    tick(panel.form.fields["contact"])
    choose(panel.form.fields["notch"], "no notch")
    assert window.document.joint.members[1] == replace(
        rafter, notch=Notch.HOUSED, housing=0, front_housing=None, contact=False
    )


def test_the_end_cut_reads_what_it_is(window):
    mitred = with_mitre(model.Joint("Ridge", RAFTERS), "left", "right")
    panel = opened(window, mitred, "Members")
    end = panel.form.fields["butts"]
    assert end.combo.currentText() == "mitred with right"
    enter(panel.form, "end_cut", "10")
    assert end.combo.currentText() == "10° off square"
    choose(end, "mitred with right")
    assert window.document.joint == mitred
    choose(end, "square")
    assert window.document.joint.members == RAFTERS


def test_an_opening_and_an_arc_change_the_plate_by_their_areas(window):
    square = ((-150, -100), (150, -100), (150, 300), (-150, 300))
    panel = opened(window, replace(T_NODE, plate=joints.steel(8, outline=square)), "Plate")
    panel.openings.shapes.actions()[0].trigger()
    enter_cell(panel.form.fields["outline"], 0, 2, "1")
    area = 300 * 400 - math.pi * 20**2 + math.pi * 150**2 / 2
    assert window.document.joint.plate.polygon.area == pytest.approx(area, rel=1e-3)
    enter_cell(panel.openings.form.fields["openings"], 0, 0, "-900")
    assert "inside the outline" in panel.openings.form.fields["openings"].message.text()
    choose(panel.form.fields["drawn"], "automatic")
    assert window.document.joint.plate == joints.steel(8)


def test_screws_against_splitting_are_added_edited_and_deleted(window):
    screw = model.Fastener("full", model.Kind.SCREW, 8, 110)
    window.storage.start(Project((joints.apex(),), fasteners=(screw,)))
    panel = page(window, "Groups").screws
    press(panel, "Add screws against splitting")
    choose(panel.form.fields["member"], "king post")
    choose(panel.form.fields["fastener"], "full")
    choose(panel.form.fields["edge"], "the −v edge")
    enter(panel.form, "count", "2")
    enter_cell(panel.form.fields["at"], 0, 0, "60")
    enter_cell(panel.form.fields["at"], 1, 0, "320")
    assert window.document.joint.reinforcements == (
        model.Reinforcement("king post", screw, (60, 320), 2, model.Edge.LOWER),
    )
    press(panel, "Delete the screws")
    assert window.document.joint == joints.apex()
