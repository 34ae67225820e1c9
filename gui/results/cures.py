"""The three ways to balance a joint, offered under the verdict while it does not balance."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QMenu, QPushButton, QSizePolicy, QToolButton, QWidget

from core.model import InputError, Joint
from core.output.wording import part_name
from core.statics.balance import balanced, supported, with_remainder_applied
from gui.canvas.palette import literal
from gui.document.open_project import Document
from gui.edits import cures
from gui.widgets.controls import button, column, label, plain_tip, row, say
from gui.widgets.icons import icon
from gui.widgets.text import tr

_PADDING = 24
"""Pixels of a button's width that its text cannot have."""


class Cure(QWidget):
    """A button that acts on the likeliest part, beside a menu of all the parts."""

    def __init__(self, wording: Callable[[str], str], apply: Callable[[str, str], None]) -> None:
        super().__init__()
        self._wording, self._apply = wording, apply
        self._offers: list[tuple[str, str]] = []
        self.button: QPushButton = button("", lambda: apply(*self._offers[0]))
        self.button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.others = QMenu(self)
        more = QToolButton()
        more.setIcon(icon("chevron-down"))
        more.setToolTip(tr("Choose another part"))
        more.setAccessibleName(more.toolTip())
        more.setMenu(self.others)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        line = row(self.button, more, spacing=2)
        line.setStretch(0, 1)
        self.setLayout(line)

    def offer(self, joint: Joint, parts: list[str]) -> None:
        self._offers = [(self._wording(part_name(joint, part)), part) for part in parts]
        self.others.clear()
        for text, part in self._offers:
            self.others.addAction(literal(text), partial(self._apply, text, part))
        self._name_button()

    def _name_button(self) -> None:
        for text, _ in self._offers[:1]:
            room = self.button.width() - _PADDING
            short = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, room)
            self.button.setText(literal(short))
            self.button.setToolTip(plain_tip(text))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._name_button()


class Cures(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.support = Cure(
            lambda part: tr('Support "{part}"', part=part), partial(self._cure, supported)
        )
        self.load = Cure(
            lambda part: tr('Apply the rest to "{part}"', part=part),
            partial(self._cure, with_remainder_applied),
        )
        self.deduce = Cure(
            lambda part: tr('Deduce the forces of "{part}"', part=part),
            partial(self._cure, balanced),
        )
        self.refusal = label(role="error")
        heading = label(tr("Check the forces and their signs. If they are right:"), "muted")
        offers = (self.support, self.load, self.deduce)
        self.setLayout(column(heading, *offers, self.refusal, margin=8, spacing=3))
        self.hide()

    def refresh(self) -> None:
        """Never in a gesture, which would move the list about under the user's eyes."""
        document = self._document
        if document.previewing:
            return
        joint, names = document.joint, [load.name for load in document.joint.loads]
        failures = document.result.failures
        worst = next((c.load for c in failures if c.id == "balance" and c.load in names), None)
        say(self.refusal, "")
        self.setVisible(worst is not None and document.node is None)
        if worst is not None:
            self.support.offer(joint, cures.parts_to_support(joint))
            self.load.offer(joint, cures.parts_to_load(joint))
            self.deduce.offer(joint, cures.members_to_deduce(joint, names.index(worst)))

    def _cure(self, cure: Callable[[Joint, str], Joint], text: str, part: str) -> None:
        try:
            self._document.edit_joint(text, cure(self._document.committed_joint, part))
        except InputError as error:
            say(self.refusal, str(error))
