"""Choosing an outline in a DXF file."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QDialog, QWidget

from core.files.outlines.dxf import UNITS, Outline, UnitsUnknownError, read_outlines
from core.output.drawing.model import Layer
from geometry.arrays import Point
from gui.dialogs.messages import answers, choose_to_open, run
from gui.dialogs.progress import read_patiently
from gui.widgets.controls import column, label
from gui.widgets.fields import CheckField, ChoiceField, Options
from gui.widgets.form import Form
from gui.widgets.text import tr
from gui.widgets.theme import colours, faded

Outlines = tuple[Outline, ...]


@dataclass(frozen=True)
class _Reading:
    """`unit` is None where the drawing states its own."""

    unit: str | None = None
    index: int = 0
    centred: bool = False


class _Picture(QWidget):
    """The outline, and the node."""

    def __init__(self) -> None:
        super().__init__()
        self.corners: tuple[Point, ...] = ()
        self.setMinimumSize(420, 220)

    def paintEvent(self, event: QPaintEvent) -> None:
        points = np.array([(0.0, 0.0), *self.corners]) * (1, -1)
        low, high = points.min(axis=0), points.max(axis=0)
        room = np.array([self.width(), self.height()])
        shown = (points - (low + high) / 2) * ((room - 30) / (high - low + 1)).min() + room / 2
        node, *corners = (QPointF(x, y) for x, y in shown.tolist())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), colours().background)
            painter.setPen(QPen(colours().plate_line, 1.5))
            painter.setBrush(faded(colours().plate, 0.4))
            painter.drawPolygon(QPolygonF(corners))
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colours().fails)
            painter.drawEllipse(node, 4, 4)


def _first_reading(path: Path, layer: Layer) -> tuple[_Reading, Outlines]:
    """Those on `layer` come first: in one of our own plans, the largest is the frame."""
    try:
        outlines = read_outlines(path)
    except UnitsUnknownError:
        return _Reading(UNITS[0]), read_outlines(path, UNITS[0])
    return _Reading(), tuple(sorted(outlines, key=lambda outline: outline.layer != layer))


class OutlineDialog(QDialog):
    def __init__(
        self, path: Path, reading: _Reading, outlines: Outlines, axes: str, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import an outline"))
        self._path, self._outlines = path, outlines
        self._picture = _Picture()
        form = self.form = Form[_Reading](self._read)
        form.add("index", tr("Outline"), ChoiceField(), options=self._choices)
        units = ChoiceField((unit, unit) for unit in UNITS)
        form.add("unit", tr("Unit"), units, when=lambda reading: reading.unit)
        form.add_note(lambda r: tr("The file does not state its unit: check it.") if r.unit else "")
        form.add("centred", "", CheckField(tr("Centre it on the node")))
        hint = tr("The dot is the node. The axes are {x} and {y}.", x=axes[0], y=axes[1])
        buttons = answers(self, tr("Import"))
        self.setLayout(column(form, self._picture, label(hint, "muted"), buttons, margin=12))
        self._show(reading)

    @property
    def corners(self) -> tuple[Point, ...]:
        return self._picture.corners

    def _choices(self, reading: _Reading) -> Options:
        for index, outline in enumerate(self._outlines):
            width, height = outline.size
            text = tr(
                "{width:.0f} × {height:.0f} mm, on layer {layer}",
                width=width,
                height=height,
                layer=outline.layer,
            )
            yield text, index

    def _read(self, name: str, reading: _Reading) -> None:
        if reading.unit != self.form.subject.unit:
            self._outlines, reading = (
                read_outlines(self._path, reading.unit),
                replace(reading, index=0),
            )
        self._show(reading)

    def _show(self, reading: _Reading) -> None:
        outline = self._outlines[reading.index]
        self._picture.corners = (outline.centred() if reading.centred else outline).corners
        self._picture.update()
        self.form.present(reading)


def choose_outline(parent: QWidget, axes: str) -> tuple[Point, ...] | None:
    """Raises InputError if the file holds no outline that can be read."""
    path = choose_to_open(parent, tr("Import an outline"), {"dxf DXF": tr("DXF drawing")})
    read = partial(_first_reading, layer=Layer.PLATE if axes == "xy" else Layer.MEMBERS)
    if path is None or not (found := read_patiently(parent, path, read)):
        return None
    dialog = OutlineDialog(path, *found, axes, parent)
    return dialog.corners if run(dialog) else None
