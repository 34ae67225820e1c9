"""The buckling lengths of the bars in the truss's plane."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, eigsh

from core.model import Bar, Truss
from core.truss.frame.analysis import Analysis
from core.truss.frame.links import Restraint, link_matrix
from core.truss.frame.mechanism import free_motion
from geometry.arrays import Floats

_BOWING = math.pi**2 / 12
"""Straight spans overrate a critical load by at most 12 / π², since real ones also bow."""
_IN_LINE = math.sin(math.radians(10))
_STIFF_ENOUGH = 100.0
"""The critical load factor beyond which sway changes no utilisation by more than about 0.02."""


def _is_held(truss: Truss, node: str) -> bool:
    return len(truss.bars_at[node]) > 1 or truss.node(node).support is not None


def held_stretches(truss: Truss, bar: Bar) -> Iterator[tuple[int, int]]:
    """Each stretch that no bar or support holds between its ends, as the indices of two nodes."""
    last = len(bar.nodes) - 1
    return pairwise(
        i for i, node in enumerate(bar.nodes) if i in (0, last) or _is_held(truss, node)
    )


def _is_splice(truss: Truss, node: str) -> bool:
    """Whether its bars are so nearly in line that only their bending holds it across that line."""
    (cos, sin), *others = (truss.axes[bar.name].direction for bar in truss.bars_at[node])
    in_line = all(abs(cos * y - sin * x) < _IN_LINE for x, y in others)
    return in_line and truss.node(node).support is None


def is_triangulated(analysis: Analysis) -> bool:
    """Whether it would stand with a hinge at both ends of every span."""
    truss = analysis.truss
    if any(_is_splice(truss, node.name) for node in truss.nodes):
        return False
    first = {node.name: 2 * index for index, node in enumerate(truss.nodes)}
    rows = [
        [
            (first[one], truss.axes[bar.name].direction, -1),
            (first[other], truss.axes[bar.name].direction, 1),
        ]
        for bar in truss.bars
        for one, other in pairwise(bar.nodes)
    ]
    held = (link for link in analysis.frame.links if link.other is None)
    rows += [[(first[link.node], link.direction[:2], 1)] for link in held]
    entries = [
        (sign * direction[axis], number, column + axis)
        for number, row in enumerate(rows)
        for column, direction, sign in row
        for axis in (0, 1)
    ]
    values, numbers, columns = zip(*entries, strict=True)
    stretches = sparse.csr_array((values, (numbers, columns)), shape=(len(rows), 2 * len(first)))
    return free_motion(stretches) is None


def sway_factor(analysis: Analysis, thrusts: dict[str, Floats]) -> float:
    """By which the spans' greatest thrusts, all at once and with no pull to help, make it sway."""
    frame, truss = analysis.frame, analysis.truss
    starts, ends, softness = [], [], []
    for bar in truss.bars:
        axis = truss.axes[bar.name]
        across = (-axis.direction[1], axis.direction[0], 0.0)
        links = [
            Restraint(n, bar.name, None, axis.point(s), across)
            for n, s in zip(bar.nodes, axis.stations, strict=True)
        ]
        starts += links[:-1]
        ends += links[1:]
        softness += (thrusts[bar.name] / np.diff(axis.stations)).tolist()
    if not any(softness):
        return math.inf
    drifts = link_matrix(ends, frame.node_anchor, frame.size)
    drifts = drifts - link_matrix(starts, frame.node_anchor, frame.size)
    leaning = sparse.diags_array(np.sqrt(softness)) @ drifts

    def amplified(drift: Floats) -> Floats:
        moved = analysis.ultimate_solver.solve((leaning.T @ drift.ravel())[None])[0, : frame.size]
        result: Floats = leaning @ moved
        return result

    start = np.random.default_rng(0).normal(size=len(softness))
    first = amplified(start)
    if len(softness) == 1 or not first.any():
        largest = float(first[0] / start[0])
    else:
        operator = LinearOperator((len(softness), len(softness)), matvec=amplified, dtype=float)
        largest = float(eigsh(operator, k=1, v0=start, tol=1e-9, return_eigenvectors=False)[0])
    return _BOWING / largest if largest > 0 else math.inf


def buckling_lengths(analysis: Analysis, thrusts: dict[str, Floats]) -> dict[str, Floats]:
    """By bar, for each span, from its greatest thrust in N.

    It is the distance between the nodes that hold the bar, or twice a free end's. In a frame
    that stands by bending, it is at least the length that the frame's own sway gives.
    """
    truss = analysis.truss
    factor = math.inf if is_triangulated(analysis) else sway_factor(analysis, thrusts)
    found = {}
    for bar in truss.bars:
        stations, lengths = truss.axes[bar.name].stations, np.zeros(len(bar.nodes) - 1)
        for start, end in held_stretches(truss, bar):
            both_held = _is_held(truss, bar.nodes[start]) and _is_held(truss, bar.nodes[end])
            lengths[start:end] = (stations[end] - stations[start]) * (1 if both_held else 2)
        if factor < _STIFF_ENOUGH:
            critical = factor * np.where(thrusts[bar.name] > 1, thrusts[bar.name], np.inf)
            lengths = np.maximum(
                lengths, math.pi * np.sqrt(bar.grade.E0mean * bar.inertia / critical)
            )
        found[bar.name] = (
            np.full_like(lengths, bar.buckling_length) if bar.buckling_length else lengths
        )
    return found
