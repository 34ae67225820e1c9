"""The verdict of a truss, its advice, and every check."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent

from core.output.wording import figure_text, has_figure, is_incomplete, verdict_text
from core.truss import TrussResult
from gui.document.open_project import Document
from gui.document.verdicts import Verdicts
from gui.results.check_list import CheckList
from gui.results.following import Follower
from gui.results.rows import CheckTitles, Row, Style
from gui.results.verdict import Verdict, VerdictBanner
from gui.results.working import titled_check_html
from gui.truss.findings import Findings, deciding
from gui.truss.results.advice import Advice
from gui.truss.results.rows import TrussTitles, rows_of
from gui.widgets.controls import column
from gui.widgets.text import capitalised, tr
from gui.widgets.theme import colours, faded


class TrussBanner(VerdictBanner):
    def __init__(self, findings: Findings) -> None:
        super().__init__(findings.document)
        self._findings = findings

    def _read(self) -> Verdict:
        findings, result = self._findings, self._findings.result
        if not self._document.in_motion and (refusal := findings.refusal):
            if not findings.truss.bars:
                return Verdict(False, tr("Incomplete"), "", tr("Draw its bars."), unfinished=True)
            return Verdict(False, tr("Cannot be analysed"), "", capitalised(str(refusal)))
        if result is None:
            return Verdict(False, tr("Checking…"), unfinished=True)
        check = deciding(result)
        if check is None:
            return Verdict(result.passes, verdict_text(result.passes))
        if check.id == "incomplete":
            awaits = not result.failures and any(map(is_incomplete, result.joints.values()))
            what = tr("The bars pass. The joints await sizing.") if awaits else str(check.message)
            return Verdict(False, tr("Incomplete"), "", capitalised(what), unfinished=True)
        figure = figure_text(check) if has_figure(check) else ""
        what = TrussTitles(result).with_part(check)
        return Verdict(result.passes, verdict_text(result.passes), figure, what, check.load or "")

    def _withhold_pass(self) -> None:
        if self._document.truss is not None:
            self.refresh()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if result := self._findings.result:
            self._document.highlight_check(deciding(result))

    def _explanation(self) -> str:
        result = self._findings.result
        if result is None or (check := deciding(result)) is None:
            return ""
        summary = titled_check_html(TrussTitles(result).with_part(check), check)
        scope = tr("The verdict covers the bars, the deflection and every joint.")
        return f"<p>{summary}</p><p>{scope}</p>"


class TrussChecks(CheckList):
    """While a new result is awaited the last one stays, greyed out, and takes no clicks."""

    def __init__(self, findings: Findings) -> None:
        super().__init__(findings.document)
        self._findings = findings
        self._last: TrussResult | None = None
        self._last_titles = TrussTitles(None)
        findings.document.joint_switched.connect(self._forget)

    def _forget(self) -> None:
        self._last = None
        self._toggled.clear()
        if self.isVisible():
            self.refresh()

    def _listed(self) -> tuple[list[Row], CheckTitles]:
        findings, document = self._findings, self._document
        if findings.result is None and not document.in_motion and (refusal := findings.refusal):
            self._last = None
            rows = [Row(Style.FAILURE, capitalised(str(refusal)))] if findings.truss.bars else []
            return rows, self._last_titles
        if findings.result not in (None, self._last):
            self._last, self._last_titles = findings.result, TrussTitles(findings.result)
        if self._last is None:
            return [], self._last_titles
        rows = rows_of(self._last, self._toggled, document.highlight, document.selection.bar)
        return rows, self._last_titles

    def _is_current(self) -> bool:
        return self._last is self._findings.result

    def refresh(self) -> None:
        super().refresh()
        self.viewport().update()

    def _takes_clicks(self, index: int) -> bool:
        return self._is_current() and super()._takes_clicks(index)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._is_current():
            with QPainter(self.viewport()) as painter:
                painter.fillRect(self.viewport().rect(), faded(colours().base, 0.65))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index, truss = self._index_at(event.position().toPoint()), self._document.truss_index
        check = self.rows[index].check if index is not None and self._is_current() else None
        if truss is not None and check and (node := self._last_titles.nodes.get(check)):
            self._document.show_node(truss, node)
        else:
            self.mousePressEvent(event)


class TrussResultsPanel(Follower):
    def __init__(self, document: Document, verdicts: Verdicts) -> None:
        super().__init__(document, live=True)
        self._findings = findings = Findings.of(document, verdicts)
        self.banner, self.advice = TrussBanner(findings), Advice(findings)
        self.checks = TrussChecks(findings)
        self._moving = False
        layout = column(self.banner, self.advice, self.checks, spacing=0)
        layout.setStretchFactor(self.checks, 1)
        self.setLayout(layout)
        findings.changed.connect(self.refresh_soon)
        document.selection_changed.connect(self.refresh_soon)

    def sizeHint(self) -> QSize:
        return QSize(320, 420)

    def refresh(self) -> None:
        """Once it is greyed out, nothing here changes until the hand rests."""
        was_moving, self._moving = self._moving, self.document.in_motion
        if self.document.truss is not None and not (was_moving and self._moving):
            self.banner.refresh()
            self.advice.refresh()
            self.checks.refresh()
