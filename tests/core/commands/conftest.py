import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from core.commands import run

FIXTURES = Path(__file__).parents[2] / "fixtures" / "format1"


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with the three published joints and an overloaded apex."""
    shutil.copytree(FIXTURES, tmp_path, dirs_exist_ok=True)
    apex = (tmp_path / "apex.toml").read_text(encoding="utf-8")
    overloaded = apex.replace("10.39", "11").replace("6.0 }", "6.352 }")
    (tmp_path / "overloaded.toml").write_text(overloaded, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("GOUSSET_DEBUG", raising=False)
    return tmp_path


@pytest.fixture
def opened():
    """The arguments of each window that was opened."""
    return []


@pytest.fixture
def gousset(folder, capsys, opened, qapp):
    """Runs a command line. `qapp` keeps a PDF export from starting an application of its own."""

    def open_window(path, language):
        opened.append((path, language))
        return 0

    def command(line):
        return Outcome(run(line.split(), open_window), *capsys.readouterr())

    return command
