"""The Undo and Redo commands."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from gui.document.open_project import Document
from gui.widgets.controls import action, plain_tip
from gui.widgets.text import tr

_Key = QKeySequence.StandardKey


class History(QObject):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        stack = self._stack = document.undo_stack
        self.undo = action(self, tr("Undo"), stack.undo, "undo", [_Key.Undo])
        self.redo = action(self, tr("Redo"), stack.redo, "redo", [_Key.Redo, "Ctrl+Y"])
        document.history_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        stack = self._stack
        undo = tr("Undo: {step}", step=stack.undoText()) if stack.canUndo() else tr("Undo")
        redo = tr("Redo: {step}", step=stack.redoText()) if stack.canRedo() else tr("Redo")
        for command, text, possible in (
            (self.undo, undo, stack.canUndo()),
            (self.redo, redo, stack.canRedo()),
        ):
            command.setText(text.replace("&", "&&"))
            command.setToolTip(plain_tip(text))
            command.setEnabled(possible)
