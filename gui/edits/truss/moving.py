"""Moves nodes, and keeps every bar straight."""

import math
from collections.abc import Mapping
from dataclasses import replace

from core.language import Text, tr
from core.model import Bar, InputError, Truss
from core.model.errors import require_between
from core.model.trusses.actions import MAX_EXTENT
from core.model.trusses.edits import redrawn
from core.model.trusses.truss import OUT_OF_LINE, SHORTEST_SPAN
from geometry.arrays import Point
from gui.edits.truss.drawing import bars_through

_PASSES = 200
_SETTLED = 1e-4
"""In mm."""

Places = dict[str, complex]


def _ends(bar: Bar, places: Places) -> tuple[complex, complex]:
    """Where it starts, and the way from there to its other end."""
    start, end = places[bar.nodes[0]], places[bar.nodes[-1]]
    if start == end:
        cause = Text(
            'has no length between "{one}" and "{other}"', one=bar.nodes[0], other=bar.nodes[-1]
        )
        raise InputError(cause).within(Text('bar "{name}"', name=bar.name))
    return start, end - start


def _inner_place(truss: Truss, name: str, places: Places, wanted: Point | None) -> complex:
    """Where its two bars cross, or else on its one bar: nearest `wanted`, or as far along it."""
    bar, *others = bars_through(truss, name)
    start, way = _ends(bar, places)
    if others:
        other_start, other_way = _ends(others[0], places)
        if abs(turn := (way / other_way).imag) > 1e-9:
            return start + way * ((other_start - start) / other_way).imag / turn
    if wanted:
        return start + way * ((complex(*wanted) - start) / way).real
    axis = truss.axes[bar.name]
    return start + way * axis.stations[bar.nodes.index(name)] / axis.length


def with_nodes_moved(truss: Truss, wanted: Mapping[str, Point]) -> Truss:
    """A node inside a bar slides along it, and is carried along when that bar's ends move."""
    before = {node.name: complex(*node.at) for node in truss.nodes}
    inner = dict.fromkeys(name for bar in truss.bars for name in bar.nodes[1:-1])
    places = before | {name: complex(*at) for name, at in wanted.items() if name not in inner}

    def is_disturbed(name: str) -> bool:
        ends = (bar.nodes[end] for bar in bars_through(truss, name) for end in (0, -1))
        return name in wanted or any(places[end] != before[end] for end in ends)

    for _ in range(_PASSES):
        travel = 0.0
        for name in filter(is_disturbed, inner):
            place = _inner_place(truss, name, places, wanted.get(name))
            travel, places[name] = max(travel, abs(place - places[name])), place
        if travel < _SETTLED:
            break
    nodes = tuple(
        replace(node, at=(round(at.real, 3) + 0.0, round(at.imag, 3) + 0.0))
        if abs((at := places[node.name]) - before[node.name]) > 10 * _SETTLED
        else node
        for node in truss.nodes
    )
    return redrawn(truss, nodes, truss.bars)


def require_free_to_move(truss: Truss, name: str) -> None:
    bars = bars_through(truss, name)
    if len(bars) > 1:
        cause = Text(
            '"{node}" is where "{one}" and "{other}" cross: move one of their ends',
            node=name,
            one=bars[0].name,
            other=bars[1].name,
        )
        raise InputError(cause)


def typed_place(truss: Truss, name: str, at: Point) -> Point:
    """A node inside a bar keeps the coordinate that was typed, and the bar gives the other."""
    require_free_to_move(truss, name)
    for bar in bars_through(truss, name):
        axis, old = truss.axes[bar.name], truss.node(name).at
        typed = [i for i in (0, 1) if at[i] != old[i]]
        if len(typed) == 1 and abs(axis.direction[typed[0]]) > 1e-3:
            return axis.point((at[typed[0]] - axis.origin[typed[0]]) / axis.direction[typed[0]])
        if abs(axis.local(at)[1]) > OUT_OF_LINE:
            cause = Text(
                '"{node}" stays on "{bar}": move that bar\'s ends, or cut it at this node',
                node=name,
                bar=bar.name,
            )
            raise InputError(cause)
    return at


def require_length(length: float) -> None:
    try:
        require_between(SHORTEST_SPAN, MAX_EXTENT, length=length)
    except InputError as error:
        raise InputError(error.cause, tr("Length")) from None


def end_for(truss: Truss, bar: Bar, length: float, angle: float) -> dict[str, Point]:
    """Where its last node goes for that length and angle, or its first if the last is held."""
    require_length(length)
    run, rise = length * math.cos(math.radians(angle)), length * math.sin(math.radians(angle))
    for moved, kept, sense in ((-1, 0, 1), (0, -1, -1)):
        if not bars_through(truss, bar.nodes[moved]):
            x, y = truss.node(bar.nodes[kept]).at
            return {bar.nodes[moved]: (x + sense * run, y + sense * rise)}
    cause = Text('both ends of "{bar}" lie on other bars: slide one along its bar', bar=bar.name)
    raise InputError(cause)
