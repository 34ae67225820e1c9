"""The grips of the support, of an applied load and of a line of screws.

The first of each is its body, by which the whole is dragged and deleted.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from core.checks import JointResult
from core.model import PLATE, Joint, Pin, Support, Weld
from core.shapes.reinforcement import screw_lines
from geometry.arrays import Floats, Point, as_pairs
from geometry.frames import angle_of, direction
from gui.canvas.aids.camera import Camera
from gui.canvas.aids.places import part_near, snapped_to_parts
from gui.canvas.aids.questions import Ask, Question, angle_ask, applied_question
from gui.canvas.aids.snapping import snapped_angle
from gui.canvas.handles.handle import Glyph, Handle, Pull, slide
from gui.canvas.painting.supports import SIGN_HEIGHT, arrow_of, bearing_ends, foot_of
from gui.edits import screws, supports
from gui.widgets.text import tr

_CLEAR = 24.0
"""Pixels that keep a grip off the sign that it belongs to."""


def _placing(
    result: JointResult,
    camera: Camera,
    glyph: Glyph,
    text: str,
    at: Point,
    answer: Callable[[Point], Joint],
) -> Handle:
    def values(pull: Pull) -> Point:
        return snapped_to_parts(result, pull.now - pull.start + at, camera, pull.snap)

    question = Question(text, (Ask("x", at[0]), Ask("y", at[1])), lambda x, y: answer((x, y)))
    return Handle(np.array(at), glyph, question, values)


def _turning(joint: Joint, at: Floats, about: Point, question: Question[Joint]) -> Handle:
    angle = question.asks[0].value

    def values(pull: Pull) -> tuple[float]:
        turn = angle_of(pull.now - about) - angle_of(pull.start - about)
        return (snapped_angle((angle + turn) % 360, joint.members, pull.snap),)

    return Handle(at, Glyph.TURN, question, values, -direction(angle))


def _weld_handles(result: JointResult, weld: Weld, camera: Camera) -> Iterator[Handle]:
    joint, (start, end), text = result.joint, weld.line, tr("Move the weld's end")
    yield _placing(
        result, camera, Glyph.CORNER, text, start, lambda at: supports.with_weld(joint, (at, end))
    )
    yield _placing(
        result, camera, Glyph.CORNER, text, end, lambda at: supports.with_weld(joint, (start, at))
    )


def support_handles(result: JointResult, support: Support, camera: Camera) -> Iterator[Handle]:
    joint, (foot, up) = result.joint, foot_of(result, support)
    clear = _CLEAR / camera.scale

    def changed(**values: object) -> Joint:
        return replace(joint, support=replace(support, **values))  # type: ignore[arg-type]

    def moved(at: Point) -> Joint:
        on = PLATE if support.weld or support.pin else part_near(result, at, camera, support.on)
        held = supports.on_part(support, on or support.on)
        return replace(joint, support=supports.moved_support(held, at))

    body = _placing(result, camera, Glyph.BODY, tr("Move the support"), support.at, moved)
    removal = Question(tr("Delete the support"), (), lambda: replace(joint, support=None))
    yield replace(body, removal=removal)
    if weld := support.weld:
        yield from _weld_handles(result, weld, camera)
        throat = Question(
            tr("Change the weld"),
            (Ask(tr("Throat"), weld.throat),),
            lambda throat: changed(weld=replace(weld, throat=throat)),
        )
        yield slide(foot + up * (clear + weld.throat), up, throat, gain=0.25, least=1)
        return
    turn = Question(
        tr("Turn the support"), (angle_ask(tr("Angle"), support.angle),), lambda a: changed(angle=a)
    )
    aside = direction(support.angle + 90)
    yield _turning(
        joint, foot - up * SIGN_HEIGHT / camera.scale + 1.3 * clear * aside, support.at, turn
    )
    if pin := support.pin:
        play = pin.hole and pin.hole - pin.d
        size = Question(
            tr("Change the pin"),
            (Ask(tr("Diameter"), pin.d),),
            lambda d: changed(pin=Pin(d, pin.fu, pin.fy, None if play is None else d + play)),
        )
        yield slide(foot - aside * (pin.d / 2 + clear / 2), -aside, size, gain=2, least=4)
    elif support.on != PLATE:
        ends = bearing_ends(result, support, least=2 * clear)
        bearing = Question(
            tr("Change the bearing"),
            (Ask(tr("Bearing length"), support.length or 0.0),),
            lambda length: changed(length=length or None),
        )
        for end in ends:
            yield slide(end, (end - foot) / np.linalg.norm(end - foot), bearing, gain=2, least=0)


def applied_handles(result: JointResult, ref: tuple[int, int], camera: Camera) -> Iterator[Handle]:
    """`result` holds every load case."""
    joint = result.joint
    applied = joint.loads[ref[0]].applied[ref[1]]
    size = math.hypot(applied.Fx, applied.Fy)

    def moved(at: Point) -> Joint:
        on = part_near(result, at, camera, applied.on) or applied.on
        return supports.with_applied_moved(joint, ref, on, at)

    def turned(angle: float) -> Joint:
        ((x, y),) = as_pairs((size * direction(angle)).round(3) + 0.0)
        return supports.with_applied(joint, ref, replace(applied, Fx=x, Fy=y))

    text = tr("Load in {load}", load=joint.loads[ref[0]].name)
    yield replace(
        _placing(result, camera, Glyph.BODY, tr("Move the load"), applied.at, moved),
        typed=applied_question(text, applied, lambda new: supports.with_applied(joint, ref, new)),
        removal=Question(tr("Delete the load"), (), lambda: supports.without_applied(joint, ref)),
    )
    if size:
        ask = angle_ask(tr("Direction"), angle_of(np.array([applied.Fx, applied.Fy])))
        tail = camera.to_plane(arrow_of(applied, camera)[0])
        yield _turning(joint, tail, applied.at, Question(tr("Turn the load"), (ask,), turned))


def screw_handles(joint: Joint, ref: screws.ScrewRef) -> Iterator[Handle]:
    line = next(line for line in screw_lines(joint) if (line.index, line.place) == ref)
    along, name, d = line.member.frame.axes[0], line.member.name, line.screws.fastener.d

    def values(pull: Pull) -> tuple[float]:
        return (
            screws.clear_of_others(joint, name, pull.length(line.u + pull.along(along)), d, ref),
        )

    ask = Ask(tr("Along the grain, u"), line.u)
    move = Question(tr("Move the screws"), (ask,), lambda u: screws.with_line_at(joint, ref, u))
    removal = Question(tr("Delete the screws"), (), lambda: screws.without_line(joint, ref))
    yield Handle(np.array(line.head), Glyph.BODY, move, values, along, removal=removal)
