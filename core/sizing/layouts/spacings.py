"""What the rows of a grid must keep to, and the lines that they may follow, in either style."""

import math

import numpy as np

from core.eurocode import steel
from core.eurocode.fasteners.shank import steel_hole
from core.sizing.layouts.problem import LayoutProblem

CROSSING = 0.25
"""The sine of the angle from which two lines cross. At less, about 15°, they run side by side."""


def pitch_in_steel(problem: LayoutProblem) -> float:
    """The least distance between two holes in the plate, if it is of steel."""
    return (
        steel.LEAST_PITCH * steel_hole(problem.fastener) if problem.model.stack.has_steel else 0.0
    )


def slopes(problem: LayoutProblem) -> list[float]:
    """du/dv of the lines across the rows: square first, then along each cut or lapped member."""
    member, joint = problem.member, problem.joint
    hosts = [*member.butts, *filter(None, [problem.groups.group.to])]
    angles = [joint.member(host).angle - member.angle for host in hosts] + [90 + member.end_cut]
    crossing = (angle for angle in np.radians(angles) if abs(math.sin(angle)) > CROSSING)
    return list(dict.fromkeys([0.0, *(round(1 / math.tan(angle), 6) for angle in crossing)]))
