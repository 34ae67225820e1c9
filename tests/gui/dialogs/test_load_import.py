import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from core.model import Duration, Forces
from tests.gui.driving import answering, choose, keys, naming, page, press, tick

TABLE = (
    "combinaison\tdurée\tbarre\tN [daN]\tV [daN]\n"
    "ELU\tcourt terme\tKING POST\t1 039,0\t0\n"
    "ELU\tcourt terme\tleft rafter\t0\t-600\n"
    "ELU\tcourt terme\tright rafter\t0\t600\n"
)


@pytest.fixture
def paste(window):
    """Ctrl+V in the table of forces; `answer` gets the dialog. Returns the load cases."""

    def pasted(text, answer):
        QApplication.clipboard().setText(text)
        page(window, "Loads").table.setFocus()
        with answering(answer):
            keys(window, "Ctrl+V")
        return window.document.joint.loads

    return pasted


def test_pasted_cells_replace_the_loads_in_one_step(window, paste):
    before = window.document.joint.loads[0]
    (load,) = paste(TABLE, lambda dialog: press(dialog, "Import"))
    assert (load.name, load.duration, load.forces) == ("ELU", Duration.SHORT, before.forces)
    assert window.document.undo_stack.count() == 1


def test_a_wrong_sign_shows_as_an_imbalance_and_is_flipped(paste):
    def flip(dialog):
        assert dialog.balance.text().startswith("Apex: Out of balance")
        tick(dialog.preview.headings[3].flipped)
        assert dialog.balance.text() == "Nothing is out of balance."
        press(dialog, "Import")

    (load,) = paste(TABLE.replace("1 039", "-1 039"), flip)
    assert load.on("king post").N == 10390


def test_unknown_members_are_mapped_or_left_out_and_filled_from_equilibrium(paste):
    def map_names(dialog):
        assert not dialog.go.isEnabled()
        choose(dialog.names.fields["members/B2"], "left rafter")
        assert not dialog.go.isEnabled()
        choose(dialog.names.fields["members/B9"], "leave out")
        choose(dialog.options.fields["filled"], "king post")
        press(dialog, "Import")

    (load,) = paste(TABLE.replace("left rafter", "B2").replace("KING POST", "B9"), map_names)
    assert load.on("left rafter").V == -6000
    assert load.on("king post") == Forces("king post", N=10392)  # 2 × 6 kN × cos 30°


def test_a_table_with_no_headings_waits_until_its_columns_are_confirmed(paste):
    def confirm(dialog):
        choose(dialog.options.fields["duration"], "long")
        choose(dialog.preview.headings[2].role, "V")
        choose(dialog.preview.headings[2].unit, "N")
        assert not dialog.go.isEnabled()
        tick(dialog.confirmed)
        press(dialog, "Import")

    (load,) = paste("wind\tleft rafter\t250\n", confirm)
    assert (load.duration, load.forces) == (Duration.LONG, (Forces("left rafter", V=250),))


@pytest.mark.parametrize(
    ("text", "cause"), [(TABLE.replace("-600", "six"), "row 3"), ("", "Copy"), ("hello", "no col")]
)
def test_a_bad_table_says_why_and_changes_nothing(window, paste, text, cause):
    def look(dialog):
        assert cause in dialog.outcome.text()
        assert not dialog.go.isEnabled()
        press(dialog, "Cancel")

    paste(text, look)
    assert window.document.undo_stack.count() == 0


def test_a_workbook_fills_several_joints_from_the_sheet_that_holds_loads(window, tmp_path):
    press(window.joints, "Duplicate the joint")
    book = openpyxl.Workbook()
    book.active.append(["Cover page"])
    sheet = book.create_sheet("Forces")
    sheet.append(["joint", "combination", "duration", "member", "N"])
    sheet.append(["apex", "A", "short", "king post", 1.5])
    sheet.append(["node 7", "B", "short", "king post", 2.5])
    book.save(tmp_path / "loads.xlsx")

    def map_joint(dialog):
        choose(dialog.names.fields["joints/node 7"], "Apex 2")
        press(dialog, "Import")

    with answering(naming(tmp_path / "loads.xlsx"), map_joint):
        keys(window, "Ctrl+I")
    joints = window.document.project.joints
    assert [joint.loads[0].on("king post").N for joint in joints] == [1500, 2500]


def test_the_drawing_pastes_whichever_was_copied_last(window):
    QApplication.clipboard().setText(TABLE)
    with answering(lambda dialog: press(dialog, "Import")):
        keys(window, "Ctrl+V")
    assert window.document.joint.loads[0].name == "ELU"
    window.activateWindow()
    QApplication.processEvents()
    with answering():
        for key in ("Ctrl+A", "Ctrl+C", "Ctrl+V"):
            keys(window, key)
    QApplication.clipboard().setText(TABLE.replace("ELU", "snow"))
    with answering(lambda dialog: press(dialog, "Import")):
        keys(window, "Ctrl+V")
    assert window.document.joint.loads[0].name == "snow"


ROBOT = (
    "Barre/Noeud/Cas\tFX [kN]\tFZ [kN]\n"
    "11/ 7/ 5 (C)\t-10,39\t0\n12/ 7/ 5 (C)\t0\t6\n13/ 7/ 5 (C)\t0\t6\n"
    "11/ 7/ 6 (C)\t-5,20\t0\n12/ 7/ 6 (C)\t0\t3\n13/ 7/ 6 (C)\t0\t3\n"
)


def test_a_frame_programs_table_is_mapped_once_and_then_takes_one_click(window, paste):
    def link(dialog):
        choose(dialog.names.fields["node"], "7")
        for bar, member in (("11", "king post"), ("12", "left rafter"), ("13", "right rafter")):
            choose(dialog.names.fields[f"members/{bar}"], member)
        choose(dialog.durations.fields["durations/5 (C)"], "short")
        assert not dialog.go.isEnabled()
        choose(dialog.durations.fields["durations/6 (C)"], "permanent")
        assert 'row 2 puts "11" in tension' in dialog.reading.text()
        tick(dialog.options.fields["compression_positive"])
        assert 'row 2 puts "11" in compression' in dialog.reading.text()
        tick(dialog.options.fields["compression_positive"])
        press(dialog, "Import")

    guide = window.document.joint.loads[0].forces
    first, second = paste(ROBOT, link)
    assert (first.forces, second.duration) == (guide, Duration.PERMANENT)
    window.activateWindow()
    QApplication.processEvents()
    _, second = paste(ROBOT.replace("5,20", "5,25"), lambda dialog: press(dialog, "Import"))
    assert (second.on("king post").N, second.duration) == (5250, Duration.PERMANENT)


def test_bars_with_no_nodes_are_mapped_member_by_member_and_open_signs_are_asked_for(paste):
    def link(dialog):
        choose(dialog.options.fields["duration"], "short")
        choose(dialog.names.fields["bars/left rafter"], "B2")
        assert "No signs balance" in dialog.outcome.text()
        assert not dialog.go.isEnabled()
        choose(dialog.options.fields["filled"], "king post")
        signs = dialog.signs.fields["signs/Apex"]
        (text,) = [t for t in map(signs.combo.itemText, range(2)) if "V -6" in t]
        choose(signs, text)
        press(dialog, "Import")

    (load,) = paste("Name\tdx [m]\tCase\tN\tVz\nB2\t0\tULS\t0\t6\nB7\t0\tULS\t1\t1\n", link)
    assert load.on("left rafter").V == -6000
