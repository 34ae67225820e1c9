"""Characteristic resistances of timber to block and plug shear, in N. Lengths are in mm."""

import math

from core.eurocode.fasteners.johansen import Mode, Plane
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Timber, TimberFamily
from geometry.tear_out import Block

_THROUGH_MODES = "cfjlkm"  # Those of figure 8.3 in which (A.3) shears the whole thickness.
_LVL_TENSION_FACTOR = 1.25  # k_bt of the LVL Handbook's (5.10).
_LVL_36_C_TENSION = 19.0  # The Handbook's value for block shear, below the class's 22.


def _plug_depth(mode: Mode, plane: Plane, t: float) -> tuple[str, float]:
    """(A.6), (A.7). For modes d and g sources differ by a factor 4 on M_y: this is the safer."""
    lever = math.sqrt(plane.my / (float(plane.f1) * plane.d))
    hinge = "sqrt({M_y,Rk} / ({f_h,k} * {d}))"
    if mode.letter == "a":
        return "0.4 * {t_#}", 0.4 * t
    if mode.letter == "b":
        return f"1.4 * {hinge}", 1.4 * lever
    if mode.letter in "eh":
        return f"2 * {hinge}", 2 * lever
    formula = "{t_#} * (sqrt(2 + {M_y,Rk} / ({f_h,k} * {d} * {t_#}^2)) - 1)"
    return formula, t * (math.sqrt(2 + (lever / t) ** 2) - 1)


def explain_block(block: Block, grade: Timber, w: Working) -> None:
    """The values that the rules of annex A share."""
    w.given("L_net,t", block.tension, "mm", Text("Net width of the block"), "(A.5)")
    w.given("L_net,v", block.shear, "mm", Text("Net length of its two sides"), "(A.4)")
    w.given("f_t,0,k", grade.ft0, "MPa", Text("Tensile strength"))
    w.given("f_v,k", grade.fv, "MPa", Text("Shear strength"))


def block_shear(
    block: Block, grade: Timber, t: float, mode: Mode | None, plane: Plane, w: Working = UNRECORDED
) -> float:
    """F_bs,Rk by (A.1), against steel, for a bearing length `t`.

    With no mode, the block goes right through that length.
    """
    w.given("t_#", t, "mm", Text("Thickness of the block"))
    a_t = w.derive(
        "A_net,t,#",
        "{L_net,t} * {t_#}",
        block.tension * t,
        "mm²",
        Text("Net area in tension"),
        "(A.2)",
    )
    if mode is None or mode.letter in _THROUGH_MODES:
        a_v = w.derive(
            "A_net,v,#",
            "{L_net,v} * {t_#}",
            block.shear * t,
            "mm²",
            Text("Net area in shear"),
            "(A.3)",
        )
    else:
        w.given("d", plane.d, "mm", Text("Diameter"))
        w.given("M_y,Rk", plane.my, "N·mm", Text("Yield moment"))
        w.given("f_h,k", float(plane.f1), "MPa", Text("Embedment strength along the grain"))
        formula, depth = _plug_depth(mode, plane, t)
        label = Text("Depth of the plug in mode ({letter})", letter=mode.letter)
        t_ef = w.derive(
            "t_ef,#", f"min({{t_#}}, {formula})", min(t, depth), "mm", label, "(A.6), (A.7)"
        )
        area = block.shear / 2 * (block.tension + 2 * t_ef)
        formula = "{L_net,v} / 2 * ({L_net,t} + 2 * {t_ef,#})"
        a_v = w.derive("A_net,v,#", formula, area, "mm²", Text("Net area in shear"), "(A.3)")
    formula = "max(1.5 * {A_net,t,#} * {f_t,0,k}, 0.7 * {A_net,v,#} * {f_v,k})"
    value = max(1.5 * a_t * grade.ft0, 0.7 * a_v * grade.fv)
    return w.derive("F_bs,#", formula, value, "N", Text("Resistance of one block"), "(A.1)")


def lvl_tension(grade: Timber, w: Working = UNRECORDED) -> float:
    """f_t,0,k in MPa, as the LVL Handbook gives it for block and plug shear."""
    strength = _LVL_36_C_TENSION if grade.name == "LVL36C" else grade.ft0
    return w.given("f_t,0,k", strength, "MPa", Text("Tensile strength"))


def lvl_plug_depth(f_v_rk: float, d: float, f_h: float, w: Working = UNRECORDED) -> float:
    """† t_ef of the LVL Handbook: the depth whose embedment strength `f_h` would carry F_v,Rk."""
    w.given("f_h,k", f_h, "MPa", Text("Embedment strength along the grain"))
    w.given("F_v,Rk", f_v_rk, "N", Text("Characteristic capacity per shear plane"))
    w.given("d", d, "mm", Text("Diameter"))
    formula = "{F_v,Rk} / ({d} * {f_h,k})"
    return w.derive("t_ef", formula, f_v_rk / (d * f_h), "mm", Text("Depth of the plug"))


def lvl_block_shear(block: Block, grade: Timber, t: float, w: Working = UNRECORDED) -> float:
    """LVL Handbook (5.10) and (5.11), for a thickness `t` of at most 2 t_ef."""
    f_t = lvl_tension(grade, w)
    w.given("t_#", t, "mm", Text("Thickness of the block"))
    formula = f"{{L_net,t}} * {{t_#}} * {_LVL_TENSION_FACTOR} * {{f_t,0,k}}"
    value = block.tension * t * _LVL_TENSION_FACTOR * f_t
    if grade.family is TimberFamily.LVL_C:
        formula = (
            f"max({formula}, {{t_#}} * ({{L_net,t}} * {{f_t,0,k}} + 0.7 * {{L_net,v}} * {{f_v,k}}))"
        )
        value = max(value, t * (block.tension * f_t + 0.7 * block.shear * grade.fv))
    return w.derive(
        "F_bt,#",
        formula,
        value,
        "N",
        Text("Resistance of one block"),
        "LVL Handbook (5.10), (5.11)",
    )


def lvl_plug_shear(block: Block, grade: Timber, t_ef: float, w: Working = UNRECORDED) -> float:
    """† LVL Handbook 5.3: a plug `t_ef` deep that tears out at one shear plane."""
    f_t = lvl_tension(grade, w)
    f_v = w.given("f_v,flat,k", grade.fv_flat or grade.fv, "MPa", Text("Flatwise shear strength"))
    w.given("l", block.length, "mm", Text("From the end to the farthest fastener"))
    formula = "{L_net,t} * ({t_ef} * {f_t,0,k} + {l} * {f_v,flat,k})"
    value = block.tension * (t_ef * f_t + block.length * f_v)
    return w.derive(
        "F_ps", formula, value, "N", Text("Plug shear at one plane"), "LVL Handbook 5.3"
    )
