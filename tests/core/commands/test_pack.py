"""gousset pack, and what `export` says of old files."""

import pytest


def test_a_pack_counts_the_sheets_that_it_is_told_of(gousset, folder):
    outcome = gousset("pack apex.toml -o out --stock 0.5mx300 --kerf 3 --paper a4 --r12")
    assert outcome.status == 0, outcome.err
    # The gusset of the guide's apex is about 357 × 246, so each of the two takes a sheet.
    assert "Sheets of plywood, 12 mm, 500 × 300: 2" in outcome.out
    assert (folder / "out" / "plans.pdf").exists()


def test_a_file_in_the_way_needs_the_option_and_an_input_is_never_replaced(gousset, folder):
    (folder / "note.pdf").write_text("mine")
    outcome = gousset("pack knee.toml -o .")
    assert outcome.status == 2 and "note.pdf" in outcome.err and "--overwrite" in outcome.err
    assert (folder / "note.pdf").read_text() == "mine"
    (folder / "knee.toml").rename(folder / "plans.dxf")
    assert "is an input" in gousset("pack plans.dxf -o . --overwrite").err


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ("--stock 2500", "--stock: give a length and a width"),
        ("--stock 2500xwide", "--stock"),
        ("--stock 25x12", "--stock, length"),
        ("--kerf 90", "--kerf"),
    ],
)
def test_a_bad_sheet_is_refused_by_its_option(gousset, option, words):
    outcome = gousset(f"pack knee.toml -o out {option}")
    assert outcome.status == 2 and words in outcome.err


def test_export_names_the_files_that_it_removes(gousset, folder):
    assert gousset("export knee.toml --cut-files out").status == 0
    text = (folder / "knee.toml").read_text(encoding="utf-8")
    (folder / "knee.toml").write_text(text.replace("264.8", "600"), encoding="utf-8")
    outcome = gousset("export knee.toml --cut-files out")
    assert outcome.status == 1 and outcome.out.count("which was out of date") == 2
    assert all(path.stem.endswith("FAILS") for path in (folder / "out").iterdir())
