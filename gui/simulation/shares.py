"""Each fastener's force on the canvas, at one point of the curve."""

import numpy as np
import shapely
from PySide6.QtGui import QPainter

from core.language import Force, tr
from core.simulation import Response
from core.simulation.response import sample
from geometry.arrays import Floats
from gui.canvas.aids.camera import Camera
from gui.canvas.painting.sheet import Sheet, pen

_LONGEST, _SHORTEST = 56.0, 22.0
"""Pixels: the bounds of the arrow of the largest force on the whole curve."""
_ROOM_FOR_A_LABEL = 26.0
_MOST_LABELS = 120


def _usual_gap(points: Floats) -> float:
    """The median distance from a fastener to its nearest neighbour."""
    marks = np.asarray(shapely.points(points))
    _, gaps = shapely.STRtree(marks).query_nearest(marks, exclusive=True, return_distance=True)
    return float(np.median(gaps)) if len(gaps) else np.inf


class Shares:
    def __init__(self, response: Response) -> None:
        self.response = response
        self._largest = max(float(np.linalg.norm(response.forces, axis=-1).max()), 1e-9)
        self._gap = _usual_gap(response.xy)
        members = [bending.member for bending in response.bending]
        self._member_of = np.unique(members, return_inverse=True)[1]

    def percentages(self, position: float) -> Floats:
        """Each force over the sum of those of its member's fasteners."""
        sizes = self.response.forces_at(position)
        totals = np.bincount(self._member_of, sizes)[self._member_of]
        return 100 * sizes / np.maximum(totals, 1e-9)

    def paint(self, painter: QPainter, camera: Camera, position: float, marked: int) -> None:
        """The painter comes in millimetres. The `marked` fastener is ringed, with its force."""
        sheet = Sheet(painter, camera)
        painter.setTransform(sheet.millimetres.inverted()[0], combine=True)
        room, colour = self._gap * camera.scale, sheet.colours.force
        tails = sheet.labels.marks = camera.to_screen(self.response.xy)
        reach = min(max(0.85 * room, _SHORTEST), _LONGEST) / self._largest
        shafts = sample(self.response.forces, position) * (reach, -reach)
        lengths = np.hypot(*shafts.T)
        seen = np.flatnonzero(((tails > 0) & (tails < (camera.width, camera.height))).all(axis=1))
        for index in seen[lengths[seen] > 3]:
            head = min(7.0, 0.6 * lengths[index])
            sheet.arrow([tails[index], tails[index] + shafts[index]], colour, 1.8, head)
        away = np.where(np.abs(shafts[:, :1]) > np.abs(shafts[:, 1:]), (0.0, 1.0), (1.0, 0.0))
        sheet.ring(tails[marked], 8, pen(sheet.colours.accent, 2))
        force = Force(float(self.response.forces_at(position)[marked]))
        sheet.labels.tag(str(force), tails[marked], away[marked], sheet.colours.accent, 9)
        if room >= _ROOM_FOR_A_LABEL and len(seen) <= _MOST_LABELS:
            shares = self.percentages(position)
            for index in seen[(shares[seen] > 0) & (seen != marked)]:
                text = tr("{share:.1f} %", share=float(shares[index]))
                sheet.labels.tag(text, tails[index], away[index], colour, 7)
