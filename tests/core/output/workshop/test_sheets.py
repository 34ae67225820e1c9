"""The plan's sheets: legible, complete, and true."""

import math
from dataclasses import replace

import pytest

from core.checks import check_joint
from core.files import read_project
from core.files.project.templates import templates
from core.language import LANGUAGES, language, set_language
from core.model import PLATE, Basis, Coating, Grid, Joint, Points, Position
from core.output import PAPERS
from core.output.checking import Design
from core.output.drawing.model import Layer, Length, Ring
from core.output.formats.qt import ensure_application
from core.output.workshop.sheets import single_sheet
from core.output.workshop.workpieces import parts_of
from core.sizing import size_joint
from tests.core.output.workshop.plans import (
    HARD_JOINTS,
    clashes,
    labels,
    plan_sheets,
    project_of,
    prose,
    sheets_of,
    texts,
)
from tests.joints import BASIS, DOWEL, M12, NAIL, apex, heel, knee, random_joint, splice, steel
from tests.whole_joints import joint_examples


@pytest.fixture(autouse=True)
def typeface(qapp):
    ensure_application()


def every_sheet(project):
    """French, whose words are longer, is tried on the small paper too."""
    for joint in project.joints:
        result = check_joint(joint, project.basis)
        for paper in PAPERS if language() == "fr" else ["A3"]:
            yield from plan_sheets(project, result, paper)
        yield single_sheet(project, Design(result))[0]


def all_clashes(project):
    return [clash for sheet in every_sheet(project) for clash in clashes(sheet)]


def values(sheets, kind):
    return [item.value for sheet in sheets for item in sheet.items if isinstance(item, kind)]


def row_after(sheets, first, cells):
    """The table cells that follow the last text `first`."""
    written = texts(*sheets)
    start = len(written) - written[::-1].index(first)
    return written[start : start + cells]


@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("template", templates(), ids=lambda template: template.key)
def test_no_text_of_a_template_touches_another_or_a_line(template, code):
    set_language(code)
    assert all_clashes(template.project()) == []


@pytest.mark.parametrize("path", joint_examples(), ids=lambda path: path.stem)
def test_no_text_of_an_example_touches_another_or_a_line(path):
    """In English, an example that is also a template is that template."""
    is_template = path in {template.path for template in templates()}
    for code in ["fr"] if is_template else LANGUAGES:
        set_language(code)
        assert all_clashes(read_project(path)) == []


@pytest.mark.parametrize("make", [apex, heel])
def test_no_text_of_a_freshly_sized_joint_touches_another(make):
    assert all_clashes(project_of(size_joint(make(), BASIS, everything=True).joint)) == []


@pytest.mark.parametrize("name", HARD_JOINTS)
def test_no_text_of_a_hard_joint_touches_another(name):
    set_language("fr")
    joint = HARD_JOINTS[name]()
    assert all_clashes(project_of(joint, title=joint.name * 9, author=joint.name * 9)) == []


@pytest.mark.parametrize("seed", range(6))
def test_a_random_joint_is_legible_and_its_dimensions_true(seed):
    project = project_of(random_joint(seed))
    result = check_joint(project.joints[0], BASIS)
    sheet, _ = single_sheet(project, Design(result))
    assert [c for s in (sheet, *plan_sheets(project, result, "A4")) for c in clashes(s)] == []
    for length in (item for item in sheet.items if isinstance(item, Length)):
        (x0, y0), (x1, y1), turn = length.first, length.second, math.radians(length.angle)
        drawn = abs((x1 - x0) * math.cos(turn) + (y1 - y0) * math.sin(turn))
        assert drawn * sheet.scale == pytest.approx(length.value)


def test_the_measure_of_clashes_sees_one():
    (sheet, *_) = sheets_of(apex())
    label = next(label for label in labels(sheet) if label.text == "king post")
    across = Ring(label.at, 3.0, Layer.AXES)
    found = clashes(replace(sheet, items=(*sheet.items, label.moved((1, 1)), across)))
    assert {("king post", "king post"), ("king post", "a line")} <= set(found)


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize("make", [apex, heel])
def test_every_side_of_the_plate_has_its_length(make, paper):
    corners = check_joint(make(), BASIS).plate.exterior.coords
    lengths = values(sheets_of(make(), paper), Length)
    for side in map(math.dist, corners[:-1], corners[1:]):
        assert pytest.approx(side) in lengths


def test_sheets_have_their_paper_size_and_standard_scales():
    for paper, size in (("A4", (297, 210)), ("A3", (420, 297))):
        sheets = sheets_of(knee(), paper)
        assert {sheet.size for sheet in sheets} == {size}
        scales = {s for text in texts(*sheets) if text[:2] == "1:" for s in text.split(", ")}
        assert scales and scales <= {
            "1:5",
            "1:6",
            "1:7.5",
            "1:10",
            "1:12.5",
            "1:15",
            "1:20",
            "1:25",
        }


def test_every_sheet_has_the_title_block():
    fields = {"title": "Barn", "author": "Office", "date": "3 May", "revision": "C"}
    sheets = sheets_of(apex(), "A4", **fields)
    for number, sheet in enumerate(sheets, 1):
        expected = {*fields.values(), "Apex", "mm", "PASSES", f"{number}/{len(sheets)}"}
        assert expected <= set(texts(sheet))
        assert not any("DO NOT BUILD" in text for text in texts(sheet))


def test_a_failing_joint_is_stamped_on_every_sheet_and_says_why():
    sheets = sheets_of(splice(N=500_000), "A4")
    assert all({"FAILS", "FAILS: DO NOT BUILD"} <= set(texts(sheet)) for sheet in sheets)
    assert "PASSES" not in texts(*sheets)
    assert "Why this joint must not be built" in texts(*sheets)


@pytest.mark.parametrize("empty", [False, True])
def test_a_joint_that_awaits_sizing_is_drawn_as_incomplete(empty):
    unsized = replace(heel(), groups=tuple(replace(g, pattern=None) for g in heel().groups))
    sheets = sheets_of(Joint("New") if empty else unsized)
    assert all("INCOMPLETE: DO NOT BUILD" in texts(sheet) for sheet in sheets)
    assert ("awaits sizing" in texts(*sheets)) is not empty


def test_the_bill_counts_both_faces_of_every_like_joint():
    sheet = sheets_of(replace(apex(), quantity=7))[0]
    nails = "nail smooth nail Ø3.1 × 50, fu 600 MPa, head Ø6.2, Fe/Zn 12c or better 48 336"
    assert nails in prose(sheet)
    assert "4 rows of 3, a1 = 32, a2 = 16 12 2 24" in prose(sheet)
    assert {"For 7", "14"} <= set(texts(sheet))


def test_a_bolt_circle_is_given_by_diameter_count_and_chord():
    sheets = sheets_of(knee())
    chord = 840 * math.sin(math.pi / 21)
    assert pytest.approx(chord) in values(sheets, Length)
    assert {"Ø840", "21 on Ø840", "21 × Ø21 through, for bolt M20"} <= set(texts(*sheets))
    assert row_after(sheets, "Washer", 2) == ["Ø60, hole Ø22", "42"]


def test_steel_and_wood_have_their_own_drills_and_steel_takes_no_washer():
    grid = Grid(2, 2, 90, 60, (200, 0))
    slotted = prose(*sheets_of(splice(DOWEL, grid, steel(8))))
    assert "Ø12 in wood, Ø13 in steel" in slotted
    assert "Slots: 1 × 10 wide, at least to the dashed line" in slotted
    assert "Washer" not in texts(*sheets_of(splice(M12, grid, steel(8, Position.BOTH_FACES))))


def test_a_coating_that_is_too_weak_is_not_what_the_workshop_is_told_to_buy():
    joint = splice(replace(NAIL, coating=Coating.NONE))
    sheets = plan_sheets(project_of(joint), check_joint(joint, Basis(service_class=3)))
    assert "Fe/Zn 25c or better" in prose(*sheets)


@pytest.mark.parametrize("paper", PAPERS)
def test_a_free_layout_gives_every_hole_in_a_table(paper):
    joint = HARD_JOINTS["200 scattered"]()
    written = texts(*sheets_of(joint, paper))
    rows = set(zip(written, written[1:], written[2:], strict=False))
    gusset = parts_of(check_joint(joint, BASIS))[PLATE]
    assert len(gusset.points) == 200
    for number, (x, y) in enumerate(gusset.points.tolist(), 1):
        assert (str(number), str(round(x)), str(round(y))) in rows


def test_unequal_rows_are_counted_from_the_reference_edge():
    points = (60, -20), (105, -20), (150, -20), (60, 20), (105, 20)
    assert "rows of 3 + 2" in texts(*sheets_of(splice(pattern=Points(points))))


def test_long_rows_are_given_as_a_count_of_spacings():
    assert "9 × 45 = 405" in texts(*sheets_of(HARD_JOINTS["200 in rows"]()))
