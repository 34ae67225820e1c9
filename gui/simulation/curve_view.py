"""A chart of the response, with a slider that runs along it."""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSlider, QWidget

from core.language import Force, Moment
from core.output.wording.simulation import Chart
from core.simulation import Curve
from core.simulation.response import first_crossing, sample
from gui.widgets.controls import column, label, row
from gui.widgets.plots import Plot
from gui.widgets.text import tr
from gui.widgets.theme import colours

_NOTCHES = 300


class CurveView(QWidget):
    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(_NOTCHES)
        self.slider.setPageStep(_NOTCHES // 15)
        self.slider.setValue(_NOTCHES // 3)
        self.slider.setAccessibleName(tr("Point on the curve"))
        self.slider.setToolTip(tr("Point on the curve"))
        self.slider.valueChanged.connect(self._move)
        self.readout = label(wrap=False)
        self.readout.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.readout.setMinimumWidth(self.fontMetrics().horizontalAdvance("00.00 mm · 000.00 kN·m"))
        self.setLayout(column(self.plot, row(self.slider, self.readout), spacing=2))
        self._lead: Curve | None = None
        self._shown: tuple[Curve, Chart, Any] | None = None

    @property
    def position(self) -> float:
        """The slider runs evenly along the slip of the member that slips most."""
        if self._lead is None:
            return 0.0
        slip = self._lead.slip.max() * self.slider.value() / _NOTCHES
        return first_crossing(self._lead.slip, slip) or 0.0

    def clear(self) -> None:
        self._lead = self._shown = None
        self.plot.reset(tr("Slip [mm]"), tr("Force"))
        self.plot.item.setRange(xRange=(0, 15), yRange=(0, 1))
        self.plot.item.getAxis("left").setTicks([[]])
        self.slider.setEnabled(False)
        self.readout.clear()

    def present(self, lead: Curve, curve: Curve, chart: Chart, is_current: bool) -> None:
        shades = colours()
        inks = (shades.accent, shades.warning, shades.passes) if is_current else (shades.muted,) * 3
        self.plot.reset(chart.x_label, chart.y_label)
        self.plot.curve(*chart.simulated, inks[0], tr("Simulation"))
        self.plot.curve(*chart.johansen, inks[1], tr("Johansen"), dashed=True, width=1.4)
        self.plot.curve(*chart.eurocode, inks[2], tr("Eurocode 5"), dashed=True, width=1.4)
        self._lead, self._shown = lead, (curve, chart, self.plot.dots([], [], inks[0]))
        self.slider.setEnabled(True)
        self._move()

    def _move(self) -> None:
        if self._shown is None:
            return
        (curve, chart, dot), position = self._shown, self.position
        dot.setData(*(np.atleast_1d(sample(values, position)) for values in chart.simulated))
        factor, slip = (float(sample(values, position)) for values in (curve.factors, curve.slip))
        load = (
            Moment(factor * curve.unit_moment) if chart.turns else Force(factor * curve.unit_force)
        )
        self.readout.setText(tr("{slip:.2f} mm · {load}", slip=slip, load=load))
        self.moved.emit()
