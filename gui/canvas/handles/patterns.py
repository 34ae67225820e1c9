"""The grips of a grid (rows, spacings, skew, stagger) and of circles (diameter, count, turn)."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from core.model import Circles, Grid, Joint
from core.model.edits import removed, replaced, with_pattern
from geometry.arrays import Floats, Point
from geometry.frames import angle_of, direction
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.questions import Ask, Question, angle_ask, count_ask, whole
from gui.canvas.aids.snapping import FINE, REACH, rounded
from gui.canvas.handles.handle import Glyph, Handle, Pull
from gui.canvas.painting.fasteners import radius_of
from gui.edits.fasteners import member_of
from gui.edits.hosts import Host
from gui.edits.patterns import least_spacings, regridded
from gui.widgets.text import tr

_PIXELS_PER_BOLT = 12.0


def _clear_of_fasteners(joint: Joint, index: int, camera: Camera) -> float:
    """The mm by which a grip stands off a fastener, so that both can be caught."""
    return (radius_of(joint.groups[index].fastener.d, camera) + 17) / camera.scale


def _move(joint: Joint, index: int, pattern: Grid | Circles, at: Floats, camera: Camera) -> Handle:
    member = member_of(joint, index)

    def values(pull: Pull) -> Point:
        def snapped(value: float, axis: float) -> float:
            near = pull.snap and abs(value - axis) * camera.scale <= REACH
            return axis if near else pull.length(value)

        u, v = (pattern.at + member.frame.to_local(pull.now - pull.start)).tolist()
        return snapped(u, 0.0), snapped(v, member.offset)

    question = Question(
        tr("Move fasteners"),
        (Ask("u", pattern.at[0]), Ask("v", pattern.at[1])),
        lambda u, v: with_pattern(joint, index, replace(pattern, at=(u, v))),
    )
    return Handle(member.frame.to_global(at), Glyph.MOVE, question, values, member.frame.axes[0])


def grid_handles(joint: Joint, index: int, grid: Grid, camera: Camera) -> Iterator[Handle]:
    """On a frame around the grid. The first fastener stays put as the grid grows."""
    group, frame = joint.groups[index], member_of(joint, index).frame
    a1, a2 = least_spacings(joint, Host.of(group), group.fastener)
    grid = replace(grid, a1=grid.a1 or a1, a2=grid.a2 or a2)
    low, high = group.points.min(axis=0), group.points.max(axis=0)
    middle, half = (low + high) / 2, (high - low) / 2 + _clear_of_fasteners(joint, index, camera)
    along, across = frame.axes

    def grip(place: Point, way: Floats, ask: Ask, key: str, gain: float) -> Handle:
        counts = not ask.unit

        def answer(value: float) -> Joint:
            changed = regridded(grid, **{key: whole(value) if counts else value})
            return with_pattern(joint, index, changed)

        def values(pull: Pull) -> tuple[float]:
            value = ask.value + pull.along(way) * gain
            value = round(value) if counts else pull.length(value, coarsest=1)
            return (value if key in ("skew", "stagger") else max(value, 1),)

        question = Question(tr("Change the grid"), (ask,), answer)
        glyph = Glyph.COUNT if counts else Glyph.SLIDE
        return Handle(frame.to_global(middle + half * place), glyph, question, values, way)

    yield _move(joint, index, grid, middle - half, camera)
    yield grip((1, 0), along, count_ask(tr("Per row"), grid.per_row), "per_row", 1 / grid.a1)
    yield grip((0, 1), across, count_ask(tr("Rows"), grid.rows), "rows", 1 / grid.a2)
    if grid.per_row > 1:
        yield grip((1, -1), along, Ask("a1", grid.a1), "a1", 1 / (grid.per_row - 1))
        yield grip((0, -1), across, Ask(tr("Stagger"), grid.stagger), "stagger", -0.5)
    if grid.rows > 1:
        yield grip((-1, 1), across, Ask("a2", grid.a2), "a2", 1 / (grid.rows - 1))
        yield grip((1, 1), along, Ask(tr("Skew"), grid.skew), "skew", 1 / (grid.rows - 1))


def _one_circle(
    joint: Joint, index: int, pattern: Circles, number: int, camera: Camera
) -> Iterator[Handle]:
    """Between the fasteners if there is room, so that each circle's grips sit on it."""
    circle, frame = pattern.circles[number], member_of(joint, index).frame
    centre, radius = frame.to_global(pattern.at), circle.diameter / 2
    gap, pitch = _clear_of_fasteners(joint, index, camera), 360 / circle.count
    if np.radians(pitch) * radius < 1.6 * gap:
        widest = circle.diameter == max(other.diameter for other in pattern.circles)
        radius += gap if widest or radius < 2 * gap else -gap
    others = removed(pattern.circles, number)
    fewer = replace(pattern, circles=others) if others else None
    removal = Question(tr("Remove circle"), (), lambda: with_pattern(joint, index, fewer))

    def grip(
        bearing: float, glyph: Glyph, ask: Ask, key: str, value: Callable[[Pull, Floats], float]
    ) -> Handle:
        def answer(new: float) -> Joint:
            changed = replace(circle, **{key: new if ask.unit else whole(new)})  # type: ignore[arg-type]
            circles = replaced(pattern.circles, number, changed)
            return with_pattern(joint, index, replace(pattern, circles=circles))

        first = frame.angle + circle.rotation + pitch / 2
        way = direction(
            first + (pitch * round((bearing - first) / pitch) if pitch <= 60 else bearing)
        )
        question = Question(tr("Change the circle"), (ask,), answer)
        at = centre + way * radius
        return Handle(at, glyph, question, lambda pull: (value(pull, way),), way, removal=removal)

    def diameter(pull: Pull, way: Floats) -> float:
        grown = np.linalg.norm(pull.now - centre) - np.linalg.norm(pull.start - centre)
        return max(pull.length(circle.diameter + 2 * float(grown)), joint.groups[index].fastener.d)

    def count(pull: Pull, way: Floats) -> float:
        return max(circle.count + round(pull.along(way) * camera.scale / _PIXELS_PER_BOLT), 1)

    def rotation(pull: Pull, way: Floats) -> float:
        turn = angle_of(pull.now - centre) - angle_of(pull.start - centre)
        return rounded((circle.rotation + turn + 180) % 360 - 180, 1 if pull.snap else FINE)

    yield grip(0, Glyph.SLIDE, Ask(tr("Diameter"), circle.diameter), "diameter", diameter)
    yield grip(90, Glyph.COUNT, count_ask(tr("Count"), circle.count), "count", count)
    yield grip(180, Glyph.TURN, angle_ask(tr("Rotation"), circle.rotation), "rotation", rotation)


def circle_handles(joint: Joint, index: int, pattern: Circles, camera: Camera) -> Iterator[Handle]:
    yield _move(joint, index, pattern, np.array(pattern.at), camera)
    for number in range(len(pattern.circles)):
        yield from _one_circle(joint, index, pattern, number, camera)
