"""The forms of what sizing aims at, and of the prices that rank a comparison."""

from dataclasses import replace
from functools import partial

from core.model import GussetShape, SizingRules, Style
from core.model.settings.sizing_rules import Prices
from gui.document.open_project import Document
from gui.panels.input_page import change_of
from gui.widgets.fields import ChoiceField, QuantityField, length_field, options_of
from gui.widgets.form import Form
from gui.widgets.text import tr


def _is_workshop(rules: SizingRules) -> bool:
    return rules.style is Style.WORKSHOP


def _keep(document: Document, name: str, rules: SizingRules) -> None:
    project = document.project
    basis = replace(project.basis, sizing=rules)
    document.edit_project(change_of(name), replace(project, basis=basis))


def prices_form(document: Document) -> Form[Prices]:
    def commit(name: str, prices: Prices) -> None:
        _keep(document, name, replace(document.project.basis.sizing, prices=prices))

    form = Form(commit, label_width=170)
    names = {
        "nail": tr("Driving a nail"),
        "screw": tr("Driving a screw"),
        "bolt": tr("Fitting a bolt"),
        "dowel": tr("Fitting a dowel"),
        "metal": tr("Fasteners, per kg"),
        "hole": tr("Drilling a hole"),
        "panel": tr("Panel or LVL, per m³"),
        "steel": tr("Steel plate, per kg"),
    }
    for key, name in names.items():
        form.add(key, name, QuantityField(), tr("In any one currency. Enter your own."))
    return form


def sizing_rules_form(document: Document) -> Form[SizingRules]:
    form = Form[SizingRules](partial(_keep, document))
    styles = [(tr("for the workshop"), Style.WORKSHOP), (tr("fewest fasteners"), Style.FEWEST)]
    tip = tr(
        "For the workshop: full grids, round spacings, a reserve and a tolerance. The fewest "
        "fasteners have none of these, and serve as a bound to compare with."
    )
    form.add("style", tr("Layouts"), ChoiceField(styles), tip)
    tip = tr("Size keeps every strength check under this, where the layout can lower it.")
    form.add("utilisation", tr("Target utilisation"), QuantityField(), tip, when=_is_workshop)
    tip = tr(
        "How far a fastener may stand from its place. Left empty, 3 mm for nails and screws, and "
        "1 mm for bolts and dowels."
    )
    form.add("tolerance", tr("Tolerance"), length_field(tr("automatic")), tip, when=_is_workshop)
    form.add("gusset", tr("Gusset shape"), ChoiceField(options_of(GussetShape)), when=_is_workshop)
    return form
