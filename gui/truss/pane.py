"""The truss's drawing with its tool bars and hint line, and the wiring between them."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QMenu, QSizePolicy

from geometry.arrays import Floats
from gui.canvas.pane import Pane
from gui.document.open_project import Document, Selection
from gui.document.verdicts import Verdicts
from gui.truss.case_list import CaseList
from gui.truss.commands import Commands
from gui.truss.findings import Findings
from gui.truss.stage import Display, TrussStage
from gui.truss.toolbox import Toolbox
from gui.truss.tools.select import SelectTool
from gui.truss.view import View
from gui.widgets.controls import column, row
from gui.widgets.theme import theme_changed

_NUDGES = 10.0, 100.0
"""In mm, without and with Shift."""


class TrussView(Pane):
    def __init__(self, document: Document, verdicts: Verdicts) -> None:
        super().__init__()
        self.document, self.findings = document, Findings.of(document, verdicts)
        self.stage = TrussStage(self.findings, self)
        self.view = View(self.stage, SelectTool(self.stage))
        self.toolbox, self.commands = Toolbox(self.view), Commands(self.view)
        self.cases = CaseList(self.findings)
        self._lay_out()
        self._connect()
        self._listen(self.view, self.toolbox.select, self.toolbox.tools)
        self._add_keys(self.menu_actions().values(), (*self.toolbox.zooms, self.commands.mirror))
        self.setFocusProxy(self.view)
        self._start_on_truss()

    def menu_actions(self) -> dict[str, list[QAction]]:
        """For the window's "edit", "draw" and "view" menus, separators included."""
        box, commands = self.toolbox, self.commands
        return {
            "edit": self._separated(
                [commands.delete, commands.cut, commands.mirror], [commands.next_bar, commands.open]
            ),
            "draw": self._separated(box.tools, [box.snap, box.mirror]),
            "view": self._separated(
                [box.fit, *box.zooms],
                [*box.displays.values(), *box.steps],
                self.cases.steps,
                box.layers,
            ),
        }

    def put_tool_down(self) -> None:
        """Go back to selecting and dragging, once there is something to select."""
        if self.stage.truss.bars and not self.toolbox.select.isChecked():
            self.toolbox.take(self.toolbox.select)

    def _lay_out(self) -> None:
        box, across = self.toolbox, Qt.Orientation.Horizontal
        drawing = [box.select, box.bar, box.node, self.commands.mirror]
        tools = self._bar(Qt.Orientation.Vertical, drawing, box.supports, [box.load])
        tools.setIconSize(QSize(20, 20))
        displays = self._bar(across, list(box.displays.values()))
        aids = self._bar(across, [box.snap, box.mirror], [box.fit])
        aids.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        top = row(displays, self.cases, aids, spacing=0)
        top.setStretch(1, 1)
        self.setLayout(row(tools, column(top, self.view, self.hint, spacing=0), spacing=0))

    def _connect(self) -> None:
        document, view = self.document, self.view
        document.changed.connect(self._start_afresh)
        document.joint_switched.connect(self._start_on_truss)
        document.selection_changed.connect(view.refresh)
        document.previewed.connect(view.update)
        document.caught_up.connect(view.update)
        document.highlight_changed.connect(self._show_check)
        self.findings.changed.connect(view.update)
        self.findings.case_changed.connect(self._show_case)
        theme_changed.connect(view.refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self.cases.refresh()

    def _show_check(self) -> None:
        """One that is only renewed after an edit leaves the view where the user has put it."""
        check = self.document.highlight
        if check and self.findings.result and not self.view.hasFocus():
            self.view.reveal(self.findings.places_of(check))
        self.view.update()

    def _show_case(self) -> None:
        """The verdict is that of all loadings, so a choice among them asks for another display."""
        if self.stage.display is Display.VERDICT and self.findings.case_name:
            self.toolbox.show(Display.LOADS)
        self.view.update()

    def _start_on_truss(self) -> None:
        box, truss = self.toolbox, self.document.truss
        for each in self.actions():
            each.setVisible(truss is not None)  # The joint's canvas has keys of its own.
        if truss is None:
            return
        box.take(box.select if truss.bars else box.bar)
        self.view.fit()

    def _start_afresh(self) -> None:
        """Whatever was under way was about a truss that is gone."""
        self.view.tool.cancel()
        self._forget_talk()
        self.view.refresh()

    def _open_menu(self, at: QPoint) -> None:
        self.toolbox.select.trigger()
        tool, commands = self.view.tool, self.commands
        assert isinstance(tool, SelectTool)
        if tool.pointer:
            tool.pick(tool.pointer)
        sections = (
            [commands.open, commands.values],
            list(commands.supports.values()),
            [commands.cut, commands.mirror, commands.delete],
            [self.toolbox.fit],
        )
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for section in sections:
            menu.addActions([each for each in section if each.isEnabled()])
            menu.addSeparator()
        self.document.changed.connect(menu.close)
        menu.popup(self.view.mapToGlobal(at))

    def _leave_tool(self) -> None:
        self.put_tool_down()

    def _arrow(self, way: Floats, keys: Qt.KeyboardModifier) -> None:
        """It nudges what is selected. With Ctrl, or with nothing selected, it selects."""
        shift = bool(keys & Qt.KeyboardModifier.ShiftModifier)
        with self.stage.attempt():
            if keys & Qt.KeyboardModifier.ControlModifier or self.document.selection == Selection():
                self.commands.walk(way)
            else:
                self.commands.nudge(way * _NUDGES[shift])
