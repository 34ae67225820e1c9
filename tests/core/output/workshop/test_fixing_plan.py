"""One sheet is enough to nail a joint, and says all that the builder must know."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest

from core.checks import check_joint
from core.files.project.templates import templates
from core.language import set_language
from core.model import Basis, Eccentricity, Grid, Notch, SizingRules, Support, SupportKind, Weld
from core.output import PAPERS
from core.output.drawing.model import Angle, Layer, Length, Line
from core.output.formats.qt import ensure_application
from core.output.workshop.workpieces import parts_of
from core.sizing import size_joint
from tests.core.output.workshop.carpenter import Picture, set_out
from tests.core.output.workshop.plans import (
    bracket,
    clashes,
    plan_sheets,
    project_of,
    prose,
    sheets_of,
    texts,
)
from tests.joints import BASIS, DOWEL, M12, NAIL, PLYWOOD, apex, heel, lap, splice, steel
from tests.whole_joints import bare_step, heel_step, hung_beam

BASE = ((-70, 0), (70, 0), (70, 330), (-70, 330))
WELDED = Support("plate", SupportKind.FIXED, weld=Weld(BASE[:2], 4))
WORKSHOP = Basis(sizing=SizingRules())


@pytest.fixture(autouse=True)
def typeface(qapp):
    ensure_application()


def plan(joint, basis=BASIS, paper="A3"):
    result = check_joint(joint, basis)
    return plan_sheets(replace(project_of(joint), basis=basis), result, paper), result


def figures(*sheets):
    return [item.label.text for s in sheets for item in s.items if isinstance(item, Length | Angle)]


def built(result):
    return np.concatenate([group.xy for group in result.groups])


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize("make", [apex, heel])
def test_the_first_sheets_dimensions_alone_fix_every_fastener(make, paper):
    (first, *_), result = plan(make(), paper=paper)
    # Each of the two figures that lead to a row is rounded by half a millimetre at most.
    assert np.linalg.norm(set_out(first, result) - built(result), axis=1).max() <= 1.0
    assert "Point" not in texts(first)
    assert all(
        re.fullmatch(r"[\d ×=]+", each.label.text) for each in Picture(first, result).lengths
    )


@pytest.mark.parametrize("key", ["apex-housed", "heel-step", "k-node", "strut-node"])
def test_they_do_so_for_the_templates_as_the_workshop_style_lays_them_out(key):
    project = next(each for each in templates() if each.key == key).project()
    (first, *_), result = plan(size_joint(project.joints[0], project.basis).joint, project.basis)
    # Up to three rounded figures lead to a row, and as many to a line.
    assert np.abs(set_out(first, result) - built(result)).max() <= 1.5
    assert "Point" not in texts(first)


def test_the_carpenter_is_lost_without_a_figure_and_misled_by_a_wrong_one():
    (first, *_), result = plan(apex())
    spacings = [i for i in first.items if isinstance(i, Length) and i.label.text == "32"]
    without = replace(first, items=tuple(i for i in first.items if i not in spacings))
    assert np.isnan(set_out(without, result)).any()
    wrong = replace(without, items=(*without.items, *(replace(i, wording="37") for i in spacings)))
    assert np.abs(set_out(wrong, result) - built(result)).max() >= 5


@pytest.mark.parametrize("make", [apex, heel])
def test_the_gusset_is_drawn_the_way_it_lies_and_closes_by_its_figures(make):
    (first, *_), result = plan(make())
    (alone,) = (m for m in first.items if isinstance(m, Line) and m.layer is Layer.PARTS)
    corners, true = np.array(alone.points), np.array(result.plate.exterior.coords[:-1])
    scale = np.ptp(true[:, 0]) / np.ptp(corners[:, 0])
    moved = (corners - corners.min(axis=0)) * scale + true.min(axis=0)
    assert sorted(map(tuple, moved.round(3))) == pytest.approx(
        np.array(sorted(map(tuple, true.round(3)))), abs=2e-3
    )
    sides = np.linalg.norm(true - np.roll(true, 1, axis=0), axis=1)
    assert {str(round(side)) for side in sides} <= set(figures(first))


def test_the_gussets_place_is_given_from_the_members_end():
    """The post starts 250 above the node, and the roof lines meet 80 / cos 30° above it."""
    (first, *_), _ = plan(apex())
    assert str(round(250 - 80 / math.cos(math.radians(30)))) in figures(first)


@pytest.mark.parametrize("paper", PAPERS)
def test_plain_cuts_take_one_sheet_and_only_a_notch_takes_a_second(paper):
    assert len(sheets_of(splice(), paper)) == 1
    first, second = sheets_of(apex(), paper)
    assert "end cut at 60°, set back 92" in prose(first, second)
    assert "king post" in texts(second) and "left rafter" not in texts(second)


def test_the_assembly_fills_its_sheet():
    (first, *_), result = plan(apex())
    left, bottom, right, top = Picture(first, result).box.bounds
    assert max((right - left) / 270, (top - bottom) / 270) > 0.7


def test_every_warning_and_a_neglected_eccentricity_stand_on_the_first_sheet():
    (first, *_), result = plan(heel_step(), paper="A4")
    assert len(result.warnings) > 1
    assert all(" ".join(str(warning).split()) in prose(first) for warning in result.warnings)
    assert "Eccentricity is neglected" in prose(first)
    counted = replace(splice(), eccentricity=Eccentricity.INCLUDED)
    assert "ccentricity" not in prose(*sheets_of(counted))


@pytest.mark.parametrize(
    ("a2", "basis", "words"),
    [
        (30, WORKSHOP, "Tolerance: ±3 mm"),
        (30, Basis(sizing=SizingRules(tolerance=2)), "Tolerance: ±2 mm"),
        # Nails of 3.1 mm through plywood keep 0.85 × 5d = 13.2 mm: two may each stray 1.4 mm.
        (16, WORKSHOP, "leaves only ±1 mm, not ±3 mm"),
        (30, BASIS, "Tolerance: none"),
    ],
)
def test_the_tolerance_stated_is_one_that_the_layout_holds(a2, basis, words):
    gusset = replace(PLYWOOD, outline=((-220, -100), (220, -100), (220, 100), (-220, 100)))
    (first,), _ = plan(splice(NAIL, Grid(3, 3, 45, a2, (120, 0)), gusset), basis)
    assert words in prose(first)


def test_halves_are_rounded_so_that_a_chain_adds_up():
    """Two rows 45 apart in a depth of 200 leave 77.5 each side."""
    (first,), _ = plan(splice(NAIL, Grid(2, 3, 45, 45, (120, 0))))
    assert figures(first)[:3] == ["78", "45", "77"]


def test_a_support_is_drawn_with_its_reactions_and_its_hold_down_force():
    """The guide's heel: 16 kN × sin 30° under snow, and 8.49 kN of uplift under wind."""
    (first, _), _ = plan(heel_step())
    assert "1.35G+1.5S 0.000 kN 8.000 kN" in prose(first)
    assert "Hold-down force 8.491 kN" in prose(first)
    assert {"Sliding support", "225", "150"} <= set(texts(first))


def test_a_weld_has_its_symbol_with_throat_and_length():
    (first, _), _ = plan(replace(bracket(), support=WELDED, plate=steel(8, outline=BASE)))
    assert texts(first).count("a4") == 2
    assert "throat 4, length 140" in prose(first)
    assert "Hold-down force 20.00 kN" in prose(first)


@pytest.mark.parametrize("code", ["en", "fr"])
def test_a_pin_an_opening_and_an_arc_are_drawn_and_dimensioned(code):
    set_language(code)
    sheets, _ = plan(bracket())
    assert {"R70", "50"} <= set(texts(sheets[0]))
    assert re.search("Ø24.* Ø25", prose(sheets[0]))
    assert len([m for m in sheets[0].items if isinstance(m, Line) and m.layer is Layer.PLATE]) == 2
    assert [clash for sheet in sheets for clash in clashes(sheet)] == []


@pytest.mark.parametrize("notch", [Notch.STEP, Notch.HEEL_STEP, Notch.DOUBLE_STEP, Notch.HOUSED])
def test_a_bare_notch_is_marked_out_by_depth_and_timber_in_front(notch):
    sheets, _ = plan(bare_step(notch))
    assert "40 deep, square to the edge" in prose(sheets[1]) and "40" in figures(sheets[1])
    assert "to fit tight" in texts(sheets[0])
    assert "Fastener schedule" not in texts(*sheets)
    assert [clash for sheet in sheets for clash in clashes(sheet)] == []
    if notch is Notch.STEP:
        # The front face bisects the outer angle of 145°.
        assert "250 of timber in front" in prose(sheets[1])
        assert "107.5°" in figures(sheets[1])


def test_reinforcing_screws_are_drawn_dimensioned_and_listed():
    joint = hung_beam(screws=(-150, 150))
    (first, second), _ = plan(joint)
    assert "2 at each of 2 marks – – 4" in prose(first)
    assert "4 × fully threaded screw" in prose(first) and "4 × fully threaded screw" in prose(
        second
    )
    assert figures(first).count("150") >= 2
    assert clashes(first) + clashes(second) == []


def test_packing_is_noted_and_billed():
    right, left = (joint := splice()).members
    packed = replace(joint, members=(right, replace(left, thickness=75, packed=True)))
    written = prose(*sheets_of(packed))
    assert 'Pack "left" by 25 mm in all' in written
    assert 'Packing 25 mm in all, on "left" 1 1' in written


def test_members_with_slots_and_holes_of_their_own_are_on_the_second_sheet():
    first, second = sheets_of(splice(DOWEL, Grid(2, 2, 90, 60, (200, 0)), steel(8)))
    assert "Slots" not in prose(first)
    assert {"155", "90", "70", "60"} <= set(figures(second))


def test_every_hole_of_a_grid_that_lies_aslant_in_the_other_member_is_given():
    joint = lap(M12, Grid(2, 2, 100, 80), angle=135)
    inner = parts_of(check_joint(joint, BASIS))["inner"]
    stations = np.diff(np.unique([0, *inner.points[:, 0].round(3)]))
    assert {str(round(gap)) for gap in stations} <= set(figures(sheets_of(joint)[1]))
    assert "Set the other holes out" in prose(*sheets_of(lap(M12, Grid(3, 4, 70, 50), angle=150)))
