"""The actions that choose a tool or what is drawn on the truss, or move the camera."""

from functools import partial

from PySide6.QtGui import QAction, QActionGroup

from core.model import SupportKind
from gui.canvas.toolbox import BaseToolbox, support_name
from gui.truss.stage import Display, TrussStage
from gui.truss.tools.bar import BarTool
from gui.truss.tools.placing import LoadTool, NodeTool, SupportTool
from gui.truss.tools.select import SelectTool
from gui.truss.tools.tool import TrussTool
from gui.truss.view import View
from gui.widgets.controls import action
from gui.widgets.text import tr


class Toolbox(BaseToolbox[TrussTool]):
    def __init__(self, view: View) -> None:
        super().__init__(view, "truss")
        stage: TrussStage = view.stage
        self.select = self._tool(tr("Select"), "tool-select", "S", partial(SelectTool, stage))
        self.bar = self._tool(tr("Draw a bar"), "tool-member", "M", partial(BarTool, stage))
        self.node = self._tool(tr("Add a node"), "tool-node", "P", partial(NodeTool, stage))
        self.supports = [
            self._tool(support_name(kind), icon_name, key, partial(SupportTool, stage, kind))
            for kind, icon_name, key in (
                (SupportKind.ROLLER, "tool-roller", "R"),
                (SupportKind.PIN, "tool-hinge", "T"),
                (SupportKind.FIXED, "tool-fixed", "Y"),
            )
        ]
        self.load = self._tool(tr("Apply a load"), "tool-load", "B", partial(LoadTool, stage))
        self.tools = self._group.actions()
        self.snap = self._option("snap", tr("Snap to nodes, bars and the grid"), "snap", "N")
        self.mirror = self._option(
            "mirror", tr("Mirror what is drawn, moved or deleted"), "symmetry", "X"
        )
        self.layers = [
            self._option("grid", tr("Show the grid")),
            self._option("dimensions", tr("Show the overall dimensions")),
        ]
        self.fit = action(self, tr("Fit the truss"), view.fit, "zoom-fit", ("Home", "Ctrl+0"))
        self._displays = QActionGroup(self)
        self.displays = {
            Display.VERDICT: self._display(
                Display.VERDICT, tr("Checks"), tr("Sections and verdicts")
            ),
            Display.LOADS: self._display(Display.LOADS, tr("Loads"), tr("Loads and reactions")),
            Display.N: self._display(Display.N, "N", tr("Normal force")),
            Display.V: self._display(Display.V, "V", tr("Shear force")),
            Display.M: self._display(Display.M, "M", tr("Bending moment")),
            Display.DEFLECTION: self._display(
                Display.DEFLECTION, tr("Deflected"), tr("Deflected shape")
            ),
        }
        self.steps = [
            action(self, tr("Next diagram"), partial(self._step, 1), shortcuts=("D",)),
            action(self, tr("Previous diagram"), partial(self._step, -1), shortcuts=("Shift+D",)),
        ]

    def show(self, display: Display) -> None:
        self.displays[display].setChecked(True)
        self._view.stage.display = display
        self._view.refresh()

    def _display(self, display: Display, short: str, text: str) -> QAction:
        made = action(self, text, partial(self.show, display))
        made.setIconText(short)
        made.setCheckable(True)
        made.setChecked(display is self._view.stage.display)
        return self._displays.addAction(made)

    def _step(self, by: int) -> None:
        order = list(Display)
        self.show(order[(order.index(self._view.stage.display) + by) % len(order)])
