import os

import pytest

from core import language

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(autouse=True)
def english_and_kilonewtons(monkeypatch):
    """Whatever the machine's language, and whatever an earlier test chose."""
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    language.set_language("en")
    language.set_force_unit("kN")
