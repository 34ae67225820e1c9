import threading

import ezdxf
import pytest
from PySide6.QtWidgets import QApplication

from gui.shell.files import exports
from tests.gui.driving import answering, change_depth, choose, keys, naming, press, pressing, tick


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
    assert len(plan.query('CIRCLE[layer=="FASTENERS"]')) == 24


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
