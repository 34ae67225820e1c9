from dataclasses import replace

import pytest

from core.checks import Nature, check_joint
from core.files.project.templates import templates
from core.language import set_language
from core.model import Duration, Forces, Grid, Group, Joint, Load, Member, Project
from core.output.note.content import joint_chapter
from core.output.note.short import short_chapter
from tests.core.output.note.test_content import rows, under
from tests.core.output.note.test_export import pdf_pages
from tests.joints import BASIS, NAIL, PLYWOOD, apex
from tests.whole_joints import C24, EN, heel_step

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize("template", templates(), ids=lambda template: template.key)
def test_a_template_takes_three_pages_at_most_even_in_french(template, tmp_path):
    set_language("fr")
    assert len(pdf_pages(template.project(), tmp_path, short=True)) <= 3


def test_so_does_a_huge_joint_that_fails_everywhere(tmp_path):
    members = [Member(f"bar {i}", C24, 100, 63, 30 * i, start=500, length=900) for i in range(12)]
    groups = [Group(member.name, NAIL, Grid(3, 3, 12, 9, (520, 0))) for member in members]
    loads = [
        Load(f"case {i}", Duration.SHORT, [Forces(m.name, 9000 + i, 4000) for m in members])
        for i in range(60)
    ]
    pages = pdf_pages(
        Project((Joint("Star", members, PLYWOOD, groups, loads),)), tmp_path, short=True
    )
    assert len(pages) <= 3
    assert all(page[0].endswith("FAILS") for page in pages)
    assert any("more checks, of which" in line for page in pages for line in page)


def test_every_strength_check_has_its_line_and_the_governing_one_its_working():
    result = check_joint(apex(), BASIS)
    chapter = short_chapter(Project((apex(),)), result)
    lines = rows(under(chapter, "Checks"))
    assert len(lines) == sum(check.nature is Nature.STRENGTH for check in result.checks)
    assert ["king post", "Capacity of a row", "1.35G+1.5S"] in [line[:3] for line in lines]
    assert "= 0.98" in rows(under(chapter, "The governing check"))[-1][1]


@pytest.mark.parametrize("short", [True, False])
def test_every_warning_is_on_the_first_page(short, tmp_path):
    members = [
        replace(member, contact=True, start=member.start or 200) for member in apex().members
    ]

    for each in (heel_step(), replace(apex(), members=members)):
        first = " ".join(pdf_pages(Project((each,), EN), tmp_path, short=short)[0])
        warnings = check_joint(each, EN).warnings
        assert warnings
        assert all(str(warning)[:45] in first for warning in warnings)


@pytest.mark.parametrize("make", [short_chapter, joint_chapter])
def test_the_reactions_and_the_split_of_each_case_are_given(make):
    chapter = make(Project((heel_step(),), EN), check_joint(heel_step(), EN))
    assert [row[2] for row in rows(under(chapter, "Support and"))] == ["8.000", "−8.491"]
    snow, _, wind, _ = rows(under(chapter, "What the faces"))
    assert (snow[2].startswith("front face: 14.7"), snow[3]) == (True, "0.000")
    assert wind[2:4] == ["front face: open; back face: open", "14.658"]
