"""The settings of the joint, the basis of design, and the title block."""

from dataclasses import replace

from core.eurocode.factors import factor
from core.model import Annex, Basis, Eccentricity, Factors, Joint, Joints, Project
from gui.document.open_project import Document
from gui.panels.input_page import InputPage, change_of
from gui.panels.materials import materials_button
from gui.panels.project.sizing_rules import prices_form, sizing_rules_form
from gui.widgets.controls import label
from gui.widgets.fields import (
    CheckField,
    ChoiceField,
    CountField,
    QuantityField,
    TextField,
    options_of,
    shown_number,
)
from gui.widgets.form import Form
from gui.widgets.text import tr


def _factor_names() -> dict[str, tuple[str, str]]:
    return {
        "gamma_connection": (tr("Connections"), "γ_M"),
        "gamma_solid": (tr("Solid timber"), "γ_M"),
        "gamma_glulam": (tr("Glulam"), "γ_M"),
        "gamma_lvl": (tr("LVL"), "γ_M"),
        "gamma_plywood": (tr("Plywood"), "γ_M"),
        "gamma_osb": (tr("OSB"), "γ_M"),
        "gamma_particleboard": (tr("Particleboard"), "γ_M"),
        "gamma_accidental": (tr("Accidental"), "γ_M"),
        "gamma_m0": (tr("Steel"), "γ_M0"),
        "gamma_m2": (tr("Steel"), "γ_M2"),
        "k_cr": (tr("Cracks"), "k_cr"),
    }


def _add_factor(form: Form[Basis], key: str, name: str, symbol: str) -> None:
    def of_annex(basis: Basis) -> str:
        if key == "k_cr":  # It depends on the member.
            return tr("as the annex")
        value = factor(replace(basis, factors=Factors()), key)
        return tr("{value} by default", value=shown_number(value))

    form.add(
        key,
        name,
        QuantityField(placeholder="-"),
        get=lambda basis: getattr(basis.factors, key),
        put=lambda basis, value: replace(basis, factors=replace(basis.factors, **{key: value})),
        default=of_annex,
        symbol=symbol,
    )


class GeneralPanel(InputPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.joint_form = Form[Joint](self.change_joint)
        self._add_joint_rows(self.joint_form)
        self.basis_form = Form[Basis](
            lambda name, basis: self._commit(name, replace(document.project, basis=basis))
        )
        self._add_basis_rows(self.basis_form)
        self.rules_form = sizing_rules_form(document)
        self.prices_form = prices_form(document)
        self.rules_form.fold(tr("Prices, for Compare options"))
        self.rules_form.add_widget(self.prices_form)
        self.project_form = Form[Project](self._commit)
        self.project_form.add("title", tr("Project"), TextField())
        self.project_form.add("author", tr("Author"), TextField())
        self.project_form.add("date", tr("Date"), TextField())
        self.project_form.add("revision", tr("Revision"), TextField())
        self._joint_heading = label(tr("This joint"), "section")
        self.stack(
            self._joint_heading,
            self.joint_form,
            label(tr("All joints"), "section"),
            self.basis_form,
            label(tr("Sizing"), "section"),
            self.rules_form,
            label(tr("Title block"), "section"),
            self.project_form,
            materials_button(document),
        )

    def refresh(self) -> None:
        shows_joint = self.document.truss_index is None
        self._joint_heading.setVisible(shows_joint)
        self.joint_form.present(self.joint if shows_joint else None, self.visit)
        node = self.document.node
        # The springs of such an analysis stand where the groups do, so it counts eccentricity.
        fastened = node and self.document.project.trusses[node[0]].analysis is Joints.FASTENED
        self.lock_derived(
            self.joint_form, "name", "quantity", *(["eccentricity"] if fastened else [])
        )
        self.basis_form.present(self.document.project.basis, self.visit)
        self.prices_form.present(self.document.project.basis.sizing.prices, self.visit)
        self.rules_form.present(self.document.project.basis.sizing, self.visit)
        self.project_form.present(self.document.project, self.visit)

    def _add_joint_rows(self, form: Form[Joint]) -> None:
        form.add("name", tr("Name"), TextField())
        tip = tr("The number of like joints, for the bill of materials.")
        form.add("quantity", tr("Quantity"), CountField(), tip)
        tip = tr("The moment that a force makes about the centre of its group of fasteners.")
        form.add("eccentricity", tr("Eccentricity"), ChoiceField(options_of(Eccentricity)), tip)
        form.add("rope", "", CheckField(tr("Count the rope effect")))

    def _add_basis_rows(self, form: Form[Basis]) -> None:
        annexes = [
            (tr("France (FR)"), Annex.FR),
            (tr("recommended (EN)"), Annex.EN),
            (tr("Germany (DE)"), Annex.DE),
        ]
        form.add("annex", tr("National annex"), ChoiceField(annexes))
        classes = [(tr("1: heated"), 1), (tr("2: sheltered"), 2), (tr("3: exposed"), 3)]
        form.add("service_class", tr("Service class"), ChoiceField(classes))
        form.add_note(
            lambda basis: (
                tr("Factors overridden: {count}", count=len(basis.factors.given))
                if basis.factors.given
                else ""
            )
        )
        form.fold(tr("Override factors"))
        for key, words in _factor_names().items():
            _add_factor(form, key, *words)

    def _commit(self, name: str, project: Project) -> None:
        self.document.edit_project(change_of(name), project)
