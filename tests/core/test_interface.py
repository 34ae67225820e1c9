import re
import shutil
from pathlib import Path

import core
from resources import FOLDER

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")


def test_every_public_name_exists():
    assert [getattr(core, name).__name__ for name in core.__all__] == core.__all__


def test_the_documented_script_runs(tmp_path, monkeypatch, capsys, qapp):
    shutil.copy(FOLDER / "examples" / "heel.toml", tmp_path)
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert "lateral tie True" in capsys.readouterr().out
    assert core.read_project("sized.toml").joints[0].count == 18
    assert "FASTENERS" in Path("plan.dxf").read_text(encoding="utf-8")
