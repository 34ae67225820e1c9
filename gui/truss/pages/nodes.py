"""The nodes of the truss, and its supports."""

from core.model import (
    PLATE,
    Kind,
    Node,
    Particulars,
    Plate,
    Position,
    SupportKind,
    SupportParticulars,
    plate_material,
)
from core.model.trusses.edits import with_node_renamed, with_particulars
from gui.document.open_project import Selection
from gui.edits.hosts import offered_fasteners
from gui.edits.truss.drawing import Spot, with_node, with_support, without_node
from gui.edits.truss.moving import typed_place, with_nodes_moved
from gui.truss.findings import Findings
from gui.truss.pages.page import TrussPage
from gui.widgets.compound_fields import PointField
from gui.widgets.controls import button
from gui.widgets.fields import CheckField, ChoiceField, TextField, options_of
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr

_NEXT_NODE = 1000.0
"""How far to the right of the others a new node is put, in mm."""


class NodesPage(TrussPage):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings)
        self.roster = Roster(tr("Nodes"), self._detail, most_rows=7)
        self.roster.picked.connect(lambda row: self._select(self.truss.nodes[row].name))
        self.add = self.roster.offer(tr("Add a node"), self._add, "add")
        self.remove = self.roster.offer(tr("Delete node"), self._remove, "remove")
        form = self.form = Form[Node](self._commit)
        form.add("name", tr("Name"), TextField())
        tip = tr("A node inside a bar stays on it: type one of the two.")
        form.add("at", tr("Place (x, y)"), PointField(), tip)
        form.add(
            "support", tr("Support"), ChoiceField([(tr("none"), None), *options_of(SupportKind)])
        )
        self.joint_form = Form[Particulars](
            lambda name, own: self.change(name, with_particulars(self.truss, own))
        )
        self._add_joint_rows(self.joint_form)
        self.stack(self.roster, form, self.joint_form)

    def selected(self) -> int | None:
        names, name = list(self.truss.bars_at), self.document.selection.node
        return names.index(name) if name in names else None

    def refresh(self) -> None:
        truss = self.truss
        row = self.row_among(len(truss.nodes))
        node = None if row is None else truss.nodes[row]
        self.roster.present(list(truss.bars_at), row)
        self.form.present(node, (self.visit, row))
        self.joint_form.present(
            truss.particulars_of(node.name) if node else None, (self.visit, row)
        )
        self.remove.setEnabled(node is not None)

    def _add_joint_rows(self, form: Form[Particulars]) -> None:
        form.add(
            "holds_moment",
            "",
            CheckField(tr("Its joint holds a moment")),
            tr("As a portal's knee does. Until it is sized, it is taken as rigid, not as a hinge."),
            when=lambda own: own.node in self.truss.joint_nodes,
        )
        form.add(
            "base",
            "",
            CheckField(tr("Check its fixing to the support")),
            tr("The bar is fastened to a steel plate, which makes this node a joint."),
            when=lambda own: (
                len(self.truss.bars_at[own.node]) == 1 and own.node in self.truss.supports
            ),
            get=lambda own: own.node in self.truss.joint_nodes,
            put=self._with_base,
        )
        self.open = button(tr("Open the node's joint"), self._open)
        form.add_widget(self.open, lambda own: own.node in self.truss.joint_nodes)

    def _with_base(self, own: Particulars, wanted: bool) -> Particulars:
        if not wanted:
            return Particulars(own.node)
        plate, fastener = self.truss.plate, self.truss.fastener
        if not (plate and plate.is_steel):
            plate = Plate(plate_material("S235"), 8.0, Position.SLOTTED)
            offered = offered_fasteners(self.document.project)
            fastener = next((each for each in offered if each.kind is Kind.BOLT), fastener)
        return Particulars(own.node, plate, fastener=fastener, support=SupportParticulars(on=PLATE))

    def _detail(self, row: int) -> Detail:
        node = self.truss.nodes[row]
        place = f"{node.at[0]:.0f}; {node.at[1]:.0f}"
        return Detail(f"{node.support.label}   {place}" if node.support else place)

    def _select(self, name: str) -> None:
        self.document.select(Selection(node=name))

    def _commit(self, name: str, node: Node) -> None:
        old, was_selected = self.form.subject, self.selected() is not None
        truss = with_support(
            with_node_renamed(self.truss, old.name, node.name), node.name, node.support
        )
        if node.at != old.at:
            truss = with_nodes_moved(truss, {node.name: typed_place(truss, node.name, node.at)})
        self.change(name, truss)
        if was_selected:
            self._select(node.name)

    def _open(self) -> None:
        assert self.document.truss_index is not None
        self.document.show_node(self.document.truss_index, self.form.subject.name)

    def _add(self) -> None:
        x = max((node.at[0] + _NEXT_NODE for node in self.truss.nodes), default=0.0)
        truss, name = with_node(self.truss, Spot((x, 0.0)))
        self.document.edit_truss(tr("Add node"), truss)
        self._select(name)

    def _remove(self) -> None:
        self.document.edit_truss(
            self.remove.text(), without_node(self.truss, self.form.subject.name)
        )
