"""Time a drag in the real window, from each mouse-move event to its painted frame.

A corner fastener is dragged in and out of its legal zone, so the plate's outline, the verdict and
the results panel all change. Only moves that changed the joint count. Beside it, a bare Qt scene of
the same size moves one of the same fasteners and repaints, with no check at all.
"""

import gc
import os
import sys
import tempfile
import time

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QGraphicsItem, QGraphicsScene, QGraphicsView

from core.model import Project
from gui.shell.application import Session, start_application
from tests.benchmarks.joints import knee_28, large_splice
from tests.gui.canvas.hand import Hand

FRAMES = 300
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


def drag_frames(window, joint):
    """The time of the drag's first frame, which also finds the zone, and of the others."""
    window.document.reset(Project((joint,)))
    QApplication.processEvents()
    hand, painted = Hand(window.canvas), PaintCounter(window.canvas.view)
    start = hand.fastener(0, joint.groups[0].count - 1)
    reach = max(10 * joint.groups[0].fastener.d, 12 / window.canvas.stage.camera.scale)
    hand.press(start)
    times = []
    for point in wander(start, reach):
        before = hand.joint
        elapsed = timed(lambda point=point: hand.move(point), painted)
        if hand.joint is not before:
            times.append(elapsed)
    hand.keys("Esc")
    hand.release(start)
    assert len(times) > FRAMES * 0.8, "the drag did not move the fastener"
    return times[0], np.array(times[1:])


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
    view = window.canvas.view
    print(f"{QApplication.platformName()}, view of {view.width()} x {view.height()} px; in ms")
    heads = ("median", "95%", "worst", "CPU 95%", "first", "bare", "bare 95%", "target")
    print(f"{'fasteners x cases':<20}" + "".join(f"{head:>9}" for head in heads))
    medians = []
    for name, joint, target in (
        ("splice, 200 x 30", large_splice(200, 30), 16),
        ("splice, 2000 x 30", large_splice(2000, 30), 100),
        ("knee, 28 x 30", knee_28(30), 16),
    ):
        window.activateWindow()
        first, frames = drag_frames(window, joint)
        clock = np.percentile(frames[:, 0], (50, 95, 100))
        bare = np.percentile(bare_frames(window)[:, 0], (50, 95))
        figures = (*clock, np.percentile(frames[:, 1], 95), first[0], *bare, target)
        print(f"{name:<20}" + "".join(f"{figure:>9.1f}" for figure in figures))
        medians.append(clock[0])
    print(f"2000 fasteners cost {medians[1] / medians[0]:.1f} times 200 (target 15)")
    print(f"peak memory {peak_megabytes():.0f} MB (target 500)")


def main():
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys():
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["GOUSSET_HOME"] = folder
        application = start_application()
        session = Session(language="en")
        session.window.showNormal()
        session.window.resize(*SIZE)
        QTest.qWaitForWindowExposed(session.window)
        gc.freeze()  # As `gui.shell.application.run` does.
        report(session.window)
        session.window.close()
        application.processEvents()


if __name__ == "__main__":
    main()
