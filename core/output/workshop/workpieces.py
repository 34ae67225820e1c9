"""Each part as the workshop handles it: alone, front face up, measured from its own datum."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Polygon

from core.checks import JointResult
from core.eurocode.fasteners import shank
from core.model import PLATE, Circles, Group, Member, Plate, Position, Stack
from core.output.drawing.outlines import arcs_of, carried, with_arcs
from core.output.wording import plate_name
from core.shapes.members import DrawnMember, drawn_members
from geometry.arcs import Corner, bulge_of
from geometry.arrays import TOLERANCE, Floats, Point, as_pairs, as_points
from geometry.cuts import largest_piece
from geometry.frames import Frame, angle_of
from geometry.region import FAR, Region


@dataclass(frozen=True, eq=False)
class Holes:
    """One group's positions in one part. With no `drill` they are only marked."""

    group: Group
    stack: Stack
    points: Floats
    drill: float | None
    depth: float | None
    """How far the fastener enters, or None if it goes right through the part."""
    centre: Point
    """Of its circles, if it is laid out on circles."""

    @property
    def diameter(self) -> float:
        return self.drill or self.group.fastener.d


@dataclass(frozen=True)
class PinHole:
    at: Point
    diameter: float


@dataclass(frozen=True, eq=False)
class Part:
    """`outline`, `holes` and `pin` are measured from `datum`, along the axes of `frame`.

    `breaks` are the x of the sides where the drawing stops and the timber does not. `curved` are
    the outlines as they were drawn, whose arcs `outline` follows by short chords.
    """

    source: Member | Plate
    frame: Frame
    datum: Point
    outline: Polygon
    breaks: tuple[float, ...] = ()
    holes: tuple[Holes, ...] = ()
    pin: PinHole | None = None
    curved: tuple[tuple[Corner, ...], ...] = ()

    @property
    def name(self) -> str:
        return self.source.name if isinstance(self.source, Member) else plate_name(self.source)

    @property
    def pieces(self) -> int:
        return self.source.plies if isinstance(self.source, Member) else self.source.pieces

    @property
    def has_far_face(self) -> bool:
        """Whether anything is set out from the back: a second gusset, or holes that stop short."""
        if isinstance(self.source, Plate):
            return self.source.position is Position.BOTH_FACES
        return any(holes.stack.faces == 2 and holes.drill for holes in self.holes)

    @cached_property
    def points(self) -> Floats:
        """Every hole, in the order of its number."""
        return np.concatenate([as_points([]), *(holes.points for holes in self.holes)])

    @cached_property
    def rings(self) -> tuple[tuple[Corner, ...], ...]:
        """The outline anticlockwise, then each opening clockwise, with true arcs."""
        arcs = [arc for ring in self.curved for arc in arcs_of(ring)]
        rings = shapely.get_rings(shapely.orient_polygons(self.outline))
        return tuple(with_arcs(shapely.get_coordinates(r)[:-1].round(6) + 0.0, arcs) for r in rings)

    @cached_property
    def contour(self) -> tuple[Corner, ...]:
        """The outline, anticlockwise from the corner nearest to the datum."""
        ring = self.rings[0]
        first = min(range(len(ring)), key=lambda index: math.hypot(*ring[index][:2]))
        return ring[first:] + ring[:first]

    @cached_property
    def corners(self) -> Floats:
        """Those of `contour`, as points."""
        return as_points([corner[:2] for corner in self.contour])

    @cached_property
    def real_corners(self) -> Floats:
        """Without those where the drawing is broken off."""
        return as_points([corner for corner in self.corners if not self.is_break(corner[0])])

    @property
    def has_end(self) -> bool:
        """Whether a member's datum is the tip of its end, and not the node."""
        return not self.is_break(self.outline.bounds[0])

    @property
    def is_rectangle(self) -> bool:
        return bool(Polygon(self.outline.exterior).area > self.outline.envelope.area - 1)

    @property
    def size(self) -> Point:
        left, bottom, right, top = self.outline.bounds
        return right - left, top - bottom

    @cached_property
    def assembled(self) -> Polygon:
        """Its outline where it lies in the joint, in (x, y)."""
        return shapely.transform(self.outline, self.to_global)

    def is_break(self, x: float) -> bool:
        return any(abs(x - at) < 1e-4 for at in self.breaks)

    def to_local(self, xy: ArrayLike) -> Floats:
        return self.frame.to_local(np.subtract(xy, self.datum))

    def to_global(self, local: ArrayLike) -> Floats:
        return self.frame.to_global(local) + self.datum

    def cropped(self, low: float, high: float) -> "Part":
        """Broken off sooner, on the sides where it is broken off anyway."""
        left, _, right, _ = self.outline.bounds
        low = max(low, left) if self.is_break(left) else -FAR
        high = min(high, right) if self.is_break(right) else FAR
        outline = largest_piece(self.outline & shapely.box(low, -FAR, high, FAR))
        return replace(self, outline=outline, breaks=(low, high)) if outline.area else self

    def as_assembled(self) -> "Part":
        """Measured from the node along x and y. A member's breaks are lost on the way."""

        def placed(point: Point) -> Point:
            return as_pairs(self.to_global(point))[0]

        return Part(
            source=self.source,
            frame=Frame(0.0),
            datum=(0.0, 0.0),
            outline=self.assembled,
            holes=tuple(
                replace(holes, points=self.to_global(holes.points), centre=placed(holes.centre))
                for holes in self.holes
            ),
            pin=self.pin and replace(self.pin, at=placed(self.pin.at)),
            curved=tuple(carried(ring, self.to_global) for ring in self.curved),
        )

    def mirrored(self) -> "Part":
        """Turned over from left to right, within the same bounds."""
        left, _, right, _ = self.outline.bounds

        def turned(points: Floats) -> Floats:
            return np.column_stack([left + right - points[:, 0], points[:, 1]])

        return replace(
            self,
            pin=self.pin and replace(self.pin, at=as_pairs(turned(as_points(self.pin.at)))[0]),
            curved=tuple(carried(ring, turned, mirrors=True) for ring in self.curved),
            outline=shapely.transform(self.outline, turned),
            breaks=tuple(left + right - x for x in self.breaks),
            holes=tuple(replace(holes, points=turned(holes.points)) for holes in self.holes),
        )


def has_straight_edges(member: Member) -> bool:
    """Whether it has a reference edge that runs along its axis."""
    return member.outline is None and member.far_depth is None


def drill_in(stack: Stack, part: str) -> float | None:
    if part == PLATE and stack.has_steel:
        return shank.steel_hole(stack.fastener)
    return shank.pilot_diameter(stack.fastener)


def _depth_in(stack: Stack, part: str) -> float | None:
    if stack.shared:
        return None
    entered = sum(ply.thickness for ply in stack.pierced if ply.part == part)
    whole = stack.width_of(part)
    if part == stack.plies[0].part and stack.faces == 2:
        whole /= 2
    if entered > whole - TOLERANCE:
        return None
    plies = [ply for ply in stack.pierced if ply.part == part]
    return entered if stack.plies[0].part != part else plies[-1].z + plies[-1].thickness


def _holes(part: Part, name: str, result: JointResult) -> Iterator[Holes]:
    for group, found in zip(result.joint.groups, result.groups, strict=True):
        is_repeated = found.stack.drills_again(name)
        if found.count and name in (group.member, group.to or PLATE) and not is_repeated:
            at = group.pattern.at if isinstance(group.pattern, Circles) else (0.0, 0.0)
            frame, stack = result.joint.member(group.member).frame, found.stack
            (centre,) = as_pairs(part.to_local(frame.to_global(at)))
            points = part.to_local(found.xy)
            yield Holes(group, stack, points, drill_in(stack, name), _depth_in(stack, name), centre)


def _laid(source: Member | Plate, frame: Frame, datum: ArrayLike, outline: Polygon) -> Part:
    x, y = as_points(datum)[0].tolist()
    part = Part(source, frame, (x, y), outline)
    if isinstance(source, Plate):
        drawn, own_frame = (source.outline, *source.openings), Frame(0.0)
    else:
        drawn, own_frame = (source.outline,), source.frame
    curved = tuple(
        carried(ring, lambda points: part.to_local(own_frame.to_global(points)))
        for ring in drawn
        if ring and any(map(bulge_of, ring))
    )
    return replace(part, outline=shapely.transform(outline, part.to_local), curved=curved)


def _plate(plate: Plate, outline: Polygon) -> Part:
    """It stands on a long side, square to its grain if it can, with the datum at the left end."""
    region = Region(Polygon(outline.exterior))

    longest = region.lengths.max()

    def merit(side: int) -> tuple[float, ...]:
        angle, length = angle_of(region.tangents[side]), float(region.lengths[side])
        x, y = Frame(angle).to_local(region.starts - region.starts[side]).min(axis=0)
        stands, is_leftmost = y > -TOLERANCE, x > -TOLERANCE
        is_long = length > longest / 3
        is_square = abs((angle - plate.grain + 45) % 90 - 45) < 0.01
        return stands, is_long, is_square, is_leftmost, round(length, 1), abs(180 - angle)

    side = max(range(len(region.starts)), key=merit)
    return _laid(plate, Frame(angle_of(region.tangents[side])), region.starts[side], outline)


def _member(member: Member, drawn: DrawnMember) -> Part:
    """From the tip of its end and from its lower edge; with no end, from the node."""
    frame = member.frame
    corners = shapely.get_coordinates(frame.shape_to_local(drawn.outline))
    breaks = [float(frame.to_local(side[0])[0]) for side in drawn.breaks]
    real = np.array([all(abs(u - at) > 1e-4 for at in breaks) for u in corners[:, 0]])
    start = float(corners[:, 0].min()) if real[corners[:, 0].argmin()] else 0.0
    # A tapered member may be lowest where it is broken off, which is nowhere to measure from.
    bottom = corners[real if real.any() and not has_straight_edges(member) else ..., 1].min()
    part = _laid(member, frame, frame.to_global((start, bottom)), drawn.outline)
    return replace(part, breaks=tuple(u - start for u in breaks))


def _parts(result: JointResult) -> Iterator[tuple[str, Part]]:
    joint = result.joint
    if joint.plate and result.plate is not None and result.plate.area:
        part = _plate(joint.plate, result.plate)
        if joint.support and (pin := joint.support.pin):
            (at,) = as_pairs(part.to_local(joint.support.at).round(6) + 0.0)
            part = replace(part, pin=PinHole(at, pin.hole_diameter))
        yield PLATE, part
    for name, drawn in drawn_members(joint).items():
        yield name, _member(joint.member(name), drawn)


def parts_of(result: JointResult) -> dict[str, Part]:
    """The plate, if it has an outline yet, then the members."""
    return {
        name: replace(part, holes=tuple(_holes(part, name, result)))
        for name, part in _parts(result)
    }
