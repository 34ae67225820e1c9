"""Input that would take minutes or gigabytes is refused before it is read."""

import io
import zipfile
from pathlib import Path

import pytest

from core import export_note, export_plan, parse_project, read_project, write_project
from core.files.outlines.dxf import read_outlines
from core.files.tables.sheets import read_sheets
from core.files.toml_text import dump_toml, parse_toml
from core.model import InputError, Project
from tests import joints

WORKBOOK = Path(__file__).parents[2] / "fixtures" / "tables" / "rfem.xlsx"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2\n" + "a." * 30_000 + "a = 1", "line 2: a key has over 8 parts"),
        ("[" + '"a" . ' * 30_000 + "a]", "line 1: a key has over 8 parts"),
        ("x = {" + "'a'." * 30_000 + "a = 1}", "line 1: a key has over 8 parts"),
        ("x = [" + "1," * 3_000_000 + "]", "too much to be read"),
        ("#" * 17 * 2**20, "too much to be read"),
        ("\xa0x = " + '"\\' * 200_000, "line 1"),
    ],
    ids=lambda text: text[:8],
)
def test_a_project_file_without_bounds(text, message):
    with pytest.raises(InputError, match=message):
        parse_project(text)


def test_dots_in_text_comments_and_numbers_are_no_key():
    dots = "a." * 50
    text = f'a = "{dots}" # {dots}\nb = """\n{dots}"\n"""\nc = [{"1.5, " * 50}]'
    assert parse_toml(text) == {"a": dots, "b": f'{dots}"\n', "c": [1.5] * 50}


def test_a_large_file_is_always_saved_and_opens_on_request(monkeypatch):
    table = {"title": "," * 3_000_001}
    with pytest.raises(InputError, match="GOUSSET_LARGE_FILES"):
        parse_toml(dump_toml(table))
    monkeypatch.setenv("GOUSSET_LARGE_FILES", "1")
    assert parse_toml(dump_toml(table)) == table


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        (b"<row>" + b"<c/>" * 2_000_000 + b"</row>", "holds too much"),
        (b'<row r="1000000"><c><v>1</v></c></row>', "over the limit of 200000"),
        (b'<row><c r="XFD9"><v>1</v></c></row>', "over the limit of 200"),
    ],
    ids=["cells", "rows", "columns"],
)
def test_a_workbook_without_bounds(tmp_path, xml, message):
    data = io.BytesIO()
    with zipfile.ZipFile(WORKBOOK) as old, zipfile.ZipFile(data, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</sheetData>", xml + b"</sheetData>"))
    (tmp_path / "loads.xlsx").write_bytes(data.getvalue())
    with pytest.raises(InputError, match=message):
        read_sheets(tmp_path / "loads.xlsx")


@pytest.mark.parametrize("path", [None, 1, b"a.toml", ["a.toml"], io.StringIO()])
def test_what_is_no_path_is_refused(path, qapp):
    project = Project((joints.apex(),))
    for read in (read_project, read_sheets, read_outlines):
        with pytest.raises(InputError, match="must be a path"):
            read(path)
    for write in (write_project, export_plan, export_note):
        with pytest.raises(InputError, match="must be a path"):
            write(project, path)
