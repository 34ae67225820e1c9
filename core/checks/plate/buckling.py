"""Buckling of the plate out of its plane, between the places that hold it.

Each edge of each Whitmore strip and of each whole cut is taken as a strut, under the compressive
stress at that edge. It spans from the nearest point that holds the plate behind the cut to the
nearest one ahead. An edge of the plate that is far from them all is also taken as an outstand.
"""

import numpy as np

from core.checks.plate.cut_stresses import explain_angle, explain_frame_stress
from core.checks.plate.cuts import Cuts, GrossSections, WhitmoreStrips
from core.checks.plate.sources import ON_THE_PLATE, LoadedPlate, Role, Source
from core.checks.records import Topic, conclude, placed, ratio
from core.checks.results import Check
from core.eurocode import panels, whitmore
from core.eurocode.steel import SteelStrength, sections
from core.eurocode.working import Values, Working
from core.language import Text
from core.model import PLATE, Plate, Steel
from core.shapes.members import Shapes
from core.shapes.plate import gap_between
from core.statics.load_cases import LoadCases
from geometry.arrays import TOLERANCE, Flags, Floats, Ints
from geometry.necks import Paths
from geometry.region import FAR

BUCKLING = Topic("plate-buckling", Text("Buckling of the plate"), "6.3.2")
STEEL_BUCKLING = Topic(BUCKLING.id, BUCKLING.title, "EN 1993-1-1 6.3.1")

_NOTHING = 1e-6


class _Struts:
    """Arrays run over struts, or over cases then struts. Only compressed edges make a strut."""

    def __init__(self, cuts: Cuts, strips: WhitmoreStrips) -> None:
        def both(of_strips: Floats, of_cuts: Floats) -> Floats:
            return np.concatenate([of_strips, of_cuts], axis=-1)

        fronts, thickness = len(cuts.fronts), cuts.loaded.thickness
        strip, whole = GrossSections.of(strips.for_buckling), cuts.gross
        width = np.maximum(both(strip.length, whole.length), _NOTHING)
        inertia = np.maximum(both(strip.inertia, whole.inertia), _NOTHING)
        edges = both(strip.edges, whole.edges)
        fibres = np.maximum(np.abs(edges - both(strip.centre, whole.centre)), _NOTHING)
        push = -both(strips.forces.tension, cuts.forces.tension)
        moment = both(strips.forces.moment, cuts.forces.moment)
        frame_stress = both(np.zeros_like(strips.forces.moment), cuts.frame_stress)

        # A positive moment pushes the right edge, which comes first, and pulls the left one.
        moments = moment[:, None] * np.array([[1.0], [-1.0]])
        moduli = thickness * inertia / fibres
        stresses = (push / (thickness * width) + frame_stress)[:, None] + moments / moduli
        edge, section = (stresses.max(axis=0) > _NOTHING).nonzero()

        self.on_strip = section < fronts
        self.cut = np.where(self.on_strip, section, section - fronts)
        self.lengthwise = np.append(strips.lengthwise, np.zeros(len(cuts.lines), bool))[section]
        self.points = cuts.at(edges[edge, section], self.cut)
        self.stresses = np.maximum(stresses[:, edge, section], 0.0)
        self.behind = np.concatenate([strips.own, cuts.behind])[section]
        self.ahead = ~cuts.behind[self.cut]

        def explain(w: Working, case: int, strut: int) -> None:
            side, at = edge[strut], section[strut]
            w.given("N_d", push[case, at], "N", Text("Compression"))
            w.given("M_d", moments[case, side, at], "N·mm", Text("Moment"))
            w.given("b", thickness, "mm", Text("Thickness, all plies together"))
            label = Text("Whitmore width") if at < fronts else Text("Length of the cut")
            w.given("b_ef", width[at], "mm", label)
            w.given("W", moduli[side, at], "mm³", Text("Section modulus"))
            terms = "{N_d} / ({b} * {b_ef}) + {M_d} / {W}"
            terms += explain_frame_stress(w, frame_stress[case, at])
            label = Text("Largest compressive stress")
            w.derive("σ_d", f"max(0, {terms})", self.stresses[case, strut], "MPa", label)

        self.explain = explain


class _Spans:
    """For each strut, the points `starts` and `ends` between which it is free, and its length."""

    def __init__(self, cuts: Cuts, struts: _Struts) -> None:
        self._loaded = loaded = cuts.loaded
        self._loose = loaded.has_role(Role.LOAD, Role.UNKNOWN_FIXING)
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
        distances: Floats = (-2 * origins) @ points.T + (points * points).sum(axis=1)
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
        whole_width = self._loaded.has_role(Role.SUPPORT, Role.UNKNOWN_FIXING)
        free = whitmore.free_length(along, np.hypot(*runs.T))
        return np.where(whole_width[starts] | whole_width[ends], along, free)

    def _go_round_gaps(self, ahead: Flags) -> None:
        """What lies across a gap in the outline holds the plate only by the way round it."""
        points, paths = self._loaded.points, Paths(self._loaded.region.solid, 2 * ON_THE_PLATE)
        bent = ~paths.are_straight(points[self.starts], points[self.ends])
        if bent.any():
            distinct, which = np.unique(self.starts[bent], return_inverse=True)
            ways = np.minimum(paths.lengths(points[distinct], points), FAR / 2)[which]
            self.ends[bent] = self._choose(ways, ahead[bent])
            self.lengths[bent] = ways[np.arange(len(ways)), self.ends[bent]]


def _length_factor(plate: Plate, first: Source, second: Source, shapes: Shapes | None) -> float:
    """K for a strut between two sources."""
    if {first.role, second.role} & {Role.PIN, Role.LOAD}:
        return whitmore.K_HINGED
    if first.connection and second.connection:
        one, other = first.connection.member.name, second.connection.member.name
        if one == other:
            return whitmore.K_BRACED
        if plate.pieces > 1 and shapes:
            pair = (shapes.by_name[name] for name in sorted((one, other)))
            if gap_between(*pair) <= whitmore.TOUCHING + TOLERANCE:
                return whitmore.K_BRACED
    return whitmore.k_swaying(plate)


def strip_strength(
    plate: Plate,
    cases: LoadCases,
    free_length: Values,
    cos_squared: Values = 1.0,
    k: Values | None = None,
) -> Floats:
    """(cases, strips): the design stress in MPa at which a strip of this plate buckles.

    `cos_squared` is that of its angle to the grain. Left out, K is that of a plate that can sway.
    """
    material = plate.resolved
    length = np.atleast_1d((whitmore.k_swaying(plate) if k is None else k) * free_length)
    if isinstance(material, Steel):
        steel = SteelStrength.of(material, cases.basis)
        return np.ones((len(cases), 1)) * sections.buckling_strength(steel, length, plate.thickness)
    strength = panels.buckling_strength(material, cos_squared, length, plate.thickness)
    return cases.design_factor((material,), connection=False)[:, None] * strength


def _explain_strength(
    w: Working, loaded: LoadedPlate, case: int, length: float, cos_squared: float
) -> None:
    material, t = loaded.plate.resolved, loaded.plate.thickness
    if isinstance(material, Steel):
        sections.buckling_strength(SteelStrength.of(material, loaded.cases.basis), length, t, w)
        return
    explain_angle(w, cos_squared)
    value = panels.buckling_strength(material, cos_squared, length, t, w)
    value *= loaded.cases.explain(w, case, (material,), connection=False)
    label = Text("Design strength in buckling")
    w.derive("f_b,d", "{k_mod} * {f_b,k} / {γ_M}", value, "MPa", label, "(2.14)")


def check_buckling(cuts: Cuts, strips: WhitmoreStrips, shapes: Shapes | None) -> list[Check]:
    """No check if nothing is compressed over a free length."""
    loaded, plate = cuts.loaded, cuts.loaded.plate
    struts = _Struts(cuts, strips)
    if not len(struts.cut):
        return []
    spans = _Spans(cuts, struts)
    if not spans.lengths.any():
        return []
    factors = np.array(
        [[_length_factor(plate, a, b, shapes) for b in loaded.sources] for a in loaded.sources]
    )
    k = factors[loaded.source_of[spans.starts], loaded.source_of[spans.ends]]
    to_edges = struts.points - loaded.points[spans.holders]
    outstands = np.abs((to_edges * cuts.tangents[struts.cut]).sum(axis=1)) * ~struts.on_strip
    is_outstand = whitmore.K_OUTSTAND * outstands > k * spans.lengths
    k = np.where(is_outstand, whitmore.K_OUTSTAND, k)
    lengths = np.where(is_outstand, outstands, spans.lengths)

    cos_squared = np.minimum(cuts.lines.normals[struts.cut, 0] ** 2, 1.0)
    strengths = strip_strength(plate, loaded.cases, lengths, cos_squared, k)
    peak = loaded.peak(
        ratio(struts.stresses * (lengths > 0), strengths), cuts.lines.owners[struts.cut]
    )
    case, strut = peak.case, peak.place
    stress, strength = struts.stresses[case, strut], strengths[case, strut]
    if is_outstand[strut]:
        label = Text("From the free edge to what holds it")
        span = np.array([struts.points[strut], loaded.points[spans.holders[strut]]])
    else:
        label = Text("Free length")
        span = loaded.points[[spans.starts[strut], spans.ends[strut]]]

    def explain(w: Working) -> None:
        struts.explain(w, case, strut)
        free = w.given("L", lengths[strut], "mm", label)
        w.given("K", k[strut], "", Text("Buckling length over free length"))
        length = w.derive("L_cr", "{K} * {L}", k[strut] * free, "mm", Text("Buckling length"))
        _explain_strength(w, loaded, case, length, cos_squared[strut])
        conclude(w, "{σ_d} / {f_b,d}", stress, strength)

    topic, figure = STEEL_BUCKLING if plate.is_steel else BUCKLING, placed(plate.frame, span)
    return [topic.strength(PLATE, peak, stress, strength, "MPa", explain, figure)]
