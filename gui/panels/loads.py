"""The load cases of the joint."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton

from core.files.units import Quantity
from core.language import force_unit
from core.model import Duration, Forces, Load
from core.model.edits import fresh_name, removed, replaced
from core.statics.balance import balanced
from gui.dialogs.loads.importing import import_loads
from gui.dialogs.loads.signs import SignSketch, balance_report
from gui.document.open_project import Document
from gui.panels.input_page import InputPage
from gui.widgets.controls import button, label, row, say, takes_key
from gui.widgets.fields import CheckField, ChoiceField, TextField, options_of
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.table_field import Column, Rows, TableField
from gui.widgets.text import tr


def _columns() -> list[Column]:
    unit = force_unit()
    forces = [Column(name, Quantity.FORCE, unit) for name in "NV"]
    return [*forces, Column("M", Quantity.MOMENT, f"{unit}·m")]


class LoadsPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._shown: int | None = None
        self.roster = Roster(tr("Load cases"), self._detail, most_rows=4)
        self.roster.picked.connect(self._pick)
        self.add = self.roster.offer(tr("Add a load case"), self._add, "add")
        self.duplicate = self.roster.offer(
            tr("Duplicate the load case"), lambda: self._append(self.form.subject), "duplicate"
        )
        self.remove = self.roster.offer(tr("Delete the load case"), self._remove, "remove")
        self.table = TableField(_columns())
        self.balance = label()
        self.fill = QPushButton(tr("Fill from equilibrium"))
        self.fill.setToolTip(tr("Works out one member's forces from the others', in every case."))
        self.members = QMenu(self)
        self.members.aboutToShow.connect(self._list_members)
        self.fill.setMenu(self.members)
        self.form = Form[Load](self._commit)
        self._add_rows(self.form)
        paste = button(tr("Paste cells"), self._paste)
        paste.setToolTip(tr("Cells copied from a spreadsheet (Ctrl+V)."))
        from_file = button(tr("Import a file…"), lambda: import_loads(document, self))
        self.stack(self.roster, self.form, SignSketch(), row(paste, from_file))

    def follow(self) -> None:
        """To the load case on show, when that becomes another."""
        before, self._shown = self._shown, self.document.load
        if self._shown not in (None, before):
            self.current = self.document.load or 0
        super().follow()

    def refresh(self) -> None:
        loads = self.joint.loads
        row = self.row_among(len(loads))
        self.roster.present([load.name for load in loads], row)
        self.table.set_headings(_columns(), [member.name for member in self.joint.members])
        self.form.present(None if row is None else loads[row], (self.visit, row))
        if row is not None and self.joint.members:
            say(self.balance, *balance_report([(self.joint, loads[row])]))
        for each in (self.duplicate, self.remove):
            each.setEnabled(bool(loads))

    def event(self, event: QEvent) -> bool:
        return takes_key(event, QKeySequence.StandardKey.Paste, self._paste) or super().event(event)

    def _add_rows(self, form: Form[Load]) -> None:
        form.add("name", tr("Name"), TextField())
        tip = tr("That of the shortest action in the combination.")
        form.add("duration", tr("Duration"), ChoiceField(options_of(Duration)), tip)
        form.add("accidental", "", CheckField(tr("Accidental situation")))
        form.add(
            "forces",
            tr("Forces"),
            self.table,
            when=lambda load: self.joint.members,
            get=self._rows,
            put=self._with_rows,
            wide=True,
        )
        hint = label(tr("Each member gets a row of forces here, once it is drawn."), "muted")
        form.add_widget(hint, lambda load: not self.joint.members)
        form.add_widget(self.balance, lambda load: self.joint.members)
        form.add_widget(self.fill, lambda load: len(self.joint.members) > 1)

    def _detail(self, row: int) -> Detail:
        return Detail(self.joint.loads[row].duration.label)

    def _rows(self, load: Load) -> Rows:
        each = (load.on(member.name) for member in self.joint.members)
        return tuple((forces.N, forces.V, forces.M) for forces in each)

    def _with_rows(self, load: Load, rows: Rows) -> Load:
        pairs = zip(self.joint.members, rows, strict=True)
        each = (replace(load.on(m.name), N=n, V=v, M=moment) for m, (n, v, moment) in pairs)
        return replace(load, forces=tuple(f for f in each if f != Forces(f.member)))

    def _pick(self, row: int) -> None:
        self.go_to(row)
        if self.document.load is not None:
            self.document.show_load(row)

    def _commit(self, name: str, load: Load) -> None:
        loads = replaced(self.joint.loads, self.current, load)
        self.change_joint(name, replace(self.joint, loads=loads))

    def _add(self) -> None:
        self._append(Load(tr("ULS"), Duration.MEDIUM))

    def _append(self, model: Load) -> None:
        loads = self.joint.loads
        name = fresh_name(model.name, (load.name for load in loads))
        self.edit(self.add.text(), loads=(*loads, replace(model, name=name)))
        self._pick(len(loads))

    def _remove(self) -> None:
        self.edit(self.remove.text(), loads=removed(self.joint.loads, self.current))

    def _list_members(self) -> None:
        self.members.clear()
        for member in self.joint.members:
            self.members.addAction(member.name.replace("&", "&&"), partial(self._fill, member.name))

    def _fill(self, member: str) -> None:
        self.roster.attempt(
            lambda: self.document.edit_joint(self.fill.text(), balanced(self.joint, member))
        )

    def _paste(self) -> None:
        import_loads(self.document, self, QGuiApplication.clipboard().text())
