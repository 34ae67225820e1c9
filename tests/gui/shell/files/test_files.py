import errno
import threading
from dataclasses import replace

import pytest

from core.files import read_project, write_project
from core.model import Project
from tests.gui.driving import answering, change_depth, click_index, keys, naming, press, pressing
from tests.joints import apex


@pytest.fixture
def path(tmp_path):
    write_project(Project((apex(),)), tmp_path / "barn.toml")
    return tmp_path / "barn.toml"


def depth_in(path):
    return read_project(path).joints[0].members[0].depth


def change_on_disk(path):
    write_project(replace(read_project(path), title="A colleague's"), path)


def test_save_takes_the_value_being_typed_and_adds_the_suffix(window, tmp_path):
    change_depth(window, "130", enter_it=False)
    with answering(naming(tmp_path / "mine")):
        keys(window, "Ctrl+S")
    assert depth_in(tmp_path / "mine.toml") == 130
    assert not window.isWindowModified()
    assert window.windowTitle().startswith("mine.toml")


def test_a_bad_file_gives_its_message_over_a_usable_window(start, qtbot, tmp_path):
    (tmp_path / "new.toml").write_text("format = 99")
    said = []
    with answering(lambda box: (said.append(box.text()), box.accept())):
        session = start(tmp_path / "new.toml")
        qtbot.waitUntil(lambda: bool(said))
    assert "new.toml" in said[0]
    assert "99" in said[0]
    assert session.storage.path is None


@pytest.mark.parametrize(
    ("answer", "closes", "depth"),
    [("Cancel", False, 120), ("Do not save", True, 120), ("Save", True, 130)],
)
def test_closing_asks_about_unsaved_work(start, path, answer, closes, depth):
    window = start(path).window
    change_depth(window, "130", enter_it=False)
    with answering(pressing(answer)):
        assert window.close() is closes
    assert depth_in(path) == depth


def test_the_gallery_asks_before_it_replaces_work_and_lists_recent_files(start, path):
    window = start(path).window
    change_depth(window)

    def heel(gallery):
        click_index(gallery.pictures, gallery.pictures.model().index(1, 0))

    with answering(heel, pressing("Cancel")):
        press(window.tool_bar, "New")
    assert window.document.joint.members[0].depth == 130
    with answering(heel, pressing("Save")):
        press(window.tool_bar, "New")
    assert (window.document.joint.name, window.storage.path) == ("Heel", None)
    with answering(lambda g: click_index(g.recent, g.recent.model().index(0, 0))):
        press(window.tool_bar, "New")
    assert (window.storage.path, window.document.joint.members[0].depth) == (path, 130)


def test_a_full_disk_says_so_and_keeps_the_file_and_the_window(start, path, monkeypatch):
    window = start(path).window
    change_depth(window)

    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    def read_why(box):
        assert "the disk is full" in box.text()
        press(box, "Cancel")

    monkeypatch.setattr("os.fsync", full)
    with answering(pressing("Save"), read_why):
        assert not window.close()
    assert window.isWindowModified()
    assert depth_in(path) == 120


def test_a_change_on_disk_is_noticed_and_reloading_can_be_undone(start, path, qtbot):
    window = start(path).window
    change_depth(window)
    with qtbot.waitSignal(window.storage.changed_on_disk):
        change_on_disk(path)
    qtbot.wait(1)
    press(window.notices, "Reload")
    assert (window.document.project.title, window.isWindowModified()) == ("A colleague's", False)
    keys(window, "Ctrl+Z")
    assert window.document.joint.members[0].depth == 130


def test_saving_asks_before_it_overwrites_a_change_on_disk(start, path):
    window = start(path).window
    change_depth(window)
    change_on_disk(path)
    with answering(pressing("Cancel")):
        press(window.tool_bar, "Save")
    assert read_project(path).title == "A colleague's"
    with answering(pressing("Overwrite")):
        press(window.tool_bar, "Save")
    assert depth_in(path) == 130


def test_our_own_save_is_no_change_but_a_deleted_file_is_unsaved_work(start, path, qtbot):
    session = start(path)
    change_depth(session.window)
    with qtbot.assertNotEmitted(session.storage.changed_on_disk):
        press(session.window.tool_bar, "Save")
        session.storage.look_at_disk()
    with qtbot.waitSignal(session.storage.changed_on_disk):
        path.unlink()
    assert session.storage.modified


@pytest.mark.parametrize("cancels", [False, True])
def test_a_slow_file_is_read_under_a_dialog_that_can_cancel(window, path, monkeypatch, cancels):
    release = threading.Event()

    def answer(dialog):
        if cancels:
            press(dialog, "Cancel")
        release.set()

    monkeypatch.setattr(
        "gui.document.storage.read_project", lambda p: release.wait(30) and read_project(p)
    )
    monkeypatch.setattr("gui.dialogs.progress.SHOWN_AFTER_MS", 0)
    with answering(answer, progress=True):
        window.files.open_path(path)
    assert window.storage.path == (None if cancels else path)


def test_a_name_with_a_dot_is_saved_as_a_project_and_never_over_another(window, tmp_path):
    path = tmp_path / "Node W 1.2.toml"
    with answering(naming(tmp_path / "Node W 1.2")):
        window.files.save_as.trigger()
    assert window.storage.path == path
    path.write_text("someone's work")
    with answering(naming(tmp_path / "Node W 1.2"), pressing("Cancel")):
        window.files.save_as.trigger()
    assert path.read_text() == "someone's work"


def test_choosers_start_in_the_project_s_folder_wherever_the_last_export_went(window, tmp_path):
    def look(dialog):
        assert dialog.directory().path() == str(tmp_path / "job")
        dialog.reject()

    (tmp_path / "job").mkdir()
    window.storage.save(tmp_path / "job" / "roof.toml")
    with answering(naming(tmp_path / "holes"), look, look):
        window.exports.drill_list.trigger()
        window.exports.drill_list.trigger()
        window.files.open.trigger()
