"""Which load cases of a connection oppose each other, so that 8.1.5 applies to them."""

from collections.abc import Iterator

import numpy as np

from core.checks.records import per_connection
from core.eurocode.fasteners.alternating import alternating_force, is_lasting
from core.model import Member
from core.statics.connections import Connection
from geometry.arrays import TOLERANCE, Floats, Ints
from geometry.frames import Frame

_FEW_CASES = 10
"""Lasting cases up to which every pair is checked. That is at most 90 pairs."""
_FEW_TO_PAIR = 32
"""Cases of one sign up to which pairing them all is quicker than finding the outermost first."""
_ROUNDING = 1e-6
"""The share of a force below which one of its components has no sign."""
_HULL_PRECISION = "W5e-5"
"""Qhull's option to drop a corner that stands out by less than that share of the hull's radius.

It bounds the work where hundreds of cases turn through every direction, for an error of 0.01%.
"""


def _signs(connection: Connection) -> Floats:
    """(cases, components): of the moment, and of the force along and across each timber's grain."""
    forces = connection.actions[:, :2]
    size = np.hypot(forces[:, :1], forces[:, 1:])
    if isinstance(connection.other, Member):
        turn = Frame(connection.member.angle - connection.other.angle)
        forces = np.hstack([forces, turn.to_global(forces)])
    moments = connection.moments[:, None]
    return np.hstack(
        [
            np.sign(forces) * (np.abs(forces) > _ROUNDING * size),
            np.sign(moments) * (np.abs(moments) > TOLERANCE * size + 1e-3),
        ]
    )


def _reversals(signs: Floats, cases: Ints) -> Iterator[tuple[Ints, Ints]]:
    """For each component, and each way round: the cases of one sign, and those of the other."""
    for component in signs[cases].T:
        positive, negative = cases[component > 0], cases[component < 0]
        if len(positive) and len(negative):
            yield positive, negative
            yield negative, positive


def _every_pair(first: Ints, second: Ints) -> Ints:
    return np.column_stack([np.repeat(first, len(second)), np.tile(second, len(first))])


def _outermost(actions: Floats) -> Ints:
    """The corners of the convex hull of (n, 3) actions. No mean of others can govern."""
    from scipy.spatial import ConvexHull  # It is slow to import, and seldom needed.

    scaled = actions / np.maximum(np.abs(actions).max(axis=0), 1e-3)
    axes, spreads, _ = np.linalg.svd(scaled - scaled.mean(axis=0), full_matrices=False)
    # Actions often lie on a line or in a plane, where a hull in space would be flat.
    points = axes[:, : max(int((spreads > _ROUNDING).sum()), 1)]
    if points.shape[1] == 1:
        return np.unique([points.argmin(), points.argmax()])
    points = points / np.abs(points).max()
    return np.asarray(ConvexHull(points, qhull_options=f"QJ {_HULL_PRECISION}").vertices)


def _worth_pairing(cases: Ints, actions: Floats) -> Ints:
    return cases if len(cases) <= _FEW_TO_PAIR else cases[_outermost(actions[cases])]


def _worst_pairs(connection: Connection, reversals: list[tuple[Ints, Ints]]) -> Ints:
    """Only the pairs that can govern, so that the work grows with the cases, not their square."""
    actions, loads = connection.actions, connection.cases.loads
    kinds = [(load.duration, load.accidental) for load in loads]
    opposing = [_worth_pairing(others, actions) for _, others in reversals]
    kept = []
    # Cases compare by their forces alone only if they have the same k_mod and γ_M.
    for kind in dict.fromkeys(kinds):
        is_alike, candidates = np.array([each == kind for each in kinds]), []
        for (own, _), others in zip(reversals, opposing, strict=True):
            if len(alike := own[is_alike[own]]):
                candidates.append(_every_pair(_worth_pairing(alike, actions), others))
        if candidates:
            codes = np.unique(np.vstack(candidates) @ (len(loads), 1))
            pairs = np.column_stack(np.divmod(codes, len(loads)))
            combined = alternating_force(actions[pairs[:, 0]], actions[pairs[:, 1]])
            kept.append(pairs[_outermost(combined)])
    return np.vstack(kept)


@per_connection
def opposed_pairs(connection: Connection) -> Ints:
    """(pairs, 2): a lasting case, and another in which N, V or the moment has the opposite sign."""
    lasting = np.flatnonzero([is_lasting(load.duration) for load in connection.cases.loads])
    reversals = list(_reversals(_signs(connection), lasting)) if len(lasting) > 1 else []
    if not reversals:
        return np.zeros((0, 2), dtype=np.intp)
    if len(lasting) > _FEW_CASES:
        return _worst_pairs(connection, reversals)
    return np.unique(np.vstack([_every_pair(*cases) for cases in reversals]), axis=0)


def with_alternating(connection: Connection) -> tuple[Floats, Ints]:
    """The actions of the cases, then of the pairs; and for each, the case whose k_mod it takes."""
    own, opposing = opposed_pairs(connection).T
    actions = connection.actions
    combined = alternating_force(actions[own], actions[opposing])
    return np.vstack([actions, combined]), np.concatenate([np.arange(len(actions)), own])
