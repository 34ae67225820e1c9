"""A new truss, with timber, plates and fasteners in proportion to its loads."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from core.language import Text, tr
from core.model import (
    Bar,
    Basis,
    Fastener,
    InputError,
    Kind,
    Node,
    Particulars,
    Plate,
    Position,
    Roof,
    Snow,
    SnowZone,
    SupportKind,
    Terrain,
    Truss,
    Wind,
    plate_material,
    timber,
)
from core.model.errors import require_between
from core.model.frozen import converted
from core.model.trusses.edits import with_particulars
from core.truss.checks.sections import (
    MOST_SLENDER,
    enlarged,
    standard_sizes,
    with_sections,
)
from core.truss.frame.analysis import Analysis, analyse_truss
from core.truss.joint_loads import severities
from core.truss.templates import carpentry
from core.truss.templates.shapes import Shape, TrussKind, shape_of

USUAL_ROOF = Roof(
    roofing=0.5,
    ceiling=0.25,
    snow=Snow(SnowZone.A1),
    wind=Wind(2, terrain=Terrain.HEDGES),
)
"""Tiles on battens and a plasterboard ceiling, in the lowlands of northern France."""
_LIGHT_ROOF = replace(USUAL_ROOF, roofing=0.25, purlins=0.1, ceiling=0.0)

_RESERVE = 0.7
"""The bars' utilisation with hinges. Slip and eccentricity add moments, and holes weaken them."""
_PORTAL_RESERVE = 0.5
"""A knee needs a deeper member than its moment does, to hold its ring of bolts."""
_FLATTEST_STEP = 19.9
"""Degrees of pitch. Under a flatter rafter, a step is too long to cut well."""
_LONGEST_SAWN = 12_400.0
"""The span in mm whose tie is 13 m long, as is the longest finger-jointed timber in stock."""
_TIE_RESTRAINT = 3000.0
_BATTENS = 600.0


@dataclass(frozen=True)
class Usual:
    """What a kind starts with, and its range of pitch. `height` is None where it has none."""

    span: float
    pitch: float
    spacing: float
    height: float | None = None
    roof: Roof = USUAL_ROOF
    pitches: tuple[float, float] = (10.0, 60.0)


_USUAL = {
    TrussKind.KING_POST: Usual(span=7000.0, pitch=35.0, spacing=1500.0),
    TrussKind.W: Usual(span=9000.0, pitch=35.0, spacing=1200.0),
    TrussKind.HOWE: Usual(span=10_000.0, pitch=30.0, spacing=1200.0),
    TrussKind.MONO_PITCH: Usual(span=6000.0, pitch=25.0, spacing=1200.0),
    TrussKind.WARREN: Usual(
        10_000.0, pitch=0.0, spacing=1200.0, height=1250.0, roof=_LIGHT_ROOF, pitches=(0.0, 15.0)
    ),
    TrussKind.PORTAL: Usual(
        12_000.0, pitch=15.0, spacing=4000.0, height=4000.0, roof=_LIGHT_ROOF, pitches=(5.0, 45.0)
    ),
}


def usual(kind: TrussKind) -> Usual:
    return _USUAL[converted(TrussKind, kind, "kind")]


class _Build(NamedTuple):
    """One way to build a truss, and the greatest γ_M N / k_mod that its joints suit, in N."""

    grade: str
    thickness: float
    plate: Plate
    fastener: Fastener
    force: float
    stepped: bool = False
    """Notches take the rafters' thrust, so `force` is that of the webs."""


def _builds(kind: TrussKind, shape: Shape) -> Iterator[_Build]:
    """From the lightest. The forces come from sizing each kind over a range of spans and loads."""
    plywood, steel = plate_material("plywood"), plate_material("S235")
    if kind is TrussKind.PORTAL:
        for thickness, d in ((115, 16), (140, 16), (160, 20), (210, 20), (240, 24)):
            bolt = Fastener(f"M{d}", Kind.BOLT, d, bolt_class="6.8")
            yield _Build("GL24h", thickness, Plate(steel, d / 2 - 2), bolt, math.inf)
        return
    nail = Fastener(tr("nail"), Kind.SMOOTH_NAIL, 3.1, length=55, fu=600)
    long_nail = Fastener(tr("nail"), Kind.SMOOTH_NAIL, 3.4, length=70, fu=600)
    dowel = Fastener(tr("dowel"), Kind.DOWEL, 12, fu=360)
    if kind is TrussKind.KING_POST and shape.pitch >= _FLATTEST_STEP:
        yield _Build("C24", 63, Plate(plywood, 15), nail, 25e3, stepped=True)
        for thickness, panel, force in ((75, 18, 40e3), (100, 18, 45e3), (120, 21, 55e3)):
            yield _Build("C24", thickness, Plate(plywood, panel), long_nail, force, stepped=True)
    yield _Build("C24", 63, Plate(plywood, 15), nail, 50e3)
    yield _Build("C24", 75, Plate(plywood, 18), long_nail, 75e3)
    yield _Build("GL24h", 90, Plate(plywood, 21), long_nail, 115e3)
    for thickness in (115, 140, 160, 190, 240):
        yield _Build("GL24h", thickness, Plate(steel, 8, Position.SLOTTED), dowel, math.inf)


def _bars(kind: TrussKind, shape: Shape, build: _Build, roof: Roof) -> Iterator[Bar]:
    grade, thickness = timber(build.grade), build.thickness
    depths = standard_sizes(grade)[1]
    least = 1.5 * thickness if build.plate.is_steel else 0.0
    web, chord = (next(d for d in depths if d >= max(wanted, least)) for wanted in (100, 150))
    for name, nodes in shape.ties.items():
        if kind is TrussKind.PORTAL:
            ply = next(t for t in standard_sizes(grade)[0] if t >= 0.6 * thickness)
            yield Bar(name, nodes, grade, chord, ply, plies=2, restraint=2000.0)
        else:
            yield Bar(name, nodes, grade, chord, thickness, restraint=_TIE_RESTRAINT)
    restraint = roof.purlin_spacing or (2000.0 if kind is TrussKind.PORTAL else _BATTENS)
    for name, nodes in shape.rafters.items():
        yield Bar(name, nodes, grade, chord, thickness, restraint=restraint)
    for name, nodes in shape.webs.items():
        yield Bar(name, nodes, grade, web, thickness)


def _greatest_force(analysis: Analysis, bars: Iterable[str]) -> float:
    """The greatest γ_M N / k_mod in those bars, in N."""
    forces = (analysis.span_forces(name, analysis.ultimate) for name in bars)
    greatest = np.max([np.abs(each[..., 0]).max(axis=(1, 2)) for each in forces], axis=0)
    return float((greatest * severities(analysis)).max())


def _as_portal(analysis: Analysis) -> tuple[Truss, bool]:
    """Of one depth throughout, its rafters bolted between its columns' plies. And if it will do."""
    truss, hopeless = enlarged(analysis, _PORTAL_RESERVE)
    deepest = max(bar.depth for bar in truss.bars)
    truss = with_sections(truss, (replace(bar, depth=deepest) for bar in truss.bars))
    knees = (replace(knee, no_plate=True) for knee in truss.particulars)
    return with_particulars(truss, *knees), not hopeless


def _as_truss(shape: Shape, build: _Build, analysis: Analysis) -> tuple[Truss, bool]:
    truss, hopeless = enlarged(analysis, _RESERVE)
    if not build.stepped:
        truss = carpentry.with_tie_for_reaction(truss, analysis)
    elif notched := carpentry.with_timber_for_notches(truss, shape, analysis):
        truss = notched
    else:
        return truss, False
    return carpentry.with_bearings(truss, analysis), not hopeless


def _proportioned(kind: TrussKind, shape: Shape, bare: Truss, basis: Basis) -> Truss:
    """The first build that suits the forces with no bar thickened, or else the heaviest."""
    portal = kind is TrussKind.PORTAL
    knees = tuple(Particulars(knee, holds_moment=True) for knee in "BD" if portal)
    for build in _builds(kind, shape):
        if build.grade == "C24" and bare.span > _LONGEST_SAWN:
            continue
        bars = tuple(_bars(kind, shape, build, bare.roof or USUAL_ROOF))
        truss = replace(
            bare, bars=bars, plate=build.plate, fastener=build.fastener, particulars=knees
        )
        if build.stepped:
            truss = carpentry.with_notches(truss, shape)
        analysis = analyse_truss(truss, basis)
        if _greatest_force(analysis, shape.webs if build.stepped else truss.axes) > build.force:
            continue
        truss, will_do = _as_portal(analysis) if portal else _as_truss(shape, build, analysis)
        thickened = any(
            new.thickness != old.thickness for new, old in zip(truss.bars, bars, strict=True)
        )
        slender = any(
            bar.depth > (5 if portal else MOST_SLENDER) * build.thickness for bar in truss.bars
        )
        if will_do and not (thickened or slender):
            break
    return truss


def template_shape(
    kind: TrussKind,
    span: float | None = None,
    pitch: float | None = None,
    height: float | None = None,
) -> Shape:
    """The nodes and the bars alone, which costs nothing. None takes the kind's usual value."""
    kind = converted(TrussKind, kind, "kind")
    defaults = usual(kind)
    span = defaults.span if span is None else converted(float, span, "span")
    pitch = defaults.pitch if pitch is None else converted(float, pitch, "pitch")
    require_between(2000, 60_000, span=span)
    require_between(-90, 90, pitch=pitch)
    low, high = defaults.pitches
    if not low <= pitch <= high:
        cause = Text(
            'a truss of the kind "{kind}" takes from {low}° to {high}°, not {pitch}°',
            kind=kind,
            low=low,
            high=high,
            pitch=pitch,
        )
        raise InputError(cause, "pitch")
    if height is not None and defaults.height is None:
        raise InputError(
            Text("follows from the span and the pitch in this kind of truss"), "height"
        )
    if height is None:
        height = span / 8 if kind is TrussKind.WARREN else defaults.height or span
    height = converted(float, height, "height")
    require_between(max(250.0, span / 40), 60_000, height=height)
    return shape_of(kind, span, pitch, height)


def new_truss(
    kind: TrussKind,
    span: float | None = None,
    pitch: float | None = None,
    *,
    name: str = "T1",
    spacing: float | None = None,
    roof: Roof | None = None,
    height: float | None = None,
    basis: Basis | None = None,
) -> Truss:
    """A truss whose sections suit its roof, and whose joints await sizing.

    `height` is a portal's at the eaves, or a Warren truss's at its ends.
    """
    kind = converted(TrussKind, kind, "kind")
    shape, defaults = template_shape(kind, span, pitch, height), usual(kind)
    second = SupportKind.PIN if kind is TrussKind.PORTAL else SupportKind.ROLLER
    supports = dict(zip(shape.supports, (SupportKind.PIN, second), strict=True))
    bare = Truss(
        name,
        nodes=tuple(Node(node, at, supports.get(node)) for node, at in shape.nodes.items()),
        spacing=defaults.spacing if spacing is None else spacing,
        roof=defaults.roof if roof is None else roof,
    )
    return _proportioned(
        kind, shape, bare, Basis() if basis is None else converted(Basis, basis, "basis")
    )
