"""The pages on which a truss is edited."""

from dataclasses import fields

import pytest

from core import model
from core.model import BarPointLoad, Combination, LineLoad, NodeLoad, Per, Snow, State
from core.truss import TrussKind, new_truss
from gui.document.open_project import Selection
from gui.widgets.form import Form
from tests.gui.driving import choose, click, enter, enter_cell, page, pick, tick, type_in
from tests.trusses import fink

EDITED_ELSEWHERE = [
    (
        "Truss",
        [model.Truss, model.DeflectionLimits],
        {"nodes", "bars", "plate", "roof", "actions", "combinations", "deflection", "particulars"},
    ),
    ("Truss", [model.Plate], {"outline", "openings", "sized"}),
    ("Bars", [model.Bar], set()),
    ("Nodes", [model.Node], set()),
    ("Roof", [model.Roof, model.Snow, model.Wind], {"zone"}),
    ("Loads", [model.Action, model.Combination], {"loads", "override"}),
    ("Loads", [LineLoad, BarPointLoad, NodeLoad], {"Fx", "Fy", "M"}),
]


def menu_entry(menu, text):
    (entry,) = (each for each in menu.actions() if each.text() == text)
    entry.trigger()


@pytest.fixture
def hand(window_on):
    return window_on(fink())


@pytest.fixture
def roofed(window_on):
    roof = model.Roof(roofing=0.5, snow=Snow("A1"))
    return window_on(fink(actions=(), combinations=(), roof=roof))


def test_every_value_of_a_truss_has_a_field(window, hand):
    for title, classes, others in EDITED_ELSEWHERE:
        edited = {key for form in page(window, title).findChildren(Form) for key in form.fields}
        assert {field.name for each in classes for field in fields(each)} - edited == others


def test_the_joints_follow_the_plate_of_their_truss(window, window_on, nailed):
    hand, panel = window_on(nailed), page(window, "Truss")
    enter(panel.plate_form, "thickness", "18")
    assert {plate.thickness for plate in hand.truss.plates} == {18}
    choose(panel.joints_form.fields["kind"], "steel")
    assert all(plate.is_steel for plate in hand.truss.plates)
    enter(panel.limits_form, "net_final", "250")
    assert (hand.truss.deflection.net_final, hand.steps) == (250, 3)


def test_a_click_on_a_bar_opens_its_page_and_its_loads_follow_its_name(window, hand):
    hand.click(hand.on("left rafter"))
    assert window.inputs.pages.key == "bars"
    panel = page(window, "Bars")
    enter(panel.form, "name", "arbaletrier")
    enter(panel.form, "depth", "20 cm")
    assert hand.truss.bar("arbaletrier").depth == 200
    assert hand.truss.actions[0].loads[0].bar == "arbaletrier"
    assert hand.document.selection == Selection(bar="arbaletrier")
    enter(panel.axis_form, "slope", "100%")
    assert hand.truss.axes["arbaletrier"].angle == pytest.approx(45)


@pytest.mark.parametrize(
    ("text", "reason"),
    [("A B E", "out of line"), ("A, Z", '"Z" is unknown'), ("A F", "would lie along")],
)
def test_bad_nodes_of_a_bar_are_refused_beside_their_field(window, hand, text, reason):
    panel = page(window, "Bars")
    pick(panel.roster, 3)
    enter(panel.form, "nodes", text)
    assert reason in panel.form.fields["nodes"].message.text()
    assert hand.steps == 0


def test_a_truss_is_extended_from_its_lists_alone(window, hand):
    nodes = page(window, "Nodes")
    nodes.add.trigger()
    type_in(nodes.form.fields["at"].coordinates[1].line, "-500")
    enter(nodes.form, "name", "tip")
    choose(nodes.form.fields["support"], "roller")
    page(window, "Bars").add.trigger()
    assert hand.truss.node("tip") == model.Node("tip", (10_000, -500), "roller")
    assert hand.truss.bars[-1].nodes == ("tip", "E")


def test_the_foot_of_a_column_can_be_made_a_joint(window, window_on):
    hand = window_on(new_truss(TrussKind.PORTAL, roof=model.Roof(roofing=0.3)))
    panel = page(window, "Nodes")
    assert not panel.open.isVisible()
    tick(panel.joint_form.fields["base"])
    assert hand.findings.refusal is None
    click(panel.open)
    joint = window.document.joint
    assert joint.plate.is_steel and joint.support.on == model.PLATE and joint.loads


def test_the_roof_takes_a_zone_or_a_typed_value(window, roofed):
    panel = page(window, "Roof")
    choose(panel.form.fields["snow"], "outside France")
    enter(panel.snow_form, "s_k", "1200 Pa")
    assert roofed.truss.roof.snow == Snow(s_k=1.2)
    enter(panel.snow_form, "s_k", "")
    assert "zone" in panel.snow_form.fields["s_k"].message.text()
    choose(panel.form.fields["snow"], "C2")
    choose(panel.form.fields["wind"], "3")
    assert (roofed.truss.roof.snow, roofed.truss.roof.wind) == (Snow("C2"), model.Wind(3))
    tick(panel.switch.fields["roof"])
    assert roofed.truss.roof is None


def test_a_generated_load_shows_its_working_and_can_be_overridden(window, roofed):
    panel = page(window, "Loads")
    pick(panel.roster, 1)
    # μ1 = 0.8 (60 − 35) / 30, on 0.45 kN/m² and 1.2 m.
    assert "0.36 kN/m in plan" in roofed.words()
    assert "Shape coefficient" in panel.working.text()
    click(panel.override)
    enter(panel.loads.form, "q", "0,9")
    assert {"0.90 kN/m in plan", "0.36 kN/m in plan"} <= set(roofed.words())
    assert not panel.form.fields["name"].isEnabled()
    panel.remove.trigger()
    assert roofed.truss.actions == () and panel.override.isVisible()


def test_an_action_of_ones_own_cannot_take_a_generated_name(window, roofed):
    panel = page(window, "Loads")
    menu_entry(panel.kinds, "Imposed")
    enter(panel.form, "name", "S1")
    assert "the roof generates" in panel.form.fields["name"].message.text().lower()


def test_loads_are_added_on_what_is_selected(window, hand):
    panel = page(window, "Loads")
    menu_entry(panel.kinds, "Imposed")
    hand.click(hand.node("G"))
    menu_entry(panel.loads.kinds, "At a node")
    enter_cell(panel.loads.tables[NodeLoad], 0, 1, "-2,5")
    hand.click(hand.on("left rafter"))
    menu_entry(panel.loads.kinds, "At a point of a bar")
    enter(panel.loads.form, "at", "9 m")
    assert "beyond the end" in panel.loads.form.fields["at"].message.text()
    enter(panel.loads.form, "at", "1200")
    menu_entry(panel.loads.kinds, "Along a bar")
    choose(panel.loads.form.fields["per"], "square to the bar")
    assert hand.truss.actions[-1].loads == (
        NodeLoad("G", Fy=-2500),
        BarPointLoad("left rafter", 1200, Fy=-1000),
        LineLoad("left rafter", 1, Per.NORMAL),
    )


def test_the_combinations_follow_an_action_that_is_renamed_or_deleted(window, hand):
    panel = page(window, "Loads")
    pick(panel.roster, 1)
    enter(panel.form, "name", "snow")
    assert hand.truss.combinations[0].factors == (("G", 1.35), ("snow", 1.5))
    panel.remove.trigger()
    assert hand.truss.combinations[0].factors == (("G", 1.35),)


def test_a_listed_combination_replaces_the_generated_ones_of_its_state(window, roofed):
    panel = page(window, "Loads")
    panel.tabs.setCurrentIndex(1)
    panel.combinations.add.trigger()
    enter_cell(panel.combinations.table, 0, 0, "1,2")
    assert roofed.truss.combinations == (Combination("C1", (("G", 1.2), ("S1", 1.5))),)
    analysed = roofed.findings.analysis.combinations
    assert [each.name for each in analysed if each.state is State.ULS] == ["C1"]
    assert "SLS" in panel.combinations.note.text()
