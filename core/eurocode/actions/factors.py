"""The partial and combination factors of actions, their durations, and imposed loads on roofs."""

import math

from core.model import Action, ActionKind, Annex, Duration, Use

GAMMA_G_SUP, GAMMA_G_INF, GAMMA_Q = 1.35, 1.0, 1.5
"""EN 1990 table A1.2(B), for (6.10)."""
GRAVITY = 9.81
"""In m/s²."""
HIGH_ALTITUDE = 1000.0
"""Metres above which snow lies longer (EN 1990 table A1.1)."""

Psi = tuple[float, float, float]

_IMPOSED: dict[Use, tuple[Psi, Duration]] = {
    Use.DWELLING: ((0.7, 0.5, 0.3), Duration.MEDIUM),
    Use.OFFICE: ((0.7, 0.5, 0.3), Duration.MEDIUM),
    Use.STORAGE: ((1.0, 0.9, 0.8), Duration.LONG),
    Use.ROOF: ((0.0, 0.0, 0.0), Duration.SHORT),
}


def psi_factors(action: Action, altitude: float) -> Psi:
    """ψ0, ψ1 and ψ2 (EN 1990 table A1.1), at an altitude in m. A permanent action has 1."""
    if action.psi is not None:
        return action.psi
    match action.kind:
        case ActionKind.PERMANENT:
            return 1.0, 1.0, 1.0
        case ActionKind.IMPOSED:
            return _IMPOSED[action.use][0]
        case ActionKind.SNOW:
            return (0.7, 0.5, 0.2) if altitude > HIGH_ALTITUDE else (0.5, 0.2, 0.0)
        case ActionKind.WIND:
            return 0.6, 0.2, 0.0


def load_duration(action: Action, annex: Annex, altitude: float) -> Duration:
    """EN 1995-1-1 table 2.2 and the national annexes†, at an altitude in m.

    Where the standard or the German annex leaves a choice, the longer duration is taken.
    """
    if action.duration is not None:
        return action.duration
    match action.kind:
        case ActionKind.PERMANENT:
            return Duration.PERMANENT
        case ActionKind.IMPOSED:
            return _IMPOSED[action.use][1]
        case ActionKind.SNOW:
            lies_long = annex is Annex.EN or altitude > HIGH_ALTITUDE
            return Duration.MEDIUM if lies_long and not action.accidental else Duration.SHORT
        case ActionKind.WIND:
            return Duration.INSTANTANEOUS if annex is Annex.FR else Duration.SHORT


def accidental_leading_psi(psi: Psi, annex: Annex) -> float:
    """The factor of the main variable action in (6.11b): ψ2 in France†, else the larger ψ1."""
    return psi[2] if annex is Annex.FR else psi[1]


def maintenance_load(annex: Annex, pitch: float) -> float:
    """q_k on a roof of category H, in kN/m² (EN 1991-1-1 table 6.10†), at a pitch in degrees."""
    if annex is Annex.FR:
        return 0.8 if math.tan(math.radians(pitch)) < 0.15 else 0.0
    return 0.4 if annex is Annex.EN else 0.0


def handling_force(span: float) -> float:
    """F_r,d in N, which every joint of a truss `span` mm long must carry (EN 1995-1-1 9.2.1†)."""
    return 1000.0 + 0.1 * span
