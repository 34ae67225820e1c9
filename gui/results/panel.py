"""The verdict, the choice of load case, and every check."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLabel, QVBoxLayout

from core.model import Load
from gui.document.open_project import Document
from gui.results.check_list import CheckList
from gui.results.cures import Cures
from gui.results.following import Follower
from gui.results.lists import set_entries, shrinking_list
from gui.results.verdict import VerdictBanner
from gui.widgets.text import tr

_SIDE_BY_SIDE = 760
"""Pixels from which the verdict stands beside the list, as suits a low dock."""


class ResultsPanel(Follower):
    def __init__(self, document: Document) -> None:
        super().__init__(document, live=True)
        self.banner = VerdictBanner(document)
        self.cures = Cures(document)
        self.cases = shrinking_list(tr("Load case on show. The verdict always covers them all."))
        self.cases.activated.connect(self._show_load)
        self.checks = CheckList(document)
        self._loads: tuple[Load, ...] | None = None
        choice = QHBoxLayout()
        choice.setContentsMargins(8, 5, 6, 5)
        choice.setSpacing(8)
        choice.addWidget(QLabel(tr("Show")))
        choice.addWidget(self.cases, 1)
        head = QVBoxLayout()
        head.addWidget(self.banner)
        head.addWidget(self.cures)
        head.addLayout(choice)
        head.addStretch()
        self._layout = QBoxLayout(QBoxLayout.Direction.TopToBottom, self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addLayout(head)
        self._layout.addWidget(self.checks, 1)

    def sizeHint(self) -> QSize:
        return QSize(320, 420)

    def _show_load(self, entry: int) -> None:
        self.document.show_load(entry - 1 if entry else None)

    def refresh(self) -> None:
        loads, load = self.document.committed_joint.loads, self.document.load
        if loads is not self._loads:
            self._loads = loads
            set_entries(self.cases, [tr("Worst of all load cases"), *(each.name for each in loads)])
            self.cases.setEnabled(bool(loads))
        self.cases.setCurrentIndex(0 if load is None else load + 1)
        self.banner.refresh()
        self.cures.refresh()
        self.checks.refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        direction = QBoxLayout.Direction
        wide = self.width() >= _SIDE_BY_SIDE
        self._layout.setDirection(direction.LeftToRight if wide else direction.TopToBottom)
