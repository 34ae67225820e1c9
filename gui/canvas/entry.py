"""The small form that opens on the canvas for typing exact values."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QFormLayout, QFrame, QWidget

from core.model import InputError
from gui.canvas.aids.questions import Answer, Question
from gui.widgets.controls import label, say
from gui.widgets.fields import QuantityField
from gui.widgets.text import in_words
from gui.widgets.theme import colours


class Entry(QFrame):
    """Enter applies all its values as one step. Escape, or a click elsewhere, drops them."""

    closed = Signal()
    """It was answered or given up, and should be dismissed."""

    def __init__(
        self, question: Question[Answer], view: QWidget, apply: Callable[[str, Answer], None]
    ) -> None:
        """`apply` makes the edit, from the question's text and its answer."""
        super().__init__(view)
        self._view = view
        self._apply: Callable[[list[Any]], None] = lambda values: apply(
            question.text, question.answer(*values)
        )
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setObjectName("entry")
        self.setStyleSheet(
            f"#entry {{ background: {colours().window.name()}; border-radius: 6px;"
            f" border: 1px solid {colours().accent.name()}; }}"
        )
        form = QFormLayout(self)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)
        form.addRow(label(question.text, "heading"))
        self.fields = [QuantityField(ask.quantity, ask.unit) for ask in question.asks]
        for ask, field in zip(question.asks, self.fields, strict=True):
            field.set_value(float(ask.value))
            field.setFixedWidth(130)
            field.line.installEventFilter(self)
            form.addRow(label(ask.label, wrap=False), field)
        self.message = label(role="error")
        self.message.hide()
        form.addRow(self.message)

    def open(self, near: QPoint, typed: str) -> None:
        self.adjustSize()
        room = self._view.size() - self.size()
        x, y = min(near.x() + 16, room.width() - 8), min(near.y() + 16, room.height() - 60)
        self.move(max(x, 8), max(y, 8))
        self.show()
        line = self.fields[0].line
        line.setFocus()
        line.selectAll()
        if typed:
            line.insert(typed)

    def dismiss(self) -> None:
        if self.isAncestorOf(QApplication.focusWidget() or self._view):
            self._view.setFocus()
        self.hide()
        self.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is not QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        if event.key() == Qt.Key.Key_Escape:
            self.closed.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._submit()
        else:
            return False
        return True

    def _submit(self) -> None:
        for field in self.fields:
            field.line.editingFinished.emit()
        if any(field.line.isModified() for field in self.fields):
            return  # A field that cannot read its text keeps it, and says why.
        try:
            self._apply([field.value for field in self.fields])
        except InputError as error:
            say(self.message, str(in_words(error)))
        else:
            self.closed.emit()
