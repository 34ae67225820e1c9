import re
from dataclasses import replace

import pytest

from core.checks import check_joint
from core.model import Basis, Duration, Factors, Forces, Grid, Joint, Load, Project
from core.output.note.chart import Series, line_chart
from core.output.note.content import joint_chapter
from core.output.note.structure import Heading, Paragraph, Table
from core.output.note.web import html_text
from core.output.wording.typeset import html
from tests.joints import BASIS, DOWEL, apex, knee, random_joint, splice, steel


def chapter_of(joint, basis=BASIS):
    return joint_chapter(Project((joint,), basis), check_joint(joint, basis))


def plain(words):
    return re.sub("<[^>]*>", "", html(words)).replace("\u00a0", " ")


def under(chapter, start):
    """The blocks from the heading that starts so to the next of its rank."""
    blocks = list(chapter.blocks)
    first = next(
        i
        for i, b in enumerate(blocks)
        if isinstance(b, Heading) and plain(b.words).startswith(start)
    )
    ends = (
        i
        for i, b in enumerate(blocks)
        if i > first and isinstance(b, Heading) and b.level <= blocks[first].level
    )
    return blocks[first + 1 : next(ends, None)]


def rows(blocks):
    return [list(map(plain, row)) for b in blocks if isinstance(b, Table) for row in b.rows]


def test_a_derivation_is_given_once_and_then_referred_to():
    chapter = chapter_of(apex())
    equations = [row[1] for row in rows(under(chapter, "5 "))]
    assert sum(text.startswith("Fv,Rk = min(") for text in equations) == 1
    assert any(text.endswith("as derived in § 5.1.1") for text in equations)


@pytest.mark.parametrize("seed", range(12))
def test_every_reference_leads_to_the_same_value_earlier_on(seed):
    chapter, given, place = chapter_of(random_joint(seed)), {}, None
    for block in under(chapter, "5 "):
        if isinstance(block, Heading):
            place = plain(block.words).split()[0]
        elif isinstance(block, Paragraph) and plain(block.words).startswith("Same working"):
            assert given[plain(block.words).split()[-1].rstrip(".")]
        for _, equation, _ in rows([block]):
            if found := re.fullmatch(r"(\S+) = (.*), as derived in § (\S+)", equation):
                assert given[found[3]][found[1]] == found[2]
            else:
                terms = equation.split("= ")
                given.setdefault(place, {})[terms[0].strip()] = terms[-1]
    assert given


def pulled(count, heavy):
    def load(index):
        force = 50_000 if index == heavy else 1000 + index
        return Load(f"c{index}", Duration.MEDIUM, (Forces("right", force), Forces("left", force)))

    return replace(splice(), loads=tuple(map(load, range(count))))


def test_thirty_cases_each_get_their_own_verdict():
    verdicts = {row[0]: row[-1] for row in rows(under(chapter_of(pulled(30, heavy=7)), "6 "))}
    assert verdicts == {f"c{i}": "Fails" if i == 7 else "Passes" for i in range(30)}


def test_a_thousand_cases_are_cut_down_to_the_worst_and_the_note_says_so():
    blocks = under(chapter_of(pulled(1000, heavy=500)), "6 ")
    names = [row[0] for row in rows(blocks)]
    assert len(names) == 50
    assert {"c500", "c999", "c998"} <= set(names)
    assert any("All 1000 load cases" in plain(b.words) for b in blocks if isinstance(b, Paragraph))


def test_an_override_is_shown_beside_the_annexs_value():
    chapter = chapter_of(apex(), Basis(factors=Factors(gamma_connection=1.1)))
    expected = ["γM of connections", "1.1", "set by the designer; the annex gives 1.3"]
    assert expected in rows(under(chapter, "Factors"))


def test_positions_and_their_forces():
    # The guide's king post: 10.39 kN over 12 positions, the first at (100 − 32, −24).
    assert rows(under(chapter_of(apex()), "Group 1"))[0][:6] == ["1", "68", "−24", "1", "866", "0"]


def test_the_limits_are_those_of_this_joint():
    slotted = splice(DOWEL, Grid(2, 3, 70, 55, (260, 0)), steel(8))
    texts = [html_text("", [chapter_of(joint)]) for joint in (slotted, knee())]
    assert ["steel plate's rules" in text for text in texts] == [True, False]
    assert ["distances on bolt circles" in text for text in texts] == [False, True]
    assert ["greatest spacings" in text for text in texts] == [True, False]
    assert all("large screws" in text for text in texts)
    assert "large screws" not in html_text("", [chapter_of(apex())])


def test_an_empty_joint_is_incomplete_and_has_no_figure():
    chapter = chapter_of(Joint("Blank"))
    assert (chapter.passes, chapter.verdict) == (False, "INCOMPLETE")
    assert "999" not in html_text("", [chapter])


def test_a_chart_spans_its_curves_with_round_ticks():
    figure = line_chart([Series("model", [0, 14], [0, 207])], "slip", "force")
    labels = {item.text for item in figure.drawing.items if hasattr(item, "text")}
    assert {"0", "14", "250", "model", "slip", "force"} <= labels
