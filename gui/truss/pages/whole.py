"""The truss as a whole: its name, its analysis, what its joints start with, and its limits."""

from dataclasses import replace

from core.model import DeflectionLimits, Fastener, Joints, Plate, Truss
from core.model.trusses.edits import with_joint_defaults
from gui.document.catalogue import user_catalogue
from gui.edits.hosts import offered_fasteners
from gui.panels.parts.plate import PlateKind, add_stock_rows, kind_of, plate_of_kind
from gui.truss.findings import Findings
from gui.truss.pages.page import TrussPage, metres_field
from gui.widgets.controls import label
from gui.widgets.fields import (
    ChoiceField,
    CountField,
    Options,
    QuantityField,
    TextField,
    density_field,
    length_field,
    options_of,
)
from gui.widgets.form import Form
from gui.widgets.text import tr


def _add_limit_rows(form: Form[DeflectionLimits]) -> None:
    tip = tr("The span is divided by this number.")
    for key, name, symbol in (
        ("instantaneous", tr("Variable loads"), "w_inst"),
        ("net_final", tr("Net final"), "w_net,fin"),
        ("final", tr("Final"), "w_fin"),
    ):
        form.add(key, name, QuantityField(suffix="L / n"), tip, symbol=symbol)
    tip = tr("A column's height is divided by this number.")
    form.add("sway", tr("Sway"), QuantityField(suffix="h / n"), tip)
    form.add("camber", tr("Camber"), length_field(), tr("Built in at mid-span."))


class WholePage(TrussPage):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings)
        self.form = Form[Truss](self.change)
        self._add_rows(self.form)
        self.joints_form = Form[Truss](self.change)
        self.plate_form = Form[Plate](
            lambda name, plate: self.change(name, self._with_plate(plate))
        )
        self._add_joint_rows(self.joints_form)
        self.limits_form = Form[DeflectionLimits](
            lambda name, limits: self.change(name, replace(self.truss, deflection=limits))
        )
        _add_limit_rows(self.limits_form)
        self.stack(
            self.form,
            label(tr("Its joints start with"), "section"),
            self.joints_form,
            label(tr("Deflection limits"), "section"),
            self.limits_form,
        )

    def refresh(self) -> None:
        truss = self.truss
        self.form.present(truss, self.visit)
        self.joints_form.present(truss, self.visit)
        self.plate_form.present(truss.plate, self.visit)
        self.limits_form.present(truss.deflection, self.visit)

    def _add_rows(self, form: Form[Truss]) -> None:
        form.add("name", tr("Name"), TextField())
        spacing = metres_field(tr("not given"))
        form.add("spacing", tr("Spacing"), spacing, tr("From one truss to the next."))
        form.add("quantity", tr("Quantity"), CountField(), tr("For the bill of materials."))
        ways = [
            (tr("with their real stiffness"), Joints.FASTENED),
            (tr("as hinges"), Joints.PINNED),
            (tr("as rigid"), Joints.RIGID),
        ]
        tip = tr("With their real stiffness, each group of fasteners is a spring at its centroid.")
        form.add("analysis", tr("Joints analysed"), ChoiceField(ways), tip)

    def _add_joint_rows(self, form: Form[Truss]) -> None:
        tip = tr("The joints that have this one follow it. Press Size to lay them out again.")
        form.add(
            "fastener",
            tr("Fastener"),
            ChoiceField(),
            tip,
            put=lambda truss, fastener: with_joint_defaults(truss, truss.plate, fastener),
            options=self._fasteners,
        )
        form.add(
            "kind",
            tr("Gusset or plate"),
            ChoiceField(options_of(PlateKind)),
            tip,
            get=lambda truss: kind_of(truss.plate.material) if truss.plate else PlateKind.NONE,
            put=lambda truss, kind: self._with_plate(
                None if kind is PlateKind.NONE else plate_of_kind(kind, truss.plate)
            ),
        )
        add_stock_rows(self.plate_form, self.document)
        density = density_field(tr("as the grade"))
        self.plate_form.add(
            "rho_k", tr("Density"), density, symbol="ρ_k", when=lambda plate: not plate.is_steel
        )
        form.add_widget(self.plate_form, lambda truss: truss.plate)

    def _fasteners(self, truss: Truss) -> Options:
        """The project's, the usual ones, then the catalogue's."""
        by_name: dict[str, Fastener] = {}
        for each in (*offered_fasteners(self.document.project), *user_catalogue().fasteners):
            by_name.setdefault(each.name, each)
        return [*by_name.items(), *([] if truss.fastener else [(tr("not given"), None)])]

    def _with_plate(self, plate: Plate | None) -> Truss:
        return with_joint_defaults(self.truss, plate, self.truss.fastener)
