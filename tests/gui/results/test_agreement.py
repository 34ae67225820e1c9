"""The window, `check --json` and the note show the same results."""

import json
import re
from html import unescape

import pytest

from core.files import read_project, write_project
from core.model import Project
from core.output.note import export_note
from gui.results import ResultsPanel, WorkingPanel
from gui.results.rows import Style
from main import main
from tests.joints import random_joint
from tests.whole_joints import joint_examples


def plain(markup):
    return " ".join(unescape(re.sub("<[^>]*>", "", markup.replace("<br>", " "))).split())


def agrees(figure, check, step):
    """A printed utilisation is the JSON's, rounded, and on the same side of 1."""
    return (float(figure) <= 1) == check["passes"] and (
        abs(float(figure) - check["utilisation"]) <= step
    )


@pytest.fixture(params=[*joint_examples(), *range(6)], ids=lambda p: getattr(p, "stem", str(p)))
def path(request, tmp_path):
    if isinstance(request.param, int):
        write_project(Project((random_joint(request.param),)), tmp_path / "random.toml")
        return tmp_path / "random.toml"
    return request.param


@pytest.fixture
def data(path, capsys, monkeypatch):
    monkeypatch.setattr("sys.argv", ["main.py", "check", str(path), "--json"])
    main()
    return json.loads(capsys.readouterr().out)["joints"][0]


@pytest.fixture
def note(path, tmp_path):
    export_note(read_project(path), tmp_path / "note.html", joints=[0])
    return (tmp_path / "note.html").read_text(encoding="utf-8")


def test_the_note_concludes_each_check_as_the_json_does(data, note):
    assert ("<strong>PASSES</strong>" in note) == data["passes"]
    endings = re.findall(r"<h4[^>]*>5\.\d.*?<p>(.*?)</p>", note, re.DOTALL)
    left = [plain(ending) for ending in endings]
    assert len(left) == len(data["checks"])
    for check in data["checks"]:
        message = " ".join(check["message"].replace("_", "").split())
        verdict = "Passes" if check["passes"] else "Fails"
        left.remove(
            next(
                text
                for text in left
                if text.startswith(message)
                and verdict in text
                and all(agrees(f, check, 0.001) for f in re.findall(r"η = ([\d.]+)", text))
            )
        )


def test_the_window_shows_the_jsons_figures_and_the_notes_working(
    path, data, note, qtbot, document_of
):
    document = document_of(read_project(path))
    panel, working = ResultsPanel(document), WorkingPanel(document)
    for widget in (panel, working):
        qtbot.addWidget(widget)
        widget.resize(700, 300)
        widget.refresh()
    assert panel.banner.verdict.passes == data["passes"]
    failures, printed = 0, plain(note)
    for index, row in enumerate(panel.checks.rows):
        if row.check is None:
            continue
        check, look = (
            data["checks"][document.result.checks.index(row.check)],
            panel.checks.look(index),
        )
        failures += look.style is Style.FAILURE
        if look.figure[:1].isdigit():
            assert agrees(look.figure, check, 0.005)
        document.highlight_check(row.check)
        working.refresh()
        last = " ".join(working.browser.toPlainText().split()).partition("Utilisation ")[2]
        assert last in printed
    assert failures == sum(not check["passes"] for check in data["checks"])
