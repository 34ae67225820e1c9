"""A member on its support."""

import math

import numpy as np
import shapely

from core.checks.contact.flank import Spread, spread_of
from core.checks.records import Topic, conclude_on_strength, peak_of_cases, placed, ratio
from core.checks.results import Check
from core.checks.timber.joint_zone import JointZone
from core.eurocode.timber import bearing
from core.eurocode.working import Working
from core.language import Text
from core.model import Support
from core.shapes.members import MemberShape
from core.statics.free_body import moved
from core.statics.member_loads import ALONG_THE_GRAIN, MemberLoad
from geometry.arrays import Floats, as_pairs, left_of
from geometry.frames import direction
from geometry.region import FAR, Region

BEARING = Topic("bearing", Text("Bearing on the support"), "6.1.5")

_LEVEL = 1.0
"""mm within which two sides of the timber rest on the same seat."""


def _resting(body: Region, at: Floats, up: Floats, length: float) -> tuple[Floats, Floats] | None:
    """The ends of the timber that rests on a seat about `at`, and of the side that it is on.

    That is the lowest side that lies flat over the seat. Where none does, as under a sloping
    member whose birdsmouth is not drawn, it is all the timber over the seat.
    """
    level = left_of(up)
    first, last = np.sort([(body.starts - at) @ level, (body.ends - at) @ level], axis=0)
    low, high = np.maximum(first, -length / 2), np.minimum(last, length / 2)
    under = (high - low > _LEVEL) & (body.outward @ up < 0)
    if not under.any():
        return None
    flat = under & (np.abs(body.outward @ level) < ALONG_THE_GRAIN)
    if not flat.any():
        ends = at + np.outer([low[under].min(), high[under].max()], level)
        return ends, ends
    middles = at + np.outer((low + high) / 2, level)
    slant = np.where(flat, body.outward @ up, -1.0)
    heights = ((body.starts - middles) * body.outward).sum(axis=1) / slant
    side = int(np.where(flat, heights, np.inf).argmin())
    seat = at + heights[side] * up
    return (
        seat + np.outer([low[side], high[side]], level),
        seat + np.outer([first[side], last[side]], level),
    )


def seated(load: MemberLoad, shape: MemberShape) -> MemberLoad:
    """A reaction on a sloping member with a notch, slid along its line to the timber's underside.

    Given at the node, it may lie past the corner of the notch that it really opens.
    """
    if not (isinstance(load.source, Support) and shape.body.reflex.any()):
        return load
    up = direction(load.source.angle - shape.member.angle)
    if np.abs(up).min() < ALONG_THE_GRAIN:
        return load
    line = shapely.LineString(load.start + np.outer([-FAR, FAR], up))
    met = shapely.get_coordinates(line & shape.body.polygon)
    if not len(met):
        return load
    seat = met[(met @ up).argmin()]
    actions = moved(load.actions, *as_pairs([load.start, seat]))
    return MemberLoad(load.source, seat, seat, actions, seat[0], seat[0])


def check_bearing(zone: JointZone, load: MemberLoad, support: Support, length: float) -> Check:
    """Under the part of the reaction that presses on the seat. A moment presses one edge harder."""
    member, cases = zone.member, zone.cases
    up = direction(support.angle - member.angle)
    resting = _resting(zone.shape.body, member.frame.to_local(support.at), up, length)
    if resting is None:
        return BEARING.unverified(member.name, Text("the support is not under this member"))
    ends, side = resting
    pressed, alpha = math.dist(*ends), math.degrees(math.acos(min(abs(up[0]), 1.0)))
    spread = Spread()
    if abs(up[0]) < ALONG_THE_GRAIN:
        (low, high), (first, last) = np.sort([ends[:, 0], side[:, 0]]).tolist()
        spread = spread_of(zone, load, (low, high), (first, last))
    reactions = cases.free_body.reactions
    assert reactions is not None, "a support that loads a member has its reactions"
    force, moment = np.maximum(load.actions[:, :2] @ up, 0.0), np.abs(reactions[:, 2])
    stresses = ((force + 6 * moment / pressed) / (zone.width * (pressed + spread.extra)))[:, None]
    capacity = bearing.strength(member, alpha, spread.k_c90) * zone.design_factor()
    peak = peak_of_cases(cases, ratio(stresses, capacity))
    stress = stresses[peak.case, 0]

    def explain(w: Working) -> None:
        w.given("F_c,d", force[peak.case], "N", Text("Force square to the face"))
        w.given("M_d", moment[peak.case], "N·mm", Text("Moment"))
        w.given("b", zone.width, "mm", Text("Thickness of timber"))
        w.given("l", pressed, "mm", Text("Length of timber on the support"))
        w.given("Δl", spread.extra, "mm", Text("Extra length, both sides together"), "6.1.5(1)")
        formula = "({F_c,d} + 6 * {M_d} / {l}) / ({b} * ({l} + {Δl}))"
        w.derive("σ_d", formula, stress, "MPa", Text("Bearing stress"))
        strength = bearing.strength(member, alpha, spread.k_c90, w)
        conclude_on_strength(w, cases, peak.case, member, "σ_d/f_c,α", strength, stress)

    f_d, figure = capacity[peak.case, 0], placed(member.frame, ends)
    return BEARING.strength(member.name, peak, stress, f_d, "MPa", explain, figure)
