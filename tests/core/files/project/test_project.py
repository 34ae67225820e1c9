import math
import re
from collections import defaultdict
from dataclasses import MISSING, fields, is_dataclass, replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core import model
from core.checks import check_joint
from core.commands.printing.result_json import results_data
from core.files import dump_project, parse_project, read_project, write_project
from core.model import Circle, Duration, Forces, Load, Points, Project
from core.model.edits import turned, with_member, with_pattern
from tests import joints

FOLDER = Path(__file__).parents[3] / "fixtures" / "format1"
FIXTURES = sorted(FOLDER.parent.glob("format*/*.toml"))
APEX = (FOLDER / "apex.toml").read_text(encoding="utf-8").replace("truss", "ferme à poinçon")


def results(project):
    return results_data([check_joint(joint, project.basis) for joint in project.joints])


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: f"{path.parent.name} {path.stem}")
def test_a_file_opens_and_saving_changes_nothing(path, tmp_path):
    project = read_project(path)
    write_project(project, tmp_path / "saved.toml")
    saved = read_project(tmp_path / "saved.toml")
    assert saved == project
    assert results(saved) == results(project)


def test_the_apex_file_is_the_guides_apex():
    assert read_project(FOLDER / "apex.toml").joints == (joints.apex(),)


def test_a_saved_file_reads_like_the_examples():
    assert dump_project(parse_project(APEX)) == APEX.split("\n", 1)[1].replace("6.0", "6")


def test_special_forms_mean_what_the_manual_says():
    project = read_project(FOLDER / "every-key.toml")
    heel, splice, knee = project.joints
    assert (project.date, project.revision) == ("2026-03-02", "2")
    assert project.basis.factors.k_cr == 0.6
    assert [member.butts for member in heel.members] == [(), ("tie",), ("tie", "post")]
    assert heel.groups[0].pattern.stagger == 4.5
    assert (heel.groups[0].fastener.My, heel.groups[0].fastener.ftens) == (3700, 5300)
    assert heel.loads[0].on("rafter") == Forces("rafter", 14593, 1379)
    assert heel.loads[1].on("rafter").M == 250_000
    assert splice.plate.material == model.Steel("S420", 420, 520, 16)
    assert splice.members[0].grade.E0mean == 13800
    assert knee.members[1].angle == pytest.approx(math.degrees(math.atan(1 / 4)))
    assert knee.groups[0].fastener.bolt_class == "8.8"
    assert knee.groups[0].pattern == model.Circles((Circle(440, 16), Circle(320, 12, 15)), (10, -5))
    assert knee.loads[0].forces[0].M == 45e6


def collect_used_fields(value, used):
    if isinstance(value, tuple):
        for item in value:
            collect_used_fields(item, used)
    elif is_dataclass(value):
        for field in fields(value):
            held = getattr(value, field.name)
            default = field.default if field.default_factory is MISSING else field.default_factory()
            used[type(value).__name__, field.name] |= held != default
            collect_used_fields(held, used)


def test_the_fixtures_set_every_field_of_the_model():
    """With the round trip above, this proves that a file can hold all of a document."""
    used = defaultdict(bool)
    collect_used_fields(tuple(map(read_project, FIXTURES)), used)
    only_in_tabulated_grades = {("Panel", "caveat"), ("Panel", "covered")}
    assert {name for name, is_used in used.items() if not is_used} == only_in_tabulated_grades


@pytest.mark.parametrize("seed", range(25))
def test_random_joints_come_back_exactly(seed):
    joint = turned(joints.random_joint(seed), seed * 7.3)
    free = Points(tuple(map(tuple, joint.groups[0].points / 3)))
    project = Project((joint, with_pattern(replace(joint, name="free"), 0, free)))
    text = dump_project(project)
    assert parse_project(text) == project
    assert max(map(len, text.splitlines())) <= 100


def test_forces_keep_the_digits_that_were_typed():
    forces = (Forces("king post", 10390, 0.1, 1_100_000), Forces("left rafter", 4350, 1005))
    joint = replace(joints.apex(), loads=(Load("ULS", Duration.SHORT, forces),))
    text = dump_project(Project((joint,)))
    assert "{ N = 10.39, V = 0.0001, M = 1.1 }" in text
    assert "{ N = 4.35, V = 1.005 }" in text


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.text(min_size=1, max_size=12).filter(lambda name: name.strip() and name != "plate"))
def test_any_name_comes_back(name):
    joint = joints.lap(replace(joints.M12, name=name))
    joint = with_member(joint, "outer", replace(joint.members[0], name=name))
    project = Project((replace(joint, name=name),), title=name)
    assert parse_project(dump_project(project)) == project


def with_shouted_keys(text):
    return re.sub(r"\b[a-z_0-9]+(?= = [^{])|(?<=\[)joint[.\w]*", lambda key: key[0].upper(), text)


@pytest.mark.parametrize(
    "data",
    [
        *(APEX.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        *(APEX.encode(name) for name in ("utf-32", "cp1252", "mac_roman", "cp850")),
        APEX.encode().replace("ç".encode(), b"\xe7", 1),
        APEX.replace("\n", "\r\n").encode(),
        APEX.replace("\n", "\r").encode(),
        APEX.replace("format = 1", "format\xa0=\xa01").encode(),
        with_shouted_keys(APEX).encode(),
        APEX.replace('"smooth nail"', '"Smooth  Nail"').replace("C18", "c 18").encode(),
        APEX.replace('butts = "king post"', 'butts = "King Post"').encode(),
        APEX.replace("= 75", '= "7,5 cm"').replace("10.39", '"1 039 daN"').encode(),
        APEX.replace("rows = 4", "rows = 4.0").encode(),
    ],
    ids=lambda data: "",
)
def test_files_as_people_save_them_give_the_clean_project(data, tmp_path):
    (tmp_path / "apex.toml").write_bytes(data)
    assert read_project(tmp_path / "apex.toml") == parse_project(APEX)
