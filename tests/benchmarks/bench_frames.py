"""Time a drag in the real window, from each mouse-move event to its painted frame.

A corner fastener is dragged in and out of its permitted area, so the plate's outline, the verdict
and the results panel all change. Only moves that changed the joint count. The moves follow each
other at once, so the full checks that come ten times a second fall inside the timed frames, or
compete with them for the interpreter where they are slow enough to go to a thread.
"first" is the press and the first move together, after the pointer has paused on the fastener.
Beside it, a bare Qt scene of the same size moves one of the same fasteners and repaints, with no
check at all.

The apex of a sized W truss is then dragged in the same way, with each diagram following it.

`--against FOLDER` runs this benchmark and that of another copy of the project in turns.
"""

import argparse
import gc
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtTest import QSignalSpy, QTest
from PySide6.QtWidgets import QApplication, QGraphicsItem, QGraphicsScene, QGraphicsView

from core.model import Basis, Project, SizingRules
from core.sizing.truss import size_truss
from core.truss import TrussKind, new_truss
from gui.shell.application import Session, start_application
from gui.truss.stage import Display
from tests.benchmarks.joints import knee_28, large_splice
from tests.gui.canvas.hand import Hand

FRAMES = 300
TRUSS_FRAMES = 80
PAUSE_MS = 150
"""Between the pointer's arrival on a fastener and the press."""
TURNS = 3
HEADS = ("median", "95%", "worst", "CPU 95%", "first", "bare", "bare 95%", "target")
SIZE = (1366, 768)


class PaintCounter(QObject):
    def __init__(self, widget):
        super().__init__(widget)
        self.count = 0
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self.count += event.type() is QEvent.Type.Paint
        return False


def wander(start, reach):
    """A rosette about `start`, which never comes back to the same place."""
    turn = np.arange(1, FRAMES + 1) * 0.93
    radius = reach * (0.6 + 0.4 * np.sin(turn * 0.11))
    return start + radius[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])


def timed(step, painted):
    """Milliseconds on the clock and of processor time, for a step that must paint a frame."""
    frames, start = painted.count, np.array([time.perf_counter(), time.thread_time()])
    step()
    while painted.count == frames:
        QApplication.processEvents()
    return 1000 * (np.array([time.perf_counter(), time.thread_time()]) - start)


def take_hold(window, joint):
    """A hand over the last fastener of the first group, and the path on which to drag it."""
    window.document.reset(Project((joint,)))
    QApplication.processEvents()
    hand = Hand(window.canvas)
    start = hand.fastener(0, joint.groups[0].count - 1)
    reach = max(10 * joint.groups[0].fastener.d, 12 / window.canvas.stage.camera.scale)
    hand.move(start)
    return hand, start, wander(start, reach)


def let_go(hand, start):
    hand.keys("Esc")
    hand.release(start)
    hand.move(start + 10_000)


def drag_frames(window, joint):
    """The time of the first frame and of the others, and the full checks made in a second."""
    hand, start, path = take_hold(window, joint)
    painted = PaintCounter(window.canvas.view)
    moves, checks = QSignalSpy(hand.document.previewed), QSignalSpy(hand.document.caught_up)
    pause = QEventLoop()  # QTest.qWait would keep the interpreter from the other threads.
    QTimer.singleShot(PAUSE_MS, pause.quit)
    pause.exec()
    press = timed(lambda: hand.push(start), painted)
    times, began = [], time.perf_counter()
    for point in path:
        before = moves.count()
        elapsed = timed(lambda point=point: hand.move(point), painted)
        if moves.count() > before:
            times.append(elapsed)
    rate = checks.count() / (time.perf_counter() - began)
    let_go(hand, start)
    assert len(times) > FRAMES * 0.8, "the drag did not move the fastener"
    return press + times[0], np.array(times[1:]), rate


def paced_drag(window, joint):
    """A second's drag at a screen's pace, pressed at once: its first frame, and the share busy."""
    hand, start, path = take_hold(window, joint)
    began = time.perf_counter()
    hand.push(start)
    hand.move(path[0])
    first, began, used = time.perf_counter() - began, time.perf_counter(), time.thread_time()
    for number, point in enumerate(path[1:61]):
        time.sleep(max(began + number / 60 - time.perf_counter(), 0))
        hand.move(point)
    busy = (time.thread_time() - used) / (time.perf_counter() - began)
    let_go(hand, start)
    return 1000 * first, busy


def truss_frames(window, display):
    """The time of the first frame and of the others. Each analyses the truss anew."""
    pane = window.truss_view
    pane.toolbox.show(display)
    while pane.findings.result is None:
        QApplication.processEvents()
    hand, start = Hand(pane), np.array(pane.stage.truss.node("C").at)
    painted = PaintCounter(pane.view)
    hand.move(start)
    press, path = timed(lambda: hand.push(start), painted), wander(start, 600)[:TRUSS_FRAMES]
    times = [timed(lambda point=point: hand.move(point), painted) for point in path]
    let_go(hand, start)
    return press + times[0], np.array(times[1:])


def report_truss(window):
    basis = Basis(sizing=SizingRules())
    truss = size_truss(new_truss(TrussKind.W), basis).truss
    window.document.reset(Project(basis=basis, trusses=(truss,)))
    window.activateWindow()
    QApplication.processEvents()
    count = len(window.truss_view.findings.analysis.combinations)
    print(f"\nW truss, {count} combinations")
    print(f"{'on show':<20}" + "".join(f"{head:>9}" for head in HEADS[:5]))
    for display in Display:
        first, frames = truss_frames(window, display)
        clock = np.percentile(frames[:, 0], (50, 95, 100))
        figures = (*clock, np.percentile(frames[:, 1], 95), first[0])
        print(f"{display.name:<20}" + "".join(f"{figure:>9.1f}" for figure in figures))


def bare_frames(window):
    camera, scene = window.canvas.stage.camera, QGraphicsScene()
    scene.setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
    scene.setSceneRect(0, 0, camera.width, camera.height)
    for x, y in camera.to_screen(np.vstack([g.xy for g in window.document.result.groups])):
        item = scene.addEllipse(-3, -3, 6, 6, brush=Qt.GlobalColor.darkGreen)
        item.setPos(x, y)
    item.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIsMovable)
    view = QGraphicsView(scene)
    view.setRenderHint(QPainter.RenderHint.Antialiasing)
    view.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
    view.resize(camera.width + 4, camera.height + 4)
    view.show()
    QTest.qWaitForWindowExposed(view)
    painted, start = PaintCounter(view.viewport()), np.array(item.pos().toTuple())
    times = [timed(lambda p=p: item.setPos(QPointF(*p)), painted) for p in wander(start, 20)]
    view.close()
    return np.array(times)


def peak_megabytes():
    if sys.platform == "win32":
        return float("nan")
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def report(window):
    window.document.reset(Project((knee_28(30),)))
    QApplication.processEvents()
    view = window.canvas.view
    print(f"{QApplication.platformName()}, view of {view.width()} x {view.height()} px; in ms")
    print(f"{'fasteners x cases':<20}" + "".join(f"{head:>9}" for head in HEADS))
    medians, remarks = [], []
    for name, joint, target in (
        ("splice, 200 x 30", large_splice(200, 30), 16),
        ("splice, 2000 x 30", large_splice(2000, 30), 100),
        ("knee, 28 x 30", knee_28(30), 16),
    ):
        window.activateWindow()
        first, frames, checks = drag_frames(window, joint)
        clock = np.percentile(frames[:, 0], (50, 95, 100))
        bare = np.percentile(bare_frames(window)[:, 0], (50, 95))
        figures = (*clock, np.percentile(frames[:, 1], 95), first[0], *bare, target)
        print(f"{name:<20}" + "".join(f"{figure:>9.1f}" for figure in figures))
        medians.append(clock[0])
        unprepared, busy = paced_drag(window, joint)
        remarks.append(
            f"{name}: mean frame {frames[:, 0].mean():.1f} ms, {checks:.0f} full checks a second; "
            f"at 60 moves a second, {busy:.0%} busy; first frame with no pause, {unprepared:.0f} ms"
        )
    print(*remarks, sep="\n")
    print(f"2000 fasteners cost {medians[1] / medians[0]:.1f} times 200 (target 15)")
    print(f"peak memory {peak_megabytes():.0f} MB (target 500)")


def table_in(folder, *options):
    """The rows of the benchmark's table in a copy of the project, run in a process of its own."""
    command = [sys.executable, "-m", "tests.benchmarks.bench_frames", *options]
    output = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout
    print(f"{folder}:\n{output}", flush=True)
    return {
        line[:20].strip(): list(map(float, line[20:].split())) for line in output.splitlines()[2:5]
    }


def compare(other):
    here = Path(__file__).resolve().parents[2]
    turns = [(table_in(other), table_in(here, "--joints")) for _ in range(TURNS)]
    print(f"other / this, in ms: the means of {TURNS} turns")
    for name in turns[0][0]:
        old, new = np.mean([[table[name] for table in turn] for turn in turns], axis=0)
        columns = map(HEADS.index, ("median", "95%", "CPU 95%", "first"))
        ratios = (
            f"{HEADS[i]} {old[i]:.1f} / {new[i]:.1f} = {old[i] / new[i]:.1f}" for i in columns
        )
        print(f"{name:<20}" + ";  ".join(ratios))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", metavar="FOLDER", type=Path)
    parser.add_argument("--joints", action="store_true", help="the joints alone")
    parser.add_argument("--truss", action="store_true", help="the truss alone")
    options = parser.parse_args()
    if options.against:
        compare(options.against)
        return
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys():
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["GOUSSET_HOME"] = folder
        application = start_application()
        session = Session(language="en")
        session.window.showNormal()
        session.window.resize(*SIZE)
        QTest.qWaitForWindowExposed(session.window)
        # Both as `gui.shell.application.run` does.
        gc.freeze()
        sys.setswitchinterval(0.0003)
        if not options.truss:
            report(session.window)
        if not options.joints:
            report_truss(session.window)
        session.window.close()
        application.processEvents()


if __name__ == "__main__":
    main()
