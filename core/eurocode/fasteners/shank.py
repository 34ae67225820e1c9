"""The fastener itself: effective diameter, yield moment, and the holes that it needs.

Lengths are in mm.
"""

import math

from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import Approval, Fastener, Kind, Stack
from geometry.arrays import TOLERANCE

_LEAST_CORE = 0.6  # Diameters (EN 14592).


def core_diameter(screw: Fastener) -> float:
    """The root of the thread: declared, else the least that EN 14592 allows."""
    return screw.core or _LEAST_CORE * screw.d


def thread_in_timber(stack: Stack) -> float:
    """The threaded length in the point-side ply; all of the penetration if none is declared."""
    point = stack.pierced[-1]
    thread_starts = stack.length - (stack.fastener.thread or stack.length)
    return max(point.z + point.thickness - max(point.z, thread_starts), 0.0)


def effective_diameter(stack: Stack, w: Working = UNRECORDED) -> float:
    """8.7.1: a screw counts as 1.1 cores unless a full shank reaches 4d into the point side."""
    fastener = stack.fastener
    shank_inside = stack.pierced[-1].thickness - thread_in_timber(stack)
    full_shank = fastener.shank == fastener.d and shank_inside >= 4 * fastener.d - TOLERANCE
    if fastener.kind is not Kind.SCREW or fastener.approval is Approval.ETA or full_shank:
        return w.given("d", fastener.d, "mm", Text("Diameter"))
    w.given("d_nom", fastener.d, "mm", Text("Nominal diameter"))
    core = w.given("d_1", core_diameter(fastener), "mm", Text("Root diameter of the thread"))
    d_ef = min(1.1 * core, fastener.d)
    return w.derive(
        "d", "min(1.1 * {d_1}, {d_nom})", d_ef, "mm", Text("Effective diameter"), "8.7.1"
    )


def yield_moment(fastener: Fastener, d: float, w: Working = UNRECORDED) -> float:
    """M_y,Rk in N·mm: declared, or (8.14) and (8.30)."""
    if fastener.My is not None:
        return w.given("M_y,Rk", fastener.My, "N·mm", Text("Yield moment, declared"))
    f_u = w.given("f_u,k", fastener.tensile_strength, "MPa", Text("Tensile strength of the steel"))
    shape = 0.45 if fastener.kind is Kind.SQUARE_NAIL else 0.3
    clause = "(8.14)" if fastener.follows_nail_rules else "(8.30)"
    formula = f"{shape} * {{f_u,k}} * {{d}}^2.6"
    if fastener.kind is Kind.SCREW and fastener.approval is Approval.ETA:
        # An approval allows the nominal diameter for embedment, but it is the core that bends.
        core = w.given("d_1", core_diameter(fastener), "mm", Text("Root diameter of the thread"))
        formula, d = formula.replace("{d}", "min(1.1 * {d_1}, {d})"), min(1.1 * core, d)
    moment = shape * f_u * math.pow(d, 2.6)
    return w.derive("M_y,Rk", formula, moment, "N·mm", Text("Yield moment"), clause)


def stressed_area(fastener: Fastener, w: Working = UNRECORDED) -> float:
    """The least section in mm². A metric thread leaves 0.74 of it from M12 up, 0.7 below."""
    d = core_diameter(fastener) if fastener.kind is Kind.SCREW else fastener.d
    w.given("d_s", d, "mm", Text("Diameter of the steel section"))
    share = (0.74 if d >= 12 else 0.7) if fastener.kind is Kind.BOLT else 1.0
    formula = f"{share:g} * pi * {{d_s}}^2 / 4".removeprefix("1 * ")
    return w.derive(
        "A_s", formula, share * math.pi * d**2 / 4, "mm²", Text("Least section of the fastener")
    )


def largest_pilot(fastener: Fastener) -> float:
    """The largest hole in timber: 0.8d for nails, d + 1 for bolts, d for dowels (10.4)."""
    return {Kind.BOLT: fastener.d + 1, Kind.DOWEL: fastener.d}.get(fastener.kind, 0.8 * fastener.d)


def pilot_diameter(fastener: Fastener) -> float | None:
    """10.4: the drill for timber and panels in mm, or None where nothing is drilled."""
    if fastener.goes_through:
        return fastener.pilot or largest_pilot(fastener)
    if not fastener.predrilled:
        return None
    usual = 0.7 * fastener.d if fastener.kind is Kind.SCREW else largest_pilot(fastener)
    return fastener.pilot or math.floor(usual * 10 + 1e-9) / 10


def timber_hole(fastener: Fastener) -> float:
    """The width of timber that one fastener cuts."""
    return max(fastener.d, pilot_diameter(fastener) or 0.0)


def weakens_section(fastener: Fastener) -> bool:
    """5.2(3): nails and screws up to 6 mm, driven without predrilling, take nothing away."""
    return fastener.d > 6 or pilot_diameter(fastener) is not None


def largest_steel_hole(fastener: Fastener) -> float:
    """10.4.3(1): at most 2 mm or 0.1d oversize, whichever is more."""
    return fastener.d + max(2.0, 0.1 * fastener.d)


def steel_hole(fastener: Fastener) -> float:
    """The drill for steel: declared, else tight enough for a plate to count as thick (8.2.3)."""
    d = fastener.d
    if fastener.hole:
        return fastener.hole
    if d > 5:
        return round(d + (1 if d > 10 else 0.5), 2)
    # The largest drill, in tenths of a millimetre, that is less than 0.1d oversize.
    return round(max(math.ceil(11 * d - 1e-6) / 10 - 0.1, d), 2)
