"""The note on A4 pages."""

from collections.abc import Iterable

from PySide6.QtCore import QMarginsF, QPointF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPageSize, QPainter

from core.language import tr
from core.output.drawing.lettering import one_line
from core.output.formats.qt import pdf_writer
from core.output.note.pages import Page, paginate
from core.output.note.strips import SMALL, WIDTH, Typesetter, font_of, rule
from core.output.note.structure import Chapter
from core.output.wording.typeset import Tone

_DOTS_PER_MM = 10
_LEFT, _TOP, _HEIGHT = 180, 220, 2540


def _margin_text(
    painter: QPainter, y: float, text: str, *, right: bool = False, tone: Tone = Tone.MUTED
) -> None:
    font = font_of(SMALL)
    font.setBold(tone is not Tone.MUTED)
    metrics = QFontMetricsF(font)
    text = metrics.elidedText(one_line(text), Qt.TextElideMode.ElideMiddle, 0.49 * WIDTH)
    painter.setFont(font)
    painter.setPen(QColor(tone))
    painter.drawText(QPointF(WIDTH - metrics.horizontalAdvance(text) if right else 0, y), text)


def _frame(painter: QPainter, title: str, chapter: Chapter, folio: str) -> None:
    """Every page bears its joint's verdict, so that none can be filed as passing by mistake."""
    tone = Tone.PASSES if chapter.passes else Tone.FAILS
    _margin_text(painter, -62, title)
    _margin_text(painter, -62, f"{chapter.name} – {chapter.verdict}", right=True, tone=tone)
    rule(painter, -45)
    rule(painter, _HEIGHT + 40)
    _margin_text(painter, _HEIGHT + 82, "Gousset")
    _margin_text(painter, _HEIGHT + 82, folio, right=True)


def _pages(chapter: Chapter) -> list[Page]:
    return paginate(list(Typesetter().strips(chapter.blocks)), _HEIGHT)


def page_count(chapter: Chapter) -> int:
    return len(_pages(chapter))


def pdf_bytes(title: str, chapters: Iterable[Chapter]) -> bytes:
    """Pages are numbered within each joint, so one chapter at a time is held in memory."""
    writer, buffer = pdf_writer(title, _DOTS_PER_MM)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.translate(_LEFT, _TOP)
        for index, chapter in enumerate(chapters):
            pages = _pages(chapter)
            for number, page in enumerate(pages, 1):
                if index or number > 1:
                    writer.newPage()
                folio = tr(
                    "{joint} – page {number} of {total}",
                    joint=chapter.name,
                    number=number,
                    total=len(pages),
                )
                _frame(painter, title, chapter, folio)
                for y, strip in page:
                    strip.paint(painter, y)
    return bytes(buffer.data().data())
