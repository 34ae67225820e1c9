"""Cut files and the drill list, which give each part in the same frame of its own."""

import csv
import io
import json
import subprocess
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
import shapely
from ezdxf.path import make_path
from scipy.spatial.distance import cdist

from core.language import set_language
from core.model import Grid, Position
from core.output import export_cut_files, export_plan
from core.output.formats.names import FileNames
from tests.core.output.workshop.plans import AWKWARD, bracket, project_of, renamed
from tests.joints import (
    DOWEL,
    M12,
    NAIL,
    PLYWOOD,
    apex,
    heel,
    knee,
    lap,
    random_joint,
    splice,
    steel,
)
from tests.tools import require_tools
from tests.whole_joints import bare_step, hung_beam

DOWELLED = splice(DOWEL, Grid(2, 2, 90, 60, (200, 0)), steel(8))


def read(path):
    """The outline, the holes and the marks."""
    document = ezdxf.readfile(path)
    auditor, space = document.audit(), document.modelspace()
    assert (auditor.errors, auditor.fixes) == ([], [])
    assert {e.dxftype() for e in space} <= {"LWPOLYLINE", "POLYLINE", "CIRCLE", "POINT"}
    assert all(entity.dxf.extrusion == (0, 0, 1) for entity in space)
    (line,) = space.query("LWPOLYLINE POLYLINE")
    assert line.is_closed
    corners = line.get_points("xy") if line.dxftype() == "LWPOLYLINE" else list(line.points())
    holes = [(*e.dxf.center.vec2, 2 * e.dxf.radius) for e in space.query('*[layer=="HOLES"]')]
    marks = [
        (e.dxf.location if e.dxftype() == "POINT" else e.dxf.center).vec2
        for e in space.query('*[layer=="MARKS"]')
    ]
    outline = shapely.force_2d(shapely.Polygon(corners))
    return outline, np.reshape(holes, (-1, 3)), np.reshape(marks, (-1, 2))


def drill_rows(project, folder, delimiter=","):
    export_plan(project, folder / "holes.csv")
    text = (folder / "holes.csv").read_bytes().decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text), delimiter=delimiter))


@pytest.mark.parametrize(("r12", "version"), [(False, "AC1024"), (True, "AC1009")])
def test_each_part_is_a_closed_outline_with_holes_at_its_own_drill(tmp_path, caplog, r12, version):
    (result,) = export_cut_files(project_of(DOWELLED), tmp_path / "new" / "parts", r12=r12)
    assert not [record for record in caplog.records if record.levelname == "WARNING"]
    files = {path.stem: path for path in (tmp_path / "new" / "parts").iterdir()}
    assert set(files) == {"Splice_Steel-plate", "Splice_right", "Splice_left"}
    assert {ezdxf.readfile(path).dxfversion for path in files.values()} == {version}
    outline, holes, _ = read(files["Splice_Steel-plate"])
    assert outline.area == pytest.approx(result.plate.area)
    assert holes[:, 2].tolist() == [13] * 8
    holes = read(files["Splice_right"])[1].tolist()
    assert holes == [[155, 70, 12], [245, 70, 12], [155, 130, 12], [245, 130, 12]]


def test_the_far_gusset_is_mirrored_by_its_coordinates(tmp_path):
    joint = heel()
    groups = tuple(
        replace(g, fastener=replace(g.fastener, predrilled=True, pilot=3)) for g in joint.groups
    )
    export_cut_files(project_of(replace(joint, groups=groups)), tmp_path)
    (front, holes, _), (back, far_holes, _) = (
        read(next(tmp_path.glob(f"Heel_Gusset_{face}*"))) for face in ("front", "back")
    )
    middle = (front.bounds[0] + front.bounds[2]) / 2
    assert (back ^ shapely.affinity.scale(front, -1, origin=(middle, 0))).area < 1e-2
    assert (back ^ front).area > 1000
    assert far_holes == pytest.approx(holes * (-1, 1, 1) + (2 * middle, 0, 0), abs=1e-5)
    assert holes[:, 2].tolist() == [3] * 19
    assert len(list(tmp_path.glob("Heel_tie_*"))) == 2


def test_nails_that_are_not_predrilled_are_marked_and_never_drilled(tmp_path):
    export_cut_files(project_of(apex()), tmp_path)
    _, holes, marks = read(tmp_path / "Apex_Gusset_front.dxf")
    assert (len(holes), len(marks)) == (0, 24)
    _, holes, marks = read(tmp_path / "Apex_king-post.dxf")
    assert (len(holes), len(marks)) == (0, 12)


@pytest.mark.parametrize("r12", [False, True])
def test_a_gusset_has_a_true_circle_at_every_nail(tmp_path, r12):
    export_cut_files(project_of(apex()), tmp_path, r12=r12)
    circles = ezdxf.readfile(tmp_path / "Apex_Gusset_back.dxf").modelspace().query("CIRCLE")
    assert [(each.dxf.layer, 2 * each.dxf.radius) for each in circles] == [("MARKS", 3.1)] * 24


def test_a_failing_joint_says_so_in_its_file_names(tmp_path):
    export_cut_files(project_of(splice(N=500_000)), tmp_path)
    assert {path.stem.rpartition("_")[2] for path in tmp_path.iterdir()} == {"FAILS"}


@pytest.mark.parametrize("seed", range(5))
def test_holes_keep_their_places_in_the_plate_and_match_the_drill_list(tmp_path, seed):
    joint = next(j for j in map(random_joint, range(20 * seed, 20 * seed + 20)) if j.plate)
    (result,) = export_cut_files(project_of(joint), tmp_path)
    name = "Steel plate" if joint.plate.is_steel else "Gusset"
    front = max(tmp_path.glob(f"*_{name.replace(' ', '-')}*"))
    outline, holes, marks = read(front)
    points = np.concatenate([holes[:, :2], marks])
    built = np.concatenate([group.xy for group in result.groups])
    before = np.sort(cdist(built, result.plate.exterior.coords[:-1]))
    assert np.sort(cdist(points, outline.exterior.coords[:-1])) == pytest.approx(before, abs=1e-4)
    assert (0, 0) in outline.exterior.coords
    rows = [row for row in drill_rows(project_of(joint), tmp_path) if row["part"] == name]
    listed = [(float(row["x [mm]"]), float(row["y [mm]"])) for row in rows]
    assert np.array(listed) == pytest.approx(points, abs=0.0051)


def test_gdal_reads_an_r12_cut_file(tmp_path):
    require_tools("ogr2ogr")
    export_cut_files(project_of(DOWELLED), tmp_path, r12=True)
    command = "ogr2ogr", "-f", "GeoJSON", "/vsistdout/", tmp_path / "Splice_right.dxf"
    found = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    outline, *holes = (shapely.geometry.shape(f["geometry"]) for f in found["features"])
    assert outline.is_closed and outline.bounds == (0, 0, 600, 200)
    assert [hole.length for hole in holes] == pytest.approx([12 * np.pi] * 4, rel=1e-3)


def test_awkward_names_give_distinct_files_inside_the_folder(tmp_path):
    names = "a/b", "a\\b", "A,B", "../..", "CON", AWKWARD * 20, "長" * 200
    joints = [renamed(lap(), name, "é:*?", "E") for name in names]
    export_cut_files(project_of(*joints), tmp_path / "parts")
    files = list(tmp_path.rglob("*.dxf"))
    assert {path.parent.name for path in files} == {"parts"}
    assert len({path.name.casefold() for path in files}) == 2 * len(names)
    assert not set("".join(path.stem for path in files)) & set('<>:"/\\|?*%,. \n')


@pytest.mark.parametrize("name", ["CON", "nul", "Com1", "LPT¹", "aux."])
def test_no_file_takes_a_name_that_windows_reserves(name):
    stem = FileNames().new(name, suffix=".dxf").removesuffix(".dxf")
    assert stem.upper() not in {"CON", "NUL", "COM1", "LPT1", "LPT¹", "AUX"}


def test_the_drill_list_measures_from_each_members_end_and_edge(tmp_path):
    rows = drill_rows(project_of(replace(knee(), quantity=3)), tmp_path)
    assert len(rows) == 42
    first = ["Knee", "column", "6", "1", "1070", "500", "21", "", "drill", "1", "M20", "PASSES"]
    assert list(rows[0].values()) == first


@pytest.mark.parametrize(
    ("joint", "expected"),
    [
        (splice(replace(NAIL, predrilled=True)), {"Gusset": ("", "1"), "right": ("38", "2")}),
        (splice(M12, plate=steel(8, Position.ONE_FACE)), {"right": ("", "1")}),
        (
            lap(replace(NAIL, length=90, predrilled=True)),
            {"outer": ("", "1"), "inner": ("30", "2")},
        ),
        (splice(replace(DOWEL, length=90), plate=steel(8)), {"right": ("90", "1")}),
    ],
)
def test_blind_holes_have_a_depth_and_are_drilled_from_each_face(tmp_path, joint, expected):
    rows = drill_rows(project_of(joint), tmp_path)
    assert expected.items() <= {r["part"]: (r["depth [mm]"], r["faces"]) for r in rows}.items()


def test_a_name_like_a_formula_stays_text(tmp_path):
    joint = renamed(apex(), "=1+1", "+a", ' \t-b,"c"\n', "@d")
    rows = drill_rows(project_of(joint), tmp_path)
    assert {row["joint"] for row in rows} == {"'=1+1"}
    assert {row["part"] for row in rows} == {"Gusset", "'+a", '\'-b,"c"', "'@d"}


def test_a_french_drill_list_has_semicolons_and_decimal_commas(tmp_path):
    set_language("fr")
    rows = drill_rows(project_of(splice(replace(NAIL, predrilled=True))), tmp_path, ";")
    assert {row["diamètre [mm]"] for row in rows} == {"2,4"}


@pytest.mark.parametrize("r12", [False, True])
def test_arcs_stay_arcs_and_the_opening_and_the_pins_hole_are_cut(tmp_path, r12):
    export_cut_files(project_of(bracket()), tmp_path, r12=r12)
    space = ezdxf.readfile(next(tmp_path.glob("Foot_Steel-plate*"))).modelspace()
    outline, opening = space.query('*[layer=="OUTLINE"]')
    (arc,) = (each for each in outline.virtual_entities() if each.dxftype() == "ARC")
    assert (len(outline), arc.dxf.radius) == (4, pytest.approx(70))
    assert (arc.dxf.end_angle - arc.dxf.start_angle) % 360 == pytest.approx(180)
    areas = [shapely.Polygon(make_path(ring).flattening(0.001)).area for ring in (outline, opening)]
    assert areas == pytest.approx([140 * 330 + np.pi * 70**2 / 2, 50 * 50], rel=1e-3)
    (pin,) = (circle for circle in space.query("CIRCLE") if circle.dxf.radius == 12.5)
    assert pin.dxf.center.isclose(arc.dxf.center, abs_tol=1e-5) and pin.dxf.layer == "HOLES"
    rows = [row for row in drill_rows(project_of(bracket()), tmp_path) if row["part"] != "post"]
    assert [row["diameter [mm]"] for row in rows] == ["13"] * 4 + ["25"]


def test_the_far_gussets_arcs_are_mirrored_with_it(tmp_path):
    outline = ((-220, -100, 0.2), (220, -100), (220, 100, -0.1), (-200, 100))
    export_cut_files(project_of(splice(plate=replace(PLYWOOD, outline=outline))), tmp_path)
    front, back = (
        shapely.Polygon(
            make_path(ezdxf.readfile(path).modelspace().query("LWPOLYLINE")[0]).flattening(0.01)
        )
        for face in ("front", "back")
        for path in tmp_path.glob(f"*Gusset_{face}*")
    )
    assert (shapely.affinity.scale(front, -1) ^ back).area < 1e-3 * front.area


@pytest.mark.parametrize("r12", [False, True])
def test_a_notch_that_bears_is_dimensioned_on_a_layer_of_its_own(tmp_path, r12):
    export_cut_files(project_of(bare_step(depth=40, in_front=250)), tmp_path, r12=r12)
    document = ezdxf.readfile(next(tmp_path.glob("*_tie*")))
    dimensions = document.modelspace().query("DIMENSION")
    assert {dimension.dxf.layer for dimension in dimensions} == {"DIMENSIONS"}
    # The front face leans by half of the strut's 35°, so its top is 40 tan 17.5° nearer the end.
    measured = {round(dimension.get_measurement(), 1) for dimension in dimensions}
    assert {40, 237.4, 12.6, 107.5} <= measured
    assert not document.audit().has_errors


def test_reinforcing_screws_are_in_the_drill_list(tmp_path):
    rows = drill_rows(project_of(hung_beam(screws=(-150, 150))), tmp_path)
    screws = [(r["x [mm]"], r["y [mm]"]) for r in rows if r["operation"].endswith("the edge")]
    assert screws == [("-150", "0")] * 2 + [("150", "0")] * 2
