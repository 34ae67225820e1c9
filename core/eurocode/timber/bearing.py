"""Timber that is pressed on a face (6.1.5, 6.2.2). Lengths are in mm and strengths in MPa."""

import math

from core.eurocode.timber import steps
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Annex, Face, Member, TimberFamily

_SPREAD = 30.0
_LONGEST_GLULAM_SUPPORT = 400.0
_K_C90 = {TimberFamily.SOFTWOOD: (1.25, 1.5), TimberFamily.GLULAM: (1.5, 1.75)}
"""On a continuous support, and on discrete ones."""


def extra_length(length: float, to_end: float, to_next_load: float) -> float:
    """6.1.5(1): what one side adds to a bearing's length: 30 mm, but at most a, l and l_1/2."""
    return max(min(_SPREAD, to_end, length, to_next_load / 2), 0.0)


def k_c90(member: Member, length: float, to_next_load: float, at_support: bool) -> float:
    """6.1.5(2) to (4): over 1 only for softwood and glulam, with no other load within 2 h.

    Under a load, how the member is held is not known, so the lower of the two values is taken.
    """
    if member.grade.family not in _K_C90 or to_next_load < 2 * member.depth:
        return 1.0
    continuous, discrete = _K_C90[member.grade.family]
    if not at_support:
        return continuous
    too_long = member.grade.family is TimberFamily.GLULAM and length > _LONGEST_GLULAM_SUPPORT
    return 1.0 if too_long else discrete


def _inputs(member: Member, alpha: float, w: Working) -> tuple[float, float]:
    grade = member.grade
    across = grade.fc90_flat if member.face is Face.EDGE and grade.fc90_flat else grade.fc90
    w.given("α", alpha, "°", Text("Angle between the pressure and the grain"))
    w.given("f_c,0,k", grade.fc0, "MPa", Text("Compressive strength"))
    w.given("f_c,90,k", across, "MPa", Text("Compressive strength across the grain"))
    return grade.fc0, across


def strength(member: Member, alpha: float, k: float = 1.0, w: Working = UNRECORDED) -> float:
    """(6.16), for α from 0 to 90° to the grain and k = k_c,90. At 90° it is (6.3)."""
    f_c0, f_c90 = _inputs(member, alpha, w)
    w.given("k_c,90", k, "", Text("Factor for bearing across the grain"), "6.1.5")
    sin, cos = math.sin(math.radians(alpha)), math.cos(math.radians(alpha))
    formula = "{f_c,0,k} / ({f_c,0,k} / ({k_c,90} * {f_c,90,k}) * sin({α})^2 + cos({α})^2)"
    value = f_c0 / (f_c0 / (k * f_c90) * sin**2 + cos**2)
    return w.derive("f_c,α,k", formula, value, "MPa", Text("Bearing strength"), "(6.16)")


def step_strength(member: Member, alpha: float, annex: Annex, w: Working = UNRECORDED) -> float:
    """Of a face that takes a step's thrust: (6.16), or (NA.163) under the German annex."""
    if annex is not Annex.DE:
        return strength(member, alpha, 1.0, w)
    return steps.german_strength(*_inputs(member, alpha, w), member.grade.fv, alpha, w)
