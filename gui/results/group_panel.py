"""A panel about one group of fasteners: its lists and caption beside, or above, its views."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QComboBox, QLabel, QVBoxLayout, QWidget

from core.checks import GroupResult, JointResult
from core.output.wording import connection_name
from core.output.wording.typeset import Words, html
from gui.document.open_project import Document
from gui.results.following import Follower
from gui.results.lists import set_entries, shrinking_list
from gui.widgets.text import tr

_SIDE_BY_SIDE = 520
_CONTROLS = 215
_ANY_WIDTH = 10_000


class GroupPanel(Follower):
    """It follows what the user last pointed at: in its list, on the canvas or among the checks."""

    def __init__(
        self, document: Document, views: Sequence[QWidget], lists: Sequence[QComboBox] = ()
    ) -> None:
        super().__init__(document)
        self.groups = shrinking_list(tr("Group of fasteners"))
        self.caption = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.caption.setMinimumHeight(1)
        self._views = views
        self._pointers: tuple[int | None, int | None] = (None, None)
        self._controls = QWidget()
        column = QVBoxLayout(self._controls)
        column.setContentsMargins(8, 6, 8, 4)
        column.setSpacing(4)
        for box in (*lists, self.groups):
            column.addWidget(box)
            box.activated.connect(self.refresh_if_visible)
        column.addWidget(self.caption, 1)
        self._layout = QBoxLayout(QBoxLayout.Direction.TopToBottom, self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addWidget(self._controls)
        for view in views:
            self._layout.addWidget(view, 1)
        self._layout.addStretch()
        document.selection_changed.connect(self.refresh_soon)
        document.highlight_changed.connect(self.refresh_soon)

    def draw(self, result: JointResult, group: GroupResult) -> tuple[int, Words]:
        """Fill the views. Return how many were used, and the caption."""
        raise NotImplementedError

    def _selected(self) -> int | None:
        selection, groups = self.document.selection, self.document.joint.groups
        if selection.fasteners:
            return min(selection.fasteners)[0]
        if selection.group is not None:
            return selection.group
        return next((i for i, group in enumerate(groups) if group.member == selection.member), None)

    def _wanted(self) -> int:
        index, highlight = max(self.groups.currentIndex(), 0), self.document.highlight
        pointers = (self._selected(), highlight.group if highlight else None)
        for new, old in zip(pointers, self._pointers, strict=True):
            if new is not None and new != old:
                index = new
        self._pointers = pointers
        return min(index, len(self.document.joint.groups) - 1)

    def refresh(self) -> None:
        result, index = self.document.shown_result, self._wanted()
        names = (connection_name(result.joint, group.index) for group in result.groups)
        set_entries(self.groups, [f"{number}. {name}" for number, name in enumerate(names, 1)])
        self.groups.setEnabled(index >= 0)
        self.groups.setCurrentIndex(index)
        nothing = (0, tr("The joint has no group of fasteners yet."))
        used, caption = self.draw(result, result.groups[index]) if index >= 0 else nothing
        self.caption.setText(html(caption))
        for place, view in enumerate(self._views):
            view.setVisible(place < used)

    def resizeEvent(self, event: QResizeEvent) -> None:
        direction = QBoxLayout.Direction
        wide = self.width() >= max(_SIDE_BY_SIDE, self.height())
        self._layout.setDirection(direction.LeftToRight if wide else direction.TopToBottom)
        self._controls.setMaximumWidth(max(_CONTROLS, self.width() // 4) if wide else _ANY_WIDTH)
        self._layout.setStretch(0, 100 if wide else 0)
