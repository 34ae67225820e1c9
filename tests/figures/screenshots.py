"""Takes the pictures of the window: the README's, and those of both tutorials.

Run it with `python -m tests.figures.screenshots`. It needs no display.
"""

import os
import tempfile
from functools import partial

from PIL import ImageQt
from PySide6.QtWidgets import QToolButton

from gui.shell.application import Session, start_application
from tests.gui import tutorial
from tests.gui.driving import pressing

SIZE, FRONT_SIZE = (1366, 730), (1600, 800)


def keep(prefix, name, widget):
    if name == "plan":
        widget.resize(1240, 900)  # It would on any screen but the offscreen one.
    for fold in widget.findChildren(QToolButton):
        if fold.property("role") == "fold":
            fold.setChecked(False)
    turns = iter(range(15))  # For the panels to follow, and the permitted areas to appear.
    tutorial.wait_until(lambda: next(turns, None) is None)
    picture = ImageQt.fromqpixmap(widget.grab()).convert("RGB")
    picture.save(tutorial.DOCS / "images" / f"{prefix}{name}.png", optimize=True)


def front_page(window):
    tutorial.start_from(window, "W truss", pressing("Create the truss"))
    tutorial.press_size(window)
    window.toast.withdraw()
    keep("", "window", window)


def in_a_window(language, size, play):
    session = Session(language=language)
    session.preferences.set_theme("light")
    session.window.showNormal()
    session.window.resize(*size)
    try:
        play(session.window)
    finally:
        session.end()
        session.window.hide()


def main():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    _application = start_application()
    with tempfile.TemporaryDirectory() as os.environ["GOUSSET_HOME"]:
        in_a_window("en", FRONT_SIZE, front_page)
        for name, language in tutorial.LANGUAGES.items():
            text, look = tutorial.text_of(name), partial(keep, f"{name}-")
            for part in (tutorial.whole_truss, tutorial.one_joint):
                in_a_window(language, SIZE, partial(part, text=text, look=look))


if __name__ == "__main__":
    main()
