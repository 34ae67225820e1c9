import ezdxf
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox

from core.model import Notch, Position
from core.output import export_plan
from gui.document.open_project import Selection
from tests.gui.driving import (
    answering,
    choose,
    enter,
    enter_cell,
    naming,
    page,
    pick,
    press,
    pressing,
    tick,
)


def test_the_list_and_the_selection_follow_each_other(window):
    panel = page(window, "Members")
    pick(panel.roster, 2)
    assert window.document.selection == Selection(member="right rafter")
    window.document.select(Selection(plate=True))
    assert window.inputs.pages.key == "plate"
    window.document.select(Selection(frozenset({(1, 0)})))
    assert window.inputs.pages.currentWidget().widget().form.subject.member == "left rafter"
    window.document.select(Selection(member="left rafter"))
    assert panel.isVisible()
    assert panel.form.fields["name"].line.text() == "left rafter"


@pytest.mark.parametrize(("row", "slope", "angle"), [(1, "100 %", 225), (2, "35", 325)])
def test_a_slope_keeps_the_member_on_its_side(window, row, slope, angle):
    panel = page(window, "Members")
    pick(panel.roster, row)
    enter(panel.form, "slope", slope)
    assert window.document.joint.members[row].angle == pytest.approx(angle)


def test_renaming_a_member_carries_its_fasteners_cuts_and_forces(window):
    panel = page(window, "Members")
    enter(panel.form, "name", "left rafter")
    assert "used twice" in panel.form.fields["name"].message.text()
    enter(panel.form, "name", "post")
    joint = window.document.joint
    assert (joint.groups[0].member, joint.members[1].butts) == ("post", ("post",))
    assert joint.loads[0].on("post").N == 10390


def test_only_the_fields_that_apply_are_shown(window):
    panel = page(window, "Members")
    fields = panel.form.fields
    assert not any(fields[key].isVisible() for key in ("housing", "notch", "face", "others"))
    pick(panel.roster, 1)
    choose(fields["notch"], Notch.STEP.label)
    choose(fields["grade"], "LVL48P")
    assert all(fields[key].isVisible() for key in ("housing", "notch", "face", "others"))
    QTest.keyClick(fields["others"].findChild(QCheckBox), Qt.Key.Key_Space)
    assert window.document.joint.members[1].butts == ("king post", "right rafter")
    choose(fields["butts"], "none: runs through")
    member = window.document.joint.members[1]
    assert (member.through, member.butts, member.housing) == (True, (), 0)


def test_adding_duplicating_and_deleting_members(window):
    panel, before = page(window, "Members"), window.document.joint
    press(panel, "Add a member")
    press(panel, "Duplicate the member")
    joint = window.document.joint
    assert len({member.angle for member in joint.members}) == len(joint.groups) == 5
    for _ in range(2):
        pick(panel.roster, 3)
        QTest.keyClick(panel.roster.view, Qt.Key.Key_Delete)
    assert window.document.joint == before


def test_drawing_a_member_s_outline_changes_no_result(window):
    panel, before = page(window, "Members"), window.document.result
    choose(panel.form.fields["drawn"], "drawn")
    assert window.document.joint.members[0].outline
    assert window.document.result.passes
    assert window.document.result.utilisation == pytest.approx(before.utilisation)


def test_the_plate_changes_kind_and_can_go(window):
    panel = page(window, "Plate")
    choose(panel.kind_form.fields["kind"], "steel")
    choose(panel.form.fields["position"], Position.SLOTTED.label)
    enter(panel.form, "count", "2")
    enter(panel.form, "cover", "15")
    plate = window.document.joint.plate
    assert (plate.material.name, plate.count, plate.cover) == ("S235", 2, 15)
    assert not panel.form.fields["grain"].isVisible()
    choose(panel.kind_form.fields["kind"], "no plate")
    assert (window.document.joint.plate, window.document.joint.groups) == (None, ())
    choose(panel.kind_form.fields["kind"], "LVL")
    assert [group.count for group in window.document.joint.groups] == [0, 0, 0]


def test_a_drawn_plate_s_corners_are_typed(window):
    panel, automatic = page(window, "Plate"), window.document.result.plate
    choose(panel.form.fields["drawn"], "drawn")
    assert window.document.result.plate.area == pytest.approx(automatic.area, rel=1e-3)
    corners, table = window.document.joint.plate.outline, panel.form.fields["outline"]
    enter_cell(table, 0, 0, "wide")
    assert "not a number" in table.message.text()
    assert table.view.model().index(0, 0).data() == "wide"
    press(table, "Add a row")
    assert len(window.document.joint.plate.outline) == len(corners) + 1


def test_an_outline_from_a_dxf_that_states_no_unit(window, tmp_path):
    drawing = ezdxf.new(units=0)
    drawing.modelspace().add_lwpolyline([(100, 0), (150, 0), (150, 40), (100, 40)], close=True)
    drawing.saveas(tmp_path / "plate.dxf")

    def in_centimetres_and_centred(dialog):
        choose(dialog.form.fields["unit"], "cm")
        tick(dialog.form.fields["centred"])
        press(dialog, "Import")

    with answering(naming(tmp_path / "plate.dxf"), in_centimetres_and_centred):
        press(page(window, "Plate"), "Outline from a DXF file…")
    assert window.document.result.plate.bounds == pytest.approx((-250, -200, 250, 200))


def test_a_file_that_is_no_dxf_gets_its_message(window, tmp_path):
    (tmp_path / "notes.dxf").write_text("not a drawing")
    panel = page(window, "Plate")
    with answering(naming(tmp_path / "notes.dxf")):
        press(panel, "Outline from a DXF file…")
    assert "notes.dxf" in panel.form.fields["drawn"].message.text()
    assert window.document.undo_stack.count() == 0


def test_our_own_plan_offers_its_plate_first(window, tmp_path):
    export_plan(window.document.project, tmp_path / "plan.dxf")
    automatic = window.document.result.plate
    with answering(naming(tmp_path / "plan.dxf"), pressing("Import")):
        press(page(window, "Plate"), "Outline from a DXF file…")
    assert window.document.joint.plate.outline
    assert window.document.result.plate.hausdorff_distance(automatic) < 0.01
