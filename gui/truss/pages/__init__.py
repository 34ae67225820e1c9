"""The pages on which a truss is edited."""

from gui.document.open_project import Document, Selection
from gui.document.verdicts import Verdicts
from gui.truss.findings import Findings
from gui.truss.pages.actions import LoadsPage
from gui.truss.pages.bars import BarsPage
from gui.truss.pages.nodes import NodesPage
from gui.truss.pages.roof import RoofPage
from gui.truss.pages.whole import WholePage
from gui.widgets.pages import Page
from gui.widgets.text import tr


def truss_pages(document: Document, verdicts: Verdicts) -> list[Page]:
    found = Findings.of(document, verdicts)
    return [
        Page("truss", tr("Truss"), "page-truss", lambda: WholePage(found), "Ctrl+1"),
        Page("bars", tr("Bars"), "page-members", lambda: BarsPage(found), "Ctrl+2"),
        Page("nodes", tr("Nodes"), "page-nodes", lambda: NodesPage(found), "Ctrl+4"),
        Page("roof", tr("Roof"), "page-roof", lambda: RoofPage(found), "Ctrl+7"),
        Page("actions", tr("Loads"), "page-loads", lambda: LoadsPage(found), "Ctrl+5"),
    ]


def truss_page_for(selection: Selection, shown: str) -> str:
    """The input page that edits what is selected. That of the loads stays, to be added to."""
    if shown == "actions":
        return shown
    return "bars" if selection.bar else "nodes" if selection.node else shown
