"""Least sizes, predrilling and corrosion protection."""

from core.model import Approval, Coating, Face, Fastener, Kind, Ply, Steel, TimberFamily

LEAST_MEMBER_THICKNESS = 35.0
"""Under a nailed or screwed gusset (FCBA guide, 1)."""
DENSEST_UNDRILLED = 500.0
THICKEST_UNDRILLED = 6.0
LEAST_HEAD = 2.0
"""Diameters, for the embedment strengths of panels to apply (8.3.1.3(3))."""
OVERLAP_MARGIN = 4.0
"""Diameters that must remain beyond the point of overlapping nails (8.3.1.1(7))."""
LEAST_WASHER = 3.0
"""Diameters (10.4.3(2))."""

_PROTECTION = {
    Coating.NONE: 0,
    Coating.ZINC_12: 1,
    Coating.Z275: 1,
    Coating.ZINC_25: 2,
    Coating.Z350: 2,
    Coating.STAINLESS: 3,
}


def diameter_range(fastener: Fastener, point: Ply) -> tuple[float, float]:
    """What the rules cover: EN 14592, 8.5.1.1(2), 8.6(2), and 3 mm in the edge of LVL-C."""
    ranges = {Kind.SCREW: (2.4, 24.0), Kind.BOLT: (6.0, 30.0), Kind.DOWEL: (6.0, 30.0)}
    low, high = ranges.get(fastener.kind, (1.9, 8.0))
    if point.face is Face.EDGE and getattr(point.material, "family", None) is TimberFamily.LVL_C:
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


def undrilled_thickness(d: float, ply: Ply, splits_easily: bool) -> tuple[str, float, str] | None:
    """The formula, value and equation of the least thickness that needs no predrilling."""
    material = ply.material
    assert not isinstance(material, Steel)
    if material.family is TimberFamily.LVL_C and ply.face is Face.WIDE:
        return None
    times, per = (14, 200) if splits_easily or ply.face is Face.EDGE else (7, 400)
    formula = f"max({times} * {{d}}, (13 * {{d}} - 30) * {{ρ_k}} / {per})"
    value = max(times * d, (13 * d - 30) * material.rho_k / per)
    return formula, value, "(8.18)" if times == 7 else "(8.19)"


def fastener_coating(fastener: Fastener, service_class: int) -> Coating:
    """Table 4.1."""
    if service_class == 3:
        return Coating.ZINC_25
    thin = fastener.d <= 4 and not fastener.goes_through
    return Coating.ZINC_12 if service_class == 2 and thin else Coating.NONE


def plate_coating(thickness: float, service_class: int) -> Coating:
    """Table 4.1†, for steel plates."""
    if thickness <= 3:
        return Coating.STAINLESS if service_class == 3 else Coating.ZINC_12
    in_class_2 = Coating.ZINC_12 if thickness <= 5 else Coating.NONE
    return (Coating.NONE, in_class_2, Coating.ZINC_25)[service_class - 1]


def protects(coating: Coating, needed: Coating) -> bool:
    return _PROTECTION[coating] >= _PROTECTION[needed]
