"""The members' real shapes, once each has been cut against the others."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely import Polygon

from core.eurocode.timber import steps
from core.language import Text
from core.model import Joint, Member, Notch
from core.shapes.faces import BearingFace, faces_against, is_stepped
from core.shapes.layers import layers_of, shared_width
from geometry import cuts
from geometry.arcs import flattened
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs
from geometry.frames import Frame
from geometry.region import FAR, Region
from geometry.steps import Seat, double_step, front_step, heel_step

_LEAST_CLASH = 4.0
"""mm² of overlap below which two members merely touch."""
_SAW_PLAY = 0.5
"""mm. An overlap no wider than this comes from the rounding of a mitre's angle."""
_CORNER = 0.25
"""Of a web's depth squared: the most that a second cut across its corner takes off."""

Pairs = tuple[tuple[str, str], ...]


@dataclass(frozen=True, eq=False)
class MemberShape:
    """`body` and `stock` are in (u, v), and run on for ever where the drawing breaks off."""

    member: Member
    body: Region
    stock: Region
    """The timber before any cut."""
    neck: float
    """The least depth that the notches leave."""
    problem: Text | None = None

    def to_flanks(self, points: Floats) -> Floats:
        """(2, n): from each point to the +v and the −v side of the uncut timber."""
        member = self.member
        if member.outline or member.far_depth:
            return self.stock.rays(points)[2:]
        above = points[:, 1] - member.offset
        return np.array([member.depth / 2 - above, member.depth / 2 + above])

    def drawn(self, points: Floats | None = None) -> "DrawnMember":
        """As drawn: to its `length`, or further if that is needed to hold `points` (u, v)."""
        member = self.member
        corners = self.body.starts[:, 0]
        low, high = _drawn_range(member)
        high = max(high, corners.min() + member.depth / 2)
        if points is not None and len(points):
            low = min(low, 100 * math.floor(points[:, 0].min() / 100 - 0.5))
            high = max(high, 100 * math.ceil(points[:, 0].max() / 100 + 0.5))
        low = low if corners.min() < -FAR / 2 else -FAR
        return _drawn(self, float(low), float(high) if corners.max() > FAR / 2 else FAR)


@dataclass(frozen=True, eq=False)
class DrawnMember:
    """In (x, y). `breaks` are the sides of `outline` where the drawing stops, not the timber."""

    outline: Polygon
    breaks: tuple[tuple[Point, ...], ...]
    u_range: Point


@dataclass(frozen=True, eq=False)
class Shapes:
    """`clashes` are the pairs of members in the same space; `trimmed`, those of a corner."""

    by_name: dict[str, MemberShape]
    clashes: Pairs
    trimmed: Pairs
    faces: tuple[BearingFace, ...]


def _drawn_range(member: Member) -> Point:
    high = member.drawn_length
    return (-high if member.start is None or not member.through else member.start), high


@lru_cache(maxsize=128)
def _drawn(shape: MemberShape, low: float, high: float) -> DrawnMember:
    local = cuts.largest_piece(shape.body.polygon & shapely.box(low, -FAR, high, FAR))
    region, frame = Region(local if local.area else shape.body.polygon), shape.member.frame
    breaks = tuple(
        as_pairs(frame.to_global([start, end]))
        for start, end in zip(region.starts, region.ends, strict=True)
        if any(abs(start[0] - u) + abs(end[0] - u) < 1e-6 for u in (low, high))
    )
    u = region.starts[:, 0]
    return DrawnMember(frame.shape_to_global(region.polygon), breaks, (u.min(), u.max()))


def _stock(member: Member) -> Polygon:
    if member.outline is None:
        near = (0.0 if member.through else member.start or 0.0, member.depth)
        far = (max(member.drawn_length, near[0] + 1), member.far_depth or member.depth)
        return cuts.bar(member.offset, near, far)
    stock = Polygon(flattened(member.outline))
    low, _, high, _ = stock.bounds
    if member.through:
        return cuts.prolonged(cuts.prolonged(stock, high, 1), -low, -1)
    return stock if member.length is None else cuts.prolonged(stock, member.length, 1)


def _moved(polygon: Polygon, source: Member, target: Member) -> Polygon:
    """From one member's frame to another's."""
    return Frame(source.angle - target.angle).shape_to_global(polygon)


def _face(member: Member, host: Member) -> tuple[Floats, Floats]:
    """Where the member's axis meets the host's face, and that face's normal, in (u, v)."""
    side = math.copysign(1, math.sin(math.radians(member.angle - host.angle)))
    turn = Frame(host.angle - member.angle)
    normal = turn.to_global((0.0, side))
    met = cuts.face_met(_moved(_stock(host), host, member), member.offset, normal)
    return met or (turn.to_global((0.0, host.offset + side * host.depth / 2)), normal)


def front_depth(member: Member) -> float:
    """Of a double step's front notch: as given, or the deepest that the rule allows."""
    return member.front_housing or max(steps.deepest_front_notch(member.housing), 1.0)


def _stepped_end(member: Member, point: Floats, normal: Floats) -> Polygon | None:
    """None if the strut is too slim for such a step."""
    flanks = (member.offset - member.depth / 2, member.offset + member.depth / 2)
    seat = Seat.of(point, normal, flanks)
    if member.notch is Notch.HEEL_STEP:
        return heel_step(seat, member.housing)
    if member.notch is Notch.DOUBLE_STEP:
        return double_step(seat, front_depth(member), member.housing)
    return front_step(seat, member.housing)


def _sawn(member: Member, members: dict[str, Member], problems: dict[str, Text]) -> Polygon:
    """The member with its own end cut."""
    shape = _stock(member)
    has_square_end = member.start is not None or not member.butts
    if member.outline is None and not member.through and has_square_end:
        shape = cuts.with_end(shape, (member.start or 0.0, member.offset), member.end_cut)
    for name in member.butts:
        point, normal = _face(member, members[name])
        housing = member.housing if name == member.butts[0] else 0.0
        kept = cuts.half_plane(point - housing * normal, normal)
        if housing and is_stepped(member):
            if stepped := _stepped_end(member, point, normal):
                kept = stepped
            else:
                problems[member.name] = Text(
                    'a step this deep does not fit in "{name}" at this angle', name=member.name
                )
        shape = cuts.largest_piece(shape & kept)
    return shape


def _visible(polygon: Polygon, member: Member) -> Polygon:
    low, high = _drawn_range(member)
    return cuts.largest_piece(
        polygon & shapely.box(low if member.through else -FAR, -FAR, high, FAR)
    )


def _neck(member: Member, before: Polygon, after: Polygon) -> float:
    """The least depth at the corners that notching made."""
    region, old = Region(after), shapely.get_coordinates(before)
    new = np.linalg.norm(region.starts[:, None] - old, axis=2).min(axis=1) > 1e-3
    u = region.starts[new & np.roll(region.reflex, 1), 0]
    stations = np.concatenate([u - 1e-3, u + 1e-3])
    depths = region.sections(np.tile([1.0, 0.0], (len(stations), 1)), stations).moment(0)
    return float(depths[depths > 0].min(initial=member.depth))


def _remove_overlaps(
    members: tuple[Member, ...], bodies: dict[str, Polygon], apart: frozenset[frozenset[str]]
) -> tuple[Pairs, Pairs]:
    """Two members cannot share a place. Returns the pairs that clash, and those that were trimmed.

    Where only the corner of a web that butts a chord is in the way, it gets a second cut. In a
    clash, neither member has the timber until the user says which is cut.
    """
    visible = {member.name: _visible(bodies[member.name], member) for member in members}
    clashes: list[tuple[str, str]] = []
    trimmed: list[tuple[str, str]] = []
    for pair in itertools.combinations(members, 2):
        first, second = pair
        if frozenset((first.name, second.name)) in apart:
            continue
        overlap = visible[first.name] & _moved(visible[second.name], second, first)
        if overlap.area < _LEAST_CLASH or overlap.buffer(-_SAW_PLAY / 2).is_empty:
            continue
        webs = [member for member in pair if member.butts]
        a_corner = bool(webs) and overlap.area <= _CORNER * min(m.depth for m in webs) ** 2
        (trimmed if a_corner else clashes).append((first.name, second.name))
        for member, other in (pair, pair[::-1]):
            if member.butts if a_corner else not member.through:
                taken = _moved(visible[other.name], other, member).buffer(1e-4, join_style="mitre")
                bodies[member.name] = cuts.largest_piece(bodies[member.name] - taken)
    return tuple(clashes), tuple(trimmed)


def _bearing_faces(
    members: dict[str, Member], bodies: dict[str, Region], apart: frozenset[frozenset[str]]
) -> Iterator[BearingFace]:
    """A member bears on those that it butts, and on any that its end is mitred to."""
    for member, host in itertools.permutations(members.values(), 2):
        if not member.contact or frozenset((member.name, host.name)) in apart:
            continue
        if host.name in member.butts:
            stepped = is_stepped(member) and host.name == member.butts[0]
            seat = _face(member, host)[1] if stepped else None
            yield from faces_against(member, host, bodies, seat)
        elif member.name not in host.butts:
            # A face between two ends that both ask for contact is listed once.
            listed = host.contact and host.name < member.name
            for face in faces_against(member, host, bodies, None):
                if not (listed and face.ends_member(members, host.name)):
                    yield face


@lru_cache(maxsize=32)
def _shapes(members: tuple[Member, ...], apart: frozenset[frozenset[str]]) -> Shapes:
    named, problems = {member.name: member for member in members}, dict[str, Text]()
    sawn = {member.name: _sawn(member, named, problems) for member in members}
    bodies = dict(sawn)
    for member in members:
        if member.housing:
            host = named[member.butts[0]]
            let_in = _moved(sawn[member.name], member, host)
            bodies[host.name] = cuts.largest_piece(bodies[host.name] - let_in)
    clashes, trimmed = _remove_overlaps(members, bodies, apart)
    shapes = {}
    for name, member in named.items():
        stock, body = Region(_stock(member)), bodies[name]
        if body.area < 1:
            problem = Text('the cuts leave nothing of "{name}"', name=name)
            shapes[name] = MemberShape(member, stock, stock, member.depth, problem)
        else:
            neck = _neck(member, sawn[name], body)
            shapes[name] = MemberShape(member, Region(body), stock, neck, problems.get(name))
    regions = {name: shape.body for name, shape in shapes.items()}
    return Shapes(shapes, clashes, trimmed, tuple(_bearing_faces(named, regions, apart)))


def shapes_of(joint: Joint) -> Shapes:
    layers = layers_of(joint)
    lapped = {frozenset((group.member, group.to)) for group in joint.groups if group.to}
    side_by_side = {
        frozenset((first, second))
        for first, second in itertools.combinations(layers, 2)
        if shared_width(layers[first], layers[second]) < TOLERANCE
    }
    return _shapes(joint.members, frozenset(lapped | side_by_side))


def faces_of(joint: Joint) -> tuple[BearingFace, ...]:
    return shapes_of(joint).faces


def drawn_members(joint: Joint) -> dict[str, DrawnMember]:
    """Every member as drawn, long enough to hold the fasteners that pierce it."""
    drawn = {}
    for name, shape in shapes_of(joint).by_name.items():
        inside = [
            Frame(joint.member(group.member).angle - shape.member.angle).to_global(group.points)
            for group in joint.groups
            if name in (group.member, group.to)
        ]
        drawn[name] = shape.drawn(np.concatenate(inside) if inside else None)
    return drawn
