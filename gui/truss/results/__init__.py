"""The results of a truss, and the pages that give their details."""

from gui.document.open_project import Document
from gui.document.verdicts import Verdicts
from gui.truss.findings import Findings
from gui.truss.results.details import ForcesPanel, LoadsWorking, TrussWorking
from gui.truss.results.panel import TrussResultsPanel
from gui.widgets.pages import Page
from gui.widgets.text import tr

__all__ = ["TrussResultsPanel", "truss_detail_pages"]


def truss_detail_pages(document: Document, verdicts: Verdicts) -> list[Page]:
    found = Findings.of(document, verdicts)
    return [
        Page("truss-working", tr("Working"), "page-working", lambda: TrussWorking(found), "F7"),
        Page("truss-actions", tr("Actions"), "page-loads", lambda: LoadsWorking(found), "F8"),
        Page("truss-forces", tr("Forces"), "page-forces", lambda: ForcesPanel(found), "F9"),
    ]
