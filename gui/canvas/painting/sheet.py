"""A painter that takes shapes in millimetres, and keeps its lines and marks in pixels."""

import math

import numpy as np
import shapely
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen, QPolygonF, QTransform
from shapely.geometry.base import BaseGeometry

from geometry.arrays import Floats, as_points
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.labels import Box, Labels
from gui.widgets.theme import colours

DASHED = (5.0, 4.0)
CHAIN = (14.0, 4.0, 2.0, 4.0)
NO_PEN = QPen(Qt.PenStyle.NoPen)
NO_BRUSH = QBrush()


def pen(colour: QColor, width: float = 1.0, dashes: tuple[float, ...] = ()) -> QPen:
    made = QPen(colour, width)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    made.setCapStyle(Qt.PenCapStyle.FlatCap if dashes else Qt.PenCapStyle.RoundCap)
    if dashes:
        made.setDashPattern([length / width for length in dashes])
    return made


def polygon_of(pixels: ArrayLike) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in as_points(pixels).tolist()])


def arrow_heads(tails: Floats, tips: Floats, size: float) -> Floats:
    """(n, 3, 2): a barb, the tip and the other barb of each arrow."""
    shafts = tips - tails
    back = shafts * (size / np.maximum(np.linalg.norm(shafts, axis=1), 1e-9))[:, None]
    side = back[:, ::-1] * (-0.4, 0.4)
    return np.stack([tips - back + side, tips, tips - back - side], axis=1)


class Sheet:
    def __init__(self, painter: QPainter, camera: Camera) -> None:
        self.painter, self.camera = painter, camera
        self.colours = colours()
        self._last: tuple[BaseGeometry, QPainterPath] | None = None
        self.labels = Labels(painter, camera.width, camera.height)
        self.touched: list[Box] = []
        """Where a floating layer has been painted, apart from its labels."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def touch(self, pixels: Floats, margin: float) -> None:
        xs, ys = pixels.T.tolist()
        self.touched.append(
            (min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)
        )

    @property
    def millimetres(self) -> QTransform:
        x, y = self.camera.to_screen((0, 0)).tolist()
        return QTransform(self.camera.scale, 0, 0, -self.camera.scale, x, y)

    def path(self, shape: BaseGeometry) -> QPainterPath:
        """A frame may fill one shape and then stroke it, so the last path is kept."""
        if self._last is None or self._last[0] is not shape:
            simple = isinstance(shape, shapely.Polygon) and not shapely.get_num_interior_rings(
                shape
            )
            path = QPainterPath()
            for ring in [shape] if simple else shapely.get_rings(shapely.get_parts(shape)):
                path.addPolygon(polygon_of(self.camera.to_screen(shapely.get_coordinates(ring))))
                path.closeSubpath()
            self._last = shape, path
        return self._last[1]

    def area(self, shape: BaseGeometry, fill: QColor | QBrush, edge: QPen = NO_PEN) -> None:
        self.painter.setPen(edge)
        self.painter.setBrush(fill)
        self.painter.drawPath(self.path(shape))

    def line(self, points: ArrayLike, stroke: QPen) -> None:
        self.painter.setPen(stroke)
        self.painter.drawPolyline(polygon_of(self.camera.to_screen(points)))

    def segments(self, pixels: Floats, stroke: QPen) -> None:
        """Separate lines, each given by its two ends in pixels."""
        self.painter.setPen(stroke)
        self.painter.drawLines([QLineF(*ends) for ends in pixels.reshape(-1, 4).tolist()])

    def ring(self, pixel: Floats, radius: float, edge: QPen, fill: QColor | None = None) -> None:
        self.painter.setPen(edge)
        self.painter.setBrush(NO_BRUSH if fill is None else fill)
        self.painter.drawEllipse(QPointF(*pixel.tolist()), radius, radius)

    def arrow(self, pixels: ArrayLike, colour: QColor, width: float, head: float) -> None:
        """Along a path in pixels, with a solid head at its last point."""
        path = as_points(pixels)
        barbs = arrow_heads(path[-2:-1], path[-1:], head)[0]
        clear = np.linalg.norm(path - path[-1], axis=1) > head
        self.painter.setPen(pen(colour, width))
        self.painter.drawPolyline(polygon_of([*path[clear], (barbs[0] + barbs[2]) / 2]))
        self.painter.setPen(NO_PEN)
        self.painter.setBrush(colour)
        self.painter.drawPolygon(polygon_of(barbs))

    def dimension(self, ends: ArrayLike, colour: QColor) -> tuple[Floats, Floats]:
        """A ticked line between two points in mm. Returns where its label goes, and which way."""
        start, end = pixels = self.camera.to_screen(ends)
        length = max(math.dist(start, end), 1e-9)
        along = (end - start) / length
        tick = along[::-1] * (-4, 4)
        self.segments(np.array([pixels, *([at - tick, at + tick] for at in pixels)]), pen(colour))
        self.touch(pixels, 5)
        return ((start + end) / 2, tick) if length > 150 else (end, along)
