import json
import shutil
from pathlib import Path

import pytest

from core.files import read_project

FIXTURES = Path(__file__).parents[2] / "fixtures"


@pytest.fixture(autouse=True)
def cases(folder):
    for name in ("tables", "outlines"):
        shutil.copytree(FIXTURES / name, folder, dirs_exist_ok=True)


@pytest.mark.parametrize(
    ("flags", "status", "state"),
    [
        ("", 0, "compression"),
        ("--from pynite", 1, "tension"),
        ("--compression-positive", 1, "tension"),
        ("--from pynite --tension-positive", 0, "compression"),
    ],
)
def test_the_sign_of_n_is_said_and_can_be_flipped(gousset, flags, status, state):
    outcome = gousset(f"check splice.toml --loads pynite.csv {flags}")
    assert outcome.status == status
    assert f'-60.0 in row 2 puts "1" in {state}' in outcome.err


def test_nodes_bars_and_durations_are_given_once(gousset, folder):
    rows = ["Bar/Node/Case;FX [kN]", "12/ 7/ 5 (C);60", "13/ 7/ 5 (C);60", "14/ 7/ 5 (C);0"]
    (folder / "forces.csv").write_text("\n".join(rows), encoding="utf-8")
    links = "--node 7=2 --bar 12=1 --bar 13=2/2 --bar 14="
    assert "--duration" in gousset(f"check splice.toml --loads forces.csv {links}").err
    gousset(f"size splice.toml --loads forces.csv {links} --duration court -o linked.toml")
    assert read_project(folder / "linked.toml").joints[0].frame.node == "7"
    assert gousset("check linked.toml --loads forces.csv").status == 0


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--duration brief", '--duration: "brief" is unknown'),
        ("--duration short --signs 9", "has only 2 sets"),
        ("--signs two", "--signs: must be a whole number"),
        ("--bar 1", "write BAR=MEMBER"),
        ("--bar 1=tie", '--bar: "tie" is unknown'),
        ("--node 1=Ridge", '--node: "Ridge" is unknown'),
        ("--duration short --bar 2=1:back", "only a through member"),
    ],
)
def test_a_bad_answer_is_named(gousset, flags, message):
    outcome = gousset(f"check splice.toml --loads robot.csv {flags}")
    assert (outcome.status, message in outcome.err) == (2, True), outcome.err


def test_the_outline_command(gousset):
    best = json.loads(gousset("outline cut-out.dxf --json").out)["outlines"][0]
    assert (best["area_mm2"], best["size_mm"]) == (600 * 200 - 80 * 180, [600, 200])
    assert (len(best["outline"]), len(best["openings"])) == (4, 1)
    assert "Unit: in\n1. 10160 × 5080 mm" in gousset("outline mm-flagged-inches.dxf").out
    assert "400 × 200 mm" in gousset("outline mm-flagged-inches.dxf --unit mm").out
    assert "states no unit" in gousset("outline no-header.dxf").err


def test_a_gap_is_closed_only_on_request(gousset):
    outcome = gousset("outline gap-and-slot.dxf")
    assert (outcome.status, "(0.0; 0.0) mm, 0.20 mm" in outcome.err) == (2, True)
    assert "1. 400 × 200 mm, 78400 mm²" in gousset("outline gap-and-slot.dxf --close-gaps").out
