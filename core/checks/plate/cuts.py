"""The plate's cuts and Whitmore strips: their sections, and the forces that cross them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely import Polygon

from core.checks.net_sections import HolesAtCuts, NetSections, zigzag_width
from core.checks.plate.cut_lines import Lines, ShortCut, cut_lines
from core.checks.plate.sources import LoadedPlate, SourceRole
from core.eurocode import whitmore
from geometry.arrays import TOLERANCE, Flags, Floats, Ints, Point, as_pairs, left_of
from geometry.region import FAR, Region, Sections

_NOTHING = 1e-6
_OFF_A_SIDE = 1e-4
"""mm ahead at which a section is measured, so that rounding cannot put it half in a side."""


@dataclass(frozen=True, eq=False)
class GrossSections:
    """For one mm of thickness, openings left out. Places run to the left of each normal."""

    length: Floats
    centre: Floats
    inertia: Floats
    edges: Floats
    """(2, sections): the places of the right and of the left edge."""

    @classmethod
    def of(cls, sections: Sections) -> "GrossSections":
        length, centre, inertia = sections.properties()
        crossings = np.where(sections.signs != 0, sections.positions, centre[:, None])
        return cls(
            length, centre, inertia, np.array([crossings.min(axis=1), crossings.max(axis=1)])
        )


class Cuts:
    """Arrays run over cuts, then over the points of `loaded` where they have a second axis.

    The first cuts are the `fronts`, through the last points of each source. Each of them also
    carries that source's Whitmore strip.
    """

    def __init__(self, loaded: LoadedPlate) -> None:
        self.loaded = loaded
        self.fronts, across, short = cut_lines(loaded)
        self.lines = lines = Lines.joined([across, _lines_of(short)]) if short else across
        self.tangents = left_of(lines.normals)
        self.ahead_by = lines.normals @ loaded.points.T - lines.offsets[:, None]
        self.places = self.tangents @ loaded.points.T
        self.behind = self.ahead_by <= TOLERANCE
        self._any_short = bool(short)
        self._limits = np.array([[-FAR], [FAR]]).repeat(len(lines), axis=1)
        for index, cut in enumerate(short, start=len(across)):
            self._limits[:, index] = np.sort(cut.ends @ self.tangents[index])
            self.behind[index] = cut.behind

        self.sections = self._through(loaded.region)
        self.gross = GrossSections.of(self.sections)
        self.net = self._less_holes()
        self.forces = loaded.section_forces(
            self.behind & self._carries()[:, None], lines.normals, self.at(self.gross.centre)
        )
        self.frame_stress = self._frame_stress()

    def at(self, places: Floats, cuts: slice | Ints = slice(None)) -> Floats:
        """The point at one place on each of these cuts."""
        feet = self.lines.offsets[cuts, None] * self.lines.normals[cuts]
        points: Floats = feet + places[:, None] * self.tangents[cuts]
        return points

    def line(self, cut: int, edges: Floats) -> tuple[Point, ...]:
        """One cut between two places, in (x, y)."""
        return as_pairs(self.loaded.plate.frame.to_global(self.at(edges, np.array([cut, cut]))))

    def _through(self, region: Region) -> Sections:
        offsets = self.lines.offsets + (0.0 if region.is_convex else _OFF_A_SIDE)
        sections = region.sections(self.lines.normals, offsets)
        return sections.between(*self._limits) if self._any_short else sections

    def _carries(self) -> Flags:
        """A cut with nothing ahead carries nothing: what is left over is a matter for `balance`.

        A group's own front always carries its force, and so does every cut of a plate with a
        lone group, which may be held anywhere.
        """
        carries = np.asarray(~self.behind.all(axis=1))
        carries[: len(self.fronts)] |= self.fronts.owners < len(self.loaded.connections)
        located = [s for s in self.loaded.sources if s.role is not SourceRole.UNKNOWN_FIXING]
        return carries | (len(located) == 1)

    def _less_holes(self) -> NetSections:
        """Each cut loses the holes that it touches, and any further width that a zigzag takes."""
        gross, loaded = self.gross, self.loaded
        lost, inertia = np.zeros_like(gross.length), gross.inertia
        if loaded.holes.any() or loaded.region.has_openings:
            holes = self._holes()
            on_cut = holes.widths * holes.touched
            lost = on_cut.sum(axis=1)
            inertia = inertia - (on_cut * (holes.places - gross.centre[:, None]) ** 2).sum(axis=1)
            further = self._further_width(holes, lost)
            # The zigzag's loss is spread evenly along the cut.
            left = np.maximum(gross.length - lost, _NOTHING)
            lost, inertia = lost + further, inertia * np.maximum(1 - further / left, 0.0)
        fibre = np.abs(gross.edges - gross.centre).max(axis=0)
        return NetSections(loaded.thickness, gross.length, lost, inertia, fibre)

    def _within_limits(self, places: Floats) -> Flags:
        right, left = self._limits[:, :, None]
        return np.asarray((places >= right) & (places <= left))

    def _holes(self) -> HolesAtCuts:
        widths = self.loaded.holes * self._within_limits(self.places)
        touched = np.abs(self.ahead_by) < widths / 2 - _NOTHING
        return HolesAtCuts(self.ahead_by, self.places, widths, touched)

    def _opening_extents(self) -> tuple[Floats, Floats]:
        """(cuts, openings): how far ahead of each cut each opening starts, and ends."""
        heights = [self.lines.normals @ corners.T for corners in self.loaded.region.openings]
        offsets = self.lines.offsets[:, None]
        starts = np.column_stack([own.min(axis=1) for own in heights]) - offsets
        return starts, np.column_stack([own.max(axis=1) for own in heights]) - offsets

    @cached_property
    def _openings_as_holes(self) -> HolesAtCuts:
        """Each opening as a round hole of its width at mid-length, at its end nearer to the cut."""
        starts, ends = self._opening_extents()
        middles = self.lines.offsets[:, None] + (starts + ends) / 2
        chords = [
            Region(Polygon(corners)).sections(self.lines.normals, middle).properties()
            for corners, middle in zip(self.loaded.region.openings, middles.T, strict=True)
        ]
        widths = np.column_stack([length for length, _, _ in chords])
        places = np.column_stack([centre for _, centre, _ in chords])
        radii = np.minimum(widths, ends - starts) / 2
        ahead_by = np.minimum(np.maximum(starts + radii, 0.0), ends - radii)
        inside = self._within_limits(places - widths / 2) & self._within_limits(places + widths / 2)
        return HolesAtCuts(ahead_by, places, widths * inside, inside & (starts < 0) & (ends > 0))

    def _further_width(self, holes: HolesAtCuts, lost: Floats) -> Floats:
        """What a zigzag takes beyond `lost`: among holes in steel, among openings in any plate."""
        region, staggered = self.loaded.region, [holes] if self.loaded.plate.is_steel else []
        if region.has_openings:
            staggered.append(self._openings_as_holes)
            voids = self._through(region.solid).moment(0) - self.gross.length
            lost = voids + (lost if self.loaded.plate.is_steel else 0.0)
        if not staggered:
            return np.zeros_like(lost)
        further: Floats = np.maximum(zigzag_width(HolesAtCuts.joined(staggered)) - lost, 0.0)
        return np.where(further > _NOTHING, further, 0.0)

    def _frame_stress(self) -> Floats:
        """(cases, cuts): the stress with which shear bends the strips on either side of an opening.

        They work as the chords of a Vierendeel frame, with no moment at the opening's mid-length.
        They share the shear by their stiffness, so the widest is stressed most.
        """
        if not self.loaded.region.has_openings:
            return np.zeros_like(self.forces.shear)
        starts, ends = self._opening_extents()
        lever = (self._openings_as_holes.touched * np.abs(starts + ends) / 2).max(axis=1)
        strips = self.sections.piece_lengths()
        inertia = self.loaded.thickness * (strips**3).sum(axis=1) / 12
        modulus = np.maximum(inertia, _NOTHING) / np.maximum(strips.max(axis=1) / 2, _NOTHING)
        stress: Floats = self.forces.shear * lever / modulus
        return stress


def _lines_of(short: list[ShortCut]) -> Lines:
    return Lines(
        np.array([cut.normal for cut in short]),
        np.array([cut.normal @ cut.ends[0] for cut in short]),
        np.array([cut.owner for cut in short]),
    )


class WhitmoreStrips:
    """On each front, the width over which its source's own force has spread at 30°.

    Arrays run over the fronts. A width stops at the plate's edges, and leaves its openings out.
    """

    def __init__(self, cuts: Cuts) -> None:
        loaded, fronts = cuts.loaded, slice(len(cuts.fronts))
        self.own = loaded.source_of == cuts.fronts.owners[:, None]
        self._places = cuts.places[fronts]
        self._sections = Sections(cuts.sections.positions[fronts], cuts.sections.signs[fronts])
        behind_by, run = -cuts.ahead_by[fronts], loaded.per_point([s.run for s in loaded.sources])
        counts = self.own.sum(axis=1, keepdims=True)
        last = np.where(self.own, behind_by, np.inf).min(axis=1, keepdims=True)
        mean = (behind_by * self.own).sum(axis=1, keepdims=True) / counts
        behind_by = np.minimum(behind_by, whitmore.spreads_from(last, mean))
        self.widths = self._spread_over(behind_by + run).moment(0)
        """For strength, taken the run of 3d past the last fasteners."""
        holes = loaded.holes * (self.own & (behind_by < loaded.holes / 2))
        self.holes = (holes.sum(axis=1) - holes.max(axis=1)) * (not loaded.plate.is_steel)
        """Between the outer fasteners of the last line. In steel, block tearing deducts them."""
        self.for_buckling = self._spread_over(np.maximum(behind_by, run))
        """Taken at the last fasteners, where the free length starts."""
        centroids = self.own @ loaded.points / counts
        self.forces = loaded.section_forces(self.own, cuts.fronts.normals, centroids)
        """The source's own, with their moment about its centroid."""
        axes = np.array([source.axis for source in loaded.sources])[cuts.fronts.owners]
        self.lengthwise = np.abs((axes * cuts.fronts.normals).sum(axis=1)) > 1 - _NOTHING
        """Whether the strip runs along its group's member."""

    def _spread_over(self, distances: Floats) -> Sections:
        flare = whitmore.spread(distances)
        right = np.where(self.own, self._places - flare, np.inf).min(axis=1)
        left = np.where(self.own, self._places + flare, -np.inf).max(axis=1)
        return self._sections.between(right, left)
