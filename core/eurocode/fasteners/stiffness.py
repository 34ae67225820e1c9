"""Slip moduli (7.1, 2.2.2) and the class of a joint in rotation."""

import math

from core.eurocode.fasteners.shank import effective_diameter
from core.eurocode.working import UNRECORDED, Working
from core.language import Choice, Text
from core.model import Stack, Steel

ULTIMATE_SHARE = 2 / 3
"""K_u over K_ser (2.1)."""


class Fixity(Choice):
    PINNED = "pinned"
    SEMI_RIGID = "semi-rigid"
    FIXED = "fixed"


def slip_modulus(stack: Stack, w: Working = UNRECORDED) -> float:
    """K_ser of one fastener and shear plane, in N/mm (table 7.1); doubled against steel."""
    d = effective_diameter(stack, w)
    materials = (ply.material for ply in stack.pierced[:2])
    wood = [material.rho_mean for material in materials if not isinstance(material, Steel)]
    label = Text("Mean density")
    if len(wood) == 2:
        w.given("ρ_m,1", wood[0], "kg/m³", label)
        w.given("ρ_m,2", wood[1], "kg/m³", label)
        rho = w.derive(
            "ρ_m", "sqrt({ρ_m,1} * {ρ_m,2})", math.sqrt(math.prod(wood)), "kg/m³", label, "(7.1)"
        )
    else:
        rho = w.given("ρ_m", wood[0], "kg/m³", label)
    if stack.fastener.is_nail and not stack.fastener.predrilled:
        formula, value = "{ρ_m}^1.5 * {d}^0.8 / 30", math.pow(rho, 1.5) * math.pow(d, 0.8) / 30
    else:
        formula, value = "{ρ_m}^1.5 * {d} / 23", math.pow(rho, 1.5) * d / 23
    if stack.has_steel:
        formula, value = f"2 * {formula}", 2 * value
    return w.derive(
        "k_ser", formula, value, "N/mm", Text("Slip modulus per shear plane"), "table 7.1"
    )


def relative_stiffness(
    k_rot: float, span: float, modulus: float, width: float, depth: float, w: Working = UNRECORDED
) -> float:
    """β: K_rot in N·mm/rad over the member's EI/L (FCBA guide (7.1)). Sizes in mm, E in MPa.

    The step uses the symbol K_rot. A tapered member's depth is that at a third of its span.
    """
    w.given("L", span, "mm", Text("Span of the member"))
    w.given("E", modulus, "MPa", Text("Mean modulus of elasticity"))
    w.given("h", depth, "mm", Text("Depth at a third of the span"))
    w.given("b", width, "mm", Text("Thickness of timber"))
    beta = k_rot * span / (modulus * width * depth**3 / 12)
    formula = "{K_rot} * {L} / ({E} * {b} * {h}^3 / 12)"
    return w.derive("β", formula, beta, "", Text("Relative stiffness"), "FCBA guide (7.1)")


def fixity(beta: float) -> Fixity:
    """Pinned up to β = 0.5 and fixed from 8 (French annex 5.1; FCBA guide 7.2)."""
    return Fixity.PINNED if beta <= 0.5 else Fixity.FIXED if beta >= 8 else Fixity.SEMI_RIGID
