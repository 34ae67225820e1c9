"""Sheets as the pages of a PDF, true to size, with their typeface embedded."""

from collections.abc import Iterable

from PySide6.QtCore import QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter

from core.language import Text
from core.model import InputError
from core.output.drawing.model import Drawing
from core.output.formats.painter import paint_drawing
from core.output.formats.qt import pdf_writer

_DOTS_PER_MM = 100


def _layout(sheet: Drawing) -> QPageLayout:
    width, height = sheet.size
    size = QPageSize(QSizeF(*sorted(sheet.size)), QPageSize.Unit.Millimeter)
    turned = (
        QPageLayout.Orientation.Landscape if width > height else QPageLayout.Orientation.Portrait
    )
    return QPageLayout(size, turned, QMarginsF())


def sheets_pdf(sheets: Iterable[Drawing], title: str) -> bytes:
    writer, buffer = pdf_writer(title, _DOTS_PER_MM)
    painter = QPainter()
    try:
        for sheet in sheets:
            writer.setPageLayout(_layout(sheet))
            if painter.isActive():
                writer.newPage()
            else:
                painter.begin(writer)
            width, height = (side * _DOTS_PER_MM for side in sheet.size)
            paint_drawing(painter, sheet, QRectF(0, 0, width, height))
        if not painter.isActive():
            raise InputError(Text("there is nothing to draw: place or size the fasteners first"))
    finally:
        if painter.isActive():
            painter.end()
    return bytes(buffer.data().data())
