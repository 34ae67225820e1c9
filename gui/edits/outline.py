"""The plate's outline, as a ring of corners in (x, y)."""

from collections.abc import Sequence
from dataclasses import replace

from core.checks import JointResult
from core.model import Fastener, Joint
from geometry.arcs import Corner
from geometry.arrays import Point, as_pairs
from gui.edits.hosts import with_plate


def corners_of(result: JointResult) -> tuple[Point, ...]:
    """As drawn, or of the automatic outline; none if there is no plate to show."""
    if result.joint.plate is None or result.plate is None:
        return ()
    corners = result.joint.plate.outline or result.plate.exterior.coords[:-1]
    return as_pairs([corner[:2] for corner in corners])


def with_outline(joint: Joint, corners: Sequence[Corner] | None) -> Joint:
    """None goes back to the automatic outline."""
    if joint.plate is None:
        return joint
    return replace(joint, plate=replace(joint.plate, outline=tuple(corners) if corners else None))


def with_drawn_plate(joint: Joint, corners: Sequence[Point], fastener: Fastener) -> Joint:
    return with_outline(with_plate(joint, fastener), corners)
