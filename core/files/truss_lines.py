"""A truss from a DXF drawing of its bars' axes."""

import itertools
import string
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from core.files.atomic import StrPath
from core.files.outlines.drawing import read_drawing
from core.language import Text, tr
from core.model import Bar, InputError, Node, SupportKind, Truss
from core.model.errors import require_at_most
from core.model.trusses.truss import MAX_BARS, MAX_NODES, OUT_OF_LINE, SHORTEST_SPAN
from core.truss import TrussKind, new_truss
from core.truss.loads.outline import seen_from
from geometry.arrays import Floats, Point

_NEAR = 0.75 * OUT_OF_LINE
"""How far a node may lie from a line that runs through it, in mm."""
_SNAP = 5.0
"""By how much the end of a line may miss another that it was meant to meet, in mm."""

Chain = tuple[int, ...]


def _merged_ends(ends: Floats) -> tuple[Floats, list[Chain]]:
    """The nodes from left to right, and each line's two. Ends within the shortest span are one."""
    pairs = KDTree(ends).query_pairs(SHORTEST_SPAN, output_type="ndarray")
    links = coo_array(
        (np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(len(ends), len(ends))
    )
    count, labels = connected_components(links, directed=False)
    require_at_most(MAX_NODES, count, "nodes")
    points = np.array([np.median(ends[labels == label], axis=0) for label in range(count)])
    order = np.lexsort((points[:, 1], points[:, 0].round()))
    numbers = np.argsort(order)[labels].reshape(-1, 2).tolist()
    return points[order], sorted({(min(pair), max(pair)) for pair in numbers if pair[0] != pair[1]})


def _snapped(points: Floats, lines: Sequence[Chain]) -> Floats:
    """With each end that only just misses another line moved onto it."""
    points = points.copy()
    for node, point in enumerate(map(shapely.Point, points.tolist())):
        others = [line for line in lines if node not in line]
        if others:
            drawn = shapely.linestrings(points[np.array(others)])
            gaps = shapely.distance(drawn, point)
            if _NEAR < gaps.min() <= _SNAP:
                points[node] = shapely.shortest_line(drawn[gaps.argmin()], point).coords[0]
    return points


def _through(points: Floats, first: int, last: int) -> Chain:
    """The nodes that lie on the line between two, in order."""
    line = shapely.LineString(points[[first, last]])
    on_line = np.flatnonzero(shapely.dwithin(line, shapely.points(points), _NEAR))
    return tuple(
        sorted(on_line.tolist(), key=lambda n: float(np.hypot(*(points[n] - points[first]))))
    )


def _chains(points: Floats, lines: Sequence[Chain]) -> list[Chain]:
    """Lines that run on from each other make one bar, as a chord does."""
    spans = {
        frozenset(pair) for line in lines for pair in itertools.pairwise(_through(points, *line))
    }
    neighbours: dict[int, set[int]] = {}
    for span in spans:
        for node in span:
            neighbours.setdefault(node, set()).update(span - {node})

    def extended(chain: list[int]) -> list[int]:
        while True:
            start, inner = points[chain[0]], points[chain[1:]]
            for node in sorted(neighbours[chain[-1]] - set(chain)):
                straight = shapely.LineString([start, points[node]])
                free = frozenset((chain[-1], node)) in spans
                if free and shapely.dwithin(straight, shapely.points(inner), _NEAR).all():
                    spans.discard(frozenset((chain[-1], node)))
                    chain.append(node)
                    break
            else:
                return chain

    chains = []
    for first, second in sorted(map(sorted, spans)):
        if frozenset((first, second)) in spans:
            spans.discard(frozenset((first, second)))
            chains.append(tuple(extended(extended([second, first])[::-1])))
    return chains


def _node_names(count: int) -> list[str]:
    return (
        list(string.ascii_uppercase[:count]) if count <= 26 else [f"N{n + 1}" for n in range(count)]
    )


def _held_like(model: Truss, drawn: Truss) -> Truss:
    """The bars that carry the roof, and the lowest, are held sideways as those of the model are."""
    restraints: dict[str, float | None] = {}
    for above in (False, True):
        theirs = [model.bar(stretch.bar).restraint for stretch in seen_from(model, above)]
        loosest = None if None in theirs else max(filter(None, theirs), default=None)
        restraints |= {stretch.bar: loosest for stretch in seen_from(drawn, above)}
    bars = (replace(bar, restraint=restraints.get(bar.name)) for bar in drawn.bars)
    return replace(drawn, bars=tuple(bars))


def truss_of_lines(segments: Sequence[tuple[Point, Point]], like: Truss | None = None) -> Truss:
    """The outermost of the lowest nodes are supported. Sections and joints are those of `like`."""
    require_at_most(2 * MAX_BARS, len(segments), "bar")
    ends = np.array(segments, dtype=float).reshape(-1, 2)
    points, lines = _merged_ends(ends) if len(ends) else (ends, [])
    if not lines:
        raise InputError(Text("holds no line that could be a bar: check its unit"))
    points = _snapped(points, lines)
    chains = _chains(points, lines)
    used = sorted({node for chain in chains for node in chain})
    names = dict(zip(used, _node_names(len(used)), strict=True))
    # The tip of an overhang hangs lower than the supports, but only one bar reaches it.
    reached = np.bincount([node for chain in chains for node in chain], minlength=len(points))
    upright = {
        n
        for c in chains
        for n in (c[0], c[-1])
        if abs(points[c[0], 0] - points[c[-1], 0]) < SHORTEST_SPAN
    }
    bearing = [node for node in used if reached[node] > 1 or node in upright] or used
    lowest = min(points[node, 1] for node in bearing)
    feet = [node for node in bearing if points[node, 1] < lowest + SHORTEST_SPAN]
    supports = {feet[-1] if feet[1:] else bearing[-1]: SupportKind.ROLLER, feet[0]: SupportKind.PIN}
    points = np.round(points - points[feet[0]], 2) + 0.0
    model = like if like and like.bars else new_truss(TrussKind.W)
    chord, web = (pick(model.bars, key=lambda bar: bar.depth) for pick in (max, min))

    def supported_first(chain: Chain) -> tuple[bool, bool, float]:
        """A support is on the first bar: one that overhangs it, or else the most level."""
        run, rise = np.abs(points[chain[-1]] - points[chain[0]])
        overhangs, reaches = (supports.keys() & set(nodes) for nodes in (chain[1:-1], chain))
        return not overhangs, not reaches, round(float(np.arctan2(rise, run)), 3)

    bars = []
    for number, chain in enumerate(sorted(chains, key=supported_first), 1):
        own = chord if len(chain) > 2 or supports.keys() & set(chain) else web
        nodes = tuple(names[node] for node in chain)
        name = tr("bar {number}", number=number)
        bars.append(Bar(name, nodes, own.grade, own.depth, own.thickness, own.plies))
    drawn = replace(
        model,
        nodes=tuple(Node(names[n], tuple(points[n].tolist()), supports.get(n)) for n in used),
        bars=tuple(bars),
        actions=(),
        combinations=(),
        particulars=(),
    )
    return _held_like(model, drawn)


def read_truss_lines(path: StrPath, unit: str | None = None, like: Truss | None = None) -> Truss:
    segments = read_drawing(path).segments(unit)
    try:
        return truss_of_lines(segments, like)
    except InputError as error:
        raise error.within(str(path)) from None
