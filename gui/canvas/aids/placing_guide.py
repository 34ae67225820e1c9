"""Where the fasteners being placed may go. It holds for a whole drag, so it is made once."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from core.checks import guidance
from core.model import Basis, Joint
from geometry.arrays import TOLERANCE, Floats
from gui.document.open_project import FastenerRef
from gui.edits.fasteners import positions

_MOST_FOLLOWERS = 24
_SLACK = 0.4 * TOLERANCE
"""Keeps open the line between two boxes that just touch, where a fastener does fit."""


class PlacingGuide:
    """The first of `refs` leads, and the others follow it at their present distances."""

    def __init__(self, joint: Joint, basis: Basis, refs: Sequence[FastenerRef]) -> None:
        group, point = refs[0]
        self._places = positions(joint, refs)
        self.zone = guidance.permitted_area(joint, basis, group, point)
        self.loaded = guidance.loaded_sides(joint, basis, group)
        boxes = np.array(guidance.keep_out_boxes(joint, basis, group, point), dtype=object)
        if len(refs) > 1 and len(boxes):
            moving = shapely.STRtree(np.asarray(shapely.points(self._places[1:])))
            own, _ = moving.query(shapely.centroid(boxes), "dwithin", distance=1e-3)
            boxes = np.delete(boxes, own)
        self.keep_out = shapely.union_all(shapely.buffer(boxes, -_SLACK, join_style="mitre"))
        self.free: BaseGeometry = self.zone - self.keep_out
        self._same_member = [
            joint.groups[index].member == joint.groups[group].member for index, _ in refs
        ]
        self._narrowed: dict[float, BaseGeometry] = {}

    @cached_property
    def _for_all(self) -> BaseGeometry:
        """Where the leader may go so that those in its member have a legal place too."""
        offsets: Floats = self._places[self._same_member] - self._places[0]
        if len(offsets) > _MOST_FOLLOWERS:
            offsets = shapely.get_coordinates(shapely.MultiPoint(offsets).convex_hull)
        each = [shapely.transform(self.free, lambda xy, by=by: xy - by) for by in offsets]  # type: ignore[misc]
        return shapely.intersection_all(shapely.make_valid(each))

    def legal(self, margin: float = 0.0) -> BaseGeometry:
        """The leader's legal places, at least `margin` inside their boundary."""
        if margin not in self._narrowed:
            self._narrowed[margin] = self._for_all.buffer(-margin, join_style="mitre")
            shapely.prepare(self._narrowed[margin])
        return self._narrowed[margin]
