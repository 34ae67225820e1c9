import json
import re

import pytest
from pytest import approx

from core.files import read_project, write_project
from core.model import Project
from tests.trusses import BASIS, FOLDER, sized_fink


@pytest.fixture(autouse=True)
def files(folder):
    text = (FOLDER / "fink.toml").read_text(encoding="utf-8")
    (folder / "fink.toml").write_text(text, encoding="utf-8")
    (folder / "loose.toml").write_text(text.replace('A = "pin"', 'A = "roller"'), encoding="utf-8")
    write_project(Project(basis=BASIS, trusses=[sized_fink()]), folder / "sized.toml")
    sized = (folder / "sized.toml").read_text(encoding="utf-8")
    unbraced = sized.replace("restraint = 600", "restraint = 9000")
    (folder / "unbraced.toml").write_text(unbraced, encoding="utf-8")


def test_analyse_gives_the_trusss_own_combinations(gousset):
    (truss,) = json.loads(gousset("analyse fink.toml --json").out)["trusses"]
    assert [c["name"] for c in truss["combinations"]] == ["1.35G+1.5S", "G+1.5W", "G+S"]
    service = truss["combinations"][2]
    assert service["reactions"]["A"] == approx([0, 7445, 0], abs=0.5)
    assert service["displacements"]["F"] == approx([0.21, -1.34], abs=0.005)
    assert [len(service["bars"]["tie"]), *service["bars"]["tie"][0]["N"]] == approx(
        [3, 8399, 8399], abs=1
    )
    text = gousset("analyse fink.toml --combination G+1.5W").out
    assert "-1.052 kN" in text and "1.35G" not in text
    assert "no springs yet: A, B, C, D, E, F, G" in text
    assert "await sizing" not in gousset("analyse sized.toml").out


def test_from_a_template_to_a_passing_truss(gousset, folder):
    made = gousset("new w --span 7m --pitch 70% --spacing 0.9m --snow s_k --wind 3 -o new.toml")
    assert made.status == 2 and not (folder / "new.toml").exists()
    made = gousset(
        "new mono-pitch --span 5m --pitch 50% --snow b2 --wind 3 --altitude 300 -o new.toml"
    )
    assert "Snow zone B2, at an altitude of 300 m" in made.out
    assert read_project(folder / "new.toml").trusses[0].node("D").at == approx((5000, 2500))
    assert "q_p = (1 + 7 × I_v)" in gousset("analyse new.toml --verbose").out
    assert gousset("check new.toml").status == 1
    assert gousset("size new.toml -o done.toml").status == 0
    assert gousset("check done.toml").status == 0


def test_check_lists_the_joints_and_the_bars(gousset):
    outcome = gousset("check sized.toml --json")
    data = json.loads(outcome.out)
    assert (outcome.status, data["passes"]) == (0, True)
    assert [joint["name"] for joint in data["joints"]] == [f"T1 {node}" for node in "ABCDEFG"]
    wind = data["joints"][0]["reactions"][1]
    assert wind == {
        "load": "G+1.5W",
        "Fx_N": approx(945),
        "Fy_N": approx(-1052, abs=0.1),
        "M_Nmm": 0,
    }
    assert {"bar-buckling", "deflection"} < {check["id"] for check in data["trusses"][0]["checks"]}
    assert "hold-down force" in gousset("check sized.toml").out
    assert "must be held down" in gousset("check sized.toml --brief").out


def test_a_failing_bar_fails_the_file_though_every_joint_passes(gousset):
    outcome = gousset("check unbraced.toml --json")
    data = json.loads(outcome.out)
    assert all(joint["passes"] for joint in data["joints"])
    assert (outcome.status, data["passes"]) == (1, False)
    assert data["trusses"][0]["advice"]
    assert "Buckling out of the plane, left rafter" in gousset("check unbraced.toml --brief").out
    outcome = gousset("size unbraced.toml -o out.toml")
    assert outcome.status == 1 and "--sections also" in outcome.out


def test_one_joint_of_a_truss_can_be_chosen(gousset, folder):
    outcome = gousset("check sized.toml --joint T1_C --json")
    assert [joint["name"] for joint in json.loads(outcome.out)["joints"]] == ["T1 C"]
    assert "Only the joints" in outcome.err
    assert gousset("size fink.toml --joint T1_B --style fewest -o out.toml").status == 0
    project = read_project(folder / "out.toml")
    assert ([own.node for own in project.trusses[0].particulars], project.basis.sizing.style) == (
        ["B"],
        "fewest",
    )


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("check loose.toml", 'loose.toml, truss "T1": is a mechanism: the node'),
        ("check loose.toml --joint T1_A", "is a mechanism"),
        ("analyse loose.toml", "is a mechanism"),
        ("size loose.toml -o out.toml", "is a mechanism"),
        ("analyse apex.toml", "holds no truss"),
        ("analyse fink.toml --combination snow", "--combination"),
        ("check fink.toml --loads apex.toml", "take their forces from the truss"),
        ("new howe --pitch 75 -o out.toml", "pitch: .* from 10° to 60°, not 75°"),
        ("new howe --span 9 -o out.toml", "--span: .*write 9m"),
        ("new howe --span 900m -o out.toml", "span: must be between"),
        ("new howe --height 2m -o out.toml", "height: follows from"),
        ("new hove -o out.toml", 'did you mean "Howe"'),
        ("new W --wind 7 -o out.toml", "zone: must be between 1 and 4"),
        ("new W -o fink.toml", "--force"),
        ("new missing.dxf -o out.toml", "missing.dxf"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(gousset, folder, line, message):
    outcome = gousset(line)
    assert (outcome.status, (folder / "out.toml").exists()) == (2, False)
    assert re.search(message, outcome.err), outcome.err
