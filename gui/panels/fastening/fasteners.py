"""The project's fastener types."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QMenu

from core.language import Text
from core.model import Fastener, InputError
from core.model.edits import fresh_name, removed, with_fastener
from gui.dialogs.fastener_form import family_of, fastener_form, summary
from gui.document.catalogue import user_catalogue
from gui.document.open_project import Document, Selection
from gui.edits.hosts import with_fastener_throughout
from gui.panels.fastening.groups import selected_group
from gui.panels.input_page import InputPage, change_of
from gui.widgets.controls import button, label
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr


class FastenersPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.roster = Roster(tr("Fastener types"), self._detail)
        self.roster.picked.connect(self._pick)
        self.add = self.roster.offer(tr("Add from the catalogue"), lambda: None, "add")
        self.duplicate = self.roster.offer(
            tr("Duplicate the fastener type"), lambda: self._add(self.form.subject), "duplicate"
        )
        self.remove = self.roster.offer(tr("Delete the fastener type"), self._remove, "remove")
        self.products = QMenu(self)
        self.products.aboutToShow.connect(lambda: self.roster.attempt(self._list_products))
        self.add.setMenu(self.products)
        self.use = button(tr("Use it throughout this joint"), self._use)
        self._hint = label(tr("No fastener type yet. Press + to choose one."), "muted")
        self.form = fastener_form(self._commit)
        self.stack(self.roster, self._hint, self.use, self.form)

    def selected(self) -> int | None:
        group = selected_group(self.document) if self.document.truss_index is None else None
        if group is None:
            return None
        return self.document.project.fasteners.index(self.joint.groups[group].fastener)

    def refresh(self) -> None:
        fasteners = self.document.project.fasteners
        row = self.row_among(len(fasteners))
        fastener = None if row is None else fasteners[row]
        self.roster.present([each.name for each in fasteners], row)
        self.form.present(fastener, (self.visit, row))
        groups = self.joint.groups if self.document.truss_index is None else ()
        others = any(group.fastener != fastener for group in groups if not group.locked)
        self.use.setVisible(others)
        self._hint.setVisible(not fasteners)
        for each in (self.duplicate, self.remove):
            each.setEnabled(bool(fasteners))

    def _detail(self, row: int) -> Detail:
        return Detail(summary(self.document.project.fasteners[row]))

    def _pick(self, row: int) -> None:
        self.document.select(Selection())  # A selected group would bring its own type back.
        self.go_to(row)

    def _list_products(self) -> None:
        self.products.clear()
        menus: dict[str, QMenu] = {}
        for product in user_catalogue().fasteners:
            if (family := family_of(product)) not in menus:
                menus[family] = QMenu(family, self.products)
                self.products.addMenu(menus[family])
            menus[family].addAction(product.name.replace("&", "&&"), partial(self._add, product))

    def _commit(self, name: str, fastener: Fastener) -> None:
        project = with_fastener(self.document.project, self.form.subject.name, fastener)
        self.document.edit_project(change_of(name), project)

    def _add(self, model: Fastener) -> None:
        project = self.document.project
        name = fresh_name(model.name, (fastener.name for fastener in project.fasteners))
        fasteners = (*project.fasteners, replace(model, name=name))
        self.document.edit_project(tr("Add a fastener type"), replace(project, fasteners=fasteners))
        self._pick(len(fasteners) - 1)

    def _remove(self) -> None:
        old = self.document.project
        project = replace(old, fasteners=removed(old.fasteners, self.current))
        if len(project.fasteners) == len(old.fasteners):  # A project keeps what its joints use.
            raise InputError(Text('"{name}" is in use', name=self.form.subject.name))
        self.document.edit_project(self.remove.text(), project)

    def _use(self) -> None:
        self.change_joint(tr("Fastener"), with_fastener_throughout(self.joint, self.form.subject))
