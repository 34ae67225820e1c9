"""Sets each block in type, as strips for the PDF. Lengths are in tenths of a millimetre."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextDocument, QTextOption

from core.output.formats.painter import paint_drawing
from core.output.formats.qt import font_family
from core.output.note.pages import Strip
from core.output.note.structure import (
    Block,
    Bullets,
    Figure,
    Heading,
    PageBreak,
    Paragraph,
    Stamp,
    Table,
)
from core.output.wording.typeset import Tone, Words, bold, html, tinted

WIDTH = 1780
BODY, SMALL = 31, 30

_HEADINGS = {1: (68, 0), 2: (44, 60), 3: (35, 36), 4: (31, 26)}
"""By level: the size of the type, and the space above."""
_PAD_X, _PAD_Y = 12, 5
_SHORT_TABLE = 8
"""Rows up to which a table is never split. A longer one leaves two on either side."""


def font_of(size: int) -> QFont:
    font = QFont(font_family())
    font.setPixelSize(size)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def rule(painter: QPainter, y: float, tone: Tone = Tone.RULE, weight: float = 1.2) -> None:
    painter.setPen(QPen(QColor(tone), weight, c=Qt.PenCapStyle.FlatCap))
    painter.drawLine(QLineF(0, y, WIDTH, y))


class _Slate(threading.local):
    """One document sets all of a thread's text.

    A new one connects its signals while it holds the interpreter. With one for each box, that
    sooner or later hangs against the window's thread, which takes the same two locks in reverse.
    """

    @cached_property
    def document(self) -> QTextDocument:
        document = QTextDocument()
        document.setUndoRedoEnabled(False)
        document.setDocumentMargin(0)
        return document


_slate = _Slate()


class TextBox:
    """Rich text wrapped to a width."""

    def __init__(self, markup: str, width: float, font: QFont, right: bool) -> None:
        # The shipped typeface has no italic, and a slanted letter runs into its subscript.
        markup = markup.replace("<i>", "").replace("</i>", "")
        # An explicit colour, or the window's dark theme would print white on white.
        self._markup = f'<span style="color:{Tone.TEXT}">{markup}</span>'
        self._width, self._font, self._right = width, font, right
        self.height = self._set().size().height()

    def _set(self) -> QTextDocument:
        side = Qt.AlignmentFlag.AlignRight if self._right else Qt.AlignmentFlag.AlignLeft
        option, document = QTextOption(side), _slate.document
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        document.setLayoutEnabled(False)
        document.setDefaultFont(self._font)
        document.setDefaultTextOption(option)
        document.setHtml(self._markup)
        document.setTextWidth(self._width)
        document.setLayoutEnabled(True)
        return document

    def paint(self, painter: QPainter, x: float, y: float) -> None:
        painter.translate(x, y)
        self._set().drawContents(painter)
        painter.translate(-x, -y)


class Typesetter:
    """Keeps its text boxes: most cells of a note come more than once."""

    def __init__(self) -> None:
        self._boxes: dict[tuple[str, float, int, bool], TextBox] = {}

    def box(self, words: Words, width: float, size: int = BODY, right: bool = False) -> TextBox:
        key = (html(words), width, size, right)
        if key not in self._boxes:
            self._boxes[key] = TextBox(key[0], width, font_of(size), right)
        return self._boxes[key]

    def strips(self, blocks: Iterable[Block]) -> Iterator[Strip]:
        for block in blocks:
            match block:
                case Heading():
                    yield self._heading(block)
                case Paragraph(words, leads):
                    yield replace(self._line([(0, self.box(words, WIDTH))]), space=10, leads=leads)
                case Bullets(items):
                    for item in items:
                        boxes = [(_PAD_X, self.box("•", 30)), (45, self.box(item, WIDTH - 45))]
                        yield replace(self._line(boxes), space=9)
                case Table():
                    yield from self._table(block)
                case Figure():
                    yield _figure(block)
                case Stamp():
                    yield self._stamp(block)
                case PageBreak():
                    yield Strip(0, lambda painter, y: None, starts_page=True)

    @staticmethod
    def _line(
        boxes: Sequence[tuple[float, TextBox]],
        pad: float = 0,
        band: Tone | None = None,
        under: tuple[Tone, float] | None = None,
    ) -> Strip:
        """Boxes side by side, on a coloured band or over a rule."""
        height = max((box.height for _, box in boxes), default=SMALL) + 2 * pad

        def paint(painter: QPainter, y: float) -> None:
            if band:
                painter.fillRect(QRectF(0, y, WIDTH, height), QColor(band))
            for x, box in boxes:
                box.paint(painter, x, y + pad)
            if under:
                rule(painter, y + height, *under)

        return Strip(height, paint)

    def _heading(self, heading: Heading) -> Strip:
        size, space = _HEADINGS[heading.level]
        if heading.level < 4:
            title = self.box(tinted(bold(heading.words), Tone.ACCENT), WIDTH, size)
            under = (Tone.ACCENT, 3) if heading.level == 2 else None
            return replace(self._line([(0, title)], 4, under=under), space=space, leads=True)
        split = 0.55 * WIDTH
        title = self.box(bold(heading.words), split - _PAD_X, size)
        aside = self.box(tinted(heading.aside, Tone.MUTED), WIDTH - split - _PAD_X, size, True)
        line = self._line([(_PAD_X, title), (split, aside)], 7, band=Tone.BAND)
        return replace(line, space=space, leads=True)

    def _table(self, table: Table) -> Iterator[Strip]:
        widths = [WIDTH * share for share in table.shares]
        lefts = [0.0, *accumulate(widths[:-1])]
        for index, (before, column) in enumerate(pairwise(table.columns), 1):
            if before.right and not column.right:
                lefts[index] += 2 * _PAD_X
                widths[index] -= 2 * _PAD_X

        def row(cells: Iterable[Words], under: tuple[Tone, float]) -> Strip:
            boxes = [
                (left + _PAD_X, self.box(cell, width - 2 * _PAD_X, SMALL, column.right))
                for cell, left, width, column in zip(
                    cells, lefts, widths, table.columns, strict=True
                )
                if cell
            ]
            return self._line(boxes, _PAD_Y, under=under)

        header = None
        if table.headed:
            header = row((bold(column.heading) for column in table.columns), (Tone.MUTED, 2))
            yield replace(header, space=16, leads=True)
        last = len(table.rows) - 1
        for index, cells in enumerate(table.rows):
            whole = last < _SHORT_TABLE
            leads = table.leads if index == last else whole or index in (0, 1, last - 1)
            yield replace(row(cells, (Tone.RULE, 1.2)), leads=leads, header=header)

    def _stamp(self, stamp: Stamp) -> Strip:
        tone, size = Tone.PASSES if stamp.passes else Tone.FAILS, 56
        font = font_of(size)
        font.setBold(True)
        split = QFontMetricsF(font).horizontalAdvance(str(stamp.verdict)) + 90
        word = self.box(tinted(bold(stamp.verdict), tone), split, size)
        reason = self.box(stamp.reason, WIDTH - split - 30, 34)
        height = max(word.height, reason.height) + 44

        def paint(painter: QPainter, y: float) -> None:
            painter.setPen(QPen(QColor(tone), 5, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(QRectF(2, y, WIDTH - 4, height))
            for x, box in ((36, word), (split, reason)):
                box.paint(painter, x, y + (height - box.height) / 2)

        return Strip(height + 10, paint, space=30)


def _figure(figure: Figure) -> Strip:
    def paint(painter: QPainter, y: float) -> None:
        paint_drawing(painter, figure.drawing, QRectF(0, y, WIDTH, 10 * figure.height))

    return Strip(10 * figure.height, paint, space=30)
