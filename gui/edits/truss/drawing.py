"""Adds, joins, cuts and deletes nodes and bars."""

import string
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, count

from core.language import Text, tr
from core.model import Bar, BarPointLoad, InputError, LineLoad, Node, NodeLoad, SupportKind, Truss
from core.model.edits import fresh_name
from core.model.trusses.actions import TrussLoad
from core.model.trusses.edits import redrawn
from core.model.trusses.truss import OUT_OF_LINE, axis_through
from geometry.arrays import Point
from gui.edits.members import USUAL_MEMBER


@dataclass(frozen=True)
class Spot:
    """A place in the truss's plane: that of a `node`, one on a `bar`, or one in the open."""

    at: Point
    node: str | None = None
    bar: str | None = None


def spot_at(truss: Truss, at: Point) -> Spot:
    """What already lies at a point that was typed or mirrored."""
    for node in truss.nodes:
        if abs(complex(*node.at) - complex(*at)) <= OUT_OF_LINE:
            return Spot(node.at, node=node.name)
    for name, axis in truss.axes.items():
        station, aside = axis.local(at)
        if abs(aside) <= OUT_OF_LINE and 0 < station < axis.length:
            return Spot(axis.point(station), bar=name)
    return Spot(at)


def _fresh_node_name(truss: Truss) -> str:
    names = chain(string.ascii_uppercase, (f"N{number}" for number in count(27)))
    return next(name for name in names if name not in truss.bars_at)


def _fresh_bar_name(truss: Truss) -> str:
    names = (tr("bar {number}", number=number) for number in count(len(truss.bars) + 1))
    return next(name for name in names if name not in truss.axes)


def _threaded(truss: Truss, bar: str, node: Node) -> tuple[Bar, ...]:
    """The bars, with that one running through one more node."""
    axis, old = truss.axes[bar], truss.bar(bar)
    place = sum(station < axis.local(node.at)[0] for station in axis.stations)
    new = replace(old, nodes=(*old.nodes[:place], node.name, *old.nodes[place:]))
    return tuple(new if each is old else each for each in truss.bars)


def with_node(truss: Truss, spot: Spot) -> tuple[Truss, str]:
    """The truss with a node at that spot, and the node's name."""
    if spot.node:
        return truss, spot.node
    node = Node(_fresh_node_name(truss), (round(spot.at[0], 3) + 0.0, round(spot.at[1], 3) + 0.0))
    bars = _threaded(truss, spot.bar, node) if spot.bar else truss.bars
    return redrawn(truss, (*truss.nodes, node), bars), node.name


def bar_joining(truss: Truss, one: str, other: str) -> Bar | None:
    return next((bar for bar in truss.bars_at[one] if other in bar.nodes), None)


def require_no_overlap(truss: Truss) -> Truss:
    """Two bars with two nodes in common lie one over the other."""
    for bar in truss.bars:
        met = [
            other.name for node in bar.nodes for other in truss.bars_at[node] if other is not bar
        ]
        if twice := next((name for name in met if met.count(name) > 1), None):
            raise InputError(Text('"{one}" would lie along "{other}"', one=twice, other=bar.name))
    return truss


def _nodes_between(truss: Truss, first: str, last: str) -> tuple[str, ...]:
    axis = axis_through([truss.node(first), truss.node(last)])
    places = {node.name: axis.local(node.at) for node in truss.nodes}
    inner = [
        name
        for name, (station, aside) in places.items()
        if abs(aside) <= OUT_OF_LINE and 0 < station < axis.length and name not in (first, last)
    ]
    return first, *sorted(inner, key=places.__getitem__), last


def with_bar(truss: Truss, start: Spot, end: Spot, like: Bar | None = None) -> Truss:
    """It is listed last, runs through the nodes on its way, and has the section of `like`."""
    truss, first = with_node(truss, start)
    truss, last = with_node(truss, end if end.node else spot_at(truss, end.at))
    if first == last:
        raise InputError(Text("a bar needs two different ends"))
    name, nodes = _fresh_bar_name(truss), _nodes_between(truss, first, last)
    model = like or next(reversed(truss.bars), None) or USUAL_MEMBER
    bar = Bar(name, nodes, model.grade, model.depth, model.thickness, model.plies)
    return require_no_overlap(redrawn(truss, truss.nodes, (*truss.bars, bar)))


def with_node_joined(truss: Truss, name: str, spot: Spot) -> Truss:
    """A node that has been dropped on a bar joins it. On another node, the two become one."""
    node = truss.node(name)
    if spot.bar:
        return require_no_overlap(redrawn(truss, truss.nodes, _threaded(truss, spot.bar, node)))
    if spot.node is None:
        return truss
    kept = truss.node(spot.node)
    kept = replace(kept, support=kept.support or node.support)

    def follow(load: TrussLoad) -> TrussLoad:
        if isinstance(load, NodeLoad) and load.node == name:
            return replace(load, node=kept.name)
        return load

    actions = tuple(replace(a, loads=tuple(map(follow, a.loads))) for a in truss.actions)
    nodes = tuple(kept if n.name == kept.name else n for n in truss.nodes if n is not node)
    bars = tuple(
        replace(bar, nodes=tuple(kept.name if each == name else each for each in bar.nodes))
        for bar in truss.bars
    )
    return require_no_overlap(redrawn(replace(truss, actions=actions), nodes, bars))


def _with_only(truss: Truss, bars: tuple[Bar, ...], but: str | None = None) -> Truss:
    """The nodes that have just lost their last bar go too."""
    reached = {name for bar in bars for name in bar.nodes}
    kept = (n for n in truss.nodes if n.name in reached or not truss.bars_at[n.name])
    return redrawn(truss, tuple(node for node in kept if node.name != but), bars)


def without_bar(truss: Truss, name: str) -> Truss:
    return _with_only(truss, tuple(bar for bar in truss.bars if bar.name != name))


def without_node(truss: Truss, name: str) -> Truss:
    """A bar that ended there now ends at its next node, or goes if it had only one other."""
    left = ((bar, tuple(node for node in bar.nodes if node != name)) for bar in truss.bars)
    return _with_only(truss, tuple(replace(b, nodes=n) for b, n in left if len(n) > 1), name)


def with_support(truss: Truss, name: str, kind: SupportKind | None) -> Truss:
    nodes = tuple(replace(n, support=kind) if n.name == name else n for n in truss.nodes)
    return redrawn(truss, nodes, truss.bars)


def bars_through(truss: Truss, node: str) -> list[Bar]:
    return [bar for bar in truss.bars_at[node] if node in bar.nodes[1:-1]]


def _shared_out(load: TrussLoad, bar: str, cut: float, rest: str) -> Iterator[TrussLoad]:
    """A load on a bar that is cut at a station, beyond which it is called `rest`."""
    if isinstance(load, NodeLoad) or load.bar != bar:
        yield load
    elif isinstance(load, BarPointLoad):
        yield load if load.at <= cut else replace(load, bar=rest, at=load.at - cut)
    elif isinstance(load, LineLoad):
        goes_beyond = load.end is None or load.end > cut
        if load.start < cut:
            yield replace(load, end=None) if goes_beyond else load
        if goes_beyond:
            start, end = max(load.start - cut, 0.0), load.end and load.end - cut
            yield replace(load, bar=rest, start=start, end=end)


def with_bar_cut(truss: Truss, name: str, node: str) -> Truss:
    """In two pieces that meet at one of its inner nodes. Its loads stay where they are."""
    bar = truss.bar(name)
    place, index = bar.nodes.index(node), truss.bars.index(bar)
    first = replace(bar, nodes=bar.nodes[: place + 1])
    rest = replace(bar, name=fresh_name(name, truss.axes), nodes=bar.nodes[place:])
    bars = (*truss.bars[:index], first, rest, *truss.bars[index + 1 :])
    cut = truss.axes[name].stations[place]
    actions = tuple(
        replace(a, loads=tuple(x for y in a.loads for x in _shared_out(y, name, cut, rest.name)))
        for a in truss.actions
    )
    return replace(redrawn(truss, truss.nodes, bars), actions=actions)
