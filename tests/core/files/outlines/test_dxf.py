import math
import random

import ezdxf
import pytest

from core.files.outlines.dxf import UnitsUnknownError, read_outlines
from core.model import InputError

BOX = [(0, 0), (300, 0), (300, 200), (0, 200)]


@pytest.fixture
def drawing():
    return ezdxf.new(units=4)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "part.dxf"


@pytest.fixture
def outlines(drawing, path):
    def read(**options):
        drawing.saveas(path)
        return read_outlines(path, **options)

    return read


def add_lines(layout, corners):
    for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
        layout.add_line(end, start)


def test_a_polyline_gives_its_corners_anticlockwise(drawing, outlines):
    drawing.modelspace().add_lwpolyline([*BOX[::-1], (0, 100)], close=True)
    drawing.modelspace().add_circle((50, 50), 6)
    drawing.modelspace().add_text("gusset")
    (outline,) = outlines()
    first = outline.corners.index((0, 0))
    assert [*outline.corners[first:], *outline.corners[:first]] == BOX
    assert set(outline.centred().corners) == {(x - 150, y - 100) for x, y in BOX}


@pytest.mark.parametrize(("units", "scale"), [(1, 25.4), (5, 10), (6, 1000)])
def test_the_drawings_units_are_respected(drawing, outlines, units, scale):
    drawing.units = units
    drawing.modelspace().add_polyline2d([(0, 0), (3, 0), (3, 2)], close=True)
    assert outlines()[0].size == pytest.approx((3 * scale, 2 * scale))


@pytest.mark.parametrize("version", ["R12", "R2010"])
def test_units_that_are_not_stated_are_asked_for(path, version):
    drawing = ezdxf.new(version, units=0)
    add_lines(drawing.modelspace(), BOX)
    drawing.saveas(path)
    with pytest.raises(UnitsUnknownError, match=r"part\.dxf"):
        read_outlines(path)
    assert read_outlines(path, unit="cm")[0].size == (3000, 2000)


def test_lines_and_arcs_close_across_small_gaps(drawing, outlines):
    space = drawing.modelspace()
    space.add_line((300, 0.02), (0, 0))
    space.add_arc((300, 100), 100, 270, 90)
    space.add_lwpolyline([(0.02, 0), (0, 200), (300, 200)])
    space.add_line((-50, 100), (450, 100))  # An axis does not cut the part in two.
    (outline,) = outlines()
    assert outline.area == pytest.approx(300 * 200 + math.pi * 100**2 / 2, rel=1e-3)


def test_a_bulge_is_an_arc_even_under_a_flipped_extrusion(drawing, outlines):
    corners = [(0, 0, 0), (300, 0, 1), (300, 200, 0), (0, 200, 0)]
    drawing.modelspace().add_lwpolyline(
        corners, format="xyb", close=True, dxfattribs={"extrusion": (0, 0, -1)}
    )
    assert min(x for x, _ in outlines()[0].corners) == pytest.approx(-400, abs=0.1)


def test_blocks_count_and_hidden_layers_do_not(drawing, outlines):
    drawing.layers.add("OLD").off()
    drawing.blocks.new("part").add_lwpolyline(BOX, close=True)
    space = drawing.modelspace()
    space.add_blockref("part", (1000, 0), {"layer": "PLATE", "rotation": 90})
    space.add_blockref("part", (0, 0), {"layer": "OLD"})
    assert [(outline.layer, outline.size) for outline in outlines()] == [("PLATE", (200, 300))]


def test_a_part_inside_a_frame_is_listed_after_it(drawing, outlines):
    add_lines(drawing.modelspace(), BOX)
    add_lines(drawing.modelspace(), [(-100, -100), (500, -100), (500, 400), (-100, 400)])
    assert [outline.size for outline in outlines()] == [(600, 500), (300, 200)]


def test_a_gap_is_located(drawing, outlines):
    drawing.modelspace().add_lwpolyline([*BOX, (0, 2)])
    with pytest.raises(InputError, match=r"ends freely at \(0\.0; 0\.0\)"):
        outlines()


def test_an_outline_that_crosses_itself_is_refused(drawing, outlines):
    drawing.modelspace().add_lwpolyline([(0, 0), (99, 99), (99, 0), (0, 99)], close=True)
    with pytest.raises(InputError, match="crosses itself"):
        outlines()


@pytest.mark.parametrize(
    "resave",
    [
        lambda data: data.replace(b"\n", b"  \r\n"),
        lambda data: b"\xef\xbb\xbf" + data,
        lambda data: data.decode().encode("utf-16"),
    ],
)
def test_a_file_that_an_editor_saved_again_reads_the_same(drawing, outlines, path, resave):
    add_lines(drawing.modelspace(), BOX)
    clean = outlines()
    path.write_bytes(resave(path.read_bytes()))
    assert read_outlines(path) == clean


def test_binary_dxf_is_read(drawing, path):
    add_lines(drawing.modelspace(), BOX)
    drawing.saveas(path, fmt="bin")
    assert read_outlines(path)[0].area == 300 * 200


@pytest.mark.parametrize(
    ("data", "message"), [(b"", "not a DXF"), (b"a,b\n1,2", "not a DXF"), (b"AC1032\0", "is a DWG")]
)
def test_other_files_are_refused(path, data, message):
    path.write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_outlines(path)


def test_an_arc_at_no_finite_height_is_refused(drawing, outlines):
    drawing.modelspace().add_arc((0, 0, math.nan), 100, 0, 180)
    with pytest.raises(InputError, match="damaged"):
        outlines()


def test_a_damaged_drawing_gives_outlines_or_a_message(drawing, path):
    add_lines(drawing.modelspace(), BOX)
    drawing.modelspace().add_lwpolyline([(0, 0, 0.5), (90, 0, 0), (0, 90, 0)], "xyb", close=True)
    drawing.saveas(path)
    lines, rng = path.read_bytes().splitlines(), random.Random(0)
    entities = range(lines.index(b"ENTITIES"), lines.index(b"OBJECTS"))
    for index in rng.sample(entities, 40):
        noise = rng.choice([b"nan", b"1e300", b"-1", b"0", b"x", b"", b"1e11", b"0\nEOF"])
        path.write_bytes(b"\n".join([*lines[:index], noise, *lines[index + 1 :]]))
        try:
            assert all(outline.area > 0 for outline in read_outlines(path))
        except InputError as error:
            assert path.name in str(error)
