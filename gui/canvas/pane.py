"""What surrounds the drawing of a joint or of a truss: the hint line, typed values and keys."""

from collections.abc import Container, Iterable
from typing import Any

import numpy as np
from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QToolBar, QWidget

from geometry.arrays import Floats
from gui.canvas.aids.questions import Question
from gui.canvas.entry import Entry
from gui.canvas.view import BaseView
from gui.document.open_project import Selection
from gui.widgets.controls import label, restyle

_ARROWS = {
    Qt.Key.Key_Left.value: (-1.0, 0.0),
    Qt.Key.Key_Right.value: (1.0, 0.0),
    Qt.Key.Key_Up.value: (0.0, 1.0),
    Qt.Key.Key_Down.value: (0.0, -1.0),
}
_BEGINS_A_NUMBER = frozenset("0123456789-.,")


class Pane(QWidget):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.hint = label(role="muted")
        # A hint of another length must not lay the window out again in the middle of a drag.
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.hint.setFixedHeight(2 * self.hint.fontMetrics().lineSpacing() + 2)
        self.hint.setIndent(4)
        self.entry: Entry | None = None
        self._complaint = ""

    def _listen(self, view: BaseView[Any, Any], select: QAction, tools: Iterable[QAction]) -> None:
        self._view, self._select, stage = view, select, view.stage
        stage.complained.connect(self._complain)
        stage.asked.connect(self._ask)
        stage.dismissed.connect(self._dismiss)
        stage.finished.connect(select.trigger)
        for tool in tools:
            tool.triggered.connect(self._forget_talk)
        view.refreshed.connect(self._show_hint)
        view.menu_wanted.connect(self._open_menu)

    def _open_menu(self, at: QPoint) -> None:
        raise NotImplementedError

    def _leave_tool(self) -> None:
        raise NotImplementedError

    def _escape(self) -> None:
        """Back one step: out of the gesture, then the tool, then the selection."""
        self._complain("")
        if self._view.tool.cancel():
            return
        if self._select.isChecked():
            self._view.stage.document.select(Selection())
            self._view.stage.document.highlight_check(None)
        else:
            self._leave_tool()

    def _add_keys(self, menus: Iterable[list[QAction]], from_anywhere: Container[QAction]) -> None:
        """Letters, Delete and the clipboard's keys mean something else in the panels."""
        for actions in menus:
            for each in actions:
                if each not in from_anywhere:
                    each.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            self.addActions(actions)

    def _arrow(self, way: Floats, keys: Qt.KeyboardModifier) -> None:
        raise NotImplementedError

    def _separated(self, first: list[QAction], *others: list[QAction]) -> list[QAction]:
        actions = list(first)
        for section in others:
            line = QAction(self)
            line.setSeparator(True)
            actions += [line, *section]
        return actions

    def _bar(self, orientation: Qt.Orientation, *sections: list[QAction]) -> QToolBar:
        bar = QToolBar()
        bar.setOrientation(orientation)
        bar.setIconSize(QSize(22, 22))
        bar.addActions(self._separated(*sections))
        return bar

    def _forget_talk(self) -> None:
        self._dismiss()
        self._complain("")

    def _complain(self, text: str) -> None:
        self._complaint = text[:1].upper() + text[1:]
        self._show_hint()

    def _show_hint(self) -> None:
        tool = self._view.tool
        self.hint.setText(self._complaint or (tool.gesture.hint if tool.gesture else tool.hint()))
        restyle(self.hint, "role", "error" if self._complaint else "muted")

    def _ask(self, question: Question[Any], typed: str) -> None:
        self._dismiss()
        pointer = self._view.tool.pointer
        near = (
            QPoint(*pointer.pixel.astype(int).tolist()) if pointer else self._view.rect().center()
        )

        def apply(text: str, edited: object) -> None:
            self._view.stage.commit(
                text, edited, question.selects(edited) if question.selects else None
            )

        self.entry = Entry(question, self._view, apply)
        self.entry.closed.connect(self._dismiss)
        self.entry.open(near, typed)

    def _dismiss(self) -> None:
        entry, self.entry = self.entry, None
        if entry:
            entry.dismiss()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, tool = event.key(), self._view.tool
        enters = key in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if key == Qt.Key.Key_Escape:
            self._escape()
        elif self.entry or tool.gesture:
            return
        elif key in _ARROWS:
            self._arrow(np.array(_ARROWS[key]), event.modifiers())
        elif enters or event.text() in _BEGINS_A_NUMBER:
            with self._view.stage.attempt():
                tool.enter("" if enters else event.text())
        else:
            event.ignore()
        self._view.refresh()
