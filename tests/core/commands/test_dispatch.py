import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from core.commands.arguments.parsing import COMMANDS

MAIN = [sys.executable, str(Path(__file__).parents[3] / "main.py")]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("chek apex.toml", 'did you mean "check"?'),
        ("check", "required: FILE; see gousset check --help"),
        ("check apex.toml --jsn", "unrecognized arguments: --jsn"),
        ("--lang de check apex.toml", "invalid choice"),
        ("check nowhere.toml", "nowhere.toml: cannot be read: there is no such file"),
        ("nowhere.toml", "nowhere.toml: cannot be read"),
        ("check .", "cannot be read"),
        ("check apex.toml --joint Apax", '--joint: "Apax" is unknown; did you mean "Apex"?'),
        ("check apex.toml --loads apex.toml", "apex.toml: no row of headings"),
        ("check apex.toml --sheet A", "go with --loads"),
        ("export apex.toml", "name the file to write"),
        ("export apex.toml -o plan.dwg", "plan.dwg: the name must end in .dxf"),
        ("export apex.toml -o plan.dxf --r12", "--r12 goes with --cut-files"),
        ("export apex.toml -o nowhere/plan.csv", "cannot be written"),
        ("report apex.toml -o note.docx", "note.docx"),
        ("examples apex.toml", "apex.toml: cannot be written"),
    ],
)
def test_bad_input_gives_2_and_one_message(gousset, line, message):
    outcome = gousset(line)
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1)
    assert message in outcome.err


def test_an_unexpected_error_is_one_message_too(gousset, monkeypatch):
    monkeypatch.setattr("core.commands.check.check_joint", lambda *_: 1 / 0)
    outcome = gousset("check apex.toml")
    assert (outcome.status, outcome.err.count("\n")) == (2, 1)
    assert "ZeroDivisionError" in outcome.err


@pytest.mark.parametrize("command", ["", *COMMANDS])
@pytest.mark.parametrize(("language", "word"), [("en", "usage"), ("fr", "utilisation")])
def test_every_command_has_help(gousset, command, language, word):
    outcome = gousset(f"{command} --help --lang {language}")
    assert (outcome.status, outcome.out.startswith(word)) == (0, True)


def test_the_version(gousset):
    assert re.fullmatch(r"gousset \d+\.\d+\.\d+\n", gousset("--version").out)


def test_with_no_command_the_window_opens(gousset, opened):
    gousset("")
    gousset("apex.toml --lang fr")
    assert opened == [(None, None), (Path("apex.toml"), "fr")]


def test_a_windows_code_page_gets_symbols_spelled_out(folder):
    environment = {**os.environ, "PYTHONIOENCODING": "cp850"}
    done = subprocess.run([*MAIN, "check", "apex.toml"], capture_output=True, env=environment)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "rho_k of at least 550 kg/m³" in done.stdout.decode("cp850")


def test_a_closed_pipe_changes_neither_the_work_nor_the_status(folder):
    reading, writing = os.pipe()
    os.close(reading)
    command = [*MAIN, "size", "overloaded.toml", "-o", "out.toml"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr, (folder / "out.toml").exists()) == (1, b"", True)


@pytest.mark.parametrize("line", ["check apex.toml", "size heel.toml -o out.toml"])
def test_check_and_size_load_no_heavy_library(folder, line):
    command = [sys.executable, "-X", "importtime", *MAIN[1:], *line.split()]
    done = subprocess.run(command, capture_output=True, check=True)
    assert b"shapely" in done.stderr
    assert not re.findall(rb"\| +(PySide6|pyqtgraph|ezdxf|scipy|openpyxl)\b", done.stderr)
