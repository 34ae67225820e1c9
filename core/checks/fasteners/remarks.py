"""Warnings and notes on one connection that fail nothing."""

import math

import numpy as np

from core.checks.fasteners.capacity import FastenerChecks
from core.checks.placement.spacing import circle_gap
from core.checks.records import Findings
from core.language import Force, Text
from core.model import Duration
from core.statics.connections import NO_FORCE, Connection
from geometry.arrays import TOLERANCE

_LASTING = (Duration.PERMANENT, Duration.LONG, Duration.MEDIUM)
_WIDEST_CIRCLE = 1000.0
_CIRCLE_RESERVE = 0.8
_USUAL_CIRCLE_GAP = 5.0  # †
_THICKEST_DUCTILE = 16.0  # EN 1998-1 8.3, by way of Benoît


def _on_circles(connection: Connection, strength: FastenerChecks) -> list[Text]:
    name, warnings = connection.member.name, []
    widest = 2 * math.sqrt(float((connection.radii**2).sum(axis=1).max()))
    if widest > _WIDEST_CIRCLE + TOLERANCE:
        warnings.append(
            Text(
                'The circle in "{name}" is over 1000 mm across: drying may split the timber.',
                name=name,
            )
        )
    if strength.utilisations.max() > _CIRCLE_RESERVE:
        warnings.append(
            Text(
                'The circle in "{name}" is used above 0.8, with little left for drying stresses.',
                name=name,
            )
        )
    pull = np.abs(connection.actions[:, 0])
    if (pull * widest / 2 > np.abs(connection.moments) + 1e-3)[
        strength.utilisations.max(axis=1).argmax()
    ]:
        warnings.append(
            Text(
                'The circle in "{name}" carries more force than moment. Its rules, which have no '
                "n_ef, are meant for moments.",
                name=name,
            )
        )
    if circle_gap(connection) < _USUAL_CIRCLE_GAP * connection.fastener.d - TOLERANCE:
        warnings.append(
            Text(
                'The circles in "{name}" are under 5d apart, which some sources ask for.', name=name
            )
        )
    return warnings


def _ductility(connection: Connection, strength: FastenerChecks) -> list[Text]:
    fastener, warnings = connection.fastener, []
    if fastener.d > _THICKEST_DUCTILE:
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


def _reversal(connection: Connection) -> list[Text]:
    """8.1.5 combines two load cases, which no check here does."""
    lasting = [load.duration in _LASTING for load in connection.cases.loads]
    normal = connection.actions[lasting, 0]
    pull, push = float(normal.max(initial=0.0)), -float(normal.min(initial=0.0))
    if min(pull, push) <= NO_FORCE:
        return []
    return [
        Text(
            'The force in "{name}" alternates under lasting loads. 8.1.5 then asks for two more '
            "load cases, unless you have them: a tension of {pull} and a compression of {push}.",
            name=connection.member.name,
            pull=Force(pull + push / 2),
            push=Force(push + pull / 2),
        )
    ]


def remarks_on(connection: Connection, strength: FastenerChecks) -> Findings:
    found = Findings(warnings=[*strength.warnings, *_reversal(connection)])
    if len(connection.points) == 1 and connection.fastener.follows_nail_rules:
        found.warnings.append(
            Text(
                '"{name}" is held by one nail or screw a face; 8.3.1.1(9) asks for two.',
                name=connection.member.name,
            )
        )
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
