"""Each bar as one piece of timber, and the pieces that are cut alike."""

import itertools
import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Polygon

from core.model import Bar, Member
from core.output.wording import figure
from core.output.workshop.workpieces import Holes, Part, parts_of
from core.truss import TrussResult, bar_outlines
from geometry.arrays import TOLERANCE, as_pairs, as_points
from geometry.frames import Frame

_LEAST_FACE = 0.5
"""mm of a bar's depth. A cut that crosses less is a corner."""


def _holes(truss: TrussResult, bar: Bar, part: Part) -> Iterator[Holes]:
    """Those of all its joints."""
    for node in (node for node in bar.nodes if node in truss.joints):
        at_node, origin = parts_of(truss.joints[node])[bar.name], truss.truss.node(node).at
        for holes in at_node.holes:
            points = part.to_local(at_node.to_global(holes.points) + origin)
            (centre,) = as_pairs(part.to_local(at_node.to_global(holes.centre) + origin))
            yield replace(holes, points=points, centre=centre)


def _bar_part(truss: TrussResult, bar: Bar, outline: Polygon) -> Part:
    """From the tip of its first end and from its lower edge, as a joint's member is."""
    angle = truss.truss.axes[bar.name].angle
    member = Member(bar.name, bar.grade, bar.depth, bar.thickness, angle, bar.plies)
    frame = Frame(angle)
    left, bottom, _, _ = frame.shape_to_local(outline).bounds
    (datum,) = as_pairs(frame.to_global((left, bottom)))
    part = Part(member, frame, datum, outline)
    corners = part.to_local(shapely.get_coordinates(outline.simplify(1e-3)))
    part = replace(part, outline=Polygon(corners))
    return replace(part, holes=tuple(_holes(truss, bar, part)))


def bar_parts(truss: TrussResult) -> dict[str, Part]:
    """By name. Their frames and datums are in the truss's (x, y)."""
    shapes = {node: result.shapes for node, result in truss.joints.items()}
    outlines = bar_outlines(truss.truss, shapes)
    whole = (bar for bar in truss.truss.bars if outlines[bar.name].area)
    return {bar.name: _bar_part(truss, bar, outlines[bar.name]) for bar in whole}


@dataclass(frozen=True, eq=False)
class Piece:
    """The bars that are cut alike, if need be turned over. `part` is the first of them."""

    mark: int
    bars: tuple[Bar, ...]
    part: Part

    @property
    def length(self) -> int:
        """From tip to tip, in whole millimetres."""
        return round(self.part.size[0])

    @property
    def count(self) -> int:
        """In one truss."""
        return sum(bar.plies for bar in self.bars)

    @property
    def names(self) -> str:
        return ", ".join(bar.name for bar in self.bars)

    def end_angles(self, end: int) -> list[float]:
        """Between each cut of its first (0) or last (1) end and its edges: 90 is square."""
        corners, depth = self.part.corners, self.part.size[1]
        tip = int(corners[:, 0].argmax() if end else corners[:, 0].argmin())
        corners = np.roll(corners, -tip, axis=0)

        def on_an_edge(index: int) -> bool:
            """Whether the side that leaves that corner is one of the bar's edges."""
            levels = corners[[index, (index + 1) % len(corners)], 1]
            return bool(levels.max() < TOLERANCE or levels.min() > depth - TOLERANCE)

        count = len(corners)
        before = list(itertools.takewhile(lambda i: not on_an_edge(i), range(count - 1, -1, -1)))
        after = itertools.takewhile(lambda i: not on_an_edge(i), range(count - len(before)))
        cuts = (corners[(i + 1) % count] - corners[i] for i in (*before[::-1], *after))
        return [
            math.degrees(math.atan2(abs(dy), abs(dx))) for dx, dy in cuts if abs(dy) > _LEAST_FACE
        ]

    def end_words(self, end: int) -> str:
        return " / ".join(f"{figure(angle)}°" for angle in self.end_angles(end))

    @property
    def is_notched(self) -> bool:
        return bool(self.part.outline.convex_hull.area - self.part.outline.area > 1)


def _shape_key(part: Part) -> Hashable:
    """The same for a piece turned end for end, or over."""
    centred = as_points(part.corners) - np.divide(part.size, 2)
    # The odd shift keeps halves, which are common, off the edge of a rounding.
    turned = (
        (centred * signs + 0.0137).round(0) + 0.0 for signs in itertools.product((1, -1), repeat=2)
    )
    return min(tuple(sorted(as_pairs(points))) for points in turned)


def pieces_of(truss: TrussResult) -> list[Piece]:
    parts, alike = bar_parts(truss), dict[Hashable, list[Bar]]()
    for bar in (bar for bar in truss.truss.bars if bar.name in parts):
        key = bar.grade, bar.depth, bar.thickness, _shape_key(parts[bar.name])
        alike.setdefault(key, []).append(bar)
    return [
        Piece(mark, tuple(bars), parts[bars[0].name]) for mark, bars in enumerate(alike.values(), 1)
    ]
