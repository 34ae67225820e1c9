"""What makes one gusset better than another, and an estimate of it for thousands of layouts."""

import math
from collections.abc import Sequence

import numpy as np

from core.checks.plate.outline import margins, plate_region
from core.model import Basis, Joint, Plate
from core.shapes.plate import Flank, flanks
from core.sizing.fewest.candidates import Candidates
from core.statics.connections import connections_of
from geometry.arrays import TOLERANCE, Floats, left_of
from geometry.frames import Frame, direction

# What each must save, as a share of the area. They were set by eye on ordinary joints.
_PER_CUT, _PER_SHARP_CORNER, _OFF_THE_ROOF_LINE = 0.05, 0.2, 0.4
_SHARP = math.cos(math.radians(80))
_SEAT = 0.5
"""Depths of a member along which a gusset follows its outer flank, to be lined up by it."""


def _unseated(flank: Flank, length: Floats | float) -> Floats:
    short = np.maximum(1 - length / (_SEAT * flank.member.depth), 0.0)
    return np.asarray(_OFF_THE_ROOF_LINE * flank.outer * short)


def worth(joint: Joint, basis: Basis) -> float | None:
    """The automatic gusset's area, if there is one, and more for what a carpenter avoids.

    That is many cuts, sharp tips, and no side to line up with the timber.
    """
    plate, members = joint.plate, joint.members
    to_plate = [c for c in connections_of(joint, basis) if isinstance(c.other, Plate)]
    sides = plate_region(plate, members, to_plate) if plate and plate.outline is None else None
    if plate is None or sides is None:
        return None
    turns = (sides.tangents * np.roll(sides.tangents, 1, axis=0)).sum(axis=1)
    factor = 1 + _PER_CUT * len(turns) + _PER_SHARP_CORNER * (turns < -_SHARP).sum()
    for flank in flanks(members):
        normal = direction(flank.angle - plate.grain)
        flush = (sides.outward @ normal > 0.999) & (
            sides.starts @ normal > flank.offset - TOLERANCE
        )
        factor += _unseated(flank, sides.lengths[flush].sum())
    return float(sides.polygon.area * factor)


class GussetEstimate:
    """Each of the candidates with the other fasteners of `joint`, where their own groups are empty.

    `copies` are the frames of the members that take the layout, each with its factor on v. Where
    there is no gusset to shrink, the area is that of the fasteners' own patch of timber.
    """

    def __init__(
        self, candidates: Candidates, joint: Joint, copies: Sequence[tuple[Frame, int]]
    ) -> None:
        self._candidates, problem, plate = candidates, candidates.problem, joint.plate
        follows = plate is not None and plate.outline is None and problem.groups.group.to is None
        members = joint.members if follows else (problem.member,)
        turns = (member.angle + 90 * quarter for member in members for quarter in range(4))
        angles = dict.fromkeys(round(turn % 360, 6) % 360 for turn in turns)
        normals = self._normals = np.array([direction(angle) for angle in angles])
        self._copies = copies if follows else copies[:1]
        far = problem.probes[-1].far
        self._margin = margins(far, far.frame.to_local(normals))[:, :1]
        placed = [
            joint.member(group.member).frame.to_global(group.points)
            for group in joint.groups
            if follows and group.to is None and group.count
        ]
        # The first layout has only the node to keep close to.
        others = np.concatenate(placed) if placed else np.zeros((int(follows), 2))
        self._others = (normals @ others.T).max(axis=1, keepdims=True, initial=-np.inf)
        self._flanks = [
            (flank, int(np.argmax(normals @ direction(flank.angle))))
            for flank in (flanks(joint.members) if follows else ())
        ]
        self._areas = np.zeros(0)

    def _side_lengths(self, offsets: Floats) -> Floats:
        """Of the outlines inside the lines p·normal = offset; both are (normals, layouts)."""
        rise, lean = left_of(self._normals) @ self._normals.T, self._normals @ self._normals.T
        lengths = np.empty_like(offsets)
        for side, slope in enumerate(rise):
            beyond = offsets - lean[side, :, None] * offsets[side]
            ahead, behind = slope > 1e-9, slope < -1e-9
            end = (beyond[ahead] / slope[ahead, None]).min(axis=0)
            lengths[side] = end - (beyond[behind] / slope[behind, None]).max(axis=0)
        return np.maximum(lengths, 0.0)

    def _estimate(self, layouts: Floats) -> Floats:
        """The outline runs out to the roof line, and often to any other flank that is near."""
        tight = self._others
        for frame, flip in self._copies:
            normals = frame.to_local(self._normals) * (1, flip)
            tight = np.maximum(tight, (normals @ layouts.transpose(1, 2, 0)).max(axis=0))
        tight = tight + self._margin
        full = tight.copy()
        for flank, side in self._flanks:
            gap = flank.offset - full[side]
            full[side, (gap > 0) & (flank.outer | (gap <= flank.member.depth / 2))] = flank.offset
        lengths = self._side_lengths(full)
        area = (full * lengths + tight * self._side_lengths(tight)).sum(axis=0) / 4
        factor = 1 + sum(_unseated(flank, lengths[side]) for flank, side in self._flanks)
        return np.asarray(area * factor)

    def areas(self) -> Floats:
        """For each layout now among the candidates; infinite for those that fail the screen."""
        known = len(self._areas)
        if known < len(self._candidates):
            passing = self._candidates.used[known:] <= 1
            areas = np.full(len(passing), np.inf)
            areas[passing] = self._estimate(self._candidates.layouts[known:][passing]).round(3)
            self._areas = np.append(self._areas, areas)
        return self._areas
