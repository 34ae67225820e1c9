"""The plan as it will be printed, sheet by sheet."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeySequence, QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QGraphicsItem,
    QGraphicsScene,
    QGraphicsView,
    QStyleOptionGraphicsItem,
    QWidget,
)

from core.model import InputError, Project
from core.output import PAPERS
from core.output.drawing.lettering import one_line
from core.output.drawing.model import Drawing
from core.output.formats.painter import paint_drawing
from core.output.workshop.export import Preview
from core.progress import Cancelled
from core.truss import joint_places
from gui.dialogs.messages import refuse
from gui.dialogs.progress import patiently
from gui.widgets.controls import action, button, column, label, row, tool_button
from gui.widgets.text import tr
from gui.widgets.theme import colours

_ZOOM_STEP = 1.25
_MOST_PIXELS_PER_MM = 40.0
_AROUND_THE_SHEET = 5.0
_Key = QKeySequence.StandardKey


class _Paper(QGraphicsItem):
    def __init__(self, sheet: Drawing) -> None:
        super().__init__()
        self._sheet = sheet
        self.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, *self._sheet.size)

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        painter.fillRect(self.boundingRect(), Qt.GlobalColor.white)
        paint_drawing(painter, self._sheet, self.boundingRect())


class SheetView(QGraphicsView):
    """The wheel zooms under the cursor and a drag pans. It never zooms out past the whole sheet."""

    def __init__(self) -> None:
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self.setBackgroundBrush(colours().border)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setTransformationAnchor(QGraphicsView.ViewportAnchor.NoAnchor)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.zoom = 1.0
        """Times the size at which the whole sheet fits."""

    def show_sheet(self, sheet: Drawing) -> None:
        paper, margin = _Paper(sheet), _AROUND_THE_SHEET
        self.scene().clear()
        self.scene().addItem(paper)
        self.setSceneRect(paper.boundingRect().adjusted(-margin, -margin, margin, margin))
        self.set_zoom(1.0)

    def set_zoom(self, zoom: float) -> None:
        room, sheet = self.viewport().rect(), self.sceneRect()
        fit = min(room.width() / max(sheet.width(), 1), room.height() / max(sheet.height(), 1))
        middle = self.mapToScene(room.center())
        self.zoom = max(min(zoom, _MOST_PIXELS_PER_MM / max(fit, 1e-3)), 1.0)
        self.setTransform(QTransform.fromScale(fit * self.zoom, fit * self.zoom))
        self.centerOn(middle)

    def wheelEvent(self, event: QWheelEvent) -> None:
        cursor = event.position().toPoint()
        under = self.mapToScene(cursor)
        self.set_zoom(self.zoom * _ZOOM_STEP ** (event.angleDelta().y() / 120))
        drift = self.mapFromScene(under) - cursor
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        across.setValue(across.value() + drift.x())
        down.setValue(down.value() + drift.y())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.set_zoom(self.zoom)


class _Subject(NamedTuple):
    """A joint, or the truss whose first joint it is."""

    name: str
    joint: int
    is_truss: bool = False


def _subjects(project: Project) -> Iterator[_Subject]:
    last = None
    for index, (name, place) in enumerate(
        zip(project.joint_names, joint_places(project), strict=True)
    ):
        if place and place[0] != last:
            last = place[0]
            yield _Subject(project.trusses[last].name, index, is_truss=True)
        yield _Subject(name, index)


class PlanPreview(QDialog):
    """Opens on the joint `index`, or on its truss. Turning past its last sheet goes to the next.

    It raises InputError if that first one has no plan, and Cancelled if the user will not wait.
    """

    export_requested = Signal()
    """The user's choices are then in `paper` and `index`."""

    def __init__(
        self, project: Project, index: int, parent: QWidget | None = None, on_truss: bool = False
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fixing plan"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._plan, self._subjects, self.page = Preview(project), list(_subjects(project)), 0
        self._line = [each[1:] for each in self._subjects].index((index, on_truss))
        self._sheets_of = lru_cache(maxsize=8)(self._lay_out)
        self.view, self.position = SheetView(), label(wrap=False)
        self.joints, self.papers = QComboBox(), QComboBox()
        self.previous = action(
            self, tr("Previous sheet"), lambda: self.turn(-1), "chevron-left", ["PgUp"]
        )
        self.next = action(
            self, tr("Next sheet"), lambda: self.turn(1), "chevron-right", ["PgDown"]
        )
        self.export = button(tr("Export…"), self.export_requested.emit, "primary")
        self._arrange()
        self.paper = self.papers.currentText()
        self.sheets = self._sheets_of(self._line, self.paper)
        self._show(self._line, 0)
        self.joints.activated.connect(lambda chosen: self._show(chosen, 0))
        self.papers.activated.connect(lambda: self._show(self._line, 0))
        screen = self.screen().availableSize()
        self.resize(min(1240, round(0.9 * screen.width())), min(920, round(0.9 * screen.height())))
        self.view.setFocus()

    @property
    def index(self) -> int:
        return self._subjects[self._line].joint

    def turn(self, step: int) -> None:
        page = self.page + step
        if 0 <= page < len(self.sheets):
            self._show(self._line, page)
        elif 0 <= self._line + step < len(self._subjects):
            self._show(self._line + step, min(step, 0))

    def _arrange(self) -> None:
        self.joints.addItems([one_line(each.name) for each in self._subjects])
        self.joints.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.joints.setMinimumContentsLength(16)
        self.papers.addItems(PAPERS)
        self.papers.setCurrentText("A3")
        view = self.view
        zooms = [
            action(self, text, slot, name, keys)
            for text, slot, name, keys in (
                (
                    tr("Zoom out"),
                    lambda: view.set_zoom(view.zoom / _ZOOM_STEP),
                    "zoom-out",
                    ("-", _Key.ZoomOut),
                ),
                (
                    tr("Zoom in"),
                    lambda: view.set_zoom(view.zoom * _ZOOM_STEP),
                    "zoom-in",
                    ("+", _Key.ZoomIn),
                ),
                (tr("Whole sheet"), lambda: view.set_zoom(1.0), "zoom-fit", ("Home",)),
            )
        ]
        self.addActions([self.previous, self.next, *zooms])
        choices = label(tr("Show"), wrap=False), self.joints, label(tr("Paper"), wrap=False)
        turning = tool_button(self.previous), self.position, tool_button(self.next)
        tools = row(*choices, self.papers, None, *turning, None, *map(tool_button, zooms))
        tools.addWidget(self.export)
        tools.addWidget(button(tr("Close"), self.reject))
        self.setLayout(column(tools, view, margin=8))

    def _lay_out(self, line: int, paper: str) -> list[Drawing]:
        subject = self._subjects[line]
        draw = partial(self._plan.sheets, subject.joint, paper, subject.is_truss)
        parent = self if self.isVisible() else self.parentWidget()
        sheets = patiently(parent, tr('Drawing "{name}"…', name=subject.name), draw)
        if sheets is None:
            raise Cancelled
        return sheets

    def _show(self, line: int, page: int) -> None:
        """The sheet on show stays if the user cancels, or if a truss cannot be analysed."""
        try:
            self.sheets = self._sheets_of(line, self.papers.currentText())
        except (InputError, Cancelled) as error:
            self.joints.setCurrentIndex(self._line)
            self.papers.setCurrentText(self.paper)
            if isinstance(error, InputError):
                refuse(self, tr("There is no plan to show."), error)
            return
        self._line, self.paper, count = line, self.papers.currentText(), len(self.sheets)
        self.page = page % count
        self.joints.setCurrentIndex(line)
        self.position.setText(tr("Sheet {number} of {count}", number=self.page + 1, count=count))
        self.previous.setEnabled(self.page > 0 or line > 0)
        self.next.setEnabled(self.page < count - 1 or line < len(self._subjects) - 1)
        self.view.show_sheet(self.sheets[self.page])
