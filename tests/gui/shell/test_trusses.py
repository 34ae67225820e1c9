"""Trusses in the shell: the list, the way to a node and back, Size, and the exports."""

from dataclasses import replace

import ezdxf
import pytest
from PySide6.QtWidgets import QApplication

from core.files import read_project
from core.model import Basis, Project, Roof, SizingRules
from core.sizing import Catalogue
from core.truss import TrussKind, new_truss
from gui.document.catalogue import keep_catalogue
from tests import joints
from tests.gui.driving import (
    answering,
    choose,
    click,
    enter,
    keys,
    naming,
    page,
    pick,
    picking,
    press,
    pressing,
    size,
    type_in,
)


@pytest.fixture(scope="module")
def truss():
    """With no snow or wind it has few combinations, and is quick to check."""
    return new_truss(TrussKind.KING_POST, 6000, roof=Roof(roofing=0.5))


@pytest.fixture
def roof(window, truss):
    """The window on that truss."""
    window.storage.start(Project(basis=Basis(sizing=SizingRules()), trusses=(truss,)))
    return window


def names(window):
    return [entry.name for entry in window.joints.entries]


def icons(window):
    return {window.joints.verdict(row).icon for row in range(len(window.joints.entries))}


def rename(window, name):
    keys(window, "F2")
    type_in(window.focusWidget(), name)


def test_a_node_opens_on_the_canvas_and_says_what_the_truss_gives(roof, truss):
    assert names(roof) == ["T1", *(f"T1 {node}" for node in truss.joint_nodes)]
    assert roof.truss_view.isVisible() and roof.truss_results.isVisible()
    assert not roof.compare.isVisible()
    pick(roof.joints.roster, 1)
    assert roof.canvas.isVisible() and roof.joint_results.isVisible()
    members = page(roof, "Members")
    assert not members.form.fields["angle"].isEnabled() and not members.add.isEnabled()
    assert "truss" in members.form.fields["angle"].toolTip()
    enter(members.form, "depth", "225")
    assert roof.document.project.trusses[0].bar(members.form.subject.name).depth == 225
    assert not page(roof, "Loads").table.isEnabled()
    press(roof.centre, "Back to the truss")
    assert roof.truss_view.isVisible()
    keys(roof, "Ctrl+Z")
    assert roof.canvas.isVisible() and roof.document.project.trusses == (truss,)
    assert roof.inputs.pages.key == "loads"


def test_size_on_a_node_holds_under_the_forces_that_its_own_layout_brings(roof, qtbot):
    qtbot.waitUntil(lambda: icons(roof) == {"warning"})
    pick(roof.joints.roster, 1)
    pinned = roof.document.joint.loads
    size(roof, qtbot)
    assert roof.document.joint.loads != pinned
    assert roof.document.result.passes
    assert roof.toast.notice.label.text().startswith("Sized, and it passes.")


def test_trusses_and_nodes_are_renamed_copied_and_deleted(roof, truss, qtbot):
    rename(roof, "North")
    qtbot.waitUntil(lambda: names(roof)[:2] == ["North", "North A"])
    press(roof.joints, "Duplicate the truss")
    assert roof.document.committed_truss == truss
    press(roof.joints, "Delete the truss")
    pick(roof.joints.roster, 1)
    assert not roof.joints.remove.isEnabled() and not roof.joints.mirror.isEnabled()
    rename(roof, "North heel")
    qtbot.waitUntil(lambda: roof.document.node == (0, "heel"))
    node = roof.document.joint
    press(roof.joints, "Duplicate the joint")
    assert roof.document.project.joints == (replace(node, name="North heel 2"),)
    assert roof.document.node is None


def test_a_truss_that_cannot_stand_fails_in_the_list_and_size_says_why(roof, truss, qtbot):
    loose = replace(truss, nodes=tuple(replace(node, support=None) for node in truss.nodes))
    roof.document.edit_truss("", loose)
    qtbot.waitUntil(lambda: icons(roof) == {"verdict-fails"})
    with qtbot.waitSignal(roof.sizer.sized_many, timeout=60_000):
        press(roof.tool_bar, "Size")
    assert "support" in roof.toast.notice.label.text()


def test_a_truss_is_added_beside_a_joint_once_its_values_are_sound(window):
    def fill(dialog):
        enter(dialog.form, "span", "many")
        assert dialog.isVisible()
        enter(dialog.form, "span", "800 cm", enter=False)
        enter(dialog.form, "pitch", "80")
        assert "80°" in dialog.message.text()
        enter(dialog.form, "pitch", "30")

    own = window.document.project
    with answering(picking("Howe truss"), fill):
        window.joints.add.trigger()
    project = window.document.project
    assert (project.joints, window.document.committed_truss.span) == (own.joints, 8000)
    assert len(project.fasteners) == 2, "its nail is not the joint's, though both were so named"


@pytest.mark.parametrize("is_added", [True, False])
def test_a_truss_from_a_drawing_in_metres_shows_its_size_first(window, tmp_path, is_added):
    drawing = ezdxf.new(units=0)
    drawing.modelspace().add_lwpolyline([(0, 0), (6, 0), (3, 2)], close=True)
    drawing.modelspace().add_line((3, 0), (3, 2))
    drawing.saveas(tmp_path / "lines.dxf")

    def in_metres(dialog):
        assert not dialog.go.isEnabled()
        choose(dialog.form.fields["unit"], "m")
        assert dialog.outcome.text() == "It is 6.00 m long and 2.00 m high. Bars: 4. Nodes: 4."
        press(dialog, "Import")

    gallery = () if is_added else (picking("From a DXF file"),)
    with answering(*gallery, naming(tmp_path / "lines.dxf"), in_metres):
        (window.files.truss_lines if is_added else window.files.new).trigger()
    assert window.document.committed_truss.span == 6000
    assert len(window.document.project.joints) == is_added


def test_a_truss_to_draw_has_its_roof_and_no_bar_and_is_never_said_to_pass(window, qtbot, tmp_path):
    def fill(dialog):
        assert not dialog.form.fields["span"].isVisible()
        enter(dialog.form, "roofing", "0,7")

    def read(box):
        assert "no joint" in box.text() or "no bar" in box.text()
        box.accept()

    with answering(picking("Truss to draw"), fill):
        press(window.tool_bar, "New")
    truss = window.document.committed_truss
    assert (truss.bars, truss.roof.roofing) == ((), 0.7)
    with qtbot.waitSignal(window.sizer.sized_many, timeout=60_000):
        press(window.tool_bar, "Size")
    assert window.toast.notice.label.text().startswith("Sizing failed.")
    qtbot.waitUntil(lambda: icons(window) == {"warning"})
    with answering(read):
        press(window.tool_bar, "Plan")
    with answering(pressing("Export"), read) as waiting:
        press(window.tool_bar, "Pack")
        qtbot.waitUntil(lambda: not waiting, timeout=60_000)
    window.storage.save(tmp_path / "blank.toml")
    assert read_project(tmp_path / "blank.toml").trusses == (truss,)


def test_the_plan_of_a_truss_that_cannot_stand_is_refused_with_the_reason(roof, truss):
    def read(box):
        assert "support" in box.text()
        box.accept()

    nodes = tuple(replace(node, support=None) for node in truss.nodes)
    roof.document.edit_truss("", replace(truss, nodes=nodes))
    with answering(read):
        press(roof.tool_bar, "Plan")


def test_an_export_takes_the_project_the_truss_or_the_node(roof, truss, qtbot, tmp_path):
    def one_node(dialog):
        combo = dialog.form.fields["scope"].combo
        assert [combo.itemText(line) for line in range(3)] == ["All joints", "T1 B", "T1"]
        choose(dialog.form.fields["scope"], "T1 B")
        press(dialog, "Export…")

    roof.storage.start(Project((joints.apex(),), trusses=(replace(truss, fastener=joints.NAIL),)))
    pick(roof.joints.roster, 3)
    with answering(one_node, naming(tmp_path / "node.svg")):
        roof.exports.plan.trigger()
    qtbot.waitUntil(lambda: roof.toast.notice is not None, timeout=60_000)
    assert roof.toast.notice.label.text().endswith("do not pass: T1 B.")


def test_a_table_of_forces_is_refused_with_the_reason_on_a_truss_and_its_nodes(roof):
    def read(box):
        assert "A truss works out the forces" in box.text()
        box.accept()

    for row in (0, 1):
        pick(roof.joints.roster, row)
        roof.activateWindow()
        QApplication.processEvents()
        with answering(read):
            keys(roof, "Ctrl+I")


def test_no_joint_of_a_truss_keeps_its_verdict_while_the_truss_is_dragged(roof, truss, qtbot):
    qtbot.waitUntil(lambda: icons(roof) == {"warning"})
    roof.document.preview_truss(replace(truss, spacing=3 * truss.spacing))
    assert icons(roof) == {"verdict-pending"}
    roof.document.cancel_preview()
    assert icons(roof) == {"warning"}


def test_the_plan_of_a_truss_opens_on_its_elevation_and_goes_on_to_its_joints(roof, truss):
    def leaf_through(preview):
        assert preview.joints.currentText() == "T1"
        whole = preview.sheets
        for _ in whole:
            press(preview, "Next sheet")
        assert (preview.joints.currentText(), preview.page) == ("T1 A", 0)
        assert not any(sheet in whole for sheet in preview.sheets)
        press(preview, "Close")

    with answering(leaf_through):
        press(roof.tool_bar, "Plan")


def test_options_are_tried_in_turn_at_a_node_though_each_brings_other_forces(roof, truss, qtbot):
    keep_catalogue(Catalogue((truss.fastener,), panel=(15, 18)))
    pick(roof.joints.roster, 2)
    keys(roof, "F6")
    panel, forces = roof.details.pages.pages["compare"].widget, set()
    qtbot.waitUntil(lambda: not panel.running, timeout=60_000)
    for line in (1, 0):
        click(panel.table.cellWidget(line, 6))
        assert roof.document.joint.plate.thickness == panel.options[line].thickness
        assert panel.table.cellWidget(line, 6).text() == "Applied"
        forces.add(roof.document.joint.loads)
    assert panel.options[0].joint.loads not in forces
    enter(page(roof, "Members").form, "depth", "225")
    assert not panel.table.isEnabled()
