"""Fields made of several editors: a point, and names to tick."""

from typing import Any

from PySide6.QtWidgets import QCheckBox

from core.model.edits import replaced
from gui.widgets.controls import column, holding, row
from gui.widgets.fields import Field, length_field


class PointField(Field):
    """x and y side by side. Each shows its own message."""

    def __init__(self) -> None:
        self.coordinates = (length_field(), length_field())
        super().__init__(holding(row(*self.coordinates, spacing=3)))
        self.setFocusProxy(self.coordinates[0])
        for axis, field in enumerate(self.coordinates):
            field.line.setAccessibleName("xy"[axis])
            field.apply = lambda value, axis=axis: self.apply(replaced(self.value, axis, value))  # type: ignore[misc]

    def follow(self, value: Any) -> None:
        self.value = value
        for field, coordinate in zip(self.coordinates, value, strict=True):
            field.follow(coordinate)

    def _display(self, value: Any) -> None:
        for field, coordinate in zip(self.coordinates, value, strict=True):
            field.set_value(coordinate)


class NamesField(Field):
    """Its value is the names that are ticked, and those on offer."""

    def __init__(self) -> None:
        self._column = column(spacing=2)
        super().__init__(holding(self._column))
        self.boxes: dict[str, QCheckBox] = {}

    def _display(self, value: Any) -> None:
        ticked, offered = value
        if tuple(self.boxes) != offered:
            for box in self.boxes.values():
                box.hide()
                box.deleteLater()
            self.boxes = {name: QCheckBox(name.replace("&", "&&")) for name in offered}
            for box in self.boxes.values():
                box.setMinimumWidth(40)
                box.clicked.connect(self._toggle)
                self._column.addWidget(box)
        for name, box in self.boxes.items():
            box.setChecked(name in ticked)

    def _toggle(self) -> None:
        ticked = tuple(name for name, box in self.boxes.items() if box.isChecked())
        if not self._offer(lambda: (ticked, tuple(self.boxes))):
            self._display(self.value)
