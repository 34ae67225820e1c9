"""Draws a pointer to the places and angles that a draughtsman means."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from core.model import Joint, Member
from geometry.arrays import Floats, as_points
from gui.canvas.aids.camera import Camera
from gui.edits.fasteners import member_of, positions
from gui.edits.selection import FastenerRef

REACH = 5.0
"""Pixels from which a snap takes hold."""
FINE = 0.1
"""The step, in mm or degrees, when nothing snaps."""
_ANGLE_REACH = 2.0


def rounded(value: float, step: float) -> float:
    return round(round(value / step) * step, 6) + 0.0


def _nearest(value: float, candidates: Floats, reach: float) -> float | None:
    best = float(candidates[np.abs(candidates - value).argmin()])
    return best if abs(best - value) <= reach else None


def snapped_angle(angle: float, others: Iterable[Member], snap: bool) -> float:
    """Multiples of 15°, then in line with, square to or mirroring a member, else whole degrees."""
    if not snap:
        return rounded(angle, FINE) % 360
    related = [
        a for m in others for a in (m.angle + 180, 180 - m.angle, m.angle + 90, m.angle - 90)
    ]
    common = np.concatenate([np.arange(0.0, 361, 15), np.mod(related, 360)])
    found = _nearest(angle, common, _ANGLE_REACH)
    return round(rounded(angle, 1) if found is None else found, 6) % 360


def snapped_point(
    point: Floats,
    shapes: Sequence[BaseGeometry],
    camera: Camera,
    snap: bool,
    square_with: ArrayLike = (),
) -> Floats:
    """To the node or a corner of the shapes, else to one of their sides, else to the grid.

    Where it can, it also keeps level or plumb with the points `square_with`, but lands on none.
    """
    step, reach = camera.step(3) if snap else FINE, 1.5 * REACH / camera.scale
    tidy = np.array([rounded(value, step) for value in point.tolist()])
    if not snap:
        return tidy
    on_grid, others = tidy, as_points(square_with)
    for other in others:
        tidy = np.where(np.abs(other - point) <= reach / 1.5, other, tidy)
    corners = np.vstack([(0.0, 0.0), shapely.get_coordinates(shapes)])
    sides = [shape.boundary if shape.area else shape for shape in shapes if shape.length]
    feet = shapely.get_coordinates(shapely.shortest_line(sides, shapely.Point(tidy)))[::2]
    for places in (corners, feet):
        distances = np.linalg.norm(places - point, axis=1)
        if distances.min(initial=np.inf) <= reach:
            tidy = places[distances.argmin()].round(6) + 0.0
            break
    return on_grid if (np.linalg.norm(others - tidy, axis=1) < FINE).any() else tidy


@dataclass(frozen=True)
class Snapped:
    point: Floats
    lines: tuple[Floats, ...] = ()
    """The rows and axes that hold the point, each as two ends."""


class FastenerSnap:
    """Snaps the first of some fasteners, in its member's frame, where the workshop measures."""

    def __init__(self, joint: Joint, refs: Sequence[FastenerRef], stayed: bool) -> None:
        """`stayed` says that they are still in the member they came from."""
        member, carried = member_of(joint, refs[0][0]), set(refs)
        self._frame, self._d = member.frame, joint.groups[refs[0][0]].fastener.d
        local = self._frame.to_local(positions(joint, refs))
        others = [
            (index, point)
            for index, group in enumerate(joint.groups)
            if member.name in (group.member, group.to)
            for point in range(group.count)
            if (index, point) not in carried
        ]
        lead = local[0] - (local.min(axis=0) + local.max(axis=0)) / 2
        centred = [lead, lead + np.array([0, member.offset])]
        neighbours = self._frame.to_local(positions(joint, others))
        self._marks = np.vstack([neighbours, *centred, *local[: int(stayed)]])
        # Several fasteners move by whole steps; one alone lands on them.
        self._origin = local[0] if stayed and len(refs) > 1 else np.zeros(2)
        self._offsets = local - local[0]
        self._holes = shapely.STRtree(np.asarray(shapely.points(neighbours)))

    def _hole_under(self, local: Floats) -> Floats | None:
        """If a carried fastener would run into another, the leader's place when they coincide."""
        places = shapely.points(local + self._offsets)
        carried, other = self._holes.query(places, "dwithin", distance=self._d - FINE)
        if not len(carried):
            return None
        (hole,) = shapely.get_coordinates(self._holes.geometries[other[0]])
        return np.array(hole - self._offsets[carried[0]])

    def _beside(self, hole: Floats, wanted: Floats) -> Floats:
        """Where the pointer is, or a diameter from the hole on that side: both stay in sight."""
        away = wanted - hole
        distance = float(np.linalg.norm(away))
        way = away / distance if distance > FINE else np.array([1.0, 0.0])
        return np.array(np.round((hole + way * max(distance, self._d)) / FINE) * FINE)

    def _on_boundary(
        self, local: Floats, held: list[bool], region: BaseGeometry, reach: float, strayed: bool
    ) -> Floats:
        """Onto the boundary if it is near or the point `strayed`, along any row that holds."""
        point, boundary = shapely.Point(self._frame.to_global(local)), region.boundary
        distance = point.distance(boundary)
        if not strayed and (all(held) or distance > reach):
            return local
        feet = np.zeros((0, 2))
        if sum(held) == 1:
            slide = np.eye(2)[held.index(False)] * (reach + distance * strayed)
            row = shapely.LineString(self._frame.to_global([local - slide, local + slide]))
            feet = shapely.get_coordinates(row & boundary)
        if not len(feet) and (strayed or not any(held)):
            feet = shapely.get_coordinates(shapely.shortest_line(boundary, point))[:1]
        if not len(feet):
            return local
        feet = self._frame.to_local(feet)
        return self._tidied(feet[np.linalg.norm(feet - local, axis=1).argmin()], region)

    def _tidied(self, exact: Floats, region: BaseGeometry) -> Floats:
        """To a tenth of a millimetre, without leaving the region."""
        around = np.round(exact / FINE) + list(itertools.product((0, -1, 1), repeat=2))
        tidy = around[shapely.intersects_xy(region, self._frame.to_global(around * FINE))] * FINE
        return np.array(tidy[np.linalg.norm(tidy - exact, axis=1).argmin()] if len(tidy) else exact)

    def place(
        self, wanted: Floats, camera: Camera, legal: BaseGeometry, *, snap: bool, magnet: bool
    ) -> Snapped:
        local = self._frame.to_local(wanted)
        reach, step = min(REACH / camera.scale, 1.5 * self._d), camera.step(1.5) if snap else FINE
        marks = [_nearest(local[i], self._marks[:, i], reach) if snap else None for i in (0, 1)]
        held = [mark is not None for mark in marks]
        on_grid = [o + rounded(x - o, step) for x, o in zip(local, self._origin, strict=True)]
        local = np.array([on_grid[i] if mark is None else mark for i, mark in enumerate(marks)])
        if (snap or magnet) and not legal.is_empty:
            strayed = magnet and not shapely.intersects_xy(legal, *self._frame.to_global(local))
            local = self._on_boundary(local, held, legal, 0.7 * reach * snap, strayed)
        if snap and (hole := self._hole_under(local)) is not None:
            local = self._beside(hole, self._frame.to_local(wanted))
        span = np.eye(2)[::-1] * 70 / camera.scale
        lines = tuple(
            self._frame.to_global([local - span[i], local + span[i]])
            for i, mark in enumerate(marks)
            if mark is not None and abs(local[i] - mark) < FINE
        )
        return Snapped(self._frame.to_global(local), lines)
