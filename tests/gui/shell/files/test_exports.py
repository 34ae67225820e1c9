import threading
from unittest.mock import patch

import ezdxf
import pytest
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QApplication, QToolButton

from core.output.note import export_note
from gui.shell.files import exports
from tests.gui.driving import (
    answering,
    change_depth,
    choose,
    click,
    keys,
    naming,
    picking,
    press,
    pressing,
    tick,
)


def written(window, qtbot):
    qtbot.waitUntil(lambda: window.toast.notice is not None, timeout=60_000)
    return window.toast.notice.label.text()


@pytest.fixture(autouse=True)
def no_progress_dialog(monkeypatch):
    """Whether it shows depends on the machine's speed."""
    monkeypatch.setattr("gui.dialogs.progress.SHOWN_AFTER_MS", 600_000)


def test_the_plan_goes_from_its_preview_to_a_dxf(window, qtbot, tmp_path):
    with answering(pressing("Export…"), naming(tmp_path / "shop")):
        press(window.tool_bar, "Plan")
    assert written(window, qtbot) == '"shop.dxf" is written.'
    plan = ezdxf.readfile(tmp_path / "shop.dxf").modelspace()
    assert len(plan.query('CIRCLE[layer=="FASTENERS"]')) == window.document.joint.count > 0


def test_the_note_of_one_failing_joint_comes_with_a_warning(window, qtbot, tmp_path):
    press(window.joints, "Duplicate the joint")
    change_depth(window, "80")

    def this_joint(dialog):
        choose(dialog.form.fields["scope"], "Apex 2")
        press(dialog, "Export…")

    with answering(this_joint, naming(tmp_path / "note.html")):
        press(window.tool_bar, "Note")
    assert written(window, qtbot).endswith("do not pass: Apex 2.")
    assert "Apex 2" in (tmp_path / "note.html").read_text(encoding="utf-8")


def test_cut_files_in_r12(window, qtbot, tmp_path):
    def old_format(dialog):
        tick(dialog.form.fields["r12"])
        press(dialog, "Export…")

    with answering(old_format, naming(tmp_path)):
        window.exports.cut_files.trigger()
    written(window, qtbot)
    assert {ezdxf.readfile(path).acad_release for path in tmp_path.glob("*.dxf")} == {"R12"}


def test_the_template_and_the_drill_list(window, qtbot, tmp_path):
    with answering(naming(tmp_path / "holes")):
        window.exports.drill_list.trigger()
    with answering(lambda dialog: keys(dialog, "Return"), naming(tmp_path / "paper")):
        window.exports.template.trigger()
    qtbot.waitUntil((tmp_path / "paper.pdf").exists, timeout=60_000)
    assert (tmp_path / "paper.pdf").read_bytes().startswith(b"%PDF")
    assert "king post" in (tmp_path / "holes.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("typed", "name"), [("W 1.2", "W 1.2.dxf"), ("plan.", "plan.dxf"), ("plan.SVG", "plan.SVG")]
)
def test_a_name_keeps_its_dots_and_gets_its_suffix(window, qtbot, tmp_path, typed, name):
    with answering(pressing("Export…"), naming(tmp_path / typed)):
        window.exports.plan.trigger()
    assert name in written(window, qtbot)


def test_a_long_export_shows_its_progress_and_is_cancelled(start, qtbot, tmp_path, monkeypatch):
    release, ended, real = threading.Event(), threading.Event(), exports.output.export_plan

    def slow(project, path, progress, **options):
        progress(1, 4)
        release.wait(30)
        try:
            return real(project, path, progress=progress, **options)
        finally:
            ended.set()

    def cancel(dialog):
        qtbot.waitUntil(lambda: dialog.bar.value() == 1)
        press(dialog, "Cancel")
        release.set()

    monkeypatch.setattr(exports.output, "export_plan", slow)
    monkeypatch.setattr("gui.dialogs.progress.SHOWN_AFTER_MS", 0)
    window = start().window
    with answering(naming(tmp_path / "holes.csv"), cancel, progress=True):
        window.exports.drill_list.trigger()
        qtbot.waitUntil(ended.is_set, timeout=60_000)
    assert not (tmp_path / "holes.csv").exists()
    assert QApplication.activeModalWidget() is None


def test_the_pack_goes_beside_the_project_and_asks_before_it_replaces_a_stranger(
    window, qtbot, tmp_path
):
    def pack(*answers):
        window.toast.withdraw()
        with answering(pressing("Export"), *answers) as waiting:
            press(window.tool_bar, "Pack")
            qtbot.waitUntil(lambda: not waiting, timeout=60_000)

    window.storage.save(tmp_path / "roof.toml")
    pack()
    assert written(window, qtbot).startswith('"roof_pack" is written.')
    table = next((tmp_path / "roof_pack").glob("*.csv"))
    table.write_text("my own sums")

    def decline(box):
        assert table.name in box.text()
        press(box, "Cancel")

    pack(decline)
    assert table.read_text() == "my own sums"
    pack(pressing("Replace"))
    written(window, qtbot)
    assert table.read_text(encoding="utf-8") != "my own sums"


def test_the_note_is_the_short_one_unless_the_full_one_is_chosen(window, qtbot, tmp_path):
    def in_full(dialog):
        choose(dialog.form.fields["short"], "full: all the working, and simulations")
        press(dialog, "Export…")

    for short, answer in ((True, pressing("Export…")), (False, in_full)):
        window.toast.withdraw()
        with answering(answer, naming(tmp_path / f"{short}.html")):
            press(window.tool_bar, "Note")
        written(window, qtbot)
        export_note(window.document.project, tmp_path / "own.html", short=short)
        assert (tmp_path / f"{short}.html").read_bytes() == (tmp_path / "own.html").read_bytes()


def test_a_note_makes_one_text_document_since_each_risks_a_deadlock(window, qtbot, tmp_path):
    with patch("core.output.note.strips.QTextDocument", wraps=QTextDocument) as made:
        with answering(pressing("Export…"), naming(tmp_path / "note.pdf")):
            press(window.tool_bar, "Note")
        written(window, qtbot)
    assert made.call_count == 1


def test_the_pack_of_a_steel_joint_asks_for_no_sheet_and_goes_to_any_folder(window, tmp_path):
    def elsewhere(dialog):
        folder = dialog.form.fields["folder"]
        assert not dialog.form.fields["length"].isVisible()
        click(folder.findChild(QToolButton))
        assert (dialog.form.subject.folder, folder.line.text()) == (shop, str(shop))
        press(dialog, "Cancel")

    (shop := tmp_path / "shop").mkdir()
    with answering(picking("Post base"), elsewhere, naming(shop)):
        press(window.tool_bar, "New")
        press(window.tool_bar, "Pack")
