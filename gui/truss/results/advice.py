"""The next standard sections, offered under the verdict while a bar or the deflection fails."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from core.model import InputError, Truss
from core.truss import SectionAdvice, TrussResult
from gui.document.background import Task
from gui.truss.findings import Findings
from gui.widgets.controls import button, column, label, say
from gui.widgets.text import tr

_MOST_SAID = 5


def with_advice_taken(truss: Truss, advice: tuple[SectionAdvice, ...]) -> Truss:
    sizes = {a.bar: (a.depth, a.thickness) for a in advice if a.depth and a.thickness}
    bars = (
        replace(bar, depth=size[0], thickness=size[1]) if (size := sizes.get(bar.name)) else bar
        for bar in truss.bars
    )
    return replace(truss, bars=tuple(bars))


class Advice(QWidget):
    """It analyses the truss again for each size that it tries, so it is found in a thread."""

    def __init__(self, findings: Findings) -> None:
        super().__init__()
        self._findings = findings
        self._subject: TrussResult | None = None
        self._advice: tuple[SectionAdvice, ...] = ()
        self._task: Task | None = None
        self.words = label()
        self.take = button(tr("Use these sections"), self._take)
        self.refusal = label(role="error")
        self.setLayout(column(self.words, self.take, self.refusal, margin=8, spacing=4))
        self.hide()

    def refresh(self) -> None:
        """Never in a gesture, which would move the list about under the user's eyes."""
        result = self._findings.result
        if result is self._subject or self._findings.document.previewing:
            return
        if self._task:
            self._task.cancel()
        self._subject, self._task = result, None
        self._show(())
        if result and result.failures:
            self._task = Task(lambda _: result.advice)
            self._task.succeeded.connect(self._show)
            self._task.start()

    def _show(self, advice: tuple[SectionAdvice, ...]) -> None:
        self._advice = advice
        lines = [str(each.text) for each in advice[:_MOST_SAID]]
        if more := advice[_MOST_SAID:]:
            lines.append(tr("Other bars to change: {count}", count=len(more)))
        self.words.setText("\n".join(lines))
        self.take.setVisible(any(each.depth for each in advice))
        say(self.refusal, "")
        self.setVisible(bool(advice))

    def _take(self) -> None:
        try:
            truss = with_advice_taken(self._findings.truss, self._advice)
            self._findings.document.edit_truss(self.take.text(), truss)
        except InputError as error:
            say(self.refusal, str(error))
