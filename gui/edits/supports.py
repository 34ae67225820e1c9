"""Placing, moving and removing the support and the applied loads. Places are in (x, y)."""

from dataclasses import replace

import numpy as np

from core.language import Text
from core.model import PLATE, Applied, InputError, Joint, Pin, Support, SupportKind, Weld
from core.model.edits import removed, replaced
from geometry.arrays import Point, as_pairs
from gui.edits.members import loads_or_first

_USUAL_PIN = 20.0
_LEAST_THROAT = 3.0
"""mm, EN 1993-1-8 4.5.2. A new weld's throat is half the plate's thickness if that is more."""


def with_support(joint: Joint, on: str, kind: SupportKind, at: Point) -> Joint:
    """A joint has one. On the same part, it keeps its direction and its bearing length."""
    old = joint.support
    if old and old.on == on:
        return replace(joint, support=Support(on, kind, at, old.angle, old.length))
    return replace(joint, support=Support(on, kind, at))


def _steel_thickness(joint: Joint) -> float:
    if not (joint.plate and joint.plate.is_steel):
        raise InputError(Text("a weld or a pin needs a steel plate: choose one on the Plate page"))
    return joint.plate.thickness


def _middle(line: tuple[Point, Point]) -> Point:
    return as_pairs(np.mean(line, axis=0).round(6))[0]


def with_weld(joint: Joint, line: tuple[Point, Point]) -> Joint:
    """The plate is fixed along that line. A reaction that acted at the weld's middle still does."""
    throat, old = max(_steel_thickness(joint) // 2, _LEAST_THROAT), joint.support
    if old is None or old.weld is None:
        support = Support(PLATE, SupportKind.FIXED, _middle(line), weld=Weld(line, throat))
    else:
        at = _middle(line) if old.at == _middle(old.weld.line) else old.at
        support = replace(old, at=at, weld=replace(old.weld, line=line))
    return replace(joint, support=support)


def with_steel_pin(joint: Joint, at: Point) -> Joint:
    _steel_thickness(joint)
    pin = (joint.support and joint.support.pin) or Pin(_USUAL_PIN)
    return replace(joint, support=Support(PLATE, SupportKind.PIN, at, pin=pin))


def on_part(support: Support, on: str) -> Support:
    """Without what only the other kind of part can have."""
    if on == PLATE:
        return replace(support, on=on, length=None)
    return replace(support, on=on, weld=None, pin=None)


def moved_support(support: Support, at: Point) -> Support:
    """Its weld goes with it."""
    weld = support.weld
    if weld:
        first, second = as_pairs((np.array(weld.line) + at - support.at).round(6))
        weld = replace(weld, line=(first, second))
    return replace(support, at=at, weld=weld)


def _with_applied_loads(joint: Joint, case: int, applied: tuple[Applied, ...]) -> Joint:
    loads = loads_or_first(joint)
    return replace(joint, loads=replaced(loads, case, replace(loads[case], applied=applied)))


def with_new_applied(joint: Joint, case: int, applied: Applied) -> Joint:
    if not (applied.Fx or applied.Fy or applied.M):
        raise InputError(Text("give the load a force or a moment"))
    return _with_applied_loads(joint, case, (*loads_or_first(joint)[case].applied, applied))


def with_applied(joint: Joint, ref: tuple[int, int], applied: Applied) -> Joint:
    """`ref` is the index of the load case, and of the load in that case."""
    case, number = ref
    return _with_applied_loads(joint, case, replaced(joint.loads[case].applied, number, applied))


def without_applied(joint: Joint, ref: tuple[int, int]) -> Joint:
    case, number = ref
    return _with_applied_loads(joint, case, removed(joint.loads[case].applied, number))


def with_applied_moved(joint: Joint, ref: tuple[int, int], on: str, at: Point) -> Joint:
    """What the other load cases apply at the same place is the same purlin, and moves too."""
    case, number = ref
    old = joint.loads[case].applied[number]
    for index, load in enumerate(joint.loads):
        alike = [i for i, each in enumerate(load.applied) if (each.on, each.at) == (old.on, old.at)]
        for i in [number] if index == case else alike:
            joint = with_applied(joint, (index, i), replace(load.applied[i], on=on, at=at))
    return joint
