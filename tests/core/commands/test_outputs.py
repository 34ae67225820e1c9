import ezdxf
import pytest

from core.files import read_project


def test_size_writes_a_project_that_passes(gousset):
    outcome = gousset("size heel.toml -o sized.toml")
    assert (outcome.status, gousset("check sized.toml").status) == (0, 0)
    assert read_project("sized.toml").joints[0].count == 18


def test_the_simplified_method_shows_its_working(gousset):
    outcome = gousset("size apex.toml -o apex.toml --all --method simplified")
    assert read_project("apex.toml").joints[0].count == 27
    assert "m_max = 3" in outcome.out


def test_size_leaves_placed_groups_alone_and_says_so(gousset):
    outcome = gousset("size overloaded.toml -o sized.toml")
    assert (outcome.status, "--all" in outcome.out) == (1, True)
    assert read_project("sized.toml") == read_project("overloaded.toml")


def test_size_gives_1_and_advice_where_no_layout_exists(gousset, folder):
    heel = folder / "heel.toml"
    heel.write_text(heel.read_text("utf-8").replace("length = 45", "length = 27"), "utf-8")
    outcome = gousset("size heel.toml -o sized.toml")
    assert outcome.status == 1
    assert outcome.out.startswith("Heel: no layout was found")
    assert "Advice" in outcome.out


@pytest.mark.parametrize(
    ("command", "name", "start"),
    [
        ("export", "plan.dxf", b"SECTION"),
        ("export --paper a4", "plan.PDF", b"%PDF"),
        ("export", "plan.svg", b"<svg"),
        ("export --template", "template.pdf", b"%PDF"),
        ("report", "note.html", b"<html"),
    ],
)
def test_a_failing_joint_is_still_written(gousset, folder, command, name, start):
    outcome = gousset(f"{command} overloaded.toml -o {name}")
    assert (outcome.status, outcome.err) == (1, "")
    assert start in (folder / name).read_bytes()[:200]


def test_cut_files_need_no_plan(gousset, folder):
    assert gousset("export apex.toml --cut-files shop/parts --r12").status == 0
    versions = {ezdxf.readfile(path).dxfversion for path in (folder / "shop/parts").iterdir()}
    assert versions == {"AC1009"}


def test_the_note_takes_the_simulation_on_request(gousset, folder):
    gousset("report apex.toml -o plain.html")
    assert gousset("report apex.toml -o full.html --simulate").status == 0
    plain, full = ((folder / name).read_text("utf-8") for name in ("plain.html", "full.html"))
    assert ["Nonlinear response" in note for note in (plain, full)] == [False, True]


def test_a_drill_list_never_replaces_the_load_table(gousset, folder):
    table = "combination,duration,member,N\nG,long,king post,1\n"
    (folder / "loads.csv").write_text(table)
    assert gousset("export apex.toml --loads loads.csv -o ./loads.csv").status == 2
    assert (folder / "loads.csv").read_text() == table


def test_examples_keep_a_changed_file_unless_forced(gousset, folder):
    assert gousset("examples new/folder").status == 0
    apex = folder / "new/folder/apex.toml"
    apex.write_text("mine")
    assert "apex.toml, which was changed" in gousset("examples new/folder").err
    assert apex.read_text() == "mine"
    gousset("examples new/folder --force")
    assert read_project(apex).joints[0].name == "Apex"
