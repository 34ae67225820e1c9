"""Qt for exports, which must work with no display and with no font installed."""

import os
import sys
from functools import cache

from PySide6.QtCore import QBuffer, QCoreApplication
from PySide6.QtGui import QFontDatabase, QGuiApplication, QPdfWriter

from core.output.drawing.lettering import FAMILY, font_path, one_line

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


def pdf_writer(title: str, dots_per_mm: int) -> tuple[QPdfWriter, QBuffer]:
    """A writer, and the buffer that it fills and that must outlive it."""
    ensure_application()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(round(25.4 * dots_per_mm))
    writer.setTitle(one_line(title))
    writer.setCreator("Gousset")
    return writer, buffer


@cache
def font_family() -> str:
    """The shipped typeface's name, once Qt has it."""
    for bold in (False, True):
        QFontDatabase.addApplicationFontFromData(font_path(bold).read_bytes())
    return FAMILY
