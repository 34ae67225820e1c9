"""The verdict over all load cases, with the check that governs."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QHelpEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from core.output.wording import (
    Titles,
    figure_text,
    has_figure,
    is_incomplete,
    part_name,
    verdict_text,
)
from gui.document.open_project import Document
from gui.results.following import find, key_of
from gui.results.row_painter import draw_sign
from gui.results.working import check_html
from gui.widgets.text import capitalised, tr
from gui.widgets.theme import colours, faded, theme_changed

_MARGIN, _SIGN = 8, 30
_WRAPPED = Qt.TextFlag.TextWordWrap.value


class Verdict(NamedTuple):
    passes: bool = False
    word: str = ""
    figure: str = ""
    check: str = ""
    place: str = ""
    unfinished: bool = False


def cut_to_fit(text: str, metrics: QFontMetrics, box: QRect) -> str:
    """As many of its words as the box holds, with a sign where some are left out."""
    words = text.split(" ")
    while words[1:] and metrics.boundingRect(box, _WRAPPED, text).height() > box.height():
        words.pop()
        text = " ".join(words) + "…"
    return text


class VerdictBanner(QWidget):
    """A click selects the governing check."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.verdict = Verdict()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        theme_changed.connect(self.update)
        document.previewed.connect(self._withhold_pass)

    def _large_font(self) -> QFont:
        font = QFont(self.font())
        font.setPixelSize(round(1.35 * self.fontInfo().pixelSize()))
        font.setBold(True)
        return font

    def sizeHint(self) -> QSize:
        lines = QFontMetrics(self._large_font()).height() + 2 * self.fontMetrics().height()
        return QSize(280, lines + 12)

    def _read(self) -> Verdict:
        result = self._document.last_checked.result
        check = result.governing
        if check is None:
            return Verdict(result.passes, verdict_text(result.passes))
        unfinished = is_incomplete(result)
        if check.id == "incomplete" and not unfinished:
            # What fails matters more than what is still missing.
            failures = (each for each in result.failures if each.id != "incomplete")
            check = max(failures, key=lambda each: each.utilisation)
        word = tr("Incomplete") if unfinished else verdict_text(result.passes)
        place = part_name(result.joint, check.part)
        if check.load is not None:
            place += f" · {check.load}"
        what = check.message if check.id == "incomplete" else Titles(result).of(check)
        figure = figure_text(check) if has_figure(check) else ""
        return Verdict(result.passes, word, figure, capitalised(str(what)), place, unfinished)

    def _show(self, verdict: Verdict) -> None:
        """A moving joint is ahead of its last check, so it is not said to pass until it rests."""
        if verdict.passes and self._document.in_motion:
            verdict = verdict._replace(passes=False, word=tr("Checking…"), unfinished=True)
        if verdict != self.verdict:
            self.verdict = verdict
            self.setAccessibleName(" ".join(verdict[1:5]))
            self.update()

    def _withhold_pass(self) -> None:
        self._show(self.verdict)

    def refresh(self) -> None:
        self._show(self._read())

    def paintEvent(self, event: QPaintEvent) -> None:
        shades, verdict = colours(), self.verdict
        ink, sign = (shades.passes, "tick") if verdict.passes else (shades.fails, "cross")
        if verdict.unfinished:
            ink, sign = shades.muted, "dash"
        large = self._large_font()
        line = QRect(
            _SIGN + _MARGIN, 5, self.width() - _SIGN - 2 * _MARGIN, QFontMetrics(large).height()
        )
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), shades.base)
            painter.fillRect(self.rect(), faded(ink, 0.13))
            painter.fillRect(0, 0, _SIGN, self.height(), ink)
            centre = QPointF(_SIGN / 2, self.height() / 2)
            draw_sign(painter, sign, centre, 7, shades.base)
            painter.setFont(large)
            painter.setPen(ink)
            painter.drawText(line, Qt.AlignmentFlag.AlignLeft, verdict.word)
            if (
                painter.fontMetrics().horizontalAdvance(verdict.word + verdict.figure)
                < line.width()
            ):
                painter.drawText(line, Qt.AlignmentFlag.AlignRight, verdict.figure)
            painter.setFont(self.font())
            self._paint_reason(painter, line.translated(0, line.height()))

    def _paint_reason(self, painter: QPainter, line: QRect) -> None:
        """A long one takes the second line too: the list beneath gives its place."""
        verdict, metrics = self.verdict, self.fontMetrics()
        line.setHeight(2 * metrics.height())
        painter.setPen(colours().text)
        painter.drawText(line, _WRAPPED, cut_to_fit(verdict.check, metrics, line))
        if metrics.horizontalAdvance(verdict.check) <= line.width():
            painter.setPen(colours().muted)
            place = metrics.elidedText(verdict.place, Qt.TextElideMode.ElideRight, line.width())
            painter.drawText(line, Qt.AlignmentFlag.AlignBottom, place)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        document = self._document
        if (check := document.result.governing) is not None:
            key = key_of(document.result, check)
            if document.load is not None:
                document.show_load(None)
            document.highlight_check(find(document.shown_result, key))

    def _explanation(self) -> str:
        result, scope = self._document.result, tr("The verdict covers all load cases.")
        check = result.governing
        return f"<p>{check_html(result, check)}</p><p>{scope}</p>" if check else ""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() is QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), self._explanation(), self)
            return True
        return super().event(event)
