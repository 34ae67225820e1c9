"""Partial factors, k_mod and k_cr."""

import tomllib
from functools import cache
from typing import Any

from core.model import (
    Basis,
    Duration,
    Material,
    Member,
    Panel,
    PanelFamily,
    Steel,
    TimberFamily,
)
from resources import FOLDER

# Table 3.1: for each service class, from permanent to instantaneous.
_TIMBER = ((0.6, 0.7, 0.8, 0.9, 1.1), (0.6, 0.7, 0.8, 0.9, 1.1), (0.5, 0.55, 0.65, 0.7, 0.9))
_OSB = ((0.4, 0.5, 0.7, 0.9, 1.1), (0.3, 0.4, 0.55, 0.7, 0.9))
_PARTICLEBOARD = ((0.3, 0.45, 0.65, 0.85, 1.1), (0.2, 0.3, 0.45, 0.6, 0.8))
_COLUMN = {duration: column for column, duration in enumerate(Duration)}

_GAMMA = {
    TimberFamily.SOFTWOOD: "gamma_solid",
    TimberFamily.HARDWOOD: "gamma_solid",
    TimberFamily.GLULAM: "gamma_glulam",
    TimberFamily.LVL_P: "gamma_lvl",
    TimberFamily.LVL_C: "gamma_lvl",
    PanelFamily.PLYWOOD: "gamma_plywood",
    PanelFamily.OSB: "gamma_osb",
    PanelFamily.PARTICLEBOARD: "gamma_particleboard",
    PanelFamily.SOLID_WOOD: "gamma_solid",
}


@cache
def _annexes() -> dict[str, dict[str, Any]]:
    return tomllib.loads((FOLDER / "tables" / "annexes.toml").read_text(encoding="utf-8"))


def factor(basis: Basis, name: str) -> float:
    """A partial factor named as in `Factors`: the user's, else the annex's."""
    override: float | None = getattr(basis.factors, name)
    return float(_annexes()[basis.annex][name]) if override is None else override


def gamma_m(basis: Basis, material: Material | None, accidental: bool = False) -> float:
    """γ_M of a wood-based material or, for None, of a connection (table 2.3)."""
    if accidental:
        return factor(basis, "gamma_accidental")
    if material is None or isinstance(material, Steel):
        return factor(basis, "gamma_connection")
    return factor(basis, _GAMMA[material.family])


def lower_board_k_mod(service_class: int, duration: Duration) -> float:
    """k_mod of OSB/2 and particleboard, which the FCBA guide uses for every board."""
    return _PARTICLEBOARD[min(service_class, 2) - 1][_COLUMN[duration]]


def k_mod(material: Material, service_class: int, duration: Duration) -> float:
    """Table 3.1. A board in too wet a class gets its wettest row; another check refuses it."""
    if isinstance(material, Panel):
        if material.family is PanelFamily.OSB and material.service_class > 1:
            return _OSB[min(service_class, 2) - 1][_COLUMN[duration]]
        if material.family in (PanelFamily.OSB, PanelFamily.PARTICLEBOARD):
            return lower_board_k_mod(service_class, duration)
    return _TIMBER[service_class - 1][_COLUMN[duration]]


def k_cr(basis: Basis, member: Member) -> float:
    """The share of a member's width that resists shear (6.1.7; FR† and DE†)."""
    if basis.factors.k_cr is not None:
        return basis.factors.k_cr
    for rule in _annexes()[basis.annex]["k_cr"]:
        if (
            member.grade.family in rule["families"]
            and max(member.depth, member.far_depth or 0) > rule.get("deeper_than", 0)
            and basis.service_class >= rule.get("from_class", 1)
        ):
            return min(1.0, float(rule.get("value") or rule["over_fv"] / member.grade.fv))
    return 1.0
