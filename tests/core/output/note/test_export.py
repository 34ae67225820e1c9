import re
import subprocess
from dataclasses import replace
from html.parser import HTMLParser

import pytest

from core.files import read_project
from core.language import set_language
from core.model import Grid, InputError, Joint, Project
from core.model.edits import with_member
from core.output.note import export_note
from core.progress import Cancelled
from tests.joints import apex, heel, splice
from tests.tools import require_tools
from tests.whole_joints import joint_examples

pytestmark = pytest.mark.usefixtures("qapp")


def pdf_pages(project, tmp_path, **options):
    require_tools("pdftotext")
    export_note(project, tmp_path / "note.pdf", **options)
    command = ["pdftotext", "-layout", "-enc", "UTF-8", str(tmp_path / "note.pdf"), "-"]
    text = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    pages = [[" ".join(line.split()) for line in page.splitlines()] for page in text.split("\f")]
    return [[line for line in page if line] for page in pages[:-1]]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("path", joint_examples(), ids=lambda path: path.stem)
def test_the_pages_of_each_example(path, language, tmp_path):
    set_language(language)
    project = read_project(path)
    pages = pdf_pages(project, tmp_path, joints=[0])
    assert pages[1][1] == {"en": "1 Inputs", "fr": "1 Données"}[language]
    for number, page in enumerate(pages, 1):
        assert f"{project.joints[0].name} – " in page[0]
        assert re.search(rf"page {number} (of|sur) {len(pages)}$", page[-1])
        assert not re.match(r"\d(\.\d+\.\d+)? [A-Z][a-zé]", page[-2]), "a heading at the foot"


def test_a_failing_joint_is_stamped_on_every_page_and_its_summary_keeps_to_one(tmp_path):
    joint = splice(pattern=Grid(12, 3, 10, 19, (15, 0)), N=90_000, V=40_000)
    pages = pdf_pages(Project((joint,)), tmp_path)
    assert all(page[0].endswith("Splice – FAILS") for page in pages)
    assert pages[1][1] == "1 Inputs"
    assert not any(
        re.search(r"(?<![\d.] )(?<![\d.])999(\.0+)?(?![\d.])", " ".join(p)) for p in pages
    )


def test_a_project_opens_with_every_verdict(tmp_path):
    first = pdf_pages(Project((apex(), Joint("Blank"))), tmp_path)[0]
    assert "FAILS Joints that pass: 1 of 2" in first
    assert any(line.startswith("Apex") and line.endswith("0.988 PASSES") for line in first)


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for key, value in attributes if key in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def test_names_stay_text_and_the_html_needs_no_other_file(tmp_path):
    name = "<u>é & {x}_1</u>"
    joint = with_member(apex(), "king post", replace(apex().member("king post"), name=name))
    joint = replace(joint, name=name, loads=(replace(joint.loads[0], name=name),))
    project = Project((joint,), title=name, author=name)
    export_note(project, tmp_path / "note.HTML")
    page = Page((tmp_path / "note.HTML").read_text(encoding="utf-8"))
    assert {"svg", "sub", "sup"} <= page.tags
    assert not page.tags & {"u", "script", "link", "img"}
    assert name in page.text
    assert all(link.startswith("#") for link in page.links)
    assert name in pdf_pages(project, tmp_path)[0]


@pytest.mark.parametrize("suffix", [".pdf", ".html"])
def test_progress_counts_the_joints_and_a_cancel_keeps_the_old_file(suffix, tmp_path):
    project, path, calls = Project((apex(), heel())), tmp_path / f"note{suffix}", []
    export_note(project, path, progress=lambda *call: calls.append(call))
    assert list(dict.fromkeys(calls)) == [(0, 2), (1, 2), (2, 2)]
    before = path.read_bytes()

    def cancel(done, total):
        if done:
            raise Cancelled

    with pytest.raises(Cancelled):
        export_note(project, path, joints=[1], progress=cancel)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("joints", "name", "cause"),
    [
        ((apex(),), "note.docx", "pdf or .html"),
        ((apex(),), "missing/note.html", "cannot be written"),
        ((), "note.pdf", "no joint"),
    ],
)
def test_bad_requests_say_why(joints, name, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        export_note(Project(joints), tmp_path / name)
