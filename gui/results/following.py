"""What keeps the panels, and the selected check, in step with the document."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from core.checks import Check, JointResult
from gui.document.open_project import Document

CheckKey = tuple[str, str, int | None, int]
"""What a check keeps through an edit: its id, part and group, and its rank among its like."""


def _alike(result: JointResult, kind: tuple[str, str, int | None]) -> list[Check]:
    return [c for c in result.checks if c.id == kind[0] and (c.part, c.group) == kind[1:]]


def key_of(result: JointResult, check: Check) -> CheckKey:
    kind = (check.id, check.part, check.group)
    alike = _alike(result, kind)
    return (*kind, alike.index(check) if check in alike else 0)


def find(result: JointResult, key: CheckKey) -> Check | None:
    alike = _alike(result, key[:3])
    return alike[min(key[3], len(alike) - 1)] if alike else None


class _HighlightKeeper(QObject):
    """Every edit makes new records: this highlights the successor of the selected one."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._key: CheckKey | None = None
        self._renewing = False
        document.highlight_changed.connect(self._remember)
        document.changed.connect(self._renew)
        document.caught_up.connect(self._renew)
        document.joint_switched.connect(self._forget)

    def _remember(self) -> None:
        if not self._renewing:
            # A truss's checks are its view's to keep.
            check = None if self._document.truss else self._document.highlight
            result = self._document.last_checked.shown_result if check else None
            self._key = key_of(result, check) if result and check else None

    def _renew(self) -> None:
        if self._key is not None:
            self._renewing = True
            self._document.highlight_check(
                find(self._document.last_checked.shown_result, self._key)
            )
            self._renewing = False

    def _forget(self) -> None:
        self._key = None
        self._document.highlight_check(None)


class Follower(QWidget):
    """A panel that is refreshed only while it is on show.

    A `live` one follows a gesture ten times a second. The others wait for the hand to rest.
    """

    def __init__(self, document: Document, live: bool = False) -> None:
        super().__init__()
        if document.findChild(_HighlightKeeper) is None:
            _HighlightKeeper(document)
        self.document = document
        self._live = live
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.refresh_if_visible)
        document.changed.connect(self.refresh_soon)
        document.caught_up.connect(self.refresh_soon)

    def refresh(self) -> None:
        raise NotImplementedError

    def refresh_if_visible(self) -> None:
        if self.isVisible():
            self.refresh()

    def refresh_soon(self) -> None:
        """Signals that come together cost one refresh."""
        if self._live:
            self.refresh_if_visible()
        elif self.isVisible() and not self.document.in_motion:
            self._timer.start(0)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
