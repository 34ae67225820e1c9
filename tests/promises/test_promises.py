"""What a release offered keeps working, and what it saved opens whole.

`saved`, `script.json` and `commands.json` were written by release 1.0, and are never edited.
"""

import json
import re
import runpy
import shutil
import tomllib
from pathlib import Path

import pytest
from pytest import approx

import core
from core.commands import run

FOLDER = Path(__file__).parent
SAVED = sorted((FOLDER / "saved").glob("*.toml"))
COMMANDS = json.loads((FOLDER / "commands.json").read_text(encoding="utf-8"))


def gousset(capsys, *words):
    status = run([*map(str, words), "--lang", "en"], open_window=None)
    return status, capsys.readouterr().out


def key_paths(data, above=""):
    if isinstance(data, list):
        return {path for item in data for path in key_paths(item, above)}
    inner = data.items() if isinstance(data, dict) else ()
    return {p for k, v in inner for p in {f"{above}/{k}", *key_paths(v, f"{above}/{k}")}}


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_saved_file_opens_whole_and_is_saved_as_it_was(path, tmp_path):
    core.write_project(core.read_project(path), tmp_path / "again.toml")
    before, after = (p.read_text(encoding="utf-8") for p in (path, tmp_path / "again.toml"))
    assert tomllib.loads(after) == tomllib.loads(before)


def test_check_gives_the_same_keys_statuses_and_fastener_forces(capsys):
    keys = set()
    for path in SAVED:
        status, text = gousset(capsys, "check", path, "--json")
        data, released = json.loads(text), COMMANDS["files"][path.stem]
        keys |= key_paths(data)
        assert status == released["status"], path.stem
        for key in ("Fv_Rk_N", "max_force_N"):
            found = [group[key] for joint in data["joints"] for group in joint["groups"]]
            assert found == approx(released[key], abs=0.01), (path.stem, key)
    assert keys >= set(COMMANDS["keys"])


@pytest.mark.parametrize("command", COMMANDS["flags"])
def test_a_command_keeps_its_flags(command, capsys):
    offered = re.findall(r"--?[a-z][\w-]*", gousset(capsys, command, "--help")[1])
    assert set(offered) >= set(COMMANDS["flags"][command])


def test_a_script_written_for_the_release_finds_what_it_found(tmp_path, monkeypatch, capsys, qapp):
    shutil.copytree(FOLDER / "saved", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(FOLDER / "script.py"))
    found = json.loads(capsys.readouterr().out)
    for key, released in json.loads((FOLDER / "script.json").read_text(encoding="utf-8")).items():
        if key.startswith("fields of"):
            assert found[key][: len(released)] == released, key
        elif key.startswith("names in") or key in ("layers", "response"):
            assert set(found[key]) >= set(released), key
        else:
            assert found[key] == released, key
