"""A member's grips: angle, depth, offset, end, notches, and where its drawing breaks off."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import shapely

from core.model import Joint, Member, Notch
from core.model.edits import with_member
from core.shapes.members import DrawnMember
from geometry.arrays import Floats
from geometry.frames import angle_of, direction
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.questions import Ask, Question, angle_ask, direction_reading, turn_question
from gui.canvas.aids.snapping import snapped_angle
from gui.canvas.handles.handle import Glyph, Handle, Pull, slide
from gui.canvas.handles.notches import notch_handles
from gui.canvas.painting.parts import last_in_view, on_axis
from gui.edits.members import reshaped
from gui.widgets.text import tr

_LEAST_DEPTH = 20.0


def _turn(joint: Joint, member: Member, at: Floats) -> Handle:
    others = [other for other in joint.members if other is not member]

    def values(pull: Pull) -> tuple[float]:
        angle = (member.angle + angle_of(pull.now) - angle_of(pull.start)) % 360
        return (snapped_angle(angle, others, pull.snap),)

    question = Question(
        tr("Turn member"),
        (angle_ask(tr("Angle"), member.angle),),
        lambda angle: reshaped(joint, replace(member, angle=angle)),
    )
    typed = turn_question(joint, member)
    return Handle(at, Glyph.TURN, question, values, member.frame.axes[0], typed, direction_reading)


def _end(joint: Joint, member: Member, drawn: DrawnMember) -> Handle:
    """Its own end; or, against another member, how deep it is let in."""
    along = member.frame.axes[0]
    axis = shapely.LineString([on_axis(member, u) for u in drawn.u_range])
    inside = member.frame.to_local(shapely.get_coordinates(axis & drawn.outline))
    at = on_axis(member, inside[:, 0].min(initial=drawn.u_range[1]))
    if member.butts and member.start is None:
        across = direction(joint.member(member.butts[0]).angle + 90)
        question = Question(
            tr("Let the member in"),
            (Ask(tr("Housing"), member.housing),),
            lambda housing: with_member(joint, member.name, replace(member, housing=housing)),
        )
        return slide(at, across if across @ along < 0 else -across, question, least=0.0)
    question = Question(
        tr("Move the member's end"),
        (Ask(tr("End at u"), member.start or 0.0),),
        lambda start: with_member(joint, member.name, replace(member, start=start)),
    )
    return slide(at, along, question)


def _depths(joint: Joint, member: Member, u: float) -> Iterator[Handle]:
    """Both flanks move, about the axis. A taper has its depth at either end."""
    stations = [(u, "depth", Ask(tr("Depth"), member.depth))]
    if member.far_depth is not None:
        far = (member.drawn_length, "far_depth", Ask(tr("Far depth"), member.far_depth))
        stations = [(member.start or 0.0, *stations[0][1:]), far]
    for station, key, ask in stations:

        def answer(depth: float, key: str = key) -> Joint:
            return reshaped(joint, replace(member, **{key: depth}))  # type: ignore[arg-type]

        question = Question(tr("Change the member's depth"), (ask,), answer)
        for side in (1, -1):
            at = on_axis(member, station, side * ask.value / 2)
            yield slide(at, side * member.frame.axes[1], question, 2, _LEAST_DEPTH)


def _notches(joint: Joint, name: str, drawn: Mapping[str, DrawnMember]) -> Iterator[Handle]:
    """Its own, and those that other members are let into."""
    for member in joint.members:
        if member.housing and member.outline is None and name in (member.name, member.butts[0]):
            yield from notch_handles(joint, member, drawn[member.name])


def member_handles(
    joint: Joint, name: str, everyone: Mapping[str, DrawnMember], camera: Camera, in_truss: bool
) -> Iterator[Handle]:
    """In a truss, the bar gives the angle and the offset, so neither has a grip."""
    member, drawn, pixel = joint.member(name), everyone[name], 1 / camera.scale
    yield from _notches(joint, name, everyone)
    along, across = member.frame.axes
    far = last_in_view(member, drawn, camera, 70)
    if not in_truss:
        yield _turn(joint, member, on_axis(member, far - 18 * pixel))
    if member.outline is not None:
        return
    middle = max(far - 130 * pixel, far / 2)
    yield from _depths(joint, member, middle)
    offset = Question(
        tr("Offset the member"),
        (Ask(tr("Offset"), member.offset),),
        lambda offset: reshaped(joint, replace(member, offset=offset)),
    )
    if not in_truss:
        yield slide(on_axis(member, middle + 24 * pixel), across, offset)
    if not member.through and (member.notch is Notch.HOUSED or not member.housing):
        yield _end(joint, member, drawn)
    length = Question(
        tr("Change the length drawn"),
        (Ask(tr("Drawn to u"), drawn.u_range[1]),),
        lambda length: with_member(joint, name, replace(member, length=length)),
    )
    aside = (member.far_depth or member.depth) / 3
    yield slide(on_axis(member, drawn.u_range[1], aside), along, length, least=member.depth)
