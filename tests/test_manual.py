"""Every command that the README and the manual show is run, page by page, in an empty folder."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import tasks
from core.checks import check_joint
from core.commands import run
from core.commands.arguments.parsing import COMMANDS, parse_command
from core.files import parse_project, read_project

ROOT = Path(__file__).parent.parent
PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"(?:\$ )?(?:gousset|python3? main\.py|python3? tasks\.py run)( .*|$)")
PLACEHOLDER = re.compile(r"\b(FILE|OUT|DIR|TABLE|NAME|ARGS|FICHIER)\b|…|\[")


def text_of(page):
    return page.read_text(encoding="utf-8")


def commands_in(lines):
    for line in lines:
        if (match := COMMAND.fullmatch(line.strip())) and not PLACEHOLDER.search(line):
            yield shlex.split(re.split(r" [|>]", match[1])[0], comments=True)


def block_commands(page):
    blocks = (body.replace("\\\n", "") for _, body in FENCED.findall(text_of(page)))
    return list(commands_in(line for body in blocks for line in body.splitlines()))


def tables_shown(page):
    """A csv block is saved under the name that the line before it gives."""
    return re.findall(r"`([\w-]+\.csv)`[^\n]*\n\n```csv\n(.*?)```", text_of(page), re.DOTALL)


@pytest.mark.parametrize("page", [p for p in PAGES if block_commands(p)], ids=lambda p: p.name)
def test_the_commands_of_a_page_run_in_order(page, tmp_path, monkeypatch, capsys, qapp):
    shutil.copytree(ROOT / "resources/examples", tmp_path / "resources/examples")
    shutil.copytree(ROOT / "resources/examples", tmp_path, dirs_exist_ok=True)
    for name, table in tables_shown(page):
        (tmp_path / name).write_text(table, encoding="utf-8")
    monkeypatch.chdir(tmp_path)

    def open_window(path, _):
        return 0 if path is None or read_project(path) else 2

    for words in block_commands(page):
        assert run(words, open_window) == 0, (words, capsys.readouterr().err)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_within_sentences_are_well_formed(page):
    for words in commands_in(re.findall(r"`([^`\n]+)`", FENCED.sub("", text_of(page)))):
        if words[1:] and words[0] in COMMANDS and words[1].endswith(".toml"):
            assert parse_command(words[0], words[1:]).file
    for task in re.findall(r"python3? tasks\.py ([a-z]+)", text_of(page)):
        assert f"tasks.py {task}" in tasks.__doc__
    for name in re.findall(r"(?:tasks\.py benchmark |benchmarks\.bench_)([a-z_]+)", text_of(page)):
        assert (ROOT / f"tests/benchmarks/bench_{name}.py").exists()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", FENCED.sub("", text_of(page)))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_project_on_the_file_format_page_passes():
    (_, text), *_ = FENCED.findall(text_of(ROOT / "docs/file-format.md"))
    project = parse_project(text)
    assert check_joint(project.joints[0], project.basis).passes


def test_the_manual_names_every_key_of_the_file():
    manual = "".join(map(text_of, PAGES))
    fixture = text_of(ROOT / "tests/fixtures/format1/every-key.toml")
    keys = set(re.findall(r"\b(\w+) = (?!\{ [NVM] )", fixture))
    assert {key for key in keys if not re.search(rf"[`{{ ]{key}(`| =)", manual)} == set()
