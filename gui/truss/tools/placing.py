"""The tools that act at a click: a node, a support, a load."""

from dataclasses import replace

from core.files.units import Quantity
from core.language import Text
from core.model import Action, Applied, InputError, LineLoad, NodeLoad, SupportKind, Truss
from gui.canvas.aids.questions import Ask, Question, applied_question
from gui.canvas.aids.stage import Pointer
from gui.canvas.painting.sheet import Sheet
from gui.canvas.painting.supports import paint_support_sign
from gui.canvas.toolbox import support_name
from gui.document.open_project import Selection
from gui.edits.truss.drawing import Spot, spot_at, with_node, with_support
from gui.edits.truss.loads import receiving_action, with_loads
from gui.truss.cases import CaseName
from gui.truss.picking import part_at, spot_under
from gui.truss.stage import TrussStage
from gui.truss.tools.tool import TrussTool, paint_snapped, place_reading
from gui.widgets.text import tr


class NodeTool(TrussTool):
    def hint(self) -> str:
        return tr("Click on a bar, or anywhere, to add a node. Or type its place.")

    def _added(self, spot: Spot) -> Truss:
        if spot.node:
            raise InputError(Text('the node "{node}" is already there', node=spot.node))
        truss, _ = with_node(self.stage.truss, spot)
        mirror = self.stage.mirror
        return with_node(truss, spot_at(truss, mirror.image(spot.at)))[0] if mirror else truss

    def _newest(self, count: int, truss: Truss) -> Selection:
        return Selection(node=truss.nodes[count].name)

    def press(self, pointer: Pointer) -> None:
        truss = self._added(spot_under(self.stage, pointer).spot)
        self.stage.commit(tr("Add node"), truss, self._newest(len(self.stage.truss.nodes), truss))

    def enter(self, typed: str = "") -> None:
        stage, count = self.stage, len(self.stage.truss.nodes)
        x, y = spot_under(stage, self.pointer).spot.at if self.pointer else (0.0, 0.0)
        question = Question(
            tr("Add node"),
            (Ask("x", x), Ask("y", y)),
            lambda x, y: self._added(spot_at(stage.truss, (x, y))),
            lambda truss: self._newest(count, truss),
        )
        stage.asked.emit(question, typed)

    def paint(self, sheet: Sheet) -> None:
        if self.pointer:
            snapped = spot_under(self.stage, self.pointer)
            paint_snapped(sheet, snapped, snapped.spot.node or place_reading(snapped.spot.at))


class SupportTool(TrussTool):
    def __init__(self, stage: TrussStage, kind: SupportKind) -> None:
        super().__init__(stage)
        self._kind = kind

    def hint(self) -> str:
        return tr("Click a node or a bar to support it there. A second click takes it away.")

    def _support(self, spot: Spot) -> None:
        if not (spot.node or spot.bar):
            raise InputError(Text("a support goes under a node or a bar"))
        truss, node = with_node(self.stage.truss, spot)
        kind = None if truss.node(node).support is self._kind else self._kind
        text = support_name(kind) if kind else tr("Remove the support")
        self.stage.commit(text, with_support(truss, node, kind), Selection(node=node))

    def press(self, pointer: Pointer) -> None:
        self._support(spot_under(self.stage, pointer).spot)

    def enter(self, typed: str = "") -> None:
        if not typed and (node := self.stage.document.selection.node):
            self._support(Spot(self.stage.truss.node(node).at, node=node))

    def paint(self, sheet: Sheet) -> None:
        spot = self.pointer and spot_under(self.stage, self.pointer).spot
        if spot and (spot.node or spot.bar):
            pixel = sheet.camera.to_screen(spot.at)
            paint_support_sign(sheet, pixel, self._kind, 90, sheet.colours.accent)


class LoadTool(TrussTool):
    """The load goes to the action on show if the truss lists it, and else to a permanent one."""

    def hint(self) -> str:
        return tr(
            'Click a node or a bar to load it, in the action "{name}".', name=self._action().name
        )

    def _action(self) -> Action:
        shown = self.stage.findings.case_name
        return receiving_action(self.stage.truss, shown.name if shown and shown.is_action else None)

    def _ask(self, part: Selection, typed: str) -> None:
        truss, action, (node, bar) = self.stage.truss, self._action(), (part.node, part.bar)
        text = tr('Add a load to "{name}"', name=action.name)

        def at_node(given: Applied) -> Truss:
            return with_loads(truss, action, NodeLoad(node or "", given.Fx, given.Fy, given.M))

        def on_bar(q: float) -> Truss:
            return with_loads(truss, action, LineLoad(bar or "", q))

        def show_it(_: Truss) -> Selection:
            self.stage.findings.show_case(CaseName(action.name, is_action=True))
            return self.stage.document.selection

        if node:
            question = applied_question(text, Applied(node), at_node)
        elif bar:
            ask = Ask(tr("q (downwards +)"), 0.0, Quantity.LINE_LOAD, "kN/m")
            question = Question(text, (ask,), on_bar)
        else:
            raise InputError(Text("a load goes on a node or a bar"))
        self.stage.asked.emit(replace(question, selects=show_it), typed)

    def press(self, pointer: Pointer) -> None:
        self._ask(part_at(self.stage, pointer), "")

    def enter(self, typed: str = "") -> None:
        self._ask(self.stage.document.selection, typed)
