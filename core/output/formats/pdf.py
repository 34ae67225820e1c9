"""Sheets as the pages of a PDF, true to size, with their typeface embedded."""

import re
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


def _never_scaled(pdf: bytes) -> bytes:
    """Ask the viewer to print at 100 % (ISO 32000-1, 12.2), which Qt has no setting for.

    The entry goes into the catalogue, so the objects behind it move in the table of offsets.
    """
    catalogue = re.search(rb"/Type /Catalog\s", pdf)
    table = re.search(rb"startxref\s+(\d+)\s+%%EOF\s*$", pdf)
    assert catalogue and table, "Qt writes a plain catalogue and one table of offsets"
    entry = b"/ViewerPreferences << /PrintScaling /None >>\n"
    at, start = catalogue.end(), int(table[1])

    def moved(offset: re.Match[bytes]) -> bytes:
        return b"%010d" % (int(offset[0]) + len(entry) * (int(offset[0]) > at))

    offsets = re.sub(rb"\d{10}(?= \d{5} n)", moved, pdf[start : table.start()])
    ending = b"startxref\n%d\n%%%%EOF\n" % (start + len(entry))
    # The entry came with version 1.6.
    head = re.sub(rb"^%PDF-1\.[0-5]", b"%PDF-1.6", pdf[:at])
    return head + entry + pdf[at:start] + offsets + ending


def sheets_pdf(sheets: Iterable[Drawing], title: str, *, true_to_size: bool = False) -> bytes:
    """With `true_to_size` the viewer is told not to fit the pages to the printer's margins."""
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
    pdf = bytes(buffer.data().data())
    return _never_scaled(pdf) if true_to_size else pdf
