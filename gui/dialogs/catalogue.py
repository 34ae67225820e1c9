"""Editing the catalogue that "Compare options" tries."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QDialog, QWidget

from core.files.project.catalogue import standard_catalogue
from core.files.units import Quantity, parse_quantity
from core.model import Fastener, InputError
from core.model.edits import fresh_name, removed, replaced
from core.sizing import Catalogue
from gui.dialogs.fastener_form import family_of, fastener_form
from gui.dialogs.messages import answers
from gui.document.catalogue import keep_catalogue, user_catalogue
from gui.widgets.controls import button, column, holding, label, row, say, scrolling
from gui.widgets.fields import ChoiceField, TextField, shown_number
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
        self._listed: list[int] = []
        """The fasteners of the family on show, as indices into the catalogue's."""
        self.message = label(role="error")
        self.roster = Roster(tr("Fasteners"), self._detail, most_rows=12)
        self.roster.picked.connect(lambda row: self._show(self.catalogue, self._listed[row]))
        self.family = ChoiceField()
        self.family.apply = self._show_family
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
        left = holding(column(self.family, self.roster, None, heading, self.plates))
        left.setFixedWidth(350)
        right = scrolling(holding(column(self.form, None)))
        reset = button(tr("Back to the standard list"), lambda: self._show(standard_catalogue(), 0))
        buttons = answers(self, tr("Save"), reset)
        self.setLayout(column(row(left, right, spacing=16), self.message, buttons, margin=12))
        self.resize(780, 560)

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
        families = [family_of(each) for each in fasteners]
        shown = families[self._current] if fasteners else None
        self.family.set_options((family, family) for family in dict.fromkeys(families))
        self.family.set_value(shown)
        self._listed = [index for index, family in enumerate(families) if family == shown]
        names = [fasteners[index].name for index in self._listed]
        self.roster.present(names, self._listed.index(self._current) if fasteners else None)
        self.form.present(fasteners[self._current] if fasteners else None, self._current)
        self.plates.present(catalogue)
        self.remove.setEnabled(bool(fasteners))
        say(self.message, "")

    def _show_family(self, family: str) -> None:
        families = [family_of(each) for each in self.catalogue.fasteners]
        self._show(self.catalogue, families.index(family))

    def _list(self, fasteners: tuple[Fastener, ...], current: int) -> None:
        self._show(replace(self.catalogue, fasteners=fasteners), current)

    def _detail(self, row: int) -> Detail:
        fastener = self.catalogue.fasteners[self._listed[row]]
        return Detail(tr("generic values"), "info") if fastener.generic else Detail(fastener.source)

    def _commit(self, name: str, fastener: Fastener) -> None:
        self._list(replaced(self.catalogue.fasteners, self._current, fastener), self._current)

    def _add(self) -> None:
        listed, after = self.catalogue.fasteners, self._current + 1
        model = self.form.subject if listed else standard_catalogue().fasteners[0]
        copy = replace(model, name=fresh_name(model.name, (each.name for each in listed)))
        self._list((*listed[:after], copy, *listed[after:]), after)

    def _remove(self) -> None:
        self._list(removed(self.catalogue.fasteners, self._current), self._current)
