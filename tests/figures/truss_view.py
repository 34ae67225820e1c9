"""Takes the pictures of docs/truss-view.md.

Run it with `python -m tests.figures.truss_view`. It needs no display.
"""

import os
import tempfile

from PIL import Image, ImageQt

from gui.shell.application import start_application
from gui.truss.cases import CaseName
from gui.truss.stage import Display
from tests.figures.screenshots import FRONT_SIZE, in_a_window, keep
from tests.gui import tutorial
from tests.gui.driving import pressing
from tests.gui.truss.hand import TrussHand

COMBINATION = CaseName("1.35G+1.5S1")


def diagrams(window):
    """Four of them, two by two."""
    pane, pictures = window.truss_view, []
    pane.view.setFixedSize(700, 440)
    pane.findings.show_case(COMBINATION)
    for display in (Display.LOADS, Display.N, Display.M, Display.DEFLECTION):
        if display is Display.DEFLECTION:
            pane.findings.show_case(None)
        pane.toolbox.show(display)
        pictures.append(ImageQt.fromqpixmap(pane.view.grab()).convert("RGB"))
    width, height = (side + 4 for side in pictures[0].size)
    sheet = Image.new("RGB", (2 * width - 4, 2 * height - 4), "#cfd4db")
    for place, picture in enumerate(pictures):
        sheet.paste(picture, (place % 2 * width, place // 2 * height))
    sheet.save(tutorial.DOCS / "images" / "truss-diagrams.png", optimize=True)


def pictures(window):
    tutorial.start_from(window, "W truss", pressing("Create the truss"))
    tutorial.press_size(window)
    window.toast.withdraw()
    hand = TrussHand(window.truss_view, window.truss_results, None)
    hand.click(hand.on("right rafter", 0.7))
    window.truss_view.view.leaveEvent(None)
    keep("", "truss", window)
    hand.click((0, 3000))
    diagrams(window)


def main():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    _application = start_application()
    with tempfile.TemporaryDirectory() as os.environ["GOUSSET_HOME"]:
        in_a_window("en", FRONT_SIZE, pictures)


if __name__ == "__main__":
    main()
