from dataclasses import fields, replace

import pytest
from PySide6.QtWidgets import QApplication, QLineEdit

from core import model
from core.model.edits import mirrored
from core.model.errors import MAX_JOINTS
from core.model.settings.sizing_rules import Prices
from gui.panels.materials import MaterialsDialog
from gui.widgets.form import Form
from tests.gui.driving import (
    answering,
    choose,
    click,
    click_index,
    enter,
    enter_cell,
    keys,
    page,
    pick,
    press,
    tick,
    type_in,
)

PAGES = ("Members", "Plate", "Fasteners", "Groups", "Loads", "Support", "General")


WITHOUT_A_FIELD_OF_THEIR_OWN = [
    ("Members", [model.Member], {"through"}),
    ("Plate", [model.Plate], {"sized"}),
    ("Fasteners", [model.Fastener], set()),
    ("Groups", [model.Group, model.Grid, model.Circles, model.Points], set()),
    ("Groups", [model.Reinforcement], set()),
    ("Loads", [model.Load, model.Applied], {"applied", "Fx", "Fy", "M"}),
    ("Support", [model.Support, model.Weld, model.Pin], {"on", "weld", "pin"}),
    ("General", [model.SizingRules, Prices], {"prices"}),
    ("General", [model.Basis, model.Factors], {"factors", "sizing"}),
    ("General", [model.Project], {"joints", "basis", "fasteners", "materials", "trusses"}),
    (
        "General",
        [model.Joint],
        {"members", "plate", "groups", "loads", "simulation", "support", "reinforcements", "frame"},
    ),
    (None, [model.Timber, model.Panel, model.Steel], {"caveat", "covered"}),
]


def test_every_value_of_the_model_has_a_field(window):
    for title, classes, others in WITHOUT_A_FIELD_OF_THEIR_OWN:
        panel = page(window, title) if title else MaterialsDialog(window.document, window)
        edited = {key for form in panel.findChildren(Form) for key in form.fields}
        assert {field.name for each in classes for field in fields(each)} - edited == others


def test_no_panel_works_during_a_gesture(window, monkeypatch):
    refreshed = []
    for panel in (window.joints, *(page(window, title) for title in PAGES)):
        monkeypatch.setattr(panel, "refresh", lambda: refreshed.append(1))
    window.document.preview(mirrored(window.document.joint))
    assert not refreshed
    window.document.edit_joint("", replace(window.document.joint, quantity=2))
    assert len(refreshed) == 2  # The list of joints, and the one page in sight.


def test_an_overridden_factor_scales_the_utilisation(window):
    panel, before = page(window, "General"), window.document.result.utilisation
    enter(panel.basis_form, "gamma_connection", "2,6")
    assert window.document.result.utilisation == pytest.approx(2 * before)
    assert window.joints.verdict(0).icon == "verdict-fails"
    enter(panel.basis_form, "gamma_connection", "")
    assert window.joints.verdict(0).icon == "verdict-passes"


def test_a_custom_material_is_declared_then_chosen(window):
    def declare(dialog):
        dialog.panel.kinds.actions()[0].trigger()
        enter(dialog.panel.form, "name", "C24")
        assert "standard grade" in dialog.panel.form.fields["name"].message.text()
        enter(dialog.panel.form, "name", "Larch")
        enter(dialog.panel.form, "rho_k", "400")
        press(dialog, "Close")

    panel = page(window, "Members")
    with answering(declare):
        press(panel, "Custom materials…")
    choose(panel.form.fields["grade"], "Larch")
    assert window.document.joint.members[0].grade.rho_k == 400


def test_forces_are_typed_in_the_chosen_unit_and_filled_from_equilibrium(start):
    session = start()
    panel = page(session.window, "Loads")
    session.preferences.set_unit("daN")
    assert panel.table.view.model().index(0, 0).data() == "1039"
    enter_cell(panel.table, 1, 1, "-300")
    enter_cell(panel.table, 2, 1, "3 kN")
    assert "Out of balance" in panel.balance.text()
    panel.members.aboutToShow.emit()
    panel.members.actions()[0].trigger()
    # Each rafter lifts by 3 kN × cos 30°.
    assert session.document.joint.loads[0].on("king post") == model.Forces("king post", N=5196)
    assert panel.balance.text() == "Nothing is out of balance."


def test_load_cases_are_duplicated_edited_and_deleted(window):
    panel = page(window, "Loads")
    press(panel, "Duplicate the load case")
    choose(panel.form.fields["duration"], "permanent")
    tick(panel.form.fields["accidental"])
    pick(panel.roster, 0)
    press(panel, "Delete the load case")
    (load,) = window.document.joint.loads
    assert (load.duration, load.accidental) == (model.Duration.PERMANENT, True)
    assert load.on("king post").N == 10390


def test_joints_are_duplicated_renamed_mirrored_and_deleted(window):
    document, panel = window.document, window.joints

    def rename(name):
        press(panel, "Rename the joint")
        (editor,) = [line for line in panel.findChildren(QLineEdit) if line.isVisible()]
        type_in(editor, name)
        QApplication.processEvents()

    press(panel, "Duplicate the joint")
    rename("Apex")
    assert "used twice" in panel.roster.message.text()
    rename("North")
    press(panel, "Mirror the joint")
    assert (document.index, document.joint.name) == (1, "North")
    assert document.joint.member("left rafter").angle == 330
    keys(window, "Ctrl+PgUp")
    press(panel, "Delete the joint")
    assert [joint.name for joint in document.project.joints] == ["North"]
    assert not panel.remove.isEnabled()


def test_a_joint_from_the_gallery_leaves_the_project_s_own_nail_alone(window):
    enter(page(window, "Fasteners").form, "d", "2,8")
    with answering(lambda g: click_index(g.pictures, g.pictures.model().index(0, 0))):
        press(window.joints, "Add a joint or a truss")
    project = window.document.project
    assert [joint.groups[0].fastener.d for joint in project.joints] == [2.8, 3.1]
    assert window.document.index == 1


def test_the_list_grows_with_the_window_and_counts_the_failures_out_of_sight(window, qtbot):
    joint = window.document.joint
    weak = replace(joint, groups=tuple(replace(g, pattern=None) for g in joint.groups))
    many = [
        replace(weak if number in (20, 25) else joint, name=str(number)) for number in range(30)
    ]
    window.storage.start(model.Project(many))
    qtbot.waitUntil(lambda: window.joints.failures.text().startswith("Not passing: 2."))
    for name in ("20", "25", "20"):
        click(window.joints.failures)
        assert window.document.joint.name == name
    window.resize(1920, 1040)
    qtbot.wait(1)
    assert window.joints.roster.view.height() >= 12 * window.joints.roster.row_height


def test_the_largest_project_opens_before_it_is_checked(window):
    joint = window.document.joint
    many = tuple(replace(joint, name=str(number)) for number in range(MAX_JOINTS))
    window.storage.start(model.Project(many))
    assert [window.joints.verdict(row).icon for row in (0, 3)] == [
        "verdict-passes",
        "verdict-pending",
    ]
    press(window.joints, "Duplicate the joint")
    assert "limit" in window.joints.roster.message.text()
