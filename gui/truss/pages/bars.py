"""The bars of the truss."""

import re
from dataclasses import replace

from core.language import Text
from core.model import Bar, InputError, Timber, Truss
from core.model.edits import replaced
from core.model.products.grades import timber_grades
from core.model.trusses.edits import redrawn, with_bar_renamed
from gui.document.open_project import Selection
from gui.edits.members import angle_for_slope, slope_of
from gui.edits.truss.drawing import Spot, bar_joining, require_no_overlap, with_bar, without_bar
from gui.edits.truss.moving import end_for, with_nodes_moved
from gui.panels.materials import materials_button
from gui.truss.findings import Findings
from gui.truss.pages.page import TrussPage
from gui.widgets.controls import button, label
from gui.widgets.fields import (
    ChoiceField,
    Options,
    TextField,
    angle_field,
    length_field,
)
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import section_text, tr


def _node_names(truss: Truss, text: str) -> tuple[str, ...]:
    """Apart by commas or, where no node is called that, by spaces."""
    pieces = (piece.strip() for piece in re.split("[,;]", text))
    return tuple(
        n for piece in pieces for n in ([piece] if piece in truss.bars_at else piece.split())
    )


def _free_pair(truss: Truss, node: str | None) -> Truss:
    """With a bar between the two nearest nodes that have none, from `node` if one is given."""
    starts = [truss.node(node)] if node else truss.nodes[-20:]
    pairs = [(a, b) for a in starts for b in truss.nodes if a is not b]
    pairs.sort(key=lambda pair: abs(complex(*pair[0].at) - complex(*pair[1].at)))
    for a, b in pairs:
        if not bar_joining(truss, a.name, b.name):
            return with_bar(truss, Spot(a.at, a.name), Spot(b.at, b.name))
    raise InputError(Text("add a node first, or draw the bar with its tool"))


class BarsPage(TrussPage):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings)
        self.roster = Roster(tr("Bars"), self._detail, most_rows=7)
        self.roster.picked.connect(lambda row: self._select(self.truss.bars[row].name))
        self.add = self.roster.offer(tr("Add a bar"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete bar"), self._remove, "remove")
        self._hint = label(tr("No bar yet. Draw one, or add two nodes and press +."), "muted")
        self.form = Form[Bar](self._commit)
        self.axis_form = Form[Truss](self.change)
        self._add_rows(self.form)
        self.stack(self.roster, self._hint, self.form)

    def selected(self) -> int | None:
        names, name = list(self.truss.axes), self.document.selection.bar
        return names.index(name) if name in names else None

    def refresh(self) -> None:
        bars = self.truss.bars
        row = self.row_among(len(bars))
        self.roster.present([bar.name for bar in bars], row)
        self.form.present(None if row is None else bars[row], (self.visit, row))
        self.axis_form.present(self.truss if bars else None, (self.visit, row))
        self._hint.setVisible(not bars)
        self.remove.setEnabled(bool(bars))

    def _add_rows(self, form: Form[Bar]) -> None:
        form.add("name", tr("Name"), TextField())
        form.add("grade", tr("Grade"), ChoiceField(), options=self._grades)
        form.add("depth", tr("Depth"), length_field(), tr("In the plane of the drawing."))
        form.add("thickness", tr("Thickness"), length_field(), tr("Of one ply, slots included."))
        form.add(
            "restraint",
            tr("Held sideways every"),
            length_field(tr("its length")),
            tr("The distance between the purlins or braces that hold it out of the truss's plane."),
        )
        form.add(
            "nodes",
            tr("Nodes"),
            TextField(),
            tr("In their order along it. It is one piece of timber, continuous through them."),
            get=lambda bar: ", ".join(bar.nodes),
            put=lambda bar, text: replace(bar, nodes=_node_names(self.truss, text)),
        )
        self._add_axis_rows(self.axis_form)
        form.add_widget(self.axis_form)
        form.fold(tr("More settings"))
        plies = ChoiceField([(tr("one piece"), 1), (tr("twin (two plies)"), 2)])
        form.add("plies", tr("Plies"), plies, tr("A twin lies either side of the other part."))
        tip = tr("In the truss's plane. Left empty, it is worked out from the nodes.")
        form.add("buckling_length", tr("Buckling length"), length_field(tr("automatic")), tip)
        self.share = button(tr("Give all bars this grade and thickness"), self._share)
        form.add_widget(self.share)
        form.add_widget(materials_button(self.document))

    def _add_axis_rows(self, form: Form[Truss]) -> None:
        def moved(truss: Truss, length: float | None, slope: float | None) -> Truss:
            bar = self.form.subject
            axis = truss.axes[bar.name]
            angle = axis.angle if slope is None else angle_for_slope(slope, axis.angle)
            length = axis.length if length is None else length
            return with_nodes_moved(truss, end_for(truss, bar, length, angle))

        form.add(
            "length",
            tr("Length"),
            length_field(),
            tr("From its first node to its last, which moves."),
            get=lambda truss: round(truss.axes[self.form.subject.name].length, 1),
            put=lambda truss, length: moved(truss, length, None),
        )
        form.add(
            "slope",
            tr("Slope"),
            angle_field(),
            tr("From the horizontal, in degrees or as a percentage: 30 or 58 %."),
            get=lambda truss: round(slope_of(truss.axes[self.form.subject.name].angle), 2),
            put=lambda truss, slope: moved(truss, None, slope),
        )

    def _detail(self, row: int) -> Detail:
        bar = self.truss.bars[row]
        return Detail(f"{section_text(bar)}  {bar.grade.name}")

    def _grades(self, bar: Bar) -> Options:
        own = (each for each in self.document.project.materials if isinstance(each, Timber))
        return [(grade.name, grade) for grade in (*own, *timber_grades())]

    def _select(self, name: str) -> None:
        self.document.select(Selection(bar=name))

    def _commit(self, name: str, bar: Bar) -> None:
        old, was_selected = self.form.subject, self.selected() is not None
        truss = with_bar_renamed(self.truss, old.name, bar.name)
        truss = redrawn(truss, truss.nodes, replaced(truss.bars, self.current, bar))
        self.change(name, truss if bar.nodes == old.nodes else require_no_overlap(truss))
        if was_selected:
            self._select(bar.name)

    def _share(self) -> None:
        like, truss = self.form.subject, self.truss
        bars = tuple(replace(bar, grade=like.grade, thickness=like.thickness) for bar in truss.bars)
        self.roster.attempt(
            lambda: self.document.edit_truss(self.share.text(), replace(truss, bars=bars))
        )

    def _add(self) -> None:
        truss = _free_pair(self.truss, self.document.selection.node)
        self.document.edit_truss(tr("Add bar"), truss)
        self._select(truss.bars[-1].name)

    def _remove(self) -> None:
        self.document.edit_truss(
            self.remove.text(), without_bar(self.truss, self.form.subject.name)
        )
