"""The compressed edges of the plate's strips and cuts, and the lengths over which they are free."""

import numpy as np

from core.checks.plate.cuts import Cuts, GrossSections, WhitmoreStrips
from core.checks.plate.sources import ON_THE_PLATE, SourceRole
from core.eurocode import whitmore
from geometry.arrays import Flags, Floats, Ints
from geometry.necks import Paths
from geometry.region import FAR

_NOTHING = 1e-6


class Struts:
    """Each edge of a Whitmore strip or of a whole cut that some load case compresses.

    Arrays run over struts, or over cases then struts. Sections are gross, all plates together.
    """

    def __init__(self, cuts: Cuts, strips: WhitmoreStrips) -> None:
        def both(of_strips: Floats, of_cuts: Floats) -> Floats:
            return np.concatenate([of_strips, of_cuts], axis=-1)

        fronts, thickness = len(cuts.fronts), cuts.loaded.thickness
        strip, whole = GrossSections.of(strips.for_buckling), cuts.gross
        width = np.maximum(both(strip.length, whole.length), _NOTHING)
        inertia = np.maximum(both(strip.inertia, whole.inertia), _NOTHING)
        edges = both(strip.edges, whole.edges)
        fibres = np.maximum(np.abs(edges - both(strip.centre, whole.centre)), _NOTHING)
        moduli = thickness * inertia / fibres
        push = -both(strips.forces.tension, cuts.forces.tension)
        nothing = np.zeros_like(strips.forces.moment)
        frame_stress = both(nothing, cuts.frame_stress)
        # A group's moment leaves it along its member, not by a strip across the member as well.
        own_moment = strips.forces.moment * strips.lengthwise
        # A positive moment pushes the right edge, which comes first, and pulls the left one.
        moments = both(own_moment, cuts.forces.moment)[:, None] * [[1.0], [-1.0]]
        stresses = (push / (thickness * width) + frame_stress)[:, None] + moments / moduli
        edge, section = (stresses.max(axis=0) > _NOTHING).nonzero()

        self.on_strip = section < fronts
        self.lengthwise = np.append(strips.lengthwise, np.zeros(len(cuts.lines), bool))[section]
        self.cut = np.where(self.on_strip, section, section - fronts)
        self.points = cuts.at(edges[edge, section], self.cut)
        self.behind = np.concatenate([strips.own, cuts.behind])[section]
        self.ahead = ~cuts.behind[self.cut]
        self.width, self.modulus = width[section], moduli[edge, section]
        self.push, self.frame_stress = push[:, section], frame_stress[:, section]
        self.moment = moments[:, edge, section]
        """Positive where it compresses this edge."""
        self.shear = both(nothing, cuts.forces.shear)[:, section]
        """By which the moment changes along the strut. A strip keeps its group's whole moment."""


class Spans:
    """For each strut, the points `starts` and `ends` between which it is free, and its length."""

    def __init__(self, cuts: Cuts, struts: Struts) -> None:
        self._loaded = loaded = cuts.loaded
        self._loose = loaded.has_role(SourceRole.LOAD, SourceRole.UNKNOWN_FIXING)
        self._whole_width = loaded.has_role(SourceRole.SUPPORT, SourceRole.UNKNOWN_FIXING)
        self._normals = cuts.lines.normals[struts.cut]
        from_edge = self._squared_distances(struts.points)
        self.holders = self._choose(from_edge, ~self._loose)
        """The nearest point that holds the plate, on whichever side."""
        behind, ahead = (
            self._choose(from_edge, struts.behind),
            self._choose(from_edge, struts.ahead),
        )

        # Those two may lie far apart sideways. Each is then tried with its own nearest opposite,
        # but a strip along a member always starts from the corner of its group.
        opposite_behind = self._choose(self._squared_distances(loaded.points[behind]), struts.ahead)
        opposite_ahead = self._choose(self._squared_distances(loaded.points[ahead]), struts.behind)
        one, other = self._length(behind, opposite_behind), self._length(opposite_ahead, ahead)
        other[struts.lengthwise] = np.inf
        self.starts = np.where(one <= other, behind, opposite_ahead)
        self.ends = np.where(one <= other, opposite_behind, ahead)
        self.lengths = np.minimum(one, other)
        if not loaded.region.solid.is_convex:
            self._go_round_gaps(struts.ahead)
        self.lengths[~(struts.behind.any(axis=1) & struts.ahead.any(axis=1))] = 0.0

    def _squared_distances(self, origins: Floats) -> Floats:
        """(origins, points), each row less a constant: good for comparing only."""
        points = self._loaded.points
        distances: Floats = (-2 * origins) @ points.T
        distances += (points * points).sum(axis=1)
        return distances

    def _choose(self, distances: Floats, among: Flags) -> Ints:
        """In each row, the nearest point that holds the plate.

        Where none does, the plate is a cantilever, which ends at its farthest load.
        """
        if self._loose.any():
            distances = np.where(self._loose, FAR**2 - distances, distances)
        return np.asarray(np.where(among, distances, np.inf).argmin(axis=1))

    def _length(self, starts: Ints, ends: Ints) -> Floats:
        """A support with neither weld nor pin is taken to hold the plate's whole width."""
        runs = self._loaded.points[ends] - self._loaded.points[starts]
        along = np.abs((runs * self._normals).sum(axis=1))
        free = whitmore.free_length(along, np.hypot(*runs.T))
        return np.where(self._whole_width[starts] | self._whole_width[ends], along, free)

    def _go_round_gaps(self, ahead: Flags) -> None:
        """What lies across a gap in the outline holds the plate only by the way round it."""
        points, paths = self._loaded.points, Paths(self._loaded.region.solid, 2 * ON_THE_PLATE)
        bent = ~paths.are_straight(points[self.starts], points[self.ends])
        if bent.any():
            distinct, which = np.unique(self.starts[bent], return_inverse=True)
            ways = np.minimum(paths.lengths(points[distinct], points), FAR / 2)[which]
            self.ends[bent] = self._choose(ways, ahead[bent])
            self.lengths[bent] = ways[np.arange(len(ways)), self.ends[bent]]
