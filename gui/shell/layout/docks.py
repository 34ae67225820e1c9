"""The docks around the drawing."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QDockWidget,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from gui.widgets.controls import action, column, holding, label, row, rule, tool_button
from gui.widgets.pages import Page, Pages
from gui.widgets.text import tr

INPUTS_WIDTH = 340


@dataclass(frozen=True)
class PageSets:
    """The pages of a joint and those of a truss. `shared` names the joint's that serve both."""

    of_joint: Sequence[Page]
    of_truss: Sequence[Page]
    shared: tuple[str, ...]

    @property
    def all(self) -> list[Page]:
        return [*self.of_truss, *self.of_joint]

    def keys(self, for_truss: bool) -> list[str]:
        if for_truss:
            return [*(page.key for page in self.of_truss), *self.shared]
        return [page.key for page in self.of_joint]


class SideDock(QDockWidget):
    """It has no title bar: its content says what it is."""

    def __init__(self, name: str, title: str, content: QWidget) -> None:
        super().__init__(title)
        self.setObjectName(name)
        self.setWidget(content)
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        self.setTitleBarWidget(holding(row()))


class InputsDock(SideDock):
    """The list of joints, above the pages on which the current one is edited."""

    def __init__(self, joints: QWidget, sets: PageSets) -> None:
        content = QWidget()
        super().__init__("inputs", tr("Inputs"), content)
        self._sets, self.pages = sets, Pages(sets.all, self.open)
        self._left_on: dict[bool, str] = {}
        self._tabs = {key: self._tab(switch) for key, switch in self.pages.switches.items()}
        tabs = row(*self._tabs.values(), margin=3, spacing=0)
        for place, page in enumerate(sets.all):
            tabs.setStretch(place, self.fontMetrics().horizontalAdvance(page.title) + 10)
        whole = column(joints, rule(), tabs, rule(), self.pages, spacing=0)
        whole.setStretchFactor(self.pages, 1)
        content.setLayout(whole)
        content.setMinimumWidth(INPUTS_WIDTH)

    def open(self, key: str) -> None:
        self.show()
        self.pages.turn_to(key)

    def offer(self, for_truss: bool) -> None:
        """Switch between a joint's pages and a truss's, each of which opens where it was left."""
        keys = self._sets.keys(for_truss)
        if self.pages.key in self._sets.keys(not for_truss):
            self._left_on[not for_truss] = self.pages.key
        self.pages.offer(keys)
        for key, tab in self._tabs.items():
            tab.setVisible(key in keys)
        self.pages.turn_to(self._left_on.get(for_truss, keys[0]))

    def start_afresh(self, for_truss: bool) -> None:
        """Another project opens on its first pages, wherever the last one was left."""
        self._left_on.clear()
        self.pages.turn_to(self._sets.keys(for_truss)[0])

    def _tab(self, switch: QAction) -> QToolButton:
        tab = tool_button(switch)
        tab.setProperty("role", "page")
        tab.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        tab.setIconSize(QSize(20, 20))
        tab.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        return tab


class DetailsDock(QDockWidget):
    """Beneath the drawing, or in a window of its own. It starts hidden."""

    def __init__(self, sets: PageSets) -> None:
        super().__init__(tr("Details"))
        self.setObjectName("details")
        self.setAllowedAreas(Qt.DockWidgetArea.BottomDockWidgetArea)
        self._sets, self.pages = sets, Pages(sets.all, self._toggle)
        self.setWidget(self.pages)
        self._title = label("", "heading", wrap=False)
        detach = action(self, tr("Detach or attach"), self._detach, "detach")
        close = action(self, tr("Close"), self.close, "close")
        bar = row(self._title, None, tool_button(detach), tool_button(close), spacing=0)
        bar.setContentsMargins(8, 1, 2, 1)
        self.setTitleBarWidget(holding(bar))

    def open(self, key: str) -> None:
        self._title.setText(self.pages.pages[key].title)
        self.pages.key = key
        self.show()
        self.pages.turn_to(key)

    def offer(self, for_truss: bool) -> None:
        keys = self._sets.keys(for_truss)
        self.pages.offer(keys)
        if self.pages.key not in keys:
            self.close()

    def _toggle(self, key: str) -> None:
        if self.isVisible() and key == self.pages.key:
            self.close()
        else:
            self.open(key)

    def _detach(self) -> None:
        self.setFloating(not self.isFloating())
        if self.isFloating():
            self.resize(self.size().expandedTo(QSize(980, 560)))
            self.move(self.screen().availableGeometry().center() - self.rect().center())
