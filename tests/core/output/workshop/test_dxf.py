"""The plan as DXF, read back by ezdxf, by GDAL and by LibreCAD."""

import json
import math
import re
import subprocess
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
import shapely
from PIL import Image

from core.checks import check_joint
from core.files import read_project
from core.output import export_plan
from tests.core.output.workshop.plans import AWKWARD, project_of, renamed
from tests.joints import apex, heel, knee, splice
from tests.tools import require_tools
from tests.whole_joints import joint_examples

PUBLIC_LAYERS = {"MEMBERS", "PLATE", "FASTENERS", "AXES", "DIMENSIONS", "TEXT", "ZONES", "FRAME"}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plan.dxf"


def exported(path, project):
    export_plan(project, path)
    return ezdxf.readfile(path)


def on(document, layer):
    return list(document.modelspace().query(f'*[layer=="{layer}"]'))


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, timeout=60).stdout


@pytest.mark.parametrize("example", joint_examples(), ids=lambda path: path.stem)
def test_an_example_keeps_the_public_interface(example, path):
    project = read_project(example)
    result, document = check_joint(project.joints[0], project.basis), exported(path, project)
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    assert (document.dxfversion, document.header["$INSUNITS"]) == ("AC1024", 4)
    assert {layer.dxf.name for layer in document.layers} >= PUBLIC_LAYERS
    assert [layer.dxf.name for layer in document.layers if layer.is_off()] == ["ZONES"]
    circles, plates = on(document, "FASTENERS"), on(document, "PLATE")
    assert all(circle.dxftype() == "CIRCLE" for circle in circles)
    centres = np.reshape([circle.dxf.center.vec2 for circle in circles], (-1, 2))
    assert centres == pytest.approx(np.concatenate([g.xy for g in result.groups]), abs=1e-6)
    assert [(p.dxftype(), p.closed) for p in plates] == [("LWPOLYLINE", True)] * bool(result.plate)
    for plate in plates:
        assert (shapely.Polygon(plate.get_points("xy")) ^ result.plate).area < 1e-3
    assert {entity.dxftype() for entity in on(document, "DIMENSIONS")} == {"DIMENSION"}


@pytest.mark.parametrize("make", [apex, heel, knee])
def test_each_dimension_shows_what_it_measures(make, path):
    dimensions = on(exported(path, project_of(make())), "DIMENSIONS")
    assert len(dimensions) > 10
    for dimension in dimensions:
        (text,) = dimension.get_geometry_block().query("TEXT")
        shown = float(re.findall(r"[\d.]+", text.dxf.text)[-1])
        if re.fullmatch(r"\d+ × [\d.]+", text.dxf.text):
            shown *= int(text.dxf.text.split()[0])
        # A length is given to the millimetre, an angle to the tenth of a degree.
        rounding = 0.05 if "°" in text.dxf.text or "." in text.dxf.text else 0.5
        assert shown == pytest.approx(dimension.get_measurement(), abs=rounding + 1e-3)
        assert dimension.override().get("dimlfac") == 1


def test_fasteners_are_true_to_size_and_inside_their_zones(path):
    document = exported(path, project_of(apex()))
    zones = [shapely.Polygon(zone.get_points("xy")) for zone in on(document, "ZONES")]
    assert len(zones) == 3
    for circle in on(document, "FASTENERS"):
        assert circle.dxf.radius == pytest.approx(1.55)
        assert sum(zone.contains(shapely.Point(circle.dxf.center.vec2)) for zone in zones) == 1


def test_joints_stand_side_by_side_with_the_first_at_the_origin(path):
    document = exported(path, project_of(splice(), knee(), apex()))
    centres = [circle.dxf.center for circle in on(document, "FASTENERS")]
    assert len(centres) == 18 + 21 + 24
    assert len(on(document, "PLATE")) == 2
    assert centres[0].isclose((75, -20, 0))
    assert math.dist(centres[18], centres[19]) == pytest.approx(840 * math.sin(math.pi / 21))
    boxes = [
        shapely.Polygon(p.get_points("xy")) for p in on(document, "FRAME") if p.dxf.lineweight == 70
    ]
    assert len(boxes) == 3
    assert shapely.union_all(boxes).area == pytest.approx(sum(box.area for box in boxes))
    assert not document.audit().has_errors


def test_names_stay_text(path):
    joint = renamed(apex(), "50%%c\n^J", "a\\U+0041\\P", "{b}, c/d", "Arbalétrier")
    document = exported(path, project_of(joint, title=AWKWARD))
    written = {text.plain_text() for text in document.modelspace().query("TEXT")}
    assert {"50% %c ^J", "a\\ U+0041\\ P", "{b}, c/d", "Arbalétrier"} <= written
    assert all(re.fullmatch("[A-Za-z0]+", layer.dxf.name) for layer in document.layers)
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])


def test_gdal_reads_the_same_plan(path):
    require_tools("ogr2ogr")
    joint = replace(apex(), name="Faîtage, 50%%d")
    (result,) = export_plan(project_of(joint), path)
    utf8 = "--config", "DXF_ENCODING", "UTF-8"
    features = json.loads(run("ogr2ogr", *utf8, "-f", "GeoJSON", "/vsistdout/", path))["features"]

    def shapes(layer):
        own = (f for f in features if f["properties"]["Layer"] == layer)
        return [shapely.geometry.shape(feature["geometry"]) for feature in own]

    (plate,) = shapes("PLATE")
    assert shapely.Polygon(plate.coords).area == pytest.approx(result.plate.area)
    centres = np.array([circle.centroid.coords[0] for circle in shapes("FASTENERS")])
    assert centres == pytest.approx(np.concatenate([g.xy for g in result.groups]), abs=1e-3)
    written = {feature["properties"].get("Text") for feature in features}
    assert {"Faîtage, 50% %d", "PASSES", "king post", "158", "60°"} <= written


def test_librecad_draws_the_plan_and_hides_the_zones(path):
    require_tools("librecad", "pdftoppm")
    export_plan(project_of(apex()), path)
    home = f"HOME={path.parent}", f"XDG_CONFIG_HOME={path.parent}", f"XDG_DATA_HOME={path.parent}"
    run("env", *home, "QT_QPA_PLATFORM=offscreen", "librecad", "dxf2pdf", "-a", path)
    run(
        "pdftoppm",
        "-r",
        "100",
        "-png",
        "-singlefile",
        path.with_suffix(".pdf"),
        path.with_suffix(""),
    )
    red, green, blue = np.asarray(Image.open(path.with_suffix(".png")), dtype=int).T
    assert (blue - red > 80).sum() > 100, "the plate"
    assert (red - blue > 80).sum() > 500, "the members"
    assert not (green - np.maximum(red, blue) > 80).any(), "the zones"
