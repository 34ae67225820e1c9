"""The grips of a step joint: the depth of each notch, and the timber in front of it."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from core.model import Joint, Member, Notch
from core.model.edits import with_member
from core.shapes.members import DrawnMember
from geometry.arrays import Floats
from gui.canvas.aids.questions import Ask, Question
from gui.canvas.handles.handle import Handle, slide
from gui.widgets.text import tr

_LEAST = 1.0
"""mm. A notch that is dragged out altogether would lose its handle."""


def _bottoms(member: Member, host: Member, drawn: DrawnMember) -> tuple[Floats, Floats]:
    """The member's corners inside its host, in the host's (u, v), and how deep each is."""
    side = math.copysign(1, math.sin(math.radians(member.angle - host.angle)))
    corners = host.frame.to_local(shapely.get_coordinates(drawn.outline.exterior)[:-1])
    depths = host.depth / 2 - side * (corners[:, 1] - host.offset)
    deepest = (depths >= np.roll(depths, 1) - 1e-6) & (depths >= np.roll(depths, -1) - 1e-6)
    chosen = deepest & (depths > 1e-3)
    chosen = chosen if chosen.any() else depths == depths.max()
    # The front of a step is the way in which the member pushes.
    order = np.argsort(corners[chosen, 0] * (host.frame.axes[0] @ member.frame.axes[0]))
    return corners[chosen][order], depths[chosen][order]


def _depth(joint: Joint, member: Member, key: str, ask: Ask, at: Floats) -> Handle:
    def answer(depth: float) -> Joint:
        return with_member(joint, member.name, replace(member, **{key: depth}))  # type: ignore[arg-type]

    across = joint.member(member.butts[0]).frame.axes[1]
    inwards = across if across @ member.frame.axes[0] < 0 else -across
    return slide(at, inwards, Question(tr("Change the notch"), (ask,), answer), least=_LEAST)


def _timber_in_front(joint: Joint, host: Member, bottom: Floats) -> Handle:
    """At the host's end, on the level of the notch's bottom."""
    u, v = bottom.tolist()
    end = (host.start or 0.0) - (v - host.offset) * math.tan(math.radians(host.end_cut))

    def answer(length: float) -> Joint:
        start = round((host.start or 0.0) + (u - end) - length, 6)
        return with_member(joint, host.name, replace(host, start=start))

    ask = Ask(tr("Timber in front"), u - end)
    question = Question(tr("Change the timber in front of the notch"), (ask,), answer)
    return slide(host.frame.to_global((end, v)), -host.frame.axes[0], question, least=_LEAST)


def notch_handles(joint: Joint, member: Member, drawn: DrawnMember) -> Iterator[Handle]:
    """For a member that is let into the first one that it butts."""
    host = joint.member(member.butts[0])
    bottoms, depths = _bottoms(member, host, drawn)
    front, back = host.frame.to_global(bottoms[[0, -1]])
    if member.notch is Notch.DOUBLE_STEP:
        ask = Ask(tr("Front notch"), member.front_housing or round(float(depths[0]), 1))
        yield _depth(joint, member, "front_housing", ask, front)
        yield _depth(joint, member, "housing", Ask(tr("Heel notch"), member.housing), back)
    elif member.notch is not Notch.HOUSED:
        yield _depth(joint, member, "housing", Ask(tr("Notch depth"), member.housing), back)
    pushes_to_end = host.frame.axes[0] @ member.frame.axes[0] > 1e-6
    if pushes_to_end and not (host.through or host.butts or host.outline):
        yield _timber_in_front(joint, host, bottoms[depths.round(3).argmax()])
