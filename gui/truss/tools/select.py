"""The tool in hand by default: it picks, drags nodes and bars, and opens a node's joint."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt

from core.language import Text
from core.model import InputError
from gui.canvas.aids.questions import Ask, Question, angle_ask
from gui.canvas.aids.snapping import FINE, REACH, rounded
from gui.canvas.aids.stage import Pointer
from gui.canvas.painting.sheet import Sheet
from gui.canvas.tools.tool import PickingTool
from gui.document.open_project import Selection
from gui.edits.members import angle_for_slope, slope_of
from gui.edits.truss.drawing import Spot, bars_through, with_node_joined
from gui.edits.truss.moving import end_for, require_free_to_move, typed_place
from gui.truss import picking
from gui.truss.painting.reports import paint_report
from gui.truss.picking import Snapped
from gui.truss.stage import TrussStage
from gui.truss.tools.tool import TrussGesture, paint_snapped, place_reading
from gui.widgets.text import tr


def open_joint(stage: TrussStage, node: str) -> None:
    if node not in stage.truss.joint_nodes:
        raise InputError(Text('"{node}" is not a joint: no two bars meet there', node=node))
    assert stage.document.truss_index is not None
    stage.document.show_node(stage.document.truss_index, node)


class MoveNode(TrussGesture):
    def __init__(self, stage: TrussStage, name: str, press: Pointer) -> None:
        hint = tr("Drop it on a bar or a node to join them. Alt frees from snapping, Esc cancels.")
        super().__init__(stage, tr("Move node"), hint)
        truss = stage.truss
        require_free_to_move(truss, name)
        self._name, self._grip = name, np.subtract(truss.node(name).at, press.at)
        self._rail = next((bar.name for bar in bars_through(truss, name)), None)
        twin = stage.mirror and stage.mirror.node(truss, name)
        moved = {name, twin or name}
        ended = (bar for n in moved for bar in truss.bars_at[n] if n not in bar.nodes[1:-1])
        self._carried = moved | {node for bar in ended for node in bar.nodes[1:-1]}
        self._snapped: Snapped | None = None
        self.selects = Selection(node=name)
        if self._rail:
            self.hint = tr('It slides along "{bar}". Esc cancels.', bar=self._rail)

    def _aim(self, pointer: Pointer) -> Snapped:
        stage, truss = self.stage, self.stage.truss
        if self._rail:
            snapped = picking.along(stage, pointer, self._rail, self._carried)
            return replace(snapped, spot=Spot(snapped.spot.at))
        snapped = picking.spot_under(stage, pointer, self._carried)
        neighbours = {node for bar in truss.bars_at[self._name] for node in bar.nodes}
        if stage.snaps(pointer) and not stage.mirror and snapped.spot.node not in neighbours:
            return snapped
        return picking.in_the_open(stage, pointer, self._carried)

    def move(self, pointer: Pointer) -> None:
        snapped = self._aim(replace(pointer, at=pointer.at + self._grip))
        moved = self.stage.with_nodes_moved({self._name: snapped.spot.at})
        self.show(with_node_joined(moved, self._name, snapped.spot))
        self._snapped = replace(snapped, spot=replace(snapped.spot, at=moved.node(self._name).at))
        self.selects = Selection(node=snapped.spot.node or self._name)

    def paint(self, sheet: Sheet) -> None:
        if self._snapped:
            paint_snapped(sheet, self._snapped, place_reading(self._snapped.spot.at))


class MoveBar(TrussGesture):
    """Its two ends move alike, but one that lies on another bar slides along that."""

    def __init__(self, stage: TrussStage, name: str, press: Pointer) -> None:
        super().__init__(stage, tr("Move bar"), tr("Alt frees from snapping, Esc cancels."))
        self._bar, self._press = stage.truss.bar(name), press.at
        self._reading: tuple[Spot, str] | None = None
        self.selects = Selection(bar=name)

    def move(self, pointer: Pointer) -> None:
        stage, way = self.stage, pointer.at - self._press
        if stage.snaps(pointer):
            way[np.abs(way) * stage.camera.scale <= REACH] = 0
        step = stage.camera.step(picking.GRID) if stage.snaps(pointer) else FINE
        dx, dy = (rounded(value, step) for value in way.tolist())
        ends = (stage.truss.node(self._bar.nodes[end]) for end in (0, -1))
        self.show(stage.with_nodes_moved({n.name: (n.at[0] + dx, n.at[1] + dy) for n in ends}))
        x, y = (self._press + np.array([dx, dy])).tolist()
        self._reading = Spot((x, y)), f"Δ {place_reading((dx, dy))}"

    def paint(self, sheet: Sheet) -> None:
        if self._reading:
            paint_snapped(sheet, Snapped(self._reading[0]), self._reading[1])


def _node_question(stage: TrussStage, name: str) -> Question[object]:
    truss = stage.truss
    require_free_to_move(truss, name)
    x, y = truss.node(name).at
    return Question(
        tr("Move node"),
        (Ask("x", x), Ask("y", y)),
        lambda *at: stage.with_nodes_moved({name: typed_place(truss, name, (at[0], at[1]))}),
    )


def _bar_question(stage: TrussStage, name: str) -> Question[object]:
    truss, axis = stage.truss, stage.truss.axes[name]

    def answer(length: float, slope: float) -> object:
        angle = angle_for_slope(slope, axis.angle)
        return stage.with_nodes_moved(end_for(truss, truss.bar(name), length, angle))

    asks = Ask(tr("Length"), axis.length), angle_ask(tr("Slope (° or %)"), slope_of(axis.angle))
    return Question(tr("Move bar"), asks, answer)


class SelectTool(PickingTool[TrussStage, TrussGesture]):
    def __init__(self, stage: TrussStage) -> None:
        super().__init__(stage)
        self.under = Selection()
        """The node or the bar under the pointer."""

    def hint(self) -> str:
        selection = self.stage.document.selection
        if self.under.node or (selection.node and not self.under.bar):
            return tr("Drag the node, or double-click it to open its joint. Enter types its place.")
        if self.under.bar or selection.bar:
            return tr("Drag the bar, or type its length once it is selected. Delete removes it.")
        return tr("Drag a node or a bar. Double-click a node to open its joint.")

    def hover(self) -> None:
        self.under = picking.part_at(self.stage, self.pointer) if self.pointer else Selection()
        grabs = self.under != Selection()
        self.cursor = Qt.CursorShape.PointingHandCursor if grabs else Qt.CursorShape.ArrowCursor

    def begin(self, pointer: Pointer) -> TrussGesture | None:
        part = picking.part_at(self.stage, pointer)
        if part.node:
            return MoveNode(self.stage, part.node, pointer)
        return MoveBar(self.stage, part.bar, pointer) if part.bar else None

    def pick(self, pointer: Pointer) -> None:
        self.stage.document.select(picking.part_at(self.stage, pointer))
        self.stage.document.highlight_check(None)

    def double_click(self, pointer: Pointer) -> None:
        if node := picking.node_at(self.stage, pointer):
            open_joint(self.stage, node)
        else:
            self.enter()

    def enter(self, typed: str = "") -> None:
        stage, selection = self.stage, self.stage.document.selection
        if selection.node:
            stage.asked.emit(_node_question(stage, selection.node), typed)
        elif selection.bar:
            stage.asked.emit(_bar_question(stage, selection.bar), typed)

    def paint(self, sheet: Sheet) -> None:
        if self.gesture:
            self.gesture.paint(sheet)
        elif self.pointer:
            paint_report(sheet, self.stage, self.under, self.pointer)
