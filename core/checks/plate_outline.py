"""The plate's outline: as drawn, or the automatic one that keeps every distance."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from shapely import Polygon

from core.checks.connections import Connection, Side
from core.checks.records import per_connection
from core.eurocode import steel
from core.eurocode.distances import Table
from core.language import Text
from core.model import Member, Plate
from geometry.arrays import TOLERANCE, Flags, Floats, Point
from geometry.frames import Frame, direction
from geometry.outline import Limit, fewest_cuts
from geometry.region import AXES, Region

_WIDE_GAP = 85.0
"""Degrees between two members below which a cut of its own would only be an odd angle."""
_SHARPEST_RIDGE = 101.0
"""Degrees through which the roof line may turn before the plate's tip is sawn off."""


@dataclass(frozen=True)
class Flank:
    """A member's side: `angle` is that of its outward normal, `offset` its distance from the node.

    An `outer` flank has no member beyond it: it is the roof line, or the truss's underside.
    """

    member: Member
    angle: float
    offset: float
    outer: bool


def _arms(members: Sequence[Member]) -> list[tuple[float, Member, int]]:
    """The directions in which timber leaves the node; −1 marks a through member's back."""
    arms = [(round(m.angle % 360, 6), m, 1) for m in members]
    arms += [(round((m.angle + 180) % 360, 6), m, -1) for m in members if m.through]
    return sorted(arms, key=lambda arm: arm[0])


@lru_cache(maxsize=32)
def flanks(members: tuple[Member, ...]) -> tuple[Flank, ...]:
    arms = _arms(members)
    angles = sorted({arm[0] for arm in arms})
    open_sides = set()
    for angle, member, sense in arms:
        for side in (1, -1):
            gaps = ((side * (other - angle)) % 360 for other in angles if other != angle)
            if min(gaps, default=360) >= 180 - 1e-6:
                open_sides.add((member.name, side * sense))
    return tuple(
        Flank(
            member,
            member.angle + 90 * side,
            side * member.offset + min(member.depth, member.far_depth or math.inf) / 2,
            (member.name, side) in open_sides,
        )
        for member in members
        for side in (1, -1)
        if member.outline is None
    )


@dataclass(frozen=True, eq=False)
class _Saw:
    """The directions in which the outline may be cut, as normals in the plate's frame."""

    normals: Floats
    flanks: tuple[tuple[Flank, ...], ...]


@lru_cache(maxsize=32)
def _saw(members: tuple[Member, ...], grain: float) -> _Saw:
    """Along and square to each member, and square to the bisector of each wide gap."""
    arms = sorted({arm[0] for arm in _arms(members)})
    angles = [member.angle + 90 * quarter for member in members for quarter in range(4)]
    gaps = ((a, (b - a) % 360) for a, b in zip(arms, arms[1:] + arms[:1], strict=True))
    angles += [arm + gap / 2 for arm, gap in gaps if gap >= _WIDE_GAP]
    by_angle: dict[float, list[Flank]] = {round(angle % 360, 4) % 360: [] for angle in angles}
    for flank in flanks(members):
        by_angle.setdefault(round(flank.angle % 360, 4) % 360, []).append(flank)
    # Over a ridge the outline follows both roof lines up to their meeting.
    outer = [flank.angle for flank in flanks(members) if flank.outer]
    for first, second in itertools.permutations(outer, 2):
        if (turn := (second - first) % 360) <= _SHARPEST_RIDGE:
            by_angle = {
                a: own for a, own in by_angle.items() if not 1e-3 < (a - first) % 360 < turn - 1e-3
            }
    normals = np.array([direction(angle - grain) for angle in by_angle])
    return _Saw(normals, tuple(map(tuple, by_angle.values())))


def margins(side: Side, normals: Floats, chosen: Flags | None = None) -> Floats:
    """(normals, n): how far beyond each fastener an automatic edge with each normal must lie."""
    which = slice(None) if chosen is None else chosen
    if isinstance(side.rules, Table):
        rays = side.needed[:, :, which].max(axis=1)
        farthest: Floats = ((normals @ AXES.T)[:, :, None] * rays).max(axis=1)
        return np.maximum(farthest, side.rules.a4c.most)
    cos, sin = (component[:, which] for component in side.direction)
    if side.ply.is_steel:
        return np.full((len(normals), cos.shape[1]), steel.USUAL_EDGE * side.rules.edge.d)
    outward = (normals @ np.array([cos.ravel(), sin.ravel()])).reshape(len(normals), *cos.shape)
    return side.rules.towards(outward.max(axis=1))


@per_connection
def _support(connection: Connection, saw: _Saw) -> Floats:
    """How far the outline must reach along each normal."""
    side = connection.far
    heights = saw.normals @ side.points.T
    spread = (
        side.rules.reach
        if isinstance(side.rules, Table)
        else side.rules.edge.sin * side.rules.edge.d
    )
    outermost = (heights >= heights.max(axis=1, keepdims=True) - spread).any(axis=0)
    support: Floats = (heights[:, outermost] + margins(side, saw.normals, outermost)).max(axis=1)
    return support


def _limit(normal: Point, support: float, along: tuple[Flank, ...]) -> Limit:
    """Whole millimetres from the node, or a flank if that is the roof line or is near."""
    usable = [
        flank
        for flank in along
        if support <= flank.offset + TOLERANCE / 2
        and (flank.outer or flank.offset - support <= flank.member.depth / 2)
    ]
    if not usable:
        return Limit(*normal, math.ceil(support - 1e-4))
    return Limit(*normal, min(f.offset for f in usable), firm=any(f.outer for f in usable))


@lru_cache(maxsize=8)
def _cut_out(limits: tuple[Limit, ...]) -> Region:
    return Region(Polygon(fewest_cuts(list(limits))))


@lru_cache(maxsize=32)
def _drawn(outline: tuple[Point, ...], frame: Frame) -> Region:
    return Region(frame.shape_to_local(Polygon(outline)))


def plate_region(
    plate: Plate, members: tuple[Member, ...], connections: Sequence[Connection]
) -> Region | None:
    """The outline in the plate's frame, grain along u. `connections` are those to the plate."""
    if plate.outline is not None:
        return _drawn(plate.outline, plate.frame)
    if not connections:
        return None
    saw = _saw(members, plate.grain)
    supports = np.max([_support(connection, saw) for connection in connections], axis=0)
    member = connections[0].member
    if all(connection.member is member for connection in connections):
        # With one member, the plate must still reach its end to be held by anything.
        end = (0.0 if member.through else member.start or 0.0, member.offset)
        supports = np.maximum(
            supports, saw.normals @ Frame(member.angle - plate.grain).to_global(end)
        )
    return _cut_out(tuple(map(_limit, saw.normals.tolist(), supports.tolist(), saw.flanks)))


def overhangs(members: tuple[Member, ...], corners: Floats) -> Iterator[Text]:
    """Warnings for a plate, with `corners` in (x, y), that crosses the roof line."""
    outer = [flank for flank in flanks(members) if flank.outer and flank.member.far_depth is None]
    for flank in outer:
        line = max(f.offset for f in outer if abs((f.angle - flank.angle + 1) % 360 - 1) < 1e-6)
        proud = float((corners @ direction(flank.angle)).max()) - line
        if proud > 0.5 and line == flank.offset:
            yield Text(
                'The plate crosses the outer line of "{member}" by {proud:.0f} mm.',
                member=flank.member.name,
                proud=proud,
            )
