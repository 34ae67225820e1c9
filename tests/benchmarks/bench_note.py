"""Time the calculation note of one joint, checks and file included. The target is 2 s."""

import statistics
import tempfile
import time
from pathlib import Path

from core.files import read_project
from core.files.project.templates import example_paths
from core.model import Project
from core.output.note import export_note
from tests.benchmarks.joints import knee_28, large_splice

RUNS = 3


def projects():
    for path in example_paths():
        yield path.stem, read_project(path)
    yield "knee, 28 x 30", Project((knee_28(30),))
    yield "knee, 28 x 1000", Project((knee_28(1000),))
    yield "splice, 200 x 30", Project((large_splice(200, 30),))
    yield "splice, 2000 x 30", Project((large_splice(2000, 30),))


def seconds(project, path):
    start = time.perf_counter()
    export_note(project, path)
    return (time.perf_counter() - start) / len(project.joint_names)


def main():
    print(f"{'joint':<22}{'PDF, first':>12}{'PDF, median':>13}{'HTML, median':>14}")
    with tempfile.TemporaryDirectory() as folder:
        for name, project in projects():
            pdf, html = (
                [seconds(project, Path(folder, file)) for _ in range(RUNS)]
                for file in ("note.pdf", "note.html")
            )
            medians = f"{statistics.median(pdf):>11.2f} s{statistics.median(html):>12.2f} s"
            print(f"{name:<22}{pdf[0]:>10.2f} s{medians}")
    print("The very first PDF also loads Qt and the typeface.")


if __name__ == "__main__":
    main()
