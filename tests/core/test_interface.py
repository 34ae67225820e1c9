import math
import random
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, is_dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import core
from core.language import Choice, Text
from core.model import Eccentricity
from core.statics.connections import RECENT
from geometry.region import Region
from tests.joints import BASIS, apex, random_joint
from tests.whole_joints import FIXTURES, random_node

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
EVERY_KEY = sorted(FIXTURES.glob("*/every-*key.toml"))


def test_every_public_name_exists():
    assert [getattr(core, name).__name__ for name in core.__all__] == core.__all__


def test_the_documented_script_runs(tmp_path, monkeypatch, capsys, qapp):
    shutil.copy(FIXTURES / "format1" / "heel.toml", tmp_path)
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert "lateral tie True" in capsys.readouterr().out
    assert core.read_project("sized.toml").joints[0].count == 18
    assert "FASTENERS" in Path("plan.dxf").read_text(encoding="utf-8")


def verdict(joint, basis=BASIS):
    result = core.check_joint(joint, basis)
    return [(check.id, check.part, check.utilisation) for check in result.checks]


def forget_everything():
    RECENT.clear()
    modules = [module for name, module in sys.modules.items() if name.startswith(("core", "geo"))]
    for value in (value for module in modules for value in vars(module).values()):
        if isinstance(value, type(cache(print))):
            value.cache_clear()


def test_a_choice_given_as_text_is_that_choice():
    forget_everything()
    as_text = core.check_joint(replace(apex(), eccentricity="included"), BASIS)
    assert as_text.joint.eccentricity is Eccentricity.INCLUDED
    assert as_text.utilisation == pytest.approx(6.38, abs=0.005)
    assert core.check_joint(apex(), BASIS).utilisation == pytest.approx(0.988, abs=5e-4)


def test_a_method_given_as_text_is_that_method():
    """The guide's simplified method gives 27 nails where the fewest are 23."""
    assert core.size_joint(apex(), BASIS, "simplified", everything=True).joint.count == 27


def plain(value):
    """The same model, built from what a script might hand over."""
    if is_dataclass(value) and not isinstance(value, Text):
        return type(value)(**{f.name: plain(getattr(value, f.name)) for f in fields(value)})
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    loose = {bool: np.bool_, int: np.int64, float: np.float64}
    return str(value) if isinstance(value, Choice) else loose.get(type(value), lambda v: v)(value)


def typed(value):
    if is_dataclass(value):
        return [typed(getattr(value, field.name)) for field in fields(value)]
    return [typed(item) for item in value] if isinstance(value, tuple) else (type(value), value)


@pytest.mark.parametrize("path", EVERY_KEY, ids=lambda path: f"{path.parent.name} {path.stem}")
def test_every_model_class_converts_text_lists_and_numpy_numbers(path):
    project = core.read_project(path)
    assert typed(plain(project)) == typed(project)


def models_in(value):
    if isinstance(value, tuple):
        yield from (model for item in value for model in models_in(item))
    elif is_dataclass(value) and not isinstance(value, Text):
        yield value
        yield from models_in(tuple(getattr(value, field.name) for field in fields(value)))


def test_every_field_of_every_model_class_refuses_what_it_cannot_convert():
    projects = tuple(map(core.read_project, EVERY_KEY))
    for model in {type(model): model for model in models_in(projects)}.values():
        for field in fields(model):
            held = getattr(model, field.name)
            wrong = [object(), {"a": 1}]
            wrong += ["banana"] if type(held) is not str and held is not None else []
            wrong += [math.nan, math.inf, True] if type(held) is float else []
            for value in wrong:
                with pytest.raises(core.InputError):
                    replace(model, **{field.name: value})
                    pytest.fail(f"{type(model).__name__}.{field.name} takes {value!r}")


@pytest.mark.parametrize(
    "call",
    [
        lambda _: core.check_joint("apex", BASIS),
        lambda _: core.check_joint(apex(), "EN"),
        lambda _: core.size_joint(apex(), BASIS, "banana"),
        lambda _: core.size_joint(apex(), BASIS, everything="no"),
        lambda _: core.simulate(apex(), None),
        lambda _: core.parse_project(b"format = 1"),
        lambda _: core.read_project(3),
        lambda project: core.write_project(project, None),
        lambda project: core.write_project(project.joints[0], "a.toml"),
        lambda project: core.export_plan(project, 3),
        lambda project: core.export_plan(project, "a.dxf", paper=4),
        lambda project: core.export_plan(project, "a.dxf", joints="0"),
        lambda project: core.export_plan(project, "a.dxf", joints=[7]),
        lambda project: core.export_note(project, None),
        lambda project: core.export_note(project.joints[0], "a.html"),
    ],
)
def test_a_public_function_refuses_what_it_cannot_convert(call, tmp_path, monkeypatch, qapp):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(core.InputError):
        call(core.Project((apex(),)))
    assert not list(tmp_path.iterdir())


def arrays_in(value):
    if isinstance(value, np.ndarray):
        yield value
    elif isinstance(value, tuple | dict):
        items = value.values() if isinstance(value, dict) else value
        yield from (array for item in items for array in arrays_in(item))
    elif is_dataclass(value) or isinstance(value, Region):
        public = {name: held for name, held in vars(value).items() if not name.startswith("_")}
        yield from arrays_in(public)


@pytest.mark.parametrize("seed", range(6))
def test_no_array_of_a_result_can_be_changed(seed):
    result = core.check_joint(random_node(seed) if seed % 2 else random_joint(seed), BASIS)
    arrays = [*arrays_in(result), *(group.forces for group in result.groups)]
    assert len(arrays) > 20
    assert not any(array.flags.writeable for array in arrays)


def test_cold_warm_and_threaded_checks_agree():
    joints = [make(seed) for seed in range(6) for make in (random_joint, random_node)]
    cold = []
    for joint in joints:
        forget_everything()
        cold.append(verdict(joint))
    order = random.Random(0).choices(range(len(joints)), k=40)
    assert [verdict(joints[index]) for index in order] == [cold[index] for index in order]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as threads:
            threaded = list(threads.map(verdict, (joints[index] for index in order)))
    finally:
        sys.setswitchinterval(interval)
    assert threaded == [cold[index] for index in order]
