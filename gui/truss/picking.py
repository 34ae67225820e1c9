"""What lies under the pointer, and the spot that it snaps to."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from core.model import Truss
from geometry.arrays import Floats, Point, as_points
from gui.canvas.aids.snapping import FINE, REACH, rounded, snapped_angle
from gui.canvas.aids.stage import Pointer
from gui.document.open_project import Selection
from gui.edits.truss.drawing import Spot
from gui.truss.stage import TrussStage

GRAB = 10.0
"""Pixels from which a node is picked."""
_SHARES = (1 / 2, 1 / 3, 2 / 3)
"""Of a span, where a new node is likeliest to go."""
GRID = 4
"""Pixels of the finest step that a place snaps to."""


@dataclass(frozen=True)
class Snapped:
    """`guides` are the nodes that the spot is level or plumb with."""

    spot: Spot
    guides: tuple[Point, ...] = ()


def _places(truss: Truss, but: Collection[str] = ()) -> Floats:
    return as_points([node.at for node in truss.nodes if node.name not in but])


def node_at(stage: TrussStage, pointer: Pointer, but: Collection[str] = ()) -> str | None:
    names = [node.name for node in stage.truss.nodes if node.name not in but]
    distances = np.linalg.norm(_places(stage.truss, but) - pointer.at, axis=1) * stage.camera.scale
    return names[distances.argmin()] if distances.min(initial=math.inf) <= GRAB else None


def bar_at(stage: TrussStage, pointer: Pointer, but: Collection[str] = ()) -> str | None:
    """The nearest whose timber is under the pointer. None that reaches a node of `but`."""
    near, (x, y) = {}, pointer.at.tolist()
    for bar in stage.truss.bars:
        axis = stage.truss.axes[bar.name]
        station, aside = axis.local((x, y))
        reach = max(bar.depth / 2, REACH / stage.camera.scale)
        if 0 < station < axis.length and abs(aside) <= reach and set(bar.nodes).isdisjoint(but):
            near[bar.name] = abs(aside)
    return min(near, key=near.__getitem__, default=None)


def part_at(stage: TrussStage, pointer: Pointer) -> Selection:
    node = node_at(stage, pointer)
    return Selection(node=node) if node else Selection(bar=bar_at(stage, pointer))


def along(stage: TrussStage, pointer: Pointer, bar: str, but: Collection[str] = ()) -> Snapped:
    """On a bar's axis: at a half or a third of a span, plumb or level with a node, or on a step."""
    truss, (x, y) = stage.truss, pointer.at.tolist()
    axis = truss.axes[bar]
    station = axis.local((x, y))[0]
    if not stage.snaps(pointer):
        return Snapped(Spot(axis.point(rounded(station, FINE)), bar=bar))
    stations = zip(truss.bar(bar).nodes, axis.stations, strict=True)
    spans = pairwise(at for name, at in stations if name not in but)
    marks: list[tuple[float, tuple[Point, ...]]] = [
        (start + share * (end - start), ()) for start, end in spans for share in _SHARES
    ]
    for at in (node.at for node in truss.nodes if node.name not in but):
        marks += [
            ((at[i] - axis.origin[i]) / axis.direction[i], (at,))
            for i in (0, 1)
            if abs(axis.direction[i]) > 0.1 and abs(axis.local(at)[1]) > 1
        ]
    mark, guides = min(marks, key=lambda each: abs(each[0] - station))
    if abs(mark - station) * stage.camera.scale > REACH:
        mark, guides = rounded(station, stage.camera.step(GRID)), ()
    return Snapped(Spot(axis.point(mark), bar=bar), guides)


def in_the_open(
    stage: TrussStage, pointer: Pointer, but: Collection[str] = (), start: Point | None = None
) -> Snapped:
    """Level or plumb with a node, at a round angle and length from `start`, or on the grid."""
    (x, y), camera = pointer.at.tolist(), stage.camera
    if not stage.snaps(pointer):
        return Snapped(Spot((rounded(x, FINE), rounded(y, FINE))))
    step, places = camera.step(GRID), _places(stage.truss, but)
    middle = [] if stage.truss.span == 0 else [(places[:, 0].min() + places[:, 0].max()) / 2]
    places = np.vstack([places, *([start] if start else [])])
    at, guides = [rounded(x, step), rounded(y, step)], []
    for axis in (0, 1):
        gaps = np.abs(places[:, axis] - pointer.at[axis]) * camera.scale
        if gaps.min(initial=math.inf) <= REACH:
            guide = places[gaps.argmin()].tolist()
            at[axis] = guide[axis]
            guides.append((guide[0], guide[1]))
        elif axis == 0 and middle and abs(middle[0] - x) * camera.scale <= REACH:
            at[0] = float(middle[0])
            guides.append((at[0], float(places[:, 1].min())))
    if start and not guides:
        way = complex(x, y) - complex(*start)
        angle = math.radians(snapped_angle(math.degrees(np.angle(way)) % 360, (), snap=True))
        length = rounded(abs(way), step)
        at = [start[0] + length * math.cos(angle), start[1] + length * math.sin(angle)]
    return Snapped(Spot((at[0], at[1])), tuple(guides))


def spot_under(
    stage: TrussStage, pointer: Pointer, but: Collection[str] = (), start: Point | None = None
) -> Snapped:
    """A node, a place on a bar, or one in the open. The nodes of `but` are on the move."""
    if node := node_at(stage, pointer, but):
        return Snapped(Spot(stage.truss.node(node).at, node=node))
    if bar := bar_at(stage, pointer, but):
        return along(stage, pointer, bar, but)
    return in_the_open(stage, pointer, but, start)
