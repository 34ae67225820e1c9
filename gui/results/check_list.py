"""The scrolling list of results, painted directly so that it can follow a drag."""

from bisect import bisect_right
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRect, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from core.output.wording import Titles
from core.output.wording.typeset import html, tinted
from gui.document.open_project import Document
from gui.results.row_painter import WRAPPED, RowPainter
from gui.results.rows import CheckTitles, Look, Row, look_of, rows_of
from gui.results.working import steps_html, titled_check_html
from gui.widgets.text import tr
from gui.widgets.theme import colours, theme_changed


class _Shown(NamedTuple):
    top: int
    height: int
    look: Look
    selected: bool
    hovered: bool


class CheckList(QAbstractScrollArea):
    """Only the rows in view are put into words, and only those that changed are painted."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.rows: list[Row] = []
        self._tops = [0]
        self._shown: list[_Shown] = []
        self._looks: dict[Row, Look] = {}
        self._toggled: set[str] = set()
        self._pointer: int | None = None
        """The row under the mouse, or that the arrow keys have reached."""
        self._painter = RowPainter(self.font(), self.viewport().width())
        self.setAccessibleName(tr("Checks"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would rewrap every row in the middle of a drag.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(20)
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        document.highlight_changed.connect(self._follow_highlight)
        theme_changed.connect(self._paint_afresh)

    def _listed(self) -> tuple[list[Row], CheckTitles]:
        self._result = self._document.last_checked.shown_result
        return rows_of(self._result, self._toggled, self._document.highlight), Titles(self._result)

    def _is_current(self) -> bool:
        """Whether the rows are those of the latest result."""
        return self._result is self._document.last_checked.shown_result

    def refresh(self) -> None:
        document, painter = self._document, self._painter
        # Within a gesture most records stay the same, and so do the units and the width.
        self._known = self._looks if document.previewing else {}
        self.rows, self._titles = self._listed()
        self._looks = {}
        if self._pointer is not None and self._pointer >= len(self.rows):
            self._pointer = None
        heights = (
            painter.height(self.look(index)) if row.style in WRAPPED else painter.heights[row.style]
            for index, row in enumerate(self.rows)
        )
        self._tops = [0, *accumulate(heights)]
        bar, room = self.verticalScrollBar(), self.viewport().height()
        bar.setPageStep(room)
        bar.setRange(0, max(0, self._tops[-1] - room))
        self._update_view()

    def look(self, index: int) -> Look:
        row = self.rows[index]
        look = self._looks.get(row) or self._known.get(row)
        look = self._looks[row] = look or look_of(row, self._titles, self._painter.wide)
        return look

    def row_rect(self, index: int) -> QRect:
        top = self._tops[index] - self.verticalScrollBar().value()
        return QRect(0, top, self._painter.width, self._tops[index + 1] - self._tops[index])

    def reveal(self, index: int) -> None:
        bar = self.verticalScrollBar()
        lowest = self._tops[index + 1] - self.viewport().height()
        bar.setValue(min(max(bar.value(), lowest), self._tops[index]))

    def _follow_highlight(self) -> None:
        if self.isVisible() and self._is_current():
            pointed = None if self._pointer is None else self.rows[self._pointer].check
            self.refresh()
            if pointed is not None:
                self._point_at(
                    next((i for i, r in enumerate(self.rows) if r.check is pointed), None)
                )

    def _paint_afresh(self) -> None:
        self.viewport().update()

    def _update_view(self) -> None:
        view, tops, highlight = self.viewport(), self._tops, self._document.highlight
        offset = self.verticalScrollBar().value()
        stop = min(bisect_right(tops, offset + view.height()), len(self.rows))
        shown = [
            _Shown(
                tops[index] - offset,
                tops[index + 1] - tops[index],
                self.look(index),
                selected=highlight is not None and self.rows[index].check is highlight,
                hovered=index == self._pointer,
            )
            for index in range(bisect_right(tops, offset) - 1, stop)
        ]
        for row in set(shown).symmetric_difference(self._shown):
            view.update(0, row.top, self._painter.width, row.height)
        self._shown = shown

    def paintEvent(self, event: QPaintEvent) -> None:
        shades, region, bottom = colours(), event.region(), 0
        with QPainter(self.viewport()) as painter:
            for row in self._shown:
                box, bottom = (
                    QRect(0, row.top, self._painter.width, row.height),
                    row.top + row.height,
                )
                if region.intersects(box):
                    ground = (
                        shades.selected if row.selected else shades.raised if row.hovered else None
                    )
                    self._painter.paint(painter, row.look, box, ground)
            painter.fillRect(self.viewport().rect().adjusted(0, bottom, 0, 0), shades.base)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self._update_view()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._painter, self._looks = RowPainter(self.font(), self.viewport().width()), {}
        self.refresh()

    def _index_at(self, place: QPoint) -> int | None:
        index = bisect_right(self._tops, place.y() + self.verticalScrollBar().value()) - 1
        return index if 0 <= index < len(self.rows) else None

    def _takes_clicks(self, index: int) -> bool:
        return bool(self.rows[index].check or self.rows[index].fold)

    def _point_at(self, index: int | None) -> None:
        self._pointer = index if index is not None and self._takes_clicks(index) else None
        self._update_view()

    def _activate(self, index: int) -> None:
        row = self.rows[index]
        if row.fold:
            self._toggled ^= {row.fold}
            self.refresh()
        else:
            again = row.check is self._document.highlight
            self._document.highlight_check(None if again else row.check)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self._index_at(event.position().toPoint()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        if event.button() is Qt.MouseButton.LeftButton and self._pointer is not None:
            self._activate(self._pointer)

    def _step(self, direction: int) -> None:
        selected = self._document.highlight
        start = self._pointer
        if start is None:
            start = next(
                (i for i, r in enumerate(self.rows) if selected and r.check is selected), -1
            )
        onward = range(
            min(start, len(self.rows)) + direction,
            len(self.rows) if direction > 0 else -1,
            direction,
        )
        index = next(filter(self._takes_clicks, onward), None)
        if index is not None:
            self._point_at(index)
            self.reveal(index)
            self._document.highlight_check(self.rows[index].check)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self._step(1 if key == Qt.Key.Key_Down else -1)
        elif key in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self._pointer is not None:
                self._activate(self._pointer)
        elif key == Qt.Key.Key_Escape:
            self._document.highlight_check(None)
        else:
            super().keyPressEvent(event)

    def explanation(self, index: int) -> str:
        """The row's tooltip, as rich text."""
        row = self.rows[index]
        if row.stiffness is not None:
            return steps_html(row.stiffness.working())
        if row.check is None:
            return ""
        hint = tinted(
            tr("Click to show it on the drawing, with its working."), colours().muted.name()
        )
        last = steps_html(row.check.working()[-4:], wide=False)
        summary = titled_check_html(self._titles.with_part(row.check), row.check)
        return f"<p>{summary}</p>{last}<p>{html(hint)}</p>"

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() is QEvent.Type.ToolTip:
            index = self._index_at(event.pos())
            if index is not None:
                tip = self.explanation(index)
                QToolTip.showText(event.globalPos(), tip, self.viewport(), self.row_rect(index))
            return True
        if event.type() is QEvent.Type.Leave:
            self._point_at(None)
        return super().viewportEvent(event)
