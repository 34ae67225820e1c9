"""The lines about which a joint's members are symmetric, whatever its loads."""

import itertools
from dataclasses import dataclass

import numpy as np
import shapely

from core.model import PLATE, Joint, Member, PanelFamily
from core.shapes.members import shapes_of
from geometry.arrays import TOLERANCE, Floats
from geometry.frames import Frame

_SAME_ANGLE = 0.02
"""In degrees: angles in a file are often rounded to a hundredth."""
_SIZES = ("depth", "far_depth", "through", "start")


@dataclass(frozen=True)
class Mirror:
    """A line through the node at `angle`. `images` names the image of each member."""

    angle: float
    images: dict[str, str]

    def reflect(self, points: Floats) -> Floats:
        frame = Frame(self.angle)
        return frame.to_global(frame.to_local(points) * (1, -1))


def same_direction(first: float, second: float, period: float = 360) -> bool:
    return abs((first - second + period / 2) % period - period / 2) < _SAME_ANGLE


def _is_image(member: Member, other: Member, axis: float) -> bool:
    if any(getattr(member, size) != getattr(other, size) for size in _SIZES):
        return False
    reflected = 2 * axis - member.angle
    if same_direction(reflected, other.angle):
        return member.offset == -other.offset
    end_for_end = member.through and same_direction(reflected + 180, other.angle)
    return end_for_end and member.offset == other.offset


def _maps_onto_itself(mirror: Mirror, points: Floats) -> bool:
    apart = np.linalg.norm(mirror.reflect(points)[:, None] - points, axis=2)
    return bool((apart.min(axis=1) < TOLERANCE).all())


def mirrors_of(joint: Joint) -> list[Mirror]:
    """The support must be symmetric too."""
    support, found = joint.support, list[Mirror]()
    held = None
    if support and support.on == PLATE:
        held = np.array(support.weld.line if support.weld else [support.at])
    for first, second in itertools.combinations_with_replacement(joint.members, 2):
        for quarter in (0, 90):
            axis = ((first.angle + second.angle) / 2 + quarter) % 180
            if any(same_direction(axis, known.angle, 180) for known in found):
                continue
            pairs = itertools.product(joint.members, repeat=2)
            mirror = Mirror(axis, {a.name: b.name for a, b in pairs if _is_image(a, b, axis)})
            whole = len(mirror.images) == len(joint.members)
            if whole and support and support.on != PLATE:
                whole = mirror.images[support.on] == support.on
            if whole and (held is None or _maps_onto_itself(mirror, held)):
                found.append(mirror)
    return found


def are_twins(joint: Joint, mirror: Mirror, name: str) -> bool:
    """Whether a member and its image are two like timbers, cut alike, under a like plate."""
    member, image, plate = joint.member(name), joint.member(mirror.images[name]), joint.plate
    if plate is None or image is member or member.through:
        return False
    if (member.grade, member.thickness, member.plies) != (
        image.grade,
        image.thickness,
        image.plies,
    ):
        return False
    # Only plywood and steel keep the same distances whichever way they lie.
    any_way = plate.is_steel or getattr(plate.resolved, "family", None) is PanelFamily.PLYWOOD
    if not (any_way or same_direction(plate.grain, mirror.angle, 90)):
        return False
    drawn = plate.polygon
    if drawn and not _same_shape(drawn, shapely.transform(drawn, mirror.reflect)):
        return False
    own, other = (shapes_of(joint).by_name[m.name].body.polygon for m in (member, image))
    return _same_shape(own, shapely.transform(other, lambda points: points * (1, -1)))


def _same_shape(first: shapely.Polygon, second: shapely.Polygon) -> bool:
    return bool(shapely.hausdorff_distance(first, second) < 2 * TOLERANCE)
