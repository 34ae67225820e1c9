"""The load cases of the joint."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton

from core.model import BackForces, Duration, Forces, Joint, Load
from core.model.edits import fresh_name, removed, replaced
from core.statics.balance import balanced
from gui.dialogs.loads.importing import import_loads
from gui.dialogs.loads.signs import SignSketch, balance_report
from gui.document.open_project import Document
from gui.panels.forces.applied import AppliedLoads, force_columns
from gui.panels.forces.support import reaction_text
from gui.panels.input_page import InputPage
from gui.widgets.compound_fields import NamesField
from gui.widgets.controls import button, holding, label, row, say, takes_key
from gui.widgets.fields import CheckField, ChoiceField, TextField, options_of
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.table_field import Rows, TableField
from gui.widgets.text import tr


def _row_names(joint: Joint, load: Load) -> list[str]:
    sides = {True: (" +u", " −u"), False: ("",)}
    return [
        member.name + side
        for member in joint.members
        for side in sides[load.on(member.name).back is not None]
    ]


def _rows(joint: Joint, load: Load) -> Rows:
    """A row for each member, and a second one for its back side where that is given."""
    each = (load.on(member.name) for member in joint.members)
    return tuple((side.N, side.V, side.M) for one in each for side in (one, one.back) if side)


def _with_rows(joint: Joint, load: Load, rows: Rows) -> Load:
    waiting, listed = iter(rows), []
    for member in joint.members:
        along, across, moment = next(waiting)
        forces = Forces(member.name, N=along, V=across, M=moment)
        if load.on(member.name).back:
            forces = replace(forces, back=BackForces(*next(waiting)))
        if forces != Forces(member.name):
            listed.append(forces)
    return replace(load, forces=tuple(listed))


def _two_sided(load: Load) -> tuple[str, ...]:
    return tuple(forces.member for forces in load.forces if forces.back)


def _with_sides(load: Load, member: str, both: bool) -> Load:
    """Either way, the member's net force stays what it was."""
    old = load.on(member)
    new = replace(old, back=old.back or BackForces()) if both else Forces(member, *old.net)
    others = (forces for forces in load.forces if forces.member != member)
    return replace(load, forces=(*others, new))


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
        self.first = self.roster.offer(tr("Put the load case first"), self._put_first, "to-top")
        self.remove = self.roster.offer(tr("Delete the load case"), self._remove, "remove")
        self.table = TableField(force_columns("N", "V"))
        self.applied = AppliedLoads(self._commit)
        self.balance, self.reaction = label(), label(role="muted")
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
        document.selection_changed.connect(self._follow_applied)
        self._follow_applied()
        self._imports = holding(row(paste, from_file))
        text = tr("These forces come from the analysis of the truss. Change its loads there.")
        self._derived = label(text, "derived")
        self.stack(self._derived, self.roster, self.form, SignSketch(), self._imports)

    def follow(self) -> None:
        """To the load case on show, when that becomes another."""
        before, self._shown = self._shown, self.document.load
        if self._shown not in (None, before):
            self.current = self.document.load or 0
        super().follow()

    def _follow_applied(self) -> None:
        if applied := self.document.selection.applied:
            self.current, self.applied.current = applied
            super().follow()

    def refresh(self) -> None:
        loads = self.joint.loads
        row = self.row_among(len(loads))
        self.roster.present([load.name for load in loads], row)
        self.form.present(None if row is None else loads[row], (self.visit, row))
        if row is not None and self.joint.members:
            self.table.set_headings(force_columns("N", "V"), _row_names(self.joint, loads[row]))
            self.applied.present(self.joint, loads[row], (self.visit, row))
            say(self.reaction, self._reaction(row))
            say(self.balance, *balance_report([(self.joint, loads[row])]))
        for each in (self.duplicate, self.remove):
            each.setEnabled(bool(loads) and not self.is_derived)
        self.first.setEnabled(bool(row) and not self.is_derived)
        self._derived.setVisible(self.is_derived)
        self._imports.setVisible(not self.is_derived)
        self.lock_derived(self.form, *self.form.fields)
        for part in (self.add, self.fill, self.applied):
            part.setEnabled(not self.is_derived)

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
            get=lambda load: _rows(self.joint, load),
            put=lambda load, rows: _with_rows(self.joint, load, rows),
            wide=True,
        )
        hint = label(tr("Each member gets a row of forces here, once it is drawn."), "muted")
        form.add_widget(hint, lambda load: not self.joint.members)
        sides = NamesField()
        form.add(
            "back",
            tr("Both sides given"),
            sides,
            tr(
                "A member that runs through gets a row for each side of the node, and the force "
                "that runs through it is checked. Otherwise its one row is the net force."
            ),
            when=lambda load: self._through_members(),
            get=lambda load: (_two_sided(load), self._through_members()),
        )
        sides.apply = self._choose_sides
        heading = label(tr("Equilibrium"), "section")
        for widget in (self.applied, heading, self.reaction, self.balance):
            form.add_widget(widget, lambda load: self.joint.members)
        form.add_widget(self.fill, lambda load: len(self.joint.members) > 1)

    def _detail(self, row: int) -> Detail:
        return Detail(self.joint.loads[row].duration.label)

    def _through_members(self) -> tuple[str, ...]:
        return tuple(member.name for member in self.joint.members if member.through)

    def _choose_sides(self, value: tuple[tuple[str, ...], tuple[str, ...]]) -> None:
        """In every load case at once."""
        ticked, loads = value[0], self.joint.loads
        for member in set(ticked) ^ set(_two_sided(self.form.subject)):
            loads = tuple(_with_sides(load, member, member in ticked) for load in loads)
        self.change_joint(tr("Both sides given"), replace(self.joint, loads=loads))

    def _reaction(self, row: int) -> str:
        support = self.joint.support
        reactions = self.document.result.reactions if support else None
        if support is None or reactions is None:
            return ""
        return tr("Reaction: {forces}", forces=reaction_text(reactions[row], support))

    def _pick(self, row: int) -> None:
        self.go_to(row)
        if self.document.load is not None:
            self.document.show_load(row)

    def _commit(self, name: str, load: Load) -> None:
        loads = replaced(self.joint.loads, self.current, load)
        self.change_joint(name, replace(self.joint, loads=loads))

    def _add(self) -> None:
        sided = dict.fromkeys(name for load in self.joint.loads for name in _two_sided(load))
        forces = tuple(Forces(member, back=BackForces()) for member in sided)
        self._append(Load(tr("ULS"), Duration.MEDIUM, forces))

    def _append(self, model: Load) -> None:
        loads = self.joint.loads
        name = fresh_name(model.name, (load.name for load in loads))
        self.edit(self.add.text(), loads=(*loads, replace(model, name=name)))
        self._pick(len(loads))

    def _put_first(self) -> None:
        """The simulation follows the first load case."""
        loads = self.joint.loads
        self.edit(self.first.text(), loads=(loads[self.current], *removed(loads, self.current)))
        self._pick(0)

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
