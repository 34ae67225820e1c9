"""The plan as it will be printed, sheet by sheet."""

from functools import lru_cache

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
from core.output.workshop.export import preview_sheets
from gui.dialogs.messages import refuse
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


class PlanPreview(QDialog):
    """Opens on the joint `index`. Turning past a joint's last sheet goes on to the next joint.

    It raises InputError if that first joint has no plan.
    """

    export_requested = Signal()
    """The user's choices are then in `paper` and `index`."""

    def __init__(self, project: Project, index: int, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fixing plan"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._project, self.index, self.page = project, index, 0
        self._names = project.joint_names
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
        self._sheets_of(index, self.paper)
        self._show(index, 0)
        self.joints.activated.connect(lambda chosen: self._show(chosen, 0))
        self.papers.activated.connect(lambda: self._show(self.index, 0))
        screen = self.screen().availableSize()
        self.resize(min(1240, round(0.9 * screen.width())), min(920, round(0.9 * screen.height())))
        self.view.setFocus()

    @property
    def paper(self) -> str:
        return self.papers.currentText()

    @property
    def sheets(self) -> list[Drawing]:
        return self._sheets_of(self.index, self.paper)

    def turn(self, step: int) -> None:
        page = self.page + step
        if 0 <= page < len(self.sheets):
            self._show(self.index, page)
        elif 0 <= self.index + step < len(self._names):
            self._show(self.index + step, min(step, 0))

    def _arrange(self) -> None:
        self.joints.addItems(list(map(one_line, self._names)))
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
        choices = label(tr("Joint"), wrap=False), self.joints, label(tr("Paper"), wrap=False)
        turning = tool_button(self.previous), self.position, tool_button(self.next)
        tools = row(*choices, self.papers, None, *turning, None, *map(tool_button, zooms))
        tools.addWidget(self.export)
        tools.addWidget(button(tr("Close"), self.reject))
        self.setLayout(column(tools, view, margin=8))

    def _lay_out(self, index: int, paper: str) -> list[Drawing]:
        return preview_sheets(self._project, index, paper)

    def _show(self, index: int, page: int) -> None:
        """A joint whose truss cannot be analysed has no sheet: the one on show then stays."""
        try:
            count = len(self._sheets_of(index, self.paper))
        except InputError as error:
            self.joints.setCurrentIndex(self.index)
            refuse(self, tr("There is no plan to show."), error)
            return
        self.index = index
        self.page = page % count
        self.joints.setCurrentIndex(index)
        self.position.setText(tr("Sheet {number} of {count}", number=self.page + 1, count=count))
        self.previous.setEnabled(self.page > 0 or index > 0)
        self.next.setEnabled(self.page < count - 1 or index < len(self._names) - 1)
        self.view.show_sheet(self.sheets[self.page])
