"""Single-colour SVG icons, drawn at the screen's resolution in the theme's colours."""

from functools import cache

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QIconEngine, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from gui.widgets.theme import colours
from resources import FOLDER

DISABLED_OPACITY = 0.35


@cache
def _renderer(name: str, colour: str) -> QSvgRenderer:
    svg = (FOLDER / "icons" / f"{name}.svg").read_bytes()
    return QSvgRenderer(svg.replace(b"currentColor", colour.encode()))


class _Engine(QIconEngine):
    """Asks the theme at each paint, so that an icon never has to be set again."""

    def __init__(self, name: str, shade: str) -> None:
        super().__init__()
        self._name, self._shade = name, shade

    def clone(self) -> QIconEngine:
        return _Engine(self._name, self._shade)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        shade = "accent" if state is QIcon.State.On and self._shade == "text" else self._shade
        colour: QColor = getattr(colours(), shade)
        square = QRect(0, 0, *[min(rect.width(), rect.height())] * 2)
        square.moveCenter(rect.center())
        painter.save()
        if mode is QIcon.Mode.Disabled:
            painter.setOpacity(DISABLED_OPACITY)
        _renderer(self._name, colour.name()).render(painter, square)
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        if pixmap.isNull():  # A button that is not laid out yet asks for no size at all.
            return pixmap
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            self.paint(painter, pixmap.rect(), mode, state)
        return pixmap


@cache
def icon(name: str, shade: str = "text") -> QIcon:
    """`resources/icons/NAME.svg`, in the theme's colour called `shade`."""
    return QIcon(_Engine(name, shade))
