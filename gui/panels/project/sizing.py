"""The working and the advice of the last sizing."""

from PySide6.QtWidgets import QFrame, QTextBrowser

from core.output.wording import verdict_text
from core.output.wording.typeset import Words, html
from core.sizing import Sizing
from gui.document.open_project import Document
from gui.document.sizer import Sized, Sizer, outcome
from gui.panels.input_page import InputPage
from gui.results import steps_html
from gui.widgets.controls import column
from gui.widgets.text import tr
from gui.widgets.theme import colours


def _paragraph(text: Words, shade: str = "text", tag: str = "p") -> str:
    colour = getattr(colours(), shade).name()
    return f'<{tag} style="color:{colour}">{html(text)}</{tag}>'


class SizingPanel(InputPage):
    def __init__(self, document: Document, sizer: Sizer) -> None:
        super().__init__(document)
        self._sizer = sizer
        self._shown = ""
        self._previewing = False
        self.browser = QTextBrowser(openLinks=False)
        self.browser.setFrameShape(QFrame.Shape.NoFrame)
        self.browser.document().setDocumentMargin(8)
        self.setLayout(column(self.browser))
        sizer.sized.connect(self.follow)
        sizer.sized_many.connect(self.follow)
        document.previewed.connect(self._follow_gesture)

    def _follow_gesture(self) -> None:
        """So that "it passes" does not stand beneath a drag."""
        if self.document.previewing != self._previewing:
            self.follow()

    def refresh(self) -> None:
        self._previewing = self.document.previewing
        if (content := self._content(self._sizer.last)) != self._shown:
            self._shown = content
            self.browser.setHtml(content)

    def _content(self, sizing: Sizing | list[Sized] | None) -> str:
        if sizing is None:
            return _paragraph(tr("Press Size to see how each group comes by its layout."), "muted")
        if isinstance(sizing, list):
            return "".join(map(self._report, sorted(sizing, key=lambda each: each.passes)))
        parts = [_paragraph(words) for words in (*sizing.advice, *sizing.remarks)]
        shown = self.joint if self.document.truss_index is None and not self._previewing else None
        if (sizing.joint, sizing.result.basis) != (shown, self.document.project.basis):
            parts.insert(0, _paragraph(tr("The joint has changed since this sizing."), "warning"))
        elif sizing.passes:
            parts.insert(0, _paragraph(outcome(sizing), "passes"))
        for working in sizing.working:
            parts += [_paragraph(working.title, tag="h4"), steps_html(working.steps)]
        return "".join(parts)

    def _report(self, sized: Sized) -> str:
        project = self.document.project
        is_there = sized.after in (*project.joints, *project.trusses)
        if self._previewing or not is_there or sized.basis != project.basis:
            verdict = _paragraph(tr("It has changed since this sizing."), "warning")
        else:
            verdict = _paragraph(verdict_text(sized.passes), "passes" if sized.passes else "fails")
        remarks = "".join(_paragraph(str(remark)) for remark in sized.remarks)
        return _paragraph(sized.after.name, tag="h4") + verdict + remarks
