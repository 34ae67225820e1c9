"""What a gusset must hold, and so how far it must reach in each direction."""

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from core.checks.plate.outline import margins
from core.eurocode.fasteners.distances import DistanceTable
from core.model import PLATE, Basis, Joint
from core.sizing.layouts.outer_lines import flanks_of
from core.sizing.workshop.gusset.sawing import SawCut
from core.sizing.workshop.mirror import Mirror, same_direction
from core.sizing.workshop.seat import runs_past, seat_on
from core.statics.connections import Connection, Side, connections_of
from geometry.arrays import TOLERANCE, Floats
from geometry.frames import angle_of, direction
from geometry.region import AXES

_ROUND_A_PIN = 2.0
"""Hole diameters of plate about a pin's centre. EN 1993-1-8 table 3.9, type B, asks for 1.6."""
_FLATTEST_TAPER = 60
"""Degrees. A plate that would spread from its weld more flatly than this is left square."""
_NEARLY_FLUSH = 10.0
"""A side that would stop this many millimetres short of a flank goes out to it."""


def _safe_margin(side: Side, normal: Floats) -> float:
    """From a fastener to a side of the plate, for a force in any direction."""
    rules = side.rules
    if isinstance(rules, DistanceTable):
        rays = np.repeat([max(rules.a3t.most, rules.a3c.most), rules.a4t.most], 2)
        return max(float((AXES @ normal * rays).max()), rules.a4c.most)
    return float(margins(side, normal[None]).max()) if side.ply.is_steel else rules.reach


def _covered(connection: Connection, every: Sequence[Connection], cover: float) -> Floats:
    """In (x, y): the corners of the length of member that the gusset covers at one group."""
    member, (u, v) = connection.member, connection.points.T
    others = [c.member.frame.to_global(c.points) for c in every if c.member is not member]
    if others and runs_past(member):
        u = np.append(u, seat_on(member, np.vstack(others)))
    if runs_past(member) and not member.through:
        cover = 1.0  # At a heel the roof line takes a corner off it.
    half = cover * member.depth / 2
    # A group that is off the axis takes its share of the depth along with it.
    spare = member.depth / 2 - half
    middle = member.offset + np.clip((v.min() + v.max()) / 2 - member.offset, -spare, spare)
    corners = [(end, middle + side) for end in (u.min(), u.max()) for side in (-half, half)]
    return member.frame.to_global(corners)


class Reach:
    """The gusset holds each fastener with its distance to the edge and its tolerance, covers the
    share `cover` of each member's depth at its group, and reaches whatever holds or loads it.

    `extra` is added all round, but never past the roof line.
    """

    def __init__(
        self, joint: Joint, basis: Basis, mirrors: Sequence[Mirror], cover: float, extra: float
    ) -> None:
        self.mirrors, self._extra, self._rules = mirrors, extra, basis.sizing
        self._flanks = flanks_of(joint)
        self._connections = [c for c in connections_of(joint, basis) if c.far.part == PLATE]
        self._covered = np.vstack(
            [_covered(c, self._connections, cover) for c in self._connections]
        )
        self._held = list(self._held_points(joint))
        self._cuts: dict[float, SawCut] = {}
        self.weld: float | None = None
        """The direction of the outward normal of the side that is welded."""
        self._weld_offset, self._weld_ends = 0.0, np.zeros((0, 2))
        if joint.support and joint.support.weld:
            start, end = self._weld_ends = np.array(joint.support.weld.line)
            normal = direction(angle_of(end - start) + 90)
            normal *= math.copysign(1, (start - self._covered.mean(axis=0)) @ normal)
            self.weld, self._weld_offset = angle_of(normal), float(start @ normal)

    def _held_points(self, joint: Joint) -> Iterator[tuple[Floats, float]]:
        """Places that the plate must include, each with the radius of plate about it.

        One that no support holds covers the node, and with it the cuts between the members.
        """
        support, edge = joint.support, self._connections[0].far.rules.reach
        if support and support.on == PLATE:
            if support.weld:
                yield from ((np.array(end), 0.0) for end in support.weld.line)
            else:
                radius = _ROUND_A_PIN * support.pin.hole_diameter if support.pin else 0.0
                yield np.array(support.at), radius
        else:
            yield np.zeros(2), edge
        loaded = {each.at for load in joint.loads for each in load.applied if each.on == PLATE}
        yield from ((np.array(at), edge) for at in sorted(loaded))

    def _needs(self, angle: float) -> tuple[float, float]:
        """The offset that the present forces need, and the offset that is wanted."""
        normal = direction(angle)
        least = max((float(at @ normal) + radius for at, radius in self._held), default=-math.inf)
        wanted = max(least, float((self._covered @ normal).max()))
        on_a_flank = any(same_direction(flank.angle, angle) for flank in self._flanks)
        for connection in self._connections:
            side = connection.far
            local = side.frame.to_local(normal)
            heights = side.points @ local + self._rules.tolerance_of(connection.fastener)
            safe = float(heights.max()) + _safe_margin(side, local)
            needed = float((heights + margins(side, local[None])[0]).max()) if on_a_flank else safe
            least, wanted = max(least, needed), max(wanted, safe)
        return least, wanted + self._extra

    def cut(self, angle: float) -> SawCut:
        """The side whose outward normal is at that angle."""
        angle = round(angle % 360, 6) % 360
        if angle not in self._cuts:
            self._cuts[angle] = self._cut(angle)
        return self._cuts[angle]

    def _cut(self, angle: float) -> SawCut:
        images = [angle]
        for mirror in self.mirrors:
            images += [2 * mirror.angle - each for each in images]
        least, wanted = map(max, zip(*map(self._needs, images), strict=True))
        welded = self.weld is not None and same_direction(angle, self.weld)
        if welded and least <= self._weld_offset + TOLERANCE:
            return SawCut(angle, self._weld_offset, self._weld_offset, flush=True, firm=True)
        along = [flank for flank in self._flanks if same_direction(flank.angle, angle)]
        roof = max((flank.offset for flank in along if flank.outer), default=-math.inf)
        if least <= roof + TOLERANCE and wanted > roof - _NEARLY_FLUSH:
            return SawCut(angle, roof, least, flush=True, firm=True)
        for offset in sorted(flank.offset for flank in along):
            if offset - _NEARLY_FLUSH < wanted <= offset + TOLERANCE:
                return SawCut(angle, offset, least, flush=True)
        return SawCut(angle, wanted, wanted)

    @cached_property
    def firm_cuts(self) -> list[SawCut]:
        """Along the weld, and along each roof line that the fasteners let the gusset stay under."""
        cuts = [] if self.weld is None else [self.cut(self.weld)]
        for flank in self._flanks:
            if flank.outer and flank.member.far_depth is None:
                cut = self.cut(flank.angle)
                if cut.offset < flank.offset:
                    cut = SawCut(cut.angle, flank.offset, cut.least, flush=True, firm=True)
                cuts.append(cut)
        return [cut for cut in cuts if cut.firm]

    def tapers(self) -> Iterator[SawCut]:
        """From each end of a weld out to a plate that is wider than the weld is long."""
        if self.weld is None:
            return
        for way in (1, -1):
            sideways = self.weld + 90 * way
            end = max(self._weld_ends, key=lambda end: float(end @ direction(sideways)))
            if self.cut(sideways).offset > end @ direction(sideways) + _NEARLY_FLUSH:
                cuts = (self.cut(sideways - way * turn) for turn in range(2, _FLATTEST_TAPER, 2))
                clear = (c for c in cuts if c.offset <= end @ direction(c.angle) + TOLERANCE)
                yield from itertools.islice(clear, 1)
