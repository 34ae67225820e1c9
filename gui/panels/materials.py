"""The project's own materials, with their declared values."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QDialog, QMenu, QPushButton, QWidget

from core.language import Text
from core.model import (
    InputError,
    Material,
    PanelFamily,
    Steel,
    Timber,
    TimberFamily,
    plate_material,
    timber,
)
from core.model import Panel as WoodPanel
from core.model.edits import fresh_name, removed, with_material
from core.model.products.grades import resolve
from gui.dialogs.messages import run
from gui.document.open_project import Document
from gui.panels.input_page import InputPage, change_of
from gui.widgets.controls import action, button, column, label, row, scrolling
from gui.widgets.fields import (
    ChoiceField,
    TextField,
    density_field,
    length_field,
    options_of,
    stress_field,
)
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr


def _stresses() -> list[tuple[str, str, str]]:
    """The key, name and symbol of each."""
    return [
        ("fm", tr("Bending"), "f_m,k"),
        ("ft0", tr("Tension"), "f_t,0,k"),
        ("ft90", tr("Tension"), "f_t,90,k"),
        ("fc0", tr("Compression"), "f_c,0,k"),
        ("fc90", tr("Compression"), "f_c,90,k"),
        ("fv", tr("Shear"), "f_v,k"),
        ("fv_flat", tr("Flatwise"), "f_v,k"),
        ("fc90_flat", tr("Flatwise"), "f_c,90,k"),
        ("E0mean", tr("Modulus"), "E_0,mean"),
        ("E90mean", tr("Modulus"), "E_90,mean"),
        ("Gmean", tr("Modulus"), "G_mean"),
        ("fy", tr("Yield strength"), "f_y"),
        ("fu", tr("Strength"), "f_u"),
    ]


def _families(material: Material) -> list[TimberFamily] | list[PanelFamily]:
    """LVL has values of its own, so it does not become solid timber, nor the reverse."""
    if not isinstance(material, Timber):
        return list(PanelFamily)
    lvl = (TimberFamily.LVL_P, TimberFamily.LVL_C)
    return [family for family in TimberFamily if (family in lvl) == material.is_lvl]


def _add_rows(form: Form[Material]) -> None:
    def add(key: str, name: str, field: ChoiceField | TextField, symbol: str = "") -> None:
        form.add(key, name, field, symbol=symbol, when=lambda m: getattr(m, key, None) is not None)

    form.add("name", tr("Name"), TextField())
    form.add(
        "family",
        tr("Family"),
        ChoiceField(),
        when=lambda material: not isinstance(material, Steel),
        options=lambda material: options_of(_families(material)),
    )
    add("rho_k", tr("Density"), density_field(), "ρ_k")
    add("rho_mean", tr("Density"), density_field(), "ρ_mean")
    for key, name, symbol in _stresses():
        add(key, name, stress_field(), symbol)
    add("t_upto", tr("Up to a thickness of"), length_field())
    add("service_class", tr("Up to service class"), ChoiceField((str(n), n) for n in (1, 2, 3)))


class MaterialsPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.roster = Roster(tr("Custom materials"), self._detail)
        self.roster.picked.connect(self.go_to)
        self.add = self.roster.offer(tr("Add a material"), lambda: None, "add")
        self.remove = self.roster.offer(tr("Delete the material"), self._remove, "remove")
        self.kinds = QMenu(self)
        for text, grade in (
            (tr("Timber"), "C24"),
            (tr("LVL"), "LVL36C"),
            (tr("Wood-based panel"), "plywood"),
            (tr("Steel"), "S235"),
        ):
            self.kinds.addAction(action(self, text, partial(self._add, text, grade)))
        self.add.setMenu(self.kinds)
        hint = tr(
            "Press + to declare a material. It starts as a copy of a standard grade: replace each "
            "value with the maker's, then choose it for a member or the plate."
        )
        self.form = Form[Material](self._commit, label_width=170)
        _add_rows(self.form)
        self.stack(self.roster, label(hint, "muted"), self.form)

    def refresh(self) -> None:
        materials = self.document.project.materials
        row = self.row_among(len(materials))
        self.roster.present([material.name for material in materials], row)
        self.form.present(None if row is None else materials[row], row)
        self.remove.setEnabled(bool(materials))

    def _detail(self, row: int) -> Detail:
        material = self.document.project.materials[row]
        return Detail(tr("steel") if isinstance(material, Steel) else material.family.label)

    def _commit(self, name: str, material: Material) -> None:
        project = with_material(self.document.project, self.form.subject.name, material)
        self.document.edit_project(change_of(name), project)

    def _add(self, kind: str, grade: str) -> None:
        project = self.document.project
        model = timber(grade) if grade == "C24" else resolve(plate_material(grade), 12.0)
        if isinstance(model, WoodPanel):
            model = replace(model, service_class=1)
        name = fresh_name(kind, (material.name for material in project.materials))
        materials = (*project.materials, replace(model, name=name))
        self.document.edit_project(self.add.text(), replace(project, materials=materials))
        self.go_to(len(materials) - 1)

    def _remove(self) -> None:
        old = self.document.project
        project = replace(old, materials=removed(old.materials, self.current))
        if len(project.materials) == len(old.materials):  # A project keeps what its joints use.
            raise InputError(Text('"{name}" is in use', name=self.form.subject.name))
        self.document.edit_project(self.remove.text(), project)


class MaterialsDialog(QDialog):
    """Edits the document as it goes, one undo step for each value."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Custom materials"))
        self.panel = MaterialsPanel(document)
        close = button(tr("Close"), self.accept)
        self.setLayout(column(scrolling(self.panel), row(None, close), margin=8))
        self.resize(440, 640)


def materials_button(document: Document) -> QPushButton:
    made = button(tr("Custom materials…"), lambda: run(MaterialsDialog(document, made.window())))
    return made
