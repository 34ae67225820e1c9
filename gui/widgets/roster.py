"""A titled list of named things, with the buttons that add and remove them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QAbstractItemModel, QEvent, QSize, QStringListModel, Qt, Signal
from PySide6.QtGui import QAction, QFont, QFontMetrics, QKeySequence, QPainter
from PySide6.QtWidgets import (
    QLineEdit,
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolButton,
    QWidget,
)

from core.model import InputError
from gui.widgets.controls import action, column, label, row, say, takes_key, tool_button
from gui.widgets.icons import icon
from gui.widgets.table_field import Index
from gui.widgets.text import in_words
from gui.widgets.theme import colours

_MIDDLE = Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Detail:
    """What stands to the right of a name. `shade` names a colour of the theme."""

    text: str = ""
    icon: str = ""
    shade: str = "muted"
    is_heading: bool = False
    is_under: bool = False
    """Whether the row belongs to the heading above it."""


class _Delegate(QStyledItemDelegate):
    entered = Signal(str)

    def __init__(self, detail: Callable[[int], Detail], parent: QWidget) -> None:
        super().__init__(parent)
        self._detail = detail
        self.height = parent.fontMetrics().height() + 9

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(60, self.height)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        detail, metrics = self._detail(index.row()), option.fontMetrics
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours().selected)
        room = option.rect.adjusted(21 if detail.is_under else 7, 0, -7, 0)
        if detail.icon:
            icon(detail.icon, detail.shade).paint(
                painter, room.adjusted(room.width() - 16, 0, 0, 0)
            )
            room.adjust(0, 0, -21, 0)
        text = metrics.elidedText(detail.text, Qt.TextElideMode.ElideRight, room.width() * 3 // 5)
        painter.setPen(getattr(colours(), detail.shade))
        painter.drawText(room, _MIDDLE | Qt.AlignmentFlag.AlignRight, text)
        width = room.width() - metrics.horizontalAdvance(text) - 8
        font = QFont(option.font)
        font.setBold(detail.is_heading)
        name = QFontMetrics(font).elidedText(index.data(), Qt.TextElideMode.ElideRight, width)
        painter.save()
        painter.setPen(colours().text)
        painter.setFont(font)
        painter.drawText(room, _MIDDLE, name)
        painter.restore()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        self.entered.emit(editor.text().strip())


class Roster(QWidget):
    """`detail(row)` is asked only for the rows in sight, so that a long list costs nothing."""

    picked = Signal(int)
    renamed = Signal(str)

    def __init__(self, title: str, detail: Callable[[int], Detail], most_rows: int = 5) -> None:
        super().__init__()
        self.most_rows = most_rows
        self._names: Sequence[str] = ()
        self._following = False
        self._removal: QAction | None = None
        self._model = QStringListModel(self)
        self._delegate = _Delegate(detail, self)
        self._delegate.entered.connect(self.renamed)
        self.view = QListView()
        self.view.setAccessibleName(title)
        self.view.setModel(self._model)
        self.view.setItemDelegate(self._delegate)
        self.view.setUniformItemSizes(True)
        self.view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.view.selectionModel().selectionChanged.connect(self._pick)
        self.message = label(role="error")
        self.message.hide()
        self._header = row(label(title, "heading", wrap=False), None, spacing=0)
        self.setLayout(column(self._header, self.view, self.message, spacing=2))

    @property
    def row_height(self) -> int:
        return self._delegate.height

    def offer(self, text: str, slot: Callable[[], object], icon_name: str) -> QAction:
        """A button, and a line of the context menu. The Delete key presses "remove"."""
        made = action(self, text, lambda: self.attempt(slot), icon_name)
        button = tool_button(made)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._header.addWidget(button)
        self.view.addAction(made)
        if icon_name == "remove":
            self._removal = made
        return made

    def attempt(self, edit: Callable[[], object]) -> None:
        try:
            edit()
        except InputError as error:
            say(self.message, str(in_words(error)))

    def present(self, names: Sequence[str], current: int | None) -> None:
        self._following = True
        if names != self._names:
            self._names = names
            self._model.setStringList(names)
        self.view.setCurrentIndex(self._model.index(-1 if current is None else current))
        self._following = False
        self.view.setFixedHeight(min(len(names), self.most_rows) * self._delegate.height + 2)
        self.view.setVisible(bool(names))
        self.view.viewport().update()
        say(self.message, "")

    def event(self, event: QEvent) -> bool:
        delete = QKeySequence.StandardKey.Delete
        return takes_key(event, delete, self._remove) or super().event(event)

    def _remove(self) -> None:
        if self._removal:
            self._removal.trigger()

    def _pick(self) -> None:
        if not self._following and (chosen := self.view.selectedIndexes()):
            self.picked.emit(chosen[0].row())
