"""The numbers behind the charts: the rules of `core.eurocode`, over a range of one input."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from core.eurocode.fasteners import detailing
from core.eurocode.fasteners.lateral import angles_along, lateral_capacity
from core.eurocode.fasteners.shank import yield_moment
from core.model import Fastener, InputError, Member, Plate
from core.model.stack import build_stack
from geometry.arrays import Floats

Parts = tuple[Member, Member | Plate]

_SAMPLES = 25
_PANELS, _STEEL = (8.0, 25.0), (1.0, 20.0)


def varied_part(parts: Parts) -> Member | Plate:
    """The part whose thickness the charts vary: the plate, else the one under the heads."""
    return parts[1] if isinstance(parts[1], Plate) else parts[0]


def _with_thickness(parts: Parts, thickness: float) -> Parts:
    member, other = parts
    if isinstance(other, Plate):
        slot = other.slot and other.slot - other.thickness + thickness
        return member, replace(other, thickness=thickness, slot=slot)
    return replace(member, thickness=thickness), other


def _similar(fastener: Fastener, d: float, length: float | None) -> Fastener:
    """The same product at another diameter: its sizes in proportion, its steel the same."""
    scale = d / fastener.d

    def scaled(size: float | None) -> float | None:
        return size and size * scale

    undeclared = replace(fastener, My=None)
    thread, washer = scaled(fastener.thread), fastener.washer
    return replace(
        fastener,
        d=d,
        length=length,
        head=scaled(fastener.head),
        pilot=scaled(fastener.pilot),
        hole=scaled(fastener.hole),
        washer=washer and (washer[0] * scale, max(d, washer[1] * scale)),
        thread=thread and min(thread, length or thread),
        core=fastener.core and min(d, fastener.core * scale),
        shank=fastener.shank and d * (fastener.shank / fastener.d),
        My=fastener.My
        and fastener.My * yield_moment(undeclared, d) / yield_moment(undeclared, fastener.d),
        ftens=fastener.ftens and fastener.ftens * scale**2,
    )


@lru_cache(maxsize=2048)
def capacity_at(parts: Parts, fastener: Fastener, rope: bool, d: float, thickness: float) -> float:
    """F_v,Rk along the member's grain; NaN where no such fastener or part can exist.

    As in the guide's charts, a nail or a screw keeps its penetration in diameters.
    """
    now = build_stack(*parts, fastener)
    try:
        varied = _with_thickness(parts, thickness)
        stack = build_stack(*varied, fastener)
        if fastener.goes_through:
            length = fastener.length and fastener.length + stack.thickness - now.thickness
        else:
            point = len(now.pierced) - 1
            length = stack.plies[point].z + (now.length - now.plies[point].z) * d / fastener.d
        stack = build_stack(*varied, _similar(fastener, d, length))
    except InputError:
        return np.nan
    return float(lateral_capacity(stack, angles_along(stack, parts[0].angle), rope).total)


def _samples(low: float, high: float, present: float) -> Floats:
    """Evenly over a range widened to hold the present value, which is among them."""
    return np.union1d(np.linspace(min(low, present), max(high, present), _SAMPLES), [present])


def diameters(parts: Parts, fastener: Fastener) -> Floats:
    """Those that the rules cover for this kind of fastener."""
    point = build_stack(*parts, fastener).pierced[-1]
    low, high = detailing.diameter_range(fastener, point)
    if fastener.follows_nail_rules and not fastener.predrilled:
        high = min(high, detailing.THICKEST_UNDRILLED)
    return _samples(low, high, fastener.d)


def thicknesses(parts: Parts) -> Floats:
    part = varied_part(parts)
    if isinstance(part, Plate):
        low, high = _STEEL if part.is_steel else _PANELS
        return _samples(low, max(high, 1.5 * part.thickness), part.thickness)
    return _samples(0.3 * part.thickness, 1.5 * part.thickness, part.thickness)


def neighbours(present: float, samples: Floats) -> list[float]:
    """The present value between a smaller and a larger round one, within the samples' range."""
    around = {float(round(present * times)) for times in (2 / 3, 4 / 3)}
    return sorted({present, *(v for v in around if samples[0] <= v <= samples[-1])})
