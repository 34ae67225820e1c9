"""Editing the catalogue that "Compare options" tries."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QDialog, QWidget

from core.files.project.catalogue import standard_catalogue
from core.files.units import Quantity, parse_quantity
from core.model import Fastener, InputError
from core.model.edits import fresh_name, removed, replaced
from core.sizing import Catalogue
from gui.dialogs.fastener_form import fastener_form, summary
from gui.dialogs.messages import answers
from gui.document.catalogue import keep_catalogue, user_catalogue
from gui.widgets.controls import button, column, holding, label, row, say, scrolling
from gui.widgets.fields import TextField, shown_number
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr


class _LengthsField(TextField):
    """Semicolons between them, since a comma may be a decimal mark."""

    def parse(self, text: str) -> tuple[float, ...]:
        return tuple(parse_quantity(t, Quantity.LENGTH, "mm") for t in text.split(";") if t.strip())

    def format(self, value: Any) -> str:
        return "; ".join(map(shown_number, value))


class CatalogueDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Catalogue"))
        self._current = 0
        self.message = label(role="error")
        self.roster = Roster(tr("Fasteners"), self._detail, most_rows=13)
        self.roster.picked.connect(lambda row: self._show(self.catalogue, row))
        self.add = self.roster.offer(tr("Add a fastener type"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete the fastener type"), self._remove, "remove")
        self.form = fastener_form(self._commit)
        self.plates = Form[Catalogue](lambda name, catalogue: self._show(catalogue, self._current))
        self.plates.add("panel", tr("Wood-based panel"), _LengthsField())
        self.plates.add("lvl", tr("LVL"), _LengthsField())
        self.plates.add("steel", tr("Steel"), _LengthsField())
        self._lay_out()
        try:
            self._show(user_catalogue(), 0)
        except InputError as error:
            self._show(standard_catalogue(), 0)
            say(self.message, str(error))

    def _lay_out(self) -> None:
        heading = label(tr("Thicknesses in mm, with semicolons between"), "heading")
        left = holding(column(self.roster, heading, self.plates, None))
        left.setFixedWidth(350)
        right = scrolling(holding(column(self.form, None)))
        reset = button(tr("Back to the standard list"), lambda: self._show(standard_catalogue(), 0))
        buttons = answers(self, tr("Save"), reset)
        self.setLayout(column(row(left, right, spacing=16), self.message, buttons, margin=12))
        self.resize(740, 540)

    def accept(self) -> None:
        try:
            keep_catalogue(self.catalogue)
        except InputError as error:
            say(self.message, str(error))
        else:
            super().accept()

    def _show(self, catalogue: Catalogue, current: int) -> None:
        self.catalogue, fasteners = catalogue, catalogue.fasteners
        self._current = min(current, len(fasteners) - 1)
        self.roster.present([each.name for each in fasteners], self._current if fasteners else None)
        self.form.present(fasteners[self._current] if fasteners else None, self._current)
        self.plates.present(catalogue)
        self.remove.setEnabled(bool(fasteners))
        say(self.message, "")

    def _list(self, fasteners: tuple[Fastener, ...], current: int) -> None:
        self._show(replace(self.catalogue, fasteners=fasteners), current)

    def _detail(self, row: int) -> Detail:
        return Detail(summary(self.catalogue.fasteners[row]))

    def _commit(self, name: str, fastener: Fastener) -> None:
        self._list(replaced(self.catalogue.fasteners, self._current, fastener), self._current)

    def _add(self) -> None:
        listed, after = self.catalogue.fasteners, self._current + 1
        model = self.form.subject if listed else standard_catalogue().fasteners[0]
        copy = replace(model, name=fresh_name(model.name, (each.name for each in listed)))
        self._list((*listed[:after], copy, *listed[after:]), after)

    def _remove(self) -> None:
        self._list(removed(self.catalogue.fasteners, self._current), self._current)
