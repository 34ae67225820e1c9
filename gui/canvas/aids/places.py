"""Where a support or a load goes when it is put down, and on which part."""

import numpy as np
import shapely
from numpy.typing import ArrayLike

from core.checks import JointResult
from core.model import PLATE
from core.shapes.members import drawn_members
from geometry.arrays import Floats, Point, as_pairs
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.snapping import REACH, snapped_point

_NEAR = 2 * REACH
"""Pixels outside a part from which a thing is still put on it."""


def part_near(
    result: JointResult, at: ArrayLike, camera: Camera, rather: str | None = None
) -> str | None:
    """The part `rather` if it is there, or else the nearest member, or else the plate."""
    point, reach = shapely.Point(np.asarray(at)), _NEAR / camera.scale
    gaps = {name: m.outline.distance(point) for name, m in drawn_members(result.joint).items()}
    near = sorted((name for name in gaps if gaps[name] <= reach), key=gaps.__getitem__)
    if result.plate is not None and result.plate.distance(point) <= reach:
        near.append(PLATE)
    return rather if rather in near else next(iter(near), None)


def snapped_to_parts(result: JointResult, point: Floats, camera: Camera, snap: bool) -> Point:
    """To the node, then to corners, sides and axes, and plumb or level with the node."""
    reach = 1.5 * REACH / camera.scale
    if snap and np.linalg.norm(point) <= reach:
        return 0.0, 0.0
    joint, drawn = result.joint, drawn_members(result.joint)
    shapes = [own.outline for own in drawn.values()] + ([result.plate] if result.plate else [])
    axes = [
        shapely.LineString(m.frame.to_global([(u, 0) for u in drawn[m.name].u_range]))
        for m in joint.members
    ]
    return as_pairs(snapped_point(point, [*shapes, *axes], camera, snap, [(0.0, 0.0)]))[0]
