"""Lets the menus' keys through, whichever field has the focus."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QTextEdit,
    QWidget,
)

_Key = QKeySequence.StandardKey
_CLIPBOARD = (_Key.Copy, _Key.Cut, _Key.Paste, _Key.SelectAll)
_HISTORY = (_Key.Undo, _Key.Redo)


def _belongs_to_menus(editor: QObject, event: QKeyEvent) -> bool:
    """A field keeps plain keys and the clipboard's, and Undo until its value is entered."""
    if any(map(event.matches, _HISTORY)):
        return not (isinstance(editor, QLineEdit) and editor.isModified())
    if any(map(event.matches, _CLIPBOARD)):
        return False
    modifiers = event.modifiers()
    # Windows reports AltGr, which types "€" or "@", as Ctrl and Alt together.
    return Qt.KeyboardModifier.ControlModifier in modifiers and (
        Qt.KeyboardModifier.AltModifier not in modifiers
    )


class MenuKeys(QObject):
    """Qt's text fields claim keys such as Ctrl+E and Ctrl+D for themselves. This takes them back.

    A key that no menu uses still reaches the field.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._watch)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is not QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        return _belongs_to_menus(watched, event)

    def _watch(self, left: QWidget | None, entered: QWidget | None) -> None:
        if isinstance(entered, QLineEdit | QTextEdit | QComboBox | QAbstractSpinBox):
            entered.installEventFilter(self)
