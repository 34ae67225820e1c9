"""A themed chart. pyqtgraph loads when one is first drawn on."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QPen
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from core.language import number
from core.output.wording.typeset import Words, html, tinted
from gui.widgets.theme import colours


def series_colour(index: int) -> QColor:
    shades = colours()
    cycle = (shades.accent, shades.warning, shades.passes, shades.force, shades.muted)
    return cycle[index % len(cycle)]


def _pen(colour: QColor, width: float, dashed: bool = False) -> QPen:
    pen = QPen(colour, width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setCosmetic(True)
    return pen


def _tick_strings(values: Sequence[float], scale: float, spacing: float) -> list[str]:
    return [number(round(value * scale, 9), ".10g") for value in values]


def _pyqtgraph() -> Any:
    import pyqtgraph

    return pyqtgraph


class Plot(QWidget):
    """Call `reset`, then add to it. Do so again after a change of theme.

    Words are shown as in the note: a plain string as it is, a `Text` with its subscripts.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(300, 160)

    def minimumSizeHint(self) -> QSize:
        return QSize(140, 90)

    @cached_property
    def view(self) -> Any:
        """The pyqtgraph PlotWidget."""
        view = _pyqtgraph().PlotWidget(enableMenu=False)
        view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        # A wheel or a slip of the mouse would lose the chart, with nothing more to see.
        view.setMouseEnabled(False, False)
        view.hideButtons()
        view.getPlotItem().layout.setContentsMargins(2, 8, 12, 2)
        for side in ("left", "bottom"):
            view.getAxis(side).enableAutoSIPrefix(False)
            view.getAxis(side).tickStrings = _tick_strings
            view.getAxis(side).setStyle(maxTickLevel=1, maxTextLevel=1)
            view.getAxis(side).setTickDensity(1.4)
            view.getAxis(side).setZValue(-1000)
        self._layout.addWidget(view)
        return view

    @property
    def item(self) -> Any:
        """The pyqtgraph PlotItem, for whatever the methods here do not offer."""
        return self.view.getPlotItem()

    def reset(self, x_label: Words, y_label: Words, legend_at: tuple[int, int] = (-6, -6)) -> None:
        """`legend_at` is in pixels from the top left, or if negative from the bottom right."""
        shades = colours()
        self.item.clear()
        self.view.setBackground(shades.base)
        for side, label in (("bottom", x_label), ("left", y_label)):
            axis = self.item.getAxis(side)
            axis.setTicks(None)
            axis.setPen(_pen(shades.border, 1))
            axis.setTextPen(_pen(shades.muted, 1))
            axis.setLabel(str(tinted(label, shades.text.name())))
            axis.showLabel(bool(label))
        self.item.showGrid(x=True, y=True, alpha=0.5)
        legend = self.item.addLegend(verSpacing=-7)
        legend.setOffset(legend_at)
        legend.setLabelTextColor(shades.text)
        self.item.enableAutoRange()

    def curve(
        self,
        x: ArrayLike,
        y: ArrayLike,
        colour: QColor,
        name: Words = "",
        *,
        dashed: bool = False,
        width: float = 2,
    ) -> Any:
        return self.item.plot(
            np.asarray(x, dtype=float),
            np.asarray(y, dtype=float),
            pen=_pen(colour, width, dashed),
            name=str(html(name)) or None,
            antialias=True,
        )

    def dots(self, x: ArrayLike, y: ArrayLike, colour: QColor, name: Words = "") -> Any:
        return self.item.plot(
            np.asarray(x, dtype=float),
            np.asarray(y, dtype=float),
            pen=None,
            symbol="o",
            symbolSize=9,
            symbolBrush=colour,
            symbolPen=_pen(colours().base, 1.5),
            name=str(html(name)) or None,
            antialias=True,
        )

    def bars(self, names: Sequence[str], heights: Sequence[float], fills: Sequence[QColor]) -> None:
        """One bar at each of x = 0, 1, …"""
        bars = _pyqtgraph().BarGraphItem(
            x=range(len(names)),
            height=heights,
            width=0.62,
            brushes=fills,
            pen=QPen(Qt.PenStyle.NoPen),
        )
        self.item.addItem(bars)
        self.item.getAxis("bottom").setTicks([list(enumerate(names))])
        self.item.showGrid(x=False)

    def label(
        self,
        x: float,
        y: float,
        words: Words,
        colour: QColor,
        anchor: tuple[float, float] = (0.5, 1),
    ) -> None:
        """`anchor` is the point of the label at (x, y): (0, 0) is its top left."""
        text = _pyqtgraph().TextItem(html=str(tinted(words, colour.name())), anchor=anchor)
        text.setPos(x, y)
        self.item.addItem(text, ignoreBounds=True)
