import itertools
import math
import random
from dataclasses import replace
from pathlib import Path

import ezdxf
import pytest

from core.files.outlines.drawing import read_drawing
from core.files.outlines.dxf import read_outlines
from core.model import InputError, Project
from core.output import export_plan
from tests import joints

CASES = Path(__file__).parents[3] / "fixtures" / "outlines"
SLOT = [(50, 50), (130, 50), (130, 70), (50, 70)]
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
def test_units_that_are_not_stated_are_known_to_be_missing(path, version):
    drawing = ezdxf.new(version, units=0)
    add_lines(drawing.modelspace(), BOX)
    drawing.saveas(path)
    assert read_drawing(path).unit is None
    assert read_outlines(path, unit="cm")[0].size == (3000, 2000)


def test_lines_and_arcs_close_across_small_gaps(drawing, outlines):
    space = drawing.modelspace()
    space.add_line((300, 0.02), (0, 0))
    space.add_arc((300, 100), 100, 270, 90)
    space.add_lwpolyline([(0.02, 0), (0, 200), (300, 200)])
    space.add_line((-50, 100), (450, 100))  # An axis does not cut the part in two.
    (outline,) = outlines()
    assert outline.area == pytest.approx(300 * 200 + math.pi * 100**2 / 2, rel=1e-4)
    assert sorted(map(len, outline.corners)) == [2, 2, 2, 3]


def test_a_bulge_is_an_arc_even_under_a_flipped_extrusion(drawing, outlines):
    corners = [(0, 0, 0), (300, 0, 1), (300, 200, 0), (0, 200, 0)]
    drawing.modelspace().add_lwpolyline(
        corners, format="xyb", close=True, dxfattribs={"extrusion": (0, 0, -1)}
    )
    assert set(outlines()[0].corners) == {(0, 0), (0, 200), (-300, 200, 1), (-300, 0)}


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


def test_a_part_with_its_holes_comes_before_the_frame_round_it(drawing, outlines):
    space = drawing.modelspace()
    add_lines(space, BOX)
    add_lines(space, [(-100, -100), (500, -100), (500, 400), (-100, 400)])
    for x in (50, 100):
        space.add_circle((x, 50), 6)
    assert [outline.size for outline in outlines()] == [(300, 200), (600, 500)]


@pytest.mark.parametrize(
    ("name", "unit", "size", "area"),
    [
        ("cut-out", None, (600, 200), 600 * 200 - 80 * 180),
        ("mm-flagged-inches", None, (10160, 5080), 10160 * 5080),
        ("mm-flagged-inches", "mm", (400, 200), 80_000),
        ("gap-and-slot", None, (400, 200), 80_000 - 80 * 20),
        ("720-corners-and-slot", None, (1200, 1200), math.pi * 600**2 - 80 * 20),
        ("exploded-dimension", None, (400, 200), 80_000),
        ("frozen-insert", None, (400, 200), 80_000),
        ("layer-case", None, (400, 200), 80_000),
        ("nested-block-z0", None, (400, 200), 80_000),
        ("no-header", None, (400, 200), 80_000),
    ],
)
def test_drawings_that_mislead(name, unit, size, area):
    best = read_outlines(CASES / f"{name}.dxf", unit)[0]
    assert best.size == pytest.approx(size, abs=0.05)
    assert best.area == pytest.approx(area, rel=2e-4)
    assert bool(best.gaps) == name.startswith("gap")


def hatch(space):
    for step in range(1, 300):
        space.add_line((step, 0), (step, 200))
        space.add_line((0, step * 2 / 3), (300, step * 2 / 3))


def test_hatching_neither_hides_a_contour_nor_passes_for_one(drawing, outlines):
    hatch(drawing.modelspace())
    with pytest.raises(InputError, match="too many crossing lines"):
        outlines()
    add_lines(drawing.modelspace(), BOX)
    assert [outline.area for outline in outlines()] == [300 * 200]


def dimension(space):
    for x in (0, 300):
        space.add_line((x, -1), (x, -45))
    space.add_line((0, -40), (300, -40))


@pytest.mark.parametrize(
    ("contour", "slot", "gap"),
    [
        ([*BOX, (0, 2)], [*SLOT, SLOT[0]], {(0, 0), (0, 2)}),
        (BOX, [*SLOT, SLOT[0]], {(0, 0), (0, 200)}),
        ([*BOX, BOX[0]], [*SLOT, (50, 50.5)], {(50, 50), (50, 50.5)}),
        ([*BOX, BOX[0]], [*SLOT, (50, 55)], {(50, 50), (50, 55)}),
    ],
)
def test_a_gap_in_the_contour_or_in_an_opening_is_located(drawing, outlines, contour, slot, gap):
    for points in (contour, slot):
        for start, end in itertools.pairwise(points):
            drawing.modelspace().add_line(start, end)
    if len(contour) > 4 and contour[-1] == BOX[0]:
        dimension(drawing.modelspace())
    best = outlines()[0]
    assert (best.area, [set(each) for each in best.gaps]) == (300 * 200 - 80 * 20, [gap])


def test_a_dimension_that_closes_on_the_contour_is_told_by_its_arrowheads(drawing, outlines):
    space = drawing.modelspace()
    add_lines(space, BOX)
    space.add_line((0, -40), (300, -40))
    for x, back in ((0, 5), (300, 295)):
        space.add_line((x, 0), (x, -40))
        space.add_solid([(x, -40), (back, -41), (back, -39)])
    assert outlines()[0].size == (300, 200)


def test_lines_that_run_past_their_corners_still_enclose_the_part(drawing, outlines):
    space = drawing.modelspace()
    for start, end in [((-3, 0), (300, 0)), ((300, 0), (300, 204)), ((300, 200), (0, 200))]:
        space.add_line(start, end)
    space.add_line((0, 200), (0, 0))
    space.add_lwpolyline(SLOT, close=True)
    best = outlines()[0]
    assert (best.area, best.gaps) == (300 * 200 - 80 * 20, ())


def test_openings_of_any_make_are_kept_and_fastener_holes_are_not(drawing, outlines):
    space = drawing.modelspace()
    add_lines(space, BOX)
    add_lines(space, SLOT)
    space.add_circle((200, 100), 30, {"layer": "INNER"})
    space.add_circle((200, 100), 10)
    space.add_lwpolyline([(20, 20, 1), (32, 20, 1)], "xyb", close=True)
    space.add_circle((100, 150), 40, {"layer": "Cotations"})
    best = outlines()[0]
    assert best.area == pytest.approx(300 * 200 - 80 * 20 - math.pi * 30**2)
    assert {(170, 100, 1), (230, 100, 1)} in map(set, best.openings)


@pytest.mark.parametrize(
    "attributes",
    [{"linetype": "BROKEN"}, {"layer": "behind"}, {"invisible": 1}, {"layer": "Defpoints"}],
)
def test_what_is_dashed_or_unseen_is_left_out(drawing, outlines, attributes):
    drawing.linetypes.add("Broken", [3, 2, -1])
    drawing.layers.add("BEHIND", linetype="Broken")
    drawing.modelspace().add_lwpolyline(SLOT, close=True)
    drawing.modelspace().add_lwpolyline(BOX, close=True, dxfattribs=attributes)
    (outline,) = outlines()
    assert outline.size == (80, 20)


def test_a_block_array_has_all_its_copies(drawing, outlines):
    drawing.blocks.new("Slot", base_point=(50, 50)).add_lwpolyline(SLOT, close=True)
    add_lines(drawing.modelspace(), BOX)
    drawing.modelspace().add_blockref("SLOT", (20, 20)).grid((3, 2), (50, 150))
    best = outlines()[0]
    corners = {min(opening) for opening in best.openings}
    assert corners == set(itertools.product((20, 170), (20, 70, 120)))


@pytest.mark.parametrize(("xscale", "tolerance"), [(-1, 1e-9), (2, 3e-4)])
def test_arcs_follow_a_block_that_is_mirrored_or_stretched(drawing, outlines, xscale, tolerance):
    corners = [(0, 0, 0), (300, 0, 1), (300, 200, 0), (0, 200, 0)]
    drawing.blocks.new("part").add_lwpolyline(corners, "xyb", close=True)
    drawing.modelspace().add_blockref("part", (7, 9), {"xscale": xscale, "rotation": 90})
    area = abs(xscale) * (300 * 200 + math.pi * 100**2 / 2)
    assert outlines()[0].area == pytest.approx(area, rel=tolerance)


def test_a_hatch_alone_is_an_outline_as_gdal_writes_one(drawing, outlines):
    paths = drawing.modelspace().add_hatch().paths
    paths.add_polyline_path(BOX)
    paths.add_polyline_path(SLOT, flags=0)
    assert outlines()[0].area == 300 * 200 - 80 * 20


def test_an_ellipse_and_a_spline_are_followed(drawing, outlines):
    drawing.modelspace().add_ellipse((0, 0), (300, 0), 0.5)
    drawing.modelspace().add_open_spline([(0, 0), (50, 60), (100, 0)], degree=2)
    drawing.modelspace().add_line((0, 0), (100, 0))
    parabola = 2 / 3 * 100 * 30
    assert outlines()[0].area == pytest.approx(math.pi * 300 * 150 - parabola, rel=1e-3)


@pytest.mark.parametrize(("copies", "message"), [(1, "holds itself"), (30_000, "holds too much")])
def test_blocks_without_end_are_refused(drawing, outlines, copies, message):
    drawing.blocks.new("loop").add_blockref("loop", (0, 0)).grid((copies, copies), (1, 1))
    drawing.modelspace().add_blockref("loop", (0, 0))
    with pytest.raises(InputError, match=message):
        outlines()


def test_a_file_that_is_cut_short_is_refused(path):
    data = (CASES / "cut-out.dxf").read_bytes()
    path.write_bytes(data[: data.rindex(b"LWPOLYLINE")])
    with pytest.raises(InputError, match="damaged"):
        read_outlines(path)


def test_our_own_plan_gives_its_plate_first(path, qapp):
    joint = joints.heel()
    joint = replace(joint, plate=replace(joint.plate, outline=BOX, openings=[SLOT]))
    export_plan(Project((joint,)), path)
    best = read_outlines(path)[0]
    assert (best.layer, best.area) == ("PLATE", pytest.approx(300 * 200 - 80 * 20))


def test_the_straight_segments_of_a_drawing(drawing, path):
    drawing.units = 6
    drawing.modelspace().add_lwpolyline([(0, 0, 0), (3, 0, 1), (3, 2, 0)], "xyb", close=True)
    drawing.saveas(path)
    assert read_drawing(path).segments() == (((0, 0), (3000, 0)), ((3000, 2000), (0, 0)))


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
