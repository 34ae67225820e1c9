"""Choosing an outline in a DXF file."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QDialog, QWidget

from core.files.outlines.drawing import UNITS, DxfDrawing, read_drawing
from core.files.outlines.dxf import Outline, outlines_in
from core.model import InputError
from core.model.errors import MAX_LENGTH
from core.output.drawing.model import Layer
from geometry.arcs import flattened
from geometry.arrays import Point
from gui.dialogs.messages import answers, choose_to_open, run
from gui.dialogs.progress import read_patiently
from gui.widgets.controls import button, column, label, say
from gui.widgets.fields import CheckField, ChoiceField, Options
from gui.widgets.form import Form
from gui.widgets.text import tr
from gui.widgets.theme import colours, faded


@dataclass(frozen=True)
class _Reading:
    unit: str
    index: int = 0
    centred: bool = False
    closes_gaps: bool = False


class _Picture(QWidget):
    """The outline with its openings, the node, and a ring round each gap."""

    def __init__(self) -> None:
        super().__init__()
        self.outline: Outline | None = None
        self.setMinimumSize(540, 260)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), colours().background)
            if self.outline:
                self._draw(painter, self.outline)

    def _draw(self, painter: QPainter, outline: Outline) -> None:
        rings = [flattened(ring) for ring in (outline.corners, *outline.openings)]
        points = np.array([(0.0, 0.0), *rings[0]])
        low, high = points.min(axis=0), points.max(axis=0)
        room = np.array([self.width(), self.height()])
        scale = ((room - 30) / (high - low + 1)).min() * np.array([1, -1])

        def shown(point: Point) -> QPointF:
            return QPointF(*((point - (low + high) / 2) * scale + room / 2).tolist())

        path = QPainterPath()
        for ring in rings:
            path.addPolygon(QPolygonF(list(map(shown, ring))))
            path.closeSubpath()
        painter.setPen(QPen(colours().plate_line, 1.5))
        painter.setBrush(faded(colours().plate, 0.4))
        painter.drawPath(path)
        painter.setPen(QPen(colours().fails, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for start, end in outline.gaps:
            painter.drawLine(shown(start), shown(end))
            painter.drawEllipse(shown(start), 9, 9)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colours().text)
        painter.drawEllipse(shown((0.0, 0.0)), 4, 4)


class OutlineDialog(QDialog):
    """`axes` are "xy" for a plate and "uv" for a member. `outline` is what accepting it gives."""

    def __init__(self, path: Path, drawing: DxfDrawing, axes: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import an outline"))
        self._path, self._drawing, self._is_plate = path, drawing, axes == "xy"
        self._outlines: tuple[Outline, ...] = ()
        self._failure = ""
        self.outline: Outline | None = None
        self._picture = _Picture()
        self.summary, self.problem = label(role="heading"), label(role="error")
        self.notes = label(role="muted")
        self.go = button(tr("Import"), self.accept, "primary")
        self.go.setDefault(True)
        form = self.form = Form[_Reading](self._change)
        units = dict.fromkeys((*UNITS, drawing.unit_used()))
        form.add("unit", tr("Unit"), ChoiceField((unit, unit) for unit in units))
        form.add_note(lambda reading: self._unit_stated())
        form.add("index", tr("Outline"), ChoiceField(), options=self._choices)
        form.add("centred", "", CheckField(tr("Centre it on the node")))
        closes = CheckField(tr("Close the gaps with straight lines"))
        form.add("closes_gaps", "", closes, when=lambda _: self.outline and self.outline.gaps)
        hint = tr("The dot is the node. The axes are {x} and {y}.", x=axes[0], y=axes[1])
        said = column(self.summary, self.problem, self.notes, label(hint, "muted"))
        whole = column(form, self._picture, said, answers(self, self.go), margin=12)
        whole.setStretch(1, 1)
        self.setLayout(whole)
        self._trace(drawing.unit_used())
        self._show(_Reading(drawing.unit_used()))

    def _unit_stated(self) -> str:
        if self._drawing.unit is None:
            return tr("The file does not state its unit: check it.")
        return tr("The file states {unit}.", unit=self._drawing.unit)

    def _choices(self, reading: _Reading) -> Options:
        return [(str(outline.summary()), index) for index, outline in enumerate(self._outlines)]

    def _trace(self, unit: str) -> None:
        """A wrong unit can make a drawing unusable, so the dialog stays open to change it."""
        layer = Layer.PLATE if self._is_plate else Layer.MEMBERS
        self._outlines, self._failure = (), ""
        try:
            found = read_patiently(
                self.parentWidget(), self._path, lambda _: outlines_in(self._drawing, unit, layer)
            )
            self._outlines = found or ()
        except InputError as error:
            self._failure = str(error.within(self._path.name))

    def _change(self, name: str, reading: _Reading) -> None:
        if reading.unit != self.form.subject.unit:
            self._trace(reading.unit)
            reading = replace(reading, index=0, closes_gaps=False)
        self._show(reading)

    def _show(self, reading: _Reading) -> None:
        outline = self._outlines[reading.index] if self._outlines else None
        problem = self._objection(outline, reading) if outline else self._failure
        notes = [*map(str, (*(outline.notes if outline else ()), *self._drawing.notes))]
        if outline and outline.openings and not self._is_plate:
            notes.insert(0, tr("A member has no openings: they are left out, and not checked."))
            outline = replace(outline, openings=())
        self.outline = self._picture.outline = (
            outline.centred() if outline and reading.centred else outline
        )
        self._picture.update()
        say(self.summary, str(outline.summary()) if outline else "")
        say(self.problem, problem[:1].upper() + problem[1:] if outline else problem)
        say(self.notes, "\n".join(notes))
        self.go.setEnabled(outline is not None and not problem)
        self.form.present(reading)

    def _objection(self, outline: Outline, reading: _Reading) -> str:
        if outline.gaps and not reading.closes_gaps:
            return str(outline.gap_report())
        if not reading.centred and np.abs(flattened(outline.corners)).max() > MAX_LENGTH:
            return tr("It is drawn far from the origin: centre it on the node.")
        return ""


def import_outline(parent: QWidget, axes: str) -> Outline | None:
    """Raises InputError if the file cannot be read. A member's outline has no openings."""
    path = choose_to_open(parent, tr("Import an outline"), {"dxf DXF": tr("DXF drawing")})
    if path is None or not (drawing := read_patiently(parent, path, read_drawing)):
        return None
    dialog = OutlineDialog(path, drawing, axes, parent)
    return dialog.outline if run(dialog) else None
