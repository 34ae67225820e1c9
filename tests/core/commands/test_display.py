import sys
from pathlib import Path

import pytest

from core.commands import display

ROOT = Path(__file__).parents[3]

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux may lack these")


@pytest.fixture
def no_desktop(gousset, monkeypatch):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("DISPLAY", "", "There is no display"),
        ("QT_QPA_PLATFORM", "xcb", "There is no display"),
        ("WAYLAND_DISPLAY", "gousset-has-no-such-socket", "There is no display"),
        ("QT_QPA_PLATFORM", "nonsense", "unset QT_QPA_PLATFORM"),
        ("DISPLAY", "not a display", "does not answer|sudo apt install"),
    ],
)
def test_no_display_is_one_message(gousset, opened, no_desktop, monkeypatch, name, value, message):
    monkeypatch.setenv(name, value)
    outcome = gousset("apex.toml")
    assert (outcome.status, outcome.err.count("\n"), opened) == (2, 1, [])
    assert any(words in outcome.err for words in message.split("|"))


def test_the_very_libraries_that_are_missing_are_named(gousset, no_desktop, monkeypatch):
    monkeypatch.setenv("DISPLAY", "not a display")
    monkeypatch.setattr(display, "_loads", lambda name: "icccm" not in name and "keysy" not in name)
    assert gousset("").err.endswith("sudo apt install libxcb-icccm4 libxcb-keysyms1\n")


def test_a_pdf_export_names_a_missing_library_too(gousset, monkeypatch):
    def fail(*_, **__):
        raise ImportError("libEGL.so.1: cannot open shared object file")

    monkeypatch.setattr("core.commands.export.export_plan", fail)
    monkeypatch.setattr(display, "_loads", lambda name: "EGL" not in name)
    assert gousset("export apex.toml -o plan.pdf").err.endswith("sudo apt install libegl1\n")


@pytest.mark.parametrize("page", [".ci/run", "docs/install.md"])
def test_ci_and_the_manual_install_every_library(page):
    packages = (display.DRAWING_LIBRARIES | display.X11_LIBRARIES).values()
    assert set(packages) <= set((ROOT / page).read_text(encoding="utf-8").split())
