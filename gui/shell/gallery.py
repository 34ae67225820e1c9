"""The templates, in pictures, and the recent files."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from core.files.project.templates import Template, templates
from gui.canvas.thumbnail import thumbnail
from gui.document.settings import recent_files
from gui.widgets.controls import button, column, label, plain_tip, row
from gui.widgets.text import tr

_PICTURE = QSize(156, 112)
_CELL = QSize(178, 150)
_COLUMNS, _ROWS = 4, 3


class Gallery(QDialog):
    """One click chooses. `choice` is then a template, a recent file, or None for another file."""

    def __init__(self, parent: QWidget, title: str, with_files: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.choice: Template | Path | None = None
        self._templates = templates()
        self._drawn = 0
        self.pictures = self._picture_list()
        hint = label(tr("Pick the nearest to yours. Everything in it can be changed."), "muted")
        body = row(column(label(title, "title"), hint, self.pictures), spacing=14)
        if with_files:
            self._files = [path for path in recent_files() if path.is_file()]
            self.recent = self._recent_list()
            other = button(tr("Open a file…"), self.accept)
            body.addLayout(column(label(tr("Recent files"), "heading"), self.recent, other))
        self.setLayout(column(body, row(None, button(tr("Cancel"), self.reject)), margin=14))
        # The pictures come one by one, so that the dialog is there at once.
        self._painter = QTimer(self, interval=0)
        self._painter.timeout.connect(self._draw_next)
        self._painter.start()

    def _picture_list(self) -> QListWidget:
        view = QListWidget()
        view.setProperty("role", "gallery")
        view.setViewMode(QListWidget.ViewMode.IconMode)
        view.setMovement(QListWidget.Movement.Static)
        view.setResizeMode(QListWidget.ResizeMode.Adjust)
        view.setIconSize(_PICTURE)
        view.setGridSize(_CELL)
        view.setMinimumSize(_CELL.width() * _COLUMNS + 16, _CELL.height() * _ROWS + 4)
        view.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        blank = QPixmap(_PICTURE)
        blank.fill(Qt.GlobalColor.transparent)
        for template in self._templates:
            item = QListWidgetItem(QIcon(blank), str(template.title), view)
            item.setSizeHint(_CELL - QSize(8, 8))
        view.setCurrentRow(0)
        for signal in (view.itemClicked, view.itemActivated):
            signal.connect(lambda item: self._choose(self._templates[view.row(item)]))
        return view

    def _recent_list(self) -> QListWidget:
        view = QListWidget()
        view.setProperty("role", "recent")
        view.setFixedWidth(230)
        view.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for path in self._files:
            QListWidgetItem(path.name, view).setToolTip(plain_tip(str(path)))
        if not self._files:
            QListWidgetItem(tr("None yet"), view).setFlags(Qt.ItemFlag.NoItemFlags)
            return view
        for signal in (view.itemClicked, view.itemActivated):
            signal.connect(lambda item: self._choose(self._files[view.row(item)]))
        return view

    def _draw_next(self) -> None:
        index, self._drawn = self._drawn, self._drawn + 1
        if self._drawn == len(self._templates):
            self._painter.stop()
        pixmap = thumbnail(self._templates[index].project(), _PICTURE)
        picture = QIcon(pixmap)
        picture.addPixmap(pixmap, QIcon.Mode.Selected)
        self.pictures.item(index).setIcon(picture)

    def _choose(self, choice: Template | Path) -> None:
        self.choice = choice
        self.accept()
