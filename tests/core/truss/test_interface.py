"""The truss through the names that `core` exports."""

import re

import numpy as np
import pytest

import core
from tests.core.test_interface import PAGE
from tests.trusses import BASIS, fink


def test_the_documented_script_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"## Trusses\n\n```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert capsys.readouterr().out.startswith("True\n")
    project = core.read_project("truss.toml")
    assert all(core.check_joint(joint, project.basis).passes for joint in core.all_joints(project))


def analysis():
    return core.analyse_truss(fink(), BASIS)


@pytest.mark.parametrize(
    ("call", "key"),
    [
        (lambda: core.new_truss("fan"), "kind"),
        (lambda: core.new_truss("W", "9m"), "span"),
        (lambda: core.new_truss("W", pitch=float("nan")), "pitch"),
        (lambda: core.new_truss("W", roof={"roofing": 1}), "roof"),
        (lambda: core.analyse_truss(fink(), None), "basis"),
        (lambda: core.check_truss("fink.toml", BASIS), "truss"),
        (lambda: core.check_truss(fink(), BASIS, progress=3), "progress"),
        (lambda: core.size_truss(fink(), BASIS, cancelled=True), "cancelled"),
        (lambda: core.size_truss(fink(), BASIS, nodes=["Z"]), "nodes"),
        (lambda: core.all_joints(fink()), "project"),
        (lambda: analysis().displacement(3), "node"),
        (lambda: analysis().index([]), "combination"),
        (lambda: analysis().diagram(None), "bar"),
        (lambda: analysis().diagram("tie", 0), "rows"),
        (lambda: analysis().span_forces("tie", [3]), "rows"),
        (lambda: analysis().span_forces("tie", np.array([0.5])), "rows"),
    ],
)
def test_a_wrong_argument_is_named(call, key):
    with pytest.raises(core.InputError, match=f"^{key}: "):
        call()


def test_rows_choose_combinations_and_what_is_shared_is_read_only():
    found = analysis()
    assert found.span_forces("tie", (2, 0)) == pytest.approx(found.span_forces("tie")[[2, 0]])
    assert not found.reactions["A"].flags.writeable
