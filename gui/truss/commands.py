"""The commands on what is selected in the truss, from a key or a menu."""

from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence

from core.language import Text
from core.model import InputError, SupportKind, Truss
from geometry.arrays import Floats, as_points
from gui.canvas.toolbox import support_name
from gui.document.open_project import Selection
from gui.edits.truss import drawing
from gui.edits.truss.mirror import Mirror, mirrored, with_image
from gui.edits.truss.moving import require_free_to_move
from gui.truss.tools.select import open_joint
from gui.truss.view import View
from gui.widgets.controls import Shortcut, action
from gui.widgets.text import tr


class Commands(QObject):
    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._view, self._stage = view, view.stage
        erase = (QKeySequence.StandardKey.Delete, "Backspace")
        self.delete = self._command(tr("Delete"), self._delete, "remove", erase)
        self.open = self._command(tr("Open the node's joint"), self._open, "", ("J",))
        self.values = self._command(tr("Type its values…"), lambda: view.tool.enter())
        self.cut = self._command(tr("Cut the bars at this node"), self._cut)
        self.mirror = self._command("", self._mirror, "mirror-joint", ("Ctrl+M",))
        self.next_bar = self._command(tr("Select the next bar"), self._next_bar, "", ("A",))
        self.supports = {kind: self._support(kind) for kind in (*SupportKind, None)}
        self._stage.document.changed.connect(self._follow)
        self._stage.document.selection_changed.connect(self._follow)
        self._follow()

    def _command(
        self, text: str, slot: Callable[[], object], icon: str = "", keys: Sequence[Shortcut] = ()
    ) -> QAction:
        def run() -> None:
            if not self._view.tool.gesture:
                with self._stage.attempt():
                    slot()

        return action(self, text, run, icon, keys)

    def _support(self, kind: SupportKind | None) -> QAction:
        def support() -> None:
            stage = self._stage
            stage.commit(made.text(), drawing.with_support(stage.truss, self._node, kind))

        made = self._command(support_name(kind) if kind else tr("No support"), support)
        made.setCheckable(True)
        return made

    @property
    def _node(self) -> str:
        node = self._stage.document.selection.node
        assert node is not None, "the command is disabled until a node is selected"
        return node

    def _follow(self) -> None:
        truss, selection = self._stage.truss, self._stage.document.selection
        node, anything = selection.node, bool(selection.node or selection.bar)
        self.delete.setEnabled(anything)
        self.values.setEnabled(anything)
        self.open.setEnabled(node in truss.joint_nodes)
        self.cut.setEnabled(bool(node and drawing.bars_through(truss, node)))
        for kind, support in self.supports.items():
            support.setEnabled(node is not None)
            support.setChecked(node is not None and truss.node(node).support is kind)
        for each in (self.mirror, self.next_bar):
            each.setEnabled(bool(truss.bars))
        text = tr("Mirror the truss about its ridge")
        if anything:
            text = tr("Mirror the truss about this node") if node else tr("Mirror this bar")
        self.mirror.setText(text)
        self.mirror.setToolTip(text)

    def _delete(self) -> None:
        stage, truss, mirror = self._stage, self._stage.truss, self._stage.mirror
        if bar := stage.selected_bar:
            for each in filter(None, (bar, mirror.bar(truss, bar) if mirror else None)):
                truss = drawing.without_bar(truss, each.name)
            stage.commit(tr("Delete bar"), truss)
        else:
            twin = mirror.node(truss, self._node) if mirror else None
            for name in filter(None, (self._node, twin)):
                truss = drawing.without_node(truss, name)
            stage.commit(tr("Delete node"), truss)

    def _open(self) -> None:
        open_joint(self._stage, self._node)

    def _cut(self) -> None:
        truss = self._stage.truss
        for bar in drawing.bars_through(truss, self._node):
            truss = drawing.with_bar_cut(truss, bar.name, self._node)
        self._stage.commit(self.cut.text(), truss)

    def _mirrored(self) -> Truss:
        truss, selection = self._stage.truss, self._stage.document.selection
        if selection.bar:
            return with_image(truss, selection.bar, Mirror.at_mid_span(truss))
        about = Mirror(truss.node(self._node).at[0]) if selection.node else Mirror.at_ridge(truss)
        return mirrored(truss, about)

    def _mirror(self) -> None:
        before, after = self._stage.truss, self._mirrored()
        if after == before:
            raise InputError(Text("its mirror image is already there"))
        self._stage.commit(self.mirror.text(), after)
        if after.span > before.span:
            self._view.fit()

    def _next_bar(self) -> None:
        """From a node, the first that reaches it."""
        truss, selection = self._stage.truss, self._stage.document.selection
        bars = truss.bars_at.get(selection.node or "") or truss.bars
        names = [bar.name for bar in bars]
        place = names.index(selection.bar) + 1 if selection.bar else 0
        self._stage.document.select(Selection(bar=names[place % len(names)]))

    def walk(self, way: Floats) -> None:
        """Select the nearest node that way, or the first one."""
        truss, document = self._stage.truss, self._stage.document
        if not truss.nodes:
            return
        places, chosen = as_points([node.at for node in truss.nodes]), 0
        if document.selection.node:
            offsets = places - truss.node(self._node).at
            ahead = offsets @ way
            if not (ahead > 1).any():
                return
            aside = np.abs(offsets @ way[::-1])
            chosen = int(np.where(ahead > 1, ahead + 2 * aside, np.inf).argmin())
        document.select(Selection(node=truss.nodes[chosen].name))
        self._view.reveal([truss.nodes[chosen].at])

    def nudge(self, by: Floats) -> None:
        stage, truss, bar = self._stage, self._stage.truss, self._stage.selected_bar
        names = (bar.nodes[0], bar.nodes[-1]) if bar else (self._node,)
        if not bar:
            require_free_to_move(truss, self._node)
        dx, dy = by.tolist()
        wanted = {n.name: (n.at[0] + dx, n.at[1] + dy) for n in map(truss.node, names)}
        stage.commit(tr("Move bar") if bar else tr("Move node"), stage.with_nodes_moved(wanted))
