"""An estimate of the automatic gusset's area, for thousands of layouts at once."""

from collections.abc import Sequence

import numpy as np

from core.checks.plate_outline import flanks, margins
from core.model import Joint
from core.sizing.pool import Pool
from geometry.arrays import Floats, left_of
from geometry.frames import Frame, direction


def _enclosed(normals: Floats, offsets: Floats) -> Floats:
    """The area inside the lines p·normal = offset, for each row of offsets."""
    rise, lean = left_of(normals) @ normals.T, normals @ normals.T
    area = np.zeros(len(offsets))
    for side in range(len(normals)):
        crossing = np.abs(rise[side]) > 1e-9
        slope = rise[side, crossing]
        stops = (offsets[:, crossing] - offsets[:, [side]] * lean[side, crossing]) / slope
        length = stops[:, slope > 0].min(axis=1) - stops[:, slope < 0].max(axis=1)
        area += offsets[:, side] * np.maximum(length, 0.0) / 2
    return area


class GussetEstimate:
    """Each layout of a pool with the other fasteners of `joint`, which has the pool's groups empty.

    `copies` are the frames of the members that take the layout, each with its factor on v. Where
    there is no gusset to shrink, the area is that of the fasteners' own patch of timber.
    """

    def __init__(self, pool: Pool, joint: Joint, copies: Sequence[tuple[Frame, int]]) -> None:
        self._pool, site, plate = pool, pool.site, joint.plate
        follows = plate is not None and plate.outline is None and site.slot.group.to is None
        members = joint.members if follows else (site.member,)
        turns = (member.angle + 90 * quarter for member in members for quarter in range(4))
        angles = list(dict.fromkeys(round(turn % 360, 6) % 360 for turn in turns))
        self._normals = np.array([direction(angle) for angle in angles])
        self._copies = copies if follows else copies[:1]
        far = site.probes[-1].far
        self._margin = margins(far, far.frame.to_local(self._normals))[:, 0]
        self._others = np.full(len(angles), -np.inf)
        for group in joint.groups if follows else ():
            if group.to is None and group.count:
                points = joint.member(group.member).frame.to_global(group.points)
                reach = (points @ self._normals.T).max(axis=0) + self._margin
                self._others = np.maximum(self._others, reach)
        for flank in flanks(joint.members) if follows else ():
            if flank.outer:
                side = np.argmax(self._normals @ direction(flank.angle))
                self._others[side] = max(self._others[side], flank.offset)
        self._areas = np.zeros(0)

    def areas(self) -> Floats:
        """For each layout now in the pool."""
        layouts = self._pool.layouts[len(self._areas) :]
        areas = np.full(len(layouts), np.inf)
        passing = self._pool.used[len(self._areas) :] <= 1
        offsets = np.tile(self._others, (int(passing.sum()), 1))
        for frame, flip in self._copies:
            heights = layouts[passing] @ (frame.to_local(self._normals) * (1, flip)).T
            offsets = np.maximum(offsets, heights.max(axis=1) + self._margin)
        areas[passing] = _enclosed(self._normals, offsets).round(3)
        self._areas = np.append(self._areas, areas)
        return self._areas
