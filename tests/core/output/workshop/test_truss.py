"""A truss for the workshop: elevation, cutting list, one sheet for like nodes, and its verdict."""

import csv
import io
import math
from dataclasses import replace
from functools import cache
from pathlib import Path

import ezdxf
import pytest
import shapely

from core.files import read_project
from core.language import set_language
from core.model import InputError
from core.output import export_cut_files, export_plan
from core.output.checking import Checking
from core.output.drawing.model import Length
from core.output.formats.qt import ensure_application
from core.output.pack.bill import bill_of
from core.output.workshop.export import Preview, project_sheets
from core.output.workshop.truss.pieces import pieces_of
from core.output.workshop.truss.sheets import truss_sheets
from tests.core.output.workshop.plans import clashes, prose, texts

FINK = Path(__file__).parents[3] / "fixtures" / "trusses" / "fink-nailed.toml"
"""Eight W trusses, 9000 between supports and 3150 high, with their joints laid out."""
PITCH = math.atan(3150 / 4500)


@pytest.fixture(autouse=True)
def typeface(qapp):
    ensure_application()


@cache
def fink():
    return read_project(FINK)


@cache
def checked():
    return Checking(fink(), None, None)


def with_truss(**changes):
    return replace(fink(), trusses=(replace(fink().trusses[0], **changes),))


def buckling():
    """Nothing holds the rafters sideways. No joint's force changes, so each passes on its own."""
    return with_truss(bars=tuple(replace(bar, restraint=None) for bar in fink().trusses[0].bars))


def test_the_cutting_list_gives_lengths_and_end_angles():
    tie, rafter, strut, _ = pieces_of(checked().trusses[0])
    assert (tie.length, tie.count, tie.end_words(0), tie.end_words(1)) == (9400, 1, "90°", "90°")
    # The rafter's upper edge runs from the top of the tie to the plumb cut at the ridge.
    ridge = 3150 + 87.5 / math.cos(PITCH)
    assert rafter.length == round((ridge - 87.5) / math.sin(PITCH))
    assert rafter.end_angles(0) == pytest.approx([math.degrees(PITCH)])
    assert rafter.end_angles(1) == pytest.approx([90 - math.degrees(PITCH)])
    assert (rafter.names, rafter.count) == ("left rafter, right rafter", 2)
    # The strut meets the tie, and the hanger on the plumb line between them.
    slope = math.degrees(math.atan(1575 / 750))
    assert sorted(strut.end_angles(1)) == pytest.approx([90 - slope, slope], abs=0.01)


@pytest.mark.parametrize(("paper", "code"), [("A3", "en"), ("A4", "fr")])
def test_the_elevation_is_dimensioned_marked_and_legible(paper, code):
    set_language(code)
    (truss,) = checked().trusses
    sheets = truss_sheets(fink(), truss, checked().designs_of(truss), paper)
    lengths = {round(item.value) for item in sheets[0].items if isinstance(item, Length)}
    assert {2250, 750, 1500, 9000, 9400, 1575, 3150} <= lengths
    assert {*"ABCDEFG", "35°", "1 – tie"} <= set(texts(sheets[0]))
    assert {"600", "left rafter, right rafter"} <= {t for sheet in sheets for t in texts(sheet)}
    assert [clash for sheet in sheets for clash in clashes(sheet)] == []


def test_like_nodes_share_one_sheet_with_their_count():
    designs = [design.result.joint for design in checked().designs()]
    counts = [(joint.name, joint.quantity) for joint in designs]
    assert counts == [("T1 A, E", 16), ("T1 B, D", 16), ("T1 C", 8), ("T1 F, G", 16)]
    heel = Preview(fink()).sheets(fink().joint_names.index("T1 E"), "A3")[0]
    assert "Node E is the mirror image (left rafter → right rafter)." in prose(heel)
    assert "E: Hold-down force" in prose(heel) and "E: Sliding support." in prose(heel)


def test_a_sheet_that_serves_two_nodes_fails_if_either_does():
    (truss,) = fink().trusses
    load = replace(truss.actions[0].loads[1], q=2.0)
    assert load.bar == "right rafter"
    permanent = replace(truss.actions[0], loads=(load,))
    checking = Checking(with_truss(actions=(permanent, *truss.actions[1:])), None, None)
    (result,) = checking.trusses
    assert (result.joints["B"].passes, result.joints["D"].passes) == (True, False)
    shared = next(d.result for d in checking.designs() if d.result.joint.name == "T1 B, D")
    assert shared.utilisation >= result.joints["D"].utilisation
    assert {check.id for check in shared.failures} > {"truss"}


def test_the_bill_counts_timber_and_every_nodes_nails():
    (truss,) = checked().trusses
    bill = bill_of([design.result for design in checked().designs()], [], [truss])
    quantities = {entry.supply.description: entry.quantity for entry in bill}
    assert quantities["63 × 175, C24, length 9400"] == 8
    nails = sum(result.joint.count for result in truss.joints.values())
    assert bill[-1].quantity == 8 * 2 * nails
    assert sum(entry.quantity for entry in bill if entry.supply.item == "Gusset") == 8 * 7 * 2


def test_bars_that_fail_stamp_every_sheet_every_cut_file_and_every_hole(tmp_path):
    checking = Checking(buckling(), None, None)
    (truss,) = checking.trusses
    assert truss.failures and all(result.passes for result in truss.joints.values())
    for sheet in project_sheets(checking, "A3"):
        assert "FAILS: DO NOT BUILD" in texts(sheet)
    export_cut_files(fink(), tmp_path, r12=True)
    delivery = export_cut_files(buckling(), tmp_path, r12=True, joints=[0])
    assert not delivery.passes and not delivery[0].passes
    assert {path.stem.split("_")[0] for path in tmp_path.iterdir()} == {"T1-A"}
    assert all(path.stem.endswith("_FAILS") for path in tmp_path.iterdir())
    export_plan(buckling(), tmp_path / "holes.csv")
    text = (tmp_path / "holes.csv").read_bytes().decode("utf-8-sig")
    assert {row["verdict"] for row in csv.DictReader(io.StringIO(text))} == {"FAILS"}


def test_each_bar_has_a_cut_file_of_its_whole_length(tmp_path):
    export_cut_files(fink(), tmp_path)
    space = ezdxf.readfile(tmp_path / "T1_tie.dxf").modelspace()
    (outline,) = space.query("LWPOLYLINE")
    assert shapely.Polygon(outline.get_points("xy")).bounds == pytest.approx(
        (0, 0, 9400, 175), abs=1e-3
    )
    joints = checked().trusses[0].joints.values()
    in_tie = [
        group.count for result in joints for group in result.joint.groups if group.member == "tie"
    ]
    assert len(space.query("POINT")) == sum(in_tie)


def test_a_mechanism_is_refused(tmp_path):
    nodes = tuple(replace(node, support=None) for node in fink().trusses[0].nodes)
    with pytest.raises(InputError, match="support"):
        export_plan(with_truss(nodes=nodes), tmp_path / "plan.svg")
