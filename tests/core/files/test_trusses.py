"""Trusses in the project file, and from a drawing."""

import itertools
from dataclasses import replace

import ezdxf
import pytest

from core.files import dump_project, parse_project, read_project
from core.files.project.templates import example_paths
from core.files.truss_lines import read_truss_lines, truss_of_lines
from core.model import InputError, Project
from core.truss import TrussKind, analyse_truss, check_truss, new_truss
from tests.trusses import BASIS, FOLDER, fink, random_truss, sized_fink

FINK = (FOLDER / "fink.toml").read_text(encoding="utf-8")
EVERY_KEY = """
[truss.roof]
roofing = "55 daN/m²"
purlins = 0.1
purlin_spacing = "1.5 m"
ceiling = 0.2
imposed = 1.5
use = "storage"
maintenance = 0.4
altitude = 350
snow = { zone = "c2", s_k = 1, s_Ad = 2, guards = true, exposure = 1.25 }
wind.zone = 2
wind.q_p = 0.7
wind.terrain = "IIIb"
wind.height = "7 m"
wind.length = "20 m"
wind.gable_distance = 0
wind.net = [[1, -1]]

[[truss.action]]
name = "hoist"
kind = "imposed"
case_of = "hoists"
accidental = true
duration = "short"
psi = [1, 0.5, 0]
loads = [
  { node = "F", Fy = -2, M = 0.1 },
  { bar = "tie", at = 4500, Fx = 1 },
  { bar = "tie", q = "30 daN/m", start = 10, end = 900 },
]

[[joint]]
name = "T1 A"
truss = "T1"
node = "a"
holds_moment = true
unfastened = ["tie"]
support = { kind = "pin", length = 100 }
member = [
  { name = "left rafter", housing = 30, notch = "step", contact = true },
  { name = "tie", butts = [], start = -300 },
]
"""


def test_every_key_is_read_and_written_back():
    project = parse_project(FINK + EVERY_KEY)
    (truss,) = project.trusses
    assert (truss.roof.roofing, truss.roof.wind.height, truss.actions[3].loads[2].q) == (
        0.55,
        7000,
        0.3,
    )
    assert (project.joints, truss.actions[3].loads[0].Fy) == ((), -2000)
    assert parse_project(dump_project(project)) == project


def test_any_truss_comes_back_from_its_file():
    trusses = [sized_fink(), random_truss(1), new_truss(TrussKind.PORTAL)]
    project = Project(trusses=[replace(truss, name=f"T{i}") for i, truss in enumerate(trusses)])
    assert parse_project(dump_project(project)) == project


JOINT = '[[joint]]\ntruss = "T1"\nnode = "B"\n'


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("F = [3000, 0]", "F = [3000, 40]", 'bar "tie", nodes: "F" is 40.0 mm out of line'),
        ("F = [3000, 0]", "F = [0, 0]", 'bar "tie": has no length between "A" and "F"'),
        ('"A", "F", "G", "E"', '"A", "G", "F", "E"', '"F" is out of order'),
        ('["B", "F"]', '["B", "X"]', 'bar "left strut", nodes: "X" is unknown'),
        ('["B", "F"]', '["B"]', "needs at least two nodes"),
        ("F = [3000, 0]", "F = [3000]", "nodes, F: must be two numbers"),
        ('E = "roller"', 'Z = "roller"', 'supports: "Z" is unknown'),
        ('E = "roller"', 'E = "wheel"', 'supports, E: "wheel" is unknown'),
        ('bar = "tie", q', 'bar = "ties", q', 'action "G", bar: "ties" is unknown; did you mean'),
        ("q = 0.3", "q = 0.3, end = 9500", 'end: lies beyond the end of "tie"'),
        ('kind = "snow"', 'kind = "snow"\nself_weight = true', "belongs in a permanent action"),
        ('fastener = "nail"', 'fastener = "screw"', 'fastener: "screw" is unknown'),
        ("", JOINT.replace('"B"', '"Q"'), 'node: "Q" is unknown'),
        ("", JOINT.replace("T1", "T2"), 'truss: "T2" is unknown'),
        ("", JOINT + JOINT, '"T1 B" is used twice'),
        (
            "",
            JOINT + 'member = [{ name = "left strut", depth = 90 }]',
            "depth: comes from the truss",
        ),
        (
            "",
            JOINT + 'group = [{ member = "tie", fastener = "nail" }]',
            'joint "T1 B".*"tie" is unknown',
        ),
        ("", JOINT + "support = { length = 90 }", "no support at this node"),
        ("", JOINT + 'load = [{ name = "G" }]', "load: comes from the truss"),
        (
            "",
            JOINT + 'member = [{ name = "left rafter", contact = true }]',
            'joint "T1 B".*no end to bear',
        ),
        (
            "",
            JOINT + 'member = [{ name = "left strut", housing = 900 }]',
            'joint "T1 B".*right through',
        ),
        ("", '[[joint]]\nname = "T1 A"', '"T1 A" is used twice'),
        ("spacing = 1200\n", "roof = { roofing = 0.5 }\n", "spacing: is missing"),
        ("spacing = 1200", "spacing = 1.2", "spacing: must be between 100"),
    ],
)
def test_bad_input_is_named(old, new, message):
    with pytest.raises(InputError, match=message):
        project = parse_project(FINK.replace(old, new) if old else FINK + new)
        analyse_truss(project.trusses[0], BASIS)


def test_a_combination_of_an_unknown_action_is_named():
    (truss,) = parse_project(FINK.replace("W = 1.5", "V = 1.5")).trusses
    with pytest.raises(InputError, match=r'combination "G\+1.5W", factors: "V" is unknown'):
        analyse_truss(truss, BASIS)


def axes_of(truss):
    return {frozenset(truss.node(name).at for name in bar.nodes) for bar in truss.bars}


@pytest.mark.parametrize("span_by_span", [False, True])
def test_a_drawing_in_metres_gives_the_truss_back(tmp_path, span_by_span):
    drawing = ezdxf.new(units=ezdxf.units.M)
    for bar in fink().bars[::-1]:
        points = [(50 + x / 1000, 7 + y / 1000) for x, y in (fink().node(n).at for n in bar.nodes)]
        drawing.modelspace().add_lwpolyline(points if span_by_span else [points[0], points[-1]])
    drawing.modelspace().add_line((50.0002, 7), (53, 7))  # Drawn twice, and a little off.
    drawing.saveas(tmp_path / "axes.dxf")
    truss = read_truss_lines(tmp_path / "axes.dxf")
    assert axes_of(truss) == axes_of(fink())
    assert {truss.node(name).at: kind for name, kind in truss.supports.items()} == {
        (0, 0): "pin",
        (9000, 0): "roller",
    }
    assert (len(truss.bars[0].nodes), analyse_truss(truss, BASIS).reactions["A"][0, 1] > 0) == (
        4,
        True,
    )


@pytest.mark.parametrize("miss", [-5, -2, 2, 5])
def test_a_web_that_only_just_misses_a_rafter_is_joined_to_it(miss):
    corners = [(0, 0), (4000, 2500), (8000, 0), (0, 0)]
    webs = [((4000, 0), (4000, 2500)), ((4000, 0), (6000, 1250 + miss))]
    truss = truss_of_lines([*itertools.pairwise(corners), *webs])
    assert (len(truss.bars), len(truss.joint_nodes), len(truss.nodes)) == (5, 5, 5)


def test_an_overhang_is_not_taken_for_a_support():
    lines = [((0, 0), (8000, 0)), ((-400, -200), (4000, 2000)), ((8400, -200), (4000, 2000))]
    truss = truss_of_lines(lines)
    assert [truss.node(name).at for name in truss.supports] == [(0, 0), (8000, 0)]
    # The rafters come first, so the supports are on them. Battens hold them, as in a template.
    assert [(len(bar.nodes), bar.restraint) for bar in truss.bars] == [
        (3, 600),
        (3, 600),
        (2, 3000),
    ]


@pytest.mark.parametrize("lines", [[], [((0, 0), (9, 0)), ((0, 0), (4.5, 3))]])
def test_a_drawing_with_no_bar_is_refused(lines):
    with pytest.raises(InputError, match="check its unit"):
        truss_of_lines(lines)


def test_the_shipped_truss_passes():
    (path,) = (path for path in example_paths() if path.stem == "w-truss")
    project = read_project(path)
    assert check_truss(project.trusses[0], project.basis).passes
