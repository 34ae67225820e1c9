"""Time from starting `python main.py` to its first painted frame.

Run it as `python -m tests.benchmarks.bench_window`. With no display it paints offscreen.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from core.files import write_project
from core.model import Project
from core.model.errors import MAX_JOINTS
from tests.joints import apex

RUNS = 7
TARGET = 1.5

# The real entry point, with a watcher that reports once the drawing's first paint is over.
CHILD = """
import os, sys, time
import main
from PySide6.QtCore import QEvent, QObject, QTimer
from gui.shell import application

class Watcher(QObject):
    def eventFilter(self, watched, event):
        if event.type() is QEvent.Type.Paint:
            QTimer.singleShot(0, report)
        return False

def report():
    print(time.process_time(), flush=True)
    os._exit(0)

class Watched(application.Session):
    def __init__(self, *arguments):
        super().__init__(*arguments)
        for pane in (self.window.canvas, self.window.truss_view):
            pane.view.installEventFilter(Watcher(self))

application.Session = Watched
main.main()
"""


def start_once(home, arguments):
    """Seconds on the clock, and of processor time."""
    environment = os.environ | {"GOUSSET_HOME": str(home), "PYTHONPYCACHEPREFIX": str(home)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed copy has its bytecode.
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & environment.keys():
        environment["QT_QPA_PLATFORM"] = "offscreen"
    command = [sys.executable, "-c", CHILD, *arguments]
    started = time.perf_counter()
    with subprocess.Popen(
        command, cwd=Path(__file__).parents[2], env=environment, stdout=subprocess.PIPE
    ) as child:
        processor = float(child.stdout.readline())
        return time.perf_counter() - started, processor


def measure(title, home, *arguments, runs=RUNS):
    start_once(home, arguments)  # Fills the disk cache and writes the bytecode.
    clock, processor = zip(*(start_once(home, arguments) for _ in range(runs)), strict=True)
    print(
        f"{title}: median {statistics.median(clock):.2f} s, worst {max(clock):.2f} s, "
        f"processor {statistics.median(processor):.2f} s"
    )


def main():
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        measure(f"The example truss (target {TARGET} s)", home)
        joint = apex()
        joints = tuple(replace(joint, name=f"Joint {n}") for n in range(MAX_JOINTS))
        write_project(Project(joints), home / "large.toml")
        measure(f"A file of {MAX_JOINTS} joints", home, str(home / "large.toml"), runs=2)


if __name__ == "__main__":
    main()
