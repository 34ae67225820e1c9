"""Time each workshop export of one joint, its check and the writing of the file included."""

import statistics
import tempfile
import time
from functools import partial
from pathlib import Path

from core.files.project.templates import templates
from core.model import Project
from core.output import export_cut_files, export_plan, export_template
from tests.benchmarks.joints import knee_28, large_splice
from tests.core.output.workshop.plans import scattered

RUNS = 5
EXPORTS = {
    "plan.dxf": export_plan,
    "plan.pdf": export_plan,
    "a4.pdf": partial(export_plan, paper="A4"),
    "plan.svg": export_plan,
    "holes.csv": export_plan,
    "1to1.pdf": export_template,
    "cut files": export_cut_files,
}


def median_ms(export, project, path):
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        export(project, path)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def main():
    projects = {each.key: each.project() for each in templates() if each.key != "blank"}
    projects["knee, 28 x 30"] = Project((knee_28(30),))
    projects["splice, 200 x 30"] = Project((large_splice(200, 30),))
    projects["splice, 2000 x 30"] = Project((large_splice(2000, 30),))
    projects["200 scattered"] = Project((scattered(200),))
    print(f"{'ms, median of 5':<18}" + "".join(f"{name:>10}" for name in EXPORTS))
    with tempfile.TemporaryDirectory() as folder:
        for name, project in projects.items():
            times = (median_ms(run, project, Path(folder, file)) for file, run in EXPORTS.items())
            print(f"{name:<18}" + "".join(f"{each:>10.0f}" for each in times), flush=True)


if __name__ == "__main__":
    main()
