"""Where the fasteners being placed may go. It holds for a whole drag, so it is made once."""

from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor

import numpy as np
import shapely
from PySide6.QtCore import QObject, QTimer, Signal
from shapely.geometry.base import BaseGeometry

from core.checks import guidance
from core.model import Basis, Joint
from geometry.arrays import TOLERANCE, Floats
from gui.document.open_project import FastenerRef
from gui.edits.fasteners import positions

_MOST_FOLLOWERS = 24
"""Of more than these, only the outermost are kept in legal places."""
_SLACK = 0.4 * TOLERANCE
"""Keeps open the line between two boxes that just touch, where a fastener does fit."""
_LOOK_EVERY_MS = 15
_WORKER = ThreadPoolExecutor(1)


def _grown(shape: BaseGeometry, by: float) -> BaseGeometry:
    return shape.buffer(by, join_style="mitre") if by else shape


class PlacingGuide:
    """The first of `refs` leads, and the others follow it at their present distances.

    `free` is the `permitted` area less what the neighbours `keep_out`. In `with_tolerance` the
    distances still hold if this fastener and its neighbours each stray by the tolerance.
    """

    def __init__(self, joint: Joint, basis: Basis, refs: Sequence[FastenerRef]) -> None:
        group, point = refs[0]
        places = positions(joint, refs)
        self.permitted = guidance.permitted_area(joint, basis, group, point)
        self.loaded = guidance.loaded_sides(joint, basis, group)
        boxes = np.array(guidance.keep_out_boxes(joint, basis, group, point), dtype=object)
        if len(refs) > 1 and len(boxes):
            moving = shapely.STRtree(np.asarray(shapely.points(places[1:])))
            own, _ = moving.query(shapely.centroid(boxes), "dwithin", distance=1e-3)
            boxes = np.delete(boxes, own)
        self.keep_out = shapely.union_all(shapely.buffer(boxes, -_SLACK, join_style="mitre"))
        self.free: BaseGeometry = self.permitted - self.keep_out
        self.tolerance = tolerance = basis.sizing.tolerance_of(joint.groups[group].fastener)
        self.with_tolerance: BaseGeometry = self.free
        if tolerance:
            inside = _grown(self.permitted, _SLACK - tolerance)
            self.with_tolerance = inside - _grown(self.keep_out, 2 * tolerance)
        self.crowded: BaseGeometry = self.permitted & self.keep_out
        self.tolerance_band: BaseGeometry = self.free - self.with_tolerance
        same_member = [joint.groups[i].member == joint.groups[group].member for i, _ in refs]
        self._offsets: Floats = places[same_member] - places[0]
        self._narrowed: dict[float, BaseGeometry] = {}
        self.legal()

    def _for_all(self, area: BaseGeometry) -> BaseGeometry:
        """Where the leader may go so that those in its member are in the area too."""
        offsets = self._offsets
        if len(offsets) > _MOST_FOLLOWERS:
            offsets = shapely.get_coordinates(shapely.MultiPoint(offsets).convex_hull)
        each = [shapely.transform(area, lambda xy, by=by: xy - by) for by in offsets]  # type: ignore[misc]
        return shapely.intersection_all(shapely.make_valid(each))

    def legal(self, margin: float = 0.0) -> BaseGeometry:
        """The leader's places, `margin` inside their boundary.

        They leave room for the tolerance, unless there is no such place at all.
        """
        if margin not in self._narrowed:
            area: BaseGeometry = self._for_all(self.with_tolerance).buffer(0)
            area = self._for_all(self.free) if area.is_empty else area
            self._narrowed[margin] = area.buffer(-margin, join_style="mitre")
            shapely.prepare(self._narrowed[margin])
        return self._narrowed[margin]


class ComingGuide:
    """A guide that a thread finds, while the hand is on its way to press."""

    def __init__(self, joint: Joint, basis: Basis, refs: Sequence[FastenerRef]) -> None:
        self._subject = joint, basis, refs
        self.future: Future[PlacingGuide] = _WORKER.submit(PlacingGuide, joint, basis, refs)

    def if_found(self) -> PlacingGuide | None:
        return self.now() if self.future.done() else None

    def now(self) -> PlacingGuide:
        """It waits for the thread, or does the work itself if the thread has not begun it."""
        if self.future.cancel():
            self.future = Future()
            self.future.set_result(PlacingGuide(*self._subject))
        return self.future.result()


class GuideFinder(QObject):
    """Only the guide that was last asked for is worth finding."""

    found = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.latest: ComingGuide | None = None
        self._timer = QTimer(self, interval=_LOOK_EVERY_MS)
        self._timer.timeout.connect(self._look)

    def find(self, joint: Joint, basis: Basis, refs: Sequence[FastenerRef]) -> ComingGuide:
        if self.latest:
            self.latest.future.cancel()
        self.latest = ComingGuide(joint, basis, refs)
        self._timer.start()
        return self.latest

    def _look(self) -> None:
        if self.latest and self.latest.future.done():
            self._timer.stop()
            self.found.emit()
