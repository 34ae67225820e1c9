"""A truss from the lines of a DXF file, with its unit and its size shown first."""

from dataclasses import replace

from PySide6.QtWidgets import QDialog, QWidget

from core.files.outlines.drawing import UNITS, DxfDrawing, read_drawing
from core.files.truss_lines import truss_of_lines
from core.model import InputError, Truss
from gui.dialogs.messages import answers, choose_to_open, refuse, run
from gui.dialogs.progress import read_patiently
from gui.widgets.controls import button, column, label, say
from gui.widgets.fields import ChoiceField
from gui.widgets.form import Form
from gui.widgets.text import in_words, tr


def _description(truss: Truss) -> str:
    heights = [node.at[1] for node in truss.nodes]
    return tr(
        "It is {span:.2f} m long and {height:.2f} m high. Bars: {bars}. Nodes: {nodes}.",
        bars=len(truss.bars),
        nodes=len(truss.nodes),
        span=truss.span / 1000,
        height=(max(heights) - min(heights)) / 1000,
    )


class TrussLinesDialog(QDialog):
    """`truss` is what the drawing gives in the chosen unit, or None if that is refused."""

    def __init__(self, parent: QWidget, drawing: DxfDrawing, like: Truss) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Truss from a DXF file"))
        self._drawing, self._like = drawing, like
        self.truss: Truss | None = None
        self.form = Form[str](lambda name, unit: self._read_in(unit))
        self.form.add(
            "unit",
            tr("Unit of the drawing"),
            ChoiceField((unit, unit) for unit in UNITS),
            get=lambda unit: unit,
            put=lambda old, unit: unit,
        )
        self.outcome, self.go = label(), button(tr("Import"), self.accept, "primary")
        self.go.setDefault(True)
        notes = [*map(str, drawing.notes), tr("Then check its supports, sections and loads.")]
        body = self.form, self.outcome, label("\n".join(notes), "muted"), None
        self.setLayout(column(*body, answers(self, self.go), margin=14, spacing=10))
        self.setMinimumWidth(420)
        self._read_in(drawing.unit_used())

    def _read_in(self, unit: str) -> None:
        self.form.present(unit)
        try:
            truss = truss_of_lines(self._drawing.segments(unit), self._like)
        except InputError as error:
            self.truss = None
            say(self.outcome, str(in_words(error)), "error")
        else:
            self.truss = replace(truss, name=self._like.name)
            say(self.outcome, _description(truss), "")
        self.go.setEnabled(self.truss is not None)


def import_truss(parent: QWidget, like: Truss) -> Truss | None:
    """It takes the name, the timber, the plate and the roof of `like`."""
    path = choose_to_open(parent, tr("Truss from a DXF file"), {"dxf": tr("DXF drawing")})
    try:
        drawing = read_patiently(parent, path, read_drawing) if path else None
    except InputError as error:
        refuse(parent, tr("The file could not be opened."), error)
        return None
    if drawing is None:
        return None
    dialog = TrussLinesDialog(parent, drawing, like)
    return dialog.truss if run(dialog) else None
