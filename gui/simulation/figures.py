"""Tables of figures as rich text."""

from collections.abc import Sequence

from PySide6.QtWidgets import QFrame, QTextBrowser

from core.output.wording.typeset import Words, html, tinted
from gui.widgets.theme import colours

Rows = Sequence[Sequence[Words]]


def _row(cells: Sequence[Words], heading: bool) -> str:
    name, *values = (tinted(cell, colours().muted.name()) if heading else cell for cell in cells)
    rule = f' style="border-bottom:1px solid {colours().raised.name()}"' if heading else ""
    right = "".join(f'<td align="right"{rule}><nobr>{html(value)}</nobr></td>' for value in values)
    return f"<tr><td{rule}>{html(name)}</td>{right}</tr>"


class FiguresView(QTextBrowser):
    def __init__(self, name: str) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setMinimumSize(120, 60)

    def present(self, tables: Sequence[Rows], footnote: Words = "", lead: Words = "") -> None:
        """The first row of each table heads it. They share their columns."""
        rows = "".join(_row(row, i == 0) for table in tables for i, row in enumerate(table))
        frame = 'width="100%" cellpadding="1" style="border-collapse:collapse"'
        table = f"<table {frame}>{rows}</table>" if rows else ""
        scrolled = self.verticalScrollBar().value()
        opening = f"<p>{html(lead)}</p>" if lead else ""
        self.setHtml(f"{opening}{table}<p>{tinted(footnote, colours().muted.name())}</p>")
        self.verticalScrollBar().setValue(scrolled)
