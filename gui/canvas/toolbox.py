"""The actions that choose a tool, switch an aid on or off, or move the camera."""

from collections.abc import Callable
from typing import Any, Generic

import numpy as np
from PySide6.QtCore import QByteArray, QObject
from PySide6.QtGui import QAction, QActionGroup

from core.model import SupportKind
from gui.canvas.tools.fastener import FastenerTool
from gui.canvas.tools.measure import MeasureTool
from gui.canvas.tools.member import MemberTool
from gui.canvas.tools.outline import OpeningTool, OutlineTool
from gui.canvas.tools.patterns import CircleTool, GridTool
from gui.canvas.tools.select import SelectTool
from gui.canvas.tools.supports import LoadTool, ScrewTool, SteelPinTool, SupportTool, WeldTool
from gui.canvas.tools.tool import Tool
from gui.canvas.view import AnyTool, BaseView, View
from gui.document.settings import remember, remembered_bytes
from gui.edits.fasteners import positions
from gui.edits.patterns import GridKind
from gui.widgets.controls import action
from gui.widgets.text import tr

_ZOOM = 1.4
_ON, _OFF = QByteArray(b"on"), QByteArray(b"off")


def support_name(kind: SupportKind) -> str:
    return {
        SupportKind.ROLLER: tr("Roller support"),
        SupportKind.PIN: tr("Pinned support"),
        SupportKind.FIXED: tr("Fixed support"),
    }[kind]


class BaseToolbox(QObject, Generic[AnyTool]):
    """`topic` is the name under which its options are remembered."""

    select: QAction

    def __init__(self, view: BaseView[Any, AnyTool], topic: str) -> None:
        super().__init__(view)
        self._view, self._topic = view, topic
        self._group = QActionGroup(self)
        self._makers: dict[QAction, Callable[[], AnyTool]] = {}
        self.zooms = [
            action(self, tr("Zoom in"), lambda: view.zoom(_ZOOM), shortcuts=("Ctrl++", "Ctrl+=")),
            action(self, tr("Zoom out"), lambda: view.zoom(1 / _ZOOM), shortcuts=("Ctrl+-",)),
        ]

    def take(self, tool: QAction) -> None:
        """Put a tool in hand, and leave the keyboard's focus where it is."""
        tool.setChecked(True)
        self._view.take(self._makers[tool]())

    def _tool(self, text: str, icon_name: str, key: str, make: Callable[[], AnyTool]) -> QAction:
        def choose() -> None:
            self.take(made)
            self._view.setFocus()

        made = action(self, text, choose, icon_name, (key,))
        made.setCheckable(True)
        self._makers[made] = make
        return self._group.addAction(made)

    def _option(self, name: str, text: str, icon_name: str = "", *keys: str) -> QAction:
        """One of the stage's options, remembered between runs."""
        options, key = self._view.stage.options, f"{self._topic}/{name}"

        def toggle() -> None:
            setattr(options, name, made.isChecked())
            remember(key, _ON if made.isChecked() else _OFF)
            self._view.refresh()

        made = action(self, text, toggle, icon_name, keys)
        made.setCheckable(True)
        kept = remembered_bytes(key)
        made.setChecked(getattr(options, name) if kept.isEmpty() else kept == _ON)
        setattr(options, name, made.isChecked())
        return made


class Toolbox(BaseToolbox[Tool]):
    def __init__(self, view: View) -> None:
        super().__init__(view, "canvas")
        stage = view.stage
        self.select = self._tool(tr("Select"), "tool-select", "S", lambda: SelectTool(stage))
        self.member = self._tool(tr("Draw a member"), "tool-member", "M", lambda: MemberTool(stage))
        self.outline = self._tool(
            tr("Draw the plate"), "tool-plate", "P", lambda: OutlineTool(stage)
        )
        self.opening = self._tool(
            tr("Cut an opening"), "tool-opening", "Shift+P", lambda: OpeningTool(stage)
        )
        self.fastener = self._tool(
            tr("Place fasteners"), "tool-fastener", "F", lambda: FastenerTool(stage)
        )
        self.grids = [
            self._grid(tr("Rectangular grid"), "G", GridKind.RECTANGULAR),
            self._grid(tr("Parallelogram grid"), "H", GridKind.PARALLELOGRAM),
            self._grid(tr("Staggered grid"), "J", GridKind.STAGGERED),
        ]
        self.circle = self._tool(
            tr("Circle of fasteners"), "tool-circle", "C", lambda: CircleTool(stage)
        )
        self.screws = self._tool(
            tr("Screws against splitting"), "tool-screws", "V", lambda: ScrewTool(stage)
        )
        self.supports = [
            self._support(SupportKind.ROLLER, "tool-roller", "R"),
            self._support(SupportKind.PIN, "tool-hinge", "T"),
            self._support(SupportKind.FIXED, "tool-fixed", "Y"),
            self._tool(tr("Weld the plate"), "tool-weld", "U", lambda: WeldTool(stage)),
            self._tool(
                tr("Pin through the plate"), "tool-steel-pin", "I", lambda: SteelPinTool(stage)
            ),
        ]
        self.any_support = action(
            self, tr("Support, weld or pin"), self.supports[0].trigger, "tool-hinge"
        )
        """Stands for all of them in the tool bar. It is down while one is in hand."""
        self.any_support.setCheckable(True)
        for tool, short in zip(
            self.supports, (*(k.label for k in SupportKind), tr("weld")), strict=False
        ):
            tool.setIconText(short.capitalize())
        self.load = self._tool(tr("Apply a load"), "tool-load", "B", lambda: LoadTool(stage))
        self.measure = self._tool(tr("Measure"), "tool-measure", "D", lambda: MeasureTool(stage))
        self.tools = self._group.actions()
        self.snap = self._option("snap", tr("Snap to grid, rows and permitted area"), "snap", "N")
        self.magnet = self._option("magnet", tr("Hold fasteners in legal places"), "magnet", "L")
        self.layers = [
            self._option("grid", tr("Show the grid")),
            self._option("permitted_areas", tr("Show the permitted areas")),
            self._option("member_forces", tr("Show the forces on members")),
            self._option("fastener_forces", tr("Show the force on each fastener")),
        ]
        self.fit = action(self, tr("Fit the joint"), view.fit, "zoom-fit", ("Home", "Ctrl+0"))
        self.close_up = action(
            self, tr("Zoom to the fasteners"), self._close_up, "zoom-close", ("Z",)
        )

    def take(self, tool: QAction) -> None:
        self.any_support.setChecked(tool in self.supports)
        super().take(tool)

    def _grid(self, text: str, key: str, kind: GridKind) -> QAction:
        return self._tool(
            text, f"grid-{kind.name.lower()}", key, lambda: GridTool(self._view.stage, kind)
        )

    def _support(self, kind: SupportKind, icon_name: str, key: str) -> QAction:
        stage = self._view.stage
        return self._tool(support_name(kind), icon_name, key, lambda: SupportTool(stage, kind))

    def _close_up(self) -> None:
        """On the selected fasteners if there are several, else on all."""
        stage = self._view.stage
        if not stage.joint.count:
            return self._view.fit()
        groups = stage.document.result.groups
        several = len(stage.selected) > 1
        points = (
            positions(stage.joint, stage.selected) if several else np.vstack([g.xy for g in groups])
        )
        around = 12 * max(group.fastener.d for group in stage.joint.groups)
        return self._view.frame(np.vstack([points - around, points + around]), 24)
