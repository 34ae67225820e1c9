import random
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.checks import check_joint
from core.files import dump_project, parse_project, read_project
from core.files.decoding import decode
from core.model import InputError

FOLDER = Path(__file__).parents[3] / "fixtures" / "format1"
APEX = (FOLDER / "apex.toml").read_text(encoding="utf-8")
EVERY_KEY = (FOLDER / "every-key.toml").read_text(encoding="utf-8")
POST = 'joint "Apex", member "king post"'
GRID = "grid = { rows = 4, per_row = 3, a1 = 32, a2 = 16, at = [100, 0] }"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("depth = 120", "dept = 120", f'{POST}: "dept" is unknown; did you mean "depth"?'),
        ("depth = 120", "", f"{POST}, depth: is missing"),
        ("depth = 120", "depth = nan", f"{POST}, depth: must be a finite number"),
        ("depth = 120", "depth = -120", f"{POST}, depth: must be greater than zero"),
        ("depth = 120", "depth = true", f"{POST}, depth: must be a number"),
        ("depth = 120", f"depth = {10**400}", f"{POST}, depth: must be a finite number"),
        ("depth = 120", 'depth = "12 kN"', f'{POST}, depth: the unit "kN" does not fit'),
        ("depth = 120", "depth = 120\nDepth = 140", f"{POST}, depth: is given twice"),
        ("depth = 120", "depth = 120\ndepth = 140", "line 25: this key or name is given twice"),
        ('"C18"', '"C81"', f'{POST}, grade: "C81" is unknown'),
        ('"C18"', "C18", "line 23: put text in quotes"),
        ('"C18"', "“C18”", "line 23: use straight quotes"),
        ("d = 3.1", "d = 3,1", "line 9: put a decimal comma or a unit in quotes"),
        ("d = 3.1", "d = 0", 'fastener "nail", d: must be greater than zero'),
        ("rows = 4", "rows = 4.5", "group 1, grid, rows: must be a whole number"),
        ("rows = 4", "rows = true", "group 1, grid, rows: must be a number"),
        ("rows = 4", "rows = 4000", "group 1, grid: 12000 is over the limit of 5000"),
        ("rows = 4", "rows = 4e12", "group 1, grid, rows: must be between 1 and 5000"),
        (GRID, "points = [[0, 0], [1]]", "group 1, points, item 2: must be two numbers"),
        (GRID, f"{GRID}\npoints = []", "group 1: give only one of points, grid and circles"),
        (GRID, f"{GRID}\nat = [0, 0]", "group 1, at: goes with circles"),
        ('fastener = "nail"', 'fastener = "nails"', 'group 1, fastener: "nails" is unknown'),
        ('"short"', '"shrot"', 'duration: "shrot" is unknown; did you mean "short"?'),
        ("10.39", '"10,390"', 'forces, king post, N: "10,390" could be a decimal or thousands'),
        ('{ "king post"', '{ "queen post"', 'load "1.35G+1.5S", forces: "queen post" is unknown'),
        ('name = "right rafter"', 'name = "left rafter"', '"left rafter" is used twice'),
        ("start = -250", 'butts = "left rafter"', "butts: these members form a loop"),
        ("angle = 210", "angle = 90", 'butts: cannot butt "king post", which is parallel'),
        ("= 12\n", "= 12\noutline = [[0,0],[9,9],[9,0],[0,9]]\n", "plate, outline: crosses itself"),
        ("service_class = 2", "", "service_class: is missing"),
        ("service_class = 2", "service_class = 4", "service_class: must be between 1 and 3"),
        ("format = 1", "format = 3\nnovelty = 1", "is in format 3"),
        ("format = 1", "", "is not a Gousset project"),
        ("[[joint]]", "[material.oak]\nfm = 30\n[[joint]]", 'material "oak", family: is missing'),
        (APEX[APEX.index("[[joint]]") :], "", "holds no joint"),
    ],
    ids=lambda text: text[:20],
)
def test_an_error_names_the_file_the_place_and_the_cause(old, new, message, tmp_path):
    path = tmp_path / "bad.toml"
    path.write_text(APEX.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(InputError) as caught:
        read_project(path)
    assert str(caught.value).startswith(str(path))
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ("[[joint]]\n" * 2000, "joint: 2001 is over the limit of 2000"),
        ("[[joint.load]]\n" * 1000, "load: 1001 is over the limit of 1000"),
    ],
    ids=["joints", "loads"],
)
def test_limits_are_refused_before_any_item_is_read(extra, message):
    with pytest.raises(InputError, match=message):
        parse_project(APEX + extra)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (APEX.encode("utf-16")[:-1], "damaged"),
        ('title = "Ферма"'.encode("cp1251"), "save it as UTF-8"),
        (b"a = " + b"[" * 5000, "damaged|not valid TOML"),
    ],
    ids=["picture", "cut short", "cyrillic", "nested"],
)
def test_what_is_not_text_is_refused(data, message):
    with pytest.raises(InputError, match=message):
        parse_project(decode(data))


ODD_VALUES = [
    *("0", "-1", "1e-300", "1e308", "nan", "-inf", "true", '""', '"x"', '"1,5"', "2026-01-01"),
    *("[]", "[[]]", "[1, 2]", "[[1, 2]]", '["tie"]', "{}", "[{}]", "{ a = 1 }", "12:00:00", "7"),
]
VALUES = list(re.finditer(r'(?<== )("[^"]*"|[-\w.]+|\[.*\]$|\{.*\}$)', EVERY_KEY, re.MULTILINE))


def opens_whole_or_is_refused(text):
    try:
        project = parse_project(text)
    except InputError as error:
        assert str(error)
        return None
    assert parse_project(dump_project(project)) == project
    return project


@pytest.mark.parametrize("seed", range(4))
def test_an_odd_value_anywhere_is_refused_or_checked(seed):
    rng = random.Random(seed)
    for value in rng.sample(VALUES, 50):
        text = EVERY_KEY[: value.start()] + rng.choice(ODD_VALUES) + EVERY_KEY[value.end() :]
        if project := opens_whole_or_is_refused(text):
            assert all(check_joint(joint, project.basis).checks for joint in project.joints)


@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(st.integers(0, len(APEX)), st.integers(0, 60), st.binary(max_size=6))
def test_damaged_bytes_are_refused_or_open_whole(start, length, noise):
    data = APEX.encode()
    try:
        text = decode(data[:start] + noise + data[start + length :])
    except InputError:
        return
    opens_whole_or_is_refused(text)


@pytest.mark.parametrize(
    ("old", "new"),
    [('"short"', '"Short-term"'), ('"short"', '"court terme"'), (GRID, f'{GRID}\nto = "Plate"')],
)
def test_another_plain_way_to_say_it_is_no_error(old, new):
    assert old in APEX
    assert parse_project(APEX.replace(old, new)) == parse_project(APEX)
