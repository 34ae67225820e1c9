"""What lies under the pointer."""

import numpy as np
import shapely

from core.checks import Check
from geometry.arrays import Floats
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.fasteners import radius_of
from gui.canvas.painting.findings import failing_figures, figure_shape
from gui.canvas.painting.forces import force_anchor
from gui.document.open_project import FastenerRef, Selection
from gui.edits.hosts import members_at

GRAB = 8.0
"""Pixels within which even the smallest thing is caught."""


def at_node(stage: Stage, pointer: Pointer) -> bool:
    return bool(np.linalg.norm(pointer.at) * stage.camera.scale <= GRAB)


def fastener_at(stage: Stage, pointer: Pointer) -> FastenerRef | None:
    """The nearest within reach; of two at one place, the one that is selected."""
    found = []
    for group in stage.document.result.groups:
        distances = np.linalg.norm(stage.camera.to_screen(group.xy) - pointer.pixel, axis=1)
        reach = max(radius_of(group.stack.fastener.d, stage.camera) + 2, GRAB)
        for point in np.flatnonzero(distances <= reach).tolist():
            ref = (group.index, point)
            found.append(
                (round(distances[point], 3), ref not in stage.document.selection.fasteners, ref)
            )
    return min(found)[-1] if found else None


def fasteners_within(stage: Stage, first: Floats, second: Floats) -> set[FastenerRef]:
    low, high = np.minimum(first, second), np.maximum(first, second)
    return {
        (group.index, point)
        for group in stage.document.result.groups
        for point in np.flatnonzero(((group.xy >= low) & (group.xy <= high)).all(axis=1)).tolist()
    }


def part_at(stage: Stage, pointer: Pointer) -> Selection:
    """The plate by its edge, else the member in front, else the plate."""
    plate, point = stage.document.result.plate, shapely.Point(pointer.at)
    if plate is not None and plate.exterior.distance(point) * stage.camera.scale <= GRAB / 2:
        return Selection(plate=True)
    if under := members_at(stage.drawn, pointer.at):
        joint = stage.document.joint
        return Selection(member=max(reversed(under), key=lambda name: joint.member(name).plies))
    return Selection(plate=plate is not None and plate.contains(point))


def forces_at(stage: Stage, pointer: Pointer) -> str | None:
    """The member whose force arrows are, or would be, under the pointer."""
    for member in stage.document.joint.members:
        anchor = force_anchor(member, stage.drawn[member.name], stage.camera)
        if np.linalg.norm(anchor - pointer.pixel) < 3 * GRAB:
            return member.name
    return None


def figure_at(stage: Stage, pointer: Pointer) -> Check | None:
    """The worst failing block or cut there."""
    point, reach = shapely.Point(pointer.at), GRAB / 2 / stage.camera.scale
    result = stage.document.shown_result
    figures = failing_figures(result)
    near = (check for check in figures if figure_shape(result, check).distance(point) <= reach)
    return max(near, key=lambda check: check.utilisation, default=None)
