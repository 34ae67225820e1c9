"""Where the plate is cut. `docs/plates.md` describes each kind of cut.

A cut is the line p·normal = offset. Its normal points from the forces that it takes, which are
"behind" it, to the rest. A point's height is its own p·normal.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from core.checks.plate.sources import LoadedPlate, Source, SourceRole
from geometry.arrays import TOLERANCE, Flags, Floats, Ints, left_of
from geometry.frames import angle_of
from geometry.necks import inward_corners, necks_of, necks_of_pockets, separate_crossings
from geometry.region import Region

_INNER_LINES = 3
"""Lines of holes behind the last one that are also cut: a fuller line may be the weaker."""
_SIXTHS = np.arange(1, 6) / 6
_JUST_SHORT = 2 * TOLERANCE
"""A cut this far short of a fastener leaves its force out, but still passes through its hole."""
_CLEARLY_AHEAD = 4 * TOLERANCE
_BESIDE_A_CORNER = 1e-3
_SHORTEST_ARM = 25.0
"""Shorter sides are chamfers or the chords of an arc, and are left to the necks."""
_MOST_ARMS = 32
"""Bounds the work on a traced outline."""


@dataclass(frozen=True, eq=False)
class Lines:
    """Cuts right across the plate. Each belongs to the source `owners`."""

    normals: Floats
    offsets: Floats
    owners: Ints

    def __len__(self) -> int:
        return len(self.offsets)

    def moved(self, which: Flags | Ints, offsets: Floats) -> "Lines":
        """Lines parallel to some of these."""
        return Lines(self.normals[which], offsets, self.owners[which])

    @classmethod
    def joined(cls, parts: Sequence["Lines"]) -> "Lines":
        return cls(
            np.concatenate([part.normals for part in parts]),
            np.concatenate([part.offsets for part in parts]),
            np.concatenate([part.owners for part in parts]),
        )


@dataclass(frozen=True, eq=False)
class ShortCut:
    """A cut that stops at its two `ends`, with the points `behind` on one side of it."""

    normal: Floats
    ends: Floats
    behind: Flags
    owner: int = 0


def _directions(loaded: LoadedPlate, source: Source) -> list[float]:
    """The angles, in the plate's frame, of the normals of a source's cuts.

    A group is cut square to its member, the node's side first, along it, and along each face that
    it butts. A weld is cut along itself, and a single point square and parallel to each member.
    A weld, a pin or a load also has the line that joins it to each other source cut squarely.
    """
    grain, members = loaded.plate.grain, [connection.member for connection in loaded.connections]
    if source.connection:
        member = source.connection.member
        hosts = [other for other in members if other.name in member.butts]
        angles = [member.angle - grain + turn for turn in (180, 0, 90, 270)]
        angles += [host.angle - grain + turn for host in hosts for turn in (90, 270)]
    elif source.role is SourceRole.WELD:
        angles = [angle_of(source.points[-1] - source.points[0]) + turn for turn in (90, 270)]
    elif source.role is SourceRole.UNKNOWN_FIXING:
        return []
    else:
        angles = [member.angle - grain + turn for member in members for turn in (0, 90, 180, 270)]
    for other in loaded.sources:
        roles = {source.role, other.role}
        if (
            other is source
            or roles in ({SourceRole.GROUP}, {SourceRole.LOAD})
            or SourceRole.UNKNOWN_FIXING in roles
        ):
            continue
        run = other.points.mean(axis=0) - source.points.mean(axis=0)
        if np.hypot(*run) > TOLERANCE:
            angles.append(angle_of(run))
    return list(dict.fromkeys(round(angle % 360, 6) % 360 for angle in angles))


def _fronts(loaded: LoadedPlate) -> tuple[Lines, Floats]:
    """The cuts through each source's last points, on every side where it faces another.

    Also returns the offset at which a parallel cut falls just short of the next point ahead, or
    infinity if there is none.
    """
    each = [_directions(loaded, source) for source in loaded.sources]
    radians = np.radians(list(itertools.chain(*each)))
    normals = np.column_stack([np.cos(radians), np.sin(radians)])
    owners = np.arange(len(each)).repeat([len(angles) for angles in each])
    heights = normals @ loaded.points.T
    last = np.where(loaded.source_of == owners[:, None], heights, -np.inf).max(axis=1)

    ahead = heights > last[:, None] + _CLEARLY_AHEAD
    fixing_is_unknown = loaded.sources[-1].role is SourceRole.UNKNOWN_FIXING
    standoffs = np.array([source.standoff for source in loaded.sources])
    short_of = heights - np.maximum(standoffs, _JUST_SHORT)[loaded.source_of]
    next_stop = np.maximum(np.where(ahead, short_of, np.inf).min(axis=1), last)
    wanted = next_stop < np.inf

    # Where a group's force goes to nothing that is drawn, it is taken to go to the node.
    first = 0
    for angles in each[: len(loaded.connections)]:
        if fixing_is_unknown or not wanted[first : first + len(angles)].any():
            wanted[first] = True
        first += len(angles)
    offsets = np.minimum(last + standoffs[owners], next_stop)
    return Lines(normals[wanted], offsets[wanted], owners[wanted]), next_stop[wanted]


def _at_sixths(fronts: Lines, which: Flags, others: Floats) -> Lines:
    """Five cuts between each of some fronts and the parallel line at the offset `others`."""
    offsets = fronts.offsets[which, None] + np.outer((others - fronts.offsets)[which], _SIXTHS)
    return fronts.moved(np.flatnonzero(which).repeat(len(_SIXTHS)), offsets.ravel())


def _inside_groups(loaded: LoadedPlate, fronts: Lines) -> Iterator[Lines]:
    """Through the next lines of holes, behind the widest gap, and at sixths under a moment."""
    own = loaded.source_of == fronts.owners[:, None]
    heights = np.where(own, fronts.normals @ loaded.points.T, fronts.offsets[:, None])
    front_to_back = -np.sort(-heights, axis=1)
    gaps = front_to_back[:, :-1] - front_to_back[:, 1:]
    of_a_group = fronts.owners < len(loaded.connections)
    new_line = (gaps > TOLERANCE) & of_a_group[:, None]
    widest = new_line & (gaps > gaps.max(axis=1, keepdims=True, initial=0.0) - TOLERANCE)
    chosen = widest & (widest.cumsum(axis=1) == 1)
    if loaded.holes.any():
        chosen |= new_line & (new_line.cumsum(axis=1) <= _INNER_LINES)
    front, gap = chosen.nonzero()
    yield fronts.moved(front, front_to_back[front, gap + 1])
    if any(connection.moments.any() for connection in loaded.connections):
        yield _at_sixths(fronts, of_a_group, front_to_back[:, -1])


def _at_inward_corners(loaded: LoadedPlate, fronts: Lines) -> Iterator[Lines]:
    """On either side of each inward corner, in each direction in which the plate is cut."""
    _, distinct = np.unique(fronts.normals.round(6) + 0.0, axis=0, return_index=True)
    corners = loaded.region.ends[inward_corners(loaded.region)]
    offsets = (fronts.normals[distinct] @ corners.T).ravel()
    for shift in (-_BESIDE_A_CORNER, _BESIDE_A_CORNER):
        yield fronts.moved(distinct.repeat(len(corners)), offsets + shift)


def _square_to_arms(outline: Region) -> Lines:
    """At both ends of each side that leaves an inward corner: it is the edge of an arm."""
    at_a_corner = outline.reflex | np.roll(outline.reflex, 1)
    sides = np.flatnonzero(at_a_corner & (outline.lengths > _SHORTEST_ARM))
    sides = sides[np.argsort(-outline.lengths[sides])[:_MOST_ARMS]]
    normals = np.vstack([outline.tangents[sides], -outline.tangents[sides]])
    ends = np.vstack([outline.starts[sides], outline.ends[sides]])
    offsets = (normals * ends).sum(axis=1) + _BESIDE_A_CORNER
    return Lines(normals, offsets, np.zeros(len(offsets), dtype=np.intp))


def _through_ligaments(loaded: LoadedPlate) -> Iterator[Lines]:
    """Along the shortest line from each opening to the outline, and to the nearest other one."""
    polygon = loaded.region.polygon
    for opening in polygon.interiors:
        others = [ring for ring in polygon.interiors if ring != opening]
        for neighbour in (polygon.exterior, *sorted(others, key=opening.distance)[:2]):
            start, end = shapely.get_coordinates(shapely.shortest_line(opening, neighbour))
            if length := np.hypot(*(end - start)):
                normals = np.outer((1, -1), left_of(end - start) / length)
                yield Lines(normals, normals @ start, np.zeros(2, dtype=np.intp))


def _across_necks(loaded: LoadedPlate, lines: Lines) -> Iterator[ShortCut]:
    """Each neck, and each leg that a line crosses, twice: once for the forces on either side."""
    outline = loaded.region.solid
    necks = necks_of_pockets(loaded.region)
    if not outline.is_convex:
        necks += necks_of(outline) + separate_crossings(outline, lines.normals, lines.offsets)
    for neck in necks:
        inside = neck.holds(loaded.points)
        yield ShortCut(neck.normal, neck.ends, inside)
        yield ShortCut(-neck.normal, neck.ends, ~inside)


def _along_the_weld(loaded: LoadedPlate) -> Iterator[ShortCut]:
    """The plate beside the weld, over the weld's own length: once for the forces on either side."""
    weld, owner = loaded.sources[-1], len(loaded.sources) - 1
    ends, welded = weld.points[[0, -1]], loaded.source_of == owner
    across = left_of(ends[1] - ends[0]) / np.hypot(*(ends[1] - ends[0]))
    others = loaded.points[~welded] - ends[0]
    # Of a weld inside the plate, only a side that has forces on it is stressed.
    loaded_sides = [n for n in (across, -across) if (others @ n > weld.standoff).any()]
    for normal in loaded_sides or (across, -across):
        if not loaded.region.contains(weld.points + weld.standoff * normal).any():
            continue
        beside = ends + weld.standoff * normal
        yield ShortCut(normal, beside, welded, owner)
        yield ShortCut(-normal, beside, ~welded, owner)


def cut_lines(loaded: LoadedPlate) -> tuple[Lines, Lines, list[ShortCut]]:
    """The fronts alone; all the cuts right across the plate, the fronts first; the short cuts."""
    fronts, next_stop = _fronts(loaded)
    facing = next_stop < np.inf
    lines = [fronts, fronts.moved(facing, next_stop[facing]), *_inside_groups(loaded, fronts)]
    if loaded.plate.outline is not None or len(loaded.sources) > len(loaded.connections):
        # A plate that tapers may be stressed most part of the way to the next source.
        lines.append(_at_sixths(fronts, facing, next_stop))
    short: list[ShortCut] = []
    if not loaded.region.is_convex:
        lines.append(_square_to_arms(loaded.region.solid))
        local = [*_at_inward_corners(loaded, fronts), *_through_ligaments(loaded)]
        # An opening weakens the one leg that it is in, whatever other legs its cuts cross.
        by_leg = lines + local if loaded.region.has_openings else lines
        short += _across_necks(loaded, Lines.joined(by_leg))
        lines += local
    if loaded.sources[-1].role is SourceRole.WELD:
        short += _along_the_weld(loaded)
    return fronts, Lines.joined(lines), short
