"""Buckling of the plate out of its plane, between the places that hold it.

Each compressed edge of a Whitmore strip or of a whole cut is taken as a strut. It spans from the
nearest point that holds the plate behind the cut to the nearest one ahead. An edge of the plate
that bending compresses is also taken as an outstand from the nearest such point.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

import numpy as np

from core.checks.plate.cut_stresses import explain_angle, explain_frame_stress
from core.checks.plate.cuts import Cuts, WhitmoreStrips
from core.checks.plate.sources import LoadedPlate, Source, SourceRole
from core.checks.plate.struts import Spans, Struts
from core.checks.records import Topic, conclude, placed, ratio
from core.checks.results import Check
from core.eurocode import buckling, panels, whitmore
from core.eurocode.steel import SteelStrength, sections
from core.eurocode.working import Values, Working
from core.language import Text
from core.model import PLATE, Plate, Position, Steel, SupportKind
from core.shapes.members import Shapes
from core.shapes.plate import gap_between
from core.statics.load_cases import LoadCases
from geometry.arrays import TOLERANCE, Flags, Floats, Ints

BUCKLING = Topic("plate-buckling", Text("Buckling of the plate"), "6.3.2")
STEEL_BUCKLING = Topic(BUCKLING.id, BUCKLING.title, "EN 1993-1-1 6.3.1")


@dataclass(frozen=True, eq=False)
class _Mode:
    """One way in which the struts buckle. Forces are (cases, struts), and the rest (struts)."""

    push: Floats
    moment: Floats
    lengths: Floats
    k: Floats
    label: Text
    ends: tuple[Floats, Floats]


def _is_hinge(loaded: LoadedPlate, source: Source) -> bool:
    """A load, a pin, or a support that has no weld and is not fixed."""
    if source.role in (SourceRole.SUPPORT, SourceRole.UNKNOWN_FIXING):
        return loaded.support is not None and loaded.support.kind is not SupportKind.FIXED
    return source.role in (SourceRole.PIN, SourceRole.LOAD)


def _length_factor(loaded: LoadedPlate, first: Source, second: Source, shapes: Shapes) -> float:
    """K for a strut between two sources."""
    plate = loaded.plate
    if _is_hinge(loaded, first) or _is_hinge(loaded, second):
        return whitmore.K_HINGED
    if first.connection and second.connection:
        one, other = first.connection.member.name, second.connection.member.name
        if one == other:
            return whitmore.K_BRACED
        if plate.pieces > 1:
            pair = (shapes.by_name[name] for name in sorted((one, other)))
            if gap_between(*pair) <= whitmore.TOUCHING + TOLERANCE:
                return whitmore.K_BRACED
    return whitmore.k_swaying(plate)


def _on_one_line(cuts: Cuts, struts: Struts, points: Ints) -> Flags:
    """For each strut, whether that point's group is a single line across it."""
    loaded = cuts.loaded
    own = loaded.source_of == loaded.source_of[points, None]
    heights = cuts.ahead_by[struts.cut]
    depth = np.where(own, heights, -np.inf).max(axis=1) - np.where(own, heights, np.inf).min(axis=1)
    return np.asarray(loaded.has_role(SourceRole.GROUP)[points] & (depth <= loaded.holes[points]))


def _over_its_span(cuts: Cuts, struts: Struts, spans: Spans, shapes: Shapes) -> _Mode:
    loaded = cuts.loaded
    factors = np.empty((len(loaded.sources),) * 2)
    for (i, one), (j, other) in combinations_with_replacement(enumerate(loaded.sources), 2):
        factors[i, j] = factors[j, i] = _length_factor(loaded, one, other, shapes)
    k = factors[loaded.source_of[spans.starts], loaded.source_of[spans.ends]]
    if loaded.plate.position is Position.ONE_FACE:
        # Neither a slot nor a second plate stops it from turning about a single line.
        hinged = _on_one_line(cuts, struts, spans.starts) | _on_one_line(cuts, struts, spans.ends)
        k = np.where(hinged & (k > whitmore.K_BRACED), whitmore.K_HINGED, k)
    to_start, to_end = np.abs(cuts.ahead_by[struts.cut, [spans.starts, spans.ends]])
    from_its_end = np.minimum(to_start, to_end)
    return _Mode(
        push=struts.push,
        moment=buckling.equivalent_moment(struts.moment, struts.shear, spans.lengths, from_its_end),
        lengths=spans.lengths,
        k=k,
        label=Text("Free length"),
        ends=(loaded.points[spans.starts], loaded.points[spans.ends]),
    )


def _as_an_outstand(cuts: Cuts, struts: Struts, spans: Spans) -> _Mode:
    """A push alone keeps to the Whitmore strip, and so does not load an edge that is far off."""
    holders = cuts.loaded.points[spans.holders]
    widths = np.abs(((struts.points - holders) * cuts.tangents[struts.cut]).sum(axis=1))
    return _Mode(
        push=np.minimum(struts.push, 0.0),
        moment=struts.moment,
        lengths=np.where(struts.on_strip, 0.0, widths),
        k=np.full(len(widths), whitmore.K_OUTSTAND),
        label=Text("From the free edge to what holds it"),
        ends=(struts.points, holders),
    )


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


def check_link(loaded: LoadedPlate) -> Iterator[Check]:
    """A plate held by hinges alone turns in its own plane as soon as the forces push inwards.

    They then do work on any small turn: that is so where Σ F·r is negative.
    """
    counts = Counter[str]()
    for connection in loaded.connections:
        counts[connection.member.name] += len(connection.points)
    others = loaded.sources[len(loaded.connections) :]
    if max(counts.values()) > 1 or not all(_is_hinge(loaded, source) for source in others):
        return
    # About the last point, as that of an unknown fixing is given no force.
    u, v = (loaded.points - loaded.points[-1]).T
    outwards = loaded.along @ u + loaded.across @ v
    pushed = outwards < -TOLERANCE * np.hypot(loaded.along, loaded.across).sum(axis=1) - 1e-3
    if pushed.any():
        message = Text(
            "the plate has only hinges, and folds in its plane under a push: give one member a "
            "second fastener"
        )
        check = replace(BUCKLING, clause="").unverified(PLATE, message)
        load = loaded.cases.name(int(np.where(pushed, outwards, 0.0).argmin()))
        yield replace(check, load=load, by_load=np.where(pushed, check.utilisation, 0.0))


def check_buckling(cuts: Cuts, strips: WhitmoreStrips, shapes: Shapes) -> list[Check]:
    """No check if nothing is compressed over a free length."""
    loaded, plate, struts = cuts.loaded, cuts.loaded.plate, Struts(cuts, strips)
    if not len(struts.cut):
        return []
    spans = Spans(cuts, struts)
    modes = _over_its_span(cuts, struts, spans, shapes), _as_an_outstand(cuts, struts, spans)
    cos_squared = np.minimum(cuts.lines.normals[struts.cut, 0] ** 2, 1.0)
    area = loaded.thickness * struts.width
    # From here on, the struts of the first mode are followed by those of the second.
    stresses = np.hstack(
        [m.push / area + m.moment / struts.modulus + struts.frame_stress for m in modes]
    ).clip(min=0.0)
    lengths = np.concatenate([mode.k * mode.lengths for mode in modes])
    strengths = strip_strength(plate, loaded.cases, lengths, np.tile(cos_squared, 2), k=1.0)
    ratios = ratio(stresses * (lengths > 0), strengths)
    if not ratios.any():
        return []
    peak = loaded.peak(ratios, np.tile(cuts.lines.owners[struts.cut], 2))
    which, strut = divmod(peak.place, len(struts.cut))
    mode, at = modes[which], (peak.case, strut)
    stress, strength = stresses[peak.case, peak.place], strengths[peak.case, peak.place]

    def explain(w: Working) -> None:
        w.given("N_d", mode.push[at], "N", Text("Compression"))
        evened = mode.moment[at] != struts.moment[at]
        label = Text("Equivalent uniform moment") if evened else Text("Moment")
        w.given("M_d", mode.moment[at], "N·mm", label)
        w.given("b", loaded.thickness, "mm", Text("Thickness, all plies together"))
        label = Text("Whitmore width") if struts.on_strip[strut] else Text("Length of the cut")
        w.given("b_ef", struts.width[strut], "mm", label)
        w.given("W", struts.modulus[strut], "mm³", Text("Section modulus"))
        terms = "{N_d} / ({b} * {b_ef}) + {M_d} / {W}"
        terms += explain_frame_stress(w, struts.frame_stress[at])
        w.derive("σ_d", f"max(0, {terms})", stress, "MPa", Text("Largest compressive stress"))
        w.given("L", mode.lengths[strut], "mm", mode.label)
        w.given("K", mode.k[strut], "", Text("Buckling length over free length"))
        length = w.derive("L_cr", "{K} * {L}", lengths[peak.place], "mm", Text("Buckling length"))
        _explain_strength(w, loaded, peak.case, length, cos_squared[strut])
        conclude(w, "{σ_d} / {f_b,d}", stress, strength)

    figure = placed(plate.frame, [end[strut] for end in mode.ends])
    topic = STEEL_BUCKLING if plate.is_steel else BUCKLING
    return [topic.strength(PLATE, peak, stress, strength, "MPa", explain, figure)]
