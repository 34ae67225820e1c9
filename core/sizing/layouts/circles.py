"""When a group is laid out on circles, and how many fasteners a circle takes."""

import math

import numpy as np

from core.sizing.layouts.problem import LayoutProblem
from geometry.arrays import TOLERANCE


def most_on(diameter: float, chord: float) -> int:
    """The fasteners that a circle takes, with neighbours at least `chord` apart."""
    if diameter < chord:
        return 0
    return math.floor(math.pi / math.asin((chord - TOLERANCE / 2) / diameter))


def must_take_circles(problem: LayoutProblem) -> bool:
    """A group that has circles keeps them, and so does one that joins circles that stay."""
    joins_circles = bool(len(problem.fixed)) and problem.model.on_circles
    return len(problem.groups.indices) <= 2 and (bool(problem.groups.circles) or joins_circles)


def may_take_circles(problem: LayoutProblem) -> bool:
    """Bolts between two members, under a moment that outweighs their forces."""
    moment = np.abs(problem.actions[:, 2]).max()
    dominant = moment > problem.sliding.sizes.max() * problem.member.depth / 2
    alone = len(problem.groups.indices) == 1 and not len(problem.fixed)
    return bool(dominant and alone and problem.groups.group.to and problem.fastener.goes_through)
