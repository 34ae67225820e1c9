"""The cells of a load table, under a choice of what each column holds."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from core.files.tables.cells import Cells
from core.files.tables.columns import QUANTITIES, Column, Mapping, Role
from core.files.units import Quantity
from gui.widgets.controls import column, holding
from gui.widgets.fields import CheckField, ChoiceField, options_of
from gui.widgets.text import tr
from gui.widgets.theme import colours

MOST_ROWS = 200
_NARROWEST, _WIDEST = 116, 200
_AROUND_A_CHOICE = 44
_FORCE_UNITS = "kN daN N MN t kgf kip lbf"
_MOMENT_UNITS = "kN·m daN·m N·m N·mm kN·cm daN·cm t·m kgf·m kip·ft kip·in lbf·ft lbf·in"


class _Heading:
    """The choices above one column."""

    def __init__(self) -> None:
        self.role = ChoiceField(options_of(Role))
        self.unit = ChoiceField()
        self.flipped = CheckField(tr("Flip the sign"))
        self.widget = holding(column(self.role, self.unit, self.flipped, None, margin=3, spacing=3))
        self.widget.setAutoFillBackground(True)

    def present(self, shown: Column) -> None:
        unit = shown.unit_used if shown.role in QUANTITIES else ""
        usual = _MOMENT_UNITS if QUANTITIES.get(shown.role) is Quantity.MOMENT else _FORCE_UNITS
        self.unit.set_options((each, each) for each in dict.fromkeys((*usual.split(), unit)))
        self.role.set_value(shown.role)
        self.unit.set_value(unit)
        self.flipped.set_value(shown.flipped)
        for field in (self.unit, self.flipped):
            field.setVisible(shown.role in QUANTITIES)


class LoadPreview(QTableWidget):
    remapped = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(22)
        self.headings: list[_Heading] = []
        self._cells: Cells | None = None
        self._mapping = Mapping(())

    def present(self, cells: Cells, mapping: Mapping) -> None:
        self._mapping = mapping
        if cells is not self._cells or len(mapping.columns) != len(self.headings):
            self._cells = cells
            self._fill(cells, len(mapping.columns))
        self.setHorizontalHeaderLabels([mapping.label(i) for i in range(len(mapping.columns))])
        for place, (heading, shown) in enumerate(zip(self.headings, mapping.columns, strict=True)):
            heading.present(shown)
            for line in range(1, self.rowCount()):
                if item := self.item(line, place):
                    used = line > mapping.first_row and shown.role is not Role.IGNORED
                    item.setForeground(colours().text if used else colours().muted)
                    side = Qt.AlignmentFlag
                    align = side.AlignRight if shown.role in QUANTITIES else side.AlignLeft
                    item.setTextAlignment(align | side.AlignVCenter)

    def _fill(self, cells: Cells, width: int) -> None:
        rows = cells.rows[:MOST_ROWS]
        self.setRowCount(0)
        self.setRowCount(len(rows) + 1)
        self.setColumnCount(width)
        self.setVerticalHeaderLabels(["", *(str(number + 1) for number in range(len(rows)))])
        self.headings = [_Heading() for _ in range(width)]
        for place, heading in enumerate(self.headings):
            for field in (heading.role, heading.unit, heading.flipped):
                field.apply = partial(self._change, place)
            self.setCellWidget(0, place, heading.widget)
            self.setRowHeight(0, heading.widget.sizeHint().height() + 2)
        for line, row in enumerate(rows, 1):
            for place, cell in enumerate(row[:width]):
                self.setItem(line, place, QTableWidgetItem(str(cell)))
        for place in range(width):
            longest = max((row[place] for row in rows if row[place:]), key=len, default="")
            role = self._mapping.columns[place].role.label
            advance = self.fontMetrics().horizontalAdvance
            wanted = max(advance(longest) + 16, advance(role) + _AROUND_A_CHOICE)
            self.setColumnWidth(place, min(max(wanted, _NARROWEST), _WIDEST))

    def _change(self, place: int, value: Role | str | bool) -> None:
        old = self._mapping.columns[place]
        if isinstance(value, Role):
            # A unit is kept between N and V, and would not fit any other.
            alike = QUANTITIES.get(value) is QUANTITIES.get(old.role)
            new = replace(old, role=value) if alike else Column(value)
        else:
            new = (
                replace(old, unit=value) if isinstance(value, str) else replace(old, flipped=value)
            )
        self.remapped.emit(self._mapping.with_column(place, new))
