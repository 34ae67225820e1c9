"""† A pin that is not meant to be replaced (EN 1993-1-8 3.13), in N, mm and MPa.

The rules follow the steps of `explain_pin`, and F_Ed: the force on all the plates together.
"""

import math

from core.eurocode.steel.strength import SteelStrength
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Pin, Plate

CHEEK_GAP = 2.0
"""The play assumed between a plate and the cheek that holds the pin beside it."""

_TABLE = "EN 1993-1-8 table 3.10"


def explain_pin(steel: SteelStrength, pin: Pin, plate: Plate, w: Working) -> None:
    """The values that the rules of EN 1993-1-8 table 3.10 share."""
    steel.explain(w)
    w.given("d", pin.d, "mm", Text("Diameter of the pin"))
    w.given("d_0", pin.hole_diameter, "mm", Text("Hole diameter"))
    w.given("f_yp", pin.fy, "MPa", Text("Yield strength of the pin"))
    w.given("f_up", pin.fu, "MPa", Text("Tensile strength of the pin"))
    w.given("t", plate.thickness, "mm", Text("Thickness of one plate"))
    w.given("n", plate.pieces, "", Text("Number of plates"))


def shear_resistance(
    steel: SteelStrength, pin: Pin, plate: Plate, w: Working = UNRECORDED
) -> float:
    """Table 3.10: 0.6 A f_up / γ_M2 a plane. A lone plate has two planes, and several one each."""
    planes = w.given("n_p", max(plate.pieces, 2), "", Text("Shear planes of the pin"))
    value = planes * 0.6 * (math.pi * pin.d**2 / 4) * pin.fu / steel.gamma_m2
    formula = "{n_p} * 0.6 * pi * {d}^2 / 4 * {f_up} / {γ_M2}"
    return w.derive("F_v,Rd", formula, value, "N", Text("Shear resistance"), _TABLE)


def bearing_resistance(
    steel: SteelStrength, pin: Pin, plate: Plate, w: Working = UNRECORDED
) -> float:
    """Table 3.10: 1.5 t d f_y / γ_M0 a plate, with the weaker of the pin and the plate."""
    value = plate.pieces * 1.5 * plate.thickness * pin.d * min(steel.fy, pin.fy) / steel.gamma_m0
    formula = "{n} * 1.5 * {t} * {d} * min({f_y}, {f_yp}) / {γ_M0}"
    return w.derive("F_b,Rd", formula, value, "N", Text("Bearing resistance"), _TABLE)


def bending_resistance(steel: SteelStrength, pin: Pin, w: Working = UNRECORDED) -> float:
    """Table 3.10: 1.5 W_el f_yp / γ_M0, in N·mm."""
    value = 1.5 * (math.pi * pin.d**3 / 32) * pin.fy / steel.gamma_m0
    formula = "1.5 * pi * {d}^3 / 32 * {f_yp} / {γ_M0}"
    return w.derive("M_Rd", formula, value, "N·mm", Text("Bending resistance"), _TABLE)


def bending_moment(force: Values, plate: Plate, w: Working = UNRECORDED) -> Values:
    """Figure 3.11, in N·mm, with cheeks as thick as the plate.

    A lone plate lies between two cheeks: F (b + 4c + 2a) / 8. Of several plates each has one cheek
    beside it, and its share of the force acts from the middle of one to the middle of the other.
    """
    t = plate.thickness
    gap = w.given("c", CHEEK_GAP, "mm", Text("Play between a plate and its cheek"))
    if plate.pieces == 1:
        formula, lever = "{F_Ed} * (3 * {t} + 4 * {c}) / 8", (3 * t + 4 * gap) / 8
    else:
        formula, lever = "{F_Ed} * ({t} + {c}) / {n}", (t + gap) / plate.pieces
    label = Text("Moment in the pin")
    return w.derive("M_Ed", formula, force * lever, "N·mm", label, "EN 1993-1-8 figure 3.11")


def shear_with_bending(shear_ratio: Values, bending_ratio: Values) -> Values:
    """The root of table 3.10's sum of squares, so that it grows in step with the force."""
    combined: Values = (shear_ratio**2 + bending_ratio**2) ** 0.5
    return combined


def least_material(
    steel: SteelStrength,
    pin: Pin,
    plate: Plate,
    force: Values,
    ahead: bool,
    w: Working = UNRECORDED,
) -> Values:
    """Table 3.9, type A: from the hole's rim to the edge `ahead` of it (a) or beside it (c)."""
    symbol, thirds = ("a_min", 2) if ahead else ("c_min", 1)
    value = force * steel.gamma_m0 / (2 * plate.pieces * plate.thickness * steel.fy)
    formula = f"{{F_Ed}} * {{γ_M0}} / (2 * {{n}} * {{t}} * {{f_y}}) + {thirds} * {{d_0}} / 3"
    value = value + thirds * pin.hole_diameter / 3
    label = Text("Least steel round the hole")
    return w.derive(symbol, formula, value, "mm", label, "EN 1993-1-8 table 3.9")
