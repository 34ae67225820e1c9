"""The pressure on each bearing face, in each of its two members."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.checks.contact.flank import Spread, spread_of
from core.checks.records import Topic, conclude_on_strength, peak_of_cases, ratio
from core.checks.results import Check
from core.checks.timber.joint_zone import JointZone
from core.eurocode.timber import bearing
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.shapes.faces import BearingFace, FaceName
from core.statics.member_loads import MemberLoad
from geometry.arrays import Floats

CONTACT = Topic("contact", Text("Contact"), "6.1.5, 6.2.2")

_SQUARE_TO_THE_GRAIN = 89.5


def _spread(zone: JointZone, load: MemberLoad, face: BearingFace) -> Spread:
    """Only a face on the flank spreads, and only as far as that flank runs on uncut."""
    if face.member == zone.member.name or face.angle_to(zone.member) < _SQUARE_TO_THE_GRAIN:
        return Spread()
    body, centre = zone.shape.body, (load.start + load.stop) / 2
    low, high = np.sort([body.starts[:, 0], body.ends[:, 0]], axis=0)
    away = np.abs(((centre - body.starts) * body.outward).sum(axis=1))
    side = np.where((low <= centre[0]) & (centre[0] <= high), away, np.inf).argmin()
    return spread_of(zone, load, (load.start[0], load.stop[0]), (low[side], high[side]))


def _pressure(
    zone: JointZone, load: MemberLoad, face: BearingFace, forces: Floats, width: float
) -> Check:
    member, cases, alpha = zone.member, zone.cases, face.angle_to(zone.member)
    spread = _spread(zone, load, face)

    def strength(w: Working) -> float:
        if face.name in (FaceName.FRONT, FaceName.HEEL):
            return bearing.step_strength(member, alpha, cases.basis.annex, w)
        return bearing.strength(member, alpha, spread.k_c90, w)

    stresses = forces[:, None] / (width * (face.length + spread.extra))
    capacity = strength(UNRECORDED) * zone.design_factor()
    peak = peak_of_cases(cases, ratio(stresses, capacity))
    stress = stresses[peak.case, 0]

    def explain(w: Working) -> None:
        w.given("F_c,d", forces[peak.case], "N", Text("Force square to the face"))
        w.given("b", width, "mm", Text("Width of the face"))
        w.given("l", face.length, "mm", Text("Length of the face"))
        w.given("Δl", spread.extra, "mm", Text("Extra length, both sides together"), "6.1.5(1)")
        w.derive("σ_d", "{F_c,d} / ({b} * ({l} + {Δl}))", stress, "MPa", Text("Bearing stress"))
        conclude_on_strength(w, cases, peak.case, member, "σ_d/f_c,α", strength(w), stress)

    title = Text('Contact on the {face} of "{name}"', face=face.name, name=face.member)
    return replace(CONTACT, title=title).strength(
        member.name, peak, stress, capacity[peak.case, 0], "MPa", explain, lambda: face.ends
    )


def check_faces(zone: JointZone, widths: dict[BearingFace, float]) -> Iterator[Check]:
    """A step's front face takes all of the thrust that is square to it: S cos(γ/2)."""
    pushes = {contact.face: contact.forces for contact in zone.cases.free_body.contacts}
    for load in zone.loads:
        if isinstance(face := load.source, BearingFace):
            square = np.abs(load.actions[:, :2] @ zone.member.frame.to_local(face.push))
            yield _pressure(zone, load, face, np.maximum(pushes[face], square), widths[face])
