"""Small pieces that every panel and dialog is made of."""

import html
from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.output.wording.typeset import Markup
from gui.widgets.icons import icon

Shortcut = str | QKeySequence.StandardKey
Item = QWidget | QLayout | None
"""In a row or a column, None takes up the room that is left."""


def format_of(text: str) -> Qt.TextFormat:
    return Qt.TextFormat.RichText if isinstance(text, Markup) else Qt.TextFormat.PlainText


def label(text: str = "", role: str = "", wrap: bool = True) -> QLabel:
    """Plain text, unless it is `Markup`. The roles are those of `resources/style.qss`."""
    widget = QLabel(text)
    widget.setTextFormat(format_of(text))
    widget.setWordWrap(wrap)
    widget.setProperty("role", role)
    return widget


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Set a property that the style sheet looks at."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().polish(widget)


def say(widget: QLabel, text: str, role: str | None = None) -> None:
    """A label with nothing to say takes no room."""
    widget.setText(text)
    widget.setVisible(bool(text))
    if role is not None:
        restyle(widget, "role", role)


def plain_tip(text: str) -> str:
    """A tool tip that wraps, and takes no markup from its text."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def commit_typing() -> None:
    """Take in the value that is still being typed, as leaving its field would."""
    widget = QApplication.focusWidget()
    if isinstance(widget, QLineEdit | QAbstractSpinBox):
        widget.clearFocus()
        if widget.isVisible():
            widget.setFocus()


def _after_typing(slot: Callable[[], object]) -> Callable[[], None]:
    def call() -> None:
        commit_typing()
        slot()

    return call


def action(
    parent: QObject,
    text: str,
    slot: Callable[[], object],
    icon_name: str = "",
    shortcuts: Sequence[Shortcut] = (),
    tip: str = "",
) -> QAction:
    made = QAction(text, parent)
    if icon_name:
        made.setIcon(icon(icon_name))
    keys = [
        key
        for shortcut in shortcuts
        for key in (
            [QKeySequence(shortcut)]
            if isinstance(shortcut, str)
            else QKeySequence.keyBindings(shortcut)
        )
    ]
    made.setShortcuts(list({key.toString(): key for key in keys}.values()))
    hint = f" ({keys[0].toString(QKeySequence.SequenceFormat.NativeText)})" if keys else ""
    made.setToolTip((tip or made.iconText()) + hint)
    made.triggered.connect(_after_typing(slot))
    return made


def takes_key(event: QEvent, key: QKeySequence.StandardKey, slot: Callable[[], object]) -> bool:
    """For a widget's `event`: give a key a meaning there, whatever it means in the menus."""
    if not (isinstance(event, QKeyEvent) and event.matches(key)):
        return False
    event.accept()
    if event.type() is QEvent.Type.KeyPress:
        slot()
    return True


def rule() -> QFrame:
    line = QFrame()
    line.setProperty("role", "rule")
    return line


def button(text: str, slot: Callable[[], object], role: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setProperty("role", role)
    made.setAutoDefault(False)
    made.clicked.connect(_after_typing(slot))
    return made


def tool_button(default: QAction, with_text: bool = False) -> QToolButton:
    made = QToolButton()
    made.setDefaultAction(default)
    if with_text:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return made


def _filled(layout: QBoxLayout, items: Sequence[Item], margin: int, spacing: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area
