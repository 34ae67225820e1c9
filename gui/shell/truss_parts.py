"""What the shell mounts for a truss, until `gui.truss` draws it."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from gui.document.open_project import Document, Selection
from gui.document.verdicts import Verdicts
from gui.widgets.pages import Page


class TrussView(QWidget):
    def __init__(self, document: Document, verdicts: Verdicts) -> None:
        super().__init__()

    def menu_actions(self) -> dict[str, list[QAction]]:
        return {"edit": [], "draw": [], "view": []}

    def put_tool_down(self) -> None:
        pass


TrussResultsPanel = TrussView


def truss_pages(document: Document, verdicts: Verdicts) -> list[Page]:
    return []


truss_detail_pages = truss_pages


def truss_page_for(selection: Selection, shown: str) -> str:
    return shown
