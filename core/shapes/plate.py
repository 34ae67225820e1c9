"""The plate's shape: as drawn, or sawn along and square to the members."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely import Polygon

from core.language import Text
from core.model import Member, Plate, Support
from core.shapes.members import MemberShape
from geometry.arrays import TOLERANCE, Floats, Point
from geometry.cuts import largest_piece
from geometry.frames import direction
from geometry.outline import Limit, fewest_cuts
from geometry.region import Region

_WIDE_GAP = 85.0
"""Degrees between two members below which a cut of its own would only be an odd angle."""
_SHARPEST_RIDGE = 101.0
"""Degrees through which the roof line may turn before the plate's tip is sawn off."""
_CHORDS_A_QUARTER = 12
"""Of the pin's hole: within 0.05 mm of the circle up to a diameter of 46 mm."""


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
class SawDirections:
    """The directions in which the outline may be cut, as normals in the plate's frame."""

    normals: Floats
    flanks: tuple[tuple[Flank, ...], ...]


@lru_cache(maxsize=32)
def saw_directions(members: tuple[Member, ...], grain: float) -> SawDirections:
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
    return SawDirections(normals, tuple(map(tuple, by_angle.values())))


def side_limit(normal: Point, reach: float, along: tuple[Flank, ...]) -> Limit:
    """Whole millimetres from the node, or a flank if that is the roof line or is near."""
    usable = [
        flank
        for flank in along
        if reach <= flank.offset + TOLERANCE / 2
        and (flank.outer or flank.offset - reach <= flank.member.depth / 2)
    ]
    if not usable:
        return Limit(*normal, math.ceil(reach - 1e-4))
    return Limit(*normal, min(f.offset for f in usable), firm=any(f.outer for f in usable))


@lru_cache(maxsize=8)
def cut_out(limits: tuple[Limit, ...]) -> Region:
    return Region(Polygon(fewest_cuts(list(limits))))


@lru_cache(maxsize=32)
def drawn_region(plate: Plate) -> Region | None:
    """The drawn outline less its openings, in the plate's frame."""
    return None if plate.polygon is None else Region(plate.frame.shape_to_local(plate.polygon))


def less_pin_hole(plate: Plate, region: Region, support: Support | None) -> Region:
    """What the fasteners must keep their edge distances in. `region` is in the plate's frame."""
    if support is None or support.pin is None:
        return region
    centre = shapely.Point(plate.frame.to_local(support.at))
    # The chords touch the hole from outside, so that no distance to it is overrated.
    radius = support.pin.hole_diameter / 2 / math.cos(math.pi / (4 * _CHORDS_A_QUARTER))
    left = largest_piece(region.polygon - centre.buffer(radius, quad_segs=_CHORDS_A_QUARTER))
    return Region(left) if left.area else region


@lru_cache(maxsize=64)
def gap_between(first: MemberShape, second: MemberShape) -> float:
    """The least distance between two members as they are cut, in mm."""
    one, other = (s.member.frame.shape_to_global(s.body.polygon) for s in (first, second))
    return float(one.distance(other))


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
