"""The steps in a member's depth, from whose inner corner a crack can run along the grain."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.shapes.members import MemberShape
from geometry.arrays import TOLERANCE, Floats


@dataclass(frozen=True)
class DepthStep:
    """In (u, v). The depth grows by `rise` over `run`, on the +v edge if `edge` is 1.

    `deeper` is 1 if the full depth lies towards +u from the corner, and −1 if towards −u.
    """

    u: float
    v: float
    edge: float
    deeper: float
    rise: float
    run: float


def _climbing(corner: Floats, onward: Floats, edge: float, deeper: float) -> Iterator[DepthStep]:
    """Follow the outline for as long as it stays above a corner.

    A rounded notch has many sides, and one that is cut in stairs has treads between its risers.
    """
    highest = TOLERANCE
    for point in onward:
        rise = (point[1] - corner[1]) * edge
        if rise <= 0:
            return
        if rise > highest:
            highest, run = rise, max((point[0] - corner[0]) * deeper, 0.0)
            yield DepthStep(corner[0], corner[1], edge, deeper, rise, run)


def depth_steps(shape: MemberShape) -> Iterator[DepthStep]:
    """Every way up from each inward corner. Where a taper is taken to stop is no corner."""
    body, drawn = shape.body, shape.member.outline is not None
    for side in np.flatnonzero(body.reflex).tolist():
        corner = body.ends[side]
        if not drawn and np.abs(shape.stock.ends - corner).sum(axis=1).min() < TOLERANCE:
            continue
        ring = np.roll(body.ends, -side, axis=0)[1:]
        # The outline runs anticlockwise: towards +u along the −v edge, and back along the +v edge.
        before, after = body.outward[side], body.outward[(side + 1) % len(body.ends)]
        for onward, way, floor in ((ring, 1.0, before), (ring[::-1], -1.0, after)):
            if abs(floor[1]) > 1e-9:
                edge = float(np.sign(floor[1]))
                yield from _climbing(corner, onward, edge, -edge * way)
