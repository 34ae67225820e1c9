"""Values that can be typed on the canvas, and the joint that each answer makes."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from core.files.units import Quantity
from core.language import Text, force_unit, number
from core.model import Applied, BackForces, Forces, InputError, Joint, Member
from gui.edits import fasteners, members
from gui.edits.selection import FastenerRef, Selection
from gui.widgets.text import tr

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Ask:
    """One value, in internal units."""

    label: str
    value: float
    quantity: Quantity = Quantity.LENGTH
    unit: str = "mm"

    def reading(self, value: float) -> str:
        unit = self.unit if self.unit in ("", "°") else f" {self.unit}"
        return f"{self.label} {number(round(value, 1))}{unit}"


@dataclass(frozen=True)
class Question(Generic[Answer]):
    """`text` names the undo step, and `answer` takes one value for each ask.

    `selects` picks out what the answer has added.
    """

    text: str
    asks: tuple[Ask, ...]
    answer: Callable[..., Answer]
    selects: Callable[[Answer], Selection] | None = None


def count_ask(label: str, value: int) -> Ask:
    return Ask(label, value, Quantity.NUMBER, "")


def angle_ask(label: str, value: float) -> Ask:
    return Ask(label, value, Quantity.ANGLE, "°")


def whole(value: float) -> int:
    if value != int(value):
        raise InputError(Text("must be a whole number"))
    return int(value)


def direction_reading(angle: float) -> str:
    slope = members.slope_of(angle)
    if slope > 85 or slope == 0:
        return f"{number(round(angle, 2))}°"
    return tr(
        "{angle}°, slope {slope}° or {percent:.1f} %",
        angle=round(angle, 2),
        slope=round(slope, 2),
        percent=100 * math.tan(math.radians(slope)),
    )


def slope_question(text: str, near: float, at_angle: Callable[[float], Joint]) -> Question[Joint]:
    ask = angle_ask(tr("Slope (° or %)"), members.slope_of(near))
    return Question(text, (ask,), lambda slope: at_angle(members.angle_for_slope(slope, near)))


def turn_question(joint: Joint, member: Member) -> Question[Joint]:
    return slope_question(
        tr("Turn member"),
        member.angle,
        lambda angle: members.reshaped(joint, replace(member, angle=angle)),
    )


def position_question(joint: Joint, refs: Sequence[FastenerRef]) -> Question[Joint]:
    """The (u, v) of one fastener, or of the middle of several."""
    frame = fasteners.member_of(joint, refs[0][0]).frame
    middle = frame.to_local(fasteners.positions(joint, refs)).mean(axis=0)
    asks = (Ask(tr("Along the grain, u"), middle[0]), Ask(tr("Across the grain, v"), middle[1]))

    def answer(u: float, v: float) -> Joint:
        return fasteners.moved(
            joint, fasteners.with_twins(joint, refs), frame.to_global(np.array([u, v]) - middle)
        )

    return Question(tr("Move fasteners"), asks, answer)


def _force_ask(label: str, value: float) -> Ask:
    return Ask(label, value, Quantity.FORCE, force_unit())


def _moment_ask(label: str, value: float) -> Ask:
    return Ask(label, value, Quantity.MOMENT, f"{force_unit()}·m")


def forces_question(joint: Joint, case: int, name: str, both: bool = False) -> Question[Joint]:
    """`both` asks for each side of a through member, as it does anyway once they are given."""
    now = joint.loads[case].on(name) if joint.loads else Forces(name)
    asks = [_force_ask(tr("N (tension +)"), now.N), _force_ask("V", now.V), _moment_ask("M", now.M)]
    if both or now.back:
        back = now.back or BackForces()
        asks += [
            _force_ask(tr("N, back side"), back.N),
            _force_ask(tr("V, back side"), back.V),
            _moment_ask(tr("M, back side"), back.M),
        ]

    def answer(normal: float, shear: float, moment: float, *behind: float) -> Joint:
        forces = Forces(name, normal, shear, moment, BackForces(*behind) if behind else None)
        return members.with_forces(joint, case, forces)

    text = tr("Forces in {load}", load=joint.loads[case].name) if joint.loads else tr("Forces")
    return Question(text, tuple(asks), answer)


def applied_question(
    text: str, applied: Applied, apply: Callable[[Applied], Answer]
) -> Question[Answer]:
    """Most loads are weights, so the vertical component comes first."""
    asks = (
        _force_ask(tr("Fy (upwards +)"), applied.Fy),
        _force_ask(tr("Fx (to the right +)"), applied.Fx),
        _moment_ask("M", applied.M),
    )
    return Question(text, asks, lambda y, x, m: apply(replace(applied, Fx=x, Fy=y, M=m)))
