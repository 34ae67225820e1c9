"""What lies under the pointer."""

from collections.abc import Iterator

import numpy as np
import shapely

from core.checks import Check
from core.shapes.reinforcement import screw_lines
from geometry.arrays import Floats
from gui.canvas.aids.camera import FLIP
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.fasteners import radius_of
from gui.canvas.painting.findings import failing_figures, figure_shape
from gui.canvas.painting.forces import back_of, force_anchor
from gui.canvas.painting.supports import SIGN_HEIGHT, arrow_of, foot_of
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
    if plate is not None and plate.boundary.distance(point) * stage.camera.scale <= GRAB / 2:
        return Selection(plate=True)
    if under := members_at(stage.drawn, pointer.at):
        joint = stage.document.joint
        return Selection(member=max(reversed(under), key=lambda name: joint.member(name).plies))
    return Selection(plate=plate is not None and shapely.Polygon(plate.exterior).contains(point))


def forces_at(stage: Stage, pointer: Pointer) -> tuple[str, bool] | None:
    """The member whose arrows are, or would be, under the pointer, and if on its back side."""
    for member in stage.document.joint.members:
        drawn = stage.drawn[member.name]
        for side, own in [(member, drawn), back_of(member, drawn)][: 1 + member.through]:
            if np.linalg.norm(force_anchor(side, own, stage.camera) - pointer.pixel) < 3 * GRAB:
                return member.name, side is not member
    return None


def _bodies(stage: Stage) -> Iterator[tuple[Selection, Floats, float]]:
    """Each thing that is dragged whole, with the pixels of its spine and its half width."""
    camera, joint = stage.camera, stage.document.joint
    applied = joint.loads[stage.case].applied if joint.loads and stage.options.member_forces else ()
    for number, load in enumerate(applied):
        yield Selection(applied=(stage.case, number)), arrow_of(load, camera), 18 if load.M else 6
    if support := joint.support:
        foot, up = foot_of(stage.document.result, support)
        pixel, down = camera.to_screen(foot), -up * FLIP
        if support.weld:
            yield Selection(support=True), camera.to_screen(support.weld.line) + 3 * down, GRAB
        else:
            radius = support.pin.hole_diameter / 2 * camera.scale if support.pin else 0.0
            sign = pixel + np.outer((radius + 10, radius + SIGN_HEIGHT - 8), down)
            yield Selection(support=True), sign, 14
            yield Selection(support=True), np.array([pixel, pixel]), radius
    for line in screw_lines(joint):
        half = max(line.screws.fastener.d * camera.scale / 2, GRAB / 2) + 1
        yield (
            Selection(screws=(line.index, line.place)),
            camera.to_screen([line.head, line.tip]),
            half,
        )


def body_at(stage: Stage, pointer: Pointer) -> Selection | None:
    """The applied load, the support or the line of screws there, whichever is nearest."""
    point = shapely.Point(pointer.pixel)
    found = [
        (gap, selection)
        for selection, spine, half in _bodies(stage)
        if (gap := shapely.LineString(spine).distance(point)) <= half
    ]
    return min(found, key=lambda each: each[0])[1] if found else None


def figure_at(stage: Stage, pointer: Pointer) -> Check | None:
    """The worst failing block or cut there."""
    point, reach = shapely.Point(pointer.at), GRAB / 2 / stage.camera.scale
    result = stage.document.shown_result
    figures = failing_figures(result)
    near = (check for check in figures if figure_shape(result, check).distance(point) <= reach)
    return max(near, key=lambda check: check.utilisation, default=None)
