"""The tutorials, followed with mouse and keys. Their values are read from their own pages.

`look(name, widget)` is called wherever a page has a picture.
"""

import re
from pathlib import Path

from PySide6.QtCore import QEventLoop, QPoint, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.language import tr
from geometry.frames import direction
from tests.gui.canvas.hand import Hand
from tests.gui.driving import (
    LEFT,
    answering,
    choose,
    click,
    enter,
    keys,
    page,
    pick,
    picking,
    press,
)

DOCS = Path(__file__).parents[2] / "docs"
LANGUAGES = {"tutorial": "en", "tutoriel": "fr"}


def text_of(name):
    return (DOCS / f"{name}.md").read_text(encoding="utf-8")


def wait_until(holds, seconds=120):
    loop, ticks = QEventLoop(), QTimer(interval=20)
    ticks.timeout.connect(lambda: holds() and loop.quit())
    ticks.start()
    QTimer.singleShot(1000 * seconds, loop, loop.quit)
    loop.exec()
    assert holds()


def press_size(window):
    window.sizer.last = None
    press(window.tool_bar, tr("Size"))
    wait_until(lambda: window.sizer.last is not None)
    rows = range(len(window.joints.entries))
    wait_until(lambda: all(window.joints.verdict(row).icon != "verdict-pending" for row in rows))


def start_from(window, template, *answers):
    with answering(picking(template), *answers):
        press(window.tool_bar, tr("New"))
    window.activateWindow()
    QApplication.processEvents()


def whole_truss(window, text, look):
    (row,) = re.findall(r"^\|((?: \w[\d.,]* \|){6})$", text, re.MULTILINE)
    *typed, snow, wind = row.replace("|", "").split()

    def fill(dialog):
        for key, value in zip(("span", "pitch", "spacing", "roofing"), typed, strict=True):
            enter(dialog.form, key, value, enter=False)
        choose(dialog.form.fields["snow"], snow)
        choose(dialog.form.fields["wind"], wind)
        click(dialog.go)

    start_from(window, tr("King-post truss"), fill)
    press_size(window)
    look("truss", window)

    view = window.truss_view.view
    heel = view.stage.camera.to_screen(window.document.truss.nodes[0].at)
    QTest.mouseDClick(view, LEFT, pos=QPoint(*heel.round().astype(int).tolist()))
    pick(page(window, tr("Members")).roster, 1)
    look("step", window)


def one_joint(window, text, look):
    start_from(window, tr("Blank"))
    hand = Hand(window.canvas)
    members = re.findall(r"^\| (.+) \| (\d+)° \| (\d+) \| (\d+) \| (\w+) \|", text, re.MULTILINE)
    for row, (name, angle, depth, thickness, grade) in enumerate(members):
        window.canvas.toolbox.member.trigger()
        hand.drag((0, 0) if row else (-500, 0), 450 * direction(int(angle)))
        panel = page(window, tr("Members"))
        pick(panel.roster, row)
        for key, value in (("name", name), ("depth", depth), ("thickness", thickness)):
            enter(panel.form, key, value)
        choose(panel.form.fields["grade"], grade)
    window.canvas.toolbox.select.trigger()
    hand.click((400, -400))
    look("members", window)

    def accept(dialog):
        look("loads", dialog)
        click(dialog.go)

    QApplication.clipboard().setText(text.split("```text\n")[1].split("```")[0])
    with answering(accept):
        keys(window, "Ctrl+V")
    window.activateWindow()
    press_size(window)

    hand.click((400, -400))
    hand.keys("Z")
    post = window.document.joint.groups[2]
    outer = min(range(post.count), key=lambda point: post.points[point][1])
    hand.pull(hand.fastener(2, outer), hand.at(post.member, post.points[outer][0], -52))
    look("drag", window)
    hand.release(hand.at(post.member, post.points[outer][0], -52))
    hand.keys("Ctrl+Z")

    def close(preview):
        look("plan", preview)
        preview.reject()

    with answering(close):
        press(window.tool_bar, tr("Plan"))
