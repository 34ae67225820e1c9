from dataclasses import replace

import pytest

from core.files import read_project
from core.output.note import export_note
from core.output.note.truss import truss_chapter
from core.truss import check_truss
from tests.core.output.note.test_content import rows, under
from tests.core.output.note.test_export import Page, pdf_pages
from tests.whole_joints import FIXTURES

pytestmark = pytest.mark.usefixtures("qapp")


def fink(**changes):
    project = read_project(FIXTURES / "trusses" / "fink.toml")
    return replace(project, trusses=[replace(project.trusses[0], analysis="pinned", **changes)])


def test_the_chapter_runs_from_the_loads_to_the_joints():
    """Two solvers agree on a reaction of 10.388 kN, and on 11.727 kN in the tie."""
    project = fink()
    result = check_truss(project.trusses[0], project.basis)
    chapter = truss_chapter(project, result, short=False)
    actions = [row[0] for row in rows(under(chapter, "2 "))]
    assert actions == [action.name for action in project.trusses[0].actions]
    assert len(rows(under(chapter, "3 "))) == len(project.trusses[0].combinations)
    assert ["A", "1.35G+1.5S", "10.388"] in [
        [*row[:2], row[3]] for row in rows(under(chapter, "Rea"))
    ]
    assert rows(under(chapter, "Least and"))[0][3] == "11.727"
    assert [row[0] for row in rows(under(chapter, "6 "))] == list(project.joint_names)


def test_a_truss_that_is_not_sized_does_not_pass_on_any_page(tmp_path):
    pages = pdf_pages(fink(), tmp_path, short=True)
    assert pages[0][0].endswith('Truss "T1" – FAILS')
    assert not any(page[0].endswith("PASSES") for page in pages)


def test_the_full_note_has_every_joint_and_the_short_one_each_kind(tmp_path):
    counts = []
    for short in (False, True):
        assert not export_note(fink(), tmp_path / "note.html", short=short).passes
        text = Page((tmp_path / "note.html").read_text(encoding="utf-8")).text
        counts.append(text.count("Design forces"))
    assert counts == [7, 4]
    assert "w_net" not in text
