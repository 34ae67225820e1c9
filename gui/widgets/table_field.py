"""A table of numbers as one field: its value is a tuple of rows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QHeaderView,
    QTableView,
    QWidget,
)

from core.files.units import Quantity, parse_quantity
from core.model.edits import removed, replaced
from gui.widgets.controls import action, column, holding, row, tool_button
from gui.widgets.fields import Field, number_in, whole
from gui.widgets.text import tr
from gui.widgets.theme import colours

Index = QModelIndex | QPersistentModelIndex
Row = tuple[float, ...]
Rows = tuple[Row, ...]
Role = Qt.ItemDataRole
ROW_HEIGHT = 23
MOST_ROWS_SHOWN = 7
_WIDEST_NAME = 112
_ROOT = QModelIndex()


@dataclass(frozen=True)
class Column:
    name: str
    quantity: Quantity = Quantity.LENGTH
    unit: str = "mm"
    counts: bool = False

    @property
    def heading(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def parse(self, text: str) -> float:
        value = parse_quantity(text.strip() or "0", self.quantity, self.unit)
        return whole(value) if self.counts else value


class EntryTable(QTableView):
    """Enter goes down, as in a spreadsheet, and from the foot of a column to the next one.

    It stays on a cell for which `is_refused` holds. After the last cell none is current, so that
    one value too many overwrites nothing.
    """

    def __init__(self, is_refused: Callable[[], bool] = lambda: False) -> None:
        super().__init__()
        self._is_refused = is_refused

    def event(self, event: QEvent) -> bool:
        is_f2 = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_F2
        if is_f2 and event.type() is QEvent.Type.ShortcutOverride and self.currentIndex().isValid():
            event.accept()  # It edits the cell here, and renames the joint elsewhere.
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.state() is not QAbstractItemView.State.EditingState:
            self._go_down()

    def keyboardSearch(self, search: str) -> None:
        """Qt would jump to a cell that starts with what is typed, and the next key edit it."""

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        by_enter = hint is QAbstractItemDelegate.EndEditHint.SubmitModelCache
        if by_enter and not self._is_refused():
            self._go_down()

    def _go_down(self) -> None:
        here = self.currentIndex()
        if here.isValid():
            below = here.siblingAtRow(here.row() + 1)
            self.setCurrentIndex(below if below.isValid() else here.sibling(0, here.column() + 1))


class _Model(QAbstractTableModel):
    def __init__(self, enter: Callable[[int, int, str], None]) -> None:
        super().__init__()
        self._enter = enter
        self.columns: Sequence[Column] = ()
        self.names: Sequence[str] = ()
        self.rows: Rows = ()
        self.refused: dict[tuple[int, int], str] = {}

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> str | None:
        if role != Role.DisplayRole:
            return None
        if orientation is Qt.Orientation.Horizontal:
            return self.columns[section].heading
        return self.names[section] if section < len(self.names) else str(section + 1)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        typed = self.refused.get((index.row(), index.column()))
        value, kind = self.rows[index.row()][index.column()], self.columns[index.column()]
        if role in (Role.DisplayRole, Role.EditRole):
            return typed or number_in(value, kind.quantity, kind.unit)
        if role == Role.ForegroundRole:
            return colours().fails if typed else None if value else colours().muted
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if value != self.data(index):  # An untouched cell must not round its value.
            self._enter(index.row(), index.column(), value)
        return True


class TableField(Field):
    """With `following`, rows can be added and removed: it makes the row to go after a given one."""

    def __init__(
        self, columns: Sequence[Column], following: Callable[[Rows, int], Row] | None = None
    ) -> None:
        self.view = EntryTable(self._holds_typing)
        editor = column(self.view, spacing=2)
        super().__init__(holding(editor))
        self.setFocusProxy(self.view)
        self._model = _Model(self._enter)
        self._model.columns = columns
        self.view.setModel(self._model)
        self.view.setCornerButtonEnabled(False)
        self.view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.horizontalHeader().setMinimumSectionSize(30)
        self.view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.view.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        self.view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.view.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        if following:
            self.add_row = action(self, tr("Add a row"), lambda: self._add(following), "add")
            self.remove_row = action(self, tr("Remove the row"), self._remove, "remove")
            editor.addLayout(row(None, tool_button(self.add_row), tool_button(self.remove_row)))

    def set_headings(self, columns: Sequence[Column], names: Sequence[str]) -> None:
        if (columns, names) != (self._model.columns, self._model.names):
            self._model.beginResetModel()
            self._model.columns, self._model.names = columns, names
            self._model.endResetModel()
            if names:  # Left to itself, the header keeps the width of the first names it had.
                widest = max(map(self.fontMetrics().horizontalAdvance, names))
                self.view.verticalHeader().setFixedWidth(min(widest + 16, _WIDEST_NAME))

    def _display(self, value: Rows) -> None:
        model = self._model
        model.refused.clear()
        if len(value) == len(model.rows):
            model.rows = value  # No reset, which would lose the current cell.
            self.view.viewport().update()
        else:
            model.beginResetModel()
            model.rows = value
            model.endResetModel()
        heading = self.view.horizontalHeader().sizeHint().height()
        self.view.setFixedHeight(heading + ROW_HEIGHT * min(len(value), MOST_ROWS_SHOWN) + 3)

    def _holds_typing(self) -> bool:
        return bool(self._model.refused)

    def _enter(self, line: int, place: int, text: str) -> None:
        def read() -> Rows:
            value = self._model.columns[place].parse(text)
            return replaced(self.value, line, replaced(self.value[line], place, value))

        if not self._offer(read):
            self._model.refused = {(line, place): text}

    def _current(self) -> int:
        line = self.view.currentIndex().row()
        return line if line >= 0 else len(self.value) - 1

    def with_row(self, rows: Rows, after: int, new: Row) -> Rows:
        return (*rows[: after + 1], new, *rows[after + 1 :])

    def _add(self, following: Callable[[Rows, int], Row]) -> None:
        rows, after = self.value, self._current()
        if self._offer(lambda: self.with_row(rows, after, following(rows, after))):
            self.view.setCurrentIndex(self._model.index(after + 1, 0))

    def _remove(self) -> None:
        self._offer(lambda: removed(self.value, self._current()))
