"""The large joints of the benchmarks."""

import math
import random
from dataclasses import replace

from core.model import Duration, Eccentricity, Forces, Grid, Load
from tests.joints import NAIL, knee, splice


def _scattered(joint, cases, forces):
    rng = random.Random(1)
    durations = list(Duration)
    loads = tuple(
        Load(f"case {i + 1}", durations[i % 5], forces(*(rng.uniform(-1, 1) for _ in range(3))))
        for i in range(cases)
    )
    return replace(joint, loads=loads)


def large_splice(count, cases):
    """Two nailed groups, `count` nails in all, under oblique forces and moments."""
    rows = {200: 10, 2000: 25}.get(count, round(math.sqrt(count / 2)))
    per_row = count // 2 // rows
    length = 45 * per_row
    grid = Grid(rows, per_row, 45, 20, (length / 2 + 50, 0))
    joint = splice(NAIL, grid, depth=20 * rows + 60, length=length + 300)

    def forces(n, v, m):
        normal, shear, moment = n * 25_000, v * 5000, m * 6e5
        return Forces("right", normal, shear, moment), Forces("left", normal, shear, -moment)

    return replace(_scattered(joint, cases, forces), eccentricity=Eccentricity.INCLUDED)


def knee_28(cases):
    def forces(n, v, m):
        return (Forces("column", n * 60_000, v * 30_000, m * 80e6),)

    return _scattered(knee((640, 16), (480, 12)), cases, forces)
