"""The templates of trusses and joints, in pictures, and the recent files."""

import math
from collections.abc import Sequence
from enum import Enum, auto
from pathlib import Path

import numpy as np
from PySide6.QtCore import QLineF, QSize, Qt, QTimer
from PySide6.QtGui import QGuiApplication, QIcon, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from core.files.project.templates import Template, templates
from core.truss import TrussKind, template_shape
from gui.canvas.aids.camera import Camera
from gui.canvas.thumbnail import thumbnail
from gui.dialogs.new_truss import truss_title
from gui.document.settings import recent_files
from gui.widgets.controls import button, column, label, plain_tip, row
from gui.widgets.icons import icon
from gui.widgets.text import tr
from gui.widgets.theme import colours

_TRUSS_PICTURE, _JOINT_PICTURE = QSize(95, 52), QSize(134, 80)
_AROUND_A_PICTURE = QSize(22, 50)
"""Pixels for the frame, and for a title of two lines."""
_JOINT_ROWS = 3


class OwnTruss(Enum):
    """A truss of no template."""

    DRAWN = auto()
    IMPORTED = auto()


Starter = Template | TrussKind | OwnTruss


def _title_of(starter: Starter) -> str:
    if isinstance(starter, Template):
        return str(starter.title)
    if starter is OwnTruss.IMPORTED:
        return tr("From a DXF file")
    return truss_title(None if starter is OwnTruss.DRAWN else starter)


def _clear_pixmap(size: QSize) -> QPixmap:
    ratio = QGuiApplication.primaryScreen().devicePixelRatio()
    pixmap = QPixmap(size * ratio)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    return pixmap


def _truss_picture(kind: TrussKind) -> QPixmap:
    shape = template_shape(kind)
    pixmap, places = _clear_pixmap(_TRUSS_PICTURE), np.array(list(shape.nodes.values()))
    camera = Camera(_TRUSS_PICTURE.width(), _TRUSS_PICTURE.height()).fitted(places, 5)
    pixels = dict(zip(shape.nodes, camera.to_screen(places), strict=True))
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(colours().timber_line, 2.5, c=Qt.PenCapStyle.RoundCap))
        for nodes in (shape.ties | shape.rafters | shape.webs).values():
            painter.drawLine(QLineF(*pixels[nodes[0]], *pixels[nodes[-1]]))
        painter.setPen(QPen(colours().plate_line, 5, c=Qt.PenCapStyle.RoundCap))
        for node in shape.nodes:
            painter.drawPoint(*pixels[node].round().astype(int).tolist())
    return pixmap


def _picture_of(starter: Starter) -> QPixmap:
    if isinstance(starter, Template):
        return thumbnail(starter.project(), _JOINT_PICTURE)
    if isinstance(starter, TrussKind):
        return _truss_picture(starter)
    pixmap = _clear_pixmap(_TRUSS_PICTURE)
    sign = icon("import" if starter is OwnTruss.IMPORTED else "rename", "muted")
    with QPainter(pixmap) as painter:
        sign.paint(painter, 0, 11, _TRUSS_PICTURE.width(), 30)
    return pixmap


class Gallery(QDialog):
    """One click chooses. `choice` is then a template, a recent file, or None for another file."""

    def __init__(self, parent: QWidget, title: str, with_files: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.choice: Starter | Path | None = None
        self._undrawn: list[tuple[QListWidgetItem, Starter]] = []
        self.trusses = self._picture_list([*TrussKind, *OwnTruss], _TRUSS_PICTURE, rows=1)
        self.trusses.setFixedHeight(self.trusses.minimumHeight())
        self.pictures = self._picture_list(templates(), _JOINT_PICTURE, _JOINT_ROWS)
        hint = label(tr("Pick the nearest to yours. Everything in it can be changed."), "muted")
        shelves = column(
            label(tr("A whole truss, with its loads and all its joints"), "heading"),
            self.trusses,
            label(tr("One joint, under the forces that you give"), "heading"),
            self.pictures,
        )
        body = row(shelves, spacing=14)
        if with_files:
            self._files = [path for path in recent_files() if path.is_file()]
            self.recent = self._recent_list()
            other = button(tr("Open a file…"), self.accept)
            body.addLayout(column(label(tr("Recent files"), "heading"), self.recent, other))
        foot = row(hint, button(tr("Cancel"), self.reject))
        foot.setStretch(0, 1)
        self.setLayout(column(body, foot, margin=14))
        # The pictures come one by one, so that the dialog is there at once.
        self._painter = QTimer(self, interval=0)
        self._painter.timeout.connect(self._draw_next)
        self._painter.start()

    def _picture_list(self, starters: Sequence[Starter], picture: QSize, rows: int) -> QListWidget:
        view, cell = QListWidget(), picture + _AROUND_A_PICTURE
        view.setProperty("role", "gallery")
        view.setViewMode(QListWidget.ViewMode.IconMode)
        view.setMovement(QListWidget.Movement.Static)
        view.setResizeMode(QListWidget.ResizeMode.Adjust)
        view.setWordWrap(True)
        view.setIconSize(picture)
        view.setGridSize(cell)
        columns = math.ceil(len(starters) / rows)
        view.setMinimumSize(cell.width() * columns + 16, cell.height() * rows + 4)
        view.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        for starter in starters:
            item = QListWidgetItem(QIcon(_clear_pixmap(picture)), _title_of(starter), view)
            item.setSizeHint(cell - QSize(6, 6))
            self._undrawn.append((item, starter))
        for signal in (view.itemClicked, view.itemActivated):
            signal.connect(lambda item: self._choose(starters[view.row(item)]))
        return view

    def _recent_list(self) -> QListWidget:
        view = QListWidget()
        view.setProperty("role", "recent")
        view.setFixedWidth(210)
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
        item, starter = self._undrawn.pop(0)
        if not self._undrawn:
            self._painter.stop()
        pixmap = _picture_of(starter)
        picture = QIcon(pixmap)
        picture.addPixmap(pixmap, QIcon.Mode.Selected)
        item.setIcon(picture)

    def _choose(self, choice: Starter | Path) -> None:
        self.choice = choice
        self.accept()
