"""The plate's grips: one at each corner, and one on each side that adds a corner."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
import shapely

from core.model import Joint
from core.model.edits import removed, replaced
from geometry.arrays import Point, as_pairs
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.questions import Ask, Question
from gui.canvas.aids.snapping import snapped_point
from gui.canvas.handles.handle import Glyph, Handle, Pull
from gui.edits.outline import with_outline
from gui.widgets.text import tr

_SHORTEST_SIDE = 36.0
"""Pixels of a side that leave room for a grip between its corners."""


def plate_handles(
    joint: Joint, corners: tuple[Point, ...], members: Sequence[shapely.Polygon], camera: Camera
) -> Iterator[Handle]:
    def question(
        text: str, at: Point, ring: Callable[[Point], tuple[Point, ...]]
    ) -> Question[Joint]:
        asks = (Ask("x", at[0]), Ask("y", at[1]))
        return Question(text, asks, lambda x, y: with_outline(joint, ring((x, y))))

    def dragged(at: Point) -> Callable[[Pull], Point]:
        others = [corner for corner in corners if corner != at]

        def values(pull: Pull) -> Point:
            wanted = pull.now - pull.start + at
            return as_pairs(snapped_point(wanted, members, camera, pull.snap, others))[0]

        return values

    def corner(index: int) -> Handle:
        at = corners[index]
        move = question(tr("Move corner"), at, lambda new: replaced(corners, index, new))
        removal = Question(
            tr("Remove corner"), (), lambda: with_outline(joint, removed(corners, index))
        )
        return Handle(np.array(at), Glyph.CORNER, move, dragged(at), removal=removal)

    def new_corner(index: int, at: Point) -> Handle:
        add = question(tr("Add corner"), at, lambda new: (*corners[:index], new, *corners[index:]))
        return Handle(np.array(at), Glyph.NEW_CORNER, add, dragged(at))

    for index, ((x, y), before) in enumerate(zip(corners, corners[-1:] + corners, strict=False)):
        yield corner(index)
        if np.hypot(x - before[0], y - before[1]) * camera.scale >= _SHORTEST_SIDE:
            yield new_corner(index, ((x + before[0]) / 2, (y + before[1]) / 2))
