"""The page of gestures and keys, and the About box."""

import html
from collections.abc import Iterable

from PySide6.QtCore import qVersion
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QDialog, QMessageBox, QTextBrowser, QWidget

from core.commands.arguments.parsing import version
from gui.dialogs.messages import message_box, run
from gui.widgets.controls import button, column, row
from gui.widgets.text import tr
from gui.widgets.theme import colours

Lines = Iterable[tuple[str, str]]


def _truss_path() -> Lines:
    return [
        ("1. " + tr("New"), tr("Pick a truss, and type its span, its pitch and its roof.")),
        ("2. " + tr("Size"), tr("Sizes the bars and all the joints together.")),
        ("3. " + tr("Double-click a node"), tr("Opens its joint, if you want to change it.")),
        ("4. " + tr("Pack"), tr("Writes everything for the workshop and the checker.")),
    ]


def _joint_path() -> Lines:
    return [
        ("1. " + tr("New"), tr("Pick the template nearest to your joint.")),
        ("2. " + tr("Members"), tr("Drag them on the drawing, or type their sizes on the left.")),
        ("3. " + tr("Loads"), tr("Type the design forces, or paste them from a spreadsheet.")),
        ("4. " + tr("Size"), tr("Lays out the fasteners. The verdict is on the right.")),
        ("5. " + tr("Plan"), tr("Shows the workshop's drawing, and exports it.")),
    ]


def _gestures() -> Lines:
    return [
        (tr("Wheel"), tr("Zoom under the pointer")),
        (tr("Drag with the right or middle button"), tr("Pan")),
        (tr("Drag a fastener"), tr("Move it, with every check live. Ctrl copies it.")),
        (tr("Drag around fasteners"), tr("Select them. Shift adds to the selection.")),
        (tr("Arrow keys"), tr("Nudge the selected fasteners")),
        (tr("Click a member or the plate"), tr("Show its handles and its values")),
        (tr("Double-click a handle"), tr("Type its value")),
        (tr("Right-click"), tr("Cuts, forces and other commands for what is there")),
        (tr("Alt while dragging"), tr("Do not snap")),
        (tr("Escape"), tr("Cancel the gesture, or give a field its value back")),
        (tr("In a field"), tr("Any unit will do: 7,5 cm, 600 daN, a slope of 58 %")),
    ]


def _keys(actions: Iterable[QAction]) -> Lines:
    native = QKeySequence.SequenceFormat.NativeText
    return {a.shortcut().toString(native): a.text() for a in actions if a.shortcuts()}.items()


def _section(title: str, lines: Lines) -> str:
    cell = f'style="border-top:1px solid {colours().raised.name()}"'
    rows = "".join(
        f'<tr><td {cell} width="36%"><b>{html.escape(what)}</b></td>'
        f"<td {cell}>{html.escape(does)}</td></tr>"
        for what, does in lines
    )
    table = '<table width="100%" cellpadding="4" style="border-collapse:collapse">'
    return f"<h3>{html.escape(title)}</h3>{table}{rows}</table>"


class HelpDialog(QDialog):
    """The keys are read from the menus, so that the page cannot fall behind them."""

    def __init__(self, parent: QWidget, actions: Iterable[QAction]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Gestures and keys"))
        self.page = QTextBrowser()
        self.page.document().setDocumentMargin(12)
        self.page.setHtml(
            _section(tr("A whole truss, with its loads and all its joints"), _truss_path())
            + _section(tr("One joint, under the forces that you give"), _joint_path())
            + _section(tr("Gestures"), _gestures())
            + _section(tr("Keys"), _keys(actions))
        )
        close = button(tr("Close"), self.accept)
        self.setLayout(column(self.page, row(None, close), margin=10))
        self.resize(720, 620)


def show_about(parent: QWidget) -> None:
    text = tr(
        "Timber joints to Eurocode 5, from the drawing to the workshop plan. The engineer who "
        "signs the design remains responsible for it.\n\n"
        "Gousset is free software under the MIT licence. It uses Qt {qt} and PySide6 under the "
        "GNU LGPL version 3: you may replace them with other builds, and their source is at "
        "code.qt.io.",
        qt=qVersion(),
    )
    box = message_box(parent, f"Gousset {version()}", text)
    box.setIconPixmap(QApplication.windowIcon().pixmap(64))
    box.addButton(QMessageBox.StandardButton.Close)
    run(box)
