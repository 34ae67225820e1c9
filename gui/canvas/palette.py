"""The fastener types, to be clicked for the fastener tool or dragged straight onto a member."""

from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QLayout, QMenu, QSizePolicy, QToolButton, QWidget

from core.model import Fastener, Kind
from gui.canvas.aids.stage import Stage
from gui.canvas.view import View
from gui.document.catalogue import user_catalogue
from gui.edits.hosts import offered_fasteners
from gui.widgets.controls import plain_tip, row
from gui.widgets.icons import icon
from gui.widgets.text import tr

_MOST_CHIPS = 6
_FOR_THE_MENU = 34
_ICONS = {Kind.SCREW: "screw", Kind.BOLT: "bolt", Kind.DOWEL: "dowel"}


def literal(name: str) -> str:
    """A user's name as the text of a button or a menu, where & would be a mnemonic."""
    return name.replace("&", "&&")


def _icon_name(fastener: Fastener) -> str:
    return _ICONS.get(fastener.kind, "nail")


class Chip(QToolButton):
    """While it is dragged, the view gets its mouse events as if the press had been there."""

    taken = Signal(object)
    dropped = Signal()

    def __init__(self, view: View) -> None:
        super().__init__()
        self.fastener: Fastener | None = None
        self._view, self.carrying = view, False
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setCheckable(True)
        self.setIconSize(QSize(20, 20))
        self.clicked.connect(self._take)

    def offer(self, fastener: Fastener, chosen: bool) -> None:
        self.fastener = fastener
        name = self.fontMetrics().elidedText(fastener.name, Qt.TextElideMode.ElideRight, 84)
        self.setText(literal(name))
        self.setIcon(icon(_icon_name(fastener)))
        self.setChecked(chosen)
        tip = tr(
            "{name}: {kind}, d = {d} mm. Drag it onto a member, or click to place several.",
            name=fastener.name,
            kind=fastener.kind,
            d=float(fastener.d),
        )
        self.setToolTip(plain_tip(tip))

    def _take(self) -> None:
        self.taken.emit(self.fastener)

    def _in_view(self, event: QMouseEvent) -> QPointF:
        return self._view.mapFromGlobal(self.mapToGlobal(event.position()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        view, at = self._view, self._in_view(event)
        if not event.buttons() & Qt.MouseButton.LeftButton:
            return
        if self.carrying or view.rect().contains(at.toPoint()):
            starts, self.carrying = not self.carrying, True
            if starts:
                self.setDown(False)
                self._take()
            pointer = view.point(at, event.modifiers())
            with view.stage.attempt():
                (view.tool.press if starts else view.tool.drag)(pointer)
            view.refresh()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.carrying and event.button() is Qt.MouseButton.LeftButton:
            self.carrying, view, at = False, self._view, self._in_view(event)
            if view.rect().contains(at.toPoint()):
                with view.stage.attempt():
                    view.tool.release(view.point(at, event.modifiers()))
            self.dropped.emit()
        super().mouseReleaseEvent(event)


class Palette(QWidget):
    chosen = Signal()
    dropped = Signal()

    def __init__(self, stage: Stage, view: View) -> None:
        super().__init__()
        self._stage = stage
        self.chips = [Chip(view) for _ in range(_MOST_CHIPS)]
        for chip in self.chips:
            chip.taken.connect(self._choose)
            chip.dropped.connect(self.dropped)
        self.more = QMenu(self)
        self.more.aboutToShow.connect(self._list_catalogue)
        button = QToolButton()
        button.setIcon(icon("chevron-down"))
        button.setToolTip(tr("All fasteners of the project and the catalogue"))
        button.setMenu(self.more)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        layout = row(*self.chips, button, None, margin=3, spacing=2)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        stage.document.changed.connect(self.refresh)
        self.refresh()

    @property
    def carrying(self) -> bool:
        return any(chip.carrying for chip in self.chips)

    def refresh(self) -> None:
        """As many types as there is room for, the current one among them."""
        current = self._stage.fastener
        shown = offered_fasteners(self._stage.document.project)[:_MOST_CHIPS]
        if current not in shown:
            shown = [*shown[: _MOST_CHIPS - 1], current]
        for chip, fastener in zip(self.chips, shown, strict=False):
            chip.offer(fastener, fastener == current)
        room = self.width() - _FOR_THE_MENU - self.chips[shown.index(current)].sizeHint().width()
        for index, chip in enumerate(self.chips):
            offered = index < len(shown)
            room -= 0 if offered and chip.isChecked() else chip.sizeHint().width() + 2
            chip.setVisible(offered and (chip.isChecked() or room >= 0))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def _choose(self, fastener: Fastener) -> None:
        self._stage.chosen_fastener = fastener
        self.refresh()
        self.chosen.emit()

    def _list(self, menu: QMenu, fastener: Fastener) -> None:
        entry = menu.addAction(icon(_icon_name(fastener)), literal(fastener.name))
        entry.triggered.connect(lambda: self._choose(fastener))

    def _list_catalogue(self) -> None:
        for old in self.more.findChildren(QMenu):
            old.deleteLater()
        self.more.clear()
        for fastener in self._stage.document.project.fasteners:
            self._list(self.more, fastener)
        self.more.addSeparator()
        with self._stage.attempt(quietly=True):
            stock = user_catalogue().fasteners
            for kind in dict.fromkeys(fastener.kind for fastener in stock):
                menu = self.more.addMenu(kind.label.capitalize())
                for fastener in (each for each in stock if each.kind is kind):
                    self._list(menu, fastener)
