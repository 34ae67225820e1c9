"""Qt for exports, which must work with no display and with no font installed."""

import os
import sys
from functools import cache

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QFontDatabase, QGuiApplication

from core.output.lettering import FAMILY, font_path

_started: list[QGuiApplication] = []


def ensure_application() -> None:
    """Start an offscreen application if none exists, and load the drawings' typeface."""
    if QCoreApplication.instance() is None:
        # Windows and macOS always have their own platform, and offscreen sees none of their fonts.
        native = sys.platform in ("win32", "darwin") and "QT_QPA_PLATFORM" not in os.environ
        _started.append(
            QGuiApplication(["gousset", *(() if native else ("-platform", "offscreen"))])
        )
    font_family()


@cache
def font_family() -> str:
    """The shipped typeface's name, once Qt has it."""
    for bold in (False, True):
        QFontDatabase.addApplicationFontFromData(font_path(bold).read_bytes())
    return FAMILY
