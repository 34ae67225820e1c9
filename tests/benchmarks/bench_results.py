"""What the results panel adds to a frame of a drag: its update and repaint, without the checks."""

import os
import statistics
import time

from PySide6.QtWidgets import QApplication

from core.model import Project
from gui.document.open_project import Document
from gui.results import ResultsPanel
from gui.widgets.theme import Theme, apply_theme
from tests.benchmarks.bench_check import dragged
from tests.benchmarks.joints import knee_28, large_splice
from tests.joints import apex

FRAMES = 300


def frame_times(application, joint):
    """CPU milliseconds. The result is worked out before the clock starts."""
    document = Document(Project((joint,)))
    panel = ResultsPanel(document)
    panel.resize(320, 620)
    panel.show()
    application.processEvents()
    document.highlight_check(document.result.governing)
    times = []
    for step in range(FRAMES):
        document.blockSignals(True)
        document.preview(dragged(joint, 3 * step))
        assert document.result.checks
        document.blockSignals(False)
        start = time.thread_time()
        document.catch_up()
        application.processEvents()
        times.append(1000 * (time.thread_time() - start))
    panel.close()
    return times


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    apply_theme(Theme.LIGHT)
    print(f"{'joint':<22}{'median':>10}{'95%':>10}")
    for name, joint in (
        ("apex, 24 x 1", apex()),
        ("splice, 200 x 30", large_splice(200, 30)),
        ("splice, 2000 x 30", large_splice(2000, 30)),
        ("knee, 28 x 30", knee_28(30)),
    ):
        times = frame_times(application, joint)
        high = statistics.quantiles(times, n=20)[-1]
        print(f"{name:<22}{statistics.median(times):>7.2f} ms{high:>7.2f} ms")


if __name__ == "__main__":
    main()
