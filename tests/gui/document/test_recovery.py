import subprocess
import sys
from pathlib import Path

import pytest

from core.files import read_project, write_project
from core.model import Project
from gui.document.autosave import autosave_folder, claim_orphans
from tests.gui.driving import answering, change_depth, keys, press, pressing
from tests.joints import apex

EDIT_AND_WAIT = """
import sys
from dataclasses import replace
from pathlib import Path
from gui.shell.application import Session, start_application

application = start_application()
document = (session := Session(Path(sys.argv[1]))).document
document.edit_joint("", replace(document.joint, name="Unsaved é"))
application.exec()
"""


def copies():
    return list(autosave_folder().glob("*.toml"))


@pytest.fixture
def other_window(tmp_path, qtbot):
    """Another process, with unsaved work in barn.toml."""
    write_project(Project((apex(),)), tmp_path / "barn.toml")
    command = [sys.executable, "-X", "utf8", "-c", EDIT_AND_WAIT, tmp_path / "barn.toml"]
    with subprocess.Popen(command, cwd=Path(__file__).parents[3]) as process:
        try:
            qtbot.waitUntil(lambda: bool(copies()), timeout=60_000)
            yield process
        finally:
            process.kill()


def test_work_is_recovered_once_its_process_is_killed_and_not_before(start, other_window, tmp_path):
    assert claim_orphans() == []
    other_window.kill()
    other_window.wait()
    session = start()
    assert claim_orphans() == [], "a third window must not be offered it too"
    press(session.window.notices, "Recover")
    assert (session.document.joint.name, session.storage.modified) == ("Unsaved é", True)
    assert len(copies()) == 1
    press(session.window.tool_bar, "Save")
    assert read_project(tmp_path / "barn.toml").joints[0].name == "Unsaved é"
    assert copies() == []


def test_a_copy_that_is_neither_taken_nor_deleted_waits_for_the_next_start(start, window):
    autosave_folder().mkdir()
    write_project(window.document.project, autosave_folder() / "left.toml")
    start().window.close()
    press(start().window.notices, "Delete it")
    assert copies() == []


def test_each_window_has_its_own_copy_for_as_long_as_its_work_is_unsaved(start, qtbot):
    first = start()
    change_depth(first.window, "130")
    second = start()
    change_depth(second.window, "140")
    qtbot.waitUntil(lambda: len(copies()) == 2)
    keys(second.window, "Ctrl+Z")
    assert [read_project(copy).joints[0].members[0].depth for copy in copies()] == [130]
    with answering(pressing("Do not save")):
        first.window.close()
    assert list(autosave_folder().iterdir()) == []


def test_an_autosave_that_cannot_be_written_is_reported(start, qtbot):
    session = start()
    autosave_folder().write_text("a file in the way")
    change_depth(session.window)
    with qtbot.waitSignal(session.autosave.failed):
        session.autosave.write()
    assert session.storage.modified


def test_an_unexpected_error_is_shown_and_logged_and_keeps_the_work(
    start, qtbot, monkeypatch, user_folder
):
    session = start()
    change_depth(session.window)
    monkeypatch.setattr(sys, "excepthook", session.errors.report)
    monkeypatch.setattr("gui.panels.project.joints.mirrored", lambda joint: 1 / 0)

    def read(box):
        assert "errors.log" in box.text()
        box.accept()

    with answering(read) as waiting:
        press(session.window.joints, "Mirror the joint")
        qtbot.waitUntil(lambda: not waiting and bool(copies()))
        press(session.window.joints, "Mirror the joint")  # The same again asks nothing.
        qtbot.wait(30)
    assert "ZeroDivisionError" in (user_folder / "errors.log").read_text(encoding="utf-8")
    assert session.document.joint.members[0].depth == 130
