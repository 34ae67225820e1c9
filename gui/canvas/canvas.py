"""The view with its tool bars, palette and hint line, and the wiring between them."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QWidget

from core.model import Joint
from geometry.arrays import Floats
from gui.canvas.aids.stage import Stage
from gui.canvas.commands import Commands
from gui.canvas.context_menu import ContextMenu
from gui.canvas.palette import Palette
from gui.canvas.pane import Pane
from gui.canvas.scene import Overlay
from gui.canvas.toolbox import Toolbox
from gui.canvas.tools.member import MemberTool
from gui.canvas.tools.select import SelectTool
from gui.canvas.view import View
from gui.canvas.walker import Walker
from gui.document.open_project import Document, Selection
from gui.widgets.controls import column, row
from gui.widgets.theme import theme_changed


class Canvas(Pane):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.stage = Stage(document, self)
        self.view = View(self.stage, SelectTool(self.stage))
        self.toolbox, self.commands = Toolbox(self.view), Commands(self.view)
        self.walker = Walker(self.view)
        self.fastener_palette = Palette(self.stage, self.view)
        self._lay_out()
        self._connect()
        self._listen(self.view, self.toolbox.select, self.toolbox.tools)
        self._add_keys(
            self.menu_actions().values(), (*self.toolbox.zooms, *self.commands.from_anywhere)
        )
        self.setFocusProxy(self.view)
        self._start_on_joint()

    def menu_actions(self) -> dict[str, list[QAction]]:
        """For the window's "edit", "draw" and "view" menus, separators included."""
        box, commands = self.toolbox, self.commands
        clipboard = [commands.cut, commands.copy, commands.paste, commands.delete]
        return {
            "edit": self._separated(
                clipboard, [commands.select_all, *self.walker.actions], commands.on_fasteners
            ),
            "draw": self._separated(
                box.tools, [commands.automatic_outline], [box.snap, box.magnet]
            ),
            "view": self._separated([box.fit, box.close_up, *box.zooms], box.layers),
        }

    def fit(self) -> None:
        self.view.fit()

    def put_tool_down(self) -> None:
        """Go back to selecting and dragging, once there is something to select."""
        if self.stage.joint.members and not self.toolbox.select.isChecked():
            self.toolbox.take(self.toolbox.select)

    def set_overlay(self, overlay: Overlay | None) -> None:
        """Have `overlay(painter)` paint over the fasteners, in (x, y) mm with y up."""
        self.view.scene.overlay = overlay
        self.view.update()

    def _lay_out(self) -> None:
        box = self.toolbox
        placing = [box.fastener, *box.grids, box.circle, box.screws]
        parts = [box.select, box.member, box.outline, box.opening]
        tools = self._bar(
            Qt.Orientation.Vertical, parts, placing, [box.any_support, box.load, box.measure]
        )
        tools.setIconSize(QSize(20, 20))
        aids = self._bar(Qt.Orientation.Horizontal, [box.snap, box.magnet], [box.fit, box.close_up])
        aids.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        # While a support is being placed, its kinds take the whole of this row.
        kinds = self._bar(Qt.Orientation.Horizontal, box.supports)
        kinds.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        kinds.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        kinds.hide()
        box.any_support.toggled.connect(self.fastener_palette.setHidden)
        box.any_support.toggled.connect(aids.setHidden)
        box.any_support.toggled.connect(kinds.setVisible)
        top = row(self.fastener_palette, kinds, aids, spacing=0)
        self.setLayout(row(tools, column(top, self.view, self.hint, spacing=0), spacing=0))

    def _connect(self) -> None:
        document, palette = self.document, self.fastener_palette
        document.changed.connect(self._start_afresh)
        document.joint_switched.connect(self._start_on_joint)
        document.previewed.connect(self._follow_preview)
        document.caught_up.connect(self.view.repaint)
        document.selection_changed.connect(self.view.refresh)
        document.highlight_changed.connect(self.view.update)
        theme_changed.connect(self.view.refresh)
        document.edited.connect(self._follow_edit)
        palette.chosen.connect(self._place_chosen)
        palette.dropped.connect(self.toolbox.select.trigger)

    def _follow_edit(self, before: Joint) -> None:
        """Fasteners that were laid out from elsewhere, as by Size, are there to be dragged."""
        joint = self.stage.joint
        if not self.stage.committing and joint.count and joint.groups != before.groups:
            self.put_tool_down()

    def _follow_preview(self) -> None:
        """A gesture on the canvas repaints what it moves by itself."""
        if not self.view.tool.gesture:
            self.view.update()

    def _start_on_joint(self) -> None:
        for each in self.actions():
            each.setVisible(self.document.truss is None)  # The truss's view has keys of its own.
        self.stage.chosen_fastener = None
        self.fastener_palette.refresh()
        self.toolbox.take(self.toolbox.select if self.stage.joint.members else self.toolbox.member)
        self.fit()

    def _start_afresh(self) -> None:
        """Whatever was under way was about a joint that is gone."""
        self.view.tool.cancel()
        self._forget_talk()
        if not self.stage.joint.members and not isinstance(self.view.tool, MemberTool):
            self.toolbox.take(self.toolbox.member)
        self.view.refresh()

    def _place_chosen(self) -> None:
        """A click on a type keeps a grid, circle or screw tool in hand. A drag places one."""
        box = self.toolbox
        patterned = any(tool.isChecked() for tool in (*box.grids, box.circle, box.screws))
        if not patterned or self.fastener_palette.carrying:
            box.fastener.trigger()
        self.view.refresh()

    def _open_menu(self, at: QPoint) -> None:
        if not isinstance(self.view.tool, SelectTool):
            self.toolbox.select.trigger()
        tool, box = self.view.tool, self.toolbox
        assert isinstance(tool, SelectTool)
        if tool.pointer and not tool.handle and tool.fastener not in self.stage.selected:
            tool.pick(tool.pointer)
        menu = ContextMenu(self.view, self.commands, tool.handle, [box.fit, box.close_up])
        self.document.changed.connect(menu.close)
        menu.popup(self.view.mapToGlobal(at))

    def _leave_tool(self) -> None:
        if self.stage.joint.members:
            self.toolbox.select.trigger()

    def _arrow(self, way: Floats, keys: Qt.KeyboardModifier) -> None:
        """It nudges what is selected. With Ctrl, or with nothing selected, it selects."""
        shift = bool(keys & Qt.KeyboardModifier.ShiftModifier)
        with self.stage.attempt():
            if keys & Qt.KeyboardModifier.ControlModifier or self.document.selection == Selection():
                self.walker.towards(way, adds=shift)
            else:
                self.commands.nudge(way * (10 if shift else 1))
