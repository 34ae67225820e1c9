"""Least and greatest sizes in mm, predrilling, and corrosion protection."""

from typing import NamedTuple

from core.model import Approval, Coating, Face, Fastener, Kind, Ply, Steel, TimberFamily

LEAST_MEMBER_THICKNESS = 35.0
"""Under a nailed or screwed gusset (FCBA guide, 1)."""
DENSEST_UNDRILLED = 500.0
"""ρ_k in kg/m³ from which timber is predrilled (8.3.1.1(2))."""
THICKEST_UNDRILLED = 6.0
"""The diameter above which timber is predrilled (8.3.1.1(2), 10.4.5(1))."""
LEAST_HEAD = 2.0
"""Diameters, for the embedment strengths of panels to apply (8.3.1.3(3))."""
OVERLAP_MARGIN = 4.0
"""Diameters that must remain beyond the point of overlapping nails (8.3.1.1(7))."""
LEAST_WASHER = 3.0
"""Diameters across a bolt's washer (10.4.3(2))."""
FEWEST_NAILS = 2
"""In one connection (8.3.1.1(9)). Screws that follow the rules for nails need as many."""
WIDEST_GAP = 2.0
"""The play across the thickness, both sides together, that still counts as a tight fit.

The formulas of 8.2 are for parts that touch. This is the usual allowance of a sawn slot.
"""
WIDEST_ON_STEEL = 500.0
"""Across the grain, between fasteners in one steel plate. Beyond it drying may split the timber."""
THICKEST_DUCTILE = 16.0
"""The diameter up to which a joint dissipates energy (EN 1998-1 8.3, by way of Benoît)."""

_PROTECTION = {
    Coating.NONE: 0,
    Coating.ZINC_12: 1,
    Coating.Z275: 1,
    Coating.ZINC_25: 2,
    Coating.Z350: 2,
    Coating.STAINLESS: 3,
}


class Formula(NamedTuple):
    """A value, with its arithmetic as a `Working` prints it and the equation that gives it."""

    arithmetic: str
    value: float
    clause: str


def diameter_range(fastener: Fastener, ply: Ply) -> tuple[float, float]:
    """What the rules cover: EN 14592, 8.5.1.1(2), 8.6(2), and 3 mm in the edge of LVL-C."""
    ranges = {Kind.SCREW: (2.4, 24.0), Kind.BOLT: (6.0, 30.0), Kind.DOWEL: (6.0, 30.0)}
    low, high = ranges.get(fastener.kind, (1.9, 8.0))
    if ply.face is Face.EDGE and getattr(ply.material, "family", None) is TimberFamily.LVL_C:
        low = max(low, 3.0)
    return low, high


def least_penetration(fastener: Fastener, point: Ply) -> float:
    """In diameters: 8.3.1.2, the FCBA guide for screws, and the LVL Handbook for edge faces."""
    if fastener.kind in (Kind.SMOOTH_NAIL, Kind.SQUARE_NAIL):
        return 12.0 if point.face is Face.EDGE and fastener.predrilled else 8.0
    return 6.0


def least_thread(screw: Fastener) -> float:
    """In diameters, within the timber (8.7.2(3); FCBA guide 4.2.2)."""
    return 4.0 if screw.approval is Approval.ETA else 6.0


def undrilled_thickness(d: float, ply: Ply, splits_easily: bool) -> Formula | None:
    """The least thickness that needs no predrilling: (8.18), or (8.19) if the timber splits easily.

    The edge face of LVL takes (8.19) too, and the wide face of LVL-C has no limit (LVL Handbook).
    """
    material = ply.material
    assert not isinstance(material, Steel)
    if material.family is TimberFamily.LVL_C and ply.face is Face.WIDE:
        return None
    sensitive = splits_easily or ply.face is Face.EDGE
    times, per, clause = (14, 200, "(8.19)") if sensitive else (7, 400, "(8.18)")
    arithmetic = f"max({times} * {{d}}, (13 * {{d}} - 30) * {{ρ_k}} / {per})"
    return Formula(arithmetic, max(times * d, (13 * d - 30) * material.rho_k / per), clause)


def fastener_coating(fastener: Fastener, service_class: int) -> Coating:
    """The least protection of a fastener (table 4.1)."""
    if service_class == 3:
        return Coating.ZINC_25
    thin = fastener.d <= 4 and not fastener.goes_through
    return Coating.ZINC_12 if service_class == 2 and thin else Coating.NONE


def plate_coating(thickness: float, service_class: int) -> Coating:
    """The least protection of a steel plate (table 4.1†)."""
    if thickness <= 3:
        return Coating.STAINLESS if service_class == 3 else Coating.ZINC_12
    in_class_2 = Coating.ZINC_12 if thickness <= 5 else Coating.NONE
    return (Coating.NONE, in_class_2, Coating.ZINC_25)[service_class - 1]


def protects(coating: Coating, needed: Coating) -> bool:
    """Whether a coating is at least as good as the one that table 4.1 asks for."""
    return _PROTECTION[coating] >= _PROTECTION[needed]
