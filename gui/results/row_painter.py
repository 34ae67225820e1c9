"""Measures and paints the rows of the results list."""

import math
from functools import lru_cache
from html import escape

from PySide6.QtCore import QPointF, QRect, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontInfo,
    QFontMetrics,
    QPainter,
    QPen,
    QPixmap,
    QStaticText,
)

from core.output.wording.typeset import Markup, symbol
from gui.results.rows import Look, Style
from gui.widgets.controls import format_of
from gui.widgets.theme import colours, faded, utilisation_colour

WIDE = 620
"""Pixels from which a check's title, numbers and bar share one line."""

WRAPPED = frozenset((Style.FAILURE, Style.STRENGTH, Style.DETAIL, Style.WARNING, Style.NOTE))
"""The styles whose height depends on their words."""

_MARGIN, _INDENT, _BAR = 8, 22, 3
_SMALLEST_TYPE = 0.8
_ANY_DIGIT = str.maketrans("123456789", "0" * 9)


class RowPainter:
    """For one font and width. It keeps the layout of recent texts, which is most of the cost."""

    def __init__(self, font: QFont, width: int) -> None:
        self.width, self.wide = width, width >= WIDE
        self._plain, self._bold = font, QFont(font)
        self._bold.setWeight(QFont.Weight.DemiBold)
        self._line = QFontMetrics(font).height()
        self._figure_width = QFontMetrics(self._bold).horizontalAdvance("0.000") + _MARGIN
        self._text = lru_cache(maxsize=512, typed=True)(self._laid_out)
        self._lines = lru_cache(maxsize=512, typed=True)(self._wrapped_height)
        self.height = lru_cache(maxsize=512)(self._height)
        self.heights = dict.fromkeys(Style, self._line + 5)
        self.heights[Style.HEADING] = self._line + 9
        self.heights[Style.VALUE] = self._line + 2

    def _laid_out(self, text: str, bold: bool, room: int, wrap: bool = False) -> QStaticText:
        font = self._bold if bold else self._plain
        if not (wrap or isinstance(text, Markup)):
            text = _on_one_line(text, font, room)
        static = QStaticText(text)
        static.setTextFormat(format_of(text))
        if wrap or isinstance(text, Markup):  # Left alone, rich text picks a narrow width.
            static.setTextWidth(room)
        static.prepare(font=font)
        return static

    def _wrapped_height(self, text: str, bold: bool, room: int) -> int:
        return round(self._laid_out(text, bold, room, True).size().height())

    def _message_span(self, look: Look) -> tuple[int, int]:
        """The left and the width of a row's message."""
        if self.wide and look.title:
            left = self.width * 36 // 100
            return left, self.width * (36 if look.style is Style.STRENGTH else 55) // 100
        return _INDENT, self.width - _INDENT - _MARGIN

    def _title_room(self, look: Look) -> int:
        if self.wide and look.message:
            return self._message_span(look)[0] - _INDENT - _MARGIN
        return self.width - _INDENT - _MARGIN - (self._figure_width if look.figure else 0)

    def _title_height(self, look: Look) -> int:
        bold = look.style is Style.FAILURE
        return self._lines(look.title, bold, self._title_room(look)) if look.title else 0

    def _height(self, look: Look) -> int:
        """Of a row in one of the `WRAPPED` styles. Digits are alike, so a drag reuses it."""
        text = type(look.message)(look.message.translate(_ANY_DIGIT))
        message = self._lines(text, False, self._message_span(look)[1]) if text else 0
        if self.wide:
            return max(self._title_height(look), message) + 6
        return (
            self._title_height(look) + message + 6 + (_BAR if look.style is Style.STRENGTH else 1)
        )

    def _write(
        self, painter: QPainter, x: int, y: int, text: QStaticText, ink: QColor, bold: bool = False
    ) -> None:
        painter.setFont(self._bold if bold else self._plain)
        painter.setPen(ink)
        painter.drawStaticText(x, y, text)

    def paint(self, painter: QPainter, look: Look, box: QRect, ground: QColor | None) -> None:
        """`ground` replaces the row's own background."""
        shades, style = colours(), look.style
        painter.fillRect(box, ground or (shades.window if style is Style.HEADING else shades.base))
        if style is Style.FAILURE and ground is None:
            painter.fillRect(box.adjusted(0, 0, 0, -1), faded(shades.fails, 0.08))
        top = box.top() + {Style.HEADING: 4, Style.VALUE: 1}.get(style, 3)
        self._paint_words(painter, look, top)
        if style is Style.STRENGTH:
            self._paint_bar(painter, look, box)
        elif style not in (Style.CAPTION, Style.VALUE):
            self._paint_sign(painter, look, QPointF(_INDENT / 2, top + self._line / 2))

    def _paint_words(self, painter: QPainter, look: Look, top: int) -> None:
        shades, style = colours(), look.style
        bold = style in (Style.HEADING, Style.FAILURE, Style.CAPTION)
        if look.figure:
            judged = look.utilisation is not None
            ink = utilisation_colour(look.utilisation or 0.0) if judged else shades.text
            figure = self._text(look.figure, judged or bold, self.width * 2 // 3)
            left = self.width - _MARGIN - round(figure.size().width())
            self._write(painter, left, top, figure, ink, judged or bold)
        if style is Style.VALUE:
            self._write(painter, _INDENT, top, _value_name(look.title), shades.muted)
        elif look.title:
            title = self._text(look.title, bold, self._title_room(look), style in WRAPPED)
            ink = shades.muted if style is Style.FOLD else shades.text
            self._write(painter, _INDENT, top, title, ink, bold)
        if look.message:
            left, room = self._message_span(look)
            message = self._text(look.message, False, room, style in WRAPPED)
            ink = shades.text if style in (Style.FAILURE, Style.WARNING) else shades.muted
            self._write(
                painter, left, top + (0 if self.wide else self._title_height(look)), message, ink
            )

    def _paint_bar(self, painter: QPainter, look: Look, box: QRect) -> None:
        if self.wide:
            left, top, height = (
                sum(self._message_span(look)) + _MARGIN,
                box.top() + self._line // 2,
                6,
            )
            length = self.width - left - _MARGIN - self._figure_width
        else:
            left, top, height = _INDENT, box.bottom() - _BAR - 1, _BAR
            length = self.width - left - _MARGIN
        used = look.utilisation or 0.0
        painter.fillRect(left, top, length, height, colours().raised)
        painter.fillRect(left, top, round(length * used), height, utilisation_colour(used))

    def _paint_sign(self, painter: QPainter, look: Look, centre: QPointF) -> None:
        if look.is_open is not None:
            draw_sign(painter, "open" if look.is_open else "closed", centre, 4, colours().muted)
        elif look.style is not Style.HEADING:
            name, ink = {
                Style.FAILURE: ("cross", colours().fails),
                Style.DETAIL: ("tick", colours().passes),
                Style.WARNING: ("warning", colours().warning),
                Style.NOTE: ("dash", colours().muted),
            }[look.style]
            draw_sign(painter, name, centre, 4, ink)


def _on_one_line(text: str, font: QFont, room: int) -> str:
    """In smaller type if that makes it fit, and only then cut short."""
    if QFontMetrics(font).horizontalAdvance(text) <= room:
        return text
    smaller, full = QFont(font), QFontInfo(font).pixelSize()
    for size in range(full, round(full * _SMALLEST_TYPE) - 1, -1):
        smaller.setPixelSize(size)
        if QFontMetrics(smaller).horizontalAdvance(text) <= room:
            break
    text = QFontMetrics(smaller).elidedText(text, Qt.TextElideMode.ElideRight, room)
    return Markup(f'<span style="font-size:{size}px; white-space:pre">{escape(text)}</span>')


@lru_cache(maxsize=16)
def _value_name(name: str) -> QStaticText:
    text = QStaticText(str(symbol(name)) if "_" in name else escape(name))
    text.setTextFormat(Qt.TextFormat.RichText)
    return text


_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "open": [[(-1, -0.5), (0, 0.5), (1, -0.5)]],
    "closed": [[(-0.5, -1), (0.5, 0), (-0.5, 1)]],
    "tick": [[(-1, 0.1), (-0.3, 0.8), (1, -0.8)]],
    "cross": [[(-0.85, -0.85), (0.85, 0.85)], [(-0.85, 0.85), (0.85, -0.85)]],
    "warning": [[(0, -1.2), (1.3, 1.1), (-1.3, 1.1), (0, -1.2)]],
    "dash": [[(-0.5, 0), (0.5, 0)]],
}


@lru_cache(maxsize=32)
def _sign(name: str, size: float, rgba: int, ratio: float) -> QPixmap:
    """Strokes rather than glyphs, which not every font has."""
    half = math.ceil(2 * size * ratio)
    pixmap = QPixmap(2 * half, 2 * half)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        ink, cap, join = QColor.fromRgba(rgba), Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin
        painter.setPen(QPen(ink, 0.4 * size, c=cap, j=join))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(half / ratio, half / ratio)
        for stroke in _STROKES[name]:
            painter.drawPolyline([QPointF(x * size, y * size) for x, y in stroke])
    return pixmap


def draw_sign(painter: QPainter, name: str, centre: QPointF, size: float, ink: QColor) -> None:
    ratio = painter.device().devicePixelRatioF()
    pixmap = _sign(name, size, ink.rgba(), ratio)
    half = pixmap.width() / ratio / 2
    painter.drawPixmap(centre - QPointF(half, half), pixmap)
