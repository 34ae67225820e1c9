"""The working of the selected check, as the note gives it."""

from collections.abc import Iterable

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from core.checks import Check, JointResult
from core.eurocode.working import Step
from core.output.wording import Titles, location_text
from core.output.wording.typeset import (
    STEP_COLUMNS,
    bold,
    conclusion,
    context_of,
    joined,
    step_row,
    tinted,
)
from gui.document.open_project import Document
from gui.results.following import Follower
from gui.widgets.controls import column
from gui.widgets.text import tr
from gui.widgets.theme import colours

TABLE = 'width="100%" cellpadding="3" style="border-collapse:collapse"'
_WIDE = 560
"""Pixels from which a step's meaning, equation and clause stand side by side."""


def steps_html(steps: Iterable[Step], wide: bool = True) -> str:
    """A working as Qt rich text. Unless `wide`, each meaning stands above its equation."""
    rows = []
    cell = f'style="border-top:1px solid {colours().raised.name()}"'
    for step in steps:
        meaning, equation, clause = cells = step_row(step, colours().muted.name(), wide)
        if wide:
            row = "".join(
                f'<td {cell} width="{column.width}%" align="{"right" if column.right else "left"}">'
                f"{content}</td>"
                for column, content in zip(STEP_COLUMNS, cells, strict=True)
            )
        else:
            above = joined(" ", (meaning, clause))
            line = f"<small>{above}</small><br>" if step.label or step.clause else ""
            row = f"<td {cell}>{line}{equation}</td>"
        rows.append(f"<tr>{row}</tr>")
    return f"<table {TABLE}>{''.join(rows)}</table>" if rows else ""


def check_html(result: JointResult, check: Check) -> str:
    return titled_check_html(Titles(result).with_part(check), check)


def titled_check_html(title: str, check: Check) -> str:
    """What a check is, its clause and load case, and what it concludes."""
    shades = colours()
    lines = [bold(title)]
    if context := context_of(check):
        lines.append(tinted(context, shades.muted.name()))
    lines.append(conclusion(check, (shades.passes if check.passes else shades.fails).name()))
    return joined("<br>", lines)


class TextPanel(Follower):
    """A page of rich text, which keeps its place for as long as it is about the same subject."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document)
        self.browser = QTextBrowser(openLinks=False)
        self.browser.setAccessibleName(name)
        self.browser.setFrameShape(QFrame.Shape.NoFrame)
        self.browser.document().setDocumentMargin(8)
        self.setLayout(column(self.browser))
        self._shown = ""
        self._subject: object = None

    @property
    def is_wide(self) -> bool:
        return self.width() >= _WIDE

    def content(self) -> tuple[str, object]:
        """The text, and its subject."""
        raise NotImplementedError

    def refresh(self) -> None:
        content, subject = self.content()
        if content == self._shown:
            return
        bar = self.browser.verticalScrollBar()
        place = bar.value() if subject == self._subject else 0
        self._shown, self._subject = content, subject
        self.browser.setHtml(content)
        bar.setValue(place)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.is_wide != (event.oldSize().width() >= _WIDE):
            self.refresh_soon()


class WorkingPanel(TextPanel):
    """With no check selected, it shows the one that governs."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Working"))
        document.highlight_changed.connect(self.refresh_soon)

    def _governing(self) -> Check | None:
        return self.document.shown_result.governing

    def _introduction(self, check: Check) -> str:
        result = self.document.shown_result
        content = f"<p>{check_html(result, check)}</p>"
        if location := location_text(result, check):
            content += f"<p>{tinted(location, colours().muted.name())}</p>"
        return content

    def content(self) -> tuple[str, object]:
        check, muted = self.document.highlight or self._governing(), colours().muted.name()
        if check is None:
            return tinted(tr("Click a check in the results to see its working."), muted), None
        content = self._introduction(check) + steps_html(check.working(), self.is_wide)
        if self.document.highlight is None:
            hint = tr("This check governs. Click another in the results to see its working.")
            content += f"<p>{tinted(hint, muted)}</p>"
        return content, (check.id, check.part, check.group)
