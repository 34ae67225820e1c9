"""Warnings and notes on one connection that fail nothing."""

import math

import numpy as np

from core.checks.fasteners.capacity import FastenerChecks
from core.checks.records import Findings
from core.eurocode.fasteners import detailing, distances
from core.language import Text
from core.model import Circles
from core.statics.connections import Connection
from geometry.arrays import TOLERANCE


def _circle_gap(connection: Connection) -> float:
    """The least radial distance between two of the connection's circles."""
    patterns = (group.pattern for _, group in connection.groups)
    radii = sorted(c.diameter / 2 for p in patterns if isinstance(p, Circles) for c in p.circles)
    return float(np.diff(radii).min(initial=math.inf))


def _on_circles(connection: Connection, strength: FastenerChecks) -> list[Text]:
    name, warnings = connection.member.name, []
    widest = 2 * math.sqrt(float((connection.radii**2).sum(axis=1).max()))
    if widest > distances.WIDEST_CIRCLE + TOLERANCE:
        warnings.append(
            Text(
                'The circle in "{name}" is over 1000 mm across: drying may split the timber.',
                name=name,
            )
        )
    if strength.utilisations.max() > distances.CIRCLE_UTILISATION:
        warnings.append(
            Text(
                'The circle in "{name}" is used above 0.8, with little left for drying stresses.',
                name=name,
            )
        )
    if _circle_gap(connection) < distances.USUAL_CIRCLE_GAP * connection.fastener.d - TOLERANCE:
        warnings.append(
            Text(
                'The circles in "{name}" are under 5d apart, which some sources ask for.', name=name
            )
        )
    return warnings


def _ductility(connection: Connection, strength: FastenerChecks) -> list[Text]:
    fastener, warnings = connection.fastener, []
    if fastener.d > detailing.THICKEST_DUCTILE:
        warnings.append(
            Text(
                '"{name}" is over 16 mm, which limits seismic ductility (EN 1998-1).',
                name=fastener.name,
            )
        )
    for capacity in strength.governing.values():
        if any(mode.hinges < 2 for mode in capacity.governing):
            warnings.append(
                Text(
                    'For "{name}" mode ({mode}) governs. Without two hinges, seismic ductility is '
                    "limited (EN 1998-1).",
                    name=fastener.name,
                    mode=capacity.mode,
                )
            )
    return warnings


def remarks_on(connection: Connection, strength: FastenerChecks) -> Findings:
    found = Findings(warnings=list(strength.warnings))
    if connection.on_circles:
        found.warnings += _on_circles(connection, strength)
    if not connection.fastener.follows_nail_rules:
        found.warnings += _ductility(connection, strength)
    if not connection.eccentric:
        found.notes.append(
            Text(
                'The fasteners of "{name}" are centred {offset:.0f} mm from the node.',
                name=connection.member.name,
                offset=math.hypot(*connection.centroid),
            )
        )
    return found
