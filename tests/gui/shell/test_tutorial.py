"""The tutorials, followed with their own values, give what they state."""

import re

import pytest

from core.model import Notch
from tests.gui.tutorial import LANGUAGES, one_joint, text_of, whole_truss


def test_both_pages_give_the_same_truss():
    rows = (re.search(r"^\| \d.*", text_of(name), re.MULTILINE)[0] for name in LANGUAGES)
    assert len({row.replace(",", ".") for row in rows}) == 1


def test_a_king_post_truss_passes_and_opens_on_a_step_backed_by_gussets(start):
    window, seen = start(language="fr").window, {}

    def look(name, widget):
        seen[name] = window.joints.verdict(0).icon, window.document.node

    whole_truss(window, text_of("tutoriel"), look)
    assert seen == {"truss": ("verdict-passes", None), "step": ("verdict-passes", (0, "A"))}
    heel = window.document.joint
    assert (heel.members[1].notch, heel.members[1].contact) == (Notch.STEP, True)
    assert heel.plate and all(group.count for group in heel.groups)
    assert window.document.project.trusses[0].span == 8000


@pytest.mark.parametrize(("name", "language"), LANGUAGES.items())
def test_from_the_blank_template_to_the_plan(start, name, language):
    window, text, passes = start(language=language).window, text_of(name), {}

    def look(picture, widget):
        assert f"(images/{name}-{picture}.png)" in text
        passes[picture] = window.document.result.passes
        if picture == "drag":
            assert "edge" in {check.id for check in window.document.result.failures}

    one_joint(window, text, look)
    assert passes == {"members": False, "loads": False, "drag": False, "plan": True}
    assert window.document.result.governing.utilisation <= 0.9
    assert len(window.document.joint.loads) == 3
    assert not window.document.result.warnings
