import os
import subprocess
import sys
from pathlib import Path

import ezdxf

from tests.tools import require_virtual_screen


def test_from_the_apex_to_a_dxf_in_a_real_window(tmp_path):
    require_virtual_screen()
    path = tmp_path / "apex.dxf"
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
    played = subprocess.run(
        [*screen, sys.executable, "-m", "tests.gui.story", path],
        cwd=Path(__file__).parents[3],
        env=os.environ | {"QT_QPA_PLATFORM": "xcb", "QT_QPA_PLATFORMTHEME": "generic"},
        capture_output=True,
        text=True,
    )
    assert played.returncode == 0, played.stdout + played.stderr
    plan = ezdxf.readfile(path).modelspace()
    assert len(plan.query('CIRCLE[layer=="FASTENERS"]')) == int(played.stdout.split()[0])
    assert plan.query("DIMENSION")
