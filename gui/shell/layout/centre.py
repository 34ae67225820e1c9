"""The middle of the window: a joint's canvas or a whole truss, and the way back between them."""

from PySide6.QtWidgets import QFrame, QStackedWidget, QWidget

from gui.canvas import Canvas
from gui.document.open_project import Document
from gui.document.verdicts import Verdicts
from gui.truss import TrussView
from gui.widgets.controls import action, column, label, restyle, row, tool_button
from gui.widgets.text import tr


class Centre(QWidget):
    def __init__(self, document: Document, verdicts: Verdicts) -> None:
        super().__init__()
        self._document = document
        self.canvas, self.truss_view = Canvas(document), TrussView(document, verdicts)
        self.drawings = QStackedWidget()
        self.drawings.addWidget(self.canvas)
        self.drawings.addWidget(self.truss_view)
        self.back = action(
            self, tr("Back to the truss"), self._go_back, "chevron-left", ["Alt+Left"]
        )
        self.back_button = tool_button(self.back, with_text=True)
        self.back_button.setProperty("role", "back")
        self._place = label()
        self._trail = QFrame()
        restyle(self._trail, "role", "trail")
        line = row(self.back_button, self._place, margin=4, spacing=10)
        line.setStretch(1, 1)
        self._trail.setLayout(line)
        self.setLayout(column(self._trail, self.drawings, spacing=0))
        document.changed.connect(self._follow)
        self._follow()

    def focus_drawing(self) -> None:
        (self.canvas if self._document.truss_index is None else self.truss_view).setFocus()

    def put_tools_down(self) -> None:
        self.canvas.put_tool_down()
        self.truss_view.put_tool_down()

    def _follow(self) -> None:
        document = self._document
        shows_truss = document.truss_index is not None
        self.drawings.setCurrentWidget(self.truss_view if shows_truss else self.canvas)
        place = None if shows_truss else document.node
        self._trail.setVisible(place is not None)
        self.back.setEnabled(place is not None)
        if place:
            text = tr(
                'Node {node} of "{truss}". The truss gives its angles, sections and forces.',
                node=place[1],
                truss=document.project.trusses[place[0]].name,
            )
            self._place.setText(text)

    def _go_back(self) -> None:
        if place := self._document.node:
            self._document.show_truss(place[0])
