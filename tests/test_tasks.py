import os
import subprocess
import sys

import pytest

import tasks


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """The set-up commands that were run, against an environment that is only pretended."""
    python = tmp_path / "python"
    (tmp_path / "constraints.txt").write_text("numpy==2.0.0")
    monkeypatch.setattr(tasks, "PYTHON", python)
    monkeypatch.setattr(tasks, "STAMP", tmp_path / "stamp")
    monkeypatch.setattr(tasks, "VENV", tmp_path / "venv")
    monkeypatch.setattr(tasks, "CONSTRAINTS", tmp_path / "constraints.txt")
    commands = []

    def set_up(*command):
        commands.append(command[2])
        python.touch()
        return True

    monkeypatch.setattr(tasks, "set_up", set_up)
    return commands


def test_the_environment_is_built_once_and_added_to(steps):
    tasks.prepare()
    tasks.prepare()
    assert steps == ["venv", "pip"]
    tasks.prepare("test")
    tasks.prepare()
    assert steps == ["venv", "pip", "pip"]


def test_it_is_built_anew_when_the_requirements_change(steps):
    tasks.prepare()
    tasks.CONSTRAINTS.write_text("numpy==2.1.0")
    tasks.prepare()
    assert steps == ["venv", "pip", "venv", "pip"]


def test_pins_that_cannot_be_met_are_let_go(steps, monkeypatch):
    tasks.PYTHON.touch()
    monkeypatch.setattr(tasks, "set_up", lambda *command: "--constraint" not in command)
    tasks.prepare()
    assert tasks.STAMP.exists()


def test_a_failed_install_says_so_and_is_tried_again(steps, monkeypatch, capsys):
    monkeypatch.setattr(tasks, "set_up", lambda *command: "pip" not in command)
    assert tasks.main(["run"]) == 2
    assert "could not install" in capsys.readouterr().err
    assert not tasks.STAMP.exists()


def test_run_keeps_the_folder_and_the_status(tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(tasks, "prepare", lambda: None)
    monkeypatch.setattr(tasks, "PYTHON", tasks.Path(sys.executable))
    heel = tasks.ROOT / "tests/fixtures/format1/heel.toml"
    (tmp_path / "here.toml").write_bytes(heel.read_bytes())
    monkeypatch.chdir(tmp_path)
    assert tasks.main(["run", "check", "here.toml", "--json"]) == 1
    assert capfd.readouterr().out.startswith('{"passes": false')


def test_set_up_chatter_stays_off_standard_output(capfd):
    assert tasks.set_up(sys.executable, "-c", "print('chatter')")
    assert tuple(capfd.readouterr()) == ("", "chatter" + os.linesep)


def test_it_needs_the_standard_library_alone():
    command = [sys.executable, "-I", "-S", tasks.__file__, "benchmark", "nothing"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "choose from" in done.stderr) == (2, True)
