"""Editors of one value. A bad value stays as typed, with its message beneath."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QLineEdit,
    QWidget,
)

from core.files.units import Quantity, in_unit, parse_quantity
from core.language import Choice, Text, number
from core.model import InputError
from gui.widgets.controls import column, label, restyle, row, say
from gui.widgets.text import capitalised

Options = Iterable[tuple[str, Any]]
"""What the user reads, and the value behind it."""


def shown_number(value: float) -> str:
    return number(round(value, 4), ".10g")


def number_in(value: float, quantity: Quantity, unit: str) -> str:
    """A length or an angle that was worked out is shown no more finely than anyone builds it."""
    shown = float(in_unit(value, quantity, unit)) if unit else value
    return shown_number(round(shown, 2) if unit in ("mm", "°") and abs(shown) >= 1 else shown)


def whole(value: float) -> int:
    if not float(value).is_integer():
        raise InputError(Text("must be a whole number"))
    return int(value)


def options_of(choices: Iterable[Choice]) -> Options:
    return [(choice.label, choice) for choice in choices]


class Field(QWidget):
    """Calls `apply` with each new value. An InputError from there is shown beneath the editor."""

    def __init__(self, editor: QWidget) -> None:
        super().__init__()
        self.apply: Callable[[Any], object] = lambda value: None
        self.value: Any = None
        self.message = label(role="error")
        self.message.hide()
        self.setLayout(column(editor, self.message, spacing=2))
        self.setFocusProxy(editor)
        self.editor = editor

    def set_value(self, value: Any) -> None:
        self.value = value
        self.show_error("")
        self._display(value)

    def follow(self, value: Any) -> None:
        """As `set_value`, but what the user has typed stays for as long as the value does."""
        if value != self.value or not self._holds_typing():
            self.set_value(value)

    def show_error(self, text: str) -> None:
        say(self.message, capitalised(text))
        restyle(self.editor, "invalid", bool(text))

    def _display(self, value: Any) -> None:
        raise NotImplementedError

    def _holds_typing(self) -> bool:
        return False

    def _offer(self, read: Callable[[], Any]) -> bool:
        before = self.value
        try:
            self.value = read()
            if self.value != before:
                self.apply(self.value)
        except InputError as error:
            self.value = before
            self.show_error(str(error))
            return False
        self.set_value(self.value)
        return True


class TextField(Field):
    """Enter or leaving the field applies it; Escape gives the last good value back."""

    def __init__(self, placeholder: str = "") -> None:
        self.line = QLineEdit()
        super().__init__(self.line)
        self.line.setPlaceholderText(placeholder)
        self.line.editingFinished.connect(self._finish)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._holds_typing():
            self.set_value(self.value)
        else:
            super().keyPressEvent(event)

    def parse(self, text: str) -> Any:
        return text

    def format(self, value: Any) -> str:
        return str(value)

    def _display(self, value: Any) -> None:
        text = "" if value is None else self.format(value)
        if text != self.line.text():
            self.line.setText(text)
            self.line.setCursorPosition(0)
        self.line.setModified(False)

    def _holds_typing(self) -> bool:
        return self.line.isModified()

    def _finish(self) -> None:
        # An untouched field must not round the value that it shows.
        if self.line.isModified():
            self._offer(lambda: self.parse(self.line.text().strip()))


class QuantityField(TextField):
    """A number shown in `unit` and typed in any. With a `placeholder`, empty means None.

    `suffix` is shown in place of the unit, for a number that takes no other.
    """

    def __init__(
        self,
        quantity: Quantity = Quantity.NUMBER,
        unit: str = "",
        placeholder: str = "",
        suffix: str = "",
    ) -> None:
        super().__init__(placeholder)
        self._quantity, self._unit = quantity, unit
        mark = label(suffix or unit, "muted", wrap=False)
        mark.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        inside = row(None, mark)
        inside.setContentsMargins(0, 0, 6, 0)
        self.line.setLayout(inside)
        self.line.setTextMargins(0, 0, mark.sizeHint().width(), 0)

    def parse(self, text: str) -> float | None:
        if text:
            return parse_quantity(text, self._quantity, self._unit)
        if self.line.placeholderText():
            return None
        raise InputError(Text("must not be empty"))

    def format(self, value: float) -> str:
        return number_in(value, self._quantity, self._unit)


class CountField(QuantityField):
    def parse(self, text: str) -> int | None:
        value = super().parse(text)
        return None if value is None else whole(value)


def length_field(placeholder: str = "") -> QuantityField:
    return QuantityField(Quantity.LENGTH, "mm", placeholder)


def angle_field() -> QuantityField:
    return QuantityField(Quantity.ANGLE, "°")


def stress_field(placeholder: str = "") -> QuantityField:
    return QuantityField(Quantity.STRESS, "MPa", placeholder)


def density_field(placeholder: str = "") -> QuantityField:
    return QuantityField(Quantity.DENSITY, "kg/m³", placeholder)


class Combo(QComboBox):
    """Leaves the wheel to the panel behind it, unless it has the focus."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setMaxVisibleItems(20)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()


class ChoiceField(Field):
    def __init__(self, options: Options = ()) -> None:
        self.combo = Combo()
        super().__init__(self.combo)
        self._options: list[tuple[str, Any]] = []
        self.set_options(options)
        self.combo.activated.connect(self._choose)

    def set_options(self, options: Options) -> None:
        if (listed := list(options)) != self._options:
            self._options = listed
            self.combo.clear()
            self.combo.addItems([text for text, _ in listed])
            self._display(self.value)

    def _display(self, value: Any) -> None:
        matches = (index for index, (_, each) in enumerate(self._options) if each == value)
        self.combo.setCurrentIndex(next(matches, -1))

    def _choose(self, index: int) -> None:
        if not self._offer(lambda: self._options[index][1]):
            self._display(self.value)


class CheckField(Field):
    def __init__(self, text: str) -> None:
        self.box = QCheckBox(text)
        super().__init__(self.box)
        self.setAccessibleName(text)
        self.box.clicked.connect(self._toggle)

    def _display(self, value: Any) -> None:
        self.box.setChecked(bool(value))

    def _toggle(self) -> None:
        if not self._offer(self.box.isChecked):
            self._display(self.value)
