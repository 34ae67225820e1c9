"""The first thing that a user does, played by xdotool on a real window.

`test_real_window.py` runs this on a virtual screen, with the DXF's path as its argument.
"""

import subprocess
import sys
import time
from pathlib import Path

from PySide6.QtCore import QPoint, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog

from core.files.project.templates import templates
from gui.dialogs.plan_preview import PlanPreview
from gui.shell.application import Session, start_application
from tests.gui.driving import button

PATIENCE = 40


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)


def move(widget, point=None):
    at = widget.mapToGlobal(point or widget.rect().center()) * widget.devicePixelRatio()
    xdotool("mousemove", at.x(), at.y())


def click(widget, point=None):
    move(widget, point)
    xdotool("click", 1)


def focus(window):
    """There is no window manager to do it."""
    xdotool("windowfocus", window.winId())
    return window.isActiveWindow


def on_canvas(window, member, u, v):
    xy = window.document.joint.member(member).frame.to_global((u, v))
    return QPoint(*window.canvas.stage.camera.to_screen(xy).round().astype(int).tolist())


def story(window, path):
    """Yields what to wait for after each move."""
    document, view = window.document, window.canvas.view
    yield window.windowHandle().isExposed
    yield focus(window)
    assert (document.joint.name, document.result.passes) == ("Apex", True)

    click(view, on_canvas(window, "left rafter", 450, 30))
    yield lambda: document.selection.member == "left rafter"
    angle = window.inputs.pages.pages["members"].widget.form.fields["angle"].line
    click(angle)
    xdotool("key", "ctrl+a", "2", "1", "5", "Return")
    yield lambda: document.joint.member("left rafter").angle == 215

    # The rafter's shear has turned with it, so its force must be worked out again.
    yield lambda: window.joint_results.cures.isVisible()
    assert "balance" in {check.id for check in document.result.failures}
    click(window.joint_results.cures.deduce.button)
    yield lambda: not window.joint_results.cures.isVisible()

    click(button(window.tool_bar, "Size"))
    yield lambda: window.sizer.last is not None
    assert document.result.passes
    sized = document.project

    click(view, on_canvas(window, "king post", 500, 200))
    yield lambda: document.selection.member is None
    u, v = document.joint.groups[0].points[-1]
    move(view, on_canvas(window, "king post", u, v))
    xdotool("mousedown", 1)
    move(view, on_canvas(window, "king post", u + 40, v))
    move(view, on_canvas(window, "king post", 250, 53))
    yield lambda: any(check.id == "edge" for check in document.result.failures)
    assert document.project is sized, "the check fails during the drag, before the release"
    xdotool("mouseup", 1)
    yield lambda: document.project is not sized
    assert document.result.groups[0].misplaced[-1]
    (edge,) = [check for check in document.result.failures if check.id == "edge"]
    assert "needs" in str(edge.message)
    yield lambda: window.joint_results.banner.verdict.word == "Fails"

    xdotool("key", "ctrl+z")
    yield lambda: document.project == sized

    click(button(window.tool_bar, "Plan"))
    yield lambda: isinstance(QApplication.activeModalWidget(), PlanPreview)
    yield lambda: is_shown(QApplication.activeModalWidget())
    click(QApplication.activeModalWidget().export)
    yield lambda: isinstance(QApplication.activeModalWidget(), QFileDialog)
    yield lambda: is_shown(QApplication.activeModalWidget())
    yield focus(QApplication.activeModalWidget())
    xdotool("key", "ctrl+a")
    xdotool("type", "--delay", 2, path)
    xdotool("key", "Return")
    yield path.exists
    print(sized.joints[0].count)


def is_shown(dialog):
    return dialog is not None and dialog.windowHandle().isExposed()


class Player:
    """Takes its steps from a timer, so that it carries on inside modal dialogs."""

    def __init__(self, steps):
        self.steps, self.awaited, self.since = steps, lambda: True, time.monotonic()
        self.timer = QTimer(interval=30, timeout=self.step)
        self.timer.start()

    def step(self):
        if self.awaited():
            self.awaited, self.since = next(self.steps, None), time.monotonic()
            if self.awaited is None:
                self.timer.stop()
                QApplication.exit(0)
        elif time.monotonic() - self.since > PATIENCE:
            raise TimeoutError(f"the story waits at line {self.steps.gi_frame.f_lineno}")


def main():
    def fail(*error):
        sys.__excepthook__(*error)
        player.timer.stop()
        QApplication.exit(1)

    application = start_application()
    assert application.platformName() == "xcb"
    session = Session(language="en", example=templates()[0].project)
    player = Player(story(session.window, Path(sys.argv[1])))
    sys.excepthook = fail
    return application.exec()


if __name__ == "__main__":
    sys.exit(main())
