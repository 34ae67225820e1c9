from PySide6.QtWidgets import QLabel

from core.model import Circles, Grid, Kind, Points
from tests.gui.driving import choose, enter, enter_cell, page, pick, press, tick


def test_a_fastener_type_is_redefined_in_every_group(window):
    form = page(window, "Fasteners").form
    enter(form, "length", "5,5 cm")
    assert {group.fastener.length for group in window.document.joint.groups} == {55}


def test_another_kind_keeps_none_of_the_declared_values(window):
    form = page(window, "Fasteners").form
    enter(form, "My", "3000")
    choose(form.fields["kind"], "bolt")
    enter(form, "d", "12")
    enter(form, "washer", "50")
    (bolt,) = window.document.project.fasteners
    assert (bolt.kind, bolt.My, bolt.fu, bolt.length) == (Kind.BOLT, None, None, None)
    assert bolt.washer[0] == 50
    assert not form.fields["head"].isVisible()


def test_a_type_from_the_catalogue_is_used_throughout_but_in_locked_groups(window):
    tick(page(window, "Groups").form.fields["locked"])
    panel = page(window, "Fasteners")
    panel.products.aboutToShow.emit()
    panel.products.actions()[0].menu().actions()[0].trigger()
    press(panel, "Use it throughout this joint")
    names = [group.fastener.name for group in window.document.joint.groups]
    assert names == ["nail", "2.1x45", "2.1x45"]
    press(panel, "Delete the fastener type")
    assert "in use" in panel.roster.message.text()
    assert len(window.document.project.fasteners) == 2


def test_a_second_column_gets_a_spacing_that_the_checks_accept(window):
    rows = window.document.joint.groups[1].pattern.rows
    panel = page(window, "Groups")
    pick(panel.roster, 1)
    enter(panel.form, "per_row", "2,5")
    assert "whole number" in panel.form.fields["per_row"].message.text()
    enter(panel.form, "per_row", "2")
    assert window.document.joint.groups[1].count == 2 * rows
    assert "spacing" not in {check.id for check in window.document.result.failures}


def test_each_layout_can_be_chosen_and_typed(window):
    panel, document = page(window, "Groups"), window.document
    fields, before = panel.form.fields, document.joint.groups[0].points
    choose(fields["pattern"], "free layout")
    assert (document.joint.groups[0].points == before).all()
    enter_cell(fields["points"], 0, 1, "-2 cm")
    assert isinstance(document.joint.groups[0].pattern, Points)
    assert document.joint.groups[0].points[0, 1] == -20
    choose(fields["pattern"], "circles")
    enter_cell(fields["circles"], 0, 1, "5")
    press(fields["circles"], "Add a row")
    pattern = document.joint.groups[0].pattern
    assert isinstance(pattern, Circles)
    assert [circle.count for circle in pattern.circles] == [5, 3]
    choose(fields["pattern"], "grid")
    enter(panel.form, "atu", "110")
    assert isinstance(document.joint.groups[0].pattern, Grid)
    assert document.joint.groups[0].pattern.at[0] == 110


def test_removing_the_last_point_leaves_a_group_that_awaits_sizing(window):
    panel = page(window, "Groups")
    press(panel, "Add a group")
    choose(panel.form.fields["pattern"], "free layout")
    press(panel.form.fields["points"], "Remove the row")
    assert window.document.joint.groups[3].pattern is None
    press(panel, "Delete the group")
    assert len(window.document.joint.groups) == 3


def test_the_usable_height_is_the_guide_s(window):
    # The 80 mm neck between the housings, less 5d on each side.
    texts = [label.text() for label in page(window, "Groups").findChildren(QLabel)]
    assert f"Usable height hᵤ = {80 - 2 * 5 * 3.1:.1f} mm" in texts


def test_a_nail_turned_into_a_dowel_takes_its_usual_size_and_name(window):
    choose(page(window, "Fasteners").form.fields["kind"], "dowel")
    (dowel,) = window.document.project.fasteners
    assert (dowel.name, dowel.kind, dowel.d, dowel.length) == ("dowel", Kind.DOWEL, 12, None)
