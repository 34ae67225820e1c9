"""Follows the curve in steps that are short where it bends and long where it is straight."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from core.simulation.beams.links import Link
from core.simulation.newton import CurvePoint, Equations
from geometry.arrays import Floats

_FIRST_STEP = 0.05
_SHORTEST_STEP = 2e-3
_STEPS_AT_LEAST = 4
_MAX_SOLUTIONS = 2000
_SMALL_LOAD = 0.1
"""Of the estimated capacity: below it, errors are measured against it and not against the load."""


@dataclass(frozen=True, eq=False)
class Path:
    """`slips` are (states, links): the mean slip of each link's fasteners."""

    states: list[CurvePoint]
    slips: Floats
    converged: bool


def _slip_gauges(links: tuple[Link, ...]) -> Floats:
    """(links, unknowns): turns rigid motions into each link's mean slip."""
    gauges = np.zeros((len(links), sum(len(link.points) for link in links)), dtype=np.complex128)
    start = 0
    for gauge, link in zip(gauges, links, strict=True):
        gauge[start : start + len(link.points)] = link.shares / (link.effort or 1.0)
        start += len(link.points)
    return gauges.view(np.float64)


def _slope(start: CurvePoint, end: CurvePoint) -> float:
    return (end.factor - start.factor) / (end.control - start.control)


def _error_by_rates(
    start: tuple[CurvePoint, CurvePoint], end: tuple[CurvePoint, CurvePoint]
) -> float:
    """How far the load may stray from the straight line between two states."""
    chord = _slope(start[0], end[0])
    first, last = abs(start[1].factor - chord), abs(end[1].factor - chord)
    height = max(first * last / (first + last + 1e-300), (first + last) / 8)
    return height * (end[0].control - start[0].control)


def _error_by_history(before: CurvePoint, start: CurvePoint, end: CurvePoint) -> float:
    """The same from the step before, since rates leave softening out."""
    bend = abs(_slope(before, start) - _slope(start, end))
    return bend * (end.control - start.control) ** 2 / (end.control - before.control) / 2


def follow(
    equations: Equations,
    links: tuple[Link, ...],
    limit: float,
    capacity: float,
    tolerance: float,
    reached: Callable[[float], None],
) -> Path:
    """Until a link has slipped by `limit`, keeping straight lines within `tolerance` of the curve.

    `capacity` is an estimate of the largest load factor. `reached` hears of the slip so far.
    """
    gauges, small = _slip_gauges(links), _SMALL_LOAD * capacity

    def solve(guess: CurvePoint) -> tuple[CurvePoint, CurvePoint] | None:
        least_work = small * equations.effort * max(guess.control, _FIRST_STEP)
        return equations.solve(guess, least_work, tolerance**2 / 20)

    rest, soften = equations.at_rest(), equations.fasteners.springs.soften
    last = solve(rest)
    states, step, slip = [rest], max(_FIRST_STEP, tolerance * limit), 0.0
    ahead: list[tuple[CurvePoint, CurvePoint]] = []
    for _ in range(_MAX_SOLUTIONS):
        if last is None or slip >= limit or step < _SHORTEST_STEP / 4:
            break
        reached(slip)
        if not ahead:
            rates = gauges @ last[1].rigid
            room = ((limit - gauges @ last[0].rigid) / np.maximum(rates, 1e-9)).min()
            step = min(step, limit / _STEPS_AT_LEAST / rates.max(), 1.01 * room + _SHORTEST_STEP)
            if (found := solve(last[0].moved(last[1], step))) is None:
                step /= 4
                continue
            ahead.append(found)
        step = ahead[-1][0].control - last[0].control
        allowed = tolerance * max(small, (last[0].factor + ahead[-1][0].factor) / 2)
        if soften and len(states) > 1:
            error = _error_by_history(states[-2], last[0], ahead[-1][0]) / allowed
        else:
            error = _error_by_rates(last, ahead[-1]) / allowed
        # Forces do not depend on the path, so a step too long is kept and its middle filled in.
        too_long = error > 1 and step > _SHORTEST_STEP
        if too_long and (middle := solve(last[0].towards(ahead[-1][0], 0.5))):
            ahead.append(middle)
            continue
        last = ahead.pop()
        if soften:
            last = last[0], rest.moved(last[0].moved(states[-1], -1.0), 1 / step)
        states.append(last[0])
        slip = float((gauges @ last[0].rigid).max())
        step *= min(max(0.8 / math.sqrt(error + 1e-9), 1.0), 3.0)
    if slip >= limit:
        before, after = (gauges @ state.rigid for state in states[-2:])
        share = ((limit - before) / np.maximum(after - before, 1e-12)).min()
        states[-1] = states[-2].towards(states[-1], share)
    slips = np.array([state.rigid for state in states]) @ gauges.T
    return Path(states, np.where(abs(slips - limit) < 1e-9, limit, slips), slip >= limit)
