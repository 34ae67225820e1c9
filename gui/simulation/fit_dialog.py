"""Imports an embedment test: its nine parameters, and how well each law follows it."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtWidgets import QDialog, QWidget

from core.files.tables.embedment_curves import MeasuredCurve, read_curve
from core.model import InputError, Joint, Law, Simulation
from core.output.wording.simulation import curve_parameters
from core.output.wording.typeset import symbol
from core.simulation.extraction import Extracted
from gui.dialogs.messages import answers, choose_to_open, refuse, run
from gui.simulation.figures import FiguresView
from gui.widgets.controls import button, column, holding, label, row, say
from gui.widgets.fields import ChoiceField, length_field, options_of
from gui.widgets.form import Form
from gui.widgets.plots import Plot
from gui.widgets.text import tr
from gui.widgets.theme import colours

_USUAL_DIAMETER = 16.0
_MOST_POINTS = 4000


@dataclass(frozen=True)
class _Choices:
    law: Law
    diameter: float
    thickness: float | None = None
    across: bool = False


class FitDialog(QDialog):
    def __init__(self, parent: QWidget | None, curve: MeasuredCurve, joint: Joint) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Embedment test"))
        self._curve, self._joint = curve, joint
        d = joint.groups[0].fastener.d if joint.groups else _USUAL_DIAMETER
        self._choices = _Choices(joint.simulation.law, d)
        self._test: Extracted | None = None
        self.plot, self.figures = Plot(), FiguresView(tr("Parameters"))
        self.message = label(role="error")
        self.use = button(tr("Use these parameters"), self.accept, "primary")
        self.form: Form[_Choices] = Form(self._choose)
        self.form.add("diameter", tr("Dowel diameter"), length_field())
        thickness = length_field(tr("needed"))
        self.form.add(
            "thickness", tr("Specimen thickness"), thickness, when=lambda _: curve.is_force
        )
        directions = [(tr("along the grain"), False), (tr("across the grain"), True)]
        self.form.add("across", tr("Direction"), ChoiceField(directions))
        self.form.add("law", tr("Embedment law"), ChoiceField(options_of(Law)))
        side = holding(column(self.form, self.message, self.figures))
        side.setFixedWidth(300)
        self.setLayout(column(row(self.plot, side, spacing=10), answers(self, self.use), margin=10))
        self.resize(860, 540)
        self._choose("", self._choices)

    @property
    def settings(self) -> Simulation | None:
        """The joint's, with the chosen law and the test's parameters."""
        if self._test is None:
            return None
        return self._joint.simulation.with_test(
            self._test.embedment, self._choices.across, self._choices.law
        )

    def _choose(self, _: str, choices: _Choices) -> None:
        self._choices = choices
        self.form.present(choices)
        self.plot.reset(tr("Displacement [mm]"), tr("Embedment stress [MPa]"))
        try:
            self._test = None
            self._draw_curve()
            self._test = self._draw_fit(self._curve.extracted(choices.diameter, choices.thickness))
            say(self.message, "")
        except InputError as error:
            self.figures.present([])
            text = str(error)
            say(self.message, text[:1].upper() + text[1:])
        self.use.setEnabled(self._test is not None)

    def _draw_curve(self) -> None:
        stresses = self._curve.stresses(self._choices.diameter, self._choices.thickness)
        every = slice(None, None, len(stresses) // _MOST_POINTS + 1)
        name = tr("Test")
        self.plot.curve(self._curve.slips[every], stresses[every], colours().muted, name, width=1)

    def _draw_fit(self, test: Extracted) -> Extracted:
        law, shades = self._choices.law, colours()
        slips = np.linspace(0, test.u_lim, 400)
        self.plot.curve(slips, test.fitted(law, slips), shades.accent, law.label).setZValue(1)
        elastic, plastic = np.array([0, test.f_h]), np.array([0, test.u_lim])
        for x, y, name in (
            (test.u0 + elastic / test.k_el, elastic, tr("Elastic and plastic lines")),
            (plastic, test.f_inter + test.k_pl * plastic, ""),
        ):
            self.plot.curve(x, y, shades.warning, name, dashed=True, width=1)
        parameters = [(symbol(name), value) for name, value in curve_parameters(test)]
        errors = [(each.label, tr("{value:.2f} MPa", value=test.misfit(each))) for each in Law]
        self.figures.present(
            [[(tr("Parameters"), ""), *parameters], [(tr("Root mean square error"), ""), *errors]]
        )
        return test


def import_curve(parent: QWidget, joint: Joint) -> Simulation | None:
    """Ask for a file and show its fit. The new settings, unless the user gives up."""
    title = tr("Import a test curve")
    path = choose_to_open(parent, title, {"csv xlsx txt": tr("Tables")})
    if path is None:
        return None
    try:
        dialog = FitDialog(parent, read_curve(path), joint)
    except InputError as error:
        refuse(parent, tr("The curve cannot be read."), error)
        return None
    return dialog.settings if run(dialog) else None
