"""What every export promises: whole files, progress, and no need for a display or fonts."""

import os
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from core.model import InputError
from core.output import PLAN_SUFFIXES, export_cut_files, export_plan, export_template
from core.progress import Cancelled
from resources import FOLDER
from tests.core.output.workshop.plans import AWKWARD, project_of, sheets_of, texts
from tests.joints import apex, heel, knee, splice
from tests.tools import require_tools

EXPORTS = [
    *((export_plan, f"plan{suffix}") for suffix in PLAN_SUFFIXES),
    (export_template, "template.pdf"),
    (export_cut_files, "parts"),
]
pytestmark = pytest.mark.usefixtures("qapp")


def output_of(*command, **options):
    return subprocess.run(
        command, check=True, capture_output=True, encoding="utf-8", **options
    ).stdout


@pytest.mark.parametrize(("export", "name"), EXPORTS)
def test_the_chosen_joints_are_exported_with_progress(tmp_path, export, name):
    steps, project = [], project_of(apex(), knee(), splice())
    results = export(project, tmp_path / name, joints=[2, 0], progress=lambda *s: steps.append(s))
    assert [result.joint.name for result in results] == ["Splice", "Apex"]
    assert steps == [(0, 2), (1, 2), (2, 2)]
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(("export", "name"), EXPORTS)
def test_a_cancelled_export_writes_nothing(tmp_path, export, name):
    def cancel(done, total):
        if done:
            raise Cancelled

    with pytest.raises(Cancelled):
        export(project_of(splice(), apex()), tmp_path / name, progress=cancel)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("export", "name"), EXPORTS)
def test_no_joint_and_a_bad_folder_are_refused_in_words(tmp_path, export, name):
    with pytest.raises(InputError, match="no joint"):
        export(project_of(), tmp_path / name)
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot be written"):
        export(project_of(splice()), tmp_path / "file" / name)


def test_an_unknown_format_or_paper_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"plan\.dwg: the name must end in \.dxf"):
        export_plan(project_of(apex()), tmp_path / "plan.dwg")
    with pytest.raises(InputError, match="paper"):
        export_plan(project_of(apex()), tmp_path / "plan.pdf", paper="Letter")


def test_a_template_needs_something_to_mark(tmp_path):
    unsized = replace(heel(), groups=tuple(replace(g, pattern=None) for g in heel().groups))
    with pytest.raises(InputError, match="nothing to draw"):
        export_template(project_of(unsized), tmp_path / "template.pdf")


def test_the_svg_holds_every_sheet_at_true_size_with_names_as_text(tmp_path):
    export_plan(project_of(apex(), title=AWKWARD), tmp_path / "PLAN.SVG", paper="a4")
    root, sheets = (
        ElementTree.parse(tmp_path / "PLAN.SVG").getroot(),
        sheets_of(apex(), "A4", title=AWKWARD),
    )
    written = [element.text for element in root.iterfind(".//{*}text")]
    assert written == texts(*sheets)
    assert AWKWARD.replace("\n", " ") in written
    assert (root.get("width"), root.get("height")) == ("297mm", f"{220 * len(sheets) - 10}mm")


def test_a_pdf_needs_no_display_and_no_installed_font(tmp_path):
    require_tools("pdftotext", "pdffonts", "pdfinfo")
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    bare = {key: value for key, value in os.environ.items() if key not in hidden}
    script = """if True:
        import sys
        from core.files import read_project
        from core.language import set_language
        from core.output import export_plan
        assert not {"PySide6", "ezdxf"} & set(sys.modules)
        set_language("fr")
        export_plan(read_project(sys.argv[1]), sys.argv[2])
    """
    path, example = tmp_path / "plan.pdf", FOLDER / "examples" / "apex.toml"
    bare["FONTCONFIG_FILE"] = str(tmp_path / "fonts.conf")
    output_of(sys.executable, "-c", script, example, path, env=bare, cwd=FOLDER.parent)
    text = output_of("pdftotext", path, "-")
    assert all(word in text for word in ("Échelle", "Ø3,1", "Nomenclature"))
    fonts = output_of("pdffonts", path).splitlines()[2:]
    assert fonts and all("LiberationSans" in font and " yes " in font for font in fonts)
    assert "(A3)" in output_of("pdfinfo", path)
