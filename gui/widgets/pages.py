"""A stack of pages, each of which is built when it is first shown."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QScrollArea, QStackedWidget, QWidget

from gui.widgets.controls import action, scrolling


@dataclass
class Page:
    key: str
    title: str
    icon: str
    make: Callable[[], QWidget]
    shortcut: str = ""

    @cached_property
    def widget(self) -> QWidget:
        return self.make()

    @property
    def built(self) -> bool:
        return "widget" in vars(self)


class Pages(QStackedWidget):
    """`switches` has a checkable action for each page, which calls `chosen` with its key."""

    def __init__(self, pages: Sequence[Page], chosen: Callable[[str], None]) -> None:
        super().__init__()
        self.pages = {page.key: page for page in pages}
        self.key = pages[0].key
        self._holders: dict[str, QScrollArea] = {}
        self.switches: dict[str, QAction] = {}
        for page in pages:
            keys = [page.shortcut] if page.shortcut else []
            self.switches[page.key] = action(
                self, page.title, partial(chosen, page.key), page.icon, keys
            )
            self.switches[page.key].setCheckable(True)

    def turn_to(self, key: str) -> None:
        self.key = key
        if self.isVisible():
            if key not in self._holders:
                # It scrolls rather than make the window larger than the screen.
                self._holders[key] = scrolling(QWidget())
                self.addWidget(self._holders[key])
                self._holders[key].setWidget(self.pages[key].widget)  # Last, to be styled once.
            self.setCurrentWidget(self._holders[key])
        self._tick_switches()

    def offer(self, keys: Collection[str]) -> None:
        """Hide the switches of all other pages, which frees their keys."""
        for key, switch in self.switches.items():
            switch.setVisible(key in keys)

    def _tick_switches(self) -> None:
        for key, switch in self.switches.items():
            switch.setChecked(key == self.key and self.isVisible())

    def showEvent(self, event: QShowEvent) -> None:
        self.turn_to(self.key)

    def hideEvent(self, event: QHideEvent) -> None:
        self._tick_switches()
