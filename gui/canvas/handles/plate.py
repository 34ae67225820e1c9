"""The plate's grips, on its outline and its openings: corners, new corners, arcs."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from core.language import Text, number
from core.model import InputError, Joint
from core.model.edits import removed, replaced
from geometry.arcs import Corner, arc_between, bulge_of, flattened, sides_of
from geometry.arrays import Floats, Point, as_pairs, left_of
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.questions import Ask, Question
from gui.canvas.aids.snapping import REACH, snapped_point
from gui.canvas.handles.handle import Glyph, Handle, Pull
from gui.edits import outline
from gui.edits.outline import Ring
from gui.widgets.text import tr

_SHORTEST_SIDE = 36.0
"""Pixels of a side that leave room for a grip between its corners."""
_OFF_THE_SIDE = 18.0
"""Pixels by which a side's arc grip stands outside its +."""
_USUAL_BULGES = (0.0, math.tan(math.pi / 8), 1.0)
"""A straight side, a quarter circle and a half circle, to which an arc snaps."""


@dataclass(frozen=True)
class _RingHandles:
    """Those of `rings[which]`: the outline if that is 0, and else an opening."""

    joint: Joint
    rings: tuple[Ring, ...]
    which: int
    members: Sequence[shapely.Polygon]
    camera: Camera

    @property
    def ring(self) -> Ring:
        return self.rings[self.which]

    def _with(self, ring: Ring) -> Joint:
        return outline.with_rings(self.joint, replaced(self.rings, self.which, ring))

    def _placing(
        self, text: str, at: Point, ring: Callable[[Point], Ring]
    ) -> tuple[Question[Joint], Callable[[Pull], Point]]:
        others = [corner[:2] for corner in self.ring if corner[:2] != at]

        def values(pull: Pull) -> Point:
            wanted = pull.now - pull.start + at
            return as_pairs(snapped_point(wanted, self.members, self.camera, pull.snap, others))[0]

        asks = (Ask("x", at[0]), Ask("y", at[1]))
        return Question(text, asks, lambda x, y: self._with(ring((x, y)))), values

    def corner(self, index: int) -> Handle:
        ring, at = self.ring, (self.ring[index][0], self.ring[index][1])
        move, values = self._placing(
            tr("Move corner"), at, lambda new: outline.with_corner_at(ring, index, new)
        )
        removal = Question(
            tr("Remove corner"), (), lambda: self._with(outline.without_corner(ring, index))
        )
        return Handle(np.array(at), Glyph.CORNER, move, values, removal=removal)

    def new_corner(self, index: int, at: Point) -> Handle:
        add, values = self._placing(
            tr("Add corner"), at, lambda new: outline.with_corner_after(self.ring, index, new)
        )
        return Handle(np.array(at), Glyph.NEW_CORNER, add, values)

    def arc(self, index: int, start: Corner, end: Corner, crown: Floats, hand: float) -> Handle:
        """It sets the rise of the side, outwards. `hand` is 1 if the ring runs anticlockwise."""
        half = math.dist(start[:2], end[:2]) / 2
        outwards = -hand * left_of(np.subtract(end[:2], start[:2])) / (2 * half)
        rise = hand * bulge_of(start) * half

        def with_rise(rise: float) -> Joint:
            return self._with(outline.with_bulge(self.ring, index, hand * rise / half))

        def with_radius(radius: float) -> Joint:
            if abs(radius) < half - 1e-6:
                cause = Text("the radius must be at least {least:.1f} mm", least=half)
                raise InputError(cause)
            beyond = math.sqrt(max(radius**2 - half**2, 0.0)) * (1 if abs(rise) > half else -1)
            return with_rise(math.copysign(abs(radius) + beyond, radius))

        def values(pull: Pull) -> tuple[float]:
            wanted, reach = rise + pull.along(outwards), REACH / self.camera.scale * pull.snap
            usual = (math.copysign(bulge * half, wanted) for bulge in _USUAL_BULGES)
            return (next((r for r in usual if abs(r - wanted) < reach), pull.length(wanted)),)

        def radius_of(rise: float) -> float:
            return (half**2 + rise**2) / (2 * rise) if rise else 2 * half

        def wording(rise: float) -> str:
            return f"R {number(abs(radius_of(rise)), '.1f')} mm" if rise else tr("straight")

        text, radius = tr("Curve the side"), Ask(tr("Radius (− hollow)"), radius_of(rise))
        return Handle(
            crown + outwards * _OFF_THE_SIDE / self.camera.scale,
            Glyph.ARC,
            Question(text, (Ask(tr("Rise of the arc"), rise),), with_rise),
            values,
            outwards,
            typed=Question(text, (radius,), with_radius),
            wording=wording,
            removal=Question(tr("Straighten the side"), (), lambda: with_rise(0)) if rise else None,
        )

    def whole(self, centre: Point) -> Handle:
        move, values = self._placing(
            tr("Move the opening"),
            centre,
            lambda new: outline.shifted_ring(self.ring, np.subtract(new, centre)),
        )
        fewer = removed(self.rings, self.which)
        removal = Question(
            tr("Remove the opening"), (), lambda: outline.with_rings(self.joint, fewer)
        )
        return Handle(np.array(centre), Glyph.MOVE, move, values, removal=removal)

    def diameter(self, centre: Point) -> Handle:
        """Of a round hole, which has no corners to speak of."""
        diameter, way = math.dist(self.ring[0][:2], self.ring[1][:2]), np.array([1.0, 0.0])
        question = Question(
            tr("Change the opening"),
            (Ask(tr("Diameter"), diameter),),
            lambda new: self._with(outline.round_hole(centre, new)),
        )
        at = centre + way * max(diameter / 2, _OFF_THE_SIDE / self.camera.scale)
        return Handle(
            at, Glyph.SLIDE, question, lambda p: (max(p.length(diameter + 2 * p.along(way)), 2),)
        )

    def all(self) -> Iterator[Handle]:
        ring, area = self.ring, shapely.Polygon(flattened(self.ring))
        if self.which:
            (centre,) = as_pairs(shapely.get_coordinates(area.centroid).round(6))
            yield self.whole(centre)
            if len(ring) == 2 and abs(bulge_of(ring[0]) + bulge_of(ring[1])) == 2:
                yield self.diameter(centre)
                return
        hand = 1.0 if area.exterior.is_ccw else -1.0
        for index, (start, end) in enumerate(sides_of(ring)):
            yield self.corner(index)
            if math.dist(start[:2], end[:2]) * self.camera.scale >= _SHORTEST_SIDE:
                arc = arc_between(start, end)
                middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
                crown = arc.at(0.5) if arc else middle
                yield self.new_corner(index, crown)
                yield self.arc(index, start, end, np.array(crown), hand)


def plate_handles(
    joint: Joint, rings: tuple[Ring, ...], members: Sequence[shapely.Polygon], camera: Camera
) -> Iterator[Handle]:
    for which in range(len(rings)):
        yield from _RingHandles(joint, rings, which, members, camera).all()
