"""Closed rings out of a drawing's lines, in millimetres.

1. Closed curves, and lines that meet end to end. Whatever has a free end drops out, and with
   it axes, hatching and the strokes of an exploded dimension.
2. What is left, with its small gaps bridged.
3. What is then left, where lines overlap or run past their corners.
4. Last, a run of lines that lacks a whole side.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import shapely

from core.model.errors import require_at_most
from geometry.arrays import TOLERANCE, Floats, Point, as_points

Gap = tuple[Point, Point]

MOST_RINGS = 5000

_SMALL_GAP = 0.02
"""Of the size of the loose lines: a slip of the hand, where more is a side not drawn."""
_MOST_LINES, _MOST_CROSSINGS = 4000, 3000
_MOST_PAIRS = 10_000_000
_MOST_NEIGHBOURS = 1_000_000
"""With more, finding the faces between the lines would take over a second."""
_MOST_LOOSE_RINGS = 50
_OVERRUN = 1.25
"""Lines this much longer than the ring that they make are axes, not a carelessly drawn opening."""


@dataclass(frozen=True, eq=False)
class FlatCurve:
    """A curve as chords."""

    layer: str
    points: Floats

    @property
    def ends(self) -> Gap:
        (x0, y0), (x1, y1) = self.points[0].tolist(), self.points[-1].tolist()
        return (x0, y0), (x1, y1)

    @property
    def is_closed(self) -> bool:
        return len(self.points) > 3 and self.ends[0] == self.ends[1]


@dataclass(frozen=True, eq=False)
class Contour:
    """`gaps` are those that had to be bridged. `overruns` says that lines cross at its corners."""

    layer: str
    polygon: shapely.Polygon
    gaps: tuple[Gap, ...] = ()
    overruns: bool = False


@dataclass(frozen=True)
class Traced:
    """`loose` are the lines that are part of no ring."""

    rings: list[Contour]
    loose: list[FlatCurve]
    is_crowded: bool = False


def trace(lines: Iterable[FlatCurve]) -> Traced:
    rings: list[Contour] = []
    by_layer: dict[str, list[FlatCurve]] = defaultdict(list)
    drawn = _welded(lines)
    for line in drawn:
        if line.is_closed:
            rings.append(Contour(line.layer, shapely.Polygon(line.points)))
        else:
            by_layer[line.layer].append(line)
    loose: list[FlatCurve] = []
    closing: list[list[FlatCurve]] = []
    for own in by_layer.values():
        joined, rest = _end_to_end(own)
        closing.append(joined)
        loose += rest
    across_layers, loose = _end_to_end(loose)
    within: list[FlatCurve] = []
    for joined in filter(None, (*closing, across_layers)):
        layer = _layer_of(joined)
        runs = [FlatCurve(layer, as_points(run.coords)) for run in _runs(joined)]
        branching = [run for run in runs if not run.is_closed]
        if _is_crowded(branching):
            return Traced([], drawn, is_crowded=True)
        found = [Contour(layer, face) for face in _faces(branching)]
        within += _apart_from(branching, found) if branching else []
        rings += found + [
            Contour(layer, shapely.Polygon(run.points)) for run in runs if run.is_closed
        ]
        require_at_most(MOST_RINGS, len(rings), "contours")
    if len(loose) * len(drawn) > _MOST_PAIRS or _is_crowded(loose):
        return Traced(rings, loose + within, is_crowded=True)
    mended, loose = _with_bridges(loose, _small_gaps(loose, drawn))
    mended += list(_overrunning(loose, rings + mended))
    mended += list(_lacking_a_side(_apart_from(loose, mended), rings + mended))
    return Traced(rings + mended, _apart_from(loose, mended) + within)


def _strings(lines: Sequence[FlatCurve]) -> np.ndarray:
    if not lines:
        return np.empty(0, dtype=object)
    owners = np.repeat(np.arange(len(lines)), [len(line.points) for line in lines])
    points = np.concatenate([line.points for line in lines])
    return np.asarray(shapely.linestrings(points, indices=owners))


def _runs(lines: Sequence[FlatCurve]) -> list[shapely.LineString]:
    """The lines joined end to end, as far as they go without branching."""
    return list(
        shapely.get_parts(shapely.line_merge(shapely.MultiLineString(list(_strings(lines)))))
    )


def _layer_of(lines: Iterable[FlatCurve]) -> str:
    layers = {line.layer for line in lines} - {""}
    return layers.pop() if len(layers) == 1 else ""


def _welded(lines: Iterable[FlatCurve]) -> list[FlatCurve]:
    """With ends that all but meet made equal, and each line once though it be drawn twice."""
    known: dict[tuple[int, int], Point] = {}
    once: dict[tuple[str, bytes], FlatCurve] = {}
    for line in lines:
        points = line.points.copy()
        for index, (x, y) in zip((0, -1), line.ends, strict=True):
            i, j = round(x / TOLERANCE), round(y / TOLERANCE)
            near = map(known.get, product((i, i - 1, i + 1), (j, j - 1, j + 1)))
            points[index] = next(filter(None, near), None) or known.setdefault((i, j), (x, y))
        if (points != points[0]).any():
            either_way = min(points.tobytes(), points[::-1].tobytes())
            once.setdefault((line.layer, either_way), FlatCurve(line.layer, points))
    return list(once.values())


def _end_to_end(lines: Sequence[FlatCurve]) -> tuple[list[FlatCurve], list[FlatCurve]]:
    """The lines that are left once those with a free end are taken away, and the others."""
    meeting: dict[Point, set[FlatCurve]] = defaultdict(set)
    for line in lines:
        for end in line.ends:
            meeting[end].add(line)
    free = [end for end, there in meeting.items() if len(there) == 1]
    dangling = set()
    while free:
        for line in list(meeting[free.pop()]):
            dangling.add(line)
            for end in line.ends:
                meeting[end].discard(line)
                if len(meeting[end]) == 1:
                    free.append(end)
    return [e for e in lines if e not in dangling], [e for e in lines if e in dangling]


def _is_crowded(lines: Sequence[FlatCurve]) -> bool:
    if not 0 < len(lines) <= _MOST_LINES:
        return bool(lines)
    pairs = np.concatenate([np.stack([e.points[:-1], e.points[1:]], axis=1) for e in lines])
    chords = np.asarray(shapely.linestrings(pairs))
    tree, neighbours, crossings = shapely.STRtree(chords), 0, 0
    for start in range(0, len(chords), 32):
        some = chords[start : start + 32]
        neighbours += tree.query(some).shape[1]
        crossings += tree.query(some, predicate="crosses").shape[1]
        if neighbours > _MOST_NEIGHBOURS or crossings > 2 * _MOST_CROSSINGS:
            return True
    return False


def _faces(lines: Sequence[FlatCurve]) -> list[shapely.Polygon]:
    """The outer edge of each figure that the lines enclose. A line across one does not part it."""
    if not lines:
        return []
    noded = shapely.get_parts(shapely.union_all(_strings(lines)))
    faces = shapely.get_parts(shapely.polygonize(noded))
    # A figure in another's hole must not merge with it, so the holes' edges are given apart.
    holes = [shapely.Polygon(hole) for face in faces for hole in face.interiors]
    figures = list(shapely.get_parts(shapely.coverage_union_all(faces))) if len(faces) else []
    return [shapely.Polygon(figure.exterior) for figure in figures] + holes


def _small_gaps(loose: Sequence[FlatCurve], drawn: Sequence[FlatCurve]) -> list[Gap]:
    """From each end that touches nothing to the nearest other end."""
    ends = as_points(list(dict.fromkeys(end for line in loose for end in line.ends)))
    if len(ends) < 2:
        return []
    size = float(np.ptp(np.concatenate([line.points for line in loose]), axis=0).max())
    tree, spots = shapely.STRtree(_strings(drawn)), np.asarray(shapely.points(ends))
    touched = tree.query(spots, predicate="dwithin", distance=1e-6)[0]
    free = np.flatnonzero(np.bincount(touched, minlength=len(ends)) < 2)
    start, end = shapely.STRtree(spots).query_nearest(
        spots[free], max_distance=_SMALL_GAP * size, exclusive=True, all_matches=False
    )
    pairs = np.unique(np.sort(np.column_stack([free[start], end])), axis=0)
    middles = shapely.points(ends[pairs].mean(axis=1))
    along_a_line = tree.query(middles, predicate="dwithin", distance=TOLERANCE / 10)[0]
    return [FlatCurve("", pair).ends for pair in np.delete(ends[pairs], along_a_line, axis=0)]


def _with_bridges(loose: list[FlatCurve], gaps: list[Gap]) -> tuple[list[Contour], list[FlatCurve]]:
    bridges = [FlatCurve("", as_points(gap)) for gap in gaps]
    joined, rest = _end_to_end([*loose, *bridges])
    tree, rings = shapely.STRtree(_strings(joined)), []
    for face in _largest(_faces(joined)):
        own = [joined[index] for index in sorted(tree.query(face.exterior, predicate="intersects"))]
        rings.append(Contour(_layer_of(own), face, tuple(e.ends for e in own if not e.layer)))
    return rings, [line for line in rest if line.layer]


def _largest(faces: Iterable[shapely.Polygon]) -> list[shapely.Polygon]:
    return sorted(faces, key=lambda face: -face.area)[:_MOST_LOOSE_RINGS]


def _overrunning(loose: list[FlatCurve], rings: list[Contour]) -> Iterator[Contour]:
    strings, known = _strings(loose), shapely.STRtree([ring.polygon for ring in rings])
    tree = shapely.STRtree(strings)
    for face in _largest(_faces(loose)):
        own = tree.query(face.exterior, predicate="dwithin", distance=1e-6)
        near = [rings[index].polygon for index in known.query(face)]
        if any(other.exterior.dwithin(face.exterior, TOLERANCE) for other in near):
            continue  # Dimensions that stand on a contour.
        is_inside = any(other.envelope.contains(face) for other in near)
        if not is_inside or shapely.length(strings[own]).sum() < _OVERRUN * face.length:
            yield Contour(_layer_of(loose[index] for index in own), face, overruns=True)


def _lacking_a_side(loose: list[FlatCurve], rings: list[Contour]) -> Iterator[Contour]:
    """Runs that would enclose all else, or that are mostly closed."""
    runs = _runs(loose)
    largest = max((ring.polygon for ring in rings), key=lambda p: p.area, default=None)
    for face in _largest(shapely.Polygon(run.coords) for run in runs if len(run.coords) > 2):
        gap = FlatCurve("", as_points(face.exterior.coords)[[-1, -2]]).ends
        encloses = face.is_valid and (largest is None or face.envelope.contains(largest))
        if encloses or (face.is_valid and math.dist(*gap) < face.length / 8):
            yield Contour(_layer_of(loose), face, (gap,))


def _apart_from(lines: list[FlatCurve], rings: list[Contour]) -> list[FlatCurve]:
    """Those that lie along none of the rings."""
    edges = [ring.polygon.exterior for ring in rings]
    middles = shapely.line_interpolate_point(_strings(lines), 0.5, normalized=True)
    used = set(shapely.STRtree(edges).query(middles, "dwithin", TOLERANCE)[0].tolist())
    return [line for index, line in enumerate(lines) if index not in used]
