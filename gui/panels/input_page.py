"""What the panels have in common."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Generic, TypeVar

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from core.model import PLATE, Joint
from gui.document.open_project import Document
from gui.widgets.controls import Item, column
from gui.widgets.fields import Options
from gui.widgets.form import Form
from gui.widgets.roster import Detail, Roster
from gui.widgets.text import tr

Listed = TypeVar("Listed")


class InputPage(QWidget):
    """Follows the document while it is in sight, and never during a gesture.

    `current` is the row of its list that it edits. `visit` counts the joints that it has shown,
    so that a form can drop what was typed for an earlier one.
    """

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.current = 0
        self.visit = 0
        document.changed.connect(self.follow)
        document.joint_switched.connect(self._start_afresh)
        document.selection_changed.connect(self._follow_selection)

    @property
    def joint(self) -> Joint:
        return self.document.committed_joint

    @property
    def is_derived(self) -> bool:
        """Whether the joint is a truss's, which then gives some of its values."""
        return self.document.node is not None

    def lock_derived(self, form: Form[Any], *keys: str) -> None:
        form.lock(keys if self.is_derived else (), tr("The truss gives this value."))

    def refresh(self) -> None:
        raise NotImplementedError

    def selected(self) -> int | None:
        """The row that the document's selection points at."""
        return None

    def follow(self) -> None:
        if (chosen := self.selected()) is not None:
            self.current = chosen
        if self.isVisible():
            self.refresh()

    def go_to(self, row: int) -> None:
        self.current = row
        self.refresh()

    def row_among(self, count: int) -> int | None:
        """`current`, brought back into a list that may have shrunk."""
        self.current = max(min(self.current, count - 1), 0)
        return self.current if count else None

    def stack(self, *items: Item) -> None:
        self.setLayout(column(*items, None, margin=8))

    def edit(self, text: str, **changes: Any) -> None:
        self.document.edit_joint(text, replace(self.joint, **changes))

    def change_joint(self, name: str, joint: Joint) -> None:
        self.document.edit_joint(change_of(name), joint)

    def showEvent(self, event: QShowEvent) -> None:
        self.follow()

    def _start_afresh(self) -> None:
        self.current, self.visit = 0, self.visit + 1
        self.follow()

    def _follow_selection(self) -> None:
        if self.selected() not in (None, self.current):
            self.follow()


class ListSection(QWidget, Generic[Listed]):
    """A second list on a page, above the form of its `current` item."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.current = 0
        self._items: Sequence[Listed] = ()
        self._names: Sequence[str] = ()
        self._identity: object = None
        self.roster = Roster(title, lambda row: self.detail(self._items[row]), most_rows=3)
        self.roster.picked.connect(self.go_to)
        self.form = Form[Listed](self.commit)
        self.setLayout(column(self.roster, self.form))

    def detail(self, item: Listed) -> Detail:
        raise NotImplementedError

    def commit(self, name: str, item: Listed) -> None:
        raise NotImplementedError

    def show_items(self, items: Sequence[Listed], names: Sequence[str], identity: object) -> None:
        self._items, self._names, self._identity = items, names, identity
        self.go_to(self.current)

    def go_to(self, row: int) -> None:
        items = self._items
        self.current = max(min(row, len(items) - 1), 0)
        self.roster.present(self._names, self.current if items else None)
        self.form.present(items[self.current] if items else None, (self._identity, self.current))


def part_options(joint: Joint) -> Options:
    return [(tr("the plate") if part == PLATE else part, part) for part in joint.parts]


def change_of(name: str) -> str:
    """The undo step of a field."""
    return tr('Change "{name}"', name=name)
