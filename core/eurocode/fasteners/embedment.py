"""Embedment strength f_h,k in MPa, from d and t in mm and ρ_k in kg/m³.

Steps use the symbols d, ρ_k,# and t_#.
"""

import numpy as np

from core.eurocode.fasteners.detailing import Formula
from core.eurocode.working import UNRECORDED, Values, Working
from core.language import Text
from core.model import Face, Fastener, Panel, PanelFamily, Ply, Steel, Timber, TimberFamily
from core.model.products.grades import material_label


def is_board(ply: Ply) -> bool:
    """Plywood, OSB and particleboard: no grain to split along, unlike timber and LVL."""
    return isinstance(ply.material, Panel) and ply.material.family is not PanelFamily.SOLID_WOOD


def _in_board(board: Panel, t: float, d: float, nailed: bool) -> Formula:
    """(8.20) and (8.22) for nails, (8.36) and (8.37) for bolts, at any angle."""
    if board.family is PanelFamily.PLYWOOD:
        if nailed:
            return Formula("0.11 * {ρ_k,#} * {d}^-0.3", 0.11 * board.rho_k * d**-0.3, "(8.20)")
        value = 0.11 * (1 - 0.01 * d) * board.rho_k
        return Formula("0.11 * (1 - 0.01 * {d}) * {ρ_k,#}", value, "(8.36)")
    if nailed:
        return Formula("65 * {d}^-0.7 * {t_#}^0.1", 65 * d**-0.7 * t**0.1, "(8.22)")
    return Formula("50 * {d}^-0.6 * {t_#}^0.2", 50 * d**-0.6 * t**0.2, "(8.37)")


def _along_grain(rho_k: float, d: float, drilled: bool) -> Formula:
    """(8.15) without a hole. (8.16) with one, which is also (8.32) for bolts up to 30 mm."""
    if drilled:
        value = 0.082 * (1 - 0.01 * d) * rho_k
        return Formula("0.082 * (1 - 0.01 * {d}) * {ρ_k,#}", value, "(8.16)")
    return Formula("0.082 * {ρ_k,#} * {d}^-0.3", 0.082 * rho_k * d**-0.3, "(8.15)")


def _k_90_base(material: Timber | Panel) -> float:
    """(8.33). A solid-wood panel counts as softwood."""
    if isinstance(material, Timber) and material.is_lvl:
        return 1.30
    return 0.90 if material.family is TimberFamily.HARDWOOD else 1.35


def embedment(
    ply: Ply, fastener: Fastener, d: float, sin_squared: Values, w: Working = UNRECORDED
) -> Values:
    """f_h,k under a force whose angle to the ply's grain has the given sin².

    Nails and self-drilling screws take one value at all angles (8.3.1), divided by k_C in the edge
    face of LVL-C. Bolts and dowels in timber take (8.31).
    """
    material = ply.material
    assert not isinstance(material, Steel)
    nailed = fastener.follows_nail_rules
    label = Text("Embedment strength in {material}", material=material_label(material))
    w.given(
        "ρ_k,#",
        material.rho_k,
        "kg/m³",
        Text("Density of {material}", material=material_label(material)),
    )
    if isinstance(material, Panel) and is_board(ply):
        formula, value, clause = _in_board(material, max(ply.thickness, 0.01), d, nailed)
        return w.derive("f_h,#,k", formula, value, "MPa", label, clause)
    formula, value, clause = _along_grain(material.rho_k, d, fastener.predrilled or not nailed)
    if nailed:
        if material.family is TimberFamily.LVL_C and ply.face is Face.EDGE:
            edge = Text("Reduction in the edge face of LVL-C")
            k_c = w.given("k_C", d / (d - 2) if d > 3 else 3.0, "", edge, "LVL Handbook (5.15)")
            formula, value = formula + " / {k_C}", value / k_c
        return w.derive("f_h,#,k", formula, value, "MPa", label, clause)
    w.derive("f_h,0,#", formula, value, "MPa", Text("Embedment strength along the grain"), "(8.32)")
    base = _k_90_base(material)
    k_90 = w.derive(
        "k_90,#",
        f"{base} + 0.015 * {{d}}",
        base + 0.015 * d,
        "",
        Text("Factor across the grain"),
        "(8.33)",
    )
    if w is not UNRECORDED:
        angle = float(np.degrees(np.arcsin(np.sqrt(min(float(sin_squared), 1.0)))))
        w.given("α_#", angle, "°", Text("Angle between force and grain"))
    return w.derive(
        "f_h,#,k",
        "{f_h,0,#} / ({k_90,#} * sin({α_#})^2 + cos({α_#})^2)",
        value / (1 + (k_90 - 1) * sin_squared),
        "MPa",
        label,
        "(8.31)",
    )
